"""Any door: the same news gives the same verdicts, however it came."""

from collections import defaultdict
from dataclasses import replace

from tests.laws.comparing import Breach, has_seen, no_easier, spared
from tests.laws.terms import COMPLETE_THE_NEWS, DUTIES, SIGHTINGS


def by_another_procedure(deal):
    procedures = defaultdict(set)
    for entry in deal.all.news:
        procedures[entry.news].add(entry.job.procedure)
    office, job = deal.office(), deal.our_movement()
    entry = deal.entry([entry for entry in deal.all.news if len(procedures[entry.news]) > 1])
    same = (other for other in deal.all.news if other.news == entry.news)
    doors = [other for other in same if other.job.procedure != entry.job.procedure]
    reports = (replace(each.job, train="12000") for each in (entry, deal.pick(doors)))
    one, other = map(office.tell, reports)
    if one.office.restrictions.keys() != other.office.restrictions.keys():
        # In this office the two runs asked other questions, and so heard other news.
        return False
    after_one, after_other = one.close().move(job), other.close().move(job)
    no_easier(other.topics, another=after_other, one_door=after_one)
    return no_easier(one.topics, one_door=after_one, another=after_other)


def by_a_run_that_is_closed(deal):
    """News is said by the last choice that leads to it. What follows only writes it down."""
    office, job = deal.office(), deal.our_movement()
    whole = office.tell(deal.news())
    moments, news = whole.moments(), whole.office.restrictions.keys()
    heard = [walk.office.restrictions.keys() == news for walk in moments].index(True)
    steps = enumerate((step for step, _ in whole.said[:heard]), 1)
    saying = [n for n, step in steps if step.kind == "choice" or step.asks in COMPLETE_THE_NEWS]
    if not saying:
        return False
    finished = whole.close().move(job)
    for cut in (moments[saying[-1]], deal.pick(moments[saying[-1] :])):
        closed = cut.close().move(job)
        no_easier(cut.topics, run_closed=closed, run_finished=finished)
        if closed.moves:
            passed = closed.office.station.route.get(closed.route)
            duties = [
                t for t in whole.topics if t[0] in DUTIES and passed and t[1] == passed.signal
            ]
            if lost := spared(duties, cut.topics + closed.topics, closed.office.railway):
                raise Breach(f"A duty is lost: {lost}.", story=closed)
    return True


def by_a_sighting_for_another_train(deal):
    """Bad news that stops one train is remembered, or else is asked about for the next."""
    walk = deal.office().move(deal.movement(deal.focus))
    questions = set().union(*SIGHTINGS.values())
    before = walk.moments()[: walk.permissions[0]] if walk.permitted else []
    looks = [m for m in before if m.route and m.step.asks in questions and len(m.step.choices) > 1]
    if not looks:
        return False
    look = deal.pick(looks)
    alarmed = look.give(deal.pick([bad for bad in look.step.choices if bad != look.answer()]))
    same_route = [entry for entry in deal.all.movements if entry.route == look.route]
    if not same_route:
        return False
    after = alarmed.close().move(deal.movement(deal.entry(same_route)))
    asks, of = look.office.topic(look.step)
    if of:
        point = after.office.station.point_of_end.get(of)
        asked = any(gear in (of, point and point.name) for _, gear in after.topics)
    else:
        asked = any(has_seen(part, after) for part in SIGHTINGS if asks in SIGHTINGS[part])
    if after.moves and not asked:
        raise Breach(f"Bad news is dropped: {asks} {of}.", story=after)
    return True
