"""The steps ahead of a run. Order binds recording, not reading."""

from dataclasses import dataclass

from assistant.engine.checklist import commands, prompts
from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.expressions import fill
from assistant.engine.checklist.next_step import choices, rules_of, waiting_at
from assistant.engine.refusal import Refused
from assistant.engine.turn import Turn
from procedures.models.flow import Step

_STAND_INS = {"train": "X", "text": "(name)"}


@dataclass(frozen=True, slots=True)
class Upcoming:
    text: str
    rules: tuple[str, ...]
    locked: bool
    """It authorises the train, and opens only when all before it is confirmed."""


def upcoming(turn: Turn, number: int, most: int) -> list[Upcoming]:
    """What comes next if each answer is the first on offer, up to the next choice of gear."""
    ahead = turn.fork()
    steps: list[Upcoming] = []
    node, context = waiting_at(ahead, ahead.run(number))
    while len(steps) < most and (supposed := _supposed(context, node.step)):
        try:
            commands.answer(ahead, number, context.run.turn, supposed)
        except Refused:
            break
        if number not in ahead.state.runs:
            break
        node, context = waiting_at(ahead, ahead.run(number))
        rules = rules_of(context, node.step)
        steps.append(Upcoming(context.run.waiting, rules, bool(node.step.authorises)))
    return steps


def _supposed(context: StepContext, step: Step) -> str:
    if step.enter:
        return _STAND_INS.get(step.type) or prompts.example(context, step)
    if step.among and "yes" not in step.options:
        return ""
    return fill(context, step.expects) or next(iter(choices(context, step)), "yes")
