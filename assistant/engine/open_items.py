"""Reads the open items, as the journal stores them, into the railway's own types."""

from collections import deque
from collections.abc import Iterable

from assistant.engine.items import Item, Kind
from assistant.engine.railway import overlaps, things
from assistant.engine.railway.layout import RouteLayout, line_title
from assistant.engine.railway.movements import Movement, Paper, Way
from assistant.engine.railway.record import Railway, Standing
from assistant.engine.railway.restrictions import Duty, Fault, Restriction, duties_of
from assistant.engine.railway.things import Thing
from assistant.engine.railway.trains import Train
from assistant.engine.railway.yard import Yard
from assistant.engine.state import State

_BLOCKS = (Fault.POWER_BLOCK, Fault.TRAFFIC_BLOCK, Fault.UNSAFE, Fault.OVERRUN)
_ABOUT_A_TRAIN = (Kind.MOVEMENT, Kind.IN_SECTION, Kind.BLOCKED, Kind.NEIGHBOUR_DEFECT, Kind.HELD)

_latest: deque[tuple[State, Railway]] = deque(maxlen=2)
"""Most answers change no item, and the states that follow share their predecessor's items."""


def read(yard: Yard, state: State) -> Railway:
    for earlier, railway in tuple(_latest):
        same = earlier.items is state.items and earlier.first_trains is state.first_trains
        if same and railway.yard is yard:
            return railway
    railway = _read(yard, state)
    _latest.append((state, railway))
    return railway


def _read(yard: Yard, state: State) -> Railway:
    railway = Railway(yard, first_trains=state.first_trains)
    standing = {
        Kind.CLAMP: railway.clamps,
        Kind.CRANKED: railway.cranked,
        Kind.TRAP: railway.closed_traps,
        Kind.HANDLE: railway.handles_out,
        Kind.SEAL: railway.seals_broken,
        Kind.POSTED: railway.posts,
        Kind.REAR_ADVISED: railway.rear_advised,
    }
    for item in state.items.values():
        thing = thing_of(yard, item)
        if item.kind in standing:
            stands = Standing(item.key, thing, item["position"], item.stamp.at)
            standing[item.kind][item.subject] = stands
        elif item.kind is Kind.CAP:
            railway.caps[thing] = Standing(item.key, thing)
        elif item.kind is Kind.KEYS:
            railway.key_holder = item["holder"]
        elif item.kind is Kind.HELD:
            railway.held_trains[Train(item["train_id"], item["train"])] = item.key
        elif item.kind not in (Kind.MOVEMENT, Kind.IN_SECTION):
            about = (owed(item), train_of(item), item["said_again"])
            restriction = Restriction(thing, _fault(item), item.key, *about)
            railway.restrictions += [restriction, *_of_its_gear_too(item)]
        elif movement := movement_of(yard, item):
            railway.movements.append(movement)
        elif item.kind is Kind.MOVEMENT:
            railway.off_the_chart.append(item.key)
    return railway


def thing_of(yard: Yard, item: Item) -> Thing:
    """What an item is about. A movement is about all that it holds."""
    match item.kind:
        case Kind.CLAMP | Kind.CRANKED | Kind.TRAP:
            return things.point(item["point"])
        case Kind.HANDLE | Kind.SEAL:
            return things.handle(item.subject)
        case Kind.POSTED | Kind.REAR_ADVISED:
            return things.signal(item["signal"] or item.subject)
        case Kind.BLOCKED if item["cause"] == Fault.OVERRUN:
            return things.signal(item["signal"])
        case Kind.BLOCKED | Kind.CAP if item["line"]:
            return things.line(item["line"])
        case Kind.NEIGHBOUR_DEFECT:
            return things.section(item.subject)
        case Kind.FAILURE if item["section"]:
            return things.section(item["section"])
        case Kind.CAP:
            lines = (name for name in yard.station.line if line_title(name) == item.subject)
            return next(map(things.line, lines), things.named(item.subject))
        case _:
            thing = things.named(item.subject)
            route = yard.station.route.get(thing.name) if thing.sort is things.Sort.ROUTE else None
            # A failure of a route is of all its overlaps.
            return things.route(overlaps.chart_name(route)) if route else thing


