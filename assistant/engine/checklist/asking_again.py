"""Takes a run back over its steps when an observation lapses, or the record has changed."""

from collections.abc import Callable, Collection
from dataclasses import replace

from assistant.engine import events
from assistant.engine.checklist import judging, looks
from assistant.engine.checklist.context import StepContext, observations
from assistant.engine.checklist.next_step import advance, has_authorised, waiting_at
from assistant.engine.railway import ageing, judge, things
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.observations import CHECKS, About, Check, Is, Observation, Seen
from assistant.engine.railway.verdict import Verdict
from assistant.engine.refusal import Refused
from assistant.engine.state import PUT_RIGHT, TAKE_IT_BACK, Answer, Cursor, EditionId, Run, Stage
from assistant.engine.turn import Turn
from procedures.models.flow import Step
from procedures.reader.problems import fold

Lapses = Callable[[Observation], bool]
SITE_VISIT = "site_visit"
"""The step that sends the SM to the points. An end that has lapsed needs another."""
MOVED_ON = "The text that this run began in lacks a step, so it carries on in the current text."


def is_preparing(turn: Turn, run: Run) -> bool:
    """Whether it is getting a movement ready, which it has not yet authorised."""
    answers, known = run.answers_in_stage, run.facts.keys()
    if "train_complete" in known or turn.state.movement_of(run.number):
        return False
    if has_authorised(turn, run):
        return False
    if not turn.editions(run.edition).authorises(run.stage.procedure):
        return False
    observed = any(answer.asks in CHECKS for answer in answers)
    has_path = bool(known & {"route", "signal", "section"})
    return bool(run.kept) or (has_path and observed) or "train" in known


def lapse(turn: Turn, number: int, why: str, lapses: Lapses, *facts: str) -> None:
    """Ask again for what has lapsed, and take back any permission that rested on it."""
    run = turn.state.runs.get(number)  # An earlier lapse may have ended it.
    if run and is_preparing(turn, run):
        node, context = waiting_at(turn, run)
        if _strike(turn, run, why, lapses, *facts):
            warn_if_acted_on(turn, context, node.step)


def _strike(
    turn: Turn, run: Run, why: str, lapses: Lapses, *facts: str, at_authority: bool = False
) -> bool:
    """Strike what has lapsed, and those `facts`, and go through the stage again.

    False if that changes nothing.
    """

    def is_struck(answer: Answer) -> bool:
        lapsed = (not seen.is_bad_news and lapses(seen) for seen in observations(answer))
        return answer.asks in facts or any(lapsed)

    answers = (*run.answers_in_stage, *run.kept)
    struck = tuple(filter(is_struck, answers))
    if any(answer.asks == Check.END_POSITION for answer in struck):
        struck += tuple(answer for answer in answers if answer.asks == SITE_VISIT)
    trial = turn.fork()
    try:
        start_stage_again(trial, run, why, struck)
    except Refused:
        return False  # One run's faulty text must not refuse another run's news.
    after = trial.state.runs.get(run.number)
    node, context = waiting_at(turn, run)
    if after is None and not at_authority and may_have_acted(context, node.step):
        # The SM may have acted on that step, so the run must stay to say so.
        standing = tuple(answer for answer in struck if answer in run.answers)
        if standing:
            _go_back_to(turn, run, why, standing)
        return True
    if at_authority and after is None and struck and struck[0] in run.answers:
        # An early step would now end the run, over a failure that it has itself dealt with since.
        _go_back_to(turn, run, why, struck)
        return True
    if not struck and after and _place(after) == _place(run):
        return False
    turn.adopt(trial)
    return True


def _place(run: Run) -> object:
    return len(run.stages), run.cursor, run.waiting


def start_stage_again(turn: Turn, run: Run, why: str, struck: tuple[Answer, ...]) -> None:
    """What is not struck counts again as its question comes up."""
    standing, stage = len(run.answers) - len(run.answers_in_stage), len(run.stages) - 1
    turn.record(events.AnswersStruck(run.number, struck, why, standing, stage, Cursor()))
    unread = f"{MOVED_ON} " if run.notice.startswith(MOVED_ON) else ""
    advance(turn, run.number, Cursor(), fresh=False, notice=f"{unread}Asked because {why}.")


