"""The rest of what fails within station limits."""

import pytest

from assistant.desk.history import History
from assistant.engine import events
from assistant.engine.refusal import Refused
from tests.scenarios.test_home_signal import FORM, in_order

GUIDE = "GUIDE FOR FILLING THE PRINTED LEAF"


def fail_departure(station, signal, given=None, **answers):
    answers = {"signal": signal, "signal_cleared": "no"} | answers
    return station.walk("defective-departure-signal", given, **answers)


def signals_on(walk, form=FORM):
    return [row[0 if form == FORM else 1] for row in walk.rows(form)]


def test_starter(panel):
    walk = fail_departure(panel, "S3")
    assert signals_on(walk) == ["S3"]
    assert "14A R, 14B R, 12A N, 12B N" in walk.paper(FORM)
    assert in_order(walk, "hand_signal", "train_stopped", "authority_issued", "last_stop_off")


def test_starter_on_its_calling_on(vdu):
    walk = fail_departure(vdu, "S-05", {"signal_cleared/calling-on": "yes"}, method="calling-on")
    assert (walk.outcome, walk.authorities) == ("calling-on", [])
    assert walk.subjects("end_position") == ["104A", "104B", "102"]


@pytest.mark.parametrize(
    ("signal", "route", "form"), [("S9", "5", "T/C 1425"), ("S8", "4", "T/D 1425")]
)
def test_last_stop_signal_alone(panel, signal, route, form):
    walk = fail_departure(
        panel, signal, {"signal_cleared/for-train": "yes"}, route=route, pn_received="63"
    )
    assert walk.authorities == [form]
    assert signals_on(walk, form) == [signal]
    assert GUIDE in walk.paper(form)
    assert "63 (SIX THREE)" in walk.paper(form)
    assert not {"hand_signal", "end_position", "paper_in_hand"} & set(walk.facts)
    assert panel.events(events.PaperInHand)[0].leaf == "104233"
    assert not walk.papers[-1].to_printer


def test_last_stop_signal_with_the_starter(panel):
    fail_departure(panel, "S9", symptom="wrong-aspect", train_waiting="no")
    walk = fail_departure(panel, "S5")
    assert walk.authorities == ["T/C 1425"]
    assert signals_on(walk, "T/C 1425") == ["S5", "S9"]
    assert in_order(walk, "end_position", "line_clear_obtained", "hand_signal", "authority_issued")


def test_no_ticket_without_line_clear(panel):
    fail_departure(panel, "S9", symptom="wrong-aspect", train_waiting="no")
    walk = panel.walk("pass-train", route="5", line_clear_obtained="no")
    assert (walk.outcome, walk.papers, panel.items("movement")) == ("not-now", [], [])


def test_a_starter_that_is_the_last_stop_signal(vdu):
    assert fail_departure(vdu, "S-06").authorities == ["T/D 1425"]


def test_outer_alone(lever_frame):
    walk = lever_frame.walk(
        "defective-approach-signal", {"signal_cleared/alone": "no"}, signal="19", route="18A"
    )
    assert signals_on(walk) == ["19"]
    assert "end_position" not in walk.facts
    assert lever_frame.items("rear-advised") == lever_frame.items("posted") == ["19"]


def test_an_outer_is_not_defective_while_its_home_is_at_on(lever_frame):
    walk = lever_frame.walk("defective-approach-signal", signal="19", home_off="no")
    assert (walk.outcome, lever_frame.items("failure")) == ("not-now", [])


def test_routing_signal(vdu):
    walk = vdu.walk("defective-approach-signal", signal="S-04", signal_cleared="no")
    assert signals_on(walk) == ["S-04"]
    assert "line No. **Road 1** (in words, **ROAD ONE**)" in walk.paper(FORM)


def test_distant_that_will_not_stay_at_on(panel):
    walk = panel.walk("defective-warner-or-distant", symptom="stuck-off", signal_restored="no")
    assert in_order(walk, "light_out", "stop_shown", "rear_told", "stop_warning")
    assert [paper.form for paper in walk.papers] == ["Failure memo"]
    assert "stop at Up Distant D1" in panel.walk("pass-train", route="1B").text_of("warning_passed")


