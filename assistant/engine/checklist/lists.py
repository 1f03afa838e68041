"""The lists that a procedure can choose among, or repeat over."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from assistant.engine.checklist.context import StepContext
from assistant.engine.items import Kind
from assistant.engine.railway import clamping, conflicts, failures, gates, reception, ways
from assistant.engine.railway.layout import PANEL, beside, line_title
from procedures.models.station import Signal


@dataclass(frozen=True)
class Listing:
    gives: str
    """The fact that holds each member in turn."""
    meaning: str
    read: Callable[[StepContext], Iterable[str]]


def label_of(context: StepContext, gives: str, name: str) -> str:
    """How a member of a list is shown, after its name."""
    context = context.about(gives, name)
    match gives:
        case "signal":
            return context.signal.title
        case "route":
            mark = failures.affected(context.edition, context.state, context.layout)
            return f"{context.layout}{' (affected by a failure)' if mark else ''}"
        case "point":
            return f"Ends {', '.join(context.point.ends)}; worked by {context.point.worked_by}"
        case "line":
            return context.line.description or line_title(name)
        case "handle":
            served = [point.name for point in context.station.points if point.crank_handle == name]
            return f"For points {', '.join(served)}"
        case "section":
            return f"{context.section.track.title()} line"
        case "gate" | "gear" | "end":
            return ""
        case _:
            return str(context.item(Kind(gives)))


def _names(signals: Iterable[Signal]) -> list[str]:
    return [signal.name for signal in signals]


def _routes(context: StepContext) -> list[str]:
    if not any(context.state.all(Kind.FAILURE, Kind.DISCONNECTION, Kind.HANDLE)):
        return list(context.edition.layouts)
    layouts = context.edition.layouts.values()
    affected_first = sorted(
        layouts, key=lambda r: not failures.affected(context.edition, context.state, r)
    )
    return [layout.name for layout in affected_first]


def routes_of_signal(context: StepContext) -> list[str]:
    return context.edition.routes_past.get(context.signal.name, [])


def other_routes(context: StepContext) -> list[str]:
    """Those from the same signal with no clamp, failure or train in the way."""
    others = (context.about("route", name) for name in routes_of_signal(context))
    return [
        other.layout.name
        for other in others
        if other.layout is not context.layout
        and conflicts.is_free(other)
        and not clamping.ends_to_clamp(other, ways.Way.SIGNAL)
        and not any(failures.clamps_on(context.state, point) for point in other.layout.points)
    ]


def _routes_over_point(context: StepContext) -> list[str]:
    point = context.point.name
    return [route.name for route in context.station.routes if point in route.positions]


def _routes_alongside(context: StepContext) -> list[str]:
    own = context.layout.name
    pairs = [pair.routes for pair in context.station.simultaneous if own in pair.routes]
    return [route for pair in pairs for route in pair if route != own]


def _lines_of_signal(context: StepContext) -> Iterable[str]:
    layouts = [context.edition.layouts[name] for name in routes_of_signal(context)]
    return dict.fromkeys(layout.line.name for layout in layouts if layout.route.signalled)


def _gear(context: StepContext) -> list[str]:
    station = context.station
    return [
        *(f"point {name}" for name in station.point),
        *(f"signal {name}" for name in station.signal),
        *(f"gate {name}" for name in station.gate),
        *_tracks(context),
        *([PANEL] if station.operation != "lever-frame" else []),
    ]


def _tracks(context: StepContext) -> list[str]:
    station = context.station
    lines = [f"track of line {line.name}" for line in station.lines if line.track_circuited]
    return [*lines, *(f"track of point {name}" for name in station.point if lines)]


def _routes_past(context: StepContext) -> list[str]:
    past = routes_of_signal(context.about("signal", context.name("passed_at_on")))
    return [name for name in past if context.station.route[name].signalled]


def _routes_to_section(context: StepContext) -> list[str]:
    layouts = context.edition.layouts.values()
    return [
        r.name for r in layouts if r.departure and r.signal.section == context.section.neighbour
    ]


def gate_signals(context: StepContext) -> list[str]:
    signals = context.station.signals
    return [
        each.name for each in signals if each.kind == "gate" and context.gate.name in each.gates
    ]


def _points_against(context: StepContext) -> Iterable[str]:
    route = context.layout.route
    return route.points | route.overlap if context.layout.single_line else route.points


def _failed_gear(context: StepContext) -> Iterable[str]:
    return dict.fromkeys(
        item.subject for item in context.state.all(Kind.FAILURE, Kind.DISCONNECTION)
    )


def _open(kind: Kind) -> Listing:
    return Listing(
        kind, f"open item of kind {kind}", lambda c: [i.subject for i in c.state.all(kind)]
    )


def _left_by_failure(kind: Kind, gives: str, meaning: str) -> Listing:
    def read(context: StepContext) -> Iterable[str]:
        left = failures.left_by(context.edition, context.state, context.name("failure"))
        return dict.fromkeys(item[gives] or item.subject for item in left if item.kind is kind)

    return Listing(gives, f"{meaning} that no other failure needs", read)


LISTS: dict[str, Listing] = {
    "signals": Listing("signal", "signal", lambda c: c.station.signal),
    "routes": Listing("route", "route", _routes),
    "points": Listing("point", "point", lambda c: c.station.point),
    "lines": Listing("line", "line", lambda c: c.station.line),
    "gates": Listing("gate", "gate", lambda c: c.station.gate),
    "sections": Listing("section", "neighbouring station", lambda c: c.station.section),
    "handles": Listing("handle", "crank handle", lambda c: c.station.crank_handle),
    "gear": Listing("gear", "piece of signalling gear", _gear),
    "tracks": Listing("gear", "track circuit", _tracks),
    "train.movements": Listing(
        "movement",
        "authority that the train already holds",
        lambda c: [m.subject for m in c.state.all(Kind.MOVEMENT) if m["train"] == c.name("train")],
    ),
    "gate.signals": Listing("signal", "signal of the gate", gate_signals),
    "section.routes": Listing("route", "departure route to that station", _routes_to_section),
    "passed.routes": Listing("route", "route past the signal passed at ON", _routes_past),
    "route.tracks": Listing("gear", "track of the route", lambda c: c.layout.tracks),
    "signal.routes": Listing("route", "route past the signal", routes_of_signal),
    "signal.lines": Listing("line", "line that the signal leads to", _lines_of_signal),
    "signal.gates": Listing("gate", "gate that the signal protects", lambda c: c.signal.gates),
    "signal.with_outer": Listing(
        "signal",
        "signal that fails with it: a Home takes its Outer",
        lambda c: _names(
            [*(beside(c.station, c.signal, "outer") if c.signal.kind == "home" else ()), c.signal]
        ),
    ),
    "point.routes": Listing("route", "route over the point", _routes_over_point),
    "point.ends": Listing("end", "end of the point", lambda c: c.point.ends),
    "route.others": Listing("route", "other free route from the signal", other_routes),
    "route.alongside": Listing("route", "route allowed together with it", _routes_alongside),
    "route.points": Listing("point", "point on the route", lambda c: c.layout.route.positions),
    "route.points_against": Listing("point", "point that can protect the line", _points_against),
    "route.ends": Listing("end", "point end on the route", lambda c: c.layout.ends),
    "route.ends_to_clamp": Listing(
        "end", "end that must be clamped", lambda c: clamping.ends_to_clamp(c, c.name("way"))
    ),
    "route.handles": Listing("handle", "crank handle of the route", lambda c: c.layout.handles),
    "route.gates": Listing("gate", "gate on the route", lambda c: c.layout.gates),
    "route.gates_under_caution": Listing(
        "gate", "gate ahead that needs a caution order", gates.gates_under_caution
    ),
    "route.signals_at_on": Listing(
        "signal", "signal to be passed at ON", lambda c: _names(ways.signals_at_on(c))
    ),
    "route.hand_signalled": Listing(
        "signal", "signal that needs a hand signal", lambda c: _names(ways.hand_signalled(c))
    ),
    "route.starters_ahead": Listing(
        "signal",
        "Starter at the far end of the line",
        lambda c: _names(reception.starters_ahead(c)),
    ),
    "route.warnings": Listing(
        "signal",
        "Warner or Distant before the route",
        lambda c: _names(beside(c.station, c.layout.signal, "warner", "distant")),
    ),
    "failure.clamped_points": _left_by_failure(Kind.CLAMP, "point", "clamped point"),
    "failure.handles": _left_by_failure(Kind.HANDLE, "handle", "crank handle"),
    "failure.seals": _left_by_failure(Kind.SEAL, "handle", "broken seal"),
    "failure.caps": _left_by_failure(Kind.CAP, "cap", "collar or cap"),
    "failure.posts": _left_by_failure(Kind.POSTED, "posted", "person posted"),
    "failure.advice": _left_by_failure(Kind.REAR_ADVISED, "rear-advised", "advice to the rear"),
    **{f"open.{kind}": _open(kind) for kind in Kind},
    "open.failure": Listing("failure", "open failure or disconnection", _failed_gear),
}
