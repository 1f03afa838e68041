"""A procedure as a blank paper checklist for one station, for the day that the terminal is dead."""

from assistant.engine.checklist.expressions import pieces
from assistant.engine.checklist.lists import LISTS
from assistant.engine.edition import Edition
from assistant.papers.conditions import Asked, Wording
from assistant.papers.route_chart import clamping_rules, route_chart
from procedures.models.flow import Step
from procedures.models.sheet import Clause, Fields, Heading, Sheet, Table

AID = "An aid only. The rule book and the station's working rules govern."


def blank_checklist(edition: Edition, procedure: str) -> Sheet:
    checklist = _Checklist(edition)
    checklist.add_procedure(procedure)
    rows = tuple((str(number), *row, "") for number, row in enumerate(checklist.rows, 1))
    return Sheet(
        title=f"Checklist: {edition.library.procedures[procedure].title}",
        railway=f"{edition.station.name} ({edition.station.code})",
        blocks=(
            Fields(fields=(("Date", ""), ("Train", ""), ("Route", ""), ("SM", ""))),
            Clause.plain("Work down the list, and write the time against each step that you do."),
            Table(headings=("No", "Step", "Rule", "Time"), rows=rows),
            Heading(text="At this station"),
            *(Clause.plain(text) for text in clamping_rules(edition)),
            route_chart(edition),
        ),
        footer=AID,
    )


class _Checklist:
    def __init__(self, edition: Edition) -> None:
        self.edition, self.library = edition, edition.library
        self.rows: list[tuple[str, str]] = []
        self._asked: dict[str, Asked] = {}
        self._written: dict[tuple[str, ...], tuple[int, int]] = {}
        """Where each shared part already stands, so that it is printed once."""

    def add_procedure(self, name: str) -> None:
        """With the procedure that it runs on into when nothing else has ended it."""
        last = self._add(self.library.procedures[name].steps, {})
        if last and last.carry_on and (last.carry_on,) not in self._written:
            self._written[(last.carry_on,)] = (0, 0)
            self.rows[-1] = (f"GO ON BELOW: {self.library.procedures[last.carry_on].title}.", "")
            self.add_procedure(last.carry_on)

    def _add(self, steps: tuple[Step, ...], given: dict[str, str]) -> Step | None:
        """Returns the last step, if it is one that always applies."""
        last = None
        for step in steps:
            wording = Wording(self.edition, given, self._asked)
            condition = wording.condition(step.when, step.unless)
            if condition is None or step.screen_only or step.hears:
                continue
            if step.steps or step.use:
                last = self._add_group(step, wording, condition)
            else:
                text = self._text(step, wording)
                rules = ", ".join(wording.fill(rule) for rule in step.rules[:2])
                basis = "" if step.basis == "rule" else f" ({step.basis})"
                self.rows.append((f"{condition}: {text}" if condition else text, rules + basis))
                self._asked[step.asks] = Asked(len(self.rows), step)
                last = step
            last = None if condition else last
        return last

    def _add_group(self, step: Step, wording: Wording, condition: str) -> Step | None:
        heading = len(self.rows)
        if step.for_each:
            only = wording.condition(step.where, ())
            if only is None:
                return None
            each = f"for each {LISTS[step.for_each].meaning} {only.replace('If', 'if', 1)}".strip()
            condition = f"{condition}, {each}" if condition else each[0].upper() + each[1:]
        if condition:
            self.rows.append(("", ""))
        given = wording.given | {name: wording.fill(text) for name, text in step.given.items()}
        last = self._add_part(step, given) if step.use else self._add(step.steps, given)
        if condition and len(self.rows) == heading + 1:
            self.rows.pop()
        elif condition:
            self.rows[heading] = (f"{condition}: do {_span(heading + 2, len(self.rows))}.", "")
        return last

    def _add_part(self, step: Step, given: dict[str, str]) -> Step | None:
        steps = self.library.parts[step.use].steps
        key = (step.use, *(given.get(name, "") for name in sorted(self._quoted(steps))))
        first, final = self._written.get(key, (0, 0))
        if final - first >= 2:
            self.rows.append((f"Do {_span(first, final)}, then come back here.", ""))
            return None
        first = len(self.rows) + 1
        last = self._add(steps, given)
        self._written[key] = (first, len(self.rows))
        return last

    def _quoted(self, steps: tuple[Step, ...]) -> set[str]:
        """The facts that a part's wording depends on."""
        names = set()
        for step in steps:
            inner = self.library.parts[step.use].steps if step.use else step.steps
            names |= {*pieces(step.question)[1::2], *self._quoted(inner)}
            names |= {name for facts in (*step.when, *step.unless) for name in facts} - {"way"}
        return names - {"route", "signal"}

    def _text(self, step: Step, wording: Wording) -> str:
        if step.end:
            return f"STOP. {wording.fill(step.end)}"
        if step.carry_on:
            return f"STOP, and use the checklist: {self.library.procedures[step.carry_on].title}."
        sentences = [wording.fill(step.question)]
        for sentence in step.adds:
            if (condition := wording.condition(sentence.when, ())) is not None:
                sentences.append(
                    f"{condition}{': ' if condition else ''}{wording.fill(sentence.text)}"
                )
        for value, option in step.options.items():
            if (condition := wording.condition(option.when, ())) is not None:
                label = value.title() if value in ("yes", "no") else wording.fill(option.label)
                sentences.append(f"( )\u00a0{label}{f' ({condition})' if condition else ''}")
        if step.enter or step.among:
            sentences.append("________")
        if note := self.edition.station.note_for(*step.names):
            sentences.append(f"Station note: {note}")
        return " ".join(sentences)


def _span(first: int, last: int) -> str:
    return f"step {first}" if first == last else f"steps {first} to {last}"
