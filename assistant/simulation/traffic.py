"""What happens to trains: Control offers them, and the SM passes them through the desk."""

from itertools import count

from assistant.engine.checklist.prompts import Prompt
from assistant.simulation import driving, open_items
from assistant.simulation.answers.lines import ONTO_OBSTRUCTION
from assistant.simulation.answers.moment import Job
from assistant.simulation.gear import Defect
from assistant.simulation.reports import SIGNAL_PROCEDURES
from assistant.simulation.station_master import StationMaster
from assistant.simulation.trains import Leg, Place, Train
from assistant.simulation.world import World
from assistant.simulation.yard import Path


def offer(sm: StationMaster, number: int, name: str, route: str, purpose: str) -> None:
    """A train is offered from the rear, is formed on a line, or wants to shunt."""
    world, path = sm.world, sm.world.yard.paths[route]
    train = Train(number, name, Place.OFFERED, runs_through=purpose == "through")
    train.legs = [Leg(train, path, shunt=purpose == "shunt")]
    if path.arrives:
        _plan_departure(sm, train)
    else:
        train.place = Place.ON_LINE
    line = f"line {path.line}"
    if train.line and (world.on_line(path.line) or line in world.gear.faults):
        return
    if train.line and world.relied_on(line):
        return
    world.trains[number] = train
    if train.line and (sm.careless or sm.dice.random() < 0.5):
        sm.do(Job("block-line", about(train.leg) | {"cause": "train"}, train.leg))


def _plan_departure(sm: StationMaster, train: Train) -> None:
    arrival = train.legs[0]
    onward = sm.world.yard.onward_from(arrival.path)
    train.legs[1:] = [Leg(train, sm.dice.choice(onward))] if onward else []
    train.runs_through = train.runs_through and bool(onward)


def about(leg: Leg) -> dict[str, str]:
    """The answers that say which train and which route a run is for."""
    path, name = leg.path, leg.train.wrong_number or leg.train.name
    return {
        "train": name if name.isdigit() else f"{name} {path.signal.direction}",
        "route": path.chart_name,
        "signal": path.signal.name,
        "passed_at_on": path.signal.name,
        "partly_inside": "yes",
        "line": path.line,
        "section": path.neighbour,
        "purpose": "shunting" if leg.shunt else "train",
        "symptom": "will-not-clear",
    }


def arrange_line_clear(sm: StationMaster, train: Train) -> None:
    """Give it or obtain it through the desk. With nothing amiss, it may be given without."""
    leg = train.leg
    if leg.done or leg.shunt:
        return
    if not leg.line_clear:
        if _is_ordinary(sm, leg) and sm.dice.random() < 0.5:
            _give_on_the_instrument(sm, leg)
            return
        act, way = ("given", "given") if leg.path.arrives else ("obtained", "received")
        intent = {"line_clear_act": act, "pn_way": way, "for_line_clear": "yes"}
        intent |= {"party": leg.path.neighbour, "purpose": "Line Clear"}
        procedure = "private-number" if sm.dice.random() < 0.2 else "line-clear"
        sm.do(Job(procedure, about(leg) | intent, leg))
    if train.place is Place.OFFERED and sm.dice.random() < 0.8:
        driving.move(sm.world, train)


def _is_ordinary(sm: StationMaster, leg: Leg) -> bool:
    world, path = sm.world, leg.path
    if not path.arrives or sm.job_for(leg) or not world.section_is_free(leg):
        return False
    return not _meets_a_stuck_signal(world, path) and not world.relied_on(path.section)


def _meets_a_stuck_signal(world: World, path: Path) -> bool:
    approaches = (other for other in world.yard.arrivals if other.section == path.section)
    signals = (signal for other in approaches for signal in (other.signal, *other.outer_post))
    return any(world.gear.defect(f"signal {each.name}") is Defect.STUCK_OFF for each in signals)


def _give_on_the_instrument(sm: StationMaster, leg: Leg) -> None:
    leg.line_clear = True
    driving.move(sm.world, leg.train)
    if sm.careless or sm.dice.random() < 0.4:
        sm.do(Job("train-in-section", about(leg) | {"running": "from"}, leg))


