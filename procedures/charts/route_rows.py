"""Finds the route table in a spreadsheet, and reads each row as a station file's route."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from procedures.charts.spreadsheet import Cell, Grid, Unreadable, column_letter, read_grids
from procedures.models.station import ROUTE_PARTS, Route
from procedures.reader.problems import FileError, Problem, quote, suggest
from procedures.reader.typography import CONTROL, plain_spaces
from procedures.reader.yaml_file import validate
from procedures.reader.yaml_tree import Node

HEADINGS = {
    "name": "Route",
    "signal": "Signal",
    "line": "Line",
    "points": "Points",
    "overlap": "Overlap",
    "isolation": "Isolation",
    "gates": "Gates",
    "adequate_distance": "Adequate distance",
    "sanction": "Sanction",
    "stopping_place_sanction": "Stopping place sanction",
    "signalled": "Signalled",
    "section": "Section",
}
_NAMES = ("name", "signal", "line")
_REQUIRED = (*_NAMES, "points")
_IGNORED = "ignored"
_KEY_OF_HEADING = {
    **{heading.replace(" ", "").lower(): key for key, heading in HEADINGS.items()},
    **dict.fromkeys(("name", "routename", "routeno"), "name"),
    **dict.fromkeys(("line", "lineno", "road"), "line"),
    **dict.fromkeys(("gate", "lcgates"), "gates"),
    **dict.fromkeys(("slno", "sno", "srno", "remarks", "notes"), _IGNORED),
    "neighbour": "section",
    "signalno": "signal",
    "overlappoints": "overlap",
    "isolationpoints": "isolation",
    "adequatedistancem": "adequate_distance",
}
_NOTHING = ("", "-", "--", "–", "—", "nil", "none")
_LONGEST_CELL = 500
_POINT = re.compile(r" *(.+?)[ \-–:=(]*(normal|reversed?|N|R)\)?(?: |$)", re.IGNORECASE)
_WHOLE_NUMBER = re.compile(r"(\d+)[.,]00?")


@dataclass
class RouteTable:
    file: str
    columns: dict[str, int]
    """The column of each of a route's keys."""
    routes: list[Route] = field(default_factory=list)
    rows: list[int] = field(default_factory=list)
    """The row of each route."""

    def problem(self, row: int, key: str, cause: str, mend: str) -> Problem:
        column = f"column {column_letter(self.columns[key])} ({HEADINGS[key]})"
        return Problem(self.file, row, f"row {row}, {column}: {cause}", mend)


def read_route_table(path: Path) -> RouteTable:
    """The routes in a CSV or xlsx file. Their names are not yet checked against any station."""
    name = str(path)
    grid, top = _find_table(read_grids(path), name)
    header = grid.rows[top]
    table = RouteTable(name, _columns(header, name, top + 1))
    body = {
        row: cells
        for row, cells in enumerate(grid.rows[top + 1 :], start=top + 2)
        if any(_filled(cell) for cell in cells) and cells != header
    }
    problems = [grid.broken] if grid.broken else []
    width = max(len(header), min(map(len, body.values()), default=0))
    for row, cells in body.items():
        try:
            _check_shape(cells, header, width, name, row)
            table.routes.append(_route(table, row, cells))
            table.rows.append(row)
        except FileError as error:
            problems += error.problems
    if problems:
        raise FileError(*problems)
    if not table.routes:
        raise FileError(Problem(name, top + 1, "there are no routes", "Add a row for each route"))
    return table


def _filled(cell: Cell) -> bool:
    return not isinstance(cell, str) or bool(plain_spaces(cell).strip())


def _key(heading: Cell) -> str | None:
    return _KEY_OF_HEADING.get(re.sub(r"[\W_]", "", str(heading)).lower())


def _find_table(grids: list[Grid], name: str) -> tuple[Grid, int]:
    """The grid with the headings, and their row: a title may stand above them."""
    found = []
    for grid in grids:
        headed = (i for i, cells in enumerate(grid.rows) if _is_header(cells))
        if (top := next(headed, None)) is not None:
            found.append((grid, top))
    if not found:
        mend = "Put a row of headings above the routes: Route, Signal, Line, Points, and so on"
        raise FileError(Problem(name, 0, "there is no route table in this file", mend))
    if len(titles := [quote(grid.title) for grid, _ in found if grid.title]) > 1:
        cause = f"sheets {' and '.join(titles)} each hold a route table"
        raise FileError(Problem(name, 0, cause, "Put all the routes on one sheet"))
    return found[0]


