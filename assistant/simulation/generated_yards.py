"""Invents station files: a ladder of points at each end, on a single or a double line."""

import json
from dataclasses import dataclass, field
from itertools import product
from random import Random

from assistant.simulation.further_gear import add_further_gear

WEST, EAST, BRANCH = "Westpur", "Eastabad", "Branchgarh"
OTHER_WAY = {"up": "down", "down": "up"}
ENTERED_BY = {"W": "up", "E": "down"}

Row = dict[str, object]
Settings = dict[str, str]


def generated_yard(seed: int) -> str:
    """The text of a station file. JSON is YAML too."""
    dice = Random(f"yard {seed}")
    station = _Drawing(dice).station()
    add_further_gear(station, dice)
    return json.dumps(station, indent=1)


@dataclass
class _Drawing:
    dice: Random
    lines: list[Row] = field(default_factory=list)
    points: dict[str, Row] = field(default_factory=dict)
    signals: dict[str, Row] = field(default_factory=dict)
    routes: list[Row] = field(default_factory=list)
    receptions: dict[str, list[str]] = field(default_factory=lambda: {"up": [], "down": []})

    def __post_init__(self) -> None:
        self.operation = self.dice.choice(("lever-frame", "panel", "panel", "vdu"))
        self.levers = self.operation == "lever-frame"
        self.double = self._chance(0.5)
        self.outers = self.levers and self._chance(0.7)
        self.neighbours = {"W": [WEST], "E": [EAST, BRANCH] if self._chance(0.35) else [EAST]}
        self.gates = {side: [f"LC {side}"] if self._chance(0.55) else [] for side in "WE"}
        self.shared_starters = self._chance(0.6)
        self.advanced = {name: self._chance(0.75) for name in (WEST, EAST, BRANCH)}

    def _chance(self, odds: float) -> bool:
        return self.dice.random() < odds

    def station(self) -> Row:
        for directions in (("up",), ("down",)) if self.double else (("up", "down"),):
            self._lay_lines(directions)
        handles = sorted({str(point.get("crank_handle", "")) for point in self.points.values()})
        together = product(*self.receptions.values()) if self.double else ()
        return {
            "name": "Kalpanagar",
            "code": "KLPN",
            "railway": "Practice Railway",
            "rule_set": self.dice.choice(("bhuli", "south-central")),
            "operation": self.operation,
            "signalling": "two-aspect" if self.outers else "multiple-aspect",
            "sections": [
                {"neighbour": name, "track": "double" if self.double else "single"}
                for names in self.neighbours.values()
                for name in names
            ],
            "lines": self.lines,
            "crank_handles": [
                {"name": name, "interlocked": self._chance(0.7)} for name in handles if name
            ],
            "points": list(self.points.values()),
            "gates": [
                {"name": name, "interlocked": self._chance(0.6)}
                for names in self.gates.values()
                for name in names
            ],
            "signals": list(self.signals.values()),
            "routes": self.routes,
            "simultaneous": [list(pair) for pair in together if self._chance(0.8)],
        }

    def _lay_lines(self, directions: tuple[str, ...]) -> None:
        """A main line and its loops, for trains in these directions."""
        count = self.dice.randint(2, 3 if self.double else 4)
        group = directions[0][0].upper() if self.double else ""
        for place in range(count):
            line = str(len(self.lines) + 1)
            kind = self.dice.choice(("loop", "loop", "goods-loop")) if place else "main"
            circuited = not self.levers and self._chance(0.75)
            self.lines.append({"name": line, "kind": kind, "track_circuited": circuited})
            ladders = {side: self._ladder(side, group, place, count) for side in "WE"}
            for side, far in ("WE", "EW"):
                for neighbour in self.neighbours[side]:
                    way_in = self._junction(side, group, neighbour) | ladders[side]
                    if ENTERED_BY[side] in directions:
                        self._reception(side, neighbour, line, way_in, ladders[far])
                    if ENTERED_BY[far] in directions:
                        self._departure(side, neighbour, line, way_in)
                if self._chance(0.3):
                    self._shunt(side, group, line, ladders[side])

    def _ladder(self, side: str, group: str, place: int, count: int) -> Settings:
        """From the throat to a line: past each earlier turnout Reverse, then its own Normal."""
        settings = {f"{side}{group}{n + 1}": "R" for n in range(place)}
        if place < count - 1:
            settings[f"{side}{group}{place + 1}"] = "N"
        for name in settings:
            self._point(name, ENTERED_BY[side])
        return settings

    def _junction(self, side: str, group: str, neighbour: str) -> Settings:
        if len(self.neighbours[side]) == 1:
            return {}
        self._point(f"J{group}", OTHER_WAY[ENTERED_BY[side]])
        return {f"J{group}": "R" if neighbour == BRANCH else "N"}

    def _point(self, name: str, faces: str) -> None:
        if name in self.points:
            return
        worked_by = self.dice.choice(("rodding", "rodding", "motor", "hand")) if self.levers else ""
        point: Row = {"name": name, "ends": {name: faces}, "worked_by": worked_by or "motor"}
        if point["worked_by"] == "motor":
            point["crank_handle"] = f"CH{self.dice.randint(1, 3)}"
        self.points[name] = point

    def _signal(self, name: str, kind: str, direction: str, neighbour: str) -> str:
        if name not in self.signals:
            signal: Row = {"name": name, "kind": kind, "direction": direction, "section": neighbour}
            if kind == "home" and not self.levers and self._chance(0.5):
                signal["calling_on"] = f"C{name}"
            if kind == "home" and self._chance(0.3):
                signal["telephone"] = True
            self.signals[name] = signal
        return name

    def _reception(
        self, side: str, neighbour: str, line: str, way_in: Settings, beyond: Settings
    ) -> None:
        direction, initial = ENTERED_BY[side], neighbour[0]
        home = self._signal(f"H{initial}", "home", direction, neighbour)
        if self.outers:
            self._signal(f"O{initial}", "outer", direction, neighbour)
        route: Row = {"name": f"{home}-{line}", "signal": home, "line": line, "points": way_in}
        if self._chance(0.85):
            route |= {"overlap": dict(reversed(beyond.items())), "adequate_distance": 180}
        self.routes.append(route | {"gates": self.gates[side]})
        self.receptions[direction].append(f"{home}-{line}")

    def _shunt(self, side: str, group: str, line: str, ladder: Settings) -> None:
        name = f"SH{side}{group}"
        self.signals[name] = {"name": name, "kind": "shunt", "direction": ENTERED_BY[side]}
        self.routes.append(
            {"name": f"{name}-{line}", "signal": name, "line": line, "points": ladder}
        )

    def _departure(self, side: str, neighbour: str, line: str, way_in: Settings) -> None:
        direction, initial = OTHER_WAY[ENTERED_BY[side]], neighbour[0]
        name, own = f"S{initial}{line}", self.neighbours[side][0]
        if self.shared_starters and self.advanced[own] and self.advanced[neighbour]:
            starter = self._signal(f"S{own[0]}{line}", "starter", direction, own)
        else:
            starter = self._signal(name, "starter", direction, neighbour)
        if self.advanced[neighbour]:
            self._signal(f"A{initial}", "last-stop", direction, neighbour)
        route: Row = {"name": name, "signal": starter, "line": line, "section": neighbour}
        self.routes.append(
            route | {"points": dict(reversed(way_in.items())), "gates": self.gates[side]}
        )
