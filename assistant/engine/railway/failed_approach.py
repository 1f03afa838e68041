"""Line Clear, and the train that has it, where an Outer, Home or Routing signal has failed.

A route is secured before Line Clear is given, and is then all that protects the train (GR 3.69).
"""

from collections.abc import Iterator

from assistant.engine.railway import signals, things
from assistant.engine.railway.layout import RouteLayout
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.observations import Check
from assistant.engine.railway.overlaps import agree
from assistant.engine.railway.record import Railway
from assistant.engine.railway.restrictions import Fault
from assistant.engine.railway.verdict import Bar, Bars
from procedures.models.station import Signal


def bars(railway: Railway, movement: Movement) -> Bars:
    if movement.gives_line_clear and not movement.is_in_the_yard:
        yield from _route_comes_first(railway, movement)
    elif movement.gives_line_clear:
        yield from _failed_off_the_route(railway, movement.path)


def advice_for_every_train(railway: Railway, neighbour: str) -> list[str]:
    """The entries for which the rear warns trains, if no route from there avoids those signals."""
    if not (railway.restrictions or railway.rear_advised):
        return []
    met = [list(_to_be_warned_of(railway, path)) for path in railway.yard.from_homes(neighbour)]
    return met[0] if met and all(met) else []


def _to_be_warned_of(railway: Railway, path: RouteLayout) -> Iterator[str]:
    """A failure counts from when it is heard of, whether or not the rear has yet been told."""
    for signal in (*path.signals, *_beyond_or_before(railway, path)):
        if advice := railway.rear_advised.get(signal.name):
            yield advice.entry
        elif signals.fault_of(railway, signal) and signals.rear_must_be_advised(railway, signal):
            on_its_post = (signal, *(each for each in path.warners if each.below == signal.name))
            for each in on_its_post:
                yield from (fault.entry for fault in railway.on(things.signal(each.name)))
        elif not signal.telephone:  # With the panel blank, a calling-on signal is no excuse.
            yield from (fault.entry for fault in railway.on(things.PANEL))


def _route_comes_first(railway: Railway, movement: Movement) -> Bars:
    neighbour = movement.path.neighbour
    own = (each.path for each in railway.movements if each.train == movement.train)
    stuck_signals = {each.thing.name for each in signals.stuck_on_approach(railway, neighbour)}
    for path in own:
        answers = path.signal.kind == "home" or stuck_signals <= {path.signal.name}
        if path.reception and path.neighbour == neighbour and answers:
            return
    words = 'Secure a route from the Home first: give Line Clear from "Pass the next train"'
    for stuck in signals.stuck_on_approach(railway, neighbour):
        coming = "Have Stop shown to it at that signal"
        yield Bar(coming if movement.entry else words, "SR 3.69.4", stuck.entry)
    for entry in () if movement.entry else advice_for_every_train(railway, neighbour):
        yield Bar(words, "GR 3.69(3)(a)", entry)


def _failed_off_the_route(railway: Railway, path: RouteLayout) -> Bars:
    """The route that is secured must pass each failed signal that the train will."""
    yard = railway.yard
    if whole := " or ".join(whole_way_needed(railway, path)):
        cause = railway.first_entry(railway.failed(path.gear))
        yield Bar(f"Give Line Clear only with {whole} secured", "GR 3.69(3)(a)", cause)
    for signal in _beyond_or_before(railway, path):
        for each in railway.on(things.signal(signal.name), Fault.STUCK_OFF, Fault.DEFECTIVE):
            whole = " or ".join(yard.whole_ways_in(path)) or "a route"
            words = f"Give Line Clear only with {whole} secured past signal {signal.name}"
            rule = "SR 3.69.4" if each.fault is Fault.STUCK_OFF else "GR 3.69(3)(a)"
            yield Bar(words, rule, each.entry)


def _beyond_or_before(railway: Railway, path: RouteLayout) -> list[Signal]:
    """The approach signals that a train on the path passes, and the path leaves out."""
    yard = railway.yard
    if path.signal.kind == "routing":
        return yard.signals_towards(path.neighbour, "outer", "home")
    return [
        signal
        for signal in yard.signals_towards(path.neighbour, "routing")
        if signal not in path.signals
        if any(agree(path.route, r) for r in railway.station.routes if r.signal == signal.name)
    ]


def whole_way_needed(railway: Railway, path: RouteLayout) -> list[str]:
    """A Routing signal's route begins inside the Home, so Line Clear takes the joined one."""
    return railway.yard.whole_ways_in(path) if path.signal.kind == "routing" else []


def runs_towards_stuck_signal(railway: Railway, movement: Movement) -> bool:
    """Whether it is a Line Clear whose secured route is all that protects the train."""
    is_hold = movement.way is Way.LINE_CLEAR and bool(movement.path.name)
    return is_hold and any(signals.is_stuck(railway, each) for each in movement.path.signals)


def may_run_in_anywhere(railway: Railway, hold: Movement) -> bool:
    """Whether a train with no route on record is coming towards a signal that is stuck at off."""
    path = hold.path
    is_coming = hold.way is Way.LINE_CLEAR and path.inbound and not hold.stands_outside
    return (
        is_coming
        and bool(signals.stuck_on_approach(railway, path.neighbour))
        and not any(each.train == hold.train and each.path.reception for each in railway.movements)
    )


def is_diverted_on_the_run(railway: Railway, movement: Movement) -> bool:
    """Such a train must be at a stand before its route is touched (SR 3.69.4)."""
    return not movement.seen.yes(Check.TRAIN_STOPPED) and any(
        (runs_towards_stuck_signal(railway, hold) and hold.path.name != movement.path.name)
        or (movement.path.reception and may_run_in_anywhere(railway, hold))
        for hold in railway.movements
        if hold.train == movement.train
    )


def awaits_line_clear(railway: Railway, movement: Movement) -> bool:
    """Whether Line Clear is withheld for a stuck signal, and none is on record (SR 3.69.4)."""
    path = movement.path
    if not (path.reception and railway.restrictions) or movement.passed_at_on:
        return False
    stuck = {each.thing.name for each in signals.stuck_on_approach(railway, path.neighbour)}
    # A Routing signal's route begins inside the Home, so it answers only for itself.
    is_met = path.signal.name in stuck if path.signal.kind == "routing" else bool(stuck)
    return is_met and not railway.line_clear_of(movement)
