"""Records, once, what a format-1 program would have recorded had it had the judge."""

from dataclasses import replace

from assistant.engine import open_items
from assistant.engine.checklist import asking_again, authorising, repercussions
from assistant.engine.checklist.ledger import Ledger
from assistant.engine.checklist.next_step import waiting_at
from assistant.engine.items import Item, Kind
from assistant.engine.railway import judge, stopping
from assistant.engine.railway.movements import Way
from assistant.engine.railway.observations import CHECKS, Check
from assistant.engine.state import Run
from assistant.engine.turn import Turn


def from_format_1(turn: Turn) -> None:
    for run in list(turn.state.runs.values()):
        _hold_section(turn, run)
    for movement in list(turn.state.all(Kind.MOVEMENT)):
        _stop_if_barred(turn, movement)
    for run in list(turn.state.runs.values()):
        _lapse_what_was_touched(turn, run)


def _hold_section(turn: Turn, run: Run) -> None:
    """Format 1 kept a Line Clear only as an answer in its run."""
    if run.facts.keys() & {"train_complete", "train_gone"}:
        return
    _, context = waiting_at(turn, run)
    live = turn.state.movement_of(run.number)
    given = bool(live and live["way"] == Way.PRE_WARNED)
    obtained = context.seen.yes(Check.LINE_CLEAR_OBTAINED) or "last_stop_off" in run.facts
    if (given or obtained) and (section := context.name("section")):
        authorising.hold_section(Ledger(turn, context), section, inbound=given)


def _stop_if_barred(turn: Turn, item: Item) -> None:
    """Format 1 did not judge a train again when news came after its authority."""
    state, yard = turn.state, turn.edition.yard
    if (movement := open_items.movement_of(yard, item)) is None:
        return
    if item.run in state.runs:
        movement.seen = waiting_at(turn, turn.run(item.run))[1].seen
    earlier = {key: each for key, each in state.items.items() if each.number <= item.number}
    was, now = open_items.read(yard, replace(state, items=earlier)), open_items.read(yard, state)
    bars = (*judge.in_the_way(now, movement), stopping.reason_to_stop(was, now, movement))
    repercussions.order_stop(turn, 0, item, next(filter(None, bars), None))


def _lapse_what_was_touched(turn: Turn, run: Run) -> None:
    """Format 1 let an observation outlive most of the news that other runs had of its thing."""
    seen_at = [answer.stamp.at for answer in run.answers_in_stage if answer.asks in CHECKS]
    if not (seen_at and asking_again.is_preparing(turn, run)):
        return
    touched = {
        open_items.thing_of(turn.edition.yard, item)
        for item in turn.state.all(Kind.FAILURE, Kind.DISCONNECTION, Kind.CRANKED, Kind.HANDLE)
        if item.run != run.number and item.stamp.at >= min(seen_at)
    }
    if touched:
        asking_again.after_change(turn, run.number, touched)
