"""When two states of a run are equal for the purpose of exploring them.

Within one procedure, states are equal if all that a later step or a safeguard can read is equal.
Gear is alike if it differs only in name: the engine treats like gear alike.
"""

from collections.abc import Hashable, Iterator
from functools import cache, cached_property

from assistant.checking.ahead import look_ahead
from assistant.engine import custody, safeguards
from assistant.engine.book import Book
from assistant.engine.items import Fault, Item, Kind
from assistant.engine.layout import Road, beside
from assistant.engine.state import Run, State
from procedures.station import Point, Signal

GEAR = ("signal", "route", "point", "gate", "line", "section", "handle", "gear", "failure")
_NAMES = frozenset({*GEAR, "other_route", "passed_at_on"})
_JUDGED = safeguards.CONFIRMATIONS | safeguards.BEARING | custody.EVIDENCE
_AFTER_AUTHORITY = {*Kind} - {Kind.CLAMP, Kind.CRANKED, Kind.HANDLE}


class Likeness:
    def __init__(self, book: Book) -> None:
        self.book = book
        self._ahead = cache(lambda procedure: look_ahead(book.program(procedure)))
        self.point = cache(self._point)
        self.signal = cache(self._signal)
        self.route = cache(self._route)

    def state(self, state: State, run: Run) -> Hashable:
        """Equal states go on in the same way, whatever the way that each was reached."""
        cursor = run.cursor
        ahead = self._ahead(run.stage.procedure)[cursor.index]
        tested = frozenset(
            (name, run.facts[name]) for name in ahead.tested - _NAMES if name in run.facts
        )
        road = self.book.roads.get(run.facts.get("route", ""))
        if road and not ahead.authorises:
            return run.stage.procedure, cursor.index, tested, self._aftermath(state, run, road)
        point = self.book.station.point_of_end.get(cursor.each[0]) if cursor.each else None
        return (
            (run.stage.procedure, cursor, tested),
            tuple(run.facts.get(name) for name in _NAMES),
            frozenset(_confirmed(run.facts)) if ahead.authorises else None,
            frozenset(_gist(item) for item in state.items.values()),
            point and point.name in run.set_again,
        )

    def _tested(self, run: Run) -> frozenset[str]:
        return self._ahead(run.stage.procedure)[run.cursor.index].tested

    def _aftermath(self, state: State, run: Run, road: Road) -> Hashable:
        """With the last authority behind it, a run meets each piece of gear by itself."""
        present = run.cursor.each[0] if run.cursor.each else ""
        return (
            (road.signal.kind, road.signal.common, road.single_line, run.paper[0]),
            frozenset(
                (item.kind, item["fault"], item["way"], item.subject.startswith("signal"))
                for item in state.items.values()
                if item.kind in _AFTER_AUTHORITY and _bears_on(item, road)
            ),
            frozenset(item.kind for item in state.items.values() if item["point"] == present != ""),
            len(run.cursor.each) > 1,
            frozenset(name for name in custody.EVIDENCE if name in run.facts),
        )

    def setting(self, state: State, run: Run, *, each_route: bool) -> Hashable:
        """A run's step, gear and open items, with every name left out.

        Overlapping failures, and runs that follow another, are told apart by the mix of open
        items on the route, and not by the route as well.
        """
        road = self.book.roads.get(run.facts.get("route", ""))
        gear = frozenset(
            (fact, self.gear(fact, value, road))
            for fact, value in run.facts.items()
            if fact in _NAMES or fact in run.stage.given.keys() & self._tested(run)
        )
        place = run.stage.procedure, run.cursor.index, "train" in run.facts
        items = [item for item in state.items.values() if road is None or _bears_on(item, road)]
        failures = [item for item in items if item.kind in (Kind.FAILURE, Kind.DISCONNECTION)]
        mix = frozenset((item.subject.split()[0], item["fault"]) for item in failures)
        if len(failures) > 1:
            return place, mix
        if road and not each_route:
            clamps = [item for item in items if item.kind is Kind.CLAMP]
            against = any(road.route.positions[c["point"]] != c["position"] for c in clamps)
            warned = any(item.kind is Kind.NEIGHBOUR_DEFECT for item in items)
            return place, mix, road.reception, bool(clamps), against, warned
        return place, gear, frozenset(self.item(item, road) for item in items)

    def item(self, item: Item, road: Road | None) -> Hashable:
        if item.kind in (Kind.FAILURE, Kind.DISCONNECTION):
            return item.kind, item["fault"], self.gear("gear", item.subject, road)
        if item.kind in (Kind.CLAMP, Kind.CRANKED) and road:
            wanted = road.route.positions.get(item["point"])
            return item.kind, wanted and wanted == item["position"]
        return item.kind, item["fault"], item["cause"], item["way"]

    def gear(self, fact: str, name: str, road: Road | None) -> Hashable:
        station = self.book.station
        match fact:
            case "route" | "other_route" if name in station.route:
                return self.route(name)
            case "signal" | "passed_at_on":
                return self.signal(name)
            case "point":
                return self.point(name), road and name in road.route.positions
            case "line":
                return station.line[name].kind, station.line[name].track_circuited
            case "handle":
                return station.crank_handle[name].interlocked
            case "gate":
                return any(name in signal.gates for signal in station.signals)
            case "gear" | "failure":
                for kind in ("signal", "route", "point", "track of point", "track of line", "gate"):
                    if name.startswith(f"{kind} "):
                        plain = kind.rpartition(" ")[2]
                        like = self.gear(plain, name.removeprefix(f"{kind} "), None)
                        return kind, like, road and name in road.gear
        return name

    def _point(self, name: str) -> Hashable:
        station = self.book.station
        point: Point = station.point[name]
        handle = station.crank_handle.get(point.crank_handle)
        return point.worked_by, station.locking(point), handle and handle.interlocked

    def _signal(self, name: str) -> Hashable:
        station = self.book.station
        signal: Signal = station.signal[name]
        section = station.section.get(signal.section)
        return (
            (signal.kind, signal.telephone, signal.common, section and section.track),
            (bool(signal.calling_on), bool(signal.below), bool(signal.gates)),
            frozenset(s.kind for s in beside(station, signal, "outer", "last-stop", "warner")),
            frozenset(self.route(road.name) for road in self._roads_of.get(name, ())),
        )

    @cached_property
    def _roads_of(self) -> dict[str, list[Road]]:
        roads: dict[str, list[Road]] = {}
        for road in self.book.roads.values():
            roads.setdefault(road.signal.name, []).append(road)
        return roads

    def _route(self, name: str) -> Hashable:
        station, road = self.book.station, self.book.roads[name]
        signal, line, route = road.signal, road.line, road.route
        points = frozenset(
            (self.point(point.name), point.name in route.points, len(point.ends))
            for point in road.points
        )
        return (
            (signal.kind, signal.telephone, signal.common, bool(signal.calling_on)),
            (line.kind, line.track_circuited, bool(line.turnout_speed), road.single_line),
            (route.signalled, station.has_adequate_distance(route), bool(road.gates)),
            (len(road.signals), len(road.points), points),
            frozenset(
                (pair.isolated, bool(pair.precautions))
                for pair in station.simultaneous
                if name in pair.routes
            ),
        )


