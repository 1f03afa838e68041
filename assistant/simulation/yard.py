"""Where the rails go, read from the station file alone."""

from dataclasses import dataclass
from functools import cached_property

from procedures.models.station import DEPARTURE_SIGNALS, RECEPTION_SIGNALS, Route, Signal, Station

PANEL, CONTROL = "the panel", "slot or key"


@dataclass(frozen=True, eq=False)
class Path:
    """The rails of one route. Things are named as the desk shows them: `point 13`, `line 2`."""

    station: Station
    route: Route
    chart_name: str
    """The route's name without its overlap's."""

    @cached_property
    def signal(self) -> Signal:
        return self.station.signal[self.route.signal]

    @property
    def line(self) -> str:
        return self.route.line

    @property
    def arrives(self) -> bool:
        return self.signal.kind in RECEPTION_SIGNALS

    @property
    def departs(self) -> bool:
        return self.signal.kind in DEPARTURE_SIGNALS

    @property
    def neighbour(self) -> str:
        return self.route.section or self.signal.section

    @cached_property
    def section(self) -> str:
        """The block section at its outer end. Each line of a double line is one of its own."""
        if not (self.arrives or self.departs):
            return ""
        single = self.station.section[self.neighbour].track == "single"
        return f"the {'single' if single else self.signal.direction} line to {self.neighbour}"

    @cached_property
    def last_stop(self) -> Signal:
        """With no Advanced Starter ahead, it is the route's own signal."""
        return next(iter(self._beside("last-stop") if self.departs else ()), self.signal)

    @cached_property
    def outer_post(self) -> list[Signal]:
        """The Outer before a Home, and any Warner on the same post."""
        outers = self._beside("outer") if self.arrives else []
        names = [outer.name for outer in outers]
        return [*outers, *(signal for signal in self.station.signals if signal.below in names)]

    @cached_property
    def gates(self) -> tuple[str, ...]:
        named = dict.fromkeys((*self.route.gates, *self.signal.gates, *self.last_stop.gates))
        return tuple(name for name in named if not self.station.gate[name].out_of_use)

    @cached_property
    def lonely_gates(self) -> list[str]:
        """Those out in its section that no signal protects."""
        gates = self.station.gates if self.section else ()
        return [
            g.name
            for g in gates
            if g.section == self.neighbour and not (g.interlocked or g.out_of_use)
        ]

    @cached_property
    def controls(self) -> tuple[str, ...]:
        """Its own, and those of the Last Stop signal ahead."""
        ahead = (r for r in self.station.routes if r.signal == self.last_stop.name and not r.line)
        beyond = (name for route in ahead for name in route.controls) if self.departs else ()
        return tuple(dict.fromkeys((*self.route.controls, *beyond)))

    @property
    def is_usable(self) -> bool:
        station, route = self.station, self.route
        fixed = (
            station.point[name].out_of_use not in (None, lie)
            for name, lie in route.positions.items()
        )
        is_closed = self.line and station.line[self.line].out_of_use
        return not (route.out_of_use or self.signal.out_of_use or is_closed or any(fixed))

    def leads_with(self, other: "Path") -> bool:
        """Whether it differs only in its overlap, or in being for the calling-on signal."""
        ends = {(each.signal.name, each.line, each.section) for each in (self, other)}
        calling_on = self.route.calling_on != other.route.calling_on
        return len(ends) == 1 and (calling_on or self.chart_name == other.chart_name)

    @cached_property
    def tracks(self) -> list[str]:
        points = [f"track of point {name}" for name in self.route.points | self.route.overlap]
        return [*points, f"track of line {self.line}"] if self.arrives else points

    @cached_property
    def things(self) -> frozenset[str]:
        """All that a train on it depends on."""
        signals = (self.signal, self.last_stop, *self.outer_post)
        return frozenset(
            (
                *(f"signal {signal.name}" for signal in signals),
                *(f"point {name}" for name in self.route.positions),
                *(f"{part} {name}" for name in self.gates for part in GATE_PARTS),
                *(f"{CONTROL} {name}" for name in self.controls),
                *self.tracks,
                f"line {self.line}",
                PANEL,
            )
        )

    def crosses(self, other: "Path") -> bool:
        """Whether two trains on these would share rails. A crossover lying Normal parts them."""
        if self.section and self.section == other.section:
            return True
        if self.line == other.line and (self.arrives or other.arrives):
            return True
        if not (self.line and other.line) and self.route.to and self.route.to == other.route.to:
            return True
        theirs = other.route.points
        return any(
            "R" in (position, theirs[name]) or len(self.station.point[name].ends) == 1
            for name, position in self.route.points.items()
            if name in theirs
        )

    def _beside(self, kind: str) -> list[Signal]:
        here = (kind, self.signal.direction, self.neighbour)
        return [
            s
            for s in self.station.signals
            if (s.kind, s.direction, s.section) == here and not s.out_of_use
        ]


GATE_PARTS = ("gate", "line at gate", "telephone of gate")


def _choices(route: Route) -> tuple[Route, ...]:
    """A route with only one overlap goes by its own name."""
    first, *others = route.choices
    return route.choices if others else (first.model_copy(update={"name": route.name}),)


class Yard:
    def __init__(self, station: Station) -> None:
        self.station = station
        every = (Path(station, each, r.name) for r in station.routes for each in _choices(r))
        # A Last Stop signal's own row is only the far end of each departure.
        self.paths = {
            path.route.name: path
            for path in every
            if path.is_usable and (path.line or not path.departs)
        }
        """By the name that the desk shows for each."""
        self.arrivals = [path for path in self.paths.values() if path.arrives]
        self.departures = [path for path in self.paths.values() if path.departs]
        self.shunts = [
            path
            for path in self.paths.values()
            if not path.arrives and (not path.departs or path.last_stop is not path.signal)
        ]
        """Shunt routes, and Starters with an Advanced Starter ahead to shunt up to."""

    def onward_from(self, arrival: Path) -> list[Path]:
        """The departures that carry straight on from an arrival."""
        ahead = (arrival.line, arrival.signal.direction)
        return [path for path in self.departures if (path.line, path.signal.direction) == ahead]
