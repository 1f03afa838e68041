"""Nothing slow runs on the thread that reads the keys."""

import threading

import pytest

from assistant.desk import editions, first_setup, registers
from assistant.desk.history import History
from assistant.desk.home import Home
from assistant.engine.refusal import Refused
from assistant.tui.screens import checklist, find
from procedures.models.sheet import Sheet
from procedures.reader.station_file import PRACTICE_STATIONS
from tests.tui.sitting import ASHA, PINS, sit

CARDS = Sheet(title="Cards", railway="Made at last", blocks=())


@pytest.fixture
def threads(monkeypatch):
    """Watches functions. Each one's name is kept, with the threads that called it."""
    called = {}

    def watch(owner, name):
        real = getattr(owner, name)

        def watched(*args, **kwargs):
            called.setdefault(name, set()).add(threading.current_thread())
            return real(*args, **kwargs)

        called[name] = set()
        monkeypatch.setattr(owner, name, watched)

    def check():
        assert [name for name, on in called.items() if not on] == []
        assert [name for name, on in called.items() if threading.main_thread() in on] == []

    return watch, check


async def test_the_record_is_read_on_another_thread(panel, threads):
    watch, check = threads
    panel.fail_home()
    watch(registers, "rows")
    watch(find, "procedures_citing")
    lists = ("every_shift", "every_failure", "every_match", "summary")
    for name in (*lists, "tell_shift", "of_failure", "of_run", "of_item"):
        watch(History, name)
    async with sit(panel.home) as sm:
        for keys in (
            "d",
            "? down enter",
            "h down f2",
            "r 1 enter down enter escape escape 2 enter down enter escape escape 5 enter",
            "r 4 enter s 1 enter escape escape 3 enter 1 2 7 2 3 enter",
        ):
            sm.app.back_to_first()
            await sm.press(*keys.split())
        assert "Train 12723" in sm.screen
    check()


async def test_a_checklist_can_be_begun_while_cards_are_being_made(panel, monkeypatch):
    may_finish = threading.Event()

    def make_cards(*_):
        assert threading.current_thread() is not threading.main_thread()
        may_finish.wait(30)
        return CARDS

    monkeypatch.setattr(checklist, "blank_checklist", make_cards)
    async with sit(panel.home) as sm:
        await sm.pilot.press("1", "b", "f7")
        await sm.pilot.pause()
        assert "Making the cards" in sm.screen and "not made yet" in sm.screen
        await sm.pilot.press("escape", "enter")
        may_finish.set()
        await sm.app.background.fetched()
        await sm.settle()
        assert sm.step.asks == "signal"
        await sm.press("escape", "1", "b")
        assert "Made at last" in sm.screen


async def test_a_reading_that_fails_says_so_and_can_be_tried_again(panel, monkeypatch):
    def fail(*_, **__):
        raise Refused("The disk is not answering.")

    async with sit(panel.home) as sm:
        with monkeypatch.context() as patch:
            patch.setattr(registers, "rows", fail)
            await sm.press("d")
        assert "The disk is not answering." in sm.screen and "wait" not in sm.screen
        await sm.press("t", "1", "enter")
        assert "Nothing is recorded" in sm.screen and "disk" not in sm.screen


async def test_a_stations_own_procedure_is_checked_on_another_thread(panel, threads):
    watch, check = threads
    (flows := panel.home.root / "procedures/flows").mkdir(parents=True)
    steps = "[{confirm: Look., asks: looked, rules: SWR 1}, {end: Done., outcome: recorded}]"
    (flows / "ours.yaml").write_text(f"title: Ours\nsays: Zebra on the line\nsteps: {steps}")
    watch(editions, "choose")
    async with sit(panel.home) as sm:
        await sm.press("/", *"zebra", "enter")
        assert sm.step.asks == "looked"
    check()


async def test_a_waiting_edit_is_taken_up_on_another_thread(open_station, threads):
    watch, check = threads
    station = open_station("panel", {"code:": "code: "})
    (flows := station.home.root / "procedures/flows").mkdir(parents=True)
    (flows / "ours.yaml").write_text("title: Ours\nsays: Ours\nsteps: [{end: Done., outcome: x}]")
    run = station.fail_home(until="route").run
    file = station.home.station_file
    file.write_text(file.read_text("utf-8").replace("distance: 120", "distance: 130"), "utf-8")
    watch(editions, "choose")
    async with sit(station.home) as sm:
        assert "It waits until" in sm.screen
        await sm.press("f1")
        station.desk.drop(run, "not needed")
        await sm.press("escape")
        await sm.app.background.finished()
        await sm.settle()
        assert "It waits until" not in sm.screen and "Checking" not in sm.screen
        assert 130 in [route.adequate_distance for route in sm.app.edition.station.routes]
    check()


async def test_the_files_are_read_again_and_put_back_on_another_thread(tmp_path, threads):
    watch, check = threads
    home = Home.real(tmp_path)
    proposal = first_setup.propose(home, PRACTICE_STATIONS["panel"])
    first_setup.set_up(proposal, ASHA, "SM", PINS[ASHA])
    async with sit(home) as sm:
        watch(editions, "choose")
        home.station_file.write_text(proposal.text.replace("Amrapur", "Navapur"), "utf-8")
        for act, name in (("Read the files", "Navapur"), ("Undo", "Amrapur")):
            await sm.press("s")
            for words in ("The station file", act):
                choices = sm.app.page.answer.choices
                await sm.give_choice(next(c.value for c in choices if c.label.startswith(words)))
            if act == "Undo":
                await sm.write(PINS[ASHA])
            await sm.settle()
            assert sm.app.edition.station.name == name
        assert "is put back as it was" in sm.screen
    check()


async def test_a_new_station_file_is_checked_on_another_thread(tmp_path, threads):
    watch, check = threads
    watch(first_setup, "propose")
    async with sit(Home.real(tmp_path)) as sm:
        await sm.give_choice("from-file")
        await sm.write(str(PRACTICE_STATIONS["panel"]))
        await sm.settle()
        assert "Does this agree with the working rules?" in sm.screen
    check()
