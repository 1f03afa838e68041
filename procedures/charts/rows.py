"""Reads one row of the table: its signal and route, and all that the route needs."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from procedures.charts import notation
from procedures.charts.cells import Texts
from procedures.charts.chart import Row
from procedures.charts.columns import IGNORE
from procedures.charts.notation import Unreadable
from procedures.charts.report import Kind, Place, Report
from procedures.models.station import ROUTE_PARTS, AdequateDistance, Position, Route
from procedures.reader.problems import FileError, quote
from procedures.reader.yaml_file import validate
from procedures.reader.yaml_tree import Node


def read_row(texts: Texts, above: Row | None, report: Report) -> Row | None:
    """None if it has a fault. `above` is the row before it, whose signal it may share."""
    reader = _Reader(texts, report)
    row = reader.read(above)
    return row if reader.sound else None


class _Reader:
    def __init__(self, texts: Texts, report: Report) -> None:
        self.sound = texts.sound
        self._texts = texts.by_column
        self._row = texts.row
        self._headings = texts.row.headings
        self._report = report

    def read(self, above: Row | None) -> Row:
        route, overlap_name = notation.route_and_overlap(self._text("route"))
        to, line, destination = notation.destination(self._text("to"))
        if destination:
            self._tell("unused", "to", f"{quote(destination)} is not the name of a signal")
        points, overlap, isolation = map(self._positions, ROUTE_PARTS)
        row = Row(
            self._row.grid.sheet.title,
            self._row.number,
            notation.signal_name(self._text("signal")),
            route,
            line=self._text("line") or line,
            to=to,
            destination=destination,
            section=self._text("section"),
            points=points,
            overlap=overlap,
            overlap_name=overlap_name,
            isolation=isolation,
            adequate_distance=self._adequate_distance(),
            sanction=self._text("sanction"),
            stopping_place_sanction=self._text("stopping_place_sanction"),
            signalled=self._signalled(),
            remarks=self._text("remarks"),
            columns=self._headings.labels,
        )
        row = self._with_named_overlap(self._with_controls(row))
        return self._named(row, above) if self.sound else row

    def _cells(self, meaning: str) -> list[tuple[int, str]]:
        found = (heading.index for heading in self._headings.used.get(meaning, ()))
        texts = ((index, self._texts.get(index, "")) for index in found)
        return [(index, text) for index, text in texts if not notation.is_nothing(text)]

    def _text(self, meaning: str) -> str:
        return " ".join(notation.one_line(text) for _, text in self._cells(meaning))

    def _tell(self, kind: Kind, meaning: str, cause: str, mend: str = "") -> None:
        column = self._headings.labels.get(meaning, "")
        self._report.add(kind, Place(self._row.place.sheet, self._row.number, column), cause, mend)
        self.sound &= kind != "faults"

    @contextmanager
    def _reading(self, index: int) -> Iterator[None]:
        try:
            yield
        except Unreadable as error:
            self._report.add("faults", self._row.at(index), error.cause, error.mend)
            self.sound = False

    def _positions(self, part: str) -> dict[str, Position]:
        found: dict[str, Position] = {}
        sides: dict[str, Position | None] = {"": None, "_normal": "N", "_reverse": "R"}
        for suffix, side in sides.items():
            for index, text in self._cells(part + suffix):
                with self._reading(index):
                    read = notation.bare_points(text, side) if side else notation.positions(text)
                    for point, position in read:
                        if point in found:
                            cause = f"point {quote(point)} is listed twice"
                            raise Unreadable(cause, "List it once")
                        found[point] = position
        return found

    def _as_route(self, key: str, text: str) -> Route | None:
        """A route with this one value, read as the station file would read it."""
        values = {"name": "-1", "signal": "-1", key: text}
        nodes = {key: Node(value, 0, quoted=True) for key, value in values.items()}
        try:
            return validate(Node(nodes, 0), "", Route)
        except FileError as error:
            self._tell("faults", key, error.problems[0].cause, error.problems[0].mend)
            return None

    def _adequate_distance(self) -> AdequateDistance:
        text = re.sub(r"^(\d),(\d{3})$", r"\1\2", self._text("adequate_distance"))
        route = self._as_route("adequate_distance", text) if text else None
        return route.adequate_distance if route else None

    def _signalled(self) -> bool:
        found = (self._texts.get(h.index, "") for h in self._headings.used.get("signalled", ()))
        said_no = any(text.casefold().strip(".") == "no" for text in found)
        text = "no" if said_no else self._text("signalled")
        route = self._as_route("signalled", text) if text else None
        return route.signalled if route else True

    def _with_controls(self, row: Row) -> Row:
        gates = [name for _, text in self._cells("gates") for name in notation.gates(text)]
        handles: list[str] = []
        controls: list[str] = []
        for meaning in ("crank_handles", "controls"):
            for index, text in self._cells(meaning):
                with self._reading(index):
                    found = notation.controls(text, bare_handles=meaning == "crank_handles")
                    gates += self._more_gates(gates, found.gates, index)
                    handles += found.crank_handles
                    controls += found.controls
                    if other := ", ".join(found.other):
                        cause = f"{quote(other)} is not a crank handle, gate, slot or key"
                        self._report.add("unused", self._row.at(index), cause)
        for index, text in self._cells("remarks"):
            named, rest = notation.gates_in(text)
            gates += self._more_gates(gates, named, index)
            if notation.bears_on_safety(rest):
                cause = f"{quote(text)} may bear on safety, and is not part of the route"
                self._report.add(
                    "notes", self._row.at(index), cause, "Read it, and check the route"
                )
        self._look_for_gates_elsewhere(gates)
        return replace(
            row,
            gates=tuple(dict.fromkeys(gates)),
            crank_handles=tuple(dict.fromkeys(handles)),
            controls=tuple(dict.fromkeys(controls)),
        )

    def _more_gates(self, gates: list[str], named: list[str], index: int) -> list[str]:
        if more := _not_among(gates, named):
            cause = f"{quote(', '.join(more))} is read as a gate on this route"
            self._report.add("notes", self._row.at(index), cause)
        return more

    def _look_for_gates_elsewhere(self, gates: list[str]) -> None:
        for index, cell in self._row.cells.items():
            heading = self._headings.columns.get(index)
            ignored = heading and heading.meaning == IGNORE
            if ignored and (more := _not_among(gates, notation.gates_in(cell.text)[0])):
                cause = f"{quote(', '.join(more))} is named only in a column that is not used"
                mend = "If the route needs this gate, add it"
                self._report.add("notes", self._row.at(index), cause, mend)

    def _with_named_overlap(self, row: Row) -> Row:
        """`Overlap with 297N` puts that point in the overlap, whichever column lists it."""
        points, overlap = dict(row.points), dict(row.overlap)
        for point, position in notation.mentioned_positions(row.overlap_name):
            if (row.points | row.overlap | row.isolation).get(point, position) != position:
                cause = f"point {point} lies one way here, and the other way in its own column"
                self._tell("faults", "route", cause, "Correct the one that is wrong")
            points.pop(point, None)
            overlap[point] = position
        return replace(row, points=points, overlap=overlap)

    def _named(self, row: Row, above: Row | None) -> Row:
        """The row with a signal and a route's name, where it leaves them to be understood."""
        if notation.is_slot(row.signal or row.route) and not row.line:
            return replace(row, slot=True)
        shares_signal = not self._row.written("signal") or (above and above.signal == row.signal)
        if self._headings.has("route") and not self._row.written("route") and shares_signal:
            return self._continuing(row, above)
        if not row.signal:
            row = self._with_signal_above(row, above)
        if self.sound and not row.route:
            row = replace(row, route=f"{row.signal} to {row.to}" if row.to else row.signal)
            self._tell("notes", "route", f"the route has no name, so it is {quote(row.route)}")
        by_signal = notation.is_calling_on_signal(row.signal)
        by_route = notation.is_calling_on_route(row.route, row.signal) and not row.overlap
        if by_route and not by_signal:
            cause = f"{quote(row.route)} is read as the route of a calling-on signal"
            self._tell("notes", "route", cause)
        return replace(row, calling_on=by_signal or by_route)

    def _with_signal_above(self, row: Row, above: Row | None) -> Row:
        """A blank under the first row of a signal, unless the route's name says otherwise."""
        alone = not (row.points or row.line or row.to or row.overlap)
        if not above or above.slot or alone or self._row.written("signal") or not row.route:
            self._tell("faults", "signal", "the cell is empty", "Fill it in")
        elif not _could_share_signal(row.route, above):
            cause = f"the cell is empty, and {quote(row.route)} is not like the route above"
            self._tell("faults", "signal", cause, "Fill it in")
        else:
            self._tell("notes", "signal", f"the blank is read as {quote(above.signal)}, as above")
            return replace(row, signal=above.signal)
        return row

    def _continuing(self, row: Row, above: Row | None) -> Row:
        """A row with no route is another overlap only if it cannot be more of the same one."""
        if not above or not _opposed(row.overlap, above.overlap):
            mend = "Fill it in. If the row above has run over into this one, join the two"
            self._tell("faults", "route", "the cell is empty", mend)
            return row
        cause = f"it is read as another overlap of {quote(above.route)}, with its blanks as above"
        self._tell("to_confirm", "", cause)
        fits = not _opposed(above.isolation, row.overlap)
        return replace(
            row,
            signal=above.signal,
            route=above.route,
            calling_on=above.calling_on,
            line=row.line or above.line,
            to=row.to or above.to,
            section=row.section or above.section,
            points=row.points or above.points,
            isolation=row.isolation or (above.isolation if fits else {}),
            gates=row.gates or above.gates,
            crank_handles=row.crank_handles or above.crank_handles,
            controls=row.controls or above.controls,
            signalled=row.signalled and above.signalled,
        )


def _could_share_signal(route: str, above: Row) -> bool:
    """`1B` may follow `1A`. `2A` and `SH1A` may not, if `1A` takes its number from the signal."""
    number = notation.number_in(above.route)
    if not notation.number_in(route) or number != notation.number_in(above.signal):
        return True
    shunts = {name.upper().startswith("SH") for name in (route, above.route)}
    calls_on = notation.is_calling_on_signal(above.signal)
    return (
        notation.number_in(route) == number
        and len(shunts) == 1
        and not (calls_on and route[0].isdigit() and not above.route[0].isdigit())
    )


def _opposed(these: dict[str, Position], those: dict[str, Position]) -> bool:
    return any(those.get(point, position) != position for point, position in these.items())


def _not_among(gates: list[str], named: list[str]) -> list[str]:
    known = {notation.gate_key(gate) for gate in gates} if named else set()
    return [gate for gate in dict.fromkeys(named) if notation.gate_key(gate) not in known]
