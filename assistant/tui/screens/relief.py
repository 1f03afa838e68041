"""The ways round a handover: taking charge alone, a step that cannot be done, and abandoning."""

from collections.abc import Callable
from functools import partial

from assistant.desk.handover import ShiftChange
from assistant.engine.refusal import Refused
from assistant.engine.shift.handover_steps import HandoverStep
from assistant.tui.answers import Entry
from assistant.tui.handover_rows import relief_choices
from assistant.tui.screens import staff_pins
from assistant.tui.screens.ask import AskScreen
from assistant.tui.screens.dialogue import Dialogue, DialogueScreen, Question
from assistant.tui.screens.sign_on import SignOnScreen
from assistant.tui.shell import Shell


def signed_on(app: Shell, change: ShiftChange, act: Callable[[], object]) -> None:
    """Like `as_sm`, but a relief who is taking charge alone may act before having charge."""
    if name := change.needs_sign_on:
        app.push_screen(SignOnScreen("Sign on", name, act))
    else:
        act()


def alone_screen(change: ShiftChange, after: Callable[[], None]) -> DialogueScreen:
    if not change.outgoing:
        raise Refused("Nobody is in charge yet. Sign on, and you will be.")
    if not (change.reliefs or change.desk.home.practice):
        raise Refused("No other SM is enrolled. Press S, and enrol yourself by recovery.")
    return DialogueScreen("Take charge alone", _alone(change), after)


def _alone(change: ShiftChange) -> Dialogue[None]:
    text = f"Who is taking charge without {change.outgoing}? This is flagged in the diary."
    relief = yield Question(text, relief_choices(change), change.relief_named)
    reason = yield staff_pins.ask_reason(f"For the diary: why is {change.outgoing} absent?")
    begin = partial(change.begin_alone, relief, reason)
    if change.desk.home.practice:
        begin()
    else:
        yield staff_pins.pin_of(change.staff, relief, "to begin", begin)


def cannot_screen(
    app: Shell, change: ShiftChange, step: HandoverStep, after: Callable[[], None]
) -> AskScreen:
    def leave_out(reason: str) -> None:
        change.cannot(step, reason)
        app.pop_screen()
        after()

    return AskScreen(
        "Cannot do this",
        f"{step.text}\n\nWhy can this not be done?",
        Entry("Your reason is flagged in the diary, and the handover goes on."),
        lambda reason: signed_on(app, change, partial(leave_out, reason)),
        verb="record",
    )


def abandon_screen(app: Shell, change: ShiftChange) -> AskScreen:
    def abandon(reason: str) -> None:
        change.abandon(reason)
        app.back_to_first()
        app.tell(f"The handover is abandoned. {change.outgoing} stays in charge.")

    def as_either_sm(reason: str) -> None:
        if change.staff.locked:
            signed_on(app, change, partial(abandon, reason))
        else:
            abandon(reason)

    answer = Entry(f"{change.outgoing} stays in charge.")
    question = "Why is the handover abandoned?"
    return AskScreen("Abandon the handover", question, answer, as_either_sm, verb="abandon")
