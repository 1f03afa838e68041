"""All that a screen may ask of the app. No screen imports the app itself."""

from typing import Protocol

from textual.screen import Screen

from assistant.desk.desk import Outcome
from assistant.desk.home import Home
from assistant.engine.edition import Edition
from assistant.engine.items import Item
from assistant.tui.background import Background
from assistant.tui.keys import Command, Keyboard, Press
from assistant.tui.printing import Printing
from assistant.tui.session import Session


class Shell(Session, Protocol):
    printing: Printing
    background: Background
    keyboard: Keyboard

    @property
    def edition(self) -> Edition: ...

    def recorded(self, outcome: Outcome) -> Outcome:
        """Every outcome passes through here, so that no paper is left unsent."""

    def adopt_waiting_edit(self) -> None:
        """As the desk does, but on another thread if it may be slow."""

    # The frame around each screen.
    @property
    def name_board(self) -> list[str]: ...
    @property
    def mark(self) -> str: ...
    def commands(self) -> list[Command]: ...
    def press(self, press: Press) -> None: ...

    # Going to another screen.
    def push_screen(self, screen: Screen[None]) -> object: ...
    def pop_screen(self) -> object: ...
    def back_to_first(self) -> None: ...
    def open_station(self, home: Home) -> None: ...
    def open_handover(self) -> None: ...
    def read_procedure(self, procedure: str) -> None: ...

    # Opening a run.
    def start(self, procedure: str) -> None: ...
    def resume(self, run: int) -> None: ...
    def start_ending(self, item: Item) -> None: ...
    def end_item(self, item: Item) -> None:
        """A live movement is seen through in its own run, unless that run cannot go on."""
