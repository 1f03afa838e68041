"""What a person would not read as live, and what a spreadsheet does to a cell, in each format."""

from datetime import date

import pytest
import xlwt
from openpyxl.comments import Comment

from procedures.charts.reading import read_chart
from procedures.reader.problems import FileError
from tests.procedures.charts import saving
from tests.procedures.charts.saving import WORKBOOKS, Page

HEADINGS = "Route|Signal|Line|Points|Overlap"
FIRST = "1A|S1|1|11N|12N"
each_workbook = pytest.mark.parametrize("kind", WORKBOOKS)


def told(problems):
    return "\n".join(map(str, problems))


@each_workbook
@pytest.mark.parametrize(
    ("row", "marks", "words"),
    [
        ("~1B~|~S1~|~2~|~11R~|~12N~", {}, "row 3: 'S1 1B' is struck out (A3 to E3)"),
        ("~1B~||~2~|~11R~", {"merged": ["B2:B3", "E2:E3"]}, "'S1 1B' is struck out (A3 to D3)"),
        ("1B|S1|2|11R|12N", {"hidden_rows": (3,)}, "row 3: 'S1 1B' is in a hidden row"),
    ],
    ids=["struck", "struck under merged cells", "hidden"],
)
def test_a_dead_row_is_left_out(read, kind, row, marks, words):
    chart = read(HEADINGS, FIRST, row, kind=kind, **marks)
    assert [row.route for row in chart.rows] == ["1A"]
    assert words in told(chart.unused)


@each_workbook
@pytest.mark.parametrize("row", ["~1B~|S1|2|11R", "1B|~S1~|2|11R", "1B|S1|2|~11R~|12N"])
def test_a_row_with_only_a_name_or_its_points_struck_is_refused(read, kind, row):
    assert "is struck out, but column" in told(read(HEADINGS, FIRST, row, kind=kind).faults)


@each_workbook
def test_struck_text_in_a_live_row_is_left_out(read, kind):
    chart = read(HEADINGS, "1A|S1|~1~2|11N ~13N~ 13R|~12N~", kind=kind)
    (row,) = chart.rows
    assert (row.line, row.points, row.overlap) == ("2", {"11": "N", "13": "R"}, {})
    assert "column D (Points): '13N' is struck out" in told(chart.unused)
    assert "column E (Overlap): '12N' is struck out" in told(chart.unused)


@each_workbook
def test_a_hidden_sheet_is_left_out(read, kind):
    old = Page.of(HEADINGS, "1B|S1|2|11R", title="Old", hidden=True)
    chart = read(Page.of(HEADINGS, FIRST), old, kind=kind)
    assert len(chart.rows) == 1
    assert "sheet 'Old': the sheet is hidden" in told(chart.unused)


@each_workbook
@pytest.mark.parametrize(("heading", "hidden"), [("Overlap", "E"), ("~Overlap~", "")])
def test_a_dead_column_is_left_out_only_if_the_user_agrees(read, kind, heading, hidden):
    chart = read(HEADINGS.replace("Overlap", heading), FIRST, kind=kind, hidden_columns=hidden)
    assert chart.rows[0].overlap == {}
    assert "column E (Overlap): it is" in told(chart.to_confirm)


def test_a_csv_is_said_to_show_neither(read):
    assert "whether there is struck-out or hidden text" in told(read(HEADINGS, FIRST).notes)


@each_workbook
def test_numbers_hindi_and_long_texts(read, kind):
    """The remarks are long enough to be cut across the records of an xls."""
    remarks = [f"{n} {'सूचना' if n % 2 else 'note'} " * 400 + "end" for n in range(8)]
    rows = [[n + 1, f"S{n}", 2.5, "11N", remark] for n, remark in enumerate(remarks)]
    chart = read(Page([["Route", "Signal", "Line", "Points", "Remarks"], *rows]), kind=kind)
    assert [(row.route, row.line, row.remarks) for row in chart.rows] == [
        (str(n + 1), "2.5", remark) for n, remark in enumerate(remarks)
    ]


def test_harmless_formatting(tmp_path):
    book = saving.workbook([Page.of(HEADINGS, FIRST)])
    for column in range(1, 257):
        book.active.cell(2, column).number_format = "@"
    book.save(path := tmp_path / "chart.xlsx")
    merges = '<mergeCell ref="A4:XFD4"/><mergeCell ref="J1:L1048576"/><mergeCell ref="M:N"/>'
    parts, sheet = saving.unzipped(path), "xl/worksheets/sheet1.xml"
    parts[sheet] = parts[sheet].replace(
        "</sheetData>", f"</sheetData><mergeCells>{merges}</mergeCells>"
    )
    chart = read_chart(saving.zipped(path, parts))
    assert (len(chart.rows), chart.refusals, chart.unused) == (1, (), ())


def test_a_comment_is_listed_and_points_typed_as_one_number_are_parted(tmp_path):
    book = saving.workbook([Page([["Route", "Signal", "N", "R"], ["1A", "S1", 101102]])])
    book.active["C2"].number_format = "#,##0"
    book.active["B2"].comment = Comment("LC 5 too", "")
    book.save(path := tmp_path / "chart.xlsx")
    chart = read_chart(path)
    assert chart.rows[0].points == {"101": "N", "102": "N"}
    assert "the comment 'LC 5 too' on cell B2 is not read" in told(chart.unused)


def test_a_date_or_an_error_in_an_xls_is_refused(tmp_path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Chart")
    for row, cells in enumerate([HEADINGS, "1A|S1|1"]):
        for column, cell in enumerate(cells.split("|")):
            sheet.write(row, column, cell)
    sheet.write(1, 3, date(2026, 1, 2), xlwt.easyxf(num_format_str="D-MMM"))
    sheet.row(1).set_cell_error(4, "#REF!")
    book.save(str(path := tmp_path / "chart.xls"))
    made_a_date, error = read_chart(path).faults
    assert ("made a date" in made_a_date.cause, "shows an error" in error.cause) == (True, True)


@each_workbook
def test_a_workbook_that_stops_short_is_refused(tmp_path, kind):
    path = saving.save(tmp_path / f"chart.{kind}", Page.of(HEADINGS, FIRST))
    path.write_bytes(path.read_bytes()[:700])
    with pytest.raises(FileError, match="damaged"):
        read_chart(path)
