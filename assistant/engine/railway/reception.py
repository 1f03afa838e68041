"""What turns on whether an arriving train stops first, stops here, or runs through."""

from assistant.engine.checklist.context import StepContext
from assistant.engine.railway.layout import beside
from procedures.models.station import Signal


def may_run_in(context: StepContext) -> bool:
    """Whether the yard allows a train in without a stop outside the Home (GR 3.40(1))."""
    return context.station.terminal or context.station.has_adequate_distance(context.layout.route)


def way_of_running_matters(context: StepContext) -> bool:
    """Whether a rule turns on the train's running through (SR 3.38.3, GR 3.48)."""
    station, layout = context.station, context.layout
    special = layout.line.kind != "main" or station.signalling == "two-aspect"
    return layout.reception and special and not station.terminal


def is_slow_loop(context: StepContext) -> bool:
    """Without a sanctioned speed, a loop's turnout counts as 1 in 8.5 (SR 3.38.3)."""
    line = context.layout.line
    return line.kind != "main" and line.turnout_speed is None


def signals_to_keep_on(context: StepContext) -> list[Signal]:
    """The working Warner and the Starter that stop a train out of course (GR 3.48)."""
    layout = context.layout
    warners = [
        warner
        for warner in beside(context.station, layout.signal, "warner")
        if not context.state.fault(f"signal {warner.name}")
    ]
    return [*warners, *starters_ahead(context)]


def starters_ahead(context: StepContext) -> list[Signal]:
    layout = context.layout
    ahead = {
        other.signal.name: other.signal
        for other in context.edition.layouts.values()
        if other.signal.kind == "starter"
        and other.line is layout.line
        and other.signal.direction == layout.signal.direction
    }
    return list(ahead.values())
