"""Open items: whatever still stands in the yard, as far as the record knows."""

from dataclasses import dataclass
from enum import StrEnum


class Kind(StrEnum):
    """Most dangerous first."""

    MOVEMENT = "movement"
    IN_SECTION = "in-section"
    FAILURE = "failure"
    CLAMP = "clamp"
    KEYS = "keys"
    HANDLE = "handle"
    CRANKED = "cranked"
    SEAL = "seal"
    DISCONNECTION = "disconnection"
    BLOCKED = "blocked"
    CAP = "cap"
    POSTED = "posted"
    REAR_ADVISED = "rear-advised"
    NEIGHBOUR_DEFECT = "neighbour-defect"


WORDING = {
    Kind.MOVEMENT: "Train {train} is authorised {way_words}, {passage}",
    Kind.IN_SECTION: "Train {train} is in the block section, {going} {section}",
    Kind.FAILURE: "Failure of {subject}: {what}",
    Kind.CLAMP: "End {subject} is clamped and padlocked {lies}",
    Kind.KEYS: "The padlock keys are with {holder}",
    Kind.HANDLE: "Crank handle {subject} is out with {holder}, for {reason}",
    Kind.CRANKED: "Point {subject} was cranked to {lies}",
    Kind.SEAL: "The seal on the box of crank handle {subject} is broken",
    Kind.DISCONNECTION: "S&T have disconnected {subject}, on notice {notice}",
    Kind.BLOCKED: "Line {line} is blocked by {what}",
    Kind.CAP: "{what} on {subject}",
    Kind.POSTED: "{person} is posted at {place}",
    Kind.REAR_ADVISED: "{told} advised that {subject} is defective; first train warned {train}",
    Kind.NEIGHBOUR_DEFECT: "{station} has {signals} defective: warn each train on T/369(1)",
}
"""The text for each kind. Its blanks are the details that an item of that kind must have."""


class Fault(StrEnum):
    """The faults that the safeguards tell apart. A failure's `what` has the SM's words."""

    DEFECTIVE = "defective"
    STUCK_OFF = "stuck-off"
    WILL_NOT_SET = "will-not-set"
    UNTRUSTED = "untrusted"
    """A motor point that will not set, and whose indication was already in doubt."""
    DAMAGED = "damaged"
    OBSTRUCTED = "obstructed"
    ON_BOOMS = "on-booms"
    PHONE = "phone"
    POWER = "power"
    RESET = "reset"
    NOT_COVERED = "not-covered"


POSITIONS = {"N": "Normal", "R": "Reverse"}


@dataclass(frozen=True, slots=True)
class Stamp:
    """Who recorded something, and when: ISO 8601 in IST."""

    at: str
    by: str
    stated: str = ""
    """For work done on paper and entered late: when the SM says that it was done."""


@dataclass(frozen=True, slots=True)
class Item:
    kind: Kind
    subject: str
    details: dict[str, str]
    number: int
    """Never used twice, so two failures of one signal have separate histories."""
    stamp: Stamp
    run: int

    @property
    def key(self) -> str:
        return f"{self.kind}:{self.subject}"

    @property
    def since(self) -> str:
        return self.stamp.stated or self.stamp.at

    def __getitem__(self, detail: str) -> str:
        return self.details.get(detail, "")

    def __str__(self) -> str:
        text = WORDING[self.kind].format_map(self.details | {"subject": self.subject})
        if self["papers"]:
            handed = "handed over" if self["handed_over"] else "not yet handed over"
            text += f" ({self['papers']}, {handed})"
        return f"{text}. It rests on a corrected answer" if self["doubted"] else text
