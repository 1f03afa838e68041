"""What one train's passage calls for, given the failures and how it is to be authorised."""

from enum import StrEnum

from assistant.engine import troubles
from assistant.engine.items import Fault, Kind
from assistant.engine.layout import beside, gate_signals_towards
from assistant.engine.scene import Scene
from procedures.station import Signal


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

PROOF = ("route-lit", "points-locked", "none-flashing", "handle-in", "track-clear")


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
        if signal is last_stop and troubles.holds_last_stop(scene.station, scene.state, signal):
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
    on_ticket = road.signal is road.last_stop and troubles.holds_last_stop(
        station, state, road.signal
    )
    return road.route.signalled and not (
        on_ticket
        or unconfirmed_gates(scene)
        or troubles.holds_signal(station, state, road)
        or troubles.interlocked_handles_out(station, state, road)
    )


def needs_paper_too(scene: Scene) -> bool:
    """Whether its Outer or Last Stop signal is at ON even when the route's own signal clears."""
    station, state, road = scene.station, scene.state, scene.road
    if road.last_stop:
        return troubles.holds_last_stop(station, state, road.last_stop)
    return any(troubles.signal_fault(station, state, outer) for outer in road.outers)


def may_call_on(scene: Scene) -> bool:
    """A calling-on signal rests on the interlocking of points and gates, and passes one signal."""
    state, road = scene.state, scene.road
    sound = all(
        gear.startswith(("track ", "route ")) or state.fault(gear) in troubles.SPARE_THE_SIGNALS
        for gear in troubles.on_road(state, road)
        if not (gear.startswith("signal ") and state.fault(gear) == Fault.DEFECTIVE)
    )
    return (
        bool(road.signal.calling_on)
        and sound
        and not unconfirmed_gates(scene)
        and signals_at_on(scene) == [road.signal]
        and not needs_ticket(scene)
        and not troubles.interlocked_handles_out(scene.station, state, road)
    )


def may_telephone(scene: Scene) -> bool:
    road = scene.road
    return road.reception and road.signal.telephone and signals_at_on(scene) == [road.signal]


def may_shunt_on_starter(scene: Scene) -> bool:
    """A Starter comes off for shunting only over points that the interlocking holds."""
    clamped = any(troubles.clamps_on(scene.state, point) for point in scene.road.points)
    return signal_may_be_tried(scene) and not clamped and not ends_to_clamp(scene, Way.SIGNAL)


def way_of_running_matters(scene: Scene) -> bool:
    """Whether a rule turns on the train's running through (SR 3.38.3, GR 3.48)."""
    station, road = scene.station, scene.road
    special = road.line.kind != "main" or station.signalling == "two-aspect"
    return road.reception and special and not station.terminal


def may_run_in(scene: Scene) -> bool:
    """Whether the yard allows a train in without a stop outside the Home (GR 3.40(1))."""
    return scene.station.terminal or scene.station.has_adequate_distance(scene.road.route)


def panel_can_prove(scene: Scene) -> bool:
    station, state, road = scene.station, scene.state, scene.road
    signal_failed = Fault.DEFECTIVE in (
        troubles.signal_fault(station, state, road.signal),
        state.fault(f"route {road.name}"),
    )
    return (
        signal_failed
        and road.name in scene.book.provable_routes
        and not troubles.interlocked_handles_out(station, state, road)
        and not troubles.tracks_failed(state, road)
        and not any(state.item(Kind.DISCONNECTION, gear) for gear in road.gear)
    )


def panel_proved(scene: Scene) -> bool:
    whole = all(scene.answered("panel_proof", part) == "yes" for part in PROOF)
    return whole and panel_can_prove(scene)


def must_look(scene: Scene) -> bool:
    """Whether the line has to be seen on the ground. Clamps do not cure an occupied track."""
    road = scene.road
    return (
        (road.reception and not road.line.track_circuited)
        or troubles.tracks_failed(scene.state, road)
        or shows_occupied(scene)
    )


def shows_occupied(scene: Scene) -> bool:
    return (
        scene.answered("panel_proof", "track-clear") == "no"
        or scene.answered("line_clear", scene.road.name) == "shows-occupied"
    )


def ends_to_clamp(scene: Scene, way: str) -> list[str]:
    station, state, road = scene.station, scene.state, scene.road
    if _clamps_every_end(scene, way):
        return list(road.ends)
    unsignalled = way == Way.NON_SIGNALLED or (way == Way.OBSTRUCTED and not _called_on(scene))
    return [
        end
        for point in road.points
        for end in point.ends
        if troubles.is_always_clamped(state, point)
        or (end in road.facing and (unsignalled or station.locking(point) == "non-interlocked"))
    ]


def _called_on(scene: Scene) -> bool:
    return scene.facts.get("method") == Way.CALLING_ON


def _clamps_every_end(scene: Scene, way: str) -> bool:
    road = scene.road
    excused = road.signal.kind in scene.book.rule_set.calling_on_unclamped_for
    match way:
        case Way.SIGNAL:
            return False
        case Way.CALLING_ON:
            return not excused
        case Way.OBSTRUCTED:
            held = troubles.holds_signal(scene.station, scene.state, road)
            return held and not (excused and _called_on(scene))
        case Way.NON_SIGNALLED:
            # T/510 tells the loco pilot that every point is clamped.
            return road.reception
        case _:
            return road.signal in signals_at_on(scene) and not panel_proved(scene)


