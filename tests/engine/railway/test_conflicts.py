"""What the record refuses, and what it must not."""

import pytest

from assistant.engine import events
from tests.driving import refusal
from tests.scenarios.test_home_signal import FORM

CALLED_ON = {"signal_cleared/calling-on": "yes"}


@pytest.mark.parametrize("method", ["written", "pre-warned", "calling-on"])
def test_a_second_train_before_the_first_has_arrived(panel, method):
    first = panel.fail_home(given=CALLED_ON, method=method, until="train_complete")
    second = panel.walk("pass-train", train="12724", until="route")
    refused = refusal(lambda: second.give("1B"))
    assert "12723" in refused.reason
    assert refused.item.kind == "movement"
    first.go()
    assert second.go(route="1B").authorities == [FORM]


def test_two_runs_cannot_both_reach_an_authority(panel):
    first = panel.fail_home(until="authority_issued")
    second = panel.walk("pass-train", train="12724", route="1B", until="authority_issued")
    first.go(until="handed_over")
    assert (second.step.asks, "12723" in second.step.notice) == ("route", True)
    assert "12723" in refusal(lambda: second.give("1B")).reason


def test_receptions_that_the_working_rules_allow_together(panel):
    panel.fail_home(route="1B", until="train_complete")
    panel.fail_home("S2", "2A", train="12724", until="train_complete")
    assert panel.items("movement") == ["12723 on route 1B", "12724 on route 2A"]


def test_receptions_that_they_do_not(open_station):
    station = open_station("panel", {"  - [1B, 2A]\n": ""})
    station.fail_home(route="1B", until="train_complete")
    assert "GR 3.47" in refusal(lambda: station.fail_home("S2", "2A", train="12724")).reason


def test_a_crossing_on_a_single_line(lever_frame):
    first = lever_frame.fail_home("3", "3A", until="train_complete")
    second = lever_frame.fail_home("18", train="12724", until="route")
    assert "12723" in refusal(lambda: second.give("18B")).reason
    first.go()
    assert second.go(route="18B").authorities == [FORM]
    assert second.subjects("clamps_released") == ["8"]


def test_an_occupied_line_is_refused_and_can_be_cleared_on_the_spot(panel):
    panel.fail_home()
    second = panel.walk("pass-train", train="12724", until="route")
    refused = refusal(lambda: second.give("1A"))
    assert "Line 1 is blocked by train 12723" in refused.reason
    panel.end(refused.item)
    assert second.go(route="1A").authorities == [FORM]


def test_a_second_goods_train_of_the_same_name_is_no_exception(panel):
    panel.fail_home(train="BOXN")
    refused = refusal(lambda: panel.walk("pass-train", train="BOXN", route="1A"))
    assert refused.item.kind == "blocked"


def test_a_train_to_the_loop_after_several_to_the_main(panel):
    panel.fail_home(route="1B")
    panel.clear_lines()
    assert "route_differs" not in panel.walk("pass-train", train="12724", route="1B").facts
    walk = panel.walk("pass-train", train="12725", route="1A")
    assert "(Up loop). The last authority past signal S1 was for line 2" in walk.text_of(
        "route_differs"
    )
    assert "**15 km/h**" in walk.paper(FORM)
    assert "line No. **1** (in words, **ONE**)" in walk.paper(FORM)
    assert "acknowledged" in [e.answer for e in panel.events(events.StepAnswered)][-3].said


@pytest.mark.parametrize(
    ("procedure", "gear"),
    [("disconnection", {"gear": "point 13"}), ("crank-handle-to-st", {"point": "13"})],
)
def test_st_must_wait_for_a_live_authority(panel, procedure, gear):
    train = panel.fail_home(until="train_complete")
    assert "12723" in refusal(lambda: panel.walk(procedure, **gear)).reason
    train.go()
    assert panel.walk(procedure, **gear).outcome == "recorded"


def test_st_may_have_a_point_that_the_train_does_not_use(panel):
    panel.fail_home(until="train_complete")
    assert panel.walk("crank-handle-to-st", point="12").outcome == "recorded"


def test_clamps_stay_on_under_a_live_movement(panel):
    panel.fail_home(panel_proof="no", until="train_complete")
    walk = panel.walk("release-clamps", point="13", until="clamps_released")
    assert walk.step.barred.item.kind == "movement"
    assert "12723" in refusal(lambda: walk.give("yes")).reason


def test_cancelling_an_authority_that_was_handed_over(panel):
    train = panel.fail_home(until="train_complete")
    for bad_news in ("train_held", "paper_recovered"):
        panel.end(panel.item("movement"), movement_end="cancel", **{bad_news: "no"})
        assert panel.items("movement") == ["12723 on route 1A"]
    walk = panel.end(panel.item("movement"), movement_end="cancel")
    assert walk.facts[-3:] == ["train_held", "paper_recovered", "cancel_reason"]
    assert train.run not in panel.desk.state.runs
    assert "CANCELLED" in panel.desk.paper(FORM, "0001").banners
    assert panel.walk("pass-train", route="1B").sheet(FORM).serial == "0002"


def test_a_correction_under_an_authority(panel):
    walk = panel.fail_home(panel_proof="no", until="train_complete")
    run = panel.desk.state.runs[walk.run]
    seen = next(answer for answer in run.answers if answer.subject == "13A")
    panel.desk.correct(walk.run, seen.number)

    assert panel.desk.state.runs[walk.run].struck[0].answer.said.startswith("13A seen Reverse")
    refused = refusal(lambda: walk.give("R"))
    assert "cancel the authority first" in refused.reason
    panel.end(refused.item, movement_end="cancel")
    before = len(walk.asked)
    walk.go()
    again = [(step.asks, step.subject) for step in walk.asked[before:]]
    assert again[0] == ("end_position", "13A")
    assert ("end_position", "11A") not in again
    assert [paper.serial for paper in walk.papers if paper.authority] == ["0001", "0002"]


