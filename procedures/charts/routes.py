"""Groups a chart's rows into the routes of a station file."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise, repeat
from typing import Any

from procedures.charts import remarks
from procedures.charts.chart import Chart, Row
from procedures.charts.notation.names import is_calling_on_signal, name_key, number_in
from procedures.charts.notation.points import opposed
from procedures.models.station import MOST_OVERLAPS, Overlap, Position, Route
from procedures.reader.problems import Problem, quote

_SAME_FOR_EACH_OVERLAP = {
    "line": "another line",
    "to": "another signal ahead",
    "section": "another section",
    "signalled": "another entry under Signalled",
    "stopping_place_sanction": "another stopping place sanction",
}


@dataclass(frozen=True)
class ChartRoute:
    route: Route
    rows: tuple[Row, ...]
    calling_on_signal: str = ""
    """For a calling-on route, that signal's own name: C4, where `route.signal` is S4."""


def chart_routes(chart: Chart) -> list[ChartRoute]:
    """Each route with its rows, in the chart's order. Slots are not routes."""
    shared = shares_names(chart)
    signals = {name_key(row.signal): row.signal for row in chart.rows}
    found = []
    for rows in _groups(chart):
        name = _with_signal(rows[0]) if shared else rows[0].route
        signal, calling_on = rows[0].signal, ""
        if rows[0].calling_on:
            signal, calling_on = _post(signal, signals)
        found.append(ChartRoute(_route(name, signal, rows), tuple(rows), calling_on))
    return found


def clashes(chart: Chart) -> Iterator[Problem]:
    """Rows that share a route's name, but are not that route with another overlap."""
    for first, *others in _groups(chart):
        if len(others) >= MOST_OVERLAPS:
            cause = f"route {quote(first.route)} has over {MOST_OVERLAPS} rows"
            yield chart.problem(first, "route", cause, "Give each route its own name")
            continue
        overlaps = {_overlap_key(first)}
        for row in others:
            differs = [
                v for k, v in _SAME_FOR_EACH_OVERLAP.items() if getattr(row, k) != getattr(first, k)
            ]
            # With no column for the overlap, its points are among those of the route.
            mixed = "overlap" not in row.columns and (row.overlap_name or first.overlap_name)
            if row.points != first.points and not mixed:
                differs.append("other points")
            if _overlap_key(row) in overlaps:
                differs.append("the same overlap")
            overlaps.add(_overlap_key(row))
            if differs:
                sheet = f" of sheet {quote(first.sheet)}" if first.sheet != row.sheet else ""
                cause = f"there is already a route named {quote(row.route)}, in row {first.row}"
                mend = "Give each route its own name, or remove one row"
                yield chart.problem(row, "route", f"{cause}{sheet}, with {differs[0]}", mend)


def doubts(chart: Chart) -> Iterator[Problem]:
    """Two overlaps part at a point. Rows that do not may be one overlap that has run over."""
    for rows in _groups(chart):
        for above, row in pairwise(rows):
            alike = _overlap_key(row) == _overlap_key(above)
            if not (row.overlap_name or alike or opposed(row.overlap, above.overlap)):
                cause = f"it is read as another overlap of {quote(row.route)}"
                mend = f"If it is more of the one in row {above.row}, join the two rows"
                yield chart.problem(row, "overlap", cause, mend)


def odd_signals(chart: Chart) -> Iterator[Problem]:
    """A bare number among lettered signals may be a point's or a control's own row."""
    bare = [row for row in chart.rows if row.signal.isdigit() and "line" not in row.columns]
    if len(bare) * 2 < len(chart.rows):
        for row in {row.signal: row for row in reversed(bare)}.values():
            cause = f"{quote(row.signal)} is read as a signal, but is not named like the others"
            yield chart.problem(row, "signal", cause, "If it is not a signal, take the row out")


def _overlap_key(row: Row) -> object:
    return name_key(row.overlap_name) or frozenset(row.overlap.items())


