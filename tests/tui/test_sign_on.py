from assistant.desk.home import Home
from assistant.desk.staff import Staff
from procedures.reader.station_file import PRACTICE_STATIONS
from tests.tui.sitting import ASHA, PINS, RAVI, agree_to_all, sit


async def test_from_an_empty_home_to_a_real_station(tmp_path):
    home, file = Home.real(tmp_path / "new"), tmp_path / "mine.yaml"
    async with sit(home) as sm:
        await sm.give_choice("starter")
        await sm.write(str(file))
        starter = file.read_text()
        file.write_text(starter.replace("rule_set:", "rule_sat:"))
        await sm.give_choice("starter")
        await sm.write(str(file))
        assert "already exists" in sm.screen and "rule_sat" in file.read_text()
        await sm.press("escape")
        await sm.give_choice("from-file")
        await sm.write(f'"{file}"')
        assert "The file cannot be used" in sm.screen and "rule_sat" in sm.screen
        file.write_text(starter)
        await sm.press("escape", "enter")
        assert "Does this agree with the working rules?" in sm.screen and not home.is_set_up
        await agree_to_all(sm)
        await sm.write("0", ASHA, "SM", "12", PINS[ASHA], "1111")
        assert "not the same" in sm.screen
        await sm.write(PINS[ASHA])
        await sm.type(PINS[ASHA])
        assert "PIN: ********_" in sm.screen
        await sm.press("enter")
        assert "What has failed?" in sm.screen and "LOCKED" in sm.lines[0]
        await sm.enter("1")
        await sm.write(PINS[ASHA])
        assert f"{ASHA} in charge" in sm.lines[0]
        assert [entry.by for entry in sm.kinds("RunStarted")] == [ASHA]
    assert not any(PINS[ASHA].encode() in f.read_bytes() for f in home.root.glob("*.*"))


async def test_reading_needs_no_pin(real):
    async with sit(real) as sm:
        before = sm.app.desk.journal.head()
        for keys, shown in (("1b", "DEFECTIVE HOME"), ("d", "Period:"), ("h", "taking over")):
            await sm.press(*keys)
            assert shown.lower() in sm.screen.lower()
            await sm.press("escape")
        assert sm.app.desk.journal.head() == before


async def test_unlocking_returns_to_the_step_with_its_typing(real):
    async with sit(real) as sm:
        await sm.enter("1")
        await sm.write(PINS[ASHA])
        await sm.go("train", signal_cleared="no")
        answered = sm.answers
        await sm.press(*"127", "f9")
        assert "LOCKED" in sm.lines[0]
        await sm.write(PINS[ASHA])
        await sm.press("enter", "enter")
        assert "> 127_" in sm.screen and sm.answers == answered

        await sm.press("f9", "escape", *"23", "enter")
        assert "Sign on to record this" in sm.screen and sm.answers == answered
        await sm.write(PINS[ASHA])
        assert "12723" in sm.answers[-1]


async def test_a_wrong_pin_shows_the_wait(real):
    time = ["2026-12-21T03:00:00+05:30"]
    async with sit(real, clock=lambda: time[0]) as sm:
        await sm.enter("1")
        await sm.write("0000", "0000", "0000")
        assert "That PIN is wrong" in sm.screen and "Wait 2 s" in sm.screen
        await sm.write(PINS[ASHA])
        assert len(sm.kinds("PinRefused")) == 3 and not sm.kinds("RunStarted")
        time[0] = "2026-12-21T03:00:02+05:30"
        await sm.write(PINS[ASHA])
        assert sm.kinds("RunStarted")


async def test_a_forgotten_pin_is_recovered_on_the_way_to_an_act(real):
    async with sit(real) as sm:
        await sm.press("1", "enter", "f2", "3", "enter", "1", "enter")
        await sm.write("5555")
        assert "in words" in sm.screen and "5555" not in sm.screen
        await sm.write("Alone on night duty", "5555", "5555", "5555")
        assert "Alone on night duty" in sm.kinds("DiaryNoted")[-1].summary
        assert sm.kinds("RunStarted")


async def test_enrolling_and_resetting_need_an_enrolled_pin(real):
    async with sit(real) as sm:
        await sm.press("s", "1", "enter", "1", "enter")
        await sm.write("मीना", "Dy. SS", "4444", "4444", "2", "0000")
        assert "मीना" not in sm.app.desk.state.duty.staff
        await sm.write(PINS[RAVI])
        assert sm.kinds("SmEnrolled")[-1].by == RAVI
        await sm.press("1", "enter", "2", "enter", "1", "enter")
        await sm.write("6666", "6666", "3", "4444")
        assert Staff(sm.app.desk).identify(ASHA, "6666") == ASHA


async def test_to_practice_and_back(real, monkeypatch):
    monkeypatch.setattr("assistant.papers.printers.printer.Printer.found", lambda _: [])
    async with sit(real) as sm:
        before = sm.app.desk.journal.head()
        await sm.press("s", "2", "enter", "t")
        assert "TEST PAGE" in await sm.pdf("Printer-test-page.pdf")
        await sm.press("escape", "3", "enter", "1", "enter")
        assert sm.app.home.station_file == PRACTICE_STATIONS["panel"] and sm.kinds("RunStarted")
        await sm.press("escape", "s", "1", "enter")
        assert "PRACTICE" not in sm.screen and sm.app.desk.journal.head() == before
