"""Tells a row that is meant as a route from a title, a note or a row of signatures."""

import re
from dataclasses import dataclass
from functools import cached_property

from procedures.charts.columns import POSITION_COLUMNS
from procedures.charts.grid import Grid
from procedures.charts.headings import Headings
from procedures.charts.notation import gear, names, points, prose
from procedures.charts.report import Place
from procedures.charts.workbooks.sheets import Cell, column_letter
from procedures.models import spellings

# A few letters and a number, but not a date or the number of a note.
_NAME = re.compile(
    r"(?i)(?!note|page|sheet|date)[A-Z]{0,7}[ .\-]{0,3}\d{1,4}(?![\d.)]|[/-]\d+[/-]).{0,12}"
)
_LETTER = re.compile(r"(?i)[A-Z]\d?")
_BARE_NUMBERS = re.compile(r"\d{1,4}[A-Z]?(?:[ ,;]|\. |$)")
_GEAR_COLUMNS = ("gates", "controls", "crank_handles", "remarks")


@dataclass(frozen=True)
class TableRow:
    """A row under a set of headings, not yet read."""

    headings: Headings
    grid: Grid
    number: int

    @cached_property
    def cells(self) -> dict[int, Cell]:
        return self.grid.cells(self.number)

    @cached_property
    def meanings(self) -> dict[int, str]:
        """Of each filled cell that is in a column which is read."""
        return {i: meaning for i in self.cells if (meaning := self.headings.meanings.get(i))}

    def label(self, index: int) -> str:
        heading = self.headings.columns.get(index)
        return heading.label if heading else f"column {column_letter(index)}"

    def place(self, index: int | None = None) -> Place:
        return Place(self.grid.sheet.title, self.number, "" if index is None else self.label(index))

    def written(self, meaning: str) -> str:
        """What stands in the row under a meaning, struck out or not."""
        return self._written.get(meaning, "")

    @cached_property
    def _written(self) -> dict[str, str]:
        written: dict[str, list[str]] = {}
        for index, meaning in self.meanings.items():
            written.setdefault(meaning, []).append(self.cells[index].written)
        return {meaning: " ".join(texts) for meaning, texts in written.items()}

    @property
    def is_route(self) -> bool:
        """In doubt it is, so that a route with a slip is refused and not passed over."""
        own = self.meanings.keys() & self.grid.sheet.rows[self.number].keys()
        signal = names.signal_name(self.written("signal"))
        route = names.route_and_overlap(self.written("route"))[0]
        filled = [text for meaning, text in self._written.items() if meaning != "remarks"]
        if not own:
            return False
        if self._has_points:
            return True
        if not signal and not route:  # it may have run over from the row above
            return any(gear.bears_on_safety(self.written(meaning)) for meaning in _GEAR_COLUMNS)
        if len(self.cells) == 1:
            return False
        if _NAME.fullmatch(signal) or _NAME.fullmatch(route) or names.is_control(signal or route):
            return True
        if any(map(prose.is_signature, filled)):
            return False
        return len(filled) > 1 if _LETTER.fullmatch(route) else len(filled) > 2 and bool(route)

    @property
    def fits(self) -> bool:
        """Whether a row with no headings of its own is plainly a route under another sheet's."""
        named = _NAME.fullmatch(self.written("signal")) and len(self.cells) > 2
        return bool((named or self._has_points) and (self.written("route") or self.written("to")))

    @property
    def _has_points(self) -> bool:
        return any(
            points.starts_with_point(text)
            or spellings.is_ditto(text)
            or ("_" in meaning and _BARE_NUMBERS.match(text))
            for meaning, text in self._written.items()
            if meaning in POSITION_COLUMNS
        )
