"""News that takes away a live movement's ground, or a permission on the screen, stops the train."""

from contextlib import suppress

import pytest

from assistant.engine.items import Kind
from assistant.engine.refusal import Refused
from tests.driving import refusal

HOME, STARTER = {"signal": "S1", "route": "1B", "train_stopped": "no"}, {"signal": "S5"}


@pytest.mark.parametrize(
    ("procedure", "news"),
    [("damaged-points", {"point": "13"}), ("block-line", {"line": "2", "cause": "stabled"})],
)
def test_news_after_the_issue_stops_the_hand_over(panel, procedure, news):
    run = panel.fail_home(route="1B", until="handed_over")
    panel.walk(procedure, news)
    assert str(panel.item("movement")).startswith("STOP TRAIN 12723 NOW")
    assert run.step.barred
    assert "cancel the authority" in refusal(lambda: run.give("yes")).reason
    panel.end(panel.item("movement"), movement_end="cancel")
    assert panel.items("movement") == []


def test_the_order_to_stop_is_on_the_very_next_screen(panel):
    panel.fail_home(route="1B", until="train_complete")
    step = panel.walk("damaged-points", point="13", until="movements_stopped").step
    assert [stop[:20] for stop in step.stops] == ["STOP TRAIN 12723 NOW"]


def test_news_of_another_line_stops_nothing(panel):
    run = panel.fail_home(route="1B", until="handed_over")
    panel.walk("block-line", line="4", cause="stabled")
    assert run.go().outcome == "written-authority"


def test_a_signal_passed_at_on_first_stops_the_train_that_conflicts(panel):
    panel.walk("take-off-signal", signal="S1", route="1B", until="train_complete")
    step = panel.walk("passed-at-on", passed_at_on="S3", until="others_stopped").step
    assert [stop[:20] for stop in step.stops] == ["STOP TRAIN 12723 NOW"]


def test_a_gate_found_open_for_one_train_is_asked_again_for_another(panel):
    waiting = panel.fail_home(until="authority_issued")
    panel.walk("take-off-signal", signal="S4", route="4", train="555", gate_closed="no")
    assert "pn_received" in panel.take_up(waiting.run).go(until="authority_issued").facts


def test_and_stops_one_that_is_already_authorised(panel):
    panel.fail_home(until="train_complete")
    panel.walk("take-off-signal", signal="S4", route="4", train="555", gate_closed="no")
    assert "LC 47 is not closed" in panel.item("movement")["stop"]


@pytest.mark.parametrize("seen", ["free", "R"])
def test_late_news_of_a_clamp_stops_the_train_that_relies_on_it(vdu, seen):
    vdu.fail_home("S-01", "01B", until="train_complete")
    vdu.walk("late-entry", work="clamp", point="101", end_position=[seen, "N"])
    assert vdu.item("movement")["stop"]


@pytest.mark.parametrize(
    "news",
    [
        {"work": "gear", "late_news": "disconnection", "gear": "point 13"},
        {"work": "gear", "late_news": "handle", "point": "13"},
        {"work": "gear", "late_news": "track", "gear": "track of point 13"},
        {"work": "gear", "late_news": "panel"},
        {"work": "gear", "late_news": "gate"},
        {"work": "handle", "handle": "CH2"},
        {"work": "point", "point": "13"},
        {"work": "line", "late_news": "blocked", "line": "1", "cause": "unsafe"},
    ],
    ids=lambda news: news.get("late_news", news["work"]),
)
def test_late_news_is_never_refused_for_a_live_train_but_stops_it(panel, news):
    panel.fail_home(until="handed_over")
    panel.walk("late-entry", news, train_waiting="no")
    assert panel.item("movement")["stop"]


def test_news_warns_a_run_whose_signal_may_already_be_off(panel):
    run = panel.walk("take-off-signal", signal="S1", route="1B", until="signal_cleared")
    news = panel.walk("damaged-points", point="11", until="damage")
    assert (run.step.notice.endswith("take it back NOW."), run.step.stops) == (True, ())
    (order,) = news.step.stops
    assert ("signal S1" in order, order.endswith("take it back NOW.")) == (True, True)
    assert str(panel.desk.state.runs[run.run]).startswith(order)


def test_an_obstruction_found_inside_the_outer_stops_the_train_that_has_the_home(lever_frame):
    lever_frame.walk("take-off-signal", signal="3", route="3A", until="train_complete")
    lever_frame.walk("take-off-signal", signal="2", outer_line_clear="no")
    assert lever_frame.item("movement")["stop"]


@pytest.mark.parametrize(
    ("live", "asked", "question"),
    [(STARTER, HOME, "clear_beyond"), (HOME, STARTER, "line_clear"), (HOME, STARTER, "points_set")],
)
def test_a_way_found_not_clear_stops_the_trains_other_movement_over_it(
    panel, live, asked, question
):
    panel.walk("take-off-signal", live, until="train_complete")
    panel.walk("take-off-signal", asked, until=question).give("no")
    assert panel.item("movement")["stop"]


