"""What bars working a point, or undoing something that protects a train."""

from collections.abc import Iterable

from assistant.engine.railway import (
    approach,
    failed_approach,
    gates,
    out_of_use,
    serving,
    signals,
    things,
)
from assistant.engine.railway.layout import RouteLayout, beside
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.record import Railway, Standing
from assistant.engine.railway.restrictions import OF_GEAR, Fault, Restriction
from assistant.engine.railway.things import Sort, Thing
from assistant.engine.railway.trains import Train
from assistant.engine.railway.verdict import Bar, Bars
from procedures.models.station import Point


def in_use(railway: Railway, gear: Iterable[Thing], doing: str, train: Train | None = None) -> Bars:
    """Nothing is released, worked or disconnected under a live movement.

    A `train` that has only Line Clear, and is sure to stop outside, may have its own route changed.
    """
    wanted = set(gear)
    held = [
        movement.entry
        for movement in railway.movements
        if (wanted & movement.holds or _may_meet(railway, movement, wanted))
        and not (movement.way is Way.LINE_CLEAR and movement.train == train)
    ]
    for entry in (*held, *railway.off_the_chart):
        words = f"{doing} only when it has passed, or its authority is taken back"
        yield Bar(words, "GR 3.38(1)", entry)


def _may_meet(railway: Railway, movement: Movement, gear: set[Thing]) -> bool:
    """Beyond what it holds by name: a route that is not on record, or gear in its section."""
    path = movement.path
    in_section = (gates.is_in_section(railway.station, thing, path.neighbour) for thing in gear)
    on_its_way = gear & approach.unnamed_way(railway, movement)
    if failed_approach.may_run_in_anywhere(railway, movement):
        ways_in = railway.yard.from_homes(path.neighbour)
        on_its_way = gear & {things.point(name) for e in ways_in for name in e.route.points}
    warnings = beside(railway.station, path.signal, "warner", "distant") if path.inbound else ()
    on_its_way |= gear & {things.signal(signal.name) for signal in warnings}
    return bool(on_its_way) or (path.block in movement.holds and any(in_section))


def overruns_on(railway: Railway, point: str) -> list[Restriction]:
    """The trains that passed a signal at ON, and may stand on the point."""
    yard = railway.yard
    return [
        each
        for each in railway.restrictions
        if each.fault is Fault.OVERRUN
        for route in yard.routes_past.get(each.thing.name, ())
        if point in yard.layouts[route].route.points
    ]


def may_be_occupied(railway: Railway, point: str) -> bool:
    """Whether it must be seen clear before it is worked."""
    return bool(railway.faults(things.point_track(point)) or overruns_on(railway, point))


def against_working(
    railway: Railway, point: Point, train: Train | None = None, *, with_st: bool = False
) -> Bars:
    """`with_st` is for when S&T have permitted it."""
    thing = things.point(point.name)
    yield from out_of_use.against_working(point)
    yield from in_use(railway, [thing], f"Free point {point.name}", train)
    for each in railway.on(thing, Fault.DAMAGED):
        yield Bar("Do not work it", "GR 3.77", each.entry)
    yield from _stood_on(railway, point.name)
    for each in () if with_st else railway.on(thing, Fault.DISCONNECTED):
        yield Bar("It is worked only with S&T's permission", "SR 3.51.7.1", each.entry)
    for clamp in railway.clamps_on(point):
        yield Bar("Remove the clamps before you work the point", "GR 3.38(1)", clamp.entry)


def _stood_on(railway: Railway, point: str) -> Bars:
    for each in railway.on(things.point_track(point), Fault.OBSTRUCTED):
        yield Bar("Do not work the point under it", "Appendix XI Dos 6", each.entry)


def against_cancelling(railway: Railway, path: RouteLayout) -> Bars:
    """A route stays locked for as long as something is on record as standing on it."""
    for each in railway.restrictions:
        is_past_its_signal = each.fault is Fault.OVERRUN and each.thing.name == path.signal.name
        if is_past_its_signal or (each.fault is Fault.OBSTRUCTED and each.thing in path.tracks):
            yield Bar("Do not release the route under it", "Appendix XI 4(c)(vi)", each.entry)


def points_tested_with(railway: Railway, gear: Thing) -> list[str]:
    """A point is tested by working it, and a signal, a route or the panel by setting routes."""
    if gear.sort is Sort.POINT:
        return [gear.name]
    sets_routes = gear.sort in (Sort.SIGNAL, Sort.ROUTE, Sort.PANEL)
    paths = serving.reach(railway.yard, gear) if sets_routes else ()
    return list(dict.fromkeys(point.name for path in paths for point in path.points))


