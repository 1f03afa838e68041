"""Line Clear holds a section, and a section with nothing on record is asked about."""

import pytest

from tests.driving import refusal
from tests.scenarios.test_home_signal import FORM

JUNCTION = """
name: Testpur
code: TST
railway: Test Railway
rule_set: south-central
operation: panel
signalling: multiple-aspect
sections:
  - {neighbour: West, track: single}
  - {neighbour: East, track: single}
  - {neighbour: Branch, track: single}
lines:
  - {name: 1, kind: main, track_circuited: yes}
crank_handles:
  - {name: CH1, interlocked: yes}
points:
  - {name: 13, ends: {13: up}, worked_by: motor, crank_handle: CH1}
signals:
  - {name: S1, kind: home, direction: up, section: West}
  - {name: S3, kind: starter, direction: up, section: East}
  - {name: S7, kind: last-stop, direction: up, section: East}
  - {name: S9, kind: last-stop, direction: up, section: Branch}
routes:
  - {name: 1A, signal: S1, line: 1, adequate_distance: 120}
  - {name: 3 to East, signal: S3, line: 1, points: {13: N}}
  - {name: ROUTE, signal: S3, line: 1, points: {13: R}}
"""
TO_MOTIHAL = {"signal": "6", "route": "4", "signal_cleared": "no", "train": "22222"}


def test_no_line_clear_for_a_pre_warned_train_while_another_is_in_the_section(panel):
    panel.walk("train-in-section", train="11111", section="Paschimganj", running="from")
    refused = refusal(lambda: panel.fail_home(train="22222", method="pre-warned"))
    assert (refused.item.kind, "11111" in refused.reason) == ("in-section", True)


@pytest.mark.parametrize("question", ["last_train_in", "last_train_out", "approach_clear"])
def test_line_clear_waits_for_each_condition(lever_frame, question):
    run = lever_frame.walk("line-clear", {question: "no"}, line_clear_act="given")
    assert question in run.facts
    assert "line_clear_given" not in run.facts
    assert lever_frame.items("in-section") == []


def test_a_pre_warned_train_is_asked_the_same_conditions(lever_frame):
    run = lever_frame.fail_home("3", "3A", method="pre-warned", until="line_clear_given")
    assert {"last_train_in", "last_train_out", "approach_clear"} <= set(run.facts)


def test_a_private_number_for_line_clear_holds_the_section(lever_frame):
    run = lever_frame.walk("private-number", train="11111", pn_way="given", section="Motihal")
    assert "for_line_clear" in run.facts
    refused = refusal(lambda: lever_frame.walk("defective-departure-signal", TO_MOTIHAL))
    assert "Line Clear is given to Motihal for train 11111" in refused.reason


@pytest.mark.parametrize("act", ["cancelled", "out"])
def test_the_section_is_free_once_line_clear_is_cancelled_or_the_train_is_out(lever_frame, act):
    lever_frame.walk("line-clear", line_clear_act="given", section="Motihal", train="11111")
    lever_frame.walk("line-clear", line_clear_act=act)
    assert lever_frame.walk("defective-departure-signal", TO_MOTIHAL).authorities == ["T/C 1425"]


def test_line_clear_obtained_bars_giving_it_on_a_single_line_alone(lever_frame, panel):
    for station, section in ((lever_frame, "Motihal"), (panel, "Purbagram")):
        station.walk("line-clear", line_clear_act="obtained", section=section, train="11111")
    given = {"line_clear_act": "given", "train": "22222"}
    assert (
        "11111" in refusal(lambda: lever_frame.walk("line-clear", given, section="Motihal")).reason
    )
    assert panel.walk("line-clear", given, section="Purbagram").outcome == "recorded"


def test_no_shunt_towards_a_train_that_is_coming(lever_frame):
    lever_frame.walk("train-in-section", train="11111", section="Motihal", running="from")
    shunt = {"signal": "4", "purpose": "shunting", "train": "Pilot"}
    assert "11111" in refusal(lambda: lever_frame.walk("take-off-signal", shunt)).reason


def test_a_shunt_asks_for_its_gate_and_holds_its_route(lever_frame):
    shunt = {"signal": "4", "purpose": "shunting", "train": "Pilot"}
    run = lever_frame.walk("take-off-signal", shunt, until="train_complete")
    assert run.subjects("gate_closed") == ["LC 12"]
    arriving = {"signal": "18", "route": "18A", "train": "11111"}
    assert "PILOT" in refusal(lambda: lever_frame.walk("take-off-signal", arriving)).reason.upper()


def test_a_stuck_home_says_when_line_clear_is_given(lever_frame):
    run = lever_frame.walk("signal-stuck-off", signal="18", signal_restored="no", route="18B")
    assert run.facts.index("keys_held") < run.facts.index("line_clear_given")
    assert run.authorities == [FORM]


