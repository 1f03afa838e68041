"""The facts that a procedure can test or quote without asking: what the station and record say.

Each meaning is a clause that reads after "if" or "unless" on a paper checklist.
"""

from collections.abc import Callable
from dataclasses import dataclass

from assistant.engine import lists, passage, phrases, troubles, typed
from assistant.engine.items import POSITIONS, Fault, Kind
from assistant.engine.layout import PANEL, beside, line_title
from assistant.engine.scene import Scene


@dataclass(frozen=True)
class Fact:
    meaning: str
    read: Callable[[Scene], str | bool]


def _wanted(scene: Scene) -> str:
    return scene.local.get("position") or scene.road.route.positions[scene.point.name]


def _clamped_against(scene: Scene) -> bool:
    clamps = troubles.clamps_on(scene.state, scene.point)
    return any(clamp["position"] != _wanted(scene) for clamp in clamps)


def _needs_cranking(scene: Scene) -> bool:
    cranked = scene.state.item(Kind.CRANKED, scene.point.name)
    in_place = cranked is not None and cranked["position"] == _wanted(scene)
    return troubles.is_worked_by_crank(scene.state, scene.point) and not in_place


def _signals_may_be_used(scene: Scene) -> bool:
    """Paragraph (4) or (5) is met for every failed motor point on the route."""
    return all(
        scene.answered("point_indicated", point.name) == "yes"
        for point in scene.road.points
        if troubles.is_worked_by_crank(scene.state, point)
    )


def _declared_here(scene: Scene) -> bool:
    failure = scene.state.item(Kind.FAILURE, f"signal {scene.signal.name}")
    return failure is not None and failure.run == scene.run.number


def _is_joint_work(scene: Scene) -> bool:
    disconnection = scene.state.item(Kind.DISCONNECTION, scene.name("failure"))
    return disconnection is not None and disconnection["joint_work"] == "yes"


def _is_with_st(scene: Scene) -> bool:
    handle = scene.item(Kind.HANDLE)
    return handle is not None and _open(scene, Kind.DISCONNECTION, handle["disconnection"])


def _has_working_motor_point(scene: Scene) -> bool:
    return any(
        point.worked_by == "motor"
        and not troubles.is_worked_by_crank(scene.state, point)
        and not _open(scene, Kind.DISCONNECTION, f"point {point.name}")
        for point in scene.road.points
    )


def _open(scene: Scene, kind: Kind, subject: str) -> bool:
    return scene.state.item(kind, subject) is not None


STATION = {
    "station.name": Fact("the station's name", lambda s: s.station.name),
    "station.code": Fact("the station's code", lambda s: s.station.code),
    "station.operation": Fact("the station's working", lambda s: s.station.operation),
    "station.signalling": Fact("the signalling", lambda s: s.station.signalling),
    "station.interlocking": Fact("the station", lambda s: s.station.interlocking),
    "station.terminal": Fact("the station is a terminal", lambda s: s.station.terminal),
    "station.authorities": Fact("the normal paper", lambda s: s.station.authorities),
    "station.standing_reason": Fact(
        "a standing reason is set", lambda s: s.station.standing_reason
    ),
    "station.least_distance": Fact(
        "the least adequate distance", lambda s: f"{s.station.least_adequate_distance} m"
    ),
    "station.reminders": Fact("caps, collars or the VDU's block", phrases.reminders),
    "station.control": Fact(
        "lever or knob", lambda s: "lever" if s.station.operation == "lever-frame" else "knob"
    ),
}

RECORD = {
    "now.sm": Fact("the SM on duty", lambda s: s.stamp.by),
    "now.date": Fact("the date", lambda s: typed.shown(s.stamp.at[:10])),
    "now.time": Fact("the time", lambda s: s.stamp.at[11:16]),
    "now.clock": Fact("the time", lambda s: f"{s.stamp.at[11:13]} hours {s.stamp.at[14:16]} min"),
    "paper.form": Fact("the form just issued", lambda s: s.run.paper[0]),
    "paper.serial": Fact("its serial", lambda s: s.run.paper[1]),
    "panel.fault": Fact("the panel has failed", lambda s: s.state.fault(PANEL)),
    "paper.is_guide": Fact(
        "it came out only as a guide",
        lambda s: any(f.guide for f in s.book.library.forms.values() if f.form == s.run.paper[0]),
    ),
    "counter.listed": Fact("the panel has a counter for this", phrases.counter),
    "counter.title": Fact("the counter's name", lambda s: phrases.counter(s) or s.name("counts")),
    "failure.is_gate": Fact("it is a gate", lambda s: s.name("failure").startswith("gate ")),
    "failure.joint_work": Fact("it was joint work with Engineering", _is_joint_work),
    "posted.needed": Fact(
        "a failure still keeps that signal at ON",
        lambda s: any(
            troubles.keeps_at_on(s.book, s.state, p["signal"]) for p in [s.item(Kind.POSTED)] if p
        ),
    ),
    "rear-advised.needed": Fact(
        "a failure still keeps that signal at ON",
        lambda s: troubles.keeps_at_on(s.book, s.state, s.name("rear-advised")),
    ),
    "line_clear.number": Fact("the Private Number for Line Clear", phrases.line_clear_number),
    "gear.routes": Fact(
        "the routes affected", lambda s: phrases.routes_affected(s, s.name("gear"))
    ),
    "gear.fault": Fact("it is already recorded as failed", lambda s: s.state.fault(s.name("gear"))),
    "failure.is_disconnection": Fact(
        "S&T disconnected it", lambda s: _open(s, Kind.DISCONNECTION, s.name("failure"))
    ),
    "failure.is_failure": Fact(
        "it was reported as a failure", lambda s: _open(s, Kind.FAILURE, s.name("failure"))
    ),
}

