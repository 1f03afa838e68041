"""A station as its working rules describe it: the model of the station file."""

import re
from functools import cached_property
from typing import Annotated, Literal

from pydantic import Field, PositiveInt, field_validator, model_validator

from procedures.models import spellings
from procedures.models.base import AS_WRITTEN, CONFIRMED, Model, NameIn

Direction = Literal["up", "down"]
Position = Literal["N", "R"]
Locking = Literal["interlocked", "key-locked", "non-interlocked"]
SignalKind = Literal[
    "home",
    "outer",
    "routing",
    "starter",
    "last-stop",
    "intermediate-block",
    "warner",
    "distant",
    "gate",
    "shunt",
]
Sanction = Annotated[str, CONFIRMED]
Neighbour = Annotated[str, NameIn("sections", "neighbour")]
SignalName = Annotated[str, NameIn("signals")]
GateNames = Annotated[tuple[str, ...], NameIn("gates")]
ControlNames = Annotated[tuple[str, ...], NameIn("controls")]

MOST_OVERLAPS = 12
POSITIONS = {"N": "Normal", "R": "Reverse"}
RECEPTION_SIGNALS = ("home", "routing")
APPROACH_SIGNALS = ("outer", *RECEPTION_SIGNALS)
DEPARTURE_SIGNALS = ("starter", "last-stop")
ROUTE_PARTS = ("points", "overlap", "isolation")
ControlKind = Literal["slot", "control", "siding-key", "ground-frame"]
AdequateDistance = PositiveInt | Literal["sand-hump", "derailing-switch"] | None
SIGNAL_TITLES: dict[SignalKind, str] = {
    "home": "Home",
    "outer": "Outer",
    "routing": "Routing signal",
    "starter": "Starter",
    "last-stop": "Last Stop signal",
    "intermediate-block": "Intermediate Block signal",
    "warner": "Warner",
    "distant": "Distant",
    "gate": "gate signal",
    "shunt": "shunt signal",
}


class Section(Model):
    """The block section to one neighbouring station."""

    neighbour: str
    track: Literal["single", "double"]
    nominated_station: str = ""
    """The station further back that also warns trains of a defective signal (GR 3.69(1))."""


class Line(Model):
    name: str
    description: str = ""
    kind: Literal["main", "loop", "goods-loop", "siding"] = "loop"
    track_circuited: bool = False
    """Whether track circuits or axle counters show the line clear (SR 3.40.2)."""
    turnout_speed: PositiveInt | None = None
    """Sanctioned km/h into a loop. Without it the turnout counts as 1 in 8.5 (SR 3.38.3)."""
    out_of_use: bool = False

    _speed = field_validator("turnout_speed", mode="before")(spellings.speed)


class CrankHandle(Model):
    name: str
    interlocked: bool = False
    kept: str = ""


class Point(Model):
    name: str
    ends: dict[str, Direction] = Field(min_length=1)
    """Each end, with the direction of the trains that it faces."""
    worked_by: Literal["motor", "rodding", "hand"]
    crank_handle: Annotated[str, NameIn("crank_handles")] = ""
    locking: Annotated[Locking | None, AS_WRITTEN] = None
    """Only where it differs from the station's. A hand point is otherwise non-interlocked."""
    trap: Position | None = None
    """For a trap point: how it lies when it is open, to derail (GR 3.50)."""
    out_of_use: Position | None = None
    """How it is fixed. It is never worked, and no route that needs it otherwise can be used."""

    _directions = field_validator("ends", mode="before")(spellings.directions)
    _lies = field_validator("trap", "out_of_use", mode="before")(spellings.position)


class Gate(Model):
    name: str
    interlocked: bool = False
    section: Neighbour = ""
    """For a gate out in a block section, whose gateman answers to this station: the neighbour."""
    out_of_use: bool = False
    """Closed to road traffic for good."""


class Control(Model):
    """What someone else must give, or have put back, before a route can be used."""

    name: str
    kind: ControlKind = "control"
    worked_from: str = ""
    """The cabin that gives it, or where the key or frame is."""


class Signal(Model):
    name: str
    kind: SignalKind
    direction: Direction
    section: Neighbour = ""
    """The neighbour that the train comes from or goes to. Only a shunt signal has none."""
    description: str = ""
    calling_on: str = ""
    telephone: bool = False
    """Whether there is a signal post telephone."""
    common: bool = False
    """A Starter that serves a group of lines (GR 5.12)."""
    below: SignalName = ""
    """For a Warner: the Stop signal above it on the same post."""
    gates: GateNames = ()
    """Gates that the signal protects apart from any route, as a gate signal does."""
    out_of_use: bool = False

    _direction = field_validator("direction", mode="before")(spellings.direction)

    @property
    def title(self) -> str:
        return self.description or f"{self.direction.title()} {SIGNAL_TITLES[self.kind]}"


