"""What `check` reports of a station that loads: faults by the General Rules, and notes."""

from collections.abc import Iterator

from procedures.models.station import POSITIONS, RECEPTION_SIGNALS, Route, Station
from procedures.reader.references import Finding, Place


def missing_sanctions(station: Station) -> Iterator[Finding]:
    """What the rules allow only under a special instruction that the file does not quote."""
    least = station.least_adequate_distance
    for place, route in _receptions(station):
        metres = route.adequate_distance
        if isinstance(metres, int) and not station.has_adequate_distance(route):
            yield Finding(
                (*place, "adequate_distance"),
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
    for place, route in _receptions(station):
        if route.out_of_use:
            continue
        stopped = "so trains will be stopped outside first"
        if route.adequate_distance is None:
            yield Finding(
                place,
                f"route {route.name} has no adequate distance, {stopped} (GR 3.40(1))",
                "If the working rules give one, add 'adequate_distance'",
            )
        elif route.adequate_distance == "derailing-switch" and not route.sanction:
            yield Finding(
                (*place, "adequate_distance"),
                f"route {route.name} has a derailing switch with no sanction, {stopped} "
                "(GR 3.40(4))",
                "If there is an approved special instruction, quote it under 'sanction'",
            )


def unusable_routes(station: Station) -> Iterator[Finding]:
    """Routes that are not marked out of use, but need gear that is."""
    for i, route in enumerate(station.routes):
        if route.out_of_use:
            continue
        if reason := _gear_out_of_use(station, route):
            cause = f"route {route.name} cannot be used: {reason}"
            yield Finding(("routes", i), cause, "If that is so, add 'out_of_use: yes' to the route")
            continue
        for j, way in enumerate(route.choices):
            if reason := _gear_out_of_use(station, way):
                cause = f"route {way.name} cannot be used: {reason}"
                yield Finding(
                    ("routes", i, "overlaps", j), cause, "If that is so, remove the overlap"
                )


def endless_shunts(station: Station) -> Iterator[Finding]:
    for i, route in enumerate(station.routes):
        if station.signal[route.signal].kind == "shunt" and not (route.line or route.to):
            yield Finding(
                ("routes", i),
                f"shunt route {route.name} does not say where it ends",
                "Add 'to:' with the signal at which it ends, or 'line:'",
            )


def _gear_out_of_use(station: Station, route: Route) -> str:
    if station.signal[route.signal].out_of_use:
        return f"signal {route.signal} is out of use"
    if route.line and station.line[route.line].out_of_use:
        return f"line {route.line} is out of use"
    for point, position in route.positions.items():
        if (fixed := station.point[point].out_of_use) and fixed != position:
            return f"point {point} is out of use, and fixed {POSITIONS[fixed]}"
    return ""


def _receptions(station: Station) -> Iterator[tuple[Place, Route]]:
    """Each way in that should have an adequate distance, and its place in the file."""
    for i, route in enumerate(station.routes):
        if station.signal[route.signal].kind not in RECEPTION_SIGNALS or route.calling_on:
            continue
        for j, way in enumerate(route.choices):
            yield ("routes", i, *(("overlaps", j) if route.overlaps else ())), way
