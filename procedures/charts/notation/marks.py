"""What any cell may hold: a word for nothing, a ditto mark, a number, or a list."""

import re

_ORNAMENT = " \n.-–—_()"
_NO = frozenset({"no", "false", "नहीं"})
_NOTHING = _NO | {"", "none", "nil", "null", "na", "n/a", "n.a", "n. a"}
_NOTHING |= {"not applicable", "not required", "not provided"}
_DITTO = frozenset({"do", "ditto", "same as above", "as above", '"', "''", ",,", "“", "”", "〃"})
_DITTO_WITHIN = re.compile(r"(?i)[-–—] ?do ?[-–—]|\bditto\b|〃")
_WHOLE_NUMBER = re.compile(r"(\d+)[.,]00?")


class Unreadable(Exception):
    def __init__(self, cause: str, mend: str) -> None:
        super().__init__(cause, mend)
        self.cause, self.mend = cause, mend


def is_nothing(text: str) -> bool:
    return text.strip(_ORNAMENT).casefold() in _NOTHING


def is_no(text: str) -> bool:
    """Of the words for nothing, those that answer a yes-or-no question."""
    return text.strip(_ORNAMENT).casefold() in _NO


def is_ditto(text: str) -> bool:
    return text.strip(_ORNAMENT).casefold() in _DITTO


def has_ditto(text: str) -> bool:
    return bool(_DITTO_WITHIN.search(text))


def one_line(text: str) -> str:
    """A spreadsheet's `31.0` is the name or the number 31."""
    match = _WHOLE_NUMBER.fullmatch(text)
    return match[1] if match else text.replace("\n", " ")


def items(text: str) -> list[str]:
    return [item.strip() for item in re.split(r"[,;\n]", text) if item.strip()]
