"""Reads a CSV file, split at whichever delimiter shows its headings."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice

from procedures.charts.workbooks.sheets import MOST_COLUMNS, Workbook, text_cell
from procedures.reader.problems import FileError, Problem

_DELIMITERS = ",;\t|"
_ROWS_TRIED = 100


def read_delimited(text: str, name: str, is_header: Callable[[list[str]], bool]) -> Workbook:
    def shows_headings(delimiter: str) -> bool:
        with suppress(csv.Error):
            rows = islice(_rows(text, delimiter), _ROWS_TRIED)
            return any(is_header([cell for cell in row[:MOST_COLUMNS] if cell]) for row in rows)
        return False

    delimiter = next(filter(shows_headings, _DELIMITERS), max(_DELIMITERS, key=text.count))
    book = Workbook(unseen={"struck-out or hidden text, since a CSV marks neither"})
    sheet = book.add_sheet("")
    row = 0
    try:
        for row, cells in enumerate(_rows(text, delimiter), start=1):
            for column, cell in enumerate(cells):
                if cell:
                    book.put(sheet, row, column, text_cell((cell, False)))
            if row in sheet.rows:
                sheet.widths[row] = len(cells)
    except csv.Error:
        cause = "a quote in this row is not closed, or has text after it"
        raise FileError(Problem(name, row + 1, cause, "Correct the quotes")) from None
    return book


def _rows(text: str, delimiter: str) -> Iterator[list[str]]:
    # Strict, because an unclosed quote would otherwise swallow the rows below it.
    text = re.sub(f'(?<=") +(?=[{delimiter}\n]|$)', "", text)
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
