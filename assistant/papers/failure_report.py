"""A failure's whole record on one paper: what was asked, what was answered, by whom and when."""

from collections.abc import Iterator, Sequence

from assistant.engine import times
from assistant.engine.timeline import Failure, Moment
from assistant.papers.failure_summary import duration
from assistant.papers.handover_sheet import witness
from db.entry import Head
from procedures.models.sheet import Block, Clause, Fields, Heading, Sheet, Signatures, Table
from procedures.models.station import Station

_FOOTER = (
    "Made from the journal, which holds what the station masters recorded, by the terminal's clock "
    "(IST). It sees neither the yard nor ordinary trains."
)


def failure_report(
    station: Station, failure: Failure, moments: Sequence[Moment], head: Head, now: str
) -> Sheet:
    unusual = [m for m in moments if m.sort in ("correction", "lapse", "not-done") or m.stated]
    blocks = (
        Fields(
            fields=(("Station", f"{station.name} ({station.code})"), ("Made", times.shown(now)))
        ),
        Fields(fields=tuple(_particulars(failure))),
        *_section("Papers", [moment for moment in moments if moment.sort == "paper"]),
        *_section("Corrections, lapses, late entries and steps not done", unusual),
        *_section("The whole record", moments, in_full=True),
        witness(head),
        Signatures(labels=("Station Master",)),
    )
    return Sheet(
        title=f"Report of failure {failure.number}: {failure.gear}",
        railway=station.railway,
        blocks=blocks,
        footer=_FOOTER,
    )


def _particulars(failure: Failure) -> Iterator[tuple[str, str]]:
    yield "Particulars", failure.particulars
    yield "Failed", f"{times.shown(failure.failed_at)}, recorded by {failure.recorded_by}"
    if failure.restored_at:
        yield "Restored", f"{times.shown(failure.restored_at)}, recorded by {failure.restored_by}"
        yield "Time to restore", duration(failure.minutes)
    else:
        yield "Status", failure.status
    yield "Trains passed under it", str(failure.trains_passed)
    if failure.remarks:
        yield "Remarks", failure.remarks


def _section(heading: str, moments: Sequence[Moment], in_full: bool = False) -> Iterator[Block]:
    yield Heading(text=heading)
    rows = tuple(
        (
            str(m.entry),
            f"{times.shown(m.at)}:{m.at[17:19]}",
            m.by,
            _in_full(m) if in_full else str(m),
        )
        for m in moments
    )
    headings = ("Entry", "Recorded", "By", "What")
    yield Table(headings=headings, rows=rows) if rows else Clause.plain("None recorded.")


def _in_full(moment: Moment) -> str:
    if not moment.question:
        return str(moment)
    rules = f" ({', '.join(moment.rules)})" if moment.rules else ""
    answer = "Confirmed" if str(moment) == moment.question else str(moment)
    return f"Asked: {moment.question}{rules}\nAnswer: {answer}"
