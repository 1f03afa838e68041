"""Handing over charge. Each act is an event, so a restart loses none of it."""

from dataclasses import replace

from assistant.engine import events, inputs
from assistant.engine.checklist import asking_again, repercussions
from assistant.engine.items import Item, Kind
from assistant.engine.railway.restrictions import Fault
from assistant.engine.refusal import Refused
from assistant.engine.shift import handover_steps
from assistant.engine.shift.handover_steps import NONE, SAME, YES, HandoverStep
from assistant.engine.shift.roster import NO, Handover, Reply, Topic
from assistant.engine.state import State
from assistant.engine.turn import Turn


def under_way(state: State) -> Handover:
    if state.duty.handover is None:
        raise Refused("No handover is under way. Begin one first.")
    return state.duty.handover


def begin(turn: Turn, outgoing: str, relief: str, alone: str = "") -> None:
    """`alone` is why the outgoing SM is absent. It supersedes a handover that they left."""
    if relief.casefold() == outgoing.casefold():
        raise Refused(f"{outgoing} is already in charge. Name the SM who is taking over.")
    if left := turn.state.duty.handover:
        if not alone:
            raise Refused(f"A handover to {left.relief} is under way. Finish it, or abandon it.")
        abandon(turn, f"{relief} is taking charge alone")
    turn.record(events.HandoverBegun(Handover(outgoing, relief, turn.stamp.at, alone)))


def abandon(turn: Turn, reason: str) -> None:
    """Charge stays where it was."""
    under_way(turn.state)
    turn.record(events.HandoverAbandoned(inputs.text(reason)))


def answer(turn: Turn, step: HandoverStep, given: str) -> None:
    """Steps come in any order, and an answer may be given again, until both have signed."""
    if step.is_signature:
        raise Refused("That step is a signature. Sign it.")
    _check_due(turn, step)
    text = inputs.text(given)
    choice = {"y": YES, "n": NO}.get(text.casefold(), text.casefold())
    if choice == NO and NONE in step.choices:
        choice = NONE
    if choice in step.choices:
        _record_choice(turn, step, choice)
    elif not step.example or choice == SAME:
        raise Refused(f"Answer {' or '.join(step.choices) or 'in figures'}.")
    elif choice == YES and step.topic in (Topic.CAUTION_ORDERS, Topic.REMARKS):
        raise Refused(f"Type it out. For example: {step.example}")
    elif step.topic is Topic.READING:
        _record_reading(turn, step, inputs.reading(text))
    else:
        value = inputs.private_number(text) if step.topic is Topic.PRIVATE_NUMBER else text
        _record(turn, step, value, f"{step.label}: {value}")


def cannot(turn: Turn, step: HandoverStep, reason: str) -> None:
    """A dead counter must not hold up the change of shift. A pending item has no way round."""
    if not step.may_be_left:
        raise Refused("That step cannot be left out. If you do not agree, abandon the handover.")
    _check_due(turn, step)
    said = f"{step.label}: could not be done. Reason: {inputs.text(reason)}"
    _record(turn, step, "", said, flagged=True)


def check_may_sign(turn: Turn, step: HandoverStep) -> None:
    if not step.is_signature:
        raise Refused("That step is not a signature. Answer it.")
    _check_due(turn, step)


def sign(turn: Turn, step: HandoverStep) -> None:
    """The relief signs last, and with that has charge."""
    check_may_sign(turn, step)
    _record(turn, step, YES, step.choices[YES])
    if step.topic is Topic.RELIEF_SIGNS:
        _complete(turn)


def _steps(turn: Turn) -> list[HandoverStep]:
    return handover_steps.steps(turn.state, turn.edition.station, under_way(turn.state))


