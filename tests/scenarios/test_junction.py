"""Overlaps, calling-on routes, controls, traps and gear out of use, at the practice junction."""

import re

import pytest

from assistant.engine import open_items
from assistant.engine.railway import conflicts, judge, out_of_use
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.record import Railway
from assistant.engine.railway.trains import Train
from assistant.engine.refusal import Unusable
from tests.driving import refusal

WRITTEN = {"other_route": "none", "method": "written"}
OWN = """\
title: Ours
says: Ours
steps:
  - {enter: Which train, asks: train, type: train, rules: SWR 1}
  - {choose: Which route, asks: route, among: routes, where: {route.name: ROUTE}, rules: SWR 1}
  - {when: {route.affected: yes}, end: Not here., outcome: not-now}
  - with: {way: WAY}
    steps:
      - {use: clamp-ends}
      - {use: points-set}
      - for_each: route.gates
        steps:
          - {use: gate-closed}
          - use: private-numbers
            with: {topic: "gate {gate}", party: the gateman, purpose: it, tell: Ask., rule: SWR 1}
      - {use: train-stopped}
      - {use: line-clear}
      - {use: other-trains}
      - {use: booked}
      - {confirm: Let it go., asks: let_go, authorises: WAY, rules: SWR 1}
  - {confirm: Gone., asks: train_complete, rules: SWR 1, records: [{closes: movement}]}
  - {end: Done., outcome: recorded}
"""


@pytest.fixture
def junction(open_station):
    return open_station("junction")


def with_own(station, way, route):
    file = station.home.root / "procedures" / "flows" / "ours.yaml"
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(OWN.replace("WAY", way).replace("ROUTE", route))
    station.restart()
    assert station.desk.warnings == []
    return station


def live(station, route, train="111", **answers):
    return station.walk("pass-train", route=route, train=train, until="train_complete", **answers)


def moving(station, route, way=Way.SIGNAL, train="1"):
    return Movement(Train(train, train), station.desk.edition.yard.layouts[route], way)


def test_the_overlap_is_its_own_question_and_the_form_does_not_name_it(junction):
    walk = junction.fail_home("S1", "1B", route_overlap="OV2", **WRITTEN)
    route, overlap = (s for s in walk.asked if s.asks in ("route", "route_overlap"))
    assert (list(route.choices), list(overlap.choices)) == (["1A", "1B"], ["OV1", "OV2"])
    form = walk.paper("T/369(3b)")
    assert "26 R, 24A R, 24B R" in form and "OV2" not in form
    assert "OV" not in walk.paper(walk.forms[0].form)


def test_a_lone_overlap_is_not_asked_and_is_held(open_station):
    second = "      - {name: OV2, points: {26: R, 24: R}, adequate_distance: 120}\n"
    walk = live(open_station("junction", {second: ""}), "1B")
    assert "route_overlap" not in walk.facts and "26 Normal" in walk.text_of("points_set")


def test_an_overlap_that_another_train_holds_is_barred_and_the_other_is_not(junction):
    live(junction, "4A")
    walk = junction.walk("pass-train", route="1A", train="222", until="route_overlap")
    assert "BARRED: Train 111" in walk.step.choices["OV2"]
    assert "BARRED" not in walk.step.choices["OV1"]
    assert "point 22" in refusal(lambda: walk.give("OV2")).reason
    assert walk.go(route_overlap="OV1", only_train="4A").outcome == "on-signals"


def test_a_route_is_refused_at_once_if_every_overlap_is_barred(junction):
    live(junction, "4B")
    walk = junction.walk("pass-train", train="222", until="route")
    assert refusal(lambda: walk.give("1A")).item["train"] == "111"


def test_a_pair_stands_for_the_overlaps_that_agree(junction):
    station = junction.desk.edition.station
    assert conflicts.allowed_together(station, "1B/OV2", "2A")
    assert conflicts.allowed_together(station, "1A/OV1", "4A")
    assert not conflicts.allowed_together(station, "1A/OV2", "4A")


def test_a_damaged_point_in_one_overlap_leaves_the_other_on_signals(junction):
    junction.walk("damaged-points", point="24", train_waiting="no")
    walk = junction.walk("pass-train", route="1B", until="route_overlap")
    assert "Point 24 cannot be used" in walk.step.choices["OV2"]
    assert walk.go(route_overlap="OV1").outcome == "on-signals"


