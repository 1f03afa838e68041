"""Follows the route table through a workbook, and lists whatever is not a live row of it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from procedures.charts import notation
from procedures.charts.columns import IGNORE, LIST_COLUMNS, MEANINGS, POSITION_COLUMNS
from procedures.charts.grid import Grid
from procedures.charts.headings import HeadingFinder, Headings, numbers_columns
from procedures.charts.report import Kind, Place, Report
from procedures.charts.workbooks.sheets import BLANK, Cell, Workbook, column_letter
from procedures.reader.problems import FileError, Problem, quote

_NAME = re.compile(
    r"(?i)(?!note|page|sheet|date)[A-Z]{0,7}[ .\-]{0,3}\d{1,4}(?![\d.)]|[/-]\d+[/-]).{0,12}"
)
_LETTER = re.compile(r"(?i)[A-Z]\d?(?: ?\(.*)?")
_SIGNATURE = re.compile(r"(?i)\b(?:(?:prepared|checked|approved|drawn) by|[AD]STE|DOM|SSE|CSTE)\b")
_BARE_NUMBERS = re.compile(r"\d{1,4}[A-Z]?(?:[ ,;]|\. |$)")


@dataclass(frozen=True)
class TableRow:
    """A row that is meant as a route, not yet read."""

    headings: Headings
    grid: Grid
    number: int
    cells: dict[int, Cell]

    @property
    def place(self) -> Place:
        return Place(self.grid.sheet.title, self.number)

    def at(self, index: int) -> Place:
        heading = self.headings.columns.get(index)
        label = heading.label if heading else f"column {column_letter(index)}"
        return Place(self.grid.sheet.title, self.number, label)

    def written(self, meaning: str) -> str:
        """What stands in the row under a meaning, struck out or not."""
        cells = (self.cells.get(h.index, BLANK) for h in self.headings.used.get(meaning, ()))
        return " ".join(c.text or c.struck or "?" for c in cells if c).replace("\n", " ")


class Table:
    def __init__(self, book: Workbook, finder: HeadingFinder, report: Report) -> None:
        self._report = report
        grids = [Grid(sheet, book) for sheet in book.sheets]
        self._sheets = [(grid, finder.find(grid)) for grid in grids]
        if not any(found for _, found in self._sheets):
            self._sheets = [(grid, finder.find(grid, least=1)) for grid in grids]
        found = [headings for _, found in self._sheets for headings in found]
        if not found:
            mend = "Put a row of headings above the routes: Route, Signal, Line, Points, and so on"
            raise FileError(Problem(report.file, 0, "there is no route table in this file", mend))
        self.headings = [h for h in found if _is_route_table(h)] or found
        """Each set of headings over routes. Any others head some other table."""

    def rows(self) -> Iterator[TableRow | None]:
        """The live rows in order, with None for a route that is left out."""
        ours = {id(headings) for headings in self.headings}
        current: Headings | None = None
        for grid, found in self._sheets:
            if grid.sheet.hidden:
                self._report.add("unused", Place(grid.sheet.title), "the sheet is hidden")
            for thing in grid.sheet.unread:
                self._report.add("unused", Place(grid.sheet.title), f"{thing} is not read")
            starts = [headings.rows.start for headings in found]
            tops = [headings for headings in found]
            parts: list[list[int]] = [[] for _ in range(len(found) + 1)]
            part = 0
            for row in grid.rows:
                part += part < len(starts) and row >= starts[part]
                if not part or row not in tops[part - 1].rows:
                    parts[part].append(row)
            yield from self._before_headings(grid, parts[0], current, whole=not found)
            for headings, rows in zip(found, parts[1:], strict=True):
                if id(headings) in ours:
                    self._check_columns(current := headings)
                    yield from self._under(headings, grid, rows)
                else:
                    self._skip_all(grid, [headings.rows.start, *rows], "this is not a route table")

    def _before_headings(
        self, grid: Grid, rows: list[int], earlier: Headings | None, *, whole: bool
    ) -> Iterator[TableRow | None]:
        """A title, a cover sheet, or the table continued from the sheet before."""
        if earlier and any(_fits(TableRow(earlier, grid, row, grid.cells(row))) for row in rows):
            cause = f"with no headings, it is read under those of sheet {quote(earlier.sheet)}"
            self._report.add("notes", Place(grid.sheet.title), cause)
            for index in grid.sheet.hidden_columns & earlier.columns.keys():
                heading = earlier.columns[index]
                if heading.meaning != IGNORE and not heading.left_out:
                    place = Place(grid.sheet.title, 0, heading.label)
                    self._report.add("faults", place, "it is hidden", "Show it, or clear it")
            yield from self._under(earlier, grid, [r for r in rows if not numbers_columns(grid, r)])
        elif whole and rows:
            self._skip_all(grid, rows, "the sheet has no route table")
        else:
            for row in rows:
                self._skip(grid, row)

    def _under(self, headings: Headings, grid: Grid, rows: list[int]) -> Iterator[TableRow | None]:
        width = min((grid.sheet.widths.get(row, 0) for row in rows), default=0)
        width = max(width, grid.sheet.widths.get(headings.rows.start, 0))
        for number in rows:
            row = TableRow(headings, grid, number, grid.cells(number))
            if not _is_route(row):
                self._skip(grid, number)
            elif self._is_live(row) and self._is_in_shape(row, width):
                yield row
            else:
                yield None

    def _skip(self, grid: Grid, row: int) -> None:
        text = " ".join(grid.texts(row).values())
        place, cause = Place(grid.sheet.title, row), f"{quote(text)} is not a route"
        if _looks_like_points(grid, row):
            self._report.add("to_confirm", place, f"{cause} under any headings, and is left out")
        elif notation.bears_on_safety(text):
            self._report.add("unused", place, cause, "Read it: it may apply to the routes")
        else:
            self._report.add("unused", place, cause)

    def _skip_all(self, grid: Grid, rows: list[int], cause: str) -> None:
        place = Place(grid.sheet.title, rows[0])
        cause = f"{cause}, so nothing down to row {rows[-1]} is read"
        if any(_looks_like_points(grid, row) for row in rows):
            mend = "It names points. If they are routes, put headings above them"
            self._report.add("to_confirm", place, cause, mend)
        else:
            self._report.add("unused", place, cause)

    def _check_columns(self, headings: Headings) -> None:
        place = Place(headings.sheet, headings.rows.start)
        for meaning, (first, *others) in headings.used.items():
            for heading in others:
                twice = meaning not in LIST_COLUMNS or heading.text == first.text
                if twice and not heading.continues and meaning != "remarks":
                    at = Place(place.sheet, place.row, heading.label)
                    cause = f"there is already a column for {MEANINGS[meaning]}"
                    self._report.add("faults", at, cause, "Keep one")
        for heading in headings.columns.values():
            if heading.left_out:
                kind: Kind = "unused" if heading.meaning == IGNORE else "to_confirm"
                at = Place(place.sheet, place.row, heading.label)
                self._report.add(kind, at, f"the column is {heading.left_out}, and is left out")
        for meaning in ("signal", "points"):
            if not headings.has(meaning):
                cause = f"there is no column headed {MEANINGS[meaning]}"
                self._report.add("faults", place, cause, "Add it, or say which column it is")
        for one, other in (("normal", "reverse"), ("reverse", "normal")):
            for meaning in headings.used:
                if meaning.endswith(one) and meaning.replace(one, other) not in headings.used:
                    cause = f"there is no column headed {MEANINGS[meaning.replace(one, other)]}"
                    self._report.add("notes", place, cause, "Check that none is missing")

    def _is_live(self, row: TableRow) -> bool:
        name = quote(" ".join(filter(None, map(row.written, ("signal", "route")))))
        if row.number in row.grid.sheet.hidden_rows:
            self._report.add("unused", row.place, f"{name} is in a hidden row")
            return False
        struck = [index for index, cell in row.cells.items() if cell.is_struck]
        meanings = {h.index: m for m, found in row.headings.used.items() for h in found}
        names = [index for index in struck if meanings.get(index) in ("signal", "route")]
        if not names and not (struck and len(struck) == len(row.cells)):
            return True
        # The signal and other merged cells may be left standing for the rows below.
        standing = [
            index
            for index, cell in row.cells.items()
            if meanings.get(index, "remarks") not in ("signal", "remarks")
            and not (notation.is_nothing(cell.text) or row.grid.merge_at(row.number, index))
        ]
        if standing:
            cause = f"{name} is struck out, but column {column_letter(standing[0])} is not"
            self._report.add("faults", row.at(names[0]), cause, "Strike out all the row, or none")
        else:
            cells = f"{column_letter(struck[0])}{row.number} to {column_letter(struck[-1])}"
            self._report.add("unused", row.place, f"{name} is struck out ({cells}{row.number})")
        return False

    def _is_in_shape(self, row: TableRow, width: int) -> bool:
        """A comma outside quotes shifts the cells, and could make a route's point its overlap."""
        for index, cell in row.grid.covered(row.number).items():
            cause = f"{quote(cell.text)} is hidden beneath a merged cell"
            self._report.add("unused", row.at(index), cause)
        stray = [
            i for i, c in row.cells.items() if i not in row.headings.columns and not c.is_struck
        ]
        if row.grid.sheet.widths.get(row.number, 0) > width:
            stray.append(width)
        if stray:
            mend = "Head the column or clear it; in a CSV, put quotes round a cell with a comma"
            self._report.add("faults", row.at(stray[0]), "this cell has no heading", mend)
        return not stray


