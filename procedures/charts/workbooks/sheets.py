"""A workbook as a person sees it, whatever its format, and the limits on its size."""

from dataclasses import dataclass, field

from procedures.reader.problems import quote
from procedures.reader.typography import plain_spaces

MOST_SHEETS = 100
MOST_ROWS = 5000
MOST_COLUMNS = 100
MOST_CELLS = 100_000
MOST_CHARACTERS = 1_000_000
_LONGEST_TITLE = 100
LAST_ROW = 2**24
"""No spreadsheet has a row below this one."""

DRAWING = "a picture, line or text box"
CONDITIONAL_STRIKE = "text that is struck out by conditional formatting"


class TooLarge(Exception):
    """Its argument is the limit that was passed, in words."""


@dataclass(frozen=True, slots=True)
class Cell:
    text: str = ""
    """Without whatever is struck out."""
    struck: str = ""
    cause: str = ""
    """Why the cell does not hold what was typed into it."""
    mend: str = ""

    def __bool__(self) -> bool:
        return bool(self.text or self.struck or self.cause)

    @property
    def written(self) -> str:
        """On one line, struck out or not."""
        return (self.text or self.struck or "?").replace("\n", " ")

    @property
    def is_struck(self) -> bool:
        return bool(self.struck and not self.text)


BLANK = Cell()
DATE = Cell(
    cause="the spreadsheet has made a date of this cell",
    mend="Format the column as Text, and type it again",
)
UNSAVED_FORMULA = Cell(cause="this formula has no saved result", mend="Type the value itself")


def error_cell(error: str) -> Cell:
    return Cell(
        cause=f"the cell shows an error {tidy(error[:12])}".strip(), mend="Type the value itself"
    )


def text_cell(*runs: tuple[str, bool]) -> Cell:
    """A cell from its runs of text, each with whether it is struck out."""
    if sum(len(text) for text, _ in runs) > MOST_CHARACTERS:
        raise TooLarge(f"{MOST_CHARACTERS:,} characters")
    runs = tuple(run for run in runs if run[0])
    # The space keeps `1`, a struck `2` and `3` from being read as 13.
    live = "".join(" " if struck else text for text, struck in runs)
    return Cell(tidy(live), tidy("".join(text if struck else " " for text, struck in runs)))


def tidy(text: str) -> str:
    lines = (" ".join(line.split()) for line in plain_spaces(text).splitlines())
    return "\n".join(filter(None, lines))


def column_letter(index: int) -> str:
    higher, last = divmod(index, 26)
    return (column_letter(higher - 1) if higher else "") + chr(ord("A") + last)


def comment(row: int, column: int, text: str) -> str:
    words = f" {quote(text.strip())}" if text else ""
    return f"the comment{words} on cell {column_letter(column)}{row}"


@dataclass(frozen=True, slots=True)
class Merge:
    rows: range
    columns: range


@dataclass
class Sheet:
    """Rows count from 1, and columns from 0. Only filled cells are kept."""

    title: str = ""
    hidden: bool = False
    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    widths: dict[int, int] = field(default_factory=dict)
    """In a CSV, the number of cells in each row, empty ones too."""
    unread: list[str] = field(default_factory=list)
    """What it holds besides cells, such as a comment."""

    def hide_columns(self, first: int, end: int) -> None:
        self.hidden_columns.update(range(max(first, 0), min(end, MOST_COLUMNS)))


@dataclass
class Workbook:
    """It counts what is put into it, and raises `TooLarge` at the first limit passed."""

    sheets: list[Sheet] = field(default_factory=list)
    unseen: set[str] = field(default_factory=set)
    """What a person could see in the file, and we cannot."""
    _rows: int = 0
    _cells: int = 0
    _characters: int = 0

    def add_sheet(self, title: str, *, hidden: bool = False) -> Sheet:
        if len(self.sheets) == MOST_SHEETS:
            raise TooLarge(f"{MOST_SHEETS} sheets")
        self.sheets.append(Sheet(title[:_LONGEST_TITLE], hidden))
        return self.sheets[-1]

    def put(self, sheet: Sheet, row: int, column: int, cell: Cell) -> None:
        if not cell:
            return
        self._rows += row not in sheet.rows
        if self._rows > MOST_ROWS or not 0 < row <= LAST_ROW:
            raise TooLarge(f"{MOST_ROWS:,} rows")
        if not 0 <= column < MOST_COLUMNS:
            raise TooLarge(f"{MOST_COLUMNS} columns")
        self.count(cell)
        sheet.rows.setdefault(row, {})[column] = cell

    def merge(self, sheet: Sheet, rows: range, columns: range) -> None:
        if len(sheet.merges) == MOST_CELLS:
            raise TooLarge(f"{MOST_CELLS:,} cells")
        sheet.merges.append(Merge(rows, range(columns.start, min(columns.stop, MOST_COLUMNS))))

    def count(self, cell: Cell, cells: int = 1) -> None:
        """Also for each repeat of a cell, since a repeat takes as long to read."""
        self._cells += cells
        self._characters += len(cell.text) + len(cell.struck)
        if self._cells > MOST_CELLS:
            raise TooLarge(f"{MOST_CELLS:,} cells")
        if self._characters > MOST_CHARACTERS:
            raise TooLarge(f"{MOST_CHARACTERS:,} characters")
