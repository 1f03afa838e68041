import pytest

from assistant.engine import events
from assistant.tui.run_rows import LOCKED
from tests.benchmarks.jobs import CLAMPED, HOME, JOBS
from tests.tui.sitting import sit, take_up


async def test_a_card_shows_its_rows_and_hides_the_one_that_permits(panel):
    panel.fail_home(until="controls_right")
    async with sit(panel.home) as sm:
        await take_up(sm, "booked")
        await sm.pilot.pause()
        assert "BEFORE YOU WORK THE SIGNAL" in sm.screen
        assert f"done {sm.answers[-1]}" in sm.screen and LOCKED in sm.screen
        await sm.go("only_train")
        await sm.pilot.pause()
        permit = sm.app.desk.upcoming(1, 1)[0]
        assert permit.locked and permit.text[:25] not in sm.screen


async def test_a_recorded_row_is_corrected_from_where_it_stands(panel):
    panel.fail_home(panel_proof="no", until="keys_held")
    async with sit(panel.home) as sm:
        await take_up(sm)
        await sm.press("up", "up", "c", "enter")
        assert (sm.step.subject, sm.step.goes_out) == ("14A", False)
        await sm.enter("n")
        assert sm.step.asks == "keys_held"


async def test_a_job_card_of_13_ends_can_be_copied_from_one_screen(open_station, tmp_path):
    station = open_station(JOBS["The same, with 13 ends"].station_in(tmp_path))
    station.walk("defective-home-signal", HOME | CLAMPED, until="panel_proof")
    async with sit(station.home) as sm:
        await take_up(sm)
        await sm.go("site_visit", panel_proof="no")
        await sm.settle()
        ends = sm.app.edition.yard.layouts["1A"].ends
        assert len(ends) == 13 and all(f"{end} " in sm.screen for end in ends)
        assert "more lines" not in sm.screen and "Clamps to carry: 13" in sm.screen
        assert "13A" in await sm.pdf("Job-card-0001.pdf")


async def test_an_inference_has_only_a_mark_until_it_is_asked_about(panel):
    panel.fail_home(until="panel_proof")
    async with sit(panel.home) as sm:
        await take_up(sm)
        assert "training" not in sm.screen.casefold() and "Bhuli panel 5 *" in sm.screen
        await sm.press("?")
        assert "training practice, not a rule" in sm.screen


@pytest.mark.parametrize(("key", "asks"), [("l", "route"), ("t", "train")])
async def test_the_line_or_the_number_is_changed_by_its_key(panel, key, asks):
    panel.fail_home(until="authority_issued")
    async with sit(panel.home) as sm:
        await take_up(sm, "authority_issued")
        await sm.press(key)
        await sm.enter("n")
        assert sm.step.asks == "authority_issued"
        await sm.press(key)
        await sm.enter("y")
        assert sm.step.asks == asks


async def test_a_hold_after_the_form_leads_through_its_cancelling(panel):
    panel.fail_home(until="handed_over")
    async with sit(panel.home) as sm:
        await sm.press("down", "down", "enter", "h")
        await sm.enter("y")
        await sm.go(movement_end="cancel")
        await sm.press("space")
        assert panel.events(events.AuthorityCancelled)
        assert "Set aside: Control holds the train" in sm.screen


async def test_a_second_train_is_dealt_with_and_the_first_is_where_it_was(panel):
    panel.fail_home(until="reported")
    async with sit(panel.home) as sm:
        await take_up(sm)
        await sm.press("s")
        await sm.give_choice("train-in-section")
        await sm.go(train="555", section="Purbagram", running="to")
        await sm.press("space")
        assert (sm.step.run, sm.step.asks) == (1, "reported")


async def test_a_checklist_closed_by_a_slip_is_reopened(panel):
    panel.fail_home(symptom="wrong-aspect", until="train_waiting")
    async with sit(panel.home) as sm:
        await take_up(sm)
        await sm.enter("n")
        assert "CHECKLIST CLOSED" in sm.screen
        await sm.press("c")
        assert sm.step.asks == "train_waiting"