def _fault(item: Item) -> Fault:
    match item.kind:
        case Kind.FAILURE if item["section"] and item["fault"] != Fault.SUSPENDED:
            return Fault.NOT_COVERED
        case Kind.FAILURE:
            return Fault(item["fault"])
        case Kind.DISCONNECTION:
            return Fault.DISCONNECTED
        case Kind.BLOCKED:
            return Fault(item["cause"]) if item["cause"] in _BLOCKS else Fault.OCCUPIED
        case _:
            return Fault.ADVISED_STUCK if item["fault"] == Fault.STUCK_OFF else Fault.ADVISED


def _of_its_gear_too(item: Item) -> Iterable[Restriction]:
    """A station's own procedure may name a section in the failure of a piece of gear."""
    gear = things.named(item.subject)
    if item.kind is Kind.FAILURE and item["section"] and gear.sort is not things.Sort.OTHER:
        yield Restriction(gear, Fault(item["fault"]), item.key, owed(item))


def owed(item: Item) -> frozenset[Duty]:
    """A format-1 failure does not say which of its duties were done, so each is asked once."""
    if item.kind is Kind.FAILURE and "owes" not in item.details:
        return frozenset(duties_of(things.named(item.subject), item["fault"]))
    return frozenset(map(Duty, item["owes"].split()))


def known_by_name(label: str) -> Train:
    """Format 1 told trains apart by their names alone."""
    return Train(f"named {label}", label)


def train_of(item: Item) -> Train | None:
    if item["train_id"]:
        return Train(item["train_id"], item["train"])
    if item.kind is Kind.BLOCKED and item["cause"] == "train":
        return known_by_name(item["what"].removeprefix("train "))
    return known_by_name(item["train"]) if item.kind in (Kind.MOVEMENT, Kind.IN_SECTION) else None


def trains_named(state: State, label: str) -> Iterable[tuple[Train, Item]]:
    """Each item about a train of that name, the latest first."""
    for item in sorted(state.all(*_ABOUT_A_TRAIN), key=lambda item: -item.number):
        if (train := train_of(item)) and train.label == label:
            yield train, item


def path_of(yard: Yard, item: Item) -> RouteLayout | None:
    """None if this station file does not have its gear."""
    station, neighbour = yard.station, item["section"]
    if item["route"] in yard.layouts:
        path = yard.path(item["route"], neighbour if neighbour in station.section else "")
        return path.without(tuple(item["short_of"].split(", "))) if item["short_of"] else path
    if item.kind is Kind.IN_SECTION and neighbour in station.section:
        return yard.through(neighbour, inbound=item["direction"] != station.outward(neighbour))
    if not item["route"] and item["signal"] in station.signal:
        return yard.past(station.signal[item["signal"]])
    return None


def movement_of(yard: Yard, item: Item) -> Movement | None:
    path, train = path_of(yard, item), train_of(item)
    if path is None or train is None:
        return None
    if item.kind is Kind.IN_SECTION:
        entered, stands = not item["line_clear"], bool(item["stands"])
        return Movement(
            train, path, Way.LINE_CLEAR, entry=item.key, in_section=entered, stands_outside=stands
        )
    ticket = "1425" in item["papers"]
    return Movement(
        train,
        path,
        Way(item["way"]),
        method=item["method"],
        booked=item["booked"],
        passed_at_on=item["passed_at_on"],
        papers=frozenset([Paper.TICKET if ticket else Paper.AUTHORITY] if item["papers"] else ()),
        signal_off=bool(item["cleared"]),
        entry=item.key,
        is_to_stop=bool(item["stop"] or item["held"]),
        stands_outside=bool(item["stood_outside"]),
    )
