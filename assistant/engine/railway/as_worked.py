"""The station as the engine works it: the file, with what follows from it written out."""

from collections.abc import Iterable

from assistant.engine.railway import overlaps
from assistant.engine.railway.joined_routes import changed, with_joined_routes
from procedures.models.station import Route, Station


def as_worked(station: Station) -> Station:
    station = _without_closed_gates(station)
    station = changed(station, routes=tuple(_on_its_line(station, each) for each in station.routes))
    station = with_joined_routes(station)
    if not any(route.overlaps for route in station.routes):
        return station
    routes = tuple(each for route in station.routes for each in overlaps.spread(route))
    return changed(station, routes=routes, simultaneous=tuple(overlaps.pairs(station)))


def _without_closed_gates(station: Station) -> Station:
    """A gate that is closed to the road for good has no gateman, and asks nothing of a train."""
    closed = {gate.name for gate in station.gates if gate.out_of_use}
    if not closed:
        return station

    def still_open(gates: Iterable[str]) -> dict[str, object]:
        return {"gates": tuple(gate for gate in gates if gate not in closed)}

    def without(route: Route) -> Route:
        choices = [each.model_dump() | still_open(each.gates) for each in route.overlaps]
        changes = still_open(route.gates) | {"overlaps": choices}
        return Route.model_validate(route.model_dump() | changes)

    signals = tuple(each.model_copy(update=still_open(each.gates)) for each in station.signals)
    return changed(station, signals=signals, routes=tuple(map(without, station.routes)))


def _on_its_line(station: Station, route: Route) -> Route:
    """A shunt route that ends at the Starter of one line runs on to that line."""
    ends_at = station.signal.get(route.to)
    if route.line or ends_at is None or ends_at.kind != "starter":
        return route
    lines = {each.line for each in station.routes if each.signal == route.to}
    if len(lines) != 1 or station.signal[route.signal].kind != "shunt":
        return route
    return Route.model_validate(route.model_dump() | {"line": lines.pop()})
