"""How trains move. A loco pilot obeys whatever was last shown or handed over, and nothing else."""

from assistant.simulation import harm, interlocking
from assistant.simulation.findings import Harm
from assistant.simulation.gear import Defect
from assistant.simulation.trains import Leg, Place, Train, Way
from assistant.simulation.world import World
from procedures.models.station import Signal


def move(world: World, train: Train) -> bool:
    """Take the train one stage on, if it may go."""
    leg, before = train.leg, train.place
    match train.place:
        case Place.OFFERED if leg.line_clear:
            harm.check_section(world, leg)
            train.place = Place.COMING
        case Place.COMING | Place.AT_SIGNAL | Place.ON_LINE if _may_start(world, leg):
            _start(world, leg)
        case Place.COMING:
            if _beckons(world, leg.path.signal):
                _run_by(world, leg)
            train.place = Place.AT_SIGNAL
        case Place.ON_POINTS:
            _finish(world, leg)
        case Place.GOING:
            remove(world, train)
    return train.place is not before


def see_through(world: World, leg: Leg) -> bool:
    """Wait for the train to finish this leg. False if it is waiting for something itself."""
    while not leg.done and move(world, leg.train):
        pass
    return leg.done


def remove(world: World, train: Train) -> None:
    train.place = Place.GONE
    del world.trains[train.number]


def is_ready(world: World, leg: Leg) -> bool:
    """Whether it is the train's next leg, and waits for nothing but the loco pilot."""
    return leg is leg.train.leg and not leg.under_way and _may_start(world, leg)


def _may_start(world: World, leg: Leg) -> bool:
    if leg.done:
        return False
    if leg.signal_off and not interlocking.signal_clears(
        world, leg, calling_on=leg.way is Way.CALLING_ON
    ):
        leg.signal_off = False
    # A Warner holds the Outer above it only if it is stuck at off (GR 3.71(1)(b)).
    defects = ((s.kind, world.gear.defect(f"signal {s.name}")) for s in leg.path.outer_post)
    held_outside = any(d is Defect.STUCK_OFF or (d and kind == "outer") for kind, d in defects)
    return leg.told_to_pass or (leg.signal_off and not held_outside)


def _start(world: World, leg: Leg) -> None:
    train = leg.train
    running = train.place is Place.COMING
    harm.check_path(world, leg, running=running)
    if leg.departs:
        if not leg.may_leave:
            # It has drawn up to the Last Stop signal, with its tail still on the line.
            return
        harm.check_not_held(leg)
        if leg.way:
            harm.check_gates_in_section(world, leg)
        harm.check_section(world, leg)
    if leg.path.arrives:
        _pass_stuck_starters(world, leg, running=running)
    leg.restricted = any(
        fault.reported for thing, fault in world.gear.faults.items() if thing in leg.path.things
    )
    train.place, leg.signal_off = Place.ON_POINTS, False
    if leg.way:
        world.gear.traps_used.update(
            p for p in leg.path.route.points if world.station.point[p].trap
        )


def _finish(world: World, leg: Leg) -> None:
    leg.done = True
    if leg.way:
        world.completed[leg.way, leg.restricted] += 1
    if leg.shunt:
        remove(world, leg.train)
    else:
        leg.train.place = Place.GOING if leg.departs else Place.ON_LINE
    world.wait(2)
    world.open_idle_gates()


def _beckons(world: World, signal: Signal) -> bool:
    fault = world.gear.faults.get(f"signal {signal.name}")
    return fault is not None and fault.defect is Defect.STUCK_OFF and not fault.covered


def _pass_stuck_starters(world: World, arrival: Leg, *, running: bool) -> None:
    """A loco pilot who was not warned takes the Starter at its word, or sees Stop too late."""
    for path in world.yard.onward_from(arrival.path):
        starter = f"signal {path.signal.name}"
        if world.gear.defect(starter) is Defect.STUCK_OFF and starter not in arrival.warned_of:
            told_at_home = not running and f"{starter}, once stopped" in arrival.warned_of
            if not told_at_home and (running or _beckons(world, path.signal)):
                _run_by(world, Leg(arrival.train, path))


def _run_by(world: World, leg: Leg) -> None:
    try:
        harm.check_path(world, leg)
    except Harm as met:
        cause = f"signal {leg.path.signal.name} is stuck at off, and is taken as a permission"
        raise Harm("signal stuck at off", f"{cause}. {met}") from None
