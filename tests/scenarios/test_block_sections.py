"""Line Clear holds a section, and a section with nothing on record is asked about."""

import pytest

from tests.driving import refusal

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
