"""What the restrictions around a path still oblige, for the next train or one on its way."""

from assistant.engine.railway import conflicts, gates, reception, signals, things
from assistant.engine.railway.layout import RouteLayout, beside
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.record import Railway
from assistant.engine.railway.restrictions import DUTIES, Duty, Fault
from assistant.engine.railway.things import Thing
from assistant.engine.railway.verdict import Act, Bar, Bars, Need, Needs
from procedures.models.station import APPROACH_SIGNALS, Signal

_MANNED = ("outer", "home", "routing", "starter")


def stuck_signals(railway: Railway, path: RouteLayout) -> list[Signal]:
    """Each that a train on the path would see showing off, or that would let another foul it."""
    if not railway.restrictions:
        return []
    station = railway.station
    approach = ("warner", "distant", "home", "routing")
    before = beside(station, path.signal, *approach) if path.inbound else ()
    has_section = path.inbound or path.outbound
    at_gates = beside(station, path.signal, "gate", section=path.neighbour) if has_section else ()
    met = (*before, *path.warners, *path.signals, *at_gates)
    stuck = [signal for signal in met if signals.is_stuck(railway, signal)]
    fouling = (
        signal
        for signal in station.signals
        if signals.is_stuck(railway, signal) and conflicts.fouls(railway, signal.name, path)
    )
    found = (*stuck, *reception.stuck_starters(railway, path), *fouling)
    return list({each.name: each for each in found}.values())


def to_be_manned(railway: Railway, path: RouteLayout) -> list[Signal]:
    """A signal out of order has a person at its foot, however a train passes it (GR 3.68)."""
    stop_signals = [each for each in path.signals if each.kind in _MANNED]
    if path.reception and railway.restrictions:
        stop_signals += railway.yard.starters_ahead(path)  # The train runs up to it.
    if path.inbound and not path.signal.name:
        # Line Clear alone, so the train may meet any of them, and any may be dark (SR 3.49).
        stop_signals = railway.yard.signals_towards(path.neighbour, *APPROACH_SIGNALS)
        if railway.faults(things.PANEL):
            return stop_signals
    warnings = beside(railway.station, path.signal, "warner", "distant") if path.inbound else ()
    return [
        each
        for each in (*(warning for warning in warnings if not warning.below), *stop_signals)
        if railway.on(things.signal(each.name), Fault.DEFECTIVE, Fault.DISCONNECTED)
    ]


def _around(railway: Railway, path: RouteLayout) -> set[Thing]:
    yard, neighbour = railway.yard, path.neighbour
    # A train with only Line Clear has still to be given one of these routes.
    ways_in = yard.from_homes(neighbour) if path.inbound and not path.name else ()
    beyond = (*gates.in_section(railway, neighbour), *(g for each in ways_in for g in each.gates))
    return {
        *path.gear,
        *map(things.point, path.short_of),
        *(things.signal(signal.name) for signal in yard.signals_towards(neighbour, "gate")),
        *(things.signal(signal.name) for signal in stuck_signals(railway, path)),
        *(part for gate in beyond for part in things.at_gate(gate)),
    }


def bars(railway: Railway, movement: Movement) -> Bars:
    """A train that holds a section has no step left to wait at, so it is stopped meanwhile."""
    if not (movement.entry and movement.way is Way.LINE_CLEAR):
        return
    path = movement.path
    warnings = [s for s in stuck_signals(railway, path) if s.kind in ("warner", "distant", "gate")]
    showing_off = {things.signal(signal.name) for signal in warnings}
    for each in railway.restrictions:
        if Duty.STOP_SHOWN in each.owed and each.thing in showing_off:
            yield Bar("Nothing yet shows Stop to it there", "GR 3.71(1)", each.entry)
        elif Duty.SECTION_GUARDED in each.owed and gates.is_in_section(
            railway.station, each.thing, path.neighbour
        ):
            yield Bar("The gate is not yet known to be locked for it", "Appendix II", each.entry)


def needs(railway: Railway, movement: Movement) -> Needs:
    if not (railway.restrictions and (movement.is_in_the_yard or movement.gives_line_clear)):
        return
    path = movement.path
    owing = [each for each in railway.restrictions if each.owed]
    around = _around(railway, path) if owing else set()
    for restriction in owing:
        for duty in Duty:
            if duty in restriction.owed and restriction.thing in around:
                words, rule = DUTIES[duty]
                yield Need(duty, restriction.entry, f"for {restriction.thing}, {words}", rule)
    for signal in to_be_manned(railway, path):
        if (name := signal.name) not in railway.posts:
            yield Need(Act.PERSON_POSTED, name, f"a person posted at {name}", "GR 3.68(1)(b)")
    for signal in stuck_signals(railway, path):
        name = signal.name
        if not signal.below and name not in railway.posts:
            yield Need(Act.PERSON_POSTED, name, f"a person posted at {name}", "SR 3.68.7")
        warns_alone = signal.kind in ("warner", "distant") and not signal.below
        if warns_alone and name not in railway.rear_advised:
            yield Need(Act.REAR_TOLD, name, "the station in rear advised", "GR 3.71")
