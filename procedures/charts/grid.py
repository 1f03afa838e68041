"""A sheet's cells, with each merged cell standing in every row that it spans."""

from bisect import bisect_left

from procedures.charts.workbooks.sheets import BLANK, Cell, Merge, Sheet, Workbook

_COLUMNS_TO_A_CELL = 10
"""A merged cell so many columns wide takes as long to pass over as another cell to read."""


class Grid:
    def __init__(self, sheet: Sheet, book: Workbook) -> None:
        self.sheet = sheet
        self.rows = sorted(sheet.rows)
        """The numbers of the rows that have something in them."""
        self._merges: dict[int, dict[int, Merge]] = {}
        for merge in sheet.merges:
            if cell := self.own(merge.rows.start, merge.columns.start):
                first, end = (
                    bisect_left(self.rows, n) for n in (merge.rows.start, merge.rows.stop)
                )
                for row in self.rows[first:end]:
                    book.count(cell, 1 + len(merge.columns) // _COLUMNS_TO_A_CELL)
                    self._merges.setdefault(row, {})[merge.columns.start] = merge

    def own(self, row: int, column: int) -> Cell:
        return self.sheet.rows.get(row, {}).get(column, BLANK)

    def merge_at(self, row: int, column: int) -> Merge | None:
        """The merged cell that starts in this column, and spans this row."""
        return self._merges.get(row, {}).get(column)

    def texts(self, row: int) -> dict[int, str]:
        """What is written in the row's own cells, struck out or not, each on one line."""
        cells = sorted(self.sheet.rows.get(row, {}).items())
        return {i: cell.written for i, cell in cells}

    def cells(self, row: int) -> dict[int, Cell]:
        """What a person sees in the row."""
        cells = dict(self.sheet.rows[row])
        for column, merge in self._merges.get(row, {}).items():
            for covered in merge.columns:
                cells.pop(covered, None)
            cells[column] = self.own(merge.rows.start, column)
        return dict(sorted(cells.items()))
