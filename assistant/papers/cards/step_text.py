"""Gives a row the words of its step: the instruction, its answers and its rule."""

from collections.abc import Callable, Iterator

from assistant.engine.checklist.expressions import pieces
from assistant.engine.checklist.program import Node
from assistant.engine.items import Kind
from assistant.papers.cards import wording
from assistant.papers.cards.conditions import Conditions, Scope, simplest
from assistant.papers.cards.rows import Action, Guard, Row
from assistant.papers.cards.wording import sentence
from procedures.models.flow import Step
from procedures.reader.library import Library


def write_step(
    row: Row, node: Node, scope: Scope, conditions: Conditions, is_usual: Callable[[str], bool]
) -> None:
    """`is_usual` says whether a further sentence applies all along the main line."""
    step, edition = node.step, conditions.possible.edition

    def fill(template: str) -> str:
        return sentence(wording.fill(conditions.possible.context, template, scope.given))

    sentences = [fill(step.question or step.end)]
    if step.choose and step.job and "?" not in step.choose:
        sentences.insert(
            0, f"{fill(step.job).removesuffix('.')}."
        )  # The screen only takes it back.
    for added in step.adds:
        guard = conditions.reduced(added.when, (), scope)
        is_from_record = not "".join(pieces(added.text)[::2]).strip()
        if guard is not None and not is_from_record:
            is_said = added.text.startswith(("If ", "With ")) or is_usual(added.text)
            sentences += [f"If {guard.words}:"] * bool(guard and not is_said)
            sentences.append(fill(added.text))
    if step.enter or (step.among and "yes" not in step.options):
        sentences.append(wording.BLANK)
    if written := ", ".join(_written_by_hand(edition.library, step)):
        sentences.append(f"Write by hand: {written}.")
    notes = dict.fromkeys(edition.station.note_for(*names) for names in node.names)
    sentences += [f"Station note: {note}" for note in notes if note]
    row.text = " ".join(sentences)

    if step.rules:
        basis = "" if step.basis == "rule" else f" ({step.basis})"
        guards = ((each.text, conditions.reduced(each.when, (), scope)) for each in step.cites)
        may_apply = [rule for rule, guard in guards if guard is not None]
        cited = dict.fromkeys((step.rules[0], *may_apply[:1]))
        row.rules = ", ".join(wording.given_in(rule, scope.given) for rule in cited) + basis
    for value, option in step.options.items():
        if (guard := conditions.reduced(option.when, (), scope)) is not None:
            ways = tuple(
                tuple(test for test in way if test.fact not in wording.SELF_EVIDENT)
                for way in guard.when
            )
            row.options[value] = (fill(option.label), Guard(simplest(ways)))
            if step.expects in step.options.keys() - {value}:
                row.actions[value] = Action(words=f"WAIT. {fill(step.otherwise)}")


def _written_by_hand(library: Library, step: Step) -> Iterator[str]:
    """What the program would have written."""
    for effect in step.records if step.confirm and not step.goes_out else ():
        if effect.when:
            continue
        if effect.opens == Kind.FAILURE:
            yield "failure register"
        elif effect.diary:
            yield "diary"
        elif effect.issues:
            yield library.forms[effect.issues].form
