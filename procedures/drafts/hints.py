"""What the shape of a chart suggests about its gear. The user accepts or corrects each hint."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from procedures.charts.chart import Chart, Row
from procedures.charts.notation.prose import station_in
from procedures.charts.routes import chart_routes
from procedures.models.station import Route

Hint = tuple[str, str, str, str]
"""A table, the name of a row, a key, and its value."""

_SHUNT = re.compile(r"(?i)sh(?:unt)?[\s.-]*\d")


def hints(chart: Chart) -> Iterator[Hint]:
    routes, rows = chart_routes(chart), chart.rows
    shows_overlaps = any(column.meaning.startswith("overlap") for column in chart.columns)
    for signal, kind in _kinds([each.route for each in routes], shows_overlaps).items():
        yield "signals", signal, "kind", kind
    for each in routes:
        if each.calling_on_signal:
            yield "signals", each.route.signal, "calling_on", each.calling_on_signal
    for point, handles in _handles(rows).items():
        if handles:
            yield "points", point, "worked_by", "motor"
        if len(handles) == 1:
            yield "points", point, "crank_handle", min(handles)


def station_hints(chart: Chart) -> dict[str, str]:
    """What the titles give, where they agree."""
    given: dict[str, set[str]] = defaultdict(set)
    for title in chart.titles:
        for key, value in station_in(title).items():
            given[key].add(value)
    return {key: min(values) for key, values in given.items() if len(values) == 1}


def _kinds(routes: Sequence[Route], shows_overlaps: bool) -> dict[str, str]:
    starting: dict[str, list[Route]] = defaultdict(list)
    behind: dict[str, set[str]] = defaultdict(set)
    for route in routes:
        starting[route.signal].append(route)
        behind[route.to].add(route.signal)
    signals = [name for name in {**starting, **behind} if name]
    shunts = {name for name in signals if _SHUNT.match(name)}
    receiving = {name for name in signals if _receives(starting[name], shows_overlaps)} - shunts
    # A junction's Starter has several routes too, but each runs back over part of a reception.
    receptions = [route for name in receiving for route in starting[name] if not route.calling_on]
    leaving = {
        name
        for name in signals
        if not shows_overlaps
        and starting[name]
        and all(_is_part_of_one(route, receptions) for route in starting[name])
    }
    receiving -= leaving
    kinds = {}
    for name in signals:
        own, in_rear = starting[name], behind[name] - shunts
        if name in shunts:
            kinds[name] = "shunt"
        elif name in receiving:
            kinds[name] = "routing" if in_rear & receiving else "home"
        elif in_rear & receiving:
            kinds[name] = "starter"
        elif own and not any(route.points for route in own):
            kinds[name] = "last-stop"
        elif in_rear and not own:
            # A signal beyond one that has no points ahead of it may be the neighbour's.
            if all(route.points for signal in in_rear for route in starting[signal]):
                kinds[name] = "last-stop"
        elif len(own) == 1 or (own and shows_overlaps) or name in leaving:
            kinds[name] = "starter"
    return kinds


def _receives(routes: Sequence[Route], shows_overlaps: bool) -> bool:
    if any(route.overlap or route.overlaps or route.adequate_distance for route in routes):
        return True
    return not shows_overlaps and (len(routes) > 2 or any(route.calling_on for route in routes))


def _is_part_of_one(route: Route, receptions: Sequence[Route]) -> bool:
    if route.overlap or route.overlaps or route.calling_on or not route.points:
        return False
    return any(
        other.signal != route.signal and route.points.items() < each.positions.items()
        for other in receptions
        for each in (other.choices if route.points.items() <= other.points.items() else ())
    )


def _handles(rows: Sequence[Row]) -> dict[str, set[str]]:
    """The handles that could serve each point: those that are listed wherever it is."""
    listing = [row for row in rows if row.crank_handles]
    could: dict[str, set[str]] = {}
    for row in listing:
        for point in (*row.points, *row.overlap):
            could[point] = could.get(point, set(row.crank_handles)) & set(row.crank_handles)
    # Charts differ on whether an isolation point's handle is listed, so that counts for less.
    run_over = set(could)
    for row in listing:
        for point in row.isolation.keys() - run_over:
            could[point] = could.get(point, set(row.crank_handles)) & set(row.crank_handles)
    is_narrowing = True
    while is_narrowing:
        is_narrowing = False
        for row in listing:
            points = {*row.points, *row.overlap, *row.isolation}
            for handle in row.crank_handles:
                served = [point for point in points if handle in could[point]]
                if len(served) == 1 and len(could[served[0]]) > 1:
                    could[served[0]], is_narrowing = {handle}, True
    return could
