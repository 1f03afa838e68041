"""Puts a movement or a Line Clear on record once it is judged, and takes it off when it ends."""

from assistant.engine import events, open_items
from assistant.engine.checklist import bad_news, evidence, traps
from assistant.engine.checklist.ledger import Ledger
from assistant.engine.items import GIVEN, OBTAINED, Item, Kind
from assistant.engine.railway import signals, things
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.observations import Check
from assistant.engine.railway.restrictions import Duty, Fault

WAY_WORDS = {
    Way.SIGNAL: "on signals",
    Way.WRITTEN: "in writing",
    Way.TELEPHONE: "by signal post telephone",
    Way.PRE_WARNED: "by T/369(1) from the rear",
    Way.CALLING_ON: "on the calling-on signal",
    Way.RESTART: "to restart",
    Way.OBSTRUCTED: "onto an obstructed line",
    Way.NON_SIGNALLED: "over a non-signalled route",
    Way.SHUNTING: "to shunt",
    Way.FROM_SECTION: "to go on from the section",
}
UNNAMED = "(not named)"
OBSTRUCTION = "an obstruction"
_STANDS = {"going": "coming from", "line_clear": "", "stands": "yes"}


def authorise(ledger: Ledger, movement: Movement) -> None:
    context, path, way = ledger.context, movement.path, movement.way
    if movement.gives_line_clear or way is Way.LINE_CLEAR:
        hold_section(ledger, path.neighbour, inbound=path.inbound)
    hold = context.railway.line_clear_of(movement)
    if hold and (held := context.state.items[hold.entry])["seen_wrong"]:
        ledger.amend(held, {"seen_wrong": "", "stop": ""})  # It has now been judged afresh.
    for point in path.points:
        traps.note(ledger, point, path.route.positions[point.name])
    if way is Way.LINE_CLEAR:
        if hold and path.name:
            secured = {"route": path.name, "short_of": ", ".join(path.short_of)}
            ledger.amend(context.state.items[hold.entry], secured)
        return
    if path.signal.kind == "distant":
        return  # It only repeats the Stop signals, and lets no train past anything.
    if hold and hold.path.name:
        ledger.amend(context.state.items[hold.entry], {"route": "", "short_of": ""})
    if way is Way.OBSTRUCTED and not context.railway.on(things.line(path.line.name)):
        obstruction = {"line": path.line.name, "what": OBSTRUCTION, "cause": "stabled"}
        ledger.open(Kind.BLOCKED, f"{path.line.name}: not yet named", obstruction)
    signal_off = movement.signal_off or way in (Way.SIGNAL, Way.SHUNTING)
    always = {
        "train": movement.train.label or UNNAMED,
        "train_id": movement.train.identity,
        "route": path.name,
        "signal": path.signal.name,
        "line": path.line.name,
        "section": path.neighbour if path.inbound or path.outbound else "",
        "direction": path.signal.direction,
        "way": way.value,
        "way_words": WAY_WORDS[way],
        "passage": f"from {path.line.name} past {path.signal.name}"
        if way is Way.SHUNTING
        else str(path),
        "cleared": "yes" if signal_off else "",
        "under": ", ".join(map(str, context.railway.failed(_felt(movement)))),
    }
    sometimes = {
        "method": movement.method,
        "booked": movement.booked,
        "passed_at_on": movement.passed_at_on,
        "short_of": ", ".join(path.short_of),
        "stood_outside": "yes" * (path.inbound and movement.seen.yes(Check.TRAIN_STOPPED)),
        "first_train": movement.seen.value(Check.FIRST_TRAIN),
    }
    details = always | {name: value for name, value in sometimes.items() if value}
    ledger.open(Kind.MOVEMENT, context.name("movement"), details)


def _felt(movement: Movement) -> tuple[things.Thing, ...]:
    return (*movement.path.gear, *map(things.point, movement.path.short_of))


