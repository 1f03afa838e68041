"""Follows the route table through a workbook, and lists whatever is not a live row of it."""

from bisect import bisect_right
from collections.abc import Iterator

from procedures.charts.chart import Footnote
from procedures.charts.columns import IGNORE
from procedures.charts.grid import Grid
from procedures.charts.headings import HeadingFinder, Headings, numbers_columns
from procedures.charts.notation import gear, points, prose
from procedures.charts.report import NOT_ENFORCED, Place, Report, quote_sentence
from procedures.charts.table_rows import TableRow
from procedures.charts.workbooks.sheets import Workbook, column_letter
from procedures.models import spellings
from procedures.reader.problems import FileError, Problem, quote


class Table:
    def __init__(self, book: Workbook, finder: HeadingFinder, report: Report) -> None:
        self._report = report
        self.titles: list[str] = []
        self.footnotes: list[Footnote] = []
        """These two are filled as `rows` is read."""
        grids = [Grid(sheet, book) for sheet in book.sheets]
        self._sheets = [(grid, finder.find(grid)) for grid in grids]
        if not any(found for _, found in self._sheets):
            self._sheets = [(grid, finder.find_unfamiliar(grid)) for grid in grids]
        found = [headings for _, found in self._sheets for headings in found]
        if not found:
            mend = "Put a row of headings above the routes: Route, Signal, Line, Points, and so on"
            raise FileError(Problem(report.file, 0, "there is no route table in this file", mend))
        self.headings = [headings for headings in found if headings.are_of_routes] or found
        """Each set of headings over routes. Any others head some other table."""

    def rows(self) -> Iterator[TableRow | None]:
        """The live rows in order. None stands for a row that is left out, but names a signal."""
        ours = set(self.headings)
        current: Headings | None = None
        for grid, found in self._sheets:
            if grid.sheet.hidden:
                self._report.add("unused", Place(grid.sheet.title), "the sheet is hidden")
            for thing in grid.sheet.unread:
                self._report.add("unused", Place(grid.sheet.title), f"{thing} is not read")
            before, *under = _divided(grid, found)
            yield from self._before_headings(grid, before, current, whole=not found)
            for headings, rows in zip(found, under, strict=True):
                if headings in ours:
                    yield from self._under(current := headings, grid, rows)
                else:
                    self._skip_all(grid, [headings.rows.start, *rows], "this is not a route table")

    def _before_headings(
        self, grid: Grid, rows: list[int], earlier: Headings | None, *, whole: bool
    ) -> Iterator[TableRow | None]:
        """A title, a cover sheet, or the table continued from the sheet before."""
        body = [row for row in rows if not numbers_columns(grid, row)]
        if earlier and any(TableRow(earlier, grid, row).fits for row in body):
            cause = f"with no headings, it is read under those of sheet {quote(earlier.sheet)}"
            mend = "Check that its columns are in the same order"
            self._report.add("notes", Place(grid.sheet.title), cause, mend)
            for index in sorted(grid.sheet.hidden_columns & earlier.columns.keys()):
                heading = earlier.columns[index]
                if heading.meaning != IGNORE and not heading.left_out:
                    place = Place(grid.sheet.title, 0, heading.label)
                    self._report.add("faults", place, "it is hidden", "Show it, or clear it")
            yield from self._under(earlier, grid, body)
        elif whole and rows:
            self._skip_all(grid, rows, "the sheet has no route table")
        else:
            for row in rows:
                self._skip(grid, row, is_above_table=True)

    def _under(self, headings: Headings, grid: Grid, rows: list[int]) -> Iterator[TableRow | None]:
        table_rows = [TableRow(headings, grid, number) for number in rows]
        routes = {row.number for row in table_rows if row.is_route}
        widths = grid.sheet.widths
        narrowest = min((widths.get(number, 0) for number in routes), default=0)
        width = max(narrowest, widths.get(headings.rows.start, 0))
        for row in table_rows:
            if row.number not in routes:
                self._skip(grid, row.number)
            elif self._is_live(row) and self._is_in_shape(row, width):
                yield row
                continue
            if any(row.meanings.get(index) == "signal" for index in grid.sheet.rows[row.number]):
                yield None

    def _skip(self, grid: Grid, row: int, *, is_above_table: bool = False) -> None:
        text = " ".join(grid.texts(row).values())
        place, cause = Place(grid.sheet.title, row), f"{quote_sentence(text)} is not a route"
        if _looks_like_points(grid, row):
            self._report.add("to_confirm", place, f"{cause} under any headings, and is left out")
        elif prose.row_matters(text, is_above_table=is_above_table):
            self._keep_footnote(grid, row, text)
        else:
            self._report.add_harmless("unused", place, cause)
            self.titles += map(prose.in_full, grid.texts(row).values() if is_above_table else ())

    def _keep_footnote(self, grid: Grid, row: int, text: str) -> None:
        title = grid.sheet.title
        self.footnotes += [Footnote(title, each) for each in prose.footnotes_in(text)]
        cause = f"{quote_sentence(text)} is not a route, and may bear on safety"
        self._report.add("unused", Place(title, row), cause, NOT_ENFORCED)

    def _skip_all(self, grid: Grid, rows: list[int], cause: str) -> None:
        place = Place(grid.sheet.title, rows[0])
        cause = f"{cause}, so nothing down to row {rows[-1]} is read"
        if any(_looks_like_points(grid, row) for row in rows):
            mend = "It names points. If they are routes, put headings above them"
            self._report.add("to_confirm", place, cause, mend)
        elif any(gear.bears_on_safety(" ".join(grid.texts(row).values())) for row in rows):
            self._report.add("unused", place, cause, "Read it, since it may apply to the routes")
        else:
            self._report.add("unused", place, cause)
        for row in () if grid.sheet.hidden else rows:
            texts = grid.texts(row).values()
            is_prose = len(texts) <= 2 and row not in grid.sheet.hidden_rows  # a number, and words
            if is_prose and prose.row_matters(text := " ".join(texts), is_above_table=True):
                self._keep_footnote(grid, row, text)

    def _is_live(self, row: TableRow) -> bool:
        name = quote(" ".join(filter(None, map(row.written, ("signal", "route")))))
        if row.number in row.grid.sheet.hidden_rows:
            self._report.add("unused", row.place(), f"{name} is in a hidden row")
            return False
        struck = [index for index in row.meanings if row.cells[index].is_struck]
        in_route = [
            index for index, meaning in row.meanings.items() if meaning.startswith("points")
        ]
        vital = [index for index in struck if row.meanings[index] in ("signal", "route")]
        if all(spellings.is_nothing(row.cells[index].text) for index in in_route):
            vital += [index for index in in_route if index in struck]
        # The signal and other merged cells may be left standing for the rows below.
        standing = [
            index
            for index, meaning in row.meanings.items()
            if meaning not in ("signal", "remarks")
            and not spellings.is_nothing(row.cells[index].text)
            and not row.grid.merge_at(row.number, index)
        ]
        if not struck or (standing and not vital):
            return True
        if standing:
            cause = f"it is struck out, but column {column_letter(standing[0])} is not"
            mend = "Strike out all of the row, or none"
            self._report.add("faults", row.place(vital[0]), cause, mend)
        else:
            first, last = (f"{column_letter(i)}{row.number}" for i in (struck[0], struck[-1]))
            self._report.add("unused", row.place(), f"{name} is struck out ({first} to {last})")
        return False

    def _is_in_shape(self, row: TableRow, width: int) -> bool:
        """A comma outside quotes shifts the cells, and could make a route's point its overlap."""
        for index, cell in row.grid.sheet.rows[row.number].items():
            if row.cells.get(index) != cell:
                cause = f"{quote(cell.written)} is hidden beneath a merged cell"
                self._report.add("unused", row.place(index), cause)
        stray = [index for index in row.cells if index not in row.headings.columns]
        if row.grid.sheet.widths.get(row.number, 0) > width:
            stray.append(width)
        if stray:
            mend = "Head the column or clear it; in a CSV, put quotes round a cell with a comma"
            self._report.add("faults", row.place(stray[0]), "this cell has no heading", mend)
        return not stray


def _divided(grid: Grid, found: list[Headings]) -> list[list[int]]:
    """The rows above the first headings, and then those under each."""
    starts = [headings.rows.start for headings in found]
    parts: list[list[int]] = [[] for _ in range(len(found) + 1)]
    for row in grid.rows:
        part = bisect_right(starts, row)
        if not part or row not in found[part - 1].rows:
            parts[part].append(row)
    return parts


def _looks_like_points(grid: Grid, row: int) -> bool:
    texts = grid.texts(row).values()
    return len(texts) > 2 and any(map(points.starts_with_point, texts))
