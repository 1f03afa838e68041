"""Evaluates a procedure's facts, conditions and `{blanks}`."""

import re
from functools import cache

from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.facts import FACTS
from assistant.engine.checklist.lists import LISTS
from assistant.engine.items import Kind
from procedures.models.flow import Condition

ITEM_KINDS = frozenset(Kind)
ANSWERED = "answered"
"""In a condition: any answer at all."""


def value_of(context: StepContext, name: str) -> str | bool:
    if name in context.local:
        return (
            context.name(name) if name == "route" and context.local[name] else context.local[name]
        )
    if fact := FACTS.get(name):
        return fact.read(context)
    kind, dot, detail = name.partition(".")
    if dot:
        item = context.item(Kind(kind))
        return "" if item is None else str(item) if detail == "text" else item[detail]
    # A question asked for each piece of gear, or for each route, is read for the present one.
    return (
        (context.each and context.answered(name, context.each))
        or context.answered(name, context.name("route") or "-")
        or context.name(name)
    )


def holds(context: StepContext, condition: Condition) -> bool:
    for facts in condition:
        for name, wanted in facts.items():
            if not _matches(name, value_of(context, name), wanted):
                break
        else:
            return True
    return not condition


def _matches(name: str, value: str | bool, wanted: tuple[str, ...]) -> bool:
    if value in wanted:
        return True
    if "." in name:
        # A known fact is `yes` if it has any value. An unasked question is neither yes nor no.
        return ("yes" if value else "no") in wanted
    return bool(value) and ANSWERED in wanted


@cache
def pieces(template: str) -> list[str]:
    """Plain text and the names of blanks, by turns."""
    return re.split(r"\{([^{}]*)\}", template)


def fill(context: StepContext, template: str) -> str:
    parts = pieces(template)
    if len(parts) == 1:
        return template
    filled = parts.copy()
    filled[1::2] = [str(value_of(context, name)) for name in parts[1::2]]
    return "".join(filled)


def listed(context: StepContext, name: str, where: Condition) -> tuple[str, ...]:
    listing = LISTS[name]
    names = listing.read(context)
    if not where:
        return tuple(names)
    return tuple(each for each in names if holds(context.about(listing.gives, each), where))
