"""Each route in plain words: what the file says of it, and what the program makes of that."""

from collections.abc import Iterator, Mapping

from assistant.engine.railway import gates, joined_routes, out_of_use
from assistant.engine.railway.as_worked import as_worked
from assistant.engine.railway.layout import RouteLayout, line_title
from assistant.engine.railway.yard import Yard
from assistant.papers.review.topic import Fact, Topic, Weight, remarks, sanction, sentences
from procedures.models.rules import RuleSet
from procedures.models.station import POSITIONS, Overlap, Point, Position, Route, Signal, Station

NONE = "none"
SHOWN_ONLY = "The SM is shown this for each train. Only what is listed below is enforced."


def route_words(station: Station, rule_set: RuleSet) -> list["RouteWords"]:
    """The file's routes, and then each whole way in that the program joins from two of them."""
    yard = Yard(as_worked(station), rule_set)
    joined = [name for name in joined_routes.ways_in(station) if name not in station.route]
    routes = (*station.routes, *(yard.station.route[name] for name in joined))
    return [RouteWords(station, yard, route) for route in routes]


def signal_words(signal: Signal) -> str:
    """A description could hide the kind and the direction, which are what the program goes by."""
    usual = signal.model_copy(update={"description": ""}).title
    described = f" ({signal.description})" if signal.title != usual else ""
    return sentences(
        f"{signal.name}, {usual}{described}",
        "OUT OF USE" * signal.out_of_use,
        f"Calling-on {signal.calling_on} below it" * bool(signal.calling_on),
        f"Below {signal.below}" * bool(signal.below),
        "Has a telephone" * signal.telephone,
        "Common to a group of lines" * signal.common,
        f"Protects {', '.join(signal.gates)}" * bool(signal.gates),
    )


def distance_words(route: Route | Overlap) -> str:
    distance = route.adequate_distance
    return f"{distance} m" if isinstance(distance, int) else (distance or NONE).replace("-", " ")


def may_miss_an_end(point: Point, lie: Position) -> bool:
    """A train meets one end of a crossover that lies Normal, and the file does not say which."""
    return lie == "N" and len(point.ends) > 1


