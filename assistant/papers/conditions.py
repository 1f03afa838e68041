"""A step's conditions and blanks in words, for a reader who has no run to fill them from."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.expressions import ANSWERED, holds, pieces, value_of
from assistant.engine.checklist.facts import FACTS
from assistant.engine.edition import Edition
from assistant.engine.items import Stamp
from assistant.engine.state import Run, State
from procedures.models.flow import Condition, Step

_NEEDS: dict[str, Callable[[Edition], object]] = {
    "route.panel_can_prove": lambda edition: edition.yard.provable_routes,
    "route.panel_proved": lambda edition: edition.yard.provable_routes,
    "route.hand_signal_at_points": lambda edition: edition.yard.rule_set.hand_signal_at_points_for,
    "route.may_call_on": lambda edition: any(each.calling_on for each in edition.station.signals),
    "route.may_telephone": lambda edition: any(each.telephone for each in edition.station.signals),
    "route.key_locked": lambda edition: any(
        edition.station.locking(point) == "key-locked" for point in edition.station.points
    ),
    "route.precautions": lambda edition: any(
        pair.precautions or not pair.isolated for pair in edition.station.simultaneous
    ),
    "route.reconnected": lambda edition: not edition.station.first_train_exception,
    "signal.common": lambda edition: any(each.common for each in edition.station.signals),
    "signal.outers": lambda edition: any(each.kind == "outer" for each in edition.station.signals),
    "signal.warners": lambda edition: any(
        each.kind == "warner" for each in edition.station.signals
    ),
}
"""Facts that can never hold at a station without this, so that their steps are left out."""

_BLANKS = {
    "route.extent": "the line, as far as the route chart says",
    "route.adequate_distance": "for the adequate distance in the route chart",
    "route.settings": "as in the route chart",
    "route.signal": "____",
    "route.waits_outside": "____",
    "route.signals_at_on": "the signals",
    "route.clamped_ends": "the clamped ends",
    "route.persons_posted": "the person at each signal",
    "route.person_at_points": "the person",
    "movement.papers": "the authority",
    "paper.form": "the form",
    "paper.serial": "____",
    "end.role": "facing or trailing",
    "route.stops_at": "the first Stop signal",
    "line.protected_from": "in rear (on a single line, at both ends)",
    "line.title": "the line",
    "point.wanted": "[N or R]",
    "point.ends": "each end",
    "signal.title": "signal",
    "counter.title": "panel's",
    "signal.outer_extent": (
        "up to the Starter (single line: for the adequate distance past the first facing points)"
    ),
    "signal.refuge": (
        "Set for a stabled load; else a goods train; else a loop, best one whose engine faces "
        "the incoming train."
    ),
    "section": "the next station",
    "section.in_rear": "the station in rear and the nominated station",
    "handle.kept": "see the working rules",
}


def _denied(meaning: str) -> str:
    for pattern, denial in (
        (r"\b(is|are|has|was) not\b", r"\1"),
        (r"\b(is|has) an? ", r"\1 no "),
        (r"\b(is|are|was|may|has(?= failed| been| to))\b", r"\1 not"),
    ):
        if re.search(pattern, meaning) and "," not in meaning:
            return re.sub(pattern, denial, meaning, count=1)
    return f"it is not so that {meaning}"


@dataclass(frozen=True)
class Asked:
    number: int
    step: Step


@dataclass(frozen=True)
class Wording:
    edition: Edition
    given: dict[str, str]
    asked: dict[str, Asked]

    @property
    def _station_alone(self) -> StepContext:
        stamp = Stamp("", "")
        return StepContext(self.edition, State(), Run(0, self.edition.id, stamp, (), {}), stamp, {})

    def fill(self, template: str) -> str:
        parts = pieces(template)
        return "".join(self._blank(part) if i % 2 else part for i, part in enumerate(parts))

    def _blank(self, name: str) -> str:
        if name.startswith("station."):
            return str(value_of(self._station_alone, name))
        return self.given.get(name) or _BLANKS.get(name, "____")

    def condition(self, when: Condition, unless: Condition) -> str | None:
        """`If ...`; empty if it always applies at this station; None if it never does."""
        wanted, barred = self._any_of(when), self._any_of(unless) if unless else False
        if wanted is False or barred is True:
            return None
        parts = [f"if {wanted}"] if wanted is not True else []
        text = ", ".join([*parts, *([f"unless {barred}"] if barred else [])])
        return text[:1].upper() + text[1:]

    def _any_of(self, condition: Condition) -> str | bool:
        ways = [self._all_of(facts) for facts in condition]
        if not ways or True in ways:
            return True
        return "; or if ".join(str(way) for way in ways if way) or False

    def _all_of(self, facts: dict[str, tuple[str, ...]]) -> str | bool:
        clauses = [self._clause(name, values) for name, values in facts.items()]
        if False in clauses:
            return False
        return " and ".join(str(clause) for clause in clauses if clause is not True) or True

    def _clause(self, name: str, values: tuple[str, ...]) -> str | bool:
        if name.startswith("station."):
            return holds(self._station_alone, ({name: values},))
        if name in _NEEDS and not _NEEDS[name](self.edition):
            return "no" in values
        if name in self.given and "____" not in self.given[name]:
            return self.given[name] in values
        if asked := self.asked.get(name):
            return self._answer(asked, values)
        meaning = FACTS[name].meaning if name in FACTS else name.replace(".", " ").replace("_", " ")
        if values == ("yes",):
            return meaning
        if values == ("no",):
            return _denied(meaning)
        if values == (ANSWERED,):
            return f"the {meaning} is known"
        gear, _, aspect = name.partition(".")
        verb = "is worked by" if aspect == "worked_by" else "is"
        return f"the {gear} {verb} {' or '.join(value.replace('-', ' ') for value in values)}"

    def _answer(self, asked: Asked, values: tuple[str, ...]) -> str:
        if values == (ANSWERED,):
            return f"step {asked.number} is answered"
        options = asked.step.options
        labels = (
            value.title()
            if value in ("yes", "no") or value not in options
            else f'"{self.fill(options[value].label)}"'
            for value in values
        )
        return f"step {asked.number} was {' or '.join(labels)}"
