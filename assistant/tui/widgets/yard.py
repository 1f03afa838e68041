"""The yard diagram: the station's sketch, or else a plain board, marked from the record."""

from __future__ import annotations

from assistant.engine.edition import Edition
from assistant.engine.state import State
from assistant.tui import colours
from assistant.tui.widgets import board, marks, sketch, window
from assistant.tui.widgets.rows import Row, Rows
from procedures.models.station import Station

TALLEST = 14
"""Of a diagram that shares a screen with other work."""


class Yard(Rows):
    def __init__(self, how_to_move: str = "Press M to see it.") -> None:
        super().__init__("yard", title=" The yard as recorded, not detected ")
        self.how_to_move = how_to_move
        self.window: window.Window | None = None
        self.moved_to: tuple[int, int] | None = None
        """The window's top and left, once the SM has moved it from where it opens."""

    def mark(
        self, edition: Edition, state: State, *, route: str = "", end: str = "", room: int = 0
    ) -> None:
        """`room` is how many lines it may take, with its legend, if they are limited."""
        station, width = edition.station, self.app.size.width
        marked = marks.marks_of(edition, state, route, end)
        if station.sketch.strip():
            drawing = sketch.draw(station, marked)
        else:
            drawing = board.board_of(station).draw(marked)
        words = (Row(text, " ", colours.CAUTION) for text in marks.in_words(drawing.unplaced))
        foot = [Row(drawing.key, " ", colours.QUIET), Row(marks.legend()), *words]
        taken = sum(self.height_of(row, width) for row in foot)
        height = max(room - taken, 4) if room else TALLEST + 1
        self.window = view = window.Window(drawing, width, height)
        if self.moved_to:
            view.move_to(*self.moved_to)
        if view.more:
            foot.insert(0, Row(f"{view.more} {self.how_to_move}".strip(), " ", colours.CAUTION))
        self.show([*map(Row, view.lines()), *foot])

    def move_window(self, down: int, across: int) -> None:
        if view := self.window:
            view.move_to(view.top + down, view.left + across)
            self.moved_to = view.top, view.left


def fits(station: Station, width: int) -> bool:
    """Whether the whole diagram can share a screen of that width."""
    if station.sketch.strip():
        lines = station.sketch.splitlines()
        return len(lines) <= TALLEST and max(map(len, lines)) + 4 <= width
    return len(station.lines) < TALLEST and board.board_of(station).width + 4 <= width
