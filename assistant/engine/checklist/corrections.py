"""Correcting an answer: what is struck with it, and what it recorded that is taken back."""

from dataclasses import replace

from assistant.engine import events, open_items
from assistant.engine.checklist import asking_again, repercussions
from assistant.engine.checklist.context import observations
from assistant.engine.checklist.ledger import UNTIL
from assistant.engine.checklist.next_step import advance, waiting_at
from assistant.engine.items import Item, Kind
from assistant.engine.railway import custody, things
from assistant.engine.railway.observations import CHECKS, Check, Is
from assistant.engine.refusal import Refused, refuse
from assistant.engine.state import CORRECTED, LINE_CHANGED, WRONG_NUMBER, Answer, Run
from assistant.engine.turn import Turn

_CHOOSE_THE_PATH = ("route", "signal", "other_route", "route_overlap", "route_section", "section")


def correct(turn: Turn, number: int, answer_number: int, why: str = CORRECTED) -> None:
    """Strike an answer and ask it again, with whatever depended on it."""
    run, before = turn.run(number), turn.state
    wrong = next((answer for answer in run.answers if answer.number == answer_number), None)
    if wrong is None:
        raise Refused("That is not an answer that stands in this checklist.")
    if wrong.cursor.index < 0:
        raise Refused(
            "That was answered in an earlier text. Close this checklist, and start afresh."
        )
    place = run.answers.index(wrong)
    later = run.answers[place + 1 :]
    if any(answer.authorised for answer in run.answers[place:]):
        doubt_movement(turn, run, WRONG_NUMBER if wrong.asks == "train" else why)
    elif turn.state.movement_of(number) is None and any(
        item.kind is Kind.MOVEMENT for answer in later for item in answer.closed
    ):
        raise Refused("The train has passed since. Put the true facts in the diary.")
    struck = (wrong, *(a for a in (*later, *run.kept) if _depends(a, wrong, why)))
    left, context = waiting_at(turn, run)
    if not (wrong.authorised or why == LINE_CHANGED):
        _undo(turn, run, wrong, later)
    turn.record(events.AnswersStruck(number, struck, why, place, wrong.stage, wrong.cursor))
    advance(turn, number, wrong.cursor, fresh=False)
    asking_again.settle(turn, number)
    asking_again.warn_if_acted_on(turn, context, left.step)
    repercussions.follow(turn, number, before)


def _depends(answer: Answer, wrong: Answer, why: str) -> bool:
    """Besides these, any answer whose question no longer reads the same is asked again."""
    check = CHECKS.get(answer.asks)
    if why == LINE_CHANGED and check and observations(answer)[0].holds_for_any_route:
        return False  # It was rightly seen, and counts again if the new route has the same need.
    if wrong.asks in _CHOOSE_THE_PATH:
        return check is not None or answer.asks in ("route", "route_overlap", "memo_made")
    is_spoken = answer.asks in ("same_train", "misnumbered", "memo_made") or (
        check and Is.SPOKEN in check.nature
    )
    if wrong.asks in ("train", "same_train") and is_spoken:
        return True
    same_gear = wrong.subject and (answer.stage, answer.subject) == (wrong.stage, wrong.subject)
    return answer.authorised or bool(same_gear)


def doubt_movement(turn: Turn, run: Run, why: str) -> None:
    movement = turn.state.movement_of(run.number)
    if movement is None:
        raise Refused("The train has passed on that answer. Put the true facts in the diary.")
    reason = {} if why == CORRECTED else {"changed": why}
    doubted = replace(movement, details=movement.details | {"doubted": "yes"} | reason)
    turn.record(events.ItemAmended(run.number, doubted))


def _undo(turn: Turn, run: Run, wrong: Answer, later: tuple[Answer, ...]) -> None:
    """Take back what the wrong answer recorded, and any failure declared for gear misnamed in it.

    What the SM did afterwards stays on record: a clamp does not come off because of a correction.
    """
    withdrawn = [
        standing
        for item in (*_first_opened_by(wrong), *_misnamed(wrong, later))
        if (standing := turn.state.items.get(item.key)) and not standing["said_again"]
        if standing.number == item.number
        # However the end lies, its clamp may be on. The new answer says if it is not.
        if not (item.kind is Kind.CLAMP and wrong.also)
    ]
    yard = turn.editions(run.edition).yard
    others = {key: item for key, item in turn.state.items.items() if item.run != run.number}
    railway = open_items.read(yard, replace(turn.state, items=others))
    relied_on = [open_items.thing_of(yard, i) for i in withdrawn if i.kind is not Kind.BLOCKED]
    refuse(turn.state, custody.in_use(railway, relied_on, "Correct this"))
    for item in {item.key: item for item in withdrawn}.values():
        turn.record(events.ItemClosed(run.number, item, CORRECTED))
    if not any(turn.state.all(Kind.CLAMP)):
        for keys in list(turn.state.all(Kind.KEYS)):
            turn.record(events.ItemClosed(run.number, keys, CORRECTED))
    amended = {item.number for item in wrong.opened}
    for item in reversed(wrong.closed):
        if item.kind is Kind.MOVEMENT and item.run != run.number:
            raise Refused("That movement has been closed. Put the true facts in the diary.")
        standing = turn.state.items.get(item.key)
        if standing and item[UNTIL]:
            continue  # It only stood in for news, and that news still stands.
        if standing and standing.number != item.number:
            raise Refused(f"{standing}. That was recorded since. Put the true facts in the diary.")
        if standing is None and item.number in amended:
            continue  # The answer only amended it, and it has ended since.
        if standing and standing["said_again"] and standing not in wrong.opened:
            continue  # Another run has said it since.
        # Charge may have passed since, and what the SM held passed with it.
        kept = {"holder": turn.stamp.by} if item["holder"] == wrong.stamp.by else {}
        kept |= {"stop": standing["stop"]} if standing and standing["stop"] else {}
        again = events.ItemAmended if standing else events.ItemOpened
        turn.record(again(run.number, replace(item, details=item.details | kept)))


def _first_opened_by(answer: Answer) -> list[Item]:
    amended = {item.number for item in answer.closed}
    return [item for item in answer.opened if item.number not in amended]


def _misnamed(wrong: Answer, later: tuple[Answer, ...]) -> list[Item]:
    if wrong.asks not in ("signal", "point", "gate", "gear"):
        return []
    gear = things.named(wrong.value if wrong.asks == "gear" else f"{wrong.asks} {wrong.value}")
    named = things.at_gate(gear.name) if wrong.asks == "gate" else (gear,)
    return [
        item
        for answer in later
        if not (answer.at_site or answer.asks == Check.END_POSITION)  # That was truly seen.
        for item in _first_opened_by(answer)
        if item.kind is Kind.FAILURE and things.named(item.subject) in named
    ]
