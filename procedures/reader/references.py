"""The names in a station: each is declared once, and each use is of a declared one."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from procedures.models.station import (
    ROUTE_PARTS,
    Gate,
    Overlap,
    Point,
    Position,
    Route,
    Signal,
    Simultaneous,
    Station,
)
from procedures.reader.problems import MOST_SHOWN, quote, suggest

Place = tuple[str | int, ...]
"""The keys that lead to a value, as `("routes", 2, "signal")`."""


@dataclass(frozen=True)
class Finding:
    place: Place
    cause: str
    mend: str


def resolve(station: Station) -> tuple[Station, list[Finding]]:
    """The station with every name spelt as it was declared, and what is wrong with its names."""
    names = _Names()
    names.declare_all(station)
    # Built anew, since a copy would carry the old station's cached look-ups.
    parts = {name: getattr(station, name) for name in Station.model_fields} | {
        "points": [names.point(p, ("points", i)) for i, p in enumerate(station.points)],
        "gates": [names.gate(gate, ("gates", i)) for i, gate in enumerate(station.gates)],
        "signals": [names.signal(s, ("signals", i)) for i, s in enumerate(station.signals)],
        "routes": [names.route(r, ("routes", i)) for i, r in enumerate(station.routes)],
        "simultaneous": [
            names.pair(pair, ("simultaneous", i)) for i, pair in enumerate(station.simultaneous)
        ],
    }
    return Station.model_validate(parts), names.findings


def _key(name: str) -> str:
    return " ".join(name.casefold().split())


@dataclass
class _Names:
    declared: dict[str, dict[str, str]] = field(default_factory=dict)
    """For each kind of thing, its names as written, under their case-blind keys."""
    posts: dict[str, list[str]] = field(default_factory=dict)
    """The signals above each calling-on signal, under its case-blind key."""
    findings: list[Finding] = field(default_factory=list)

    def declare_all(self, station: Station) -> None:
        for kind, key, names in (
            ("section", "sections", [section.neighbour for section in station.sections]),
            ("line", "lines", [line.name for line in station.lines]),
            ("crank handle", "crank_handles", [handle.name for handle in station.crank_handles]),
            ("point", "points", [point.name for point in station.points]),
            ("gate", "gates", [gate.name for gate in station.gates]),
            ("control", "controls", [control.name for control in station.controls]),
            ("signal", "signals", [signal.name for signal in station.signals]),
            ("route", "routes", [route.name for route in station.routes]),
            ("counter", "counters", [counter.name for counter in station.counters]),
        ):
            self.declare(kind, ((name, (key, i, "name")) for i, name in enumerate(names)))
        self.declare("person", ((name, ("staff", i)) for i, name in enumerate(station.staff)))
        for i, name in enumerate(station.staff):
            if name.strip() and sum(map(str.isalpha, name)) < 2:
                cause = f"{quote(name)} is not a person's name"
                self.findings.append(Finding(("staff", i), cause, "Write the name in full"))
        for i, point in enumerate(station.points):
            self.declare("point end", ((end, ("points", i, "ends", end)) for end in point.ends))
        for i, route in enumerate(station.routes):
            self.declare_overlaps(route, ("routes", i, "overlaps"))
        for signal in station.signals:
            if signal.calling_on:
                self.posts.setdefault(_key(signal.calling_on), []).append(signal.name)

    def declare_overlaps(self, route: Route, place: Place) -> None:
        """Each is offered as a route, so it takes a route's name too."""
        named = [(overlap.name, (*place, i, "name")) for i, overlap in enumerate(route.overlaps)]
        self.declared["overlap"], found = {}, len(self.findings)
        self.declare("overlap", named)
        if len(self.findings) == found:
            self.declare("route", ((f"{route.name}/{name}", at) for name, at in named))

    def declare(self, kind: str, names: Iterable[tuple[str, Place]]) -> None:
        declared = self.declared.setdefault(kind, {})
        one = f"an {kind}" if kind[0] in "aeiou" else f"a {kind}"
        for name, place in names:
            if not name.strip() or "\n" in name:
                cause = f"the name of this {kind} is blank, or runs over a line"
                self.findings.append(Finding(place, cause, "Give it a short name"))
            elif _key(name) in declared:
                cause = f"there is already {one} named {quote(declared[_key(name)])}"
                self.findings.append(Finding(place, cause, f"Give each {kind} its own name"))
            declared.setdefault(_key(name), name)

    def use(self, kind: str, name: str, place: Place) -> str:
        declared = self.declared[kind]
        if _key(name) not in declared:
            mend = f"Add it under '{kind.replace(' ', '_')}s:'"
            if declared and len(self.findings) < MOST_SHOWN:  # guessing is slow in a large yard
                mend = suggest(name, declared.values())
            self.findings.append(Finding(place, f"there is no {kind} named {quote(name)}", mend))
        return declared.get(_key(name), name)

    def use_each(self, kind: str, names: Iterable[str], place: Place) -> tuple[str, ...]:
        used: dict[str, None] = {}
        for i, written in enumerate(names):
            name = self.use(kind, written, (*place, i))
            if name in used:
                cause = f"{kind} {quote(name)} is listed twice"
                self.findings.append(Finding((*place, i), cause, "List it once"))
            used[name] = None
        return tuple(used)

    def positions(self, written: dict[str, Position], place: Place) -> dict[str, Position]:
        positions: dict[str, Position] = {}
        for name, position in written.items():
            point = self.use("point", name, (*place, name))
            if point in positions:
                cause = f"point {quote(point)} is listed twice"
                self.findings.append(Finding((*place, name), cause, "List it once"))
            positions[point] = position
        return positions

    def point(self, point: Point, place: Place) -> Point:
        if not point.crank_handle:
            return point
        handle = self.use("crank handle", point.crank_handle, (*place, "crank_handle"))
        return point.model_copy(update={"crank_handle": handle})

    def gate(self, gate: Gate, place: Place) -> Gate:
        section = gate.section and self.use("section", gate.section, (*place, "section"))
        return gate.model_copy(update={"section": section})

    def signal(self, signal: Signal, place: Place) -> Signal:
        section, below = signal.section, signal.below
        return signal.model_copy(
            update={
                "section": section and self.use("section", section, (*place, "section")),
                "below": below and self.use("signal", below, (*place, "below")),
                "gates": self.use_each("gate", signal.gates, (*place, "gates")),
            }
        )

    def start(self, route: Route, place: Place) -> dict[str, object]:
        """A route may name a calling-on signal, and then starts at the signal above it."""
        key = _key(route.signal)
        if key in self.declared["signal"] or key not in self.posts:
            return {"signal": self.use("signal", route.signal, place)}
        post, *others = self.posts[key]
        if others:
            cause = f"calling-on signal {quote(route.signal)} is below both {post} and {others[0]}"
            self.findings.append(Finding(place, cause, "Give each calling-on signal its own name"))
        return {"signal": post, "calling_on": True}

    def route(self, route: Route, place: Place) -> Route:
        return Route.model_validate(
            route.model_dump()
            | {part: self.positions(getattr(route, part), (*place, part)) for part in ROUTE_PARTS}
            | self.start(route, (*place, "signal"))
            | {
                "line": route.line and self.use("line", route.line, (*place, "line")),
                "to": route.to and self.use("signal", route.to, (*place, "to")),
                "section": route.section
                and self.use("section", route.section, (*place, "section")),
                "gates": self.use_each("gate", route.gates, (*place, "gates")),
                "controls": self.use_each("control", route.controls, (*place, "controls")),
                "overlaps": [
                    self.overlap(overlap, (*place, "overlaps", i))
                    for i, overlap in enumerate(route.overlaps)
                ],
            }
        )

    def overlap(self, overlap: Overlap, place: Place) -> Overlap:
        return overlap.model_copy(
            update={
                "points": self.positions(overlap.points, (*place, "points")),
                "isolation": self.positions(overlap.isolation, (*place, "isolation")),
                "gates": self.use_each("gate", overlap.gates, (*place, "gates")),
                "controls": self.use_each("control", overlap.controls, (*place, "controls")),
            }
        )

    def pair(self, pair: Simultaneous, place: Place) -> Simultaneous:
        routes = tuple(self.use("route", name, (*place, "routes")) for name in pair.routes)
        return pair.model_copy(update={"routes": routes})