@pytest.mark.parametrize(
    ("procedure", "news"),
    [("late-entry", {"work": "point", "point": "13"}), ("gate-failure", {"road_held": "chains"})],
)
def test_such_a_run_is_not_ended_unseen(panel, procedure, news):
    run = panel.walk("take-off-signal", signal="S1", route="1A", until="signal_cleared")
    panel.walk(procedure, news)
    assert "take it back NOW" in run.step.notice
    with suppress(Refused):
        run.go()
    assert panel.items("movement") == []
    assert "signal_cleared" not in run.facts


def test_advice_that_turns_worse_stops_a_train_that_was_leaving_on_signals(panel):
    advice = {"section": "Purbagram"}
    panel.walk("neighbour-signal-defective", advice)
    panel.walk("take-off-signal", signal="S5", until="last_stop_off")
    panel.walk("neighbour-signal-defective", advice, state_ahead="stuck-off")
    assert panel.item("movement")["stop"]


def test_to_close_a_run_at_its_permission_says_to_take_that_back(panel):
    run = panel.walk("take-off-signal", signal="S1", until="signal_cleared")
    assert panel.desk.drop(run.run, "Not now").ended.text.endswith("take it back NOW.")


@pytest.mark.parametrize(
    ("paused", "until", "news"),
    [
        (
            ("line-clear", {"section": "Motihal"}),
            "line_clear_given",
            ("gate-failure", {"trouble": "obstruction"}),
        ),
        (
            ("take-off-signal", {"signal": "2"}),
            "signal_cleared",
            ("damaged-points", {"point": "7"}),
        ),
        (
            ("take-off-signal", {"signal": "1", "booked": "through"}),
            "signal_cleared",
            ("damaged-points", {"point": "7"}),
        ),
    ],
)
def test_news_that_bars_a_permission_on_the_screen_takes_it_back(lever_frame, paused, until, news):
    run = lever_frame.walk(*paused, until=until)
    lever_frame.walk(*news)
    (order,) = run.step.stops
    assert order.endswith("take it back NOW.")
    assert str(lever_frame.desk.state.runs[run.run]) == order
    assert lever_frame.desk.drop(run.run, "Not now").ended.text.endswith("take it back NOW.")


@pytest.mark.parametrize("method", ["written", "calling-on"])
@pytest.mark.parametrize("cause", ["stabled", "train"])
def test_a_further_obstruction_stops_a_train_admitted_up_to_the_first(panel, method, cause):
    panel.walk("obstructed-line", route="1A", method=method, until="train_complete")
    panel.walk("block-line", line="1", cause=cause, train="222")
    assert "GR 5.09(4)" in panel.item("movement")["stop"]


def test_and_moves_the_stop_signal_of_one_not_yet_admitted(panel):
    run = panel.walk("obstructed-line", route="1A", until="authority_issued")
    panel.walk("block-line", line="1", cause="stabled")
    assert run.go().subjects("stop_short").count("obstruction") == 2


def test_a_warner_goes_back_with_its_line_clear_and_is_never_off_for_a_loop(lever_frame):
    lever_frame.walk("line-clear", line_clear_act="obtained", section="Motihal")
    lever_frame.walk("take-off-signal", signal="1", booked="through", until="train_complete")
    assert (
        "GR 3.43"
        in refusal(lambda: lever_frame.walk("take-off-signal", signal="3", route="3B")).reason
    )
    lever_frame.walk("line-clear", line_clear_act="cancelled")
    assert "Line Clear" in lever_frame.item("movement")["stop"]


@pytest.mark.parametrize(
    "leaving", [{"signal": "S5"}, {"signal": "S5", "purpose": "shunting"}, {"signal": "SH21"}]
)
def test_whatever_is_newly_found_on_a_line_stops_a_movement_along_it(panel, leaving):
    panel.walk("take-off-signal", leaving, until="train_complete")
    panel.walk("block-line", line=panel.item("movement")["line"], cause="stabled")
    assert panel.item("movement")["stop"]


def test_a_post_found_empty_stops_the_train_that_relies_on_it(panel):
    panel.fail_home(until="train_complete")
    panel.end(panel.desk.state.item(Kind.POSTED, "S1"), post_change="empty")
    assert "a person posted at S1" in panel.item("movement")["stop"]


def test_and_stop_is_shown_again_if_its_signal_is_stuck_at_off(panel):
    stuck = panel.walk("signal-stuck-off", signal="S1", signal_restored="no", until="reported")
    panel.desk.drop(stuck.run, "Called away")
    panel.end(panel.item("posted"), post_change="empty")
    facts = panel.walk("pass-train", route="1A", until="train_complete").facts
    assert {"person_posted", "stop_shown"} <= set(facts)
