"""What a block section bars, and what it asks before Line Clear is given or used (GR 8.01-8.09).

Ordinary trains are not recorded, so a section with nothing on record is asked about.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from assistant.engine.railway import gates, signals, things
from assistant.engine.railway.layout import OUTERMOST, RouteLayout
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.observations import LINE_CLEAR, Check
from assistant.engine.railway.overlaps import agree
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
    if movement.gives_line_clear and not movement.is_in_the_yard:
        yield from _route_comes_first(railway, movement)
    elif movement.gives_line_clear:
        yield from _failed_off_the_route(railway, movement.path)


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


def advice_for_every_train(railway: Railway, neighbour: str) -> list[str]:
    """The entries for which the rear warns trains, if no route from there avoids those signals."""
    if not (railway.restrictions or railway.rear_advised):
        return []
    met = [list(_to_be_warned_of(railway, path)) for path in railway.yard.from_homes(neighbour)]
    return met[0] if met and all(met) else []


def _to_be_warned_of(railway: Railway, path: RouteLayout) -> Iterator[str]:
    """A failure counts from when it is heard of, whether or not the rear has yet been told."""
    for signal in (*path.signals, *_beyond_or_before(railway, path)):
        if advice := railway.rear_advised.get(signal.name):
            yield advice.entry
        elif signals.fault_of(railway, signal) and signals.rear_must_be_advised(railway, signal):
            on_its_post = (signal, *(each for each in path.warners if each.below == signal.name))
            for each in on_its_post:
                yield from (fault.entry for fault in railway.on(things.signal(each.name)))
        elif not signal.telephone:  # With the panel blank, a calling-on signal is no excuse.
            yield from (fault.entry for fault in railway.on(things.PANEL))


def _route_comes_first(railway: Railway, movement: Movement) -> Bars:
    neighbour = movement.path.neighbour
    own = (each.path for each in railway.movements if each.train == movement.train)
    stuck_signals = {each.thing.name for each in signals.stuck_on_approach(railway, neighbour)}
    for path in own:
        answers = path.signal.kind == "home" or stuck_signals <= {path.signal.name}
        if path.reception and path.neighbour == neighbour and answers:
            return
    words = 'Secure a route from the Home first: give Line Clear from "Pass the next train"'
    for stuck in signals.stuck_on_approach(railway, neighbour):
        coming = "Have Stop shown to it at that signal"
        yield Bar(coming if movement.entry else words, "SR 3.69.4", stuck.entry)
    for entry in () if movement.entry else advice_for_every_train(railway, neighbour):
        yield Bar(words, "GR 3.69(3)(a)", entry)


def _failed_off_the_route(railway: Railway, path: RouteLayout) -> Bars:
    """The route that is secured must pass each failed signal that the train will."""
    yard = railway.yard
    if whole := " or ".join(whole_way_needed(railway, path)):
        cause = railway.first_entry(railway.failed(path.gear))
        yield Bar(f"Give Line Clear only with {whole} secured", "GR 3.69(3)(a)", cause)
    for signal in _beyond_or_before(railway, path):
        for each in railway.on(things.signal(signal.name), Fault.STUCK_OFF, Fault.DEFECTIVE):
            whole = " or ".join(yard.whole_ways_in(path)) or "a route"
            words = f"Give Line Clear only with {whole} secured past signal {signal.name}"
            rule = "SR 3.69.4" if each.fault is Fault.STUCK_OFF else "GR 3.69(3)(a)"
            yield Bar(words, rule, each.entry)


def _beyond_or_before(railway: Railway, path: RouteLayout) -> list[Signal]:
    """The approach signals that a train on the path passes, and the path leaves out."""
    yard = railway.yard
    if path.signal.kind == "routing":
        return yard.signals_towards(path.neighbour, "outer", "home")
    return [
        signal
        for signal in yard.signals_towards(path.neighbour, "routing")
        if signal not in path.signals
        if any(agree(path.route, r) for r in railway.station.routes if r.signal == signal.name)
    ]


def whole_way_needed(railway: Railway, path: RouteLayout) -> list[str]:
    """A Routing signal's route begins inside the Home, so Line Clear takes the joined one."""
    return railway.yard.whole_ways_in(path) if path.signal.kind == "routing" else []


def runs_towards_stuck_signal(railway: Railway, movement: Movement) -> bool:
    """Whether it is a Line Clear whose secured route is all that protects the train."""
    is_hold = movement.way is Way.LINE_CLEAR and bool(movement.path.name)
    return is_hold and any(signals.is_stuck(railway, each) for each in movement.path.signals)


def may_run_in_anywhere(railway: Railway, hold: Movement) -> bool:
    """Whether a train with no route on record is coming towards a signal that is stuck at off."""
    path = hold.path
    is_coming = hold.way is Way.LINE_CLEAR and path.inbound and not hold.stands_outside
    return (
        is_coming
        and bool(signals.stuck_on_approach(railway, path.neighbour))
        and not any(each.train == hold.train and each.path.reception for each in railway.movements)
    )


def is_diverted_on_the_run(railway: Railway, movement: Movement) -> bool:
    """Such a train must be at a stand before its route is touched (SR 3.69.4)."""
    return not movement.seen.yes(Check.TRAIN_STOPPED) and any(
        (runs_towards_stuck_signal(railway, hold) and hold.path.name != movement.path.name)
        or (movement.path.reception and may_run_in_anywhere(railway, hold))
        for hold in railway.movements
        if hold.train == movement.train
    )


def awaits_line_clear(railway: Railway, movement: Movement) -> bool:
    """Whether Line Clear is withheld for a stuck signal, and none is on record (SR 3.69.4)."""
    path = movement.path
    if not (path.reception and railway.restrictions) or movement.passed_at_on:
        return False
    stuck = {each.thing.name for each in signals.stuck_on_approach(railway, path.neighbour)}
    # A Routing signal's route begins inside the Home, so it answers only for itself.
    is_met = path.signal.name in stuck if path.signal.kind == "routing" else bool(stuck)
    return is_met and not railway.line_clear_of(movement)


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
    elif awaits_line_clear(railway, movement) and seen.value(Check.LINE_CLEAR_STATE) != "given":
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
