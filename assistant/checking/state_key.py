"""When two states of a run count as one, for the purpose of exploring them."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from functools import cache

from assistant.checking.gear_kinds import Kinds, RouteParts, gear_of, split
from assistant.checking.lookahead import DECIDING_DETAILS, Ahead, look_ahead
from assistant.engine.checklist.context import StepContext
from assistant.engine.edition import Edition
from assistant.engine.items import Item, Kind
from assistant.engine.railway import clamping, things
from assistant.engine.railway.layout import RouteLayout
from assistant.engine.railway.restrictions import Fault
from procedures.models.station import POSITIONS

GEAR_FACTS = {
    **{fact: f"{fact} " for fact in ("signal", "route", "point", "gate", "handle", "section")},
    **dict.fromkeys(("gear", "failure", "failed_track"), ""),
    "other_route": "route ",
    "flashing_point": "point ",
    "passed_at_on": "signal ",
    "line": "track of line ",
}
"""The facts that name gear, each with what turns its value into the gear's full name."""

_FAILURES = (Kind.FAILURE, Kind.DISCONNECTION)
_LEFT_IN_THE_WAY = (Kind.CLAMP, Kind.CRANKED, Kind.NEIGHBOUR_DEFECT, Kind.MOVEMENT)


class StateKeys:
    def __init__(self, edition: Edition) -> None:
        self.edition, self.kinds = edition, Kinds(edition)
        self._ahead = cache(lambda procedure: look_ahead(edition.program(procedure)))

    def key(self, context: StepContext, *, fresh: bool, following: bool) -> Hashable:
        """States with one key are explored once.

        A run is `fresh` on naming gear or on entering a procedure. That is where the bounds
        apply, which let fewer kinds of route stand for all as the failures pile up.
        """
        run, layout = context.run, self._layout(context)
        place = run.stage.procedure, run.cursor.index, "train" in context.facts
        if fresh and self.is_crowded(context):
            first, second, *more = context.state.all(*_FAILURES)
            is_pair = not more and first.run == run.number
            return place, self.mix(context) if is_pair else _failure_kind([second, *more][-1])
        if not (fresh and layout) or (self.is_plain(context) and not following):
            return self._state(context)
        items = list(self._bearing_on(context, layout))
        if following:
            against = any(_gist(item, layout)[-1] is False for item in items)
            left = frozenset(item.kind for item in items if item.kind in _LEFT_IN_THE_WAY)
            return place, self.mix(context), layout.reception, left, against
        return (
            place,
            frozenset(self.item(item, plain=True) for item in items),
            (self.kinds.plain(f"signal {layout.signal.name}"), layout.route.signalled),
            layout.reception and layout.line.track_circuited,
        )

    def _state(self, context: StepContext) -> Hashable:
        """All that a later step or a safeguard can read, with kinds of gear in place of names."""
        run, layout = context.run, self._layout(context)
        ahead = self._ahead(run.stage.procedure)[run.cursor.index]
        # Inside a loop the names stay, or a run would be merged with its own last lap.
        place = run.stage.procedure, run.cursor, context.name("point") in run.set_again
        if layout is None:
            named = {context.facts[fact] for fact in GEAR_FACTS.keys() & context.facts}
            items = frozenset(
                (self.item(item), not named.isdisjoint((item.subject, item["point"], item["line"])))
                for item in context.state.items.values()
            )
            return place, self._gear(context, self.kinds.of), _answers(context, ahead), items
        if ahead.authorises or ahead.carries_on:
            return (
                place,
                self._gear(context, self.kinds.plain),
                self._on_route(context, ahead, layout),
            )
        return self._aftermath(context, ahead, layout)

    def _layout(self, context: StepContext) -> RouteLayout | None:
        return self.edition.yard.layouts.get(context.name("route"))

    def _bearing_on(self, context: StepContext, layout: RouteLayout) -> Iterable[Item]:
        cast = self.kinds.cast(layout.name)
        return (item for item in context.state.items.values() if _bears_on(item, layout, cast))

    def _gear(self, context: StepContext, kind_of: Callable[[str], int]) -> Hashable:
        facts = context.facts
        return tuple(
            kind_of(prefix + facts[fact]) if fact in facts else None
            for fact, prefix in GEAR_FACTS.items()
        )

    def _on_route(self, context: StepContext, ahead: Ahead, layout: RouteLayout) -> Hashable:
        """What is known of each piece of the route. Like pieces in a like state count once."""
        cast = self.kinds.cast(layout.name)
        marks: dict[str, set[Hashable]] = defaultdict(set)
        for item in self._bearing_on(context, layout):
            piece, side = cast.called.get(item.subject, ("", None))
            marks[piece].add((side, _gist(item, layout)))
        for name, subject, value in _answers(context, ahead):
            piece, side = cast.called.get(subject, ("", subject))
            if value in POSITIONS and piece.startswith("point "):
                value = str(value == layout.route.positions[split(piece)[1]])
            marks[piece].add((side, name, value))
        for fact in ("point", "signal", "passed_at_on", "gear"):
            if (named := GEAR_FACTS[fact] + context.facts.get(fact, "")) in cast.called:
                marks[cast.called[named][0]].add(fact)
        pieces = frozenset((kind, frozenset(marks[piece])) for piece, kind in cast.parts.items())
        return pieces, frozenset(marks[""]), bool(context.state.last_routes)

    def _aftermath(self, context: StepContext, ahead: Ahead, layout: RouteLayout) -> Hashable:
        """With its last authority behind it, a run meets each piece of gear by itself."""
        run, signal = context.run, layout.signal
        present = context.name("point") if run.cursor.each else ""
        return (
            (run.stage.procedure, run.cursor.index, len(run.cursor.each), run.paper[0]),
            tuple(map(len, run.cursor.around)),
            (signal.kind, signal.common, signal.direction if layout.departure else ""),
            frozenset((name, value) for name, _, value in _answers(context, ahead)),
            frozenset(
                (item.kind, item["fault"], item["way"], split(item.subject)[0] == "signal")
                for item in self._bearing_on(context, layout)
                if item.kind not in (Kind.POSTED, Kind.REAR_ADVISED, Kind.SEAL, Kind.CAP)
            ),
            frozenset(i.kind for i in context.state.items.values() if i["point"] == present != ""),
        )

    def situation(self, context: StepContext) -> Hashable:
        """Coarser than `state`: the step, the gear that it is about, and the kinds of failure."""
        run, layout, state = context.run, self._layout(context), context.state
        place = run.stage.procedure, run.cursor.index, context.name("method")
        point = context.name("point")
        if self.is_crowded(context) and not run.cursor.each:
            return place, _failure_kind([*state.all(*_FAILURES)][-1])
        if not (run.cursor.each and point in context.station.point):
            return place, self.mix(context), layout and layout.signal.kind
        gear = f"point {point}"
        on_point = frozenset(_gist(i, layout) for i in state.items.values() if i["point"] == point)
        around = (things.point(point), things.point_track(point), things.PANEL)
        faults = tuple(map(context.railway.faults, around))
        return place, self.kinds.plain(gear), faults, on_point, point in run.set_again

    def is_plain(self, context: StepContext) -> bool:
        """Whether the run has no route yet, or nothing worse on it than a defective signal."""
        return not self._layout(context) or self.mix(context) <= {("signal", Fault.DEFECTIVE)}

    def is_crowded(self, context: StepContext) -> bool:
        """Whether a second failure has come on top of the first."""
        return sum(1 for _ in context.state.all(*_FAILURES)) > 1

    def mix(self, context: StepContext) -> frozenset[Hashable]:
        """The kinds of failure on the run's route, or in the yard if it has no route yet."""
        layout = self._layout(context)
        items = self._bearing_on(context, layout) if layout else context.state.items.values()
        return frozenset(_failure_kind(item) for item in items if item.kind in _FAILURES)

    def item(self, item: Item, *, plain: bool = False) -> Hashable:
        kind_of = self.kinds.plain if plain else self.kinds.of
        return _gist(item, None), kind_of(item.subject) if item.kind in _FAILURES else None


