"""What stands at each end of each line, in an order that no route contradicts."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from assistant.tui.widgets.ends import LEFT, RIGHT, Gear, ahead_of, ends_of, gear_of
from procedures.models.station import Route, Signal, Station

_USUAL_ORDER = ("outer", "last-stop", "home", "gate", "leaving", "leaving shunt", "point", "other")
"""From the outermost in, where the routes leave it open. So a signal keeps next to its points."""


class End:
    """One end of a line."""

    def __init__(self) -> None:
        self._usual: dict[Gear, int] = {}
        self._outside_of: dict[Gear, set[Gear]] = defaultdict(set)

    def add(self, gear: Gear, sort: str) -> None:
        self._usual.setdefault(gear, _USUAL_ORDER.index(sort if sort in _USUAL_ORDER else "other"))

    def keep_order(self, inwards: list[Gear]) -> None:
        for outer, inner in pairwise(gear for gear in inwards if gear in self._usual):
            self._outside_of[inner].add(outer)

    def parts(self) -> tuple[list[Gear], list[Gear]]:
        """From the outermost in: the main signals and gates outside its points, and the rest."""
        left, placed = sorted(self._usual, key=self._usual.__getitem__), list[Gear]()
        while left:
            free = (gear for gear in left if self._outside_of[gear].isdisjoint(left))
            # If two routes disagree on the order of their points, a point gives way.
            placed.append(next(free, None) or min(left, key=lambda gear: gear[0] != "point"))
            left.remove(placed[-1])
        gate = _USUAL_ORDER.index("gate")
        at = next((at for at, gear in enumerate(placed) if self._usual[gear] > gate), len(placed))
        return placed[:at], placed[at:]


def plan(station: Station) -> dict[str, tuple[End, End]]:
    """For each line, its left end and its right. Gear whose end is not known is left out."""
    rows, ends = {line.name: (End(), End()) for line in station.lines}, ends_of(station)
    for route in station.routes:
        for gear, sort in _gear_on(station, route) if route.line else ():
            if (end := ends.of(gear, route.line)) is not None:
                rows[route.line][end].add(gear, sort)
    for route in station.routes:
        ahead = ahead_of(station.signal[route.signal])
        # A Last Stop signal's own route has no line, and holds for them all.
        for row in [rows[route.line]] if route.line else rows.values():
            for met in _as_met(route):
                for end in (LEFT, RIGHT):
                    row[end].keep_order(met[::-1] if end == ahead else met)
    return rows


def _as_met(route: Route) -> Iterator[list[Gear]]:
    """The file does not say where a gate is among the points, only that it follows the signal."""
    signal = [("signal", route.signal)] if route.signalled else []
    yield [("point", name) for name in (*route.points, *route.overlap)]
    yield from ([*signal, gear] for gear in gear_of(route))


def _gear_on(station: Station, route: Route) -> Iterator[tuple[Gear, str]]:
    signal = station.signal[route.signal]
    way = (signal.direction, station.sections_of(route)[0]) if signal.kind != "shunt" else None
    outermost = (
        each
        for each in station.signals
        if each.kind in ("outer", "last-stop") and (each.direction, each.section) == way
    )
    for each in (*outermost, signal):
        yield ("signal", each.name), _sort_of(station, each, route)
        yield from ((("gate", name), "gate") for name in each.gates)
    for choice in route.choices:
        yield from ((("gate", name), "gate") for name in choice.gates)
        yield from ((("point", name), "point") for name in (*choice.points, *choice.overlap))


def _sort_of(station: Station, signal: Signal, route: Route) -> str:
    leaves = ends_of(station).of(("signal", signal.name), route.line) == ahead_of(signal)
    if leaves and route.points:
        return {"starter": "leaving", "shunt": "leaving shunt"}.get(signal.kind, signal.kind)
    return signal.kind
