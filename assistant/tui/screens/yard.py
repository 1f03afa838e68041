"""The yard diagram on a screen of its own, for a terminal with no room for it elsewhere."""

from functools import partial

from textual.app import ComposeResult

from assistant.tui import record_rows
from assistant.tui.keys import Command
from assistant.tui.page import Page
from assistant.tui.screens.reader import scrolling
from assistant.tui.widgets.rows import Row, Rows
from assistant.tui.widgets.yard import Yard


class YardScreen(Page):
    HELP = """
The marks show what has been recorded here. Nothing is detected: look at the panel and the yard.

Left/Right | Move along a diagram that is wider than the screen.
Esc | Go back.
"""

    def __init__(self, route: str = "", end: str = "") -> None:
        super().__init__()
        self.route, self.end = route, end
        self.yard, self.items = Yard(), Rows("items", title=" Open items ")

    def body(self) -> ComposeResult:
        yield from (self.yard, self.items)

    def draw(self) -> None:
        app = self.shell
        if app.edition.station.sketch:
            self.yard.mark(app.edition, app.desk.state, route=self.route, end=self.end)
        else:
            self.yard.show([Row("The station file has no sketch of the yard.")])
        items = record_rows.open_items(app.desk.state, app.clock())
        self.items.show(Row(item.label, item.lead, item.style) for item in items)

    def commands(self) -> list[Command]:
        widest = max(map(len, self.shell.edition.station.sketch.splitlines()), default=0)
        over = max(widest + 2 - self.app.size.width, 0)
        along = [
            Command((key,), "move" if over else "", partial(self._move, by, over))
            for key, by in (("left", -20), ("right", 20))
        ]
        return [*along, *scrolling(self.items), *super().commands()]

    def _move(self, by: int, most: int) -> None:
        self.yard.left = min(max(self.yard.left + by, 0), most)
