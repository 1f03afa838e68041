import pytest

from assistant.engine.shift.roster import Topic
from tests.tui.sitting import ASHA, HINDI, PINS, RAVI, sit


async def work(sm, until=None):
    """Give the quiet answer to each step. Only keys are counted, not PINs or readings."""
    while (step := getattr(sm.app.page, "step", None)) and step.topic is not until:
        assert " ".join(step.text.split()) in sm.screen
        if step.topic is Topic.READING:
            await sm.type("00417")
        elif step.is_signature and not sm.app.home.practice:
            await sm.type(PINS[step.by])
        else:
            await sm.press(sm.app.page.answer.choices[0].key)
        await sm.press("enter")
        assert getattr(sm.app.page, "step", None) != step, sm.screen


async def begin(sm):
    await sm.press("h", "1", "enter")
    await sm.write(PINS[ASHA])


async def test_a_quiet_handover_takes_under_30_keys(real):
    async with sit(real) as sm:
        await begin(sm)
        await work(sm)
        assert sm.keys < 30
        (*_, taken) = sm.kinds("ChargeTaken")
        sheet = await sm.pdf("Handover-of-charge-for-shift-2.pdf")
        assert "Serial No." not in sheet and "No. 0002" not in sm.screen
        assert f"{RAVI} signed, taking charge" in sheet and taken.hash[:8] in sheet
        assert f"{RAVI} in charge" in sm.lines[0] and "LOCKED" not in sm.lines[0]
        assert "backed up" in sm.screen and len(list(real.backups.glob("*.db"))) == 1
        await sm.press("escape")
        assert "Open items" in sm.screen and "backed up" not in sm.screen


async def test_a_signature_needs_its_own_pin(real):
    async with sit(real) as sm:
        await begin(sm)
        await work(sm, Topic.RELIEF_SIGNS)
        await sm.write(PINS[ASHA])
        assert "That PIN is wrong" in sm.screen
        await sm.press("f7")
        await sm.write("Relief taken ill")
        duty = sm.app.desk.state.duty
        assert (duty.in_charge, duty.handover) == (ASHA, None)


async def test_taking_charge_alone_survives_a_restart(real):
    async with sit(real) as sm:
        await sm.press("1", "enter", "f3", "a", "1", "enter")
        await sm.write("Taken to hospital", PINS[RAVI])
        await sm.press("f4")
        await sm.write("Glass is broken")
    async with sit(real, clock=lambda: "2026-12-21T04:00:00+05:30") as sm:
        assert f"handover to {RAVI} is not finished" in sm.screen
        await sm.press("h")
        await sm.write("12", PINS[RAVI])
        await work(sm)
        sheet = await sm.pdf("Handover*.pdf")
        assert "ALONE" in sheet and "Glass is broken" in sheet


async def test_a_relief_who_abandons_leaves_the_screen_locked(real):
    async with sit(real) as sm:
        await sm.press("h", "a", "1", "enter")
        await sm.write("Not at the station", PINS[RAVI])
        await sm.press("f7")
        await sm.write("She has come back")
        assert [entry.by for entry in sm.kinds("HandoverAbandoned")] == [RAVI]
        assert f"{ASHA} in charge" in sm.lines[0] and "LOCKED" in sm.lines[0]


@pytest.mark.parametrize("key", ["enter", "y"])
async def test_a_held_key_accepts_at_most_one_item(panel, key):
    panel.fail_home(until="train_complete")
    async with sit(panel.home) as sm:
        await sm.press("h")
        await sm.write("Meena")
        assert "normally sees it through" in sm.screen
        assert "> to accept Train" in sm.screen
        await sm.press("i")
        assert "Began: Defective Home signal" in sm.screen
        await sm.press("escape", "y", *[key] * 12)
        assert len(sm.kinds("HandoverAnswered")) == (key == "enter")


async def test_a_card_shows_recorded_rows_above_the_current_one_and_the_rest_below(panel):
    async with sit(panel.home) as sm:
        await sm.press("h")
        await sm.write("Meena", "00417")
        shown = ("COUNTERS: Practice SM", "done COGGN", "> to do Read the EWN", "to do EUUYN")
        places = [sm.screen.index(text) for text in (*shown, "next: Books and block, Sign")]
        assert places == sorted(places) and "Caution orders" not in sm.screen
        await sm.press("enter")
        assert len(sm.kinds("HandoverAnswered")) == 1


async def test_no_takes_an_acceptance_back_and_waits_at_its_row(panel):
    panel.fail_home()
    async with sit(panel.home) as sm:
        await sm.press("h")
        await sm.write("Meena")
        first = sm.step
        await work(sm, Topic.RELIEF_SIGNS)
        await sm.press(*["pageup"] * 5, "n", "enter")
        assert sm.kinds("HandoverAnswered")[-1].summary.startswith("Not accepted: Failure of")
        assert (sm.step, sm.step.reply, sm.step.changed) == (first, None, False)
        await sm.press(*["pagedown"] * 5, "y", "enter")
        assert "Still to do: Failure of" in sm.screen and not sm.kinds("ChargeTaken")


async def test_no_at_the_block_test_is_a_fault_and_yes_is_no_remark(panel):
    async with sit(panel.home) as sm:
        await sm.press("h")
        await sm.write("Meena")
        await work(sm, Topic.BLOCK_TEST)
        await sm.press("n", "enter")
        assert len(panel.items("failure")) == 2
        await work(sm, Topic.REMARKS)
        await sm.write("y")
        assert sm.step.topic is Topic.REMARKS and "Type it out" in sm.screen


async def test_a_reading_is_compared_and_never_suggested(panel):
    async with sit(panel.home) as sm:
        await sm.press("h")
        await sm.write("Meena")
        await work(sm)
        await sm.settle()
        await sm.press("escape", "h")
        await sm.write("Gopal")
        assert "417" not in sm.screen
        await sm.write("00419")
        assert "DIFFERS from the last recorded, 00417" in sm.screen
        await sm.press("up")
        await sm.write("00417")
        assert "as last recorded" in sm.kinds("HandoverAnswered")[-1].summary


async def test_long_hindi_is_whole_at_80_by_24(panel):
    panel.fail_home(until="train_complete")
    async with sit(panel.home) as sm:
        await sm.press("h")
        await sm.write("श्रीमती मीनाक्षी सुन्दरम")
        await work(sm, Topic.REMARKS)
        await sm.type(HINDI)
        assert all(text in sm.screen for text in ("anything else", "[/] समाप्त_", "F1 help"))
        await sm.press("enter")
        assert HINDI in sm.kinds("HandoverAnswered")[-1].summary
        await sm.pilot.resize_terminal(160, 50)
        assert "as recorded, not detected" in sm.screen
