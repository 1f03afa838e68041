"""What a block section bars, and what it asks before Line Clear is given or used (GR 8.01-8.09).

Ordinary trains are not recorded, so a section with nothing on record is asked about.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from assistant.engine.railway import failed_approach, gates, signals, things
from assistant.engine.railway.layout import OUTERMOST, RouteLayout
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.observations import LINE_CLEAR, Check
from assistant.engine.railway.record import Railway
from assistant.engine.railway.restrictions import Fault
from assistant.engine.railway.trains import Train
from assistant.engine.railway.verdict import Act, Bar, Bars, Need, Needs, unless_seen
from procedures.models.station import APPROACH_SIGNALS, Signal


class Claim(NamedTuple):
    """A train that is in a section, or has leave to move towards it or out of it."""

    entry: str
    train: Train | None
    inbound: bool
    is_shunt: bool = False
    has_left: bool = False
    draws_up: bool = False


def sections_of(railway: Railway, path: RouteLayout) -> list[str]:
    """A shunt signal names no section, so it is taken to lead towards each on that side."""
    if path.signal.kind == "shunt":
        station, direction = railway.station, path.signal.direction
        return [name for name in station.section if station.outward(name) == direction]
    is_in_one = path.inbound or path.outbound or path.signal.kind == "gate"
    return [path.neighbour] if is_in_one else []


def _is_inbound(railway: Railway, path: RouteLayout) -> bool:
    """A gate signal stands out in the section, and may face either way."""
    if path.signal.kind == "gate":
        return path.signal.direction != railway.station.outward(path.neighbour)
    return path.inbound


def _claims(railway: Railway, movement: Movement, neighbour: str) -> Iterator[Claim]:
    for other in railway.others(movement):
        signal = other.path.signal
        if signal.kind == "warner":  # Its train comes from one side, and runs through to the other.
            inbound = signal.direction != railway.station.outward(neighbour)
            if not inbound or signal.section == neighbour:
                yield Claim(other.entry, other.train, inbound)
        elif neighbour in sections_of(railway, other.path):
            inbound = _is_inbound(railway, other.path)
            has_left = other.in_section and not inbound
            waits = _draws_up(railway, other)
            yield Claim(other.entry, other.train, inbound, other.is_shunt, has_left, waits)
    for each in railway.restrictions:
        passed = railway.station.signal.get(each.thing.name)
        if not (each.fault is Fault.OVERRUN and passed and passed.section == neighbour):
            continue
        if _overrun_counts(railway, movement, passed):
            yield Claim(each.entry, each.train, passed.kind in APPROACH_SIGNALS)


def _overrun_counts(railway: Railway, movement: Movement, passed: Signal) -> bool:
    """Of two trains beyond their signals one must move first, with the other seen clear."""
    leaving = movement.path.outbound
    if passed.kind in APPROACH_SIGNALS:
        return leaving or movement.way is not Way.RESTART
    is_short_of_the_section = railway.yard.past(passed).last_stop is not passed
    return not (is_short_of_the_section if leaving else movement.way is Way.RESTART)


def uses_line_clear(railway: Railway, movement: Movement) -> bool:
    """Whether this very permission takes the train into the section."""
    path = movement.path
    if not path.outbound or movement.is_shunt:
        return False
    if movement.way is Way.SIGNAL:
        return not path.departure or path.signal is path.last_stop
    return not path.name or signals.needs_ticket(railway, movement)


def faced_without_line_clear(railway: Railway, movement: Movement) -> list[str]:
    """The single lines that it moves towards, with no Line Clear to show that none is coming."""
    path, sections = movement.path, railway.station.section
    if not path.name or path.inbound or movement.way is Way.LINE_CLEAR:
        return []
    single = [name for name in sections_of(railway, path) if sections[name].track == "single"]
    has_it = single and (uses_line_clear(railway, movement) or railway.line_clear_of(movement))
    return [] if has_it and not movement.is_shunt else single


def bars(railway: Railway, movement: Movement) -> Bars:
    for neighbour in sections_of(railway, movement.path):
        if movement.gives_line_clear or (movement.path.outbound and not movement.is_shunt):
            yield from _restrictions(railway, movement, neighbour)
        single = railway.station.section[neighbour].track == "single"
        for claim in _claims(railway, movement, neighbour):
            if found := _against(railway, movement, claim, single):
                yield Bar(*found, claim.entry)
    for other in railway.others(movement) if movement.path.inbound and not movement.entry else ():
        elsewhere = other.path.inbound and other.path.neighbour != movement.path.neighbour
        if elsewhere and other.train == movement.train:
            yield Bar("That train cannot come from two sides", "GR 8.01", other.entry)
    yield from failed_approach.bars(railway, movement)


def _restrictions(railway: Railway, movement: Movement, neighbour: str) -> Bars:
    in_station = _gates_met(railway, neighbour, outbound=movement.path.outbound)
    for gate in (*gates.in_section(railway, neighbour), *in_station):
        for each in railway.on(things.crossing(gate), Fault.OBSTRUCTED):
            yield Bar("No train may pass over it", "Appendix II", each.entry)
    if movement.entry and movement.way is Way.LINE_CLEAR:
        return
    for each in railway.on(things.section(neighbour), Fault.NOT_COVERED, Fault.SUSPENDED):
        if not (movement.way is Way.FROM_SECTION and each.train == movement.train):
            yield Bar("Trains for that section go by that rule alone", "GR 8.01", each.entry)


def _gates_met(railway: Railway, neighbour: str, *, outbound: bool) -> Iterable[str]:
    """The station's gates that every train to that neighbour, or from it, passes."""
    yard = railway.yard
    if not railway.restrictions:
        return ()
    outermost = yard.signals_towards(neighbour, *OUTERMOST, "intermediate-block")
    passed = [] if outbound else [set(path.gates) for path in yard.from_homes(neighbour)]
    by_every_route = sorted(set.intersection(*passed)) if passed else ()
    return dict.fromkeys((*(gate for each in outermost for gate in each.gates), *by_every_route))


