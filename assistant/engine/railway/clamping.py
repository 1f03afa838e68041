"""How the points of a path are made safe: by its signal, by the panel's proof, or by clamps."""

from assistant.engine.railway import signals, things
from assistant.engine.railway.layout import RouteLayout
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.observations import Check, Observation
from assistant.engine.railway.record import Railway
from assistant.engine.railway.restrictions import Fault
from assistant.engine.railway.things import Sort
from assistant.engine.railway.verdict import Act, Need, Needs, private_numbers, unless_seen
from procedures.models.station import POSITIONS, Point

PROOF = ("route-lit", "points-locked", "none-flashing", "handle-in", "track-clear")


def panel_can_prove(railway: Railway, path: RouteLayout) -> bool:
    """The proof stands in for a signal that will not clear, and for nothing worse."""
    return (
        path.name in railway.yard.provable_routes
        and not path.short_of
        and not signals.interlocked_handles_out(railway, path)
        and all(
            thing.sort in (Sort.SIGNAL, Sort.ROUTE) and railway.faults(thing) == {Fault.DEFECTIVE}
            for thing in railway.failed(path.gear)
        )
    )


def panel_proved(railway: Railway, movement: Movement) -> bool:
    whole = all(movement.seen.yes(Check.PANEL_PROOF, part) for part in PROOF)
    return whole and movement.way is not Way.RESTART and panel_can_prove(railway, movement.path)


def is_always_clamped(railway: Railway, point: Point) -> bool:
    return bool(railway.faults(things.point(point.name))) or point.name in railway.cranked


def ends_to_clamp(railway: Railway, movement: Movement) -> list[str]:
    path, way = movement.path, movement.way
    if clamps_every_end(railway, movement):
        return list(path.ends)
    unsignalled = way in (Way.NON_SIGNALLED, Way.OBSTRUCTED) and not movement.is_called_on
    on_ticket = bool(path.beyond_last_stop) and signals.needs_ticket(railway, movement)
    unlocked = path.beyond_last_stop if on_ticket and way not in (Way.SIGNAL, Way.SHUNTING) else ()
    doubted = signals.non_interlocked(railway)
    return [
        end
        for point in path.points
        for end in point.ends
        if is_always_clamped(railway, point)
        or things.point(point.name) in doubted
        or point.name in unlocked
        or (
            end in path.facing
            and (unsignalled or railway.station.locking(point) == "non-interlocked")
        )
    ]


def clamps_every_end(railway: Railway, movement: Movement) -> bool:
    """SR 3.68.5, less what the rule set excuses."""
    path = movement.path
    excused = path.signal.kind in railway.yard.rule_set.calling_on_unclamped_for
    match movement.way:
        case Way.SIGNAL | Way.SHUNTING:
            return False
        case Way.CALLING_ON:
            return not excused
        case Way.OBSTRUCTED:
            held = signals.holds_signal(railway, path) or bool(
                signals.interlocked_handles_out(railway, path)
            )
            return held and not (excused and movement.is_called_on)
        case Way.NON_SIGNALLED:
            # T/510 tells the loco pilot that every point is clamped.
            return path.reception or signals.holds_signal(railway, path)
        case _:
            at_on = path.signal in signals.at_on(railway, movement)
            return at_on and not panel_proved(railway, movement)


def ends_clamped(movement: Movement) -> list[str]:
    """Those seen in position and confirmed as clamped for this very train."""
    path, seen = movement.path, movement.seen
    return [
        end
        for point in path.points
        for end in point.ends
        if seen.value(Check.END_POSITION, end) == path.route.positions[point.name]
        and seen.yes(Check.END_CLAMPED, end)
    ]


def points_need_checking(railway: Railway, movement: Movement) -> bool:
    """Whether some point is vouched for by no clamp, no proof and no cleared signal."""
    path = movement.path
    if movement.way is Way.SHUNTING or movement.signal_off or panel_proved(railway, movement):
        return False
    if movement.way is Way.RESTART and path.signal not in signals.at_on(railway, movement):
        return False
    return len(ends_to_clamp(railway, movement)) < len(path.ends)


