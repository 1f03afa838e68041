"""When two states of a run count as one, for the purpose of exploring them."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from functools import cache

from assistant.checking.gear_kinds import Cast, Kinds, split
from assistant.checking.lookahead import TELLING_DETAILS, Ahead, look_ahead
from assistant.engine.checklist.context import Scene
from assistant.engine.edition import Book
from assistant.engine.railway import clamping
from assistant.engine.railway.items import POSITIONS, Fault, Item, Kind
from assistant.engine.railway.layout import PANEL, Road

GEAR_FACTS = {
    **{fact: f"{fact} " for fact in ("signal", "route", "point", "gate", "handle", "section")},
    **dict.fromkeys(("gear", "failure", "failed_track"), ""),
    "other_route": "route ",
    "passed_at_on": "signal ",
    "line": "track of line ",
}
"""The facts that name gear, each with what turns its value into the gear's full name."""

_TROUBLES = (Kind.FAILURE, Kind.DISCONNECTION)
_LEFT_IN_THE_WAY = (Kind.CLAMP, Kind.CRANKED, Kind.NEIGHBOUR_DEFECT, Kind.MOVEMENT)


class Likeness:
    def __init__(self, book: Book) -> None:
        self.book, self.kinds = book, Kinds(book)
        self._ahead = cache(lambda procedure: look_ahead(book.program(procedure)))

    def key(self, scene: Scene, *, fresh: bool, following: bool) -> Hashable:
        """States with one key are explored once.

        A run is `fresh` on naming gear or on entering a procedure. That is where the bounds
        apply, which let fewer kinds of route stand for all as the troubles pile up.
        """
        run, road = scene.run, self._road(scene)
        place = run.stage.procedure, run.cursor.index, "train" in scene.facts
        if fresh and self.is_crowded(scene):
            first, second, *more = scene.state.all(*_TROUBLES)
            is_pair = not more and first.run == run.number
            return place, self.mix(scene) if is_pair else _trouble([second, *more][-1])
        if not (fresh and road) or (self.is_plain(scene) and not following):
            return self._state(scene)
        items = list(self._bearing_on(scene, road))
        if following:
            against = any(_gist(item, road)[-1] is False for item in items)
            left = frozenset(item.kind for item in items if item.kind in _LEFT_IN_THE_WAY)
            return place, self.mix(scene), road.reception, left, against
        return (
            place,
            frozenset(self.item(item, plain=True) for item in items),
            (self.kinds.plain(f"signal {road.signal.name}"), road.route.signalled),
            road.reception and road.line.track_circuited,
        )

    def _state(self, scene: Scene) -> Hashable:
        """All that a later step or a safeguard can read, with kinds of gear in place of names."""
        run, road = scene.run, self._road(scene)
        ahead = self._ahead(run.stage.procedure)[run.cursor.index]
        # Inside a loop the names stay, or a run would be merged with its own last lap.
        place = run.stage.procedure, run.cursor, scene.name("point") in run.set_again
        if road is None:
            named = {scene.facts[fact] for fact in GEAR_FACTS.keys() & scene.facts}
            items = frozenset(
                (self.item(item), not named.isdisjoint((item.subject, item["point"], item["line"])))
                for item in scene.state.items.values()
            )
            return place, self._gear(scene, self.kinds.of), _answers(scene, ahead), items
        if ahead.authorises or ahead.carries_on:
            return place, self._gear(scene, self.kinds.plain), self._on_route(scene, ahead, road)
        return self._aftermath(scene, ahead, road)

    def _road(self, scene: Scene) -> Road | None:
        return self.book.roads.get(scene.name("route"))

    def _bearing_on(self, scene: Scene, road: Road) -> Iterable[Item]:
        cast = self.kinds.cast(road.name)
        return (item for item in scene.state.items.values() if _bears_on(item, road, cast))

    def _gear(self, scene: Scene, kind_of: Callable[[str], int]) -> Hashable:
        facts = scene.facts
        return tuple(
            kind_of(prefix + facts[fact]) if fact in facts else None
            for fact, prefix in GEAR_FACTS.items()
        )

    def _on_route(self, scene: Scene, ahead: Ahead, road: Road) -> Hashable:
        """What is known of each piece of the route. Like pieces in a like state count once."""
        cast = self.kinds.cast(road.name)
        marks: dict[str, set[Hashable]] = defaultdict(set)
        for item in self._bearing_on(scene, road):
            piece, side = cast.called.get(item.subject, ("", None))
            marks[piece].add((side, _gist(item, road)))
        for name, subject, value in _answers(scene, ahead):
            piece, side = cast.called.get(subject, ("", subject))
            if value in POSITIONS and piece.startswith("point "):
                value = str(value == road.route.positions[split(piece)[1]])
            marks[piece].add((side, name, value))
        for fact in ("point", "signal", "passed_at_on", "gear"):
            if (named := GEAR_FACTS[fact] + scene.facts.get(fact, "")) in cast.called:
                marks[cast.called[named][0]].add(fact)
        pieces = frozenset((kind, frozenset(marks[piece])) for piece, kind in cast.parts.items())
        return pieces, frozenset(marks[""]), bool(scene.state.last_routes)

    def _aftermath(self, scene: Scene, ahead: Ahead, road: Road) -> Hashable:
        """With its last authority behind it, a run meets each piece of gear by itself."""
        run, signal = scene.run, road.signal
        present = scene.name("point") if run.cursor.each else ""
        return (
            (run.stage.procedure, run.cursor.index, len(run.cursor.each), run.paper[0]),
            (signal.kind, signal.common, signal.direction if road.departure else ""),
            frozenset((name, value) for name, _, value in _answers(scene, ahead)),
            frozenset(
                (item.kind, item["fault"], item["way"], split(item.subject)[0] == "signal")
                for item in self._bearing_on(scene, road)
                if item.kind not in (Kind.POSTED, Kind.REAR_ADVISED, Kind.SEAL, Kind.CAP)
            ),
            frozenset(i.kind for i in scene.state.items.values() if i["point"] == present != ""),
        )

    def situation(self, scene: Scene) -> Hashable:
        """Coarser than `state`: the step, the gear that it is about, and the kinds of failure."""
        run, road, state = scene.run, self._road(scene), scene.state
        place = run.stage.procedure, run.cursor.index, scene.name("method")
        point = scene.name("point")
        if self.is_crowded(scene) and not run.cursor.each:
            return place, _trouble([*state.all(*_TROUBLES)][-1])
        if not (run.cursor.each and point in scene.station.point):
            return place, self.mix(scene), road and road.signal.kind
        gear = f"point {point}"
        on_point = frozenset(_gist(i, road) for i in state.items.values() if i["point"] == point)
        faults = state.fault(gear), state.fault(f"track of {gear}"), state.fault(PANEL)
        return place, self.kinds.plain(gear), faults, on_point, point in run.set_again

    def is_plain(self, scene: Scene) -> bool:
        """Whether the run has no route yet, or nothing worse on it than a defective signal."""
        return not self._road(scene) or self.mix(scene) <= {("signal", Fault.DEFECTIVE)}

    def is_crowded(self, scene: Scene) -> bool:
        """Whether a second failure has come on top of the first."""
        return sum(1 for _ in scene.state.all(*_TROUBLES)) > 1

    def mix(self, scene: Scene) -> frozenset[Hashable]:
        """The kinds of failure on the run's route, or in the yard if it has no route yet."""
        road = self._road(scene)
        items = self._bearing_on(scene, road) if road else scene.state.items.values()
        return frozenset(_trouble(item) for item in items if item.kind in _TROUBLES)

    def item(self, item: Item, *, plain: bool = False) -> Hashable:
        kind_of = self.kinds.plain if plain else self.kinds.of
        return _gist(item, None), kind_of(item.subject) if item.kind in _TROUBLES else None


