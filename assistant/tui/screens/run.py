"""A run: what is done, the step now, and what comes next."""

from dataclasses import replace
from functools import partial

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical

from assistant.desk.desk import Outcome
from assistant.engine.checklist.prompts import Prompt
from assistant.engine.events import StepAnswered
from assistant.engine.items import Item
from assistant.engine.state import Run, State
from assistant.tui import colours, garbage, record_rows
from assistant.tui.answers import Choices, answer_to
from assistant.tui.keys import PAGES, Command, Press
from assistant.tui.page import Page
from assistant.tui.screens import corrections
from assistant.tui.screens.now_box import Now
from assistant.tui.screens.papers import issued_screen, last_papers
from assistant.tui.screens.reader import ReaderScreen
from assistant.tui.screens.yard import YardScreen
from assistant.tui.sheet_rows import paper_rows, particulars
from assistant.tui.widgets import yard
from assistant.tui.widgets.ahead import Ahead
from assistant.tui.widgets.rows import Row, Rows
from assistant.tui.widgets.strip import Strip, gear_on
from procedures.models.sheet import Sheet

SIDE = 58
"""The width of the column that a wide terminal has room for."""
FRAME = 4
"""The NOW box's borders and the gap inside it, and the one line that is always kept above it."""


class RunScreen(Page):
    HELP = """
Press the key of your answer, then Enter to record it. In a list of gear you can also type the name.
Any other key voids the answer, and Enter then starts it afresh. Backspace takes a key back.

Up/Down | Read back and ahead, or read the form. In a list, use Page Up and Page Down.
? or F2 | The rules behind this step.
C or F3 | Correct an earlier answer.
X or F4 | You cannot do this step: give the reason, and the run is set aside.
M or F5 | The yard diagram.
P or F6 | Read the last memo, slip or form that this run made.
F7 | Send the form to the printer again, as a duplicate.
E or F10 | Record the end of the item that stands in the way, then come back here.
Z or F12 | Cancel the authority that this run gave, while its movement is live.
Esc | Go to the open items. The run waits at this step.
"""
    KEEPS_NOTICES = True

    def __init__(self, outcome: Outcome) -> None:
        super().__init__()
        self.key_bar.steady = True
        self.number = outcome.run
        self.papers = outcome.papers or last_papers(self.shell.desk, outcome.run)
        self.ending = outcome.ended.text if outcome.ended else ""
        self.step: Prompt | None = None
        self.sheets: list[Sheet] = []
        self.movement: Item | None = None
        self._is_crowded = False
        self._drawn: tuple[State, object] | None = None
        self.heading, self.strip, self.yard = Rows("heading"), Strip("strip"), yard.Yard()
        self.done, self.form = Rows("done", from_end=True), Rows("form")
        self.now, self.ahead = Now(), Ahead()
        self.rules = Rows("rules", title=" The rules behind this step ")
        self.items = Rows("items", title=" Open items ")

    def body(self) -> ComposeResult:
        yield from (self.heading, self.yard, self.strip)
        steps = Vertical(self.done, self.form, self.now, self.refused, self.ahead, id="steps")
        yield Horizontal(steps, Vertical(self.rules, self.items, id="side"))

    def foot(self) -> ComposeResult:
        """A refusal is shown under the step that it answers."""
        yield from (self.notices, self.key_bar)

    def draw(self) -> None:
        state, size = self.shell.desk.state, self.app.size
        if not self.ending and self.number not in state.runs:
            self.ending = "This run was ended elsewhere. See the open items."
        if self.ending:
            self._draw_ending()
            return
        if self._drawn != (drawn := (state, (size, self.shell.clock()[:16]))):
            self._take_step(self.shell.desk.prompt(self.number))
            self._draw_run(state, state.runs[self.number])
            self._drawn = drawn
        if self.step:
            self.now.ask(self.step, self.answer)
        self._share_height()

    def _share_height(self) -> None:
        """The step and any refusal come first. What is only for reading gives way to them."""
        size = self.app.size
        width = size.width - SIDE * self.has_class("-wide")
        self.draw_frame()
        across = (self.top_bar, self.heading, self.notices, self.key_bar)
        room = size.height - sum(rows.height_at(size.width - 2) for rows in across)
        room -= self.refused.height_at(width - 2) + self.now.asked.height_at(width - 4) + FRAME
        room -= (self.yard.height_at(size.width) + 2) * self.yard.display
        answers, strip = self.now.answers.height_at(width - 4), self.strip.height_at(size.width - 2)
        self.strip.display = 0 < strip < room - answers - 20 * bool(self.sheets)
        room -= (strip + 1) * self.strip.display
        self.now.answers.styles.max_height = max(room, 3)
        self._is_crowded = room - answers < size.height // 8 + 2
        self._arrange()

    @property
    def _reads_ahead(self) -> bool:
        return self.ahead.has_class("-in-full")

    def _read_ahead(self, in_full: bool) -> None:
        self.ahead.set_class(in_full, "-in-full")

    def _arrange(self) -> None:
        """Not by a class on the screen, since that restyles every widget before the paint."""
        self.form.display = bool(self.sheets)
        self.done.display = not (self.sheets or self._reads_ahead)
        self.ahead.display = self._reads_ahead or not (self.sheets or self._is_crowded)

    def _take_step(self, step: Prompt) -> None:
        """An answer half given is kept only while the very same question stands."""
        desk = self.shell.desk
        self.sheets = [] if step.barred else desk.for_review(self.number)
        if self.step is None or _question(step) != _question(self.step):
            self.answer = answer_to(step, issues=bool(self.sheets))
            self.ahead.show([])
            self._read_ahead(False)
            for rows in (self.done, self.form, self.ahead, self.now.answers):
                rows.rest()
        self.step = step
        self.sheets += [desk.paper(*step.paper)] if step.paper else []
        self.call_after_refresh(self._look_ahead)

    def _draw_run(self, state: State, run: Run) -> None:
        assert self.step
        app, step, size = self.shell, self.step, self.app.size
        edition, wide = app.desk.edition_of(run.edition), size.width >= 80 + SIDE
        self.set_class(wide, "-wide")
        self.heading.show([Row(record_rows.heading(run), style=colours.STRONG)])
        layout = edition.yard.layouts.get(step.route)
        self.strip.show(gear_on(layout, state, run, step) if layout else [])
        roomy = size.height >= 40 and not self.sheets
        self.yard.display = roomy and yard.fits(edition.station, size.width)
        if self.yard.display:
            self.yard.mark(edition, state, route=step.route, end=step.end)
        self.done.show(record_rows.done(run))
        self.movement = state.movement_of(self.number)
        across = size.width - 4 - SIDE * wide
        is_cramped = size.height < 40 and not step.paper
        brief = particulars(self.sheets, across) if is_cramped else ()
        self.form.show((*brief, *paper_rows(self.sheets, across)))
        if wide:
            self.rules.show(record_rows.rules_behind(edition, step))
            items = record_rows.open_items(state, app.clock())
            self.items.show(Row(item.label, "- ", item.style) for item in items)

    def _draw_ending(self) -> None:
        self.step, self.answer = None, Choices([], arrows=False)
        self.sheets, self.movement = [], None
        self.remove_class("-wide")
        self._read_ahead(False)
        self._arrange()
        self.strip.display = self.yard.display = False
        self.ahead.show([])
        self.now.end(self.ending, self.shell.desk.state.stop_orders)

    def _look_ahead(self) -> None:
        with self.shell.guarded(lead=""):
            if self.step and self.number in self.shell.desk.state.runs:
                in_full = self._reads_ahead
                steps = self.shell.desk.upcoming(self.number, 80 if in_full else 20)
                self.ahead.foretell(steps, lines=0 if in_full else self.app.size.height // 8)
        garbage.sweep()

    def on_unmount(self) -> None:
        garbage.sweep(fully=True)

    def item_to_end(self) -> Item | None:
        barred = self.step.barred if self.step else None
        return (barred.item if barred else None) or self.in_the_way

    def press(self, press: Press) -> None:
        is_command = any(press.name in c.keys for c in (*self.commands(), *self.shell.commands()))
        if not self.ending or is_command:
            super().press(press)
        elif not press.held:
            self.leave()

    def commands(self) -> list[Command]:
        made = ", ".join(paper.form for paper in self.papers)
        papers = [Command(("p", "f6"), f"read {made}", self._read_papers)] if made else []
        if (step := self.step) is None:
            return [*papers, *super().commands()]
        app, show = self.shell, self.app.push_screen
        verb = "" if step.barred else "issue" if self.sheets and not step.paper else "record"
        if step.paper:
            again = partial(app.printing.duplicate, *step.paper)
            papers = [Command(("f7",), "print a duplicate", again, repeats=False)]
        cancel = []
        if self.movement and not step.barred:
            end = partial(app.start_ending, self.movement)
            cancel = [Command(("z", "f12"), "cancel authority", end, repeats=False)]
        return [
            Command(("enter",), verb, partial(self._record, step), repeats=False),
            Command(("up",), "", partial(self._read, -1)),
            Command(("down",), "read", partial(self._read, 1)),
            *(Command((key,), "", partial(self._read, by * 6)) for key, by in PAGES.items()),
            Command(("?", "f2"), "rule", partial(self._read_rules, step)),
            Command(
                ("c", "f3"), "correct", lambda: show(corrections.correct_screen(app, step.run))
            ),
            Command(("x", "f4"), "cannot do", lambda: show(corrections.cannot_screen(app, step))),
            Command(("m", "f5"), "yard", lambda: show(YardScreen(step.route, step.end))),
            *cancel,
            *papers,
            Command(("escape",), "open items", self.leave),
        ]

    def _record(self, step: Prompt) -> None:
        if (value := self.answer.value) is not None:
            self.shell.as_sm(partial(self._answer, step, value))

    def _answer(self, step: Prompt, value: str) -> None:
        self.answer.unchoose()
        app = self.shell
        run = app.desk.state.runs.get(self.number)
        outcome = app.recorded(app.desk.answer(step, value))
        self.answer = Choices([], arrows=False)
        self.papers = outcome.papers or self.papers
        self.refuse(outcome.objection)
        if outcome.ended and run:
            self.ending = outcome.ended.text
            last = [e.answer for e in outcome.happened if isinstance(e, StepAnswered)]
            self.done.show(record_rows.done(replace(run, answers=(*run.answers, *last))))

    def _read(self, down: int) -> None:
        """Back through what is done, or on through what is to come."""
        if self.sheets:
            self.form.move(down)
        elif self._reads_ahead:
            if down < 0 and not self.ahead.moved:
                self._read_ahead(False)
                self._look_ahead()
            self.ahead.move(down)
        elif down < 0 or self.done.moved:
            self.done.move(down)
        else:
            self._read_ahead(True)
            self._look_ahead()

    def _read_rules(self, step: Prompt) -> None:
        desk = self.shell.desk
        rows = list(
            record_rows.rules_behind(desk.edition_of(desk.state.runs[step.run].edition), step)
        )
        self.app.push_screen(ReaderScreen("The rules behind this step", lambda _: rows))

    def _read_papers(self) -> None:
        self.app.push_screen(issued_screen(self.shell, self.papers))


def _question(step: Prompt) -> object:
    return step.turn, step.id, step.text, step.choices, bool(step.barred)
