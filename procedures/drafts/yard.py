"""Look-ups in a draft as it stands. Make a new one after each change."""

from collections import defaultdict
from functools import cached_property

from procedures.drafts.draft import Draft, DraftRow
from procedures.models.station import DEPARTURE_SIGNALS, RECEPTION_SIGNALS


class Yard:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft

    def _grouped(self, table: str, key: str) -> defaultdict[str, list[DraftRow]]:
        groups = defaultdict(list)
        for row in self.draft.rows(table):
            groups[row.get(key) or ""].append(row)
        return groups

    @cached_property
    def routes_from(self) -> defaultdict[str, list[DraftRow]]:
        return self._grouped("routes", "signal")

    @cached_property
    def routes_to(self) -> defaultdict[str, list[DraftRow]]:
        return self._grouped("routes", "to")

    @cached_property
    def overlaps_of(self) -> defaultdict[str, list[DraftRow]]:
        return self._grouped("overlaps", "route")

    @cached_property
    def _named(self) -> dict[tuple[str, str], DraftRow]:
        tables = ("signals", "routes")
        return {(table, row.name): row for table in tables for row in self.draft.rows(table)}

    def signal(self, name: str | None) -> DraftRow:
        """A row with no answers, if there is no such signal."""
        return self._named.get(("signals", name or "")) or DraftRow()

    def route(self, name: str | None) -> DraftRow:
        return self._named.get(("routes", name or "")) or DraftRow()

    def kind_of(self, route: DraftRow) -> str:
        """The kind of its signal, as answered or as the chart suggests."""
        return self.signal(route.get("signal")).likely("kind") or ""

    def is_reception(self, route: DraftRow) -> bool:
        return self.kind_of(route) in RECEPTION_SIGNALS

    def neighbours_ahead(self, signal: DraftRow) -> set[str]:
        """Those that trains leave for in the signal's direction."""
        return self._ahead[signal.get("direction")]

    @cached_property
    def _ahead(self) -> defaultdict[str, set[str]]:
        ahead = defaultdict(set)
        for signal in self.draft.rows("signals"):
            kind, direction, section = map(signal.get, ("kind", "direction", "section"))
            if direction and section and kind in DEPARTURE_SIGNALS:
                ahead[direction].add(section)
            elif direction and section and kind == "home":
                ahead[opposite(direction)].add(section)
        return ahead


def opposite(direction: str) -> str:
    return "down" if direction == "up" else "up"
