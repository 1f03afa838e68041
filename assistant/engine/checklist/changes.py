"""What really happens to a train in hand: it is held, its line is changed, or its number is wrong.

An authority that is already given has to be cancelled. The run then goes on with what still stands.
"""

from assistant.engine import events
from assistant.engine.checklist import asking_again, corrections, repercussions
from assistant.engine.checklist.next_step import waiting_at
from assistant.engine.items import Kind
from assistant.engine.railway.verdict import Bar
from assistant.engine.refusal import Refused
from assistant.engine.state import HELD, LINE_CHANGED, Answer, Run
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
    run = turn.run(number)
    _answer_on(run, "train")
    node, context = waiting_at(turn, run)
    if turn.state.movement_of(number):
        corrections.doubt_movement(turn, run, HELD)
    else:
        asking_again.warn_if_acted_on(turn, context, node.step)
    for movement in context.railway.movements:
        item = turn.state.items[movement.entry]
        sends_it_on = item.kind is Kind.MOVEMENT and movement.path.sends_on
        if sends_it_on and movement.train.label == context.train.label and item.run != number:
            repercussions.order_stop(turn, number, item, Bar(HELD, "BWM 2.4"))
    train = run.facts["train"]
    turn.record(events.DiaryNoted(number, f"Train {train} is held, on Control's order."))
    turn.record(events.RunSetAside(number, run.waiting, HELD))


def change_line(turn: Turn, number: int) -> None:
    corrections.correct(turn, number, _answer_on(turn.run(number), "route"), LINE_CHANGED)


def correct_train(turn: Turn, number: int) -> None:
    corrections.correct(turn, number, _answer_on(turn.run(number), "train"))


def reopen(turn: Turn) -> int:
    """Take back the answer that closed the latest checklist."""
    run = turn.state.closed
    if run is None:
        raise Refused("Something has been recorded since it closed. Start the checklist again.")
    turn.record(events.RunReopened(run.number))
    corrections.correct(turn, run.number, run.answers[-1].number)
    return run.number
