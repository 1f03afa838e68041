"""What must have been confirmed for a train before it is authorised, whatever the flow says.

Each function yields what is missing, so an empty answer is the only pass.
"""

from collections.abc import Iterator

from assistant.engine.checklist.context import StepContext
from assistant.engine.items import Fault, Kind
from assistant.engine.railway import clamping, conflicts, failures, gates, reception, ways
from assistant.engine.railway.layout import beside
from assistant.engine.railway.ways import Way
from assistant.engine.refusal import Refused, Unguarded
from procedures.models.form import Form
from procedures.models.station import Point, Signal

Missing = Iterator[str]

CONFIRMATIONS = frozenset(
    {
        *("only_train", "line_clear", "line_seen_clear", "clear_beyond", "train_stopped"),
        *("points_set", "keys_locked", "end_position", "end_clamped", "keys_held", "panel_proof"),
        *("point_indicated", "officer_at_points", "st_permission", "lever_back"),
        *("gate_closed", "gate_advised", "caution_order", "pn_given", "pn_received"),
        *("line_clear_obtained", "direction_established", "hand_signal", "pilot"),
        *("stop_on_line", "kept_at_on", "home_off", "outer_line_clear", "signals_off_ahead"),
        *("stop_short", "restart_memo", "starter_free"),
    }
)
"""The facts that are judged here. They hold for one train, and can lapse before it moves."""

BEARING = frozenset({"method", "booked", "passed_at_on"})
"""Facts that choose which of them are wanted."""


def judge(context: StepContext, way: str, forms: list[Form]) -> None:
    """Refuse unless the train may move this way, on those papers."""
    if way not in tuple(Way):
        raise Unguarded(f"No train is authorised by {way!r}. The ways are {', '.join(Way)}.")
    if context.stamp.stated:
        raise Refused("Work entered late never authorises a train.")
    if way == Way.SHUNTING:
        conflicts.check_within_station(context)
        missing = list(_for_shunting(context))
    elif context.name("route"):
        conflicts.check_route(context, obstructed=way == Way.OBSTRUCTED)
        if context.layout.last_stop and way != Way.SIGNAL and ways.needs_ticket(context):
            conflicts.check_section(context, context.layout.last_stop, enters=True)
        missing = list(_for_route(context, Way(way), forms))
    else:
        if context.signal.kind in ("last-stop", "intermediate-block"):
            conflicts.check_section(context, context.signal, enters=True)
        missing = list(_for_signal_alone(context, context.signal, way))
    if missing:
        raise Unguarded(f"No authority. Not confirmed for this train: {'; '.join(missing)}.")


def _unless_yes(context: StepContext, fact: str, subject: str, what: str) -> Missing:
    if context.answered(fact, subject) != "yes":
        yield what


def _private_numbers(context: StepContext, subject: str) -> Missing:
    if not (context.answered("pn_given", subject) and context.answered("pn_received", subject)):
        yield f"Private Numbers exchanged for {subject}"


def _for_route(context: StepContext, way: Way, forms: list[Form]) -> Missing:
    layout = context.layout
    if not context.name("train"):
        yield "which train it is"
    if layout.route.signalled == (way is Way.NON_SIGNALLED):
        yield "a way that suits the route, signalled or not (GR 5.10, 5.11)"
    if layout.reception:
        yield from _other_trains(context)
    yield from _line(context, way)
    yield from _points(context, way)
    yield from _gates(context, way)
    if way is Way.SIGNAL:
        yield from _healthy_signal(context)
    else:
        yield from _past_signal_at_on(context, way)
    yield from _papers(context, way, forms)


def _other_trains(context: StepContext) -> Missing:
    other = context.answered("only_train", context.layout.name)
    if other != "yes" and not conflicts.allowed_together(
        context.station, context.layout.name, other
    ):
        yield "no other train signalled in (GR 3.47)"


def _line(context: StepContext, way: Way) -> Missing:
    layout = context.layout
    if way is Way.OBSTRUCTED:
        yield from _unless_yes(
            context, "line_clear", layout.name, "the way clear up to the obstruction"
        )
        yield from _unless_yes(
            context, "stop_short", "facing-points", "the stop at the facing points"
        )
        yield from _unless_yes(context, "stop_short", "obstruction", "Stop shown 45 m short of it")
    elif clamping.must_look(context):
        yield from _unless_yes(context, "line_seen_clear", layout.name, "the line seen to be clear")
    elif not clamping.panel_proved(context):
        yield from _unless_yes(context, "line_clear", layout.name, "the line clear (GR 3.38(1))")

    stopped = context.answered("train_stopped") == "yes"
    if way is Way.PRE_WARNED or (way is Way.SIGNAL and layout.reception and not stopped):
        if not reception.may_run_in(context):
            yield "an adequate distance, or the train stopped first (GR 3.40)"
        elif not (context.station.terminal or clamping.panel_proved(context)):
            yield from _unless_yes(
                context, "clear_beyond", layout.name, "the adequate distance clear"
            )
    elif way is not Way.SIGNAL and not stopped:
        yield "the train at a stand"

    leaves = layout.signal is layout.last_stop or (
        way is not Way.SIGNAL and ways.needs_ticket(context)
    )
    if layout.last_stop and leaves:
        yield from _unless_yes(context, "line_clear_obtained", "", "Line Clear obtained (GR 3.42)")


