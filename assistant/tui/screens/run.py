"""A run, a card at a time."""

from functools import partial

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical

from assistant.desk.desk import Outcome
from assistant.engine.checklist.prompts import Prompt
from assistant.engine.checklist.read_ahead import Upcoming
from assistant.engine.events import StepAnswered
from assistant.engine.items import Item
from assistant.engine.refusal import DateUnconfirmed, YardUnchecked
from assistant.engine.state import Answer, Run, State
from assistant.tui import colours, garbage, record_rows, run_rows
from assistant.tui.answers import Choices, answer_to
from assistant.tui.keys import PAGES, Command, Press
from assistant.tui.page import Page
from assistant.tui.screens import changes, corrections, queries
from assistant.tui.screens.papers import issued_screen, last_papers
from assistant.tui.screens.reader import ReaderScreen
from assistant.tui.screens.yard import YardScreen
from assistant.tui.sheet_rows import job_rows, paper_rows, particulars
from assistant.tui.widgets import yard
from assistant.tui.widgets.card import FRAME, Card
from assistant.tui.widgets.rows import Row, Rows
from assistant.tui.widgets.strip import Strip, gear_on
from procedures.models.sheet import Sheet

SIDE = 58
"""The width of the column that a wide terminal has room for."""
FORESEEN, READ_AHEAD = 20, 80
"""How many steps ahead are worked out for the card, and for reading."""