def _against(
    railway: Railway, movement: Movement, claim: Claim, single: bool
) -> tuple[str, str] | None:
    path = movement.path
    if claim.inbound != _is_inbound(railway, path):
        if single and (movement.is_shunt or claim.is_shunt):
            return "No shunting is done in the face of an approaching train", "GR 8.09"
        return ("It is against this train on a single line", "GR 8.01") if single else None
    is_in_it = movement.in_section or path.signal.kind == "gate"
    is_ahead = is_in_it or (claim.draws_up and movement.entry)
    if movement.is_shunt or claim.is_shunt or is_ahead:
        return None
    if claim.train == movement.train:
        onward = path.signal.kind == "intermediate-block" or not path.signal.name
        if claim.has_left and not (onward or movement.way is Way.FROM_SECTION):
            return "That train has already left. Is this another of the same name?", "GR 8.01"
        return None
    if path.inbound:
        if path.signal.kind == "routing" and not movement.gives_line_clear:
            return None
        return "No other train can come from there until it is in, complete", "GR 8.03"
    return (
        None if _draws_up(railway, movement) else ("No other may enter until it is out", "GR 3.42")
    )


def _draws_up(railway: Railway, movement: Movement) -> bool:
    """A Starter may come off for a train that will wait at the Advanced Starter, with no paper."""
    return (
        movement.way is Way.SIGNAL
        and movement.path.departure
        and not uses_line_clear(railway, movement)
        and not signals.needs_paper_too(railway, movement.path)
    )


def warnings_owed(railway: Railway, movement: Movement) -> list[str]:
    """The entries of each advice from ahead of which a departing train is not yet warned."""
    path = movement.path
    if not path.departure or movement.is_shunt or movement.way is Way.LINE_CLEAR:
        return []
    advice = railway.on(things.section(path.neighbour), Fault.ADVISED, Fault.ADVISED_STUCK)
    return [each.entry for each in advice if each.train != movement.train]


def needs(railway: Railway, movement: Movement) -> Needs:
    path, seen = movement.path, movement.seen
    if movement.gives_line_clear:
        yield from _to_give_line_clear(movement)
    elif (
        failed_approach.awaits_line_clear(railway, movement)
        and seen.value(Check.LINE_CLEAR_STATE) != "given"
    ):
        words = "Line Clear given, once the route was secured"
        yield Need(Check.LINE_CLEAR_STATE, "", words, "SR 3.69.4")
    if uses_line_clear(railway, movement):
        if not (seen.yes(Check.LINE_CLEAR_OBTAINED) and railway.line_clear_of(movement)):
            yield Need(Check.LINE_CLEAR_OBTAINED, "", "Line Clear obtained", "GR 3.42")
        if path.single_line and path.signal.kind == "intermediate-block":
            words = "the direction of traffic established"
            yield from unless_seen(movement, Check.DIRECTION_ESTABLISHED, "", words, "GR 3.42")
        elif path.single_line and movement.way is not Way.SIGNAL:
            yield from _last_train_in(movement)
    for neighbour in faced_without_line_clear(railway, movement):
        words = f"no train coming from {neighbour}"
        yield from unless_seen(movement, Check.NO_TRAIN_COMING, neighbour, words, "GR 8.09")
    on_paper = movement.papers and (
        movement.way is Way.NON_SIGNALLED or uses_line_clear(railway, movement)
    )
    if on_paper and path.departure and not seen.value(Check.PN_RECEIVED, LINE_CLEAR):
        yield Need(Check.PN_RECEIVED, LINE_CLEAR, "the Private Number for Line Clear", "BWM 8.1")
    for entry in warnings_owed(railway, movement):
        yield Need(Act.TRAIN_WARNED, entry, "the train warned on T/369(1)", "SR 3.69.1")


def _last_train_in(movement: Movement) -> Needs:
    words = "the last train from there in, complete"
    yield from unless_seen(movement, Check.LAST_TRAIN_IN, "", words, "GR 8.03")


def _to_give_line_clear(movement: Movement) -> Needs:
    yield from _last_train_in(movement)
    if movement.path.single_line:
        words = "the last train sent there out of the section"
        yield from unless_seen(movement, Check.LAST_TRAIN_OUT, "", words, "GR 8.01")
    yield from unless_seen(movement, Check.APPROACH_CLEAR, "", "the approach clear", "GR 8.03")