def test_a_failure_of_a_route_is_of_all_its_overlaps(junction):
    junction.fail_home("S1", "1A", other_route="1B", signal_cleared=["no", "yes"])
    assert junction.faults == ["route 1A defective"]
    walk = junction.walk("pass-train", route="1A", route_overlap="OV2", train="2", until="method")
    assert "signal_cleared" not in walk.facts


def test_a_change_of_line_asks_the_overlap_again(junction):
    walk = junction.walk("pass-train", route="1B", route_overlap="OV2", until="signal_cleared")
    junction.desk.change_line(walk.run)
    walk.go(until="train_complete", route_overlap="OV1")
    assert junction.item("movement")["route"] == "1B/OV1"


def test_a_train_that_is_called_on_holds_only_the_calling_on_route(junction):
    answers = {"method": "calling-on", "signal_cleared": ["no", "yes"], "other_route": "none"}
    walk = junction.fail_home("S1", "1A", until="train_complete", **answers)
    assert walk.subjects("end_position") == ["21A", "21B", "23A", "23B"]
    assert junction.item("movement")["route"] == "C1A"
    assert junction.walk("pass-train", route="3A", train="222").outcome == "on-signals"


def test_no_train_is_called_on_to_a_line_that_has_no_calling_on_route(junction):
    walk = junction.fail_home("S4", "4B", other_route="none", until="method")
    assert "calling-on" not in walk.step.choices


def test_a_line_that_only_a_calling_on_route_reaches_never_has_the_main_signal(junction):
    walk = junction.walk("pass-train", route="C1C", method="calling-on")
    assert (walk.outcome, walk.subjects("signal_cleared")) == ("calling-on", ["calling-on"])
    railway = Railway(junction.desk.edition.yard)
    assert "stay at ON" in str(judge.judge(railway, moving(junction, "C1C"), "").bars)


def test_a_calling_on_route_does_not_save_a_written_authority_its_overlap(junction):
    junction.fail_home("S1", until="train", symptom="wrong-aspect")
    walk = junction.walk("pass-train", route="C1A", method="written", until="train_complete")
    assert junction.item("movement")["route"] == "1A/OV1" and "20A" in walk.subjects("end_position")
    railway = Railway(junction.desk.edition.yard)
    assert "Use 1A" in str(judge.judge(railway, moving(junction, "C1A", Way.WRITTEN), "").bars)


def test_no_line_clear_is_given_towards_a_stuck_home_on_a_calling_on_route(junction):
    answers = {"signal_restored": "no", "route": "C1C", "line_clear_state": "withheld"}
    assert junction.walk("signal-stuck-off", answers, signal="S1").outcome == "not-now"
    railway = open_items.read(junction.desk.edition.yard, junction.desk.state)
    assert "SR 3.69.4" in str(
        judge.judge(railway, moving(junction, "C1C", Way.LINE_CLEAR), "").bars
    )


@pytest.mark.parametrize(
    ("one", "other", "meet"),
    [
        ("SH6A", "SH8A", True),  # The first ends where the second starts.
        ("SH6A", "8A", True),  # Both run over crossover 23, lying Normal.
        ("SH6B", "10A", True),
        ("SH8A", "2A", True),  # With no points, it could be anywhere.
        ("SH6A", "5A", True),  # Opposite ways, and no line to part them.
        ("SH6A", "2A", False),
        ("9A", "11A", False),
        ("9A", "5A", True),
    ],
)
def test_movements_that_could_meet_on_no_line_conflict(junction, one, other, meet):
    pair = moving(junction, one), moving(junction, other, train="2")
    station = junction.desk.edition.station
    assert {bool(conflicts.conflict(station, *each)) for each in (pair, pair[::-1])} == {meet}


def test_a_shunt_that_ends_at_a_starter_is_on_that_starters_line(open_station):
    station = open_station("junction", {"signal: SH7, line: 4,": "signal: SH7, to: S10,"})
    station.walk("block-line", line="4", cause="unsafe")
    walk = station.walk("pass-train", until="route")
    assert "No train may use that line" in refusal(lambda: walk.give("SH7B")).reason


