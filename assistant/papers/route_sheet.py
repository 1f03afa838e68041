"""A station's routes as the program read them, to be compared with the working rules."""

from collections.abc import Mapping

from procedures.sheet import Fields, Sheet, Table
from procedures.station import Route, Station


def route_sheet(station: Station) -> Sheet:
    particulars = (
        ("Working rules", station.working_rules or "not named"),
        ("Rule set", station.rule_set),
        ("Operation", station.operation),
        ("Routes", str(len(station.routes))),
    )
    together = "; ".join(" with ".join(pair.routes) for pair in station.simultaneous)
    headings = ("Route", "Signal", "Line", "Points", "Overlap", "Isolation", "Gates", "Beyond")
    return Sheet(
        title=f"Routes of {station.name} ({station.code})",
        railway=station.railway,
        landscape=True,
        blocks=(
            Fields(fields=particulars),
            Table(headings=headings, rows=tuple(map(_row, station.routes))),
            Fields(fields=(("Allowed together", together or "none"),)),
        ),
        footer="N is Normal and R is Reverse. Beyond is the adequate distance.",
    )


def _row(route: Route) -> tuple[str, ...]:
    beyond = route.adequate_distance
    return (
        route.name if route.signalled else f"{route.name} (no signal)",
        route.signal,
        route.line,
        *map(_positions, (route.points, route.overlap, route.isolation)),
        ", ".join(route.gates),
        f"{beyond} m" if isinstance(beyond, int) else (beyond or "").replace("-", " "),
    )


def _positions(points: Mapping[str, str]) -> str:
    return " ".join(f"{point}:{position}" for point, position in points.items())