def test_the_warning_paper_comes_before_the_last_stop_signal(panel):
    panel.walk("neighbour-signal-defective", section="Purbagram")
    run = panel.walk("take-off-signal", signal="S9", until="signal_cleared")
    assert [paper.form for paper in run.papers] == ["T/369(1)"]


@pytest.mark.parametrize(
    ("route", "asked"),
    [("3 to Branch", False), ("3B, section: Branch", False), ("3B", True)],
)
def test_one_starter_serves_two_neighbours(open_station, tmp_path, route, asked):
    file = tmp_path / "junction.yaml"
    file.write_text(JUNCTION.replace("ROUTE", route), "utf-8")
    station, name = open_station(file), route.partition(",")[0]
    failed = {"signal": "S9", "signal_cleared": "no", "route": name, "route_section": "Branch"}
    run = station.walk("defective-departure-signal", failed)
    assert ("route_section" in run.facts) == asked
    ticket = run.paper("T/C 1425")
    assert ("Branch" in ticket, "S9" in ticket) == (True, True)
    assert ("East" in ticket, "S7" in ticket) == (False, False)
    assert station.items("in-section") == ["up Branch: 12723"]


def test_a_train_that_runs_through_is_in_the_section_ahead(lever_frame):
    lever_frame.walk("line-clear", line_clear_act="given", section="Motihal", train="555")
    lever_frame.walk("take-off-signal", signal="3", route="3A", train_complete="through")
    assert "up Motihal: 12723" in lever_frame.items("in-section")
    assert any(o.startswith("STOP TRAIN 555 NOW") for o in lever_frame.desk.state.stop_orders)


@pytest.mark.parametrize(("cleared", "left"), [("yes", ["22222"]), ("no", ["11111", "22222"])])
def test_the_next_to_run_through_settles_where_the_last_one_is(panel, cleared, left):
    through = {"signal": "S1", "route": "1B", "train_complete": "through"}
    panel.walk("take-off-signal", through, train="11111")
    run = panel.walk("take-off-signal", through, train="22222", section_cleared=cleared)
    assert panel.items("in-section") == [f"up Purbagram: {train}" for train in left]
    assert ("two_trains_reported" in run.facts) == (cleared == "no")


def test_at_a_junction_the_sm_says_which_way_it_ran_through(open_station, tmp_path):
    file = tmp_path / "junction.yaml"
    file.write_text(JUNCTION.replace("ROUTE", "3 to Branch"), "utf-8")
    station = open_station(file)
    station.walk("take-off-signal", signal="S1", train_complete="through", onward="Branch")
    assert station.items("in-section") == ["up Branch: 12723"]


def test_line_clear_towards_a_stuck_home_holds_the_route_after_a_cancellation(panel):
    stuck = {"signal": "S1", "signal_restored": "no", "route": "1A", "method": "pre-warned"}
    panel.walk("signal-stuck-off", stuck, until="train_complete")
    panel.end(panel.item("movement"), movement_end="cancel")
    assert refusal(lambda: panel.walk("release-clamps", point="11")).item.kind == "in-section"
    panel.walk("line-clear", line_clear_act="cancelled")
    panel.walk("release-clamps", point="11")
    assert "11A" not in panel.items("clamp")


def test_no_line_clear_while_a_gate_on_every_way_in_is_obstructed(panel):
    panel.walk("gate-failure", trouble="obstruction")
    given = {"line_clear_act": "given"}
    refusal(lambda: panel.walk("line-clear", given, section="Paschimganj"))
    assert panel.walk("line-clear", given, section="Purbagram").outcome == "recorded"


def test_line_clear_can_be_given_for_a_non_signalled_line_while_the_rear_warns(lever_frame):
    lever_frame.fail_home("3", "3A", until="method")
    refusal(lambda: lever_frame.walk("line-clear", line_clear_act="given", section="Dhanpura"))
    run = lever_frame.walk("pass-train", route="3C", train="555", line_clear_state="withheld")
    assert ("line_clear_given" in run.facts, run.authorities) == (True, ["T/510"])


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


def test_the_home_signal_does_not_lift_an_order_to_stop_short_of_a_gate(vdu):
    vdu.walk("line-clear", line_clear_act="given", section="Turpupalli")
    vdu.walk("gate-failure", gate="LC 90", trouble="obstruction")
    vdu.walk("take-off-signal", signal="S-02", until="train_complete")
    assert "LC 90" in vdu.item("in-section")["stop"]


