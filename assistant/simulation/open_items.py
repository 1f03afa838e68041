"""Keeps the record up with the yard: ends each open item once what it stands for has gone."""

from assistant.engine.items import Item, Kind
from assistant.simulation.answers.moment import Job
from assistant.simulation.reports import signal_ahead
from assistant.simulation.station_master import StationMaster
from assistant.simulation.trains import Place

PRECAUTIONS = (
    *(Kind.CLAMP, Kind.CRANKED, Kind.TRAP, Kind.HANDLE),
    *(Kind.CAP, Kind.POSTED, Kind.REAR_ADVISED),
)
"""What the SM may try to take away at any time. It is for the desk to say if it is too soon."""


def catch_up(sm: StationMaster) -> None:
    for item in sm.desk.state.open_items:
        if has_gone(sm, item):
            end(sm, item)


def withdraw_all(sm: StationMaster) -> None:
    for item in sm.desk.state.open_items:
        leg = sm.leg_of(item)
        runs_in = item["route"] or (item["stop"] and not item["stands"])
        is_at_signal = leg and leg.train.place is Place.AT_SIGNAL
        if item.kind is Kind.IN_SECTION and runs_in and is_at_signal:
            sm.do(Job(f"end {item.key}", {"line_clear_act": "standing"}, leg), item)
    for item in withdrawable(sm):
        end(sm, item)


def withdrawable(sm: StationMaster) -> list[Item]:
    """Precautions, and each Line Clear that no train has used."""
    items = sm.desk.state.open_items
    return [item for item in items if item.kind in PRECAUTIONS or _is_unused(sm, item)]


def _is_unused(sm: StationMaster, item: Item) -> bool:
    leg = sm.leg_of(item)
    if not item["line_clear"] or leg is None or leg.done:
        return False
    return not (leg.train.leg is leg and leg.train.section)


def end(sm: StationMaster, item: Item) -> None:
    if item.key not in sm.desk.state.items:
        return  # It ended along with another.
    # A handle that S&T hold comes back with the reconnection of its point.
    handle = sm.desk.state.item(Kind.HANDLE, item.subject)
    gear = (handle and handle["disconnection"]) or item.subject
    intent = {"gear": gear, "handle": item.subject, "line": item["line"]}
    intent["line_clear_act"] = "cancelled" if _is_unused(sm, item) else "out"
    sm.do(Job(f"end {item.key}", intent, sm.leg_of(item)), item)


def has_gone(sm: StationMaster, item: Item) -> bool:
    faults, leg = sm.world.gear.faults, sm.leg_of(item)
    match item.kind:
        case Kind.FAILURE | Kind.DISCONNECTION:
            return item.subject not in faults
        case Kind.NEIGHBOUR_DEFECT:
            return signal_ahead(item["section"]) not in faults
        case Kind.BLOCKED if leg and item["cause"] == "passed-at-on":
            return sm.job_for(leg) is None  # It has gone on, or been set back.
        case Kind.BLOCKED if leg:
            return leg.train.line != item["line"]
        case Kind.BLOCKED:
            return f"line {item['line']}" not in faults
        case Kind.IN_SECTION if leg:
            return (leg.path.arrives and leg.done) or leg.train.place is Place.GONE
    return False
