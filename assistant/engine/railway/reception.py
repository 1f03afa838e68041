"""What turns on whether an arriving train stops first, stops here, or runs through."""

from assistant.engine.checklist.context import Scene
from assistant.engine.railway.layout import beside
from procedures.models.station import Signal


def may_run_in(scene: Scene) -> bool:
    """Whether the yard allows a train in without a stop outside the Home (GR 3.40(1))."""
    return scene.station.terminal or scene.station.has_adequate_distance(scene.road.route)


def way_of_running_matters(scene: Scene) -> bool:
    """Whether a rule turns on the train's running through (SR 3.38.3, GR 3.48)."""
    station, road = scene.station, scene.road
    special = road.line.kind != "main" or station.signalling == "two-aspect"
    return road.reception and special and not station.terminal


def is_slow_loop(scene: Scene) -> bool:
    """Without a sanctioned speed, a loop's turnout counts as 1 in 8.5 (SR 3.38.3)."""
    line = scene.road.line
    return line.kind != "main" and line.turnout_speed is None


def signals_to_keep_on(scene: Scene) -> list[Signal]:
    """The working Warner and the Starter that stop a train out of course (GR 3.48)."""
    road = scene.road
    warners = [
        warner
        for warner in beside(scene.station, road.signal, "warner")
        if not scene.state.fault(f"signal {warner.name}")
    ]
    return [*warners, *starters_ahead(scene)]


def starters_ahead(scene: Scene) -> list[Signal]:
    road = scene.road
    ahead = {
        other.signal.name: other.signal
        for other in scene.book.roads.values()
        if other.signal.kind == "starter"
        and other.line is road.line
        and other.signal.direction == road.signal.direction
    }
    return list(ahead.values())