def test_a_secured_route_lifts_the_order_to_stop_at_a_stuck_home(panel):
    panel.walk("line-clear", line_clear_act="given", section="Paschimganj")
    run = panel.walk("signal-stuck-off", signal="S1", signal_restored="no", until="train_waiting")
    assert panel.item("in-section")["stop"]
    run.go(until="train_complete")
    assert panel.desk.state.stop_orders == []


@pytest.mark.parametrize("order", [("from", "to"), ("to", "from")])
def test_both_of_two_opposing_trains_are_to_be_stopped(lever_frame, order):
    for train, running in zip(("111", "777"), order, strict=True):
        lever_frame.walk("train-in-section", train=train, section="Dhanpura", running=running)
    assert len(lever_frame.desk.state.stop_orders) == 2


def test_a_train_whose_reception_is_cancelled_is_still_in_the_section(lever_frame):
    lever_frame.walk("take-off-signal", signal="3", route="3A", until="train_complete")
    lever_frame.end(lever_frame.item("movement"), movement_end="cancel")
    assert lever_frame.items("in-section") == ["up Dhanpura: 12723"]
    lever_frame.walk("take-off-signal", signal="3", route="3B")
    assert lever_frame.items("in-section") == []


def test_a_train_that_passes_the_last_stop_signal_has_left_its_line(panel):
    panel.walk("block-line", line="2", cause="train")
    panel.walk("take-off-signal", signal="S9")
    assert (panel.items("blocked"), len(panel.items("in-section"))) == ([], 1)


def test_a_cancelled_reception_assumes_no_train_that_was_never_seen(lever_frame):
    early = {"signal": "3", "route": "3A", "train_stopped": "no"}
    lever_frame.walk("take-off-signal", early, until="train_complete")
    lever_frame.end(lever_frame.item("movement"), movement_end="cancel")
    assert lever_frame.items("in-section") == []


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


@pytest.mark.parametrize(
    ("procedure", "given"),
    [
        ("take-off-signal", {"signal": "S-05"}),
        ("take-off-signal", {"signal": "S-05", "purpose": "shunting"}),
        ("line-clear", {"line_clear_act": "given", "section": "Turpupalli"}),
    ],
)
def test_a_train_at_a_gate_signal_is_in_its_section(vdu, procedure, given):
    vdu.walk("take-off-signal", signal="G-90", until="train_complete")
    assert "G-90" in refusal(lambda: vdu.walk(procedure, given, train="555")).reason
    assert vdu.walk("take-off-signal", signal="S-02").outcome == "taken-off"


def test_a_gate_signal_is_not_given_against_an_opposing_train(vdu):
    at_the_gate = vdu.walk("take-off-signal", signal="G-90", until="train_complete")
    vdu.walk("train-in-section", train="555", section="Turpupalli", running="to")
    assert at_the_gate.step.barred
    vdu.end(vdu.item("movement"), movement_end="cancel")
    assert "555" in refusal(lambda: vdu.walk("take-off-signal", signal="G-90")).reason


HOLDS = [
    ("line-clear", {"line_clear_act": "given"}),
    ("line-clear", {"line_clear_act": "obtained"}),
    ("train-in-section", {"running": "from"}),
    ("train-in-section", {"running": "to"}),
]
GATE_NEWS = [
    *(("gate-failure", {"trouble": each}) for each in ("barrier", "key-open", "key-closed")),
    ("gate-failure", {"trouble": "barrier", "road_held": "chains"}),
    ("gate-failure", {"trouble": "signal"}),
    ("signal-stuck-off", {"signal": "G-90", "signal_restored": "no"}),
    ("late-entry", {"work": "gear", "late_news": "gate"}),
]


@pytest.mark.parametrize("news", GATE_NEWS)
@pytest.mark.parametrize("hold", HOLDS)
def test_a_train_on_its_way_is_stopped_until_a_failed_gate_is_locked_for_it(vdu, hold, news):
    vdu.walk(*hold, section="Turpupalli")
    run = vdu.walk(*news, gate="LC 90", until="train_near_gate")
    assert list(run.step.choices) == ["yes"]
    run.go(until="pn_received/train near gate LC 90")
    assert vdu.item("in-section")["stop"]
    run.go()
    assert vdu.desk.state.stop_orders == []


def test_a_failed_gate_asks_about_trains_that_are_not_on_record(vdu):
    vdu.walk("line-clear", line_clear_act="given", section="Padamara Road")
    run = vdu.walk("gate-failure", gate="LC 90", road_held="chains", until="train_near_gate")
    assert (list(run.step.choices), vdu.desk.state.stop_orders) == (["yes", "no"], [])


