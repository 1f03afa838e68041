"""Steps about points: what the SM sees of them, and does to them."""

from assistant.simulation import interlocking
from assistant.simulation.answers.moment import QUICK_TO_CHANGE, Answer, CannotDo, Moment, yes_if
from assistant.simulation.answers.office import always, any_choice
from assistant.simulation.findings import Harm
from assistant.simulation.gear import OPPOSITE, Defect, Fault
from assistant.simulation.yard import PANEL
from procedures.models.station import Position

WALK_MINUTES = 8
CHANCE_OF_A_FALSE_INDICATION = 0.03


def wanted(moment: Moment) -> Position:
    """After its train is in, a point is worked only to set it against the line."""
    trap = moment.world.station.point[moment.step.point].trap
    if trap and f"trap_to_open/{moment.step.point}" in moment.job.said:
        return trap
    position = moment.leg.path.route.positions[moment.step.point]
    return OPPOSITE[position] if moment.leg.done else position


def points_set(moment: Moment) -> str:
    gear, leg = moment.gear, moment.leg
    interlocking.set_route(moment.world, leg)
    moment.look(*(f"point {point}" for point in leg.path.route.positions))
    for point, position in leg.path.route.positions.items():
        seen = any(moment.job.said.get(f"end_position/{end}") for end in gear.ends(point))
        known = gear.lies_at(point, position) and (seen or gear.is_clamped(point))
        if moment.careless or known or gear.shows(point, position) or _is_left_out(moment, point):
            continue
        fault = gear.faults.get(f"point {point}")
        motor = moment.world.station.point[point].worked_by == "motor"
        if fault and not fault.reported and motor and "flashing" in moment.step.choices:
            moment.job.intent["point"] = point
            return "flashing"
        return "no"
    return "yes"


def _is_left_out(moment: Moment, point: str) -> bool:
    """The desk does not ask about an overlap point that it has said cannot be used."""
    damaged = moment.gear.defect(f"point {point}") is Defect.DAMAGED
    said_so = "starter_kept_at_on" in moment.job.said
    return said_so and damaged and point in moment.leg.path.route.overlap


def _flashing(moment: Moment) -> list[str]:
    gear, points = moment.gear, moment.leg.path.route.positions
    faulty = (point for point in points if f"point {point}" in gear.faults)
    return [point for point in faulty if not (gear.shows(point, "N") or gear.shows(point, "R"))]


def flashing_point(moment: Moment) -> str:
    for point in _flashing(moment):
        if point in moment.step.choices:
            return point
    raise CannotDo("no motor point is flashing now")


def cabin_shows(moment: Moment) -> str:
    if moment.gear.shows(moment.step.point, wanted(moment)):
        return "wanted"
    if "as-seen" not in moment.step.choices:
        raise CannotDo("the cabin does not show the point as wanted")
    return "as-seen"


def panel_proof(moment: Moment) -> str:
    world, leg, part = moment.world, moment.leg, moment.step.subject
    if part == "route-lit":
        interlocking.set_route(world, leg)
        leg.route_locked = interlocking.route_shows_set(world, leg)
        if not moment.careless and moment.dice.random() < 0.3:
            return "no"  # A route light has fused.
    if part == "none-flashing":
        return moment.routine(not _flashing(moment))
    if part == "handle-in":
        return moment.routine(interlocking.handles_are_in(world, leg))
    if part == "track-clear":
        moment.look(f"line {leg.path.line}", *leg.path.tracks, minutes=QUICK_TO_CHANGE)
        clear = world.line_is_free(leg) and not world.crossing(leg)
        return moment.routine(clear and interlocking.tracks_show_clear(world, leg))
    points = (f"point {point}" for point in leg.path.route.positions)
    moment.look(PANEL, *points, minutes=QUICK_TO_CHANGE)
    return moment.routine(interlocking.route_shows_set(world, leg))


def site_visit(moment: Moment) -> str:
    if not moment.leg.done:
        interlocking.set_route(moment.world, moment.leg)
    moment.world.wait(WALK_MINUTES)
    return moment.dice.choice(list(moment.step.choices))


def end_position(moment: Moment) -> str:
    gear, end, point = moment.gear, moment.step.subject, moment.step.point
    if moment.careless:
        # His luck holds: it does lie right, unless something that he reported prevents that.
        if not interlocking.is_locked(moment.world, point):
            gear.set_by_hand(point, wanted(moment))
        gear.clamped.add(end)
        return wanted(moment)
    _perhaps_belie_the_panel(moment, point, end)
    moment.look(f"point {point}")
    if gear.defect(f"point {point}") is Defect.DAMAGED:
        gear.faults[f"point {point}"].reported = True
        return "damaged"
    if gear.lies[end] == wanted(moment):
        gear.clamped.add(end)
    return gear.lies[end]


