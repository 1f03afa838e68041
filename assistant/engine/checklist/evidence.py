"""What must hold before an open item is opened, and before it is closed, whatever the flow says."""

from assistant.engine import inputs, open_items
from assistant.engine.checklist import people
from assistant.engine.checklist.context import StepContext
from assistant.engine.items import Item, Kind
from assistant.engine.railway import custody, failed_approach, things
from assistant.engine.railway.restrictions import NEED_NO_NOTICE, OF_GEAR, Fault, Restriction
from assistant.engine.railway.trains import Train
from assistant.engine.refusal import Refused, Unguarded, refuse
from procedures.models.station import POSITIONS, Point

EVIDENCE = frozenset(
    {
        *("knob_set", "machine_unlocked", "track_seen_clear"),
        *("reconnection_notice", "reconnects", "gear_tested"),
        *("train_complete", "train_held", "paper_recovered", "cancel_reason"),
        "post_change",
    }
)
"""The facts that are read here."""

FAULTS = [fault for fault in OF_GEAR if fault is not Fault.DISCONNECTED]
"""Those that a failure can have."""


def _require(holds: object, what: str) -> None:
    if not holds:
        raise Unguarded(f"Not recorded. First: {what}.")


def _check_not_in_use(context: StepContext, gear: list[things.Thing], doing: str) -> None:
    refuse(context.state, custody.in_use(context.railway, gear, doing, _train_outside(context)))


def _train_outside(context: StepContext) -> Train | None:
    """The run's own train, unless nothing is sure to stop it outside the station."""
    if not context.has_path or failed_approach.is_diverted_on_the_run(
        context.railway, context.movement
    ):
        return None
    return context.train


def before_opening(
    context: StepContext, kind: Kind, subject: str, details: dict[str, str]
) -> dict[str, str]:
    """Refuse, or give the item's details. Those that the judge reads come from the record."""
    station, state = context.station, context.state
    train = {"train": context.train.label, "train_id": context.train.identity}
    match kind:
        case Kind.MOVEMENT:
            _require(context.live, "a step that authorises the movement")
            return {"handed_over": details.get("handed_over", "")}
        case Kind.CLAMP:
            seen = context.answered("end_position", subject)
            _require(seen in POSITIONS, f"see how point {subject} lies")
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
            if station.crank_handle[subject].interlocked and not context.stamp.stated:
                served = [things.point(p.name) for p in station.points if p.crank_handle == subject]
                _check_not_in_use(context, served, "Give the handle out")
        case Kind.DISCONNECTION if not context.stamp.stated:
            _check_not_in_use(context, [things.named(subject)], "Allow the disconnection")
        case Kind.FAILURE:
            _require(details.get("fault") in FAULTS, f"one of the faults {', '.join(FAULTS)}")
            return details | train if details["fault"] == Fault.SUSPENDED else details
        case Kind.POSTED if "person" in details:
            person = people.chosen(state, context.station, details["person"], post=subject)
            return details | {"person": person}
        case Kind.IN_SECTION:
            _check_direction(context, details.get("direction", ""))
            entered = {"line_clear": "", "route": "", "short_of": ""}
            return entered | details | (train if details.get("train") == train["train"] else {})
        case Kind.BLOCKED if train["train"] and details.get("what") == f"train {train['train']}":
            return details | train
        case Kind.NEIGHBOUR_DEFECT if details.get("last_train") == train["train"]:
            return details | train
    return details


def _check_direction(context: StepContext, running: str) -> None:
    train, direction = inputs.train_and_direction(context.facts.get("train", ""))
    if direction and running and direction != running:
        raise Refused(
            f"Train {train} was given as {direction.title()}, but that would make it "
            f"{running.title()}. Check the train and the section."
        )


def before_releasing(context: StepContext, point: str) -> None:
    _check_not_in_use(context, [things.point(point)], f"Free point {point}")


def before_moving(context: StepContext, point: Point) -> None:
    with_st = bool(context.answered("st_permission", point.name) or context.stamp.stated)
    train = _train_outside(context)
    refuse(context.state, custody.against_working(context.railway, point, train, with_st=with_st))
    if custody.may_be_occupied(context.railway, point.name):
        _require(context.answered("track_seen_clear", point.name) == "yes", "see the points clear")


def is_deserted(context: StepContext) -> bool:
    """A post that is found empty is news, which is never refused."""
    return context.answered("post_change") == "empty"


