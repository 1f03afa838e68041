"""What may be done in the yard on account of a failure. It follows from the station file alone."""

from assistant.engine.railway import things
from assistant.engine.railway.layout import RouteLayout
from assistant.engine.railway.things import Sort, Thing
from assistant.engine.railway.yard import Yard
from procedures.models.station import Station


def reach(yard: Yard, gear: Thing) -> list[RouteLayout]:
    """The routes that a failure can affect, those that only share its crank handle included."""
    handle = _handle_of(yard.station, gear)
    shared = handle and yard.station.crank_handle[handle].interlocked
    layouts = yard.layouts.values()
    return [each for each in layouts if gear in each.gear or (shared and handle in each.handles)]


class Scope:
    """Where a clamp, a person, a crank handle or a collar serves a failure of that gear."""

    def __init__(self, yard: Yard, gear: Thing) -> None:
        station, layouts = yard.station, reach(yard, gear)
        self.station, self.gear = station, gear
        self.points = {things.point(p.name) for each in layouts for p in each.points} | {gear}
        self.signals = {things.signal(s.name) for each in layouts for s in each.signals} | {gear}
        own = {_handle_of(station, gear)} - {""}
        self.handles = {*station.crank_handle} if gear == things.PANEL else own

    def has_collar_on(self, thing: Thing) -> bool:
        return thing == self.gear or _handle_of(self.station, thing) in self.handles


def _handle_of(station: Station, gear: Thing) -> str:
    point = station.point.get(gear.name) if gear.sort is Sort.POINT else None
    return point.crank_handle if point else ""
