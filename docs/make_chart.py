"""Draws the practice junction's route control chart, which is shipped as a sample workbook."""

import sys
from pathlib import Path

from openpyxl.styles import Alignment, Border, Font, Side
from openpyxl.utils import get_column_letter

ROOT = Path(__file__).parents[1]
sys.path.insert(0, str(ROOT))

from tests.procedures.charts.drawing import east_coast, junction  # noqa: E402
from tests.procedures.charts.saving import workbook  # noqa: E402

WIDTHS = (5, 9, 12, 14, 14, 16, 16, 12, 16, 16, 42, 12, 16, 11, 11, 10, 11, 11)
HEADING_ROWS = 4
LINE_HEIGHT = 14
NOTE = "An invented station, for practice. No railway has approved this chart."


def main() -> None:
    book = workbook(east_coast(junction()))
    for sheet in book:
        for number, width in enumerate(WIDTHS, start=1):
            sheet.column_dimensions[get_column_letter(number)].width = width
        for number, row in enumerate(sheet.iter_rows(), start=1):
            lines = max(str(cell.value).count("\n") + 1 for cell in row)
            sheet.row_dimensions[number].height = LINE_HEIGHT * lines + 4
            for cell in row:
                cell.font = Font(name="Arial", size=9, bold=number <= HEADING_ROWS)
                cell.alignment = Alignment("center", "center", wrap_text=True)
                cell.border = Border(*[Side("thin")] * 4)
        sheet.page_setup.orientation = "landscape"
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
    last = book.worksheets[-1]
    last.cell(last.max_row + 2, 1, NOTE)
    book.save(ROOT / "procedures" / "stations" / "junction.xlsx")


if __name__ == "__main__":
    main()
