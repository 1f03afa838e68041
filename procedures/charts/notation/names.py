"""The names of signals, routes, overlaps and lines."""

import re

from procedures.charts.notation.marks import one_line

_SIGNAL = re.compile(
    r"""(?ix) (?!UP|DN|PF|LC) ([A-Z]{1,3}) [ .\-–]{0,3} (\d{1,4}[A-Z]?)
    (?: [ ,(\-] [A-Z .(/\-]{0,25} \b(?:home|starter|routing|shunt|LSS)\b [A-Z .)]{0,25} )?"""
)
_LINE = re.compile(r"(?i)\b(?:line|road|rd|l)[ .\-]{0,3}(?:no[ .]{0,2})?(\d{1,2}[A-Z]?)\b")
_CALLING_ON = re.compile(r"(?i)(?:C|CO|C-?ON)[ .\-]{0,2}(\d{1,4})")
_CALLING_ON_WORDS = re.compile(r"(?i)\bcalling[ -]?on\b|\(C-?ON?\)")
_SUBSIDIARY_ROUTE = re.compile(r"(?i)(CO?|SH)[ .\-]{0,2}(\d{1,4})(?!\d)")
_SLOT = re.compile(r"(?i)(?!S?H?[ .\-]{0,2}\d+ ?[(,]).{0,40}\bslots?(?![a-z])")
_CONTROL = re.compile(r"(?i)(?:SL|CONT|CONTROL|CH|LC|LX|GF|KEY)[ .\-]*\d")
_WITH_OVERLAP = re.compile(
    r"""(?ix) (.{1,40}?) [ ,(\-]{1,3}
    (?: (?:(?:overlap|OV)\ )? set\ to\ | (?:with\ )? over\ ?lap (?:\ (?:with|on|to|via))? [ :]{1,2}
    | (?=OV[ _\-]?\d) ) (.+?) \)?"""
)


def name_key(name: str) -> str:
    """The same for `S-4`, `S 4` and `s4`, but not for `1-2` and `12`."""
    words = re.sub(r"[\s.\-–_]+", "-", name)
    return re.sub(r"(?<!\d)-|-(?!\d)", "", words).casefold()


def signal_name(text: str) -> str:
    """`S4` for `S-4` or `S-4 (Up Home)`, and `C4` for `S4 (calling-on)`."""
    if _CALLING_ON_WORDS.search(text) and (number := re.search(r"\d+", text)):
        return f"C{number[0]}"
    match = _SIGNAL.fullmatch(text)
    return f"{match[1]}{match[2]}".upper() if match else text


def number_in(name: str) -> str:
    """The 4 of `S4`, `C4A` and `4A`."""
    match = re.match(r"(?i)[A-Z]{0,3}[ .\-]{0,2}(\d+)", name)
    return match[1].lstrip("0") if match else ""


def subsidiary_signal(route: str) -> str:
    """The calling-on or shunt signal that a route is named after: `C4` for `C4A`."""
    match = _SUBSIDIARY_ROUTE.match(route)
    return f"{match[1]}{match[2]}".upper() if match else ""


def is_calling_on_signal(name: str) -> bool:
    return bool(_CALLING_ON.match(name))


def is_calling_on_route(route: str, signal: str) -> bool:
    """For a row that gives the Stop signal's name: `C4A` under `S4`."""
    same_post = _CALLING_ON.match(route) and number_in(route) == number_in(signal)
    return bool(same_post or _CALLING_ON_WORDS.search(route))


def is_lettered_signal(name: str) -> bool:
    """`S4`, `C4` or `SH4`. A bare number could be any gear's."""
    return bool(re.match(r"(?i)(?:SH?|CO?)[ .\-]{0,2}\d", name))


def is_slot(name: str) -> bool:
    return bool(_SLOT.match(name))


def is_control(name: str) -> bool:
    """Whether it is named as a slot, a key, a gate or the like, and not as a signal."""
    return is_slot(name) or bool(_CONTROL.match(name))


def route_and_overlap(text: str) -> tuple[str, str]:
    """From `4A SET TO M/L OV2_9` or `1 B (Overlap with 297N)`. Most routes name no overlap."""
    match = _WITH_OVERLAP.fullmatch(text)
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
