"""Takes a chart's rows into a draft. Answers that still apply are kept."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from procedures.charts import remarks
from procedures.charts.chart import Chart
from procedures.charts.routes import chart_routes
from procedures.drafts import editing
from procedures.drafts.conversion import row_of
from procedures.drafts.draft import Draft, DraftRow
from procedures.drafts.hints import hints, station_hints
from procedures.drafts.tables import TABLES

_GEAR = ("signals", "points", "crank_handles", "gates", "controls")
_MEASURES = ("adequate_distance", "sanction", "stopping_place_sanction")


def take_chart(draft: Draft, chart: Chart) -> list[str]:
    """Its routes take the place of the draft's. Returns what the user should know of that."""
    had = {table: set(draft.names(table)) for table in _GEAR}
    was_used = {(table, row.name) for table, row in _used(draft)}
    old_routes, old_overlaps = draft.rows("routes"), draft.rows("overlaps")
    meanings = {column.meaning.partition("_")[0] for column in chart.columns}
    mixed_in = [part for part in ("overlap", "isolation") if part not in meanings]
    routes, overlaps = _rows(draft, chart, mixed_in)
    if "controls" not in meanings:
        _keep_controls(draft, routes)
    told = list(_keep_answers(draft, routes, overlaps, mixed_in)) if old_routes else []
    # A chart has no row for a movement that no signal governs.
    names = {route.name for route in routes}
    own = [r for r in old_routes if r.get("signalled") is False and r.name not in names]
    draft.tables["routes"] = routes + own
    draft.tables["overlaps"] = overlaps + [
        overlap for overlap in old_overlaps if any(overlap.get("route") == r.name for r in own)
    ]
    told += _drop_broken_pairs(draft)
    listed = {
        draft.declare("crank_handles", name).name
        for row in chart.rows
        for name in row.crank_handles
    }
    for table in _GEAR:
        told += _drop_unused(draft, table, {n for t, n in was_used if t == table} - listed)
        if not had[table]:
            draft.rows(table).sort(key=lambda row: _in_order(row.name))
    for table, name, key, value in hints(chart):
        if row := draft.find(table, name):
            is_name = key == "crank_handle"
            row.hints[key] = draft.declare("crank_handles", value).name if is_name else value
    for name, words in remarks.of_controls(chart).items():
        if control := draft.find("controls", _as_declared(draft, name)):
            control.remarks = words
    draft.station.hints = station_hints(chart)
    if chart.cautions:
        draft.station.answers["remarks"] = remarks.as_one(chart.cautions)
    draft.chart = ""
    return told


def _as_declared(draft: Draft, control: str) -> str:
    """The draft may know `CONT 299` by its number alone."""
    found = draft.find("controls", control) or draft.find("controls", control.rpartition(" ")[2])
    return found.name if found else control


def _keep_controls(draft: Draft, routes: list[DraftRow]) -> None:
    """With no column for them, the chart's remarks add to a route's controls, and remove none."""
    for route in routes:
        if (old := draft.find("routes", route.name)) and old.get("controls"):
            both = (*old.get("controls"), *(route.get("controls") or ()))
            route.answers["controls"] = list(dict.fromkeys(both))


def _in_order(name: str) -> list[Any]:
    return [int(part) if part.isdecimal() else part for part in re.split(r"(\d+)", name)]


def _rows(draft: Draft, chart: Chart, mixed_in: list[str]) -> tuple[list[DraftRow], list[DraftRow]]:
    """An empty cell says "none". A column that the chart lacks says nothing, and is asked."""
    read = [each.route for each in chart_routes(chart)]
    routes = [row_of("routes", route) for route in read]
    overlaps = [row_of("overlaps", each, route=r.name) for r in read for each in r.overlaps]
    unsaid = ["line", "section", "out_of_use", *_MEASURES, *mixed_in]
    for route in routes:
        route.is_unordered = any(column.meaning.startswith("points_") for column in chart.columns)
    for table, rows in (("routes", routes), ("overlaps", overlaps)):
        for row in rows:
            row.was = ""
            row.answers = {k: v for k, v in row.answers.items() if v or k not in unsaid}
            if controls := row.get("controls"):
                row.answers["controls"] = [_as_declared(draft, name) for name in controls]
            for key, value in row.answers.items():
                if value and (things := TABLES[table].column[key].refers_to) not in ("", "routes"):
                    row.answers[key] = editing.declare_each(draft, things, value)
    return routes, overlaps


