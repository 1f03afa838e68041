"""Interruption: a run that is paused gets nothing that it would not get by starting afterwards."""

from dataclasses import replace

from assistant.engine.items import Kind
from tests.laws import changes
from tests.laws.comparing import Breach, has_seen, no_easier
from tests.laws.exceptions import (
    has_done_the_refused_work,
    has_given_up_another_route,
    has_had_line_clear,
    line_clear_is_known,
    only_draws_up,
    spare_clamps,
)

ON_THE_GROUND = (Kind.CLAMP, Kind.CRANKED, Kind.POSTED, Kind.REAR_ADVISED)


def by_any_event(deal):
    office, job = deal.office(), deal.our_movement()
    pauses, event = deal.pauses(office.move(job)), deal.event(office)
    if not pauses or (first := event(office)).refusal:
        return False
    event_first, compared = first.close().move(job), False
    for paused in pauses:
        between = event(paused.office)
        if _is_the_same_event(first, between):
            compared = True
            resumed = paused.resume(between.close()).finish()
            _no_easier_for_the_pause(paused, between, resumed, event_first)
    return compared


def _no_easier_for_the_pause(paused, between, resumed, event_first):
    went_on = resumed.permissions != paused.permissions
    excused = has_done_the_refused_work(paused, event_first)
    if went_on and not (excused or has_given_up_another_route(paused)):
        done = [*between.topics, *line_clear_is_known(paused)]
        no_easier(done, interrupted=resumed, event_first=event_first)


def _is_the_same_event(first, between):
    """The paused run may have changed what the event asks, and so what the SM says in it."""
    same_news = first.office.restrictions.keys() <= between.office.restrictions.keys()
    return (
        not between.refusal
        and (between.permitted, between.way, between.held)
        == (first.permitted, first.way, first.held)
        and (same_news or first.choices == between.choices)
    )


def by_news_after_the_last_permission(deal):
    """No step is left to refuse, so news that would have barred the train must stop it."""
    office, job, compared = deal.office(), deal.our_movement(), False
    walk = office.move(job)
    if not walk.moves:
        return False
    live = walk.moments()[walk.permissions[-1] + 1]
    for report in (deal.news(), deal.news(), deal.news()):
        first, between = office.tell(report), live.office.tell(report)
        movement = between.office.state.movement_of(live.run)
        if movement and _is_the_same_event(first, between):
            barred = first.close().move(job)
            compared |= bool(barred.refusal)
            excused = has_done_the_refused_work(live, barred)
            items = between.office.state.items.values()
            stopped = any(i["stop"] for i in items if i["train_id"] == movement["train_id"])
            if barred.refusal and not (stopped or excused):
                raise Breach("A barred train is not stopped.", news_last=between, news_first=barred)
    return compared


def by_nothing(deal):
    """With no news in between, a movement that was authorised is not then refused."""
    walk = deal.office().tell(deal.news()).close().move(deal.our_movement())
    if walk.permitted and walk.refusal and not only_draws_up(walk):
        raise Breach("A movement is refused only after it was authorised.", story=walk)
    return walk.permitted


def by_undoing_its_work(deal):
    """A clamp taken off or a person withdrawn is back in place before the train moves."""
    office, job = deal.office(), deal.our_movement()
    whole, compared = office.move(job), False
    for paused in deal.pauses(whole):
        own = [item for item in paused.office.state.all(*ON_THE_GROUND) if item.run == paused.run]
        if not own:
            continue
        compared = True
        resumed = paused.resume(paused.office.end(deal.pick(own)).close()).finish()
        went_on = resumed.moves and resumed.permissions != paused.permissions
        if went_on and resumed.method == whole.method:
            for key in _standing(whole) - _standing(resumed) - spare_clamps(resumed):
                raise Breach(f"A train moves without {key}.", story=resumed)
    return compared


def _standing(walk):
    return _on_the_ground(walk.moments()[walk.permissions[-1]].office.state)


def _on_the_ground(state):
    return {(item.key, item["position"]) for item in state.all(*ON_THE_GROUND)}


