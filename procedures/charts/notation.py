"""How charts write points, signals, routes, gates and controls in a cell."""

import re
from dataclasses import dataclass

from procedures.models.station import Position
from procedures.reader.problems import quote

_NOTHING = re.compile(r"(?i)[-–—_. ]*(?:(?:nil|none|no|n[./ ]{0,2}a|not applicable)[-–—. ]*)?")
_DO = r"[-–—]+ ?do ?[-–—]+"
_DITTO = re.compile(
    rf"""(?i){_DO}|(?:do|ditto|(?:same )?as above)\.?|-? ?(?:["“”„〃″]|''|’’|,,) ?-?"""
)
_DITTO_WITHIN = re.compile(r"(?i)[-–—] ?do ?[-–—]|\bditto\b|〃")
_WHOLE_NUMBER = re.compile(r"(\d+)[.,]00?")

_POSITION = r"(?:normal|reversed?|N|R)"
_POINT = re.compile(rf"(?i) *(.{{1,40}}?)([ \-–:=(]{{0,4}})({_POSITION})\)?(?: |$)")
_AFTER_POINT = re.compile(rf"(?i)(\d[A-Z]?[ \-(]{{0,2}}{_POSITION}\)?)(?: ?[.&+/]| and |(?=\d))")
_POSITION_ON_NEXT_LINE = re.compile(rf"(?i)\n(?=\(?{_POSITION}\b)")
_NOT_ONE_POINT = re.compile(r"(?i)\d[ .]+\d|^(?:or|w|when|if|with|for|not|except|[NR])\b|^[\W_]")
_BARE_POINT = re.compile(r"(?i)([A-Z]{0,3}-?\d+[A-MO-QS-Z]?(?:/\w{1,5})*)([NR]?)")
POINT_AND_POSITION = re.compile(rf"(?i)\b(\d{{1,4}}[A-Z]?)[ \-(]{{0,2}}({_POSITION})\b(?!/)")

_SIGNAL = re.compile(r"(?i)([A-Z]{1,3})[ .\-–]{0,3}(\d{1,4}[A-Z]?)")
_LINE = re.compile(r"(?i)\b(?:line|road|rd|l)[ .\-]{0,3}(?:no[ .]{0,2})?(\d{1,2}[A-Z]?)\b")
_CALLING_ON = re.compile(r"(?i)(?:C|CO|C-?ON)[ .\-]{0,2}(\d{1,4})")
_CALLING_ON_WORDS = re.compile(r"(?i)\bcalling[ -]?on\b|\(C-?ON?\)")
_NOT_A_SIGNAL = re.compile(r"(?i)\bslots?(?![a-z])|^(?:SL|CONT|CONTROL|CH|LC|LX|GF|KEY)[ .\-]*\d")
_WITH_OVERLAP = re.compile(
    r"(?i)(.+?)(?:[ ,(\-]+(?:with )?(?:(?:overlap|OV) )?set to |[ ,]*\( ?(?:with )?over ?lap\b"
    r"(?: with| on| to| via)?[ :]*|[ ,(\-]+(?=OV[ _\-]?\d))(.+?)\)?"
)