def test_a_warner_stuck_below_a_stop_signal_condemns_it(lever_frame):
    lever_frame.walk("signal-stuck-off", signal="1", signal_restored="no")
    assert lever_frame.walk("take-off-signal", signal="2").outcome == "not-now"
    assert signals_on(lever_frame.walk("pass-train", route="3A")) == ["2"]


def test_shunt_signal(panel):
    walk = panel.walk("defective-shunt-signal", signal_cleared="no")
    assert walk.rows(FORM)[0][:3] == ("SH21", "Down shunt signal", "13A\xa0R, 13B\xa0R")
    assert sum(block.kind == "clause" and block.struck for block in walk.sheet(FORM).blocks) == 3
    assert panel.items("blocked") == panel.items("movement") == []


def test_no_shunt_over_a_route_in_use(panel):
    panel.fail_home(route="1B", until="train_complete")
    with pytest.raises(Refused, match="It needs point 13"):
        panel.walk("defective-shunt-signal", train="WDS6")


def test_home_stuck_at_off(panel):
    walk = panel.walk("signal-stuck-off", signal="S1", signal_restored="no", method="pre-warned")
    assert in_order(
        walk,
        *("light_out", "line_clear_withheld", "stop_shown", "rear_told", "end_position"),
        *("line_clear_given", "train_complete", "stop_shown_again"),
    )
    assert "paper line clear ticket" in walk.text_of("line_clear_given")
    assert "panel_proof" not in walk.facts
    assert "calling-on" not in next(s for s in walk.asked if s.asks == "method").choices


def test_starter_stuck_at_off(panel):
    walk = panel.walk("signal-stuck-off", signal="S3", signal_restored="no")
    assert in_order(walk, "authority_issued", "stop_shown_again")
    reception = panel.walk("take-off-signal", signal="S1", route="1A", train="12724")
    assert "Use another line" in reception.text_of("starter_warning")


def test_as_the_station_in_rear(panel):
    panel.walk("neighbour-signal-defective", section="Purbagram", signals_ahead="S7 Up Home")
    walk = panel.walk("warn-train", train="01234", line_ahead="3")
    text = walk.paper("T/369(1)")
    assert all(words in text for words in ("01234 Up", "S7 Up Home", "line No. **3**", "15 km/h"))
    assert panel.walk("take-off-signal", signal="S5", train="22222").authorities == ["T/369(1)"]
    ending = panel.end(panel.item("neighbour-defect"))
    assert "The last recorded here is 22222" in ending.text_of("last_train_warned")
    assert panel.walk("warn-train").outcome == "nothing-to-do"


def test_as_the_station_in_rear_of_a_stuck_signal(panel):
    panel.walk("neighbour-signal-defective", section="Purbagram", state_ahead="stuck-off")
    panel.walk("neighbour-signal-defective", section="Purbagram", signals_ahead="S4 Routing")
    assert panel.walk("take-off-signal", signal="S9").outcome == "not-now"
    walk = panel.walk("warn-train", route="5")
    assert walk.authorities == ["T/369(1)", "T/369(1)", "T/C 1425"]


def test_a_reception_signal_passed_at_on(panel):
    walk = panel.walk("passed-at-on", passed_at_on="S1", route="1A")
    assert len(walk.subjects("end_position")) == 6
    assert "first facing points" in walk.text_of("hand_signal")
    assert "Countersigned by the Guard" in walk.paper("Restart memo")
    assert in_order(walk, "pn_received", "restart_memo", "authority_issued")
    assert signals_on(walk) == ["S1"]


def test_a_signal_that_went_back_in_the_trains_face(panel):
    first = panel.walk("take-off-signal", signal="S1", until="train_complete")
    assert panel.walk("passed-at-on", passed_at_on="S1").authorities == [FORM]
    assert first.run not in panel.desk.state.runs