def _bears_on(item: Item, road: Road) -> bool:
    match item.kind:
        case Kind.FAILURE | Kind.DISCONNECTION:
            return item.subject in road.gear or (
                road.reception and item["fault"] == Fault.STUCK_OFF
            )
        case Kind.CLAMP | Kind.CRANKED:
            return item["point"] in road.route.positions
        case Kind.HANDLE:
            return item.subject in road.handles
        case Kind.IN_SECTION | Kind.NEIGHBOUR_DEFECT:
            return item["section"] == road.signal.section
        case _:
            return item.kind is Kind.MOVEMENT


def _gist(item: Item) -> Hashable:
    details = item.details
    return (
        item.kind,
        item.subject,
        details.get("fault"),
        details.get("position"),
        details.get("way"),
    )


def _confirmed(facts: dict[str, str]) -> Iterator[tuple[str, str]]:
    """The confirmations, with no more detail than the safeguards can tell apart."""
    void = facts.get("panel_proof") == "no"
    for key, value in facts.items():
        name, about, subject = key.partition("/")
        if not about or name not in _JUDGED:
            continue
        # One missing part voids the proof. Only an occupied track still matters after that.
        if name == "panel_proof" and void and subject != "track-clear":
            continue
        any_will_do = name.startswith("pn_") or (name == "only_train" and value != "no")
        yield key, "yes" if any_will_do else value
