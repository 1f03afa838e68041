"""Steps about the way ahead: lines, gates and other trains."""

from assistant.simulation import interlocking
from assistant.simulation.answers.moment import QUICK_TO_CHANGE, Answer, CannotDo, Moment, yes_if
from assistant.simulation.answers.office import done, private_number
from assistant.simulation.gear import OPPOSITE
from assistant.simulation.yard import CONTROL

ONTO_OBSTRUCTION = "obstructed-line"
CHANCE_OF_BEING_BUSY = 0.15


def line_clear(moment: Moment) -> str:
    world, leg = moment.world, moment.leg
    moment.look(f"line {leg.path.line}", *leg.path.tracks, minutes=QUICK_TO_CHANGE)
    free = world.line_is_free(leg) or moment.job.procedure == ONTO_OBSTRUCTION
    if world.crossing(leg) or not free:
        return moment.routine(False)
    failed = any(track in moment.gear.faults for track in leg.path.tracks)
    if failed and "shows-occupied" in moment.step.choices and not moment.careless:
        return "shows-occupied"
    return "yes"


def failed_track(moment: Moment) -> str:
    for track in moment.step.choices:
        if track in moment.gear.faults:
            return track
    raise CannotDo("the track has come right")


def clear_beyond(moment: Moment) -> str:
    overlap = moment.leg.path.route.overlap.keys()
    moving = (leg for leg in moment.world.legs if leg.under_way and leg is not moment.leg)
    return moment.routine(not any(overlap & leg.path.route.points.keys() for leg in moving))


def only_train(moment: Moment) -> str:
    admitted = [
        leg.path.route.name
        for leg in moment.world.legs
        if leg.authorised and leg.path.arrives and leg is not moment.leg
    ]
    if moment.careless or not admitted:
        return "yes"
    return admitted[0] if all(route in moment.step.choices for route in admitted) else "no"


def others_stopped(moment: Moment) -> str:
    for leg in moment.world.legs:
        if leg.train is not moment.leg.train and leg.path.crosses(moment.leg.path):
            leg.halt()
    return "yes"


def close_gate(moment: Moment, gate: str) -> bool:
    moment.look(f"gate {gate}", f"line at gate {gate}")
    return moment.gear.close_gate(gate)


def gate_advised(moment: Moment) -> str:
    in_time = moment.dice.random() < 0.7
    return yes_if(in_time and close_gate(moment, moment.step.subject))


def caution_order(moment: Moment) -> str:
    """Only the order for a dead telephone tells the loco pilot to stop short of the gate."""
    if "stop short" in moment.step.text:  # The SM writes what the step says.
        moment.leg.warned_of.add(f"gate {moment.step.subject}")
    return "yes"


def pn_received(moment: Moment) -> str:
    """A gateman gives his number only once his gate is shut."""
    kind, _, gate = moment.step.subject.partition(" ")
    if kind == "gate" and not close_gate(moment, gate) and not moment.careless:
        raise CannotDo(f"the gateman cannot close {gate}")
    if kind == "gate":
        moment.leg.gates_locked.add(gate)
    return private_number(moment)


def control_ready(moment: Moment) -> str:
    """Now and then the cabin or the siding is busy, unless a train is already counting on it."""
    name, ready = moment.step.subject, moment.gear.controls_ready
    if name not in ready and not moment.careless and moment.dice.random() < CHANCE_OF_BEING_BUSY:
        return "no"
    ready.add(name)
    moment.look(f"{CONTROL} {name}", minutes=QUICK_TO_CHANGE)
    return "yes"


def safe_in_rear(moment: Moment) -> str:
    return "no" if moment.leg in moment.world.legs_over(moment.step.subject) else "past"


def from_another_line(moment: Moment) -> str:
    return "no" if moment.leg.path.line == moment.step.subject else "yes"


def stop_short(moment: Moment) -> str:
    if moment.step.subject == "obstruction":
        moment.leg.warned_of.add(f"line {moment.leg.path.line}")
    return "yes"


def starter_warning(moment: Moment) -> str:
    choice = moment.dice.choice(list(moment.step.choices))
    starter = f"signal {moment.step.subject}"
    moment.leg.warned_of.add(starter if choice == "caution-order" else f"{starter}, once stopped")
    return choice


def line_protected(moment: Moment) -> str:
    """Both setting points against a line, and protecting an obstructed gate, are asked so."""
    world, intent = moment.world, moment.job.intent
    if "gate" in intent:
        for leg in world.legs_over(f"gate {intent['gate']}"):
            leg.halt()
        return "yes"
    if "yes" not in moment.step.choices:
        return moment.dice.choice(list(moment.step.choices))
    for path in world.yard.arrivals:
        points = path.route.points
        leads_in = all(world.gear.lies_at(point, position) for point, position in points.items())
        if path.line == intent["line"] and points and leads_in:
            point, position = list(points.items())[-1]
            if any(leg.authorised for leg in world.legs_over(f"point {point}")):
                return "movement-due"
            interlocking.work_point(world, point, OPPOSITE[position])
    return "yes"


ANSWERS: dict[str, Answer] = {
    "line_clear": line_clear,
    "line_seen_clear": line_clear,
    "failed_track": failed_track,
    "clear_beyond": clear_beyond,
    "only_train": only_train,
    "others_stopped": others_stopped,
    "overrun_seen_clear": lambda moment: moment.routine(not moment.world.crossing(moment.leg)),
    "gate_closed": lambda moment: moment.routine(close_gate(moment, moment.step.subject)),
    "control_ready": control_ready,
    "gate_advised": gate_advised,
    "caution_order": caution_order,
    "pn_received": pn_received,
    "safe_in_rear": safe_in_rear,
    "from_another_line": from_another_line,
    "stop_short": stop_short,
    "starter_warning": starter_warning,
    "line_protected": line_protected,
    # The SM begins these runs only when the train or the obstruction has really gone.
    "line_cleared": done,
    "overrun_cleared": done,
}
