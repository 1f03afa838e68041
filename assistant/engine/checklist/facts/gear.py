"""Facts about a point, an end, a crank handle, a gate and a line."""

from assistant.engine import inputs
from assistant.engine.checklist import lists
from assistant.engine.checklist.context import Scene
from assistant.engine.checklist.facts import phrases
from assistant.engine.checklist.facts.fact import Fact, is_open
from assistant.engine.railway import clamping, failures, gates
from assistant.engine.railway.items import POSITIONS, Kind
from assistant.engine.railway.layout import line_title


def _wanted(scene: Scene) -> str:
    return scene.local.get("position") or scene.road.route.positions[scene.point.name]


def _clamped_against(scene: Scene) -> bool:
    clamps = failures.clamps_on(scene.state, scene.point)
    return any(clamp["position"] != _wanted(scene) for clamp in clamps)


def _needs_cranking(scene: Scene) -> bool:
    cranked = scene.state.item(Kind.CRANKED, scene.point.name)
    in_place = cranked is not None and cranked["position"] == _wanted(scene)
    return failures.is_worked_by_crank(scene.state, scene.point) and not in_place


def _is_with_st(scene: Scene) -> bool:
    handle = scene.item(Kind.HANDLE)
    return handle is not None and is_open(scene, Kind.DISCONNECTION, handle["disconnection"])


GEAR = {
    "point.worked_by": Fact("the point's working", lambda s: s.point.worked_by),
    "point.locking": Fact("the point", lambda s: s.station.locking(s.point)),
    "point.ends": Fact("the point's ends", lambda s: " and ".join(s.point.ends)),
    "point.position": Fact("N or R, as the route needs", _wanted),
    "point.wanted": Fact("the position wanted", lambda s: POSITIONS[_wanted(s)]),
    "point.opposite": Fact("the other position", lambda s: "N" if _wanted(s) == "R" else "R"),
    "point.fault": Fact("the point has failed", lambda s: s.state.fault(f"point {s.point.name}")),
    "point.track_failed": Fact(
        "its track circuit has failed",
        lambda s: bool(s.state.fault(f"track of point {s.point.name}")),
    ),
    "point.disconnected": Fact(
        "the point is disconnected",
        lambda s: is_open(s, Kind.DISCONNECTION, f"point {s.point.name}"),
    ),
    "point.clamped": Fact(
        "the point is clamped", lambda s: bool(failures.clamps_on(s.state, s.point))
    ),
    "point.clamped_against": Fact("the point is clamped the other way", _clamped_against),
    "point.cranked": Fact(
        "the point was cranked", lambda s: is_open(s, Kind.CRANKED, s.point.name)
    ),
    "point.collared": Fact(
        "its collar is on", lambda s: is_open(s, Kind.CAP, f"point {s.point.name}")
    ),
    "point.by_crank": Fact(
        "the point is worked by crank", lambda s: failures.is_worked_by_crank(s.state, s.point)
    ),
    "point.needs_cranking": Fact("the point has to be cranked over", _needs_cranking),
    "point.set_again": Fact(
        "it has been set again once already", lambda s: s.point.name in s.run.set_again
    ),
    "end.role": Fact("facing, trailing, overlap or isolation", phrases.role_of_end),
    "end.lies_wrong": Fact(
        "the end lies the wrong way", lambda s: s.answered("end_position", s.end) != _wanted(s)
    ),
    "handle.interlocked": Fact("the handle is interlocked", lambda s: s.handle.interlocked),
    "handle.kept": Fact("where the handle is kept", lambda s: s.handle.kept or "its box"),
    "handle.points": Fact(
        "the handle's points",
        lambda s: ", ".join(p.name for p in s.station.points if p.crank_handle == s.handle.name),
    ),
    "handle.with_st": Fact("S&T hold the handle", _is_with_st),
    "handle.out": Fact("the handle is out", lambda s: is_open(s, Kind.HANDLE, s.handle.name)),
    "handle.unsealed": Fact("the seal is broken", lambda s: is_open(s, Kind.SEAL, s.handle.name)),
    "handle.loose": Fact(
        "a point cranked with it is not yet clamped",
        lambda s: bool(failures.cranked_and_loose(s.station, s.state, s.handle.name)),
    ),
    "gate.signals": Fact("the gate has its own signal", lambda s: bool(lists.gate_signals(s))),
    "gate.dead_telephone": Fact(
        "the gate's telephone is dead", lambda s: gates.has_dead_telephone(s, s.gate.name)
    ),
    "gate.fault": Fact("the gate has failed", lambda s: s.state.fault(f"gate {s.gate.name}")),
    "gate.needs_numbers": Fact(
        "the gate is not proved by a signal",
        lambda s: clamping.gate_needs_private_numbers(s, s.gate.name, s.name("way")),
    ),
    "line.title": Fact("the line", lambda s: line_title(s.line.name)),
    "line.words": Fact("the line in words", lambda s: inputs.in_words(s.line.name)),
    "line.kind": Fact("the line", lambda s: s.line.kind),
    "line.description": Fact("the line's description", lambda s: s.line.description or s.line.kind),
    "line.track_circuited": Fact("the line is track circuited", lambda s: s.line.track_circuited),
    "line.turnout_speed": Fact(
        "a turnout speed is sanctioned", lambda s: str(s.line.turnout_speed or "")
    ),
    "line.protected_from": Fact("in rear, or at both ends", phrases.protected_from),
    "line.clamped_points": Fact("points leading to it are clamped", phrases.clamped_towards_line),
    "line.capped": Fact("its caps are on", lambda s: is_open(s, Kind.CAP, line_title(s.line.name))),
    "line.blocked": Fact(
        "the line is still blocked",
        lambda s: any(block["line"] == s.line.name for block in s.state.all(Kind.BLOCKED)),
    ),
}