def _is_route_table(headings: Headings) -> bool:
    return sum(map(headings.has, ("signal", "route", "points"))) >= 2


def _has_points(row: TableRow) -> bool:
    for meaning in POSITION_COLUMNS:
        text = row.written(meaning) if meaning in row.headings.used else ""
        if notation.POINT_AND_POSITION.match(text) or notation.is_ditto(text):
            return True
        if "_" in meaning and _BARE_NUMBERS.match(text):
            return True
    return False


def _is_route(row: TableRow) -> bool:
    """Whether a row is meant as a route, and is not a title, a note or a row of signatures."""
    signal, route = row.written("signal"), row.written("route")
    name = notation.route_and_overlap(route[:200])[0]
    if _has_points(row) or _NAME.fullmatch(signal) or _NAME.fullmatch(name):
        return True
    filled = [text for m in row.headings.used if m != "remarks" and (text := row.written(m))]
    if any(map(_SIGNATURE.search, filled)):
        return False
    if not signal and not route:  # what has run over from the row above
        lists = map(row.written, ("gates", "controls", "crank_handles", "remarks"))
        return any(notation.bears_on_safety(text) for text in lists)
    named = bool(signal and route) or _LETTER.fullmatch(route) or notation.is_slot(signal or route)
    return len(filled) > 1 and bool(named) and (len(filled) > 2 or notation.is_slot(signal + route))


def _fits(row: TableRow) -> bool:
    """Whether a row with no headings of its own is plainly a route under another sheet's."""
    signal = row.written("signal")
    named = _NAME.fullmatch(signal) and (row.written("route") or row.written("to"))
    return not numbers_columns(row.grid, row.number) and bool(
        (named and len(row.cells) > 2) or (_has_points(row) and row.written("route"))
    )


def _looks_like_points(grid: Grid, row: int) -> bool:
    texts = grid.texts(row).values()
    return len(texts) > 2 and any(map(notation.POINT_AND_POSITION.match, texts))
