"""Routes that a chart lists apart, and one train takes one after another."""

from typing import Any

from procedures.models.station import Route, Station


def agree(one: Route, other: Route) -> bool:
    """Whether both can be set at once, so that one may lead on to the other."""
    return all(one.positions.get(point, lie) == lie for point, lie in other.positions.items())


def in_series(station: Station, route: Route) -> list[Route]:
    """Two Starters that lead from one line to one neighbour, by the same way, are both passed."""
    if not route.name or station.signal[route.signal].kind != "starter":
        return []
    return [
        other
        for other in station.routes
        if other.line == route.line and other.signal != route.signal and other.signalled
        if station.signal[other.signal].kind == "starter" and agree(route, other)
        if station.sections_of(other) == station.sections_of(route)
    ]


def past_advanced_starter(station: Station, route: Route, neighbour: str) -> Route | None:
    """The Advanced Starter's own route, if it has one that a Starter's route leads on to."""
    starter = station.signal.get(route.signal)
    if not route.name or starter is None or starter.kind != "starter":
        return None
    side = ("last-stop", starter.direction, neighbour)
    ahead = [s.name for s in station.signals if (s.kind, s.direction, s.section) == side]
    onward = [
        other
        for other in (station.routes if ahead else ())
        if other.signal == ahead[0] and other.signalled and agree(route, other)
    ]
    return min(onward, key=lambda other: other.line != route.line, default=None)


def with_whole_departures(station: Station) -> Station:
    """A departure runs to the block section, so it takes in each route that it leads on to."""

    def whole(route: Route) -> Route:
        onward = past_advanced_starter(station, route, station.sections_of(route)[0])
        for other in (*in_series(station, route), *filter(None, [onward])):
            more = {
                "points": route.points | other.points,
                "isolation": route.isolation | other.isolation,
                "gates": tuple(dict.fromkeys((*route.gates, *other.gates))),
            }
            route = Route.model_validate(route.model_dump() | more)
        return route

    routes = tuple(map(whole, station.routes))
    if routes == station.routes:
        return station
    fields: dict[str, Any] = {name: getattr(station, name) for name in Station.model_fields}
    fields["routes"] = routes
    return Station.model_construct(**fields)
