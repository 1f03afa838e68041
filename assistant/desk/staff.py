"""Signing on, locking, and the station's staff with their PINs."""

from collections.abc import Callable

from assistant.desk import pins
from assistant.desk.desk import PROGRAM, Desk
from assistant.engine import events
from assistant.engine.refusal import Refused
from assistant.engine.shift import staff
from assistant.engine.turn import Turn

NO_PINS_IN_PRACTICE = "Practice needs no PIN. Leave out --practice to manage the real staff."


class PinNotTaken(Refused):
    """The PIN was wrong, or came too soon. The next may be tried in `wait` seconds."""

    def __init__(self, cause: str, wait: int) -> None:
        super().__init__(f"{cause} Try again" + (f" in {wait} seconds." if wait else "."))
        self.wait = wait


class Staff:
    def __init__(self, desk: Desk) -> None:
        self.desk = desk
        self.pins = pins.Pins(desk.home.folder)

    @property
    def locked(self) -> bool:
        """Whether recording needs a sign-on first. In practice it never does."""
        try:
            self.desk.on_duty()
        except Refused:
            return True
        return False

    def named(self, given: str) -> str:
        return staff.enrolled(self.desk.state.duty, given)

    def check_new_name(self, given: str) -> None:
        if known := staff.find(self.desk.state.duty.staff, staff.tidy_name(given)):
            raise Refused(f"{known} is already enrolled. Tell a namesake apart by initials.")

    def wait(self, name: str) -> int:
        """Seconds until this SM's PIN may be tried."""
        return staff.wait(self.desk.state.duty, self.named(name), self.desk.clock())

    def check_may_sign_on(self, name: str) -> None:
        staff.check_may_sign_on(self.desk.state.duty, self.named(name))

    def sign_on(self, name: str, pin: str) -> None:
        """Also unlocks. If nobody is in charge yet, this SM then is."""
        self.check_may_sign_on(name)
        name = self.identify(name, pin)
        self.desk.do(lambda turn: staff.sign_on(turn, name), by=name)
        self.desk.signed_on = name

    def lock(self) -> None:
        """The SM stays in charge, and nothing is recorded here until they sign on again."""
        self.desk.signed_on = ""

    def identify(self, name: str, pin: str) -> str:
        """The SM's name as enrolled, if the PIN is theirs. A wrong one is journalled."""
        desk, name = self.desk, self.named(name)
        # One transaction, so that two copies of the program cannot share one turn to guess.
        with desk.journal.transaction():
            wait = self.wait(name)
            right = not wait and self.pins.matches(name, pin)
            if not (wait or right):
                desk.do(lambda t: t.record(events.PinRefused(name, t.stamp.at)), by=PROGRAM)
            elif right and name in desk.state.duty.wrong_pins:
                desk.do(lambda t: t.record(events.PinAccepted(name)), by=PROGRAM)
        if not right:
            cause = "It is too soon after a wrong PIN." if wait else "That PIN is wrong."
            raise PinNotTaken(cause, wait or self.wait(name))
        return name

    def enrol_first(self, name: str, designation: str, pin: str) -> None:
        if self.desk.state.duty.staff:
            raise Refused("An SM is already enrolled, and must vouch for the next.")
        name = staff.tidy_name(name)
        self._set_pin(name, pin, name, lambda turn: staff.enrol(turn, name, designation))

    def enrol(self, name: str, designation: str, pin: str, *, by: str, by_pin: str) -> None:
        """Any enrolled SM may vouch for a new one, whether in charge or not."""
        name, by = staff.tidy_name(name), self.identify(by, by_pin)
        self._set_pin(name, pin, by, lambda turn: staff.enrol(turn, name, designation))

    def reset_pin(self, name: str, pin: str, *, by: str, by_pin: str) -> None:
        """On another SM's PIN, or on the SM's own old one."""
        name, by = self.named(name), self.identify(by, by_pin)
        self._set_pin(name, pin, by, lambda turn: turn.record(events.PinReset(name)))

    def recover(self, name: str, pin: str, reason: str, designation: str = "") -> None:
        """Set a PIN with nobody to vouch for it. With a designation, it enrols a newcomer too."""
        known = staff.find(self.desk.state.duty.staff, name)
        name = known or (staff.tidy_name(name) if designation else self.named(name))
        self._set_pin(name, pin, PROGRAM, lambda t: staff.recover(t, name, reason, designation))

    def _set_pin(self, name: str, pin: str, by: str, command: Callable[[Turn], None]) -> None:
        if self.desk.home.practice:
            raise Refused(NO_PINS_IN_PRACTICE)
        pins.check_new(pin)
        with self.pins.changing(), self.desk.journal.transaction():
            self.desk.do(command, by=by)
            self.pins.set(name, pin)
