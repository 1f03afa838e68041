"""What the level crossings on and beyond a path ask of a train (Appendix II)."""

from assistant.engine.railway import clamping, signals, things
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.observations import Check
from assistant.engine.railway.record import Railway
from assistant.engine.railway.restrictions import Duty, Fault, Restriction
from assistant.engine.railway.verdict import Need, Needs, private_numbers, unless_seen
from procedures.models.station import Gate, Signal, Station

_AT_A_GATE = (things.Sort.GATE, things.Sort.TELEPHONE)


def has_dead_telephone(railway: Railway, gate: str) -> bool:
    return bool(railway.faults(things.telephone(gate)))


def _is_passed_unsignalled(railway: Railway, movement: Movement) -> bool:
    if movement.way in (Way.CALLING_ON, Way.OBSTRUCTED):
        return clamping.clamps_every_end(railway, movement) or not movement.is_called_on
    return movement.way not in (Way.SIGNAL, Way.SHUNTING) and not movement.signal_off


def needs_private_numbers(railway: Railway, movement: Movement, gate: str) -> bool:
    """Whether no signal proves the gate for this train, so that the gateman's word must."""
    return (
        not railway.station.gate[gate].interlocked
        or bool(railway.faults(things.gate(gate)))
        or things.gate(gate) in signals.non_interlocked(railway)
        or _is_passed_unsignalled(railway, movement)
        or signals.needs_paper_too(railway, movement.path)
    )


def in_section(railway: Railway, neighbour: str) -> list[str]:
    signalled = (g for each in railway.yard.signals_towards(neighbour, "gate") for g in each.gates)
    named = (g.name for g in listed_in_section(railway.station, neighbour))
    return list(dict.fromkeys((*signalled, *named)))


def listed_in_section(station: Station, neighbour: str) -> list[Gate]:
    """Those whose gatemen answer to this station, and so are told of every train."""
    return [g for g in station.gates if g.section == neighbour != "" and not g.out_of_use]


def signals_of(station: Station, thing: things.Thing) -> list[Signal]:
    """The gate signals of a gate out in a section, or the gate signal that the thing is."""
    at_gate = thing.sort in _AT_A_GATE
    return [
        signal
        for signal in station.signals
        if signal.kind == "gate"
        and not signal.out_of_use
        and (thing == things.signal(signal.name) or (at_gate and thing.name in signal.gates))
    ]


def sections_of(station: Station, thing: things.Thing) -> list[str]:
    """Where it is a gate out in a section, or the signal of one: the neighbour beyond it."""
    gate = station.gate.get(thing.name) if thing.sort in _AT_A_GATE else None
    by_signal = [each.section for each in signals_of(station, thing) if each.gates]
    return [gate.section, *by_signal] if gate and gate.section else by_signal


def is_in_section(station: Station, thing: things.Thing, neighbour: str) -> bool:
    return neighbour in sections_of(station, thing)


def unguarded_in_section(railway: Railway, neighbour: str) -> list[Restriction]:
    """The news that a train in the section has still to be stopped for."""
    crossings = set(map(things.crossing, in_section(railway, neighbour)))
    return [
        each
        for each in railway.restrictions
        if (each.fault is Fault.OBSTRUCTED and each.thing in crossings)
        or (
            Duty.SECTION_GUARDED in each.owed
            and is_in_section(railway.station, each.thing, neighbour)
        )
    ]


def unproved_in_section(railway: Railway, movement: Movement) -> list[str]:
    """Each out in the section that is non-interlocked, or has failed and is worked so.

    It counts for trains both ways (Annexures I, IV and V).
    """
    path = movement.path
    enters = movement.gives_line_clear or (path.outbound and not movement.is_shunt)
    always = never_proved(railway.station, path.neighbour) if enters else []
    if not (always or (enters and railway.restrictions)):
        return []
    return [
        gate
        for gate in in_section(railway, path.neighbour)
        if gate in (*always, *_unsignalled(railway, path.neighbour))
        or railway.faults(things.gate(gate))
        if gate not in path.gates and not has_dead_telephone(railway, gate)
    ]


def never_proved(station: Station, neighbour: str) -> list[str]:
    """Nothing proves a gate whose signals for either direction are all out of use."""

    def has_lost_its_signal(gate: Gate) -> bool:
        own = [signal for signal in station.signals if gate.name in signal.gates]
        return bool({s.direction for s in own} - {s.direction for s in own if not s.out_of_use})

    listed = listed_in_section(station, neighbour)
    return [gate.name for gate in listed if not gate.interlocked or has_lost_its_signal(gate)]


def _unsignalled(railway: Railway, neighbour: str) -> list[str]:
    protecting = railway.yard.signals_towards(neighbour, "gate")
    return [gate for each in protecting if signals.fault_of(railway, each) for gate in each.gates]


def _has_failed(railway: Railway, gate: str) -> bool:
    return bool(railway.faults(things.gate(gate)) - {Fault.ON_BOOMS})


def under_caution(railway: Railway, movement: Movement) -> list[str]:
    """The gates for which the loco pilot must have a caution order."""
    path = movement.path
    if not path.outbound or movement.is_shunt:
        is_received = path.reception and movement.way is not Way.LINE_CLEAR
        failed = (gate for gate in path.gates if is_received and _has_failed(railway, gate))
        return list(dict.fromkeys((*signals.unconfirmed_gates(movement), *failed)))
    unsignalled = _unsignalled(railway, path.neighbour)
    return [
        gate
        for gate in dict.fromkeys((*path.gates, *in_section(railway, path.neighbour)))
        if gate in unsignalled
        or _has_failed(railway, gate)
        or (has_dead_telephone(railway, gate) and not movement.seen.yes(Check.GATE_ADVISED, gate))
    ]


def needs(railway: Railway, movement: Movement) -> Needs:
    for gate in movement.path.gates:
        if has_dead_telephone(railway, gate):
            if not movement.seen.value(Check.GATE_ADVISED, gate):
                yield Need(Check.GATE_ADVISED, gate, f"written advice to {gate}", "Appendix II")
            is_unproved = needs_private_numbers(railway, movement, gate)
            has_number = movement.seen.value(Check.PN_RECEIVED, f"gate {gate}")
            if movement.seen.yes(Check.GATE_ADVISED, gate) and is_unproved and not has_number:
                words = f"the Private Number from {gate}"
                yield Need(Check.PN_RECEIVED, f"gate {gate}", words, "Appendix II")
            continue
        rule = "SR 3.68.5" if _is_passed_unsignalled(railway, movement) else "Appendix II"
        exchange = list(private_numbers(movement, f"gate {gate}", rule))
        if needs_private_numbers(railway, movement, gate):
            yield from exchange
        elif exchange:
            rule = "Appendix XII" if movement.way is Way.SHUNTING else "GR 3.44"
            yield from unless_seen(movement, Check.GATE_CLOSED, gate, f"gate {gate} closed", rule)
    for gate in unproved_in_section(railway, movement):
        yield from private_numbers(movement, f"gate {gate}", "Appendix II")
    for gate in under_caution(railway, movement):
        words = f"the caution order for {gate}"
        yield from unless_seen(movement, Check.CAUTION_ORDER, gate, words, "Appendix II")