def ends_clamped(scene: Scene) -> list[str]:
    """Those seen in position and confirmed as clamped for this very train."""
    road = scene.road
    return [
        end
        for point in road.points
        for end in point.ends
        if scene.answered("end_position", end) == road.route.positions[point.name]
        and scene.answered("end_clamped", end) == "yes"
    ]


def points_need_checking(scene: Scene, way: str) -> bool:
    """Whether some point is vouched for by no clamp, no proof and no cleared signal."""
    vouched = panel_proved(scene) or own_signal_is_off(scene)
    left_behind = way == Way.RESTART and scene.road.signal not in signals_at_on(scene)
    return not (vouched or left_behind) and len(ends_to_clamp(scene, way)) < len(scene.road.ends)


def key_locked_facing(scene: Scene) -> list[str]:
    station = scene.station
    return [
        end
        for end in scene.road.facing
        if station.locking(station.point_of_end[end]) == "key-locked"
    ]


def gate_needs_private_numbers(scene: Scene, gate: str, way: str) -> bool:
    if scene.state.fault(f"gate {gate}"):
        return True
    if way in (Way.CALLING_ON, Way.OBSTRUCTED):
        return _clamps_every_end(scene, way) or (way == Way.OBSTRUCTED and not _called_on(scene))
    return way != Way.SIGNAL and not own_signal_is_off(scene)


def gate_confirmed(facts: dict[str, str], gate: str) -> bool:
    """Whether a run has been told that the gate is closed, in any of the ways that count."""
    by_word = "yes" in (facts.get(f"gate_closed/{gate}"), facts.get(f"gate_advised/{gate}"))
    return by_word or f"pn_received/gate {gate}" in facts


def has_dead_telephone(scene: Scene, gate: str) -> bool:
    return bool(scene.state.fault(f"telephone of gate {gate}"))


def unconfirmed_gates(scene: Scene) -> list[str]:
    """Those whose gateman can be reached neither by telephone nor, in time, in writing."""
    return [gate for gate in scene.road.gates if scene.answered("gate_advised", gate) == "no"]


def gates_under_caution(scene: Scene) -> list[str]:
    """The gates for which the loco pilot must have a caution order (Appendix II)."""
    state, road = scene.state, scene.road if scene.name("route") else None
    if road and not road.departure:
        return unconfirmed_gates(scene)
    if not road and scene.signal.kind != "last-stop":
        return []
    beyond = gate_signals_towards(scene.station, (road.signal if road else scene.signal).section)
    in_section = [gate for signal in beyond for gate in signal.gates]
    unsignalled = [gate for s in beyond if state.fault(f"signal {s.name}") for gate in s.gates]
    return [
        gate
        for gate in dict.fromkeys((*(road.gates if road else ()), *in_section))
        if gate in unsignalled
        or state.fault(f"gate {gate}") not in ("", Fault.ON_BOOMS)
        or (has_dead_telephone(scene, gate) and scene.answered("gate_advised", gate) != "yes")
    ]


def rear_must_be_advised(scene: Scene, signal: Signal) -> bool:
    """GR 3.69(1) excuses a signal with a calling-on or a telephone; SR 3.68.6 does not."""
    stuck = scene.state.fault(f"signal {signal.name}") == Fault.STUCK_OFF
    approach = signal.kind in ("outer", "home", "routing")
    return approach and (stuck or not (signal.calling_on or signal.telephone))


def advised_signal(scene: Scene) -> Signal:
    """The signal that the rear stations are told of: the Home, unless only its Outer is at ON."""
    road = scene.road
    return road.outers[0] if road.outers and own_signal_is_off(scene) else road.signal


def is_slow_loop(scene: Scene) -> bool:
    """Without a sanctioned speed, a loop's turnout counts as 1 in 8.5 (SR 3.38.3)."""
    line = scene.road.line
    return line.kind != "main" and line.turnout_speed is None


def hand_signal_at_points(scene: Scene) -> bool:
    road = scene.road
    at_points = road.signal.kind in scene.book.rule_set.hand_signal_at_points_for
    return at_points and bool(road.route.points) and not own_signal_is_off(scene)


def signals_to_keep_on(scene: Scene) -> list[Signal]:
    """The working Warner and the Starter that stop a train out of course (GR 3.48)."""
    road = scene.road
    warners = [
        warner
        for warner in beside(scene.station, road.signal, "warner")
        if not scene.state.fault(f"signal {warner.name}")
    ]
    return [*warners, *starters_ahead(scene)]


def starters_ahead(scene: Scene) -> list[Signal]:
    road = scene.road
    ahead = {
        other.signal.name: other.signal
        for other in scene.book.roads.values()
        if other.signal.kind == "starter"
        and other.line is road.line
        and other.signal.direction == road.signal.direction
    }
    return list(ahead.values())
