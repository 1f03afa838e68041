"""Undoing: ending one restriction leaves every other in force."""

from dataclasses import replace

from tests.laws.comparing import Breach, no_easier
from tests.laws.exceptions import ends_with
from tests.laws.office import Job


def leaves_the_others_on_record(deal):
    """With their duties. Each restriction in a crowded office is ended in turn."""
    first = deal.entry(deal.all.news)
    same_gear = [entry for entry in deal.all.news if entry.gear == first.gear]
    office = deal.office()
    for entry in (first, deal.entry(same_gear), deal.entry(deal.all.news)):
        walk = office.tell(replace(entry.job, train=deal.news().train))
        office = deal.pick([walk, deal.pick(walk.moments())]).close()
    compared = False
    for ended in office.railway.restrictions:
        undone = office.end(office.state.items[ended.entry])
        left = undone.office.railway.restrictions
        for other in office.railway.restrictions:
            excused = ends_with((ended.thing, ended.fault), (other.thing, other.fault))
            if other is not ended and other not in left and not excused:
                raise Breach(f"It also ends, or changes, {other.entry}.", story=undone)
        compared |= ended not in left and bool(left)
    return compared


def leaves_the_others_in_force(deal):
    office, job, ended = deal.office(), deal.our_movement(), deal.entry(deal.all.news)
    others = [entry for entry in deal.all.news if entry.news.isdisjoint(ended.news)]
    same_gear = [entry for entry in others if entry.gear == ended.gear]
    kept = deal.entry(deal.pick([others, same_gear or others]))
    report = replace(kept.job.saying({"signals_ahead": "S11 Up Home"}), train="12000")
    first, alone = office.tell(replace(ended.job, train="11999")), office.tell(report)
    both = first.close().tell(report)
    for walk, news in ((first, ended.news), (alone, kept.news)):
        if walk.office.restrictions.keys() - office.restrictions.keys() != news:
            return False
    if both.refusal or not alone.choices <= both.choices:
        return False
    key = min(ended.news)
    if any(ends_with(key, other) for other in alone.office.restrictions):
        return False
    undone = both.close().end(first.office.restrictions[key])
    after, never = undone.close().move(job), alone.close().move(job)
    no_easier(first.topics + both.topics, one_ended=after, never_reported=never)
    return key not in undone.office.restrictions


def leaves_what_another_run_heard(deal):
    """A run that is corrected, or finds nothing wrong after all, takes back only its own news."""
    office, entry = deal.office(), deal.entry(deal.all.news)
    same_gear = [each for each in deal.all.news if each.gear == entry.gear]
    ours = replace(deal.pick([entry, deal.entry(same_gear)]).job, train="11999")
    paused = deal.pick(office.tell(ours).moments())
    report = replace(entry.job, train="12000")
    alone, between = office.tell(report), paused.office.tell(report)
    news = alone.office.restrictions.keys() - office.restrictions.keys()
    if not (paused.step and news and alone.choices <= between.choices):
        return False
    resumed = paused.resume(between.close())
    answers = resumed.office.state.runs[resumed.run].answers if resumed.step else ()
    corrected = [resumed.correct(deal.pick(answers).asks)] if answers else []
    all_well = replace(resumed, job=Job(ours.procedure, train=ours.train)).finish()
    # A run that goes on to move the train which overran has ended that news by right.
    for walk in corrected if all_well.permitted else (*corrected, all_well):
        if lost := news - walk.office.restrictions.keys():
            raise Breach(f"Another run's news is lost: {sorted(lost)}.", story=walk)
    return True
