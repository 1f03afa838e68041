"""Where a shunt on no line may meet another movement, going by its signals and its points."""

from collections.abc import Iterable

from assistant.engine.railway.layout import RouteLayout


def is_shunt(path: RouteLayout) -> bool:
    return path.signal.kind == "shunt" and not path.has_line


def runs_on(shunt: RouteLayout, on_line: Iterable[RouteLayout]) -> bool:
    """Whether it starts or ends on a line, going by the first or last point of its routes."""
    ours = list(shunt.route.points.items())
    for path in on_line if ours and is_shunt(shunt) else ():
        if (theirs := list(path.route.points.items())) and (path.reception or path.departure):
            nearest = theirs[-1] if path.reception else theirs[0]
            leaves = (path.signal.direction == shunt.signal.direction) == path.departure
            if nearest == (ours[0] if leaves else ours[-1]):
                return True
    return False


def meeting(one: RouteLayout, other: RouteLayout) -> str:
    """Why the two may meet. Whatever the file leaves open is taken to be shared."""
    if not (is_shunt(one) or is_shunt(other)):
        return ""
    if shared := sorted(_signals(one) & _signals(other)):
        return f"It needs signal {shared[0]}"
    # With no line, nothing says which end of a crossover it runs over.
    if shared := sorted(_run_over(one) & _run_over(other)):
        return f"It needs point {shared[0]}"
    if not (one.name and other.name):
        return ""
    is_unplaced = any(is_shunt(each) and not each.route.points for each in (one, other))
    if is_unplaced or one.signal.direction != other.signal.direction:
        return "The station file does not show that the two keep apart"
    return ""


def _signals(path: RouteLayout) -> set[str]:
    return {path.route.to, *(signal.name for signal in path.signals)} - {""}


def _run_over(path: RouteLayout) -> set[str]:
    return {*path.route.points, *path.route.overlap}
