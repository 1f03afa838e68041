"""What the record says of each piece of gear, as the symbols of a yard diagram."""

from collections import defaultdict
from typing import NamedTuple

from textual.content import Content

from assistant.engine.edition import Edition
from assistant.engine.items import Kind
from assistant.engine.state import State
from assistant.tui import colours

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
Marks = dict[Gear, str]


class Spot(NamedTuple):
    """Where marked gear is drawn. Its columns take in its marks."""

    row: int
    start: int
    end: int
    gear: Gear
    symbols: str


class Drawing(NamedTuple):
    lines: list[Content]
    """The first span of each is the whole line. Each other is a name or a mark."""
    spots: list[Spot]
    unplaced: Marks
    """The marks that it could not show, to be told in words."""
    margin: tuple[str, ...] = ()
    """A name for each line, to keep in view when the drawing is wider than its window."""
    key: str = ""


def style_of(symbols: str) -> str:
    return MARKS[ASKED if ASKED in symbols else symbols[-1]][1] if symbols else "$foreground"


def marks_of(edition: Edition, state: State, route: str, end: str) -> Marks:
    station = edition.station
    found: dict[Gear, set[str]] = defaultdict(set)
    if route and (layout := edition.yard.layouts.get(route)):
        for gear in (
            ("signal", layout.signal.name),
            *([("line", layout.line.name)] if layout.line.name else ()),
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
    for line in station.lines:
        if line.out_of_use:
            found["line", line.name].add(OCCUPIED)
    for failure in state.all(Kind.FAILURE, Kind.DISCONNECTION):
        kind, _, name = failure.subject.removeprefix("track of ").partition(" ")
        if kind == "point" and name in station.point:
            for each in station.point[name].ends:
                found["end", each].add(FAILED)
        else:
            found[kind, name].add(FAILED)
    return {gear: "".join(s for s in MARKS if s in symbols) for gear, symbols in found.items()}


def legend() -> Content:
    return Content("  ").join(
        Content.assemble(" ", (symbol, style), (f" {meaning}", colours.QUIET))
        for symbol, (meaning, style) in MARKS.items()
    )


def in_words(unplaced: Marks) -> list[str]:
    told = "; ".join(
        f"{kind} {name} {MARKS[symbol][0]}"
        for (kind, name), symbols in unplaced.items()
        for symbol in symbols
        if symbol != ROUTE
    )
    also = ", ".join(" ".join(gear) for gear, symbols in unplaced.items() if ROUTE in symbols)
    sentences = (told and f"Not marked above: {told}.", also and f"Also on this route: {also}.")
    return list(filter(None, sentences))
