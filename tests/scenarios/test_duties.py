"""A duty belongs to its restriction, and nothing physical ends unless the SM was told to do it."""

import pytest

from tests.driving import refusal


def test_the_light_of_a_stuck_signal_is_owed_before_the_next_train(panel):
    first = panel.walk("signal-stuck-off", signal="S1", signal_restored="no", until="light_out")
    panel.desk.drop(first.run, "Called away")
    assert "the light put out" in str(panel.item("failure"))
    run = panel.walk("pass-train", route="1B", until="authority_issued")
    assert {"light_out", "stop_shown"} <= set(run.facts)
    assert "Still owed" not in str(panel.item("failure"))


def test_a_train_that_is_to_be_told_of_a_stuck_starter_stops_first(panel):
    panel.walk("signal-stuck-off", signal="S5", signal_restored="no", train_waiting="no")
    running = {"starter_warning": "told", "train_stopped": ["no"]}
    run = panel.walk("pass-train", running, route="1B", until="signal_cleared")
    assert [step.kind for step in run.asked if step.asks == "train_stopped"] == [
        "choice",
        "confirm",
    ]
    assert "clear_beyond" not in run.facts


def test_the_cap_stays_on_while_st_hold_the_handle(panel):
    panel.walk("crank-handle-to-st", point="13")
    assert "SR 3.38.7.4" in refusal(lambda: panel.walk("remove-caps")).reason
    assert panel.items("cap") == ["point 13"]


@pytest.mark.parametrize("handle_back_early", ["yes", "no"])
def test_the_sm_is_told_of_the_collar_and_the_machines_padlock(panel, handle_back_early):
    failure = panel.fail_point(handle_restored=handle_back_early, point_to_protect="keep")
    panel.clear_lines()
    assert "point 13" in panel.items("cap")
    restoring = panel.end(panel.item("failure"))
    assert "point 13" in restoring.subjects("caps_removed")
    put_back = failure if handle_back_early == "yes" else restoring
    assert "padlock the" in put_back.text_of("handle_restored").lower()
    assert (panel.items("handle"), "point 13" in panel.items("cap")) == ([], False)


@pytest.fixture
def reconnected(panel):
    panel.walk("disconnection", gear="point 11")
    panel.end(panel.item("disconnection"))
    return panel


def test_the_first_train_after_a_reconnection_gets_no_green(reconnected):
    arrival = reconnected.walk("take-off-signal", signal="S1", route="1B")
    departure = reconnected.walk("take-off-signal", signal="S5", route="5")
    assert "no_green" in arrival.facts
    assert "on_berthing_track" in departure.facts


def test_that_is_asked_once_each_way(reconnected):
    reconnected.walk("take-off-signal", signal="S1", route="1B", train_complete="through")
    up = reconnected.walk("take-off-signal", signal="S1", route="1B", train="12725")
    down = reconnected.walk("take-off-signal", signal="S2", route="2A", train="12724")
    assert ("no_green" in up.facts, "no_green" in down.facts) == (False, True)


def test_the_working_rules_may_except_the_first_train(open_station):
    station = open_station("panel", {"code: AMPR": "code: AMPR\nfirst_train_exception: SWR 6.4"})
    station.walk("disconnection", gear="point 11")
    station.end(station.item("disconnection"))
    assert "first_train" not in station.walk("take-off-signal", signal="S1", route="1B").facts


def test_a_defect_reported_in_another_stations_signal_is_passed_on(panel):
    run = panel.walk("signal-defect-elsewhere")
    assert "GR 3.68(2)" in {rule for step in run.asked for rule in step.rules}
    assert len(panel.diary) == 1


@pytest.mark.parametrize("rule", ["GR 3.68(2)", "GR 3.71(2)", "SR 3.68.3", "SR 3.69.2"])
def test_a_rule_has_its_note_and_a_step_that_cites_it(panel, rule):
    library = panel.desk.edition.library
    citing = [name for name, text in library.texts.items() if rule in text]
    assert any(name.startswith(("flows/", "parts/")) for name in citing)
    assert rule in library.texts["rule-notes.yaml"]


