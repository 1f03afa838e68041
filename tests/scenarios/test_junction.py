"""Overlaps, calling-on routes and routes on no line, at the practice junction."""

import re

import pytest

from assistant.engine import open_items
from assistant.engine.railway import conflicts, judge
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.record import Railway
from assistant.engine.railway.trains import Train
from tests.driving import refusal

WRITTEN = {"other_route": "none", "method": "written"}


def live(station, route, train="111", **answers):
    return station.walk("pass-train", route=route, train=train, until="train_complete", **answers)


def moving(station, route, way=Way.SIGNAL, train="1"):
    return Movement(Train(train, train), station.desk.edition.yard.layouts[route], way)


def test_the_overlap_is_its_own_question_and_the_form_does_not_name_it(junction):
    walk = junction.fail_home("S1", "1B", route_overlap="OV2", **WRITTEN)
    route, overlap = (s for s in walk.asked if s.asks in ("route", "route_overlap"))
    assert (list(route.choices), list(overlap.choices)) == (["1A", "1B"], ["OV1", "OV2"])
    form = walk.paper("T/369(3b)")
    assert "26 R, 24A R, 24B R" in form and "OV2" not in form
    assert "OV" not in walk.paper(walk.forms[0].form)


def test_a_lone_overlap_is_not_asked_and_is_held(open_station):
    second = "      - {name: OV2, points: {26: R, 24: R}, adequate_distance: 120}\n"
    walk = live(open_station("junction", {second: ""}), "1B")
    assert "route_overlap" not in walk.facts and "26 Normal" in walk.text_of("points_set")


def test_an_overlap_that_another_train_holds_is_barred_and_the_other_is_not(junction):
    live(junction, "4A")
    walk = junction.walk("pass-train", route="1A", train="222", until="route_overlap")
    assert "BARRED: Train 111" in walk.step.choices["OV2"]
    assert "BARRED" not in walk.step.choices["OV1"]
    assert "point 22" in refusal(lambda: walk.give("OV2")).reason
    assert walk.go(route_overlap="OV1", only_train="4A").outcome == "on-signals"


def test_a_route_is_refused_at_once_if_every_overlap_is_barred(junction):
    live(junction, "4B")
    walk = junction.walk("pass-train", train="222", until="route")
    assert refusal(lambda: walk.give("1A")).item["train"] == "111"


def test_a_pair_stands_for_the_overlaps_that_agree(junction):
    station = junction.desk.edition.station
    assert conflicts.allowed_together(station, "1B/OV2", "2A")
    assert conflicts.allowed_together(station, "1A/OV1", "4A")
    assert not conflicts.allowed_together(station, "1A/OV2", "4A")


def test_a_damaged_point_in_one_overlap_leaves_the_other_on_signals(junction):
    junction.walk("damaged-points", point="24", train_waiting="no")
    walk = junction.walk("pass-train", route="1B", until="route_overlap")
    assert "Point 24 cannot be used" in walk.step.choices["OV2"]
    assert walk.go(route_overlap="OV1").outcome == "on-signals"


def test_a_failure_of_a_route_is_of_all_its_overlaps(junction):
    junction.fail_home("S1", "1A", other_route="1B", signal_cleared=["no", "yes"])
    assert junction.faults == ["route 1A defective"]
    walk = junction.walk("pass-train", route="1A", route_overlap="OV2", train="2", until="method")
    assert "signal_cleared" not in walk.facts


def test_a_change_of_line_asks_the_overlap_again(junction):
    walk = junction.walk("pass-train", route="1B", route_overlap="OV2", until="signal_cleared")
    junction.desk.change_line(walk.run)
    walk.go(until="train_complete", route_overlap="OV1")
    assert junction.item("movement")["route"] == "1B/OV1"


def test_a_train_that_is_called_on_holds_only_the_calling_on_route(junction):
    answers = {"method": "calling-on", "signal_cleared": ["no", "yes"], "other_route": "none"}
    walk = junction.fail_home("S1", "1A", until="train_complete", **answers)
    assert walk.subjects("end_position") == ["21A", "21B", "23A", "23B"]
    assert junction.item("movement")["route"] == "C1A"
    assert junction.walk("pass-train", route="3A", train="222").outcome == "on-signals"


def test_no_train_is_called_on_to_a_line_that_has_no_calling_on_route(junction):
    walk = junction.fail_home("S4", "4B", other_route="none", until="method")
    assert "calling-on" not in walk.step.choices


def test_a_line_that_only_a_calling_on_route_reaches_never_has_the_main_signal(junction):
    walk = junction.walk("pass-train", route="C1C", method="calling-on")
    assert (walk.outcome, walk.subjects("signal_cleared")) == ("calling-on", ["calling-on"])
    railway = Railway(junction.desk.edition.yard)
    assert "stay at ON" in str(judge.judge(railway, moving(junction, "C1C"), "").bars)


def test_a_calling_on_route_does_not_save_a_written_authority_its_overlap(junction):
    junction.fail_home("S1", until="train", symptom="wrong-aspect")
    walk = junction.walk("pass-train", route="C1A", method="written", until="train_complete")
    assert junction.item("movement")["route"] == "1A/OV1" and "20A" in walk.subjects("end_position")
    railway = Railway(junction.desk.edition.yard)
    assert "Use 1A" in str(judge.judge(railway, moving(junction, "C1A", Way.WRITTEN), "").bars)


