"""The text that each cell of a row stands for, once ditto marks and struck text are settled."""

from collections.abc import Iterator
from contextlib import contextmanager

from procedures.charts.columns import IGNORE
from procedures.charts.headings import Heading
from procedures.charts.notation import marks, prose
from procedures.charts.notation.marks import Unreadable
from procedures.charts.report import Kind, Place, Report
from procedures.charts.table_rows import TableRow
from procedures.charts.workbooks.sheets import Cell, Workbook
from procedures.models import spellings
from procedures.reader.problems import quote
from procedures.reader.typography import CONTROL

LONGEST_CELL = 500


class Texts:
    def __init__(
        self, row: TableRow, above: "Texts | None", book: Workbook, report: Report
    ) -> None:
        """`above` is the live route before this one, if there is one."""
        self.row = row
        self.sound = True
        """Whether no fault has been found in the row."""
        self._report = report
        self._by_column: dict[int, str] = {}
        for index, cell in row.cells.items():
            heading = row.headings.columns.get(index)
            if not heading or heading.left_out:
                continue
            heading.sample(cell.text)
            if heading.meaning not in ("", IGNORE):
                with self.reading(index):
                    text = self._live_text(heading, cell)
                    if spellings.is_ditto(text):
                        text = self._repeated(heading, above)
                        book.count(Cell(text))
                    self._by_column[index] = text

    def cells(self, meaning: str) -> list[tuple[int, str]]:
        """The column and the text of each cell under a meaning that says something."""
        return [cell for cell in self.as_written(meaning) if not spellings.is_nothing(cell[1])]

    def as_written(self, meaning: str) -> list[tuple[int, str]]:
        indexes = (heading.index for heading in self.row.headings.used.get(meaning, ()))
        return [(index, self._by_column[index]) for index in indexes if index in self._by_column]

    def text(self, meaning: str) -> str:
        return " ".join(marks.one_line(text) for _, text in self.cells(meaning))

    def name(self, meaning: str) -> str:
        """As `text`, for a signal or a route, which could be called NA or NO."""
        written = " ".join(marks.one_line(text) for _, text in self.as_written(meaning))
        return written if len(written) == 2 and written.isalpha() else self.text(meaning)

    def tell(self, kind: Kind, where: str | int, cause: str, mend: str = "") -> None:
        """`where` is a column's index, or its meaning."""
        self._report.add(kind, self._place(where), cause, mend)
        self.sound &= kind != "faults"

    def tell_harmless(self, kind: Kind, where: str | int, cause: str) -> None:
        self._report.add_harmless(kind, self._place(where), cause)

    def _place(self, where: str | int) -> Place:
        row = self.row
        label = row.label(where) if isinstance(where, int) else row.headings.labels.get(where, "")
        return Place(row.grid.sheet.title, row.number, label)

    @contextmanager
    def reading(self, index: int) -> Iterator[None]:
        try:
            yield
        except Unreadable as error:
            self.tell("faults", index, error.cause, error.mend)

    def _live_text(self, heading: Heading, cell: Cell) -> str:
        if cell.struck:
            self.tell("unused", heading.index, f"{quote(cell.struck)} is struck out")
        if heading.meaning == "remarks":
            if cell.cause:
                self.tell("unused", heading.index, cell.cause)
            return CONTROL.sub(" ", cell.text)
        if cell.cause:
            raise Unreadable(cell.cause, cell.mend)
        if len(cell.text) > LONGEST_CELL:
            raise Unreadable(f"the cell has over {LONGEST_CELL} characters", "Shorten it")
        if CONTROL.search(cell.text):
            raise Unreadable("the cell has a control character", "Type it again")
        if marks.has_ditto(cell.text) and not spellings.is_ditto(cell.text):
            raise Unreadable("the cell has a ditto mark and other words", "Write it out in full")
        merge = self.row.grid.merge_at(self.row.number, heading.index)
        others = map(self.row.headings.columns.get, merge.columns if merge else ())
        across = any(other and other.meaning != heading.meaning for other in others)
        if across and not spellings.is_nothing(cell.text):
            cause = "the cell is merged across columns, and is read as this column's alone"
            self.tell("notes", heading.index, cause, "Check it")
        is_a_name = heading.meaning in ("signal", "route", "to")
        return prose.without_marks(cell.text) if is_a_name else cell.text

    def _repeated(self, heading: Heading, above: "Texts | None") -> str:
        row = self.row
        adjoins = above and above.row.grid is row.grid and above.row.number == row.number - 1
        if not (above and adjoins and (text := above._by_column.get(heading.index))):
            cause = "this ditto mark is under a heading, a blank, or a row that is not read"
            if heading.meaning != "remarks" or (above and not adjoins):
                raise Unreadable(cause, "Write it out in full")
            self.tell("unused", heading.index, cause, "Write it out in full")  # no remark is lost
            return ""
        cause = f"the ditto mark is read as {quote(text)}"
        if heading.meaning.endswith("sanction") and not spellings.is_nothing(text):
            mend = "Check that this sanction covers this route too"
            self.tell("to_confirm", heading.index, cause, mend)
        else:
            self.tell("notes", heading.index, cause)
        return text
