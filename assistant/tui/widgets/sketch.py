"""The station's own sketch, with marks written beside the names in it."""

import re
from collections import defaultdict
from collections.abc import Iterator

from textual.content import Content, Span

from assistant.papers.wrapping import printable
from assistant.tui import colours
from assistant.tui.widgets.marks import MARKS, ROUTE, Drawing, Gear, Marks, Spot, style_of
from procedures.models.station import Station


def draw(station: Station, marks: Marks) -> Drawing:
    labels = _labels(station)
    longest_first = "|".join(map(re.escape, sorted(labels, key=len, reverse=True)))
    pattern = re.compile(rf"(?<![^\W_])(?:{longest_first})(?![^\W_])")
    lines, spots = [], []
    for row, text in enumerate(station.sketch.splitlines()):
        text = f" {printable(text)} "
        cells, spans = list(text), [Span(0, len(text), colours.QUIET)]
        for label in pattern.finditer(text):
            marked = [each for each in labels[label[0]] if each in marks]
            symbols = "".join(s for s in MARKS if any(s in marks[each] for each in marked))
            spans.append(Span(*label.span(), style_of(symbols)))
            beside = list(_beside(cells, label))
            for at, symbol in zip(beside, reversed(symbols), strict=False):
                cells[at] = symbol
                spans.append(Span(at, at + 1, MARKS[symbol][1]))
            if len(beside) >= len(symbols.replace(ROUTE, "")):
                start, end = label.start() - 1, label.end() + 1
                spots += [Spot(row, start, end, each, marks[each]) for each in marked]
        lines.append(Content("".join(cells), spans))
    placed = {spot.gear for spot in spots}
    # A sketch leaves out what its author chose to, so the route alone is no cause for words.
    unplaced = {gear: each.replace(ROUTE, "") for gear, each in marks.items() if gear not in placed}
    return Drawing(lines, spots, {gear: each for gear, each in unplaced.items() if each})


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


def _beside(cells: list[str], label: re.Match[str]) -> Iterator[int]:
    """Marks go over the plain track on either side of a name, so that nothing shifts."""
    return (at for at in (label.end(), label.start() - 1) if cells[at] in " -=_─")
