"""Facts about a route, and one train's passage over it."""

from collections.abc import Callable
from dataclasses import replace

from assistant.engine import inputs
from assistant.engine.checklist import members
from assistant.engine.checklist.context import StepContext, observations
from assistant.engine.checklist.facts import phrases
from assistant.engine.checklist.facts.fact import Fact
from assistant.engine.items import Kind
from assistant.engine.railway import (
    authority,
    clamping,
    conflicts,
    failed_approach,
    reception,
    sections,
    signals,
)
from assistant.engine.railway.layout import RouteLayout
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.observations import Check, Seen
from assistant.engine.railway.record import Railway


def _of_path(meaning: str, rule: Callable[[Railway, RouteLayout], str | bool]) -> Fact:
    return Fact(meaning, lambda c: rule(c.railway, c.layout))


def _of_movement(meaning: str, rule: Callable[[Railway, Movement], str | bool]) -> Fact:
    return Fact(meaning, lambda c: rule(c.railway, c.movement))


def _cranked_points_proved(railway: Railway, movement: Movement) -> bool:
    """Paragraph (4) or (5) of SR 3.38.7.3 is met for every failed motor point on the route."""
    return all(
        movement.seen.yes(Check.POINT_INDICATED, point.name)
        for point in movement.path.points
        if signals.is_worked_by_crank(railway, point)
    )


def _has_working_motor_point(railway: Railway, path: RouteLayout) -> bool:
    return any(
        point.worked_by == "motor"
        and not point.out_of_use
        and not (signals.is_worked_by_crank(railway, point) or railway.is_disconnected(point))
        for point in path.points
    )


def _needs_clamps(context: StepContext) -> bool:
    """An answer that was kept when the run went back counts, though it has not yet come up."""
    movement, route = context.movement, context.name("route")
    kept = (seen for a in context.run.kept if a.route == route for seen in observations(a))
    movement.seen = Seen.of([*kept, *movement.seen.values()])
    clamped = {*clamping.ends_clamped(movement)} & context.railway.clamps.keys()
    return not {*members.ends_to_clamp(context)} <= clamped


def _ends_still_clamped(context: StepContext) -> str:
    ends, number = members.ends_to_clamp(context), context.run.number
    clamps = {clamp.subject for clamp in context.state.all(Kind.CLAMP) if clamp.run != number}
    is_first_visit = not clamping.ends_clamped(context.movement)
    return ", ".join(ends) if is_first_visit and clamps >= {*ends} else ""


def _may_need_more_clamps(context: StepContext) -> bool:
    """A failed point is clamped for its signal. If that stays at ON, so is every other."""
    failed = [clamping.is_always_clamped(context.railway, p) for p in context.layout.points]
    is_open = context.name("way") in ("", Way.SIGNAL) and not context.name(members.WHOLE_ROUTE)
    return is_open and any(failed) and not all(failed)


def _and_beyond(context: StepContext) -> str:
    path, station = context.layout, context.station
    has_overlap = path.reception and not (station.terminal or path.route.calling_on)
    return f", and on {path.adequate_distance(station)}" if has_overlap else ""


def _last_stop_ahead(railway: Railway, movement: Movement) -> bool:
    path = movement.path
    is_its_own = path.signal is path.last_stop and path.route.signalled
    return path.departure and not (is_its_own or signals.needs_ticket(railway, movement))


def _may_pre_warn(railway: Railway, movement: Movement) -> bool:
    return authority.may_pre_warn(railway, movement) and not any(
        sections.bars(railway, replace(movement, way=Way.PRE_WARNED))
    )


def _is_shunt(context: StepContext) -> bool:
    live = context.live
    return context.movement.is_shunt or bool(live and live["way"] == "shunting")