def _keep_answers(
    draft: Draft, routes: list[DraftRow], overlaps: list[DraftRow], mixed_in: list[str]
) -> Iterator[str]:
    on_chart = {key for row in routes for key, value in row.answers.items() if value}
    kept = []
    for route in routes:
        if not (old := draft.find("routes", route.name)):
            yield f"Route {route.name} is new."
            continue
        kept.append(old.name)
        its_overlaps = [each for each in overlaps if each.get("route") == route.name]
        route.answers["name"], route.was = old.name, old.was
        is_same_way = _keep_route(route, old, on_chart, mixed_in)
        for overlap in its_overlaps:
            overlap.answers["route"] = old.name
            for was in draft.rows("overlaps"):
                if is_same_way and all(was.get(k) == overlap.get(k) for k in ("route", "points")):
                    _keep(
                        overlap, was, (*_MEASURES, *{"gates", "controls", "isolation"} - on_chart)
                    )
        if not is_same_way:
            yield f"Route {route.name} has other points or signals. Its answers are asked again."
    for old in draft.rows("routes"):
        if old.name not in kept and old.get("signalled") is not False:
            yield f"Route {old.name} is not in this chart, and is removed."


def _keep_route(route: DraftRow, old: DraftRow, on_chart: set[str], mixed_in: list[str]) -> bool:
    """Returns whether it is the same way through the yard as before."""
    _keep(route, old, {"out_of_use", *{"to", "gates", "controls", "remarks"} - on_chart})
    # The user may have put the points in order, and parted from them what the chart mixes in.
    parts = ("points", *mixed_in)
    has_same_points = _needs(old, ["points"]) <= _needs(route, parts) <= _needs(old, parts)
    has_same_ends = old.get("signal") == route.get("signal") and old.get("to") in (
        None,
        route.get("to"),
    )
    if not (has_same_points and has_same_ends):
        return False
    route.answers |= {part: old.get(part) for part in parts if part in old.answers}
    route.is_unordered = old.is_unordered
    _keep(route, old, ("line", "section"))
    if route.get("overlap") == old.get("overlap"):
        _keep(route, old, _MEASURES)
    return True


def _needs(route: DraftRow, parts: Iterable[str]) -> set[tuple[str, str]]:
    return {need for part in parts for need in (route.get(part) or {}).items()}


def _keep(row: DraftRow, old: DraftRow, keys: Iterable[str]) -> None:
    """What the chart says comes first. A sanction is kept only with its own distance."""
    is_measured_afresh = row.get("adequate_distance") not in (None, old.get("adequate_distance"))
    for key in keys:
        if (
            key in old.answers
            and not row.get(key)
            and not (key in _MEASURES and is_measured_afresh)
        ):
            row.answers[key] = old.answers[key]


def _drop_broken_pairs(draft: Draft) -> Iterator[str]:
    names = {*editing.pairs_can_name(draft), None}
    for pair in list(draft.rows("simultaneous")):
        if not {pair.get("first"), pair.get("second")} <= names:
            editing.remove(draft, "simultaneous", pair)
            yield f"Removed {editing.title_of('simultaneous', pair)}, with its route."


def _used(draft: Draft) -> Iterator[tuple[str, DraftRow]]:
    for table in _GEAR:
        yield from (
            (table, row) for row in draft.rows(table) if any(editing.uses(draft, table, row.name))
        )


def _drop_unused(draft: Draft, table: str, names: set[str]) -> Iterator[str]:
    for row in list(draft.rows(table)):
        if row.name in names and not any(editing.uses(draft, table, row.name)):
            editing.remove(draft, table, row)
            yield f"Nothing names {editing.title_of(table, row)} any more, so it is removed."
