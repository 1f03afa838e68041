"""May I take this signal off?"""

import pytest

from assistant.engine.refusal import Refused
from tests.scenarios.test_home_signal import in_order

NON_INTERLOCKED = {
    "operation: lever-frame": "operation: lever-frame\ninterlocking: non-interlocked"
}
KEY_LOCKED = {"operation: lever-frame": "operation: lever-frame\ninterlocking: key-locked"}


def ask(station, signal, given=None, **answers):
    return station.walk("take-off-signal", given, signal=signal, **answers)


@pytest.mark.parametrize(
    ("name", "signal", "route", "extent", "beyond"),
    [
        ("panel", "S1", "1B", "up to the Starter", "120 m beyond the Starter"),
        ("panel", "S1", "1A", "up to the Starter", "up to the sand hump"),
        ("lever-frame", "3", "3A", "up to the trailing points", "180 m beyond the trailing points"),
        ("vdu", "S-01", "01A", "up to the Starter", "derailing switch (CRS letter 14 of 2024)"),
        ("vdu", "S-01", "01B", "up to the Starter", "90 m beyond the Starter (CRS letter 15"),
    ],
)
def test_home_for_a_train_still_running(open_station, name, signal, route, extent, beyond):
    walk = ask(open_station(name), signal, route=route, train_stopped="no")
    line = "line_seen_clear" if name == "lever-frame" else "line_clear"
    assert extent in walk.text_of(line)
    assert beyond in walk.text_of("clear_beyond")
    assert (walk.outcome, walk.facts.count("train_stopped")) == ("taken-off", 1)


def test_without_the_adequate_distance_the_train_stops_first(panel):
    walk = ask(panel, "S1", route="1B", train_stopped=["no"], clear_beyond="no")
    assert in_order(walk, "clear_beyond", "train_stopped", "signal_cleared")


def test_a_short_distance_with_no_sanction_is_no_adequate_distance(open_station):
    station = open_station("vdu", {", sanction: CRS letter 15 of 2024": ""})
    walk = ask(station, "S-01", route="01B", train_stopped=["no"])
    assert "clear_beyond" not in walk.facts
    assert walk.facts.count("train_stopped") == 2


def test_a_sanctioned_stopping_place_on_a_single_line(vdu):
    assert "stopping place (CRS letter 16 of 2024)" in ask(vdu, "S-04").text_of("line_clear")


def test_a_terminal_needs_no_stop_and_no_overlap(open_station):
    walk = ask(open_station("panel", {"code: AMPR": "code: AMPR\nterminal: yes"}), "S1")
    assert walk.outcome == "taken-off"
    assert not {"train_stopped", "clear_beyond"} & set(walk.facts)


def test_an_arrival_is_followed_by_points_against_the_line(panel, lever_frame, vdu):
    assert "in rear, so that no train can enter line 1. Put Line Blocked caps" in ask(
        panel, "S1"
    ).text_of("line_protected")
    assert "at both ends" in ask(lever_frame, "3").text_of("line_protected")
    assert "Block it on the VDU" in ask(vdu, "S-01").text_of("line_protected")


def test_outer(lever_frame):
    assert "Take the Home OFF first" in ask(lever_frame, "2", home_off="no").ended.text
    running = ask(lever_frame, "2", train_stopped=["no"], outer_line_clear="yes")
    assert "adequate distance beyond the first facing points" in running.text_of("outer_line_clear")
    assert running.subjects("outer_line_clear") == ["to-run-in"]
    assert ask(lever_frame, "2", train="555").subjects("outer_line_clear") == ["to-points"]
    assert running.outcome == "taken-off"


def test_last_stop_needs_line_clear(panel):
    assert "Obtain Line Clear" in ask(panel, "S9", line_clear_obtained="no").ended.text
    assert ask(panel, "S9").outcome == "taken-off"
    assert panel.items("in-section") == ["up Purbagram: 12723"]


def test_intermediate_block_on_a_single_line(vdu):
    assert ask(vdu, "IB-09", direction_established="no").outcome == "not-now"
    walk = ask(vdu, "IB-09")
    assert in_order(walk, "direction_established", "line_clear_obtained", "signal_cleared")


@pytest.mark.parametrize(
    ("booked", "outcome"),
    [("stops", "not-now"), ("out-of-course", "not-now"), ("through", "taken-off")],
)
def test_warner(lever_frame, booked, outcome):
    assert ask(lever_frame, "1", booked=booked).outcome == outcome


def test_the_warner_and_outer_of_a_defective_home_stay_at_on(lever_frame):
    lever_frame.fail_home("3", symptom="wrong-aspect", train_waiting="no")
    assert ask(lever_frame, "1", booked="through").outcome == "not-now"
    assert ask(lever_frame, "2").outcome == "not-now"
    assert ask(lever_frame, "3").outcome == "not-now"
    assert ask(lever_frame, "20", booked="through").outcome == "taken-off"


