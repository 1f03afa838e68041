"""What one train's passage calls for, given the failures and how it is to be authorised."""

from enum import StrEnum

from assistant.engine.checklist.context import StepContext
from assistant.engine.items import Fault
from assistant.engine.railway import failures
from assistant.engine.railway.gates import unconfirmed_gates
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


def own_signal_is_off(context: StepContext) -> bool:
    movement = context.movement
    return movement is not None and bool(movement["cleared"])


def needs_ticket(context: StepContext) -> bool:
    return context.layout.last_stop in signals_at_on(context)


def signals_at_on(context: StepContext) -> list[Signal]:
    """The Stop signals that the train passes on something other than their own aspect."""
    layout, last_stop = context.layout, context.layout.last_stop
    passed = context.facts.get("passed_at_on", "")
    names = [signal.name for signal in layout.signals]
    ahead = layout.signals[names.index(passed) :] if passed in names else layout.signals

    def at_on(signal: Signal) -> bool:
        if signal is last_stop and failures.holds_last_stop(context.station, context.state, signal):
            return True
        if signal is layout.signal:
            runs_up_to_it = layout.departure and not layout.route.signalled
            return not (own_signal_is_off(context) or runs_up_to_it)
        return signal.kind == "outer" or signal.name == passed

    return [signal for signal in ahead if at_on(signal)]


def hand_signalled(context: StepContext) -> list[Signal]:
    """An Advanced Starter needs no hand signal unless it protects points (GR 3.70(2))."""
    layout = context.layout
    return [
        signal
        for signal in signals_at_on(context)
        if signal.kind != "last-stop" or (signal is layout.signal and layout.points)
    ]


def signal_may_be_tried(context: StepContext) -> bool:
    station, state, layout = context.station, context.state, context.layout
    on_ticket = layout.signal is layout.last_stop and failures.holds_last_stop(
        station, state, layout.signal
    )
    return layout.route.signalled and not (
        on_ticket
        or unconfirmed_gates(context)
        or failures.holds_signal(station, state, layout)
        or failures.interlocked_handles_out(station, state, layout)
    )


def needs_paper_too(context: StepContext) -> bool:
    """Whether its Outer or Last Stop signal is at ON even when the route's own signal clears."""
    station, state, layout = context.station, context.state, context.layout
    if layout.last_stop:
        return failures.holds_last_stop(station, state, layout.last_stop)
    return any(failures.signal_fault(station, state, outer) for outer in layout.outers)


def may_call_on(context: StepContext) -> bool:
    """A calling-on signal rests on the interlocking of points and gates, and passes one signal."""
    state, layout = context.state, context.layout
    sound = all(
        gear.startswith(("track ", "route ")) or state.fault(gear) in failures.SPARE_THE_SIGNALS
        for gear in failures.on_route(state, layout)
        if not (gear.startswith("signal ") and state.fault(gear) == Fault.DEFECTIVE)
    )
    return (
        bool(layout.signal.calling_on)
        and sound
        and not unconfirmed_gates(context)
        and signals_at_on(context) == [layout.signal]
        and not needs_ticket(context)
        and not failures.interlocked_handles_out(context.station, state, layout)
    )


def may_telephone(context: StepContext) -> bool:
    layout = context.layout
    return (
        layout.reception and layout.signal.telephone and signals_at_on(context) == [layout.signal]
    )


def rear_must_be_advised(context: StepContext, signal: Signal) -> bool:
    """GR 3.69(1) excuses a signal with a calling-on or a telephone; SR 3.68.6 does not."""
    stuck = context.state.fault(f"signal {signal.name}") == Fault.STUCK_OFF
    approach = signal.kind in ("outer", "home", "routing")
    return approach and (stuck or not (signal.calling_on or signal.telephone))


def advised_signal(context: StepContext) -> Signal:
    """The signal that the rear stations are told of: the Home, unless only its Outer is at ON."""
    layout = context.layout
    return layout.outers[0] if layout.outers and own_signal_is_off(context) else layout.signal


def hand_signal_at_points(context: StepContext) -> bool:
    layout = context.layout
    at_points = layout.signal.kind in context.edition.rule_set.hand_signal_at_points_for
    return at_points and bool(layout.route.points) and not own_signal_is_off(context)
