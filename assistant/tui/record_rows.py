"""Formats open items, answers and steps as rows."""

from __future__ import annotations

from collections.abc import Iterator

from assistant.engine import times
from assistant.engine.checklist import prompts
from assistant.engine.edition import Edition
from assistant.engine.items import Item, Kind
from assistant.engine.state import Run, State
from assistant.tui import colours
from assistant.tui.answers import Choice
from assistant.tui.widgets.rows import Row

_BASES = {
    "inference": "our inference, not the rule's own words",
    "training": "training practice, not a rule",
}
_URGENT = {
    Kind.MOVEMENT: colours.DANGER,
    Kind.IN_SECTION: colours.CAUTION,
    Kind.FAILURE: colours.CAUTION,
}


def urgency(item: Item) -> str:
    return colours.DANGER if item["stop"] else _URGENT.get(item.kind, colours.PLAIN)


def open_items(state: State, now: str) -> list[Choice]:
    """Live movements, then unfinished runs, then the rest."""

    begun = [*(i.since for i in state.items.values()), *(r.stamp.at for r in state.runs.values())]
    longest = max((len(times.age(since, now)) for since in begun), default=0)

    def aged(since: str) -> str:
        return f"{times.age(since, now):>{longest}}  "

    items = [
        Choice(item.key, str(item), lead=aged(item.since), style=urgency(item))
        for item in state.open_items
    ]
    runs = [
        Choice(
            f"run:{run.number}",
            f"Unfinished: {run}",
            lead=aged(run.stamp.at),
            style=colours.DANGER if run.recall else colours.KEY,
        )
        for run in state.runs.values()
    ]
    live = sum(bool(i["stop"]) or i.kind is Kind.MOVEMENT for i in state.items.values())
    return [*items[:live], *runs, *items[live:]]


def heading(run: Run) -> str:
    gears = ("signal", "point", "gate", "train", "route")
    about = [f"{gear} {run.facts[gear]}" for gear in gears if run.facts.get(gear)]
    return " | ".join([run.stage.title.upper(), *about])


def done(run: Run) -> list[Row]:
    rows = []
    for answer in run.answers:
        said = answer.said + (f" (corrects: {answer.corrects})" if answer.corrects else "")
        lead = f"done   {answer.stamp.at[11:16]}  "
        rows.append((answer.number, Row(said, lead, lead_style=colours.GOOD)))
    for struck in run.struck:
        answer = struck.answer
        lead = f"STRUCK {answer.stamp.at[11:16]}  "
        row = Row(f"{answer.said} ({struck.why})", lead, colours.QUIET, colours.CAUTION)
        rows.append((answer.number, row))
    return [row for _, row in sorted(rows, key=lambda pair: pair[0])]


def question(step: prompts.Prompt) -> Iterator[Row]:
    refusal = step.barred.reason if step.barred else ""
    yield from (Row(order, style=colours.DANGER) for order in step.stops if order not in refusal)
    if refusal:
        yield Row(refusal, "" if refusal.startswith("STOP") else "STOP. ", *[colours.DANGER] * 2)
        return
    if step.notice:
        yield Row(step.notice, style=colours.CAUTION)
    yield Row(step.text, style=colours.STRONG)
    if step.people:
        yield Row(step.people_offered, style=colours.QUIET)
    if step.note:
        yield Row(step.note, "Station's note: ", colours.CAUTION, colours.CAUTION)


def citation(step: prompts.Prompt, width: int) -> str:
    """As many of the step's rules as fit."""
    for count in range(len(step.rules), 0, -1):
        more = len(step.rules) - count
        text = ", ".join(step.rules[:count]) + (f" and {more} more" if more else "")
        if len(text) <= width:
            return text
    return ""


def basis(step: prompts.Prompt) -> str:
    return _BASES.get(step.basis, "")


def rules_behind(edition: Edition, step: prompts.Prompt) -> Iterator[Row]:
    if basis(step):
        yield from (Row(f"This step is {basis(step)}.", style=colours.CAUTION), Row())
    cited: dict[tuple[str, str], list[str]] = {}
    for rule in step.rules:
        note = edition.library.notes.behind(rule)
        told = (note.title, note.note) if note else ("no note is held", "See the rule itself.")
        cited.setdefault(told, []).append(rule)
    for (title, text), rules in cited.items():
        yield from (Row(f"{', '.join(rules)}: {title}", style=colours.KEY), Row(text), Row())
