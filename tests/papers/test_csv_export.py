import codecs
import csv
import io
from collections.abc import Iterator

import pytest

from assistant.papers.csv_export import write_csv


def read_back(cell: str) -> list[list[str]]:
    out = io.BytesIO()
    write_csv([cell], [[cell]], out)
    assert out.getvalue().startswith(codecs.BOM_UTF8)
    return list(csv.reader(io.StringIO(out.getvalue().decode("utf-8-sig"))))


@pytest.mark.parametrize(
    "cell", ["O'Neil – राम", 'a "b", c\nd', "12723", "11A", "21-12-2026", "14:32", "0", ""]
)
def test_ordinary_cells_come_back_as_typed(cell: str) -> None:
    assert read_back(cell) == [[cell]] * 2


@pytest.mark.parametrize(
    "cell",
    ["=1+1", "+1", "-1+1", "@SUM(A1)", " =1", "\n=1", "01234", "3.40", "1E2", "11/12", "11,101"],
)
def test_cells_that_a_spreadsheet_would_run_or_alter_are_marked_as_text(cell: str) -> None:
    assert read_back(cell) == [[f"'{cell}"]] * 2


def test_a_control_character_cannot_hide_a_formula() -> None:
    assert read_back("\x1b=1+1") == [["' =1+1"]] * 2


def test_each_row_is_written_before_the_next_is_read() -> None:
    out = io.BytesIO()

    def rows() -> Iterator[list[str]]:
        yield ["first"]
        assert out.getvalue().endswith(b'"first"\r\n')
        yield ["second"]

    write_csv(["Entry"], rows(), out)
    assert out.getvalue().endswith(b'"second"\r\n')
