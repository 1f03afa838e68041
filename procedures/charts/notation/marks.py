"""What any cell may hold: a ditto mark among other text, a number, or a list."""

import re

_DITTO_WITHIN = re.compile(r"(?i)[-–—] ?do ?[-–—]|\bditto\b|〃")
_WHOLE_NUMBER = re.compile(r"(\d+)[.,]00?")


class Unreadable(Exception):
    def __init__(self, cause: str, mend: str) -> None:
        super().__init__(cause, mend)
        self.cause, self.mend = cause, mend


def has_ditto(text: str) -> bool:
    return bool(_DITTO_WITHIN.search(text))


def one_line(text: str) -> str:
    """A spreadsheet's `31.0` is the name or the number 31."""
    match = _WHOLE_NUMBER.fullmatch(text)
    return match[1] if match else text.replace("\n", " ")


def items(text: str) -> list[str]:
    return [item.strip() for item in re.split(r"[,;\n]", text) if item.strip()]