def hold_section(ledger: Ledger, neighbour: str, *, inbound: bool) -> None:
    """Line Clear, given or obtained, holds the section until the train is out of it."""
    context = ledger.context
    path, train = context.edition.yard.through(neighbour, inbound=inbound), context.train
    direction = path.signal.direction
    if context.railway.line_clear(train, path.block, direction):
        return
    details = {
        "train": train.label,
        "section": neighbour,
        "direction": direction,
        "going": "coming from" if inbound else "going to",
        "line_clear": GIVEN if inbound else OBTAINED,
    }
    subject = f"{direction} {neighbour}: {train.label}"
    details = evidence.before_opening(context, Kind.IN_SECTION, subject, details)
    ledger.open(Kind.IN_SECTION, subject, details | {"train": train.label or UNNAMED})


def end(ledger: Ledger, movement: Item) -> None:
    context = ledger.context
    path = open_items.path_of(context.edition.yard, movement)
    for signal in path.signals if path else ():
        # If it is stuck at off, Proceed may have been shown at its foot.
        bad_news.undo(ledger, f"signal {signal.name}", Duty.STOP_SHOWN)
    if not context.answered("train_complete"):
        ledger.close(movement, "cancelled")
        for paper in filter(None, movement["papers"].split(", ")):
            form, _, serial = paper.partition(" No. ")
            ledger.record(events.AuthorityCancelled(ledger.run, form, serial, movement["train"]))
        _keep_train_outside(ledger, movement)
        _keep_train_on_its_line(ledger, movement)
        return
    ledger.close(movement)
    train = open_items.train_of(movement)
    hold = path and train and context.railway.line_clear(train, path.block, movement["direction"])
    if hold and path and path.reception:
        # A station's own procedure may not know that Line Clear is on record.
        ledger.close(context.state.items[hold.entry])
    for item in list(context.state.all(Kind.BLOCKED, Kind.NEIGHBOUR_DEFECT)):
        if open_items.train_of(item) != train:
            continue
        has_left = item.kind is Kind.BLOCKED and path and path.outbound and not path.has_line
        if item["cause"] == Fault.OVERRUN or has_left:
            ledger.close(item)
        elif item.kind is Kind.NEIGHBOUR_DEFECT and path and path.outbound:
            ledger.amend(item, {"train_id": ""})  # A warning serves for one journey.
    # The first train has tried the gear only once it has left, or run through.
    stands = path and path.reception and context.answered("train_complete") == "yes"
    has_run = movement["first_train"] == "no" or (movement["first_train"] and not stands)
    waiting = dict(context.state.first_trains)
    if has_run and waiting.pop(movement["direction"], ""):
        ledger.record(events.FirstTrainsAwaited(ledger.run, waiting))


def _keep_train_outside(ledger: Ledger, cancelled: Item) -> None:
    """A train that was seen at the Home is still in the section, once its way in is cancelled."""
    context = ledger.context
    movement = open_items.movement_of(context.edition.yard, cancelled)
    if movement is None or not movement.path.reception or context.answered("passed_at_on"):
        return
    path, hold = movement.path, context.railway.line_clear_of(movement)
    if hold and any(signals.is_stuck(context.railway, each) for each in path.signals):
        # No signal will stop it, so its route stays held (SR 3.69.4).
        secured = {"route": cancelled["route"], "short_of": cancelled["short_of"]}
        ledger.amend(context.state.items[hold.entry], secured)
    elif cancelled["stood_outside"] and path.signal.kind == "home" and not movement.passed_at_on:
        details = {name: cancelled[name] for name in ("train", "train_id", "section", "direction")}
        subject = f"{path.signal.direction} {path.neighbour}: {cancelled['train']}"
        ledger.open(Kind.IN_SECTION, subject, details | _STANDS)


def _keep_train_on_its_line(ledger: Ledger, cancelled: Item) -> None:
    """A train that has passed its Starter at ON came in, though it was never recorded as in."""
    context = ledger.context
    path = open_items.path_of(context.edition.yard, cancelled)
    ahead = context.edition.yard.starters_ahead(path) if path and path.reception else ()
    if any(starter.name == context.answered("passed_at_on") for starter in ahead):
        details = {name: cancelled[name] for name in ("line", "train", "train_id")}
        details |= {"what": f"train {cancelled['train']}", "cause": "train"}
        ledger.open(Kind.BLOCKED, f"{cancelled['line']}: {cancelled['train']}", details)
