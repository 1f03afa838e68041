"""The yard diagram on a screen of its own, for a terminal with no room for it elsewhere."""

from collections.abc import Iterator
from functools import partial

from textual.app import ComposeResult

from assistant.tui import record_rows
from assistant.tui.keys import ARROWS, PAGES, Command
from assistant.tui.page import Page
from assistant.tui.screens import review_sheet
from assistant.tui.screens.reader import scrolling
from assistant.tui.widgets.rows import Row, Rows
from assistant.tui.widgets.yard import Yard

ACROSS, DOWN = 20, 3
"""How far one key moves the diagram."""
_FRAME = 6
"""The top bar, two lines of keys, two titles, and the gap between the diagram and the items."""
_FEWEST_ITEMS = 3


class YardScreen(Page):
    HELP = """
The marks show what has been recorded here. Nothing is detected: look at the panel and the yard.

A station with no sketch has a plain board, drawn from its routes. Each row is one line, named \
in [ ], with the signals, gates and points at its two ends. A signal has an arrow, to show which \
way its trains go. The board is not a plan: gear that serves several lines is on each of their rows.

Arrows | Move about a diagram that is larger than the screen.
Home | Go back to where it opened: this route, or what is marked.
Page Down | Read on in the open items. Page Up reads back.
R | Read or print the sheet of the station's routes, to check and sign.
Esc | Go back.
"""

    def __init__(self, route: str = "", end: str = "") -> None:
        super().__init__()
        self.route, self.end = route, end
        self.yard, self.items = Yard(how_to_move=""), Rows("items", title=" Open items ")

    def body(self) -> ComposeResult:
        yield from (self.yard, self.items)

    def draw(self) -> None:
        app = self.shell
        items = list(record_rows.open_items(app.desk.state, app.clock()))
        self.items.show(Row(item.label, item.lead, item.style) for item in items)
        for_items = min(self.items.height_at(self.app.size.width - 2), _FEWEST_ITEMS)
        room = max(self.app.size.height - _FRAME - for_items, 1)
        self.yard.mark(app.edition, app.desk.state, route=self.route, end=self.end, room=room)

    def commands(self) -> list[Command]:
        sheet = Command(("r",), "routes", self._routes)
        return [*self._moves(), sheet, *super().commands()]

    def _moves(self) -> Iterator[Command]:
        window, move = self.yard.window, self.yard.move_window
        if window and window.is_wide:
            yield Command(("left",), "move", partial(move, 0, -ACROSS))
            yield Command(("right",), "move", partial(move, 0, ACROSS))
        if window and window.is_tall:
            for key, down in ARROWS.items():
                yield Command((key,), "move" * (down > 0), partial(move, down * DOWN, 0))
            for key, down in PAGES.items():
                label = "items" * (down > 0 and self.items.hidden > 0)
                yield Command(
                    (key,), label, partial(self.items.move, down * self.items.page_length)
                )
        else:
            yield from scrolling(self.items)
        if self.yard.moved_to:
            yield Command(("home",), "as it opened", self._move_back)

    def _move_back(self) -> None:
        self.yard.moved_to = None

    def _routes(self) -> None:
        self.shell.push_screen(review_sheet.in_force_screen(self.shell))