_GATE_WORD = r"(?:L\.? ?C\.?|L-? ?X(?:ing)?|level crossings?|gates?)"
_GATE_NUMBER = r"(?:[A-Z]{1,3}-)?\d{1,4}(?:-?[A-Z](?![A-Z]))?(?:/\w{1,3})?"
_GATES = re.compile(
    rf"(?i)(?<![A-Z]){_GATE_WORD}(?: gates?)?[ .:\-]{{0,3}}(?:nos?[ .:\-]{{0,3}})?({_GATE_NUMBER}"
    rf"(?: ?(?:,|&|and) ?(?!\d+ ?(?:[NRM]|\w?T)\b|{_GATE_WORD}|CH|S)(?:{_GATE_NUMBER})\b)*)"
    rf"|\b({_GATE_NUMBER}) ?(?:LC|LX)\b(?![ .:\-]*(?:gate|no|\d))"
)
_GATE_STATE = re.compile(r"(?i)\b(?:(?:is|are|to be|must be) )?closed(?: ?(?:&|and) ?locked)?\b")
_HANDLES = re.compile(
    r"(?i)(?<![A-Z])(?:C\.?H|crank handles?)[ .\-]{0,3}(?:no[ .]{0,2})?"
    r"(\d{1,3}[A-Z]?\b(?: ?[,&/] ?\d{1,3}[A-Z]?\b(?! ?[A-Z]))*)"
)
_IN = re.compile(
    r"""(?i)(?:(?<=\d)|(?<=\d[A-Z])|\b)['"‘“(]?IN\b['"’”)]?(?= ?(?:[.,;&\n]|$)| (?-i:[A-Z]))"""
)
_CONTROL = re.compile(r"(?i)(CONT|SLOT|KEY|GF|SL)[ .\-]{0,3}(?:no[ .]{0,2})?(\d{1,4}[A-Z]?)")
_SAFETY_WORDS = re.compile(
    r"(?i)\b(?:points?|slots?|slotted|keys?|cont|ground frame|traps?|clamp\w*|padlock\w*|crank"
    r"|CH ?-?\d+|sand ?hump|derail\w*|isolat\w+|sanction\w*|not in use|out of use|disused|deleted"
    r"|cancelled|removed|dismantled|future|proposed|not to be used|not commissioned|only|spiked"
    rf"|suspended|kmph|km/h|{_GATE_WORD})\b"
)


class Unreadable(Exception):
    def __init__(self, cause: str, mend: str) -> None:
        super().__init__(cause, mend)
        self.cause, self.mend = cause, mend


def is_nothing(text: str) -> bool:
    return len(text) < 30 and bool(_NOTHING.fullmatch(text))


def is_ditto(text: str) -> bool:
    return len(text) < 30 and bool(_DITTO.fullmatch(text))


def has_ditto(text: str) -> bool:
    return bool(_DITTO_WITHIN.search(text))


def one_line(text: str) -> str:
    """A spreadsheet's `31.0` is the name or the number 31."""
    match = _WHOLE_NUMBER.fullmatch(text)
    return match[1] if match else text.replace("\n", " ")


def name_key(name: str) -> str:
    """The same for `S-4`, `S 4` and `s4`, but not for `1-2` and `12`."""
    return re.sub(r"(?<!\d)[\s.\-–_]+|[\s.\-–_]+(?!\d)", "", name).casefold()


def gate_key(name: str) -> str:
    return name_key(re.sub(rf"(?i)(?<![A-Z])(?:{_GATE_WORD}|no)(?![A-Z])", "", name))


def positions(text: str) -> list[tuple[str, Position]]:
    """From `21N. 23R.`, `21-N, 23-R` or `21 Normal; 23 (R)`."""
    found = []
    for item in _items(_AFTER_POINT.sub(r"\1,", _POSITION_ON_NEXT_LINE.sub(" ", text))):
        while item:
            match = _POINT.match(item)
            if not match or not _is_point(match[1], apart=bool(match[2])):
                cause = f"{quote(item)} is not a point with its position"
                raise Unreadable(cause, "Write it as 31N 33R, or as 31-N, 33-R")
            found.append((match[1], _position(match[3])))
            item = item[match.end() :]
    return found


def _is_point(name: str, *, apart: bool) -> bool:
    is_word = name.replace(" ", "").isalpha() and len(name) > 3 and not apart  # CLEAR is not CLEA R
    return not is_word and not _NOT_ONE_POINT.search(name)


def _position(word: str) -> Position:
    return "N" if word[0] in "Nn" else "R"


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


def mentioned_positions(text: str) -> list[tuple[str, Position]]:
    return [(point, _position(word)) for point, word in POINT_AND_POSITION.findall(text)]


def signal_name(text: str) -> str:
    match = _SIGNAL.fullmatch(text := one_line(text))
    return f"{match[1]}{match[2]}".upper() if match else text


def number_in(name: str) -> str:
    """The 4 of `S4`, `C4A` and `4A`."""
    match = re.match(r"(?i)[A-Z]{0,3}[ .\-]{0,2}(\d+)", name)
    return match[1].lstrip("0") if match else ""


