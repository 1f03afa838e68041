"""The one judge. Nothing else decides whether a train may move."""

from dataclasses import replace

from assistant.engine.railway import (
    ageing,
    authority,
    clamping,
    conflicts,
    duties,
    gates,
    reception,
    sections,
)
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.observations import Seen
from assistant.engine.railway.record import Railway
from assistant.engine.railway.restrictions import OF_GEAR
from assistant.engine.railway.verdict import Act, Bar, Need, Verdict


def judge(railway: Railway, movement: Movement, now: str) -> Verdict:
    """What bars the movement by its way of authority, and what it still needs."""
    fresh = (o for o in movement.seen.values() if not ageing.is_stale(railway, movement, o, now))
    movement = replace(movement, seen=Seen.of(fresh))
    bars = (*in_the_way(railway, movement), *authority.bars(railway, movement))
    return Verdict(bars, needs(railway, movement))


def in_the_way(railway: Railway, movement: Movement) -> tuple[Bar, ...]:
    """The part of a verdict that nothing the SM sees or does for this train can change."""
    return (*conflicts.bars(railway, movement), *sections.bars(railway, movement))


def needs(railway: Railway, movement: Movement) -> tuple[Need, ...]:
    """The other part, with no regard to the age of what was seen."""
    asking = (duties, conflicts, reception, clamping, gates, sections, authority)
    return tuple(dict.fromkeys(need for each in asking for need in each.needs(railway, movement)))


def reason_to_stop(before: Railway, after: Railway, movement: Movement) -> Bar | None:
    """Whether news has taken away the ground on which a live movement was authorised."""
    now = ""  # Nothing ages once a movement is authorised.
    was, verdict = judge(before, movement, now), judge(after, movement, now)
    if bar := next((each for each in verdict.bars if each not in was.bars), None):
        return bar
    if movement.way is Way.LINE_CLEAR:
        return None
    if before.line_clear_of(movement) and not after.line_clear_of(movement):
        return Bar("Its Line Clear no longer stands", "GR 8.01")
    known = {(each.entry, each.fault) for each in before.restrictions}
    news = [each for each in after.restrictions if (each.entry, each.fault) not in known]
    for each in news:
        if each.fault in OF_GEAR and each.thing in movement.path.gear:
            return Bar("What was confirmed for it no longer holds", "GR 3.68(1)", each.entry)
    for need in verdict.needs:
        if (news or need.what is Act.CLAMPS_RELEASED) and need not in was.needs:
            return Bar(f"It now needs {need.words}", need.rule)
    return None
