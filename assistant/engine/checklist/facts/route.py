"""Facts about a route, and one train's passage over it."""

from assistant.engine import inputs
from assistant.engine.checklist import lists
from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.facts import phrases
from assistant.engine.checklist.facts.fact import Fact, is_open
from assistant.engine.items import Fault, Kind
from assistant.engine.railway import clamping, failures, reception, ways


def _signals_may_be_used(context: StepContext) -> bool:
    """Paragraph (4) or (5) is met for every failed motor point on the route."""
    return all(
        context.answered("point_indicated", point.name) == "yes"
        for point in context.layout.points
        if failures.is_worked_by_crank(context.state, point)
    )


def _has_working_motor_point(context: StepContext) -> bool:
    return any(
        point.worked_by == "motor"
        and not failures.is_worked_by_crank(context.state, point)
        and not is_open(context, Kind.DISCONNECTION, f"point {point.name}")
        for point in context.layout.points
    )


ROUTE = {
    "route.text": Fact("the route in words", lambda c: str(c.layout)),
    "route.signal": Fact("the route's own signal", lambda c: c.layout.signal.name),
    "route.reception": Fact("the train is arriving", lambda c: c.layout.reception),
    "route.departure": Fact("the train is departing", lambda c: c.layout.departure),
    "route.signalled": Fact("the route is signalled", lambda c: c.layout.route.signalled),
    "route.settings": Fact("the route has points", phrases.settings),
    "route.gates": Fact("the route has a gate", lambda c: ", ".join(c.layout.gates)),
    "route.key_locked": Fact(
        "facing points are key locked", lambda c: ", ".join(clamping.key_locked_facing(c))
    ),
    "route.adequate_distance": Fact(
        "the adequate distance", lambda c: c.layout.adequate_distance(c.station)
    ),
    "route.may_run_in": Fact("the route has its adequate distance", reception.may_run_in),
    "route.slow_loop": Fact("the line is a loop with a 1 in 8.5 turnout", reception.is_slow_loop),
    "route.last_stop": Fact(
        "the Last Stop signal", lambda c: c.layout.last_stop.name if c.layout.last_stop else ""
    ),
    "route.enters_section": Fact(
        "its signal is the Last Stop signal", lambda c: c.layout.signal is c.layout.last_stop
    ),
    "route.affected": Fact(
        "a failure affects the route", lambda c: failures.affected(c.edition, c.state, c.layout)
    ),
    "route.has_cranked_point": Fact(
        "a point on the route is worked by crank",
        lambda c: any(failures.is_worked_by_crank(c.state, point) for point in c.layout.points),
    ),
    "route.has_disconnected_point": Fact(
        "a point on the route is disconnected",
        lambda c: any(is_open(c, Kind.DISCONNECTION, f"point {p.name}") for p in c.layout.points),
    ),
    "route.has_working_motor_point": Fact("it has a working motor point", _has_working_motor_point),
    "route.extent": Fact("what must be clear", phrases.extent),
    "route.shows_occupied": Fact("the panel shows the track occupied", clamping.shows_occupied),
    "route.tracks": Fact("the route has tracks that can fail", lambda c: bool(c.layout.tracks)),
    "route.tracks_failed": Fact(
        "a track failure is already recorded", lambda c: failures.tracks_failed(c.state, c.layout)
    ),
    "route.others": Fact(
        "the signal has another free route", lambda c: bool(lists.other_routes(c))
    ),
    "route.handle_out": Fact(
        "an interlocked crank handle is out",
        lambda c: bool(failures.interlocked_handles_out(c.station, c.state, c.layout)),
    ),
    "route.may_telephone": Fact("the signal post has a telephone", ways.may_telephone),
    "route.needs_advice": Fact(
        "the approach signal has no calling-on and no telephone, or is stuck at off",
        lambda c: ways.rear_must_be_advised(c, ways.advised_signal(c)),
    ),
    "route.signals_in_words": Fact(
        "the signals in words",
        lambda c: ", ".join(inputs.in_words(signal.name) for signal in ways.signals_at_on(c)),
    ),
    "route.ticket_reason": Fact("why a ticket is issued", phrases.ticket_reason),
    "route.held": Fact(
        "a failure keeps the route's signal at ON",
        lambda c: failures.holds_signal(c.station, c.state, c.layout),
    ),
    "route.signal_may_be_tried": Fact(
        "the signal is in order, and every cranked point is proved",
        lambda c: ways.signal_may_be_tried(c) and _signals_may_be_used(c),
    ),
    "route.signal_is_off": Fact("the route's own signal is off", ways.own_signal_is_off),
    "route.needs_paper_too": Fact("its Outer or Last Stop signal is at ON", ways.needs_paper_too),
    "route.needs_ticket": Fact("the Last Stop signal is passed at ON", ways.needs_ticket),
    "route.may_call_on": Fact("there is a calling-on signal fit to use", ways.may_call_on),
    "route.panel_can_prove": Fact(
        "the panel's proof may stand for clamps", clamping.panel_can_prove
    ),
    "route.panel_proved": Fact("the panel gave its whole proof", clamping.panel_proved),
    "route.must_look": Fact("the track is not proved clear by the panel", clamping.must_look),
    "route.needs_clamps": Fact(
        "ends are still to be clamped",
        lambda c: (
            not set(clamping.ends_to_clamp(c, c.name("way"))) <= set(clamping.ends_clamped(c))
        ),
    ),
    "route.points_need_checking": Fact(
        "some points are neither clamped nor proved",
        lambda c: clamping.points_need_checking(c, c.name("way")),
    ),
    "route.clamped_ends": Fact("any end is clamped", lambda c: ", ".join(clamping.ends_clamped(c))),
    "route.signals_at_on": Fact(
        "the signals to be passed at ON",
        lambda c: " and ".join(signal.name for signal in ways.signals_at_on(c)),
    ),
    "route.stops_at": Fact("the place where the train waits", phrases.waiting_place),
    "route.waits_outside": Fact(
        "the signal that an arriving train can reach",
        lambda c: (c.layout.signals[0] if ways.needs_paper_too(c) else c.layout.signal).name,
    ),
    "route.stuck_signal": Fact(
        "a signal on the route is stuck at off",
        lambda c: any(
            c.state.fault(f"signal {x.name}") == Fault.STUCK_OFF for x in c.layout.signals
        ),
    ),
    "route.may_shunt": Fact(
        "the Starter and its points are in order", clamping.may_shunt_on_starter
    ),
    "route.running_matters": Fact(
        "the line is a loop, or the signals are two-aspect", reception.way_of_running_matters
    ),
    "route.last_stop_ahead": Fact(
        "a working Last Stop signal is ahead",
        lambda c: (
            c.layout.departure
            and not ways.needs_ticket(c)
            and not (c.layout.signal is c.layout.last_stop and c.layout.route.signalled)
        ),
    ),
    "route.advised_signal": Fact("the signal", lambda c: ways.advised_signal(c).name),
    "route.hand_signalled": Fact("a hand signal is needed", lambda c: bool(ways.hand_signalled(c))),
    "route.hand_signal_at_points": Fact(
        "Proceed is shown at the points too", ways.hand_signal_at_points
    ),
    "route.persons_posted": Fact("the persons posted", phrases.persons_posted),
    "route.person_at_points": Fact("someone is posted at the points", phrases.person_at_points),
    "route.last_line": Fact("the last train went to another line", phrases.last_line),
    "route.precautions": Fact("another reception calls for precautions", phrases.precautions),
    "route.keep_at_on": Fact(
        "there is a working Warner or a Starter",
        lambda c: " and ".join(signal.name for signal in reception.signals_to_keep_on(c)),
    ),
}