def test_a_defective_signal_is_manned_whichever_way_a_train_passes_it(panel):
    panel.walk("late-entry", work="signal", signal="S1", until="person_posted")
    assert panel.walk("obstructed-line", route="1A").subjects("person_posted") == ["S1"]


@pytest.mark.parametrize(
    ("name", "signal", "section", "duties"),
    [
        ("panel", "D1", "Paschimganj", {"stop_warning", "rear_told"}),
        ("lever-frame", "20", "Motihal", {"stop_warning", "rear_told"}),
        ("vdu", "G-90", "Turpupalli", {"far_end_told"}),
    ],
)
def test_line_clear_waits_for_what_a_stuck_signal_on_the_way_obliges(
    open_station, name, signal, section, duties
):
    station = open_station(name)
    station.walk("late-entry", work="signal", signal=signal, signal_trouble="stuck-off")
    run = station.walk(
        "line-clear", line_clear_act="given", section=section, until="line_clear_given"
    )
    assert {"light_out", "person_posted", "stop_shown", *duties} <= set(run.facts)
    assert run.go().outcome == "recorded"


@pytest.mark.parametrize("gate", ["LC 88", "LC 90"])
def test_line_clear_waits_until_the_other_end_is_told_of_a_gate(vdu, gate):
    vdu.walk("gate-failure", gate=gate, trouble="phone", until="reported")
    run = vdu.walk("line-clear", line_clear_act="given", section="Turpupalli")
    assert run.facts.index("far_end_told") < run.facts.index("line_clear_given")


@pytest.mark.parametrize(("signal", "trouble"), [("3", "defective"), ("1", "stuck-off")])
def test_no_plain_line_clear_past_a_failure_of_which_the_rear_is_not_yet_told(
    lever_frame, signal, trouble
):
    lever_frame.walk("late-entry", work="signal", signal=signal, signal_trouble=trouble)
    given = {"line_clear_act": "given", "section": "Dhanpura"}
    assert "GR 3.69(3)(a)" in refusal(lambda: lever_frame.walk("line-clear", given)).reason
    run = lever_frame.walk("pass-train", route="3A", method="pre-warned", train_stopped="no")
    assert run.facts.index("rear_told") < run.facts.index("line_clear_given")


def test_a_train_for_a_line_with_no_starter_is_warned_of_the_stuck_signal_beyond(lever_frame):
    lever_frame.walk("late-entry", work="signal", signal="6", signal_trouble="stuck-off")
    run = lever_frame.walk("pass-train", route="3C")
    assert (run.subjects("starter_warning"), run.subjects("stop_shown")) == (["6"], ["6"])


def test_a_gate_failure_that_was_left_unfinished_still_owes_the_road_and_the_section(vdu):
    vdu.walk("gate-failure", gate="LC 90", trouble="barrier", until="red_flag")
    run = vdu.walk("line-clear", line_clear_act="given", section="Turpupalli", train_near_gate="no")
    assert run.facts.index("road_secured") < run.facts.index("train_near_gate")
    assert run.outcome == "recorded"


@pytest.mark.parametrize(
    ("signal", "procedure", "news"),
    [
        ("S1", "late-entry", {"work": "signal", "signal": "S1", "until": "person_posted"}),
        ("D1", "late-entry", {"work": "signal", "signal": "D1"}),
        ("S1", "disconnection", {"gear": "signal S1"}),
        ("D1", "disconnection", {"gear": "signal D1"}),
    ],
)
def test_line_clear_waits_for_a_person_at_a_signal_that_may_be_dark(panel, signal, procedure, news):
    panel.walk(procedure, **news)
    given = {"line_clear_act": "given", "section": "Paschimganj"}
    panel.walk("line-clear", given, until="line_clear_given")
    assert panel.items("posted") == [signal]


BLANK = {"power": "no", "indications_back": "no", "train_waiting": "no"}


