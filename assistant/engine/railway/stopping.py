"""Whether news calls for an order to stop a train that is already authorised."""

from dataclasses import replace

from assistant.engine.railway import (
    approach,
    controls,
    gates,
    judge,
    sections,
    signals,
    things,
)
from assistant.engine.railway.layout import RouteLayout
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.observations import Check, Observation
from assistant.engine.railway.record import Railway
from assistant.engine.railway.restrictions import OF_GEAR, Duty, Fault, Restriction, duties_of
from assistant.engine.railway.verdict import Act, Bar
from procedures.models.station import POSITIONS, Point

_OF_THE_WAY = (
    *(Check.LINE_CLEAR, Check.LINE_SEEN_CLEAR, Check.CLEAR_BEYOND),
    *(Check.POINTS_SET, Check.STARTER_FREE),
)
_OF_THE_SECTION = (Check.LAST_TRAIN_IN, Check.LAST_TRAIN_OUT, Check.APPROACH_CLEAR)
_OF_A_TRAIN_COMING = (Check.LAST_TRAIN_IN, Check.NO_TRAIN_COMING)


def reason_to_stop(before: Railway, after: Railway, movement: Movement) -> Bar | None:
    """Whether news has taken away the ground on which a live movement was authorised."""
    now = ""  # Nothing ages once a movement is authorised.
    was, verdict = judge.judge(before, movement, now), judge.judge(after, movement, now)
    if bar := next((each for each in verdict.bars if each not in was.bars), None):
        return bar
    if _has_line_clear(before, movement) and not _has_line_clear(after, movement):
        return Bar("Its Line Clear no longer stands", "GR 8.01")
    on_paper = [signals.needs_paper_too(each, movement.path) for each in (before, after)]
    if on_paper == [False, True]:
        return Bar("It now has a further signal to pass at ON, on paper", "SR 3.69.5")
    for end in movement.path.ends:
        if end in before.clamps and end not in after.clamps:
            return Bar(f"Point {end} is not clamped", "SR 3.68.5")
        if end in before.clamps and before.key_holder not in ("", after.key_holder):
            return Bar(f"The padlock keys are now with {after.key_holder}", "SR 3.38.7.3(3)")
    known = {_report(each, movement) for each in before.restrictions}
    news = [each for each in after.restrictions if _report(each, movement) not in known]
    unnamed = approach.unnamed_way(after, movement)
    for each in news:
        if each.thing in unnamed and each.train != movement.train:
            return Bar("That may be on its way", "GR 3.38(1)", each.entry)
        if each.fault in OF_GEAR and each.thing in movement.path.gear:
            return Bar("What was confirmed for it no longer holds", "GR 3.68(1)", each.entry)
        is_on_its_line = each.thing == things.line(movement.path.line.name)
        if is_on_its_line and each.fault is Fault.OCCUPIED and each.train != movement.train:
            if movement.way is Way.OBSTRUCTED:
                return Bar("Stop may no longer be shown short of it", "GR 5.09(4)", each.entry)
            return Bar("That may be ahead of it", "GR 3.38(1)", each.entry)
    if _may_be_out_in_the_section(after, movement):
        for each in gates.unguarded_in_section(after, movement.path.neighbour):
            if each in news:
                return Bar("It may not yet have passed that gate", "Appendix II", each.entry)
    handles_taken = after.handles_out.keys() - before.handles_out.keys()
    is_worse = bool(news or handles_taken or before.posts.keys() - after.posts.keys())
    for need in verdict.needs:
        is_new = need not in was.needs and not isinstance(need.what, Duty)
        if is_new and (is_worse or need.what is Act.CLAMPS_RELEASED):
            return Bar(f"It now needs {need.words}", need.rule)
    return None


def _may_be_out_in_the_section(railway: Railway, movement: Movement) -> bool:
    """With no Line Clear on record to carry the order, its signal is all that is known of it."""
    is_coming = movement.path.inbound or movement.path.signal.kind == "warner"
    return is_coming and not (movement.stands_outside or railway.line_clear_of(movement))


def _has_line_clear(railway: Railway, movement: Movement) -> bool:
    """A Warner rests on the Line Clear beyond the station."""
    if movement.path.signal.kind != "warner":
        return railway.line_clear_of(movement) is not None
    holds = (each for each in railway.movements if each.way is Way.LINE_CLEAR)
    return any(each.train == movement.train and each.path.outbound for each in holds)


