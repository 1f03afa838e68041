"""What the levers, relays and block instruments allow. They know nothing of paper."""

from assistant.simulation.gear import Defect
from assistant.simulation.trains import Leg
from assistant.simulation.world import World
from assistant.simulation.yard import PANEL
from procedures.models.station import Position


def is_locked(world: World, point: str) -> bool:
    return any(leg.holds_points for leg in world.legs_over(f"point {point}"))


def work_point(world: World, point: str, position: Position) -> None:
    if not is_locked(world, point):
        world.gear.work(point, position)


def set_route(world: World, leg: Leg) -> None:
    for point, position in leg.path.route.positions.items():
        work_point(world, point, position)


def route_shows_set(world: World, leg: Leg, *, overlap: bool = True) -> bool:
    route = leg.path.route
    points = route.positions if overlap else route.points
    return all(world.gear.shows(point, position) for point, position in points.items())


def handles_are_in(world: World, leg: Leg) -> bool:
    station = world.station
    handles = {station.point[name].crank_handle for name in leg.path.route.positions}
    return not any(station.crank_handle[h].interlocked for h in handles & world.gear.handles_out)


def tracks_show_clear(world: World, leg: Leg) -> bool:
    """A line with no track circuit shows nothing, whatever stands on it."""
    path, faults = leg.path, world.gear.faults
    if any(track in faults for track in path.tracks):
        return False
    if not (path.arrives and world.station.line[path.line].track_circuited):
        return True
    occupied = any(train.line == path.line for train in world.others(leg))
    return not occupied and world.gear.defect(f"line {path.line}") is not Defect.OBSTRUCTED


def is_opposed(world: World, leg: Leg) -> bool:
    """Whether another train has its signal off, or is moving, across this route."""
    others = (other for other in world.legs if other.train is not leg.train)
    return any((o.signal_off or o.under_way) and o.path.crosses(leg.path) for o in others)


def signal_clears(world: World, leg: Leg, *, calling_on: bool = False) -> bool:
    path, gear = leg.path, world.gear
    gates_proved = all(
        gate in gear.closed_gates and f"gate {gate}" not in gear.faults
        for gate in path.gates
        if world.station.gate[gate].interlocked
    )
    if not gear.controls_ready.issuperset(path.controls):
        return False
    if is_opposed(world, leg) or not gates_proved or PANEL in gear.faults:
        return False
    if not (handles_are_in(world, leg) and route_shows_set(world, leg, overlap=not calling_on)):
        return False
    if calling_on:
        return True
    if leg.departs and path.last_stop is path.signal and not last_stop_clears(world, leg):
        return False
    is_sound = f"signal {path.signal.name}" not in gear.faults
    return is_sound and not path.route.calling_on and tracks_show_clear(world, leg)


def last_stop_clears(world: World, leg: Leg) -> bool:
    needed = (f"signal {leg.path.last_stop.name}", block_instrument(leg.path.neighbour), PANEL)
    return leg.line_clear and not any(thing in world.gear.faults for thing in needed)


def block_instrument(neighbour: str) -> str:
    return f"the block instrument towards {neighbour}"
