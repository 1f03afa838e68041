"""How far the line must be clear, and whether a train stops first, stops here or runs through."""

from assistant.engine.railway import clamping, gates, signals, things
from assistant.engine.railway.layout import RouteLayout, beside
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.observations import Check
from assistant.engine.railway.record import Railway
from assistant.engine.railway.restrictions import Fault
from assistant.engine.railway.verdict import Act, Need, Needs, unless_seen
from procedures.models.station import Signal

BOARD_ORDER = "Board order on reconnection"


def workable(railway: Railway, path: RouteLayout) -> RouteLayout:
    """A train that stops first needs no overlap (GR 3.40(2)), so what is unusable there goes."""
    if not (path.reception and railway.restrictions):
        return path
    route = path.route
    unusable = tuple(
        name
        for name in route.overlap
        if name not in route.points
        and name not in route.isolation
        and (
            Fault.DAMAGED in railway.faults(things.point(name))
            or Fault.OBSTRUCTED in railway.faults(things.point_track(name))
        )
    )
    return path.without(unusable) if unusable else path


def tracks_failed(railway: Railway, path: RouteLayout) -> bool:
    return bool(railway.failed((*path.tracks, things.PANEL)))


def shows_occupied(movement: Movement) -> bool:
    seen = movement.seen
    return (
        seen.value(Check.PANEL_PROOF, "track-clear") == "no"
        or seen.value(Check.LINE_CLEAR, movement.path.name) == "shows-occupied"
    )


def must_look(railway: Railway, movement: Movement) -> bool:
    """Whether the line has to be seen on the ground. Clamps do not cure an occupied track."""
    path = movement.path
    unproved = path.reception and not path.line.track_circuited
    return unproved or tracks_failed(railway, path) or shows_occupied(movement)


def stuck_starters(railway: Railway, path: RouteLayout) -> list[Signal]:
    if not (path.reception and railway.restrictions):
        return []
    return [each for each in railway.yard.starters_ahead(path) if signals.is_stuck(railway, each)]


def is_told_at_a_stand(railway: Railway, movement: Movement) -> bool:
    """Whether the loco pilot hears of a stuck Starter only outside the station (SR 3.70.3)."""
    return any(
        movement.seen.value(Check.STARTER_WARNING, starter.name) == "told"
        for starter in stuck_starters(railway, movement.path)
    )


def may_run_in(railway: Railway, movement: Movement) -> bool:
    """Whether the train may be admitted without a stop outside the Home (GR 3.40(1))."""
    station, path = railway.station, movement.path
    has_room = station.terminal or station.has_adequate_distance(path.route)
    stops = path.short_of or path.route.calling_on or is_told_at_a_stand(railway, movement)
    # Only a train that stands outside is known to be past an obstruction in the section.
    crossings = map(things.crossing, gates.in_section(railway, path.neighbour))
    return has_room and not (stops or (railway.restrictions and railway.failed(crossings)))


def way_of_running_matters(railway: Railway, path: RouteLayout) -> bool:
    """Whether a rule turns on the train's running through (SR 3.38.3, GR 3.48)."""
    station = railway.station
    special = path.line.kind != "main" or station.signalling == "two-aspect"
    return path.reception and special and not station.terminal


def is_slow_loop(path: RouteLayout) -> bool:
    """Without a sanctioned speed, a loop's turnout counts as 1 in 8.5 (SR 3.38.3)."""
    return path.line.kind != "main" and path.line.turnout_speed is None


def is_slow_goods_loop(path: RouteLayout) -> bool:
    return bool(path.name) and is_slow_loop(path) and path.line.kind != "loop"


def rule_against_running_through(movement: Movement) -> str:
    """Why an arriving train must stand on its line before its departure signal comes off."""
    path = movement.path
    if path.short_of:
        return "GR 3.40(2)"
    if movement.way is Way.OBSTRUCTED:
        return "GR 5.09"
    if is_slow_goods_loop(path):
        return "SR 3.38.3.2"
    unsignalled = movement.way is not Way.SIGNAL and not movement.signal_off
    return "SR 3.38.3.1" if unsignalled and path.line.kind != "main" else ""


def rule_to_start_from_a_stand(railway: Railway, path: RouteLayout) -> str:
    """Why the Starter stays at ON until the train stands, however the train came in."""
    if not path.departure:
        return ""
    if is_slow_goods_loop(path):
        return "SR 3.38.3.2"
    # It has a paper to collect, and only the Starter is sure to stop it for that.
    if signals.needs_paper_too(railway, path):
        return "GR 3.70(3)"
    return "GR 5.12" if path.signal.common else ""


def signals_to_keep_on(railway: Railway, path: RouteLayout) -> list[Signal]:
    """The working Warner and the Starter that stop a train out of course (GR 3.48)."""
    both = (*beside(railway.station, path.signal, "warner"), *railway.yard.starters_ahead(path))
    return [
        signal
        for signal in both
        if not signals.is_stuck(railway, signal)
        and not (signal.kind == "warner" and signals.fault_of(railway, signal))
    ]


