"""The handover: all that the relief inherits, above the one step that is being answered."""

from collections.abc import Callable, Iterator
from functools import partial

from textual.app import ComposeResult
from textual.content import Content

from assistant.desk.handover import ShiftChange, back_up
from assistant.desk.history import History
from assistant.engine.shift.handover_steps import HandoverStep
from assistant.engine.shift.roster import Handover
from assistant.tui import colours
from assistant.tui.handover_rows import answer_to, listed, relief_choices
from assistant.tui.keys import ARROWS, PAGES, Command
from assistant.tui.page import Page
from assistant.tui.screens import relief
from assistant.tui.screens.now_box import Now
from assistant.tui.screens.papers import sheet_screen
from assistant.tui.screens.staff_pins import show_menu
from assistant.tui.screens.timeline import timeline_screen
from assistant.tui.screens.yard import YardScreen
from assistant.tui.widgets import yard
from assistant.tui.widgets.rows import Row, Rows


class HandoverScreen(Page):
    HELP = """
The list is all that the relief inherits, most dangerous first, then what the rules add.
Each item is accepted singly. The outgoing SM stays in charge until both have signed.

Up/Down | Move to another line: to read it, or to give its answer again.
I or F2 | The history of this item.
X or F4 | This reading or test cannot be done: give the reason.
M or F5 | The yard diagram.
P or F6 | The sheet as it stands, to read or print.
A or F3 | The outgoing SM is absent: take charge alone.
Z or F7 | Abandon the handover. Charge stays where it is.
Esc | Go to the open items. The handover waits, even if you quit.
"""

    def __init__(self) -> None:
        super().__init__()
        self.key_bar.steady = True
        self.change = ShiftChange(self.shell.desk)
        self.begun: Handover | None = None
        self.steps: list[HandoverStep] = []
        self.step: HandoverStep | None = None
        self.moved_to = ""
        """The key of the line that the SM has moved to. Without one, the next step is shown."""
        self._asked: object = None
        self.warnings, self.yard = Rows("warnings"), yard.Yard()
        self.list, self.now = Rows("items"), Now()

    def body(self) -> ComposeResult:
        yield from (self.warnings, self.yard, self.list, self.now)

    def draw(self) -> None:
        app, change, size = self.shell, self.change, self.app.size
        self.begun = change.under_way
        self.steps = [step for step in change.steps if self.begun or step.inherited]
        due = (step for step in self.steps if self.begun and step.reply is None)
        self.step = next((s for s in self.steps if s.key == self.moved_to), next(due, None))
        self.warnings.show(
            Row(text, "! ", colours.DANGER, colours.DANGER) for text in change.warnings
        )
        self.yard.display = size.height >= 40 and yard.fits(app.edition.station, size.width)
        if self.yard.display:
            self.yard.mark(app.edition, app.desk.state)
        if (title := f" {self._title()} ") != self.list.border_title:
            self.list.border_title = Content(title)
        nothing = [Row("Nothing stands open in the record.", "  ", colours.QUIET)]
        rows = [listed(step) for step in self.steps]
        self.list.show(rows or nothing, self.step.key if self.step else None)
        if self.begun and self.step:
            self._ask(self.step)
        else:
            self._ask_for_relief()

    def _title(self) -> str:
        if not (begun := self.begun):
            return "Handover: what the relief would inherit"
        left = sum(step.reply is None for step in self.steps)
        who = "ALONE, by" if begun.alone else f"from {begun.outgoing} to"
        return f"Handover, {left} to do: {who} {begun.relief}"

    def _ask(self, step: HandoverStep) -> None:
        # An answer half given is kept only while the very same question stands.
        if self._asked != (asked := (step, step.reply)):
            self._asked, self.answer = asked, answer_to(step, self.change)
        text = f"This has CHANGED since it was answered. {step.text}" if step.changed else step.text
        self.now.put(text, self.answer, f"NOW: {step.by}", ", ".join(step.rules))

    def _ask_for_relief(self) -> None:
        reliefs, outgoing = self.change.reliefs, self.change.outgoing
        if self._asked != reliefs:
            self._asked, self.answer = reliefs, relief_choices(self.change)
        text = f"Who is taking over from {outgoing}?"
        if not outgoing:
            text = "Nobody is in charge yet. Press F9 and sign on, and you will be."
        elif not (reliefs or self.shell.home.practice):
            text = "No other SM is enrolled. Press S to enrol the relief."
        self.now.put(text, self.answer)

    def commands(self) -> list[Command]:
        return [*self._acts(), *self._reading(), Command(("escape",), "open items", self.leave)]

    def _acts(self) -> Iterator[Command]:
        app, change, step = self.shell, self.change, self.step
        verb = "begin" if not self.begun else "sign" if step and step.is_signature else "record"
        yield Command(("enter",), verb, self._go_on, repeats=False)
        if self.begun and step and step.may_be_left:
            cannot = partial(relief.cannot_screen, app, change, step, self._on_to_next)
            yield Command(("x", "f4"), "cannot do", self._showing(cannot))
        if not (self.begun and self.begun.alone):
            alone = partial(relief.alone_screen, change, self._on_to_next)
            yield Command(("a", "f3"), "take charge alone", self._showing(alone))
        if self.begun:
            abandon = partial(relief.abandon_screen, app, change)
            yield Command(("z", "f7"), "abandon", self._showing(abandon))
        elif not app.home.practice:
            yield Command(("s", "f7"), "staff", self._staff)

    def _reading(self) -> Iterator[Command]:
        for key, down in ARROWS.items():
            yield Command((key,), "move" if down > 0 else "", partial(self._move, down))
        for key, down in PAGES.items():
            yield Command((key,), "", partial(self._move, down * 5))
        if (step := self.step) and step.inherited:
            yield Command(("i", "f2"), "history", self._showing(partial(self._history, step)))
        yield Command(("m", "f5"), "yard", self._showing(YardScreen))
        yield Command(("p", "f6"), "sheet", self._showing(self._sheet))

    def _showing(self, make: Callable[[], Page]) -> Callable[[], object]:
        return lambda: self.app.push_screen(make())

    def _history(self, step: HandoverStep) -> Page:
        history = History(self.shell.desk)
        told = history.of_item if step.item else history.of_run
        return timeline_screen("History", told(int(step.subject)))

    def _sheet(self) -> Page:
        return sheet_screen(self.shell, self.change.sheet())

    def _staff(self) -> None:
        show_menu(self.shell)

    def _move(self, down: int) -> None:
        if keys := [step.key for step in self.steps]:
            at = keys.index(self.step.key) + down if self.step else 0
            self.moved_to = keys[min(max(at, 0), len(keys) - 1)]
            self.refuse("")

    def on_rows_clicked(self, message: Rows.Clicked) -> None:
        if any(step.key == message.value for step in self.steps):
            self.moved_to = message.value

    def item_to_end(self) -> None:
        """An item that holds up a signature is to be accepted, not ended."""

    def _go_on(self) -> None:
        if (value := self.answer.value) is None:
            return
        app, change, step = self.shell, self.change, self.step
        self.answer.unchoose()
        if not (self.begun and step):
            app.as_sm(partial(self._begin, value))
        elif step.is_signature:
            self._sign(step, value)
        else:
            relief.signed_on(app, change, partial(self._answer, step, value))

    def _begin(self, relief: str) -> None:
        self.change.begin(relief)
        self._on_to_next()

    def _answer(self, step: HandoverStep, value: str) -> None:
        self.change.answer(step, value)
        self._on_to_next()
        reply = next(each.reply for each in self.change.steps if each.key == step.key)
        if reply and reply.flagged:
            self.shell.tell(f"{reply}. This will be flagged in the diary. Up goes back to it.")

    def _sign(self, step: HandoverStep, pin: str) -> None:
        app, passed = self.shell, self.change.sign(step, pin)
        self._on_to_next()
        if passed:
            home, now, sheet = app.home, app.clock(), self.change.signed_sheet()
            self.leave()
            app.push_screen(sheet_screen(app, sheet))
            app.tell(f"{step.by} is now in charge.")
            app.printing.send(sheet)
            app.background.run("Backing the journal up...", lambda: back_up(home, now).message)

    def _on_to_next(self) -> None:
        self.moved_to, self._asked = "", None
        self.refuse("")
        self.shell.tell()