def _is_header(cells: list[Cell]) -> bool:
    return len({_key(cell) for cell in cells}.intersection(_REQUIRED)) >= 2


def _columns(header: list[Cell], name: str, row: int) -> dict[str, int]:
    columns: dict[str, int] = {}
    problems = []
    for index, heading in enumerate(header):
        key, place = _key(heading), f"row {row}, column {column_letter(index)}"
        if key in columns:
            cause = f"{place}: there is already a column for {HEADINGS[key]}"
            problems.append(Problem(name, row, cause, "Keep one"))
        elif key is None and _filled(heading):
            cause = f"{place}: {quote(str(heading))} is not a known heading"
            mend = suggest(str(heading), [*HEADINGS.values(), "Remarks"])
            problems.append(Problem(name, row, cause, mend))
        elif key and key != _IGNORED:
            columns[key] = index
    problems = problems or [
        Problem(name, row, f"there is no column headed {HEADINGS[key]}", "Add it")
        for key in _REQUIRED
        if key not in columns
    ]
    if problems:
        raise FileError(*problems)
    return columns


def _check_shape(cells: list[Cell], header: list[Cell], width: int, name: str, row: int) -> None:
    """A comma outside quotes shifts the cells, and could turn a route's point into its overlap."""
    for index, cell in enumerate(cells):
        headed = index < len(header) and _filled(header[index])
        if not headed and (_filled(cell) or index >= width):
            cause = f"row {row}, column {column_letter(index)}: this cell has no heading"
            mend = "Head the column or clear it; in a CSV, put quotes round a cell with a comma"
            raise FileError(Problem(name, row, cause, mend))


def _route(table: RouteTable, row: int, cells: list[Cell]) -> Route:
    entries: dict[str, Node] = {}
    problems = []
    for key, index in table.columns.items():
        value = _value(key, cells[index] if index < len(cells) else "")
        if isinstance(value, Unreadable):
            problems.append(table.problem(row, key, value.cause, value.mend))
        elif value:
            # The node's line is its column here, so that the model's errors can name the column.
            entries[key] = Node(value, index, quoted=True)
    if problems:
        raise FileError(*problems)
    try:
        return validate(Node(entries, 0), table.file, Route)
    except FileError as error:
        keys = {index: key for key, index in table.columns.items()}
        located = (table.problem(row, keys[p.line], p.cause, p.mend) for p in error.problems)
        raise FileError(*located) from None


def _value(key: str, cell: Cell) -> str | list[Node] | dict[str, Node] | Unreadable:
    if isinstance(cell, Unreadable):
        return cell
    lines = [" ".join(line.split()) for line in plain_spaces(cell).splitlines()]
    text = " ".join(filter(None, lines))
    if len(text) > _LONGEST_CELL:
        return Unreadable(f"the cell has over {_LONGEST_CELL} characters", "Shorten it")
    if CONTROL.search(text):
        return Unreadable("the cell has a control character", "Type it again")
    if text.casefold() in _NOTHING:
        return Unreadable("the cell is empty", "Fill it in") if key in _NAMES else ""
    items = [item.strip() for item in re.split("[,;]", ",".join(lines)) if item.strip()]
    if key in ROUTE_PARTS:
        return _positions(items)
    if key == "gates":
        return [Node(_whole(item), 0) for item in items]
    return _whole(text)


def _whole(text: str) -> str:
    """A spreadsheet's `31.0` is the name or the number 31."""
    match = _WHOLE_NUMBER.fullmatch(text)
    return match[1] if match else text


def _positions(items: list[str]) -> dict[str, Node] | Unreadable:
    positions: dict[str, Node] = {}
    for item in items:
        while item:
            match = _POINT.match(item)
            if not match:
                cause = f"{quote(item)} is not a point with its position"
                return Unreadable(cause, "Write it as 31N 33R, or as 31-N, 33-R")
            if match[1] in positions:
                return Unreadable(f"point {quote(match[1])} is listed twice", "List it once")
            positions[match[1]] = Node(match[2], 0)
            item = item[match.end() :]
    return positions
