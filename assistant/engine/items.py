"""Open items: whatever still stands in the yard, as far as the record knows."""

from collections import defaultdict
from dataclasses import dataclass
from enum import StrEnum

from assistant.engine.railway.restrictions import DUTIES, Duty, Fault


class Kind(StrEnum):
    """Most dangerous first."""

    MOVEMENT = "movement"
    IN_SECTION = "in-section"
    FAILURE = "failure"
    CLAMP = "clamp"
    KEYS = "keys"
    HANDLE = "handle"
    CRANKED = "cranked"
    TRAP = "trap"
    SEAL = "seal"
    DISCONNECTION = "disconnection"
    BLOCKED = "blocked"
    CAP = "cap"
    POSTED = "posted"
    REAR_ADVISED = "rear-advised"
    NEIGHBOUR_DEFECT = "neighbour-defect"
    HELD = "held"


WORDING = {
    Kind.MOVEMENT: "Train {train} is authorised {way_words}, {passage}",
    Kind.IN_SECTION: "Train {train} is in the block section, {going} {section}",
    Kind.FAILURE: "Failure of {subject}: {what}",
    Kind.CLAMP: "Point {subject} is clamped and padlocked {lies}",
    Kind.KEYS: "The padlock keys are with {holder}",
    Kind.HANDLE: "Crank handle {subject} is out with {holder}, for {reason}",
    Kind.CRANKED: "Point {subject} was cranked to {lies}",
    Kind.TRAP: "Trap point {point} is closed, and has to be opened again",
    Kind.SEAL: "The seal on the box of crank handle {subject} is broken",
    Kind.DISCONNECTION: "S&T have disconnected {subject}, on notice {notice}",
    Kind.BLOCKED: "Line {line} is blocked by {what}",
    Kind.CAP: "{what} on {subject}",
    Kind.POSTED: "{person} is posted at {place}",
    Kind.REAR_ADVISED: "{told} advised that {subject} is defective; first train warned {train}",
    Kind.NEIGHBOUR_DEFECT: "{station} has {signals} defective: warn each train on T/369(1)",
    Kind.HELD: "Control holds train {train}",
}
"""The text for each kind. Its blanks are the details that an item of that kind must have."""


_LINE_CLEAR = "Line Clear is {line_clear} {section} for train {train}"
_OVERRUN = "Signal {signal} was passed at ON by {what}, which stands beyond it"
_ALSO = ", also "
DISCONNECTED = "disconnected"
PROGRAM = "sm-assistant"
"""Signs the entries that no person made."""
GIVEN, OBTAINED = "given to", "obtained from"
"""The `line_clear` of an item that holds a section."""


def also(subject: str, tag: str) -> str:
    """The name of a second item with one subject."""
    return f"{subject}{_ALSO}{tag}" if tag else subject


def without_also(name: str) -> str:
    return name.partition(_ALSO)[0]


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
    def name(self) -> str:
        return also(self.subject, self["also"])

    @property
    def name_as_failure(self) -> str:
        """Failures and disconnections are offered in one list, and may share a subject."""
        is_first = self.kind is Kind.DISCONNECTION and not self["also"]
        return also(self.subject, DISCONNECTED) if is_first else self.name

    @property
    def key(self) -> str:
        return f"{self.kind}:{self.name}"

    @property
    def since(self) -> str:
        return self.stamp.stated or self.stamp.at

    def __getitem__(self, detail: str) -> str:
        return self.details.get(detail, "")

    @property
    def sentence(self) -> str:
        wording = WORDING[self.kind]
        if self["line_clear"] or self["cause"] == Fault.OVERRUN:
            wording = _LINE_CLEAR if self["line_clear"] else _OVERRUN
        text = wording.format_map(defaultdict(str, self.details, subject=self.subject))
        if self["papers"]:
            handed = "handed over" if self["handed_over"] else "not yet handed over"
            text += f" ({self['papers']}, {handed})"
        return text

    @property
    def stop_order(self) -> str:
        return f"STOP TRAIN {self['train']} NOW. {self['stop']}"

    def __str__(self) -> str:
        text = f"{self.stop_order} {self.sentence}" if self["stop"] else self.sentence
        if owed := self["owes"].split():
            text += f". Still owed: {'; '.join(DUTIES[Duty(duty)][0] for duty in owed)}"
        if self["held"]:
            text += ". The train is held, and this is being cancelled"
        if self["changed"]:
            return f"{text}. It is to be cancelled, since {self['changed']}"
        return f"{text}. It rests on a corrected answer" if self["doubted"] else text


@dataclass(frozen=True, slots=True)
class Lost:
    """What stood open in entries that the journal has lost, until the SM has checked the yard."""

    number: int
    """In the series of the items."""
    text: str
    stamp: Stamp
    item: Item | None = None
    """None if there is nothing to put back, as for a checklist or a paper."""

    def __str__(self) -> str:
        return f"CHECK IN THE YARD: {self.text}"
