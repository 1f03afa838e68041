"""Fills a form from the run. The filled sheet is what the journal keeps."""

from collections.abc import Iterator

from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.expressions import fill, holds, listed, pieces
from assistant.engine.checklist.lists import LISTS
from procedures.models.form import Form, FormBlock
from procedures.models.sheet import Block, Clause, Fields, Heading, Sheet, Signatures, Span, Table

GUIDE = "GUIDE FOR FILLING THE PRINTED LEAF. THIS SHEET IS NOT THE AUTHORITY"
BLANK = "______"


def fill_form(context: StepContext, form: Form, serial: str) -> Sheet:
    station = context.station
    return Sheet(
        title=fill(context, form.title),
        railway=" / ".join(filter(None, (station.railway_hindi, station.railway))),
        form=form.form,
        serial=serial,
        copies=form.copies,
        colour=form.colour,
        banners=(GUIDE,) if form.guide else (),
        blocks=tuple(
            filled
            for block in form.blocks
            if holds(context, block.when)
            for filled in _fill_block(context, block)
        ),
        footer=form.guide or form.footer,
    )


def _fill_block(context: StepContext, block: FormBlock) -> Iterator[Block]:
    if block.heading:
        yield Heading(text=fill(context, block.heading))
    if block.fields:
        yield Fields(
            fields=tuple((name, fill(context, text)) for name, text in block.fields.items())
        )
    if block.clause:
        yield _clause(context, block)
    if block.columns:
        gives = LISTS[block.for_each].gives
        rows = tuple(
            tuple(fill(context.about(gives, name), cell) for cell in block.columns.values())
            for name in listed(context, block.for_each, ())
        )
        yield Table(headings=tuple(block.columns), rows=rows)
    if block.signatures:
        yield Signatures(labels=tuple(fill(context, label) for label in block.signatures))


def _clause(context: StepContext, block: FormBlock) -> Clause:
    # Split before filling, so that a star in typed text stays a star.
    parts = block.clause.split("*")
    if not block.struck and holds(context, block.applies):
        spans = [Span(text=fill(context, part), strong=bool(i % 2)) for i, part in enumerate(parts)]
        return Clause(spans=tuple(span for span in spans if span.text))
    unfilled = BLANK.join(pieces("".join(parts))[::2])
    return Clause(spans=(Span(text=unfilled),), struck=True)
