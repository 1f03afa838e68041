"""A movement: any permission for one train to move, and the things that it holds meanwhile."""

from dataclasses import dataclass, field
from enum import StrEnum

from assistant.engine.railway import things
from assistant.engine.railway.layout import RouteLayout
from assistant.engine.railway.observations import Seen
from assistant.engine.railway.things import Thing
from assistant.engine.railway.trains import Train


class Way(StrEnum):
    SIGNAL = "signal"
    WRITTEN = "written"
    TELEPHONE = "telephone"
    PRE_WARNED = "pre-warned"
    CALLING_ON = "calling-on"
    RESTART = "restart"
    OBSTRUCTED = "obstructed"
    NON_SIGNALLED = "non-signalled"
    SHUNTING = "shunting"
    LINE_CLEAR = "line-clear"
    """Through the block section, and no further."""
    FROM_SECTION = "from-section"
    """Onward, for a train that entered the section without authority (SR 6.06.1)."""


class Paper(StrEnum):
    AUTHORITY = "authority"
    TICKET = "ticket"


@dataclass(slots=True)
class Movement:
    train: Train
    path: RouteLayout
    way: Way
    seen: Seen = field(default_factory=Seen)
    method: str = ""
    """Onto an obstructed line: in writing, by calling-on or by telephone (GR 5.09(2))."""
    booked: str = ""
    """`stops`, `through` or `out-of-course`."""
    passed_at_on: str = ""
    papers: frozenset[Paper] = frozenset()
    signal_off: bool = False
    """Whether the path's own signal has cleared for it."""
    entry: str = ""
    """Its name in the record. Only one that is authorised has one."""
    is_to_stop: bool = False
    """Whether news has taken away its ground, or it is being cancelled."""
    in_section: bool = False
    """For a Line Clear: whether the train is known to have entered the section."""
    stands_outside: bool = False
    """Whether a train that is coming is known to be at a stand outside the station."""

    @property
    def is_shunt(self) -> bool:
        return self.way is Way.SHUNTING or self.path.signal.kind == "shunt"

    @property
    def leaves(self) -> bool:
        return self.path.departure and not self.is_shunt

    @property
    def is_in_the_yard(self) -> bool:
        """A Line Clear holds only its section, unless a route was secured for it."""
        return self.way is not Way.LINE_CLEAR or bool(self.path.name)

    @property
    def is_called_on(self) -> bool:
        return Way.CALLING_ON in (self.way, self.way is Way.OBSTRUCTED and self.method)

    @property
    def gives_line_clear(self) -> bool:
        return self.way in (Way.PRE_WARNED, Way.LINE_CLEAR) and self.path.inbound

    @property
    def holds(self) -> frozenset[Thing]:
        path = self.path
        held = {path.block} if path.inbound or path.outbound else set()
        if self.is_in_the_yard:
            held.update(path.gear, [things.line(path.line.name)] if path.has_line else ())
            held.update(map(things.control, path.controls))
        return frozenset(held | {things.RECEPTIONS} if path.reception else held)