def key_locked_facing(railway: Railway, path: RouteLayout) -> list[str]:
    station = railway.station
    return [
        end for end in path.facing if station.locking(station.point_of_end[end]) == "key-locked"
    ]


def is_clamped_against(railway: Railway, point: Point, wanted: str) -> bool:
    return any(clamp.position != wanted for clamp in railway.clamps_on(point))


def needs_cranking(railway: Railway, point: Point, wanted: str) -> bool:
    cranked = railway.cranked.get(point.name)
    in_place = cranked is not None and cranked.position == wanted
    return signals.is_worked_by_crank(railway, point) and not in_place


def may_shunt_on_starter(railway: Railway, movement: Movement) -> bool:
    """Only over sound points that can lie as needed, and up to an Advanced Starter at ON."""
    path = movement.path
    return (
        signals.may_be_tried(railway, movement)
        and not (path.last_stop and signals.is_stuck(railway, path.last_stop))
        and not any(
            is_always_clamped(railway, point)
            or is_clamped_against(railway, point, path.route.positions[point.name])
            for point in path.points
        )
    )


def disagrees_with_cabin(railway: Railway, path: RouteLayout, sighting: Observation) -> bool:
    """Whether an end that the cabin works was seen lying against its route (GR 3.77)."""
    if sighting.check is not Check.END_POSITION or sighting.subject not in path.ends:
        return False
    point = railway.station.point_of_end[sighting.subject]
    set_on_site = railway.is_disconnected(point) or signals.is_worked_by_crank(railway, point)
    wrong = sighting.value in POSITIONS.keys() - {path.route.positions[point.name]}
    return wrong and point.worked_by != "hand" and not set_on_site


def needs(railway: Railway, movement: Movement) -> Needs:
    path, clamped = movement.path, ends_clamped(movement)
    for end in ends_to_clamp(railway, movement):
        if end not in clamped or end not in railway.clamps:
            words = f"point {end} seen in position, clamped and padlocked"
            yield Need(Check.END_POSITION, end, words, "SR 3.68.5")
            yield Need(Check.END_CLAMPED, end, words, "SR 3.68.5")
    if clamped:
        ends = ", ".join(clamped)
        yield from unless_seen(
            movement, Check.KEYS_HELD, ends, "the padlock keys held", "SR 3.38.7.3(3)"
        )
    if points_need_checking(railway, movement):
        yield from unless_seen(
            movement, Check.POINTS_SET, path.name, "the points set", "GR 3.38(1)"
        )
        if key_locked_facing(railway, path):
            yield from unless_seen(
                movement, Check.KEYS_LOCKED, path.name, "facing points key locked", "GR 3.39"
            )
    for point in path.points:
        yield from _point_needs(railway, movement, point)


def _point_needs(railway: Railway, movement: Movement, point: Point) -> Needs:
    name, wanted = point.name, movement.path.route.positions[point.name]
    if is_clamped_against(railway, point, wanted):
        words = f"the clamps holding point {name} the other way released"
        yield Need(Act.CLAMPS_RELEASED, name, words, "GR 3.38(1)")
    if railway.is_disconnected(point):
        words = f"S&T's leave for point {name}"
        yield from unless_seen(movement, Check.ST_PERMISSION, name, words, "SR 3.51.7.1")
    if not signals.is_worked_by_crank(railway, point):
        return
    if needs_cranking(railway, point, wanted) or things.point(name) not in railway.caps:
        words = f"point {name} cranked to the stop, with its collar on"
        yield Need(Act.POINT_CRANKED, name, words, "SR 3.38.7.3")
    if movement.way is Way.SIGNAL or movement.is_called_on:
        rule = "GR 3.45" if movement.is_called_on else "SR 3.38.7.3(4)"
        yield from unless_seen(movement, Check.POINT_INDICATED, name, f"point {name} proved", rule)
        if not railway.station.crank_handle[point.crank_handle].interlocked:
            rule = "GR 3.45" if movement.is_called_on else "SR 3.38.7.3(5)"
            words = "an ASM at the points"
            yield from unless_seen(movement, Check.OFFICER_AT_POINTS, name, words, rule)
            yield from private_numbers(movement, f"point {name}", rule)
