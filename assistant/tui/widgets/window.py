"""The part of a drawing that there is room for."""

from collections.abc import Iterator

from textual.content import Content

from assistant.tui import colours
from assistant.tui.widgets.marks import ASKED, MARKS, ROUTE, Drawing, Spot

_CUT_LEFT, _CUT_RIGHT = "... ", " ..."


class Window:
    def __init__(self, drawing: Drawing, width: int, height: int) -> None:
        """If the drawing does not fit, the window's last line says where there is more."""
        self.drawing = drawing
        self.whole_width = max((len(line.plain.rstrip()) for line in drawing.lines), default=0)
        self.is_wide = self.whole_width > width
        is_cut = self.is_wide or len(drawing.lines) > height
        self.height = max(height - is_cut, 1)
        self.is_tall = len(drawing.lines) > self.height
        self.margin = min(max(map(len, drawing.margin), default=-1) + 1, width // 4) * self.is_wide
        self.width = max(width - (self.margin + len(_CUT_LEFT + _CUT_RIGHT)) * self.is_wide, 1)
        self.top = self.left = 0
        self._open_on_marks()

    def move_to(self, top: int, left: int) -> None:
        self.top = max(min(top, len(self.drawing.lines) - self.height), 0)
        self.left = max(min(left, self.whole_width - self.width), 0)

    def _open_on_marks(self) -> None:
        """On the route in hand, or else on what is marked."""
        spots = self.drawing.spots
        wanted = [spot for spot in spots if {ROUTE, ASKED} & set(spot.symbols)] or spots
        if not wanted:
            return
        top = (min(s.row for s in wanted) + max(s.row for s in wanted) - self.height) // 2 + 1
        left = (min(s.start for s in wanted) + max(s.end for s in wanted) - self.width) // 2
        for spot in sorted(wanted, key=_importance):  # The last is sure to be in view.
            top = min(max(top, spot.row + 1 - self.height), spot.row)
            left = min(max(left, spot.end - self.width), spot.start)
        self.move_to(top, left)

    def _shows(self, spot: Spot) -> bool:
        end = min(spot.end, self.whole_width)
        across = self.left <= spot.start and end <= self.left + self.width
        return across and self.top <= spot.row < self.top + self.height

    def lines(self) -> Iterator[Content]:
        for row, line in enumerate(self.drawing.lines[self.top :][: self.height], self.top):
            yield self._cut(row, line) if self.is_wide else line

    def _cut(self, row: int, line: Content) -> Content:
        name = self.drawing.margin[row] if self.drawing.margin else ""
        left, right, text = self.left, self.left + self.width, line.plain
        # Part of a name could be read as another name, so it is left out.
        names = line.spans[1:]
        start = next((span.end for span in names if span.start < left < span.end), left)
        stop = next((span.start for span in names if span.start < right < span.end), right)
        shown = line[start:stop] if start < min(stop, len(text)) else Content()
        return Content.assemble(
            (name[: self.margin].ljust(self.margin), colours.STRONG),
            (_CUT_LEFT if text[:start].strip() else " " * len(_CUT_LEFT), colours.CAUTION),
            " " * (min(start, right) - left),
            shown,
            (" " * (right - stop) + _CUT_RIGHT if text[stop:].strip() else "", colours.CAUTION),
        )

    @property
    def more(self) -> str:
        """Where there is more, if there is any."""
        below = len(self.drawing.lines) - self.top - self.height
        ways = {
            f"{self.top} above": self.top > 0,
            f"{below} below": below > 0,
            "left": self.left > 0,
            "right": self.left + self.width < self.whole_width,
        }
        if not any(ways.values()):
            return ""
        spots = self.drawing.spots
        unseen = {s.gear for s in spots} - {s.gear for s in spots if self._shows(s)}
        more = ", ".join(way for way, is_so in ways.items() if is_so)
        return f"More: {more}." + " Some marks are out of view." * bool(unseen)


def _importance(spot: Spot) -> tuple[bool, bool, int, int]:
    is_the_signal = ROUTE in spot.symbols and spot.gear[0] == "signal"
    return ASKED in spot.symbols, is_the_signal, list(MARKS).index(spot.symbols[-1]), -spot.row
