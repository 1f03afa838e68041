"""The jobs whose screens, answers and walks are counted, each with the most that it may take."""

from dataclasses import dataclass, field
from importlib.resources import files

HOME = {"signal": "S1", "route": "1A", "signal_cleared": "no", "other_route": "none"}
CLAMPED = {"panel_proof": "no"}


def long_route():
    """The `panel` station, with seven more ends on route 1A."""
    text = (files("procedures") / "stations/panel.yaml").read_text("utf-8")
    more = [f"{{{name}A: up, {name}B: down}}" for name in (21, 23, 25)] + ["{27: up}"]
    points = "".join(
        f"  - {{name: {name}, ends: {ends}, worked_by: motor, crank_handle: CH1}}\n"
        for name, ends in zip((21, 23, 25, 27), more, strict=True)
    )
    text = text.replace("  - {name: 11, ends", f"{points}  - {{name: 11, ends")
    return text.replace("{11: N, 13: R}", "{11: N, 21: N, 23: N, 25: N, 27: N, 13: R}")


@dataclass(frozen=True)
class Job:
    station: str
    procedure: str
    given: dict
    screens: int
    answers: int
    walks: int
    first_train: dict = field(default_factory=dict)
    """How a train was passed before it, under the same failure."""

    def station_in(self, folder):
        if self.station != "long-route":
            return self.station
        (file := folder / "long-route.yaml").write_text(long_route(), "utf-8")
        return file

    def prepare(self, station):
        if self.first_train:
            station.walk("defective-home-signal", self.first_train, train_complete="through")
            station.clear_lines()


DOWN = HOME | CLAMPED | {"signal": "S2", "route": "2A"}
LEVERS = HOME | {"signal": "3", "route": "3B"}
CRANKED = {"point": "13", "route": "1A", "point_responded": "no", "point_indicated": "no"}
NEXT = {"train": "12724", "route": "1A"}
JOBS = {
    "Home, panel, clamped": Job("panel", "defective-home-signal", HOME | CLAMPED, 12, 33, 1),
    "The same, with 13 ends": Job("long-route", "defective-home-signal", HOME | CLAMPED, 12, 40, 1),
    "Home, panel, proved": Job("panel", "defective-home-signal", HOME, 10, 28, 0),
    "Home, lever-frame": Job("lever-frame", "defective-home-signal", LEVERS, 14, 34, 2),
    "Motor point, cranked": Job("panel", "motor-point-failure", CRANKED, 15, 35, 2),
    "Next train, 8 clamped ends": Job(
        "panel", "pass-train", NEXT | CLAMPED | {"route": "2A"}, 6, 18, 1, DOWN
    ),
    "Next train, proved": Job("panel", "pass-train", NEXT, 4, 14, 0, HOME),
}


def steps_of(job, station):
    """From the first screen to the issue, which is counted too."""
    job.prepare(station)
    run = station.walk(job.procedure, job.given, until="authority_issued")
    return [*run.asked, run.step]