def before_closing(context: StepContext, item: Item) -> None:
    state, thing = context.state, open_items.thing_of(context.edition.yard, item)
    reconnected = context.answered("reconnection_notice") == "yes"
    match item.kind:
        case Kind.CLAMP | Kind.CRANKED if not context.stamp.stated:
            before_releasing(context, item["point"])
        case Kind.TRAP:
            # It stays closed under a train, and cannot have been opened while it is held so.
            before_releasing(context, item["point"])
            for each in context.railway.clamps_on(context.station.point[item["point"]]):
                held = state.items[each.entry]
                raise Refused(f"{held}. Remove the clamps before you open the trap.", held)
        case Kind.KEYS:
            for clamp in state.all(Kind.CLAMP):
                raise Refused(
                    f"{clamp}. The keys stay with the SM until the clamp is removed.", clamp
                )
        case Kind.HANDLE if not reconnected:
            _before_handle_goes_back(context, item)
        case Kind.SEAL:
            if handle := state.item(Kind.HANDLE, item.subject):
                raise Refused(f"{handle}. Put it back before the box is sealed.", handle)
        case Kind.CAP:
            refuse(state, custody.against_removing(context.railway, thing, reconnected=reconnected))
        case Kind.POSTED if not is_deserted(context):
            _check_not_in_use(context, [thing], "Withdraw the hand signal")
        case Kind.MOVEMENT:
            _before_movement_ends(context, item)
        case Kind.IN_SECTION if context.answered("line_clear_cancelled"):
            _require(item["line_clear"], "see the train out, since it has entered the section")
        case Kind.IN_SECTION:
            _before_section_is_cleared(context, item)
        case Kind.FAILURE | Kind.DISCONNECTION:
            _before_failure_closes(context, item)


def _before_handle_goes_back(context: StepContext, handle: Item) -> None:
    state, railway = context.state, context.railway
    for given_for in state.disconnections(handle["disconnection"]):
        raise Refused(
            f"{given_for}. The handle comes back with the reconnection notice.", given_for
        )
    if any(each.fault is Fault.POWER for each in ending(context)):
        return
    for loose in custody.cranked_and_loose(railway, handle.subject):
        cranked = state.items[loose.entry]
        raise Refused(
            f"{cranked}. Clamp every end before the handle goes back (SR 3.38.7.3(4)).", cranked
        )


def _before_movement_ends(context: StepContext, movement: Item) -> None:
    if context.answered("train_complete"):
        return
    _require(context.answered("train_held") == "yes", "see the train complete, or stop it")
    if movement["papers"] or movement["way"] == "pre-warned":
        _require(context.answered("paper_recovered") == "yes", "recover the paper")
    reason = context.answered("cancel_reason") or context.answered("passed_at_on")
    _require(reason, "the reason for cancelling")


def _before_section_is_cleared(context: StepContext, hold: Item) -> None:
    train, side = open_items.train_of(hold), (hold["section"], hold["direction"])
    for movement in context.state.all(Kind.MOVEMENT):
        same_side = (movement["section"], movement["direction"]) == side
        if same_side and open_items.train_of(movement) == train:
            raise Refused(f"{movement}. Record the end of that movement first.", movement)


def ending(context: StepContext) -> list[Restriction]:
    """What ends with the failure that the run names."""
    item = context.item(Kind.FAILURE)
    return ending_with(context, item) if item else []


def ending_with(context: StepContext, item: Item) -> list[Restriction]:
    """A disconnection ends with a failure only if the SM has its own notice too (SR 3.51.6)."""
    disconnections = context.state.disconnections(item.subject)
    reconnected = (d for d in disconnections if context.answered("reconnects", d.name) == "yes")
    entries = {item.key, *(each.key for each in reconnected)}
    return [each for each in context.railway.restrictions if each.entry in entries]


def disconnections_under(context: StepContext) -> list[Item]:
    """Those that must end before the failure that the run names can be tested."""
    item = context.item(Kind.FAILURE)
    if item is None or item.kind is not Kind.FAILURE or item["fault"] in NEED_NO_NOTICE:
        return []
    return context.state.disconnections(item.subject)


def _before_failure_closes(context: StepContext, failure: Item) -> None:
    state, fault, gear = context.state, failure["fault"], failure.subject
    if fault != Fault.OBSTRUCTED:  # To find an obstruction gone, nothing need be worked.
        _check_not_in_use(context, [things.named(gear)], "Close the failure")
    if fault not in NEED_NO_NOTICE:
        notice = context.answered("reconnection_notice") == "yes"
        _require(notice, f"the reconnection notice for {gear} (SR 3.68.4)")
    _require(context.answered("gear_tested") == "yes", f"your own test of {gear}")
    if fault == Fault.SUSPENDED:
        for hold in state.all(Kind.IN_SECTION):
            if hold["train_id"] == failure["train_id"]:
                raise Refused(f"{hold}. Block working stays suspended until it is out.", hold)
    if fault == Fault.RESET:
        return  # No train was worked under it, so nothing in the yard is its own.
    for entry in custody.left_by(context.railway, ending_with(context, failure)):
        item = state.items[entry]
        raise Refused(f"{item}. That must end before the failure is closed.", item)