def _groups(chart: Chart) -> list[list[Row]]:
    groups: dict[object, list[Row]] = {}
    for row in chart.rows:
        groups.setdefault((name_key(row.signal), row.route.casefold()), []).append(row)
    return list(groups.values())


def shares_names(chart: Chart) -> bool:
    """Whether a route's name is unique only with its signal's."""
    signals: dict[str, str] = {}
    return any(
        signals.setdefault(row.route.casefold(), name_key(row.signal)) != name_key(row.signal)
        for row in chart.rows
    )


def _with_signal(row: Row) -> str:
    """`S1 A` for `A`, and `S1 B` for `1 B`. `SH6B` has its signal already."""
    if re.match(rf"{re.escape(name_key(row.signal))}(?!\d)", name_key(row.route)):
        return row.route
    numbered = number_in(row.route) == number_in(row.signal)
    return (
        f"{row.signal} {re.sub(r'^[0-9]+[ -]*', '', row.route) if numbered else row.route}".strip()
    )


def _post(signal: str, signals: dict[str, str]) -> tuple[str, str]:
    """The Stop signal, and the calling-on signal below it, from the name of either."""
    number = number_in(signal)
    if not is_calling_on_signal(signal):
        return signal, f"C{number or signal}"
    digits = re.sub(r"^\D+", "", signal)
    above = (signals.get(name_key(name)) for name in (f"S{digits}", f"S{number}", digits, number))
    return next(filter(None, above), f"S{number}"), signal


def _route(name: str, signal: str, rows: list[Row]) -> Route:
    first = rows[0]
    shared: dict[str, Any] = {
        part: _shared_positions([getattr(row, part) for row in rows])
        for part in ("points", "overlap", "isolation")
    }
    for part in ("gates", "controls"):
        common = set.intersection(*(set(getattr(row, part)) for row in rows))
        shared[part] = tuple(name for name in getattr(first, part) if name in common)
    # A sanction is for one distance, so the two stay together.
    if len({(row.adequate_distance, row.sanction) for row in rows}) == 1:
        shared |= {"adequate_distance": first.adequate_distance, "sanction": first.sanction}
    route = Route(
        name=name,
        signal=signal,
        calling_on=first.calling_on,
        remarks=remarks.of_route(rows),
        **{key: getattr(first, key) for key in _SAME_FOR_EACH_OVERLAP},
        **shared,
    )
    if len(rows) == 1:
        return route
    overlaps = map(_overlap, _overlap_names(rows), rows, repeat(route))
    return route.model_copy(update={"overlaps": tuple(overlaps)})


def _overlap_names(rows: list[Row]) -> list[str]:
    """`OV2_9` for `M/L OV2_9`, where such numbers alone tell the overlaps apart."""
    numbered = (re.search(r"(?i)\bOV[ _-]?\d\w*", row.overlap_name) for row in rows)
    short = [match[0] for match in numbered if match]
    return short if len(set(short)) == len(rows) else [row.overlap_name for row in rows]


def _shared_positions(each: list[dict[str, Position]]) -> dict[str, Position]:
    common = set.intersection(*(set(positions.items()) for positions in each))
    return dict(item for item in each[0].items() if item in common)


def _overlap(name: str, row: Row, route: Route) -> Overlap:
    points = {p: lies for p, lies in row.points.items() if p not in route.points}
    points = {p: lies for p, lies in row.overlap.items() if p not in route.overlap} | points
    by_points = " ".join(point + lies for point, lies in (points or row.overlap).items())
    return Overlap(
        name=name or by_points or "no points",
        points=points,
        isolation={p: lies for p, lies in row.isolation.items() if p not in route.isolation},
        gates=tuple(gate for gate in row.gates if gate not in route.gates),
        controls=tuple(control for control in row.controls if control not in route.controls),
        adequate_distance=None if route.adequate_distance else row.adequate_distance,
        sanction="" if route.sanction else row.sanction,
    )