def _points(context: StepContext, way: Way) -> Missing:
    state, layout = context.state, context.layout
    clamped = clamping.ends_clamped(context)
    for end in clamping.ends_to_clamp(context, way):
        if end not in clamped or not state.item(Kind.CLAMP, end):
            yield f"end {end} seen in position, clamped and padlocked"
    if clamped:
        yield from _unless_yes(context, "keys_held", ", ".join(clamped), "the padlock keys held")
    if clamping.points_need_checking(context, way):
        yield from _unless_yes(context, "points_set", layout.name, "the points set (GR 3.38(1))")
        if clamping.key_locked_facing(context):
            yield from _unless_yes(context, "keys_locked", layout.name, "facing points key locked")
    for point in layout.points:
        gear, wanted = f"point {point.name}", layout.route.positions[point.name]
        if any(clamp["position"] != wanted for clamp in failures.clamps_on(state, point)):
            yield f"the clamps holding {gear} the other way released"
        if state.item(Kind.DISCONNECTION, gear):
            yield from _unless_yes(context, "st_permission", point.name, f"S&T's leave for {gear}")
        elif failures.is_worked_by_crank(state, point) and not _cranked_to(context, point, wanted):
            yield f"{gear} cranked to the stop, with its collar on (SR 3.38.7.3)"


def _cranked_to(context: StepContext, point: Point, wanted: str) -> bool:
    cranked = context.state.item(Kind.CRANKED, point.name)
    collar = context.state.item(Kind.CAP, f"point {point.name}")
    return bool(cranked and collar and cranked["position"] == wanted)


def _gates(context: StepContext, way: Way) -> Missing:
    for gate in context.layout.gates:
        if gates.has_dead_telephone(context, gate):
            if not context.answered("gate_advised", gate):
                yield f"written advice to {gate}"
        elif clamping.gate_needs_private_numbers(context, gate, way):
            yield from _private_numbers(context, f"gate {gate}")
        else:
            yield from _unless_yes(context, "gate_closed", gate, f"gate {gate} closed")
    yield from _caution_orders(context)


def _caution_orders(context: StepContext) -> Missing:
    for gate in gates.gates_under_caution(context):
        yield from _unless_yes(context, "caution_order", gate, f"the caution order for {gate}")


def _healthy_signal(context: StepContext) -> Missing:
    station, state, layout = context.station, context.state, context.layout
    if not ways.signal_may_be_tried(context):
        yield f"a signal fit to take off: {layout.signal.name} must stay at ON"
    for point in layout.points:
        if state.fault(f"point {point.name}") != Fault.WILL_NOT_SET:
            continue
        yield from _unless_yes(context, "point_indicated", point.name, f"point {point.name} proved")
        if not station.crank_handle[point.crank_handle].interlocked:
            yield from _unless_yes(context, "officer_at_points", point.name, "an ASM at the points")
            yield from _private_numbers(context, f"point {point.name}")
    yield from _way_of_running(context)


def _way_of_running(context: StepContext) -> Missing:
    if not reception.way_of_running_matters(context):
        return
    station, layout, booked = context.station, context.layout, context.facts.get("booked")
    if not booked:
        yield "whether the train stops or runs through"
    if booked == "through" and reception.is_slow_loop(context):
        if layout.line.kind != "loop":
            yield from _unless_yes(context, "stop_on_line", "", "the stop on the goods loop")
        if station.interlocking == "non-interlocked":
            yield from _unless_yes(context, "train_stopped", "", "the stop outside (SR 3.38.3)")
    if booked == "out-of-course" and station.signalling == "two-aspect":
        if reception.signals_to_keep_on(context):
            yield from _unless_yes(context, "kept_at_on", "", "signals kept at ON (GR 3.48)")
        else:
            yield from _unless_yes(context, "train_stopped", "", "the stop outside (GR 3.48)")


