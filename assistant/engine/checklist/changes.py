"""What really happens to a train in hand: it is held, its line is changed, or its number is wrong.

An authority that is already given has to be cancelled. The run then goes on with what still stands.
"""

from assistant.engine import events, open_items
from assistant.engine.checklist import asking_again, corrections, members, repercussions
from assistant.engine.checklist.ledger import Ledger
from assistant.engine.checklist.next_step import waiting_at
from assistant.engine.items import Kind
from assistant.engine.refusal import Refused
from assistant.engine.state import CORRECTED, HELD, LINE_CHANGED, Answer, Run
from assistant.engine.turn import Turn


def answer_on(run: Run, fact: str) -> Answer | None:
    """The answer that named the run's train, or its route."""
    named = (answer for answer in reversed(run.answers) if answer.asks == fact)
    return next(named, None) if fact in run.facts else None


def _answer_on(run: Run, fact: str) -> int:
    if answer := answer_on(run, fact):
        return answer.number
    raise Refused(f"No {fact} has been chosen in this checklist.")


def hold(turn: Turn, number: int) -> None:
    run, before = turn.run(number), turn.state
    _answer_on(run, "train")
    node, context = waiting_at(turn, run)
    if turn.state.movement_of(number):
        corrections.doubt_movement(turn, run, HELD)
    else:
        asking_again.warn_if_acted_on(turn, context, node.step)
    # Until the SM has said which train of that name it is, it may be any of them.
    may_be = members.namesakes(context).values() if node.step.asks == "same_train" else ()
    context.refresh(turn.state)
    ledger, label = Ledger(turn, context), context.train.label
    for identity in (context.train.identity, *(each for each, _ in may_be)):
        ledger.open(Kind.HELD, f"train {label}", {"train": label, "train_id": identity})
    train = run.facts["train"]
    turn.record(events.DiaryNoted(number, f"Train {train} is held, on Control's order."))
    turn.record(events.RunSetAside(number, run.waiting, HELD))
    repercussions.follow(turn, number, before)


def change_line(turn: Turn, number: int) -> None:
    corrections.correct(turn, number, _answer_on(turn.run(number), "route"), LINE_CHANGED)


def correct_train(turn: Turn, number: int) -> None:
    corrections.correct(turn, number, _answer_on(turn.run(number), "train"))


def renumber(ledger: Ledger) -> None:
    """Put each item that has the run's train under a wrong number down to that train."""
    train = ledger.context.train
    for item in members.misnumbered(ledger.context):
        wrong = (open_items.train_of(item) or train).label
        details = item.details | {"train": train.label, "train_id": train.identity}
        if item["what"] == f"train {wrong}":
            details["what"] = f"train {train.label}"
        if item.subject.endswith(f" {wrong}") and item.kind is not Kind.FAILURE:
            ledger.close(item, CORRECTED)
            subject = item.subject.removesuffix(wrong) + train.label
            ledger.open(item.kind, subject, {k: v for k, v in details.items() if k != "also"})
        else:
            ledger.amend(item, details)


def reopen(turn: Turn) -> int:
    """Take back the answer that closed the latest checklist."""
    run = turn.state.closed
    if run is None:
        raise Refused("Something has been recorded since it closed. Start the checklist again.")
    turn.record(events.RunReopened(run.number))
    corrections.correct(turn, run.number, run.answers[-1].number)
    return run.number
