"""The app while the clock, or the record, is in doubt."""

from datetime import timedelta

import pytest

from assistant.desk import recovery
from assistant.desk.home import Home
from tests.driving import Clock
from tests.durability.terminal_pc import work_a_night
from tests.handing_over import PINS as NIGHT_PINS
from tests.tui.sitting import ASHA, PINS, sit


async def test_a_wrong_clock_is_on_every_screen_and_holds_the_paper(real):
    clock = Clock("2026-12-21T03:05:00+05:30", tick=0.1)
    async with sit(real, clock=clock) as sm:
        clock.time += timedelta(days=365)
        await sm.press("m")
        assert "CHECK THE CLOCK" in sm.lines[0]
        await sm.press("escape")
        assert "Press K to confirm the date" in sm.screen
        await sm.enter("1")
        await sm.write(PINS[ASHA])
        await sm.go("declared", signal_cleared="no")
        assert "First confirm the date" in sm.screen
        await sm.press("y", "enter")
        await sm.write("21-12-2026")
        assert "but the clock says 21-12-2027" in sm.screen
        assert not sm.kinds("PaperIssued")
        clock.time -= timedelta(days=365)
        await sm.press("enter")
        assert "CHECK THE CLOCK" not in sm.lines[0]
        assert not sm.step.barred


async def test_lost_items_are_on_the_first_screen_until_each_is_checked(tmp_path):
    night = work_a_night(tmp_path)
    home = Home.real(night.root)
    recovery.restore(home, night.older, night.ended)
    async with sit(home, clock=Clock(night.ended, tick=0.1)) as sm:
        assert "CHECK Train 12724 is authorised" in sm.screen
        await sm.press("k", "y", "enter")
        await sm.write(NIGHT_PINS[ASHA])
        for _ in sm.app.desk.state.lost:
            await sm.press("y", "enter")
        assert "What has failed?" in sm.screen
        assert "CHECK" not in sm.screen
        assert sm.app.desk.state.items.keys() >= night.at_end.items.keys()


async def test_an_edit_waits_for_the_open_run_and_is_undone_in_the_app(real):
    before = real.station_file.read_text("utf-8")
    async with sit(real) as sm:
        await sm.enter("1")
        await sm.write(PINS[ASHA])
        await sm.give_choice("S1")
        real.station_file.write_text(before.replace("LC 47", "LC 48"), "utf-8")
        await sm.press("escape", "s", "up", "enter", "1", "enter")
        await sm.settle()
        assert "checklist 1 is open" in sm.screen
        await sm.press("down", "x")
        await sm.write("Begun by mistake")
        await sm.settle()
        assert "is in force. It changes gate LC 47, gate LC 48" in sm.screen
        await sm.press("s", "up", "enter", "2", "enter")
        await sm.settle()
        assert "LC 47" in sm.app.edition.station.gate
    assert real.station_file.read_text("utf-8") == before


MISHAPS = {
    "deleted": lambda journal: journal.unlink(),
    "emptied": lambda journal: journal.write_bytes(b""),
    "moved": lambda journal: journal.replace(journal.with_name("aside.db")),
}


@pytest.mark.parametrize("keys", [(), ("d",), ("1", "enter", *PINS[ASHA], "enter")], ids=len)
@pytest.mark.parametrize("mishap", MISHAPS)
async def test_the_app_outlives_its_journal_on_any_screen(real, mishap, keys):
    async with sit(real) as sm:
        await sm.press(*keys)
        await sm.settle()
        MISHAPS[mishap](real.journal)
        sm.app.redraw()
        await sm.press("escape")
        assert "Nothing can be recorded" in sm.screen
        assert "What has failed?" in sm.screen
