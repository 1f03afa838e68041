"""What a station file's old routes settle for a chart that does not say it."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from typing import Any

from procedures.charts.notation.names import name_key
from procedures.models.station import RECEPTION_SIGNALS, ROUTE_PARTS, Overlap, Route, Station

_MEASURES = ("adequate_distance", "sanction")


class OldRoutes:
    def __init__(self, station: Station, routes: list[Route], columns: set[str]) -> None:
        """`columns` are the meanings of the chart's columns."""
        self._station, self._routes, self._columns = station, routes, columns
        self._alike: dict[Hashable, list[Route]] = defaultdict(list)
        for route in routes:
            for likeness in _likenesses(route):
                self._alike[likeness].append(route)
        self._kept: dict[str, None] = {}

    def complete(self, routes: list[Route]) -> list[Route]:
        """For a chart with no lines: its routes with whatever the file makes certain."""
        routes = list(map(self._from_same, routes))
        for _ in range(2):  # a reception settles its Starter's line, and that settles others
            lines: dict[Hashable, set[str]] = defaultdict(set)
            for route in (*self._routes, *routes):
                for clue in self._clues(route) if route.line else ():
                    lines[clue].add(route.line)
            routes = [self._with_line(route, lines) for route in routes]
        return routes

    def unsignalled(self, routes: list[Route]) -> list[Route]:
        """The old routes that no interlocking has, and so no chart of one."""
        kept = [route for route in self._not_among(routes) if not route.signalled]
        return [] if "signalled" in self._columns else kept

    def guarded(self, route: Route) -> Route:
        """The route with what restricted it before, where the chart has no column for that."""
        if not (old := self._same_as(route)):
            return route
        kept = self._unsaid(old, "out_of_use", "controls", *(() if route.remarks else ["remarks"]))
        if "controls" in kept:  # The remarks may name more.
            kept["controls"] = tuple(dict.fromkeys((*old.controls, *route.controls)))
        return self._keeping(route, kept)

    def changes(self, routes: list[Route]) -> Iterator[str]:
        if self._kept:
            keys = ", ".join(f"'{key}'" for key in self._kept)
            yield f"the chart does not give {keys}, so each route keeps what this file settles"
        if gone := [route.name for route in self._not_among(routes)]:
            yield f"these routes are not in the chart, and are removed: {', '.join(gone)}"
        for route in routes:
            if (old := self._same_as(route)) and (lost := _guards(old) - _guards(route)):
                yield f"route {route.name} had {', '.join(sorted(lost))}, which the chart lacks"

    def _same_as(self, route: Route) -> Route | None:
        alike = (self._alike.get(likeness, []) for likeness in _likenesses(route))
        return next((found[0] for found in alike if len(found) == 1), None)

    def _not_among(self, routes: list[Route]) -> list[Route]:
        same = {id(self._same_as(route)) for route in routes}
        return [route for route in self._routes if id(route) not in same]

    def _from_same(self, route: Route) -> Route:
        old = self._same_as(route)
        if not old or not (old.points == route.points or _ways(old) == _ways(route)):
            return route
        kept = self._unsaid(old, "section", "signalled") | {"line": route.line or old.line}
        if _ways(old) == _ways(route):
            # A sanction is for one distance, so neither is kept without the other.
            measures = () if self._columns.intersection(_MEASURES) else _MEASURES
            kept |= self._unsaid(old, *measures, "stopping_place_sanction")
            mixes_points = not any(column.startswith("overlap") for column in self._columns)
            own_gear = any(each.gates or each.controls for each in route.overlaps)
            if measures and mixes_points and not own_gear:
                kept |= {part: getattr(old, part) for part in (*ROUTE_PARTS, "overlaps")}
            elif measures:
                kept["overlaps"] = _with_old_measures(route, old)
        return self._keeping(route, kept)

    def _unsaid(self, old: Route, *keys: str) -> dict[str, Any]:
        return {key: getattr(old, key) for key in keys if key not in self._columns}

    def _keeping(self, route: Route, values: dict[str, Any]) -> Route:
        changed = {key: value for key, value in values.items() if value != getattr(route, key)}
        self._kept |= dict.fromkeys(key for key in changed if key not in ("points", "overlaps"))
        return Route.model_validate(route.model_dump() | changed) if changed else route

    def _clues(self, route: Route) -> Iterator[Hashable]:
        """What the route has in common only with others on its own line."""
        signal = self._station.signal.get(route.signal)
        receives = signal and signal.kind in RECEPTION_SIGNALS
        if receives and route.points:
            yield route.signal, frozenset(route.points.items())
        starter = self._station.signal.get(route.to) if receives else signal
        if starter and starter.kind == "starter" and not starter.common:
            yield starter.name

    def _with_line(self, route: Route, lines: dict[Hashable, set[str]]) -> Route:
        possible = {line for clue in self._clues(route) for line in lines.get(clue, ())}
        if route.line or len(possible) != 1:
            return route
        return self._keeping(route, {"line": possible.pop()})


def _likenesses(route: Route) -> Iterator[Hashable]:
    """What makes two routes the same one, the surest first."""
    signal = route.signal, route.calling_on
    yield signal, name_key(route.name)
    yield signal, "every point", _ways(route)
    if route.points:
        yield signal, frozenset(route.points.items())


def _way(route: Route, overlap: Overlap) -> Hashable:
    return frozenset((route.positions | overlap.points | overlap.isolation).items())


def _ways(route: Route) -> Hashable:
    """Every point that it needs, once for each overlap, however a chart divides them."""
    each = [_way(route, overlap) for overlap in route.overlaps]
    return frozenset(each or [frozenset(route.positions.items())])


def _guards(route: Route) -> set[str]:
    parts: list[Route | Overlap] = [route, *route.overlaps]
    return {name for part in parts for name in (*part.gates, *part.controls)}


def _with_old_measures(route: Route, old: Route) -> tuple[Overlap, ...]:
    known = {_way(old, each): each.model_dump(include=set(_MEASURES)) for each in old.overlaps}
    return tuple(each.model_copy(update=known.get(_way(route, each))) for each in route.overlaps)
