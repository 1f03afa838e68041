"""What is wrong with a file, where, and how to mend it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

MOST_SHOWN = 30
_MOST_LISTED = 12
_LONGEST_QUOTE = 50


@dataclass(frozen=True)
class Problem:
    file: str
    line: int
    """Counted from 1; the row, in a table. It is 0 for the file as a whole."""
    cause: str
    mend: str = ""

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        sentences = (text for text in (self.cause, self.mend) if text)
        return f"{place}: " + " ".join(s if s[-1] in ".?" else f"{s}." for s in sentences)


class FileError(Exception):
    """A file that cannot be used, with every problem that was found in it."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(sorted(dict.fromkeys(problems), key=lambda problem: problem.line))

    def __str__(self) -> str:
        lines = [str(problem) for problem in self.problems[:MOST_SHOWN]]
        if (more := len(self.problems) - MOST_SHOWN) > 0:
            lines.append(f"{self.problems[0].file}: {more} more problems. Correct these first.")
        return "\n".join(lines)


def fold(word: str) -> str:
    """What is left of one of our own words without its letter case, spaces and hyphens."""
    return re.sub(r"[\s_\-–—]+", "", word).casefold()


def quote(text: str) -> str:
    """Text from a file, made short and safe enough to stand in a message."""
    shown = "".join(c if c.isprintable() else " " for c in text[:_LONGEST_QUOTE])
    return f"'{shown}...'" if len(text) > _LONGEST_QUOTE else f"'{shown}'"


def nearest(word: str, choices: Iterable[str]) -> str | None:
    spelt = {fold(choice): choice for choice in choices}
    close = get_close_matches(fold(word[:_LONGEST_QUOTE]), spelt, n=1, cutoff=0.7)
    return spelt[close[0]] if close else None


def one_of(choices: Iterable[str]) -> str:
    *others, last = dict.fromkeys(choices)
    if len(others) >= _MOST_LISTED:
        return ", ".join(others[:_MOST_LISTED]) + ", ..."
    return f"{', '.join(others)} or {last}" if others else last


def suggest(word: str, choices: Iterable[str]) -> str:
    """The mend for a word that is none of the choices."""
    choices = tuple(choices)
    if close := nearest(word, choices):
        return f"Did you mean '{close}'?"
    return f"Use {one_of(choices)}" if choices else "Remove it"