class Overlap(Model):
    """One of a route's several overlaps. What it lists is needed besides what the route lists."""

    name: str
    points: dict[str, Position] = Field(default_factory=dict)
    isolation: dict[str, Position] = Field(default_factory=dict)
    gates: GateNames = ()
    controls: ControlNames = ()
    adequate_distance: AdequateDistance = None
    """Where it differs from the route's."""
    sanction: Sanction = ""

    _positions = field_validator("points", "isolation", mode="before")(spellings.positions)
    _metres = field_validator("adequate_distance", mode="before")(spellings.metres)


class Route(Model):
    """One route of the route control chart."""

    name: str
    signal: str
    calling_on: bool = False
    """Whether it is the route of the calling-on signal below `signal`."""
    line: Annotated[str, NameIn("lines")] = ""
    """Where the train is received, or starts from. A shunt or Last Stop signal may have none."""
    to: SignalName = ""
    """The signal at which it ends."""
    section: Neighbour = ""
    """The neighbour that it leads to or comes from, where that is not its signal's."""
    points: dict[str, Position] = Field(default_factory=dict)
    overlap: dict[str, Position] = Field(default_factory=dict)
    overlaps: tuple[Overlap, ...] = Field(default=(), max_length=MOST_OVERLAPS)
    """Where there are several, of which the SM chooses one for each train."""
    isolation: dict[str, Position] = Field(default_factory=dict)
    gates: GateNames = ()
    controls: ControlNames = ()
    adequate_distance: AdequateDistance = None
    sanction: Sanction = ""
    """The approved special instruction for a short distance or a derailing switch (GR 3.40)."""
    stopping_place_sanction: Sanction = ""
    """The one that lets a single line be clear only to the stopping place (GR 3.40(2)(b))."""
    signalled: bool = True
    """If not, `signal` is the Stop signal that the train passes or runs up to (GR 5.10, 5.11)."""
    remarks: str = ""
    """What the chart says of it in words. The SM is shown this, and nothing enforces it."""
    out_of_use: bool = False

    _positions = field_validator(*ROUTE_PARTS, mode="before")(spellings.positions)
    _metres = field_validator("adequate_distance", mode="before")(spellings.metres)

    @cached_property
    def positions(self) -> dict[str, Position]:
        """Every point that the route needs, in the order that the train meets them."""
        return self.points | self.overlap | self.isolation

    def with_overlap(self, overlap: Overlap) -> "Route":
        """The route set with one of its overlaps. A sanction goes with its own distance."""
        measured = self if overlap.adequate_distance is None else overlap
        return Route.model_validate(
            self.model_dump(exclude={"overlaps"})
            | {
                "name": f"{self.name}/{overlap.name}",
                "overlap": self.overlap | overlap.points,
                "isolation": self.isolation | overlap.isolation,
                "gates": tuple(dict.fromkeys((*self.gates, *overlap.gates))),
                "controls": tuple(dict.fromkeys((*self.controls, *overlap.controls))),
                "adequate_distance": measured.adequate_distance,
                "sanction": measured.sanction,
            }
        )

    @property
    def choices(self) -> tuple["Route", ...]:
        """The route with each of its overlaps, or else itself alone."""
        return self._with_each_overlap or (self,)

    @cached_property
    def _with_each_overlap(self) -> tuple["Route", ...]:
        return tuple(map(self.with_overlap, self.overlaps))


class Simultaneous(Model):
    """Two routes that the working rules allow together (GR 3.47)."""

    routes: tuple[str, str]
    isolated: bool = True
    precautions: str = ""
    sanction: Sanction = ""
    """The special instruction, which lines that are not isolated need (GR 3.47.1)."""

    _pair = model_validator(mode="before")(spellings.pair_of_routes)


class Counter(Model):
    """A Veeder counter on the panel."""

    name: str
    counts: Literal[
        "calling-on", "emergency-point", "route-release", "sub-route-release", "reset", "other"
    ] = "other"


