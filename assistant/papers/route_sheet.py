"""A station's routes as the program read them, to be compared with the working rules."""

from collections.abc import Mapping

from procedures.models.sheet import Fields, Sheet, Table
from procedures.models.station import Route, Station


def route_sheet(station: Station) -> Sheet:
    particulars = (
        ("Working rules", station.working_rules or "not named"),
        ("Rule set", station.rule_set),
        ("Operation", station.operation),
        ("Routes", str(len(station.routes))),
    )
    together = "; ".join(" with ".join(pair.routes) for pair in station.simultaneous)
    headings = ("Route", "Points", "Overlap", "Isolation", "Also")
    return Sheet(
        title=f"Routes of {station.name} ({station.code})",
        railway=station.railway,
        blocks=(
            Fields(fields=particulars),
            Table(headings=headings, rows=tuple(map(_row, station.routes))),
            Fields(fields=(("Allowed together", together or "none"),)),
        ),
        footer="N is Normal and R is Reverse.",
    )


def _row(route: Route) -> tuple[str, ...]:
    """Few enough columns to stay a table on an 80-column terminal."""
    distance = route.adequate_distance
    beyond = f"{distance} m" if isinstance(distance, int) else (distance or "").replace("-", " ")
    also = (
        *(f"gate {gate}" for gate in route.gates),
        f"adequate distance: {beyond}" if beyond else "",
        "" if route.signalled else "not signalled",
    )
    return (
        f"{route.name}: signal {route.signal}, line {route.line}",
        *map(_positions, (route.points, route.overlap, route.isolation)),
        "; ".join(filter(None, also)),
    )


def _positions(points: Mapping[str, str]) -> str:
    return " ".join(f"{point}:{position}" for point, position in points.items())
