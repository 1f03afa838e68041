"""Where a shunt on no line may meet another movement, going by its signals and its points."""

from assistant.engine.railway.layout import RouteLayout


def is_shunt(path: RouteLayout) -> bool:
    return path.signal.kind == "shunt" and not path.has_line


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
