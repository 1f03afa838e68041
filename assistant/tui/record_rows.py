"""Formats open items as rows."""

from __future__ import annotations

from assistant.engine import times
from assistant.engine.items import Item, Kind
from assistant.engine.state import State
from assistant.tui import colours
from assistant.tui.answers import Choice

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
