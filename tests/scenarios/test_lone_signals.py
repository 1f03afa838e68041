"""A Last Stop signal, an Outer or a Warner, taken off with no route on record."""

import pytest

from tests.driving import refusal

IN_REAR = [
    ("gate-failure", {"trouble": "obstruction"}),
    ("gate-failure", {"road_held": "chains"}),
    ("damaged-points", {"point": "8"}),
    *(
        ("block-line", {"line": line, "cause": cause})
        for line in "13"
        for cause in ("unsafe", "traffic-block")
    ),
]


@pytest.mark.parametrize("news", IN_REAR)
def test_a_last_stop_signal_asks_where_its_train_is_if_gear_in_rear_has_failed(lever_frame, news):
    lever_frame.walk(*news)
    assert lever_frame.walk("take-off-signal", signal="6", safe_in_rear="no").outcome == "not-now"
    assert lever_frame.walk("take-off-signal", signal="6").outcome == "taken-off"


@pytest.mark.parametrize("news", IN_REAR)
def test_and_such_news_stops_a_train_that_has_it(lever_frame, news):
    lever_frame.walk("take-off-signal", signal="6", until="train_complete")
    lever_frame.walk(*news)
    assert lever_frame.item("movement")["stop"]


def test_a_last_stop_signal_alone_starts_no_train_from_a_line_with_no_starter(lever_frame):
    asked = lever_frame.walk("take-off-signal", signal="6", from_another_line="no")
    assert asked.outcome == "not-now"
    lever_frame.walk("block-line", line="3", cause="train", train="111")
    refused = refusal(lambda: lever_frame.walk("take-off-signal", signal="6", train="111"))
    assert "no Starter" in str(refused)
    assert lever_frame.walk("non-signalled-line", route="6C", train="111").authorities


@pytest.mark.parametrize(("line", "stops"), [("3", True), ("2", False)])
def test_and_is_put_back_if_its_train_is_found_on_such_a_line(lever_frame, line, stops):
    lever_frame.walk("take-off-signal", signal="6", train="111", until="train_complete")
    lever_frame.walk("block-line", line=line, cause="train", train="111", until="line_protected")
    assert bool(lever_frame.item("movement")["stop"]) == stops


LONE = [{"signal": "1", "booked": "through"}, {"signal": "2"}]


@pytest.mark.parametrize("lone", LONE)
def test_no_route_is_set_across_the_way_beyond_a_warner_or_an_outer(lever_frame, lone):
    lever_frame.walk("take-off-signal", lone, train="111", until="train_complete")
    refused = refusal(lambda: lever_frame.walk("take-off-signal", signal="5", train="222"))
    assert refused.item["train"] == "111"
    assert lever_frame.desk.state.stop_orders == []


@pytest.mark.parametrize("lone", LONE)
@pytest.mark.parametrize("news", ["line_seen_clear", "points_set"])
def test_and_what_is_found_wrong_on_that_way_stops_its_train(lever_frame, lone, news):
    lever_frame.walk("take-off-signal", lone, train="111", until="train_complete")
    home = {"signal": "3", "route": "3A", "train": "111", "booked": "through"}
    lever_frame.walk("take-off-signal", home | {news: "no"})
    assert lever_frame.item("movement")["stop"]


@pytest.mark.parametrize("signal", ["2", "1"])
def test_an_outer_or_warner_is_complete_only_once_its_train_has_run_the_way(lever_frame, signal):
    run = lever_frame.walk(
        "take-off-signal", signal=signal, booked="through", until="train_complete"
    )
    assert "stopped in the station, or run through" in run.step.text
    run.go(train_complete="through")
    assert lever_frame.items("in-section") == ["up Motihal: 12723"]
    opposing = {"line_clear_act": "given", "section": "Motihal", "train": "222"}
    assert refusal(lambda: lever_frame.walk("line-clear", opposing)).item.kind == "in-section"
