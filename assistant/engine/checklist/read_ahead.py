"""The steps ahead of a run. Order binds recording, not reading."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from assistant.engine.checklist import cards, commands, prompts
from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.expressions import fill
from assistant.engine.checklist.next_step import waiting_at
from assistant.engine.checklist.program import Node
from assistant.engine.checklist.step_text import choices
from assistant.engine.items import Kind
from assistant.engine.refusal import Refused
from assistant.engine.turn import Turn
from procedures.models.flow import Step

_STAND_INS = {"train": "X", "text": "(name)"}


@dataclass(frozen=True, slots=True)
class Upcoming:
    text: str
    locked: bool
    """It permits a movement, and opens only when all before it is recorded and judged."""
    card: cards.Card


def upcoming(turn: Turn, number: int, most: int) -> list[Upcoming]:
    return [
        Upcoming(
            context.run.waiting,
            bool(node.step.authorises or node.step.permits),
            cards.card_at(context.run, node),
        )
        for node, context in islice(supposing(turn, number), 1, most + 1)
    ]


def supposing(turn: Turn, number: int) -> Iterator[tuple[Node, StepContext]]:
    """The waiting step, and those that follow on good news, up to the next choice of gear."""
    ahead = turn.fork()
    while number in ahead.state.runs:
        node, context = waiting_at(ahead, ahead.run(number))
        yield node, context
        if not (supposed := _supposed(context, node.step)):
            return
        try:
            commands.answer(ahead, number, context.run.turn, supposed)
        except Refused:
            return


def _supposed(context: StepContext, step: Step) -> str:
    if prompts.takes_a_person(step):
        return f"(person {len([*context.state.all(Kind.POSTED)]) + 1})"
    if step.enter:
        return _STAND_INS.get(step.type) or prompts.example(context, step)
    if step.among and "yes" not in step.options:
        return ""
    return fill(context, step.expects) or next(iter(choices(context, step)), "yes")
