"""A plain board for a station with no sketch: a row for each line, marked as a sketch is."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from textual.content import Content, Span

from assistant.papers.wrapping import printable
from assistant.tui import colours
from assistant.tui.widgets.board_plan import plan
from assistant.tui.widgets.marks import ASKED, ROUTE, Drawing, Gear, Marks, Spot, style_of
from procedures.models.station import Station

TRACK = "--"
_KEY = "A signal has an arrow, and a line is in [ ]. The rest are points and gates."


class Cell(NamedTuple):
    text: str
    gear: tuple[Gear, ...]
    symbols: str


class Board:
    def __init__(self, station: Station) -> None:
        self.station = station
        self.rows = {
            line: (*left.parts(), *(part[::-1] for part in reversed(right.parts())))
            for line, (left, right) in plan(station).items()
        }

    @cached_property
    def width(self) -> int:
        return max(map(len, self.draw({}).lines))

    def draw(self, marks: Marks) -> Drawing:
        """The route in hand is marked only on its own line's row, though others share its gear."""
        in_hand = next((n for (kind, n), s in marks.items() if kind == "line" and ROUTE in s), "")
        elsewhere = {gear: s.replace(ROUTE, "").replace(ASKED, "") for gear, s in marks.items()}
        rows = []
        for line, groups in self.rows.items():
            here = marks if in_hand in ("", line) else elsewhere
            a, b, c, d = ([*self._cells(group, here)] for group in groups)
            rows.append((a, b, [*self._cells([("line", line)], here)], c, d))
        left = max(_width(a + b) for a, b, *_ in rows)
        right = max(_width(name + c + d) for _, _, name, c, d in rows)
        lines = [self._heading(left + right)]
        spots: list[Spot] = []
        for a, b, name, c, d in rows:
            before, after = left - _width(a + b), right - _width(name + c + d)
            cells = (*_filled(a, before, b), *name, *_filled(d[::-1], after, c[::-1])[::-1])
            lines.append(_laid(cells, len(lines), spots))
        shown = {(spot.gear, symbol) for spot in spots for symbol in spot.symbols}
        unplaced = {g: "".join(s for s in each if (g, s) not in shown) for g, each in marks.items()}
        margin = ("", *(f"[{printable(line)}]" for line in self.rows))
        return Drawing(
            lines, spots, {g: each for g, each in unplaced.items() if each}, margin, _KEY
        )

    def _cells(self, group: list[Gear], marks: Marks) -> Iterator[Cell]:
        for kind, name in group:
            if kind == "point":
                yield from self._point(name, marks)
                continue
            symbols = marks.get((kind, name), "")
            text = f"{name}{symbols}"
            if kind == "signal":
                text = f"{text}>" if self.station.signal[name].direction == "up" else f"<{text}"
            elif kind == "line":
                text = f"[{name}]{symbols}"
            elif not name[0].isalpha():
                text = f"gate {text}"
            yield Cell(text, ((kind, name),), symbols)

    def _point(self, name: str, marks: Marks) -> list[Cell]:
        """By its own name while its ends are alike, so that one clamp never stands for two."""
        ends = {("end", end): marks.get(("end", end), "") for end in self.station.point[name].ends}
        symbols, *others = set(ends.values())
        if others:
            return [Cell(gear[1] + each, (gear,), each) for gear, each in ends.items()]
        return [Cell(name + symbols, tuple(ends), symbols)]

    def _heading(self, width: int) -> Content:
        station = self.station
        left, right = (
            printable(", ".join(name for name in station.section if station.outward(name) == way))
            for way in ("down", "up")
        )
        ways = "  Up >   < Down  ".center(width - len(TRACK) - len(left) - len(right))
        return Content.styled(f" {left}{ways}{right}", colours.QUIET)


def _width(cells: list[Cell]) -> int:
    return sum(len(cell.text) + len(TRACK) for cell in cells)


def _filled(outside: list[Cell], spare: int, inside: list[Cell]) -> list[Cell | str]:
    """Each cell with the track on its inner side. A dead end stops short of the edge."""
    laid: list[Cell | str] = [part for cell in outside for part in (cell, TRACK)]
    laid.append(("-" if outside else " ") * spare)
    return [*laid, *(part for cell in inside for part in (cell, TRACK))]


def _laid(parts: tuple[Cell | str, ...], row: int, spots: list[Spot]) -> Content:
    text, spans = " ", []
    for part in parts:
        start = len(text)
        if isinstance(part, str):
            text += part
            continue
        text += printable(part.text)
        spans.append(Span(start, len(text), style_of(part.symbols)))
        spots += [Spot(row, start, len(text), g, part.symbols) for g in part.gear if part.symbols]
    return Content(text, [Span(0, len(text), colours.QUIET), *spans])


_last: list[Board] = []


def board_of(station: Station) -> Board:
    """It is drawn after each key, so its plan is kept. A station cannot be a cache's key."""
    if not (_last and _last[0].station is station):
        _last[:] = [Board(station)]
    return _last[0]
