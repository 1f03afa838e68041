"""A Home signal that will not clear."""

import pytest

from assistant.engine import events
from assistant.engine.refusal import Refused

FORM = "T/369(3b)"
ENDS_OF_1A = ["11A", "11B", "13A", "13B", "14A", "14B"]
SOUTH_CENTRAL = {"rule_set: bhuli": "rule_set: south-central"}
PROOF = ["route-lit", "points-locked", "none-flashing", "handle-in", "track-clear"]


def in_order(walk, *facts):
    asked = iter(walk.facts)
    return all(fact in asked for fact in facts)


def test_signal_clears_when_the_route_is_set_again(panel):
    walk = panel.fail_home(signal_cleared="yes")
    assert walk.outcome == "signal-cleared"
    assert (walk.papers, panel.items("failure")) == ([], [])
    assert "cleared for route 1A on a further try" in panel.diary[0]


def test_signal_clears_only_on_another_route(panel):
    walk = panel.fail_home(signal_cleared=["no", "yes"], other_route="1B")
    assert walk.subjects("line_clear") == walk.subjects("points_set") == ["1A", "1B"]
    assert panel.items("blocked") == ["2: 12723"]
    assert panel.items("failure") == ["route 1A"]
    assert walk.authorities == []
    assert "route 1A" in walk.paper("Failure memo")


def test_the_panels_whole_proof_needs_no_clamps(panel):
    walk = panel.fail_home()
    assert walk.subjects("signal_cleared") == ["same-route", "other-route", "first-route-again"]
    assert walk.subjects("panel_proof") == PROOF
    assert panel.items("clamp") == []
    assert walk.rows(FORM) == (("S1", "Up Home", "Nil. The panel proved the points.", "LC 47"),)
    assert walk.subjects("hand_signal") == ["foot-and-points"]


def test_south_central_clamps_every_end_whatever_the_panel_shows(open_station):
    station = open_station("panel", SOUTH_CENTRAL)
    walk = station.fail_home()
    assert "panel_proof" not in walk.facts
    assert walk.subjects("end_position") == ENDS_OF_1A
    assert "11A N, 11B N, 13A R, 13B R, 14A N, 14B N" in walk.paper(FORM)
    assert walk.subjects("hand_signal") == ["foot"]


@pytest.mark.parametrize("part", PROOF[:-1])
def test_any_missing_indication_means_clamps(panel, part):
    walk = panel.fail_home(given={f"panel_proof/{part}": "no"})
    assert walk.subjects("panel_proof")[-1] == part
    assert panel.items("clamp") == ENDS_OF_1A
    assert "proved" not in walk.paper(FORM)


def test_the_panel_cannot_prove_a_line_with_no_track_circuit(panel):
    walk = panel.fail_home(route="1D")
    assert "panel_proof" not in walk.facts
    assert walk.subjects("end_position") == ["11A", "11B", "15A", "15B", "16A", "16B", "13A", "13B"]
    assert "sand hump" in walk.text_of("line_seen_clear")
    assert "line No. **4** (in words, **FOUR**)" in walk.paper(FORM)


def test_a_point_that_will_not_go_over_is_cranked_before_the_form(panel):
    walk = panel.fail_home(
        given={"end_position/13A": ["N"]}, panel_proof="no", point_responded="no"
    )
    assert in_order(walk, "point_cranked", "end_position", "keys_held", "authority_issued")
    assert panel.faults == ["signal S1 defective", "point 13 defective", "point 13 will-not-set"]


def test_a_track_that_shows_occupied_and_is_occupied(panel):
    walk = panel.fail_home(line_clear="shows-occupied", line_seen_clear="no")
    assert (walk.outcome, walk.forms, panel.items("failure")) == ("not-now", [], [])


@pytest.mark.parametrize(("method", "papers"), [("calling-on", []), ("written", [FORM])])
def test_a_track_that_shows_occupied_and_is_empty(panel, method, papers):
    walk = panel.fail_home(line_clear="shows-occupied", method=method, signal_cleared="yes")
    assert panel.items("failure") == ["track of line 1"]
    assert walk.subjects("line_seen_clear") == ["1A", "1A"]
    assert walk.authorities == papers
    assert panel.items("blocked") == ["1: 12723"]


