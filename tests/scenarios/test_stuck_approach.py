"""A train that runs towards a signal stuck at OFF is protected only by its secured route."""

import pytest

from tests.driving import refusal
from tests.scenarios.test_home_signal import FORM


def test_a_stuck_home_says_when_line_clear_is_given(lever_frame):
    run = lever_frame.walk("signal-stuck-off", signal="18", signal_restored="no", route="18B")
    assert run.facts.index("keys_held") < run.facts.index("line_clear_given")
    assert run.authorities == [FORM]


def test_line_clear_towards_a_stuck_home_holds_the_route_after_a_cancellation(panel):
    stuck = {"signal": "S1", "signal_restored": "no", "route": "1A", "method": "pre-warned"}
    panel.walk("signal-stuck-off", stuck, until="train_complete")
    panel.end(panel.item("movement"), movement_end="cancel")
    assert refusal(lambda: panel.walk("release-clamps", point="11")).item.kind == "in-section"
    panel.walk("line-clear", line_clear_act="cancelled")
    panel.walk("release-clamps", point="11")
    assert "11A" not in panel.items("clamp")


@pytest.fixture
def two_homes(open_station):
    home = "  - {name: 2, kind: outer,"
    second = "  - {name: 33, kind: home, direction: up, section: Dhanpura}\n"
    edits = {home: second + home, "{name: 3B, signal: 3,": "{name: 3B, signal: 33,"}
    return open_station("lever-frame", edits)


def test_line_clear_is_withheld_for_both_homes_while_one_is_stuck(two_homes):
    two_homes.walk("signal-stuck-off", signal="33", signal_restored="no", train_waiting="no")
    run = two_homes.walk("pass-train", route="3A")
    assert run.facts.index("keys_held") < run.facts.index("line_clear_given")


def test_a_secured_route_lifts_the_order_to_stop_at_a_stuck_home(panel):
    panel.walk("line-clear", line_clear_act="given", section="Paschimganj")
    run = panel.walk("signal-stuck-off", signal="S1", signal_restored="no", until="train_waiting")
    assert panel.item("in-section")["stop"]
    run.go(until="train_complete")
    assert panel.desk.state.stop_orders == []


@pytest.fixture
def running_in(panel):
    """Line Clear is given towards a stuck Home, with 1B secured."""
    stuck = {"signal": "S1", "signal_restored": "no", "route": "1B"}
    panel.walk("signal-stuck-off", stuck, until="train_stopped")
    assert panel.desk.state.stop_orders == []
    return panel


@pytest.mark.parametrize("procedure", ["pass-train", "obstructed-line"])
def test_its_route_is_not_changed_until_it_is_at_a_stand(running_in, procedure):
    run = running_in.walk(procedure, route="1A")
    assert run.facts.index("train_stopped") < run.facts.index("clamps_released")
    assert (len(run.authorities), running_in.desk.state.stop_orders) == (1, [])


@pytest.mark.parametrize(
    ("procedure", "news"),
    [
        ("late-entry", {"work": "clamp", "point": "11", "end_position": "free"}),
        ("late-entry", {"work": "clamp", "point": "11", "end_position": "R"}),
        ("late-entry", {"work": "gear", "late_news": "disconnection", "gear": "point 11"}),
        ("gate-failure", {"road_held": "chains"}),
        ("take-off-signal", {"signal": "S4", "train": "555", "gate_closed": "no"}),
    ],
)
def test_news_of_its_secured_route_stops_it(running_in, procedure, news):
    running_in.walk(procedure, news)
    assert running_in.item("in-section")["stop"]


def test_a_gate_on_its_route_can_be_reported_clear_again(running_in):
    running_in.walk("gate-failure", trouble="obstruction")
    running_in.walk("restore-normal-working", failure="line at gate LC 47")
    assert running_in.walk("pass-train", route="1B").authorities == [FORM]


def test_once_it_is_at_a_stand_its_route_can_be_freed_for_a_repair(running_in):
    running_in.walk("damaged-points", point="11")
    refusal(lambda: running_in.walk("restore-normal-working", failure="point 11"))
    running_in.end(running_in.item("in-section"), line_clear_act="standing")
    running_in.walk("restore-normal-working", failure="point 11")
    assert running_in.walk("pass-train", route="1B").authorities == [FORM]
    assert running_in.items("in-section") == []


@pytest.fixture
def coming_to_a_stuck_home(panel):
    panel.walk("line-clear", line_clear_act="given", section="Paschimganj")
    panel.walk("signal-stuck-off", signal="S1", signal_restored="no", train_waiting="no")
    return panel


def test_no_point_is_worked_ahead_of_a_train_that_no_signal_will_stop(coming_to_a_stuck_home):
    panel = coming_to_a_stuck_home
    assert refusal(lambda: panel.walk("disconnection", gear="point 13")).item.kind == "in-section"
    facts = panel.walk("pass-train", route="1B", until="site_visit").facts
    assert "train_stopped" in facts


def test_until_it_is_at_a_stand(coming_to_a_stuck_home):
    panel = coming_to_a_stuck_home
    panel.end(panel.item("in-section"), line_clear_act="standing")
    assert panel.walk("disconnection", gear="point 13").outcome == "recorded"


def test_and_its_line_clear_is_asked_about_before_any_point_is_set(panel):
    panel.walk("signal-stuck-off", signal="S1", signal_restored="no", train_waiting="no")
    run = panel.walk("pass-train", route="1A", line_clear_state="given", until="site_visit")
    assert run.facts[2:4] == ["line_clear_state", "train_stopped"]
