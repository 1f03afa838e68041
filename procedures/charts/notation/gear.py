"""Gates, crank handles, slots and keys, in their own columns or among other words."""

import re
from dataclasses import dataclass

from procedures.charts.notation import points
from procedures.charts.notation.marks import Unreadable, items, one_line
from procedures.charts.notation.names import name_key
from procedures.reader.problems import quote

_GATE_WORD = r"(?:L\.?\ ?C\.?|L-?\ ?X(?:ing)?|level\ crossings?|gates?)"
_GATE_NUMBER = r"(?:[A-Z]{1,3}-)?\d{1,4}(?!\d)(?:-?[A-Z](?![A-Z]))?(?:/\w{1,3})?"
_AND = r"\ ?(?:,|&|and)\ ?"
_GATES = re.compile(
    rf"""(?ix) (?<![A-Z]) {_GATE_WORD} (?:\ gates?)? [ .:\-]{{0,3}} (?:nos?[ .:\-]{{0,3}})?
    ( {_GATE_NUMBER}
      # More gates, but not a point, a distance, a track circuit or other gear.
      (?: {_AND} (?! \d+\ ?(?:[NRM]|\w?T|sec\w*|kmph)\b | {_GATE_WORD} | CH | S | GF )
          {_GATE_NUMBER}\b )* )
    | \b({_GATE_NUMBER}) \ ?(?:LC|LX)\b (?![ .:\-]{{0,3}}(?:gate|no|\d))"""
)
_PLAIN_GATE = re.compile(rf"(?i)[A-Z]+[ \-]?{_GATE_NUMBER}")
_GATE_STATE = re.compile(r"(?i)\b(?:(?:is|are|to be|must be) )?closed(?: ?(?:&|and) ?locked)?\b")
_HANDLES = re.compile(
    r"""(?ix) (?<![A-Z]) (?:C\.?H|crank\ handles?) [ .\-]{0,3} (?:no[ .]{0,2})?
    (\d{1,3}[A-Z]?\b (?:\ ?[,&/]\ ?\d{1,3}\b(?!\ ?[A-Z]))*)"""
)
_IN = re.compile(
    r"""(?ix) (?:(?<=\d)|(?<=\d[A-Z])|(?<!\w)) ['"‘“(]? IN\b ['"’”)]?
    # Not the word of `key in cabin`.
    (?!\ (?!ch|cont|slot|key|lc)(?-i:[a-z]))"""
)
_CONTROL_WORD = r"(?:CONT|SLOT|KEY|GF|SL)"
_CONTROL = re.compile(rf"(?i)({_CONTROL_WORD})[ .\-]{{1,3}}(?:no[ .]{{0,2}})?(?=\d)")
_AFTER_CONTROL = re.compile(rf"(?i)(?<=\d)(?:\.| (?={_CONTROL_WORD} ?\d))|&|\.$")
_NAMES_A_CONTROL = re.compile(rf"(?i){_CONTROL_WORD}|frame")
_TRACK_CIRCUIT = re.compile(r"(?i)[A-Z]{0,3}\d[\w/]{0,8}T(?:PR)?")
_SAFETY_WORDS = re.compile(
    rf"""(?ix) \b(?: points? | traps? | slot\w* | keys? | cont | ground\ frame | crank
    | (?:CH|GF|SL|cont|key)[ .\-]?\d+\w* | clamp\w* | padlock\w* | spiked | sand\ ?hump | derail\w*
    | isolat\w+ | over\ ?lap | sanction\w* | kmph | km/h | only | {_GATE_WORD}
    | not\ (?:in\ use|used|to\ be\ used|commissioned|available) | out\ of\ use | disused
    | deleted | cancelled | removed | dismantled | suspended | future | proposed )\b"""
)


@dataclass(frozen=True)
class Controls:
    gates: list[str]
    crank_handles: list[str]
    controls: list[str]
    other: list[str]
    """Track circuits, and words that name nothing."""


def gate_key(name: str) -> str:
    """The same for `LC 47`, `L.C. No. 47` and `Gate 47`."""
    return name_key(re.sub(rf"(?i)(?<![A-Z])(?:{_GATE_WORD}|no)(?![A-Z])", "", name))


def gates_in(text: str) -> tuple[list[str], str]:
    """The gates that a text names, and the text without them."""
    text = text.replace("\n", " ")
    numbers = [re.split(f"(?i){_AND}", after or before) for after, before in _GATES.findall(text)]
    names = [f"LC {number.upper()}" for group in numbers for number in group]
    return names, _GATE_STATE.sub("", _GATES.sub(",", text)) if names else text


def gates(text: str) -> list[str]:
    """From a column of gates, where any word may be a gate's name."""
    written = [one_line(item) for item in items(text)]
    names, rest = gates_in(text)
    is_plain = len(names) == len(written) and all(map(_PLAIN_GATE.fullmatch, written))
    only_gates = names and not re.search(r"\w", re.sub(r"(?i)\band\b", "", rest))
    return names if only_gates and not is_plain else written


def controls(text: str, *, of_handles: bool = False) -> Controls:
    """From `CH1IN. CH2IN. CONT.27 IN. LC 5 CLOSED`. In a column of handles, `1, 2` will do."""
    text = re.sub(r"(?i)(?<=\d)\n(?!closed)", ",", _IN.sub(",", text))
    gate_names, text = gates_in(text)
    handles = [n for group in _HANDLES.findall(text) for n in re.findall(r"\w+", group)]
    found = Controls(gate_names, [f"CH{number.upper()}" for number in handles], [], [])
    text = _CONTROL.sub(lambda match: f"{match[1].upper()} ", _HANDLES.sub(",", text))
    for item in filter(None, (item.strip(" ./") for item in items(_AFTER_CONTROL.sub(",", text)))):
        if re.search(r"(?i)\b(?:out|not|or|open)\b", item):
            cause = f"{quote(item)} does not say plainly what the route needs"
            raise Unreadable(cause, "List only what it needs, as CH1 IN, SLOT 2, LC 5")
        if points.mentioned(item):
            raise Unreadable(f"{quote(item)} seems to be a point", "Put it in a column of points")
        if _NAMES_A_CONTROL.search(item):
            found.controls.append(item)
        elif of_handles and re.fullmatch(r"[\d ]+", item):
            found.crank_handles.extend(f"CH{number}" for number in item.split())
        elif all(map(_TRACK_CIRCUIT.fullmatch, item.split())) or not re.search(r"\d", item):
            found.other.append(item)
        else:
            (found.crank_handles if of_handles else found.controls).append(item)
    return found


def bears_on_safety(text: str) -> bool:
    return bool(_SAFETY_WORDS.search(text) or points.mentioned(text))
