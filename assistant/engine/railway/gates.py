"""What a level crossing's failure asks of a train."""

from assistant.engine.checklist.context import StepContext
from assistant.engine.items import Fault
from assistant.engine.railway.layout import gate_signals_towards


def gate_confirmed(facts: dict[str, str], gate: str) -> bool:
    """Whether a run has been told that the gate is closed, in any of the ways that count."""
    by_word = "yes" in (facts.get(f"gate_closed/{gate}"), facts.get(f"gate_advised/{gate}"))
    return by_word or f"pn_received/gate {gate}" in facts


def has_dead_telephone(context: StepContext, gate: str) -> bool:
    return bool(context.state.fault(f"telephone of gate {gate}"))


def unconfirmed_gates(context: StepContext) -> list[str]:
    """Those whose gateman can be reached neither by telephone nor, in time, in writing."""
    return [gate for gate in context.layout.gates if context.answered("gate_advised", gate) == "no"]


def gates_under_caution(context: StepContext) -> list[str]:
    """The gates for which the loco pilot must have a caution order (Appendix II)."""
    state, layout = context.state, context.layout if context.name("route") else None
    if layout and not layout.departure:
        return unconfirmed_gates(context)
    if not layout and context.signal.kind != "last-stop":
        return []
    beyond = gate_signals_towards(
        context.station, (layout.signal if layout else context.signal).section
    )
    in_section = [gate for signal in beyond for gate in signal.gates]
    unsignalled = [gate for s in beyond if state.fault(f"signal {s.name}") for gate in s.gates]
    return [
        gate
        for gate in dict.fromkeys((*(layout.gates if layout else ()), *in_section))
        if gate in unsignalled
        or state.fault(f"gate {gate}") not in ("", Fault.ON_BOOMS)
        or (has_dead_telephone(context, gate) and context.answered("gate_advised", gate) != "yes")
    ]
