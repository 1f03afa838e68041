"""What the open items forbid. Memory can refuse; it never answers a question for the SM."""

from collections.abc import Iterable

from assistant.engine import troubles
from assistant.engine.book import Book
from assistant.engine.items import Fault, Item, Kind
from assistant.engine.layout import Road
from assistant.engine.refusal import Refused
from assistant.engine.scene import Scene
from assistant.engine.state import State
from procedures.station import Signal, Simultaneous, Station


def check_route(scene: Scene, *, obstructed: bool = False) -> None:
    state, road = scene.state, scene.road
    for gear in road.gear:
        if state.fault(gear) in (Fault.DAMAGED, Fault.OBSTRUCTED):
            failure = state.item(Kind.FAILURE, gear)
            raise Refused(f"{failure}. No train may pass over it (GR 3.77).", failure)
    for movement in state.all(Kind.MOVEMENT):
        if movement.run != scene.run.number and (why := _conflict(scene, movement)):
            raise Refused(f"{movement}. {why} Wait until it is complete, or cancel it.", movement)
    for block in state.all(Kind.BLOCKED):
        power_block = block["cause"] == "power-block"
        if road.reception and block["line"] == road.line.name and (power_block or not obstructed):
            raise Refused(f"{block}. Choose another line (GR 3.38(1)).", block)
    if road.reception or road.departure:
        check_section(scene, road.signal, enters=road.signal is road.last_stop)


def check_section(scene: Scene, signal: Signal, *, enters: bool) -> None:
    """No train faces another on a single line, or `enters` a section that holds one."""
    single = scene.station.section[signal.section].track == "single"
    for train in scene.state.all(Kind.IN_SECTION):
        if train["section"] != signal.section:
            continue
        if train["direction"] != signal.direction and single:
            raise Refused(f"{train}. It is against this train on a single line.", train)
        if train["direction"] == signal.direction and enters:
            raise Refused(f"{train}. No other may enter until it is out (GR 3.42).", train)


def allowed_together(station: Station, one: str, other: str) -> Simultaneous | None:
    return next((pair for pair in station.simultaneous if {*pair.routes} == {one, other}), None)


def _conflict(scene: Scene, movement: Item) -> str:
    ours, theirs = scene.road, scene.book.roads.get(movement["route"])
    if theirs is None:
        return "Its route is not in this run's station file."
    if ours.signal is theirs.signal:
        return f"It has signal {ours.signal.name}."
    if movement["train"] == scene.name("train"):
        return ""
    if ours.line is theirs.line and (ours.reception or theirs.reception):
        return "It uses the same line."
    if _face_each_other(ours, theirs):
        return "It runs the other way on the same single line."
    for point, wanted in ours.route.positions.items():
        held = theirs.route.positions.get(point)
        if held and "R" in (held, wanted):
            return f"It needs point {point}."
    both_arrive = ours.reception and theirs.reception
    if both_arrive and not allowed_together(scene.station, ours.name, theirs.name):
        return "The working rules do not allow the two receptions together (GR 3.47)."
    return ""


def _face_each_other(one: Road, other: Road) -> bool:
    same_section = one.single_line and one.signal.section == other.signal.section
    return same_section and one.signal.direction != other.signal.direction


def check_not_in_use(book: Book, state: State, gear: Iterable[str], doing: str) -> None:
    """Nothing is released, worked or disconnected under a live movement."""
    wanted = set(gear)
    for movement in state.all(Kind.MOVEMENT):
        road = book.roads.get(movement["route"])
        if road is None or wanted.intersection(road.gear):
            raise Refused(
                f"{movement}. {doing} only when it has passed, or its authority is taken back.",
                movement,
            )


def is_free(scene: Scene) -> bool:
    """Whether the route is signalled and sound, with nothing remembered against it."""
    try:
        check_route(scene)
    except Refused:
        return False
    return scene.road.route.signalled and not troubles.affected(scene.book, scene.state, scene.road)
