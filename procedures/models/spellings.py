"""The railway's other ways of writing a value. What is not recognised is passed on unchanged."""

import re

_DIRECTIONS = {"up": "up", "dn": "down", "down": "down"}
_POSITIONS = {"n": "N", "normal": "N", "r": "R", "reverse": "R", "reversed": "R"}
_METRES = re.compile(r"(\d+)(?:\.\d*)? *(?:(?:m|mtrs?|metres?|meters?)\.?)?", re.IGNORECASE)
_SPEED = re.compile(r"(\d+)(?:\.\d*)? *(?:km/h|km/hr|kmph|kph)?", re.IGNORECASE)
_MINUTES = re.compile(r"(\d+)(?:\.\d*)? *(?:(?:mins?|minutes?)\.?)?", re.IGNORECASE)
_NO = frozenset({"no", "false", "नहीं"})
_NOTHING = _NO | {"", "none", "nil", "null", "na", "n/a", "n.a", "n. a"}
_NOTHING |= {"not applicable", "not required", "not provided"}
_DITTO = frozenset({"do", "ditto", "same as above", "as above", '"', "''", ",,", "“", "”", "〃"})
_ORNAMENT = " \n.-–—_()"


def is_nothing(text: str) -> bool:
    """`none`, `Nil.`, `N/A`, a dash, and the like."""
    return text.strip(_ORNAMENT).casefold() in _NOTHING


def is_no(text: str) -> bool:
    """Of the words for nothing, those that answer a yes-or-no question."""
    return text.strip(_ORNAMENT).casefold() in _NO


def is_ditto(text: str) -> bool:
    return text.strip(_ORNAMENT).casefold() in _DITTO


def without_nothing(names: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(name for name in names if not is_nothing(name))


def direction(value: object) -> object:
    return _word(value, _DIRECTIONS)


def directions(ends: object) -> object:
    return _each(ends, _DIRECTIONS)


def position(value: object) -> object:
    return _word(value, _POSITIONS)


def positions(points: object) -> object:
    return _each(points, _POSITIONS)


def metres(value: object) -> object:
    return _number(value, _METRES)


def speed(value: object) -> object:
    return _number(value, _SPEED)


def minutes(value: object) -> object:
    return _number(value, _MINUTES)


def pair_of_routes(value: object) -> object:
    return {"routes": value} if isinstance(value, list | tuple) else value


def _word(value: object, words: dict[str, str]) -> object:
    return words.get(value.casefold(), value) if isinstance(value, str) else value


def _each(values: object, words: dict[str, str]) -> object:
    if not isinstance(values, dict):
        return values
    return {key: _word(value, words) for key, value in values.items()}


def _number(value: object, with_unit: re.Pattern[str]) -> object:
    """A fraction is dropped. That is the safe side for a distance, a speed and a time alike."""
    match = with_unit.fullmatch(value) if isinstance(value, str) else None
    return match[1] if match else value
