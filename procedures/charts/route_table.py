"""Brings a chart's routes into a station file."""

import csv
import io
from collections.abc import Callable, Iterator
from pathlib import Path

from procedures.charts import splicing
from procedures.charts.chart import Chart
from procedures.charts.columns import MEANINGS
from procedures.charts.matching import Match, match_station
from procedures.charts.reading import read_chart
from procedures.models.station import Route, Station
from procedures.reader.problems import FileError, Problem, fold
from procedures.reader.references import Finding
from procedures.reader.station_file import parse_station
from procedures.reader.yaml_file import validate
from procedures.reader.yaml_tree import Node, compose
from procedures.reader.yard_checks import link

_TEMPLATE_COLUMNS = (
    *("route", "signal", "line", "points", "overlap", "isolation", "gates", "adequate_distance"),
    *("sanction", "stopping_place_sanction", "signalled", "section"),
)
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


def template_csv() -> str:
    """A route table to fill in: the headings, and example rows to overwrite."""
    text = io.StringIO()
    headings = [MEANINGS[meaning] for meaning in _TEMPLATE_COLUMNS]
    rows = (row + ("",) * (len(headings) - len(row)) for row in _EXAMPLES)
    csv.writer(text, lineterminator="\n").writerows([headings, *rows])
    return text.getvalue()


def import_routes(
    text: str, name: str, table_path: Path, *, warn: Callable[[str], None] | None = None
) -> str:
    """As `import_chart`, for a chart about which nobody can be asked."""
    chart = read_chart(table_path)
    if chart.to_confirm and not chart.refusals:
        raise FileError(*chart.to_confirm)
    return import_chart(text, name, chart, warn=warn)


def import_chart(
    text: str, name: str, chart: Chart, *, warn: Callable[[str], None] | None = None
) -> str:
    """The station file `text` with the chart's routes in place of its own, known to load.

    Its old routes may be faulty or absent. All else in it is kept as written, comments too.
    `warn` hears of all that was left out, added, or read other than as it stands.
    """
    root = compose(text, name).root
    if not isinstance(root.value, dict):
        raise FileError(Problem(name, root.line, "this is not a station file", "Name one"))
    if chart.refusals:
        raise FileError(*chart.refusals)
    others = {key: node for key, node in root.value.items() if fold(key) != "routes"}
    stand_in = compose("- {name: A, signal: A}", name).root
    old = validate(Node(others | {"routes": stand_in}, root.line), name, Station)
    match = match_station(chart, old, _readable_routes(root, name), name)
    station, findings = link(match.station)
    if findings:
        raise FileError(*(_located(finding, chart, match, root, name) for finding in findings))
    result = splicing.with_calling_on(text, name, match.calling_on)
    for key in ("gates", "controls"):
        if new := len(getattr(station, key)) - len(getattr(old, key)):
            result = splicing.with_more(result, name, key, getattr(station, key), new)
    result = splicing.with_list(result, name, "routes", station.routes)
    _check_reads_as(result, station, name)
    if warn:
        for problem in (*chart.unused, *chart.notes, *match.notes, *_absent(chart, station)):
            warn(str(problem))
    return result


def _readable_routes(root: Node, name: str) -> list[Route]:
    routes = []
    listed = root.find("routes").value
    for node in listed if isinstance(listed, list) else ():
        try:
            routes.append(validate(node, name, Route))
        except FileError:
            continue
    return routes


def _check_reads_as(text: str, station: Station, name: str) -> None:
    try:
        if parse_station(text, name).model_dump() == station.model_dump():
            return
        why = "it would say something else"
    except FileError as error:
        why = error.problems[0].cause
    mend = "Start each main key, and each signal, on its own line"
    raise FileError(Problem(name, 0, f"the routes cannot be put into this file: {why}", mend))


def _absent(chart: Chart, station: Station) -> Iterator[Problem]:
    """Each column whose absence leaves every route without something that guards it."""
    meanings = {column.meaning for column in chart.columns}
    for key in ("overlap", "isolation", "gates", "adequate_distance"):
        headed = key in meanings or f"{key}_normal" in meanings
        holders = (part for route in station.routes for part in (route, *route.overlaps))
        if not headed and not any(getattr(part, key, True) for part in holders):
            cause = f"there is no column headed {MEANINGS[key]}, so no route has any"
            yield Problem(chart.file, 0, cause, "If the chart gives any, add it and import again")


def _located(finding: Finding, chart: Chart, match: Match, root: Node, name: str) -> Problem:
    cause, mend = finding.cause, finding.mend
    match finding.place:
        case ("routes", int(index), *_) if index >= len(match.rows):
            return Problem(name, root.find("routes").line, cause, mend)
        case ("routes", int(index), "overlaps", int(overlap), *keys):
            key = "overlap" if keys[:1] == ["points"] else str(keys[0]) if keys else ""
            return chart.problem(match.rows[index][overlap], key, cause, mend)
        case ("routes", int(index), *keys):
            key = "route" if keys[:1] == ["name"] else str(keys[0]) if keys else ""
            return chart.problem(match.rows[index][0], key, cause, mend)
        case place:
            return Problem(name, root.find(*place).line, cause, mend)
