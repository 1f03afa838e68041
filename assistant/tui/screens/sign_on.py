"""Signing on, which is also how a locked screen is opened."""

from collections.abc import Callable
from functools import partial

from assistant.desk.staff import Staff
from assistant.tui.keys import Command
from assistant.tui.screens import staff_pins
from assistant.tui.screens.dialogue import Dialogue, DialogueScreen


class SignOnScreen(DialogueScreen):
    HELP = """
Only the SM in charge can record or issue. Type your PIN and press Enter: you go on where you were.
After several wrong PINs the next try waits, for 30 seconds at most. You are never locked out.

F2 | Reset a forgotten PIN, or enrol an SM.
F3 | You are the relief: go to the handover. You can take charge alone there.
Esc | Go back without signing on. Reading needs no PIN.
"""
    SIGNS_ON = True

    def __init__(self, title: str, name: str, after: Callable[[], object] = lambda: None) -> None:
        """With no `name`, it is for the SM in charge, or for whoever will be."""
        app = self.shell
        extra = [
            Command(("f2",), "PIN forgotten", partial(staff_pins.show_menu, app)),
            Command(("f3",), "I am the relief", app.open_handover),
        ]
        super().__init__(title, _sign_on(Staff(app.desk), name), after, extra)


def _sign_on(staff: Staff, name: str) -> Dialogue[None]:
    duty = staff.desk.state.duty
    if not (name := name or duty.in_charge):
        name = yield from staff_pins.which_sm(
            "Who is signing on? Nobody is in charge yet, so you will be.", list(duty.staff)
        )
    yield staff_pins.pin_of(staff, name, "to sign on", partial(staff.sign_on, name))