def _failure_kind(item: Item) -> Hashable:
    return split(item.subject)[0], item["fault"]


def _gist(item: Item, layout: RouteLayout | None) -> tuple[Hashable, ...]:
    """Its last part is whether a point is held as the route wants it."""
    detail = item.details.get
    position = detail("position")
    as_wanted = (
        position == layout.route.positions.get(item["point"]) if layout and position else None
    )
    return item.kind, *map(detail, DECIDING_DETAILS), as_wanted


def _bears_on(item: Item, layout: RouteLayout, cast: RouteParts) -> bool:
    match item.kind:
        case Kind.CLAMP | Kind.CRANKED | Kind.TRAP:
            return item["point"] in layout.route.positions
        case Kind.FAILURE | Kind.DISCONNECTION:
            stuck_ahead = layout.reception and item["fault"] == Fault.STUCK_OFF
            return item.subject in cast.felt or stuck_ahead or bool(item["section"])
        case Kind.HANDLE | Kind.SEAL:
            return item.subject in layout.handles
        case Kind.CAP:
            return item.subject in gear_of(layout)
        case Kind.POSTED | Kind.REAR_ADVISED:
            return f"signal {item['signal'] or item.subject}" in gear_of(layout)
        case Kind.BLOCKED:
            return item["line"] in ("", layout.line.name)
        case Kind.IN_SECTION | Kind.NEIGHBOUR_DEFECT:
            return item["section"] == layout.neighbour
        case _:
            return item.kind is Kind.MOVEMENT


def _answers(context: StepContext, ahead: Ahead) -> frozenset[tuple[str, str, str]]:
    """Each answer that still matters, as fact, subject and value, in no more detail than does."""
    answers = set()
    void = context.facts.get("panel_proof") == "no"
    for key, value in context.facts.items():
        name, slash, subject = key.partition("/")
        if name in GEAR_FACTS or not (name in ahead.read or (slash and name in ahead.asked)):
            continue
        if name not in ahead.read or name.startswith("pn_"):
            value = ""
        elif name == "only_train" and value != "no":
            value = "yes"
        elif name == "panel_proof" and void and slash and subject != "track-clear":
            # One missing part voids the proof. Only an occupied track still matters after that.
            continue
        if name == "keys_held" and slash and context.name("route"):
            if subject != ", ".join(clamping.ends_clamped(context.movement)):
                continue
            subject = ""
        answers.add((name, subject if slash else "latest", value))
    return frozenset(answers)