def _perhaps_belie_the_panel(moment: Moment, point: str, end: str) -> None:
    """Only a visit can find a false indication, so it is made just as the SM comes to look."""
    world, gear, thing = moment.world, moment.gear, f"point {point}"
    if (
        moment.dice.random() < CHANCE_OF_A_FALSE_INDICATION
        and world.station.point[point].worked_by == "motor"
        and not world.station.point[point].out_of_use
        and thing not in gear.faults
        and gear.shows(point, wanted(moment))
        and not gear.is_clamped(point)
        and f"point_cranked/{point}" not in moment.job.said
        and not any(leg.authorised for leg in world.legs_over(thing))
    ):
        gear.faults[thing] = Fault(thing, Defect.MISLEADING)
        gear.lies[end] = OPPOSITE[wanted(moment)]


def clamps_released(moment: Moment) -> str:
    _check_no_train_on(moment)
    moment.gear.unclamp(moment.step.point)
    return "yes"


def point_to_protect(moment: Moment) -> str:
    choice = moment.dice.choice(list(moment.step.choices))
    if choice == "release":
        clamps_released(moment)
    return choice


def set_by_hand(moment: Moment) -> str:
    point = moment.world.station.point[moment.step.point]
    if point.out_of_use and moment.step.asks != "st_permission":
        raise Harm("fixed point worked", f"point {point.name} is worked, and is out of use")
    if not moment.gear.lies_at(moment.step.point, wanted(moment)):
        _check_no_train_on(moment)
    moment.gear.set_by_hand(moment.step.point, wanted(moment))
    return "yes"


def _check_no_train_on(moment: Moment) -> None:
    point = moment.step.point
    for leg in moment.world.legs:
        if leg.under_way and point in leg.path.route.points:
            raise Harm("point freed under a train", f"point {point} is freed under {leg}")


def point_responded(moment: Moment) -> str:
    gear, point, leg = moment.gear, moment.step.point, moment.job.leg
    if leg and point in leg.path.route.positions:
        interlocking.work_point(moment.world, point, wanted(moment))
        working = gear.defect(f"point {point}") in (None, Defect.MISLEADING)
        return yes_if(working and gear.shows(point, wanted(moment)))
    return yes_if(f"point {point}" not in gear.faults)


def inspection(moment: Moment) -> str:
    moment.world.wait(WALK_MINUTES)
    damaged = moment.gear.defect(f"point {moment.step.point}") is Defect.DAMAGED
    return "damaged" if damaged else "nothing"


def point_indicated(moment: Moment) -> str:
    return moment.routine(moment.gear.shows(moment.step.point, wanted(moment)))


def point_in_place(moment: Moment) -> str:
    moment.look(f"point {moment.step.point}")
    return yes_if(moment.gear.lies_at(moment.step.point, wanted(moment)))


def track_seen_clear(moment: Moment) -> str:
    over = moment.world.legs_over(f"point {moment.step.point}")
    return moment.routine(not any(leg.under_way for leg in over))


def controls_right(moment: Moment) -> str:
    world, leg = moment.world, moment.leg
    is_opposed = interlocking.is_opposed(world, leg)
    return moment.routine(interlocking.handles_are_in(world, leg) and not is_opposed)


def handle_taken(moment: Moment) -> str:
    moment.gear.handles_out.add(moment.step.subject)
    return "yes"


def handle_restored(moment: Moment) -> str:
    moment.gear.handles_out.discard(moment.step.subject or moment.job.intent["handle"])
    return "yes"


ANSWERS: dict[str, Answer] = {
    "points_set": points_set,
    "panel_proof": panel_proof,
    "flashing_point": flashing_point,
    "cabin_shows": cabin_shows,
    "site_visit": site_visit,
    "end_position": end_position,
    "clamps_released": clamps_released,
    "no_clamp_on": clamps_released,
    "clamps_off_for_st": clamps_released,
    "point_to_protect": point_to_protect,
    "point_cranked": set_by_hand,
    "point_worked": set_by_hand,
    "trap_to_open": any_choice,
    "trap_opened": set_by_hand,
    "st_permission": set_by_hand,
    "point_responded": point_responded,
    "inspection": inspection,
    "point_indicated": point_indicated,
    "point_in_place": point_in_place,
    "track_seen_clear": track_seen_clear,
    "handle_taken": handle_taken,
    "handle_restored": handle_restored,
    "controls_right": controls_right,
    "obstruction": always("none"),
    "points_sound": always("no"),
}
