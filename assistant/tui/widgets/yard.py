"""The station's sketch, marked with what the record says."""

import re
from collections import defaultdict
from collections.abc import Iterator

from textual.content import Content, Span

from assistant.engine.edition import Edition
from assistant.engine.items import Kind
from assistant.engine.state import State
from assistant.papers.wrapping import printable
from assistant.tui import colours
from assistant.tui.widgets.rows import Row, Rows
from procedures.models.station import Station

ROUTE, ASKED, CLAMPED, OCCUPIED, FAILED = "*", "?", "@", "X", "!"
MARKS = {
    ROUTE: ("this route", colours.KEY),
    ASKED: ("asked now", colours.CHOSEN),
    CLAMPED: ("clamped", "bold $warning"),
    OCCUPIED: ("occupied or blocked", "bold $warning"),
    FAILED: ("failed", colours.DANGER),
}
"""Each symbol with its meaning and style. A later one outranks an earlier."""

Gear = tuple[str, str]
"""A kind and a name, such as `("signal", "3")`, since names alone can collide."""


class Yard(Rows):
    def __init__(self) -> None:
        super().__init__("yard", title=" The yard as recorded, not detected ")
        self.left = 0
        """Columns scrolled off to the left, for a sketch wider than the screen."""

    def mark(self, edition: Edition, state: State, *, route: str = "", end: str = "") -> None:
        marks = marks_of(edition, state, route, end)
        lines, unplaced = marked_sketch(edition.station, marks)
        legend = Content("  ").join(
            Content.assemble(" ", (symbol, style), (f" {meaning}", colours.QUIET))
            for symbol, (meaning, style) in MARKS.items()
        )
        rows = [*(Row(line[self.left :]) for line in lines), Row(), Row(legend)]
        if told := [
            f"{kind} {name} {MARKS[symbol][0]}"
            for kind, name in unplaced
            for symbol in marks[kind, name]
            if symbol != ROUTE
        ]:
            rows.append(Row(f"Not marked above: {'; '.join(told)}.", style=colours.CAUTION))
        self.show(rows)


def fits(station: Station, width: int) -> bool:
    lines = station.sketch.splitlines()
    return 0 < len(lines) <= 14 and max(map(len, lines)) + 4 <= width


def marks_of(edition: Edition, state: State, route: str, end: str) -> dict[Gear, str]:
    station = edition.station
    found: dict[Gear, set[str]] = defaultdict(set)
    if layout := edition.yard.layouts.get(route):
        on_route = [("signal", layout.signal.name), ("line", layout.line.name)]
        for gear in (
            *on_route,
            *(("end", e) for e in layout.ends),
            *(("gate", g) for g in layout.gates),
        ):
            found[gear].add(ROUTE)
    if end:
        found["end", end].add(ASKED)
    for clamp in state.all(Kind.CLAMP):
        found["end", clamp.subject].add(CLAMPED)
    for blocked in state.all(Kind.BLOCKED):
        found["line", blocked["line"]].add(OCCUPIED)
    for failure in state.all(Kind.FAILURE, Kind.DISCONNECTION):
        kind, _, name = failure.subject.removeprefix("track of ").partition(" ")
        if kind == "point" and name in station.point:
            for each in station.point[name].ends:
                found["end", each].add(FAILED)
        else:
            found[kind, name].add(FAILED)
    return {gear: "".join(s for s in MARKS if s in symbols) for gear, symbols in found.items()}


def _labels(station: Station) -> dict[str, list[Gear]]:
    """What each label in a sketch stands for. One that could mean two things stands for nothing."""
    meanings: dict[str, list[list[Gear]]] = defaultdict(list)
    for kind, names in (("signal", station.signal), ("gate", station.gate)):
        for name in names:
            meanings[name].append([(kind, name)])
    for point in station.points:
        for end in point.ends:
            meanings[end].append([("end", end)])
        if point.name not in point.ends:
            meanings[point.name].append([("end", end) for end in point.ends])
    labels = {label: each[0] if len(each) == 1 else [] for label, each in meanings.items()}
    return labels | {f"[{name}]": [("line", name)] for name in station.line}


def marked_sketch(station: Station, marks: dict[Gear, str]) -> tuple[list[Content], list[Gear]]:
    """The sketch's lines, and the marked gear that has no sure place in it."""
    labels = _labels(station)
    longest_first = "|".join(map(re.escape, sorted(labels, key=len, reverse=True)))
    pattern = re.compile(rf"(?<![^\W_])(?:{longest_first})(?![^\W_])")
    lines, placed = [], set()
    for text in station.sketch.splitlines():
        text = f" {printable(text)} "
        cells, spans = list(text), [Span(0, len(text), colours.QUIET)]
        for label in pattern.finditer(text):
            gear = labels[label[0]]
            symbols = [s for s in MARKS if any(s in marks.get(each, "") for each in gear)]
            style = MARKS[ASKED if ASKED in symbols else symbols[-1]][1] if symbols else ""
            spans.append(Span(*label.span(), style or "$foreground"))
            beside = list(_beside(cells, label))
            for at, symbol in zip(beside, reversed(symbols), strict=False):
                cells[at] = symbol
                spans.append(Span(at, at + 1, MARKS[symbol][1]))
            if len(beside) >= len(set(symbols) - {ROUTE}):
                placed.update(gear)
        lines.append(Content("".join(cells), spans))
    return lines, [gear for gear in marks if gear not in placed]


def _beside(cells: list[str], label: re.Match[str]) -> Iterator[int]:
    """Marks go over the plain track on either side of a name, so that nothing shifts."""
    return (at for at in (label.end(), label.start() - 1) if cells[at] in " -=_─")
