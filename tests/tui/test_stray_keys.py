import math

import pytest

from assistant.tui import keys
from tests.tui.sitting import sit, take_up

WORDS = ["not yet", "no", "yes", "not complete, yet", "12723", "11", "yn", "wait a moment"]


@pytest.fixture(autouse=True)
def no_pauses(monkeypatch):
    monkeypatch.setattr(keys, "PAUSE", math.inf)


@pytest.mark.parametrize(
    ("until", "told", "key"),
    [
        ("points_set", "Press Y", "y"),
        ("symptom", "Press 1, 2", "1"),
        ("route", "type its whole name", "1a"),
        ("authority_issued", "Press Y to issue it, or X if you cannot", "y"),
    ],
)
async def test_words_at_a_choice_record_nothing(panel, until, told, key):
    panel.fail_home(until=until)
    async with sit(panel.home) as sm:
        await take_up(sm, until)
        page, length = sm.app.page, panel.length
        for words in WORDS:
            await sm.write(words)
            assert (sm.app.page, panel.length) == (page, length), words
            assert "Not recorded." in sm.screen and told in sm.screen
        await sm.enter(key)
        assert sm.step.asks != until


async def test_mending_a_slip_in_a_number_makes_no_answer_of_it(panel):
    panel.fail_home(until="symptom")
    async with sit(panel.home) as sm:
        await take_up(sm)
        await sm.press(*"12724", "backspace", "1", "enter")
        assert sm.step.asks == "symptom"


async def test_a_change_of_mind(panel, monkeypatch):
    panel.fail_home(until="controls_right")
    async with sit(panel.home) as sm:
        await take_up(sm)
        answer = sm.app.page.answer
        await sm.press("y", "backspace", "n")
        assert answer.value == "no"
        await sm.press("y", "enter", "y")
        assert answer.value == "yes"
        monkeypatch.setattr(keys, "PAUSE", 0)
        await sm.press("n")
        assert answer.value == "no"
        await sm.press("o", "y")
        assert answer.value is None


async def test_a_command_letter_leaves_no_answer_standing(panel):
    panel.fail_home(until="controls_right")
    async with sit(panel.home) as sm:
        await take_up(sm)
        await sm.press("y", "m", "escape", "enter")
        assert sm.step.asks == "controls_right"


async def test_words_accept_nothing_at_a_handover(panel):
    panel.fail_home(until="train_complete")
    async with sit(panel.home) as sm:
        await sm.press("h")
        await sm.write("Meena", *WORDS)
        assert not sm.kinds("HandoverAnswered") and "Not recorded. Press Y" in sm.screen
        await sm.enter("y")
        assert len(sm.kinds("HandoverAnswered")) == 1
