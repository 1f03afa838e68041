"""All that is on record of the railway at one moment."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from assistant.engine.railway import things
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.restrictions import OF_GEAR, Fault, Restriction
from assistant.engine.railway.things import Thing
from assistant.engine.railway.trains import Train
from assistant.engine.railway.yard import Yard
from procedures.models.station import Point, Station


@dataclass(frozen=True, slots=True)
class Standing:
    """Something that a person did in the yard, and has not undone."""

    entry: str
    """Its name in the record, by which a refusal offers to end it."""
    thing: Thing
    position: str = ""
    since: str = ""


@dataclass
class Railway:
    yard: Yard
    restrictions: list[Restriction] = field(default_factory=list)
    movements: list[Movement] = field(default_factory=list)
    """The live ones, each Line Clear, and each train that is known to be in a section."""
    off_the_chart: list[str] = field(default_factory=list)
    """The entries of live movements on routes that this station file lacks."""
    clamps: dict[str, Standing] = field(default_factory=dict)
    """By end."""
    cranked: dict[str, Standing] = field(default_factory=dict)
    closed_traps: dict[str, Standing] = field(default_factory=dict)
    handles_out: dict[str, Standing] = field(default_factory=dict)
    seals_broken: dict[str, Standing] = field(default_factory=dict)
    caps: dict[Thing, Standing] = field(default_factory=dict)
    posts: dict[str, Standing] = field(default_factory=dict)
    """By the signal's name, or `points of` it."""
    rear_advised: dict[str, Standing] = field(default_factory=dict)
    key_holder: str = ""
    held_trains: dict[Train, str] = field(default_factory=dict)
    """The entry for each train that Control holds."""
    first_trains: dict[str, str] = field(default_factory=dict)
    """What was reconnected, for each direction in which no main line train has run since."""

    @property
    def station(self) -> Station:
        return self.yard.station

    @cached_property
    def _on(self) -> dict[Thing, list[Restriction]]:
        found: dict[Thing, list[Restriction]] = {}
        for restriction in self.restrictions:
            found.setdefault(restriction.thing, []).append(restriction)
        return found

    @cached_property
    def _faults(self) -> dict[Thing, frozenset[Fault]]:
        return {
            thing: frozenset(each.fault for each in found if each.fault in OF_GEAR)
            for thing, found in self._on.items()
        }

    def on(self, thing: Thing, *faults: Fault) -> list[Restriction]:
        """Its restrictions, or only those with one of the faults."""
        return [each for each in self._on.get(thing, ()) if not faults or each.fault in faults]

    def first_entry(self, among: Iterable[Thing]) -> str:
        """That of the first restriction on any of them, for a bar to name as its cause."""
        return next((each.entry for thing in among for each in self.on(thing)), "")

    def faults(self, thing: Thing) -> frozenset[Fault]:
        """What is wrong with a piece of gear."""
        return self._faults.get(thing, frozenset())

    def failed(self, gear: Iterable[Thing]) -> list[Thing]:
        faults = self._faults
        return [thing for thing in gear if faults.get(thing)] if faults else []

    def worst(self, thing: Thing) -> str:
        """One word for all that is wrong with it. Empty if nothing is."""
        faults = self.faults(thing)
        if {Fault.WILL_NOT_SET, Fault.DEFECTIVE} <= faults:
            faults |= {Fault.UNTRUSTED}
        return next((fault.value for fault in OF_GEAR if fault in faults), "") if faults else ""

    def clamps_on(self, point: Point) -> list[Standing]:
        return [self.clamps[end] for end in point.ends if end in self.clamps]

    def is_disconnected(self, point: Point) -> bool:
        return Fault.DISCONNECTED in self.faults(things.point(point.name))

    def others(self, movement: Movement) -> list[Movement]:
        return [other for other in self.movements if other.entry != movement.entry]

    def line_clear(self, train: Train, block: Thing, direction: str) -> Movement | None:
        """The Line Clear that stands for a train, whether or not it has entered on it."""
        wanted = (Way.LINE_CLEAR, train, block, direction)
        return next(
            (
                each
                for each in self.movements
                if (each.way, each.train, each.path.block, each.path.signal.direction) == wanted
            ),
            None,
        )

    def line_clear_of(self, movement: Movement) -> Movement | None:
        return self.line_clear(movement.train, movement.path.block, movement.path.signal.direction)
