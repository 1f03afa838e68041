"""Makes bad news a restriction at the moment that it is said, and keeps its duties with it."""

from assistant.engine import open_items
from assistant.engine.checklist.ledger import UNTIL, Ledger
from assistant.engine.items import OBTAINED, Item, Kind
from assistant.engine.railway import clamping, gates, things
from assistant.engine.railway.observations import UNCLAMPED, Check, Observation
from assistant.engine.railway.restrictions import Duty, Fault, duties_of
from assistant.engine.refusal import Unguarded
from procedures.models.station import POSITIONS


def record_failure(ledger: Ledger, gear: str, details: dict[str, str], *, declared: bool) -> None:
    """A failure that is only heard of stands at once, and still owes its memo and its report."""
    if known := _known(ledger, gear, details):
        if UNTIL in details:
            return
        is_afresh = not _has_spoken_of(ledger, known)
        ledger.amend(known, (details if declared else {}) | ledger.repeating(known))
        # Something has changed to bring a fresh report, so what was done may have come undone.
        if is_afresh and (again := _duties(ledger, gear, details["fault"])):
            known = ledger.turn.state.items[known.key]
            _owe(ledger, known, open_items.owed(known).union(again))
        return
    owes = _duties(ledger, gear, details["fault"])
    if not (declared or details["fault"] in (Fault.OBSTRUCTED, Fault.NOT_COVERED)):
        owes = [Duty.DECLARED, Duty.REPORTED, *owes]
    ledger.open(Kind.FAILURE, gear, details | {"owes": " ".join(owes)})


def record_disconnection(ledger: Ledger, gear: str, details: dict[str, str]) -> None:
    is_new = not ledger.find(Kind.DISCONNECTION, gear, details)
    owes = " ".join(_duties(ledger, gear, Fault.DISCONNECTED))
    ledger.open(Kind.DISCONNECTION, gear, details | ({"owes": owes} if is_new and owes else {}))


def record_train_in_section(ledger: Ledger, subject: str, details: dict[str, str]) -> None:
    """If it was not judged on its way in, each failed gate there has still to be locked for it."""
    section, known = details.get("section", ""), ledger.find(Kind.IN_SECTION, subject, details)
    was_judged = (known and known["line_clear"] != OBTAINED) or any(
        item.kind is Kind.MOVEMENT and item["section"] == section for item in ledger.closed
    )
    ledger.open(Kind.IN_SECTION, subject, details)
    for item in () if was_judged else list(ledger.turn.state.all(Kind.FAILURE, Kind.DISCONNECTION)):
        if gates.is_in_section(ledger.context.station, things.named(item.subject), section):
            _owe(ledger, item, open_items.owed(item) | {Duty.SECTION_GUARDED})


def _owe(ledger: Ledger, item: Item, owed: frozenset[Duty]) -> None:
    ledger.amend(item, {"owes": " ".join(each for each in Duty if each in owed)})


def _duties(ledger: Ledger, gear: str, fault: str) -> list[Duty]:
    thing, station = things.named(gear), ledger.context.station
    signals, sections = gates.signals_of(station, thing), gates.sections_of(station, thing)
    return duties_of(thing, fault, is_gate_signal=bool(signals), in_section=bool(sections))


def _known(ledger: Ledger, gear: str, details: dict[str, str]) -> Item | None:
    """A run that has named the failed part goes on speaking of that part."""
    for item in failures_of(ledger, gear) if "part" not in details else ():
        if item["fault"] == details["fault"] and _has_spoken_of(ledger, item):
            return item
    return ledger.find(Kind.FAILURE, gear, details)


def _has_spoken_of(ledger: Ledger, failure: Item) -> bool:
    """A run that took the failure from the record, to do its duties, brings no news of it."""
    is_from_the_record = ledger.context.name("failure") == failure.name
    return is_from_the_record or str(ledger.run) in (str(failure.run), failure["said_again"])


def failures_of(ledger: Ledger, gear: str) -> list[Item]:
    return [item for item in ledger.turn.state.all(Kind.FAILURE) if item.subject == gear]


def _duty_named(name: str) -> Duty:
    if name not in tuple(Duty):
        raise Unguarded(f"There is no duty {name!r}. The duties are {', '.join(Duty)}.")
    return Duty(name)


def undo(ledger: Ledger, gear: str, name: str) -> None:
    """What was done on the ground no longer stands, so each failure that obliges it owes it."""
    duty = _duty_named(name)
    for failure in failures_of(ledger, gear):
        if duty in _duties(ledger, gear, failure["fault"]):
            _owe(ledger, failure, open_items.owed(failure) | {duty})


def discharge(ledger: Ledger, gear: str, name: str, fault: str) -> None:
    duty = _duty_named(name)
    for failure in (*failures_of(ledger, gear), *ledger.turn.state.disconnections(gear)):
        owed = open_items.owed(failure)
        if duty in owed and fault in ("", failure["fault"]):
            _owe(ledger, failure, owed - {duty})


def withdraw(ledger: Ledger, gear: str, fault: str) -> None:
    """Only what this run alone has heard of, and has not declared, can prove to be no failure."""
    for failure in failures_of(ledger, gear):
        alone = failure.run == ledger.run and not failure["said_again"]
        if alone and failure["fault"] == fault and Duty.DECLARED in open_items.owed(failure):
            ledger.close(failure, "cancelled")


def hear_the_rest(ledger: Ledger, fact: str) -> None:
    """What stood in for half-told news goes, since the answer records the news itself."""
    for item in list(ledger.turn.state.items.values()):
        if (item.run, item[UNTIL]) == (ledger.run, fact):
            ledger.close(item, "cancelled")


def hear_sighting(ledger: Ledger, sighting: Observation) -> None:
    """An end that is damaged, or lies against the cabin, is a failure whichever flow asked.

    One that is found with no clamp has none, whatever the record said.
    """
    context, end = ledger.context, sighting.subject
    if sighting.check is not Check.END_POSITION or end not in context.station.point_of_end:
        return
    if sighting.value == UNCLAMPED:
        if clamp := context.state.item(Kind.CLAMP, end):
            ledger.close(clamp)
        return
    if sighting.value == Fault.DAMAGED:
        fault, what = Fault.DAMAGED, f"point {end} found damaged or gaping"
    elif context.name("route") and clamping.disagrees_with_cabin(
        context.railway, context.layout, sighting
    ):
        fault, what = (
            Fault.DEFECTIVE,
            f"point {end} seen {POSITIONS[sighting.value]}, against the route",
        )
    else:
        return
    gear = f"point {context.station.point_of_end[end].name}"
    record_failure(ledger, gear, {"fault": fault.value, "what": what}, declared=False)
