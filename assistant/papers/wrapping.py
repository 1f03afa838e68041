"""Typed text made safe to show, then measured and wrapped for a fixed-width medium."""

import re
import unicodedata
from collections.abc import Iterator

NO_BREAK = "\N{NO-BREAK SPACE}"

QUANTITY = r"\b\d[\d.:]* (?:km/h|kmph|km|m|metres|min|hrs|hours|Up|Down)\b"
"""A number and its unit, which could be misread if they fell on different lines."""

_JOINERS = "\N{ZERO WIDTH JOINER}\N{ZERO WIDTH NON-JOINER}"


def printable(text: str) -> str:
    """The text without anything that a terminal or a printer would obey. Line breaks stay."""
    if text.isprintable():
        return text
    return "".join(map(_printable, text.replace("\r\n", "\n")))


def _printable(character: str) -> str:
    if character == "\n" or character in _JOINERS:  # Hindi spelling needs the joiners.
        return character
    match unicodedata.category(character):
        case "Cc" | "Zl" | "Zp":
            return " "  # Dropping it would run two numbers together.
        case "Cf":
            return ""
        case "Cs":
            return "\N{REPLACEMENT CHARACTER}"
    return character


def columns(text: str) -> int:
    """The most columns that the text can take. Some terminals give a vowel sign its own."""
    if text.isascii():
        return len(text)
    return sum(2 if unicodedata.east_asian_width(each) in "WF" else 1 for each in text)


def aligns(text: str) -> bool:
    """Whether every terminal gives the text the same width, so that something may follow it."""
    return text.isascii() or not any(map(_combines, text))


def pad(text: str, width: int) -> str:
    return text + " " * (width - columns(text))


def words(text: str) -> list[str]:
    """The pieces between which a line may break."""
    held = re.sub(QUANTITY, lambda found: found[0].replace(" ", NO_BREAK), text)
    return [word.replace(NO_BREAK, " ") for word in re.findall(r"[^ \n]+", held)]


def wrap(text: str, width: int) -> list[str]:
    """At least one line, none wider than `width`. A word is cut only if no line could hold it."""
    lines = []
    for paragraph in text.split("\n"):
        line = ""
        for word in words(paragraph):
            for piece in _cut(word, width):
                if line and columns(line) + 1 + columns(piece) > width:
                    lines.append(line)
                    line = ""
                line = f"{line} {piece}" if line else piece
        lines.append(line)
    return lines


def _cut(word: str, width: int) -> Iterator[str]:
    while len(word) > 1 and columns(word) > width:
        end = min(width, len(word))
        while end > 1 and columns(word[:end]) > width:
            end -= 1
        # A vowel sign stays with its letter.
        end = next((at for at in range(end, 0, -1) if not _combines(word[at])), end)
        yield word[:end]
        word = word[end:]
    yield word


def _combines(character: str) -> bool:
    return unicodedata.category(character).startswith("M") or character in _JOINERS