class RunScreen(Page):
    HELP = """
Press the key of your answer, then Enter to record it. Choose gear by typing its name.
Any other key voids the answer, and Enter then starts it afresh. Backspace takes a key back.

Up | Go back to a recorded row, to read it or correct it. In a list, use Page Up.
Down | Read the steps ahead, or read the form. In a list, use Page Down.
? or F2 | The reason and the rules behind this step. A * marks an inference or training practice.
C or F3 | Correct an earlier answer, or reopen a checklist that has just closed.
H or Ctrl+O | Control says to hold the train.
L or Ctrl+L | The train's line is changed.
T or Ctrl+T | The train's number was wrong.
S or Ctrl+N | Attend to a second train, and then come back here.
X or F4 | You cannot do this step: give the reason, and the checklist is set aside.
M or F5 | The yard diagram.
P or F6 | Read the last memo, job card or form that this checklist made.
F7 | Send the form or the job card to the printer again, as a duplicate.
E or F10 | Record the end of the item that stands in the way, then come back here.
Z or F12 | Cancel the authority that this checklist gave, while its movement is live.
Esc | Go to the open items. The checklist waits at this step.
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
        self.reached: str | None = None
        """The number of the recorded answer that the SM has gone back to."""
        self._foreseen: list[Upcoming] = []
        self._last_rows: tuple[Answer, ...] = ()
        self._drawn: tuple[State, object] | None = None
        self.heading, self.strip, self.yard = Rows("heading"), Strip("strip"), yard.Yard()
        self.form, self.card, self.next = Rows("form"), Card(), Rows("next")
        self.rules = Rows("rules", title=" The rules behind this step ")
        self.items = Rows("items", title=" Open items ")

    def body(self) -> ComposeResult:
        yield from (self.heading, self.yard, self.strip)
        steps = Vertical(self.form, self.card, self.refused, self.next, id="steps")
        yield Horizontal(steps, Vertical(self.rules, self.items, id="side"))

    def foot(self) -> ComposeResult:
        """A refusal is shown under the step that it answers."""
        yield from (self.notices, self.key_bar)

    @property
    def _run(self) -> Run | None:
        return self.shell.desk.state.runs.get(self.number)

    @property
    def _width(self) -> int:
        """Inside the card."""
        return self.app.size.width - SIDE * self.has_class("-wide") - 4

    def draw(self) -> None:
        state, size = self.shell.desk.state, self.app.size
        if not self.ending and self.number not in state.runs:
            self.ending = "This checklist was closed elsewhere. See the open items."
        if self.ending:
            self._draw_ending()
            return
        if self._drawn != (drawn := (state, (size, self.shell.clock()[:16]))):
            self._take_step(self.shell.desk.prompt(self.number))
            self._draw_run(self.shell.desk.state, self.shell.desk.state.runs[self.number])
            self._drawn = drawn
        if self.step:
            self._draw_card(self.step)

    def _draw_card(self, step: Prompt) -> None:
        card, width, run = self.card, self._width, self._run
        cannot = [Row("This step cannot be recorded while that stands.", style=colours.QUIET)]
        if _waits_on_a_doubt(step):
            cannot = [Row("Press Enter to do that now.", style=colours.KEY)]
        answers = cannot if step.barred else self.answer.rows()
        card.entitle(step.card.title.upper(), run_rows.citation(step, 68))
        card.set_class(bool(step.barred), "-barred")
        card.ask(run_rows.question(step), answers, self.answer.chosen, width)
        height = self._share_height()
        if self.reached and run:
            card.surround(run_rows.history(run), [], width, height, self.reached)
        elif self.form.display:
            card.surround([], [], width, height)
        else:
            ahead = run_rows.to_come(step, self._foreseen)
            card.surround(run_rows.done(step.card.rows), ahead, width, height)
        self.next.show(run_rows.next_cards(step, self._foreseen, width))

    def _share_height(self) -> int:
        """The room inside the card. What is only for reading gives way to the row in hand."""
        size, width = self.app.size, self._width
        self.draw_frame()
        across = (self.top_bar, self.heading, self.notices, self.key_bar)
        room = size.height - sum(rows.height_at(size.width - 2) for rows in across)
        room -= self.refused.height_at(width + 2) + FRAME
        room -= (self.yard.height_at(size.width) + 2) * self.yard.display
        spare = room - self.card.height_of_row(width)
        self.form.display = bool(self.sheets) and not self.reached
        self.card.set_class(self.form.display, "-under-paper")
        self.next.display = spare > 2 and not self.form.display
        strip = self.strip.height_at(size.width - 2)
        self.strip.display = 0 < strip < spare - 3 - 20 * self.form.display
        return room - self.next.display - strip * self.strip.display

    def _take_step(self, step: Prompt) -> None:
        """An answer half given is kept only while the very same question stands."""
        desk = self.shell.desk
        self.sheets = [] if step.barred else desk.for_review(self.number)
        if self.step is None or _question(step) != _question(self.step):
            self.answer, self.reached = answer_to(step, issues=bool(self.sheets)), None
            # What was foreseen stays in view until it is worked out again, after the paint.
            as_foreseen = self._foreseen and self._foreseen[0].text == step.text
            self._foreseen = self._foreseen[1:] if as_foreseen else []
            self.form.rest()
            self.card.answers.rest()
            if step.job_card:
                self.shell.printing.catch_up(self.number)
        self.step = step
        if (paper := step.paper or step.job_card) and not (step.job_card and step.barred):
            self.sheets += [desk.paper(*paper)]
        self.call_after_refresh(self._look_ahead)

    def _draw_run(self, state: State, run: Run) -> None:
        assert self.step
        app, step, size = self.shell, self.step, self.app.size
        edition, wide = app.desk.edition_of(run.edition), size.width >= 80 + SIDE
        self.set_class(wide, "-wide")
        self.heading.show([Row(run_rows.heading(run), style=colours.STRONG)])
        layout = edition.yard.layouts.get(step.route)
        self.strip.show(gear_on(edition.station, layout, state, run, step) if layout else [])
        roomy = size.height >= 40 and not self.sheets
        self.yard.display = roomy and yard.fits(edition.station, size.width)
        if self.yard.display:
            self.yard.mark(edition, state, route=step.route, end=step.end)
        self.movement = state.movement_of(self.number)
        if step.job_card:
            self.form.show(row for sheet in self.sheets for row in job_rows(sheet))
        else:
            is_cramped = size.height < 40 and not step.paper
            brief = particulars(self.sheets, self._width) if is_cramped else ()
            self.form.show((*brief, *paper_rows(self.sheets, self._width)))
        if wide:
            self.rules.show(run_rows.rules_behind(edition, step))
            items = record_rows.open_items(state, app.clock())
            self.items.show(Row(item.label, "- ", item.style) for item in items)

    def _draw_ending(self) -> None:
        self.step, self.answer, self.reached = None, Choices([], arrows=False), None
        self.sheets, self.movement, self._drawn = [], None, None
        self.remove_class("-wide")
        self.strip.show([])
        self.next.show([])
        self.yard.display = False
        orders = (Row(order, style=colours.DANGER) for order in self.shell.desk.state.stop_orders)
        asked = [*orders, Row(self.ending, style=colours.STRONG)]
        self.card.entitle("CHECKLIST CLOSED")
        self.card.remove_class("-barred")
        self.card.ask(asked, [Row("Press any key.", style=colours.QUIET)], None, self._width)
        self.card.surround(run_rows.done(self._last_rows), [], self._width, self._share_height())

    def _look_ahead(self) -> None:
        with self.shell.guarded(lead=""):
            if self.step and self._run:
                self._foreseen = self.shell.desk.upcoming(self.number, FORESEEN)
                self._draw_card(self.step)
        garbage.sweep()

    def item_to_end(self) -> Item | None:
        barred = self.step.barred if self.step else None
        return (barred.item if barred else None) or self.in_the_way

    def press(self, press: Press) -> None:
        is_command = any(press.name in c.keys for c in (*self.commands(), *self.shell.commands()))
        if self.reached and self.answer.wants(press.name):
            self.reached = None
        if not self.ending or is_command:
            super().press(press)
        elif not press.held:
            self.leave()

    def commands(self) -> list[Command]:
        papers = [Command(("p", "f6"), "paper", self._read_papers)] if self.papers else []
        if (step := self.step) is None or (run := self._run) is None:
            return [*self._reopening(), *papers, *super().commands()]
        app, show = self.shell, self.app.push_screen
        is_issue = self.sheets and not (step.paper or step.job_card)
        verb = "" if step.barred else "issue" if is_issue else "record"
        if paper := step.paper or step.job_card:
            again = partial(app.printing.duplicate, *paper)
            papers = [Command(("f7",), "print again", again, repeats=False)]
        cancel = []
        if self.movement and not step.barred:
            end = partial(app.start_ending, self.movement)
            cancel = [Command(("z", "f12"), "cancel authority", end, repeats=False)]
        enter = Command(("enter",), verb, partial(self._record, step), repeats=False)
        if _waits_on_a_doubt(step):
            settle = partial(queries.ask_behind, app, step.barred)
            enter = Command(("enter", "k"), "check it", settle, repeats=False)
        return [
            enter,
            Command(("up",), "", partial(self._read, -1)),
            Command(("down",), "read", partial(self._read, 1)),
            *(Command((key,), "", partial(self._read, by * 6)) for key, by in PAGES.items()),
            Command(("c", "f3"), "correct", self._correct),
            *changes.commands(app, run),
            Command(("?", "f2"), "rule", partial(self._read_rules, step)),
            Command(("x", "f4"), "cannot do", lambda: show(corrections.cannot_screen(app, step))),
            Command(("m", "f5"), "yard", lambda: show(YardScreen(step.route, step.end))),
            *cancel,
            *papers,
            Command(("escape",), "back", self._go_back),
        ]

    def _reopening(self) -> list[Command]:
        closed = self.shell.desk.state.closed
        if closed is None or closed.number != self.number:
            return []
        reopen = partial(self.shell.as_sm, self._reopen)
        return [Command(("c", "f3"), "correct the last answer", reopen, repeats=False)]

    def _reopen(self) -> None:
        self.shell.recorded(self.shell.desk.reopen())
        self.ending = ""

    def _go_back(self) -> None:
        if self.reached:
            self.reached = None
        else:
            self.leave()

    def _correct(self) -> None:
        self.app.push_screen(corrections.correct_screen(self.shell, self.number, self.reached))
        self.reached = None
        self.refuse("")

    def _record(self, step: Prompt) -> None:
        if (value := self.answer.value) is not None:
            self.shell.as_sm(partial(self._answer, step, value))

    def _answer(self, step: Prompt, value: str) -> None:
        self.answer.unchoose()
        app = self.shell
        outcome = app.recorded(app.desk.answer(step, value))
        self.answer = Choices([], arrows=False)
        self.papers = outcome.papers or self.papers
        self.refuse(outcome.objection)
        if outcome.ended:
            self.ending = outcome.ended.text
            last = [e.answer for e in outcome.happened if isinstance(e, StepAnswered)]
            self._last_rows = (*step.card.rows, *last)

    def _read(self, down: int) -> None:
        """Back through what is recorded, or on through what is to come."""
        if self.form.display and (down > 0 or self.form.moved):
            self.form.move(down)
        elif down < 0 or self.reached:
            self._reach(down)
        else:
            rows = list(run_rows.in_full(self.shell.desk.upcoming(self.number, READ_AHEAD)))
            self.app.push_screen(ReaderScreen("The steps ahead", lambda _: rows))

    def _reach(self, down: int) -> None:
        rows = run_rows.history(run) if (run := self._run) else []
        places = [*(row.value for row in rows if row.value), None]
        at = places.index(self.reached) if self.reached in places else len(places) - 1
        self.reached = places[min(max(at + down, 0), len(places) - 1)]

    def _read_rules(self, step: Prompt) -> None:
        desk = self.shell.desk
        edition = desk.edition_of(desk.state.runs[step.run].edition)
        rows = list(run_rows.rules_behind(edition, step))
        self.app.push_screen(ReaderScreen("The rules behind this step", lambda _: rows))

    def _read_papers(self) -> None:
        self.app.push_screen(issued_screen(self.shell, self.papers))


def _waits_on_a_doubt(step: Prompt) -> bool:
    return isinstance(step.barred, DateUnconfirmed | YardUnchecked)


def _question(step: Prompt) -> object:
    return step.turn, step.id, step.text, step.choices, bool(step.barred)
