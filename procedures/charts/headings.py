"""Finds the headings on a sheet, which may fill up to three rows."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from procedures.charts.columns import (
    IGNORE,
    LIST_COLUMNS,
    could_be_heading,
    heading_key,
    meaning_of,
)
from procedures.charts.grid import Grid
from procedures.charts.workbooks.sheets import column_letter
from procedures.models.spellings import is_nothing
from procedures.reader.problems import quote

_MOST_HEADING_ROWS = 3
_MOST_SAMPLES = 3
_KEY_COLUMNS = {"signal", "route", "line", "to", "points"}
_COLUMN_NUMBER = re.compile(r"[(\-]?(\d{1,3})[.)]?")
_LOWER_HEADING = re.compile(r"(?i)(?:in|N|R|normal|reverse)\b")
_NAME = re.compile(r"(?i)[A-Z]{0,2}-?\d+[A-Z]?")
_DIGIT = re.compile(r"\d")


@dataclass(frozen=True)
class Heading:
    index: int
    text: str
    meaning: str
    left_out: str = ""
    """`hidden` or `struck out`, for a column that a person would not read."""
    continues: bool = False
    """Whether it is the heading to its left, merged across."""
    samples: list[str] = field(default_factory=list)

    def sample(self, text: str) -> None:
        if len(self.samples) < _MOST_SAMPLES and not is_nothing(text):
            sample = quote(text)[1:-1]
            self.samples.extend([sample] * (sample not in self.samples))

    @cached_property
    def label(self) -> str:
        return f"column {column_letter(self.index)} ({quote(self.text)[1:-1]})"


@dataclass(eq=False)
class Headings:
    sheet: str
    rows: range
    columns: dict[int, Heading]

    @cached_property
    def used(self) -> dict[str, list[Heading]]:
        """The columns that are read, by meaning."""
        used: dict[str, list[Heading]] = {}
        for heading in self.columns.values():
            if heading.meaning not in ("", IGNORE) and not heading.left_out:
                used.setdefault(heading.meaning, []).append(heading)
        return used

    @cached_property
    def meanings(self) -> dict[int, str]:
        return {heading.index: m for m, found in self.used.items() for heading in found}

    @cached_property
    def labels(self) -> dict[str, str]:
        parts = {m.partition("_")[0]: found[0].label for m, found in reversed(self.used.items())}
        return parts | {meaning: found[0].label for meaning, found in self.used.items()}

    def has(self, part: str) -> bool:
        return part in self.labels

    @property
    def are_of_routes(self) -> bool:
        return sum(map(self.has, ("signal", "route", "points"))) >= 2


class HeadingFinder:
    def __init__(self, meanings: Mapping[str, str]) -> None:
        self._told = {heading_key(heading): meaning for heading, meaning in meanings.items()}

    def meaning(self, heading: str) -> str:
        return (self._told and self._told.get(heading_key(heading))) or meaning_of(heading)

    def is_header(self, texts: Collection[str], least: int = 2) -> bool:
        """Whether a row names at least so many of the columns that make a route table."""
        named = {self.meaning(text).partition("_")[0] for text in texts} & _KEY_COLUMNS
        return len(named) >= least and not any(map(_NAME.fullmatch, texts))

    def find(self, grid: Grid) -> list[Headings]:
        found: list[Headings] = []
        free = 0
        for row in grid.rows:
            if row >= free and self.is_header(grid.texts(row).values()):
                found.append(self._headings(grid, row, free))
                free = found[-1].rows.stop
        return found

    def find_unfamiliar(self, grid: Grid) -> list[Headings]:
        """The first row that could be headings, for a chart in words that are mostly unknown."""
        for row in grid.rows:
            if len(texts := grid.texts(row).values()) > 2 and self.is_header(texts, least=1):
                return [self._headings(grid, row, 0)]
        return []

    def _headings(self, grid: Grid, main: int, free: int) -> Headings:
        top = main - (
            main > free and self._is_lower(grid, main) and _groups_columns(grid, main - 1)
        )
        end = main + 1
        while end - top < _MOST_HEADING_ROWS and self._divides_columns(grid, main, end):
            end += 1
        columns: dict[int, Heading] = {}
        first_with: dict[str, str] = {}
        for index, parts in _parts(grid, range(top, end)).items():
            text = " / ".join(parts)
            struck = any(grid.own(row, index).is_struck for row in range(top, end))
            hidden = index in grid.sheet.hidden_columns
            left_out = "hidden" if hidden else "struck out" if struck else ""
            continues = not any(grid.own(row, index) for row in range(top, end))
            meaning = self.meaning(text)
            # A second column cannot also be the signal, say, so its heading has been mistaken.
            single = meaning not in (*LIST_COLUMNS, IGNORE) and heading_key(text) not in self._told
            if single and not left_out and first_with.setdefault(meaning, text) != text:
                meaning = ""
            columns[index] = Heading(index, text, meaning, left_out, continues)
        return Headings(grid.sheet.title, range(top, end + numbers_columns(grid, end)), columns)

    def _is_lower(self, grid: Grid, row: int) -> bool:
        """Whether a row's headings need others above them to make sense."""
        texts = grid.texts(row).values()
        meanings = [m for m in map(self.meaning, texts) if m not in (IGNORE, "remarks")]
        unclear = "" in meanings or len(set(meanings)) < len(meanings)
        return unclear or any(map(_LOWER_HEADING.match, texts))

    def _divides_columns(self, grid: Grid, main: int, row: int) -> bool:
        """Whether a row holds the lower parts of headings, such as N and R."""
        texts = grid.texts(row)
        if not texts or any(map(_DIGIT.search, texts.values())):
            return False
        names = [i for i, t in grid.texts(main).items() if self.meaning(t) in ("signal", "route")]
        if any(grid.merge_at(row, index) for index in names if index not in texts):
            return True
        return any(map(could_be_heading, texts.values())) and all(
            could_be_heading(texts[index]) for index in names if index in texts
        )