def _past_signal_at_on(context: StepContext, way: Way) -> Missing:
    state, layout = context.state, context.layout
    method = context.facts.get("method") if way is Way.OBSTRUCTED else way
    if method == Way.CALLING_ON and not ways.may_call_on(context):
        yield "a calling-on signal fit to use"
    if method == Way.TELEPHONE and not ways.may_telephone(context):
        yield "a signal post telephone"
    if way in (Way.PRE_WARNED, Way.OBSTRUCTED) and not layout.reception:
        yield "an arriving train"
    disconnected = any(state.item(Kind.DISCONNECTION, f"point {p.name}") for p in layout.points)
    obstructed_on_paper = way is Way.OBSTRUCTED and method == Way.WRITTEN
    piloted = disconnected or obstructed_on_paper or way is Way.NON_SIGNALLED
    if piloted and not context.answered("pilot"):
        yield "a person to pilot the train"
    if way is Way.PRE_WARNED:
        yield from _way_of_running(context)
    if way is Way.RESTART:
        yield from _unless_yes(context, "restart_memo", "", "the memo signed by the Guard")
        if ways.hand_signalled(context):
            yield from _unless_yes(context, "hand_signal", "foot", "the Proceed hand signal")
    if way in (Way.WRITTEN, Way.TELEPHONE, Way.PRE_WARNED):
        yield from _hand_signals(context)
        advised = ways.advised_signal(context)
        wanted = way is Way.PRE_WARNED or ways.rear_must_be_advised(context, advised)
        if wanted and not state.item(Kind.REAR_ADVISED, advised.name):
            yield "the station in rear advised (GR 3.69(1))"
        on_levers = context.station.operation == "lever-frame" and not ways.own_signal_is_off(
            context
        )
        if on_levers or context.facts.get("signal_cleared") == "no":
            yield from _unless_yes(context, "lever_back", "", "the signal's lever or knob put back")


def _hand_signals(context: StepContext) -> Missing:
    signals = ways.hand_signalled(context)
    posts = [signal.name for signal in signals]
    place = "foot-and-points" if ways.hand_signal_at_points(context) else "foot"
    if place != "foot":
        posts.append(f"points of {context.layout.signal.name}")
    for post in posts:
        if not context.state.item(Kind.POSTED, post):
            yield f"a person posted at {post} (GR 3.68(1)(b))"
    if signals:
        yield from _unless_yes(context, "hand_signal", place, "the Proceed hand signal")


def _papers(context: StepContext, way: Way, forms: list[Form]) -> Missing:
    authorities = [form for form in forms if form.ways]
    in_writing = way in (Way.WRITTEN, Way.RESTART, Way.NON_SIGNALLED) or (
        way is Way.OBSTRUCTED and context.facts.get("method") == Way.WRITTEN
    )
    if in_writing and not authorities:
        yield "a written authority to hand over"
    ticket = in_writing and ways.needs_ticket(context)
    if ticket != any(form.ticket for form in authorities):
        yield "the right paper: a line clear ticket for the Last Stop signal, and only for it"
    if (ticket or (way is Way.NON_SIGNALLED and context.layout.departure)) and not context.answered(
        "pn_received", "Line Clear"
    ):
        yield "the Private Number for Line Clear"


def _for_shunting(context: StepContext) -> Missing:
    signal = context.layout.signal
    if signal.kind != "starter" or not beside(context.station, signal, "last-stop"):
        yield "a Starter with an Advanced Starter ahead (GR 3.46)"
    if not clamping.may_shunt_on_starter(context):
        yield f"a signal fit to take off: {signal.name} must stay at ON"
    yield from _unless_yes(context, "starter_free", "", "the way set and clear (GR 3.46)")


def _for_signal_alone(context: StepContext, signal: Signal, way: str) -> Missing:
    """Signals that set no route of their own (GR 3.41 to 3.44)."""
    station = context.station
    if failures.bars_signal(station, context.state, signal):
        yield f"a signal fit to take off: {signal.name} must stay at ON"
    match way, signal.kind:
        case Way.SIGNAL, "outer":
            yield from _unless_yes(context, "home_off", "", "the Home off first (SR 3.41)")
            stopped = station.terminal or context.answered("train_stopped") == "yes"
            extent = "to-points" if stopped else "to-run-in"
            yield from _unless_yes(context, "outer_line_clear", extent, "the line clear (GR 3.41)")
        case Way.SIGNAL, "last-stop" | "intermediate-block":
            yield from _unless_yes(context, "line_clear_obtained", "", "Line Clear (GR 3.42)")
            if signal.kind != "last-stop" and station.section[signal.section].track == "single":
                yield from _unless_yes(context, "direction_established", "", "direction of traffic")
        case Way.SIGNAL, "warner":
            if context.facts.get("booked") != "through":
                yield "a train that runs through (GR 3.43)"
            yield from _unless_yes(context, "signals_off_ahead", "", "the Stop signals off")
        case Way.SIGNAL, "gate" | "distant":
            pass
        case _:
            yield f"a route from the station file for {signal.name}"
    yield from _caution_orders(context)
    for gate in signal.gates:
        yield from _unless_yes(context, "gate_closed", gate, f"gate {gate} closed (GR 3.44)")
