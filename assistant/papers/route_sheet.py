"""A station's routes in one table, as `init` shows them to a script."""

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
    routes = (choice for route in station.routes for choice in route.choices)
    headings = ("Route", "Points", "Overlap", "Isolation", "Also")
    return Sheet(
        title=f"Routes of {station.name} ({station.code})",
        railway=station.railway,
        blocks=(
            Fields(fields=particulars),
            Table(headings=headings, rows=tuple(map(_row, routes))),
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
        *(f"needs {control}" for control in route.controls),
        "calling-on" * route.calling_on,
        "out of use" * route.out_of_use,
    )
    return (
        f"{route.name}: signal {route.signal}"
        + f", line {route.line}" * bool(route.line)
        + f", to {route.to}" * bool(route.to),
        *map(_positions, (route.points, route.overlap, route.isolation)),
        "; ".join(filter(None, also)),
    )


def _positions(points: Mapping[str, str]) -> str:
    return " ".join(f"{point}:{position}" for point, position in points.items())
