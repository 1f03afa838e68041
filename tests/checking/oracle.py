"""The safeguards once more, from the station file and the SM's answers alone.

It shares no code with the engine and never looks at what the engine remembers, so that one
mistake cannot be made in both.
"""

from dataclasses import dataclass, field

PROOF = ("route-lit", "points-locked", "none-flashing", "handle-in", "track-clear")


@dataclass
class Train:
    name: str
    route: str = ""
    said: dict = field(default_factory=dict)
    """Its standing answers, by what was asked and about what."""
    clamped: set = field(default_factory=set)
    """The ends whose clamps were put on for it."""
    live: bool = False
    doubted: bool = False


class Oracle:
    def __init__(self, station):
        self.station = station
        self.trains = {}
        self.clamps = {}
        self.failed, self.damaged = set(), set()
        self.on_line, self.in_section = {}, {}

    def _signal(self, route):
        return self.station.signal[route.signal]

    def _arrives(self, route):
        return self._signal(route).kind in ("home", "routing")

    def _ends(self, route, points=None):
        return {
            end: position
            for point, position in route.positions.items()
            if points is None or point in points
            for end in self.station.point[point].ends
        }

    def _live_routes(self, but=None):
        others = (train for train in self.trains.values() if train.live and train is not but)
        return [self.station.route[train.route] for train in others]

    def in_use(self, points):
        return any(route.positions.keys() & points for route in self._live_routes())

    def in_the_way(self, train, name, *, entering=False):
        """Why the train may not take that route now. Empty if it may."""
        route = self.station.route[name]
        why = [f"point {point} is damaged" for point in self.damaged & route.positions.keys()]
        if self._arrives(route) and route.line in self.on_line.values():
            why.append("the line is occupied")
        others = self._live_routes(but=train)
        why += [f"route {other.name} is live" for other in others if self._clash(route, other)]
        signal = self._signal(route)
        if signal.section:
            single = self.station.section[signal.section].track == "single"
            entering = entering or self._is_last_stop(signal)
            for other in (*self.in_section.values(), *map(self._signal, others)):
                alike = other.direction == signal.direction
                if other.section == signal.section and (entering if alike else single):
                    why.append("the section is not free")
        return why

    def _is_last_stop(self, signal):
        return signal.kind == "starter" and not any(
            (other.kind, other.section) == ("last-stop", signal.section)
            for other in self.station.signals
        )

    def _clash(self, one, other):
        shared = one.positions.keys() & other.positions.keys()
        listed = any({*p.routes} == {one.name, other.name} for p in self.station.simultaneous)
        return (
            one.signal == other.signal
            or (one.line == other.line and (self._arrives(one) or self._arrives(other)))
            or any((one.positions[p], other.positions[p]) != ("N", "N") for p in shared)
            or (self._arrives(one) and self._arrives(other) and not listed)
        )

    def unconfirmed(self, train, way):
        """What the SM has not vouched for, of all that this way of authorising needs."""
        route, said = self.station.route[train.route], train.said
        signal, line = self._signal(route), self.station.line[route.line]

        def yes(asks, about=""):
            return said.get((asks, about)) == "yes"

        def secured(ends):
            return all(
                said.get(("end_position", end)) == wanted == self.clamps.get(end)
                and yes("end_clamped", end)
                for end, wanted in ends.items()
            )

        def gate_shut(gate):
            numbers = all((asks, f"gate {gate}") in said for asks in ("pn_given", "pn_received"))
            return numbers or (not by_hand and yes("gate_closed", gate))

        by_hand = way not in ("signal", "calling-on")
        lenient = self.station.rule_set == "bhuli" and signal.kind == "home"
        proved = lenient and line.track_circuited and all(yes("panel_proof", p) for p in PROOF)
        all_clamped = not (way == "signal" or proved or (way == "calling-on" and lenient))
        ends = self._ends(route)
        failed = {point for point in route.positions if f"point {point}" in self.failed}
        unseen = self._arrives(route) and not line.track_circuited
        runs_in = way == "pre-warned" or (way == "signal" and self._arrives(route))
        distance = yes("clear_beyond", route.name) or proved
        needs = {
            "a sound signal": way != "signal" or f"signal {signal.name}" not in self.failed,
            "the line clear": yes("line_seen_clear", route.name)
            or (not unseen and (proved or yes("line_clear", route.name))),
            "the points set": secured(ends) or proved or yes("points_set", route.name),
            "the clamps": secured(ends if all_clamped else self._ends(route, failed)),
            "no clamp against it": all(self.clamps.get(e, at) == at for e, at in ends.items()),
            "the gates": all(map(gate_shut, route.gates)),
            "the stop, or the distance": yes("train_stopped")
            or (distance if runs_in else way == "signal"),
            "the hand signal": not by_hand or any(asks == "hand_signal" for asks, _ in said),
            "Line Clear": not self._is_last_stop(signal) or yes("line_clear_obtained"),
        }
        return [need for need, met in needs.items() if not met]

    def clamp(self, train, end):
        if end not in self.clamps:
            train.clamped.add(end)
        self.clamps[end] = train.said["end_position", end]

    def free(self, point):
        """The point is released or worked, so what was seen of it no longer holds."""
        for end in self.station.point[point].ends:
            self.clamps.pop(end, None)
            for train in self.trains.values():
                train.clamped.discard(end)
                train.said.pop(("end_clamped", end), None)

    def complete(self, train, *, stands):
        route = self.station.route[train.route]
        train.live = False
        if self._arrives(route) and stands:
            self.on_line[train.name] = route.line
        elif self._signal(route).kind in ("starter", "last-stop"):
            self.in_section[train.name] = self._signal(route)