@pytest.mark.parametrize("route", ["SH6A", "SH8A", "11A"])
def test_a_route_on_no_line_is_passed_at_on_and_never_speaks_of_one(junction, route):
    signal = junction.desk.edition.station.route[route].signal
    junction.walk("late-entry", work="signal", signal=signal)
    walk = junction.walk("pass-train", route=route)
    assert walk.outcome == "written-authority"
    words = [step.text for step in walk.asked] + [walk.paper(each.form) for each in walk.forms]
    assert not [each for each in words if re.search(r"line ([ .,:]|$)|\*\*\*\*", each)]


def test_a_last_stop_route_on_no_line_answers_for_failed_gear_in_rear(junction):
    junction.walk("late-entry", work="signal", signal="S9")
    junction.walk("damaged-points", point="20", train_waiting="no")
    walk = junction.walk("pass-train", route="9A", safe_in_rear="no")
    assert (walk.outcome, walk.authorities) == ("not-now", [])


@pytest.mark.parametrize(
    ("procedure", "answers", "words"),
    [
        ("pass-train", {"route": "4A"}, "slot SL1 given by the Branch cabin"),
        ("pass-train", {"route": "3B"}, "slot SL1"),  # It is the Last Stop signal's.
        ("pass-train", {"route": "1A", "route_overlap": "OV2"}, "slot SL1"),
        ("pass-train", {"route": "C1C", "method": "calling-on"}, "control CONT 41"),
        ("pass-train", {"route": "2A"}, "siding key K1 (the oil siding) back in its lock"),
        ("pass-train", {"route": "SH8A"}, "GF1 (the engine siding) put back and locked"),
        ("take-off-signal", {"signal": "S11"}, "slot SL1"),
        ("take-off-signal", {"signal": "S3", "purpose": "shunting", "route": "3B"}, "slot SL1"),
        ("obstructed-line", {"route": "4B"}, "slot SL1"),
        ("passed-at-on", {"passed_at_on": "S2", "route": "2A"}, "siding key K1"),
    ],
)
def test_nothing_moves_without_its_slot_key_or_frame(junction, procedure, answers, words):
    walk = junction.walk(procedure, answers, until="control_ready")
    assert words in walk.step.text
    assert "First have" in walk.give("no").step.notice
    assert walk.give("no").outcome == "not-now" and not junction.items("movement")


def test_the_other_cabin_gives_a_private_number_only_where_nothing_proves_the_way(junction):
    topic = "slot or key SL1"
    assert topic not in junction.walk("pass-train", route="4B").subjects("pn_received")
    assert topic in junction.fail_home("S4", "4A", train="2", **WRITTEN).subjects("pn_received")


def test_a_slot_is_asked_again_once_it_is_old(junction):
    walk = junction.walk("pass-train", route="4A", until="only_train")
    junction.clock.time += 150 * junction.clock.tick
    assert walk.go().subjects("control_ready") == ["SL1", "SL1"]


def test_a_key_found_out_for_one_train_stops_another_that_needs_it(open_station):
    station = open_station("junction", {"controls: [SL1], adequate": "controls: [K1], adequate"})
    live(station, "2A")
    station.walk("pass-train", route="4A", train="222", control_ready="no")
    assert "siding key K1" in station.item("movement")["stop"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("way", "route", "asked", "held"),
    [
        ("signal", "1A", {"route_overlap", "control_ready"}, "1A/OV2"),
        ("calling-on", "4A", {"control_ready"}, "C4A"),
        ("signal", "5B", {"control_ready", "pn_received"}, "5B"),
    ],
)
def test_a_stations_own_procedure_is_asked_all_of_it_too(junction, way, route, asked, held):
    answers = {"route": route, "route_overlap": "OV2"}
    walk = with_own(junction, way, route).walk("ours", answers, until="train_complete")
    assert asked <= {*walk.facts} and junction.item("movement")["route"] == held