SIGNAL = {
    "signal.kind": Fact("the signal", lambda s: s.signal.kind),
    "signal.title": Fact("the signal's description", lambda s: s.signal.title),
    "signal.direction": Fact("the direction", lambda s: s.signal.direction),
    "signal.up_or_down": Fact("Up or Down", lambda s: s.signal.direction.title()),
    "signal.calling_on": Fact("the signal has a calling-on", lambda s: s.signal.calling_on),
    "signal.telephone": Fact("the signal post has a telephone", lambda s: s.signal.telephone),
    "signal.common": Fact("the Starter is common to several lines", lambda s: s.signal.common),
    "signal.below": Fact("it is below a Stop signal", lambda s: s.signal.below),
    "signal.gates": Fact("the signal protects a gate", lambda s: ", ".join(s.signal.gates)),
    "signal.outers": Fact("the Home has an Outer", phrases.outers),
    "signal.warners": Fact("a Warner leads to the signal", phrases.warners),
    "signal.advanced_starter": Fact(
        "there is an Advanced Starter", lambda s: bool(beside(s.station, s.signal, "last-stop"))
    ),
    "signal.sets_routes": Fact(
        "the signal has routes of its own",
        lambda s: any(r.signal == s.signal.name and r.signalled for r in s.station.routes),
    ),
    "signal.has_routes": Fact(
        "a route passes the signal", lambda s: bool(lists.routes_of_signal(s))
    ),
    "signal.outer_extent": Fact("how far the line must be clear", phrases.outer_extent),
    "signal.fault": Fact(
        "the signal has failed", lambda s: troubles.signal_fault(s.station, s.state, s.signal)
    ),
    "signal.declared_here": Fact("this run declared its failure", _declared_here),
    "signal.barred": Fact(
        "a failure keeps the signal at ON",
        lambda s: troubles.bars_signal(s.station, s.state, s.signal),
    ),
    "signal.posted": Fact(
        "someone is posted there", lambda s: _open(s, Kind.POSTED, s.signal.name)
    ),
    "signal.rear_advised": Fact(
        "the rear is already advised", lambda s: _open(s, Kind.REAR_ADVISED, s.signal.name)
    ),
    "signal.needs_advice": Fact(
        "it is stuck at off, or is an approach signal with no calling-on and no telephone",
        lambda s: passage.rear_must_be_advised(s, s.signal),
    ),
    "signal.clamped_ends": Fact("the ends clamped, as a form lists them", phrases.clamped_on_form),
    "signal.form_gates": Fact("the gates, as a form lists them", phrases.gates_on_form),
    "signal.refuge": Fact("the line to set for", phrases.refuge),
    "section.track": Fact("the section", lambda s: s.section.track),
    "section.in_rear": Fact("the station in rear and the nominated one", phrases.stations_in_rear),
    "section.outward": Fact("the direction of trains going there", phrases.outward),
    "section.outward_title": Fact("Up or Down", lambda s: phrases.outward(s).title()),
    "section.inward": Fact(
        "the direction of trains from there", lambda s: phrases.opposite(phrases.outward(s))
    ),
    "section.warned": Fact(
        "the station ahead has a defective signal",
        lambda s: _open(s, Kind.NEIGHBOUR_DEFECT, s.name("section")),
    ),
}

