"""Stations are working on these formats. If a test here fails, mend the program, not the file."""

import json
import shutil

import pytest

from assistant.desk.desk import Desk
from assistant.desk.home import Home
from db.schema import FORMAT_VERSION
from tests.cli.running import converse, run
from tests.driving import Clock
from tests.durability.save_station import EXPECTED, SAVED, papers, register
from tests.install.main_job import authority_in


@pytest.fixture(params=range(1, FORMAT_VERSION + 1), ids="format-{}".format)
def home(request, tmp_path):
    shutil.unpack_archive(SAVED / f"format-{request.param}.zip", tmp_path / "home")
    return Home.real(tmp_path / "home")


@pytest.fixture
def expected(home):
    return json.loads((home.root / EXPECTED).read_bytes())


@pytest.fixture
def desk(home):
    with Desk(home, Clock("2027-01-01T03:00:00+05:30")) as desk:
        yield desk


def verify(home, expected):
    entry, digest = expected["head"]
    return run("--home", home.root, "verify", "--entry", entry, "--hash", digest)


def test_it_verifies(home, expected):
    verified = verify(home, expected)
    assert verified.exit_code == 0, verified.output


def test_its_files_and_open_items_stay_in_force(desk, expected):
    assert desk.warnings == []
    assert desk.edition.station.code == "AMPR"
    assert "torch-check" in desk.edition.menu
    assert sorted(desk.state.items) == expected["open items"]
    assert desk.state.duty.in_charge == expected["in charge"][0]


def test_its_registers_read_the_same(desk, expected):
    """They may gain columns, and the row that records the upgrade."""
    for name, saved in expected["registers"].items():
        rows = [row for row in register(desk, name) if int(row["Entry"]) <= expected["head"][0]]
        assert len(rows) == len(saved), name
        for row, was in zip(rows, saved, strict=True):
            assert {heading: row.get(heading) for heading in was} == was


def test_its_failures_keep_their_numbers_and_the_series_goes_on(home, expected):
    name, pin = expected["in charge"]
    answers = {"sm": name, "pin": pin, "work": "signal", "signal": "S2"}
    converse(["--home", home.root, "walk", "late-entry"], answers)
    for number, gear in ((1, "S1"), (7, "S1"), (8, "S2")):
        report = run("--home", home.root, "report", number).output
        assert f"Report of failure {number}: signal {gear}" in report
    assert verify(home, expected).exit_code == 0


def test_its_papers_read_the_same(desk, expected):
    assert papers(desk) == expected["papers"]


def test_its_open_run_resumes_to_the_next_authority(home, expected):
    name, pin = expected["in charge"]
    said = converse(["--home", home.root, "walk", "--resume"], {"sm": name, "pin": pin})
    first = next(each for each in said if "run" in each)
    assert [first["run"], first["asks"], first["subject"]] == expected["waiting"]
    form = authority_in(said)
    assert "12725" in form
    assert "0002" in form
    assert verify(home, expected).exit_code == 0
