"""What follows from the station file alone: all that a train meets on one path."""

from dataclasses import dataclass, replace
from functools import cached_property

from assistant.engine.railway import joined_routes, overlaps, things
from assistant.engine.railway.things import Thing
from procedures.models.station import (
    APPROACH_SIGNALS,
    DEPARTURE_SIGNALS,
    RECEPTION_SIGNALS,
    Line,
    Point,
    Route,
    Section,
    Signal,
    Station,
)

NO_LINE = Line(name="")
OUTERMOST = ("outer", "home", "last-stop")
"""A road crosses every line, so all trains on that side pass the gates that these protect."""


@dataclass(frozen=True, eq=False)
class RouteLayout:
    """A route with its gear looked up. A signal that sets no route has one with no name."""

    route: Route
    signal: Signal
    line: Line
    section: Section | None
    """Where the train comes from or goes to. A shunt signal has none."""
    points: tuple[Point, ...]
    gates: tuple[str, ...]
    controls: tuple[str, ...]
    outers: tuple[Signal, ...]
    in_series: tuple[Signal, ...]
    """An intermediate Starter, or the Routing signal of a whole way in."""
    last_stop: Signal | None
    """For a departure. Where there is no Advanced Starter, it is the Starter itself."""
    warners: tuple[Signal, ...]
    """Those on the posts of its Stop signals."""
    beyond_last_stop: tuple[str, ...]
    """The points that an Advanced Starter protects."""
    short_of: tuple[str, ...] = ()
    """Overlap points that cannot be used, and are left out."""

    @property
    def name(self) -> str:
        return self.route.name

    @property
    def chart_name(self) -> str:
        """Its name without its overlap's."""
        return overlaps.chart_name(self.route)

    @property
    def has_line(self) -> bool:
        return self.line is not NO_LINE

    @property
    def is_for_its_signal(self) -> bool:
        """Whether the signal itself comes off for it, with nothing left to choose."""
        route = self.route
        return route.signalled and not (route.calling_on or route.overlaps)

    @property
    def reception(self) -> bool:
        return bool(self.name) and self.signal.kind in RECEPTION_SIGNALS

    @property
    def departure(self) -> bool:
        return self.signal.kind in DEPARTURE_SIGNALS

    @property
    def inbound(self) -> bool:
        return self.signal.kind in APPROACH_SIGNALS

    @property
    def outbound(self) -> bool:
        return self.departure or self.signal.kind == "intermediate-block"

    @property
    def sends_on(self) -> bool:
        """Whether its signal tells a train that it may go beyond the station."""
        return self.outbound or self.signal.kind == "warner"

    @property
    def neighbour(self) -> str:
        return self.section.neighbour if self.section else ""

    @property
    def single_line(self) -> bool:
        return self.section is not None and self.section.track == "single"

    @cached_property
    def block(self) -> Thing:
        """The line of the block section that the train uses."""
        return things.section(self.neighbour, "" if self.single_line else self.signal.direction)

    @cached_property
    def signals(self) -> tuple[Signal, ...]:
        """Its Stop signals, in the order that the train meets them."""
        beyond = (self.last_stop,) if self.last_stop not in (None, self.signal) else ()
        return (*self.outers, self.signal, *self.in_series, *filter(None, beyond))

    @cached_property
    def ends(self) -> tuple[str, ...]:
        return tuple(end for point in self.points for end in point.ends)

    @cached_property
    def facing(self) -> tuple[str, ...]:
        run_over = (point for point in self.points if point.name in self.route.points)
        direction = self.signal.direction
        return tuple(end for p in run_over for end, faces in p.ends.items() if faces == direction)

    @cached_property
    def closed_traps(self) -> tuple[Point, ...]:
        """The trap points that it needs closed."""
        return tuple(p for p in self.points if p.trap and p.trap != self.route.positions[p.name])

    @cached_property
    def handles(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(p.crank_handle for p in self.points if p.crank_handle))

    @cached_property
    def tracks(self) -> tuple[Thing, ...]:
        """The line's own track first."""
        over_points = map(things.point_track, reversed(self.route.points | self.route.overlap))
        return (*([things.line_track(self.line.name)] if self.reception else []), *over_points)

    @cached_property
    def gear(self) -> tuple[Thing, ...]:
        """Whatever could fail on it."""
        return (
            *(things.signal(each.name) for each in (*self.signals, *self.warners)),
            *([things.route(self.chart_name)] if self.name else []),
            *(things.point(point.name) for point in self.points),
            *reversed(self.tracks),
            *(part for gate in self.gates for part in things.at_gate(gate)),
            things.PANEL,
        )

    def without(self, unusable: tuple[str, ...]) -> "RouteLayout":
        """The same reception with those overlap points left out, and so no adequate distance."""
        overlap = {name: lie for name, lie in self.route.overlap.items() if name not in unusable}
        changes = {"overlap": overlap, "adequate_distance": None}
        route = self.route.model_validate(self.route.model_dump() | changes)
        points = tuple(point for point in self.points if point.name not in unusable)
        return replace(self, route=route, points=points, short_of=unusable)

    def clear_up_to(self, station: Station) -> str:
        """How far the line must be clear for a train that has stopped first (GR 3.40(2))."""
        if station.terminal:
            return "the stopping place"
        if self.single_line and self.route.stopping_place_sanction:
            return f"the stopping place ({self.route.stopping_place_sanction})"
        return "the trailing points" if self.single_line else "the Starter"

    def adequate_distance(self, station: Station) -> str:
        distance = self.route.adequate_distance
        sanction = f" ({self.route.sanction})" if self.route.sanction else ""
        beyond = "the trailing points or the stopping place" if self.single_line else "the Starter"
        if not station.has_adequate_distance(self.route):
            return f"for {station.least_adequate_distance} m beyond {beyond}"
        if isinstance(distance, int):
            return f"for {distance} m beyond {beyond}{sanction}"
        return f"up to the {str(distance).replace('-', ' ')}{sanction}"

    def __str__(self) -> str:
        line, signal = line_title(self.line.name), self.signal.name
        if not self.name:
            return f"past {self.signal.title} {signal}"
        signal = f"signal {signal}" if signal[0].isdigit() else signal
        signal = f"calling-on {self.signal.calling_on}" if self.route.calling_on else signal
        if self.reception:
            return f"{signal} to {line}"
        if self.departure:
            return f"{signal}{f' from {line}' * self.has_line} to {self.neighbour}"
        if not self.has_line:
            return f"{signal}, shunting{f' up to {self.route.to}' * bool(self.route.to)}"
        return f"{signal}, shunting on {line}"