def against_testing(railway: Railway, gear: Thing, mended: Fault) -> Bars:
    points = points_tested_with(railway, gear)
    yield from in_use(railway, [gear, *map(things.point, points)], "Go on")
    if gear.sort in (Sort.POINT, Sort.POINT_TRACK):
        yield from _stood_on(railway, gear.name)
    for each in () if mended is Fault.DAMAGED else railway.on(gear, Fault.DAMAGED):
        yield Bar("Do not work it. Have that rectified first", "GR 3.77", each.entry)


def against_removing(railway: Railway, capped: Thing, *, reconnected: bool) -> Bars:
    """A cap or collar stays for as long as what it warns of."""
    for each in railway.on(capped):
        if capped.sort is Sort.LINE:
            yield Bar("The caps stay on until it is clear", "SR 3.38.5.2", each.entry)
        elif each.fault is Fault.DISCONNECTED and not reconnected:
            yield Bar("The cap stays on until it is reconnected", "SR 3.38.7.4", each.entry)
    if capped.sort is Sort.POINT and (cranked := railway.cranked.get(capped.name)):
        yield Bar("Its collar stays on while trains pass over it", "SR 3.38.7.3(3)", cranked.entry)


def cranked_and_loose(railway: Railway, handle: str) -> list[Standing]:
    """The points cranked with a handle that are not yet clamped at every end."""
    return [
        cranked
        for name, cranked in railway.cranked.items()
        if (point := railway.station.point[name]).crank_handle == handle
        and len(railway.clamps_on(point)) < len(point.ends)
    ]


def clamped_into(railway: Railway, line: str) -> list[Standing]:
    """The clamps on a route whose every point is held so that a train would enter the line."""
    for path in railway.yard.on_line[line]:
        held = [
            next((c for c in railway.clamps_on(point) if c.position == wanted), None)
            for point in path.points
            if (wanted := path.route.points.get(point.name))
        ]
        if path.reception and held and all(held):
            return list(filter(None, held))
    return []


def keeps_at_on(railway: Railway, signal: str) -> bool:
    """Whether some open failure still has trains passing this signal at ON."""
    thing = things.signal(signal)
    layouts = (layout for layout in railway.yard.layouts.values() if thing in layout.gear)
    return bool(railway.faults(thing)) or any(railway.failed(layout.gear) for layout in layouts)


def keeps_every_train_at(railway: Railway, name: str) -> bool:
    """Whether the rear must go on warning. If a route is free, its trains need plain Line Clear."""
    yard, signal = railway.yard, railway.station.signal.get(name)
    paths = [yard.layouts[route] for route in yard.routes_past.get(name, ())]
    held = [
        signals.holds_signal(railway, path) or signals.needs_paper_too(railway, path)
        for path in paths
        if path.is_for_its_signal and not out_of_use.reason(path)
    ]
    return bool(signal and signals.fault_of(railway, signal)) or (bool(held) and all(held))


def left_by(railway: Railway, ending: Iterable[Restriction]) -> list[str]:
    """The entries that must end with a failure: what serves it, and no other that is open."""
    gear = {each.thing for each in ending}
    entries = {each.entry for each in ending}
    # A point that was cranked for it has to be tested too, unless it has a fault of its own.
    tested = gear | {
        each.thing
        for thing in gear
        for each in _serving(railway, thing)
        if each is railway.caps.get(each.thing) and each.thing.name in railway.cranked
        if each.thing.sort is Sort.POINT and not railway.faults(each.thing)
    }
    others = (r for r in railway.restrictions if r.fault in OF_GEAR and r.entry not in entries)
    still_needed = {
        each.entry
        for other in others
        for each in _serving(railway, other.thing)
        # Its own point has to be free to be tested, unless S&T still have it.
        if not (each.thing.sort is Sort.POINT and each.thing in tested)
        or (other.fault is Fault.DISCONNECTED and each is railway.caps.get(other.thing))
    }
    served_by = (each.entry for thing in gear for each in _serving(railway, thing))
    return [entry for entry in served_by if entry not in still_needed]


def _serving(railway: Railway, gear: Thing) -> list[Standing]:
    scope = serving.Scope(railway.yard, gear)
    boxes = (*railway.handles_out.values(), *railway.seals_broken.values())
    people = (*railway.posts.values(), *railway.rear_advised.values())
    return [
        *(clamp for clamp in railway.clamps.values() if clamp.thing in scope.points),
        *(each for each in boxes if each.thing.name in scope.handles),
        *(c for on, c in railway.caps.items() if scope.has_collar_on(on)),
        *(each for each in people if each.thing in scope.signals),
    ]
