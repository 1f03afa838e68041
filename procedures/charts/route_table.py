"""Brings a route table from a spreadsheet into a station file."""

import csv
import io
import json
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from procedures.charts.route_rows import HEADINGS, RouteTable, read_route_table
from procedures.models.station import Route, Station
from procedures.reader.decoding import unix_lines
from procedures.reader.problems import FileError, Problem, fold
from procedures.reader.references import Finding
from procedures.reader.station_file import parse_station
from procedures.reader.yaml_file import validate
from procedures.reader.yaml_tree import Node, compose
from procedures.reader.yard_checks import link

# The routes of the starter station, so that the template imports into it as it stands.
_EXAMPLES = (
    ("1A", "S1", "1", "11N", "12N", "", "LC 1", "120"),
    ("1B", "S1", "2", "11R 13N", "12N", "", "LC 1", "sand-hump"),
    ("2A", "S2", "1", "12N", "11N", "", "", "120"),
    ("2B", "S2", "2", "12R", "11N", "13N", "", "sand-hump"),
    ("3", "S3", "1", "12N", "", "", "", ""),
    ("5", "S5", "2", "12R", "", "", "", ""),
    ("4A", "S4", "1", "11N", "", "", "LC 1", ""),
    ("4B", "S4", "2", "13N 11R", "", "", "LC 1", ""),
)
_NEEDS_NO_QUOTES = re.compile(r"(?!null$)\w[\w .()/-]*(?<! )")


def template_csv() -> str:
    """A route table to fill in: the headings, and example rows to overwrite."""
    text = io.StringIO()
    rows = (row + ("",) * (len(HEADINGS) - len(row)) for row in _EXAMPLES)
    csv.writer(text, lineterminator="\n").writerows([HEADINGS.values(), *rows])
    return text.getvalue()


def import_routes(
    text: str, name: str, table_path: Path, *, warn: Callable[[str], None] | None = None
) -> str:
    """The station file `text` with the table's routes in place of its own, known to load.

    Its old routes may be faulty or absent. All else in it is kept as written, comments too.
    `warn` hears of each column whose absence leaves every route without something that guards it.
    """
    root = compose(text, name).root
    if not isinstance(root.value, dict):
        raise FileError(Problem(name, root.line, "this is not a station file", "Name one"))
    others = {key: node for key, node in root.value.items() if fold(key) != "routes"}
    table = read_route_table(table_path)
    routes = compose("\n".join(_entry(route) for route in table.routes), name).root
    station, findings = link(validate(Node(others | {"routes": routes}, root.line), name, Station))
    if findings:
        raise FileError(*(_located(finding, table, root, name) for finding in findings))
    result = _spliced(text, root, station.routes)
    if not _reads_as(result, station):
        cause = "the routes cannot be replaced in a file laid out like this"
        raise FileError(Problem(name, root.line, cause, "Start each main key on its own line"))
    if warn:
        for absence in _absent_columns(table):
            warn(str(absence))
    return result


def _reads_as(text: str, station: Station) -> bool:
    try:
        return parse_station(text, "") == station
    except FileError:
        return False


def _absent_columns(table: RouteTable) -> Iterator[Problem]:
    for key in ("overlap", "isolation", "gates", "adequate_distance"):
        if key not in table.columns:
            cause = f"there is no column headed {HEADINGS[key]}, so no route has any"
            yield Problem(table.file, 0, cause, "If the chart gives any, add it and import again")


def _located(finding: Finding, table: RouteTable, root: Node, name: str) -> Problem:
    match finding.place:
        case ("routes", int(index), str(key), *_):
            return table.problem(table.rows[index], key, finding.cause, finding.mend)
        case place:
            return Problem(name, root.find(*place).line, finding.cause, finding.mend)


def _spliced(text: str, root: Node, routes: tuple[Route, ...]) -> str:
    lines = unix_lines(text).removesuffix("\n").split("\n")
    indent = " " * _indent(lines[root.line - 1])
    entries = [f"{indent}  {_entry(route)}" for route in routes]
    if old := root.child("routes"):
        start = old.line - 1
        comment = re.search(r" +#.*", lines[start]) if "{" not in lines[start] else None
        heading = f"{indent}routes:{comment[0] if comment else ''}"
        lines[start : _end_of_block(lines, start)] = [heading, *entries]
    else:
        lines += ["", f"{indent}routes:", *entries]
    return "\n".join(lines) + "\n"


def _end_of_block(lines: list[str], start: int) -> int:
    """Where a key's value ends. Comments after its last line belong to what follows."""
    end = start + 1
    for number, line in enumerate(lines[end:], start=end + 1):
        content = line.strip()
        if not content or content.startswith("#"):
            continue
        if _indent(line) <= _indent(lines[start]) and not re.match(r"-( |$)|[\]{}]", content):
            break
        end = number
    return end


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _entry(route: Route) -> str:
    return f"- {_yaml(route.model_dump(exclude_defaults=True))}"


def _yaml(value: Any) -> str:
    """One line of YAML, written as a person would write it."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_yaml(key)}: {_yaml(item)}" for key, item in value.items()) + "}"
    if isinstance(value, tuple):
        return "[" + ", ".join(_yaml(item) for item in value) + "]"
    if isinstance(value, bool):
        return "yes" if value else "no"
    text = str(value)
    return text if _NEEDS_NO_QUOTES.fullmatch(text) else json.dumps(text, ensure_ascii=False)
