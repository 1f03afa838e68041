"""Enrolling station masters and setting their PINs, and the questions that those share."""

from collections.abc import Callable
from functools import partial

from assistant.desk import pins
from assistant.desk.staff import Staff
from assistant.engine import inputs
from assistant.engine.refusal import Refused
from assistant.engine.shift.staff import find, tidy_name
from assistant.tui.answers import Choices, Entry, Pin, numbered
from assistant.tui.screens.ask import menu_screen
from assistant.tui.screens.dialogue import Dialogue, DialogueScreen, Question
from assistant.tui.shell import Shell

_NEWCOMER = "I am not enrolled here"


def show_menu(app: Shell) -> None:
    staff = Staff(app.desk)

    def show(title: str, dialogue: Callable[[Shell, Staff], Dialogue[None]]) -> None:
        app.push_screen(DialogueScreen(title, dialogue(app, staff), app.pop_screen))

    enrolled = "; ".join(f"{name}, {post}" for name, post in app.desk.state.duty.staff.items())
    acts: dict[str, Callable[[], object]] = {
        "Enrol a station master": partial(show, "Enrol", _enrol),
        "Reset a PIN, on another SM's PIN or your own old one": partial(
            show, "Reset a PIN", _reset_pin
        ),
        "Recover: set your PIN with no other SM at hand": partial(show, "Recover", _recover),
    }
    app.push_screen(menu_screen("Staff and PINs", f"Enrolled: {enrolled}.", acts))


def _enrol(app: Shell, staff: Staff) -> Dialogue[None]:
    name = yield Question("What is the new station master's name?", check=staff.check_new_name)
    designation = yield ask_designation()
    pin = yield from new_pin(name)
    yield from _vouched(staff, f"to enrol {name}", partial(staff.enrol, name, designation, pin))
    app.tell(f"{name} is enrolled.")


def _reset_pin(app: Shell, staff: Staff) -> Dialogue[None]:
    name = yield from which_sm("Whose PIN is to be reset?", list(staff.desk.state.duty.staff))
    pin = yield from new_pin(name)
    yield from _vouched(
        staff, f"to allow a new PIN for {name}", partial(staff.reset_pin, name, pin)
    )
    app.tell(f"The PIN of {name} is reset.")


def _recover(app: Shell, staff: Staff) -> Dialogue[None]:
    enrolled, designation = list(staff.desk.state.duty.staff), ""
    text = "This is flagged in the diary, and at the next handover. Who are you?"
    name = yield from which_sm(text, [*enrolled, _NEWCOMER])
    if not find(enrolled, name):
        name = yield Question("What is your name?", check=staff.check_new_name)
        designation = yield ask_designation()
    reason = yield ask_reason("For the diary: why can no other SM do this?")
    staff.recover(name, (yield from new_pin(name)), reason, designation)
    app.tell(f"The PIN of {name} is set. This is flagged in the diary.")


def _vouched(staff: Staff, purpose: str, act: Callable[..., None]) -> Dialogue[None]:
    """It comes last, so that a screen left half way holds nobody's consent."""
    by = yield from which_sm("Which SM allows this?", list(staff.desk.state.duty.staff))
    yield pin_of(staff, by, purpose, lambda pin: act(by=by, by_pin=pin))


def which_sm(text: str, names: list[str]) -> Dialogue[str]:
    """With one name there is nothing to choose."""
    if len(names) == 1:
        return names[0]
    return (yield Question(text, Choices(numbered({name: name for name in names}))))


def pin_of(staff: Staff, name: str, purpose: str, take: Callable[[str], object]) -> Question:
    return Question(f"{name}: type your PIN {purpose}.", Pin(partial(staff.wait, name)), take)


def new_pin(name: str) -> Dialogue[str]:
    """Twice, since a slip cannot be seen."""
    text = asked = f"{name}: choose a PIN of {pins.SHORTEST} to {pins.LONGEST} figures."
    while True:
        pin = yield Question(text, Pin(), pins.check_new)
        if pin == (yield Question("Type the same PIN again.", Pin())):
            return pin
        text = f"The two were not the same. {asked}"


def ask_designation() -> Question:
    check = partial(tidy_name, what="designation")
    return Question("What is the designation?", Entry("For example: SM, or Dy. SS"), check)


def ask_reason(text: str) -> Question:
    def in_words(given: str) -> None:
        if inputs.text(given).isdecimal():  # Most likely the PIN, a question too soon.
            answer.typed = ""
            raise Refused("Give the reason in words.")

    answer = Entry()
    return Question(text, answer, in_words)
