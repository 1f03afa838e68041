"""What is agreed at one time: a route, or a page of what belongs to no route."""

import hashlib
import json
from collections.abc import Iterable, Iterator
from dataclasses import astuple, dataclass
from enum import StrEnum
from functools import cached_property
from itertools import groupby


class Weight(StrEnum):
    PLAIN = "plain"
    INFERRED = "inferred"
    """The file does not say it. The program works it out."""
    CAUTION = "caution"
    SANCTION = "sanction"
    """A special instruction, on whose word the program relaxes a rule."""


@dataclass(frozen=True)
class Fact:
    label: str
    text: str
    about: str = ""
    """What tells it from others of the same label, such as a point's name."""
    weight: Weight = Weight.PLAIN
    in_list: bool = False
    """It shares a line with its like. It is a fact apart so that a change to it stands out."""


@dataclass(frozen=True)
class Change:
    label: str
    before: str
    now: str
    about: str = ""
    routes: tuple[str, ...] = ()
    """Those that it alters, though their own entries are as they were."""


@dataclass(frozen=True)
class Topic:
    name: str
    """As `Route 1A`. It pairs the topic with its like in another edition of the file."""
    summary: str
    facts: tuple[Fact, ...]
    route: str = ""
    """The route of the file that is to be corrected, if this is wrong."""
    changes: tuple[Change, ...] = ()
    status: str = ""
    """After an edit: NEW, CHANGED or REMOVED."""
    unchanged: tuple[Fact, ...] = ()
    """The rest of an edited route, which need not be read again."""

    @property
    def title(self) -> str:
        name = f"{self.status} {self.name}".strip()
        return f"{name}: {self.summary}" if self.summary else name

    @cached_property
    def digest(self) -> str:
        """Of all that is shown, so that an agreement lapses when a word of it changes."""
        return hashlib.sha256(json.dumps(astuple(self)).encode()).hexdigest()[:24]


def as_shown(facts: Iterable[Fact]) -> Iterator[Fact]:
    """Sanctions come first, so that none is below the foot of a screen. Lists are run together."""
    in_order = sorted(facts, key=lambda fact: fact.weight is not Weight.SANCTION)
    for (label, in_list), group in groupby(in_order, key=lambda fact: (fact.label, fact.in_list)):
        alike = list(group)
        yield from [Fact(label, "; ".join(fact.text for fact in alike))] if in_list else alike


def sanction(text: str, allows: str, about: str = "") -> Fact:
    return Fact("SANCTION", f'"{text}". {allows}', about, Weight.SANCTION)


def sentences(*parts: str) -> str:
    return " ".join(part if part.endswith(".") else f"{part}." for part in parts if part)


def remarks(text: str, enforced: str) -> Iterator[Fact]:
    if text:
        yield Fact("The chart says", f'"{text}" {enforced}', weight=Weight.CAUTION)