def _go_back_to(turn: Turn, run: Run, why: str, struck: tuple[Answer, ...]) -> None:
    first, standing = struck[0], run.answers.index(struck[0])
    turn.record(events.AnswersStruck(run.number, struck, why, standing, first.stage, first.cursor))
    advance(turn, run.number, first.cursor, fresh=False, notice=f"Asked because {why}.")


def after_handover(turn: Turn, number: int) -> None:
    lapse(turn, number, "charge was handed over", lambda seen: not ageing.is_of_line_clear(seen))


def after_absence(turn: Turn, number: int, why: str) -> None:
    lapse(turn, number, why, lambda seen: Is.FLEETING in seen.check.nature)


def after_hold(turn: Turn, number: int) -> None:
    """A gate is opened to the road for a train that is held, and it no longer runs through."""

    def lapses(seen: Observation) -> bool:
        return seen.is_of_a_gate or Is.FLEETING in seen.check.nature

    lapse(turn, number, "the train was held", lapses, "booked", "train_released")


def after_change(turn: Turn, number: int, touched: Collection[things.Thing]) -> None:
    """Another run has changed the record and touched those things, or has had points worked."""
    node, context = waiting_at(turn, turn.run(number))
    routes = {answer.route for answer in (*context.run.answers_in_stage, *context.run.kept)}
    paths = [context.edition.yard.path(name) for name in routes - {""}]
    paths += [context.layout] if context.has_path else []

    def hit(seen: Observation) -> set[things.Thing]:
        return {thing for path in paths for thing in seen.things(path) if thing in touched}

    found = {thing for seen in context.seen.values() if not seen.is_bad_news for thing in hit(seen)}
    named = ", ".join(sorted(map(str, found))[:3])
    why = "points were worked meanwhile" if turn.points_set else "the open items changed"
    why, step = f"the record changed for {named}" if named else why, node.step

    def lapses(seen: Observation) -> bool:
        of_the_way = seen.check.about in (About.POINTS, About.TRACK)
        is_upset = turn.points_set and of_the_way and Is.FLEETING in seen.check.nature
        return is_upset or bool(hit(seen))

    is_barred = step.authorises and context.has_path and judging.verdict_on(context, step).bars
    lapse(turn, number, why, lapses)
    if is_barred:
        warn_if_acted_on(turn, context, step)


def while_shown(turn: Turn, number: int) -> None:
    """As `settle`, for a step that may have stood on the screen meanwhile."""
    run, recorded = turn.run(number), len(turn.events)
    node, context = waiting_at(turn, run)
    settle(turn, number)
    if len(turn.events) > recorded:
        warn_if_acted_on(turn, context, node.step)


def may_have_acted(context: StepContext, step: Step) -> bool:
    return bool(context.run.recall) or judging.is_done_before_it_is_answered(context, step)


def warn_if_acted_on(turn: Turn, context: StepContext, left: Step) -> None:
    run = turn.state.runs.get(context.run.number)
    if run and may_have_acted(context, left) and not run.recall:
        step, notice = waiting_at(turn, run)[0].id, f"{run.notice} {TAKE_IT_BACK}".strip()
        route = context.name("route")
        turn.record(events.StepReached(run.number, run.cursor, step, run.waiting, notice, route))


def after_working(turn: Turn, number: int, points: list[str]) -> Cursor | None:
    """A run that works a point which it had seen goes back to see it again."""
    run = turn.run(number)
    _, context = waiting_at(turn, run)
    if not (is_preparing(turn, run) and context.has_path):
        return None
    movement, moved = context.movement, set(map(things.point, points))
    of_its_lie = (Check.POINT_INDICATED, Check.POINTS_SET, Check.PANEL_PROOF)
    orders = {
        seen.order
        for seen in movement.seen.values()
        if (seen.check.about is About.END or seen.check in of_its_lie)
        and not (seen.is_bad_news or (seen.away_since and Is.FLEETING in seen.check.nature))
        and moved.intersection(seen.things(movement.path))
    }
    struck = tuple(answer for answer in run.answers_in_stage[:-1] if answer.number in orders)
    if not struck:
        return None
    first, why = struck[0], f"point {points[0]} was worked"
    standing = run.answers.index(first)
    turn.record(
        events.AnswersStruck(number, struck, why, standing, first.stage, first.cursor, points[0])
    )
    return first.cursor


