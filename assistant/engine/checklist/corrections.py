"""Going back: when confirmations lapse, and when an answer is corrected."""

from collections.abc import Callable
from dataclasses import replace

from assistant.engine import events
from assistant.engine.checklist.next_step import advance
from assistant.engine.items import Item, Kind
from assistant.engine.railway import conflicts
from assistant.engine.railway.safeguards import CONFIRMATIONS
from assistant.engine.refusal import Refused
from assistant.engine.state import Answer, Cursor, Run
from assistant.engine.turn import Turn

CORRECTED = "corrected"
_PER_TRAIN = CONFIRMATIONS | {"signal_cleared"}
_SEEN_AT_POINT = ("end_position", "end_clamped", "point_indicated")
_SEEN_ON_ROUTE = ("points_set", "keys_locked", "panel_proof", "keys_held", "signal_cleared")
_CHANGES_THE_CHECKLIST = (
    Kind.FAILURE,
    Kind.DISCONNECTION,
    Kind.HANDLE,
    Kind.SEAL,
    Kind.NEIGHBOUR_DEFECT,
)


def _is_confirming(run: Run) -> bool:
    """Whether it is getting a route ready, or holds confirmations not yet acted on."""
    answers, known = run.answers_in_stage, run.facts.keys()
    if "train_complete" in known or any(answer.authorised for answer in answers):
        return False
    at_the_gear = bool(run.cursor.each) and known >= {"train", "route"}
    return at_the_gear or any(answer.asks in _PER_TRAIN for answer in answers)


def _start_stage_again(turn: Turn, run: Run, why: str, lapses: Callable[[Answer], bool]) -> None:
    """Go through the stage from its top. What has not lapsed is not asked again."""
    stage, answers = len(run.stages) - 1, run.answers_in_stage
    struck = tuple(answer for answer in (*answers, *run.kept) if lapses(answer))
    standing = len(run.answers) - len(answers)
    turn.record(events.AnswersStruck(run.number, struck, why, standing, stage, Cursor()))
    advance(turn, run.number, Cursor())


def lapse_confirmations(turn: Turn, number: int, why: str) -> None:
    run = turn.run(number)
    if _is_confirming(run):
        _start_stage_again(turn, run, why, _is_confirmation)


def _is_confirmation(answer: Answer) -> bool:
    """A gap in the panel's proof is none: it stands, or a lapse could spare the clamps."""
    return answer.asks in _PER_TRAIN and (answer.asks, answer.value) != ("panel_proof", "no")


def tell_other_runs(turn: Turn, own: int, points: list[str], changed: list[Item]) -> None:
    """Let the other open runs feel what one run has done to the yard."""
    for item in changed:
        ended = item.kind is Kind.MOVEMENT and item.key not in turn.state.items
        if ended and item.run != own and item.run in turn.state.runs:
            _after_movement_ended_elsewhere(turn, item)
    for run in list(turn.state.runs.values()):
        if run.number == own or not _is_confirming(run):
            continue
        moved = _resting_on(turn, run, points)
        if any(moved(answer) for answer in run.answers_in_stage):
            why = f"point {', '.join(dict.fromkeys(points))} was worked or released"
            _start_stage_again(turn, run, why, moved)
        elif any(_changes_checklist(turn, run, item) for item in changed):
            _start_stage_again(turn, run, "the open items changed", moved)


def _changes_checklist(turn: Turn, run: Run, item: Item) -> bool:
    if item.kind is not Kind.CLAMP:
        return item.kind in _CHANGES_THE_CHECKLIST
    routes = turn.editions(run.edition).station.route
    named = {run.facts.get("route", ""), run.facts.get("other_route", "")} & routes.keys()
    return any(item["point"] in routes[name].positions for name in named)


def _resting_on(turn: Turn, run: Run, points: list[str]) -> Callable[[Answer], bool]:
    routes = turn.editions(run.edition).station.route

    def rests(answer: Answer) -> bool:
        on_route = answer.asks in _SEEN_ON_ROUTE and answer.route
        return answer.point in points or bool(
            on_route and routes[answer.route].positions.keys() & points
        )

    return rests


def _after_movement_ended_elsewhere(turn: Turn, movement: Item) -> None:
    run = turn.run(movement.run)
    cancelled = any(
        isinstance(event, events.ItemClosed) and event.how == "cancelled" for event in turn.events
    )
    if movement["doubted"] and cancelled:
        # The train still has to be passed, on a new authority.
        _start_stage_again(turn, run, "the authority was cancelled", lambda a: a.authorised)
    elif cancelled:
        turn.record(events.RunEnded(run.number, "cancelled", "The authority was cancelled."))
    else:
        turn.record(events.RunEnded(run.number, "train-passed", "The movement is complete."))


