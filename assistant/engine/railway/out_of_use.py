"""What the station file bars for good: gear that is out of use, and the routes that need it."""

from collections.abc import Iterator

from assistant.engine.railway.layout import RouteLayout, line_title
from assistant.engine.railway.movements import Movement
from assistant.engine.railway.record import Railway
from assistant.engine.railway.verdict import STATION_FILE, Bar, Bars
from procedures.models.station import POSITIONS, Point


def reason(path: RouteLayout) -> str:
    """Why no train can take the path. Empty if one can."""
    return next(_reasons(path), "")


def _reasons(path: RouteLayout) -> Iterator[str]:
    for signal in (path.signal, *path.in_series):
        if signal.out_of_use:
            yield f"Signal {signal.name} is out of use"
    if path.line.out_of_use:
        yield f"Route {path.name} needs {line_title(path.line.name)}, which is out of use"
    for point in path.points:
        if point.out_of_use not in (None, wanted := path.route.positions[point.name]):
            needed = f"point {point.name} {POSITIONS[wanted]}"
            yield f"Route {path.name} needs {needed}. It is {fixed(point)}"
    if path.route.out_of_use:
        yield f"Route {path.name} is out of use"
    if not (path.route.signalled or path.has_line):
        yield f"Route {path.name} is not signalled, and the station file gives it no line"


def fixed(point: Point) -> str:
    return f"out of use, and fixed {POSITIONS[point.out_of_use]}" if point.out_of_use else ""


def bars(_: Railway, movement: Movement) -> Bars:
    if words := reason(movement.path):
        yield Bar(words, "GR 3.38(1)", STATION_FILE)


def against_working(point: Point) -> Bars:
    if point.out_of_use:
        yield Bar(
            f"Do not work point {point.name}. It is {fixed(point)}", "GR 3.38(1)", STATION_FILE
        )
