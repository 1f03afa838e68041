"""What word processors and web pages leave in text: odd spaces, curly quotes, hidden marks."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

_ODD_SPACE = re.compile("[\u00a0\u2000-\u200a\u202f\u3000]")
# Not the zero-width joiners, which Hindi needs.
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u2060\ufeff]")
CONTROL = re.compile(
    "[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufdd0\ufffe\uffff]"
)
# Left uncompiled, since few files have a curly quote and every launch reads files.
_CURLY = r"""(?xm)(?<![^\s\[{,:]) (?: [“”][^“”"\\]*[“”] | [‘’][^‘'\n]{0,2000}?’ )
        (?=[ ]*(?:$|[,\]}:#]))"""


def plain_spaces(text: str) -> str:
    return _ODD_SPACE.sub(" ", _INVISIBLE.sub("", text))


@dataclass(frozen=True)
class CurlyQuotes:
    """A pair of curly quotes that stands where YAML quotes could."""

    start: int
    end: int
    line: int
    column: int


def curly_quotes(text: str) -> list[CurlyQuotes]:
    if not any(mark in text for mark in "”’"):
        return []
    found = []
    line = passed = line_start = 0
    for match in re.finditer(_CURLY, text):
        start = match.start()
        line += text.count("\n", passed, start)
        line_start = text.rfind("\n", passed, start) + 1 or line_start
        found.append(CurlyQuotes(start, match.end() - 1, line, start - line_start))
        passed = start
    return found


def straighten(text: str, pairs: Iterable[CurlyQuotes]) -> str:
    """The text with these pairs as YAML quotes. Every character keeps its place."""
    parts, passed = [], 0
    for pair in pairs:
        mark = '"' if text[pair.start] in "“”" else "'"
        parts += [text[passed : pair.start], mark, text[pair.start + 1 : pair.end], mark]
        passed = pair.end + 1
    return "".join(parts) + text[passed:]
