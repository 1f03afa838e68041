"""Shows that every train gets through, once whatever really blocks it has gone."""

from assistant.engine.items import Kind
from assistant.simulation import changes, mishaps, open_items, traffic
from assistant.simulation.findings import Stall
from assistant.simulation.gear import IMPASSABLE, Defect
from assistant.simulation.station_master import LONGEST_RUN, StationMaster
from assistant.simulation.trains import Place

PATIENCE = 6
"""Rounds in which nothing moves. The SM picks among ways by chance, so one is not enough."""


def clear_the_yard(sm: StationMaster) -> None:
    """Failed signals, points, tracks and gates stay failed: trains must be got past those."""
    world = sm.world
    sm.tell(f"{world.now:%H:%M} No more goes wrong, and every obstruction is removed.")
    for train in list(world.trains.values()):
        changes.release(sm, train)
        changes.correct_number(sm, train)
    idle = 0
    while world.trains:
        before = _positions(sm)
        _remove_obstructions(sm)
        _pass_every_train(sm)
        idle = idle + 1 if _positions(sm) == before else 0
        if idle > 1:
            _start_afresh(sm)
        if idle > PATIENCE:
            train = next(iter(world.trains.values()))
            _tell_what_stands(sm)
            raise Stall("train left waiting", f"{train.leg} is left {train.place}")
    _restore_everything(sm)


def _tell_what_stands(sm: StationMaster) -> None:
    gear = sm.world.gear
    sm.tell(f"Really wrong: {'; '.join(map(str, gear.faults.values())) or 'nothing'}.")
    sm.tell(f"Really clamped: {', '.join(sorted(gear.clamped)) or 'nothing'}.")
    sm.tell(f"On record: {'; '.join(sm.desk.state.items) or 'nothing'}.")


def _positions(sm: StationMaster) -> list[tuple[int, Place]]:
    return [(number, train.place) for number, train in sm.world.trains.items()]


def _remove_obstructions(sm: StationMaster) -> None:
    """A shunt on a Starter has no other way, so any fault on its route is an obstruction to it."""
    # Damage that was mended, but could not yet be signed for, ends only with any later fault.
    unsigned = {i.subject for i in sm.desk.state.all(Kind.FAILURE) if i["fault"] == "damaged"}
    for thing, fault in list(sm.world.gear.faults.items()):
        # A failed track holds its point, even one that the route only needs for isolation.
        legs = (*sm.world.legs_over(thing), *sm.world.legs_over(thing.removeprefix("track of ")))
        if fault.defect is Defect.DISCONNECTED:  # S&T may hold the handle of other points too.
            legs += tuple(
                leg for each in _on_its_handle(sm, thing) for leg in sm.world.legs_over(each)
            )
        bars_shunt = any(leg.shunt and leg.path.departs for leg in legs)
        is_impassable = fault.defect in IMPASSABLE or thing in unsigned
        if is_impassable or bars_shunt or thing.startswith("the block instrument"):
            mishaps.mend(sm, thing)
    open_items.catch_up(sm)


def _on_its_handle(sm: StationMaster, thing: str) -> list[str]:
    handles = {f"point {each.name}": each.crank_handle for each in sm.world.station.points}
    return [point for point, handle in handles.items() if handle and handle == handles.get(thing)]


def _pass_every_train(sm: StationMaster) -> None:
    for train in list(sm.world.trains.values()):
        if train.place is Place.OFFERED and not sm.world.section_is_free(train.leg):
            continue
        if train.place is Place.OFFERED and sm.dice.random() < 0.7:
            traffic.arrange_line_clear(sm, train)
        for leg in traffic.legs_to_attend(sm):
            if leg.train is train:
                traffic.attend(sm, leg, LONGEST_RUN, plainly=True)
        mishaps.report_what_was_noticed(sm)
        if train.place is not Place.GONE:
            traffic.run_on(sm, train)


def _start_afresh(sm: StationMaster) -> None:
    """Trains can wait on each other in a ring. That is Control's doing, and Control undoes it."""
    world = sm.world
    for run in list(sm.desk.state.runs):
        sm.give_up(sm.jobs[run])
    open_items.withdraw_all(sm)
    for train in list(world.trains.values()):
        if train.line and train.leg.departs and world.in_section(train.leg):
            traffic.stable(sm, train)
        elif train.place is Place.OFFERED:
            traffic.divert_from_stuck_signal(sm, train)


def _restore_everything(sm: StationMaster) -> None:
    for run in list(sm.desk.state.runs):
        sm.work(sm.jobs[run])
        sm.give_up(sm.jobs[run])
    for thing in list(sm.world.gear.faults):
        sm.world.gear.mend(thing)
    open_items.catch_up(sm)
    open_items.withdraw_all(sm)
    open_items.catch_up(sm)
    for item in sm.desk.state.all(Kind.MOVEMENT, Kind.IN_SECTION, Kind.FAILURE, Kind.BLOCKED):
        raise Stall(f"{item.kind} left open", f"the yard is empty and sound, yet: {item}")
