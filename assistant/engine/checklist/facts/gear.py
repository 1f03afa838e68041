"""Facts about a point, an end, a crank handle, a gate and a line."""

from assistant.engine import inputs
from assistant.engine.checklist import members
from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.facts import phrases
from assistant.engine.checklist.facts.fact import Fact, is_open, owes
from assistant.engine.items import Kind
from assistant.engine.railway import (
    clamping,
    controls,
    custody,
    gates,
    out_of_use,
    positions,
    signals,
    things,
)
from assistant.engine.railway.layout import line_title
from assistant.engine.railway.observations import UNCLAMPED
from assistant.engine.railway.restrictions import Duty, Fault


def _wanted(context: StepContext) -> str:
    return context.local.get("position") or context.layout.route.positions[context.point.name]


def _found(context: StepContext) -> str:
    return context.answered("end_position", context.end)


def _is_with_st(context: StepContext) -> bool:
    handle = context.item(Kind.HANDLE)
    return handle is not None and bool(context.state.disconnections(handle["disconnection"]))


def _section_of_gate(context: StepContext) -> str:
    return next(iter(gates.sections_of(context.station, things.gate(context.gate.name))), "")


def _may_be_freed(context: StepContext) -> bool:
    clamps = {clamp.entry for clamp in context.railway.clamps_on(context.point)}
    return all(
        bar.cause in clamps for bar in custody.against_working(context.railway, context.point)
    )


def _title_of_line(context: StepContext) -> str:
    name = context.line.name
    return line_title(name) if name else f"route {context.layout.name}"


def _is_block_named(context: StepContext) -> bool:
    line, items = context.line.name, context.state.items
    standing = context.railway.on(things.line(line), Fault.OCCUPIED)
    return any(not items[each.entry].subject.startswith(f"{line}: not yet") for each in standing)


