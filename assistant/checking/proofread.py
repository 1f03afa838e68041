"""Finds what is wrong with procedure files by reading them, without walking any."""

from collections.abc import Collection, Iterator
from itertools import pairwise
from pathlib import PurePath

from assistant.engine.checklist.expressions import ANSWERED, ITEM_KINDS, pieces
from assistant.engine.checklist.facts import FACTS
from assistant.engine.checklist.lists import LISTS
from assistant.engine.checklist.program import lay_flat
from assistant.engine.edition import Edition
from assistant.engine.items import Kind
from assistant.engine.railway.movements import Way
from assistant.engine.railway.restrictions import Duty, Fault
from assistant.engine.refusal import Refused
from procedures.models.flow import Condition, Part, Step
from procedures.models.rules import LOCAL
from procedures.reader.library import OWN, Library
from procedures.reader.problems import FileError, Problem, suggest
from procedures.reader.reserved_names import RESERVED
from procedures.reader.yaml_file import line_of, parse

Slip = tuple[str, str, str]
"""The word at fault, the cause, and the mend."""

UNREACHED = "Nothing leads to this file"

_ALWAYS_KNOWN = {"value", "label", "end", "handle", *ITEM_KINDS}


def all_steps(steps: tuple[Step, ...]) -> Iterator[Step]:
    for step in steps:
        yield step
        yield from all_steps(step.steps)


def proofread(library: Library) -> list[Problem]:
    if unreadable := _unreadable(library):
        return unreadable
    files: dict[str, Part] = {
        shelf.files[name]: shelf[name]
        for shelf in (library.procedures, library.parts)
        for name in shelf
    }
    reader = _Reader(library, [step for part in files.values() for step in all_steps(part.steps)])
    slips = [(file, slip) for file, part in files.items() for slip in reader.read(part.steps)]
    for name, file in library.procedures.files.items():
        slips += [(file, slip) for slip in _whole_procedure(library, name)]
    for name, file in library.forms.files.items():
        slips += [(file, slip) for slip in reader.read_form(name)]
    problems = [_place(library, file, slip) for file, slip in dict.fromkeys(slips)]
    return problems + _shadowing(library) + _unreached(library)


def cut_sentences(library: Library) -> list[str]:
    """Warnings of a `#` that seems to cut a sentence, in a station's own files that parse."""
    warnings: list[str] = []
    for shelf in (library.procedures, library.parts, library.rule_sets):
        for name, file in shelf.files.items():
            if file.startswith(OWN):
                model = type(shelf[name])
                parse(library.texts[file], file.removeprefix(OWN), model, warn=warnings.append)
    return warnings


def stray_notes(edition: Edition, station_text: str, name: str) -> list[Problem]:
    """The station's notes that no step would ever show."""
    nodes = (
        node for procedure in edition.library.procedures for node in edition.program(procedure)
    )
    known = sorted({key for n in nodes if n.step.question for names in n.names for key in names})
    return [
        Problem(
            name,
            line_of(station_text, "notes", key),
            f"No step has the id or the `asks` {key!r}, so this note is never shown",
            suggest(key, known),
        )
        for key in edition.station.notes
        if key not in known
    ]


def _unreadable(library: Library) -> list[Problem]:
    problems: list[Problem] = []
    for shelf in (library.procedures, library.parts, library.forms, library.rule_sets):
        for name in shelf:
            try:
                shelf[name]
            except FileError as error:
                problems += error.problems
    return problems


def _shadowing(library: Library) -> list[Problem]:
    return [
        Problem(file, 0, f"{PurePath(file).stem} is the name of a shipped file", "Rename yours")
        for file in library.own_files
        if file in RESERVED
    ]


def _unreached(library: Library) -> list[Problem]:
    """A station's own files that no menu line, open item or other procedure leads to."""
    procedures, parts = library.procedures, library.parts
    starts = [name for name in procedures if procedures[name].says or procedures[name].ends]
    edge: list[tuple[str, Part]] = [(procedures.files[name], procedures[name]) for name in starts]
    reached = set()
    while edge:
        file, part = edge.pop()
        if file not in reached:
            reached.add(file)
            for step in all_steps(part.steps):
                if step.use in parts:
                    edge.append((parts.files[step.use], parts[step.use]))
                if step.carry_on in procedures:
                    edge.append((procedures.files[step.carry_on], procedures[step.carry_on]))
    mends = (
        (procedures.files, "Give it `says` for the menu, or carry on into it"),
        (parts.files, "Use it in a procedure, or remove it"),
    )
    return [
        Problem(file.removeprefix(OWN), 0, UNREACHED, mend)
        for files, mend in mends
        for file in files.values()
        if file.startswith(OWN) and file not in reached
    ]


