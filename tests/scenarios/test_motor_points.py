"""A motor point that will not set."""

import pytest

from assistant.desk.history import History
from assistant.engine import events
from assistant.engine.refusal import Refused
from tests.scenarios.test_home_signal import FORM, in_order


def test_obstruction_removed_and_the_point_responds(panel):
    walk = panel.fail_point(point_responded=["no", "yes"], inspection="removed")
    assert walk.outcome == "point-responded"
    assert "obstruction was removed" in panel.diary[0]
    assert (walk.forms, panel.desk.state.items, History(panel.desk).failures()) == ([], {}, [])


def test_cranking_in_the_order_of_the_rule(panel):
    walk = panel.fail_point()
    assert in_order(
        walk,
        *("seal_broken", "handle_taken", "knob_set", "machine_unlocked", "point_cranked"),
        *("end_position", "keys_held", "collar_on"),
    )
    handle = next(e.item for e in panel.events(events.ItemOpened) if e.item.kind == "handle")
    assert (handle.subject, handle["reason"]) == ("CH2", "working point 13 by hand")
    assert "Crank handle CH2 taken out to work point 13." in panel.diary
    assert "point 13" in walk.paper("Failure memo")
    assert walk.papers[-1].form == "Job card"


def test_interlocked_handle_restored_and_the_signal_clears(panel):
    walk = panel.fail_point(site_visit="failed")
    assert in_order(walk, "keys_held", "handle_restored", "point_indicated", "signal_cleared")
    assert (walk.outcome, walk.authorities) == ("on-signals", [])
    assert (panel.items("handle"), panel.items("clamp")) == ([], ["13A", "13B"])


def test_the_handle_cannot_go_back_before_clamping(panel):
    panel.fail_point(until="end_position/13B")
    with pytest.raises(Refused, match="Clamp every end before the handle goes back"):
        panel.walk("return-crank-handle")
    assert panel.items("handle") == ["CH2"]


@pytest.mark.parametrize("missing", ["handle_restored", "point_indicated", "signal_cleared"])
def test_interlocked_handle_without_a_signal(panel, missing):
    walk = panel.fail_point(**{missing: "no"})
    assert "11A N, 11B N, 13A R, 13B R, 14A N, 14B N" in walk.paper(FORM)


def test_handle_not_interlocked_and_all_three_conditions_met(lever_frame):
    walk = lever_frame.fail_point("8", "18A")
    assert in_order(walk, "officer_at_points", "pn_given", "point_indicated", "signal_cleared")
    assert (walk.outcome, walk.authorities) == ("on-signals", [])
    assert lever_frame.item("handle")["holder"] == "the ASM at point 8"


@pytest.mark.parametrize("missing", ["officer_at_points", "numbers_possible", "point_indicated"])
def test_handle_not_interlocked_and_one_condition_missing(lever_frame, missing):
    walk = lever_frame.fail_point("8", "18A", **{missing: "no"})
    assert "signal_cleared" not in walk.facts
    assert walk.authorities == [FORM]


def test_a_starter_held_by_the_failed_point(panel):
    walk = panel.fail_point("14", "3", signal_cleared="no")
    assert walk.rows(FORM)[0][:2] == ("S3", "Up Starter")
    assert "your train will start from line No. **1**" in walk.paper(FORM)
    assert "does not apply: Reception" in walk.paper(FORM)
    assert in_order(walk, "hand_signal", "authority_issued", "last_stop_off")


def test_a_shared_handle_affects_the_other_points_routes(panel):
    walk = panel.fail_point(until="knob_set")
    assert "points 13, 14" in walk.text_of("handle_taken")
    assert "1A, 1B, 1D, 3, 5, 7, 21" in walk.paper("Failure memo")
    routes = panel.walk("pass-train", until="route").step.choices
    assert "affected" in routes["5"]
    assert "affected" not in routes["2A"]


def test_a_damaged_point(panel):
    walk = panel.fail_point(inspection="damaged")
    assert "NEVER back a train" in walk.text_of("movements_stopped")
    assert (walk.outcome, panel.items("seal")) == ("no-authority", [])
    with pytest.raises(Refused, match="No train may pass over it"):
        panel.walk("pass-train", route="1B")


def test_a_later_report_does_not_lift_damage(panel):
    panel.fail_point(inspection="damaged")
    panel.walk("late-entry", work="point", point="13")
    assert panel.faults == ["point 13 damaged", "point 13 will-not-set"]


def test_reversed_for_one_train_and_normal_for_the_next(panel):
    panel.fail_point()
    walk = panel.walk("pass-train", train="12724", route="1B")
    assert in_order(walk, "clamps_released", "handle_taken", "point_cranked", "end_position")
    assert "seal_broken" not in walk.facts
    assert {clamp["position"] for clamp in panel.desk.state.all("clamp")} == {"N"}


@pytest.mark.parametrize("bad_news", [{"reconnection_notice": "no"}, {"gear_tested": "no"}])
def test_an_indication_that_returns_by_itself_closes_nothing(panel, bad_news):
    panel.fail_point()
    assert panel.walk("restore-normal-working", **bad_news).outcome == "failure-open"
    assert panel.items("failure") == ["point 13"]


def test_restoring_a_point_puts_the_handle_back_and_seals_the_box(lever_frame):
    lever_frame.fail_point("8", "18A")
    lever_frame.clear_lines()
    walk = lever_frame.walk("restore-normal-working")
    assert in_order(
        walk,
        "clamps_released",
        "handle_restored",
        "gear_tested",
        "rectification_sent",
        "box_sealed",
    )
    assert lever_frame.desk.state.items == {}


def test_a_cranked_point_is_cranked_again_to_protect_the_line(panel):
    walk = panel.fail_point(point_to_protect="release")
    assert walk.subjects("point_cranked") == ["13", "13"]
    assert panel.item("cranked")["position"] == "N"


def test_a_signal_that_stayed_at_on_is_put_back_and_the_sm_goes_out_again(panel):
    walk = panel.fail_point(signal_cleared="no", site_visit=["failed"])
    assert in_order(walk, "signal_cleared", "site_visit", "end_position", "lever_back")
