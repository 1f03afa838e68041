"""Who may sign on, and how long a wrong PIN makes them wait. The engine never sees a PIN."""

import math
from collections.abc import Iterable
from datetime import datetime

from assistant.engine import events, inputs
from assistant.engine.refusal import Refused
from assistant.engine.shift.roster import Roster
from assistant.engine.turn import Turn

DELAYS = (0, 0, 2, 5, 10, 20, 30)
"""Seconds after each wrong PIN in a row. The last holds from then on: a train may be waiting."""
_LONGEST_NAME = 60


def tidy_name(given: str, what: str = "name") -> str:
    name = inputs.printable(given)
    # A PIN typed at the wrong prompt must not become a name in the journal, or be shown back.
    if len(name) > _LONGEST_NAME or not any(c.isalpha() for c in name):
        raise Refused(f"Give the {what} in letters, up to {_LONGEST_NAME} of them.")
    return name


def find(names: Iterable[str], given: str) -> str:
    """The name as it was enrolled, whatever the case typed. Empty if it is not among them."""
    wanted = inputs.printable(given).casefold()
    return next((name for name in names if name.casefold() == wanted), "")


def enrolled(duty: Roster, given: str) -> str:
    if name := find(duty.staff, given):
        return name
    raise Refused(
        f"Nobody of that name is enrolled. Those enrolled are: {', '.join(duty.staff) or 'none'}. "
        "`sm-assistant staff enrol` adds another."
    )


def wait(duty: Roster, name: str, now: str) -> int:
    """Seconds until this SM's PIN may be tried again."""
    wrong = duty.wrong_pins.get(name)
    if wrong is None:
        return 0
    elapsed = (datetime.fromisoformat(now) - datetime.fromisoformat(wrong.last_at)).total_seconds()
    if elapsed < 0:
        return 0  # A clock that was set back must not turn the delay into a lock-out.
    return max(math.ceil(DELAYS[min(wrong.count, len(DELAYS)) - 1] - elapsed), 0)


def enrol(turn: Turn, name: str, designation: str) -> None:
    if known := find(turn.state.duty.staff, name):
        raise Refused(f"{known} is already enrolled. Tell a namesake apart by initials.")
    turn.record(events.SmEnrolled(name, tidy_name(designation, "designation")))


def recover(turn: Turn, name: str, reason: str, designation: str) -> None:
    """Nobody vouches for this, so it is made hard to miss: in the diary and at the handover."""
    reason = inputs.text(reason)
    if name not in turn.state.duty.staff:
        enrol(turn, name, designation)
    turn.record(events.PinReset(name, recovered=True))
    note = f"A PIN was set for {name} by recovery, with no other SM to vouch for it: {reason}"
    turn.record(events.DiaryNoted(0, note, flagged=True))


def check_may_sign_on(duty: Roster, name: str) -> None:
    """Signing on never moves the charge: the relief would miss what is open."""
    taking_over = duty.handover and duty.handover.alone and duty.handover.relief == name
    if duty.in_charge not in ("", name) and not taking_over:
        raise Refused(
            f"{duty.in_charge} is in charge. Take over by a handover, or alone if they are "
            "absent: in the app, or with `sm-assistant take-charge`."
        )


def sign_on(turn: Turn, name: str) -> None:
    duty = turn.state.duty
    check_may_sign_on(duty, name)
    turn.record(events.SignedOn(name))
    if not duty.in_charge:
        turn.record(events.ChargeTaken(duty.shift + 1, name, turn.stamp.at))