def numbers_columns(grid: Grid, row: int) -> bool:
    """Whether a row only counts the columns: 1, 2, 3 and so on."""
    numbers = [_COLUMN_NUMBER.fullmatch(text) for text in grid.texts(row).values()]
    return len(numbers) > 3 and all(n and int(n[1]) == i for i, n in enumerate(numbers, start=1))


def _groups_columns(grid: Grid, row: int) -> bool:
    """Whether a row holds the upper parts of headings, and is not a title or a route."""
    texts = grid.texts(row)
    if not texts or any(map(_DIGIT.search, texts.values())):
        return False
    if len(texts) == 1 and min(texts) <= min(grid.texts(row + 1)):
        return False
    return 2 * sum(map(could_be_heading, texts.values())) >= len(texts) + (len(texts) > 1)


def _parts(grid: Grid, rows: range) -> dict[int, list[str]]:
    """Each column's headings, from the top down."""
    levels = [grid.texts(row) for row in rows]
    for row, level in zip(rows, levels, strict=True):
        for index, text in list(level.items()):
            if merge := grid.merge_at(row, index):
                level.update(dict.fromkeys(merge.columns, text))
    # Where cells are not merged, as in a CSV, a heading stands over the first of its columns.
    indexes = sorted({index for level in levels for index in level})
    for depth, level in enumerate(levels[:-1]):
        below = {index for lower in levels[depth + 1 :] for index in lower}
        for index in indexes:
            same_group = all(upper.get(index) == upper.get(index - 1) for upper in levels[:depth])
            merged = grid.merge_at(rows[depth], index - 1)
            if {index - 1, index} <= below and index - 1 in level and same_group and not merged:
                level.setdefault(index, level[index - 1])
    return {
        index: list(dict.fromkeys(level[index] for level in levels if index in level))
        for index in indexes
    }