def test_clamps_do_not_cure_an_occupied_track(panel):
    walk = panel.fail_home(given={"panel_proof/track-clear": "no"}, line_seen_clear="no")
    assert panel.items("clamp") == ENDS_OF_1A
    assert (walk.outcome, walk.authorities) == ("not-now", [])


def test_lever_frame_stone_removed_and_the_signal_clears(lever_frame):
    walk = lever_frame.fail_home("3", "3A", obstruction="removed", signal_cleared="yes")
    assert in_order(walk, "levers_back", "obstruction", "signal_cleared")
    assert (walk.forms, lever_frame.items("failure")) == ([], [])
    assert len(lever_frame.diary) == 1


def test_lever_frame_still_fails(lever_frame):
    walk = lever_frame.fail_home("3", "3A")
    assert "Leave the levers pulled" in walk.text_of("site_visit")
    assert in_order(
        walk,
        *("levers_back", "signal_cleared", "site_visit", "end_position"),
        *("lever_back", "hand_signal", "authority_issued", "handed_over", "train_complete"),
    )
    assert "panel_proof" not in walk.facts


def test_lever_frame_point_not_set_is_a_point_failure(lever_frame):
    walk = lever_frame.fail_home("3", "3A", {"end_position/7": ["R"]}, until="point_worked")
    assert lever_frame.items("failure") == ["signal 3", "point 7"]
    assert any("GR 3.77(2)" in step.rules for step in walk.asked)
    assert walk.authorities == []
    assert "7 N, 8 N" in walk.go().paper(FORM)


def test_a_point_that_stays_wrong_never_gets_an_authority(lever_frame):
    walk = lever_frame.fail_home("3", "3A", {"end_position/7": "R"})
    assert (walk.outcome, walk.authorities) == ("no-authority", [])


@pytest.mark.parametrize(
    "reason", ["gate_closed", "line_clear", "controls_right", "points_set", "only_train"]
)
def test_a_proper_reason_for_the_red_is_no_failure(panel, reason):
    walk = panel.fail_home(**{reason: "no"})
    assert walk.outcome == "not-now"
    assert "signal_cleared" not in walk.facts
    assert (walk.papers, panel.desk.state.items) == ([], {})


def test_the_outer_stands_on_the_form_with_its_home(lever_frame):
    walk = lever_frame.fail_home("3", "3A")
    assert [row[:2] for row in walk.rows(FORM)] == [("2", "Up Outer"), ("3", "Up Home")]
    assert {"2", "3"} <= set(lever_frame.items("posted"))
    assert "Warner 1" in walk.text_of("warner_at_on")


def test_the_rear_is_advised_where_there_is_no_calling_on(panel):
    walk = panel.fail_home("S2", "2A", first_train_warned="12810")
    assert "Purbagram and Nadipar Junction" in walk.text_of("rear_told")
    assert panel.item("rear-advised")["train"] == "12810"
    assert "rear_told" not in panel.fail_home("S1", "1A", train="12724").facts


def test_calling_on_under_bhuli(panel):
    walk = panel.fail_home(given={"signal_cleared/calling-on": "yes"}, method="calling-on")
    last = walk.facts[: walk.facts.index("counter_reading")][-3:]
    assert walk.facts.count("train_stopped") == 1
    assert last == ["line_clear", "only_train", "signal_cleared"]
    assert (walk.outcome, walk.authorities, panel.items("clamp")) == ("calling-on", [], [])
    assert panel.desk.state.readings == {"COGGN": "00417"}


def test_calling_on_under_south_central_is_clamped(open_station):
    station = open_station("panel", SOUTH_CENTRAL)
    walk = station.fail_home(given={"signal_cleared/calling-on": "yes"}, method="calling-on")
    assert (walk.authorities, station.items("clamp")) == ([], ENDS_OF_1A)


