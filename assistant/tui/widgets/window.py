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
        """On the route in hand, or else on what is marked. What matters most is never left out."""
        spots = self.drawing.spots
        wanted = [spot for spot in spots if {ROUTE, ASKED} & set(spot.symbols)] or spots
        if not wanted:
            return
        chief = max(wanted, key=_importance)
        rows = min(s.row for s in wanted), max(s.row for s in wanted) + 1
        columns = min(s.start for s in wanted), max(s.end for s in wanted)
        self.move_to(
            _start(rows, (chief.row, chief.row + 1), self.height),
            _start(columns, (chief.start, chief.end), self.width),
        )

    def _shows(self, spot: Spot) -> bool:
        end = min(spot.end, self.whole_width)
        across = self.left <= spot.start and end <= self.left + self.width
        return across and self.top <= spot.row < self.top + self.height

    def lines(self) -> Iterator[Content]:
        for row, line in enumerate(self.drawing.lines[self.top :][: self.height], self.top):
            yield self._cut(row, line) if self.is_wide else line

    def _cut(self, row: int, line: Content) -> Content:
        name = self.drawing.margin[row] if self.drawing.margin else ""
        right, text = self.left + self.width, line.plain
        return Content.assemble(
            (name[: self.margin].ljust(self.margin), colours.STRONG),
            (_CUT_LEFT if text[: self.left].strip() else " " * len(_CUT_LEFT), colours.CAUTION),
            line[self.left : right] if len(text) > self.left else "",
            (_CUT_RIGHT if text[right:].strip() else "", colours.CAUTION),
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


def _importance(spot: Spot) -> tuple[bool, bool, int]:
    is_the_signal = ROUTE in spot.symbols and spot.gear[0] == "signal"
    return ASKED in spot.symbols, is_the_signal, list(MARKS).index(spot.symbols[-1])


def _start(wanted: tuple[int, int], needed: tuple[int, int], room: int) -> int:
    """Where a window begins that is centred on `wanted`, and holds `needed`."""
    centred = (sum(wanted) - room + 1) // 2
    return min(max(centred, needed[1] - room), needed[0])