ROUTE = {
    "route.remarks": Fact("the chart has remarks on it", lambda c: c.layout.route.remarks),
    "route.text": Fact("the route in words", lambda c: str(c.layout)),
    "route.name": Fact("the route, without its overlap", lambda c: c.layout.chart_name),
    "route.has_line": Fact("the route is to or from a line", lambda c: c.layout.has_line),
    "route.overlaps": Fact(
        "the route has several overlaps", lambda c: bool(c.layout.route.overlaps)
    ),
    "route.unjudged": Fact(
        "the route is named with no look at the record", lambda c: bool(c.local.get("unjudged"))
    ),
    "route.calling_on": Fact("it is a calling-on route", lambda c: c.layout.route.calling_on),
    "route.main": Fact(
        "it is a calling-on route to a line that has a main route",
        lambda c: c.edition.yard.main_route(c.layout),
    ),
    "route.signal": Fact("the route's own signal", lambda c: c.layout.signal.name),
    "route.reception": Fact("the train is arriving", lambda c: c.layout.reception),
    "route.departure": Fact("the train is departing", lambda c: c.layout.departure),
    "route.signalled": Fact("the route is signalled", lambda c: c.layout.route.signalled),
    "route.settings": Fact("the route has points", phrases.settings),
    "route.gates": Fact("the route has a gate", lambda c: ", ".join(c.layout.gates)),
    "route.outbound": Fact("the train is going into a section", lambda c: c.layout.outbound),
    "route.is_shunt": Fact("it is a shunt move", _is_shunt),
    "route.section_in_doubt": Fact(
        "the station file does not say where the route leads",
        lambda c: len(c.station.sections_of(c.layout.route)) > 1,
    ),
    "route.key_locked": _of_path(
        "facing points are key locked", lambda r, p: ", ".join(clamping.key_locked_facing(r, p))
    ),
    "route.adequate_distance": Fact(
        "the adequate distance", lambda c: c.layout.adequate_distance(c.station)
    ),
    "route.and_beyond": Fact("how much further the line must be clear", _and_beyond),
    "route.short_of": Fact("an overlap point is unusable", lambda c: ", ".join(c.layout.short_of)),
    "route.may_run_in": _of_movement("the route has its adequate distance", reception.may_run_in),
    "route.may_pre_warn": _of_movement("the train may come in without a stop", _may_pre_warn),
    "route.has_line_clear": _of_movement(
        "Line Clear is on record for the train", lambda r, m: bool(r.line_clear_of(m))
    ),
    "route.slow_loop": Fact(
        "the line is a loop with a 1 in 8.5 turnout", lambda c: reception.is_slow_loop(c.layout)
    ),
    "route.slow_goods_loop": Fact(
        "the line is a goods loop with a 1 in 8.5 turnout",
        lambda c: reception.is_slow_goods_loop(c.layout),
    ),
    "route.no_running_through": Fact(
        "the train has to stand on its line",
        lambda c: reception.rule_against_running_through(c.movement),
    ),
    "route.reconnected": _of_movement(
        "no main line train has run this way since a reconnection", reception.reconnected
    ),
    "route.last_stop": Fact(
        "the Last Stop signal", lambda c: c.layout.last_stop.name if c.layout.last_stop else ""
    ),
    "route.enters_section": Fact(
        "its signal is the Last Stop signal", lambda c: c.layout.signal is c.layout.last_stop
    ),
    "route.affected": _of_path("a failure affects the route", signals.is_affected),
    "route.has_cranked_point": _of_path(
        "a point on the route is worked by crank",
        lambda r, p: any(signals.is_worked_by_crank(r, point) for point in p.points),
    ),
    "route.has_disconnected_point": _of_path(
        "a point on the route is disconnected", lambda r, p: any(map(r.is_disconnected, p.points))
    ),
    "route.has_working_motor_point": _of_path(
        "it has a working motor point", _has_working_motor_point
    ),
    "route.extent": Fact("what must be clear", phrases.extent),
    "route.shows_occupied": Fact(
        "the panel shows the track occupied", lambda c: reception.shows_occupied(c.movement)
    ),
    "route.tracks": Fact("the route has tracks that can fail", lambda c: bool(c.layout.tracks)),
    "route.tracks_failed": _of_path("a track failure is already recorded", reception.tracks_failed),
    "route.others": Fact(
        "the signal has another free route", lambda c: bool(members.other_routes(c))
    ),
    "route.other_trains": Fact("another train is being admitted", phrases.other_receptions),
    "route.handle_out": _of_path(
        "an interlocked crank handle is out",
        lambda r, p: bool(signals.interlocked_handles_out(r, p)),
    ),
    "route.may_telephone": _of_movement("the signal post has a telephone", signals.may_telephone),
    "route.needs_advice": _of_movement(
        "the approach signal has no calling-on and no telephone, or is stuck at OFF",
        lambda r, m: signals.rear_must_be_advised(r, signals.advised_signal(m)),
    ),
    "route.signals_in_words": _of_movement(
        "the signals in words",
        lambda r, m: ", ".join(inputs.in_words(signal.name) for signal in signals.at_on(r, m)),
    ),
    "route.ticket_reason": Fact("why a ticket is issued", phrases.ticket_reason),
    "route.held": _of_path("a failure keeps the route's signal at ON", signals.holds_signal),
    "route.signal_fit": _of_movement("the signal is in order", signals.may_be_tried),
    "route.cranked_proved": _of_movement("every cranked point is proved", _cranked_points_proved),
    "route.signal_may_be_tried": _of_movement(
        "the signal is in order, and every cranked point is proved",
        lambda r, m: signals.may_be_tried(r, m) and _cranked_points_proved(r, m),
    ),
    "route.signal_is_off": Fact("the route's own signal is OFF", lambda c: c.movement.signal_off),
    "route.needs_paper_too": _of_path(
        "its Outer or Last Stop signal is at ON", signals.needs_paper_too
    ),
    "route.needs_ticket": _of_movement(
        "the Last Stop signal is passed at ON", signals.needs_ticket
    ),
    "route.may_call_on": _of_movement(
        "there is a calling-on signal fit to use", signals.may_call_on
    ),
    "route.panel_can_prove": _of_path(
        "the panel's proof may stand for clamps", clamping.panel_can_prove
    ),
    "route.panel_proved": _of_movement("the panel gave its whole proof", clamping.panel_proved),
    "route.must_look": _of_movement(
        "the track is not proved clear by the panel", reception.must_look
    ),
    "route.needs_clamps": Fact("ends are still to be clamped", _needs_clamps),
    "route.still_clamped": Fact("every end to be seen is already clamped", _ends_still_clamped),
    "route.may_need_more_clamps": Fact(
        "more ends need clamps if the signal stays at ON", _may_need_more_clamps
    ),
    "route.points_need_checking": _of_movement(
        "some points are neither clamped nor proved", clamping.points_need_checking
    ),
    "route.clamped_ends": Fact(
        "any end is clamped", lambda c: ", ".join(clamping.ends_clamped(c.movement))
    ),
    "route.signals_at_on": _of_movement(
        "the signals to be passed at ON",
        lambda r, m: " and ".join(signal.name for signal in signals.at_on(r, m)),
    ),
    "route.stops_at": Fact("the place where the train waits", phrases.waiting_place),
    "route.stops_outside": Fact(
        "the train waits at its first Stop signal", lambda c: not c.name("passed_at_on")
    ),
    "route.waits_outside": Fact(
        "the signal that an arriving train can reach", lambda c: c.layout.signals[0].name
    ),
    "route.stuck_signal": _of_path(
        "a signal on the route is stuck at OFF",
        lambda r, p: any(signals.is_stuck(r, signal) for signal in p.signals),
    ),
    "route.awaits_line_clear": _of_movement(
        "an approach signal is stuck at OFF, and no Line Clear is on record",
        failed_approach.awaits_line_clear,
    ),
    "route.rear_warns": Fact(
        "the rear warns every train of a defective signal",
        lambda c: (
            c.layout.reception
            and bool(failed_approach.advice_for_every_train(c.railway, c.layout.neighbour))
        ),
    ),
    "route.diverted_on_the_run": _of_movement(
        "the train has Line Clear on another route, towards a signal stuck at OFF",
        failed_approach.is_diverted_on_the_run,
    ),
    "train.may_be_permitted": Fact(
        "a permission was shown for another route",
        lambda c: c.run.left_route not in ("", c.name("route")),
    ),
    "route.whole_way": _of_path(
        "the route is only the inner half of the way in",
        lambda r, path: " or ".join(failed_approach.whole_way_needed(r, path)),
    ),
    "route.may_shunt": _of_movement(
        "the Starter and its points are in order", clamping.may_shunt_on_starter
    ),
    "route.running_matters": _of_path(
        "the line is a loop, or the signals are two-aspect", reception.way_of_running_matters
    ),
    "route.leaves_dead_line": _of_movement(
        "the train is to leave a line under a power block", conflicts.leaves_a_dead_line
    ),
    "route.onward": Fact("it runs on into a section", lambda c: " or ".join(members.onward(c))),
    "route.onward_in_doubt": Fact(
        "there are several neighbours ahead", lambda c: len(members.onward(c)) > 1
    ),
    "route.last_stop_ahead": _of_movement("a working Last Stop signal is ahead", _last_stop_ahead),
    "route.advised_signal": Fact("the signal", lambda c: signals.advised_signal(c.movement).name),
    "route.hand_signalled": _of_movement(
        "a hand signal is needed", lambda r, m: bool(signals.hand_signalled(r, m))
    ),
    "route.hand_signal_at_points": _of_movement(
        "Proceed is shown at the points too", signals.hand_signal_at_points
    ),
    "route.persons_posted": Fact("the persons posted", phrases.persons_posted),
    "route.person_at_points": Fact("someone is posted at the points", phrases.person_at_points),
    "route.last_line": Fact("the last train went to another line", phrases.last_line),
    "route.precautions": Fact("another reception calls for precautions", phrases.precautions),
    "route.keep_at_on": _of_path(
        "there is a working Warner or a Starter",
        lambda r, p: " and ".join(signal.name for signal in reception.signals_to_keep_on(r, p)),
    ),
}