def test_no_line_clear_is_given_towards_a_stuck_home_on_a_calling_on_route(junction):
    answers = {"signal_restored": "no", "route": "C1C", "line_clear_state": "withheld"}
    assert junction.walk("signal-stuck-off", answers, signal="S1").outcome == "not-now"
    railway = open_items.read(junction.desk.edition.yard, junction.desk.state)
    assert "SR 3.69.4" in str(
        judge.judge(railway, moving(junction, "C1C", Way.LINE_CLEAR), "").bars
    )


@pytest.mark.parametrize(
    ("one", "other", "meet"),
    [
        ("SH6A", "SH8A", True),  # The first ends where the second starts.
        ("SH6A", "8A", True),  # Both run over crossover 23, lying Normal.
        ("SH6B", "10A", True),
        ("SH8A", "2A", True),  # With no points, it could be anywhere.
        ("SH6A", "5A", True),  # Opposite ways, and no line to part them.
        ("SH6A", "2A", False),
        ("9A", "11A", False),
        ("9A", "5A", True),
    ],
)
def test_movements_that_could_meet_on_no_line_conflict(junction, one, other, meet):
    pair = moving(junction, one), moving(junction, other, train="2")
    station = junction.desk.edition.station
    assert {bool(conflicts.conflict(station, *each)) for each in (pair, pair[::-1])} == {meet}


def test_a_shunt_that_ends_at_a_starter_is_on_that_starters_line(open_station):
    station = open_station("junction", {"signal: SH7, line: 4,": "signal: SH7, to: S10,"})
    station.walk("block-line", line="4", cause="unsafe")
    walk = station.walk("pass-train", until="route")
    assert "No train may use that line" in refusal(lambda: walk.give("SH7B")).reason


@pytest.mark.parametrize("route", ["SH6A", "SH8A", "11A"])
def test_a_route_on_no_line_is_passed_at_on_and_never_speaks_of_one(junction, route):
    signal = junction.desk.edition.station.route[route].signal
    junction.walk("late-entry", work="signal", signal=signal)
    walk = junction.walk("pass-train", route=route)
    assert walk.outcome == "written-authority"
    words = [step.text for step in walk.asked] + [walk.paper(each.form) for each in walk.forms]
    assert not [each for each in words if re.search(r"line ([ .,:]|$)|\*\*\*\*", each)]


def test_a_last_stop_route_on_no_line_answers_for_failed_gear_in_rear(junction):
    junction.walk("late-entry", work="signal", signal="S9")
    junction.walk("damaged-points", point="20", train_waiting="no")
    walk = junction.walk("pass-train", route="9A", safe_in_rear="no")
    assert (walk.outcome, walk.authorities) == ("not-now", [])


@pytest.mark.parametrize(
    ("signal", "route", "rear"), [("S2", "2A", "Haldighar and Neemsar"), ("S4", "4A", "Kadamtoli")]
)
def test_each_home_has_its_own_station_in_rear(junction, signal, route, rear):
    walk = junction.fail_home(signal, route, other_route="none", method="pre-warned")
    assert rear in walk.text_of("rear_told") and walk.outcome == "pre-warned"


def test_trains_come_in_from_three_sides_and_a_starter_leads_to_either_neighbour(junction):
    live(junction, "1A", "111", route_overlap="OV1")
    live(junction, "2A", "222", only_train="1A/OV1")
    live(junction, "4A", "333", only_train="2A")
    for movement in list(junction.desk.state.open_items):
        junction.end(movement)
    junction.walk("pass-train", route="5B", train="111")
    assert junction.item("in-section")["section"] == "Kadamtoli"


def test_the_form_names_the_station_in_hindi_too(junction):
    run = junction.fail_home("S1", "1A", WRITTEN)
    assert "त्रिवेणीपुर जंक्शन / Trivenipur Junction" in run.paper("T/369(3b)")


@pytest.mark.parametrize("cause", ["unsafe", "traffic-block", "power-block"])
@pytest.mark.parametrize(("line", "is_barred"), [("1", True), ("2", False), ("3", False)])
def test_a_shunt_on_no_line_answers_for_the_line_that_it_leaves(junction, cause, line, is_barred):
    live(junction, "SH6A")
    junction.walk("block-line", line=line, cause=cause, until="line_blocked")
    assert bool(junction.item("movement")["stop"]) == is_barred


def test_and_for_the_line_that_it_enters(open_station):
    station = open_station("junction", {"signal: SH7, line: 1,": "signal: SH7, to: SH6,"})
    station.walk("block-line", line="1", cause="unsafe")
    assert "unsafe" in refusal(lambda: live(station, "SH7A")).reason


@pytest.mark.parametrize("route", ["1A", "5B"])
def test_the_charts_remarks_are_shown_before_each_train(open_station, route):
    said = "Goods {only} [by day]."
    edits = {
        "  - name: 1A\n": f'  - name: 1A\n    remarks: "{said}"\n',
        "name: 11A,": f'name: 11A, remarks: "{said}",',
    }
    run = open_station("junction", edits).walk("pass-train", route=route, until="signal_cleared")
    assert said in run.text_of("remarks_read")


def test_a_train_that_cannot_be_pre_warned_still_gets_line_clear_while_the_rear_warns(junction):
    junction.fail_home("S1", "1A", other_route="none", method="pre-warned")
    junction.clear_lines()
    ours = {"route": "C1C", "train": "222", "method": "written", "line_clear_state": "withheld"}
    run = junction.walk("pass-train", ours, until="handed_over")
    assert run.facts.index("end_position") < run.facts.index("line_clear_given")
