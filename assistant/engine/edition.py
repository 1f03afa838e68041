"""An edition: the station file and the library of procedures that a run is worked by."""

from __future__ import annotations

from functools import cached_property

from assistant.engine.checklist import program as programs
from assistant.engine.items import Item, Kind
from assistant.engine.railway import yard as yards
from assistant.engine.railway.as_worked import as_worked
from assistant.engine.state import EditionId
from procedures.models.flow import Cover
from procedures.models.station import Station
from procedures.reader.library import Library
from procedures.reader.problems import fold


class Edition:
    def __init__(self, station: Station, library: Library, edition_id: EditionId) -> None:
        self.station, self.library, self.id = as_worked(station), library, edition_id
        self._programs: dict[str, programs.Program] = {}
        self._authorising: dict[str, bool] = {}
        self._kinds_ended: dict[str, frozenset[Kind]] = {}

    @cached_property
    def yard(self) -> yards.Yard:
        named = {fold(name): name for name in self.library.rule_sets}
        return yards.Yard(self.station, self.library.rule_sets[named[fold(self.station.rule_set)]])

    @property
    def menu(self) -> dict[str, Cover]:
        return self.library.menu

    @property
    def is_format_1(self) -> bool:
        """Whether its flows were written before there was a judge."""
        return not programs.is_shipped(self.library, programs.SEE_OUT)

    def program(self, procedure: str) -> programs.Program:
        if procedure not in self._programs:
            self._programs[procedure] = programs.lay_flat(self.library, procedure)
        return self._programs[procedure]

    def authorises(self, procedure: str) -> bool:
        """Whether some step of it lets a train move."""
        if procedure not in self._authorising:
            program = self.program(procedure)
            self._authorising[procedure] = any(node.step.authorises for node in program)
        return self._authorising[procedure]

    def kinds_ended(self, procedure: str) -> frozenset[Kind]:
        """The kinds of item that it ends, having asked which. None, if it lets a train move."""
        if procedure not in self._kinds_ended:
            program = () if self.authorises(procedure) else self.program(procedure)
            effects = (effect for node in program if not node.loops for effect in node.step.effects)
            named = frozenset(Kind(e.closes) for e in effects if e.closes and not e.about)
            self._kinds_ended[procedure] = named
        return self._kinds_ended[procedure]

    def ending(self, item: Item) -> tuple[str, dict[str, str]]:
        """The procedure that records the end of an item, and the facts to start it with."""
        shipped_first = sorted(self.library.covers.items(), key=lambda c: self.library.is_own(c[0]))
        name, procedure = next(cover for cover in shipped_first if item.kind in cover[1].ends)
        fact = procedure.ends[item.kind]
        if item.kind is Kind.DISCONNECTION:
            return name, {fact: item.name_as_failure}
        return name, ({fact: item[fact] or item.name} if fact != "nothing" else {})