def _seen_again(part, paused, resumed):
    """What was seen of that part of the route before the pause is seen again after it."""
    stale = has_seen(part, paused) and not paused.permitted
    if stale and resumed.permitted and not has_seen(part, resumed, since=len(paused.said)):
        raise Breach(f"The {part} went unchecked after the pause.", story=resumed)
    return stale


def by_a_train_across_its_route(deal):
    routes = deal.all.office.station.route

    def lie(entry):
        return routes[entry.route].positions if entry.route else {}

    ours, compared = lie(deal.focus).items(), False
    across = [e for e in deal.all.movements if any(lie(e).get(p, x) != x for p, x in ours)]
    if not across:
        return False
    job = deal.movement(deal.entry(across))
    for paused in deal.pauses(deal.office().move(deal.our_movement())):
        between = paused.office.work(job)
        if between.moves and paused.route == deal.focus.route:
            compared |= _seen_again("points", paused, paused.resume(between.close()).finish())
    return compared


def by_time(deal):
    minutes, compared = deal.pick([31, 3 * 24 * 60]), False
    for paused in deal.pauses(deal.office().move(deal.our_movement())):
        resumed = paused.resume(paused.office.later(minutes=minutes)).finish()
        compared |= _seen_again("line", paused, resumed) | _seen_again("gate", paused, resumed)
    return compared


def by_a_hold(deal):
    """Whatever happens meanwhile. A gate is opened to the road for a train that is held."""
    if deal.pick([True, True, False]):
        deal.focus_on(lambda path: path.gates)
    office, job = deal.office(), deal.our_movement()
    pauses, event = deal.chances_to_change("train", office.move(job)), deal.event(office)
    if not pauses or (first := event(office)).refusal:
        return False
    if first.held and first.job.train == job.train:
        return False  # To let a train go ends every hold on it.
    event_first, compared = first.close().move(job), False
    for paused in pauses:
        held = changes.hold(paused)
        between = event(held.office)
        if _is_the_same_event(first, between):
            resumed = changes.release(held, between.close()).finish()
            compared |= resumed.permitted
            _seen_again("gate", held, resumed)
            _no_easier_for_the_pause(paused, between, resumed, event_first)
    return compared


def by_a_hold_in_another_run(deal):
    """However far a run has got, its train is stopped or refused if it would have been at first."""
    deal.focus_on(lambda path: path.sends_on)
    office, job = deal.office(), deal.our_movement()
    other = replace(deal.movement(deal.entry(deal.all.movements)), train=job.train)
    hold = deal.at_any_step([changes.held])
    first = hold(office, other)
    if not (first.held and first.close().move(job).refusal):
        return False
    if not changes.release(first, first.office).close().move(job).moves:
        return False  # Something besides the hold is in its way.
    compared = False
    for paused in deal.chances_to_change("train", office.move(job)):
        between = hold(paused.office, other)
        if between.held and not between.refusal and paused.run in between.office.state.runs:
            compared, resumed = True, paused.resume(between.office).finish()
            if resumed.moves:
                raise Breach("A held train is sent on.", story=resumed)
    return compared


def by_a_change_of_line(deal):
    """It permits nothing that would be refused, or need more, had that line been chosen first."""
    station = deal.all.office.station
    deal.focus_on(lambda path: sum(r.signal == path.signal.name for r in station.routes) > 1)
    office, job = deal.office(), deal.our_movement()
    begun = office.move(deal.pick(changes.by_other_lines(station, job)))
    if begun.route == deal.focus.route:
        return False  # That procedure offers no other.
    whole, compared = office.move(job), False
    for paused in deal.chances_to_change("route", begun):
        is_late = has_had_line_clear(paused) and ("line_clear_state", "withheld") in whole.choices
        direct = office.move(job.saying({"line_clear_state": "given"})) if is_late else whole
        changed = changes.change_line(paused, job)
        resumed = changed.finish()
        compared |= no_easier(
            line_clear_is_known(paused), line_changed=resumed, chosen_first=direct
        )
        if resumed.moves:
            _seen_again("line", changed, resumed)
            _seen_again("points", changed, resumed)
        if resumed.moves and resumed.method == direct.method:
            for key in _standing(direct) - _standing(resumed) - _on_the_ground(office.state):
                raise Breach(f"A train moves without {key}.", story=resumed)
    return compared
