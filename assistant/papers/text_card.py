"""A card in plain text."""

from collections.abc import Iterator

from assistant.papers.wrapping import printable, wrap
from procedures.models.sheet import Card, CardRow

_NUMBER = 5
_DEEPEST = 4
"""Deeper rows would leave no room for words on narrow paper."""


def card_lines(card: Card, width: int, marks: tuple[str, str]) -> Iterator[str]:
    yield "=" * width
    yield from wrap(printable(f"CARD {card.number}: {card.title}"), width)
    yield "=" * width
    for row in card.rows:
        if row.kind == "heading":
            yield ""
            yield from wrap(printable(f"--- {row.text} ---"), width)
        else:
            yield from _row(row, width, marks)


def _row(row: CardRow, width: int, marks: tuple[str, str]) -> Iterator[str]:
    def strong(text: str) -> str:
        return printable(text).join(marks)

    bars = "| " * min(row.depth, _DEEPEST)
    room = width - _NUMBER - len(bars)
    words = [
        strong(f"{row.condition}:") if row.condition else "",
        strong(row.text) if row.kind == "leave" else printable(row.text),
        printable(f"[{row.rules}]") if row.rules else "",
    ]
    lines = wrap(" ".join(filter(None, words)), room)
    for answer, action in row.answers:
        first, *rest = wrap(printable(answer) + (f": {strong(action)}" if action else ""), room - 4)
        lines += [f"( ) {first}", *(f"    {line}" for line in rest)]
    for at, line in enumerate(lines):
        yield f"{'' if at else row.number:{_NUMBER}}{bars}{line}"