def _report(restriction: Restriction, movement: Movement) -> tuple[str, ...]:
    """A second report is news, unless the movement rests on nothing that the first left standing.

    A signal rests on a failed point's indication, and any movement on what was done at a failed
    gate or a stuck signal.
    """
    thing, fault = restriction.thing, restriction.fault
    on_a_signal = movement.signal_off or movement.is_called_on
    rests_on_it = (on_a_signal and thing.sort is things.Sort.POINT) or duties_of(thing, fault)
    return restriction.entry, fault, restriction.repeated if rests_on_it else ""


def contradicted_by(
    railway: Railway, movement: Movement, seen: Observation, seen_for: Movement
) -> Bar | None:
    """Whether what the SM saw for another movement shows a live movement's path to be unsafe."""
    is_its_own = movement.train == seen_for.train
    rests_on_line_clear = movement.path.signal.kind in ("warner", "last-stop") and is_its_own
    if rests_on_line_clear and seen.check is Check.LINE_CLEAR_OBTAINED and seen.is_bad_news:
        return Bar("It has no Line Clear", "GR 3.42")
    beyond = (replace(movement, path=each) for each in approach.unnamed_routes(railway, movement))
    found = (_on_its_path(railway, each, seen, seen_for) for each in (movement, *beyond))
    return next(filter(None, found), None)


def _on_its_path(
    railway: Railway, movement: Movement, seen: Observation, seen_for: Movement
) -> Bar | None:
    path, seen_on, subject = movement.path, seen_for.path, seen.subject
    same_section = movement.train == seen_for.train and path.block == seen_on.block
    if seen.check in _OF_THE_SECTION and seen.is_bad_news and same_section:
        return Bar(f"The line to {path.neighbour} is not known to be clear for it", "GR 8.03")
    if not movement.is_in_the_yard:
        return None
    if seen.check in _OF_A_TRAIN_COMING and seen.is_bad_news:
        neighbour = subject or seen_on.neighbour
        if neighbour in sections.faced_without_line_clear(railway, movement):
            return Bar(f"A train may be coming from {neighbour}", "GR 8.09")
    if seen.check is Check.GATE_CLOSED and seen.is_bad_news and subject in path.gates:
        return Bar(f"Gate {subject} is not closed and locked", "SR 3.68.5")
    if seen.check is Check.CONTROL_READY and seen.is_bad_news and subject in path.controls:
        control = controls.title(railway.station.control[subject])
        return Bar(f"It needs {control}, which is not as it should be", "GR 3.38(1)")
    if seen.check is Check.OUTER_LINE_CLEAR and seen.is_bad_news and seen_on.signal in path.outers:
        return Bar(f"The line inside Outer {seen_on.signal.name} is not clear", "GR 3.41")
    # For another train on another route, the fault may lie where the two routes differ.
    is_its_way = movement.train == seen_for.train or path.name == seen_on.name
    is_in_its_way = (seen.check in _OF_THE_WAY and is_its_way) or seen.check is Check.ROUTE_UNUSED
    if seen.check is Check.POINTS_SET and not is_in_its_way:
        is_in_its_way = seen_on.route.positions.items() <= path.route.positions.items()
    if is_in_its_way and seen.value == "no" and _share_track(path, seen_on):
        return Bar(f"Route {seen_on.name} was found not set, or not clear", "GR 3.38(1)")
    for point in path.points:
        is_shown = movement.signal_off or movement.is_called_on or not railway.clamps_on(point)
        if is_shown and _doubts_indication(seen, seen_on, point):
            return Bar(f"The indication may no longer prove point {point.name}", "SR 3.38.7.1")
        is_sighting = seen.check is Check.END_POSITION and subject in point.ends
        if is_sighting and seen.value in POSITIONS.keys() - {path.route.positions[point.name]}:
            return Bar(f"Point {subject} was seen lying {POSITIONS[seen.value]}", "GR 3.38(1)")
    return None


def _doubts_indication(seen: Observation, seen_on: RouteLayout, point: Point) -> bool:
    """Where the answer does not say which point of its route is at fault, it may be any."""
    match seen.check, seen.subject, seen.value:
        case Check.POINT_INDICATED, subject, "no":
            return subject == point.name
        case Check.PANEL_PROOF, "handle-in", "no":
            return point.crank_handle in seen_on.handles
        case (Check.PANEL_PROOF, "points-locked" | "none-flashing", "no") | (_, _, "flashing"):
            return point.name in seen_on.route.positions
    return False


def _share_track(one: RouteLayout, other: RouteLayout) -> bool:
    ours, theirs = (path.route.points | path.route.overlap for path in (one, other))
    return bool(ours.keys() & theirs.keys())
