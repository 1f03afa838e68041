"""The one judge. Nothing else decides whether a train may move."""

from dataclasses import replace

from assistant.engine.railway import (
    ageing,
    approach,
    authority,
    clamping,
    conflicts,
    controls,
    duties,
    gates,
    out_of_use,
    reception,
    sections,
)
from assistant.engine.railway.movements import Movement
from assistant.engine.railway.observations import Seen
from assistant.engine.railway.record import Railway
from assistant.engine.railway.verdict import STATION_FILE, Bar, Need, Verdict


def judge(railway: Railway, movement: Movement, now: str) -> Verdict:
    """What bars the movement by its way of authority, and what it still needs."""
    fresh = (o for o in movement.seen.values() if not ageing.is_stale(railway, movement, o, now))
    movement = replace(movement, seen=Seen.of(fresh))
    bars = (*in_the_way(railway, movement), *authority.bars(railway, movement))
    return Verdict(bars, needs(railway, movement))


def in_the_way(railway: Railway, movement: Movement) -> tuple[Bar, ...]:
    """The part of a verdict that nothing the SM sees or does for this train can change."""
    if movement.path.route.overlaps:
        return _against_every_overlap(railway, movement)
    barring = (out_of_use, conflicts, sections, approach, duties)
    return tuple(bar for each in barring for bar in each.bars(railway, movement))


def _against_every_overlap(railway: Railway, movement: Movement) -> tuple[Bar, ...]:
    """Until its overlap is chosen, a route is barred only if each of them is."""
    yard = railway.yard
    paths = map(yard.path, yard.overlaps[movement.path.name].values())
    each = (replace(movement, path=reception.workable(railway, path)) for path in paths)
    found = [in_the_way(railway, with_overlap) for with_overlap in each]
    # What the SM can end comes before what the station file bars for good.
    return min(found, key=lambda bars: (bool(bars), bool(bars) and bars[0].cause == STATION_FILE))


def needs(railway: Railway, movement: Movement) -> tuple[Need, ...]:
    """The other part, with no regard to the age of what was seen."""
    asking = (
        duties,
        conflicts,
        reception,
        clamping,
        gates,
        controls,
        sections,
        approach,
        authority,
    )
    return tuple(dict.fromkeys(need for each in asking for need in each.needs(railway, movement)))
