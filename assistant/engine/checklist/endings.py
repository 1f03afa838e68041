"""What a run has confirmed towards ending an item holds only until there is news of that item."""

from collections.abc import Collection
from dataclasses import replace

from assistant.engine import events
from assistant.engine.checklist import asking_again
from assistant.engine.checklist.next_step import waiting_at
from assistant.engine.items import Item, Kind
from assistant.engine.state import Run, State
from assistant.engine.turn import Turn

_NAMES = frozenset({*Kind, "section"})
"""The questions that only choose the item."""


def in_hand(turn: Turn, run: Run, state: State) -> list[Item]:
    """The items, as they stood in `state`, that the run has named and has still to end."""
    kinds = turn.editions(run.edition).kinds_ended(run.stage.procedure)
    if not kinds:
        return []
    context = replace(waiting_at(turn, run)[1], state=state)
    answers = run.answers_in_stage
    ended = {i.key for a in answers for i in a.closed} - {i.key for a in answers for i in a.opened}
    return [item for kind in kinds if (item := context.item(kind)) and item.key not in ended]


def after_news(turn: Turn, own: int, before: State, keys: Collection[str]) -> None:
    """Another run has changed those items, or found them not ready to end."""
    for run in list(turn.state.runs.values()):
        named = [] if run.number == own else in_hand(turn, run, before)
        item = next((each for each in named if each.key in keys), None)
        if item is None:
            continue
        if item.key not in turn.state.items:
            if item.kind is not Kind.HANDLE:  # Its box has still to be sealed.
                text = f"That was ended in another checklist: {item.sentence}."
                turn.record(events.RunEnded(run.number, "nothing-to-do", text))
        elif struck := tuple(a for a in (*run.answers_in_stage, *run.kept) if a.asks not in _NAMES):
            asking_again.start_stage_again(turn, run, "there is later news of this item", struck)
        elif any(effect.closes for effect in waiting_at(turn, run)[0].step.effects):
            text = f"Not ended, for there is later news: {turn.state.items[item.key].sentence}."
            turn.record(events.RunEnded(run.number, "not-now", text))
