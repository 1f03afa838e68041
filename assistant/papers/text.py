"""A sheet as plain text, for the screen and for a dot-matrix printer."""

from collections.abc import Iterable, Iterator
from itertools import groupby, zip_longest
from typing import assert_never

from assistant.papers.text_card import card_lines
from assistant.papers.text_table import labelled, table_lines
from assistant.papers.wrapping import NO_BREAK, aligns, columns, pad, printable, wrap
from procedures.models.sheet import (
    Bars,
    Block,
    Card,
    Clause,
    Fields,
    Heading,
    Sheet,
    Signatures,
    Table,
)

NARROWEST = 20

Marks = tuple[str, str]
"""What goes before and after a strong span."""

_BLANK = "_" * 14
_GAP = 4
_SHORT = 24
"""A strong span up to this long is one value, and stays on one line."""
_SIGNATURE = 36
_STARS = ("**", "**")
_STRUCK = "XX "


def as_text(sheet: Sheet, *, width: int = 76, copy: str = "", marks: Marks = _STARS) -> str:
    """One copy of the sheet, in lines no wider than `width`, without a final line break."""
    if width < NARROWEST:
        raise ValueError(f"A sheet needs at least {NARROWEST} columns, not {width}.")
    banners = [line for banner in sheet.banners for line in _banner(banner, width)]
    footer = wrap(printable(sheet.footer), width) if sheet.footer else []
    parts: list[Iterable[str]] = [
        [*banners, *_head(sheet, copy, width)],
        *(_block(block, width, marks) for block in sheet.blocks),
        [*footer, *banners],
    ]
    return "\n\n".join(filter(None, ("\n".join(map(str.rstrip, part)) for part in parts)))


def in_brief(sheet: Sheet, *, width: int = 76, marks: Marks = _STARS) -> str:
    """Only the tables, and the clauses that apply and have a strong span, with no line spared."""
    lines: list[str] = []
    for block in sheet.blocks:
        if isinstance(block, Table):
            table = list(table_lines(block, width))
            is_ruled = not table[0].strip("-+")
            lines += table[1:-1] if is_ruled else table
        elif isinstance(block, Clause) and not block.struck and any(s.strong for s in block.spans):
            lines += _clause(block, width, marks)
    return "\n".join(map(str.rstrip, lines))


def _banner(text: str, width: int) -> list[str]:
    return [_centre(f" {line} ", width, "#") for line in wrap(printable(text), width - 6)]


def _head(sheet: Sheet, copy: str, width: int) -> Iterator[str]:
    yield from _centred(sheet.railway, width)
    form = printable(sheet.form_heading)
    serial = printable(f"Serial No. {sheet.serial or _BLANK}") if sheet.serial or form else ""
    if columns(form + serial) + _GAP <= width and "\n" not in form + serial:
        if serial:
            yield pad(form, width - columns(serial)) + serial
    else:
        yield from filter(None, (*wrap(form, width), *wrap(serial, width)))
    yield from _centred(sheet.title, width)
    yield from _centred(f"({copy})" if copy else "", width)
    yield "=" * width


def _centred(text: str, width: int) -> list[str]:
    return [_centre(line, width) for line in wrap(printable(text), width) if line]


def _centre(text: str, width: int, fill: str = " ") -> str:
    spare = width - columns(text)
    return fill * (spare // 2) + text + fill * (spare - spare // 2)


def _block(block: Block, width: int, marks: Marks) -> Iterable[str]:
    match block:
        case Heading():
            lines = wrap(printable(block.text), width)
            return [*lines, "-" * max(map(columns, lines))]
        case Fields():
            return _fields(block, width)
        case Clause():
            return _struck(block, width) if block.struck else _clause(block, width, marks)
        case Table():
            return table_lines(block, width)
        case Bars():
            return _bars(block, width)
        case Signatures():
            return _signatures(block, width)
        case Card():
            return card_lines(block, width, marks)
        case _:
            assert_never(block)


def _fields(block: Fields, width: int) -> Iterator[str]:
    line = ""
    for label, value in block.fields:
        label, value = f"{printable(label)}:", printable(value).strip() or _BLANK
        field = f"{label} {value}"
        alone = columns(field) > width or "\n" in field
        if line and (alone or not aligns(line) or columns(line + field) + _GAP > width):
            yield line
            line = ""
        if alone:
            yield from labelled(label, value, width, indent=min(columns(label) + 1, width // 2))
        else:
            line += " " * _GAP + field if line else field
    if line:
        yield line


def _clause(clause: Clause, width: int, marks: Marks) -> list[str]:
    text = ""
    for strong, spans in groupby(clause.spans, key=lambda span: span.strong):
        run = printable("".join(span.text for span in spans))
        if strong and (value := run.strip()):
            held = value.replace(" ", NO_BREAK) if columns(value) <= _SHORT else value
            run = run.replace(value, held.join(marks), 1)
        text += run
    return wrap(text, width)


def _struck(clause: Clause, width: int) -> list[str]:
    """Every line is marked, since the first may have scrolled out of sight."""
    text = printable("".join(span.text for span in clause.spans))
    lines = wrap(f"[STRUCK OUT, does not apply: {text}]", width - len(_STRUCK))
    return [_STRUCK + line for line in lines]


def bar_length(count: int, most: int, room: int) -> int:
    """In columns: four for each, or to scale where the longest would not fit."""
    return max(round(count * min(4, room / most)), 1)


def _bars(block: Bars, width: int) -> Iterator[str]:
    most = max(count for _, count in block.bars)
    indent = min(max(columns(printable(label)) for label, _ in block.bars) + 1, width // 2)
    room = width - indent - len(f"| {most}")
    for label, count in block.bars:
        bar = f"|{'=' * bar_length(count, most, room)} {count}"
        yield from labelled(printable(label), bar, width, indent=indent)


def _signatures(block: Signatures, width: int) -> Iterator[str]:
    each = min(width, max(_SIGNATURE, columns(block.labels[0]) if len(block.labels) == 1 else 0))
    across = (width + _GAP) // (each + _GAP) if all(map(aligns, block.labels)) else 1
    for start in range(0, len(block.labels), across):
        labels = block.labels[start : start + across]
        places = [["", "_" * each, *wrap(printable(label), each)] for label in labels]
        for line in zip_longest(*places, fillvalue=""):
            yield (" " * _GAP).join(pad(part, each) for part in line)
