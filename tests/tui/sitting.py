"""Sits at the app as an SM would: presses real keys, and reads what is on the screen."""

from contextlib import asynccontextmanager

from pypdf import PdfReader
from textual.events import Key

from assistant.tui.app import StationApp
from tests.driving import Clock

ASHA, RAVI = "Asha Rao", "Ravi Nair"
PINS = {ASHA: "73915046", RAVI: "28460371"}
HINDI = "कोहरा घना है, प्वाइंट पर आदमी तैनात है। " * 12 + "[/] समाप्त"


class Seat:
    def __init__(self, app, pilot):
        self.app, self.pilot, self.keys = app, pilot, 0

    async def press(self, *keys):
        self.keys += len(keys)
        for key in keys:
            await self.pilot.press(key)
            await self.app.background.fetched()
        await self.pilot.pause(0)

    async def type(self, text):
        """As a terminal sends it, since the pilot has no name for some letters."""
        for letter in text:
            self.app.post_message(Key(letter, letter))
        await self.pilot.pause()

    async def enter(self, text):
        await self.press(*text, "enter")

    @property
    def lines(self):
        return [strip.text for strip in self.app.screen._compositor.render_strips()]

    @property
    def screen(self):
        """All that is in view, on one line."""
        return " ".join(" ".join(self.lines).replace("│", " ").split())

    @property
    def step(self):
        return self.app.page.step

    @property
    def answers(self):
        return [entry.summary for entry in self.app.desk.journal.entries(kinds=["StepAnswered"])]

    def kinds(self, *kinds):
        return list(self.app.desk.journal.entries(kinds=kinds))

    async def give(self, value):
        if self.step.kind == "entry":
            await self.enter(value)
        else:
            await self.give_choice(value)

    async def give_choice(self, value):
        choice = next(each for each in self.app.page.answer.choices if each.value == value)
        await self.enter([key if key != " " else "space" for key in choice.key or choice.name])

    async def go(self, until=None, **answers):
        """Answer up to the step that asks `until`, or to the end, with good news unless told."""
        while (step := self.step) and step.asks != until:
            assert not step.barred, step.barred
            if step.asks == "end_position":
                wanted = self.app.edition.station.route[step.route].positions[step.point]
            else:
                wanted = step.example or next(iter(step.choices))
            await self.give(answers.get(step.asks, wanted))
            assert self.step != step, self.screen
        assert bool(self.step) == bool(until), self.screen

    async def settle(self):
        await self.app.printing.finished()
        await self.app.background.finished()
        await self.pilot.pause()

    async def write(self, *lines):
        for line in lines:
            await self.type(line)
            await self.press("enter")

    async def pdf(self, pattern):
        await self.settle()
        (file,) = self.app.home.papers.glob(pattern)
        return " ".join(" ".join(page.extract_text() for page in PdfReader(file).pages).split())


@asynccontextmanager
async def sit(home, size=(80, 24), *, faults=False, clock=None):
    # The app reads the clock many times a key, and answers lapse with age.
    app = StationApp(home, clock or Clock("2026-12-21T03:05:00+05:30", tick=0.1))
    try:
        async with app.run_test(size=size) as pilot:
            await app.background.fetched()
            await pilot.pause()
            yield Seat(app, pilot)
            await app.printing.finished()
            await app.background.finished()
    finally:
        app.close_desk()
    log = home.root / "errors.log"
    assert faults or not log.exists(), log.read_text()


async def take_up(seat, until=None):
    """Resume the run at the head of the open items, and confirm what the restart has lapsed."""
    await seat.press("down", "enter")
    if until:
        await seat.go(until)


async def agree_to_all(seat):
    """Go through the review of a station. It draws only where it must, since that is slow."""
    app = seat.app
    while app.page.progress.topic:
        await seat.pilot.pause(0)
        for key in (*["down"] * app.page.text.hidden, "y", "enter"):
            app.press(app.keyboard.read(key, key if key == "y" else ""))
    await seat.press("down", "enter")
