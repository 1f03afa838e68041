"""Trains, where each really is, and what each has been allowed to do."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum

from assistant.simulation.yard import Path


class Place(StrEnum):
    OFFERED = "offered by the station in rear"
    COMING = "coming through the section"
    AT_SIGNAL = "at a stand at the signal"
    ON_POINTS = "on the points"
    ON_LINE = "on its line"
    GOING = "going through the section"
    GONE = "gone"


class Way(StrEnum):
    """How a movement was authorised, as the SM would say it."""

    SIGNAL = "signal"
    WRITTEN = "written"
    TELEPHONE = "telephone"
    PRE_WARNED = "pre-warned"
    CALLING_ON = "calling-on"
    RESTART = "restart"
    OBSTRUCTED = "obstructed"
    NON_SIGNALLED = "non-signalled"
    SHUNT = "shunt"
    FROM_SECTION = "from-section"


@dataclass(eq=False)
class Leg:
    """One train's way over one path: its arrival, its departure, or a shunt."""

    train: Train
    path: Path
    shunt: bool = False
    done: bool = False

    line_clear: bool = False
    """Given for an arrival, or obtained for a departure."""
    authorised: bool = False
    """From the first paper or permission, until it is taken back."""
    signal_off: bool = False
    told_to_pass: bool = False
    """The loco pilot has an authority that needs no signal."""
    may_leave: bool = False
    """The Last Stop signal is off, or the loco pilot has a ticket."""
    route_locked: bool = False
    """The panel has proved the route, and holds it once the train is authorised."""
    warned_of: set[str] = field(default_factory=set)
    """What the loco pilot is ready to stop short of."""
    gates_locked: set[str] = field(default_factory=set)
    """Those whose gatemen have given a number for it. Out in a section, they wait for it."""
    looked_at: dict[str, datetime] = field(default_factory=dict)
    """What the SM has checked for this train, and until when that look can be trusted."""

    way: Way | None = None
    restricted: bool = False
    """Whether a reported fault stood on its path when it started."""

    @property
    def departs(self) -> bool:
        return self.path.departs and not self.shunt

    @property
    def under_way(self) -> bool:
        return self.train.place is Place.ON_POINTS and self.train.leg is self

    @property
    def holds_points(self) -> bool:
        """Whether the interlocking keeps the cabin from working its points."""
        return self.signal_off or self.under_way or (self.route_locked and self.authorised)

    def halt(self) -> None:
        """Show the train Stop. It is too late for one that is already on the points."""
        if not (self.under_way or self.done):
            self.signal_off = self.told_to_pass = self.may_leave = False

    def __str__(self) -> str:
        return f"{self.train} {'shunting ' if self.shunt else ''}on route {self.path.route.name}"


@dataclass(eq=False)
class Train:
    number: int
    """Its identity. Two trains may share a name."""
    name: str
    place: Place
    runs_through: bool = False
    legs: list[Leg] = field(default_factory=list)
    held: bool = False
    """Control has said that it is not to be sent on. It may still be received."""
    wrong_number: str = ""
    """What the SM takes its number to be, while that is wrong."""

    @property
    def legs_ahead(self) -> list[Leg]:
        return [leg for leg in self.legs if not leg.done]

    @property
    def leg(self) -> Leg:
        """The one that it is on or waiting for; after the last, the last."""
        return next((leg for leg in self.legs if not leg.done), self.legs[-1])

    @property
    def line(self) -> str:
        """The line that it occupies, if any. A shunt waits in a siding."""
        standing = self.place is Place.ON_LINE and not self.leg.shunt
        return self.leg.path.line if standing or self.place is Place.ON_POINTS else ""

    @property
    def section(self) -> str:
        """The block section that it occupies, if any."""
        outside = self.place in (Place.COMING, Place.AT_SIGNAL, Place.GOING)
        straddling = self.place is Place.ON_POINTS and not self.leg.shunt
        return self.leg.path.section if outside or straddling else ""

    def __str__(self) -> str:
        return f"train #{self.number} ({self.name})"
