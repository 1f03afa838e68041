"""The way to and beyond a signal that sets no route of its own.

An Outer, a Warner or a Distant tells a loco pilot that the way ahead is open, so the record must
leave some way open. A Last Stop signal calls a train on over whatever lies in rear of it.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from assistant.engine.railway import (
    conflicts,
    failed_approach,
    gates,
    out_of_use,
    sections,
    signals,
    things,
)
from assistant.engine.railway.layout import RouteLayout, line_title
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.observations import Check
from assistant.engine.railway.record import Railway
from assistant.engine.railway.restrictions import Fault
from assistant.engine.railway.things import Sort, Thing
from assistant.engine.railway.verdict import Bar, Bars, Need, Needs, unless_seen


def bars(railway: Railway, movement: Movement) -> Bars:
    path = movement.path
    yield from _starts_without_starter(railway, movement)
    yield from _crosses_unnamed_way(railway, movement)
    if path.name or path.signal.kind not in ("outer", "warner", "distant"):
        return
    if path.signal.kind != "outer":
        yield from _gates_beyond(railway, path)
    # The train's own movements are what it is being signalled on to.
    others = [each for each in railway.movements if each.train != movement.train]
    railway = replace(railway, movements=others)
    for choices in _ways_ahead(railway, path):
        found = [_first_bar(railway, Movement(movement.train, c, Way.SIGNAL)) for c in choices]
        if found and all(found):
            yield from filter(None, found[:1])


def unnamed_routes(railway: Railway, movement: Movement) -> list[RouteLayout]:
    """Each that a train may take beyond an Outer or a Warner, where none is on record for it."""
    path = movement.path
    if path.name or path.signal.kind not in ("outer", "warner"):
        return []
    named = {
        m.path.reception for m in railway.movements if m.train == movement.train and m.path.name
    }
    return [e for e in chain(*_ways_ahead(railway, path)) if e.name and e.reception not in named]


def unnamed_way(railway: Railway, movement: Movement) -> set[Thing]:
    """All that the train may meet on those routes."""
    routes = unnamed_routes(railway, movement)
    return {thing for each in routes for thing in (*each.gear, things.line(each.line.name))}


def _crosses_unnamed_way(railway: Railway, movement: Movement) -> Bars:
    if not (movement.is_in_the_yard and movement.path.name):
        return
    for other in (each for each in railway.movements if each.train != movement.train):
        if failed_approach.may_run_in_anywhere(railway, other):
            paths = railway.yard.from_homes(other.path.neighbour)
            words = "It may run past a signal stuck at OFF. See it at a stand, or secure its route"
        else:
            paths = [] if movement.entry else unnamed_routes(railway, other)
            words = "It may be on route {}. Wait for it, or record its route first"
        for path in paths:
            if found := conflicts.conflict(railway.station, movement, replace(other, path=path)):
                yield Bar(words.format(path.name), found[1], other.entry)
                break


def _gates_beyond(railway: Railway, path: RouteLayout) -> Bars:
    """The station file does not say where in its section a gate stands, so it may be ahead."""
    for signal in railway.yard.signals_towards(path.neighbour, "gate"):
        if signal.direction == path.signal.direction and signals.bars_signal(railway, signal):
            around = (things.signal(signal.name), *chain(*map(things.at_gate, signal.gates)))
            words = f"Gate signal {signal.name} must stay at ON"
            yield Bar(words, "GR 3.68(1)(a)", railway.first_entry((*around, things.PANEL)))


def _routes_in_rear(railway: Railway, path: RouteLayout) -> list[RouteLayout]:
    """The routes up to a Last Stop signal that is taken off alone, or for a route on no line."""
    if path.has_line or path.signal.kind != "last-stop":
        return []
    yard = railway.yard
    past = (yard.layouts[name] for name in yard.routes_past.get(path.signal.name, ()))
    return [each for each in past if each.has_line and not out_of_use.reason(each)]


def _trusts_the_rear(movement: Movement) -> bool:
    """Any way but a signal needs a route, so only one on no line leaves the rear unsecured."""
    return movement.way is Way.SIGNAL or bool(movement.path.name)


def failed_in_rear(railway: Railway, path: RouteLayout) -> list[Thing]:
    """The failed points, tracks and gates, and the closed lines, up to a Last Stop signal."""
    routes = _routes_in_rear(railway, path) if railway.restrictions else []
    failed = dict.fromkeys(thing for each in routes for thing in railway.failed(each.gear))
    lines = dict.fromkeys(things.line(each.line.name) for each in routes)
    return [
        *(t for t in failed if t.sort not in (Sort.SIGNAL, Sort.ROUTE) and t not in path.gear),
        *(line for line in lines if railway.on(line, Fault.UNSAFE, Fault.TRAFFIC_BLOCK)),
    ]


def lines_without_starter(railway: Railway, path: RouteLayout) -> list[Thing]:
    """On these, nothing but the Last Stop signal holds a train, and it proves none of the way."""
    routes = _routes_in_rear(railway, path)
    signalled = {each.line.name for each in routes if each.route.signalled}
    lines = dict.fromkeys(each.line.name for each in routes)
    return [things.line(name) for name in lines if name not in signalled]


def _starts_without_starter(railway: Railway, movement: Movement) -> Bars:
    if not _trusts_the_rear(movement):
        return
    for line in lines_without_starter(railway, movement.path):
        for each in railway.on(line, Fault.OCCUPIED):
            if each.train == movement.train:
                words = "That line has no Starter. Start the train as from a non-signalled line"
                yield Bar(words, "GR 5.11", each.entry)


def needs(railway: Railway, movement: Movement) -> Needs:
    if not _trusts_the_rear(movement):
        return
    for line in lines_without_starter(railway, movement.path):
        words = f"that the train does not start from {line_title(line.name)}"
        yield from unless_seen(movement, Check.FROM_ANOTHER_LINE, line.name, words, "GR 5.11")
    for thing in failed_in_rear(railway, movement.path):
        if movement.seen.value(Check.SAFE_IN_REAR, str(thing)) not in ("past", "held"):
            words = f"the train past the {thing}, or held short of it"
            yield Need(Check.SAFE_IN_REAR, str(thing), words, "GR 3.77(2)")


def _ways_ahead(railway: Railway, path: RouteLayout) -> Iterator[list[RouteLayout]]:
    """Each stage of the train's way, as the paths that it could take there."""
    yard, direction = railway.yard, path.signal.direction
    ahead = [
        each
        for each in yard.layouts.values()
        if each.is_for_its_signal and each.signal.direction == direction
        if not out_of_use.reason(each)
    ]
    homes = [each for each in yard.from_homes(path.neighbour) if each in ahead]
    if path.signal.kind != "warner":
        yield homes
        return
    # A Warner comes off only for a train that runs through on the main line (GR 3.43).
    through = [each for each in homes if each.line.kind == "main"]
    starts = [e for e in ahead if e.departure and any(e.line is home.line for home in through)]
    yield from (through, starts, [yard.past(e.last_stop) for e in starts if e.last_stop])


def _first_bar(railway: Railway, onward: Movement) -> Bar | None:
    path = onward.path
    for bar in (*conflicts.bars(railway, onward), *sections.bars(railway, onward)):
        return bar
    if path.name and signals.holds_signal(railway, path):
        words = f"Signal {path.signal.name}, beyond it, must stay at ON"
        return Bar(words, "GR 3.68(1)(a)", railway.first_entry(path.gear))
    if path.departure and _has_paper_to_collect(railway, onward):
        beyond = map(things.at_gate, gates.in_section(railway, path.neighbour))
        its_signals = railway.yard.signals_towards(path.neighbour, "gate")
        around = (
            *(things.section(path.neighbour), *path.gear, *chain(*beyond)),
            *(things.signal(each.name) for each in its_signals),
        )
        return Bar("The train must stop here for a paper", "GR 3.43", railway.first_entry(around))
    return None


def _has_paper_to_collect(railway: Railway, departure: Movement) -> bool:
    return bool(
        signals.needs_paper_too(railway, departure.path)
        or sections.warnings_owed(railway, departure)
        or gates.under_caution(railway, departure)
    )