def settle(turn: Turn, number: int) -> None:
    """At a step that authorises or works gear, go back for whatever it still needs."""
    for _ in range(3):  # To strike, to find that the text has no step for it, and to leave it.
        run = turn.state.runs.get(number)
        if run is None or run.aside:
            return
        node, context = waiting_at(turn, run)
        if context.stamp.stated:
            return
        if (look := looks.relied_on(context, node.step)) and looks.is_spoiled(context, look):
            _go_back_to(turn, run, "a vehicle may have come since you looked", (look,))
            return
        if not node.step.authorises:
            return
        verdict = judging.verdict_on(context, node.step)
        if any(bar.cause for bar in verdict.bars):
            return
        movement = judging.proposed(context, node.step)
        if _is_beyond_its_text(context, movement):
            went_back = False
        elif verdict.bars or verdict.needs:
            went_back = _go_back(turn, context, movement, verdict)
        else:
            return
        if not (went_back or _move_to_current_text(turn, run)):
            return


def _is_beyond_its_text(context: StepContext, movement: Movement) -> bool:
    """Format 1 has no step to end a shunt or a lone signal's movement, or to name a section."""
    path = movement.path
    return context.edition.is_format_1 and (
        movement.way is Way.SHUNTING
        or not path.name
        or len(context.station.sections_of(path.route)) > 1
    )


def _go_back(turn: Turn, context: StepContext, movement: Movement, verdict: Verdict) -> bool:
    number = context.run.number
    if turn.state.movement_of(number):
        return False
    wanted = {(need.what, need.subject) for need in verdict.needs}
    stale = _stale_and_missed(context, movement)
    turn.sent_back_for.update(() if stale else verdict.needs)
    why = "time has passed, or you were away" if stale else "the record has changed"
    if stale and context.run.struck and context.run.struck[-1].why == PUT_RIGHT:
        why = "this may have changed while you put things right"
    return _strike(turn, turn.run(number), why, _any_of(wanted | stale), at_authority=True)


def _any_of(keys: Collection[tuple[str, str]]) -> Lapses:
    return lambda seen: (seen.check, seen.subject) in keys


def _stale_and_missed(context: StepContext, movement: Movement) -> set[tuple[Check, str]]:
    """Those too old to act on, without which the movement needs more."""
    railway, now, seen = context.railway, context.stamp.at, movement.seen
    stale = [key for key, each in seen.items() if ageing.is_stale(railway, movement, each, now)]
    needs = judge.needs(railway, movement) if stale else ()
    missed = set()
    for key in stale:
        without = Seen((other, each) for other, each in seen.items() if other != key)
        if set(judge.needs(railway, replace(movement, seen=without))).difference(needs):
            missed.add(key)
    # The panel's proof is given whole, or not at all.
    parts = {key for key in seen if key[0] is Check.PANEL_PROOF}
    return missed | parts if missed & parts else missed


def _move_to_current_text(turn: Turn, run: Run) -> bool:
    current = turn.edition
    rule_set = fold(turn.editions(run.edition).station.rule_set)
    is_current = run.edition.library == current.id.library
    if is_current or rule_set not in map(fold, current.library.rule_sets):
        return False
    stage = run.stage
    if stage.procedure not in current.library.procedures:
        given = {fact: value for fact, value in run.facts.items() if fact in ("train", "route")}
        stage = Stage("pass-train", current.library.procedures["pass-train"].title, given)
    edition = EditionId(run.edition.station, current.id.library)
    turn.record(events.RunMoved(run.number, edition, stage))
    advance(turn, run.number, Cursor(), fresh=False, notice=MOVED_ON)
    return True