def is_calling_on_signal(name: str) -> bool:
    return bool(_CALLING_ON.match(name))


def is_calling_on_route(route: str, signal: str) -> bool:
    """For a row that gives the Stop signal's name: `C4A` under `S4`."""
    same_post = _CALLING_ON.match(route) and number_in(route) == number_in(signal)
    return bool(same_post or _CALLING_ON_WORDS.search(route))


def is_slot(name: str) -> bool:
    return bool(_NOT_A_SIGNAL.search(name))


def route_and_overlap(text: str) -> tuple[str, str]:
    """From `4A SET TO M/L OV2_9` or `1 B (Overlap with 297N)`. Most routes name no overlap."""
    match = _WITH_OVERLAP.fullmatch(text := one_line(text))
    return (match[1], re.sub(r" ?([_/]) ?", r"\1", match[2])) if match else (text, "")


def destination(text: str) -> tuple[str, str, str]:
    """The signal and the line that it names, and any other words."""
    lines = _LINE.findall(text := one_line(text))
    line = lines[0] if len(lines) == 1 else ""
    rest = (_LINE.sub("", text) if line else text).strip(" ().,")
    first, _, aside = rest.partition("(")
    if _SIGNAL.fullmatch(first := first.strip()) or first.isdigit():
        return signal_name(first), line, aside
    return "", line, rest


def gates_in(text: str) -> tuple[list[str], str]:
    """The gates that a text names, and the text without them."""
    text = text.replace("\n", " ")
    numbers = [re.split(r"(?i) ?(?:,|&|and) ?", a or b) for a, b in _GATES.findall(text)]
    names = [f"LC {number.upper()}" for group in numbers for number in group]
    return names, _GATE_STATE.sub("", _GATES.sub(",", text)) if names else text


def gates(text: str) -> list[str]:
    """From a column of gates, where any word is a gate's name."""
    names, rest = gates_in(text)
    if names and not re.search(r"\w", re.sub(r"(?i)\band\b", "", rest)):
        return names
    return [one_line(item) for item in _items(text)]


@dataclass(frozen=True)
class Controls:
    gates: list[str]
    crank_handles: list[str]
    controls: list[str]
    other: list[str]
    """Track circuits, and words that name nothing."""


def controls(text: str, *, bare_handles: bool = False) -> Controls:
    """From `CH1IN. CH2IN. CONT.27 IN. LC 5 CLOSED`."""
    text = re.sub(r"(?i)(?<=\d)\n(?!IN\b|closed)", ",", _IN.sub(",", text))
    gate_names, text = gates_in(text)
    handles = [n for group in _HANDLES.findall(text) for n in re.findall(r"\w+", group)]
    found = Controls(gate_names, [f"CH{number.upper()}" for number in handles], [], [])
    text = _CONTROL.sub(lambda m: f"{m[1]} {m[2]}".upper(), _HANDLES.sub(",", text))
    text = re.sub(r"(?<=\d)(?:\.| (?=(?:CONT|SLOT|KEY|GF|SL) \d))|&|\. |\.$", ",", text)
    for item in filter(None, (item.strip(" .") for item in _items(text))):
        if bare_handles and re.fullmatch(r"[\d ]+", item):
            found.crank_handles.extend(f"CH{number}" for number in item.split())
        elif re.search(r"(?i)\bout\b|\bnot\b|\bor\b", item):
            cause = f"{quote(item)} does not say plainly what must be in"
            raise Unreadable(cause, "List only what the route needs, as CH1 IN, SLOT 2")
        elif _is_track_circuits(item) or not re.search(r"(?i)\d|slot|key|frame|cont", item):
            found.other.append(item)
        else:
            (found.crank_handles if bare_handles else found.controls).append(item)
    return found


def _is_track_circuits(item: str) -> bool:
    return all(re.fullmatch(r"(?i)\w*\d\w*T(?:PR)?", word) for word in item.split())


def bears_on_safety(text: str) -> bool:
    return bool(_SAFETY_WORDS.search(text) or POINT_AND_POSITION.search(text))


def _items(text: str) -> list[str]:
    return [item.strip() for item in re.split(r"[,;\n]", text) if item.strip()]
