"""The notice of an edit that waits follows the record."""

import pytest

from tests.tui.sitting import sit


@pytest.fixture
def station(open_station):
    return open_station("panel", {"code:": "code: "})


def edit(station):
    file = station.home.station_file
    file.write_text(file.read_text("utf-8").replace("distance: 120", "distance: 130"), "utf-8")


def is_in_force(sm):
    return 130 in [route.adequate_distance for route in sm.app.edition.station.routes]


async def test_it_names_what_is_in_the_way_now_and_how_to_close_that(station):
    first, second = (station.fail_home(each, until="route").run for each in ("S1", "S2"))
    edit(station)
    async with sit(station.home) as sm:
        assert f"checklist {first} is open" in sm.screen and "(and 1 more)" in sm.screen
        station.desk.drop(first, "closed in another window")
        sm.app.redraw()
        await sm.settle()
        assert f"checklist {second} is open" in sm.screen and "closed with X" in sm.screen
        await sm.press("down", "x")
        await sm.write("not needed")
        await sm.settle()
        assert is_in_force(sm) and "It waits" not in sm.screen


async def test_a_checklist_that_was_only_opened_holds_nothing_up(station):
    begun = station.fail_home(until="route").run
    edit(station)
    async with sit(station.home) as sm:
        await sm.press("1", "enter", "escape")
        assert len(sm.app.desk.state.runs) == 2, "It is left alone while another is in the way."
        await sm.press("1", "enter")
        station.desk.drop(begun, "not needed")
        sm.app.redraw()
        await sm.settle()
        assert sm.step and not is_in_force(sm), "It is left alone while it is on the screen."
        await sm.press("escape")
        await sm.settle()
        await sm.settle()
        assert is_in_force(sm) and not sm.app.desk.state.runs
        assert "had no answer, and was closed" in sm.screen
