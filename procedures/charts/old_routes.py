"""What a station file's old routes settle for a chart that does not say it."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from typing import Any

from procedures.charts.notation.names import name_key
from procedures.models.station import RECEPTION_SIGNALS, Overlap, Route, Station

_IN_NO_CHART = ("section", "adequate_distance", "sanction", "stopping_place_sanction", "signalled")


class OldRoutes:
    def __init__(self, station: Station, routes: list[Route]) -> None:
        self._station = station
        self._routes = routes
        self._by_name = {(route.signal, name_key(route.name)): route for route in routes}
        self._by_path: dict[Hashable, list[Route]] = defaultdict(list)
        for route in routes:
            self._by_path[route.calling_on, _path(route)].append(route)
        self._kept: dict[str, None] = {}

    def same_as(self, route: Route) -> Route | None:
        """The old route with its signal and name, or else the only one with its points."""
        named = self._by_name.get((route.signal, name_key(route.name)))
        alike = self._by_path.get((route.calling_on, _path(route)), [])
        return named or (alike[0] if len(alike) == 1 and route.points else None)

    def complete(self, routes: list[Route], meanings: set[str]) -> list[Route]:
        """The routes with each line that is certain, and with what the file said of them."""
        routes = [self._from_same(route, meanings) for route in routes]
        for _ in range(2):  # a reception settles its Starter's line, and that settles others
            lines: dict[Hashable, set[str]] = defaultdict(set)
            for route in (*self._routes, *routes):
                for clue in self._clues(route) if route.line else ():
                    lines[clue].add(route.line)
            routes = [self._with_line(route, lines) for route in routes]
        return routes

    def unsignalled(self, routes: list[Route]) -> list[Route]:
        """The old routes that no interlocking has, and so no chart of one."""
        same = {id(self.same_as(route)) for route in routes}
        kept = [route for route in self._routes if not route.signalled and id(route) not in same]
        self._kept |= dict.fromkeys(["signalled"] * bool(kept))
        return kept

    def keep_out_of_use(self, route: Route) -> Route:
        old = self.same_as(route)
        return self._keeping(route, {"out_of_use": True}) if old and old.out_of_use else route

    def changes(self, routes: list[Route]) -> Iterator[str]:
        if self._kept:
            keys = ", ".join(f"'{key}'" for key in self._kept)
            yield f"the chart does not give {keys}, so each route keeps what this file settles"
        same = {id(self.same_as(route)) for route in routes}
        if gone := [route.name for route in self._routes if id(route) not in same]:
            yield f"these routes are not in the chart, and are removed: {', '.join(gone)}"

    def _from_same(self, route: Route, meanings: set[str]) -> Route:
        old = self.same_as(route)
        # A chart may list the overlap and isolation among the route's points.
        if not old or not old.points.items() <= route.points.items():
            return route
        kept: dict[str, Any] = {"line": route.line or old.line}
        if _every_position(old) == _every_position(route):
            kept |= {key: getattr(old, key) for key in _IN_NO_CHART if key not in meanings}
            if "adequate_distance" in meanings:  # the sanction was for the old distance
                kept.pop("sanction", None)
            else:
                kept["overlaps"] = _with_old_distances(route, old)
        else:
            kept |= {
                key: getattr(old, key) for key in ("section", "signalled") if key not in meanings
            }
        return self._keeping(route, kept)

    def _keeping(self, route: Route, values: dict[str, Any]) -> Route:
        changed = {key: value for key, value in values.items() if value != getattr(route, key)}
        self._kept |= dict.fromkeys("adequate_distance" if k == "overlaps" else k for k in changed)
        return Route(**{key: getattr(route, key) for key in Route.model_fields} | changed)

    def _clues(self, route: Route) -> Iterator[Hashable]:
        """What the route has in common with every other on its line, and with no others."""
        signal = self._station.signal.get(route.signal)
        receives = signal and signal.kind in RECEPTION_SIGNALS
        if receives and route.points:
            yield _path(route)
        starter = self._station.signal.get(route.to) if receives else signal
        if starter and starter.kind == "starter" and not starter.common:
            yield starter.name

    def _with_line(self, route: Route, lines: dict[Hashable, set[str]]) -> Route:
        possible = {line for clue in self._clues(route) for line in lines.get(clue, ())}
        if route.line or len(possible) != 1:
            return route
        return self._keeping(route, {"line": possible.pop()})


def _path(route: Route) -> Hashable:
    return route.signal, frozenset(route.points.items())


def _every_position(route: Route) -> set[frozenset[tuple[str, str]]]:
    """The points of the whole route, once for each overlap."""
    extras = [overlap.points | overlap.isolation for overlap in route.overlaps] or [{}]
    return {frozenset((route.positions | extra).items()) for extra in extras}


def _with_old_distances(route: Route, old: Route) -> tuple[Overlap, ...]:
    def whole(of: Route, index: int) -> Hashable:
        overlap = of.overlaps[index]
        return frozenset((of.positions | overlap.points | overlap.isolation).items())

    known = {
        whole(old, index): overlap.model_dump(include={"adequate_distance", "sanction"})
        for index, overlap in enumerate(old.overlaps)
    }
    return tuple(
        overlap.model_copy(update=known.get(whole(route, index), {}))
        for index, overlap in enumerate(route.overlaps)
    )
