"""Worse is never easier: a restriction lifts no bar, and removes no precaution."""

from dataclasses import replace

from assistant.engine.checklist import judging
from assistant.engine.checklist.next_step import waiting_at
from assistant.engine.railway import judge, reception
from assistant.engine.railway.observations import Seen
from tests.laws.comparing import Breach, no_easier, spared
from tests.laws.office import topic


def at_the_desk(deal):
    reports = [deal.news(), deal.news()]
    return no_easier_after(deal.office(), deal.our_movement(), reports)


def no_easier_after(office, job, reports):
    before, compared = office.move(job), False
    for report in reports:
        news = office.tell(report)
        office = news.close()
        after = office.move(job)
        compared |= no_easier(news.topics, with_the_news=after, without_it=before)
        before = after
    return compared


def before_the_judge(deal):
    """A verdict is cheap, so each restriction that the station can have is added in turn."""
    walk = deal.office().move(deal.our_movement())
    if not walk.permitted:
        return False
    asking = walk.moments()[walk.permissions[0]]
    turn = asking.office.turn()
    node, context = waiting_at(turn, turn.run(asking.run))
    if not node.step.authorises:
        return False
    movement = judging.proposed(context, node.step)
    movement.seen = deal.pick([Seen(), movement.seen])
    restrictions = deal.all.restrictions
    near = [each for each in restrictions if each.thing.name in deal.focus.gear]
    railway = under(context.railway, deal.pick(near or restrictions))
    for each in (context.railway, railway):
        for eased in easings(each, movement, restrictions, asking.office.now):
            raise Breach(eased, story=asking)
    return True


def under(railway, restriction):
    return replace(railway, restrictions=[*railway.restrictions, restriction])


def easings(railway, movement, restrictions, now):
    """In words, each of the restrictions that lifts every bar, or takes away a need."""
    bars, needs = _verdict(railway, movement, now)
    seen = [topic(railway.station, *key) for key in movement.seen]
    for restriction in restrictions:
        worse = under(railway, restriction)
        still_bars, still_needs = _verdict(worse, movement, now)
        if still_bars:
            continue
        if lost := " ".join(map(str, bars)) or spared(needs, [*still_needs, *seen], worse):
            added = ", then ".join(f"{r.thing} {r.fault}" for r in worse.restrictions)
            yield f"{movement.path}, {movement.way}: {added} lifts {lost}"


def _verdict(railway, movement, now):
    path = movement.path
    if path.name:
        path = reception.workable(railway, railway.yard.path(path.name, path.neighbour))
    verdict = judge.judge(railway, replace(movement, path=path), now.isoformat())
    return verdict.bars, {topic(railway.station, n.what, n.subject) for n in verdict.needs}
