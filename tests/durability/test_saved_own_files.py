"""A format-1 station with its own procedures and notes, saved in the middle of a bad night.

If a test here fails, mend the program, not the file.
"""

import json
import shutil

import pytest

from assistant.desk.desk import Desk
from assistant.desk.home import Home
from assistant.engine.refusal import Refused
from tests.cli.running import run
from tests.driving import Clock, Station
from tests.durability.save_station import EXPECTED, SAVED, papers, register

OWN_FLOWS = {
    "line-clear": ({"route": "2A"}, "pre-warned"),
    "train-offered": ({"route": "1B"}, "pre-warned"),
    "goods-through": ({"route": "1B"}, "taken-off"),
    "yard-shunt": ({"route": "3"}, "taken-off"),
    "light-engine": ({"signal": "S9"}, "taken-off"),
    "stop-and-admit/written": ({"route": "1B", "method": "written"}, "admitted"),
    "stop-and-admit/calling-on": ({"route": "1B", "method": "calling-on"}, "admitted"),
    "stop-and-admit/telephone": ({"route": "2A", "method": "telephone"}, "admitted"),
    "attach-engine": ({"route": "1B"}, "calling-on"),
    "ballast-train": ({}, "written-authority"),
    "point-oiling": ({"point": "13"}, "recorded"),
    "route-round": ({"route": "1B"}, "recorded"),
}


class SavedStation(Station):
    def __init__(self, home):
        self.home, self.clock = home, Clock("2026-12-21T04:00:00+05:30")
        self.desk = Desk(home, self.clock)


def practice(root):
    """The same files over a quiet yard."""
    return Home(root, root / "quiet", root / "station.yaml", practice=True)


@pytest.fixture(scope="module")
def upgraded(tmp_path_factory):
    """Opened once, since its own procedures are explored then."""
    root = tmp_path_factory.mktemp("upgraded")
    shutil.unpack_archive(SAVED / "format-1-own.zip", root)
    for home in (Home.real(root), practice(root)):
        with SavedStation(home).desk as desk:
            assert desk.warnings == []
    return root


@pytest.fixture
def root(upgraded, tmp_path):
    return shutil.copytree(upgraded, tmp_path / "home")


@pytest.fixture
def expected(root):
    return json.loads((root / EXPECTED).read_bytes())


@pytest.fixture
def station(root, expected):
    station = SavedStation(Home.real(root))
    with station.desk:
        station.desk.signed_on = expected["in charge"][0]
        yield station


@pytest.fixture
def quiet(root):
    station = SavedStation(practice(root))
    with station.desk:
        yield station


def verifies(root, expected):
    entry, digest = expected["head"]
    verified = run("--home", root, "verify", "--entry", entry, "--hash", digest)
    assert verified.exit_code == 0, verified.output


def test_it_opens_whole(station, root, expected):
    verifies(root, expected)
    assert station.desk.edition.rule_set.title == "Our division"
    assert papers(station.desk) == expected["papers"]
    for name, saved in expected["registers"].items():
        rows = [r for r in register(station.desk, name) if int(r["Entry"]) <= expected["head"][0]]
        assert [{key: row[key] for key in saved[0]} for row in rows] == saved


def test_status_keeps_its_kinds(root, expected):
    def listed(items):
        return sorted((item["kind"], item["subject"], item["since"], item["by"]) for item in items)

    status = json.loads(run("--home", root, "status", "--json").stdout)
    assert listed(status["items"]) == listed(expected["status"])


def test_each_open_run_resumes_to_its_end(station, root, expected):
    def resume(name):
        return station.take_up(expected["runs"][name][0], train_complete=["through"])

    departure = station.take_up(expected["runs"]["after its authority"][0]).go()
    assert (departure.outcome, departure.authorities) == ("written-authority", [])
    assert resume("before a pre-warned Line Clear").go().outcome == "pre-warned"
    assert resume("at an issue step").go().authorities == ["T/369(3b)"]
    engine = resume("of an own procedure")
    with pytest.raises(Refused, match="12802"):
        engine.go()
    station.clear_lines()
    assert engine.go().outcome == "taken-off"
    assert station.desk.state.runs == {}
    verifies(root, expected)


@pytest.mark.parametrize("name", OWN_FLOWS)
def test_each_own_procedure_runs(quiet, name):
    answers, outcome = OWN_FLOWS[name]
    assert quiet.walk(name.partition("/")[0], answers).outcome == outcome
    assert quiet.items("movement") == []
