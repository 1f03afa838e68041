"""What one run's answer means for every live movement, and for the other open runs."""

from collections.abc import Iterable
from dataclasses import replace

from assistant.engine import events, open_items
from assistant.engine.checklist import asking_again, endings
from assistant.engine.checklist.expressions import fill
from assistant.engine.checklist.next_step import waiting_at
from assistant.engine.items import Item, Kind
from assistant.engine.railway import failed_approach, judge, stopping, things
from assistant.engine.railway.movements import Movement
from assistant.engine.railway.observations import Check, Observation
from assistant.engine.railway.things import Thing
from assistant.engine.railway.verdict import Bar
from assistant.engine.state import State
from assistant.engine.turn import Turn

ItemEvent = events.ItemOpened | events.ItemAmended | events.ItemClosed


def follow(
    turn: Turn,
    own: int,
    before: State,
    moved: Iterable[str] = (),
    lying: Iterable[tuple[str, str]] = (),
) -> None:
    """`moved` are the points that the run worked, and `lying` those that it has just had set."""
    changes = [event for event in turn.events if isinstance(event, ItemEvent)]
    if changes:
        _stop_trains(turn, own, before)
    if not turn.state.runs.keys() - {own}:
        return
    for change in changes:
        item = change.item
        ended = isinstance(change, events.ItemClosed) and item.kind is Kind.MOVEMENT
        if ended and item.run != own and item.run in turn.state.runs:
            _after_movement_ended_elsewhere(turn, change)
    undone = _ordered_undone(turn, own)
    endings.after_news(turn, own, before, {change.item.key for change in changes})
    for run in list(turn.state.runs.values()):
        if run.number == own or not asking_again.is_preparing(turn, run):
            continue
        by_others = (e for e in changes if (e.item.kind, e.item.run) != (Kind.MOVEMENT, run.number))
        touched = {*map(things.point, moved), *(t for e in by_others for t in _touched(turn, e))}
        touched |= undone
        routes = turn.editions(run.edition).station.route
        named = {answer.route for answer in (*run.answers_in_stage, *run.kept)} & routes.keys()
        set_against = {
            things.point(point)
            for point, position in lying
            if any(routes[name].positions.get(point, position) != position for name in named)
        }
        if changes or touched or set_against or turn.points_set:
            asking_again.after_change(turn, run.number, touched | set_against)


def share(turn: Turn, own: int, seen: Observation, seen_for: Movement) -> None:
    """What was found wrong for one train counts against every other that relies on that thing."""
    if not (seen.is_bad_news or seen.check is Check.END_POSITION):
        return
    railway = open_items.read(turn.edition.yard, turn.state)
    for item in list(turn.state.all(Kind.MOVEMENT, Kind.IN_SECTION)):
        movement = open_items.movement_of(turn.edition.yard, item)
        if (
            movement
            and not item["stop"]
            and (bar := stopping.contradicted_by(railway, movement, seen, seen_for))
        ):
            # The record does not show this cause, so judging afresh must not lift the order.
            order_stop(turn, own, replace(item, details=item.details | {"seen_wrong": "yes"}), bar)
    for run in list(turn.state.runs.values()) if seen.is_bad_news else ():
        if run.number != own and asking_again.is_preparing(turn, run):
            asking_again.after_change(turn, run.number, set(seen.things(seen_for.path)))


def _ordered_undone(turn: Turn, own: int) -> set[Thing]:
    """What the run's waiting step frees or works. The SM may do that, and only later say so."""
    run, found = turn.state.runs.get(own), set[Thing]()
    if run is None:
        return found
    node, context = waiting_at(turn, run)
    for effect in node.step.records:
        if point := effect.releases or effect.moves:
            found.add(things.point(fill(context, point)))
        elif effect.opens == Kind.DISCONNECTION:
            found.add(things.named(fill(context, effect.about)))
    return found


def _touched(turn: Turn, change: ItemEvent) -> Iterable[Thing]:
    item, yard = change.item, turn.edition.yard
    if item.kind is Kind.KEYS and isinstance(change, events.ItemAmended):
        return [open_items.thing_of(yard, clamp) for clamp in turn.state.all(Kind.CLAMP)]
    if item.kind not in (Kind.MOVEMENT, Kind.IN_SECTION):
        return [open_items.thing_of(yard, item)]
    movement = open_items.movement_of(yard, item)
    if movement is None or (item.kind is Kind.MOVEMENT and isinstance(change, events.ItemAmended)):
        return ()
    return movement.holds - {things.PANEL}


def _stop_trains(turn: Turn, own: int, before: State) -> None:
    """Judge each live movement afresh, and mark any that the news now bars."""
    live = list(turn.state.all(Kind.MOVEMENT, Kind.IN_SECTION))
    if not live:
        return
    yard = turn.edition.yard
    was, railway = open_items.read(yard, before), open_items.read(yard, turn.state)
    for item in live:
        if item["seen_wrong"] or (movement := open_items.movement_of(yard, item)) is None:
            continue
        if failed_approach.runs_towards_stuck_signal(railway, movement):
            bar = next(iter(judge.in_the_way(railway, movement)), None)
            if not item["stop"]:
                order_stop(turn, own, item, bar or stopping.reason_to_stop(was, railway, movement))
        elif item.kind is Kind.IN_SECTION:
            # It has no authority of ours to cancel, so the order lasts as long as its cause.
            order_stop(turn, own, item, next(iter(judge.in_the_way(railway, movement)), None))
        elif item.key in before.items and not item["stop"]:
            if item.run in turn.state.runs:
                movement.seen = waiting_at(turn, turn.run(item.run))[1].seen
            bar = stopping.reason_to_stop(was, railway, movement)
            if not (bar and _has_moved_on(turn.state, bar, movement)):
                order_stop(turn, own, item, bar)


def _has_moved_on(state: State, bar: Bar, movement: Movement) -> bool:
    """A train may be recorded on its line, or in the section, before its movement is ended."""
    cause = state.items.get(bar.cause)
    if cause is None or open_items.train_of(cause) != movement.train:
        return False
    if cause.kind is Kind.IN_SECTION:
        return cause["direction"] == movement.path.signal.direction
    return cause.kind is Kind.BLOCKED and cause["cause"] == "train" and not movement.path.departure


def order_stop(turn: Turn, run: int, item: Item, bar: Bar | None) -> None:
    """Put an order to stop on an item, or with no bar take it off."""
    cause = turn.state.items.get(bar.cause) if bar else None
    reason = f"{cause.sentence}. {bar}" if cause else str(bar or "")
    if item["stop"] != reason:
        turn.record(events.ItemAmended(run, replace(item, details=item.details | {"stop": reason})))


def _after_movement_ended_elsewhere(turn: Turn, closing: ItemEvent) -> None:
    movement, run = closing.item, turn.run(closing.item.run)
    if not (isinstance(closing, events.ItemClosed) and closing.how == "cancelled"):
        turn.record(events.RunEnded(run.number, "train-passed", "The movement is complete."))
    elif movement["changed"] or (movement["doubted"] and not movement["stop"]):
        # The train still has to be passed, on a new authority.
        struck = tuple(answer for answer in (*run.answers_in_stage, *run.kept) if answer.authorised)
        asking_again.start_stage_again(turn, run, "the authority was cancelled", struck)
    else:
        turn.record(events.RunEnded(run.number, "cancelled", "The authority was cancelled."))