def test_calling_on_always_clamps_a_cranked_point(panel):
    cleared = {"signal_cleared/for-train": "no"}
    walk = panel.fail_point(given=cleared, method="calling-on", site_visit="failed")
    assert (walk.outcome, panel.items("clamp")) == ("calling-on", ["13A", "13B"])


def test_a_calling_on_that_will_not_clear_leads_to_written_authority(panel):
    walk = panel.fail_home(method=["calling-on", "written"])
    assert "calling-on" not in [step for step in walk.asked if step.asks == "method"][1].choices
    assert walk.authorities == [FORM]


def test_pre_warned(panel):
    walk = panel.fail_home("S2", "2A", method="pre-warned", panel_proof="no")
    assert in_order(
        walk, "rear_told", "end_position", "hand_signal", "clear_beyond", "line_clear_given"
    )
    assert (walk.outcome, walk.authorities) == ("pre-warned", [])


def test_no_line_clear_for_a_pre_warned_train_without_the_adequate_distance(panel):
    walk = panel.fail_home("S2", "2A", method="pre-warned", panel_proof="no", clear_beyond="no")
    assert walk.outcome == "not-now"
    assert "line_clear_given" not in walk.facts


def test_signal_post_telephone(vdu):
    walk = vdu.fail_home("S-02", "02A", method="telephone")
    assert in_order(
        walk, "train_stopped", "end_position", "pn_received", "hand_signal", "telephoned"
    )
    assert (walk.outcome, walk.authorities) == ("telephone", [])


def test_no_form_while_one_trailing_end_is_unconfirmed(panel):
    walk = panel.fail_home(panel_proof="no", until="end_position/13B")
    panel.desk.cannot(walk.step, "No lamp to see it by")
    assert [paper.form for paper in panel.events(events.PaperIssued) if paper.authority] == []
    assert panel.items("movement") == []


def test_an_end_seen_the_wrong_way_is_recorded_refused_and_asked_again(panel):
    walk = panel.fail_home(given={"end_position/13B": ["N"]}, panel_proof="no")
    assert "13B is recorded as you saw it: Normal" in walk.objections[0]
    seen = [
        (event.answer.subject, event.answer.value)
        for event in panel.events(events.StepAnswered)
        if event.answer.asks == "end_position"
    ]
    assert seen[2:6] == [("13A", "R"), ("13B", "N"), ("13A", "R"), ("13B", "R")]
    assert in_order(walk, "clamps_released", "point_responded", "authority_issued")


def test_a_route_that_the_station_file_lacks_is_refused(panel):
    walk = panel.fail_home("S2", until="route")
    with pytest.raises(Refused, match="Give one of: 2A, 2B"):
        walk.give("1A")


def test_the_train_received_on_clamps_may_leave(panel):
    panel.fail_home(panel_proof="no")
    walk = panel.walk("pass-train", route="3", signal_cleared="yes")
    assert walk.subjects("clamps_released") == walk.subjects("point_worked") == ["14"]
    assert walk.outcome == "on-signals"
    assert panel.items("clamp") == ENDS_OF_1A[:4]
    assert panel.items("blocked") == panel.items("cap") == []


def test_the_next_train_is_confirmed_afresh_with_nothing_typed_again(panel):
    panel.fail_home(panel_proof="no")
    panel.clear_lines()
    walk = panel.walk("pass-train", train="12724", route="1A", panel_proof="no")
    assert walk.subjects("end_position") == ENDS_OF_1A
    typed = [step.asks for step in walk.asked if step.kind == "entry"]
    assert typed == ["train", "pn_given", "pn_received"]
    assert walk.sheet(FORM).serial == "0002"


def test_restoring_normal_working(panel):
    panel.fail_home("S2", "2A", panel_proof="no")
    panel.clear_lines()
    walk = panel.walk("restore-normal-working")
    assert in_order(
        walk,
        *("reconnection_notice", "clamps_released", "gear_tested", "notice_signed"),
        *("rectification_sent", "last_train_warned", "person_withdrawn", "failure_closed"),
    )
    assert panel.desk.state.items == {}
