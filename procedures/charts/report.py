"""Collects what must be told about a chart while it is read."""

from dataclasses import dataclass, field
from typing import Literal

from procedures.charts.chart import located
from procedures.reader.problems import Problem

Kind = Literal["unused", "notes", "to_confirm", "faults"]
"""The lists of a `Chart`."""


@dataclass(frozen=True)
class Place:
    sheet: str = ""
    row: int = 0
    column: str = ""


@dataclass
class Report:
    file: str
    several_sheets: bool
    _problems: dict[Kind, dict[Problem, None]] = field(default_factory=dict)

    def add(self, kind: Kind, place: Place, cause: str, mend: str = "") -> None:
        sheet = place.sheet if self.several_sheets else ""
        problem = located(self.file, sheet, place.row, place.column, cause, mend)
        self._problems.setdefault(kind, {})[problem] = None

    def __getitem__(self, kind: Kind) -> tuple[Problem, ...]:
        return tuple(self._problems.get(kind, ()))