@pytest.mark.parametrize("section", ["Paschimganj", "Purbagram"])
def test_with_the_panel_blank_line_clear_waits_for_a_secured_route(panel, section):
    panel.walk("panel-blank", BLANK)
    refused = refusal(lambda: panel.walk("line-clear", line_clear_act="given", section=section))
    assert "GR 3.69(3)(a)" in str(refused)
    route = "1B" if section == "Paschimganj" else "2A"
    run = panel.walk("pass-train", route=route, method="pre-warned", until="train_complete")
    assert run.facts.index("end_position") < run.facts.index("line_clear_given")


def test_or_only_for_a_person_where_the_home_has_a_telephone(open_station):
    station = open_station("panel", {"calling_on: C1": "telephone: yes"})
    station.walk("panel-blank", BLANK)
    run = station.walk("line-clear", line_clear_act="given", section="Paschimganj")
    assert (run.subjects("person_posted"), run.outcome) == (["S1"], "recorded")


@pytest.mark.parametrize(
    ("procedure", "route"), [("pass-train", "1A"), ("obstructed-line", "1A"), ("pass-train", "4")]
)
def test_every_train_over_a_failed_gate_has_its_caution_order_and_number(panel, procedure, route):
    panel.walk("gate-failure", road_held="chains")
    panel.walk("gate-failure", trouble="phone")
    run = panel.walk(procedure, route=route)
    assert run.subjects("caution_order") == ["LC 47"]
    assert "gate LC 47" in run.subjects("pn_received")


@pytest.mark.parametrize("signal", ["S5", "S9"])
def test_a_stuck_starter_is_guarded_before_a_train_leaves_from_beside_it(panel, signal):
    panel.walk("late-entry", work="signal", signal="S3", signal_trouble="stuck-off")
    run = panel.walk("take-off-signal", signal=signal, until="signal_cleared")
    assert (run.subjects("light_out"), run.subjects("stop_shown")) == (["S3"], ["S3"])


def test_and_stops_one_that_is_leaving(panel):
    panel.walk("take-off-signal", signal="S5", until="train_complete")
    panel.walk("late-entry", work="signal", signal="S3", signal_trouble="stuck-off")
    assert "S3" in panel.item("movement")["stop"]


def test_no_train_is_received_up_to_a_defective_starter_with_nobody_at_it(panel):
    dark = {"signal": "S5", "symptom": "wrong-aspect"}
    panel.desk.drop(
        panel.walk("defective-departure-signal", dark, until="person_posted").run, "Busy"
    )
    run = panel.walk("take-off-signal", signal="S1", route="1B", until="signal_cleared")
    assert run.subjects("person_posted") == ["S5"]


def stick(station, signal):
    station.walk("signal-stuck-off", signal=signal, signal_restored="no", train_waiting="no")
    assert station.item("failure")["owes"] == ""


def lit_for_a_test(station):
    return station.walk("restore-normal-working", until="gear_tested")


def passed(station):
    return station.walk("pass-train", route="1A", until="line_protected")


def reported_afresh(station):
    return station.walk("signal-stuck-off", signal="S1", until="light_out")


@pytest.mark.parametrize(
    ("undo", "duty"),
    [(lit_for_a_test, "light_out"), (passed, "stop_shown"), (reported_afresh, "light_out")],
)
def test_a_duty_that_a_closed_run_undid_is_owed_before_the_next_train(panel, undo, duty):
    stick(panel, "S1")
    panel.desk.drop(undo(panel).run, "Called away")
    run = panel.walk("pass-train", route="1B", train="222", until="authority_issued")
    assert duty in run.facts


@pytest.mark.parametrize("undo", [lit_for_a_test, passed, reported_afresh])
def test_and_one_that_goes_on_does_it_again_itself(panel, undo):
    stick(panel, "S1")
    undo(panel).go(gear_tested="no", train_waiting="no")
    assert panel.item("failure")["owes"] == ""


def test_a_distant_is_not_lit_for_a_test_in_the_face_of_a_train(panel):
    stick(panel, "D1")
    panel.walk("line-clear", section="Paschimganj")
    assert refusal(lambda: lit_for_a_test(panel)).item == panel.item("in-section")
