"""Raises and settles doubts: about the clock, and about what the journal has lost."""

from contextlib import suppress
from dataclasses import replace

from assistant.engine import events, inputs, resting, times
from assistant.engine.checklist import asking_again, repercussions
from assistant.engine.checklist.next_step import waiting_at
from assistant.engine.items import Item, Lost
from assistant.engine.railway import ageing
from assistant.engine.railway.observations import Observation
from assistant.engine.refusal import Refused
from assistant.engine.turn import Turn


def doubt_clock(turn: Turn, why: str, went_back: bool) -> None:
    """A jump forward only makes answers lapse sooner. One back would make them look fresh."""
    turn.record(events.ClockDoubted(why))
    if went_back:
        lapse_every_run(turn, "the clock was set back", spare_what_is_held=True)


def confirm_date(turn: Turn, typed: str) -> None:
    """The date is typed, since a tired eye passes over a wrong year."""
    at = turn.stamp.at
    if (day := inputs.day(typed)) != at[:10]:
        raise Refused(
            f"You typed {times.shown(day)}, but the clock says {times.shown(at)}. If the clock is "
            "wrong, set it in the computer's own settings, then type the date again."
        )
    turn.record(events.DateConfirmed(at))


def lapse_every_run(turn: Turn, why: str, *, spare_what_is_held: bool = False) -> None:
    for number in list(turn.state.runs):
        with suppress(Refused):  # One run's faulty text must not keep the doubt off the record.
            _lapse(turn, number, why, spare_what_is_held)


def _lapse(turn: Turn, number: int, why: str, spare_what_is_held: bool) -> None:
    _, context = waiting_at(turn, turn.run(number))

    def lapses(seen: Observation) -> bool:
        if spare_what_is_held and context.has_path:
            return not ageing.is_held(context.railway, context.movement, seen)
        return not ageing.is_of_line_clear(seen)

    asking_again.lapse(turn, number, why, lapses)


def check_off(turn: Turn, lost: Lost, stands: bool) -> None:
    """An item that still stands goes back among the open items, and is news to every run."""
    if lost not in turn.state.lost:
        raise Refused("That has been checked already.")
    before = turn.state
    turn.record(events.LostItemChecked(lost, stands))
    if stands and lost.item:
        _put_back(turn, lost.item)
        repercussions.follow(turn, 0, before)


def _put_back(turn: Turn, item: Item) -> None:
    if missing := resting.missing_gear(item, turn.edition.station):
        raise Refused(
            f"The station file in force has no {missing}. Bring back the file that has it: the "
            "diary says where it is kept. Then check this again."
        )
    if known := turn.state.items.get(item.key):
        turn.record(events.ItemAmended(0, replace(known, details=item.details)))
        return
    # Its run may be open again at an earlier step, which knows nothing of it.
    stamp = replace(item.stamp, stated=item.since)
    item = replace(item, number=turn.state.last_item + 1, stamp=stamp, run=0)
    turn.record(events.ItemOpened(0, item))
