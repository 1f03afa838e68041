"""The app: it holds the desk, hands each key to the screen on top, and catches what goes wrong."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial

from textual import events
from textual.app import App
from textual.await_complete import AwaitComplete
from textual.reactive import Reactive
from textual.theme import Theme

from assistant.desk import in_force, stray_files, witness
from assistant.desk.clock import Clock, now
from assistant.desk.desk import Desk, Outcome
from assistant.desk.editions import OWN_FOLDER
from assistant.desk.error_log import log_unexpected
from assistant.desk.home import Home
from assistant.engine.edition import Edition
from assistant.engine.items import Item, Kind
from assistant.engine.refusal import Refused
from assistant.tui import colours, garbage, preload
from assistant.tui.answers import Pin
from assistant.tui.background import Background
from assistant.tui.keys import Command, Keyboard, Press
from assistant.tui.page import Page
from assistant.tui.printing import Printing
from assistant.tui.screens import checklist, handover, reader, run, sign_on, welcome
from assistant.tui.screens.first import FirstScreen
from assistant.tui.shell import Shell
from db.errors import JournalDamaged, JournalError, JournalReplaced
from procedures.reader.library import own_paths
from procedures.reader.problems import FileError

LOOK_EVERY = 2
"""Seconds between looks at the clock, and at what another copy of the app has recorded."""
CHECKING_OWN = "Checking this station's own procedures."


class StationApp(App[None]):
    CSS_PATH = "app.tcss"
    TITLE = "sm-assistant"
    ENABLE_COMMAND_PALETTE = False
    theme = Reactive(colours.NIGHT.name)
    """Set in `__init__`, it would have Textual parse every style sheet twice."""

    def __init__(self, home: Home, clock: Clock = now) -> None:
        super().__init__()
        self.home, self.clock = home, clock
        shell: Shell = self  # The screens cast the app to this, so it is checked here.
        self.printing, self.background = Printing(shell), Background(shell)
        self.keyboard = Keyboard()
        self.notices: list[str] = []
        self.trouble = ""
        self._desk: Desk | None = None
        self._last_edition: Edition | None = None
        self._journal_lost: JournalError | None = None
        self._has_preloaded = self._is_adopting = False
        self.set_class(colours.ascii_only(), "-ascii")

    @property
    def available_themes(self) -> dict[str, Theme]:
        return {theme.name: theme for theme in (colours.NIGHT, colours.DAY)}

    def on_mount(self) -> None:
        self.open_station(self.home)
        self.set_interval(LOOK_EVERY, self.redraw)
        self.set_interval(LOOK_EVERY, self.printing.look)

    def on_ready(self) -> None:
        # Textual drops what was painted while it started, and would idle until its next frame.
        self.screen._on_timer_update()

    def _preload(self, tasks: Iterator[None]) -> None:
        for _ in tasks:
            self.set_timer(preload.BETWEEN, partial(self._preload, tasks))
            return

    def open_station(self, home: Home) -> None:
        """Start afresh on a home: at its first screen, or at the welcome if it has no station."""
        if self.printing.busy:  # Its job must be recorded in the journal that issued it.
            raise Refused("A paper is still on its way to the printer. Try again in a moment.")
        self.close_desk()
        self.tell()
        self.home, self.trouble, self._last_edition = home, "", None
        opening = partial(Desk, home, self.clock)
        if home.is_set_up and own_paths(home.root / OWN_FOLDER):
            # Every path of an edited procedure is walked, which can take many seconds.
            self._begin_at(reader.WaitScreen("Opening", CHECKING_OWN))
            coming = self.background.fetch(opening)
            coming.add_done_callback(lambda _: self.call_next(self._sit_down, coming.result))
        else:
            self._sit_down(opening)

    def _sit_down(self, opening: Callable[[], Desk]) -> None:
        if self.home.is_set_up:
            self._open_desk(opening)
        else:
            self.tell(*stray_files.warnings(self.home))
        is_open = self._desk or self._last_edition
        self._begin_at(FirstScreen() if is_open else welcome.WelcomeScreen())
        if not (self.is_headless or self._has_preloaded):
            self._has_preloaded = True
            first = partial(self._preload, preload.tasks(self.edition if self._desk else None))
            self.call_after_refresh(self.set_timer, preload.AFTER, first)

    def _begin_at(self, page: Page) -> None:
        while len(self.screen_stack) > 1:
            self.pop_screen()
        self.push_screen(page)

    def _open_desk(self, opening: Callable[[], Desk]) -> None:
        try:
            self._desk = opening()
            self._last_edition = self._desk.edition
        except (JournalError, FileError, OSError) as error:
            self.close_desk()
            self._go_without_journal(error)
            try:
                self._last_edition = in_force.last_known(self.home)
            except FileError as unreadable:
                self.trouble = "\n".join(dict.fromkeys((self.trouble, str(unreadable))))

    def _go_without_journal(self, error: Exception) -> None:
        self.trouble = str(error)
        self.printing.go_without_journal(error)

    def adopt_waiting_edit(self) -> None:
        desk = self.desk

        def opened(other: Desk) -> str:
            desk.take_verdict(other)
            return ""

        desk.make_way_for_edit()
        if not own_paths(self.home.root / OWN_FOLDER):
            desk.adopt_waiting_edit()
        elif desk.has_edit_due and not self._is_adopting:
            self._is_adopting = True
            done = partial(setattr, self, "_is_adopting", False)
            self.background.at_a_desk(CHECKING_OWN, opened, done)

    def close_desk(self) -> None:
        if self._desk:
            self._desk.close()
        self._desk = self._journal_lost = None

    @property
    def desk(self) -> Desk:
        if self._desk is None:
            raise Refused("The journal is not open. Work on paper, and enter it afterwards.")
        return self._desk

    @property
    def edition(self) -> Edition:
        """Procedures and rules stay readable when the journal is not."""
        if self._desk:
            try:
                with witness.with_way_back(self.home):
                    self._last_edition = self._desk.edition
            except (JournalReplaced, JournalDamaged) as error:
                self._journal_lost = error
            except JournalError:
                pass  # It may be only busy. The screen says so.
        return self._last_edition or self.desk.edition

    @property
    def name_board(self) -> list[str]:
        if not (self._desk or self._last_edition):
            return [self.title]
        yard, sm = self.edition.station, ""
        with suppress(JournalError, Refused):
            sm = self.desk.state.duty.in_charge
        in_charge = [f"{sm} in charge"] if sm else []
        return [f"{yard.name} ({yard.code})", *in_charge, yard.operation, f"{yard.rule_set} rules"]

    @property
    def mark(self) -> str:
        if self.home.practice:
            return "PRACTICE"
        return "LOCKED" if self._desk and not self._desk.signed_on else ""

    @property
    def page(self) -> Page:
        assert isinstance(self.screen, Page)
        return self.screen

    def commands(self) -> list[Command]:
        """The keys that work on every screen."""
        commands = [Command(("f1",), "help", self._help), Command(("f8",), "", self._switch_theme)]
        if self._desk and not (self.home.practice or self._is_signing_on):
            commands.insert(0, Command(("f9",), "sign on" if self.mark else "lock", self._lock))
        return commands

    async def on_event(self, event: events.Event) -> None:
        # Keys are handled here, and not queued on a screen, so that one typed quickly after a
        # change of screen cannot reach the screen that has gone.
        if isinstance(event, events.Key) and event.key != "ctrl+q" and not self.focused:
            text = event.character if event.is_printable and event.character else ""
            if press := self.keyboard.read(event.key, text):
                self.press(press)
        elif isinstance(event, events.Paste) and not self.focused:
            if self.page.answer.wants("backspace"):
                self.press(Press(" ", " ".join(event.text.split())))
        else:
            await super().on_event(event)

    def press(self, press: Press) -> None:
        page, old = self.page, set(self.notices)
        keepers = [
            each for each in self.screen_stack if isinstance(each, Page) and each.KEEPS_NOTICES
        ]
        with self.guarded():
            page.press(press)
        if self.page is not page and not any(each in self.screen_stack for each in keepers):
            self.tell(*(notice for notice in self.notices if notice not in old))
        self.redraw()

    def tell(self, *notices: str) -> None:
        self.notices[:] = notices

    def pop_screen(self) -> AwaitComplete:
        closing = super().pop_screen()
        self.call_after_refresh(garbage.free_closed_screens)
        return closing

    def back_to_first(self) -> None:
        while len(self.screen_stack) > 2:
            self.pop_screen()

    def redraw(self) -> None:
        if self.screen_stack and isinstance(self.screen, Page):
            with self.guarded(lead=""):
                self.page.draw()
            self.page.draw_frame()
        # Every frame reads `edition`, which notices if the journal has gone from under the desk.
        if error := self._journal_lost:
            self.close_desk()
            self._go_without_journal(error)
            self._begin_at(FirstScreen())

    @contextmanager
    def guarded(self, lead: str = "Not recorded. ") -> Iterator[None]:
        """The one place where a refusal, a journal fault or a fault of our own reaches the SM."""
        try:
            yield
        except Refused as refusal:
            self.page.refuse(lead + refusal.reason, refusal.item)
        except JournalError as error:
            self.page.refuse(f"{lead}{error}")
        except Exception as error:
            # A fault in drawing comes again at each look, and once in the log is enough.
            if lead or not self.page.refusal:
                self.page.refuse(log_unexpected(self.home.root, error))

    def _handle_exception(self, error: Exception) -> None:
        """Textual cannot go on after a fault in its own loop, and would print a traceback."""
        self.exit(return_code=1, message=log_unexpected(self.home.root, error))

    def recorded(self, outcome: Outcome) -> Outcome:
        self.notices.clear()
        self.page.refuse("")
        self.printing.follow(outcome)
        return outcome

    def as_sm(self, act: Callable[[], object]) -> None:
        desk = self.desk
        try:
            desk.on_duty()
        except Refused:
            self.push_screen(sign_on.SignOnScreen("Sign on to record this", "", act))
        else:
            act()

    @property
    def _is_signing_on(self) -> bool:
        return any(isinstance(page, Page) and page.SIGNS_ON for page in self.screen_stack)

    def _lock(self) -> None:
        if isinstance(self.page.answer, Pin):
            self.page.answer.unchoose()
        name, self.desk.signed_on = self.desk.signed_on, ""
        self.push_screen(sign_on.SignOnScreen("Locked" if name else "Sign on", name))

    def start(self, procedure: str) -> None:
        if self.trouble:
            self.read_procedure(procedure)
        else:
            self.as_sm(lambda: self.show_run(self.desk.start(procedure)))

    def resume(self, run: int) -> None:
        def take_up() -> None:
            self.show_run(self.desk.resume(run))
            self.printing.catch_up(run)

        self.as_sm(take_up)

    def show_run(self, outcome: Outcome) -> None:
        self.push_screen(run.RunScreen(self.recorded(outcome)))

    def end_item(self, item: Item) -> None:
        own_run = item.kind is Kind.MOVEMENT and item.run in self.desk.state.runs
        if own_run and not self.desk.prompt(item.run).barred:
            self.resume(item.run)
        else:
            self.start_ending(item)

    def start_ending(self, item: Item) -> None:
        self.as_sm(lambda: self.show_run(self.desk.start_ending(item)))

    def open_handover(self) -> None:
        self.back_to_first()
        self.push_screen(handover.HandoverScreen())

    def read_procedure(self, procedure: str) -> None:
        self.push_screen(checklist.checklist_screen(self, procedure))

    def _help(self) -> None:
        if not isinstance(self.page, reader.HelpScreen):
            self.push_screen(reader.HelpScreen(self.page.HELP))

    def _switch_theme(self) -> None:
        self.theme = (colours.DAY if self.current_theme.dark else colours.NIGHT).name

    async def action_quit(self) -> None:
        await self.printing.finished()
        await self.background.finished()
        self.exit()