def line_title(name: str) -> str:
    """`line 1`, but `Road 1` as it stands."""
    return name if name[:2].isalpha() else f"line {name}"


def beside(station: Station, signal: Signal, *kinds: str, section: str = "") -> tuple[Signal, ...]:
    """The signals of those kinds that the same trains meet, on the same side of the station."""
    side = (signal.direction, section or signal.section)
    found = (s for s in station.signals if s.kind in kinds and (s.direction, s.section) == side)
    return tuple(each for each in found if not each.out_of_use)


def _always_needed(station: Station, signal: Signal) -> list[str]:
    """The controls without which a Last Stop signal comes off for no route."""
    own = station.routes if station.controls and signal.kind == "last-stop" else ()
    needed = [route.controls for route in own if route.signal == signal.name and route.signalled]
    return [name for each in needed[:1] for name in each if all(name in other for other in needed)]


def lay_out(station: Station, route: Route, signal: Signal, neighbour: str) -> RouteLayout:
    outers = beside(station, signal, "outer", section=neighbour) if signal.kind == "home" else ()
    last_stop = signal if signal.kind in DEPARTURE_SIGNALS else None
    if signal.kind == "starter":
        last_stop = next(iter(beside(station, signal, "last-stop", section=neighbour)), signal)
    in_series = {
        ahead.name: ahead
        for each in joined_routes.in_series(station, route)
        if (ahead := station.signal[each.signal]).kind == "routing" or not ahead.out_of_use
    }
    signals = {s.name: s for s in (*outers, signal, *in_series.values(), last_stop) if s}
    protecting = list(signals.values())
    if route.name and signal.kind in ("home", *DEPARTURE_SIGNALS):
        protecting += [s for s in station.signals if s.kind in OUTERMOST and s.section == neighbour]
    onward = joined_routes.past_advanced_starter(station, route, neighbour)
    return RouteLayout(
        route=route,
        beyond_last_stop=tuple(onward.positions) if onward else (),
        signal=signal,
        line=station.line.get(route.line, NO_LINE),
        section=station.section.get(neighbour),
        points=tuple(station.point[name] for name in route.positions),
        gates=tuple(dict.fromkeys((*route.gates, *(g for s in protecting for g in s.gates)))),
        controls=tuple(
            dict.fromkeys((*route.controls, *_always_needed(station, last_stop or signal)))
        ),
        outers=outers,
        in_series=tuple(in_series.values()),
        last_stop=last_stop,
        warners=tuple(
            other
            for other in station.signals
            if other.below and other.below in signals and not other.out_of_use
        ),
    )
