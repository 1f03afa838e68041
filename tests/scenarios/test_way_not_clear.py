"""A "no" to whether track is clear counts, whichever question it answers."""

import pytest

from tests.driving import refusal


@pytest.mark.parametrize("stopped", ["yes", "no"])
def test_one_for_the_outer_stops_the_train_whose_home_is_off(lever_frame, stopped):
    lever_frame.walk("take-off-signal", signal="3", route="3A", until="train_complete")
    outer = {"signal": "2", "train_stopped": stopped}
    lever_frame.walk("take-off-signal", outer, until="outer_line_clear").give("no")
    assert "is not clear" in lever_frame.item("movement")["stop"]


def test_and_the_outer_stays_at_on_though_the_home_is_not_on_record(lever_frame):
    run = lever_frame.walk(
        "take-off-signal", signal="2", train_stopped=["no"], outer_line_clear=["no"]
    )
    assert "Put the Home back to ON" in run.asked[-1].text
    assert (run.outcome, lever_frame.items("movement")) == ("not-now", [])


def train_on_a_crossing_route(panel):
    panel.walk("route-release", route="7", route_unused="no")


def test_a_train_on_a_locked_route_lapses_what_was_seen_of_one_that_crosses_it(panel):
    run = panel.fail_home("S2", "2A", until="authority_issued")
    train_on_a_crossing_route(panel)
    assert "panel_proof" in panel.take_up(run.run).go(until="authority_issued").facts


@pytest.mark.parametrize(
    ("signal", "route", "is_stopped"), [("S2", "2A", True), ("S1", "1A", False)]
)
def test_and_stops_a_train_that_shares_its_points(panel, signal, route, is_stopped):
    panel.walk("take-off-signal", signal=signal, route=route, until="train_complete")
    train_on_a_crossing_route(panel)
    assert bool(panel.item("movement")["stop"]) == is_stopped


@pytest.mark.parametrize(("until", "left"), [("points_sound", ["2: 12723"]), (None, [])])
def test_a_train_that_overruns_its_starter_holds_its_line_until_it_has_gone(panel, until, left):
    panel.walk("take-off-signal", signal="S1", route="1B", until="train_complete")
    panel.walk("passed-at-on", passed_at_on="S5", until=until)
    assert [each for each in panel.items("blocked") if "past" not in each] == left


def run_towards_a_stuck_home(panel):
    panel.walk("line-clear", section="Purbagram", train="222")
    panel.walk("signal-stuck-off", signal="S2", signal_restored="no", train_waiting="no")
    return next(item for item in panel.desk.state.open_items if item["train"] == "222")


@pytest.mark.parametrize(("signal", "route"), [("S7", "7"), ("S1", "1D")])
def test_nothing_crosses_a_train_that_may_run_in_until_it_stands(panel, signal, route):
    coming, ours = run_towards_a_stuck_home(panel), {"signal": signal, "route": route}
    assert refusal(lambda: panel.walk("take-off-signal", ours)).item == coming
    panel.end(coming, line_clear_act="standing")
    assert panel.walk("take-off-signal", ours).outcome == "taken-off"


def test_and_what_is_crossing_already_is_stopped(panel):
    panel.walk("take-off-signal", signal="S7", until="train_complete")
    run_towards_a_stuck_home(panel)
    assert panel.item("movement")["stop"]


def test_points_on_a_way_that_another_run_found_not_clear_are_seen_clear_first(panel):
    panel.walk("take-off-signal", signal="S5", until="line_clear").give("no")
    run = panel.walk("take-off-signal", signal="S3", train="222", until="points_set").give("no")
    assert "See point 14, 12 clear before you work it" in run.step.notice


def test_a_shunt_beyond_its_signal_stops_and_bars_what_it_fouls_until_it_has_gone(panel):
    panel.walk("take-off-signal", signal="S1", route="1B", until="train_complete")
    assert panel.walk("passed-at-on", passed_at_on="SH21", train="Pilot").outcome == "no-authority"
    assert "SH21" in panel.item("movement")["stop"]
    panel.end(panel.item("movement"), movement_end="cancel")
    again = {"signal": "S1", "route": "1A", "train": "222"}
    assert refusal(lambda: panel.walk("take-off-signal", again)).item == panel.item("blocked")


def test_a_restart_onto_an_obstructed_line_is_said_to_be_not_covered(panel):
    panel.walk("block-line", line="1", cause="stabled")
    refused = refusal(lambda: panel.walk("passed-at-on", passed_at_on="S1", route="1A"))
    assert "NOT COVERED" in refused.reason


@pytest.mark.parametrize(
    ("procedure", "given", "until"),
    [
        ("block-line", {"line": "1"}, "line_protected"),
        ("restore-normal-working", {"failure": "signal 18"}, "gear_tested"),
    ],
)
def test_and_so_are_those_that_the_sm_chooses_to_work(lever_frame, procedure, given, until):
    lever_frame.walk("late-entry", work="signal", signal="18")
    lever_frame.walk("take-off-signal", signal="4", until="line_clear").give("no")
    assert "See point 8 clear" in lever_frame.walk(procedure, given, until=until).step.text
