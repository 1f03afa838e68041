"""What each way of authority asks for by itself: a fit signal, people, and the right paper."""

from assistant.engine.railway import clamping, failed_approach, reception, signals
from assistant.engine.railway.movements import Movement, Paper, Way
from assistant.engine.railway.observations import Check
from assistant.engine.railway.record import Railway
from assistant.engine.railway.verdict import Act, Bar, Bars, Need, Needs, unless_seen

_WITH_NO_ROUTE = ("outer", "last-stop", "intermediate-block", "warner", "distant", "gate")
_PAST_A_DEFECTIVE_SIGNAL = (Way.WRITTEN, Way.TELEPHONE, Way.PRE_WARNED, Way.LINE_CLEAR)


def bars(railway: Railway, movement: Movement) -> Bars:
    """These close one way of authority, and may leave another open."""
    path, way = movement.path, movement.way
    signal, method = path.signal, movement.method if way is Way.OBSTRUCTED else way
    if not movement.is_in_the_yard:
        return
    if not path.name and way is not Way.FROM_SECTION:
        if way is not Way.SIGNAL or signal.kind not in _WITH_NO_ROUTE:
            yield Bar(f"Signal {signal.name} needs a route from the station file", "GR 3.38(1)")
    elif way is not Way.LINE_CLEAR and path.route.signalled == (way is Way.NON_SIGNALLED):
        yield Bar("The way must suit the route, signalled or not", "GR 5.10")
    if way is Way.SHUNTING and (signal.kind != "starter" or signal is path.last_stop):
        yield Bar("Only a Starter with an Advanced Starter ahead is for shunting", "GR 3.46")
    if (way is Way.SIGNAL and not signals.may_be_tried(railway, movement)) or (
        way is Way.SHUNTING and not clamping.may_shunt_on_starter(railway, movement)
    ):
        yield Bar(f"Signal {signal.name} must stay at ON", "GR 3.68(1)(a)")
    if signal.kind == "warner" and (
        movement.booked != "through" or movement.seen.yes(Check.FIRST_TRAIN)
    ):
        yield Bar("The Warner is only for a train that runs through on signals", "GR 3.43")
    if method == Way.CALLING_ON and not signals.may_call_on(railway, movement):
        yield Bar("No calling-on signal is fit to use", "GR 3.45")
    yield from _calling_on_route(railway, movement)
    if method == Way.TELEPHONE and not signals.may_telephone(railway, movement):
        yield Bar("No signal post telephone serves for this", "GR 3.69(3)(d)")
    if way in (Way.PRE_WARNED, Way.OBSTRUCTED) and not path.reception:
        yield Bar("That way is only for an arriving train", "GR 3.69(3)")
    if way is Way.PRE_WARNED and not may_pre_warn(railway, movement):
        yield Bar("This train must stop at the signal first", "GR 3.69(3)(a)")


def _calling_on_route(railway: Railway, movement: Movement) -> Bars:
    """A calling-on route has no overlap, so it never stands in for the main route to its line."""
    path, yard = movement.path, railway.yard
    is_offered = movement.gives_line_clear and not movement.entry
    if path.route.calling_on and is_offered and signals.stuck_on_approach(railway, path.neighbour):
        yield Bar("Towards a signal stuck at OFF, secure one of its main routes", "SR 3.69.4")
    if movement.is_called_on:
        if (own := yard.calling_on.get(path.name)) and own != path.name:
            yield Bar(f"A train is called on by route {own}", "GR 3.45")
    elif movement.way is not Way.OBSTRUCTED and (main := yard.main_route(path)):
        yield Bar(f"Route {path.name} is for the calling-on signal. Use {main}", "GR 3.38(1)")


def may_pre_warn(railway: Railway, movement: Movement) -> bool:
    """Every condition for the signal must hold before Line Clear, with the train far off."""
    is_given = movement.entry and movement.way is Way.PRE_WARNED
    return (
        movement.path.reception
        and reception.may_run_in(railway, movement)
        and not signals.unconfirmed_gates(movement)
        and not is_piloted(railway, movement)
        and not failed_approach.whole_way_needed(railway, movement.path)
        and (is_given or not railway.line_clear_of(movement))
    )


def is_piloted(railway: Railway, movement: Movement) -> bool:
    way = movement.way
    return (
        way is Way.NON_SIGNALLED
        or (way is Way.OBSTRUCTED and movement.method == Way.WRITTEN)
        or any(railway.is_disconnected(point) for point in movement.path.points)
    )


