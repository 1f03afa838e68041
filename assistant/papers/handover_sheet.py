"""The handover sheet. Its entry number and hash let signed paper witness the journal."""

from collections.abc import Iterator, Sequence
from textwrap import wrap

from assistant.engine import times
from assistant.engine.shift.handover_steps import HandoverStep
from assistant.engine.shift.roster import SIGNATURES, Handover, Reply
from db.entry import Head
from procedures.models.sheet import Block, Clause, Fields, Heading, Sheet, Signatures, Span, Table
from procedures.models.station import Station

UNSIGNED = "AS IT STANDS. CHARGE HAS NOT PASSED"
_FOOTER = (
    "As recorded by the station masters. An aid only: the rule book and the station's working "
    "rules govern."
)

Line = Reply | HandoverStep
"""An answer, or a step that still has none."""


def handover_sheet(
    station: Station, handover: Handover, lines: Sequence[Line], head: Head, at: str, shift: int = 0
) -> Sheet:
    """`shift` is the one that it began. Without it, the sheet is marked as not signed."""
    particulars = (
        ("Station", f"{station.name} ({station.code})"),
        ("Charge taken" if shift else "As at", f"{times.shown(at)} IST"),
        ("Outgoing SM", handover.outgoing),
        ("Relief", handover.relief),
    )
    alone = [f"Charge taken ALONE. The outgoing SM is absent: {handover.alone}"]
    warnings = (*(alone if handover.alone else ()), *handover.warnings)
    others = [line for line in lines if not line.inherited]
    signers = () if handover.alone else (f"Outgoing SM {handover.outgoing}",)
    blocks = (
        Fields(fields=particulars),
        *(Clause(spans=(Span(text="Warning: ", strong=True), Span(text=w))) for w in warnings),
        Heading(text="Pending items"),
        _pending([line for line in lines if line.inherited]),
        Heading(text="Readings, orders and tests"),
        *(_particular(line) for line in others if line.topic not in SIGNATURES),
        Heading(text="Signatures"),
        *_signed(others),
        witness(head),
        Signatures(labels=(*signers, f"Relief {handover.relief}")),
    )
    return Sheet(
        title=f"Handover of charge for shift {shift}" if shift else "Handover of charge",
        railway=station.railway,
        banners=() if shift else (UNSIGNED,),
        blocks=blocks,
        footer=_FOOTER,
    )


def witness(head: Head) -> Fields:
    """In groups of eight, to be read out and compared."""
    grouped = " ".join(wrap(head.hash, 8))
    return Fields(fields=(("Journal entry", str(head.number)), ("Hash", grouped)))


def _pending(lines: list[Line]) -> Block:
    if not lines:
        return Clause.plain("Nothing is recorded as open.")
    rows = tuple(
        (str(number), line.stamp.at[11:16], line.said)
        if isinstance(line, Reply)
        else (str(number), "not yet", line.label)
        for number, line in enumerate(lines, 1)
    )
    return Table(headings=("No.", "Accepted", "Item"), rows=rows)


def _particular(line: Line) -> Block:
    if isinstance(line, Reply):
        flag = (Span(text="Flagged: ", strong=True),) if line.flagged else ()
        return Clause(spans=(*flag, Span(text=line.said)))
    return Fields(fields=((line.label, ""),))


def _signed(lines: list[Line]) -> Iterator[Block]:
    for line in lines:
        if isinstance(line, Reply) and line.topic in SIGNATURES:
            yield Clause.plain(f"{line.said}, at {times.shown(line.stamp.at)}.")
