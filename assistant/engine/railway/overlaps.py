"""A route with several overlaps, as one route for each. The route itself only leads to them."""

from collections.abc import Iterator
from itertools import product

from procedures.models.station import Route, Simultaneous, Station


class WithOverlap(Route):
    """Named `ROUTE/OVERLAP`."""

    chart_name: str
    overlap_name: str


def chart_name(route: Route) -> str:
    return route.chart_name if isinstance(route, WithOverlap) else route.name


def agree(one: Route, other: Route) -> bool:
    """Whether both can be set at once."""
    return all(one.positions.get(point, lie) == lie for point, lie in other.positions.items())


def spread(route: Route) -> list[Route]:
    """The route, and then itself with each overlap. With only one there is nothing to choose."""
    if len(route.overlaps) == 1:
        return [Route.model_validate(route.choices[0].model_dump() | {"name": route.name})]
    named = (
        choice.model_dump() | {"chart_name": route.name, "overlap_name": overlap.name}
        for choice, overlap in zip(route.choices, route.overlaps, strict=False)
    )
    return [route, *map(WithOverlap.model_validate, named)]


def pairs(station: Station) -> Iterator[Simultaneous]:
    """A route stands for each of its overlaps that agrees with the other route of the pair."""
    meant: dict[str, list[Route]] = {}
    for route in station.routes:
        meant[route.name] = each = spread(route)[-len(route.choices) :]
        meant |= {choice.name: [own] for choice, own in zip(route.choices, each, strict=True)}
    # What is said of one overlap comes before what is said of its whole route.
    for pair in sorted(station.simultaneous, key=lambda p: sum(len(meant[n]) for n in p.routes)):
        for one, other in product(*map(meant.__getitem__, pair.routes)):
            if agree(one, other):
                yield pair.model_copy(update={"routes": (one.name, other.name)})
