"""What a station's own procedure could do in the first release, it still does."""

import json
import shutil
from unittest import mock

import pytest

from assistant.desk import codec
from assistant.engine.checklist.asking_again import MOVED_ON
from assistant.engine.refusal import Refused
from db.journal import Journal
from procedures.reader.library import OWN, Library
from tests.cli.running import run
from tests.durability.save_station import SAVED
from tests.scenarios.test_block_sections import JUNCTION

END = {"end": "Done.", "outcome": "recorded"}
LAST_STOP = {"signal.kind": "last-stop"}


def confirm(asks, **keys):
    return {"confirm": "Do it.", "asks": asks, "rules": "SWR 1"} | keys


def which(asks, among, **where):
    return {"choose": "Which?", "asks": asks, "among": among, "rules": "SWR 1"} | where


def write(station, *steps):
    write_text(station, json.dumps({"title": "Ours", "says": "Ours", "steps": [*steps, END]}))


def write_text(station, text):
    file = station.home.root / "procedures" / "flows" / "ours.yaml"
    file.parent.mkdir(parents=True)
    file.write_text(text, "utf-8")
    station.restart()
    assert station.desk.warnings == []


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    """The library that the first release shipped, as a saved journal holds it."""
    folder = tmp_path_factory.mktemp("released")
    shutil.unpack_archive(SAVED / "format-1.zip", folder)
    with Journal(folder / "journal.db") as journal:
        pinned = codec.recall(journal, journal.head().number).edition
        texts = Library.unpack(journal.text(pinned.library)).texts
    return Library({file: text for file, text in texts.items() if not file.startswith(OWN)})


def test_a_copy_of_a_flow_that_took_no_wrong_point_for_a_failure_passes(panel, released):
    text = released.texts["flows/obstructed-line.yaml"]
    write_text(panel, text.replace("route.reception: yes", "route: 1A"))
    walk = panel.walk("ours", route="1A", method="written", end_position=["R"])
    assert (walk.authorities, panel.faults) == (["T/509"], ["point 11 defective"])


@pytest.mark.parametrize(
    ("end", "outcome"), [("complete", "train-passed"), ("cancel", "cancelled")]
)
def test_a_train_and_a_route_still_name_a_movement(panel, released, end, outcome):
    write_text(panel, released.texts["flows/end-movement.yaml"])
    panel.walk("take-off-signal", signal="S9", until="train_complete")
    assert panel.walk("ours", movement_end=end).outcome == outcome
    assert panel.items("movement") == []


def test_a_part_that_has_gained_a_loop_is_used_in_one(panel):
    shunt = {"use": "shunting-on-signal"}
    write(panel, {"for_each": "signals", "where": {"signal": "S4"}, "steps": [shunt]})
    walk = panel.walk("ours")
    assert (walk.outcome, walk.subjects("gate_closed")) == ("taken-off", ["LC 47"])


def test_an_inner_loop_comes_back_to_each_member_of_the_outer(panel):
    inner = {"for_each": "route.points", "steps": [confirm("seen", about="{route} {point}")]}
    steps = [inner, confirm("walked", about="{route}")]
    write(panel, {"for_each": "routes", "where": {"route": ["3", "5"]}, "steps": steps})
    walk = panel.walk("ours", until="seen/5 12")
    panel.restart()
    asked = [*walk.asked, *panel.take_up(walk.run).go().asked]
    assert [step.subject for step in asked] == ["3 14", "3 12", "3", "5 14", "5 12", "5"]


def test_train_gone_is_still_known_after_a_lone_signal(panel):
    lone = {"use": "lone-signal", "with": {"action": "Take it off."}}
    after = confirm("entered", when={"train_gone": "yes"})
    write(panel, which("signal", "signals", where=LAST_STOP), {"use": "which-train"}, lone, after)
    assert panel.walk("ours").facts[-1] == "entered"


def test_a_note_for_an_asks_that_has_gone_is_shown(open_station):
    station = open_station("panel", {"\ncounters:": "\nnotes: {train_gone: Ring up}\ncounters:"})
    walk = station.walk("take-off-signal", signal="S9", until="train_complete")
    assert walk.step.note == "Ring up"


def test_releasing_a_cranked_point_takes_its_collar_off(panel):
    write(panel, confirm("released", records=[{"releases": "13"}]))
    panel.fail_point()
    assert "point 13" in panel.items("cap")
    panel.walk("ours")
    assert "point 13" not in panel.items("cap")


def test_a_failure_that_names_a_section_restricts_its_gear_too(panel):
    details = {"fault": "damaged", "what": "bent", "section": "Purbagram"}
    write(
        panel, confirm("told", records=[{"opens": "failure", "about": "point 13", "with": details}])
    )
    panel.walk("ours")
    with pytest.raises(Refused, match="No train may pass over it"):
        panel.walk("pass-train", route="1A")


def test_an_authority_in_a_loop_gets_its_precautions(panel):
    shunt = [confirm("starter_free"), confirm("taken_off", authorises="shunting")]
    write(panel, {"for_each": "routes", "where": {"route": "4"}, "steps": shunt})
    assert panel.walk("ours").facts[1:] == ["gate_closed", "taken_off", "train_complete"]


def test_a_walk_just_before_the_authority_is_not_taken_for_a_circle(panel):
    steps = [{"use": "which-train"}, which("route", "routes", where={"route": "5"})]
    steps += [confirm(asks, about="{route}") for asks in ("points_set", "line_clear")]
    steps += [confirm("looked", goes_out="yes"), confirm("taken_off", authorises="signal")]
    write(panel, *steps, confirm("train_complete", records=[{"closes": "movement"}]))
    assert panel.walk("ours").facts.count("line_clear") == 2


@pytest.fixture
def junction(tmp_path):
    """Route 3B could lead to either of two neighbours, which format 1 had no key to say."""
    file = tmp_path / "junction.yaml"
    file.write_text(JUNCTION.replace("ROUTE", "3B"), "utf-8")
    return file


def test_a_junction_file_that_names_no_sections_is_still_set_up(junction):
    result = run("init", junction, typed="yes\nMeera Nair\nStation Master\n4821\n4821\n")
    assert (result.exit_code, "could lead to" in result.output) == (0, True)


def test_a_format_1_run_at_a_junction_is_asked_its_section(junction, open_station, released):
    with mock.patch.object(Library, "shipped", lambda: released):
        station = open_station(junction)
        walk = station.walk("pass-train", route="3B", until="points_set")
    station.restart()
    assert MOVED_ON in station.take_up(walk.run).go("route_section").step.notice