@pytest.mark.parametrize(
    ("name", "signal", "section"), [("panel", "D1", "Paschimganj"), ("vdu", "D-02", "Turpupalli")]
)
@pytest.mark.parametrize(("running", "meets_it"), [("from", True), ("to", False)])
def test_a_train_on_its_way_is_stopped_until_stop_is_shown_at_a_stuck_distant(
    open_station, name, signal, section, running, meets_it
):
    station = open_station(name)
    station.walk("train-in-section", section=section, running=running)
    run = station.walk("signal-stuck-off", signal=signal, signal_restored="no", until="stop_shown")
    assert bool(station.desk.state.stop_orders) == meets_it
    run.go()
    assert station.desk.state.stop_orders == []


@pytest.mark.parametrize("gear", ["gate LC 90", "signal G-90"])
@pytest.mark.parametrize("hold", HOLDS)
def test_gear_in_a_section_is_not_disconnected_under_a_train(vdu, hold, gear):
    vdu.walk(*hold, section="Turpupalli")
    assert refusal(lambda: vdu.walk("disconnection", gear=gear)).item.kind == "in-section"
    late = {"work": "gear", "late_news": "disconnection", "gear": gear}
    run = vdu.walk("late-entry", late, until="train_near_gate")
    assert vdu.item("in-section")["stop"]
    run.go()
    assert vdu.desk.state.stop_orders == []


@pytest.mark.parametrize("question", ["last_train_in", "last_train_out", "approach_clear"])
def test_a_line_clear_is_stopped_if_its_condition_fails_until_it_is_given_afresh(
    lever_frame, question
):
    given = {"line_clear_act": "given", "section": "Dhanpura"}
    lever_frame.walk("line-clear", given)
    lever_frame.walk("line-clear", given | {question: "no"})
    lever_frame.walk("block-line", cause="stabled")
    assert lever_frame.item("in-section")["stop"]
    lever_frame.walk("line-clear", given)
    assert lever_frame.desk.state.stop_orders == []


@pytest.mark.parametrize("obtained", [False, True])
@pytest.mark.parametrize(
    "learnt",
    [
        ("train-in-section", {"running": "to"}),
        ("late-entry", {"work": "line", "late_news": "in-section", "running": "to"}),
        ("take-off-signal", {"signal": "S-01", "route": "01B", "train_complete": "through"}),
    ],
)
def test_a_train_learnt_of_after_a_gate_failed_is_stopped_too(vdu, learnt, obtained):
    vdu.walk("gate-failure", gate="LC 90", road_held="chains", train_near_gate="no")
    if obtained:
        vdu.walk("line-clear", line_clear_act="obtained", section="Turpupalli")
    where = {"section": "Turpupalli"} if "running" in learnt[1] else {}
    run = vdu.walk(*learnt, **where, until="train_near_gate")
    assert vdu.item("in-section")["stop"]
    run.go()
    assert vdu.desk.state.stop_orders == []


def test_but_not_one_that_left_with_its_caution_order(vdu):
    vdu.walk("gate-failure", gate="LC 90", road_held="chains", train_near_gate="no")
    run = vdu.walk("take-off-signal", signal="S-05")
    assert (run.subjects("caution_order"), vdu.desk.state.stop_orders) == (["LC 90"], [])


@pytest.mark.parametrize("trouble", ["obstruction", "key-open", "signal"])
def test_a_distant_stays_at_on_with_a_gate_signal(vdu, trouble):
    vdu.walk("gate-failure", gate="LC 90", trouble=trouble, road_held="chains")
    assert "G-90" in refusal(lambda: vdu.walk("take-off-signal", signal="D-02")).reason


@pytest.mark.parametrize("train", ["111", "222"])
def test_no_last_stop_signal_for_any_train_while_one_stands_beyond_a_starter(panel, train):
    panel.walk("passed-at-on", passed_at_on="S5", train="111", until="points_sound")
    refused = refusal(lambda: panel.walk("take-off-signal", signal="S9", train=train))
    assert "S5 was passed at ON" in refused.reason


def test_and_one_that_is_off_is_put_back(panel):
    panel.walk("take-off-signal", signal="S9", train="222", until="train_complete")
    panel.walk("passed-at-on", passed_at_on="S5", train="111", until="points_sound")
    assert panel.item("movement")["stop"]


def test_a_train_past_a_signal_at_on_is_given_no_other_signal(vdu):
    vdu.walk("passed-at-on", passed_at_on="S-03", until="points_sound")
    assert "SR 3.70.2" in refusal(lambda: vdu.walk("take-off-signal", signal="IB-09")).reason


def test_a_dead_telephone_has_a_train_on_its_way_held_short_of_the_gate(vdu):
    vdu.walk("train-in-section", section="Turpupalli")
    run = vdu.walk("gate-failure", gate="LC 90", trouble="phone", until="train_cautioned")
    assert vdu.item("in-section")["stop"]
    run.go()
    assert vdu.desk.state.stop_orders == []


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
