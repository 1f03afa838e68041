"""Whether a station's parts agree with each other. A file that fails here does not load."""

from collections.abc import Iterator
from itertools import combinations, product
from typing import NamedTuple

from procedures.models.station import (
    DEPARTURE_SIGNALS,
    POSITIONS,
    RECEPTION_SIGNALS,
    ROUTE_PARTS,
    SIGNAL_TITLES,
    Position,
    Route,
    Station,
)
from procedures.reader.references import Finding, Place, resolve

_SIGNALS_WITH_ROUTES = (*RECEPTION_SIGNALS, *DEPARTURE_SIGNALS, "shunt")


class _Part(NamedTuple):
    """One of a route's lists of points."""

    title: str
    place: Place
    positions: dict[str, Position]


def link(station: Station) -> tuple[Station, list[Finding]]:
    """The station with its names resolved, and everything that makes it unusable."""
    station, findings = resolve(station)
    if findings:  # the other checks follow names, so they need every name to lead somewhere
        return station, findings
    return station, [*_points(station), *_signals(station), *_routes(station), *_pairs(station)]


def _points(station: Station) -> Iterator[Finding]:
    for i, point in enumerate(station.points):
        if point.worked_by == "motor" and not point.crank_handle:
            cause = f"motor point {point.name} has no crank handle"
            yield Finding(("points", i), cause, "Add 'crank_handle:' with the handle's name")
        elif point.worked_by != "motor" and point.crank_handle:
            yield Finding(
                ("points", i, "crank_handle"),
                f"point {point.name} is worked by {point.worked_by}, but has a crank handle",
                "Remove 'crank_handle', or write 'worked_by: motor'",
            )


def _signals(station: Station) -> Iterator[Finding]:
    with_routes = {route.signal for route in station.routes}
    for i, signal in enumerate(station.signals):
        title = f"{SIGNAL_TITLES[signal.kind]} {signal.name}"
        if not signal.section and signal.kind != "shunt":
            yield Finding(
                ("signals", i),
                f"{title} has no section",
                "Add 'section:' with the neighbour that its trains come from or go to",
            )
        needs_route = signal.kind in ("home", "starter") and not signal.out_of_use
        if needs_route and signal.name not in with_routes:
            yield Finding(("signals", i), f"{title} has no route", "Add its routes to the table")
        if signal.kind == "last-stop" and signal.calling_on:
            yield Finding(
                ("signals", i, "calling_on"),
                f"{title} cannot have a calling-on signal below it (GR 3.13(2))",
                "Remove 'calling_on', or correct the signal's kind",
            )
        if signal.below == signal.name:
            cause = f"{title} is below itself"
            yield Finding(("signals", i, "below"), cause, "Name the Stop signal above it")


def _routes(station: Station) -> Iterator[Finding]:
    for i, route in enumerate(station.routes):
        for check in (_ends, _calling_on, _overlaps, _lies, _gates):
            yield from check(station, route, ("routes", i))


def _ends(station: Station, route: Route, place: Place) -> Iterator[Finding]:
    signal = station.signal[route.signal]
    if signal.kind not in _SIGNALS_WITH_ROUTES:
        yield Finding(
            (*place, "signal"),
            f"route {route.name} starts at {SIGNAL_TITLES[signal.kind]} {signal.name}",
            "Start it at a home, routing, starter, last-stop or shunt signal",
        )
    if not route.line and signal.kind not in ("shunt", "last-stop"):
        mend = "Add 'line:' with the line that its train is received on, or starts from"
        yield Finding(place, f"route {route.name} has no line", mend)
    if route.to == route.signal:
        cause = f"route {route.name} ends at {route.to}, where it starts"
        yield Finding((*place, "to"), cause, "Name the signal ahead")


def _calling_on(station: Station, route: Route, place: Place) -> Iterator[Finding]:
    if not route.calling_on:
        return
    if not station.signal[route.signal].calling_on:
        yield Finding(
            (*place, "calling_on"),
            f"route {route.name} is a calling-on route, but {route.signal} has no such signal",
            f"Add 'calling_on:' to signal {route.signal}, with the calling-on signal's name",
        )
    for key in ("overlap", "overlaps", "adequate_distance"):
        if getattr(route, key):
            cause = f"route {route.name} is a calling-on route, which has no '{key}'"
            yield Finding((*place, key), cause, f"Remove '{key}', or correct the route's signal")


def _overlaps(station: Station, route: Route, place: Place) -> Iterator[Finding]:
    if route.overlaps and station.signal[route.signal].kind not in RECEPTION_SIGNALS:
        yield Finding(
            (*place, "overlaps"),
            f"route {route.name} has 'overlaps', but does not start at a Home or a Routing signal",
            "Write a route for each, with its points under 'overlap'",
        )


def _lies(station: Station, route: Route, place: Place) -> Iterator[Finding]:
    own = [_Part(f"'{key}'", (*place, key), getattr(route, key)) for key in ROUTE_PARTS]
    pairs = list(combinations(own, 2))
    for i, overlap in enumerate(route.overlaps):
        at = (*place, "overlaps", i)
        points = _Part(f"overlap {overlap.name}", (*at, "points"), overlap.points)
        isolation = _Part(f"the isolation of {overlap.name}", (*at, "isolation"), overlap.isolation)
        pairs += [*product(own, (points, isolation)), (points, isolation)]
    for first, second in pairs:
        for point in _opposed(first.positions, second.positions):
            yield Finding(
                (*second.place, point),
                f"route {route.name} wants point {point} one way in {first.title} "
                f"and the other way in {second.title}",
                "Correct it from the route control chart",
            )
    # An overlap may end at an open trap, and isolation is what a trap is for.
    for point, position in route.points.items():
        if station.point[point].trap == position:
            yield Finding(
                (*place, "points", point),
                f"route {route.name} runs over trap point {point} while it is open "
                f"({POSITIONS[position]})",
                "Correct the position or the point's 'trap', or list it under 'isolation'",
            )


def _gates(station: Station, route: Route, place: Place) -> Iterator[Finding]:
    lists = [(place, route.gates)]
    lists += [((*place, "overlaps", i), overlap.gates) for i, overlap in enumerate(route.overlaps)]
    for at, gates in lists:
        for i, gate in enumerate(gates):
            if section := station.gate[gate].section:
                yield Finding(
                    (*at, "gates", i),
                    f"gate {gate} is out in the section to {section}, but is on route {route.name}",
                    "Take it off the route, or remove the gate's 'section'",
                )


def _pairs(station: Station) -> Iterator[Finding]:
    if not station.simultaneous:
        return
    named = {
        each.name: (route, each) for route in station.routes for each in (route, *route.choices)
    }
    for i, pair in enumerate(station.simultaneous):
        (first_whole, first), (second_whole, second) = (named[name] for name in pair.routes)
        if first_whole is second_whole:
            cause = f"route {first_whole.name} is paired with itself"
            yield Finding(("simultaneous", i), cause, "Name two different routes")
            continue
        # A route with several overlaps stands for those of them that agree with the other.
        ways = product(first.choices, second.choices)
        for point in min(
            (_opposed(one.positions, other.positions) for one, other in ways), key=len
        ):
            yield Finding(
                ("simultaneous", i),
                f"routes {first.name} and {second.name} want point {point} in opposite positions",
                "Remove the pair, or correct the routes",
            )


def _opposed(these: dict[str, Position], those: dict[str, Position]) -> list[str]:
    return [point for point, position in these.items() if those.get(point, position) != position]
