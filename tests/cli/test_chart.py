import pytest

from tests.cli.running import objects, run
from tests.procedures.charts.drawing import JUNCTION
from tests.procedures.charts.saving import Page, save
from tests.procedures.charts.test_matching import BASE

SAMPLE = JUNCTION.with_suffix(".xlsx")
UNKNOWN = Page.of("Route|Signal|Line|Points|Guard", "1A|S-1|1|11N|12N")
REPEATED = Page.of("Route|Signal|Line|Points|Sanction", "1A|S1|1|11N|CRS 4", "1B|S1|2|11R|-do-")


@pytest.fixture
def at_a_terminal(monkeypatch):
    for module in ("chart", "station_files"):
        monkeypatch.setattr(f"assistant.cli.{module}.at_a_terminal", lambda: True)


@pytest.fixture
def station(tmp_path):
    (path := tmp_path / "ours.yaml").write_text(BASE)
    return path


def test_json_is_one_object_a_row_and_needs_no_home(tmp_path):
    result = run("--home", tmp_path / "absent", "chart", SAMPLE, "--json")
    rows = objects(result)
    assert (result.exit_code, len(rows), (tmp_path / "absent").exists()) == (0, 28, False)
    expected = {"sheet": "Sheet 1", "row": 7, "signal": "S1", "route": "1B"}
    expected |= {"points": {"21": "N", "23": "R", "25": "N"}}
    expected |= {"overlap": {"26": "N"}, "isolation": {"27": "N"}}
    assert {key: rows[2][key] for key in expected} == expected
    assert "(APPROACH LOCKING): it is not needed" in result.stderr


def test_it_fits_80_columns():
    lines = run("chart", SAMPLE).output.splitlines()
    assert "  Points              21N 23R 25N" in lines
    assert max(map(len, lines)) < 80


def test_what_could_be_read_is_shown_beside_what_could_not(tmp_path):
    page = Page.of("Route|Signal|Points", "1A|S1|11N", "1B|S1|11X", "21|SLOT 21|-")
    result = run("chart", save(tmp_path / "t.csv", page), "--json")
    assert [(row["row"], row["slot"]) for row in objects(result)] == [(2, False), (4, True)]
    assert (result.exit_code, "row 3, column C (Points)" in result.stderr) == (1, True)


def test_a_script_must_say_what_an_unknown_column_is(tmp_path, station):
    table = save(tmp_path / "t.csv", UNKNOWN)
    for refused in (run("chart", table, "--json"), run("import-routes", table, station)):
        assert (refused.exit_code, '--column "HEADING=MEANING"' in refused.stderr) == (1, True)
    assert station.read_text() == BASE
    assert run("import-routes", table, station, "--column", "guard=Isolation").exit_code == 0
    assert "isolation: {12: N}" in station.read_text()
    assert run("chart", table, "--column", "Guard=flank").exit_code == 2
    assert "no column is headed 'Gard'" in run("chart", table, "--column", "Gard=ignore").stderr


def test_a_person_is_asked_what_an_unknown_column_is(tmp_path, at_a_terminal):
    result = run("chart", save(tmp_path / "t.csv", UNKNOWN), typed="12\n")
    assert "It holds '12N'." in result.output
    assert (result.exit_code, "  Isolation           12N" in result.output) == (0, True)


def test_a_script_must_agree_to_a_repeated_sanction(tmp_path, station):
    table = save(tmp_path / "t.csv", REPEATED)
    assert "--agree" in run("import-routes", table, station).stderr
    assert station.read_text() == BASE
    assert "read as 'CRS 4'" in run("import-routes", table, station, "--agree").stderr
    assert station.read_text().count("sanction: CRS 4") == 2


@pytest.mark.parametrize(("answer", "sanctions"), [("y", 2), ("n", 0)])
def test_a_person_is_asked_of_it(tmp_path, station, at_a_terminal, answer, sanctions):
    run("import-routes", save(tmp_path / "t.csv", REPEATED), station, typed=f"{answer}\n")
    assert station.read_text().count("sanction: CRS 4") == sanctions
