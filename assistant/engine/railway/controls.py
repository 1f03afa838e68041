"""What a route's slots, controls, siding keys and ground frames ask of a train."""

from assistant.engine.railway import reception, things
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.observations import Check
from assistant.engine.railway.record import Railway
from assistant.engine.railway.verdict import Needs, private_numbers, unless_seen
from procedures.models.station import Control

RULE = "BWM 3.6"
_FROM_A_CABIN = ("slot", "control")


def title(control: Control) -> str:
    kind = control.kind.replace("-", " ")
    return control.name if control.name.casefold().startswith(kind) else f"{kind} {control.name}"


def cabin(control: Control) -> str:
    return control.worked_from or "the other cabin"


def when_ready(control: Control) -> str:
    if control.kind in _FROM_A_CABIN:
        return f"given by {cabin(control)}"
    state = "back in its lock" if control.kind == "siding-key" else "put back and locked"
    return f"({control.worked_from}) {state}" if control.worked_from else state


def is_unproved(movement: Movement) -> bool:
    """Whether no signal comes off for the train, to show that the control is given."""
    on_a_signal = movement.way in (Way.SIGNAL, Way.SHUNTING) or movement.is_called_on
    return not (on_a_signal or movement.signal_off)


def needs_private_numbers(railway: Railway, movement: Movement, control: Control) -> bool:
    """Only working track circuits excuse them for a reception (BWM 3.6(g)).

    That the other cabin's word must also stand in for a signal at ON is our inference.
    """
    is_unseen = movement.path.reception and reception.must_look(railway, movement)
    return control.kind in _FROM_A_CABIN and (is_unseen or is_unproved(movement))


def needs(railway: Railway, movement: Movement) -> Needs:
    for name in movement.path.controls:
        control = railway.station.control[name]
        words = f"{title(control)} {when_ready(control)}"
        rule = RULE if control.kind in _FROM_A_CABIN else "Appendix XI 6(ii)(b)"
        yield from unless_seen(movement, Check.CONTROL_READY, name, words, rule)
        if needs_private_numbers(railway, movement, control):
            yield from private_numbers(movement, str(things.control(name)), RULE)
