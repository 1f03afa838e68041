"""A format-1 station with its own procedures and notes, saved in the middle of a bad night.

If a test here fails, mend the program, not the file.
"""

import json
import shutil

import pytest

from assistant.checking.proofread import proofread, stray_notes
from assistant.desk.desk import Desk
from assistant.desk.home import Home
from assistant.engine import open_items
from assistant.engine.checklist.asking_again import MOVED_ON
from assistant.engine.items import Kind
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
    """Opened once. The quiet yard is new, so the own procedures must pass `check` there."""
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
    assert station.desk.edition.yard.rule_set.title == "Our division"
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
    engine = station.take_up(expected["runs"]["of an own procedure"][0])
    with pytest.raises(Refused, match="block section, going to Paschimganj"):
        engine.go()
    station.clear_lines()
    assert engine.go().outcome == "taken-off"
    assert any(MOVED_ON in step.notice for step in engine.asked)
    assert (station.desk.state.runs, station.items("movement")) == ({}, [])
    verifies(root, expected)


@pytest.mark.parametrize("name", OWN_FLOWS)
def test_each_own_procedure_runs(quiet, name):
    answers, outcome = OWN_FLOWS[name]
    assert quiet.walk(name.partition("/")[0], answers).outcome == outcome
    assert quiet.items("movement") == []
    assert [item for item in quiet.desk.state.all(Kind.IN_SECTION) if item["line_clear"]] == []


def test_its_files_read_soundly_and_each_note_has_a_step(station):
    edition = station.desk.edition
    assert proofread(edition.library) == stray_notes(edition, "", "station.yaml") == []


def test_a_note_follows_a_step_that_has_moved(quiet):
    walk = quiet.fail_point(signal_cleared="no", until="lever_back")
    assert walk.step.note == "The signal buttons stick in the rains"


def test_the_engine_asks_what_an_own_procedure_lacks(quiet):
    """Its own part named `precautions` does not stand in for the engine's."""
    asked = quiet.walk("line-clear", route="2A").facts
    assert {"last_train_in", "approach_clear"} <= set(asked[: asked.index("line_clear_given")])


def test_it_leaves_an_item_of_every_kind(expected):
    assert {item["kind"] for item in expected["status"]} == {*Kind, "run"} - {Kind.HELD, Kind.TRAP}


def test_the_judge_reads_each_open_item(station):
    railway = open_items.read(station.desk.edition.yard, station.desk.state)
    standing = (railway.clamps, railway.cranked, railway.handles_out, railway.seals_broken)
    standing += (railway.caps, railway.posts, railway.rear_advised)
    read = [*railway.restrictions, *railway.movements]
    read += [each for found in standing for each in found.values()]
    assert {each.entry for each in read} == station.desk.state.items.keys() - {"keys:padlocks"}
    assert railway.key_holder == "Asha Rao"
    assert {f"{each.thing} {each.fault}" for each in railway.restrictions} == {
        *("point 18 will-not-set", "signal S5 defective", "signal S1 defective"),
        *("signal S2 stuck-off", "signal SH21 disconnected", "line 4 occupied"),
        "section to Purbagram advised",
    }


@pytest.mark.parametrize(
    ("answers", "in_the_way"),
    [
        ({"signal": "S3"}, "movement:12841 on route 5"),
        ({"signal": "S8"}, "in-section:down Paschimganj: 12802"),
        ({"signal": "S1", "route": "1D"}, "blocked:4: 12 wagons, chained and padlocked"),
    ],
)
def test_its_open_items_bar_another_train(station, answers, in_the_way):
    with pytest.raises(Refused) as refusal:
        station.walk("take-off-signal", answers, train="56502")
    assert refusal.value.item.key == in_the_way


def test_a_failure_is_not_taken_to_have_had_its_duties_done(station):
    walk = station.walk("pass-train", route="2A", train="56502", until="stop_shown")
    assert "light_out" in walk.facts


def test_its_backup_restores_on_a_new_machine(tmp_path):
    """The own procedures are not in a backup's reach, but the rule set in use is."""
    shutil.unpack_archive(SAVED / "format-1-own.zip", tmp_path / "stick")
    root, expected = tmp_path / "new", json.loads((tmp_path / "stick" / EXPECTED).read_bytes())
    restored = run("--home", root, "restore", tmp_path / "stick" / "journal.db")
    assert restored.exit_code == 0, restored.output
    status = json.loads(run("--home", root, "status", "--json").stdout)
    assert len(status["items"]) == len(expected["status"])
    verifies(root, expected)
