"""What can go wrong at a station, and the doors by which the SM can tell the desk of it."""

from dataclasses import dataclass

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


@dataclass(frozen=True)
class Report:
    """One possible fault, with the procedure and the answers that report it."""

    thing: str
    defect: Defect
    procedure: str
    intent: dict[str, str]
    said_by: str = ""
    """The `asks` by whose answer the news is out, so that the run might be closed there."""
    late: dict[str, str] | None = None
    """The answers that say the same by late entry."""
    can_hide: bool = False
    """Whether a proper check would find it, so that it may be left for the SM to come upon."""
    weight: float = 1


def possible_reports(station: Station) -> dict[tuple[str, Defect], Report]:
    reports = (*_signals(station), *_points(station), *_gates(station), *_others(station))
    return {(report.thing, report.defect): report for report in reports}


def _signals(station: Station) -> list[Report]:
    reports = []
    for signal in station.signals:
        if signal.kind not in SIGNAL_PROCEDURES:
            continue
        thing, named = f"signal {signal.name}", {"signal": signal.name}
        stop = signal.kind not in ("outer", "warner", "distant")
        reports += [
            Report(
                thing,
                Defect.FAILED,
                SIGNAL_PROCEDURES[signal.kind],
                named | {"symptom": "wrong-aspect"},
                said_by="symptom",
                late=named | {"work": "signal"},
                can_hide=stop,
                weight=5 if signal.kind == "home" else 1.5 if stop else 0.5,
            ),
            Report(
                thing, Defect.STUCK_OFF, "signal-stuck-off", named, "signal_restored", weight=0.4
            ),
            _disconnection(thing, weight=0.1),
        ]
    return reports


def _points(station: Station) -> list[Report]:
    reports = []
    for point in station.points:
        thing, named = f"point {point.name}", {"point": point.name}
        late, motor = named | {"work": "point"}, point.worked_by == "motor"
        procedure = "motor-point-failure" if motor else "defective-points"
        not_set = named | {"trouble": "not-set"}
        reports += [
            Report(thing, Defect.FAILED, procedure, not_set, "declared", late, True, weight=2),
            Report(thing, Defect.DAMAGED, "damaged-points", named, "point", late, can_hide=True),
            _disconnection(thing, weight=0.4),
        ]
        if motor:
            reports.append(
                Report(thing, Defect.MISLEADING, "odd-indication", named, "oddity", weight=0.5)
            )
    return reports


def _gates(station: Station) -> list[Report]:
    troubles = (
        ("gate", Defect.FAILED, "barrier"),
        ("telephone of gate", Defect.FAILED, "phone"),
        ("line at gate", Defect.OBSTRUCTED, "obstruction"),
    )
    return [
        Report(
            f"{part} {gate.name}",
            defect,
            "gate-failure",
            {"gate": gate.name, "trouble": trouble},
            said_by="trouble",
            can_hide=defect is Defect.OBSTRUCTED,
        )
        for gate in station.gates
        for part, defect, trouble in troubles
    ]


def _others(station: Station) -> list[Report]:
    reports = []
    causes = (
        (Defect.OBSTRUCTED, "stabled", 0.8),
        (Defect.POWER_BLOCK, "power-block", 0.2),
        (Defect.UNSAFE, "stabled", 0.4),
    )
    for line in station.lines:
        for defect, cause, weight in causes:
            intent, hides = {"line": line.name, "cause": cause}, defect is Defect.OBSTRUCTED
            thing = f"line {line.name}"
            reports.append(
                Report(thing, defect, "block-line", intent, "line_blocked", None, hides, weight)
            )
    tracks = [f"track of line {line.name}" for line in station.lines if line.track_circuited]
    tracks += [f"track of point {point.name}" for point in station.points if tracks]
    for track in tracks:
        intent = {"gear": track}
        reports.append(
            Report(track, Defect.FAILED, "track-circuit-failure", intent, "track_found", weight=0.4)
        )
    for neighbour in station.section:
        intent = {"section": neighbour}
        instrument, ahead = block_instrument(neighbour), signal_ahead(neighbour)
        reports += [
            Report(instrument, Defect.FAILED, "block-instrument-failure", intent, weight=0.2),
            Report(ahead, Defect.FAILED, "neighbour-signal-defective", intent, weight=0.5),
        ]
    if station.operation != "lever-frame":
        reports.append(Report(PANEL, Defect.FAILED, "panel-blank", {}, "declared", weight=0.7))
    return reports


def _disconnection(thing: str, weight: float) -> Report:
    return Report(thing, Defect.DISCONNECTED, "disconnection", {"gear": thing}, weight=weight)


def signal_ahead(neighbour: str) -> str:
    return f"a signal at {neighbour}"
