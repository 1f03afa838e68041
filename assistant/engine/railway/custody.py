"""The safeguards on open items: what must hold before one is opened, and before it is closed."""

from assistant.engine.checklist.context import StepContext
from assistant.engine.items import POSITIONS, Fault, Item, Kind
from assistant.engine.railway import conflicts, failures
from assistant.engine.railway.layout import PANEL
from assistant.engine.refusal import Refused, Unguarded
from procedures.models.station import Point

EVIDENCE = frozenset(
    {
        *("knob_set", "machine_unlocked", "track_seen_clear"),
        *("reconnection_notice", "gear_tested"),
        *("train_complete", "train_held", "paper_recovered", "cancel_reason"),
    }
)
"""The facts that are judged here."""


def _require(holds: object, what: str) -> None:
    if not holds:
        raise Unguarded(f"Not recorded. First: {what}.")


def before_opening(
    context: StepContext, kind: Kind, subject: str, details: dict[str, str]
) -> dict[str, str]:
    """Refuse, or give the item's details. Those that safeguards read come from the record."""
    station, state = context.station, context.state
    match kind:
        case Kind.MOVEMENT:
            _require(context.movement, "a step that authorises the movement")
            return {"handed_over": details.get("handed_over", "")}
        case Kind.CLAMP:
            seen = context.answered("end_position", subject)
            _require(seen in POSITIONS, f"see how end {subject} lies")
            point = station.point_of_end[subject]
            return {"point": point.name, "position": seen, "lies": POSITIONS[seen]}
        case Kind.CRANKED:
            point = station.point[subject]
            before_moving(context, point)
            _require(state.item(Kind.HANDLE, point.crank_handle), "take the crank handle")
            if not context.stamp.stated:
                _require(context.answered("knob_set", subject), "set the point's lever or knob")
                _require(context.answered("machine_unlocked", subject), "unlock the machine")
            return details | {"point": subject, "lies": POSITIONS[details["position"]]}
        case Kind.HANDLE:
            _require(state.item(Kind.SEAL, subject), "break the seal of the box")
            if gear := details.get("disconnection"):
                _require(state.item(Kind.CAP, gear), f"block {gear} against working (SR 3.38.7.4)")
            if station.crank_handle[subject].interlocked:
                served = [f"point {p.name}" for p in station.points if p.crank_handle == subject]
                conflicts.check_not_in_use(context.edition, state, served, "Give the handle out")
        case Kind.DISCONNECTION:
            conflicts.check_not_in_use(context.edition, state, [subject], "Allow the disconnection")
        case Kind.FAILURE:
            _require(details.get("fault") in tuple(Fault), f"one of the faults {', '.join(Fault)}")
            return _worse_of(state.fault(subject), details)
    return details


def _worse_of(known: str, details: dict[str, str]) -> dict[str, str]:
    """A second report on failed gear never lifts what the first one forbade."""
    if known == Fault.DAMAGED:
        return {}
    if known in (Fault.DEFECTIVE, Fault.UNTRUSTED) and details["fault"] == Fault.WILL_NOT_SET:
        return details | {"fault": Fault.UNTRUSTED.value}
    lesser = details["fault"] in failures.SPARE_THE_SIGNALS or details["fault"] == Fault.RESET
    return {} if (lesser and known == Fault.DEFECTIVE) or known == Fault.STUCK_OFF else details


def before_releasing(context: StepContext, point: str) -> None:
    conflicts.check_not_in_use(
        context.edition, context.state, [f"point {point}"], f"Free point {point}"
    )


def before_moving(context: StepContext, point: Point) -> None:
    state, gear = context.state, f"point {point.name}"
    before_releasing(context, point.name)
    if state.fault(gear) == Fault.DAMAGED:
        damage = state.item(Kind.FAILURE, gear)
        raise Refused(f"{damage}. Do not work it (GR 3.77).", damage)
    for clamp in failures.clamps_on(state, point):
        raise Refused(f"{clamp}. Take the clamps off before you work the point.", clamp)
    if state.fault(f"track of {gear}"):
        _require(context.answered("track_seen_clear", point.name) == "yes", "see the points clear")


def before_closing(context: StepContext, item: Item) -> None:
    state = context.state
    match item.kind:
        case Kind.CLAMP | Kind.CRANKED:
            before_releasing(context, item["point"])
        case Kind.KEYS:
            for clamp in state.all(Kind.CLAMP):
                raise Refused(f"{clamp}. The keys stay with the SM until it is off.", clamp)
        case Kind.HANDLE if context.answered("reconnection_notice") != "yes":
            _before_handle_goes_back(context, item)
        case Kind.SEAL:
            if handle := state.item(Kind.HANDLE, item.subject):
                raise Refused(f"{handle}. Put it back before the box is sealed.", handle)
        case Kind.CAP:
            _before_cap_comes_off(context, item)
        case Kind.MOVEMENT:
            _before_movement_ends(context, item)
        case Kind.FAILURE | Kind.DISCONNECTION:
            _before_failure_closes(context, item)


def _before_handle_goes_back(context: StepContext, handle: Item) -> None:
    if given_for := context.state.item(Kind.DISCONNECTION, handle["disconnection"]):
        raise Refused(
            f"{given_for}. The handle comes back with the reconnection notice.", given_for
        )
    if context.state.fault(PANEL) == Fault.POWER and context.name("failure") == PANEL:
        return
    for cranked in failures.cranked_and_loose(context.station, context.state, handle.subject):
        raise Refused(
            f"{cranked}. Clamp every end before the handle goes back (SR 3.38.7.3(4)).", cranked
        )


def _before_cap_comes_off(context: StepContext, cap: Item) -> None:
    for block in context.state.all(Kind.BLOCKED):
        if block["line"] == cap["line"]:
            raise Refused(f"{block}. The caps stay on until it is clear (SR 3.38.5.2).", block)
    if cranked := context.state.item(Kind.CRANKED, cap["point"]):
        raise Refused(f"{cranked}. Its collar stays on while trains pass over it.", cranked)


def _before_movement_ends(context: StepContext, movement: Item) -> None:
    if context.answered("train_complete"):
        return
    _require(context.answered("train_held") == "yes", "see the train complete, or stop it")
    if movement["papers"] or movement["way"] == "pre-warned":
        _require(context.answered("paper_recovered") == "yes", "recover the paper")
    reason = context.answered("cancel_reason") or context.answered("passed_at_on")
    _require(reason, "the reason for cancelling")


def _before_failure_closes(context: StepContext, failure: Item) -> None:
    conflicts.check_not_in_use(
        context.edition, context.state, [failure.subject], "Close the failure"
    )
    if failure["fault"] not in (Fault.POWER, Fault.RESET, Fault.OBSTRUCTED, Fault.NOT_COVERED):
        notice = context.answered("reconnection_notice") == "yes"
        _require(notice, f"the reconnection notice for {failure.subject} (SR 3.68.4)")
    _require(context.answered("gear_tested") == "yes", f"your own test of {failure.subject}")
    if failure["fault"] == Fault.RESET:
        return  # No train was worked under it, so nothing in the yard is its own.
    for item in failures.left_by(context.edition, context.state, failure.subject):
        raise Refused(f"{item}. That must end before the failure is closed.", item)