class Station(Model):
    name: str
    name_hindi: str = ""
    code: str
    railway: str
    railway_hindi: str = ""
    working_rules: str = ""
    rule_set: str
    operation: Literal["lever-frame", "panel", "vdu"]
    signalling: Literal["two-aspect", "modified-lower-quadrant", "multiple-aspect"]
    interlocking: Locking = "interlocked"
    terminal: bool = False
    authorities: Literal["print", "book-leaf"] = "print"
    """Whether the print is the authority, or is always copied onto the numbered book leaf."""
    standing_reason: str = ""
    """Why authorities are not on the prescribed leaf, for the diary (GR 5.07(2))."""
    first_train_exception: Sanction = ""
    """The working rule that excepts the station from slowing the first train after reconnection."""
    remarks: str = ""
    """What the chart says in words, of no one route."""
    sections: tuple[Section, ...] = Field(min_length=1)
    lines: tuple[Line, ...] = Field(min_length=1)
    crank_handles: tuple[CrankHandle, ...] = ()
    points: tuple[Point, ...] = ()
    gates: tuple[Gate, ...] = ()
    controls: tuple[Control, ...] = ()
    signals: tuple[Signal, ...] = Field(min_length=1)
    routes: tuple[Route, ...] = Field(min_length=1)
    simultaneous: tuple[Simultaneous, ...] = ()
    counters: tuple[Counter, ...] = ()
    staff: tuple[str, ...] = ()
    """Those who can be posted at a signal or at points, or sent with a train."""
    notes: dict[str, str] = Field(default_factory=dict)
    """The station's own note for a step, by the step's id."""
    sketch: str = ""

    _people = field_validator("staff")(spellings.without_nothing)

    @cached_property
    def section(self) -> dict[str, Section]:
        return {section.neighbour: section for section in self.sections}

    @cached_property
    def line(self) -> dict[str, Line]:
        return {line.name: line for line in self.lines}

    @cached_property
    def crank_handle(self) -> dict[str, CrankHandle]:
        return {handle.name: handle for handle in self.crank_handles}

    @cached_property
    def point(self) -> dict[str, Point]:
        return {point.name: point for point in self.points}

    @cached_property
    def point_of_end(self) -> dict[str, Point]:
        return {end: point for point in self.points for end in point.ends}

    @cached_property
    def gate(self) -> dict[str, Gate]:
        return {gate.name: gate for gate in self.gates}

    @cached_property
    def control(self) -> dict[str, Control]:
        return {control.name: control for control in self.controls}

    @cached_property
    def signal(self) -> dict[str, Signal]:
        return {signal.name: signal for signal in self.signals}

    @cached_property
    def route(self) -> dict[str, Route]:
        return {route.name: route for route in self.routes}

    @property
    def least_adequate_distance(self) -> int:
        """In metres, by GR 3.40(3)."""
        return 180 if self.signalling == "two-aspect" else 120

    def outward(self, neighbour: str) -> Direction:
        """The direction of trains that leave for a neighbour."""
        return self._outward.get(neighbour, "up")

    @cached_property
    def _outward(self) -> dict[str, Direction]:
        uses = [(signal.section, signal) for signal in self.signals]
        uses += [(route.section, self.signal[route.signal]) for route in self.routes]
        found: dict[str, Direction] = {}
        for section, signal in uses:
            if signal.kind in (*DEPARTURE_SIGNALS, "intermediate-block"):
                found.setdefault(section, signal.direction)
        for section, signal in sorted(uses, key=lambda use: use[1].kind not in APPROACH_SIGNALS):
            found.setdefault(section, "down" if signal.direction == "up" else "up")
        return found

    def sections_of(self, route: Route) -> list[str]:
        """The route's neighbour. There are several only if the file leaves it in doubt.

        That is so for a Starter that has two routes from one line, and two neighbours ahead.
        """
        signal = self.signal[route.signal]
        if route.section or signal.kind != "starter":
            return [route.section or signal.section]
        ahead = [name for name in self.section if self.outward(name) == signal.direction]
        if len(ahead) < 2 or not any(
            other is not route and (other.signal, other.line) == (route.signal, route.line)
            for other in self.routes
        ):
            return [signal.section]
        named = [n for n in ahead if re.search(rf"(?i)\bto {re.escape(n)}$", route.name)]
        return named or sorted(ahead, key=lambda name: name != signal.section)

    def note_for(self, *names: str) -> str:
        """Its note under the first of a step's names that has one."""
        return next((self.notes[name] for name in names if name in self.notes), "")

    def locking(self, point: Point) -> Locking:
        by_hand = point.worked_by == "hand" and self.interlocking == "interlocked"
        return point.locking or ("non-interlocked" if by_hand else self.interlocking)

    def has_adequate_distance(self, route: Route) -> bool:
        """Whether a train may be signalled in without stopping first (GR 3.40(1), (3), (4))."""
        match route.adequate_distance:
            case None:
                return False
            case "sand-hump":
                return True
            case int(metres) if metres >= self.least_adequate_distance:
                return True
            case _:
                return bool(route.sanction)
