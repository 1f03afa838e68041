"""What the level crossings on and beyond a path ask of a train (Appendix II)."""

from assistant.engine.railway import clamping, signals, things
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.observations import Check
from assistant.engine.railway.record import Railway
from assistant.engine.railway.restrictions import Fault
from assistant.engine.railway.verdict import Need, Needs, private_numbers, unless_seen
from procedures.models.station import Signal, Station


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
    return [gate for each in railway.yard.signals_towards(neighbour, "gate") for gate in each.gates]


def signals_of(station: Station, thing: things.Thing) -> list[Signal]:
    """The gate signals of a gate out in a section, or the gate signal that the thing is."""
    at_gate = thing.sort in (things.Sort.GATE, things.Sort.TELEPHONE)
    return [
        signal
        for signal in station.signals
        if signal.kind == "gate"
        and (thing == things.signal(signal.name) or (at_gate and thing.name in signal.gates))
    ]


def is_in_section(station: Station, thing: things.Thing, neighbour: str) -> bool:
    """Whether it is a gate out in that section, or the signal of one."""
    return any(each.section == neighbour and each.gates for each in signals_of(station, thing))


def unproved_in_section(railway: Railway, movement: Movement) -> list[str]:
    """A failed gate out in the section is worked as non-interlocked, for trains both ways."""
    path = movement.path
    enters = movement.gives_line_clear or (path.outbound and not movement.is_shunt)
    if not (enters and railway.restrictions):
        return []
    return [
        gate
        for gate in dict.fromkeys(in_section(railway, path.neighbour))
        if railway.faults(things.gate(gate)) or gate in _unsignalled(railway, path.neighbour)
        if gate not in path.gates and not has_dead_telephone(railway, gate)
    ]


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
