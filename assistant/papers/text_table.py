"""A table in plain text: ruled columns where they fit, labelled records where they do not."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from assistant.papers.wrapping import aligns, columns, pad, printable, words, wrap
from procedures.models.sheet import Table

_DIVIDER = " | "
_LONGEST_WORD = 24
"""A longer word is cut rather than allowed to widen its column."""
_READABLE = 12
"""Sentences in a narrower column come out a word to a line."""

Row = Sequence[str]


def squared(table: Table) -> list[list[str]]:
    """The headings and then the rows, printable, and filled out to one length."""
    rows = (table.headings, *table.rows)
    count = max(map(len, rows))
    return [[*map(printable, row), *[""] * (count - len(row))] for row in rows]


def table_lines(table: Table, width: int) -> Iterator[str]:
    headings, *rows = squared(table)
    if not headings:
        return
    if not _aligned(headings) and _aligned(firsts := [h.partition(" / ")[0] for h in headings]):
        # Terminals differ on the width of Hindi, so a heading's second language goes above.
        yield from wrap(". ".join(each for each in headings if each not in firsts), width)
        headings = firsts
    widths = _widths(headings, rows, width)
    if widths is None or not _aligned(headings):
        yield "-" * width
        for row in rows or [[""] * len(headings)]:
            yield from _record(headings, row, width)
            yield "-" * width
        return

    # The sides are open, so the last column may hold text of any script.
    rule = "-+-".join("-" * each for each in widths)
    drawn = [
        _ruled(row, widths) if _aligned(row) else _record(headings, row, width) for row in rows
    ]
    tall = any(len(lines) > 1 for lines in drawn)
    yield from (rule, *_ruled(headings, widths), rule)
    for lines in drawn:
        yield from lines
        if tall:
            yield rule
    if drawn and not tall:
        yield rule


def labelled(label: str, value: str, width: int, *, indent: int) -> list[str]:
    """The value hanging beside its label, or beneath a label that needs more than `indent`."""
    if columns(label) < indent and aligns(label) and "\n" not in label:
        first, *rest = wrap(value, width - indent)
        return [pad(label, indent) + first, *(" " * indent + line for line in rest)]
    return [*wrap(label, width), *("  " + line for line in wrap(value, width - 2))]


def _aligned(row: Row) -> bool:
    return all(map(aligns, row[:-1]))


def _widths(headings: Row, rows: Sequence[Row], width: int) -> list[int] | None:
    """Column widths that fill the line, or None if the words cannot be kept whole."""
    widths, wanted = [], []
    for heading, *cells in zip(headings, *rows, strict=True):
        distinct = set(cells)
        longest = max(map(columns, distinct), default=0)
        word = max((columns(w) for cell in {heading, *distinct} for w in words(cell)), default=1)
        widths.append(max(min(word, _LONGEST_WORD), min(longest, _READABLE)))
        wanted.append(max(longest, columns(heading), 1))
    spare = width - len(_DIVIDER) * (len(widths) - 1) - sum(widths)
    if spare < 0:
        return None
    for _ in range(spare):
        tightest = max(range(len(widths)), key=lambda at: wanted[at] / widths[at])
        widths[tightest] += 1
    return widths


def _ruled(row: Row, widths: Sequence[int]) -> list[str]:
    return [
        _DIVIDER.join(map(pad, line, widths))
        for line in zip_longest(*map(wrap, row, widths), fillvalue="")
    ]


def _record(headings: Row, row: Row, width: int) -> list[str]:
    indent = min(max(map(columns, headings)) + 2, width // 2)
    return [
        line
        for heading, cell in zip(headings, row, strict=True)
        for line in labelled(f"{heading}:", cell, width, indent=indent)
    ]
