"""What a level crossing's failure asks of a train."""

from assistant.engine.checklist.context import Scene
from assistant.engine.railway.items import Fault
from assistant.engine.railway.layout import gate_signals_towards


def gate_confirmed(facts: dict[str, str], gate: str) -> bool:
    """Whether a run has been told that the gate is closed, in any of the ways that count."""
    by_word = "yes" in (facts.get(f"gate_closed/{gate}"), facts.get(f"gate_advised/{gate}"))
    return by_word or f"pn_received/gate {gate}" in facts


def has_dead_telephone(scene: Scene, gate: str) -> bool:
    return bool(scene.state.fault(f"telephone of gate {gate}"))


def unconfirmed_gates(scene: Scene) -> list[str]:
    """Those whose gateman can be reached neither by telephone nor, in time, in writing."""
    return [gate for gate in scene.road.gates if scene.answered("gate_advised", gate) == "no"]


def gates_under_caution(scene: Scene) -> list[str]:
    """The gates for which the loco pilot must have a caution order (Appendix II)."""
    state, road = scene.state, scene.road if scene.name("route") else None
    if road and not road.departure:
        return unconfirmed_gates(scene)
    if not road and scene.signal.kind != "last-stop":
        return []
    beyond = gate_signals_towards(scene.station, (road.signal if road else scene.signal).section)
    in_section = [gate for signal in beyond for gate in signal.gates]
    unsignalled = [gate for s in beyond if state.fault(f"signal {s.name}") for gate in s.gates]
    return [
        gate
        for gate in dict.fromkeys((*(road.gates if road else ()), *in_section))
        if gate in unsignalled
        or state.fault(f"gate {gate}") not in ("", Fault.ON_BOOMS)
        or (has_dead_telephone(scene, gate) and scene.answered("gate_advised", gate) != "yes")
    ]