def legs_to_attend(sm: StationMaster) -> list[Leg]:
    """Those with a run open, and those that are due: a run-through is got ready in advance."""
    in_hand = [sm.jobs[run].leg for run in sm.desk.state.runs]
    due = [
        leg
        for leg in sm.world.legs
        if not leg.authorised
        and (leg is leg.train.leg or (leg.train.runs_through and leg.train.leg.authorised))
    ]
    return list(dict.fromkeys(leg for leg in (*in_hand, *due) if leg))


def attend(
    sm: StationMaster, leg: Leg, steps: int, *, brinks: int = 0, plainly: bool = False
) -> None:
    """Take up the leg's run, or begin one. Turn away after so many steps, or at the nth brink.

    A brink is a step that lets the train go, or waits for it. A pause there is the most searching.
    """
    job = sm.job_for(leg)
    if job is None or job.held:
        # An SM who has forgotten a hold begins another checklist.
        if leg.done or leg.authorised:
            return
        if leg.path.arrives and not sm.world.line_is_free(leg) and sm.dice.random() < 0.5:
            _change_line(sm, leg)
        procedure = usual_procedure(leg) if plainly else _any_procedure(sm, leg)
        job = sm.begin(Job(procedure, about(leg), leg))
    taken, met = count(), count(1)
    sm.work(job, lambda step: next(taken) >= steps or (_is_brink(step) and next(met) == brinks))


def _is_brink(step: Prompt) -> bool:
    return step.permits or step.asks == "train_complete"


def _change_line(sm: StationMaster, leg: Leg) -> None:
    train, world = leg.train, sm.world
    booked = any(each.line_clear for each in train.legs[1:])
    if booked or any(sm.job_for(each) or each.authorised for each in train.legs):
        return
    free = [
        path
        for path in world.yard.arrivals
        if path.section == leg.path.section and world.line_is_free(Leg(train, path))
    ]
    if free:
        leg.path = sm.dice.choice(free)
        _plan_departure(sm, train)


def divert_from_stuck_signal(sm: StationMaster, train: Train) -> None:
    """Towards a signal stuck at off, only a signalled route from the Home gets Line Clear.

    That is SR 3.69.4, so a train booked for any other route has cause to wait, and is given one.
    """
    leg = train.leg
    from_home = [
        path
        for path in sm.world.yard.arrivals
        if path.section == leg.path.section and path.signal.kind == "home" and path.route.signalled
        if not path.route.calling_on
    ]
    if leg.path not in from_home and _meets_a_stuck_signal(sm.world, leg.path):
        leg.path = sm.dice.choice(from_home)
        _plan_departure(sm, train)


def usual_procedure(leg: Leg) -> str:
    return "take-off-signal" if leg.shunt and leg.path.departs else "pass-train"


def _any_procedure(sm: StationMaster, leg: Leg) -> str:
    """The SM does not always pick the best door, and none of them may lead to harm."""
    path = leg.path
    if leg.shunt and path.departs:
        return "take-off-signal"
    doors = {"pass-train": 10.0, "take-off-signal": 1.0}
    if f"signal {path.signal.name}" in sm.world.gear.faults:
        doors[SIGNAL_PROCEDURES[path.signal.kind]] = 2
    if path.route.signalled and path.arrives and not sm.world.line_is_free(leg):
        doors[ONTO_OBSTRUCTION] = 10
    at_signal = leg is leg.train.leg and leg.train.place in (Place.AT_SIGNAL, Place.ON_LINE)
    if path.route.signalled and at_signal and not leg.shunt:
        doors["passed-at-on"] = 1
    return sm.dice.choices(list(doors), list(doors.values()))[0]


def run_on(sm: StationMaster, train: Train) -> None:
    """The train goes one stage on. One that ends its journey here is drawn into a siding."""
    if train.place is Place.ON_LINE and not train.legs_ahead:
        stable(sm, train)
    elif driving.move(sm.world, train):
        if train.place is Place.GONE:
            open_items.catch_up(sm)
    elif not sm.job_for(train.leg):
        # Its signal went back to ON after the run had ended, so it must be asked for afresh.
        train.leg.authorised = False


def stable(sm: StationMaster, train: Train) -> None:
    if train.held:
        return
    for leg in train.legs:
        if job := sm.job_for(leg):
            sm.work(job) if leg.done else sm.give_up(job)
    if train.place is Place.ON_LINE:
        driving.remove(sm.world, train)
    open_items.catch_up(sm)
