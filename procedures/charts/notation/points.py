"""Points and their positions."""

import re

from procedures.charts.notation.marks import Unreadable, items, one_line
from procedures.models.station import Position
from procedures.reader.problems import quote

_POSITION = r"(?:normal|reversed?|N|R)"
_POINT = re.compile(rf"(?i) *(.{{1,40}}?)([ \-–:=(]{{0,4}})({_POSITION})\)?(?: |$)")
_AFTER_POINT = re.compile(rf"(?i)(\d[A-Z]?[ \-(]{{0,2}}{_POSITION}\)?)(?: ?[.&+/]| and |(?=\d))")
_POSITION_ON_NEXT_LINE = re.compile(rf"(?i)\n(?=\(?{_POSITION}\b)")
# Two numbers, a condition or a bracket: to take any of them as a name would lose its meaning.
_NOT_ONE_POINT = re.compile(
    r"(?i)\d[A-Z]?[ .&+]+\d|^[\W_]|\([^)]*$|\b(?:or|w|when|if|with|for|not|except)\b ?|^[NR] "
)
_BARE_POINT = re.compile(r"(?i)([A-Z]{0,3}-?\d+[A-MO-QS-Z]?(?:/\w{1,5})*)([NR]?)")
_MENTION = re.compile(rf"(?i)\b(\d{{1,4}}[A-Z]?)[ \-(]{{0,2}}({_POSITION})\b(?!/[A-Z])")


def positions(text: str) -> list[tuple[str, Position]]:
    """From `21N. 23R.`, `21-N, 23-R` or `21 Normal; 23 (R)`."""
    found = []
    for item in items(_AFTER_POINT.sub(r"\1,", _POSITION_ON_NEXT_LINE.sub(" ", text))):
        while item:
            match = _POINT.match(item)
            if not match or not _is_point(*match.groups()):
                cause = f"{quote(item)} is not a point with its position"
                raise Unreadable(cause, "Write it as 31N 33R, or as 31-N, 33-R")
            found.append((match[1], _position(match[3])))
            item = item[match.end() :]
    return found


def bare_points(text: str, position: Position) -> list[tuple[str, Position]]:
    """From `21, 23` in a column for one position."""
    if re.fullmatch(r"\d+\.\d+", text := one_line(text)):  # as a number, 21.30 has become 21.3
        raise Unreadable(f"{quote(text)} may be one point or two", "Put a comma between points")
    found = []
    for word in filter(None, re.split(r"[ ,;.&]+", text)):
        if not (match := _BARE_POINT.fullmatch(word)):
            raise Unreadable(f"{quote(word)} is not a point's number", "Write it as 31, 33")
        if match[2] and _position(match[2]) != position:
            cause = f"{quote(word)} is in the column for the other position"
            raise Unreadable(cause, "Correct the one that is wrong")
        found.append((match[1], position))
    return found


def mentioned(text: str) -> list[tuple[str, Position]]:
    """Each numbered point that stands with a position anywhere in a text."""
    return [(point, _position(word)) for point, word in _MENTION.findall(text)]


def starts_with_point(text: str) -> bool:
    return bool(_MENTION.match(text))


def opposed(these: dict[str, Position], those: dict[str, Position]) -> bool:
    return any(those.get(point, position) != position for point, position in these.items())


def _is_point(name: str, between: str, position: str) -> bool:
    if name.replace(" ", "").isalpha() and not between:  # MAIN is not point MAI, Normal
        return len(name) < 3 and (name + position).upper() not in ("OR", "IN", "ON", "DN", "FOR")
    return name.isalnum() or not _NOT_ONE_POINT.search(name)


def _position(word: str) -> Position:
    return "N" if word[0] in "Nn" else "R"
