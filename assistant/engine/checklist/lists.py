"""The lists that a procedure can choose among, or repeat over."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from assistant.engine import open_items
from assistant.engine.checklist import evidence, members
from assistant.engine.checklist.context import WAYS, StepContext
from assistant.engine.items import Kind
from assistant.engine.railway import (
    approach,
    conflicts,
    custody,
    duties,
    gates,
    judge,
    out_of_use,
    positions,
    sections,
    signals,
)
from assistant.engine.railway.layout import beside, line_title
from assistant.engine.railway.movements import Way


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
        case "route" if out_of_use.reason(context.layout):
            return f"{context.layout} (OUT OF USE)"
        case "overlap":
            return _of_overlap(context)
        case "route":
            mark = signals.is_affected(context.railway, context.layout)
            unsignalled = "" if context.layout.route.signalled else " (NON-SIGNALLED)"
            return f"{context.layout}{unsignalled}{' (affected by a failure)' if mark else ''}"
        case "point":
            point = context.point
            working = out_of_use.fixed(point) or f"worked by {point.worked_by}"
            return f"{'Trap point. ' * bool(point.trap)}Ends {', '.join(point.ends)}; {working}"
        case "line":
            closed = " (OUT OF USE)" * context.line.out_of_use
            return f"{context.line.description or line_title(name)}{closed}"
        case "handle":
            served = [point.name for point in context.station.points if point.crank_handle == name]
            return f"For points {', '.join(served)}"
        case "section":
            return f"{context.section.track.title()} line"
        case "namesake":
            return members.namesakes(context)[name][1].sentence
        case "gate" | "gear" | "end" | "control":
            return ""
        case _:
            return str(context.item(Kind(gives)))


def _of_overlap(context: StepContext) -> str:
    """How its points lie, and then why it is barred, or how far it reaches."""
    railway, station, movement = context.railway, context.station, context.movement
    path = movement.path
    beyond = station.route[path.name].overlap.items()
    lying = ", ".join(
        f"{name} {positions.in_words(station.point[name], lie)}" for name, lie in beyond
    )
    if context.name("way") not in WAYS:
        likely = signals.likely_way(railway, path)
        movement.way = Way.RESTART if movement.passed_at_on else likely
    judged = judge.in_the_way if context.name("train") else out_of_use.bars
    if bar := next(iter(judged(railway, movement)), None):
        item = context.state.items.get(bar.cause)
        state = f"BARRED: {item.sentence if item else bar.words}"
    elif path.short_of:
        state = f"Point {', '.join(path.short_of)} cannot be used, so the train stops first"
    elif station.has_adequate_distance(path.route):
        state = f"Clear {path.adequate_distance(station)}"
        state += " (affected by a failure)" * signals.is_affected(railway, path)
    else:
        state = "No adequate distance, so the train stops first"
    return ". ".join(filter(None, (lying, state)))


def _open(kind: Kind) -> Listing:
    return Listing(kind, f"open item of kind {kind}", lambda c: [i.name for i in c.state.all(kind)])


def _left_by_failure(kind: Kind, gives: str, meaning: str) -> Listing:
    def read(context: StepContext) -> Iterable[str]:
        entries = custody.left_by(context.railway, evidence.ending(context))
        left = (item for item in context.state.all(kind) if item.key in entries)
        return dict.fromkeys(item[gives] or item.subject for item in left)

    return Listing(gives, f"{meaning} that no other failure needs", read)


LISTS: dict[str, Listing] = {
    "signals": Listing("signal", "signal", lambda c: members.in_use(c.station.signals)),
    "routes": Listing("route", "route", members.all_routes),
    "points": Listing("point", "point", lambda c: c.station.point),
    "lines": Listing("line", "line", lambda c: c.station.line),
    "gates": Listing("gate", "gate", lambda c: members.in_use(c.station.gates)),
    "sections": Listing("section", "neighbouring station", lambda c: c.station.section),
    "handles": Listing("handle", "crank handle", lambda c: c.station.crank_handle),
    "gear": Listing("gear", "piece of signalling gear", members.all_gear),
    "tracks": Listing("gear", "track circuit", members.all_tracks),
    "train.movements": Listing(
        "movement",
        "authority that the train already holds",
        lambda c: [m.name for m in c.state.all(Kind.MOVEMENT) if open_items.train_of(m) == c.train],
    ),
    "train.namesakes": Listing(
        "namesake", "further train of the same name", lambda c: list(members.namesakes(c))[1:]
    ),
    "route.sections": Listing(
        "section",
        "neighbour that the route may lead to",
        lambda c: c.station.sections_of(c.layout.route),
    ),
    "route.overlaps": Listing(
        "overlap", "overlap of the route", lambda c: c.edition.yard.overlaps.get(c.layout.name, ())
    ),
    "route.controls": Listing(
        "control",
        "slot, control, siding key or ground frame of the route",
        lambda c: c.layout.controls,
    ),
    "route.closed_traps": Listing(
        "point",
        "trap point that the route needs closed",
        lambda c: [p.name for p in c.layout.closed_traps],
    ),
    "section.gatemen": Listing("gate", "interlocked gate in the section", members.gatemen_to_tell),
    "route.single_lines_faced": Listing(
        "section",
        "single line that the movement goes towards without Line Clear",
        lambda c: sections.faced_without_line_clear(c.railway, c.movement),
    ),
    "train.holds": Listing(
        "held",
        "hold that Control has on the train",
        lambda c: [h.name for h in c.state.all(Kind.HELD) if open_items.train_of(h) == c.train],
    ),
    "route.failed_in_rear": Listing(
        "gear",
        "failed gear or closed line in rear of a Last Stop signal",
        lambda c: map(str, approach.failed_in_rear(c.railway, c.layout)),
    ),
    "route.lines_without_starter": Listing(
        "line",
        "line in rear of a Last Stop signal that has no Starter",
        lambda c: (line.name for line in approach.lines_without_starter(c.railway, c.layout)),
    ),
    "route.failures_owing": Listing(
        "failure", "failure with a duty not done", members.failures_owing
    ),
    "route.stuck_signals": Listing(
        "signal",
        "signal stuck at OFF that the train will see",
        lambda c: members.names(duties.stuck_signals(c.railway, c.layout)),
    ),
    "route.defective_signals": Listing(
        "signal",
        "defective Stop signal on the way",
        lambda c: members.names(duties.to_be_manned(c.railway, c.layout)),
    ),
    "route.overruns": Listing(
        "signal",
        "signal beyond which another train stands",
        lambda c: conflicts.overruns_to_see(c.railway, c.movement),
    ),
    "route.onward": Listing("section", "neighbour that a train runs through to", members.onward),
    "onward.trains": Listing(
        "in-section", "earlier train in the section ahead", members.trains_ahead
    ),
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
        "neighbour-defect",
        "advice from ahead that the train is to be warned of",
        members.warnings_owed,
    ),
    "gate.signals": Listing("signal", "signal of the gate", members.gate_signals),
    "open.unguarded": Listing(
        "gear", "failed gate or gate signal not yet guarded for a train", members.unguarded
    ),
    "gear.gates": Listing(
        "gate", "gate in a section that the gear is, or protects", members.gates_in_a_section
    ),
    "section.routes": Listing(
        "route", "departure route to that station", members.routes_to_section
    ),
    "passed.routes": Listing("route", "route past the signal passed at ON", members.routes_past),
    "route.tracks": Listing("gear", "track of the route", lambda c: map(str, c.layout.tracks)),
    "signal.routes": Listing("route", "route past the signal", members.routes_wanted),
    "signal.lines": Listing("line", "line that the signal leads to", members.lines_of_signal),
    "signal.gates": Listing("gate", "gate that the signal protects", lambda c: c.signal.gates),
    "signal.with_outer": Listing(
        "signal",
        "signal that fails with it: a Home takes its Outer",
        lambda c: members.names(
            [*(beside(c.station, c.signal, "outer") if c.signal.kind == "home" else ()), c.signal]
        ),
    ),
    "point.routes": Listing("route", "route over the point", members.routes_over_point),
    "point.ends": Listing("end", "end of the point", lambda c: c.point.ends),
    "route.others": Listing("route", "other free route from the signal", members.other_routes),
    "route.alongside": Listing("route", "route allowed together with it", members.routes_alongside),
    "route.points": Listing("point", "point on the route", lambda c: c.layout.route.positions),
    "route.points_against": Listing(
        "point", "point that can protect the line", members.points_against
    ),
    "route.ends": Listing("end", "point end on the route", lambda c: c.layout.ends),
    "route.ends_to_clamp": Listing("end", "end that must be clamped", members.ends_to_clamp),
    "route.handles": Listing("handle", "crank handle of the route", lambda c: c.layout.handles),
    "route.gates": Listing("gate", "gate on the route", lambda c: c.layout.gates),
    "route.gates_in_section": Listing(
        "gate",
        "failed or non-interlocked gate in the block section",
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
        lambda c: members.names(signals.at_on(c.railway, c.movement)),
    ),
    "route.hand_signalled": Listing(
        "signal",
        "signal that needs a hand signal",
        lambda c: members.names(signals.hand_signalled(c.railway, c.movement)),
    ),
    "route.starters_ahead": Listing(
        "signal",
        "Starter at the far end of the line",
        lambda c: members.names(c.edition.yard.starters_ahead(c.layout)),
    ),
    "route.warnings": Listing(
        "signal",
        "Warner or Distant before the route",
        lambda c: members.names(beside(c.station, c.layout.signal, "warner", "distant")),
    ),
    "failure.clamped_points": _left_by_failure(Kind.CLAMP, "point", "clamped point"),
    "failure.handles": _left_by_failure(Kind.HANDLE, "handle", "crank handle"),
    "failure.seals": _left_by_failure(Kind.SEAL, "handle", "broken seal"),
    "failure.caps": _left_by_failure(Kind.CAP, "cap", "collar or cap"),
    "failure.posts": _left_by_failure(Kind.POSTED, "posted", "person posted"),
    "failure.advice": _left_by_failure(Kind.REAR_ADVISED, "rear-advised", "advice to the rear"),
    **{f"open.{kind}": _open(kind) for kind in Kind},
    "open.failure": Listing("failure", "open failure or disconnection", members.failed_gear),
}
