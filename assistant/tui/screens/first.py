"""The first screen: "What has failed?", above everything that still stands."""

from collections.abc import Iterator
from dataclasses import replace

from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.content import Content

from assistant.engine.edition import Edition
from assistant.engine.items import Kind
from assistant.engine.shift.roster import Roster
from assistant.engine.state import State
from assistant.tui import colours
from assistant.tui.answers import Choice, Choices, numbered
from assistant.tui.item_list import LOST, ItemList
from assistant.tui.keys import Command
from assistant.tui.page import Page
from assistant.tui.screens import (
    corrections,
    find,
    item,
    papers,
    queries,
    registers,
    review,
    sample_week,
    station,
    yard,
)
from assistant.tui.widgets.rows import Row, Rows
from assistant.tui.widgets.whole_rows import LEAST_ROOM, WholeRows
from assistant.tui.widgets.yard import Yard, fits
from procedures.models.flow import GROUP_TITLES

_FRAME = 4
"""Lines for the top bar, the keys and the title of the open items."""
_SHORTEST_MENU = 5


class FirstScreen(Page):
    HELP = """
Press the number of what has failed, then Enter. A line that ends in "..." opens a list.
Open items are all that still stands in the record, each with its age.
A line with + holds the clamps, keys and people of the failure above it. Down unfolds it.

/ | Find a procedure in your own words, such as "flashing" or "gate".
Up/Down | Choose an open item. Enter resumes a checklist, or shows an item and offers to end it.
N | Pass the next train under an open failure.
K | Confirm the date, if the clock is in doubt. Check off the items marked CHECK.
X | Close the chosen checklist unfinished, with a reason.
B | Read or print the chosen procedure as a blank checklist.
? | Look a rule up, by number or by word.
P | Read recent papers, and print a duplicate.
M | The yard diagram.
H | Hand over charge, or take it.
R | Review: past shifts, failures and trains, a search, and the summary.
L | The registers. D goes straight to the diary, where W writes an entry.
S | Staff and PINs, the station file and its sheet, the printer, and the way to and from practice.
W | At an empty practice station: fill it with an invented week.
"""

    def __init__(self) -> None:
        super().__init__()
        self.answer = self.choices = Choices([])
        self.menu, self.items = Rows("menu", title="What has failed?"), WholeRows("items")
        self.warnings, self.yard = Rows("warnings"), Yard()
        self.is_unused = False
        self._edit_tried_at: tuple[State, State] | None = None

    def body(self) -> ComposeResult:
        yield from (self.warnings, self.yard, Horizontal(self.menu, self.items, id="lists"))

    def draw(self) -> None:
        app, size = self.shell, self.app.size
        menu = _menu(app.edition)
        self.choices.choices = menu
        self.menu.show((choice.row for choice in menu), self.answer.chosen)
        self.set_class(size.width >= 130, "-wide")
        self.yard.display = size.height >= 36 and fits(app.edition.station, size.width)
        if app.trouble:
            warnings = [
                f"{app.trouble}\nNothing can be recorded. Procedures and rules can be read. "
                "When it is put right, start this program again."
            ]
        else:
            warnings = [*self._doubts(), *app.desk.warnings, *app.desk.state.notices]
            if begun := app.desk.state.duty.handover:
                warnings.append(f"The handover to {begun.relief} is not finished. Press H.")
        self.warnings.show(Row(text, "! ", colours.DANGER, colours.DANGER) for text in warnings)
        self.yard.display &= not app.trouble
        self.items.display = not app.trouble
        if not app.trouble:
            self._draw_items(app.desk.state)
            self._follow_waiting_edit()

    def _doubts(self) -> Iterator[str]:
        if doubt := self.clock_doubt:
            yield f"{doubt} Press K to confirm the date. No paper is issued until then."
        if self.shell.desk.state.lost:
            yield "Press K to check each item marked CHECK. No train is authorised until then."

    def _draw_items(self, state: State) -> None:
        listed = ItemList(self.shell.edition, state, self.shell.clock())
        items = listed.choices
        self.choices.choices = [*items, *self.choices.choices]
        if (title := f" Open items: {len(items) or 'none'} ") != self.items.border_title:
            self.items.border_title = Content(title)
        nothing = [Row("Nothing stands open in the record.", "  ", colours.QUIET)]
        self.is_unused = self.shell.home.practice and not state.last_run and state.duty == Roster()
        if self.is_unused:
            nothing.append(Row("W fills this practice station with a sample week.", "  "))
        self.items.pinned = len(listed.urgent)
        self._make_room_for([each.row for each in (*listed.urgent, *listed.to_check)])
        self.items.show([*listed.rows(self.answer.chosen)] or nothing, self.answer.chosen)
        if self.yard.display:
            self.yard.mark(self.shell.edition, state)

    def _make_room_for(self, urgent: list[Row]) -> None:
        """The menu gives up lines, and scrolls, before an urgent item is hidden."""
        width, height = self.app.size
        taken = sum(self.items.height_of(row, width - 2) for row in urgent)
        taken += self.warnings.height_at(width - 2)
        most = max(height - _FRAME - LEAST_ROOM - taken, _SHORTEST_MENU)
        self.menu.styles.max_height = most if urgent and not self.has_class("-wide") else None

    def commands(self) -> list[Command]:
        app = self.shell
        kind, _, name = (self.answer.value or "").partition(":")
        verb = {"start": "start", "run": "resume"}.get(kind, "open")
        commands = [Command(("enter",), verb, lambda: self._go(kind, name))]
        if not (kind or app.trouble) and (app.desk.state.runs or app.desk.state.items):
            commands = [Command(("enter",), "(first Down, to an open item)", lambda: None)]
        if kind == "run":
            commands.append(Command(("x",), "close checklist", lambda: self._close_run(int(name))))
        if kind == "start":
            commands.append(Command(("b",), "read", lambda: app.read_procedure(name)))
        if not app.trouble and any(app.desk.state.all(Kind.FAILURE, Kind.DISCONNECTION)):
            commands.append(Command(("n",), "next train", self._next_train, repeats=False))
        if not app.trouble and (app.desk.state.clock_doubt or app.desk.state.lost):
            commands.append(Command(("k",), "check", lambda: queries.ask_next(app), repeats=False))
        if self.is_unused:
            commands.append(Command(("w",), "", self._sample_week))
        return [
            *commands,
            Command(("/",), "find", self._find),
            Command(("?", "f2"), "rules", self._rules),
            Command(("p", "f6"), "papers", self._papers),
            Command(("m", "f5"), "yard", self._yard),
            Command(("h", "f3"), "handover", app.open_handover),
            Command(("r",), "review", self._review),
            Command(("l",), "registers", self._registers),
            Command(("d",), "diary", self._diary),
            Command(("s", "f7"), "station", self._station),
            Command(("q",), "quit", lambda: self.call_later(self.app.action_quit), repeats=False),
        ]

    def _go(self, kind: str, name: str) -> None:
        # Nothing stays chosen, so that an Enter still held on the way back starts nothing.
        app, self.answer.chosen = self.shell, None
        if kind == "start":
            app.start(name)
        elif kind == "run":
            app.resume(int(name))
        elif kind == LOST:
            queries.ask_of_lost(app, int(name))
        elif kind == "group":
            app.push_screen(find.group_screen(app, name, GROUP_TITLES[name]))
        elif kind and (chosen := app.desk.state.items.get(f"{kind}:{name}")):
            app.push_screen(item.ItemScreen(chosen))

    def on_screen_resume(self) -> None:
        self._edit_tried_at = None
        if not self.shell.trouble:
            self._follow_waiting_edit()

    def _follow_waiting_edit(self) -> None:
        """Once for each change, so that a fault is not met again at every drawing."""
        desk = self.shell.desk
        if desk.warnings and self._edit_tried_at != (now := (desk.state, desk.judged)):
            self._edit_tried_at = now
            self.call_after_refresh(self._adopt_waiting_edit)

    def _adopt_waiting_edit(self) -> None:
        if not self.is_active:
            return  # A checklist may have been opened meanwhile.
        with self.shell.guarded(lead=""):
            self.shell.adopt_waiting_edit()
        self.shell.redraw()

    def on_screen_suspend(self) -> None:
        self.refuse("")

    def _close_run(self, run: int) -> None:
        self.app.push_screen(corrections.close_screen(self.shell, run))

    def _next_train(self) -> None:
        self._go("start", find.NEXT_TRAIN)

    def _find(self) -> None:
        self.app.push_screen(find.procedures_screen(self.shell))

    def _rules(self) -> None:
        self.app.push_screen(find.rules_screen(self.shell))

    def _papers(self) -> None:
        self.app.push_screen(papers.papers_screen(self.shell))

    def _yard(self) -> None:
        self.app.push_screen(yard.YardScreen())

    def _review(self) -> None:
        self.app.push_screen(review.Review(self.shell).menu())

    def _registers(self) -> None:
        self.app.push_screen(registers.registers_screen(self.app.push_screen))

    def _diary(self) -> None:
        self.app.push_screen(registers.RegisterScreen())

    def _station(self) -> None:
        self.app.push_screen(station.station_screen(self.shell))

    def _sample_week(self) -> None:
        self.app.push_screen(sample_week.SampleWeekScreen())


def _menu(edition: Edition) -> list[Choice]:
    main = {
        f"start:{name}": each.says for name, each in edition.menu.items() if each.group == "main"
    }
    held = {each.group for each in edition.menu.values()} - {"main"}
    groups = {
        f"group:{group}": f"{title} ..." for group, title in GROUP_TITLES.items() if group in held
    }
    return [
        replace(choice, style=colours.STRONG) if choice.value in main else choice
        for choice in numbered(main | groups)
    ]
