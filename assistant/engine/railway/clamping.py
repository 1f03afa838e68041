"""How a route is made safe without its signal: by the panel's proof, by clamps, by looking."""

from assistant.engine.checklist.context import StepContext
from assistant.engine.items import Fault, Kind
from assistant.engine.railway import failures
from assistant.engine.railway.ways import Way, own_signal_is_off, signal_may_be_tried, signals_at_on

PROOF = ("route-lit", "points-locked", "none-flashing", "handle-in", "track-clear")


def panel_can_prove(context: StepContext) -> bool:
    station, state, layout = context.station, context.state, context.layout
    signal_failed = Fault.DEFECTIVE in (
        failures.signal_fault(station, state, layout.signal),
        state.fault(f"route {layout.name}"),
    )
    return (
        signal_failed
        and layout.name in context.edition.provable_routes
        and not failures.interlocked_handles_out(station, state, layout)
        and not failures.tracks_failed(state, layout)
        and not any(state.item(Kind.DISCONNECTION, gear) for gear in layout.gear)
    )


def panel_proved(context: StepContext) -> bool:
    whole = all(context.answered("panel_proof", part) == "yes" for part in PROOF)
    return whole and panel_can_prove(context)


def must_look(context: StepContext) -> bool:
    """Whether the line has to be seen on the ground. Clamps do not cure an occupied track."""
    layout = context.layout
    return (
        (layout.reception and not layout.line.track_circuited)
        or failures.tracks_failed(context.state, layout)
        or shows_occupied(context)
    )


def shows_occupied(context: StepContext) -> bool:
    return (
        context.answered("panel_proof", "track-clear") == "no"
        or context.answered("line_clear", context.layout.name) == "shows-occupied"
    )


def ends_to_clamp(context: StepContext, way: str) -> list[str]:
    station, state, layout = context.station, context.state, context.layout
    if _clamps_every_end(context, way):
        return list(layout.ends)
    unsignalled = way == Way.NON_SIGNALLED or (way == Way.OBSTRUCTED and not _called_on(context))
    return [
        end
        for point in layout.points
        for end in point.ends
        if failures.is_always_clamped(state, point)
        or (end in layout.facing and (unsignalled or station.locking(point) == "non-interlocked"))
    ]


def _called_on(context: StepContext) -> bool:
    return context.facts.get("method") == Way.CALLING_ON


def _clamps_every_end(context: StepContext, way: str) -> bool:
    layout = context.layout
    excused = layout.signal.kind in context.edition.rule_set.calling_on_unclamped_for
    match way:
        case Way.SIGNAL:
            return False
        case Way.CALLING_ON:
            return not excused
        case Way.OBSTRUCTED:
            held = failures.holds_signal(context.station, context.state, layout)
            return held and not (excused and _called_on(context))
        case Way.NON_SIGNALLED:
            # T/510 tells the loco pilot that every point is clamped.
            return layout.reception
        case _:
            return layout.signal in signals_at_on(context) and not panel_proved(context)


def ends_clamped(context: StepContext) -> list[str]:
    """Those seen in position and confirmed as clamped for this very train."""
    layout = context.layout
    return [
        end
        for point in layout.points
        for end in point.ends
        if context.answered("end_position", end) == layout.route.positions[point.name]
        and context.answered("end_clamped", end) == "yes"
    ]


def points_need_checking(context: StepContext, way: str) -> bool:
    """Whether some point is vouched for by no clamp, no proof and no cleared signal."""
    vouched = panel_proved(context) or own_signal_is_off(context)
    left_behind = way == Way.RESTART and context.layout.signal not in signals_at_on(context)
    return not (vouched or left_behind) and len(ends_to_clamp(context, way)) < len(
        context.layout.ends
    )


def key_locked_facing(context: StepContext) -> list[str]:
    station = context.station
    return [
        end
        for end in context.layout.facing
        if station.locking(station.point_of_end[end]) == "key-locked"
    ]


def gate_needs_private_numbers(context: StepContext, gate: str, way: str) -> bool:
    if context.state.fault(f"gate {gate}"):
        return True
    if way in (Way.CALLING_ON, Way.OBSTRUCTED):
        return _clamps_every_end(context, way) or (
            way == Way.OBSTRUCTED and not _called_on(context)
        )
    return way != Way.SIGNAL and not own_signal_is_off(context)


def may_shunt_on_starter(context: StepContext) -> bool:
    """A Starter comes off for shunting only over points that the interlocking holds."""
    clamped = any(failures.clamps_on(context.state, point) for point in context.layout.points)
    return signal_may_be_tried(context) and not clamped and not ends_to_clamp(context, Way.SIGNAL)
