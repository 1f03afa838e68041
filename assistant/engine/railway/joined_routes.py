"""Routes that a chart lists apart, and one train takes one after another."""

from typing import Any

from assistant.engine.railway.overlaps import WithOverlap, agree, chart_name
from procedures.models.station import Route, Station


def _both(first: Route, then: Route) -> dict[str, object]:
    return {
        "points": first.points | then.points,
        "isolation": first.isolation | then.isolation,
        "gates": tuple(dict.fromkeys((*first.gates, *then.gates))),
        "controls": tuple(dict.fromkeys((*first.controls, *then.controls))),
        "remarks": " ".join(dict.fromkeys((first.remarks, then.remarks))).strip(),
    }


def _joined(home: Route, routing: Route) -> Route:
    """The whole way in, past a Home and then a Routing signal, as one route."""
    named = {"name": f"{home.name}+{routing.name}", "signal": home.signal}
    closed = {"out_of_use": home.out_of_use or routing.out_of_use}
    return Route.model_validate(routing.model_dump() | named | closed | _both(home, routing))


def ways_in(station: Station) -> dict[str, tuple[Route, Route]]:
    """By its joined name, each Home route with a Routing signal's route that it leads on to."""
    signalled = [
        route
        for route in station.routes
        if route.signalled and not (route.calling_on or isinstance(route, WithOverlap))
    ]
    routings = [route for route in signalled if station.signal[route.signal].kind == "routing"]
    pairs = {
        f"{home.name}+{routing.name}": (home, routing)
        for routing in routings
        for home in signalled
        if station.signal[home.signal].kind == "home" and home.line == routing.line
        if station.sections_of(home) == station.sections_of(routing) and agree(home, routing)
    }
    return {name: pair for name, pair in pairs.items() if pair[0].name not in pairs}


def in_series(station: Station, route: Route) -> list[Route]:
    """The routes of further signals that a train on this one passes.

    Two Starters that lead from one line to one neighbour, by the same way, are both passed.
    """
    if "+" in route.name and (pair := ways_in(station).get(chart_name(route))):
        return [pair[1]]
    if not route.name or station.signal[route.signal].kind != "starter":
        return []
    return [
        other
        for other in station.routes
        if other.line == route.line and other.signal != route.signal and other.signalled
        if station.signal[other.signal].kind == "starter" and agree(route, other)
        if station.sections_of(other) == station.sections_of(route) and not other.calling_on
    ]


def past_advanced_starter(station: Station, route: Route, neighbour: str) -> Route | None:
    """The Advanced Starter's own route, if it has one that a Starter's route leads on to."""
    starter = station.signal.get(route.signal)
    if not route.name or starter is None or starter.kind != "starter":
        return None
    side = ("last-stop", starter.direction, neighbour)
    ahead = [s for s in station.signals if (s.kind, s.direction, s.section) == side]
    ahead.sort(key=lambda signal: signal.out_of_use)
    onward = [
        other
        for other in (station.routes if ahead else ())
        if other.signal == ahead[0].name and other.signalled and agree(route, other)
    ]
    return min(onward, key=lambda other: (other.out_of_use, other.line != route.line), default=None)


def changed(station: Station, **changes: object) -> Station:
    """Not `model_copy`, which would keep what was looked up in the old one."""
    fields: dict[str, Any] = {name: getattr(station, name) for name in Station.model_fields}
    after: dict[str, Any] = fields | changes
    return station if after == fields else Station.model_construct(**after)


def with_joined_routes(station: Station) -> Station:
    """Each departure takes in the routes that it leads on to, and each whole way in is added."""

    def whole(route: Route) -> Route:
        onward = past_advanced_starter(station, route, station.sections_of(route)[0])
        for other in (*in_series(station, route), *filter(None, [onward])):
            route = Route.model_validate(route.model_dump() | _both(route, other))
        # Past a signal that is out of use, the way is the Starter's own.
        if onward and onward.out_of_use and not station.signal[onward.signal].out_of_use:
            route = Route.model_validate(route.model_dump() | {"out_of_use": True})
        return route

    added = (_joined(*pair) for name, pair in ways_in(station).items() if name not in station.route)
    return changed(station, routes=(*map(whole, station.routes), *added))
