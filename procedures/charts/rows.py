"""Reads one row of the table: its signal and route, and all that the route needs."""

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache

from procedures.charts.cells import Texts
from procedures.charts.chart import Row
from procedures.charts.columns import IGNORE
from procedures.charts.naming import named
from procedures.charts.notation import controls as control_words
from procedures.charts.notation import gear, marks, names, points, prose
from procedures.charts.notation.marks import Unreadable
from procedures.charts.report import NOT_ENFORCED, quote_sentence
from procedures.models import spellings
from procedures.models.station import AdequateDistance, Position, Route
from procedures.reader.problems import FileError, quote
from procedures.reader.yaml_file import validate
from procedures.reader.yaml_tree import Node

_SIDES: dict[str, Position | None] = {"": None, "_normal": "N", "_reverse": "R"}


def read_row(texts: Texts, above: Row | None) -> Row:
    """As much as can be read. `texts.sound` then says whether that is all of it."""
    every_cell_is_text = texts.sound
    route, overlap_name = names.route_and_overlap(texts.name("route"))
    # A table with lines is written by hand, and its `1A-OV1` is a name that others may refer to.
    if texts.row.headings.has("line") and not re.search(r"(?i)set to|lap\b", texts.name("route")):
        route, overlap_name = texts.name("route"), ""
    to, line, destination = names.destination(texts.text("to"))
    if destination:
        texts.tell_harmless("unused", "to", f"{quote(destination)} is not the name of a signal")
    row = Row(
        texts.row.grid.sheet.title,
        texts.row.number,
        names.signal_name(texts.name("signal")),
        route,
        line=texts.text("line") or line,
        to=to,
        destination=destination,
        section=texts.text("section"),
        points=_positions(texts, "points"),
        overlap=_positions(texts, "overlap"),
        overlap_name=overlap_name,
        isolation=_positions(texts, "isolation"),
        adequate_distance=_adequate_distance(texts),
        sanction=texts.text("sanction"),
        stopping_place_sanction=texts.text("stopping_place_sanction"),
        signalled=_signalled(texts),
        remarks=texts.text("remarks"),
        columns=texts.row.headings.labels,
        marks=_marks(texts),
    )
    row = _with_named_overlap(_with_gear(row, texts), texts)
    _look_in_other_columns(row, texts)
    row = named(row, above, texts) if every_cell_is_text else row
    return row if row.slot else _with_remarks(row, texts)


def _marks(texts: Texts) -> tuple[str, ...]:
    cells = (*(cell.text for cell in texts.row.cells.values()), texts.text("remarks"))
    return tuple(dict.fromkeys(mark for text in cells for mark in prose.marks_in(text)))


def _with_remarks(row: Row, texts: Texts) -> Row:
    words, cautions = dict(row.control_words), []
    known = {control_words.control_key(name): name for name in row.controls}
    for index, text in texts.cells("remarks"):
        for name, said in control_words.needed_in(text).items():
            if (key := control_words.control_key(name)) not in known:
                texts.tell("notes", index, f"{quote(name)} is read as needed by the route")
            words[known.setdefault(key, name)] = said
        if prose.remark_matters(text):
            cautions.append(prose.in_full(text))
            mend = "The program enforces only the gates and controls that it names"
            is_partly_taken = gear.gates_in(text)[0] or control_words.needed_in(text)
            cause = f"{quote_sentence(text)} may bear on safety"
            texts.tell("notes", index, cause, mend if is_partly_taken else NOT_ENFORCED)
    controls = tuple(dict.fromkeys((*row.controls, *known.values())))
    return replace(row, controls=controls, control_words=words, cautions=tuple(cautions))


def _positions(texts: Texts, part: str) -> dict[str, Position]:
    found: dict[str, Position] = {}
    for suffix, side in _SIDES.items():
        for index, text in texts.cells(part + suffix):
            with texts.reading(index):
                listed = points.bare_points(text, side) if side else points.positions(text)
                for point, position in listed:
                    if point in found:
                        raise Unreadable(f"point {quote(point)} is listed twice", "List it once")
                    found[point] = position
    return found


