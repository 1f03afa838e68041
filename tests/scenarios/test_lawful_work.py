"""The judge refuses nothing that the rules allow."""

import pytest

from tests.scenarios.test_home_signal import FORM

YARDS = [
    ("panel", "S1", "1A", "13"),
    ("lever-frame", "18", "18A", "8"),
    ("vdu", "S-01", "01B", "101"),
]


@pytest.mark.parametrize(("name", "home", "route", "point"), YARDS)
def test_a_defective_home_runs_to_its_form(open_station, name, home, route, point):
    assert open_station(name).fail_home(home, route).authorities == [FORM]


@pytest.mark.parametrize(("name", "home", "route", "point"), YARDS)
def test_a_motor_point_failure_runs_to_its_form(open_station, name, home, route, point):
    run = open_station(name).fail_point(point, route, signal_cleared="no")
    assert "point_cranked" in run.facts
    assert run.authorities == [FORM]


def test_a_crossing_with_both_homes_failed(lever_frame):
    lever_frame.walk("line-clear", line_clear_act="given", section="Dhanpura", train="11111")
    lever_frame.walk("line-clear", line_clear_act="given", section="Motihal", train="22222")
    up = lever_frame.fail_home("3", "3A", train="11111")
    down = lever_frame.fail_home("18", "18B", train="22222")
    assert up.authorities == down.authorities == [FORM]
    for train, route in (("11111", "4"), ("22222", "17B")):
        assert lever_frame.walk("pass-train", train=train, route=route).outcome == "on-signals"
    assert lever_frame.items("blocked") == []
    assert lever_frame.items("in-section") == ["up Motihal: 11111", "down Dhanpura: 22222"]


@pytest.mark.parametrize("method", ["written", "pre-warned"])
def test_a_run_through(panel, method):
    arrival = panel.fail_home(route="1B", method=method, until="train_complete")
    departure = panel.walk("take-off-signal", signal="S5", route="5", until="train_complete")
    arrival.go(train_complete="through")
    assert departure.go().outcome == "taken-off"
    assert (panel.items("movement"), panel.items("blocked")) == ([], [])


def test_a_precedence(panel):
    panel.fail_home(route="1A", train="Goods", panel_proof="no", point_to_protect="release")
    express = panel.walk("pass-train", route="1B", train="12723")
    assert express.authorities == [FORM]
    assert panel.walk("pass-train", route="5", train="12723").outcome == "on-signals"
    panel.end(panel.item("in-section"))
    assert panel.walk("pass-train", route="3", train="Goods").outcome == "on-signals"
    assert panel.items("blocked") == []


def test_a_light_engine_comes_in_and_goes_back(panel):
    assert panel.fail_home(route="1D", train="Light engine").authorities == [FORM]
    assert panel.walk("pass-train", route="6", train="Light engine").outcome == "on-signals"
    assert panel.items("blocked") == []


def test_a_light_engine_is_received_onto_its_train(panel):
    panel.walk("block-line", line="1", cause="train", train="Goods")
    run = panel.walk("obstructed-line", line="1", route="1A", train="Light engine")
    assert run.authorities == ["T/509"]


def test_one_train_leaves_a_line_and_the_next_arrives_on_it(panel):
    panel.fail_home(route="1B", train="11111")
    panel.walk("pass-train", route="5", train="11111")
    assert panel.walk("pass-train", route="1B", train="22222").authorities == [FORM]
    assert panel.items("blocked") == ["2: 22222"]


def test_a_dead_panel_is_restored_while_another_failure_stays_open(panel):
    panel.fail_home(until="method")
    panel.walk("panel-blank", train_waiting="no")
    panel.walk("pass-train", route="1A", train="555")
    panel.walk("restore-normal-working", failure="the panel")
    assert (panel.faults, panel.items("cranked")) == (["signal S1 defective"], [])


def test_a_shunt_on_a_starter_over_a_hand_point_once_it_is_clamped(open_station):
    station = open_station("lever-frame", {"{10: down}": "{10: up}"})
    run = station.walk("take-off-signal", signal="5", purpose="shunting")
    assert (run.subjects("end_position"), run.outcome) == (["10"], "taken-off")


def test_the_warner_comes_off_after_the_home_and_the_starter(lever_frame):
    for signal, route in (("3", "3A"), ("4", "4")):
        through = {"signal": signal, "route": route, "booked": "through"}
        lever_frame.walk("take-off-signal", through, until="train_complete")
    assert lever_frame.walk("take-off-signal", signal="1", booked="through").outcome == "taken-off"


def test_a_train_that_has_moved_on_is_not_stopped_for_itself(panel):
    panel.walk("take-off-signal", signal="S5", route="5", until="line_clear_obtained")
    panel.walk("take-off-signal", signal="S9")
    assert panel.desk.state.stop_orders == []


@pytest.mark.parametrize(
    ("procedure", "way", "news"),
    [
        ("passed-at-on", "restart", {"end_position/11A": ["R"]}),
        ("obstructed-line", "obstructed", {"end_position/11A": ["R"]}),
        ("obstructed-line", "obstructed", {"points_set": ["flashing"]}),
    ],
)
def test_a_train_keeps_its_way_of_authority_when_a_point_fails_meanwhile(
    panel, procedure, way, news
):
    if way == "obstructed":
        panel.walk("block-line", line="1", cause="stabled")
    failing = {"cabin_shows": "as-seen", "point_responded": "no"} | news
    panel.walk(procedure, failing, passed_at_on="S1", route="1A", until="handed_over")
    assert (panel.faults, panel.item("movement")["way"]) == (["point 11 will-not-set"], way)


@pytest.mark.parametrize(("point", "outcome"), [("7", "recorded"), ("8", "not-now")])
def test_advice_to_the_rear_can_end_once_some_route_is_free_for_signals(
    lever_frame, point, outcome
):
    lever_frame.fail_home("18", "18A", until="method")
    lever_frame.walk("late-entry", work="point", point=point, point_trouble="defective")
    lever_frame.walk("restore-normal-working", failure="signal 18")
    assert lever_frame.end(lever_frame.item("rear-advised")).outcome == outcome
    if outcome == "recorded":
        given = {"line_clear_act": "given", "section": "Motihal"}
        assert lever_frame.walk("line-clear", given).outcome == "recorded"
