"""What is remembered of the staff: who is enrolled, who is in charge, and a handover under way."""

from dataclasses import dataclass, field
from enum import StrEnum

from assistant.engine.items import Stamp


class Topic(StrEnum):
    """What a step of a handover is about, in the order that they come."""

    ITEM = "item"
    RUN = "run"
    READING = "reading"
    READINGS_SEEN = "readings-seen"
    CAUTION_ORDERS = "caution-orders"
    PRIVATE_NUMBER = "private-number"
    BLOCK_TEST = "block-test"
    REMARKS = "remarks"
    OUTGOING_SIGNS = "outgoing-signs"
    RELIEF_SIGNS = "relief-signs"


INHERITED = (Topic.ITEM, Topic.RUN)
SIGNATURES = (Topic.OUTGOING_SIGNS, Topic.RELIEF_SIGNS)
NO = "no"


@dataclass(frozen=True, slots=True)
class Reply:
    """The answer to one step of a handover."""

    topic: Topic
    subject: str
    value: str
    """Empty if there was nothing to give, or the step could not be done."""
    said: str
    mark: str
    """A digest of what it answered. It stands only for as long as that stays the same."""
    stamp: Stamp
    flagged: bool = False

    @property
    def key(self) -> str:
        return f"{self.topic}:{self.subject}"

    @property
    def inherited(self) -> bool:
        return self.topic in INHERITED

    @property
    def declines(self) -> bool:
        """The relief does not accept the item yet, so it is still to be answered."""
        return self.inherited and self.value == NO

    def __str__(self) -> str:
        if self.declines:
            return f"Not accepted: {self.said}"
        return f"Accepted: {self.said}" if self.inherited else self.said


@dataclass(frozen=True, slots=True)
class Handover:
    outgoing: str
    relief: str
    begun: str
    alone: str = ""
    """Why the outgoing SM is absent, if so."""
    warnings: tuple[str, ...] = ()
    """Those that stood when it was signed."""
    replies: dict[str, Reply] = field(default_factory=dict)

    def value(self, topic: Topic) -> str:
        return next((reply.value for reply in self.replies.values() if reply.topic is topic), "")


@dataclass(frozen=True, slots=True)
class WrongPins:
    count: int
    last_at: str


@dataclass(frozen=True, slots=True)
class Roster:
    staff: dict[str, str] = field(default_factory=dict)
    """Each enrolled SM's designation, by name."""
    wrong_pins: dict[str, WrongPins] = field(default_factory=dict)
    recovered: tuple[str, ...] = ()
    """Whose PINs were set by recovery in this shift."""
    in_charge: str = ""
    since: str = ""
    shift: int = 0
    caution_orders: str = ""
    """The serials given at the last handover."""
    handover: Handover | None = None
