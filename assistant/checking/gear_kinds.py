"""Gear is of one kind if it differs only in name: the engine treats like gear alike."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache

from assistant.engine.edition import Edition
from assistant.engine.railway import gates, out_of_use
from assistant.engine.railway.layout import RouteLayout, beside, line_title
from assistant.engine.railway.reception import is_slow_goods_loop
from assistant.engine.railway.record import Railway

_PREFIXES = (
    *("track of point", "track of line", "telephone of gate", "line at gate"),
    *("signal", "route", "point", "gate", "handle", "section"),
)


def split(gear: str) -> tuple[str, str]:
    """`track of point 13` as its two halves. The panel has no second half."""
    prefix = next((each for each in _PREFIXES if gear.startswith(f"{each} ")), gear)
    return prefix, gear[len(prefix) + 1 :]


@lru_cache(maxsize=1024)
def gear_of(layout: RouteLayout) -> tuple[str, ...]:
    return tuple(map(str, layout.gear))


@dataclass(frozen=True)
class RouteParts:
    """The gear of one route, by the part that each piece plays in it."""

    parts: dict[str, Hashable]
    """The kind of each piece, such as `point 13`."""
    called: dict[str, tuple[str, Hashable]]
    """Each name that an answer or an item can be about, with its piece and which side of it."""
    felt: frozenset[str]
    """All the gear whose failure bears on the route."""


class Kinds:
    def __init__(self, edition: Edition) -> None:
        self.edition, self.station = edition, edition.station
        self._numbers: dict[Hashable, int] = {}
        self._routes_over: dict[str, list[RouteLayout]] = defaultdict(list)
        for layout in edition.yard.layouts.values():
            for gear in gear_of(layout):
                self._routes_over[gear].append(layout)
        self.of = cache(self._of)
        self.plain = cache(self._plain)
        self.cast = cache(self._cast)

    def _number(self, traits: Hashable) -> int:
        """A number is far quicker to compare than the traits that it stands for."""
        return self._numbers.setdefault(traits, len(self._numbers))

    def _of(self, gear: str) -> int:
        """Its own kind, together with the kinds of route that pass over it."""
        layouts = self._routes_over.get(gear, ())
        uses = frozenset((self.plain(f"route {r.name}"), _role(r, gear)) for r in layouts)
        return self._number((self.plain(gear), uses))

    def _plain(self, gear: str) -> int:
        prefix, name = split(gear)
        return self._number((prefix, self._traits(prefix, name)))

    def _traits(self, prefix: str, name: str) -> Hashable:
        station = self.station
        match prefix:
            case "point" if point := station.point.get(name):
                handle = station.crank_handle.get(point.crank_handle)
                sort = (point.worked_by, bool(point.trap), bool(point.out_of_use))
                return sort, station.locking(point), handle and handle.interlocked
            case "signal" if signal := station.signal.get(name):
                section = station.section.get(signal.section)
                near = beside(station, signal, "outer", "last-stop", "warner", "distant")
                return (
                    (signal.kind, signal.telephone, signal.common, section and section.track),
                    (bool(signal.calling_on), bool(signal.below), bool(signal.gates)),
                    frozenset((other.kind, bool(other.below)) for other in near),
                )
            case "gate" if gate := station.gate.get(name):
                signalled = any(name in signal.gates for signal in station.signals)
                return gate.interlocked, signalled, bool(gate.section)
            case "route" if layout := self.edition.yard.layouts.get(name):
                return self._route_traits(layout)
            case "track of line" if line := station.line.get(name):
                return line.kind, line.track_circuited, bool(line.turnout_speed)
            case "handle" if handle := station.crank_handle.get(name):
                return handle.interlocked
            case "section" if section := station.section.get(name):
                return (
                    section.track,
                    frozenset(s.kind for s in station.signals if s.section == name),
                    self._gates_in(name),
                )
        return None

    def _gates_in(self, neighbour: str) -> Hashable:
        return frozenset(
            each.interlocked for each in gates.listed_in_section(self.station, neighbour)
        )

    def _route_traits(self, layout: RouteLayout) -> Hashable:
        """How many points of a kind it has is left out: a loop treats the tenth as the first."""
        station, route = self.station, layout.route
        pairs = (pair for pair in station.simultaneous if layout.name in pair.routes)
        return (
            (route.signalled, station.has_adequate_distance(route)),
            (route.calling_on, layout.has_line, bool(route.overlaps), bool(layout.closed_traps)),
            bool(out_of_use.reason(layout)),
            frozenset(station.control[name].kind for name in layout.controls),
            layout.departure and (layout.signal.direction, self._gates_in(layout.neighbour)),
            self.plain(f"track of line {layout.line.name}") if layout.reception else None,
            layout.line.track_circuited,
            (is_slow_goods_loop(layout), layout.single_line, len(station.sections_of(route))),
            frozenset(
                (self.plain(gear), _role(layout, gear))
                for gear in gear_of(layout)
                if not gear.startswith("route ")
            ),
            frozenset((pair.isolated, bool(pair.precautions)) for pair in pairs),
        )

    def _cast(self, route: str) -> RouteParts:
        layout = self.edition.yard.layouts[route]
        pieces = [gear for gear in gear_of(layout) if not gear.startswith("track of point ")]
        parts: dict[str, Hashable] = {g: (self.plain(g), _role(layout, g)) for g in pieces}
        called: dict[str, tuple[str, Hashable]] = {gear: (gear, "") for gear in pieces}
        called[line_title(layout.line.name)] = f"route {route}", "line"
        called |= dict.fromkeys(layout.handles, (f"route {route}", "handle"))
        called[f"points of {layout.signal.name}"] = f"signal {layout.signal.name}", "points"
        named = ((gear, *split(gear)) for gear in pieces)
        called |= {name: (gear, "") for gear, prefix, name in named if " " not in prefix}
        for point in layout.points:
            piece = f"point {point.name}"
            if self.station.locking(point) == "interlocked":
                # Route, overlap or isolation: a failure of it is worked in the same way.
                parts[piece] = self.plain(piece)
            called[f"track of {piece}"] = piece, "track"
            called |= {end: (piece, side) for side, end in enumerate(point.ends)}
        return RouteParts(parts, called, frozenset((*gear_of(layout), *self._beyond(layout))))

    def _beyond(self, layout: RouteLayout) -> Iterator[str]:
        """Gear off the route whose failure still changes how a train is passed over it."""
        for signal in self.station.signals:
            if layout.departure and signal.kind == "gate" and signal.section == layout.neighbour:
                yield f"signal {signal.name}"
        railway = Railway(self.edition.yard)
        for gate in gates.in_section(railway, layout.neighbour) if layout.departure else ():
            yield from (f"{part} {gate}" for part in _PREFIXES if part.endswith("gate"))
        if layout.reception:
            yield from (f"signal {s.name}" for s in beside(self.station, layout.signal, "distant"))


def _role(layout: RouteLayout, gear: str) -> Hashable:
    prefix, name = split(gear)
    if prefix == "point":
        return name in layout.route.points
    return prefix == "signal" and name == layout.signal.name