POINT = {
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
        "the point is disconnected", lambda s: _open(s, Kind.DISCONNECTION, f"point {s.point.name}")
    ),
    "point.clamped": Fact(
        "the point is clamped", lambda s: bool(troubles.clamps_on(s.state, s.point))
    ),
    "point.clamped_against": Fact("the point is clamped the other way", _clamped_against),
    "point.cranked": Fact("the point was cranked", lambda s: _open(s, Kind.CRANKED, s.point.name)),
    "point.collared": Fact(
        "its collar is on", lambda s: _open(s, Kind.CAP, f"point {s.point.name}")
    ),
    "point.by_crank": Fact(
        "the point is worked by crank", lambda s: troubles.is_worked_by_crank(s.state, s.point)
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
    "handle.out": Fact("the handle is out", lambda s: _open(s, Kind.HANDLE, s.handle.name)),
    "handle.unsealed": Fact("the seal is broken", lambda s: _open(s, Kind.SEAL, s.handle.name)),
    "handle.loose": Fact(
        "a point cranked with it is not yet clamped",
        lambda s: bool(troubles.cranked_and_loose(s.station, s.state, s.handle.name)),
    ),
    "gate.interlocked": Fact("the gate is interlocked", lambda s: s.gate.interlocked),
    "gate.signals": Fact("the gate has its own signal", lambda s: bool(lists.gate_signals(s))),
    "gate.dead_telephone": Fact(
        "the gate's telephone is dead", lambda s: passage.has_dead_telephone(s, s.gate.name)
    ),
    "gate.fault": Fact("the gate has failed", lambda s: s.state.fault(f"gate {s.gate.name}")),
    "gate.needs_numbers": Fact(
        "the gate is not proved by a signal",
        lambda s: passage.gate_needs_private_numbers(s, s.gate.name, s.name("way")),
    ),
    "line.title": Fact("the line", lambda s: line_title(s.line.name)),
    "line.words": Fact("the line in words", lambda s: typed.in_words(s.line.name)),
    "line.kind": Fact("the line", lambda s: s.line.kind),
    "line.description": Fact("the line's description", lambda s: s.line.description or s.line.kind),
    "line.track_circuited": Fact("the line is track circuited", lambda s: s.line.track_circuited),
    "line.turnout_speed": Fact(
        "a turnout speed is sanctioned", lambda s: str(s.line.turnout_speed or "")
    ),
    "line.protected_from": Fact("in rear, or at both ends", phrases.protected_from),
    "line.clamped_points": Fact("points leading to it are clamped", phrases.clamped_towards_line),
    "line.capped": Fact("its caps are on", lambda s: _open(s, Kind.CAP, line_title(s.line.name))),
    "line.blocked": Fact(
        "the line is still blocked",
        lambda s: any(block["line"] == s.line.name for block in s.state.all(Kind.BLOCKED)),
    ),
}

