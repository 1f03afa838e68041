"""The text that each cell of a row stands for, once ditto marks and struck text are settled."""

from dataclasses import dataclass

from procedures.charts import notation
from procedures.charts.columns import IGNORE
from procedures.charts.headings import Heading
from procedures.charts.notation import Unreadable
from procedures.charts.report import Report
from procedures.charts.tables import TableRow
from procedures.charts.workbooks.sheets import Cell, Workbook
from procedures.reader.problems import quote
from procedures.reader.typography import CONTROL

LONGEST_CELL = 500
_SAMPLES = 3


@dataclass(frozen=True)
class Texts:
    row: TableRow
    by_column: dict[int, str]
    sound: bool
    """Whether every cell could be read."""


def texts_of(row: TableRow, above: Texts | None, book: Workbook, report: Report) -> Texts:
    """`above` is the live route before this one, if there is one."""
    texts, sound = {}, True
    for index, cell in row.cells.items():
        heading = row.headings.columns.get(index)
        if not heading or heading.left_out:
            continue
        samples = row.headings.samples.setdefault(index, [])
        if len(samples) < _SAMPLES and not notation.is_nothing(cell.text):
            sample = quote(cell.text)[1:-1]
            samples += [sample] * (sample not in samples)
        if heading.meaning in ("", IGNORE):
            continue
        try:
            texts[index] = _live_text(row, heading, cell, report)
            if notation.is_ditto(texts[index]):
                texts[index] = _repeated(row, heading, above, report)
                book.count(Cell(texts[index]))
        except Unreadable as error:
            texts.pop(index, None)
            if heading.meaning == "remarks" and not notation.is_ditto(cell.text):
                report.add("unused", row.at(index), error.cause)
            else:
                report.add("faults", row.at(index), error.cause, error.mend)
                sound = False
    return Texts(row, texts, sound)


def _live_text(row: TableRow, heading: Heading, cell: Cell, report: Report) -> str:
    if cell.cause:
        raise Unreadable(cell.cause, cell.mend)
    if cell.struck:
        report.add("unused", row.at(heading.index), f"{quote(cell.struck)} is struck out")
    if heading.meaning == "remarks":
        return CONTROL.sub(" ", cell.text)
    if len(cell.text) > LONGEST_CELL:
        raise Unreadable(f"the cell has over {LONGEST_CELL} characters", "Shorten it")
    if CONTROL.search(cell.text):
        raise Unreadable("the cell has a control character", "Type it again")
    if notation.has_ditto(cell.text) and not notation.is_ditto(cell.text):
        raise Unreadable("the cell has a ditto mark and other words", "Write it out in full")
    merge = row.grid.merge_at(row.number, heading.index)
    if merge and len(merge.columns) > 1 and not notation.is_nothing(cell.text):
        others = (row.headings.columns.get(index) for index in merge.columns)
        if any(other and other.meaning != heading.meaning for other in others):
            cause = "the cell is merged across columns, and is read as this column's alone"
            report.add("notes", row.at(heading.index), cause, "Check it")
    return cell.text


def _repeated(row: TableRow, heading: Heading, above: Texts | None, report: Report) -> str:
    adjoins = above and above.row.grid is row.grid and above.row.number == row.number - 1
    if not (above and adjoins and (text := above.by_column.get(heading.index))):
        cause = "this ditto mark is under a heading, a blank, or a row that is not read"
        raise Unreadable(cause, "Write it out in full")
    place, cause = row.at(heading.index), f"the ditto mark is read as {quote(text)}"
    if heading.meaning.endswith("sanction") and not notation.is_nothing(text):
        report.add("to_confirm", place, cause, "Check that this sanction covers this route too")
    else:
        report.add("notes", place, cause)
    return text
