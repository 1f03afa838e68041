"""What follows from the station file alone: all that a train meets on each route."""

from dataclasses import dataclass

from procedures.models.station import (
    DEPARTURE_SIGNALS,
    RECEPTION_SIGNALS,
    Line,
    Point,
    Route,
    Signal,
    Station,
)

PANEL = "the panel"


@dataclass(frozen=True)
class RouteLayout:
    """A route with its gear looked up."""

    route: Route
    signal: Signal
    line: Line
    single_line: bool
    points: tuple[Point, ...]
    ends: tuple[str, ...]
    facing: tuple[str, ...]
    handles: tuple[str, ...]
    gates: tuple[str, ...]
    outers: tuple[Signal, ...]
    last_stop: Signal | None
    """For a departure. Where there is no Advanced Starter, it is the Starter itself."""
    gear: tuple[str, ...]
    """Whatever could fail on this route, as failures name it."""

    @property
    def name(self) -> str:
        return self.route.name

    @property
    def reception(self) -> bool:
        return self.signal.kind in RECEPTION_SIGNALS

    @property
    def departure(self) -> bool:
        return self.signal.kind in DEPARTURE_SIGNALS

    @property
    def signals(self) -> tuple[Signal, ...]:
        """Its Stop signals, in the order that the train meets them."""
        beyond = (self.last_stop,) if self.last_stop not in (None, self.signal) else ()
        return (*self.outers, self.signal, *filter(None, beyond))

    @property
    def tracks(self) -> list[str]:
        """The line's own track first."""
        return [gear for gear in reversed(self.gear) if gear.startswith("track ")]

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
        signal = f"signal {signal}" if signal[0].isdigit() else signal
        if self.reception:
            return f"{signal} to {line}"
        if self.departure:
            return f"{signal} from {line} to {self.signal.section}"
        return f"{signal}, shunting on {line}"


def line_title(name: str) -> str:
    """`line 1`, but `Road 1` as it stands."""
    return name if name[:2].isalpha() else f"line {name}"


def beside(station: Station, signal: Signal, *kinds: str) -> tuple[Signal, ...]:
    """The signals of those kinds that the same trains meet, on the same side of the station."""
    return tuple(
        other
        for other in station.signals
        if other.kind in kinds
        and (other.direction, other.section) == (signal.direction, signal.section)
    )


def gate_signals_towards(station: Station, section: str) -> list[Signal]:
    return [each for each in station.signals if each.kind == "gate" and each.section == section]


def lay_out(station: Station, route: Route) -> RouteLayout:
    signal = station.signal[route.signal]
    points = tuple(station.point[name] for name in route.positions)
    outers = beside(station, signal, "outer") if signal.kind == "home" else ()
    last_stop = None
    if signal.kind in DEPARTURE_SIGNALS:
        advanced = beside(station, signal, "last-stop") if signal.kind == "starter" else ()
        last_stop = advanced[0] if advanced else signal
    signals = {each.name: each for each in (*outers, signal, last_stop) if each}
    gates = tuple(dict.fromkeys((*route.gates, *(g for s in signals.values() for g in s.gates))))
    warners = [other.name for other in station.signals if other.below in signals]
    gear = (
        *(f"signal {name}" for name in (*signals, *warners)),
        f"route {route.name}",
        *(f"point {point.name}" for point in points),
        *(f"track of point {name}" for name in route.points | route.overlap),
        *([f"track of line {route.line}"] if signal.kind in RECEPTION_SIGNALS else []),
        *(f"{part}gate {name}" for name in gates for part in ("", "telephone of ", "line at ")),
        PANEL,
    )
    section = station.section.get(signal.section)
    return RouteLayout(
        route=route,
        signal=signal,
        line=station.line[route.line],
        single_line=section is not None and section.track == "single",
        points=points,
        ends=tuple(end for point in points for end in point.ends),
        facing=tuple(
            end
            for name in route.points
            for end, faces in station.point[name].ends.items()
            if faces == signal.direction
        ),
        handles=tuple(dict.fromkeys(point.crank_handle for point in points if point.crank_handle)),
        gates=gates,
        outers=outers,
        last_stop=last_stop,
        gear=gear,
    )
