"""An edition: the station file and the library of procedures that a run is worked by."""

from functools import cached_property

from assistant.engine.checklist.program import Program, lay_flat
from assistant.engine.items import Item
from assistant.engine.railway.layout import RouteLayout, lay_out
from assistant.engine.state import EditionId
from procedures.models.flow import Cover
from procedures.models.rules import RuleSet
from procedures.models.station import Station
from procedures.reader.library import Library
from procedures.reader.problems import fold


class Edition:
    def __init__(self, station: Station, library: Library, edition_id: EditionId) -> None:
        self.station, self.library, self.id = station, library, edition_id
        self._programs: dict[str, Program] = {}

    @cached_property
    def rule_set(self) -> RuleSet:
        named = {fold(name): name for name in self.library.rule_sets}
        return self.library.rule_sets[named[fold(self.station.rule_set)]]

    @cached_property
    def layouts(self) -> dict[str, RouteLayout]:
        return {route.name: lay_out(self.station, route) for route in self.station.routes}

    @cached_property
    def routes_past(self) -> dict[str, list[str]]:
        """For each Stop signal, the routes whose trains pass it."""
        past: dict[str, list[str]] = {}
        for layout in self.layouts.values():
            for signal in layout.signals:
                past.setdefault(signal.name, []).append(layout.name)
        return past

    @cached_property
    def provable_routes(self) -> list[str]:
        """Those on which the rule set accepts the panel's proof, and the panel can give it."""
        station = self.station
        return [
            layout.name
            for layout in self.layouts.values()
            if layout.signal.kind in self.rule_set.panel_proof_for
            and station.operation != "lever-frame"
            and layout.line.track_circuited
            and all(station.locking(point) == "interlocked" for point in layout.points)
            and all(station.crank_handle[handle].interlocked for handle in layout.handles)
        ]

    @property
    def menu(self) -> dict[str, Cover]:
        return self.library.menu

    def program(self, procedure: str) -> Program:
        if procedure not in self._programs:
            self._programs[procedure] = lay_flat(self.library, procedure)
        return self._programs[procedure]

    def ending(self, item: Item) -> tuple[str, dict[str, str]]:
        """The procedure that records the end of an item, and the facts to start it with."""
        shipped_first = sorted(self.library.covers.items(), key=lambda c: self.library.is_own(c[0]))
        name, procedure = next(cover for cover in shipped_first if item.kind in cover[1].ends)
        fact = procedure.ends[item.kind]
        return name, ({fact: item[fact] or item.subject} if fact != "nothing" else {})
