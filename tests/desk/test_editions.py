"""Files change under a station. Runs and records keep the text that they began with."""

import pytest

from assistant.desk.desk import Desk
from assistant.desk.home import Home
from assistant.engine import events
from procedures.reader.library import Library
from procedures.reader.problems import FileError

COPY = {"name: Amrapur": "name: Amrapur "}


def edit(station, old, new):
    file = station.home.station_file
    assert old in file.read_text("utf-8")
    file.write_text(file.read_text("utf-8").replace(old, new), "utf-8")
    station.restart()


def test_an_open_run_keeps_its_station_file(open_station):
    station = open_station("panel", COPY)
    walk = station.fail_home(route="1B", until="controls_right")
    edit(station, "description: Up main", "description: Through line")
    assert len(station.events(events.EditionAdopted)) == 2
    assert station.desk.edition.station.line["2"].description == "Through line"
    pinned = station.desk.edition_of(station.desk.state.runs[walk.run].edition)
    assert pinned.station.line["2"].description == "Up main"


def test_an_open_run_keeps_its_procedure_text(panel, monkeypatch):
    walk = panel.fail_home(until="route")
    texts = Library.shipped().texts
    changed = {
        name: text.replace("crank handles, siding", "handles, siding")
        for name, text in texts.items()
    }
    monkeypatch.setattr(Library, "shipped", lambda: Library(changed))
    panel.restart()
    assert "crank handles, siding" in panel.take_up(walk.run).give("1A").step.text
    assert "all handles, siding" in panel.fail_home(until="controls_right").step.text


def test_a_broken_edit_leaves_the_last_good_file_working(open_station):
    station = open_station("panel", COPY)
    edit(station, "signal: S1, line: 1,", "signal: S1, line: 9,")
    assert "last good station file stays in force" in station.desk.warnings[0]
    assert station.fail_home().authorities == ["T/369(3b)"]


def test_an_edit_cannot_pull_gear_from_under_an_open_item(open_station):
    station = open_station("panel", COPY)
    station.fail_home(until="train_complete")
    edit(station, "points: {11: N, 13: R}", "points: {11: N, 13: N}")
    assert "Train 12723 is authorised" in station.desk.warnings[0]
    assert station.desk.edition.station.route["1A"].points["13"] == "R"


def test_an_unknown_rule_set_names_its_line_and_leaves_no_journal(tmp_path, open_station):
    with pytest.raises(
        FileError, match=r"yaml:7: There is no rule set 'buli'. Did you mean 'bhuli'"
    ):
        open_station("panel", {"rule_set: bhuli": "rule_set: buli"})
    assert not list(tmp_path.rglob("*.db"))


def test_a_stations_own_note_is_shown_at_its_step(open_station):
    station = open_station(
        "panel", {"\ncounters:": "\nnotes: {site_visit: Clamps are in the lamp room}\ncounters:"}
    )
    assert (
        station.fail_home(panel_proof="no", until="site_visit").step.note
        == "Clamps are in the lamp room"
    )


def test_practice_files_of_one_name_have_journals_apart(tmp_path, panel):
    copy = tmp_path / "panel.yaml"
    copy.write_bytes(panel.home.station_file.read_bytes())
    panel.fail_home(until="person_posted")
    with Desk(Home.for_practice(panel.home.root, str(copy))) as other:
        assert other.state.items == {}