def test_the_last_stop_signal_passed_at_on(panel):
    walk = panel.walk("passed-at-on", passed_at_on="S9")
    assert signals_on(walk, "T/C 1425") == ["S9"]
    assert walk.authorities == ["T/C 1425"]


def test_no_restart_over_trailed_points(panel):
    walk = panel.walk("passed-at-on", passed_at_on="S3", points_sound="yes", point="14")
    assert (walk.outcome, walk.authorities) == ("no-authority", [])


def test_rod_worked_points(lever_frame):
    walk = lever_frame.walk("defective-points", point="7", route="3A")
    assert "signal_cleared" not in walk.facts
    assert signals_on(walk) == ["2", "3"]


def test_an_odd_indication_is_no_proof_even_after_cranking(panel):
    assert len(panel.walk("odd-indication", point="13", route="1A").subjects("end_position")) == 6
    walk = panel.fail_point(route="1B", train="12724")
    assert "point_cranked" in walk.facts
    assert not {"signal_cleared", "panel_proof"} & set(walk.facts)


def test_a_failed_point_track_needs_a_look_and_a_counter_reading(panel):
    walk = panel.walk(
        "track-circuit-failure", gear="track of point 13", route="1A", point_in_place="no"
    )
    assert in_order(walk, "track_seen_clear", "point_worked", "counter_reading", "line_seen_clear")
    assert panel.desk.state.readings == {"EWN": "00417"}


def test_no_emergency_operation_under_a_vehicle(panel):
    panel.walk("track-circuit-failure", gear="track of point 13", train_waiting="no")
    walk = panel.walk("emergency-point-operation", track_seen_clear="no")
    assert "point_worked" not in walk.facts


def test_axle_counter_reset(vdu):
    walk = vdu.walk("track-circuit-failure", axle_counter="yes")
    assert in_order(walk, "track_found", "reset_with", "counter_reading", "failure_closed")
    assert vdu.desk.state.readings == {"Axle counter reset": "00417"}
    assert [failure.status for failure in History(vdu.desk).failures()] == ["restored"]


def test_sub_route_release(vdu):
    walk = vdu.walk("route-release", route_released=["no"], counter_reading=["11", "22"])
    assert in_order(walk, "track_seen_clear", "release_memo", "release_sealed")
    assert "Please unlock" in walk.paper("Release memo")
    assert vdu.desk.state.readings == {"Route release": "11", "Sub-route release": "22"}


def test_no_route_release_under_a_live_movement(vdu):
    vdu.walk("take-off-signal", signal="S-01", route="01A", until="train_complete")
    with pytest.raises(Refused, match="12723"):
        vdu.walk("route-release", route="01A")


def test_power_comes_back_on_the_generator(panel):
    walk = panel.walk("panel-blank", power="no")
    assert (walk.outcome, panel.items("failure")) == ("recorded", [])


def test_blank_panel(panel):
    walk = panel.walk("panel-blank", route="1A")
    assert walk.subjects("point_cranked") == ["11", "13", "14"]
    assert walk.subjects("handle_taken") == ["CH1", "CH2"]
    assert list(next(s for s in walk.asked if s.asks == "method").choices) == [
        "written",
        "pre-warned",
    ]
    assert panel.walk("pass-train", route="3").authorities == ["T/C 1425"]
    panel.clear_lines()
    panel.walk("restore-normal-working")
    assert panel.desk.state.items == {}


def test_a_gate_on_chains(panel):
    panel.walk("gate-failure", road_held="chains")
    walk = panel.walk("pass-train", route="4")
    assert "chains" in walk.text_of("caution_order")
    assert walk.rows(FORM)[0][3] == "LC 47"


def test_a_gate_on_sliding_booms_leaves_the_signals_working(panel):
    panel.walk("gate-failure", road_held="booms")
    walk = panel.walk("pass-train", route="1A")
    assert (walk.outcome, walk.subjects("pn_received")) == ("on-signals", ["gate LC 47"])


