"""What bars a movement inside the station: a restriction on its path, or another movement."""

from assistant.engine.railway import lineless, reception, things
from assistant.engine.railway.layout import RouteLayout, line_title
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.observations import Check
from assistant.engine.railway.record import Railway
from assistant.engine.railway.restrictions import Fault, Restriction
from assistant.engine.railway.things import Sort
from assistant.engine.railway.verdict import Bar, Bars, Need, Needs, unless_seen
from procedures.models.station import Simultaneous, Station

_WAIT = "Wait until it is complete, or cancel it"


def bars(railway: Railway, movement: Movement) -> Bars:
    if movement.path.sends_on and (hold := railway.held_trains.get(movement.train)):
        yield Bar("It may be received, but not sent on until Control releases it", "BWM 2.4", hold)
    if not movement.is_in_the_yard:
        return
    for restriction in railway.restrictions:
        if found := _restricts(railway, restriction, movement):
            yield Bar(*found, restriction.entry)
    for entry in railway.off_the_chart:
        yield Bar(
            f"Its route is not in this checklist's station file. {_WAIT}", "GR 3.38(1)", entry
        )
    for other in railway.others(movement):
        if other.is_in_the_yard and (found := conflict(railway.station, movement, other)):
            yield Bar(f"{found[0]}. {_WAIT}", found[1], other.entry)
        elif other.is_to_stop and other.train == movement.train:
            yield Bar("Nothing more is given to it until that is done", "GR 3.38(1)", other.entry)


def _restricts(
    railway: Railway, restriction: Restriction, movement: Movement
) -> tuple[str, str] | None:
    thing, fault, path = restriction.thing, restriction.fault, movement.path
    if fault is Fault.OVERRUN:
        is_itself = restriction.train == movement.train
        if movement.way is Way.RESTART or (is_itself and movement.way is Way.FROM_SECTION):
            return None
        if fouls(railway, thing.name, path):
            return "Nothing may move over that part of the yard", "SR 3.69.7"
        if is_itself:
            return "It goes on only by the steps for a signal passed at ON", "SR 3.70.2"
    elif fault in (Fault.DAMAGED, Fault.OBSTRUCTED) and thing in path.gear:
        rule = "Appendix II" if thing.sort is Sort.CROSSING else "GR 3.77"
        return "No train may pass over it", rule
    elif thing.sort is Sort.LINE and _uses_line(railway, path, thing.name):
        if fault in (Fault.TRAFFIC_BLOCK, Fault.UNSAFE):
            return "No train may use that line", "GR 3.38(1)"
        may_close_up = movement.is_shunt or movement.way is Way.OBSTRUCTED
        is_itself = movement.way is Way.RESTART and restriction.train == movement.train
        if (
            movement.way is Way.RESTART
            and fault is Fault.OCCUPIED
            and path.reception
            and not is_itself
        ):
            return "Choose another line. A restart onto an obstructed one is NOT COVERED", "GR 5.09"
        if not movement.leaves and (fault is Fault.POWER_BLOCK or not (may_close_up or is_itself)):
            return "Choose another line", "GR 3.38(1)"
    elif thing.sort is Sort.LINE and restriction.train == movement.train and _is_to_start(movement):
        return f"So it cannot start from {line_title(path.line.name)}", "GR 3.38(1)"
    return None


def _uses_line(railway: Railway, path: RouteLayout, line: str) -> bool:
    if path.has_line:
        return path.line.name == line
    return lineless.runs_on(path, railway.yard.on_line.get(line, ()))


def fouls(railway: Railway, signal: str, path: RouteLayout) -> bool:
    """Whether a train that passes the signal unbidden may be in the way, on any route beyond it."""
    yard = railway.yard
    return things.signal(signal) in path.gear or any(
        beyond.route.points.keys() & (path.route.points | path.route.overlap).keys()
        or beyond.last_stop is path.signal
        or lineless.meeting(beyond, path)
        or (
            beyond.line is path.line
            and (beyond.reception or beyond.signal.name == signal)
            and path.has_line
        )
        for beyond in map(yard.layouts.__getitem__, yard.routes_past.get(signal, ()))
    )


def overruns_to_see(railway: Railway, movement: Movement) -> list[str]:
    """The signals beyond which other trains stand. Of two such trains, one must move first."""
    if movement.way is not Way.RESTART:
        return []
    return [
        each.thing.name
        for each in railway.restrictions
        if each.fault is Fault.OVERRUN and each.train != movement.train
    ]


def leaves_a_dead_line(railway: Railway, movement: Movement) -> bool:
    """A power block bars electric stock alone from leaving the line (SR 17.04.12)."""
    path = movement.path
    dead = railway.on(things.line(path.line.name), Fault.POWER_BLOCK)
    return bool(path.name and dead) and movement.leaves


def allowed_together(station: Station, one: str, other: str) -> Simultaneous | None:
    return next((pair for pair in station.simultaneous if {*pair.routes} == {one, other}), None)