GEAR = {
    "point.worked_by": Fact("the point's working", lambda c: c.point.worked_by),
    "point.locking": Fact("the point", lambda c: c.station.locking(c.point)),
    "point.ends": Fact("the point's ends", lambda c: " and ".join(c.point.ends)),
    "point.position": Fact("N or R, as the route needs", _wanted),
    "point.wanted": Fact("the position wanted", lambda c: positions.in_words(c.point, _wanted(c))),
    "point.trap": Fact("it is a trap point", lambda c: c.point.trap or ""),
    "point.trap_closed": Fact(
        "it is a trap point that is still closed", lambda c: c.point.name in c.railway.closed_traps
    ),
    "point.fixed": Fact("the point is out of use", lambda c: out_of_use.fixed(c.point)),
    "point.may_be_freed": Fact("nothing but a clamp keeps it from being worked", _may_be_freed),
    "point.opposite": Fact("the other position", lambda c: "N" if _wanted(c) == "R" else "R"),
    "point.fault": Fact(
        "the point has failed", lambda c: c.railway.worst(things.point(c.point.name))
    ),
    "point.undeclared": Fact(
        "a fault of the point is not yet declared",
        lambda c: owes(c, things.point(c.point.name), Duty.DECLARED),
    ),
    "point.track_failed": Fact(
        "its track circuit has failed",
        lambda c: bool(c.railway.faults(things.point_track(c.point.name))),
    ),
    "point.may_be_occupied": Fact(
        "a vehicle may stand on it unseen",
        lambda c: members.must_be_seen_clear(c, c.point.name),
    ),
    "point.disconnected": Fact(
        "the point is disconnected", lambda c: c.railway.is_disconnected(c.point)
    ),
    "point.clamped": Fact("the point is clamped", lambda c: bool(c.railway.clamps_on(c.point))),
    "point.clamped_against": Fact(
        "the point is clamped the other way",
        lambda c: clamping.is_clamped_against(c.railway, c.point, _wanted(c)),
    ),
    "point.cranked": Fact(
        "the point was cranked", lambda c: is_open(c, Kind.CRANKED, c.point.name)
    ),
    "point.collared": Fact(
        "its collar is on", lambda c: is_open(c, Kind.CAP, f"point {c.point.name}")
    ),
    "point.by_crank": Fact(
        "the point is worked by crank", lambda c: signals.is_worked_by_crank(c.railway, c.point)
    ),
    "point.needs_cranking": Fact(
        "the point has to be cranked over",
        lambda c: clamping.needs_cranking(c.railway, c.point, _wanted(c)),
    ),
    "point.set_again": Fact(
        "it has been set again once already", lambda c: c.point.name in c.run.set_again
    ),
    "end.role": Fact("facing, trailing, overlap or isolation", phrases.role_of_end),
    "end.lies_wrong": Fact(
        "the end lies the wrong way", lambda c: _found(c) not in (_wanted(c), UNCLAMPED)
    ),
    "end.lies_right": Fact("the end lies as wanted", lambda c: _found(c) == _wanted(c)),
    "handle.interlocked": Fact("the handle is interlocked", lambda c: c.handle.interlocked),
    "handle.kept": Fact("where the handle is kept", lambda c: c.handle.kept or "its box"),
    "handle.points": Fact(
        "the handle's points",
        lambda c: ", ".join(p.name for p in c.station.points if p.crank_handle == c.handle.name),
    ),
    "handle.with_st": Fact("S&T hold the handle", _is_with_st),
    "handle.out": Fact("the handle is out", lambda c: is_open(c, Kind.HANDLE, c.handle.name)),
    "handle.unsealed": Fact("the seal is broken", lambda c: is_open(c, Kind.SEAL, c.handle.name)),
    "handle.loose": Fact(
        "a point cranked with it is not yet clamped",
        lambda c: bool(custody.cranked_and_loose(c.railway, c.handle.name)),
    ),
    "gate.signals": Fact("the gate has its own signal", lambda c: bool(members.gate_signals(c))),
    "gate.section": Fact("the neighbour beyond the gate", _section_of_gate),
    "gate.train_near": Fact(
        "a train or a Line Clear is on record for the gate's section",
        lambda c: any(
            each["section"] == _section_of_gate(c) for each in c.state.all(Kind.IN_SECTION)
        ),
    ),
    "gate.dead_telephone": Fact(
        "the gate's telephone is dead", lambda c: gates.has_dead_telephone(c.railway, c.gate.name)
    ),
    "gate.fault": Fact("the gate has failed", lambda c: c.railway.worst(things.gate(c.gate.name))),
    "gate.needs_numbers": Fact(
        "the gate is not proved by a signal",
        lambda c: gates.needs_private_numbers(c.railway, c.movement, c.gate.name),
    ),
    "control.kind": Fact("what is needed", lambda c: c.control.kind),
    "control.title": Fact("the slot, key or frame", lambda c: controls.title(c.control)),
    "control.ready": Fact("given, or put back", lambda c: controls.when_ready(c.control)),
    "control.cabin": Fact("who gives it", lambda c: controls.cabin(c.control)),
    "control.unproved": Fact("no signal comes OFF", lambda c: controls.is_unproved(c.movement)),
    "control.needs_numbers": Fact(
        "it is from a cabin, and the signal stays at ON or the line has no working track circuit",
        lambda c: controls.needs_private_numbers(c.railway, c.movement, c.control),
    ),
    "line.title": Fact("the line", _title_of_line),
    "line.words": Fact("the line in words", lambda c: inputs.in_words(c.line.name)),
    "line.kind": Fact("the line", lambda c: c.line.kind),
    "line.description": Fact("the line's description", lambda c: c.line.description or c.line.kind),
    "line.track_circuited": Fact("the line is track circuited", lambda c: c.line.track_circuited),
    "line.turnout_speed": Fact(
        "a turnout speed is sanctioned", lambda c: str(c.line.turnout_speed or "")
    ),
    "line.protected_from": Fact("in rear, or at both ends", phrases.protected_from),
    "line.clamped_points": Fact("points leading to it are clamped", phrases.clamped_towards_line),
    "line.clamped_open": Fact(
        "the points are clamped for the line",
        lambda c: bool(custody.clamped_into(c.railway, c.line.name)),
    ),
    "line.capped": Fact("its caps are on", lambda c: is_open(c, Kind.CAP, line_title(c.line.name))),
    "line.block_named": Fact("the record says what stands on the line", _is_block_named),
    "line.closed": Fact(
        "the line is unsafe, or under a traffic or power block",
        lambda c: any(
            r.fault is not Fault.OCCUPIED for r in c.railway.on(things.line(c.line.name))
        ),
    ),
    "line.blocked": Fact(
        "the line is still blocked",
        lambda c: any(block["line"] == c.line.name for block in c.state.all(Kind.BLOCKED)),
    ),
}