def _check_due(turn: Turn, step: HandoverStep) -> None:
    """The step must be as it was shown, with nothing that it covers left unanswered."""
    steps = _steps(turn)
    keys = [each.key for each in steps]
    before = steps[: keys.index(step.key)] if step.key in keys else []
    if step.topic is Topic.READINGS_SEEN:
        before = [each for each in before if each.topic is Topic.READING]
    elif not step.is_signature:
        before = []
    if left := [each for each in before if each.reply is None]:
        more = f", and {len(left) - 1} more" if len(left) > 1 else ""
        raise Refused(f"Not yet. Still to do: {left[0].label}{more}.", left[0].item)
    if step not in steps:
        raise Refused("That has changed since it was shown. Read it again.")


def _record(turn: Turn, step: HandoverStep, value: str, said: str, flagged: bool = False) -> None:
    reply = Reply(step.topic, step.subject, value, said, step.mark, turn.stamp, flagged)
    turn.record(events.HandoverAnswered(reply))


def _record_choice(turn: Turn, step: HandoverStep, choice: str) -> None:
    if step.inherited:
        _record(turn, step, choice, step.label)
    elif choice == SAME:
        is_number = step.topic is Topic.PRIVATE_NUMBER
        value = turn.state.last_private_number if is_number else turn.state.duty.caution_orders
        _record(turn, step, value, f"{step.label}: {value}")
    elif step.topic is Topic.READINGS_SEEN:
        _record(turn, step, choice, step.choices[choice])
    else:
        label = step.choices[choice]
        failed = handover_steps.block_faults(turn.edition.station).get(choice, ())
        said = f"{step.label}: {label[0].lower()}{label[1:]}"
        _record(turn, step, "" if choice == NONE else choice, said, flagged=bool(failed))
        _restrict_sections(turn, failed)


def _restrict_sections(turn: Turn, sections: tuple[str, ...]) -> None:
    """As `block-instrument-failure` would, and whether or not the handover is finished."""
    before = turn.state
    for section in sections:
        subject = f"the block instrument towards {section}"
        what = "found at the handover (not covered: see GR 14.13)"
        details = {"fault": Fault.NOT_COVERED.value, "section": section, "what": what, "owes": ""}
        if known := turn.state.item(Kind.FAILURE, subject):
            again = replace(known, details=known.details | {"said_again": "handover"})
            turn.record(events.ItemAmended(0, again))
        else:
            item = Item(Kind.FAILURE, subject, details, turn.state.last_item + 1, turn.stamp, 0)
            turn.record(events.ItemOpened(0, item))
    repercussions.follow(turn, 0, before)


def _record_reading(turn: Turn, step: HandoverStep, reading: str) -> None:
    """A difference is recorded and not refused: the counter may have a book of its own."""
    last = turn.state.readings.get(step.subject)
    differs = last is not None and int(last) != int(reading)
    if differs:
        compared = f"which DIFFERS from the last recorded, {last}"
    else:
        compared = "as last recorded" if last else "the first reading recorded"
    _record(turn, step, reading, f"{step.label} reads {reading}, {compared}", flagged=differs)


def _complete(turn: Turn) -> None:
    replies = {step.key: step.reply for step in _steps(turn) if step.reply}
    warnings = handover_steps.warnings(turn.state)
    signed = replace(under_way(turn.state), replies=replies, warnings=warnings)
    for reply in replies.values():
        if reply.topic is Topic.READING and reply.value:
            turn.record(events.CounterRead(0, reply.subject, reply.value, "handover"))
        if reply.flagged:
            turn.record(events.DiaryNoted(0, f"At the handover: {reply}", flagged=True))
    if signed.alone:
        note = f"{signed.relief} took charge alone, without {signed.outgoing}: {signed.alone}"
        turn.record(events.DiaryNoted(0, note, flagged=True))
    for item in turn.state.open_items:
        if handover_steps.passes_to_relief(item, signed):
            passed = replace(item, details=item.details | {"holder": signed.relief})
            turn.record(events.ItemAmended(0, passed))
    for number in list(turn.state.runs):
        asking_again.after_handover(turn, number)
    # Last, so that its hash on the sheet witnesses all of the above.
    shift = turn.state.duty.shift + 1
    turn.record(events.ChargeTaken(shift, signed.relief, turn.stamp.at, signed))