def _place(library: Library, file: str, slip: Slip) -> Problem:
    word, cause, mend = slip
    lines = library.texts[file].splitlines()
    line = next((n for n, text in enumerate(lines, 1) if word and word in text), 0)
    return Problem(file.removeprefix(OWN), line, cause, mend)


def _whole_procedure(library: Library, name: str) -> Iterator[Slip]:
    procedure = library.procedures[name]
    for kind in sorted({*procedure.ends, *procedure.follows} - ITEM_KINDS):
        yield kind, f"There is no kind of open item {kind!r}", suggest(kind, ITEM_KINDS)
    try:
        lay_flat(library, name)
    except Refused as fault:
        yield "use:", fault.reason.rstrip("."), "Correct the `use`"


class _Reader:
    def __init__(self, library: Library, steps: list[Step]) -> None:
        self.library = library
        self.answers: dict[str, set[str] | None] = {}
        """Each fact that is asked or given anywhere, with its values if they are all fixed."""
        for step in steps:
            fixed = (
                {"yes"} if step.confirm else None if step.among or step.enter else {*step.options}
            )
            self._learn(step.asks, fixed)
            if step.also:
                self._learn(step.also, {"yes", "no"})
            for name in step.given:
                self._learn(name, None)
        for name in (*_ALWAYS_KNOWN, *(listing.gives for listing in LISTS.values())):
            self._learn(name, None)

    def _learn(self, name: str, values: set[str] | None) -> None:
        known = self.answers.get(name, set())
        self.answers[name] = None if known is None or values is None else known | values

    def read(self, steps: tuple[Step, ...]) -> Iterator[Slip]:
        for step, following in pairwise(steps):
            if (step.end or step.carry_on) and not (step.when or step.unless):
                word = following.asks or following.use or following.outcome
                yield word, "This step comes after an end, so it is never reached", "Move it up"
        for step in steps:
            yield from self._step(step)
            yield from self.read(step.steps)

    def read_form(self, name: str) -> Iterator[Slip]:
        for block in self.library.forms[name].blocks:
            texts = (*block.fields.values(), *block.columns.values(), *block.signatures)
            yield from self._texts(block.heading, block.clause, *texts)
            yield from self._conditions(block.when, block.applies)

    def _step(self, step: Step) -> Iterator[Slip]:
        library, options = self.library, step.options.values()
        sentences = (*step.adds, *step.cites)
        yield from self._texts(
            *(step.question, step.end, step.about, step.done, step.none, step.authorises),
            *(step.expects, step.otherwise, *step.given.values(), *step.rules),
            *(option.label for option in options),
            *(step.why, step.job, *(sentence.text for sentence in sentences)),
        )
        yield from self._conditions(*step.conditions, *(sentence.when for sentence in sentences))
        yield from _named("list", step.among or step.for_each, LISTS)
        yield from _named("procedure", step.carry_on, library.procedures)
        yield from _named("way of authorising", step.authorises, set(Way))
        for rule in (*step.every_rule, step.given.get("rule", LOCAL)):
            if "{" not in rule and not rule.startswith(LOCAL) and not library.notes.behind(rule):
                mend = f"Cite a rule that `sm-assistant rule` knows, or your {LOCAL}"
                yield rule, f"There is no note on rule {rule!r}", mend
        for effect in step.effects:
            yield from _named("kind of open item", effect.opens or effect.closes, set(Kind))
            yield from _named("fault", effect.withdraws, set(Fault))
            yield from _named("duty", effect.discharges or effect.undoes, set(Duty))
            yield from _named("form", effect.issues, library.forms)
            texts = (effect.about, effect.releases, effect.moves, effect.diary, effect.reading)
            yield from self._texts(*texts, *effect.details.values())

    def _texts(self, *texts: str) -> Iterator[Slip]:
        for text in texts:
            for name in pieces(text)[1::2]:
                yield from self._fact(name)

    def _conditions(self, *conditions: Condition) -> Iterator[Slip]:
        for name, values in (pair for each in conditions for one in each for pair in one.items()):
            yield from self._fact(name)
            possible = self.answers.get(name)
            for value in set(values) - {ANSWERED} - possible if possible else ():
                yield name, f"{name} is never answered {value!r}", suggest(value, possible or ())

    def _fact(self, name: str) -> Iterator[Slip]:
        kind, dot, _ = name.partition(".")
        if not (name in FACTS or name in self.answers or (dot and kind in ITEM_KINDS)):
            yield name, f"There is no fact {name!r}", suggest(name, [*FACTS, *self.answers])


def _named(what: str, name: str, known: Collection[str]) -> Iterator[Slip]:
    if name and "{" not in name and name not in known:
        yield name, f"There is no {what} {name!r}", suggest(name, sorted(known))
