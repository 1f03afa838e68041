"""What one step can read: the edition, the record, and the gear and the train that it is about."""

from dataclasses import dataclass, field

from assistant.engine import inputs, open_items
from assistant.engine.edition import Edition
from assistant.engine.items import DISCONNECTED, Item, Kind, Stamp, also
from assistant.engine.railway import reception
from assistant.engine.railway.layout import NO_LINE, RouteLayout
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.observations import CHECKS, Observation, Seen
from assistant.engine.railway.record import Railway
from assistant.engine.railway.trains import Train
from assistant.engine.refusal import Unguarded
from assistant.engine.state import PUT_RIGHT, Answer, Run, State
from procedures.models.station import (
    Control,
    CrankHandle,
    Gate,
    Line,
    Point,
    Section,
    Signal,
    Station,
)

WAYS = {way.value: way for way in Way}
BEARING = frozenset({"method", "booked", "passed_at_on"})
"""The facts that describe a movement, and so choose which observations it needs."""


@dataclass(slots=True)
class Readings:
    """What is worked out once from one state of a run, and shared by each step that reads it."""

    railway: Railway | None = None
    seen: Seen | None = None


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
    away: int = 0
    """The turn before which the program was last locked or restarted."""
    readings: Readings = field(default_factory=Readings)

    def name(self, fact: str) -> str:
        """A fact's value. Gear that was not named follows from gear that was."""
        if fact == "point" and "end" in self.local:
            return self.station.point_of_end[self.local["end"]].name
        if fact == "train":
            return inputs.train_and_direction(self.facts.get("train", ""))[0]
        if value := self.local.get(fact) or self.facts.get(fact):
            return self._as_set(value) if fact == "route" else value
        match fact:
            case "signal" | "line" if self.name("route"):
                return str(getattr(self.layout.route, fact))
            case "section" if self.name("route") and self.name("signal") == self.layout.signal.name:
                return self.layout.neighbour
            case "section" if self.name("signal"):
                return self.signal.section
            case "neighbour-defect":
                section, advised = self.name("section"), self.state.all(Kind.NEIGHBOUR_DEFECT)
                return next((item.name for item in advised if item.subject == section), section)
            case "handle" if self.name("point"):
                return self.point.crank_handle
            case "movement" if own := self.state.movement_of(self.run.number):
                return own.name
            case "movement" if self.name("route"):
                return f"{self.name('train')} on route {self.name('route')}".strip()
            case "movement" if self.name("signal"):
                return f"{self.name('train')} past signal {self.name('signal')}".strip()
        return ""

    def _as_set(self, route: str) -> str:
        """The chosen route with its chosen overlap, or the one by which its train is called on."""
        yard = self.edition.yard
        if called := yard.calling_on.get(route):
            said = (self.name("way"), self.facts.get("method"), self.facts.get("purpose"))
            live = self.live
            if Way.CALLING_ON in said or (live and live["route"] == called):
                return called
        if overlaps := yard.overlaps.get(route):
            return overlaps.get(
                self.local.get("overlap") or self.answered("route_overlap", route), route
            )
        return route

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
    def may_predate_the_judge(self) -> bool:
        """Whether the run's text was written for format 1, or may have been: a station's own."""
        return self.edition.is_format_1 or self.edition.library.is_own(self.run.stage.procedure)

    @property
    def railway(self) -> Railway:
        if self.readings.railway is None:
            self.readings.railway = open_items.read(self.edition.yard, self.state)
        return self.readings.railway

    @property
    def has_path(self) -> bool:
        facts = self.local | self.facts
        is_block = facts.get("way") == Way.LINE_CLEAR and "section" in facts
        return bool(facts.get("route") or facts.get("signal")) or is_block

    @property
    def layout(self) -> RouteLayout:
        """The route, or else the signal alone, or else the block section alone."""
        yard = self.edition.yard
        if route := self.name("route"):
            live = self.live
            if live and live["route"] == route and (path := open_items.path_of(yard, live)):
                return path
            chosen = self.local.get("route") or self.facts["route"]
            path = yard.path(route, self.answered("route_section", chosen))
            return reception.workable(self.railway, path)
        if signal := self.facts.get("signal") or self.local.get("signal"):
            return yard.past(self.station.signal[signal])
        if self.has_path:
            return yard.through(self.name("section"), inbound=self.name("running") == "from")
        raise Unguarded("The procedure speaks of the route before it has asked which.")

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
        if self.name("route") and not self.name("line"):
            return NO_LINE
        return self.station.line[self._needed("line")]

    @property
    def control(self) -> Control:
        return self.station.control[self._needed("control")]

    @property
    def section(self) -> Section:
        return self.station.section[self._needed("section")]

    @property
    def handle(self) -> CrankHandle:
        return self.station.crank_handle[self._needed("handle")]

    @property
    def train(self) -> Train:
        """A train is new to the record unless the SM has said that it is one already there."""
        label = self.name("train")
        if identity := self.facts.get("train_id"):
            return Train(identity, label)
        if self.edition.is_format_1:
            return open_items.known_by_name(label)
        return Train(identity_in(self.run, label), label)

    @property
    def seen(self) -> Seen:
        if self.readings.seen is None:
            answers = self.run.answers_in_stage
            # To put a "No" right takes time, and may move points and trains.
            waits = (each.answer.number for each in self.run.struck if each.why == PUT_RIGHT)
            away = max([self.away, *waits, *(each.number for each in answers if each.goes_out)])
            self.readings.seen = Seen.of(o for each in answers for o in observations(each, away))
        return self.readings.seen

    @property
    def live(self) -> Item | None:
        """The run's own live movement, or the one that it was told to deal with."""
        if named := self.local.get("movement") or self.facts.get("movement"):
            return self.state.item(Kind.MOVEMENT, named)
        return self.state.movement_of(self.run.number)

    @property
    def movement(self) -> Movement:
        """What the run is getting ready, or has authorised. With no `way` given, it is on paper."""
        facts, live = self.facts, self.live
        return Movement(
            self.train,
            self.layout,
            WAYS.get(self.name("way"), Way.WRITTEN),
            self.seen,
            method=facts.get("method", ""),
            booked=facts.get("booked", ""),
            passed_at_on=facts.get("passed_at_on", ""),
            signal_off=bool(live and live["cleared"]),
            entry=live.key if live else "",
        )

    def item(self, kind: Kind) -> Item | None:
        """The open item that the fact of that name points to. A failure may be a disconnection."""
        name = self.name(kind)
        found = self.state.item(kind, name)
        if not found and kind is Kind.FAILURE:
            gear = name.removesuffix(also("", DISCONNECTED))
            first = next(iter(self.state.disconnections(gear)), None)
            return self.state.item(Kind.DISCONNECTION, name) or first
        return found

    def about(self, fact: str, name: str) -> "StepContext":
        """The same context, for one piece of gear."""
        return self.with_local(self.local | {fact: name}, name)

    def given(self, **facts: str) -> "StepContext":
        return self.with_local(self.local | facts, self.each)

    def with_local(self, local: dict[str, str], each: str = "") -> "StepContext":
        """Not `dataclasses.replace`, which is slow for something done so often."""
        return StepContext(
            *(self.edition, self.state, self.run, self.stamp, self.facts),
            *(local, each, self.away, self.readings),
        )

    def refresh(self, state: State) -> None:
        self.state, self.run, self.readings = state, state.runs[self.run.number], Readings()


def identity_in(run: Run, label: str) -> str:
    """That of a train which the record first heard of in that run."""
    return f"{run.number} {label}"


def observations(answer: Answer, away: int = 0) -> list[Observation]:
    """What the judge reads in an answer."""
    stamp, number = answer.stamp, answer.number
    return [
        Observation(CHECKS[fact], answer.subject, value, stamp.at, stamp.by, number, number < away)
        for fact, value in ((answer.asks, answer.value), (answer.also, "yes"))
        if fact in CHECKS
    ]