def test_a_gate_with_a_dead_telephone(panel):
    panel.walk("gate-failure", trouble="phone")
    assert panel.walk("pass-train", route="1A").outcome == "on-signals"
    walk = panel.walk("pass-train", train="12724", route="1B", gate_advised="no")
    assert "stop short" in walk.text_of("caution_order")
    assert walk.authorities == [FORM]
    assert "pn_given" not in walk.facts


def test_an_obstructed_gate_in_the_section(vdu):
    vdu.walk("gate-failure", gate="LC 90", trouble="obstruction")
    for signal in ("S-05", "S-07"):
        with pytest.raises(Refused, match="line at gate LC 90"):
            vdu.walk("take-off-signal", signal=signal)
    vdu.walk("restore-normal-working")
    assert vdu.walk("take-off-signal", signal="S-05").outcome == "taken-off"


def test_a_failed_gate_signal_means_caution_orders(vdu):
    vdu.walk("gate-failure", gate="LC 90", trouble="signal")
    assert vdu.walk("take-off-signal", signal="S-05").subjects("caution_order") == ["LC 90"]


def test_obstructed_line(panel):
    panel.walk("block-line", line="1", cause="stabled")
    walk = panel.walk("obstructed-line", route="1A")
    assert walk.subjects("end_position") == ["11A", "13A"]
    assert walk.subjects("stop_short") == ["facing-points", "obstruction"]
    assert all(words in walk.paper("T/509") for words in (GUIDE, "No specimen", "45 m", "Ram Lal"))
    assert len(panel.items("blocked")) == 2


def test_a_power_block_is_no_obstruction_to_be_piloted_onto(panel):
    panel.walk("block-line", line="1", cause="power-block")
    with pytest.raises(Refused, match="power block"):
        panel.walk("obstructed-line", route="1A")


def test_non_signalled_line(lever_frame):
    assert lever_frame.walk("non-signalled-line", route="3C", emergency="no").papers == []
    reception = lever_frame.walk("non-signalled-line", route="3C")
    assert "line No. **THREE** (in figures, **3**)" in reception.paper("T/510")
    assert "**2 and 3** (TWO, THREE)" in reception.paper("T/510")
    start = lever_frame.walk("pass-train", route="6C", token_number="T 18")
    assert "Token or ticket No: T 18" in start.paper("T/511")
    assert in_order(start, "points_set", "line_clear_obtained", "pilot", "last_stop_off")


def test_common_starter(lever_frame):
    walk = lever_frame.walk("common-starter", route="17B")
    assert GUIDE in walk.paper("T/512")
    assert in_order(walk, "others_told", "signal_cleared", "permission_issued", "handed_over")


def test_crank_handle_to_st_and_back(panel):
    panel.walk("crank-handle-to-st", point="13", joint_work="yes")
    assert panel.items("cap") == panel.items("disconnection") == ["point 13"]
    train = panel.walk("pass-train", route="1A")
    assert in_order(
        train, "st_permission", "end_position", "pilot", "authority_issued", "clamps_off_for_st"
    )
    assert "set **Reverse**" in train.paper("Position memo")
    panel.clear_lines()
    back = panel.end(panel.item("handle"))
    assert in_order(
        back, "track_certificate", "reconnection_notice", "handle_restored", "gear_tested"
    )
    assert panel.desk.state.items == {}


def test_three_failures_make_one_checklist_and_one_form(panel):
    panel.fail_home(symptom="wrong-aspect", train_waiting="no")
    panel.fail_point(train_waiting="no")
    panel.walk("gate-failure", road_held="chains")
    walk = panel.walk("pass-train", route="1A", panel_proof="no")
    asked = [(step.asks, step.subject) for step in walk.asked]
    assert len(asked) == len(set(asked))
    assert walk.authorities == [FORM]
    assert "S1 | Up Home | 11A N, 11B N, 13A R, 13B R, 14A N, 14B N | LC 47" in walk.paper(FORM)
