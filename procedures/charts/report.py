"""Collects what must be told about a chart while it is read."""

from dataclasses import dataclass, field
from typing import Literal

from procedures.charts.chart import located
from procedures.reader.problems import Problem

_LONGEST_SENTENCE = 300

Kind = Literal["unused", "notes", "to_confirm", "faults"]
"""The lists of a `Chart`."""


def quote_sentence(text: str) -> str:
    """As `quote`, but long enough for a remark or a footnote to be read."""
    shown = "".join(c if c.isprintable() else " " for c in text[:_LONGEST_SENTENCE])
    return f"'{shown}...'" if len(text) > _LONGEST_SENTENCE else f"'{shown}'"


@dataclass(frozen=True)
class Place:
    sheet: str = ""
    row: int = 0
    column: str = ""


@dataclass
class Report:
    """A note that holds for several rows of a column is told once, with their numbers."""

    file: str
    several_sheets: bool
    _rows: dict[tuple[Kind, Place, str, str], dict[int, None]] = field(default_factory=dict)

    def add(self, kind: Kind, place: Place, cause: str, mend: str = "") -> None:
        alone = kind in ("to_confirm", "faults")
        shared = Place(place.sheet if self.several_sheets else "", place.row * alone, place.column)
        self._rows.setdefault((kind, shared, cause, mend), {})[place.row] = None

    def __getitem__(self, kind: Kind) -> tuple[Problem, ...]:
        """Those that ask the user to do something come first."""
        problems = (
            located(self.file, place.sheet, list(rows), place.column, cause, mend)
            for (its_kind, place, cause, mend), rows in self._rows.items()
            if its_kind == kind
        )
        return tuple(sorted(problems, key=lambda problem: not problem.mend))
