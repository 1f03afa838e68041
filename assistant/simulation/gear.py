"""How the points, gates and signals really stand, and what is really wrong with them."""

from dataclasses import dataclass
from enum import StrEnum

from assistant.simulation.yard import PANEL
from procedures.models.station import Position, Station

OPPOSITE: dict[Position, Position] = {"N": "R", "R": "N"}


class Defect(StrEnum):
    FAILED = "has failed"
    STUCK_OFF = "is stuck at off"
    MISLEADING = "does not follow the panel"
    DAMAGED = "is damaged"
    DISCONNECTED = "is disconnected"
    OBSTRUCTED = "is obstructed"
    POWER_BLOCK = "is under a power block"
    TRAFFIC_BLOCK = "is under a traffic block"
    UNSAFE = "is unsafe"


IMPASSABLE = (
    Defect.DAMAGED,
    Defect.OBSTRUCTED,
    Defect.POWER_BLOCK,
    Defect.TRAFFIC_BLOCK,
    Defect.UNSAFE,
)


@dataclass
class Fault:
    thing: str
    defect: Defect
    reported: bool = True
    """Whether the desk has been told."""
    noticed: bool = False
    """The SM has come upon it, and will report it when the run in hand lets them."""
    still_detected: bool = False
    """For a point: the interlocking can still see how it lies, so a signal may clear over it."""
    covered: bool = False
    """For a signal stuck at off: its light is out, or Stop is shown at its foot."""

    def __str__(self) -> str:
        return f"{self.thing} {self.defect}"


class Gear:
    def __init__(self, station: Station) -> None:
        self.station = station
        self.faults: dict[str, Fault] = {}
        self.called: dict[str, Position] = {
            p.name: p.out_of_use or p.trap or "N" for p in station.points
        }
        """Where each point was last told to go."""
        self.lies = {end: self.called[point.name] for end, point in station.point_of_end.items()}
        self.clamped: set[str] = set()
        self.handles_out: set[str] = set()
        self.closed_gates: set[str] = set()
        self.controls_ready: set[str] = set()
        """The slots that are given, and the keys and frames that are back."""
        self.traps_used: set[str] = set()
        """Those that were closed for a movement on record, and have not been opened since."""

    def defect(self, thing: str) -> Defect | None:
        fault = self.faults.get(thing)
        return fault.defect if fault else None

    def notice(self, *things: str) -> None:
        for thing in things:
            if fault := self.faults.get(thing):
                fault.noticed = True

    def ends(self, point: str) -> list[str]:
        return list(self.station.point[point].ends)

    def is_clamped(self, point: str) -> bool:
        return not self.clamped.isdisjoint(self.ends(point))

    def lies_at(self, point: str, position: Position) -> bool:
        return all(self.lies[end] == position for end in self.ends(point))

    def shows(self, point: str, position: Position) -> bool:
        """What the cabin's indication says, which need not be so."""
        fault = self.faults.get(f"point {point}")
        if PANEL in self.faults:
            return False
        if fault and fault.defect is Defect.MISLEADING:
            return self.called[point] == position
        return self.lies_at(point, position) and (fault is None or fault.still_detected)

    def work(self, point: str, position: Position) -> None:
        """From the cabin. A failed track holds its point, as a train on it would."""
        defect = self.defect(f"point {point}")
        held = PANEL in self.faults or f"track of point {point}" in self.faults
        if held and self.station.point[point].worked_by == "motor":
            return
        if defect is Defect.MISLEADING:
            self.called[point] = position
        elif defect is None and not self.is_clamped(point):
            self.set_by_hand(point, position)

    def set_by_hand(self, point: str, position: Position) -> None:
        """With a crank or a bar, which moves all but a clamped end and a damaged point."""
        if self.defect(f"point {point}") is Defect.DAMAGED or self.station.point[point].out_of_use:
            return
        self.called[point] = position
        for end in self.ends(point):
            if end not in self.clamped:
                self.lies[end] = position
        if self.station.point[point].trap == position and self.lies_at(point, position):
            self.traps_used.discard(point)

    def throw(self, point: str) -> None:
        self.work(point, OPPOSITE[self.called[point]])

    def unclamp(self, point: str) -> None:
        self.clamped.difference_update(self.ends(point))

    def close_gate(self, gate: str) -> bool:
        """A gate whose barrier has failed is chained. Only an obstruction defeats the gateman."""
        if f"line at gate {gate}" in self.faults:
            self.notice(f"line at gate {gate}")
            return False
        self.closed_gates.add(gate)
        return True

    def mend(self, thing: str) -> None:
        del self.faults[thing]
        kind, _, name = thing.partition(" ")
        if kind == "point":
            ends = self.ends(name)
            held = next((end for end in ends if end in self.clamped), ends[0])
            self.set_by_hand(name, self.lies[held])
