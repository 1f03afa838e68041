"""What one step can read: the edition, the open items, and the gear that it is about."""

from dataclasses import dataclass, field

from assistant.engine import inputs
from assistant.engine.edition import Edition
from assistant.engine.items import Item, Kind, Stamp
from assistant.engine.railway.layout import RouteLayout
from assistant.engine.refusal import Unguarded
from assistant.engine.state import Run, State
from procedures.models.station import CrankHandle, Gate, Line, Point, Section, Signal, Station


@dataclass(slots=True)
class StepContext:
    edition: Edition
    state: State
    run: Run
    stamp: Stamp
    facts: dict[str, str]
    local: dict[str, str] = field(default_factory=dict)
    """What the parts and the loop around the step supply. It comes before the run's facts."""
    each: str = ""

    def name(self, fact: str) -> str:
        """A fact's value. Gear that was not named follows from gear that was."""
        if fact == "point" and "end" in self.local:
            return self.station.point_of_end[self.local["end"]].name
        if fact == "train":
            return inputs.train_and_direction(self.facts.get("train", ""))[0]
        if value := self.local.get(fact) or self.facts.get(fact):
            return value
        match fact:
            case "signal" | "line" if self.name("route"):
                return str(getattr(self.layout.route, fact))
            case "section" if self.name("signal"):
                return self.signal.section
            case "neighbour-defect":
                return self.name("section")
            case "handle" if self.name("point"):
                return self.point.crank_handle
            case "movement" if self.name("route"):
                return f"{self.name('train')} on route {self.name('route')}"
        return ""

    def answered(self, fact: str, subject: str = "") -> str:
        return self.facts.get(f"{fact}/{subject}", "")

    def _needed(self, fact: str) -> str:
        if value := self.name(fact):
            return value
        raise Unguarded(f"The procedure speaks of the {fact} before it has asked which.")

    @property
    def station(self) -> Station:
        return self.edition.station

    @property
    def layout(self) -> RouteLayout:
        return self.edition.layouts[self._needed("route")]

    @property
    def signal(self) -> Signal:
        return self.station.signal[self._needed("signal")]

    @property
    def point(self) -> Point:
        return self.station.point[self._needed("point")]

    @property
    def end(self) -> str:
        return self._needed("end")

    @property
    def gate(self) -> Gate:
        return self.station.gate[self._needed("gate")]

    @property
    def line(self) -> Line:
        return self.station.line[self._needed("line")]

    @property
    def section(self) -> Section:
        return self.station.section[self._needed("section")]

    @property
    def handle(self) -> CrankHandle:
        return self.station.crank_handle[self._needed("handle")]

    @property
    def movement(self) -> Item | None:
        return self.state.item(Kind.MOVEMENT, self.name("movement"))

    def item(self, kind: Kind) -> Item | None:
        """The open item that the fact of that name points to. A failure may be a disconnection."""
        subject = self.name(kind)
        found = self.state.item(kind, subject)
        if not found and kind is Kind.FAILURE:
            return self.state.item(Kind.DISCONNECTION, subject)
        return found

    def about(self, fact: str, name: str) -> "StepContext":
        """The same context, for one piece of gear."""
        local = self.local | {fact: name}
        return StepContext(self.edition, self.state, self.run, self.stamp, self.facts, local, name)
