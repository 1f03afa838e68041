"""What stands at each end of each line, worked out from the routes. Up trains run left to right."""

from dataclasses import dataclass, field

from procedures.models.station import RECEPTION_SIGNALS, Signal, Station

LEFT, RIGHT = 0, 1


@dataclass
class End:
    """One end of a line."""

    signals: dict[str, Signal] = field(default_factory=dict)
    gates: dict[str, None] = field(default_factory=dict)
    points: dict[str, int] = field(default_factory=dict)
    """Each with the most points that any route has between it and the line."""

    def add_points(self, from_the_line: list[str]) -> None:
        for depth, name in enumerate(from_the_line):
            self.points[name] = max(self.points.get(name, 0), depth)

    @property
    def outside(self) -> list[tuple[str, str]]:
        """What stands beyond its points, from the outermost in."""
        gates = (("gate", name) for name in self.gates)
        return [*self._signals("outer", "last-stop", "home"), *gates, *self._signals("routing")]

    @property
    def inside(self) -> list[tuple[str, str]]:
        """Its points from the outermost in, then the signals that stand on the line."""
        points = sorted(self.points, key=lambda name: -self.points[name])
        return [*(("point", name) for name in points), *self._signals("starter", "shunt")]

    def _signals(self, *kinds: str) -> list[tuple[str, str]]:
        return [("signal", s.name) for k in kinds for s in self.signals.values() if s.kind == k]


def plan(station: Station) -> dict[str, tuple[End, End]]:
    """For each line, its left end and its right."""
    rows = {line.name: (End(), End()) for line in station.lines}
    outermost = [signal for signal in station.signals if signal.kind in ("outer", "last-stop")]
    side_of_point: dict[str, int] = {}
    on_lines = (route for route in station.routes if route.line)
    # A shunt route does not say whether it leads to its line or from it. Its points tell.
    for route in sorted(on_lines, key=lambda route: station.signal[route.signal].kind == "shunt"):
        signal = station.signal[route.signal]
        ahead = RIGHT if signal.direction == "up" else LEFT
        side = 1 - ahead if signal.kind in RECEPTION_SIGNALS else ahead
        if signal.kind == "shunt":
            side = next((side_of_point[p] for p in route.points if p in side_of_point), ahead)
        end, points = rows[route.line][side], list(route.points)
        end.add_points(points if side == ahead else points[::-1])
        for point in points:
            side_of_point.setdefault(point, side)
        neighbour = station.sections_of(route)[0] if signal.kind != "shunt" else None
        met = (s for s in outermost if (s.direction, s.section) == (signal.direction, neighbour))
        for each in (*met, signal):
            end.signals[each.name] = each
            end.gates |= dict.fromkeys(each.gates)
        end.gates |= dict.fromkeys(route.gates)
        for choice in route.choices:
            rows[route.line][ahead].add_points(list(choice.overlap))
    return rows
