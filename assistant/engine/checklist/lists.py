"""The lists that a procedure can choose among, or repeat over."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from assistant.engine.checklist.context import Scene
from assistant.engine.railway import clamping, conflicts, failures, gates, reception, ways
from assistant.engine.railway.items import Kind
from assistant.engine.railway.layout import PANEL, beside, line_title
from procedures.models.station import Signal


@dataclass(frozen=True)
class Listing:
    gives: str
    """The fact that holds each member in turn."""
    meaning: str
    read: Callable[[Scene], Iterable[str]]


def label_of(scene: Scene, gives: str, name: str) -> str:
    """How a member of a list is shown, after its name."""
    scene = scene.about(gives, name)
    match gives:
        case "signal":
            return scene.signal.title
        case "route":
            mark = failures.affected(scene.book, scene.state, scene.road)
            return f"{scene.road}{' (affected by a failure)' if mark else ''}"
        case "point":
            return f"Ends {', '.join(scene.point.ends)}; worked by {scene.point.worked_by}"
        case "line":
            return scene.line.description or line_title(name)
        case "handle":
            served = [point.name for point in scene.station.points if point.crank_handle == name]
            return f"For points {', '.join(served)}"
        case "section":
            return f"{scene.section.track.title()} line"
        case "gate" | "gear" | "end":
            return ""
        case _:
            return str(scene.item(Kind(gives)))


def _names(signals: Iterable[Signal]) -> list[str]:
    return [signal.name for signal in signals]


def _routes(scene: Scene) -> list[str]:
    if not any(scene.state.all(Kind.FAILURE, Kind.DISCONNECTION, Kind.HANDLE)):
        return list(scene.book.roads)
    roads = scene.book.roads.values()
    affected_first = sorted(roads, key=lambda r: not failures.affected(scene.book, scene.state, r))
    return [road.name for road in affected_first]


def routes_of_signal(scene: Scene) -> list[str]:
    return scene.book.routes_past.get(scene.signal.name, [])


def other_routes(scene: Scene) -> list[str]:
    """Those from the same signal with no clamp, failure or train in the way."""
    others = (scene.about("route", name) for name in routes_of_signal(scene))
    return [
        other.road.name
        for other in others
        if other.road is not scene.road
        and conflicts.is_free(other)
        and not clamping.ends_to_clamp(other, ways.Way.SIGNAL)
        and not any(failures.clamps_on(scene.state, point) for point in other.road.points)
    ]


def _routes_over_point(scene: Scene) -> list[str]:
    point = scene.point.name
    return [route.name for route in scene.station.routes if point in route.positions]


def _routes_alongside(scene: Scene) -> list[str]:
    own = scene.road.name
    pairs = [pair.routes for pair in scene.station.simultaneous if own in pair.routes]
    return [route for pair in pairs for route in pair if route != own]


def _lines_of_signal(scene: Scene) -> Iterable[str]:
    roads = [scene.book.roads[name] for name in routes_of_signal(scene)]
    return dict.fromkeys(road.line.name for road in roads if road.route.signalled)


def _gear(scene: Scene) -> list[str]:
    station = scene.station
    return [
        *(f"point {name}" for name in station.point),
        *(f"signal {name}" for name in station.signal),
        *(f"gate {name}" for name in station.gate),
        *_tracks(scene),
        *([PANEL] if station.operation != "lever-frame" else []),
    ]


def _tracks(scene: Scene) -> list[str]:
    station = scene.station
    lines = [f"track of line {line.name}" for line in station.lines if line.track_circuited]
    return [*lines, *(f"track of point {name}" for name in station.point if lines)]


def _routes_past(scene: Scene) -> list[str]:
    past = routes_of_signal(scene.about("signal", scene.name("passed_at_on")))
    return [name for name in past if scene.station.route[name].signalled]


def _routes_to_section(scene: Scene) -> list[str]:
    roads = scene.book.roads.values()
    return [r.name for r in roads if r.departure and r.signal.section == scene.section.neighbour]


def gate_signals(scene: Scene) -> list[str]:
    signals = scene.station.signals
    return [each.name for each in signals if each.kind == "gate" and scene.gate.name in each.gates]


def _points_against(scene: Scene) -> Iterable[str]:
    route = scene.road.route
    return route.points | route.overlap if scene.road.single_line else route.points


def _troubles(scene: Scene) -> Iterable[str]:
    return dict.fromkeys(item.subject for item in scene.state.all(Kind.FAILURE, Kind.DISCONNECTION))


def _open(kind: Kind) -> Listing:
    return Listing(
        kind, f"open item of kind {kind}", lambda s: [i.subject for i in s.state.all(kind)]
    )


def _left_by_failure(kind: Kind, gives: str, meaning: str) -> Listing:
    def read(scene: Scene) -> Iterable[str]:
        left = failures.left_by(scene.book, scene.state, scene.name("failure"))
        return dict.fromkeys(item[gives] or item.subject for item in left if item.kind is kind)

    return Listing(gives, f"{meaning} that no other failure needs", read)


LISTS: dict[str, Listing] = {
    "signals": Listing("signal", "signal", lambda s: s.station.signal),
    "routes": Listing("route", "route", _routes),
    "points": Listing("point", "point", lambda s: s.station.point),
    "lines": Listing("line", "line", lambda s: s.station.line),
    "gates": Listing("gate", "gate", lambda s: s.station.gate),
    "sections": Listing("section", "neighbouring station", lambda s: s.station.section),
    "handles": Listing("handle", "crank handle", lambda s: s.station.crank_handle),
    "gear": Listing("gear", "piece of signalling gear", _gear),
    "tracks": Listing("gear", "track circuit", _tracks),
    "train.movements": Listing(
        "movement",
        "authority that the train already holds",
        lambda s: [m.subject for m in s.state.all(Kind.MOVEMENT) if m["train"] == s.name("train")],
    ),
    "gate.signals": Listing("signal", "signal of the gate", gate_signals),
    "section.routes": Listing("route", "departure route to that station", _routes_to_section),
    "passed.routes": Listing("route", "route past the signal passed at ON", _routes_past),
    "route.tracks": Listing("gear", "track of the route", lambda s: s.road.tracks),
    "signal.routes": Listing("route", "route past the signal", routes_of_signal),
    "signal.lines": Listing("line", "line that the signal leads to", _lines_of_signal),
    "signal.gates": Listing("gate", "gate that the signal protects", lambda s: s.signal.gates),
    "signal.with_outer": Listing(
        "signal",
        "signal that fails with it: a Home takes its Outer",
        lambda s: _names(
            [*(beside(s.station, s.signal, "outer") if s.signal.kind == "home" else ()), s.signal]
        ),
    ),
    "point.routes": Listing("route", "route over the point", _routes_over_point),
    "point.ends": Listing("end", "end of the point", lambda s: s.point.ends),
    "route.others": Listing("route", "other free route from the signal", other_routes),
    "route.alongside": Listing("route", "route allowed together with it", _routes_alongside),
    "route.points": Listing("point", "point on the route", lambda s: s.road.route.positions),
    "route.points_against": Listing("point", "point that can protect the line", _points_against),
    "route.ends": Listing("end", "point end on the route", lambda s: s.road.ends),
    "route.ends_to_clamp": Listing(
        "end", "end that must be clamped", lambda s: clamping.ends_to_clamp(s, s.name("way"))
    ),
    "route.handles": Listing("handle", "crank handle of the route", lambda s: s.road.handles),
    "route.gates": Listing("gate", "gate on the route", lambda s: s.road.gates),
    "route.gates_under_caution": Listing(
        "gate", "gate ahead that needs a caution order", gates.gates_under_caution
    ),
    "route.signals_at_on": Listing(
        "signal", "signal to be passed at ON", lambda s: _names(ways.signals_at_on(s))
    ),
    "route.hand_signalled": Listing(
        "signal", "signal that needs a hand signal", lambda s: _names(ways.hand_signalled(s))
    ),
    "route.starters_ahead": Listing(
        "signal",
        "Starter at the far end of the line",
        lambda s: _names(reception.starters_ahead(s)),
    ),
    "route.warnings": Listing(
        "signal",
        "Warner or Distant before the route",
        lambda s: _names(beside(s.station, s.road.signal, "warner", "distant")),
    ),
    "failure.clamped_points": _left_by_failure(Kind.CLAMP, "point", "clamped point"),
    "failure.handles": _left_by_failure(Kind.HANDLE, "handle", "crank handle"),
    "failure.seals": _left_by_failure(Kind.SEAL, "handle", "broken seal"),
    "failure.caps": _left_by_failure(Kind.CAP, "cap", "collar or cap"),
    "failure.posts": _left_by_failure(Kind.POSTED, "posted", "person posted"),
    "failure.advice": _left_by_failure(Kind.REAR_ADVISED, "rear-advised", "advice to the rear"),
    **{f"open.{kind}": _open(kind) for kind in Kind},
    "open.failure": Listing("failure", "open failure or disconnection", _troubles),
}
