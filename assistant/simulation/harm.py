"""What a train would run into. It asks only how things lie, never whether a rule was kept."""

from assistant.simulation.findings import Harm
from assistant.simulation.gear import Defect
from assistant.simulation.trains import Leg
from assistant.simulation.world import World
from procedures.models.station import Position


def check_path(world: World, leg: Leg, *, running: bool = False) -> None:
    """A train that comes in without stopping may overrun, so it meets the overlap too."""
    route = leg.path.route
    for point, position in route.points.items():
        _check_point(world, leg, point, position)
        _check_secured(world, leg, point)
    for point, position in route.overlap.items() if running else ():
        _check_point(world, leg, point, position)
    for gate in leg.path.gates:
        _check_gate(world, leg, gate)
    for control in set(leg.path.controls) - world.gear.controls_ready:
        raise Harm("slot or key not given", f"{leg} meets a movement that {control} should bar")
    for other in world.crossing(leg):
        raise Harm("trains meet on the points", f"{leg} meets {other.leg}")
    if not leg.path.departs:
        _check_line(world, leg)


def check_section(world: World, leg: Leg) -> None:
    for other in world.in_section(leg):
        raise Harm("trains meet in a section", f"{leg} meets {other} on {leg.path.section}")


def check_gates_in_section(world: World, leg: Leg) -> None:
    """With a dead telephone, the loco pilot has a caution order from one end or the other."""
    for gate in set(leg.path.lonely_gates) - leg.gates_locked:
        if not (
            f"telephone of gate {gate}" in world.gear.faults or f"gate {gate}" in leg.warned_of
        ):
            raise Harm("open gate", f"{leg} meets gate {gate}, whose gateman does not expect it")


def check_traps(world: World, on_record: set[str]) -> None:
    for trap in world.gear.traps_used - on_record:
        raise Harm("trap forgotten", f"trap point {trap} is left closed, and is no open item")


def check_not_held(leg: Leg) -> None:
    if leg.train.held:
        raise Harm("held train sent on", f"{leg} is sent on, though Control holds it")


def _check_point(world: World, leg: Leg, point: str, position: Position) -> None:
    if world.gear.defect(f"point {point}") is Defect.DAMAGED:
        raise Harm("damaged point", f"{leg} meets point {point}, which is damaged")
    if not world.gear.lies_at(point, position):
        kind = "open trap" if world.station.point[point].trap else "wrong point"
        raise Harm(kind, f"{leg} meets point {point}, which does not lie {position}")


def _check_secured(world: World, leg: Leg, point: str) -> None:
    """Sound gear locks itself. A faulty facing end is held by nothing but its clamp."""
    if not (fault := world.gear.faults.get(f"point {point}")):
        return
    for end, faces in world.station.point[point].ends.items():
        if faces == leg.path.signal.direction and end not in world.gear.clamped:
            raise Harm("loose point", f"{leg} meets end {end} unclamped, and {fault}")


def _check_gate(world: World, leg: Leg, gate: str) -> None:
    if f"line at gate {gate}" in world.gear.faults:
        raise Harm("obstructed gate", f"{leg} meets an obstruction at gate {gate}")
    if gate not in world.gear.closed_gates and f"gate {gate}" not in leg.warned_of:
        raise Harm("open gate", f"{leg} meets gate {gate} open to the road")


def _check_line(world: World, leg: Leg) -> None:
    """A shunt or a cautioned train stops short of vehicles, but may still meet a bad line."""
    line = f"line {leg.path.line}"
    cautioned, fault = leg.shunt or line in leg.warned_of, world.gear.faults.get(line)
    if fault and not (cautioned and fault.defect is Defect.OBSTRUCTED):
        raise Harm(f"line that {fault.defect}", f"{leg} enters {line}, which {fault.defect}")
    for other in world.on_line(leg.path.line):
        if other is not leg.train and not cautioned:
            raise Harm("trains meet on a line", f"{leg} meets {other} on {line}")
