"""The lists that a procedure can choose among, or repeat over."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from assistant.engine import inputs, open_items
from assistant.engine.checklist import evidence
from assistant.engine.checklist.context import StepContext
from assistant.engine.items import Item, Kind
from assistant.engine.railway import (
    clamping,
    conflicts,
    custody,
    duties,
    gates,
    judge,
    sections,
    signals,
    things,
)
from assistant.engine.railway.layout import beside, line_title
from assistant.engine.railway.movements import Way
from assistant.engine.railway.restrictions import Duty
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
            mark = signals.is_affected(context.railway, context.layout)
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
        case "namesake":
            return namesakes(context)[name][1].sentence
        case "gate" | "gear" | "end":
            return ""
        case _:
            return str(context.item(Kind(gives)))


def _names(found: Iterable[Signal]) -> list[str]:
    return [signal.name for signal in found]


def namesakes(context: StepContext) -> dict[str, tuple[str, Item]]:
    """The identity of each other train on record under this one's name, with its latest item.

    The first is chosen by `yes`, and any other by its place.
    """
    label, direction = inputs.train_and_direction(context.facts.get("train", ""))
    found: dict[str, Item] = {}
    for train, item in open_items.trains_named(context.state, label):
        opposed = direction and item["direction"] not in ("", direction)
        if train != context.train and not opposed:
            found.setdefault(train.identity, item)
    names = ["yes", *(f"other-{place}" for place in range(2, len(found) + 1))]
    return dict(zip(names, found.items(), strict=False))


def train_meant(context: StepContext, answer: str) -> str:
    """The identity that an answer to `same_train` chooses. Empty for a new train."""
    return namesakes(context).get(answer, ("",))[0]


def _routes(context: StepContext) -> list[str]:
    railway, layouts = context.railway, context.edition.yard.layouts
    if not (railway.restrictions or railway.handles_out):
        return list(layouts)
    return sorted(layouts, key=lambda name: not signals.is_affected(railway, layouts[name]))


def routes_of_signal(context: StepContext) -> list[str]:
    return context.edition.yard.routes_past.get(context.signal.name, [])


def other_routes(context: StepContext) -> list[str]:
    """Those from the same signal with no clamp, failure or train in the way."""
    railway, by_signal = context.railway, context.given(way=Way.SIGNAL)
    others = (by_signal.about("route", name).movement for name in routes_of_signal(context))
    return [
        other.path.name
        for other in others
        if other.path.name != context.name("route")
        and other.path.route.signalled
        and not (signals.is_affected(railway, other.path) or judge.in_the_way(railway, other))
        and not clamping.ends_to_clamp(railway, other)
        and not any(railway.clamps_on(point) for point in other.path.points)
    ]


def _routes_over_point(context: StepContext) -> list[str]:
    point = context.point.name
    return [route.name for route in context.station.routes if point in route.positions]


def _routes_alongside(context: StepContext) -> list[str]:
    """If another reception is on record, it is that one."""
    if live := conflicts.other_receptions(context.railway, context.movement):
        return [other.path.name for other in live]
    own = context.layout.name
    pairs = [pair.routes for pair in context.station.simultaneous if own in pair.routes]
    return [route for pair in pairs for route in pair if route != own]


def _lines_of_signal(context: StepContext) -> Iterable[str]:
    layouts = [context.edition.yard.layouts[name] for name in routes_of_signal(context)]
    return dict.fromkeys(layout.line.name for layout in layouts if layout.route.signalled)


def _gear(context: StepContext) -> list[str]:
    station = context.station
    return [
        *(f"point {name}" for name in station.point),
        *(f"signal {name}" for name in station.signal),
        *(f"gate {name}" for name in station.gate),
        *_tracks(context),
        *([str(things.PANEL)] if station.operation != "lever-frame" else []),
    ]


def _tracks(context: StepContext) -> list[str]:
    station = context.station
    lines = [f"track of line {line.name}" for line in station.lines if line.track_circuited]
    return [*lines, *(f"track of point {name}" for name in station.point if lines)]


def _routes_past(context: StepContext) -> list[str]:
    past = routes_of_signal(context.about("signal", context.name("passed_at_on")))
    return [name for name in past if context.station.route[name].signalled]


def _routes_to_section(context: StepContext) -> list[str]:
    station, layouts = context.station, context.edition.yard.layouts.values()
    neighbour = context.section.neighbour
    return [r.name for r in layouts if r.departure and neighbour in station.sections_of(r.route)]


def onward(context: StepContext) -> list[str]:
    """None if a departure is on record for the train, since that will record where it went."""
    railway, station, path = context.railway, context.station, context.layout
    own = [each for each in railway.movements if each.train == context.train]
    if any(each.path.outbound and each.way is not Way.LINE_CLEAR for each in own):
        return []
    with_line_clear = [each.path.neighbour for each in own if each.path.outbound]
    return with_line_clear or [
        name for name in station.section if station.outward(name) == path.signal.direction
    ]


def _trains_ahead(context: StepContext) -> list[str]:
    side = (context.name("onward"), context.layout.signal.direction)
    return [
        item.name
        for item in context.state.all(Kind.IN_SECTION)
        if (item["section"], item["direction"]) == side
        and not (item["line_clear"] or item["no_authority"])
        and open_items.train_of(item) != context.train
    ]


def gate_signals(context: StepContext) -> list[str]:
    found = (each for each in context.station.signals if each.kind == "gate")
    return [each.name for each in found if context.gate.name in each.gates]


def entered_from_both_ends(context: StepContext) -> bool:
    layouts = context.edition.yard.on_line[context.line.name]
    directions = {layout.signal.direction for layout in layouts if layout.reception}
    return len(directions) > 1 or any(each.single_line and each.reception for each in layouts)


def _points_against(context: StepContext) -> Iterable[str]:
    route = context.layout.route
    return route.points | route.overlap if entered_from_both_ends(context) else route.points


def _failed_gear(context: StepContext) -> list[str]:
    state = context.state
    failed = {item.subject for item in state.all(Kind.FAILURE)}
    return [
        item.name_as_failure if item.subject in failed else item.name
        for item in state.all(Kind.FAILURE, Kind.DISCONNECTION)
    ]


def _names_of(context: StepContext, entries: Iterable[str]) -> Iterable[str]:
    return dict.fromkeys(context.state.items[entry].name for entry in entries)


def _failures_owing(context: StepContext) -> Iterable[str]:
    needs = duties.needs(context.railway, context.movement)
    return _names_of(context, (need.subject for need in needs if isinstance(need.what, Duty)))


def _warnings_owed(context: StepContext) -> Iterable[str]:
    if context.has_path:
        return _names_of(context, sections.warnings_owed(context.railway, context.movement))
    advised = context.state.all(Kind.NEIGHBOUR_DEFECT)
    return [item.name for item in advised if item.subject == context.name("section")]


def _open(kind: Kind) -> Listing:
    return Listing(kind, f"open item of kind {kind}", lambda c: [i.name for i in c.state.all(kind)])


def _left_by_failure(kind: Kind, gives: str, meaning: str) -> Listing:
    def read(context: StepContext) -> Iterable[str]:
        entries = custody.left_by(context.railway, evidence.ending(context))
        left = (item for item in context.state.all(kind) if item.key in entries)
        return dict.fromkeys(item[gives] or item.subject for item in left)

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
        lambda c: [m.name for m in c.state.all(Kind.MOVEMENT) if open_items.train_of(m) == c.train],
    ),
    "train.namesakes": Listing(
        "namesake", "further train of the same name", lambda c: list(namesakes(c))[1:]
    ),
    "route.sections": Listing(
        "section",
        "neighbour that the route may lead to",
        lambda c: c.station.sections_of(c.layout.route),
    ),
    "route.failures_owing": Listing("failure", "failure with a duty not done", _failures_owing),
    "route.stuck_signals": Listing(
        "signal",
        "signal stuck at off that the train will see",
        lambda c: _names(duties.stuck_signals(c.railway, c.layout)),
    ),
    "route.defective_signals": Listing(
        "signal",
        "defective Stop signal on the way",
        lambda c: _names(duties.to_be_manned(c.railway, c.layout)),
    ),
    "route.overruns": Listing(
        "signal",
        "signal beyond which another train stands",
        lambda c: conflicts.overruns_to_see(c.railway, c.movement),
    ),
    "route.onward": Listing("section", "neighbour that a train runs through to", onward),
    "onward.trains": Listing("in-section", "earlier train in the section ahead", _trains_ahead),
    "handle.points": Listing(
        "point",
        "point that the handle serves",
        lambda c: [p.name for p in c.station.points if p.crank_handle == c.handle.name],
    ),
    "failure.disconnections": Listing(
        "disconnection",
        "disconnection of the failed gear",
        lambda c: [item.name for item in evidence.disconnections_under(c)],
    ),
    "section.advice": Listing(
        "neighbour-defect", "advice from ahead that the train is to be warned of", _warnings_owed
    ),
    "gate.signals": Listing("signal", "signal of the gate", gate_signals),
    "section.routes": Listing("route", "departure route to that station", _routes_to_section),
    "passed.routes": Listing("route", "route past the signal passed at ON", _routes_past),
    "route.tracks": Listing("gear", "track of the route", lambda c: map(str, c.layout.tracks)),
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
        "end", "end that must be clamped", lambda c: clamping.ends_to_clamp(c.railway, c.movement)
    ),
    "route.handles": Listing("handle", "crank handle of the route", lambda c: c.layout.handles),
    "route.gates": Listing("gate", "gate on the route", lambda c: c.layout.gates),
    "route.gates_in_section": Listing(
        "gate",
        "failed gate in the block section",
        lambda c: gates.unproved_in_section(c.railway, c.movement),
    ),
    "route.gates_under_caution": Listing(
        "gate",
        "gate ahead that needs a caution order",
        lambda c: gates.under_caution(c.railway, c.movement),
    ),
    "route.signals_at_on": Listing(
        "signal",
        "signal to be passed at ON",
        lambda c: _names(signals.at_on(c.railway, c.movement)),
    ),
    "route.hand_signalled": Listing(
        "signal",
        "signal that needs a hand signal",
        lambda c: _names(signals.hand_signalled(c.railway, c.movement)),
    ),
    "route.starters_ahead": Listing(
        "signal",
        "Starter at the far end of the line",
        lambda c: _names(c.edition.yard.starters_ahead(c.layout)),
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
