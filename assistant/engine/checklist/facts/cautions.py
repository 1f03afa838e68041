"""What to say before an instruction that leaves the SM to choose which points to work."""

from collections.abc import Iterable

from assistant.engine.checklist import evidence, members
from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.facts.fact import Fact
from assistant.engine.items import Kind, without_also
from assistant.engine.railway import custody, things


def _cautions(context: StepContext, points: Iterable[str], *dealt_with: Kind) -> str:
    """`dealt_with` are the kinds of item that the steps around the instruction see to."""
    railway, items = context.railway, context.state.items
    held, unseen, fixed = {}, [], []
    for point in dict.fromkeys(points):
        if context.station.point[point].out_of_use:
            fixed.append(point)
            continue
        bars = custody.against_working(railway, context.station.point[point])
        causes = (items[bar.cause] for bar in bars)
        if cause := next((each for each in causes if each.kind not in dealt_with), None):
            held[point] = cause
        elif members.must_be_seen_clear(context, point):
            unseen.append(point)
    first = next(iter(held.values()), None)
    return " ".join(
        [
            *([f"{first.sentence}. So do NOT work point {', '.join(held)} yet."] if first else []),
            *([f"See point {', '.join(unseen)} clear before you work it."] if unseen else []),
            *([f"Do NOT work point {', '.join(fixed)}: it is out of use."] if fixed else []),
        ]
    )


def _of_line(context: StepContext) -> str:
    paths = context.edition.yard.on_line[context.line.name]
    points = (point for path in paths if path.reception for point in path.route.points)
    return _cautions(context, points, Kind.CLAMP)


def of_signal(context: StepContext) -> str:
    routes = map(context.station.route.__getitem__, members.routes_of_signal(context))
    return _cautions(context, (point for route in routes for point in route.points))


def _of_route(context: StepContext) -> str:
    """The judge has passed the route, so another train needs a shared point the same way."""
    return " ".join(filter(None, (_shared(context), _perhaps_stood_on(context))))


def _shared(context: StepContext) -> str:
    positions = context.layout.route.positions
    for other in context.railway.movements:
        shared = ", ".join(name for name in other.path.route.positions if name in positions)
        if shared and other.train != context.train:
            return (
                f"Do NOT work point {shared}: train {other.train.label} holds it. If it is not "
                "set, stop that train first."
            )
    return ""


def _perhaps_stood_on(context: StepContext) -> str:
    railway, points = context.railway, (point.name for point in context.layout.points)
    under = [
        point
        for point in points
        if custody.overruns_on(railway, point) or members.is_on_a_way_not_clear(context, point)
    ]
    return f"See point {', '.join(under)} clear before you work it." if under else ""


def _of_failure(context: StepContext) -> str:
    """The gear under test is itself mended, but may stand disconnected on another notice."""
    gear = things.named(without_also(context.name("failure")))
    points = custody.points_tested_with(context.railway, gear)
    mended = (Kind.FAILURE, Kind.DISCONNECTION) if gear.sort is things.Sort.POINT else ()
    ending = {each.entry for each in evidence.ending(context)}
    other_notices = (
        f"{item.sentence}. So work it only when those who hold that notice permit it too."
        for item in context.state.disconnections(str(gear))
        if item.key not in ending
    )
    return " ".join(filter(None, (_cautions(context, points, *mended), *other_notices)))


CAUTIONS = {
    "point.cautions": Fact(
        "the point may not be worked freely", lambda c: _cautions(c, [c.point.name])
    ),
    "line.cautions": Fact("a point that leads to the line may not be worked freely", _of_line),
    "signal.cautions": Fact("a point beyond the signal may not be worked freely", of_signal),
    "route.cautions": Fact(
        "another train holds a point of the route, or may stand on it", _of_route
    ),
    "failure.cautions": Fact("a point that its test needs may not be worked freely", _of_failure),
}
