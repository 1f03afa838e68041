"""Which signals a failure keeps at ON, and what may stand in for them."""

from collections.abc import Iterator
from dataclasses import replace

from assistant.engine.railway import things
from assistant.engine.railway.layout import RouteLayout, beside
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.observations import Check
from assistant.engine.railway.record import Railway
from assistant.engine.railway.restrictions import SPARE_THE_SIGNALS, Fault, Restriction
from assistant.engine.railway.things import TRACKS, Sort, Thing
from procedures.models.station import APPROACH_SIGNALS, Point, Signal, Station

_STOP_SIGNALS = ("outer", "home", "routing", "starter", "last-stop")


def is_stuck(railway: Railway, signal: Signal) -> bool:
    return Fault.STUCK_OFF in railway.faults(things.signal(signal.name))


def fault_of(railway: Railway, signal: Signal) -> str:
    """A Stop signal is also defective if the signal that warns of it is stuck at off."""
    if not railway.restrictions:
        return ""
    condemned = any(is_stuck(railway, each) for each in _condemning(railway.station, signal))
    return railway.worst(things.signal(signal.name)) or (Fault.DEFECTIVE if condemned else "")


def _condemning(station: Station, signal: Signal) -> Iterator[Signal]:
    """The Warner below it, or the Warner or Distant of an Intermediate Block post (GR 3.71)."""
    yield from (other for other in station.signals if other.below == signal.name != "")
    if signal.kind == "intermediate-block":
        yield from beside(station, signal, "warner", "distant")


def stuck_on_approach(railway: Railway, neighbour: str) -> list[Restriction]:
    approach = railway.yard.signals_towards(neighbour, *APPROACH_SIGNALS)
    return [r for each in approach for r in railway.on(things.signal(each.name), Fault.STUCK_OFF)]


def _approach_is_stuck(railway: Railway, path: RouteLayout) -> bool:
    """A Home stays at ON while any Stop signal of its approach is stuck at off (SR 3.69.4)."""
    is_home = path.signal.kind == "home"
    return bool(is_home and railway.restrictions and stuck_on_approach(railway, path.neighbour))


def holds_signal(railway: Railway, path: RouteLayout) -> bool:
    """Whether the path's own signal must stay at ON (GR 3.68(1)(a), 3.77(2)(c), SR 3.51.8)."""
    if _approach_is_stuck(railway, path) or any(fault_of(railway, s) for s in path.in_series):
        return True
    return bool(path.short_of or fault_of(railway, path.signal)) or any(
        railway.faults(thing) - SPARE_THE_SIGNALS
        for thing in railway.failed(path.gear)
        if thing.sort is not Sort.SIGNAL
    )


def non_interlocked(railway: Railway) -> set[Thing]:
    """What the defective signals detect, where the rule set holds every train to SR 3.68.5."""
    yard = railway.yard
    if not (yard.rule_set.clamps_for_any_train and railway.restrictions):
        return set()
    return {
        thing
        for path in yard.layouts.values()
        if path.route.signalled
        and (fault_of(railway, path.signal) or railway.faults(things.route(path.chart_name)))
        for thing in (*map(things.point, path.route.positions), *map(things.gate, path.gates))
    }


def holds_last_stop(railway: Railway, signal: Signal, neighbour: str) -> bool:
    """Whether trains leave on a ticket. They also do towards a stuck signal (SR 3.69.5)."""
    return bool(
        railway.on(things.section(neighbour), Fault.ADVISED_STUCK)
        or fault_of(railway, signal)
        or railway.faults(things.PANEL)
        or _gate_holds(railway, signal)
    )


def _gate_holds(railway: Railway, signal: Signal) -> bool:
    parts = (part for gate in signal.gates for part in things.at_gate(gate))
    return any(railway.faults(part) - SPARE_THE_SIGNALS for part in parts)


def bars_signal(railway: Railway, signal: Signal) -> bool:
    """Whether it has failed, or a Stop signal or gate that it leads to has (GR 3.69(4), 3.72)."""
    station = railway.station
    if signal.kind == "last-stop":
        return holds_last_stop(railway, signal, signal.section)
    ahead = things.section(signal.section)
    if signal.kind == "intermediate-block" and railway.on(ahead, Fault.ADVISED_STUCK):
        return True  # It would send a train on towards that signal with no ticket (SR 3.69.5).
    led_to: tuple[Signal, ...] = ()
    if signal.kind in ("outer", "distant"):
        led_to = beside(station, signal, "outer", "home", "intermediate-block")
    elif signal.kind == "warner":
        same_way = (each for each in station.signals if each.direction == signal.direction)
        led_to = tuple(each for each in same_way if each.kind in _STOP_SIGNALS)
    return (
        bool(railway.faults(things.PANEL))
        or any(fault_of(railway, each) for each in (signal, *led_to))
        or _gate_holds(railway, signal)
    )


def interlocked_handles_out(railway: Railway, path: RouteLayout) -> list[str]:
    """While one is out, no signal over any of its points can clear."""
    handles = railway.station.crank_handle
    return [h for h in path.handles if h in railway.handles_out and handles[h].interlocked]


def is_affected(railway: Railway, path: RouteLayout) -> bool:
    return _approach_is_stuck(railway, path) or bool(
        path.short_of or railway.failed(path.gear) or interlocked_handles_out(railway, path)
    )


