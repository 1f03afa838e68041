"""A permission that was shown may have been acted on, whatever then takes the run away from it."""

from datetime import timedelta

import pytest

from assistant.engine.state import TAKE_IT_BACK
from tests.handing_over import hand_over

PERMISSIONS = {
    "signal": ("take-off-signal", {"signal": "S1", "route": "1A"}, "signal_cleared"),
    "line-clear": ("line-clear", {"section": "Paschimganj"}, "line_clear_given"),
    "shunt": ("take-off-signal", {"signal": "S5", "purpose": "shunting"}, "taken_off_for_shunting"),
}


def handover(station, run):
    hand_over(station)


def set_aside(station, run):
    station.desk.cannot(run.step, "Called away")
    station.desk.resume(run.run)


def hold(station, run):
    station.desk.hold(run.run)
    station.desk.resume(run.run)


def time_passes(station, run):
    station.clock.time += timedelta(minutes=45)
    station.desk.resume(run.run)


@pytest.mark.parametrize("interrupt", [handover, set_aside, hold, time_passes])
@pytest.mark.parametrize("permission", PERMISSIONS)
def test_it_is_taken_back_when_its_answers_lapse(panel, permission, interrupt):
    procedure, given, until = PERMISSIONS[permission]
    run = panel.walk(procedure, given, until=until)
    interrupt(panel, run)
    assert run.step.asks != until
    assert TAKE_IT_BACK in panel.desk.state.stop_orders[0]


@pytest.mark.parametrize("interrupt", [handover, set_aside, hold, time_passes])
def test_and_the_order_outlives_a_further_lapse(panel, interrupt):
    run = panel.walk("take-off-signal", signal="S1", route="1A", until="signal_cleared")
    panel.walk("block-line", line="1", cause="unsafe")
    interrupt(panel, run)
    assert TAKE_IT_BACK in panel.desk.state.stop_orders[0]


@pytest.mark.parametrize("interrupt", [handover, time_passes])
def test_a_route_is_found_free_again_before_it_is_cancelled(panel, interrupt):
    run = panel.walk("route-release", route="1A", until="route_released")
    interrupt(panel, run)
    assert run.step.asks == "route_unused"