def see_again(turn: Turn, number: int, points: list[str]) -> Cursor | None:
    """A run that works a point which it had seen goes back to see it again."""
    run = turn.run(number)
    if not _is_confirming(run):
        return None
    seen = [a for a in run.answers_in_stage if a.point in points and a.asks in _SEEN_AT_POINT]
    if not seen:
        return None
    first = seen[0]
    why, standing = f"point {first.point} was worked", run.answers.index(first)
    turn.record(
        events.AnswersStruck(
            number, tuple(seen), why, standing, first.stage, first.cursor, first.point
        )
    )
    return first.cursor


def correct(turn: Turn, number: int, answer_number: int) -> None:
    """Strike an answer and ask it again, with whatever depended on it."""
    run = turn.run(number)
    wrong = next((answer for answer in run.answers if answer.number == answer_number), None)
    if wrong is None:
        raise Refused("That is not an answer that stands in this run.")
    place = run.answers.index(wrong)
    later = run.answers[place + 1 :]
    if any(answer.authorised for answer in run.answers[place:]):
        _doubt_movement(turn, run)
    elif turn.state.movement_of(number) is None and any(
        item.kind is Kind.MOVEMENT for answer in later for item in answer.closed
    ):
        raise Refused("The train has passed since. Put the true facts in the diary.")
    struck = (wrong, *(a for a in (*later, *run.kept) if _depends(a, wrong)))
    undone = [] if wrong.authorised else _undo(turn, run, wrong, later)
    turn.record(events.AnswersStruck(number, struck, CORRECTED, place, wrong.stage, wrong.cursor))
    advance(turn, number, wrong.cursor)
    tell_other_runs(turn, number, [item["point"] for item in undone if item["point"]], undone)


def _depends(answer: Answer, wrong: Answer) -> bool:
    """Besides these, any answer whose question no longer reads the same is asked again."""
    if wrong.asks in ("route", "signal", "other_route"):
        return answer.asks in _PER_TRAIN or answer.asks == "route"
    same_gear = wrong.subject and (answer.stage, answer.subject) == (wrong.stage, wrong.subject)
    return answer.authorised or bool(same_gear)


def _doubt_movement(turn: Turn, run: Run) -> None:
    movement = turn.state.movement_of(run.number)
    if movement is None:
        raise Refused("The train has passed on that answer. Put the true facts in the diary.")
    doubted = replace(movement, details=movement.details | {"doubted": "yes"})
    turn.record(events.ItemAmended(run.number, doubted))


def _undo(turn: Turn, run: Run, wrong: Answer, later: tuple[Answer, ...]) -> list[Item]:
    """Take back what the wrong answer recorded, and any failure declared for gear misnamed in it.

    What the SM did afterwards stays on record: a clamp does not come off because of a correction.
    """
    misnamed = [
        item
        for answer in later
        for item in answer.opened
        if item.kind is Kind.FAILURE and item.subject == f"{wrong.asks} {wrong.value}"
        if wrong.asks != "route" and not answer.closed
    ]
    amended = {item.key for item in wrong.closed}
    withdrawn = [item for item in (*wrong.opened, *misnamed) if item.key not in amended]
    others = {k: item for k, item in turn.state.items.items() if item.run != run.number}
    gear = [f"point {item['point']}" if item["point"] else item.subject for item in withdrawn]
    edition = turn.editions(run.edition)
    conflicts.check_not_in_use(edition, replace(turn.state, items=others), gear, "Correct this")
    for item in withdrawn:
        if standing := turn.state.items.get(item.key):
            turn.record(events.ItemClosed(run.number, standing, CORRECTED))
    if not any(turn.state.all(Kind.CLAMP)):
        for keys in list(turn.state.all(Kind.KEYS)):
            turn.record(events.ItemClosed(run.number, keys, CORRECTED))
    for item in wrong.closed:
        if item.kind is Kind.MOVEMENT and item.run != run.number:
            raise Refused("That movement has been closed. Put the true facts in the diary.")
        again = events.ItemAmended if item.key in turn.state.items else events.ItemOpened
        # Charge may have passed since, and what the SM held passed with it.
        held = {"holder": turn.stamp.by} if item["holder"] == wrong.stamp.by else {}
        turn.record(again(run.number, replace(item, details=item.details | held)))
    return [*withdrawn, *wrong.closed]
