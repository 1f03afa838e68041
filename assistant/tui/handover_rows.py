"""A handover's steps, as rows of a card and as answers to give."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from assistant.desk.handover import ShiftChange
from assistant.engine import times
from assistant.engine.shift.handover_steps import FAULT, NONE, SAME, YES, HandoverStep
from assistant.engine.shift.roster import NO, Topic
from assistant.tui import colours, record_rows
from assistant.tui.answers import Choice, Choices, ChosenOrTyped, Entry, OneKey, Pin, numbered
from assistant.tui.widgets.rows import Row

_KEYS = {YES: "y", NO: "n", NONE: "n", FAULT: "n", SAME: "s"}
_INDENT = " " * 10


def _key(answer: str) -> str:
    """A fault in one block section is chosen by that section's place."""
    return _KEYS.get(answer) or answer.removeprefix(f"{FAULT}-")


def listed(step: HandoverStep) -> Row:
    if reply := step.reply:
        done = "accepted" if step.inherited else "signed" if step.is_signature else "done"
        word, style = ("FLAGGED", colours.CAUTION) if reply.flagged else (done, colours.GOOD)
        return Row(str(step.item or reply.said), f"{word:10}", lead_style=style, value=step.key)
    waiting = "to accept" if step.inherited else "to do"
    word, lead_style = ("CHANGED", colours.DANGER) if step.changed else (waiting, colours.QUIET)
    style = record_rows.urgency(step.item) if step.item else colours.PLAIN
    return Row(str(step.item or step.label), f"{word:10}", style, lead_style, step.key)


def asked(step: HandoverStep) -> Iterator[Row]:
    """The row in hand."""
    text = step.reply.said if step.reply and step.is_signature else step.text
    yield Row(text, f"> {listed(step).lead}", colours.STRONG, colours.KEY)
    if step.item:
        yield Row(f"Since {times.shown(step.item.since)}", f"  {_INDENT}", colours.QUIET)
    if step.changed:
        yield Row("This has CHANGED since it was answered.", f"  {_INDENT}", colours.DANGER)


def answers(step: HandoverStep, answer: Entry) -> Iterator[Row]:
    for row in answer.rows():
        yield replace(row, lead=_INDENT + row.lead)
    if step.reply and not (step.inherited or step.is_signature):
        told = f"Answer again to correct it. Recorded: {step.reply.said}"
        yield Row(told, f"  {_INDENT}", colours.GOOD)


def answer_to(step: HandoverStep, change: ShiftChange) -> Entry:
    if step.reply and step.is_signature:
        return Choices([], arrows=False)
    if step.reply and step.inherited:
        return OneKey([Choice(NO, "No: take my acceptance back", _key(NO))])
    if step.is_signature and change.desk.home.practice:
        return OneKey([Choice(YES, "Sign. Practice needs no PIN", "y")])
    if step.is_signature:
        return Pin(partial(change.staff.wait, step.by))
    choices = [Choice(value, label, _key(value)) for value, label in step.choices.items()]
    if not step.example:
        return OneKey(choices)
    # A figure is read from the counter or the sheet, and never copied from the screen.
    is_figure = step.topic in (Topic.READING, Topic.PRIVATE_NUMBER)
    hint = "" if is_figure else f"For example: {step.example}"
    return ChosenOrTyped(choices, hint) if choices else Entry()


def relief_choices(change: ShiftChange) -> Entry:
    reliefs = numbered({name: name for name in change.reliefs if change.outgoing})
    if not change.desk.home.practice:
        return OneKey(reliefs) if reliefs else Choices([], arrows=False)
    return ChosenOrTyped(reliefs, "In practice, you can type any name")
