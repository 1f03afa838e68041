"""Steps that report a fault, guard against it, or record that it is put right."""

from assistant.simulation import interlocking
from assistant.simulation.answers.moment import Answer, Moment, yes_if
from assistant.simulation.answers.office import always, any_choice, done, person
from assistant.simulation.gear import Defect, Fault


def declared(moment: Moment) -> str:
    if fault := moment.gear.faults.get(moment.step.subject):
        fault.reported = True
    keeps_it_at_on = moment.step.id == "declare.declared.2"
    for leg in moment.world.legs_over(moment.step.subject) if keeps_it_at_on else ():
        leg.signal_off = False
    return done(moment)


def movements_stopped(moment: Moment) -> str:
    for leg in moment.world.legs_over(f"point {moment.step.point}"):
        leg.halt()
    return "yes"


def signals_kept_at_on(moment: Moment) -> str:
    """It stops a train that runs on signals, and not one that holds a paper."""
    step = moment.step
    on_point = step.asks == "points_protected"
    thing = f"point {step.point}" if on_point else f"signal {moment.job.intent['signal']}"
    for leg in moment.world.legs_over(thing):
        leg.signal_off = False
    return "yes"


def signal_covered(moment: Moment) -> str:
    if fault := moment.gear.faults.get(f"signal {moment.step.subject}"):
        fault.covered = True
    return "yes"


def disconnection_allowed(moment: Moment) -> str:
    """S&T start as soon as they are let, and leave a point lying wherever suits them."""
    thing = moment.job.intent["gear"]
    kind, _, name = thing.partition(" ")
    if kind == "point":
        moment.gear.set_by_hand(name, moment.dice.choice(("N", "R")))
    moment.gear.faults[thing] = Fault(thing, Defect.DISCONNECTED)
    return "yes"


def handle_given(moment: Moment) -> str:
    moment.gear.handles_out.add(moment.world.station.point[moment.step.point].crank_handle)
    return f"Maintainer {person(moment)}"  # Never one of those who are posted.


def is_mended(moment: Moment) -> str:
    return yes_if(moment.job.intent["gear"] not in moment.gear.faults)


def gear_tested(moment: Moment) -> str:
    """A point that is worked both ways may be left either way."""
    kind, _, name = moment.job.intent["gear"].partition(" ")
    if kind == "point":
        interlocking.work_point(moment.world, name, moment.dice.choice(("N", "R")))
    return is_mended(moment)


ANSWERS: dict[str, Answer] = {
    "declared": declared,
    "movements_stopped": movements_stopped,
    "points_protected": signals_kept_at_on,
    "signal_at_on": signals_kept_at_on,
    "light_out": signal_covered,
    "stop_shown": signal_covered,
    "line_clear_withheld": done,
    "disconnection_allowed": disconnection_allowed,
    "handle_given": handle_given,
    "reconnection_notice": is_mended,
    "reconnects": is_mended,
    "gear_tested": gear_tested,
    "road_held": always("chains"),
    "road_secured": done,
    "train_near_gate": always("yes"),
    "train_cautioned": done,
    "power": any_choice,
    "indications_back": always("no"),
    "track_found": always("empty"),
    "axle_counter": always("no"),
}
