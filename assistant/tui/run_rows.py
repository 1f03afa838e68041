"""Formats a run's answers and steps as the rows of a card."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from assistant.engine.checklist import prompts, read_ahead
from assistant.engine.edition import Edition
from assistant.engine.state import Answer, Run
from assistant.papers.wrapping import columns
from assistant.tui import colours
from assistant.tui.widgets.rows import Row

LOCKED = "Locked until the rows above are recorded."
NOT_THE_RULES_WORDS = "*"
"""Beside the citation of an inference, or of training practice. `?` says which."""


def heading(run: Run) -> str:
    gears = ("signal", "point", "gate", "train", "route")
    about = [f"{gear} {run.facts[gear]}" for gear in gears if run.facts.get(gear)]
    return " | ".join([run.stage.title.upper(), *about])


def _said(answer: Answer) -> str:
    return answer.said + (f" (corrects: {answer.corrects})" if answer.corrects else "")


def done(answers: Iterable[Answer]) -> list[Row]:
    return [Row(_said(answer), "done ", lead_style=colours.GOOD) for answer in answers]


def history(run: Run) -> list[Row]:
    """Every answer of the run, with those that were struck out. One that stands can be chosen."""
    rows = {
        (each.answer.number, 0): Row(
            f"{each.answer.said} ({each.why})",
            f"  STRUCK {each.answer.stamp.at[11:16]} ",
            colours.QUIET,
            colours.CAUTION,
        )
        for each in run.struck
    }
    for answer in run.answers:
        lead, value = f"done   {answer.stamp.at[11:16]} ", str(answer.number)
        rows[answer.number, 1] = Row(_said(answer), lead, lead_style=colours.GOOD, value=value)
    return [rows[place] for place in sorted(rows)]


def question(step: prompts.Prompt) -> Iterator[Row]:
    refusal = step.barred.reason if step.barred else ""
    yield from (Row(order, style=colours.DANGER) for order in step.stops if order not in refusal)
    if refusal:
        yield Row(refusal, "" if refusal.startswith("STOP") else "STOP. ", *[colours.DANGER] * 2)
        return
    if step.notice:
        yield Row(step.notice, style=colours.CAUTION)
    yield Row(step.text, "NOW  ", colours.STRONG, colours.KEY)
    if step.people:
        yield Row(step.people_offered, "     ", colours.QUIET)
    if step.note:
        yield Row(step.note, "Station's note: ", colours.CAUTION, colours.CAUTION)


def to_come(step: prompts.Prompt, ahead: Sequence[read_ahead.Upcoming]) -> list[Row]:
    """The rest of the card. An instruction that permits a movement is not shown early."""
    rows = []
    for each in ahead:
        if each.card.number != step.card.number:
            break
        rows.append(Row(LOCKED if each.locked else each.text, "then ", colours.QUIET))
        if each.locked:
            break
    return rows


def next_cards(step: prompts.Prompt, ahead: Sequence[read_ahead.Upcoming], width: int) -> list[Row]:
    """As many of their titles as fit on a line."""
    cards = {each.card.number: each.card.title for each in ahead}
    later = (title for number, title in cards.items() if title and number != step.card.number)
    titles = list(dict.fromkeys(later))
    while columns("; ".join(titles)) > width - len("next: "):
        titles.pop()
    return [Row("; ".join(titles), "next: " if titles else "", colours.QUIET)]


def in_full(ahead: Sequence[read_ahead.Upcoming]) -> Iterator[Row]:
    yield Row("What follows if every answer is good. Do none of it yet.", style=colours.CAUTION)
    number = 0
    for each in ahead:
        if each.card.title and each.card.number != number:
            yield from (Row(), Row(each.card.title, style=colours.KEY))
        number = each.card.number
        lead, style = ("locked ", colours.CAUTION) if each.locked else ("then   ", colours.QUIET)
        yield Row(each.text, lead, lead_style=style)


def citation(step: prompts.Prompt, width: int) -> str:
    """As many of the step's rules as fit."""
    mark = "" if step.basis == "rule" else f" {NOT_THE_RULES_WORDS}"
    for count in range(len(step.rules), 0, -1):
        more = len(step.rules) - count
        text = ", ".join(step.rules[:count]) + (f" and {more} more" if more else "") + mark
        if len(text) <= width:
            return text
    return mark.strip()


def rules_behind(edition: Edition, step: prompts.Prompt) -> Iterator[Row]:
    for reason in step.reasons:
        yield from (Row(reason, style=colours.CAUTION), Row())
    cited: dict[tuple[str, str], list[str]] = {}
    for rule in step.rules:
        note = edition.library.notes.behind(rule)
        told = (note.title, note.note) if note else ("no note is held", "See the rule itself.")
        cited.setdefault(told, []).append(rule)
    for (title, text), rules in cited.items():
        yield from (Row(f"{', '.join(rules)}: {title}", style=colours.KEY), Row(text), Row())