@lru_cache(maxsize=256)
def _route_with(key: str, text: str) -> Route:
    """A route with this one value, read as the station file would read it."""
    values = {"name": "A", "signal": "A", key: text}
    try:
        return validate(Node({k: Node(v, 0, quoted=True) for k, v in values.items()}, 0), "", Route)
    except FileError as error:
        raise Unreadable(error.problems[0].cause, error.problems[0].mend) from None


def _adequate_distance(texts: Texts) -> AdequateDistance:
    for index, _ in texts.cells("adequate_distance"):
        with texts.reading(index):
            text = re.sub(r"^(\d),(\d{3})$", r"\1\2", texts.text("adequate_distance"))
            return _route_with("adequate_distance", text).adequate_distance
    return None


def _signalled(texts: Texts) -> bool:
    for index, text in texts.as_written("signalled"):
        if spellings.is_no(text):
            return False
        if not spellings.is_nothing(text):
            with texts.reading(index):
                return _route_with("signalled", marks.one_line(text)).signalled
    return True


def _with_gear(row: Row, texts: Texts) -> Row:
    listed = (name for _, text in texts.cells("gates") for name in gear.gates(text))
    gates = dict.fromkeys(listed)
    handles: list[str] = []
    controls: dict[str, str] = {}

    def add_gates(found: list[str], index: int) -> None:
        if more := _not_among(found, gates):
            texts.tell("notes", index, f"{quote(', '.join(more))} is read as a gate on the route")
            gates.update(dict.fromkeys(more))

    for meaning in ("crank_handles", "controls"):
        for index, text in texts.cells(meaning):
            with texts.reading(index):
                found = gear.controls(text, of_handles=meaning == "crank_handles")
                add_gates(found.gates, index)
                handles += found.crank_handles
                controls |= {name: control_words.as_listed(name, text) for name in found.controls}
                if other := ", ".join(found.other):
                    cause = f"{quote(other)} is not read as a crank handle, gate, slot or key"
                    texts.tell("unused", index, cause, "If the route needs it, add it")
    for index, text in texts.cells("remarks"):
        add_gates(gear.gates_in(text)[0], index)
    return replace(
        row,
        gates=tuple(gates),
        crank_handles=tuple(dict.fromkeys(handles)),
        controls=tuple(controls),
        control_words=controls,
    )


def _look_in_other_columns(row: Row, texts: Texts) -> None:
    """A column that is not needed may still name a gate or a point that no other does."""
    for index, cell in texts.row.cells.items():
        heading = texts.row.headings.columns.get(index)
        if not heading or heading.meaning != IGNORE:
            continue
        missed = _not_among(gear.gates_in(cell.text)[0], row.gates)
        for point, position in points.mentioned(cell.text):
            if not any(point in part for part in (row.points, row.overlap, row.isolation)):
                missed.append(point + position)
        if missed:
            cause = f"{quote(', '.join(missed))} is named only in this column, which is not used"
            texts.tell("notes", index, cause, "If the route needs it, add it")


def _with_named_overlap(row: Row, texts: Texts) -> Row:
    """`Overlap with 297N` puts that point in the overlap, whichever column lists it."""
    if not (mentioned := dict(points.mentioned(row.overlap_name))):
        return row
    if points.opposed(mentioned, row.points | row.overlap | row.isolation):
        cause = "a point lies one way in the overlap's name, and the other way in its own column"
        texts.tell("faults", "route", cause, "Correct the one that is wrong")
    in_route = {point: lies for point, lies in row.points.items() if point not in mentioned}
    return replace(row, points=in_route, overlap=row.overlap | mentioned)


def _not_among(found: list[str], gates: Iterable[str]) -> list[str]:
    known = set(map(gear.gate_key, gates)) if found else set()
    return [gate for gate in dict.fromkeys(found) if gear.gate_key(gate) not in known]