def reconnected(railway: Railway, movement: Movement) -> str:
    """What was reconnected, if this may be the first main line train that way since."""
    path = movement.path
    on_main = path.line.kind == "main" or path.signal.kind == "warner"
    if not on_main or movement.is_shunt or movement.way is not Way.SIGNAL:
        return ""
    return railway.first_trains.get(path.signal.direction, "")


def needs(railway: Railway, movement: Movement) -> Needs:
    path, way = movement.path, movement.way
    yield from _first_train(railway, movement)
    if not path.name:
        return
    if way is Way.SHUNTING:
        yield from unless_seen(movement, Check.STARTER_FREE, "", "the way set and clear", "GR 3.46")
        if not tracks_failed(railway, path):
            return
    yield from _line(railway, movement)
    if way not in (Way.SHUNTING, Way.LINE_CLEAR):
        yield from _approach(railway, movement)
    if way in (Way.SIGNAL, Way.PRE_WARNED) and way_of_running_matters(railway, path):
        yield from _way_of_running(railway, movement)
    for starter in stuck_starters(railway, path):
        if not movement.seen.value(Check.STARTER_WARNING, starter.name):
            words = f"the loco pilot warned of Starter {starter.name}"
            yield Need(Check.STARTER_WARNING, starter.name, words, "SR 3.70.3")
    if path.short_of:
        words = "the Starter kept at ON"
        yield from unless_seen(movement, Check.STARTER_KEPT_AT_ON, "", words, "GR 3.77(2)")


def _line(railway: Railway, movement: Movement) -> Needs:
    name = movement.path.name
    if movement.way is Way.OBSTRUCTED:
        for check, subject, words in (
            (Check.LINE_CLEAR, name, "the way clear up to the obstruction"),
            (Check.STOP_SHORT, "facing-points", "the stop at the facing points"),
            (Check.STOP_SHORT, "obstruction", "Stop shown 45 m short of it"),
        ):
            yield from unless_seen(movement, check, subject, words, "GR 5.09")
    elif must_look(railway, movement):
        words = "the line seen to be clear"
        yield from unless_seen(movement, Check.LINE_SEEN_CLEAR, name, words, "SR 3.40.2")
    elif not (
        clamping.panel_proved(railway, movement) or movement.seen.yes(Check.LINE_SEEN_CLEAR, name)
    ):
        yield from unless_seen(movement, Check.LINE_CLEAR, name, "the line clear", "GR 3.38(1)")


def _approach(railway: Railway, movement: Movement) -> Needs:
    path, way = movement.path, movement.way
    stop = Check.TRAIN_STOPPED
    if way is Way.SIGNAL and (rule := rule_to_start_from_a_stand(railway, path)):
        yield from unless_seen(movement, stop, "", "the train at a stand on its line", rule)
    elif way not in (Way.SIGNAL, Way.PRE_WARNED):
        yield from unless_seen(movement, stop, "", "the train at a stand", "GR 3.69(3)")
    elif path.reception and (way is Way.PRE_WARNED or not movement.seen.yes(stop)):
        if is_told_at_a_stand(railway, movement):
            yield Need(stop, "", "the train stopped, and told of the Starter", "SR 3.70.3")
        elif not may_run_in(railway, movement):
            yield Need(stop, "", "an adequate distance, or the train stopped first", "GR 3.40")
        elif not (railway.station.terminal or clamping.panel_proved(railway, movement)):
            words = "the adequate distance clear"
            yield from unless_seen(movement, Check.CLEAR_BEYOND, path.name, words, "GR 3.40(1)")


def _way_of_running(railway: Railway, movement: Movement) -> Needs:
    station, path, stop = railway.station, movement.path, Check.TRAIN_STOPPED
    if not movement.booked:
        yield Need(Act.BOOKING_KNOWN, "", "whether the train stops or runs through", "SR 3.38.3")
    if movement.booked == "through":
        if rule := rule_against_running_through(movement):
            yield from unless_seen(movement, Check.STOP_ON_LINE, "", "the stop on the loop", rule)
        if is_slow_loop(path) and station.interlocking == "non-interlocked":
            yield from unless_seen(movement, stop, "", "the stop outside", "SR 3.38.3")
    if movement.booked == "out-of-course" and station.signalling == "two-aspect":
        if signals_to_keep_on(railway, path):
            yield from unless_seen(movement, Check.KEPT_AT_ON, "", "signals kept at ON", "GR 3.48")
        else:
            yield from unless_seen(movement, stop, "", "the stop outside", "GR 3.48")


def _first_train(railway: Railway, movement: Movement) -> Needs:
    if not reconnected(railway, movement):
        return
    is_first = movement.seen.value(Check.FIRST_TRAIN)
    if not is_first:
        yield Need(Check.FIRST_TRAIN, "", "whether it is the first train since", BOARD_ORDER)
    elif is_first == "yes" and movement.path.reception:
        yield from unless_seen(movement, Check.NO_GREEN, "", "no green shown", BOARD_ORDER)
    elif is_first == "yes" and movement.path.departure:
        words = "the train on the berthing track"
        yield from unless_seen(movement, Check.ON_BERTHING_TRACK, "", words, BOARD_ORDER)