ROUTE = {
    "route.text": Fact("the route in words", lambda s: str(s.road)),
    "route.signal": Fact("the route's own signal", lambda s: s.road.signal.name),
    "route.reception": Fact("the train is arriving", lambda s: s.road.reception),
    "route.departure": Fact("the train is departing", lambda s: s.road.departure),
    "route.signalled": Fact("the route is signalled", lambda s: s.road.route.signalled),
    "route.single_line": Fact("it is a single line", lambda s: s.road.single_line),
    "route.settings": Fact("the route has points", phrases.settings),
    "route.gates": Fact("the route has a gate", lambda s: ", ".join(s.road.gates)),
    "route.key_locked": Fact(
        "facing points are key locked", lambda s: ", ".join(passage.key_locked_facing(s))
    ),
    "route.adequate_distance": Fact(
        "the adequate distance", lambda s: s.road.adequate_distance(s.station)
    ),
    "route.may_run_in": Fact("the route has its adequate distance", passage.may_run_in),
    "route.slow_loop": Fact("the line is a loop with a 1 in 8.5 turnout", passage.is_slow_loop),
    "route.last_stop": Fact(
        "the Last Stop signal", lambda s: s.road.last_stop.name if s.road.last_stop else ""
    ),
    "route.enters_section": Fact(
        "its signal is the Last Stop signal", lambda s: s.road.signal is s.road.last_stop
    ),
    "route.affected": Fact(
        "a failure affects the route", lambda s: troubles.affected(s.book, s.state, s.road)
    ),
    "route.has_failure": Fact(
        "gear on the route has failed", lambda s: bool(troubles.on_road(s.state, s.road))
    ),
    "route.has_cranked_point": Fact(
        "a point on the route is worked by crank",
        lambda s: any(troubles.is_worked_by_crank(s.state, point) for point in s.road.points),
    ),
    "route.has_disconnected_point": Fact(
        "a point on the route is disconnected",
        lambda s: any(_open(s, Kind.DISCONNECTION, f"point {p.name}") for p in s.road.points),
    ),
    "route.has_working_motor_point": Fact("it has a working motor point", _has_working_motor_point),
    "route.extent": Fact("what must be clear", phrases.extent),
    "route.shows_occupied": Fact("the panel shows the track occupied", passage.shows_occupied),
    "route.tracks": Fact("the route has tracks that can fail", lambda s: bool(s.road.tracks)),
    "route.tracks_failed": Fact(
        "a track failure is already recorded", lambda s: troubles.tracks_failed(s.state, s.road)
    ),
    "route.others": Fact(
        "the signal has another free route", lambda s: bool(lists.other_routes(s))
    ),
    "route.handle_out": Fact(
        "an interlocked crank handle is out",
        lambda s: bool(troubles.interlocked_handles_out(s.station, s.state, s.road)),
    ),
    "route.may_telephone": Fact("the signal post has a telephone", passage.may_telephone),
    "route.needs_advice": Fact(
        "the approach signal has no calling-on and no telephone, or is stuck at off",
        lambda s: passage.rear_must_be_advised(s, passage.advised_signal(s)),
    ),
    "route.signals_in_words": Fact(
        "the signals in words",
        lambda s: ", ".join(typed.in_words(signal.name) for signal in passage.signals_at_on(s)),
    ),
    "route.ticket_reason": Fact("why a ticket is issued", phrases.ticket_reason),
    "route.held": Fact(
        "a failure keeps the route's signal at ON",
        lambda s: troubles.holds_signal(s.station, s.state, s.road),
    ),
    "route.signal_may_be_tried": Fact(
        "the signal is in order, and every cranked point is proved",
        lambda s: passage.signal_may_be_tried(s) and _signals_may_be_used(s),
    ),
    "route.signal_is_off": Fact("the route's own signal is off", passage.own_signal_is_off),
    "route.needs_paper_too": Fact(
        "its Outer or Last Stop signal is at ON", passage.needs_paper_too
    ),
    "route.needs_ticket": Fact("the Last Stop signal is passed at ON", passage.needs_ticket),
    "route.may_call_on": Fact("there is a calling-on signal fit to use", passage.may_call_on),
    "route.panel_can_prove": Fact(
        "the panel's proof may stand for clamps", passage.panel_can_prove
    ),
    "route.panel_proved": Fact("the panel gave its whole proof", passage.panel_proved),
    "route.must_look": Fact("the track is not proved clear by the panel", passage.must_look),
    "route.needs_clamps": Fact(
        "ends are still to be clamped",
        lambda s: not set(passage.ends_to_clamp(s, s.name("way"))) <= set(passage.ends_clamped(s)),
    ),
    "route.points_need_checking": Fact(
        "some points are neither clamped nor proved",
        lambda s: passage.points_need_checking(s, s.name("way")),
    ),
    "route.clamped_ends": Fact("any end is clamped", lambda s: ", ".join(passage.ends_clamped(s))),
    "route.signals_at_on": Fact(
        "the signals to be passed at ON",
        lambda s: " and ".join(signal.name for signal in passage.signals_at_on(s)),
    ),
    "route.stops_at": Fact("the place where the train waits", phrases.waiting_place),
    "route.waits_outside": Fact(
        "the signal that an arriving train can reach",
        lambda s: (s.road.signals[0] if passage.needs_paper_too(s) else s.road.signal).name,
    ),
    "route.stuck_signal": Fact(
        "a signal on the route is stuck at off",
        lambda s: any(s.state.fault(f"signal {x.name}") == Fault.STUCK_OFF for x in s.road.signals),
    ),
    "route.may_shunt": Fact(
        "the Starter and its points are in order", passage.may_shunt_on_starter
    ),
    "route.running_matters": Fact(
        "the line is a loop, or the signals are two-aspect", passage.way_of_running_matters
    ),
    "route.last_stop_ahead": Fact(
        "a working Last Stop signal is ahead",
        lambda s: (
            s.road.departure
            and not passage.needs_ticket(s)
            and not (s.road.signal is s.road.last_stop and s.road.route.signalled)
        ),
    ),
    "route.advised_signal": Fact("the signal", lambda s: passage.advised_signal(s).name),
    "route.hand_signalled": Fact(
        "a hand signal is needed", lambda s: bool(passage.hand_signalled(s))
    ),
    "route.hand_signal_at_points": Fact(
        "Proceed is shown at the points too", passage.hand_signal_at_points
    ),
    "route.persons_posted": Fact("the persons posted", phrases.persons_posted),
    "route.person_at_points": Fact("someone is posted at the points", phrases.person_at_points),
    "route.last_line": Fact("the last train went to another line", phrases.last_line),
    "route.precautions": Fact("another reception calls for precautions", phrases.precautions),
    "route.keep_at_on": Fact(
        "there is a working Warner or a Starter",
        lambda s: " and ".join(signal.name for signal in passage.signals_to_keep_on(s)),
    ),
}

FACTS = STATION | RECORD | SIGNAL | POINT | ROUTE
