"""A station under its rule set, with every path through it laid out."""

from functools import cached_property

from assistant.engine.railway import joined_routes
from assistant.engine.railway.layout import RouteLayout, lay_out
from assistant.engine.railway.overlaps import WithOverlap, agree
from procedures.models.rules import RuleSet
from procedures.models.station import Direction, Route, Signal, Station


class Yard:
    def __init__(self, station: Station, rule_set: RuleSet) -> None:
        self.station, self.rule_set = station, rule_set
        self._lone: dict[tuple[str, str, bool], RouteLayout] = {}

    @cached_property
    def layouts(self) -> dict[str, RouteLayout]:
        station = self.station
        return {
            r.name: lay_out(station, r, station.signal[r.signal], station.sections_of(r)[0])
            for r in station.routes
        }

    def path(self, route: str, neighbour: str = "") -> RouteLayout:
        """`neighbour` is for a route whose section the station file leaves in doubt."""
        layout = self.layouts[route]
        if neighbour in ("", layout.neighbour):
            return layout
        return lay_out(self.station, layout.route, layout.signal, neighbour)

    @cached_property
    def overlaps(self) -> dict[str, dict[str, str]]:
        """For each route that has several, the route that each of them makes."""
        found: dict[str, dict[str, str]] = {}
        for route in self.station.routes:
            if isinstance(route, WithOverlap):
                found.setdefault(route.chart_name, {})[route.overlap_name] = route.name
        return found

    @cached_property
    def calling_on(self) -> dict[str, str]:
        """For each route from a signal that has calling-on routes, the one to the same place.

        It is empty where there is none, and so no train can be called on there.
        """
        routes = self.station.routes
        called = [route for route in routes if route.calling_on]
        found = {route.name: route.name for route in called}
        for route in routes if called else ():
            own = [each for each in called if each.signal == route.signal]
            if own and not route.calling_on:
                alike = (e for e in own if self._leads_with(e, route) and not e.out_of_use)
                best = max(alike, key=lambda each: agree(each, route), default=None)
                found[route.name] = best.name if best else ""
        return found

    def main_route(self, path: RouteLayout) -> str:
        """For a calling-on route, the route of the signal above it to the same place, if any."""
        routes = self.station.routes if path.route.calling_on else ()
        main = (e for e in routes if e.signalled and not (e.calling_on or e.out_of_use))
        return next((each.name for each in main if self.calling_on.get(each.name) == path.name), "")

    def _leads_with(self, one: Route, other: Route) -> bool:
        sections = self.station.sections_of
        return one.line == other.line and sections(one) == sections(other)

    def past(self, signal: Signal) -> RouteLayout:
        """The path of a signal that is taken off alone."""
        key = (signal.name, signal.section, signal.kind == "home")
        if key not in self._lone:
            route = Route(name="", signal=signal.name, line="")
            self._lone[key] = lay_out(self.station, route, signal, signal.section)
        return self._lone[key]

    def through(self, neighbour: str, *, inbound: bool) -> RouteLayout:
        """The path through a block section alone, which a Line Clear holds."""
        outward = self.station.outward(neighbour)
        inward: Direction = "down" if outward == "up" else "up"
        if inbound:
            return self.past(Signal(name="", kind="home", direction=inward, section=neighbour))
        return self.past(Signal(name="", kind="last-stop", direction=outward, section=neighbour))

    @cached_property
    def routes_past(self) -> dict[str, list[str]]:
        """For each Stop signal, the routes whose trains pass it."""
        past: dict[str, dict[str, None]] = {}
        for route in self.station.routes:
            for neighbour in self.station.sections_of(route):
                for signal in self.path(route.name, neighbour).signals:
                    past.setdefault(signal.name, {})[route.name] = None
        return {signal: list(routes) for signal, routes in past.items()}

    @cached_property
    def provable_routes(self) -> list[str]:
        """Those on which the rule set accepts the panel's proof, and the panel can give it."""
        station = self.station
        return [
            layout.name
            for layout in self.layouts.values()
            if layout.signal.kind in self.rule_set.panel_proof_for
            and station.operation != "lever-frame"
            and layout.line.track_circuited
            and all(station.locking(point) == "interlocked" for point in layout.points)
            and all(station.crank_handle[handle].interlocked for handle in layout.handles)
        ]

    @cached_property
    def on_line(self) -> dict[str, list[RouteLayout]]:
        """For each line, the routes that lead to it or start from it."""
        found: dict[str, list[RouteLayout]] = {line.name: [] for line in self.station.lines}
        for layout in self.layouts.values():
            if layout.has_line:
                found[layout.line.name].append(layout)
        return found

    def from_homes(self, neighbour: str) -> list[RouteLayout]:
        """The routes by which a train from that neighbour enters the station."""
        paths = self.layouts.values()
        return [each for each in paths if (each.signal.kind, each.neighbour) == ("home", neighbour)]

    def whole_ways_in(self, path: RouteLayout) -> list[str]:
        """The joined routes of which a Home's or a Routing signal's route is one half."""
        return [name for name, halves in self._halves.items() if path.chart_name in halves]

    @cached_property
    def _halves(self) -> dict[str, list[str]]:
        pairs = joined_routes.ways_in(self.station).items()
        return {name: [route.name for route in pair] for name, pair in pairs}

    def signals_towards(self, neighbour: str, *kinds: str) -> list[Signal]:
        found = (s for s in self.station.signals if s.kind in kinds and s.section == neighbour)
        return [each for each in found if not each.out_of_use]

    def starters_ahead(self, path: RouteLayout) -> list[Signal]:
        """The first departure signals beyond a reception's line, whether or not they serve it."""
        ahead = {
            other.signal.name: other.signal
            for other in self.on_line.get(path.line.name, ())
            if other.departure and other.signal.direction == path.signal.direction
            if not other.signal.out_of_use
        }
        return list(ahead.values())
