"""Movements that the desk does not authorise: ordinary trains, and those that overshoot."""

from assistant.simulation import driving, harm, interlocking, traffic
from assistant.simulation.answers.moment import Job
from assistant.simulation.findings import Harm
from assistant.simulation.gear import Defect
from assistant.simulation.station_master import StationMaster
from assistant.simulation.trains import Leg, Place, Train, Way
from assistant.simulation.yard import PANEL


def may_pass(sm: StationMaster, train: Train) -> bool:
    """Ordinary working needs healthy gear, and a truthful SM to look for what it left behind."""
    world, leg = sm.world, train.leg
    starters = (f"signal {path.signal.name}" for path in world.yard.onward_from(leg.path))
    return (
        not sm.careless
        and train.place is not Place.OFFERED
        and world.gear.faults.keys().isdisjoint(leg.path.things - {PANEL})
        and not any(world.gear.defect(starter) is Defect.STUCK_OFF for starter in starters)
        and _disturbs_nothing(sm, leg)
    )


def pass_train(sm: StationMaster, train: Train) -> None:
    if may_pass(sm, train):
        _run(sm, train.leg)


def may_overshoot(sm: StationMaster, train: Train) -> bool:
    return train.leg.departs and train.place is Place.ON_LINE and _disturbs_nothing(sm, train.leg)


def overshoot(sm: StationMaster, train: Train) -> None:
    """A departing train runs wholly past the Last Stop signal at ON, luckily into nothing."""
    leg = train.leg
    if not (may_overshoot(sm, train) and _run(sm, leg)):
        return
    passed = {"passed_at_on": leg.path.last_stop.name, "partly_inside": "no"}
    job = sm.do(Job("passed-at-on", traffic.about(leg) | passed, leg))
    if "handed_over" in job.said:
        sm.world.completed[Way.FROM_SECTION, True] += 1


def let_time_pass(sm: StationMaster, minutes: int) -> None:
    """Meanwhile ordinary trains come and go, and leave the points as they needed them."""
    world = sm.world
    world.wait(minutes)
    for point in () if sm.careless else world.station.point:
        thing = f"point {point}"
        if thing not in world.gear.faults and not world.relied_on(thing):
            interlocking.work_point(world, point, sm.dice.choice(("N", "R")))


def _disturbs_nothing(sm: StationMaster, leg: Leg) -> bool:
    """Whether it would undo nothing that was just checked, or promised, for any train."""
    world = sm.world
    in_hand = any(sm.job_for(each) or each.authorised for each in leg.train.legs_ahead)
    if leg.done or in_hand or leg.train.held or (leg.departs and not world.section_is_free(leg)):
        return False
    if any(map(world.relied_on, leg.path.things - {PANEL} | {leg.path.section})):
        return False
    return not any(other.authorised and other.path.crosses(leg.path) for other in world.legs)


def _run(sm: StationMaster, leg: Leg) -> bool:
    """Only if it is safe: harm from a movement that the desk never saw would show nothing."""
    world = sm.world
    interlocking.set_route(world, leg)
    world.gear.closed_gates.update(leg.path.gates)
    world.gear.controls_ready.update(leg.path.controls)
    try:
        harm.check_path(world, leg, running=True)
    except Harm:
        return False
    leg.told_to_pass = leg.may_leave = True
    return driving.see_through(world, leg)
