"""For a chart that lists points under N and R: their order, and which are the overlap."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from itertools import combinations, islice, permutations

from procedures.drafts.draft import DraftRow
from procedures.drafts.yard import Yard, opposite

MOST_OFFERED = 6
Points = dict[str, str]


@dataclass(frozen=True)
class Orders:
    possible: list[Points]
    """Empty if there are too many to offer."""
    why: str = ""
    """Given only if the one order is worked out, and is no guess."""


class Ordering:
    def __init__(self, yard: Yard) -> None:
        self.yard = yard

    def of(self, route: DraftRow) -> Orders:
        points = _points(route)
        if twin := self._twin(route):
            same_way = self._direction(twin) == self._direction(route)
            order = dict([*_points(twin).items()][:: 1 if same_way else -1])
            why = f"as route {twin.name}{'' if same_way else ', the other way'}"
            if rest := ", ".join(point for point in points if point not in order):
                why += f"; {rest} to Isolation"
            return Orders([order], why)
        earlier, reasons = self._earlier(route)
        found = [*islice(_orders([], earlier), MOST_OFFERED + 1)]
        possible = [{point: points[point] for point in order} for order in found]
        if len(possible) == 1 and not self._may_have_others(route, possible[0]):
            return Orders(possible, "; ".join(reasons))
        return Orders(possible if len(possible) <= MOST_OFFERED else [])

    def overlap(self, route: DraftRow) -> Points | None:
        """A reception's points at the far end of the yard, if each point's end is known."""
        far, near = self._at_each_end(route)
        points = _points(route)
        if any((point in far) == (point in near) for point in points):
            return None
        return {point: lies for point, lies in points.items() if point in far} or None

    def _direction(self, route: DraftRow) -> str:
        return self.yard.signal(route.get("signal")).get("direction") or ""

    def _at_each_end(self, route: DraftRow) -> tuple[set[str], set[str]]:
        """The points beyond a reception's line, and those before it."""
        if not (self.yard.is_reception(route) and (direction := self._direction(route))):
            return set(), set()
        return self._past_starters[direction], self._past_starters[opposite(direction)]

    @cached_property
    def _past_starters(self) -> defaultdict[str, set[str]]:
        points: defaultdict[str, set[str]] = defaultdict(set)
        for route in self.yard.draft.rows("routes"):
            if self.yard.kind_of(route) == "starter":
                points[self._direction(route)].update(_points(route))
        return points

    @cached_property
    def _ordered(self) -> list[DraftRow]:
        routes = self.yard.draft.rows("routes")
        return [route for route in routes if not route.is_unordered and self._direction(route)]

    @cached_property
    def _by_needs(self) -> dict[frozenset[tuple[str, str]], DraftRow]:
        return {
            frozenset((_points(route) | isolation).items()): route
            for route in reversed(self._ordered)
            for isolation in ({}, route.get("isolation") or {})
            if _points(route)
        }

    def _twin(self, route: DraftRow) -> DraftRow | None:
        """A route that is in order, and needs just the same points."""
        needs = frozenset(_points(route).items())
        return self._by_needs.get(needs) if self._direction(route) else None

    @cached_property
    def _met(self) -> dict[tuple[str, str, str], str]:
        """A route that shows that trains of a direction meet one point before another."""
        met: dict[tuple[str, str, str], str] = {}
        for route in self._ordered:
            direction = self._direction(route)
            for first, second in combinations(_points(route), 2):
                met.setdefault((direction, first, second), route.name)
                met.setdefault((opposite(direction), second, first), route.name)
        return met

    def _earlier(self, route: DraftRow) -> tuple[dict[str, set[str]], list[str]]:
        """The points that must come before each, and the reasons."""
        points, direction, signal = _points(route), self._direction(route), route.get("signal")
        fan = self.yard.routes_from[signal]
        users = {point: {each.name for each in fan if point in _points(each)} for point in points}
        earlier: dict[str, set[str]] = {point: set() for point in points}
        reasons = []
        for first, second in permutations(points, 2):
            if other := self._met.get((direction, first, second)):
                reasons.append(f"as on route {other}")
            elif users[first] > users[second] and (direction, second, first) not in self._met:
                reasons.append(f"those that the routes of {signal} share come first")
            else:
                continue
            earlier[second].add(first)
        try:
            TopologicalSorter(earlier).prepare()
        except CycleError:
            return {point: set() for point in points}, []
        return earlier, [*dict.fromkeys(reasons)][:2]

    def _may_have_others(self, route: DraftRow, order: Points) -> bool:
        """Whether a point that the train does not meet may be among them.

        Two routes that have parted seldom run over the same point again.
        """
        far, near = self._at_each_end(route)
        if order.keys() & (far - near):
            return True
        for other in map(_points, self.yard.routes_from[route.get("signal")]):
            shared = [point for point in order if point in other]
            if any(other[point] != order[point] for point in shared[:-1]):
                return True
        return False


def _points(route: DraftRow) -> Points:
    return route.get("points") or {}


def _orders(begun: list[str], earlier: dict[str, set[str]]) -> Iterator[list[str]]:
    if len(begun) == len(earlier):
        yield begun
    for point, before in earlier.items():
        if point not in begun and before.issubset(begun):
            yield from _orders([*begun, point], earlier)