def test_gate_signal(vdu):
    assert "LC 90" in ask(vdu, "G-90", gate_closed="no").ended.text
    assert ask(vdu, "G-90").outcome == "taken-off"


def test_calling_on_only_after_a_stop(panel):
    walk = ask(panel, "S1", purpose="calling-on")
    assert in_order(walk, "train_stopped", "signal_cleared")
    assert walk.outcome == "calling-on"


@pytest.mark.parametrize(
    ("signal", "outcome"), [("S1", "not-now"), ("S9", "not-now"), ("S3", "taken-off")]
)
def test_shunting(panel, signal, outcome):
    assert ask(panel, signal, purpose="shunting").outcome == outcome


def test_no_shunting_on_a_starter_with_no_advanced_starter(vdu):
    assert "no Advanced Starter" in ask(vdu, "S-06", purpose="shunting").ended.text


def test_no_shunting_over_a_damaged_point(panel):
    panel.walk("damaged-points", point="14")
    with pytest.raises(Refused, match="No train may pass over it"):
        ask(panel, "S3", purpose="shunting")


def test_more_than_one_train(vdu):
    assert "one train at a time" in ask(vdu, "S-01", route="01B", only_train="no").ended.text
    walk = ask(vdu, "S-01", route="01B", only_train="02A")
    assert "CRS letter 17 of 2024): Stop the Up train" in walk.text_of("precautions_taken")


def test_running_through_a_loop(panel, vdu):
    assert "10 km/h" in ask(panel, "S1", route="1A", booked="through").text_of("loop_speed")
    assert "30 km/h" in ask(vdu, "S-02", booked="through").text_of("loop_speed")
    goods = ask(vdu, "S-01", route="01A", booked="through", train="BCN")
    assert in_order(goods, "stop_on_line", "signal_cleared")


def test_stopping_out_of_course(lever_frame):
    walk = ask(lever_frame, "3", route="3A", booked="out-of-course")
    assert "Keep 1 and 4 at ON" in walk.text_of("kept_at_on")


def test_non_interlocked_facing_points_are_clamped(open_station):
    walk = ask(open_station("lever-frame", NON_INTERLOCKED), "3", route="3B", booked="through")
    assert walk.subjects("end_position") == ["7", "9"]
    assert "through bolt" in walk.text_of("end_position")
    assert "at the Outer" in walk.text_of("train_stopped")


def test_key_locked_facing_points_are_not(open_station):
    walk = ask(open_station("lever-frame", KEY_LOCKED), "3", route="3B")
    assert "end_position" not in walk.facts
    assert "7, 9 key locked" in walk.text_of("keys_locked")


def test_a_power_block(panel):
    walk = panel.walk("block-line", line="2", cause="power-block")
    assert "Power Block caps" in walk.text_of("line_blocked")
    with pytest.raises(Refused, match="power block"):
        ask(panel, "S1", route="1B")
    with pytest.raises(Refused, match="caps stay on"):
        panel.end(panel.item("cap"))
    panel.clear_lines()
    assert panel.desk.state.items == {}


@pytest.mark.parametrize(
    ("one", "two", "four", "chosen"),
    [
        ("goods", "stabled", "engine-facing", "line 2: a stabled load"),
        ("engine-facing", "goods", "coach-facing", "line 2: a goods train"),
        ("coach-facing", "engine-facing", "engine-facing", "line 4: it is a loop, and the engine"),
        ("coach-facing", "engine-facing", "coach-facing", "line 1: it is a loop, so"),
        ("goods", "nothing", "goods", "line 2, which is clear"),
    ],
)
def test_every_line_blocked(panel, one, two, four, chosen):
    walk = panel.walk("all-lines-blocked", signal="S1", occupant=[one, two, four])
    assert f"Set the points for {chosen}" in walk.ended.text


def test_a_precaution_for_two_receptions_that_comes_too_late_holds_the_second(vdu):
    vdu.walk("take-off-signal", signal="S-01", route="01B", until="train_complete")
    second = {"signal": "S-02", "train": "222", "only_train": "01B"}
    run = vdu.walk("take-off-signal", second, until="precautions_taken").give("no")
    assert (run.step.asks, len(vdu.items("movement"))) == ("precautions_taken", 1)


@pytest.mark.parametrize(
    ("strict", "ends", "gates"),
    [("no", [], []), ("yes", ["104A", "104B", "102"], ["gate LC 88"])],
)
def test_a_rule_set_may_hold_every_train_to_what_a_defective_signal_detects(
    open_station, tmp_path, strict, ends, gates
):
    ours = tmp_path / "home/procedures/rule-sets/ours.yaml"
    ours.parent.mkdir(parents=True)
    ours.write_text(f"title: Ours\nclamps_for_any_train: {strict}\n")
    station = open_station("vdu", {"rule_set: south-central": "rule_set: ours"})
    station.walk("late-entry", work="signal", signal="S-05")
    run = station.walk("take-off-signal", signal="S-03")
    assert (run.subjects("end_position"), run.subjects("pn_received")) == (ends, gates)
    assert run.outcome == "taken-off"
