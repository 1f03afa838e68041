"""The book that a run is worked by: one station file with one library of procedures."""

from functools import cached_property

from assistant.engine.checklist.program import Program, lay_flat
from assistant.engine.railway.items import Item
from assistant.engine.railway.layout import Road, lay_out
from assistant.engine.state import Edition
from procedures.models.flow import Cover
from procedures.models.rules import RuleSet
from procedures.models.station import Station
from procedures.reader.library import Library
from procedures.reader.problems import fold


class Book:
    def __init__(self, station: Station, library: Library, edition: Edition) -> None:
        self.station, self.library, self.edition = station, library, edition
        self._programs: dict[str, Program] = {}

    @cached_property
    def rule_set(self) -> RuleSet:
        named = {fold(name): name for name in self.library.rule_sets}
        return self.library.rule_sets[named[fold(self.station.rule_set)]]

    @cached_property
    def roads(self) -> dict[str, Road]:
        return {route.name: lay_out(self.station, route) for route in self.station.routes}

    @cached_property
    def routes_past(self) -> dict[str, list[str]]:
        """For each Stop signal, the routes whose trains pass it."""
        past: dict[str, list[str]] = {}
        for road in self.roads.values():
            for signal in road.signals:
                past.setdefault(signal.name, []).append(road.name)
        return past

    @cached_property
    def provable_routes(self) -> list[str]:
        """Those on which the rule set accepts the panel's proof, and the panel can give it."""
        station = self.station
        return [
            road.name
            for road in self.roads.values()
            if road.signal.kind in self.rule_set.panel_proof_for
            and station.operation != "lever-frame"
            and road.line.track_circuited
            and all(station.locking(point) == "interlocked" for point in road.points)
            and all(station.crank_handle[handle].interlocked for handle in road.handles)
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