def test_a_trap_is_named_and_is_opened_after_the_movement(junction):
    walk = junction.fail_point("27", "SH6A", point_indicated="no")
    assert "27: needed Reverse (trap closed)" in walk.text_of("end_position")
    cards = [each.sheet.blocks for each in walk.papers if each.for_walk]
    assert "REVERSE (TRAP CLOSED)" in str(cards[-2]) and "NORMAL (TRAP OPEN)" in str(cards[-1])
    assert junction.item("cranked")["position"] == "N" and not junction.items("trap")


@pytest.mark.parametrize(
    "left_by", ["the SM", "a closed run", pytest.param("an own procedure", marks=pytest.mark.slow)]
)
def test_a_trap_that_is_left_closed_is_an_open_item_until_it_is_opened(junction, left_by):
    if left_by == "a closed run":
        walk = junction.walk("pass-train", route="C1C", until="keys_held")
        junction.desk.drop(walk.run, "The train is cancelled")
    elif left_by == "the SM":
        junction.walk("pass-train", route="SH6A", trap_to_open="later")
    else:
        walk = with_own(junction, "signal", "SH6A").walk("ours", trap_to_open="later")
        assert "trap_to_open" in walk.facts
    junction.end(junction.item("trap"))
    assert not junction.items("trap") and "27" not in junction.items("clamp")


def test_a_trap_is_not_opened_under_its_train(junction):
    live(junction, "SH6A")
    assert "do NOT work point 27" in junction.end(junction.item("trap")).ended.text
    assert junction.items("trap") == ["27"]


@pytest.mark.parametrize(
    ("edits", "route", "why"),
    [
        ({}, "2C", "needs line 5, which is out of use"),
        ({}, "14A", "Signal S14 is out of use"),
        (
            {"{20: N, 28: N}": "{20: N, 28: R}"},
            "2A",
            "point 28 Reverse. It is out of use, and fixed",
        ),
        ({"name: 8A,": "name: 8A, out_of_use: yes,"}, "8A", "Route 8A is out of use"),
        ({"name: 9A,": "name: 9A, out_of_use: yes,"}, "5A", "Route 5A is out of use"),
    ],
)
def test_a_route_that_cannot_be_used_is_refused_with_the_reason(open_station, edits, route, why):
    station = open_station("junction", edits)
    for procedure in ("pass-train", "route-release"):
        walk = station.walk(procedure, until="route")
        refused = refusal(lambda walk=walk: walk.give(route))
        assert isinstance(refused, Unusable) and why in refused.reason
    assert why in str(judge.in_the_way(Railway(station.desk.edition.yard), moving(station, route)))


def test_a_fixed_point_is_never_worked_even_with_the_panel_blank(junction):
    junction.walk("panel-blank", indications_back="no", train_waiting="no")
    walk = junction.walk("pass-train", route="10A")
    assert walk.outcome == "written-authority" and walk.subjects("point_cranked") == ["21"]
    assert "29" not in junction.walk("motor-point-failure", until="point").step.choices


def test_a_fixed_point_found_the_other_way_ends_the_run(junction):
    walk = junction.fail_home("S2", "2A", {"end_position/28": "R"}, **WRITTEN)
    assert walk.outcome == "no-authority" and "Do not work it" in walk.ended.text


def test_gear_out_of_use_is_not_offered_and_is_on_no_path(open_station):
    station = open_station(
        "junction",
        {
            "description: Up Advanced Starter": "out_of_use: yes",
            "  - {name: S2,": "  - {name: O2, kind: outer, direction: down, section: Haldighar,"
            " out_of_use: yes}\n  - {name: S2,",
        },
    )
    layouts = station.desk.edition.yard.layouts
    assert (layouts["5A"].last_stop.name, layouts["2A"].outers, layouts["2A"].gates) == (
        "S5",
        (),
        (),
    )
    assert not out_of_use.reason(layouts["5A"])
    assert not {"S9", "S14", "O2"} & {*station.walk("take-off-signal", until="signal").step.choices}
    assert "LC 33" not in station.walk("gate-failure", until="gate").step.choices


@pytest.mark.parametrize(
    ("act", "asks"), [("given", "line_clear_given"), ("obtained", "line_clear_obtained")]
)
def test_a_non_interlocked_gate_in_the_section_is_locked_before_line_clear(junction, act, asks):
    walk = junction.walk("line-clear", line_clear_act=act, section="Kadamtoli", until=asks)
    assert walk.subjects("pn_received") == ["gate LC 2"]


