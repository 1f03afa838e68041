"""How a route is made safe without its signal: by the panel's proof, by clamps, by looking."""

from assistant.engine.checklist.context import Scene
from assistant.engine.railway import failures
from assistant.engine.railway.items import Fault, Kind
from assistant.engine.railway.ways import Way, own_signal_is_off, signal_may_be_tried, signals_at_on

PROOF = ("route-lit", "points-locked", "none-flashing", "handle-in", "track-clear")


def panel_can_prove(scene: Scene) -> bool:
    station, state, road = scene.station, scene.state, scene.road
    signal_failed = Fault.DEFECTIVE in (
        failures.signal_fault(station, state, road.signal),
        state.fault(f"route {road.name}"),
    )
    return (
        signal_failed
        and road.name in scene.book.provable_routes
        and not failures.interlocked_handles_out(station, state, road)
        and not failures.tracks_failed(state, road)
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
        or failures.tracks_failed(scene.state, road)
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
        if failures.is_always_clamped(state, point)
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
            held = failures.holds_signal(scene.station, scene.state, road)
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


def may_shunt_on_starter(scene: Scene) -> bool:
    """A Starter comes off for shunting only over points that the interlocking holds."""
    clamped = any(failures.clamps_on(scene.state, point) for point in scene.road.points)
    return signal_may_be_tried(scene) and not clamped and not ends_to_clamp(scene, Way.SIGNAL)
