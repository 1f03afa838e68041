"""What can go wrong at a station, and the doors by which the SM can tell the desk of it."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from assistant.simulation.gear import Defect
from assistant.simulation.interlocking import block_instrument
from assistant.simulation.yard import PANEL
from procedures.models.station import Station

SIGNAL_PROCEDURES = {
    "home": "defective-home-signal",
    "outer": "defective-approach-signal",
    "routing": "defective-approach-signal",
    "starter": "defective-departure-signal",
    "last-stop": "defective-departure-signal",
    "shunt": "defective-shunt-signal",
    "warner": "defective-warner-or-distant",
    "distant": "defective-warner-or-distant",
}
GATE_TROUBLES = (
    ("gate", Defect.FAILED, "barrier"),
    ("telephone of gate", Defect.FAILED, "phone"),
    ("line at gate", Defect.OBSTRUCTED, "obstruction"),
)
LINE_TROUBLES = (
    (Defect.OBSTRUCTED, "stabled", 0.8),
    (Defect.POWER_BLOCK, "power-block", 0.2),
    (Defect.TRAFFIC_BLOCK, "traffic-block", 0.2),
    (Defect.UNSAFE, "unsafe", 0.3),
)


@dataclass(frozen=True)
class Report:
    """One possible fault, with the procedure and the answers that report it."""

    thing: str
    defect: Defect
    procedure: str
    intent: dict[str, str]
    """Enough to say it by late entry too."""
    said_by: str
    """The `asks` by whose answer the news is out, so that the run might be closed there."""
    weight: float
    can_hide: bool = False
    """Whether a proper check would find it, so that it may be left for the SM to come upon."""


def possible_reports(station: Station) -> dict[tuple[str, Defect], Report]:
    kinds = (_signals, _points, _gates, _lines, _indications, _neighbours)
    return {(report.thing, report.defect): report for kind in kinds for report in kind(station)}


def _signals(station: Station) -> Iterator[Report]:
    for signal in station.signals:
        if (procedure := SIGNAL_PROCEDURES.get(signal.kind)) and not signal.out_of_use:
            thing, named = f"signal {signal.name}", {"signal": signal.name, "work": "signal"}
            stop = signal.kind not in ("outer", "warner", "distant")
            dark = named | {"symptom": "wrong-aspect", "signal_trouble": "defective"}
            stuck = named | {"signal_trouble": "stuck-off"}
            weight = 5 if signal.kind == "home" else 1.5 if stop else 0.5
            yield Report(thing, Defect.FAILED, procedure, dark, "symptom", weight, can_hide=stop)
            yield Report(thing, Defect.STUCK_OFF, "signal-stuck-off", stuck, "signal", 0.4)
            yield _disconnection(thing, weight=0.1)


def _points(station: Station) -> Iterator[Report]:
    for point in station.points:
        thing, named = f"point {point.name}", {"point": point.name, "work": "point"}
        motor = point.worked_by == "motor"
        procedure = "motor-point-failure" if motor else "defective-points"
        unset = named | {"point_trouble": "will-not-set" if motor else "defective"}
        unset["trouble"] = "not-set"
        damaged, odd = named | {"point_trouble": "damaged"}, named | {"point_trouble": "defective"}
        if not point.out_of_use:
            yield Report(thing, Defect.FAILED, procedure, unset, "point", 2, can_hide=True)
        yield Report(thing, Defect.DAMAGED, "damaged-points", damaged, "point", 1, can_hide=True)
        yield _disconnection(thing, weight=0.4)
        if motor and not point.out_of_use:
            yield Report(thing, Defect.MISLEADING, "odd-indication", odd, "point", 0.5)


def _gates(station: Station) -> Iterator[Report]:
    manned = (gate.name for gate in station.gates if not gate.out_of_use)
    for gate, (part, defect, trouble) in product(manned, GATE_TROUBLES):
        intent = {"gate": gate, "trouble": trouble, "work": "gear", "late_news": "gate"}
        hides = defect is Defect.OBSTRUCTED
        yield Report(f"{part} {gate}", defect, "gate-failure", intent, "trouble", 1, can_hide=hides)


def _lines(station: Station) -> Iterator[Report]:
    for line, (defect, cause, weight) in product(station.line, LINE_TROUBLES):
        intent = {"line": line, "cause": cause, "work": "line", "late_news": "blocked"}
        hides = defect is Defect.OBSTRUCTED
        yield Report(f"line {line}", defect, "block-line", intent, "cause", weight, can_hide=hides)


def _indications(station: Station) -> Iterator[Report]:
    tracks = [f"track of line {line.name}" for line in station.lines if line.track_circuited]
    tracks += [f"track of point {point.name}" for point in station.points if tracks]
    for track in tracks:
        intent = {"gear": track, "work": "gear", "late_news": "track"}
        hides = track.startswith("track of line")
        procedure = "track-circuit-failure"
        yield Report(track, Defect.FAILED, procedure, intent, "gear", 0.4, can_hide=hides)
    if station.operation != "lever-frame":
        intent = {"work": "gear", "late_news": "panel"}
        yield Report(PANEL, Defect.FAILED, "panel-blank", intent, "power", 0.7)


def _neighbours(station: Station) -> Iterator[Report]:
    for neighbour in station.section:
        named = {"section": neighbour, "work": "line"}
        thing, intent = block_instrument(neighbour), named | {"late_news": "block"}
        yield Report(thing, Defect.FAILED, "block-instrument-failure", intent, "section", 0.2)
        thing, intent = signal_ahead(neighbour), named | {"late_news": "advice"}
        procedure = "neighbour-signal-defective"
        yield Report(thing, Defect.FAILED, procedure, intent, "signals_ahead", 0.5)


def _disconnection(thing: str, weight: float) -> Report:
    return Report(thing, Defect.DISCONNECTED, "disconnection", {"gear": thing}, "", weight)


def signal_ahead(neighbour: str) -> str:
    return f"a signal at {neighbour}"
