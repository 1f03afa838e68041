"""Controls, traps, gear out of use and gates in a section, at the practice junction."""

import pytest

from assistant.engine.railway import judge, out_of_use
from assistant.engine.railway.record import Railway
from assistant.engine.refusal import Unusable
from tests.driving import refusal
from tests.scenarios.test_junction import WRITTEN, live, moving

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


def with_own(station, way, route):
    file = station.home.root / "procedures" / "flows" / "ours.yaml"
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(OWN.replace("WAY", way).replace("ROUTE", route))
    station.restart()
    assert station.desk.warnings == []
    return station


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
