"""A sheet, drawn as rows."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby

from textual.content import Content

from assistant.papers.text import NARROWEST, as_text, in_brief
from assistant.tui import colours
from assistant.tui.widgets.rows import Row
from procedures.models.sheet import Clause, Fields, Sheet, Table

_MARKS = ("\x02", "\x03")
"""They enclose a strong span. Typed text cannot forge them, since it loses its control codes."""


def paper_rows(sheets: Iterable[Sheet], width: int) -> Iterator[Row]:
    for sheet in sheets:
        if colours.ascii_only():
            names = (name.strip() for name in sheet.railway.split("/"))
            sheet = sheet.model_copy(update={"railway": " / ".join(filter(str.isascii, names))})
        yield from _drawn(as_text(sheet, width=_paper_width(width), marks=_MARKS))


def particulars(sheets: Iterable[Sheet], width: int) -> Iterator[Row]:
    """What was filled in, to go above a form that is too long to be seen whole."""
    for sheet in sheets:
        title = f"{sheet.form} in brief. {'. '.join(sheet.banners[:1])}. The whole form is below."
        yield Row(title, style=colours.CAUTION)
        yield from _drawn(in_brief(sheet, width=_paper_width(width), marks=_MARKS))
        yield Row()


def job_rows(sheet: Sheet) -> Iterator[Row]:
    """A job card in few lines, so that it can be copied from one screen."""
    yield Row(f"JOB CARD No. {sheet.serial}. Take the print, or copy this.", style=colours.CAUTION)
    for block in sheet.blocks[1:]:
        if isinstance(block, Table):
            for job, rows in groupby(block.rows, key=lambda row: row[2]):
                places = (f"{row[0]} {row[1]}".strip() for row in rows)
                yield Row(f"{job}: {', '.join(places)}", "- ", colours.STRONG)
        elif isinstance(block, Clause):
            yield Row("".join(span.text for span in block.spans), "- ", colours.STRONG)
        elif isinstance(block, Fields):
            named = ((label.partition(" / ")[0], value) for label, value in block.fields)
            filled = [f"{label}: {value or '(name)'}" for label, value in named if label != "Found"]
            yield from [Row(". ".join(filled), "- ")] if filled else ()


def _paper_width(width: int) -> int:
    return max(min(width, 96), NARROWEST)


def _drawn(text: str) -> Iterator[Row]:
    """A strong span may run on from one line to the next."""
    is_strong = False
    for line in text.splitlines():
        style = {"XX ": colours.QUIET, "###": colours.CAUTION}.get(line[:3], colours.PLAIN)
        parts = []
        for part in re.split(f"([{''.join(_MARKS)}])", line):
            if part in _MARKS:
                is_strong = part == _MARKS[0]
            else:
                parts.append((part, colours.KEY if is_strong else style))
        yield Row(Content.assemble(*parts))
