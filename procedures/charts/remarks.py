"""What a chart says in words of each route. None of it is enforced, so all of it is kept."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from procedures.charts.chart import Chart, Footnote, Row
from procedures.charts.notation import gear, points, prose
from procedures.charts.notation.controls import control_key
from procedures.charts.notation.names import name_key, number_in

_MOST_PLACED = 50
"""Any footnotes after these are kept for the station as a whole, to bound the work."""


def with_footnotes(rows: list[Row], footnotes: Sequence[Footnote]) -> tuple[list[Row], list[str]]:
    """Each row with the footnotes that it marks or that name it, and then the other footnotes."""
    named = {note: _named_in(note.text) for note in footnotes[:_MOST_PLACED]}
    by_mark = defaultdict(list)
    for note in named:
        by_mark[prose.mark_of(note.text)].append(note)

    def found_for(row: Row) -> Iterator[str]:
        for mark in row.marks:
            notes = [note for note in by_mark[mark] if note.sheet == row.sheet] or by_mark[mark]
            yield from (note.text for note in notes)
            if not notes:
                yield f"It is marked {mark}, and no footnote was found for that mark."
        own = _names_of(row) if named else set()
        yield from (note.text for note, names in named.items() if names & own)

    rows = [
        row if row.slot else replace(row, cautions=_once((*row.cautions, *found_for(row))))
        for row in rows
    ]
    placed = {text for row in rows for text in row.cautions}
    return rows, [*_once(note.text for note in footnotes if note.text not in placed)]


def _once(texts: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(texts))


def _named_in(text: str) -> set[object]:
    names = re.findall(r"(?i)\b(?:[A-Z]{1,2}-?\d{1,4}[A-Z]?|\d{1,4}[A-Z])\b", text)
    gates = (("gate", gear.gate_key(gate)) for gate in gear.gates_in(text)[0])
    return {*map(name_key, names), *points.mentioned(text), *gates}


def _names_of(row: Row) -> set[object]:
    gates = (("gate", gear.gate_key(gate)) for gate in row.gates)
    return {name_key(row.signal), name_key(row.route), *row.points.items(), *gates}


def as_one(texts: Iterable[str]) -> str:
    return " ".join(text if text.endswith(".") else f"{text}." for text in _once(texts))


def of_route(rows: Sequence[Row]) -> str:
    """What is said of only one of a route's overlaps says which."""
    shared = set.intersection(*(set(row.cautions) for row in rows))
    said = (
        text if text in shared or not row.overlap_name else f"(Overlap {row.overlap_name}) {text}"
        for row in rows
        for text in row.cautions
    )
    return as_one(said)


def of_controls(chart: Chart) -> dict[str, list[str]]:
    """The chart's words about each control that a route needs, with those of its own row."""
    said: dict[str, list[str]] = defaultdict(list)
    for row in chart.rows:
        for name, text in row.control_words.items():
            said[name].append(text)
    own_rows: dict[str, list[str]] = defaultdict(list)
    for row in chart.slots:
        own_rows[control_key(row.signal)] += [row.route, row.destination, row.remarks]
    for name, words in said.items():
        number = number_in(name.rpartition(" ")[2])
        own = own_rows.get(control_key(name)) or own_rows.get(number) or ()
        words += [prose.in_full(text) for text in own if re.search("[A-Za-z]{2}", text)]
    return {name: [*_once(words)] for name, words in said.items()}
