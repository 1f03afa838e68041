"""What one train's passage calls for, given the failures and how it is to be authorised."""

from enum import StrEnum

from assistant.engine.checklist.context import Scene
from assistant.engine.railway import failures
from assistant.engine.railway.gates import unconfirmed_gates
from assistant.engine.railway.items import Fault
from procedures.models.station import Signal


class Way(StrEnum):
    SIGNAL = "signal"
    WRITTEN = "written"
    TELEPHONE = "telephone"
    PRE_WARNED = "pre-warned"
    CALLING_ON = "calling-on"
    RESTART = "restart"
    OBSTRUCTED = "obstructed"
    NON_SIGNALLED = "non-signalled"
    SHUNTING = "shunting"


WAY_WORDS = {
    Way.SIGNAL: "on signals",
    Way.WRITTEN: "in writing",
    Way.TELEPHONE: "by signal post telephone",
    Way.PRE_WARNED: "by T/369(1) from the rear",
    Way.CALLING_ON: "on the calling-on signal",
    Way.RESTART: "to restart",
    Way.OBSTRUCTED: "onto an obstructed line",
    Way.NON_SIGNALLED: "over a non-signalled route",
}


def own_signal_is_off(scene: Scene) -> bool:
    movement = scene.movement
    return movement is not None and bool(movement["cleared"])


def needs_ticket(scene: Scene) -> bool:
    return scene.road.last_stop in signals_at_on(scene)


def signals_at_on(scene: Scene) -> list[Signal]:
    """The Stop signals that the train passes on something other than their own aspect."""
    road, last_stop = scene.road, scene.road.last_stop
    passed = scene.facts.get("passed_at_on", "")
    names = [signal.name for signal in road.signals]
    ahead = road.signals[names.index(passed) :] if passed in names else road.signals

    def at_on(signal: Signal) -> bool:
        if signal is last_stop and failures.holds_last_stop(scene.station, scene.state, signal):
            return True
        if signal is road.signal:
            runs_up_to_it = road.departure and not road.route.signalled
            return not (own_signal_is_off(scene) or runs_up_to_it)
        return signal.kind == "outer" or signal.name == passed

    return [signal for signal in ahead if at_on(signal)]


def hand_signalled(scene: Scene) -> list[Signal]:
    """An Advanced Starter needs no hand signal unless it protects points (GR 3.70(2))."""
    road = scene.road
    return [
        signal
        for signal in signals_at_on(scene)
        if signal.kind != "last-stop" or (signal is road.signal and road.points)
    ]


def signal_may_be_tried(scene: Scene) -> bool:
    station, state, road = scene.station, scene.state, scene.road
    on_ticket = road.signal is road.last_stop and failures.holds_last_stop(
        station, state, road.signal
    )
    return road.route.signalled and not (
        on_ticket
        or unconfirmed_gates(scene)
        or failures.holds_signal(station, state, road)
        or failures.interlocked_handles_out(station, state, road)
    )


def needs_paper_too(scene: Scene) -> bool:
    """Whether its Outer or Last Stop signal is at ON even when the route's own signal clears."""
    station, state, road = scene.station, scene.state, scene.road
    if road.last_stop:
        return failures.holds_last_stop(station, state, road.last_stop)
    return any(failures.signal_fault(station, state, outer) for outer in road.outers)


def may_call_on(scene: Scene) -> bool:
    """A calling-on signal rests on the interlocking of points and gates, and passes one signal."""
    state, road = scene.state, scene.road
    sound = all(
        gear.startswith(("track ", "route ")) or state.fault(gear) in failures.SPARE_THE_SIGNALS
        for gear in failures.on_road(state, road)
        if not (gear.startswith("signal ") and state.fault(gear) == Fault.DEFECTIVE)
    )
    return (
        bool(road.signal.calling_on)
        and sound
        and not unconfirmed_gates(scene)
        and signals_at_on(scene) == [road.signal]
        and not needs_ticket(scene)
        and not failures.interlocked_handles_out(scene.station, state, road)
    )


def may_telephone(scene: Scene) -> bool:
    road = scene.road
    return road.reception and road.signal.telephone and signals_at_on(scene) == [road.signal]


def rear_must_be_advised(scene: Scene, signal: Signal) -> bool:
    """GR 3.69(1) excuses a signal with a calling-on or a telephone; SR 3.68.6 does not."""
    stuck = scene.state.fault(f"signal {signal.name}") == Fault.STUCK_OFF
    approach = signal.kind in ("outer", "home", "routing")
    return approach and (stuck or not (signal.calling_on or signal.telephone))


def advised_signal(scene: Scene) -> Signal:
    """The signal that the rear stations are told of: the Home, unless only its Outer is at ON."""
    road = scene.road
    return road.outers[0] if road.outers and own_signal_is_off(scene) else road.signal


def hand_signal_at_points(scene: Scene) -> bool:
    road = scene.road
    at_points = road.signal.kind in scene.book.rule_set.hand_signal_at_points_for
    return at_points and bool(road.route.points) and not own_signal_is_off(scene)
