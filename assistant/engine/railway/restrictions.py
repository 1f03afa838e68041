"""Bad news about a thing, and what it obliges. A thing can have several at once."""

from dataclasses import dataclass
from enum import StrEnum

from assistant.engine.railway.things import Sort, Thing
from assistant.engine.railway.trains import Train


class Fault(StrEnum):
    """Those of gear come first, the worst leading."""

    DAMAGED = "damaged"
    OBSTRUCTED = "obstructed"
    STUCK_OFF = "stuck-off"
    UNTRUSTED = "untrusted"
    """A motor point that will not set, and whose indication is in doubt too."""
    DEFECTIVE = "defective"
    POWER = "power"
    WILL_NOT_SET = "will-not-set"
    RESET = "reset"
    ON_BOOMS = "on-booms"
    PHONE = "phone"
    NOT_COVERED = "not-covered"
    SUSPENDED = "suspended"
    """Block working, for a train that is in the section without authority (SR 6.06.1)."""
    DISCONNECTED = "disconnected"

    OCCUPIED = "occupied"
    POWER_BLOCK = "power-block"
    TRAFFIC_BLOCK = "traffic-block"
    UNSAFE = "unsafe"
    OVERRUN = "passed-at-on"
    """A train stands beyond a signal that it passed at ON."""
    ADVISED = "advised"
    """The station ahead has a defective signal."""
    ADVISED_STUCK = "advised-stuck"


OF_GEAR = tuple(Fault)[: tuple(Fault).index(Fault.OCCUPIED)]
SPARE_THE_SIGNALS = frozenset({Fault.WILL_NOT_SET, Fault.ON_BOOMS, Fault.PHONE})
"""Faults of points and gates under which the rules still let a signal be taken off."""
NEED_NO_NOTICE = frozenset(
    {Fault.POWER, Fault.RESET, Fault.OBSTRUCTED, Fault.NOT_COVERED, Fault.SUSPENDED}
)
"""Faults that end with no reconnection notice from S&T."""


class Duty(StrEnum):
    DECLARED = "declared"
    REPORTED = "reported"
    LIGHT_OUT = "light_out"
    STOP_SHOWN = "stop_shown"
    ROAD_HELD = "road_held"
    SECTION_GUARDED = "section_guarded"
    FAR_END_TOLD = "far_end_told"


DUTIES = {
    Duty.DECLARED: ("the memo to S&T", "SR 3.68.2"),
    Duty.REPORTED: ("the report to S&T and Control", "SR 3.68.2"),
    Duty.LIGHT_OUT: ("the light put out", "SR 3.68.7"),
    Duty.STOP_SHOWN: ("Stop shown at its foot", "SR 3.68.7"),
    Duty.ROAD_HELD: ("the road held against traffic", "Appendix II"),
    Duty.SECTION_GUARDED: ("the gate locked for any train in the section", "Appendix II"),
    Duty.FAR_END_TOLD: ("the other end told to give caution orders", "Appendix II"),
}


@dataclass(frozen=True, slots=True)
class Restriction:
    thing: Thing
    fault: Fault
    entry: str
    """Its name in the record, by which a refusal offers to end it."""
    owed: frozenset[Duty] = frozenset()
    train: Train | None = None
    """The train that it arose from. For a neighbour's advice, the last that was warned."""
    repeated: str = ""
    """Changes each time that the same fault is reported afresh."""


def duties_of(
    thing: Thing, fault: str, *, is_gate_signal: bool = False, in_section: bool = False
) -> list[Duty]:
    """What a fault obliges on the ground, besides being declared and reported.

    `in_section` is for a gate out in a section, or the signal of one.
    """
    if fault == Fault.ON_BOOMS:
        return []
    is_stuck = thing.sort is Sort.SIGNAL and fault == Fault.STUCK_OFF
    at_a_gate = is_gate_signal or thing.sort in (Sort.GATE, Sort.TELEPHONE)
    return [
        *([Duty.LIGHT_OUT, Duty.STOP_SHOWN] if is_stuck else []),
        *([Duty.ROAD_HELD] if thing.sort is Sort.GATE else []),
        *([Duty.SECTION_GUARDED] if in_section else []),
        *([Duty.FAR_END_TOLD] if at_a_gate else []),
    ]
