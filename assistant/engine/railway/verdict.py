"""What the judge returns: what bars a movement, and what it still needs."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum

from assistant.engine.railway.movements import Movement
from assistant.engine.railway.observations import Check
from assistant.engine.railway.restrictions import Duty

STATION_FILE = "station file"
"""The cause of a bar that no entry in the record brings, and none can lift."""


class Act(StrEnum):
    """What has to be done for a train, and is then known from the record."""

    TRAIN_NAMED = "train"
    OVERLAP_CHOSEN = "route_overlap"
    BOOKING_KNOWN = "booked"
    CLAMPS_RELEASED = "clamps_released"
    POINT_CRANKED = "point_cranked"
    PERSON_POSTED = "person_posted"
    REAR_TOLD = "rear_told"
    TRAIN_WARNED = "train_warned"
    RIGHT_PAPER = "right_paper"


@dataclass(frozen=True, slots=True)
class Bar:
    words: str
    rule: str
    cause: str = ""
    """The entry in the record that is in the way. With none, another way of authority may do."""

    def __str__(self) -> str:
        return f"{self.words} ({self.rule})."


@dataclass(frozen=True, slots=True)
class Need:
    what: Check | Duty | Act
    subject: str
    words: str
    rule: str

    def __str__(self) -> str:
        return f"{self.words} ({self.rule})"


@dataclass(frozen=True, slots=True)
class Verdict:
    """The train may move only if both are empty."""

    bars: tuple[Bar, ...]
    needs: tuple[Need, ...]


Bars = Iterator[Bar]
Needs = Iterator[Need]


def unless_seen(movement: Movement, check: Check, subject: str, words: str, rule: str) -> Needs:
    if not movement.seen.yes(check, subject):
        yield Need(check, subject, words, rule)


def private_numbers(movement: Movement, subject: str, rule: str) -> Needs:
    """A reply counts only for the number that it answered."""
    given = movement.seen.get((Check.PN_GIVEN, subject))
    received = movement.seen.get((Check.PN_RECEIVED, subject))
    if not (given and received and given.order < received.order):
        for half in (Check.PN_GIVEN, Check.PN_RECEIVED):
            yield Need(half, subject, f"Private Numbers exchanged for {subject}", rule)
