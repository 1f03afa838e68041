"""Collects what must be told about a chart while it is read."""

from dataclasses import dataclass, field
from typing import Literal

from procedures.charts.chart import located
from procedures.charts.notation.prose import in_full
from procedures.reader.problems import Problem

NOT_ENFORCED = "The program does not enforce it"

Kind = Literal["unused", "notes", "to_confirm", "faults"]
"""The lists of a `Chart`."""


def quote_sentence(text: str) -> str:
    """As `quote`, but whole, since the end of a remark or a footnote may be what matters."""
    return f"'{in_full(text)}'"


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
    _harmless: set[str] = field(default_factory=set)

    def add_harmless(self, kind: Kind, place: Place, cause: str) -> None:
        self._harmless.add(cause)
        self.add(kind, place, cause)

    @property
    def harmless(self) -> frozenset[Problem]:
        return frozenset(
            located(self.file, place.sheet, list(rows), place.column, cause)
            for (_, place, cause, mend), rows in self._rows.items()
            if cause in self._harmless and not mend
        )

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
