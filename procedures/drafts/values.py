"""A cell's value as it is shown, chosen by a key, or typed."""

import re
from collections.abc import Mapping
from typing import Any

from procedures.drafts.columns import Column, Need, Option, numbered
from procedures.drafts.draft import Draft, DraftRow
from procedures.drafts.tables import TABLES
from procedures.models import spellings
from procedures.reader.problems import fold, quote

NONE = Option("-", None, "none")
EXAMPLES = {
    "distance": "the metres",
    "number": "a whole number",
    "ends": "the ends, as 11A up, 11B down",
    "name": "a name",
    "names": "the names, with commas between them",
    "positions": "each point with N or R, as 11N 13R",
    "text": "the answer",
}
_POSITION = re.compile(r"(?i)([^\s,;.][^,;]*?)[\s:(-]*(normal|reversed?|n|r)\)?(?:[\s,;.]+|$)")
_END = re.compile(r"(?i)([^\s,;][^,;]*?)[\s:]+(up|down|dn)(?:[\s,;]+|$)")
_MOST_FIGURES = 5


class BadAnswer(Exception):
    """It says the cause and the mend. The draft is as it was."""


def shown(column: Column, value: Any) -> str:
    if label := next((each.label for each in column.options if each.value == value), ""):
        return label
    match column.form, value:
        case _, None:
            return NONE.label
        case "positions", _:
            return " ".join(point + position for point, position in value.items())
        case "ends", _:
            return ", ".join(f"{end} {direction.title()}" for end, direction in value.items())
        case "names", _:
            return ", ".join(value)
        case "distance", _:
            return f"{value} m"
    return str(value)


def options(
    draft: Draft, row: DraftRow, column: Column, need: Need, rule_sets: Mapping[str, str]
) -> list[Option]:
    """The answers that take one key. `rule_sets` are titles, by name."""
    found = list(column.options)
    if column.key == "rule_set":
        found += numbered(rule_sets)
    elif column.form == "ends":
        found += _usual_ends(row.name)
    elif column.form == "name" and column.refers_to not in ("signals", "routes"):
        found += _keyed(draft.names(column.refers_to), TABLES[column.refers_to].thing)
    can_be_none = need != "required" and column.default is None
    return found + [NONE] * (can_be_none and all(each.value is not None for each in found))


def _usual_ends(point: str) -> tuple[Option, ...]:
    if both := re.fullmatch(r"(\d+)([A-Za-z]?) ?/ ?(\w+)", point):
        number, letter, other = both.groups()
        first, second = number + letter, number + other if other.isalpha() else other
    else:
        first, second = f"{point}A", f"{point}B"
    choices = (
        {first: "up", second: "down"},
        {first: "down", second: "up"},
        {point: "up"},
        {point: "down"},
    )
    return tuple(
        Option(str(number), ends, ", ".join(f"{e} faces {way.title()}" for e, way in ends.items()))
        for number, ends in enumerate(choices, start=1)
    )


def _keyed(names: list[str], thing: str) -> list[Option]:
    """A figure never chooses a name with another figure in it: 2 is CH2, or nothing."""
    figures = [re.sub(r"\D", "", name) for name in names]
    if any(len(each) > 1 for each in figures) or any(n[0].isdigit() and n[1:] for n in names):
        return []  # Typing 12 or 1A would choose 1.
    spare = (figure for figure in "123456789" if figure not in figures)
    keys = [each or next(spare, "") for each in figures]
    if "" in keys or len(set(keys)) < len(keys):
        return []
    return [
        Option(key, name, f"{thing} {name}" if name == key else name)
        for key, name in zip(keys, names, strict=True)
    ]


def read(column: Column, typed: str, known: Mapping[str, str] | None = None) -> Any:
    """What was typed, as the draft holds it. The names in it are not yet looked up.

    Points whose positions are `known` may be typed by their names alone.
    """
    text = " ".join(typed.split())
    if spellings.is_nothing(text):
        return None
    if spellings.is_ditto(text):
        raise BadAnswer("For the same as above, press Esc and then the = key.")
    match column.form:
        case "distance" | "number":
            return _measure(column, text)
        case "positions":
            names = re.split(r"[\s,;]+", text)
            if known and all(name in known for name in names):
                text = " ".join(f"{name}:{known[name]}" for name in names)
            return _pairs(_POSITION, text, column, spellings.position)
        case "ends":
            return _pairs(_END, text, column, spellings.direction)
        case "names":
            listed = tuple(name.strip() for name in re.split("[,;]", text))
            return list(spellings.without_nothing(listed)) or None
    return text


def _measure(column: Column, text: str) -> Any:
    if word := next((each for each in column.options if fold(each.label) == fold(text)), None):
        return word.value
    figures = str((spellings.metres if column.form == "distance" else spellings.speed)(text))
    if not (figures.isdecimal() and len(figures) <= _MOST_FIGURES and int(figures)):
        raise BadAnswer(f"{quote(text)} is not a whole number above 0. Type only the figures.")
    return int(figures)


def _pairs(pattern: re.Pattern[str], text: str, column: Column, spell: Any) -> dict[str, Any]:
    pairs: dict[str, Any] = {}
    while text:
        found = pattern.match(text)
        if not found or re.search(r"\d\s+\d", found[1]):
            raise BadAnswer(f"{quote(text)} cannot be read. Type {EXAMPLES[column.form]}.")
        if fold(found[1]) in map(fold, pairs):
            raise BadAnswer(f"{quote(found[1])} is there twice. Give it once.")
        pairs[found[1]], text = spell(found[2]), text[found.end() :]
    return pairs
