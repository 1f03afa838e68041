"""Refuses a route that an open item or another movement is against."""

from collections.abc import Iterable

from assistant.engine.checklist.context import StepContext
from assistant.engine.edition import Edition
from assistant.engine.items import Fault, Item, Kind
from assistant.engine.railway import failures
from assistant.engine.railway.layout import gate_signals_towards
from assistant.engine.refusal import Refused
from assistant.engine.state import State
from procedures.models.station import RECEPTION_SIGNALS, Signal, Simultaneous, Station

_BARRING = {Fault.DAMAGED.value: "GR 3.77", Fault.OBSTRUCTED.value: "Appendix II"}
_WAIT = "Wait until it is complete, or cancel it."


def check_route(context: StepContext, *, obstructed: bool = False) -> None:
    layout = context.layout
    check_within_station(context)
    for block in context.state.all(Kind.BLOCKED):
        power_block = block["cause"] == "power-block"
        if (
            layout.reception
            and block["line"] == layout.line.name
            and (power_block or not obstructed)
        ):
            raise Refused(f"{block}. Choose another line (GR 3.38(1)).", block)
    if layout.reception or layout.departure:
        check_section(context, layout.signal, enters=layout.signal is layout.last_stop)


def check_within_station(context: StepContext) -> None:
    """Nothing on the route bars it, and no other train's movement conflicts."""
    _check_passable(context.state, context.layout.gear)
    for movement in context.state.all(Kind.MOVEMENT):
        if movement.run != context.run.number and (why := _conflict(context, movement)):
            raise Refused(f"{movement}. {why} {_WAIT}", movement)


def _check_passable(state: State, gear: Iterable[str]) -> None:
    for name in gear:
        if rule := _BARRING.get(state.fault(name)):
            failure = state.item(Kind.FAILURE, name)
            raise Refused(f"{failure}. No train may pass over it ({rule}).", failure)


def check_section(context: StepContext, signal: Signal, *, enters: bool) -> None:
    """No train faces another on a single line, or `enters` a section that is not free."""
    state, section = context.state, context.station.section[signal.section]
    if signal.kind not in RECEPTION_SIGNALS:
        beyond = gate_signals_towards(context.station, section.neighbour)
        _check_passable(state, (f"line at gate {gate}" for each in beyond for gate in each.gates))
    for item in state.all(Kind.IN_SECTION, Kind.MOVEMENT, Kind.FAILURE):
        if item["section"] != section.neighbour:
            continue
        if item.kind is Kind.FAILURE:
            if enters:
                raise Refused(f"{item}. Trains for that section go by that rule alone.", item)
        elif _is_same_train(context, item, signal):
            continue
        elif item["direction"] != signal.direction and section.track == "single":
            raise Refused(f"{item}. It is against this train on a single line.", item)
        elif item["direction"] == signal.direction and enters:
            raise Refused(f"{item}. No other may enter until it is out (GR 3.42).", item)


def allowed_together(station: Station, one: str, other: str) -> Simultaneous | None:
    return next((pair for pair in station.simultaneous if {*pair.routes} == {one, other}), None)


def _conflict(context: StepContext, movement: Item) -> str:
    ours, theirs = context.layout, context.edition.layouts.get(movement["route"])
    if theirs is None:
        return "Its route is not in this run's station file."
    if ours.signal is theirs.signal:
        return f"It has signal {ours.signal.name}."
    if movement["train"] == context.name("train"):
        return ""
    if ours.line is theirs.line and (ours.reception or theirs.reception):
        return "It uses the same line."
    for point, wanted in ours.route.positions.items():
        held = theirs.route.positions.get(point)
        if held and "R" in (held, wanted):
            return f"It needs point {point}."
    both_arrive = ours.reception and theirs.reception
    if both_arrive and not allowed_together(context.station, ours.name, theirs.name):
        return "The working rules do not allow the two receptions together (GR 3.47)."
    return ""


def _is_same_train(context: StepContext, item: Item, signal: Signal) -> bool:
    """Two goods trains can share a name, so one that has left is this one only at an IB signal."""
    has_left = item.kind is Kind.IN_SECTION and signal.kind != "intermediate-block"
    same = (item["train"], item["direction"]) == (context.name("train"), signal.direction)
    return same and not has_left


def check_not_in_use(edition: Edition, state: State, gear: Iterable[str], doing: str) -> None:
    """Nothing is released, worked or disconnected under a live movement."""
    wanted = set(gear)
    for movement in state.all(Kind.MOVEMENT):
        layout = edition.layouts.get(movement["route"])
        if layout is None or wanted.intersection(layout.gear):
            raise Refused(
                f"{movement}. {doing} only when it has passed, or its authority is taken back.",
                movement,
            )


def is_free(context: StepContext) -> bool:
    """Whether the route is signalled and sound, with nothing remembered against it."""
    try:
        check_route(context)
    except Refused:
        return False
    return context.layout.route.signalled and not failures.affected(
        context.edition, context.state, context.layout
    )
