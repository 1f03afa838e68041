"""The cells of a CSV file or an xlsx workbook, as text."""

import csv
import io
import re
import warnings
import zipfile
from dataclasses import dataclass
from datetime import date, time, timedelta
from pathlib import Path
from typing import Any

from openpyxl import load_workbook

from procedures.reader.decoding import decode, read_bytes
from procedures.reader.problems import FileError, Problem

MOST_ROWS = 5000
MOST_COLUMNS = 100
_MOST_UNPACKED_BYTES = 20 * 1024 * 1024
_DELIMITERS = ",;\t|"
_SAVE_AGAIN = "Save it again as xlsx or CSV, with no password"


@dataclass(frozen=True)
class Unreadable:
    """A cell that no longer holds what was typed into it."""

    cause: str
    mend: str


Cell = str | Unreadable


@dataclass(frozen=True)
class Grid:
    title: str
    rows: list[list[Cell]]
    broken: Problem | None = None
    """Why the rows stop short of the end of the file."""


def read_grids(path: Path) -> list[Grid]:
    """Each way to read the file: a workbook's sheets, or a CSV split at each likely delimiter."""
    data, name = read_bytes(path), str(path)
    if data.startswith(b"PK"):
        return _sheets(data, name)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise FileError(Problem(name, 0, "this is an old or a locked workbook", _SAVE_AGAIN))
    text = decode(data, name)
    return [_split(text, delimiter, name) for delimiter in _DELIMITERS]


def column_letter(index: int) -> str:
    higher, last = divmod(index, 26)
    return (column_letter(higher - 1) if higher else "") + chr(ord("A") + last)


def _split(text: str, delimiter: str, name: str) -> Grid:
    # Strict, because an unclosed quote would otherwise swallow the rows below it.
    text = re.sub(f'(?<=") +(?=[{delimiter}\n]|$)', "", text)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    rows: list[list[Cell]] = []
    try:
        for row in reader:
            if len(rows) == MOST_ROWS:
                return Grid("", rows, _too_large(name))
            rows.append(list(row))
    except csv.Error:
        cause = "a quote in this row is not closed, or has text after it"
        return Grid("", rows, Problem(name, len(rows) + 1, cause, "Correct the quotes"))
    return Grid("", rows)


def _too_large(name: str) -> Problem:
    cause = f"the table has over {MOST_ROWS} rows or {MOST_COLUMNS} columns"
    return Problem(name, 0, cause, "Copy the routes alone to a new sheet")


def _sheets(data: bytes, name: str) -> list[Grid]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > _MOST_UNPACKED_BYTES:
                raise FileError(_too_large(name))
        with warnings.catch_warnings(action="ignore"):  # about styles, which we do not read
            values = load_workbook(io.BytesIO(data), data_only=True)
            formulas = load_workbook(io.BytesIO(data))
    except FileError:
        raise
    except Exception:  # openpyxl has no error of its own: damage surfaces as almost any
        cause = "this is not an xlsx workbook, or it is damaged"
        raise FileError(Problem(name, 0, cause, _SAVE_AGAIN)) from None
    return [
        _sheet(sheet, formulas[sheet.title], name)
        for sheet in values.worksheets
        if sheet.sheet_state == "visible"
    ]


def _sheet(sheet: Any, formulas: Any, name: str) -> Grid:
    height, width = min(sheet.max_row, MOST_ROWS), min(sheet.max_column, MOST_COLUMNS)
    rows = [
        [_cell(cell, formulas.cell(cell.row, cell.column)) for cell in row]
        for row in sheet.iter_rows(max_row=height, max_col=width)
    ]
    if (height, width) != (sheet.max_row, sheet.max_column):
        return Grid(sheet.title, rows, _too_large(name))
    # A cell merged downwards speaks for every row that it spans.
    for merged in sheet.merged_cells.ranges:
        for row in rows[merged.min_row : merged.max_row]:
            row[merged.min_col - 1] = rows[merged.min_row - 1][merged.min_col - 1]
    return Grid(sheet.title, rows)


def _cell(cell: Any, written: Any) -> Cell:
    value = cell.value
    if value is None:
        if written.data_type == "f" and cell.data_type != "str":
            return Unreadable("this formula has no saved result", "Type the value itself")
        return ""
    if cell.data_type == "e":
        return Unreadable(f"the cell shows the error {value}", "Type the value itself")
    if isinstance(value, date | time | timedelta):
        cause = "the spreadsheet has made a date of this cell"
        return Unreadable(cause, "Format the column as Text, and type it again")
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float) and float(value).is_integer():
        # The format '00' is how a spreadsheet shows the name 03.
        digits = len(cell.number_format) if set(cell.number_format) == {"0"} else 1
        return f"{int(value):0{digits}}"
    return str(value)