def conflict(station: Station, one: Movement, other: Movement) -> tuple[str, str] | None:
    """Why two movements cannot both be live, and the rule. Their order makes no difference."""
    ours, theirs = one.path, other.path
    if one.train == other.train and Way.LINE_CLEAR in (one.way, other.way):
        return None
    if ours.signal is theirs.signal:
        return f"It has signal {ours.signal.name}", "GR 3.47"
    for point, wanted in ours.route.positions.items():
        if theirs.route.positions.get(point, wanted) != wanted:
            return f"It needs point {point}", "GR 3.38(1)"
    if one.train == other.train:
        return _one_train(one, other)
    if ours.has_line and ours.line is theirs.line and not (one.leaves and other.leaves):
        return "It uses the same line", "GR 3.38(1)"
    if allowed_together(station, ours.name, theirs.name):
        return None
    if shared := _shared_track(ours, theirs):
        return f"It needs {shared}", "GR 3.38(1)"
    if meeting := lineless.meeting(ours, theirs):
        return meeting, "GR 3.38(1)"
    if ours.reception and theirs.reception:
        return "The working rules do not allow the two receptions together", "GR 3.47"
    return None


def _is_to_start(movement: Movement) -> bool:
    return movement.path.has_line and movement.leaves and not movement.entry


def _shared_track(ours: RouteLayout, theirs: RouteLayout) -> str:
    """The two ends of a point that lies Normal are on separate tracks."""
    on_theirs = theirs.route.points | theirs.route.overlap
    for point in ours.points:
        on_both = point.name in on_theirs and point.name in ours.route.points | ours.route.overlap
        if on_both and (on_theirs[point.name] == "R" or len(point.ends) == 1):
            return f"point {point.name}"
    return next((f"signal {each.name}" for each in ours.signals if each in theirs.signals), "")


def _one_train(one: Movement, other: Movement) -> tuple[str, str] | None:
    """A train may hold two movements only if the one leads straight on to the other."""
    first, second = (one, other) if other.path.outbound else (other, one)
    before, after = first.path, second.path
    if one.is_shunt or other.is_shunt or before.signal.direction != after.signal.direction:
        follows = False
    elif {before.signal.kind, after.signal.kind} & {"warner", "distant"}:
        arrival = one if one.path.reception else other
        stops = arrival.path.line.kind != "main" or arrival.booked not in ("", "through")
        if arrival.path.reception and stops and "warner" in (before.signal.kind, after.signal.kind):
            return "A Warner is OFF only for a train that runs through the main line", "GR 3.43"
        return None  # It only repeats the Stop signals.
    elif before.inbound and after.outbound:
        follows = not (before.has_line and after.has_line) or before.line is after.line
    elif before.has_line and after.has_line:
        follows = {before.signal.kind, after.signal.kind} == {"home", "routing"}
    else:
        kinds = (before.signal.kind, after.signal.kind)
        follows = before.neighbour == after.neighbour or "gate" in kinds
    if not follows:
        return "This would be a second, different authority for that train", "GR 3.47"
    if before.reception and after.has_line and after.departure:
        if rule := reception.rule_against_running_through(first):
            return "The train must come to a stand on its line before it is sent on", rule
        if second.way is not Way.SIGNAL:
            return "The train must be in, and at a stand, to be given its paper", "GR 3.70(3)"
    return None


def other_receptions(railway: Railway, movement: Movement) -> list[Movement]:
    return [
        other
        for other in railway.others(movement)
        if other.path.reception and other.train != movement.train
    ]


def alongside(railway: Railway, movement: Movement) -> list[Simultaneous]:
    """The working rules' pairs with the reception that the SM named, or one that is on record."""
    own = movement.path.name
    named = movement.seen.value(Check.ONLY_TRAIN, own)
    routes = dict.fromkeys([named, *(m.path.name for m in other_receptions(railway, movement))])
    pairs = (allowed_together(railway.station, own, other) for other in routes)
    return [pair for pair in pairs if pair]


def needs(railway: Railway, movement: Movement) -> Needs:
    name = movement.path.name
    for signal in overruns_to_see(railway, movement):
        words = f"the train beyond signal {signal} seen clear of the route"
        yield from unless_seen(movement, Check.OVERRUN_SEEN_CLEAR, signal, words, "SR 3.69.7")
    if leaves_a_dead_line(railway, movement):
        words = "no electric stock working in the train"
        yield from unless_seen(movement, Check.NOT_ELECTRIC, "", words, "SR 17.04.12")
    if not movement.path.reception:
        return
    other = movement.seen.value(Check.ONLY_TRAIN, name)
    if other != "yes" and not allowed_together(railway.station, name, other):
        yield Need(Check.ONLY_TRAIN, name, "no other train signalled in", "GR 3.47")
    if any(pair.precautions or not pair.isolated for pair in alongside(railway, movement)):
        words = "the working rules' precautions for two receptions"
        yield from unless_seen(movement, Check.PRECAUTIONS_TAKEN, name, words, "GR 3.47.1")
