"""A period's failures by gear: how often, for how long, and how many trains were passed."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from assistant.engine.period import Period
from assistant.engine.timeline import Failure
from procedures.models.sheet import Bars, Block, Clause, Fields, Heading, Sheet, Table
from procedures.models.station import Station


@dataclass(frozen=True)
class Tally:
    gear: str
    failures: int
    still_open: int
    trains_passed: int
    minutes: tuple[int, ...]
    """To restore each that has been restored."""

    @property
    def mean_minutes(self) -> int | None:
        return round(sum(self.minutes) / len(self.minutes)) if self.minutes else None

    @property
    def longest_minutes(self) -> int | None:
        return max(self.minutes, default=None)


@dataclass(frozen=True)
class Summary:
    period: Period
    total: Tally
    by_gear: list[Tally]
    """Most failures first."""

    @property
    def repeats(self) -> list[Tally]:
        return [tally for tally in self.by_gear if tally.failures > 1]


def summarise(failures: Iterable[Failure], period: Period) -> Summary:
    """One that was withdrawn by a correction never happened, and is not counted."""
    real = [failure for failure in failures if failure.status != "withdrawn"]
    by_gear = defaultdict(list)
    for failure in real:
        by_gear[failure.gear].append(failure)
    tallies = (_tally(gear, each) for gear, each in by_gear.items())
    return Summary(
        period, _tally("all", real), sorted(tallies, key=lambda t: (-t.failures, t.gear))
    )


def _tally(gear: str, failures: list[Failure]) -> Tally:
    return Tally(
        gear,
        len(failures),
        sum(failure.status == "open" for failure in failures),
        sum(failure.trains_passed for failure in failures),
        tuple(failure.minutes for failure in failures if failure.minutes is not None),
    )


def duration(minutes: int | None) -> str:
    if minutes is None:
        return "not known"
    return f"{minutes // 60} h {minutes % 60} min" if minutes >= 60 else f"{minutes} min"


def summary_sheet(station: Station, summary: Summary) -> Sheet:
    total = summary.total
    heading = (("Station", f"{station.name} ({station.code})"), ("Period", str(summary.period)))
    figures = (
        ("Failures", str(total.failures)),
        ("Still open", str(total.still_open)),
        ("Trains passed", str(total.trains_passed)),
        ("Mean time to restore", duration(total.mean_minutes)),
        ("Failed more than once", ", ".join(tally.gear for tally in summary.repeats) or "none"),
    )
    rows = tuple(
        (
            tally.gear,
            str(tally.failures),
            str(tally.still_open),
            duration(tally.mean_minutes) if tally.minutes else "",
            duration(tally.longest_minutes) if tally.minutes else "",
            str(tally.trains_passed),
        )
        for tally in summary.by_gear
    )
    headings = ("Gear", "Failures", "Open", "Mean time", "Longest", "Trains")
    body: tuple[Block, ...] = (Clause.plain("No failure is recorded in this period."),)
    if rows:
        body = (
            Fields(fields=figures),
            Heading(text="Failures by gear"),
            Bars(bars=tuple((tally.gear, tally.failures) for tally in summary.by_gear)),
            Table(headings=headings, rows=rows),
        )
    return Sheet(
        title="Summary of failures",
        railway=station.railway,
        blocks=(Fields(fields=heading), *body),
        footer="A train passed under two failures at once counts under each.",
    )
