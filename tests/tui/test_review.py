import csv

from assistant.desk.home import Home
from assistant.desk.registers import REGISTERS
from tests.tui.sitting import ASHA, HINDI, PINS, sit


def clipped(sm):
    """Lines that are wider than the place that they are shown in."""
    return [
        line.plain
        for rows in sm.app.page.query("Rows")
        if rows.size.width
        for line, _ in rows.lines(rows.size.width)
        if line.rstrip().cell_length > rows.size.width
    ]


async def test_the_sample_week_in_review_and_the_registers(tmp_path):
    async with sit(Home.real(tmp_path)) as sm:

        async def see(keys, *texts):
            await sm.press(*keys.split())
            assert all(text in sm.screen for text in (*texts, "F1 help")), sm.screen
            assert clipped(sm) == []

        await see("", "no railway has approved", "Write a starter")
        await sm.give_choice("sample-week")
        await sm.settle()
        await see("", "An invented week is recorded", "Failure of")
        await see("h", "to accept Failure of", "Who is taking over")
        await see("escape r 1 enter", "to now")
        await see("down enter", "Shift ", "S handover sheet")
        await see("s", "Pending items")
        await see("escape escape t 1 enter", "none")
        await see("escape 2 enter", "open", "restored")
        number = "5"
        await see("down enter p", f"Failure {number}")
        assert "PRACTICE" in await sm.pdf(f"Report-of-failure-{number}-*.pdf")
        await see(
            "escape escape 5 enter",
            "Failures by gear",
            "3 ▇▇▇▇▇▇▇▇▇▇▇▇ signal",
            "Mean time to restore",
        )
        await see("escape 3 enter 9 enter", "Nothing is recorded of train 9")
        await see("escape 4 enter s 1 enter down enter", "Around that entry")
        await see("escape escape escape escape l")
        for key, register in enumerate(REGISTERS.values(), 1):
            await see(f"{key} enter", register.title)
            assert "Nothing is recorded" not in sm.screen
            await sm.press("escape")
        await see("2 enter t 4 enter c", "the whole record")
        await sm.settle()
        text = (sm.app.home.papers / "failures-the-whole-record.csv").read_text("utf-8-sig")
        assert [row["No."] for row in csv.DictReader(text.splitlines())][-1] == number


async def test_an_empty_practice_station_offers_the_sample_week(panel):
    async with sit(panel.home) as sm:
        assert "W fills" in sm.screen
        await sm.press("w")
        await sm.settle()
        assert sm.kinds("ChargeTaken") and "W fills" not in sm.screen


async def test_a_diary_entry_is_written_found_and_printed(real):
    async with sit(real) as sm:
        await sm.press("d", "w")
        await sm.write(HINDI, PINS[ASHA])
        (entry,) = sm.kinds("DiaryNoted")
        assert entry.by == ASHA and HINDI in entry.summary
        assert "[/] समाप्त" in sm.screen and clipped(sm) == []
        await sm.press("t", "5", "enter")
        await sm.write("21-12-2026", "1-12-2026")
        assert "ends before it begins" in sm.screen
        await sm.press("ctrl+u")
        await sm.write("22-12-2026")
        await sm.press("p")
        assert ASHA in await sm.pdf("Station-diary-21-12-2026-to-22-12-2026.pdf")
        await sm.press("escape", "r", "4", "enter")
        await sm.write("कोहरा")
        await sm.press("down", "enter")
        assert f"Shift 1: {ASHA}" in sm.screen