def test_the_gateman_of_an_interlocked_gate_is_only_told_of_the_train(junction):
    walk = junction.walk("pass-train", route="5A")
    assert (walk.subjects("gateman_told"), walk.subjects("pn_received")) == (["LC 36"], [])


def test_a_gate_with_no_signal_can_fail_and_counts_both_ways(junction):
    junction.walk("line-clear", line_clear_act="given", section="Kadamtoli")
    walk = junction.walk("gate-failure", gate="LC 2", road_held="chains", until="road_held")
    assert "not yet known to be locked" in junction.item("in-section")["stop"]
    assert "train near gate LC 2" in walk.go().subjects("pn_received")
    junction.clear_lines()
    assert junction.walk("pass-train", route="3B", train="2").subjects("caution_order") == ["LC 2"]
    junction.clear_lines()
    junction.walk("gate-failure", gate="LC 2", trouble="obstruction")
    walk = junction.walk("pass-train", train="3", until="route")
    assert "No train may pass" in refusal(lambda: walk.give("5B")).reason


@pytest.mark.parametrize(
    ("signal", "route", "rear"), [("S2", "2A", "Haldighar and Neemsar"), ("S4", "4A", "Kadamtoli")]
)
def test_each_home_has_its_own_station_in_rear(junction, signal, route, rear):
    walk = junction.fail_home(signal, route, other_route="none", method="pre-warned")
    assert rear in walk.text_of("rear_told") and walk.outcome == "pre-warned"


def test_trains_come_in_from_three_sides_and_a_starter_leads_to_either_neighbour(junction):
    live(junction, "1A", "111", route_overlap="OV1")
    live(junction, "2A", "222", only_train="1A/OV1")
    live(junction, "4A", "333", only_train="2A")
    for movement in list(junction.desk.state.open_items):
        junction.end(movement)
    junction.walk("pass-train", route="5B", train="111")
    assert junction.item("in-section")["section"] == "Kadamtoli"


def test_the_form_names_the_station_in_hindi_too(junction):
    run = junction.fail_home("S1", "1A", WRITTEN)
    assert "त्रिवेणीपुर जंक्शन / Trivenipur Junction" in run.paper("T/369(3b)")


@pytest.mark.parametrize(("direction", "numbers"), [("down", ["gate LC 36"]), ("up", [])])
def test_a_gate_with_no_signal_left_for_one_direction_needs_private_numbers(
    open_station, direction, numbers
):
    old = f"name: G37, kind: gate, direction: {direction}, section: Haldighar, gates: [LC 36]"
    station = open_station(
        "junction", {"  - {name: S2,": f"  - {{{old}, out_of_use: yes}}\n  - {{name: S2,"}
    )
    run = station.walk("line-clear", line_clear_act="given", section="Haldighar")
    assert run.subjects("pn_received") == numbers


@pytest.mark.parametrize("cause", ["unsafe", "traffic-block", "power-block"])
@pytest.mark.parametrize(("line", "is_barred"), [("1", True), ("2", False), ("3", False)])
def test_a_shunt_on_no_line_answers_for_the_line_that_it_leaves(junction, cause, line, is_barred):
    live(junction, "SH6A")
    junction.walk("block-line", line=line, cause=cause, until="line_blocked")
    assert bool(junction.item("movement")["stop"]) == is_barred


def test_and_for_the_line_that_it_enters(open_station):
    station = open_station("junction", {"signal: SH7, line: 1,": "signal: SH7, to: SH6,"})
    station.walk("block-line", line="1", cause="unsafe")
    assert "unsafe" in refusal(lambda: live(station, "SH7A")).reason


@pytest.mark.parametrize("route", ["1A", "5B"])
def test_the_charts_remarks_are_shown_before_each_train(open_station, route):
    said = "Goods {only} [by day]."
    edits = {
        "  - name: 1A\n": f'  - name: 1A\n    remarks: "{said}"\n',
        "name: 11A,": f'name: 11A, remarks: "{said}",',
    }
    run = open_station("junction", edits).walk("pass-train", route=route, until="signal_cleared")
    assert said in run.text_of("remarks_read")
