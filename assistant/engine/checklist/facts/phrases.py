"""The yard put into words, for the facts that take more than a line to say."""

from assistant.engine import inputs
from assistant.engine.checklist.context import Scene
from assistant.engine.railway import clamping, conflicts, failures, ways
from assistant.engine.railway.items import POSITIONS, Kind
from assistant.engine.railway.layout import beside, line_title
from procedures.models.station import DEPARTURE_SIGNALS

REFUGES = {
    "stabled": "a stabled load stands there",
    "goods": "a goods train stands there",
    "engine-facing": "it is a loop, and the engine there faces the incoming train",
    "coach-facing": "it is a loop, so the incoming train will be slower",
}
"""With every line blocked, what to set the points towards, best first (SR 3.38.6)."""


def settings(scene: Scene) -> str:
    positions = scene.road.route.positions.items()
    return ", ".join(f"{point} {POSITIONS[position]}" for point, position in positions)


def role_of_end(scene: Scene) -> str:
    route, point = scene.road.route, scene.point.name
    if point in route.points:
        return "facing" if scene.end in scene.road.facing else "trailing"
    return "overlap" if point in route.overlap else "isolation"


def extent(scene: Scene) -> str:
    road, line = scene.road, line_title(scene.road.line.name)
    if road.reception:
        return f"the way into {line}, up to {road.clear_up_to(scene.station)}"
    if scene.name("passed_at_on"):
        return "the way ahead of the train"
    if road.last_stop and road.last_stop is not road.signal:
        return f"the way from {line} up to signal {road.last_stop.name}"
    return f"the whole of route {road.name}"


def waiting_place(scene: Scene) -> str:
    road = scene.road
    if scene.name("passed_at_on") or (road.departure and not road.route.signalled):
        return "the place where it stands"
    return f"signal {road.signals[0].name}"


def outer_extent(scene: Scene) -> str:
    if scene.section.track == "double":
        return "up to the Starter"
    return "for the adequate distance beyond the first facing points"


def protected_from(scene: Scene) -> str:
    """Which points go against a blocked line (GR 3.38(2))."""
    if scene.name("route"):
        return "at both ends" if scene.road.single_line else "in rear"
    roads = [
        r for r in scene.book.roads.values() if r.line is scene.line and r.signal.kind != "shunt"
    ]
    return "at both ends" if any(road.single_line for road in roads) else "in rear"


def clamped_towards_line(scene: Scene) -> str:
    roads = (road for road in scene.book.roads.values() if road.line is scene.line)
    points = (point for road in roads for point in road.points)
    return ", ".join({p.name: p for p in points if failures.clamps_on(scene.state, p)})


def outward(scene: Scene) -> str:
    """The direction of trains that leave for a neighbour."""
    signals = [each for each in scene.station.signals if each.section == scene.section.neighbour]
    for signal in signals:
        if signal.kind in (*DEPARTURE_SIGNALS, "intermediate-block"):
            return signal.direction
    return opposite(signals[0].direction) if signals else "up"


def opposite(direction: str) -> str:
    return "down" if direction == "up" else "up"


def ticket_reason(scene: Scene) -> str:
    last_stop = scene.road.last_stop
    if last_stop is None:
        return ""
    if scene.name("passed_at_on") == last_stop.name:
        return f"{last_stop.name} was passed at ON"
    if failures.signal_fault(scene.station, scene.state, last_stop):
        return f"{last_stop.name} is defective"
    if scene.state.item(Kind.NEIGHBOUR_DEFECT, last_stop.section):
        return f"A signal at {last_stop.section} is stuck at off"
    return f"{last_stop.name} cannot be taken off"


def clamped_on_form(scene: Scene) -> str:
    if scene.signal is not scene.road.signal:
        return "-"
    positions, station = scene.road.route.positions, scene.station
    clamped = [
        f"{end}\u00a0{positions[station.point_of_end[end].name]}"
        for end in clamping.ends_clamped(scene)
    ]
    if not clamping.panel_proved(scene):
        return ", ".join(clamped) or "Nil"
    if clamped:
        return f"{', '.join(clamped)}. The panel proved the other points."
    return "Nil. The panel proved the points."


def gates_on_form(scene: Scene) -> str:
    protected = scene.road.gates if scene.signal is scene.road.signal else scene.signal.gates
    return ", ".join(gate for gate in protected if scene.station.gate[gate].interlocked) or "Nil"


def persons_posted(scene: Scene) -> str:
    posts = (scene.state.item(Kind.POSTED, each.name) for each in ways.hand_signalled(scene))
    return ", ".join(f"{post['person']} at {post['place']}" for post in posts if post)


def person_at_points(scene: Scene) -> str:
    post = scene.state.item(Kind.POSTED, f"points of {scene.road.signal.name}")
    return post["person"] if post else ""


def stations_in_rear(scene: Scene) -> str:
    return " and ".join(filter(None, (scene.section.neighbour, scene.section.nominated_station)))


def last_line(scene: Scene) -> str:
    """Where the last train past this signal at ON went, if this one goes elsewhere."""
    road = scene.road
    last = scene.book.roads.get(scene.state.last_routes.get(road.signal.name, ""))
    return line_title(last.line.name) if last and last.line is not road.line else ""


def precautions(scene: Scene) -> str:
    """For this reception together with the one that the SM named, or one that is remembered."""
    own = scene.road.name
    others = [
        scene.answered("only_train", own),
        *(m["route"] for m in scene.state.all(Kind.MOVEMENT)),
    ]
    pairs = (
        conflicts.allowed_together(scene.station, own, other) for other in dict.fromkeys(others)
    )
    return " ".join(
        f"With routes {' and '.join(pair.routes)}"
        f"{f' ({pair.sanction})' if pair.sanction else ''}: "
        f"{pair.precautions or 'the lines are not isolated.'}"
        for pair in pairs
        if pair and (pair.precautions or not pair.isolated)
    )


def refuge(scene: Scene) -> str:
    lines = {
        line.name: line for line in scene.station.lines if scene.answered("occupant", line.name)
    }
    for occupant, why in REFUGES.items():
        for name, line in lines.items():
            passengers = occupant not in ("stabled", "goods")
            if scene.answered("occupant", name) == occupant and not (
                passengers and line.kind == "main"
            ):
                return f"Set the points for {line_title(name)}: {why}."
    return "Passenger trains fill every line, and none is a loop. The rule names no line for this."


def routes_affected(scene: Scene, gear: str) -> str:
    return ", ".join(road.name for road in failures.reach(scene.book, gear)) or "none"


def reminders(scene: Scene) -> str:
    kinds = {"lever-frame": "Lever collars", "panel": "Line Blocked caps", "vdu": "VDU block"}
    return kinds[scene.station.operation]


def counter(scene: Scene) -> str:
    """The name of the counter for whatever the part was told that it `counts`."""
    counters = scene.station.counters
    return next((each.name for each in counters if each.counts == scene.name("counts")), "")


def warners(scene: Scene) -> str:
    """Those that a failure of this Stop signal keeps at ON (GR 3.72)."""
    signal = scene.signal
    if signal.kind in ("warner", "distant", "shunt", "gate"):
        return ""
    same_way = (each for each in scene.station.signals if each.direction == signal.direction)
    return ", ".join(each.name for each in same_way if each.kind == "warner")


def outers(scene: Scene) -> str:
    found = beside(scene.station, scene.signal, "outer") if scene.signal.kind == "home" else ()
    return ", ".join(outer.name for outer in found)


def line_clear_number(scene: Scene) -> str:
    number = scene.answered("pn_received", "Line Clear")
    return f"{number} ({inputs.in_words(number)})"
