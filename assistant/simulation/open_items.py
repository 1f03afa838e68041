"""Keeps the record up with the yard: ends each open item once what it stands for has gone."""

from assistant.engine.items import Item, Kind
from assistant.simulation.answers.moment import Job
from assistant.simulation.reports import signal_ahead
from assistant.simulation.station_master import StationMaster
from assistant.simulation.trains import Place

PRECAUTIONS = (Kind.CLAMP, Kind.CRANKED, Kind.HANDLE, Kind.CAP, Kind.POSTED, Kind.REAR_ADVISED)
"""What the SM may try to take away at any time. It is for the desk to say if it is too soon."""


def catch_up(sm: StationMaster) -> None:
    for item in sm.desk.state.open_items:
        if has_gone(sm, item):
            end(sm, item)


def withdraw_precautions(sm: StationMaster) -> None:
    for item in sm.desk.state.open_items:
        if item.kind in PRECAUTIONS:
            end(sm, item)


def end(sm: StationMaster, item: Item) -> None:
    if item.key not in sm.desk.state.items:
        return  # It ended along with another.
    job = sm.jobs.get(item.run)
    intent = {"gear": item.subject, "handle": item.subject, "line": item["line"]}
    sm.do(Job(f"end {item.kind} {item.subject}", intent, job.leg if job else None), item)


def has_gone(sm: StationMaster, item: Item) -> bool:
    faults = sm.world.gear.faults
    job = sm.jobs.get(item.run)
    train = job.leg.train if job and job.leg else None
    match item.kind:
        case Kind.FAILURE | Kind.DISCONNECTION:
            return item.subject not in faults
        case Kind.NEIGHBOUR_DEFECT:
            return signal_ahead(item["section"]) not in faults
        case Kind.BLOCKED if train:
            return train.line != item["line"]
        case Kind.BLOCKED:
            return f"line {item['line']}" not in faults
        case Kind.IN_SECTION if job and job.leg and train:
            arrived = job.leg.path.arrives and job.leg.done
            return arrived or train.place is Place.GONE
    return False
