"""Whether a station's parts agree with each other, and with the General Rules."""

from collections.abc import Iterator
from itertools import combinations

from procedures.models.station import (
    DEPARTURE_SIGNALS,
    RECEPTION_SIGNALS,
    ROUTE_PARTS,
    SIGNAL_TITLES,
    Position,
    Route,
    Station,
)
from procedures.reader.references import Finding, resolve

_SIGNALS_WITH_ROUTES = (*RECEPTION_SIGNALS, *DEPARTURE_SIGNALS, "shunt")


def link(station: Station) -> tuple[Station, list[Finding]]:
    """The station with its names resolved, and everything that makes it unusable."""
    station, findings = resolve(station)
    if findings:  # the other checks follow names, so they need every name to lead somewhere
        return station, findings
    return station, [*_points(station), *_signals(station), *_routes(station), *_pairs(station)]


def missing_sanctions(station: Station) -> Iterator[Finding]:
    """What the rules allow only under a special instruction that the file does not quote."""
    least = station.least_adequate_distance
    for i, route in _receptions(station):
        metres = route.adequate_distance
        if isinstance(metres, int) and not station.has_adequate_distance(route):
            yield Finding(
                ("routes", i, "adequate_distance"),
                f"route {route.name} has {metres} m, less than the {least} m of GR 3.40(3)",
                "Correct it, or quote the approved special instruction under 'sanction'",
            )
    for i, pair in enumerate(station.simultaneous):
        if not pair.isolated and not pair.sanction:
            yield Finding(
                ("simultaneous", i),
                f"routes {' and '.join(pair.routes)} are not isolated, and have no sanction",
                "Quote the special instruction under 'sanction' (GR 3.47.1), or remove the pair",
            )


def routes_in_doubt(station: Station) -> Iterator[Finding]:
    """Departures at a junction that could lead to either neighbour. A run asks which."""
    for i, route in enumerate(station.routes):
        if len(sections := station.sections_of(route)) > 1:
            yield Finding(
                ("routes", i),
                f"route {route.name} could lead to {' or '.join(sections)}",
                "Add 'section:' to the route, with its neighbour",
            )


def stopping_routes(station: Station) -> Iterator[Finding]:
    """Lawful routes on which every train must first stand at the signal."""
    if station.terminal:
        return
    for i, route in _receptions(station):
        stopped = "so trains will be stopped outside first"
        if route.adequate_distance is None:
            yield Finding(
                ("routes", i),
                f"route {route.name} has no adequate distance, {stopped} (GR 3.40(1))",
                "If the working rules give one, add 'adequate_distance'",
            )
        elif route.adequate_distance == "derailing-switch" and not route.sanction:
            yield Finding(
                ("routes", i, "adequate_distance"),
                f"route {route.name} has a derailing switch with no sanction, {stopped} "
                "(GR 3.40(4))",
                "If there is an approved special instruction, quote it under 'sanction'",
            )


def _receptions(station: Station) -> Iterator[tuple[int, Route]]:
    for i, route in enumerate(station.routes):
        if station.signal[route.signal].kind in RECEPTION_SIGNALS:
            yield i, route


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
        if signal.kind in ("home", "starter") and signal.name not in with_routes:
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
        signal = station.signal[route.signal]
        if signal.kind not in _SIGNALS_WITH_ROUTES:
            yield Finding(
                ("routes", i, "signal"),
                f"route {route.name} starts at {SIGNAL_TITLES[signal.kind]} {signal.name}",
                "Start it at a home, routing, starter, last-stop or shunt signal",
            )
        if not route.line and signal.kind not in ("shunt", "last-stop"):
            cause = f"route {route.name} has no line"
            mend = "Add 'line:' with the line that its train is received on, or starts from"
            yield Finding(("routes", i), cause, mend)
        for first, second in combinations(ROUTE_PARTS, 2):
            for point in _opposed(getattr(route, first), getattr(route, second)):
                yield Finding(
                    ("routes", i, second, point),
                    f"route {route.name} wants point {point} one way in '{first}' "
                    f"and the other way in '{second}'",
                    "Correct it from the route control chart",
                )


def _pairs(station: Station) -> Iterator[Finding]:
    for i, pair in enumerate(station.simultaneous):
        first, second = (station.route[name] for name in pair.routes)
        if first is second:
            cause = f"route {first.name} is paired with itself"
            yield Finding(("simultaneous", i), cause, "Name two different routes")
        for point in _opposed(first.positions, second.positions):
            yield Finding(
                ("simultaneous", i),
                f"routes {first.name} and {second.name} want point {point} in opposite positions",
                "Remove the pair, or correct the routes",
            )


def _opposed(these: dict[str, Position], those: dict[str, Position]) -> list[str]:
    return [point for point, position in these.items() if those.get(point, position) != position]
