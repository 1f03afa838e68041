"""A fact that is known without asking."""

from collections.abc import Callable
from dataclasses import dataclass

from assistant.engine.checklist.context import StepContext
from assistant.engine.items import Kind
from assistant.engine.railway.restrictions import Duty
from assistant.engine.railway.things import Thing


@dataclass(frozen=True)
class Fact:
    meaning: str
    """For one that is tested: a clause that reads after "if" on a paper checklist."""
    read: Callable[[StepContext], str | bool]


def is_open(context: StepContext, kind: Kind, subject: str) -> bool:
    return context.state.item(kind, subject) is not None


def owes(context: StepContext, thing: Thing, duty: Duty) -> bool:
    return any(duty in each.owed for each in context.railway.on(thing))