def needs(railway: Railway, movement: Movement) -> Needs:
    path, way = movement.path, movement.way
    if path.name and way is not Way.SHUNTING and not movement.train.label:
        yield Need(Act.TRAIN_NAMED, "", "which train it is", "GR 3.38(1)")
    if path.route.overlaps:
        yield Need(Act.OVERLAP_CHOSEN, path.name, "which overlap is set", "GR 3.40(3)")
    if way is Way.SIGNAL:
        yield from _for_a_signal_alone(railway, movement)
    elif way is Way.FROM_SECTION:
        words = "the train at a stand"
        yield from unless_seen(movement, Check.TRAIN_STOPPED, "", words, "SR 6.06.1")
    elif way is not Way.SHUNTING and path.name:
        yield from _past_a_signal_at_on(railway, movement)
    yield from _papers(railway, movement)


def _for_a_signal_alone(railway: Railway, movement: Movement) -> Needs:
    kind = movement.path.signal.kind
    if kind == "outer":
        yield from unless_seen(movement, Check.HOME_OFF, "", "the Home OFF first", "SR 3.41")
        stopped = railway.station.terminal or movement.seen.yes(Check.TRAIN_STOPPED)
        # The Home is off, so to stop the train first is no cure for a line that is not clear.
        is_fouled = movement.seen.value(Check.OUTER_LINE_CLEAR, "to-run-in") == "no"
        extent = "to-points" if stopped and not is_fouled else "to-run-in"
        yield from unless_seen(
            movement, Check.OUTER_LINE_CLEAR, extent, "the line clear", "GR 3.41"
        )
    elif kind == "warner":
        words = "the Stop signals OFF"
        yield from unless_seen(movement, Check.SIGNALS_OFF_AHEAD, "", words, "GR 3.43")


def _past_a_signal_at_on(railway: Railway, movement: Movement) -> Needs:
    way, seen = movement.way, movement.seen
    if way is not Way.LINE_CLEAR and is_piloted(railway, movement) and not seen.value(Check.PILOT):
        yield Need(Check.PILOT, "", "a person to pilot the train", "GR 5.09(2)")
    if way is Way.RESTART:
        words = "the memo signed by the Guard"
        yield from unless_seen(movement, Check.RESTART_MEMO, "", words, "SR 3.69.7")
        if signals.hand_signalled(railway, movement):
            words = "the Proceed hand signal"
            yield from unless_seen(movement, Check.HAND_SIGNAL, "foot", words, "SR 3.69.7")
    if way not in _PAST_A_DEFECTIVE_SIGNAL or not movement.path.route.signalled:
        return
    if way is not Way.LINE_CLEAR:
        yield from _hand_signals(railway, movement)
    advised = signals.advised_signal(movement)
    wanted = way is Way.PRE_WARNED or signals.rear_must_be_advised(railway, advised)
    if wanted and advised.name not in railway.rear_advised:
        yield Need(Act.REAR_TOLD, advised.name, "the station in rear advised", "GR 3.69(1)")
    on_levers = railway.station.operation == "lever-frame" and not movement.signal_off
    if on_levers or seen.latest(Check.SIGNAL_CLEARED) == "no":
        words = "the signal's lever or knob put back"
        yield from unless_seen(movement, Check.LEVER_BACK, "", words, "GR 3.68(1)(a)")


def _hand_signals(railway: Railway, movement: Movement) -> Needs:
    at_the_foot = [signal.name for signal in signals.hand_signalled(railway, movement)]
    at_points = signals.hand_signal_at_points(railway, movement)
    for post in (*at_the_foot, *[f"points of {movement.path.signal.name}"] * at_points):
        if post not in railway.posts:
            yield Need(Act.PERSON_POSTED, post, f"a person posted at {post}", "GR 3.68(1)(b)")
    if at_the_foot:
        place, words = "foot-and-points" if at_points else "foot", "the Proceed hand signal"
        yield from unless_seen(movement, Check.HAND_SIGNAL, place, words, "GR 3.69(3)")


def is_in_writing(movement: Movement) -> bool:
    way = movement.method if movement.way is Way.OBSTRUCTED else movement.way
    return way in (Way.WRITTEN, Way.RESTART, Way.NON_SIGNALLED, Way.FROM_SECTION)


def right_papers(railway: Railway, movement: Movement) -> frozenset[Paper]:
    """A line clear ticket passes the Last Stop signal, and nothing else does (SR 3.70.1)."""
    if not is_in_writing(movement):
        return frozenset()
    return frozenset({Paper.TICKET if signals.needs_ticket(railway, movement) else Paper.AUTHORITY})


def _papers(railway: Railway, movement: Movement) -> Needs:
    right = right_papers(railway, movement)
    if right and not movement.papers:
        yield Need(Act.RIGHT_PAPER, "", "a written authority to hand over", "SR 3.69.3")
    elif (Paper.TICKET in right) != (Paper.TICKET in movement.papers):
        words = "the right paper: a line clear ticket for the Last Stop signal, and only for it"
        yield Need(Act.RIGHT_PAPER, "", words, "SR 3.70.1")