def is_worked_by_crank(railway: Railway, point: Point) -> bool:
    """A disconnected point is set by arrangement with S&T instead (SR 3.51.7.1)."""
    dead = railway.faults(things.point(point.name)) & {Fault.WILL_NOT_SET, Fault.UNTRUSTED}
    return (
        bool(dead or railway.faults(things.PANEL))
        and point.worked_by == "motor"
        and not (railway.is_disconnected(point) or point.out_of_use)
    )


def unconfirmed_gates(movement: Movement) -> list[str]:
    """Those whose gateman can be reached neither by telephone nor, in time, in writing."""
    seen = movement.seen
    return [gate for gate in movement.path.gates if seen.value(Check.GATE_ADVISED, gate) == "no"]


def _cranked_points_allow_a_signal(railway: Railway, movement: Movement) -> bool:
    """With a handle that is not interlocked, SR 3.38.7.3(5) speaks only of receiving trains."""
    path, seen = movement.path, movement.seen
    return not interlocked_handles_out(railway, path) and all(
        (path.reception or railway.station.crank_handle[point.crank_handle].interlocked)
        and seen.value(Check.POINT_INDICATED, point.name) != "no"
        and seen.value(Check.OFFICER_AT_POINTS, point.name) != "no"
        for point in path.points
        if is_worked_by_crank(railway, point)
    )


def may_be_tried(railway: Railway, movement: Movement) -> bool:
    """Whether the path's own signal is fit to take off."""
    path = movement.path
    if not path.name:
        return not (bars_signal(railway, path.signal) or unconfirmed_gates(movement))
    on_ticket = path.signal is path.last_stop and needs_paper_too(railway, path)
    return (
        path.route.signalled
        and not path.route.calling_on
        and not (on_ticket or unconfirmed_gates(movement) or holds_signal(railway, path))
        and _cranked_points_allow_a_signal(railway, movement)
    )


def needs_paper_too(railway: Railway, path: RouteLayout) -> bool:
    """Whether its Outer or Last Stop signal is at ON even when its own signal clears."""
    if path.last_stop:
        return holds_last_stop(railway, path.last_stop, path.neighbour)
    return any(fault_of(railway, outer) for outer in path.outers)


def at_on(railway: Railway, movement: Movement) -> list[Signal]:
    """The Stop signals that the train passes on something other than their own aspect."""
    path, passed = movement.path, movement.passed_at_on
    names = [signal.name for signal in path.signals]
    ahead = path.signals[names.index(passed) :] if passed in names else path.signals

    def is_at_on(signal: Signal) -> bool:
        if signal is path.last_stop and needs_paper_too(railway, path):
            return True
        if signal is path.signal or signal in path.in_series:
            runs_up_to_it = path.departure and not path.route.signalled
            return not (movement.signal_off or runs_up_to_it)
        return signal.kind == "outer" or signal.name == passed

    return [signal for signal in ahead if is_at_on(signal)]


def needs_ticket(railway: Railway, movement: Movement) -> bool:
    return any(signal is movement.path.last_stop for signal in at_on(railway, movement))


def hand_signalled(railway: Railway, movement: Movement) -> list[Signal]:
    """An Advanced Starter needs no hand signal unless it protects points (GR 3.70(2))."""
    path = movement.path
    return [
        signal
        for signal in at_on(railway, movement)
        if signal.kind != "last-stop"
        or (path.points if signal is path.signal else path.beyond_last_stop)
    ]


def hand_signal_at_points(railway: Railway, movement: Movement) -> bool:
    path = movement.path
    at_points = path.signal.kind in railway.yard.rule_set.hand_signal_at_points_for
    return at_points and bool(path.route.points) and not movement.signal_off


def may_call_on(railway: Railway, movement: Movement) -> bool:
    """A calling-on signal rests on the interlocking of points and gates, and passes one signal."""
    path = movement.path
    if (own := railway.yard.calling_on.get(path.name, path.name)) != path.name:
        if not own:
            return False
        return may_call_on(railway, replace(movement, path=railway.yard.path(own, path.neighbour)))
    if not path.signal.calling_on or path.short_of or unconfirmed_gates(movement):
        return False
    if path.route.calling_on and railway.faults(things.route(path.name)):
        return False
    for thing in railway.failed(path.gear):
        spared = {Fault.DEFECTIVE} if thing.sort is Sort.SIGNAL else SPARE_THE_SIGNALS
        if thing.sort not in (*TRACKS, Sort.ROUTE) and railway.faults(thing) - spared:
            return False
    return (
        at_on(railway, movement) == [path.signal]
        and not needs_ticket(railway, movement)
        and _cranked_points_allow_a_signal(railway, movement)
    )


def may_telephone(railway: Railway, movement: Movement) -> bool:
    path = movement.path
    return path.reception and path.signal.telephone and at_on(railway, movement) == [path.signal]


def rear_must_be_advised(railway: Railway, signal: Signal) -> bool:
    """GR 3.69(1) excuses a signal with a calling-on or a telephone; SR 3.68.6 does not."""
    excused = (signal.calling_on or signal.telephone) and not is_stuck(railway, signal)
    return signal.kind in APPROACH_SIGNALS and not excused


def advised_signal(movement: Movement) -> Signal:
    """The signal that the rear stations are told of: the Home, unless only its Outer is at ON."""
    path = movement.path
    return path.outers[0] if path.outers and movement.signal_off else path.signal


def likely_way(railway: Railway, path: RouteLayout) -> Way:
    """The way to judge a train by, before the SM has chosen one."""
    if not path.route.signalled:
        return Way.NON_SIGNALLED
    if path.route.calling_on:
        return Way.CALLING_ON
    return Way.WRITTEN if path.name and holds_signal(railway, path) else Way.SIGNAL
