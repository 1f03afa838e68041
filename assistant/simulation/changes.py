"""What upsets a checklist in hand: a hold, another line, a wrong number, or second thoughts."""

from assistant.engine.items import Kind
from assistant.simulation import open_items, traffic
from assistant.simulation.answers.moment import Job
from assistant.simulation.station_master import Change, StationMaster
from assistant.simulation.trains import Leg, Train
from assistant.simulation.yard import Path


def jobs_to_hold(sm: StationMaster, train: Train) -> list[Job]:
    """Control speaks the right number, so a train is not held under a wrong one."""
    return [] if train.held or train.wrong_number else _not_yet_moving(sm, train, "train")


def _not_yet_moving(sm: StationMaster, train: Train, fact: str) -> list[Job]:
    """Its runs that have been told that fact, and whose leg is still to be begun."""
    waiting = [leg for leg in train.legs_ahead if not leg.under_way]
    jobs = (job for job in sm.jobs_of(train) if job.leg in waiting and not job.held)
    return [job for job in jobs if fact in job.said and fact in sm.desk.state.runs[job.run].facts]


def hold(sm: StationMaster, train: Train) -> None:
    if not (jobs := jobs_to_hold(sm, train)):
        return
    job = sm.dice.choice(jobs)
    if sm.change(job, Change.HOLD):
        assert job.leg
        job.held = train.held = True
        train.runs_through = False
        for gate in job.leg.path.gates:
            job.leg.looked_at.pop(f"gate {gate}", None)  # So the road gets it back.
        job.leg.gates_locked.clear()


def release(sm: StationMaster, train: Train) -> None:
    """The held run is taken up again, and closed if another has its work in hand."""
    train.held = False
    for job in sm.jobs_of(train):
        if job.held and job.leg:
            is_needless = job.leg.done or sm.job_for(job.leg) is not job
            sm.resume(job)
            if is_needless:
                sm.give_up(job)
    for item in sm.desk.state.open_items:
        # News may have ended the held run, and left the hold on record.
        if item.kind is Kind.HELD and sm.leg_of(item) in train.legs:
            open_items.end(sm, item)


def other_lines(sm: StationMaster, train: Train) -> list[Path]:
    """From the same signal, free or not, and with a way on to where the train is going."""
    arrival, yard = train.legs[0], sm.world.yard
    is_routed = any(job.leg is arrival for job in _not_yet_moving(sm, train, "route"))
    if train.held or not (arrival.path.arrives and is_routed):
        return []
    return [
        path
        for path in yard.arrivals
        if path.signal is arrival.path.signal and path.line != arrival.path.line
        if all(_onward(sm, path, leg) for leg in train.legs[1:])
    ]


def _onward(sm: StationMaster, arrival: Path, departure: Leg) -> list[Path]:
    onward = sm.world.yard.onward_from(arrival)
    return [path for path in onward if path.section == departure.path.section]


def change_line(sm: StationMaster, train: Train) -> None:
    """No point moves here. The SM sets the new line only as the checklist says."""
    arrival, *onward = train.legs
    job, paths = sm.job_for(arrival), other_lines(sm, train)
    if not (job and paths):
        return
    for other in sm.jobs_of(train):
        if other.leg in onward:
            sm.give_up(other)
    if not sm.change(job, Change.LINE) or any(leg.authorised or leg.done for leg in train.legs):
        return
    free = [path for path in paths if sm.world.line_is_free(Leg(train, path))]
    arrival.path = sm.dice.choice(free if free and sm.dice.random() < 0.8 else paths)
    arrival.route_locked = False
    for leg in onward:
        leg.path = sm.dice.choice(_onward(sm, arrival.path, leg))
    job.intent |= traffic.about(arrival) | {"train": job.intent["train"]}
    sm.tell(f"      It is to take route {arrival.path.route.name}.")


def may_mistake(sm: StationMaster, train: Train) -> bool:
    return train.name.isdigit() and not (train.held or train.wrong_number or sm.jobs_of(train))


def mistake_number(sm: StationMaster, train: Train) -> None:
    """From here on the SM types it with its first digit wrong, which gives no other train's."""
    if may_mistake(sm, train):
        train.wrong_number = f"7{train.name[1:]}"


def correct_number(sm: StationMaster, train: Train) -> None:
    """Only a checklist can correct it, so one is begun if the wrong number is still on record."""
    wrong, leg = train.wrong_number, train.leg
    if not wrong:
        return
    on_record = any(item["train"] == wrong for item in sm.desk.state.items.values())
    if on_record and not (leg.done or leg.authorised or sm.job_for(leg)):
        job = sm.begin(Job(traffic.usual_procedure(leg), traffic.about(leg), leg))
        sm.work(job, until=lambda step: "train" in job.said and step.asks != "same_train")
    train.wrong_number = ""
    for job in sm.jobs_of(train):
        job.intent["train"] = train.name
        if sm.is_open(job) and job.said.get("train") == wrong and sm.change(job, Change.NUMBER):
            sm.work(job, until=lambda step: step.asks not in ("train", "same_train", "misnumbered"))


def job_to_reopen(sm: StationMaster) -> Job | None:
    """The run that a No has just closed, if its train still waits as it did."""
    closed = sm.desk.state.closed
    job = sm.jobs[closed.number] if closed and closed.answers[-1].value == "no" else None
    if not (job and job.leg and job.leg in sm.world.legs) or sm.job_for(job.leg):
        return None
    return job if traffic.about(job.leg).items() <= job.intent.items() else None


def reopen(sm: StationMaster) -> None:
    """The question is answered again at once, since that takes back whatever the No recorded."""
    if (job := job_to_reopen(sm)) and sm.change(job, Change.REOPENING):
        sm.work(job)
