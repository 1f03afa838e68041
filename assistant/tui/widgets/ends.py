"""At which end of a line each piece of gear is, as far as the routes say. Up is to the right."""

from collections import defaultdict
from collections.abc import Iterable

from procedures.models.station import APPROACH_SIGNALS, Route, Signal, Station

LEFT, RIGHT = 0, 1
Gear = tuple[str, str]


def ahead_of(signal: Signal) -> int:
    """The end towards which its trains go."""
    return RIGHT if signal.direction == "up" else LEFT


class Ends:
    def __init__(self, station: Station) -> None:
        self.station = station
        self._said: dict[Gear, set[tuple[bool, str, int]]] = defaultdict(set)
        """Whether it is a guess, the line of the route that says so, and the end."""
        self._of_overlap: dict[str, set[Gear]] = {}
        for signal in station.signals:
            if signal.kind not in ("shunt", "gate"):
                gates = (("gate", name) for name in signal.gates)
                self._say([("signal", signal.name), *gates], "", _end_of(signal))
        shunts = [each for each in station.routes if station.signal[each.signal].kind == "shunt"]
        for route in station.routes:
            if station.signal[route.signal].kind != "shunt":
                self._hear(route)
        for route, end in [(each, self._start_of_shunt(each)) for each in shunts if each.line]:
            if end is not None:
                self._say([("signal", route.signal)], route.line, end)
                self._say(gear_of(route), route.line, end, is_guess=True)

    def of(self, gear: Gear, line: str) -> int | None:
        """None if the routes do not say, or disagree. The line's own routes count first."""
        said = [((is_guess, on != line), end) for is_guess, on, end in self._said.get(gear, ())]
        best = min((rank for rank, _ in said), default=None)
        ends = {end for rank, end in said if rank == best}
        return ends.pop() if len(ends) == 1 else None

    def is_beyond(self, gear: Gear, route: Route) -> bool:
        """Whether a train that is received on the route stops short of it."""
        ahead = ahead_of(self.station.signal[route.signal])
        return gear in self._of_overlap.get(route.name, ()) or self.of(gear, route.line) == ahead

    def _say(self, gear: Iterable[Gear], line: str, end: int, *, is_guess: bool = False) -> None:
        for each in gear:
            self._said[each].add((is_guess, line, end))

    def _hear(self, route: Route) -> None:
        signal, line = self.station.signal[route.signal], route.line
        end, ahead = _end_of(signal), ahead_of(signal)
        self._say((("point", name) for name in route.points), line, end)
        self._say((("point", name) for name in route.overlap), line, ahead)
        # A reception may list the gates of its overlap among its own. Calling-on has no overlap.
        may_be_beyond = end != ahead and not route.calling_on
        self._say((("gate", name) for name in route.gates), line, end, is_guess=may_be_beyond)
        for choice in route.choices if route.overlaps else ():
            gates = {("gate", name) for name in choice.gates if name not in route.gates}
            controls = {("control", n) for n in choice.controls if n not in route.controls}
            self._of_overlap[choice.name] = gates | controls
            self._say(gates, line, ahead)

    def _start_of_shunt(self, route: Route) -> int | None:
        """It does not say whether it leads to its line or from it. Its points may, or its end."""
        for point in route.points:
            if (end := self.of(("point", point), route.line)) is not None:
                return end
        ahead, to = ahead_of(self.station.signal[route.signal]), self.station.signal.get(route.to)
        return {"starter": 1 - ahead, "last-stop": ahead}.get(to.kind) if to else None


def gear_of(route: Route) -> list[Gear]:
    return [*(("point", name) for name in route.points), *(("gate", name) for name in route.gates)]


def _end_of(signal: Signal) -> int:
    is_on_the_way_in = signal.kind in (*APPROACH_SIGNALS, "distant", "warner")
    return 1 - ahead_of(signal) if is_on_the_way_in else ahead_of(signal)


_last: list[Ends] = []


def ends_of(station: Station) -> Ends:
    """It is wanted after each answer, so it is kept. A station cannot be a cache's key."""
    if not (_last and _last[0].station is station):
        _last[:] = [Ends(station)]
    return _last[0]
