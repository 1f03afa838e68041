"""What happens to gear: it fails, the SM hears of it by one door or another, and it is mended."""

from enum import StrEnum

from assistant.simulation import open_items
from assistant.simulation.answers.moment import Job
from assistant.simulation.gear import Defect, Fault
from assistant.simulation.reports import Report, possible_reports
from assistant.simulation.station_master import StationMaster
from assistant.simulation.trains import Place
from assistant.simulation.world import World


class Door(StrEnum):
    OWN = "reported by its own procedure"
    LATE = "reported by late entry"
    CLOSED = "reported in a run that is then closed"
    NONE = "not yet known"


def fail(sm: StationMaster, thing: str, defect: Defect, door: Door) -> None:
    world = sm.world
    report = possible_reports(world.station)[thing, defect]
    if not _can_happen(world, report, door):
        return
    if defect is Defect.DISCONNECTED:
        _ask_to_disconnect(sm, report)
        return
    hidden = door is Door.NONE
    # A hidden fault that the interlocking could not see would be beyond any checklist.
    detected = not hidden and sm.dice.random() < 0.5
    world.gear.faults[thing] = Fault(thing, defect, not hidden, still_detected=detected)
    if door is Door.LATE:
        sm.do(Job("late-entry", dict(report.intent)))
    elif not hidden:
        close_after = report.said_by if door is Door.CLOSED else ""
        sm.do(Job(report.procedure, dict(report.intent)), close_after=close_after)


def _can_happen(world: World, report: Report, door: Door) -> bool:
    """Nothing fails under a train or just ahead of one, where no warning could come in time."""
    thing, legs = report.thing, world.legs_over(report.thing)
    kind, _, name = thing.partition(" ")
    if thing in world.gear.faults or any(leg.under_way for leg in legs):
        return False
    if kind == "line" and world.on_line(name):
        return False
    if report.defect is Defect.STUCK_OFF:
        coming = any(leg.train.place is Place.COMING for leg in legs)
        return not coming and not any(leg.authorised for leg in world.legs)
    if door is Door.NONE:
        return not world.relied_on(thing) and not (kind == "point" and world.gear.is_clamped(name))
    return True


def _ask_to_disconnect(sm: StationMaster, report: Report) -> None:
    kind, _, name = report.thing.partition(" ")
    motor = kind == "point" and sm.world.station.point[name].worked_by == "motor"
    if motor and sm.dice.random() < 0.4:
        sm.do(Job("crank-handle-to-st", report.intent | {"point": name}))
    else:
        sm.do(Job(report.procedure, dict(report.intent)))


def report_what_was_noticed(sm: StationMaster) -> None:
    for fault in list(sm.world.gear.faults.values()):
        if fault.noticed and not fault.reported:
            fault.reported = True
            report = possible_reports(sm.world.station)[fault.thing, fault.defect]
            sm.tell(f"      The SM has found that {fault}, and reports it.")
            sm.do(Job(report.procedure, dict(report.intent)))


def mend(sm: StationMaster, thing: str) -> None:
    world = sm.world
    # S&T may move a point in mending it, so they wait until no train is counting on it.
    busy = thing.startswith("point") and any(leg.authorised for leg in world.legs_over(thing))
    if thing in world.gear.faults and not busy:
        world.gear.mend(thing)
        open_items.catch_up(sm)
