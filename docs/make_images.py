"""Makes the pictures in docs/images/ by working the real app: `python docs/make_images.py`.

The sample papers need `pdftoppm`, from Poppler.
"""

import asyncio
import os
import re
import subprocess
import tempfile
from html import escape
from pathlib import Path

from rich.style import Style
from textual.pilot import Pilot

from assistant.desk.home import Home
from assistant.tui.answers import Choices
from assistant.tui.app import StationApp
from assistant.tui.screens.run import RunScreen

IMAGES = Path(__file__).with_name("images")
CELL, LINE, MARGIN = 9, 19, 8
ANSWERS = {"signal_cleared": "no", "panel_proof": "no", "pn_given": "38", "pn_received": "61"}
# Borders are drawn as lines, since a font's own seldom meet.
STROKES = {"─": "lr", "│": "ud", "┌": "rd", "┐": "ld", "└": "ru", "┘": "lu"}
ARMS = {"l": f"h{-CELL / 2}", "r": f"h{CELL / 2}", "u": f"v{-LINE / 2}", "d": f"v{LINE / 2}"}


class Clock:
    def __init__(self) -> None:
        self.seconds = 0

    def __call__(self) -> str:
        return f"2026-12-21T03:{self.seconds // 60:02}:00+05:30"


def as_svg(app: StationApp) -> str:
    """The screen, with each letter in its own cell, so that any monospaced font will do."""
    width, height = app.size.width * CELL + 2 * MARGIN, app.size.height * LINE + 2 * MARGIN
    ground = app.screen.styles.background.hex
    grounds, marks = [f'<rect width="{width}" height="{height}" rx="6" fill="{ground}"/>'], []
    for row, strip in enumerate(app.screen._compositor.render_strips()):
        x, y = MARGIN, MARGIN + row * LINE
        for segment in strip.simplify():
            style = segment.style or Style()
            ink, paper = (
                c.get_truecolor().hex if c else ground for c in (style.color, style.bgcolor)
            )
            ink, paper = (paper, ink) if style.reverse else (ink, paper)
            span = segment.cell_length * CELL
            if paper != ground.lower():
                grounds.append(
                    f'<rect x="{x}" y="{y}" width="{span}" height="{LINE}" fill="{paper}"/>'
                )
            marks += _letters(segment.text, x, y, ink, bold=bool(style.bold))
            x += span
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" '
            'font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="15">',
            *grounds,
            *marks,
            "</svg>\n",
        ]
    )


def _letters(text: str, x: int, y: int, ink: str, *, bold: bool) -> list[str]:
    marks, path = [], ""
    for at, letter in enumerate(text):
        for arm in STROKES.get(letter, ""):
            path += f"M{x + (at + 0.5) * CELL} {y + LINE / 2}{ARMS[arm]}"
    if path:
        marks.append(f'<path d="{path}" stroke="{ink}"/>')
    weight = ' font-weight="bold"' * bold
    for word in re.finditer(f"[^ {''.join(STROKES)}]+", text):
        place = f'x="{x + word.start() * CELL}" y="{y + 14}" textLength="{len(word[0]) * CELL}"'
        marks.append(f'<text {place} fill="{ink}"{weight}>{escape(word[0])}</text>')
    return marks


async def answer_until(app: StationApp, pilot: Pilot[None], asks: str, subject: str = "") -> None:
    page = app.page
    assert isinstance(page, RunScreen) and isinstance(app.clock, Clock)
    while (step := page.step) and not (step.asks == asks and subject in step.subject):
        value = ANSWERS.get(step.asks) or step.expects or step.example or next(iter(step.choices))
        if isinstance(page.answer, Choices):
            choice = next(each for each in page.answer.choices if each.value == value)
            value = choice.key or choice.name
        app.clock.seconds += 25
        await pilot.press(*value, "enter")
        await app.printing.finished()
        assert page.step != step, page.refusal


async def save(app: StationApp, pilot: Pilot[None], name: str) -> None:
    app.notices.clear()  # They name the temporary folder.
    app.redraw()
    await pilot.pause(0.2)
    (IMAGES / name).write_text(as_svg(app), "utf-8")


async def make(home: Home) -> None:
    app = StationApp(home, Clock())
    async with app.run_test(size=(80, 24)) as pilot:
        await pilot.press("1", "enter")
        await answer_until(app, pilot, "end_position", "13A")
        await pilot.press("r")
        await save(app, pilot, "run.svg")
        await answer_until(app, pilot, "authority_issued")
        await pilot.resize_terminal(80, 46)
        await save(app, pilot, "review.svg")
        await answer_until(app, pilot, "train_complete")
        await pilot.press("escape")
        await pilot.resize_terminal(84, 41)
        await save(app, pilot, "first-screen.svg")
        await pilot.resize_terminal(80, 24)
        await pilot.press("h", *"Meera", "enter", "y", "enter", "y", "enter", "y")
        await save(app, pilot, "handover.svg")
    app.close_desk()
    for paper, image, dots in (("T-369-3b", "t369-3b", "80"), ("Job-card", "job-card", "60")):
        (pdf,) = home.papers.glob(f"{paper}-*.pdf")
        command = ("pdftoppm", "-png", "-r", dots, "-singlefile", pdf, IMAGES / image)
        subprocess.run(command, check=True)


if __name__ == "__main__":
    os.environ["LC_ALL"] = "C.UTF-8"
    os.environ.pop("NO_COLOR", None)
    with tempfile.TemporaryDirectory() as root:
        asyncio.run(make(Home.for_practice(Path(root), "panel")))