class RouteWords:
    def __init__(self, station: Station, yard: Yard, route: Route) -> None:
        """`station` and `route` are as the file has them. `yard` is what trains are judged on."""
        self.station, self.yard, self.route = station, yard, route
        self.signal = station.signal[route.signal]
        self.layout: RouteLayout = yard.layouts[route.name]
        is_joined = route.name not in station.route
        self.halves = joined_routes.ways_in(station)[route.name] if is_joined else ()

    @property
    def topic(self) -> Topic:
        route = self.route
        facts = (
            *self._cautions(),
            *remarks(route.remarks, SHOWN_ONLY),
            Fact("Signal", signal_words(self.signal)),
            Fact("Train", self._way()),
            *([Fact("Ends at", f"Signal {route.to}")] if route.to else ()),
            *self._points("Points", route.points),
            *self._overlaps(),
            *self._points("Isolation", route.isolation, runs_over=False),
            *self._gates_and_controls(route),
            *(fact for name, each in self.choices() for fact in self._distance(name, each)),
            *self.sanctions(),
            *self.inferred(),
        )
        to_correct = self.halves[0] if self.halves else route
        return Topic(f"Route {route.name}", self.summary, facts, to_correct.name)

    @property
    def summary(self) -> str:
        route = self.route
        signal = (self.signal.calling_on if route.calling_on else "") or route.signal
        line = line_title(route.line) if route.line else ""
        neighbour = " or ".join(self.station.sections_of(route))
        if self.layout.inbound:
            return f"{signal} from {neighbour} to {line}"
        if self.layout.departure:
            return f"{signal}{f' from {line}' * bool(line)} to {neighbour}"
        return f"{signal}, shunting{f' on {line}' * bool(line)}{f' to {route.to}' * bool(route.to)}"

    def _way(self) -> str:
        route, direction = self.route, self.signal.direction.title()
        neighbour = " or ".join(self.station.sections_of(route))
        line = line_title(route.line) if route.line else ""
        if line and (description := self.layout.line.description):
            line += f" ({description})"
        if self.layout.inbound:
            return f"{direction}, from {neighbour}, received on {line}."
        if self.layout.departure:
            return f"{direction}, leaving{f' {line}' * bool(line)} for {neighbour}."
        side = f", on the {neighbour} side" * bool(neighbour)
        return f"{direction}, shunting on {line or 'no numbered line'}{side}."

    @property
    def unusable(self) -> str:
        """Why no train can take it, if the file does not itself mark it as out of use."""
        reason = "" if self.route.out_of_use else out_of_use.reason(self.layout)
        # Without its name, it reads the same on every route that has the same cause.
        return reason.replace(f"Route {self.route.name} ", "It ")

    def _cautions(self) -> Iterator[Fact]:
        route = self.route
        said = {
            "use": "OUT OF USE. No train is passed on it." * route.out_of_use,
            "gear": f"NO TRAIN CAN TAKE IT. {self.unusable}." * bool(self.unusable),
            "signalled": f"NOT SIGNALLED. {route.signal} cannot be taken off for it."
            * (not route.signalled),
            "calling-on": f"CALLING-ON route, of the signal below {route.signal}."
            * route.calling_on,
            "doubt": "The file does not say to which neighbour it leads. Each checklist will ask."
            * (len(self.station.sections_of(route)) > 1),
        }
        return (Fact("Note", text, about, Weight.CAUTION) for about, text in said.items() if text)

    def _points(
        self, label: str, points: Mapping[str, Position], *, runs_over: bool = True
    ) -> Iterator[Fact]:
        if not points:
            yield Fact(label, NONE)
        for name, lie in points.items():
            is_barred = self.station.point[name].out_of_use not in (None, lie)
            weight = Weight.CAUTION if is_barred else Weight.PLAIN
            yield Fact(label, self._point(name, lie, runs_over=runs_over), name, weight)

    def _point(self, name: str, lie: Position, *, runs_over: bool) -> str:
        point = self.station.point[name]
        ways = [
            f"{end} {'facing' if faces == self.signal.direction else 'trailing'}"
            for end, faces in point.ends.items()
        ]
        if not runs_over:
            ends = ", ".join(f"end {end}" for end in point.ends)
        elif may_miss_an_end(point, lie):
            ends = f"{' or '.join(ways)}, whichever is met"
        else:
            ends = ", ".join(ways)
        fixed = point.out_of_use
        return sentences(
            f"{name} {POSITIONS[lie]}: {ends}",
            f"Trap, {'OPEN' if point.trap == lie else 'closed'}" if point.trap else "",
            f"OUT OF USE, fixed {POSITIONS[fixed]}" if fixed else "",
            "So this way cannot be used" * (fixed not in (None, lie)),
        )

    def _overlaps(self) -> Iterator[Fact]:
        route = self.route
        if route.overlap or (self.layout.inbound and not route.overlaps):
            yield from self._points("Overlap", route.overlap)
        for overlap in route.overlaps:
            label = f"Overlap {overlap.name}"
            yield from self._points(label, overlap.points)
            besides = self._points("Isolation", overlap.isolation, runs_over=False)
            for fact in (*besides, *self._gates_and_controls(overlap)):
                if fact.text != NONE:
                    text, about = f"{fact.label}: {fact.text}", f"{fact.label} {fact.about}"
                    yield Fact(label, text, about, fact.weight)

    def _gates_and_controls(self, needs: Route | Overlap) -> Iterator[Fact]:
        named = (
            name + " (OUT OF USE)" * self.station.gate[name].out_of_use for name in needs.gates
        )
        yield Fact("Gates", ", ".join(named) or NONE)
        if self.station.controls and not needs.controls:
            yield Fact("Controls", NONE)
        for name in needs.controls:
            control = self.station.control[name]
            place = f", {control.worked_from}" * bool(control.worked_from)
            yield Fact("Controls", f"{name} ({control.kind.replace('-', ' ')}{place})", name)

    def choices(self) -> list[tuple[str, Route]]:
        """The route as it stands with each of its overlaps, by the overlap's name."""
        names = [overlap.name for overlap in self.route.overlaps] or [""]
        return list(zip(names, self.route.choices, strict=True))

    def stops_first(self, route: Route) -> bool:
        has_room = self.station.terminal or self.station.has_adequate_distance(route)
        return self.layout.inbound and (route.calling_on or not route.signalled or not has_room)

    def _distance(self, overlap: str, route: Route) -> Iterator[Fact]:
        if not (self.layout.inbound or route.adequate_distance):
            return
        stops = self.stops_first(route)
        follows = "TRAINS STOP FIRST, at the signal" if stops else "Trains need not stop first"
        text = sentences(
            f"With {overlap}: " * bool(overlap) + distance_words(route),
            follows if self.layout.inbound else "It counts only for a reception",
        )
        yield Fact("Adequate distance", text, overlap, Weight.CAUTION if stops else Weight.PLAIN)

    def sanctions(self) -> Iterator[Fact]:
        route, choices = self.route, self.choices()
        for overlap, each in choices:
            if each.sanction:
                lead = f"For overlap {overlap}. " * bool(overlap)
                yield sanction(each.sanction, lead + self._allowed_by_sanction(each), overlap)
        in_effect = {each.sanction for _, each in choices}
        quoted = {"": route.sanction} | {each.name: each.sanction for each in route.overlaps}
        for name, text in quoted.items():
            if text and text not in in_effect:
                unused = "Nothing rests on it: a sanction goes with a distance of its own."
                yield sanction(text, unused, f"unused {name}")
        if route.stopping_place_sanction:
            allows = (
                "The line need be clear only to the stopping place (GR 3.40(2)(b))."
                if self.layout.inbound and self.layout.single_line
                else "It counts only for a reception from a single line."
            )
            yield sanction(route.stopping_place_sanction, allows, "stopping place")

    def _allowed_by_sanction(self, route: Route) -> str:
        without = route.model_copy(update={"sanction": ""})
        if self.stops_first(route) == self.stops_first(without):
            return "Nothing rests on it."
        if isinstance(route.adequate_distance, int):
            least = self.station.least_adequate_distance
            return f"It allows {distance_words(route)} in place of {least} m (GR 3.40(3))."
        return "It lets the derailing switch serve as the adequate distance (GR 3.40(4))."

    def inferred(self) -> Iterator[Fact]:
        for about, text in self._inferences():
            yield Fact("Worked out", text, about, Weight.INFERRED)

    def _inferences(self) -> Iterator[tuple[str, str]]:
        layout, route = self.layout, self.route
        if self.halves:
            names = " and ".join(half.name for half in self.halves)
            yield "joined", f"This is routes {names} joined, as one way in."
        for signal in layout.outers:
            yield signal.name, f"The train first passes Outer {signal.name}."
        for signal in layout.in_series:
            yield signal.name, f"The train also passes {signal.title} {signal.name}, in series."
        if layout.last_stop and self.signal.kind == "starter":
            is_itself = ", since none stands beyond it" * (layout.last_stop.kind == "starter")
            yield "last stop", f"The Last Stop signal is {layout.last_stop.name}{is_itself}."
        if not route.to and layout.reception and (ahead := self.yard.starters_ahead(layout)):
            yield "ahead", f"Signal ahead: {', '.join(signal.name for signal in ahead)}."
        if layout.has_line and not route.line:
            yield "line", f"It runs on to {line_title(layout.line.name)}, where {route.to} stands."
        for name, lie in self.further_points.items():
            point = self._point(name, lie, runs_over=name not in layout.route.isolation)
            yield f"point {name}", f"Further on, it needs point {point}"
        if self.further_needs:
            yield "needs", f"It also needs {', '.join(self.further_needs)}."
        beyond = gates.listed_in_section(self.station, layout.neighbour)
        if beyond and (layout.inbound or layout.departure):
            yield "section", f"Out in its section: {', '.join(gate.name for gate in beyond)}."
        if not route.calling_on and (called := self.yard.calling_on.get(route.name)) is not None:
            takes = f"A train that is called on takes route {called}."
            yield "calling-on", takes if called else "No train can be called on to it."
        if layout.name in self.yard.provable_routes:
            yield "proof", "The panel's proof may stand in for clamps."

    @property
    def further_points(self) -> dict[str, Position]:
        """Those that it takes in from the routes that it leads on to."""
        own = self.route.choices[0].positions
        return {name: lie for name, lie in self.layout.route.positions.items() if name not in own}

    @property
    def further_needs(self) -> list[str]:
        """The gates and controls that its signals, or the routes that it leads on to, bring."""
        own = self.route.choices[0]
        return [
            *(name for name in self.layout.gates if name not in own.gates),
            *(name for name in self.layout.controls if name not in own.controls),
        ]