def test_a_private_number_equal_to_the_last_one_given(panel):
    panel.fail_home(pn_given="47")
    walk = panel.walk("pass-train", train="12724", route="1B", until="pn_given")
    assert "same as the last" in refusal(lambda: walk.give("47")).reason
    walk.give("23").give("47")
    given, received = panel.events(events.PrivateNumberRecorded)[-2:]
    assert (given.number, given.words, given.train) == ("23", "TWO THREE", "12724")
    assert (received.given, received.party) == (False, "the gateman of LC 47")


def test_a_notice_for_other_gear_closes_nothing(panel):
    panel.fail_point(site_visit="failed")
    walk = panel.walk("restore-normal-working", reconnection_notice="other-gear")
    assert "notice for point 13 is missing" in walk.objections[0]
    assert (panel.items("failure"), panel.items("clamp")) == (["point 13"], ["13A", "13B"])


def test_a_failure_does_not_close_with_a_clamp_outstanding(panel):
    panel.fail_point()
    restoring = panel.walk("restore-normal-working", until="failure_closed")
    panel.walk("late-entry", work="clamp", point="13", end_position="R")
    assert "Point 13A is clamped" in refusal(lambda: restoring.give("yes")).reason


def test_a_failure_does_not_close_with_its_handle_out(panel):
    panel.fail_point()
    restoring = panel.walk("restore-normal-working", until="failure_closed")
    panel.walk("late-entry", work="handle", handle="CH2")
    assert "Crank handle CH2 is out" in refusal(lambda: restoring.give("yes")).reason


def test_a_failure_does_not_close_under_a_live_movement(panel):
    panel.fail_home(until="train_complete")
    assert refusal(lambda: panel.walk("restore-normal-working")).item.kind == "movement"


def test_what_another_failure_needs_stays(panel):
    panel.fail_home(panel_proof="no")
    panel.fail_point("11", train_waiting="no")
    panel.walk("pass-train", train="12724", route="1B", panel_proof="no")
    panel.walk("restore-normal-working", failure="point 11")
    assert panel.items("failure") == ["signal S1"]
    assert {clamp["point"] for clamp in panel.desk.state.all("clamp")} == {"12", "13", "14"}
    assert "S1" in panel.items("posted")


@pytest.mark.parametrize(
    ("procedure", "rule"),
    [("automatic-signal-failure", "GR 9.12"), ("block-instrument-failure", "GR 14.13")],
)
def test_what_is_not_covered_is_logged_and_gets_no_form(panel, procedure, rule):
    walk = panel.walk(procedure, section="Purbagram")
    assert (walk.outcome, walk.papers) == ("not-covered", [])
    assert rule in walk.ended.text
    assert rule in str(panel.item("failure"))
    assert rule in refusal(lambda: panel.walk("take-off-signal", signal="S9")).reason
    assert panel.walk("restore-normal-working").outcome == "restored"


def test_no_departure_against_a_train_on_a_single_line(lever_frame):
    lever_frame.walk("train-in-section", train="55001", section="Motihal", running="from")
    refused = refusal(lambda: lever_frame.walk("take-off-signal", signal="4"))
    assert "55001" in refused.reason
    lever_frame.end(refused.item)
    assert lever_frame.walk("take-off-signal", signal="4").outcome == "taken-off"


def test_no_last_stop_signal_against_a_train_that_has_line_clear(lever_frame):
    lever_frame.fail_home("18", "18A", method="pre-warned", until="train_complete")
    refused = refusal(lambda: lever_frame.walk("take-off-signal", signal="6", train="55002"))
    assert "against this train" in refused.reason


def test_a_following_train_waits_for_the_section(panel):
    panel.walk("take-off-signal", signal="S5", train="11111")
    second = panel.walk("take-off-signal", signal="S3", train="22222", until="line_clear_obtained")
    assert "11111" in second.step.barred.reason


def test_confirmations_lapse_when_another_run_frees_the_point(panel):
    walk = panel.fail_home(panel_proof="no", until="authority_issued")
    panel.walk("release-clamps", point="13")
    before = len(walk.asked)
    walk.go()
    again = [step.subject for step in walk.asked[before:] if step.asks == "end_position"]
    assert again == ["13A", "13B"]


def test_a_failure_declared_meanwhile_joins_the_checklist(panel):
    walk = panel.fail_home(until="authority_issued")
    panel.walk("odd-indication", point="14", train_waiting="no")
    assert "11A N, 11B N, 13A R, 13B R, 14A N, 14B N" in walk.go().paper(FORM)


def test_a_run_that_is_cranking_learns_that_the_point_is_restored(vdu):
    walk = vdu.fail_point("104", "03", until="point_cranked")
    vdu.end(vdu.item("failure"))
    assert walk.step.asks == "points_set"


def test_a_waiting_run_learns_of_clamps_put_on_by_another(panel):
    waiting = panel.walk("pass-train", route="2A", until="signal_cleared")
    panel.walk("pass-train", train="12724", route="7", signal_cleared="no", until="keys_held")
    assert (waiting.step.asks, waiting.step.barred) == ("clamps_released", None)
