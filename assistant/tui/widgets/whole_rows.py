"""A list that scrolls by whole rows, so that no sentence is cut short."""

from textual.content import Content

from assistant.tui import colours
from assistant.tui.widgets.rows import Line, Rows

LEAST_ROOM = 5
"""Lines that the scrolling part needs: a long row, and word of those above and below."""


class WholeRows(Rows):
    def __init__(self, id: str) -> None:
        super().__init__(id)
        self.pinned = 0
        """How many of the first rows stay in view, while there is room for them."""

    def move(self, down: int) -> None:
        self.moved = max(self.moved + down, 0)
        self.refresh()

    def render(self) -> Content:
        (width, height), pinned = self.size, self.pinned
        drawn = [[(line, row.value) for line in self._wrapped(row, width)] for row in self.rows]
        if sum(map(len, drawn[:pinned])) + LEAST_ROOM > height:
            pinned = 0
        top, rest = [line for row in drawn[:pinned] for line in row], drawn[pinned:]
        room = height - len(top)
        first = next(n for n in range(len(rest) + 1) if _end(rest, n, room) == len(rest))
        first = min(self.moved, first)
        values = [row.value for row in self.rows[pinned:]]
        if self.chosen and self.chosen in values:
            at = values.index(self.chosen)
            wanted = min(at + 2, len(rest))  # The row after it too, if that fits.
            starts = range(min(first, max(at - 1, 0)), at)
            first = next((n for n in starts if _end(rest, n, room) >= wanted), at)
        self.moved, end = first, _end(rest, first, room)
        shown = [line for row in rest[first:end] for line in row]
        self._shown = [*top, *_more(first, "above"), *shown, *_more(len(rest) - end, "below")]
        return Content("\n").join(line for line, _ in self._shown)


def _end(rows: list[list[Line]], first: int, room: int) -> int:
    """Where the rows that fit from `first` end. One is always shown."""
    room -= bool(first)
    for at in range(first, len(rows)):
        room -= len(rows[at])
        if at > first and room < (at + 1 < len(rows)):
            return at
    return len(rows)


def _more(count: int, where: str) -> list[Line]:
    return [(Content.styled(f"  ... {count} more {where}", colours.QUIET), None)] * bool(count)