def _trouble(item: Item) -> Hashable:
    return split(item.subject)[0], item["fault"]


def _gist(item: Item, road: Road | None) -> tuple[Hashable, ...]:
    """Its last part is whether a point is held as the route wants it."""
    detail = item.details.get
    position = detail("position")
    as_wanted = position == road.route.positions.get(item["point"]) if road and position else None
    return item.kind, *map(detail, TELLING_DETAILS), as_wanted


def _bears_on(item: Item, road: Road, cast: Cast) -> bool:
    match item.kind:
        case Kind.CLAMP | Kind.CRANKED:
            return item["point"] in road.route.positions
        case Kind.FAILURE | Kind.DISCONNECTION:
            stuck_ahead = road.reception and item["fault"] == Fault.STUCK_OFF
            return item.subject in cast.felt or stuck_ahead or bool(item["section"])
        case Kind.HANDLE | Kind.SEAL:
            return item.subject in road.handles
        case Kind.CAP:
            return item.subject in road.gear
        case Kind.POSTED | Kind.REAR_ADVISED:
            return f"signal {item['signal'] or item.subject}" in road.gear
        case Kind.BLOCKED:
            return item["line"] == road.line.name
        case Kind.IN_SECTION | Kind.NEIGHBOUR_DEFECT:
            return item["section"] == road.signal.section
        case _:
            return item.kind is Kind.MOVEMENT


def _answers(scene: Scene, ahead: Ahead) -> frozenset[tuple[str, str, str]]:
    """Each answer that still matters, as fact, subject and value, in no more detail than does."""
    answers = set()
    void = scene.facts.get("panel_proof") == "no"
    for key, value in scene.facts.items():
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
        if name == "keys_held" and slash and scene.name("route"):
            if subject != ", ".join(clamping.ends_clamped(scene)):
                continue
            subject = ""
        answers.add((name, subject if slash else "latest", value))
    return frozenset(answers)
