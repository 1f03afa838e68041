"""Gates and signals out in a block section count for each train that is in it."""

import pytest

from tests.driving import refusal


def test_the_home_signal_does_not_lift_an_order_to_stop_short_of_a_gate(vdu):
    vdu.walk("line-clear", line_clear_act="given", section="Turpupalli")
    vdu.walk("gate-failure", gate="LC 90", trouble="obstruction")
    vdu.walk("take-off-signal", signal="S-02", until="train_complete")
    assert "LC 90" in vdu.item("in-section")["stop"]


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


def test_a_dead_telephone_has_a_train_on_its_way_held_short_of_the_gate(vdu):
    vdu.walk("train-in-section", section="Turpupalli")
    run = vdu.walk("gate-failure", gate="LC 90", trouble="phone", until="train_cautioned")
    assert vdu.item("in-section")["stop"]
    run.go()
    assert vdu.desk.state.stop_orders == []


@pytest.mark.parametrize("stopped", ["yes", "no"])
@pytest.mark.parametrize("trouble", ["obstruction", "barrier", "phone", "key-open"])
def test_a_train_known_only_by_its_home_is_stopped_unless_it_stands_there(vdu, trouble, stopped):
    vdu.walk("take-off-signal", signal="S-02", train_stopped=stopped, until="train_complete")
    vdu.walk("gate-failure", gate="LC 90", until="trouble").give(trouble)
    assert bool(vdu.item("movement")["stop"]) == (stopped == "no")


def test_a_train_from_an_obstructed_section_stands_outside_before_it_is_received(vdu):
    vdu.walk("gate-failure", gate="LC 90", trouble="obstruction")
    run = vdu.walk("take-off-signal", signal="S-02", train_stopped=["no"], until="signal_cleared")
    assert run.facts.count("train_stopped") == 2


@pytest.mark.parametrize("signal", ["S-07", "IB-09"])
def test_no_signal_sends_a_train_towards_one_that_is_stuck_at_off(vdu, signal):
    vdu.walk("take-off-signal", signal=signal, until="train_complete")
    vdu.walk("neighbour-signal-defective", section="Turpupalli", state_ahead="stuck-off")
    assert vdu.item("movement")["stop"]
    vdu.end(vdu.item("movement"), movement_end="cancel")
    assert vdu.walk("take-off-signal", signal=signal).outcome == "not-now"
