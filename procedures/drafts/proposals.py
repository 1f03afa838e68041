"""What the answers so far settle, and what they only suggest.

No distance, sanction, interlocking or track circuit is ever settled or suggested here.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from procedures.charts.notation.controls import kind_of
from procedures.drafts.draft import DraftRow
from procedures.drafts.ordering import Ordering
from procedures.drafts.yard import Yard, opposite
from procedures.models.station import APPROACH_SIGNALS, DEPARTURE_SIGNALS


@dataclass(frozen=True)
class Proposal:
    value: Any
    why: str
    is_settled: bool = False
    """It follows from the user's own answer, so it is not asked again."""


class Proposals:
    def __init__(self, yard: Yard) -> None:
        self.yard, self.ordering = yard, Ordering(yard)
        self._on_line: dict[str, tuple[DraftRow | None, bool]] = {}

    def at(self, table: str, row: DraftRow, key: str) -> Proposal | None:
        match table, key:
            case "signals", "direction":
                return self._direction(row)
            case "signals", "section":
                return self._neighbour(row)
            case "routes", "line":
                return self._line(row)
            case "routes", "section":
                return self._leads_to(row)
            case "routes", "overlap" if row.is_unordered:
                overlap = self.ordering.overlap(row)
                return Proposal(overlap, "they are beyond the Starters") if overlap else None
            case "controls", "kind":
                words = "; ".join(row.remarks)
                kind = kind_of(row.name, words)
                return Proposal(kind, f"from '{words[:100] or row.name}'") if kind else None
        return Proposal(row.hints[key], "from the chart") if key in row.hints else None

    def _leads_to(self, route: DraftRow) -> Proposal | None:
        yard = self.yard
        ahead = yard.signal(route.get("to"))
        if ahead.get("kind") == "last-stop" and ahead.get("section"):
            return Proposal(ahead.get("section"), f"it ends at {ahead.name}", True)
        twins = (twin for twin in self._by_points.get(_path(route), ()) if yard.is_reception(twin))
        comes_from = {yard.signal(twin.get("signal")).get("section"): twin for twin in twins}
        if len(comes_from) != 1:
            return None
        ((neighbour, twin),) = comes_from.items()
        why = f"route {twin.name} comes from there over the same points"
        is_ahead = neighbour in yard.neighbours_ahead(yard.signal(route.get("signal")))
        return Proposal(neighbour, why) if is_ahead else None

    def _direction(self, signal: DraftRow) -> Proposal | None:
        for other in self._in_line_with(signal):
            if direction := other.get("direction"):
                return Proposal(direction, f"its routes join those of {other.name}")
        # At one end of a yard, arriving trains run one way and departing trains the other.
        found = {
            way if _arrives(other) == _arrives(signal) else opposite(way): other.name
            for other in self.yard.draft.rows("signals")
            if (way := other.get("direction"))
            and None not in (_arrives(other), _arrives(signal))
            and self._points_of[signal.name] & self._points_of[other.name]
        }
        if len(found) != 1:
            return None
        ((direction, name),) = found.items()
        return Proposal(direction, f"it shares points with {name}")

    def _in_line_with(self, signal: DraftRow) -> Iterator[DraftRow]:
        """The signals that a chain of routes joins to it, the nearest first.

        A shunt may end at a signal for the other direction, so no chain passes through one.
        """
        yard, names, seen = self.yard, [signal.name], {signal.name, None, ""}
        for name in names:
            ahead = [route.get("to") for route in yard.routes_from[name]]
            for other in ahead + [route.get("signal") for route in yard.routes_to[name]]:
                if other not in seen and yard.signal(other).likely("kind") != "shunt":
                    seen.add(other)
                    names.append(other)
                    yield yard.signal(other)

    @cached_property
    def _points_of(self) -> defaultdict[str, set[str]]:
        points: defaultdict[str, set[str]] = defaultdict(set)
        for route in self.yard.draft.rows("routes"):
            # Until its overlap is known, a reception's points may be at both ends of the yard.
            is_at_one_end = route.get("calling_on") or "overlap" in route.answers
            if is_at_one_end or self.yard.kind_of(route) == "starter":
                points[route.get("signal")].update(route.get("points") or ())
        return points

    def _neighbour(self, signal: DraftRow) -> Proposal | None:
        yard = self.yard
        if _arrives(signal) is False:
            for route in yard.routes_from[signal.name]:
                if neighbour := route.get("section"):
                    return Proposal(neighbour, f"route {route.name} leads there")
                ahead = yard.signal(route.get("to"))
                if signal.likely("kind") == "starter" and ahead.get("section"):
                    return Proposal(ahead.get("section"), f"it leads to {ahead.name}")
        proposed = None if signal.get("direction") else self._direction(signal)
        end = _end_of_yard(signal, proposed.value if proposed else signal.get("direction"))
        if not end:
            return None
        beyond = {
            other.get("section")
            for other in yard.draft.rows("signals")
            if _end_of_yard(other, other.get("direction")) == opposite(end)
        }
        left = [name for name in yard.draft.names("sections") if name not in beyond]
        return Proposal(left[0], "no other can be at that end") if len(left) == 1 else None

    def _line(self, route: DraftRow) -> Proposal | None:
        yard = self.yard
        starts_there = yard.kind_of(route) == "starter"
        starter = yard.signal(route.get("signal" if starts_there else "to"))
        if starter.get("kind") == "starter":
            other, has_one_line = self._line_of(starter)
            if other:
                why = f"route {other.name} puts {starter.name} on that line"
                is_settled = has_one_line and (starts_there or yard.is_reception(route))
                return Proposal(other.get("line"), why, is_settled)
        twins = {self._known_line(twin): twin for twin in self._by_points.get(_path(route), ())}
        twins.pop(None, None)
        if len(twins) != 1:
            return None
        ((line, twin),) = twins.items()
        return Proposal(line, f"route {twin.name} has the same points")

    def _known_line(self, route: DraftRow) -> str | None:
        starts_there = self.yard.kind_of(route) == "starter"
        starter = self.yard.signal(route.get("signal" if starts_there else "to"))
        other, has_one_line = self._line_of(starter)
        return route.get("line") or (other.get("line") if other and has_one_line else None)

    def _line_of(self, starter: DraftRow) -> tuple[DraftRow | None, bool]:
        """A route that gives a Starter's line, and whether it can have no other line."""
        if starter.get("kind") != "starter":
            return None, False
        if starter.name not in self._on_line:
            yard = self.yard
            routes = [*filter(yard.is_reception, yard.routes_to[starter.name])]
            routes += yard.routes_from[starter.name]
            # Two routes between the same two signals may well run over different lines.
            spans = {(r.get("signal"), r.get("to"), bool(r.get("calling_on"))) for r in routes}
            lines = {route.get("line"): route for route in routes[::-1] if route.get("line")}
            has_one = len(spans) == len(routes) and len(lines) == 1 and not starter.get("common")
            self._on_line[starter.name] = next(iter(lines.values()), None), has_one
        return self._on_line[starter.name]

    @cached_property
    def _by_points(self) -> dict[frozenset[tuple[str, str]], list[DraftRow]]:
        routes = defaultdict(list)
        for route in self.yard.draft.rows("routes"):
            if path := _path(route):
                routes[path].append(route)
        return routes


def _path(route: DraftRow) -> frozenset[tuple[str, str]]:
    return frozenset((route.get("points") or {}).items())


def _arrives(signal: DraftRow) -> bool | None:
    """None for a kind of signal that may stand at either end."""
    if signal.likely("kind") in (*APPROACH_SIGNALS, "distant"):
        return True
    return False if signal.likely("kind") in DEPARTURE_SIGNALS else None


def _end_of_yard(signal: DraftRow, direction: str | None) -> str | None:
    """The direction of the trains that leave by the end at which the signal stands."""
    if not direction or _arrives(signal) is None:
        return None
    return opposite(direction) if _arrives(signal) else direction
