"""Route tables from spreadsheets, brought into the starter station."""

import csv
import re
from datetime import date
from pathlib import Path

import pytest
from openpyxl import Workbook

from procedures.charts.route_table import import_routes, template_csv
from procedures.reader.station_file import STARTER_STATION, parse_station
from procedures.reader.yaml_file import FileError, line_of, read_text

STARTER = read_text(STARTER_STATION)
TEMPLATE = template_csv()
ROUTES = re.compile(r"^routes:\n(?:  - .*\n)+", re.MULTILINE)


def imported(folder: Path, table: str | Workbook, station: str = STARTER) -> str:
    if isinstance(table, str):
        (path := folder / "routes.csv").write_bytes(table.encode())
    else:
        table.save(path := folder / "routes.xlsx")
    return import_routes(station, "station.yaml", path)


def workbook(**cells: str | int | date) -> Workbook:
    edition = Workbook()
    for row in csv.reader(TEMPLATE.splitlines()):
        edition.worksheets[0].append([int(cell) if cell.isdigit() else cell for cell in row])
    for place, value in cells.items():
        edition.worksheets[0][place] = value
    return edition


@pytest.mark.parametrize(
    "table",
    [
        TEMPLATE,
        TEMPLATE.lower().replace("1a,", "1A,").replace("b,s", "B,s").replace("a,s", "A,s"),
        TEMPLATE.replace(",", ";"),
        TEMPLATE.replace(",", "\t"),
        TEMPLATE.replace(",", " , "),
        "\ufeffRoute chart, Your Station\r\n\r\n" + TEMPLATE.replace("\n", "\r\n,,,\r\n"),
        TEMPLATE.replace(",1,", ",1.0,").replace("120", "120.0"),
        TEMPLATE.replace("120", "120 m").replace("sand-hump", "Sand Hump"),
        TEMPLATE.replace("11R 13N", '"11-R, 13-N"'),
        TEMPLATE.replace("11R 13N", '"11 Reverse\n13 (N)"'),
        TEMPLATE.replace("12N,,LC", "12N,Nil,LC"),
        TEMPLATE.replace("\n", ",To Westpur\n").replace("To Westpur", "Remarks", 1),
        TEMPLATE + TEMPLATE.splitlines()[0],
        ",Routes\n" + TEMPLATE,
        TEMPLATE.replace("\n", ",-do-\n").replace("-do-", "Notes", 1),
    ],
    ids=range(15),
)
def test_every_way_of_saving_the_template_gives_the_starter(tmp_path: Path, table: str) -> None:
    assert imported(tmp_path, table) == STARTER


def test_only_the_routes_change(tmp_path: Path) -> None:
    table = TEMPLATE.replace("120,,,", '90,"CRS: letter #4, of 2024",,no', 1)
    result = imported(tmp_path, table)
    route = parse_station(result, "s").route["1A"]
    assert (route.sanction, route.signalled) == ("CRS: letter #4, of 2024", False)
    assert ROUTES.sub("", result) == ROUTES.sub("", STARTER)


@pytest.mark.parametrize("name", ["NA", "1-A", "1A-OV1", "Route", "Slot", "Up Home to line 2 loop"])
def test_a_route_may_have_any_name(tmp_path: Path, name: str) -> None:
    result = imported(tmp_path, TEMPLATE.replace("2B,", f"{name},"))
    assert result == STARTER.replace("name: 2B,", f"name: {name},")


def test_a_route_may_name_its_section(tmp_path: Path) -> None:
    table = TEMPLATE.replace("3,S3,1,12N,,,,,,,,", "3,S3,1,12N,,,,,,,,east station")
    assert parse_station(imported(tmp_path, table), "s").route["3"].section == "East Station"


@pytest.mark.parametrize("old", ["", "routes:\n", "Routes: []\n", "routes:\n- name: X\n  lin: 1\n"])
def test_the_old_routes_may_be_absent_or_faulty(tmp_path: Path, old: str) -> None:
    result = imported(tmp_path, TEMPLATE, ROUTES.sub(old, STARTER))
    assert parse_station(result, "s") == parse_station(STARTER, "s")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("11R 13N", "11R 13", "csv:3: row 3, column D (Points): '13' is not a point with"),
        ("11R 13N", "11R 11N", "csv:3: row 3, column D (Points): point '11' is listed twice"),
        ("11R 13N", "11R 19N", "csv:3: row 3, column D (Points): there is no point named '19'"),
        ("11R 13N", "11R, 13N", "csv:3: row 3, column M: this cell has no heading"),
        ("11R 13N", '"11R 13N', "csv:3: a quote in this row is not closed"),
        ("1B,S1", "1B,-", "csv:3: row 3, column B (Signal): the cell is empty"),
        ("1B,S1", "1A,S1", "csv:3: row 3, column A (Route): there is already a route"),
        ("120", "far", "csv:2: row 2, column H (Adequate distance): 'adequate_distance' cannot"),
        ("Overlap", "Overlab", "column E: 'Overlab' is not a known heading. Did you mean"),
        ("Overlap", "Points", "column E (Points): there is already a column for Points"),
        ("Signal,", "Remarks,", "csv:1: row 1: there is no column headed Signal"),
        ("Route,Signal,Line,Points", "a,b,c,d", "there is no route table in this file"),
        ("3,S3", "3,S5", f"station.yaml:{line_of(STARTER, 'signals', 1)}: Starter S3"),
    ],
)
def test_a_slip_is_refused_at_its_cell(tmp_path: Path, old: str, new: str, message: str) -> None:
    with pytest.raises(FileError, match=re.escape(message)):
        imported(tmp_path, TEMPLATE.replace(old, new, 1))


def test_an_absent_column_is_warned_of(tmp_path: Path) -> None:
    (path := tmp_path / "routes.csv").write_text(
        TEMPLATE.replace("Gates", "Notes").replace("LC 1", "")
    )
    heard: list[str] = []
    import_routes(STARTER, "station.yaml", path, warn=heard.append)
    assert sum("no column headed Gates" in warning for warning in heard) == 1


def test_a_workbook_with_a_cover_sheet_and_merged_cells(tmp_path: Path) -> None:
    edition = workbook()
    edition.worksheets[0].merge_cells("E2:E3")
    edition.create_sheet("Cover", 0)["A1"] = "Route control chart"
    assert imported(tmp_path, edition) == STARTER


def test_a_number_shown_with_a_leading_zero_keeps_it(tmp_path: Path) -> None:
    edition = workbook()
    edition.worksheets[0]["A6"].number_format = "00"
    assert "03" in parse_station(imported(tmp_path, edition), "s").route


@pytest.mark.parametrize(
    ("value", "cause"), [(date(2026, 1, 2), "made a date"), ("=E2", "formula"), ("#REF!", "error")]
)
def test_a_cell_that_lost_its_text_is_refused(
    tmp_path: Path, value: str | date, cause: str
) -> None:
    with pytest.raises(FileError, match=f"row 3, column E .*{cause}"):
        imported(tmp_path, workbook(E3=value))


def test_a_copy_of_the_sheet_is_refused(tmp_path: Path) -> None:
    edition = workbook()
    edition.copy_worksheet(edition.worksheets[0])
    with pytest.raises(FileError, match="already a route named '1A', in row 2 of sheet"):
        imported(tmp_path, edition)


def test_a_damaged_workbook_is_refused(tmp_path: Path) -> None:
    with pytest.raises(FileError, match="damaged"):
        imported(tmp_path, "PK\x03\x04 and no more")
