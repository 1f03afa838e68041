"""What a chart's column holds, told from its heading."""

import re
from functools import lru_cache

IGNORE = "ignore"
MEANINGS = {
    "signal": "Signal",
    "route": "Route",
    "line": "Line",
    "to": "Signal ahead",
    "section": "Section",
    "points": "Points",
    "points_normal": "Points, Normal",
    "points_reverse": "Points, Reverse",
    "overlap": "Overlap",
    "overlap_normal": "Overlap, Normal",
    "overlap_reverse": "Overlap, Reverse",
    "isolation": "Isolation",
    "isolation_normal": "Isolation, Normal",
    "isolation_reverse": "Isolation, Reverse",
    "gates": "Gates",
    "crank_handles": "Crank handles",
    "controls": "Controls, slots and keys",
    "adequate_distance": "Adequate distance",
    "sanction": "Sanction",
    "stopping_place_sanction": "Stopping place sanction",
    "signalled": "Signalled",
    "remarks": "Remarks",
    IGNORE: "Not needed",
}
"""Each thing that a column can hold, with its title for the user."""

POSITION_COLUMNS = tuple(m for m in MEANINGS if m.startswith(("points", "overlap", "isolation")))
LIST_COLUMNS = (*POSITION_COLUMNS, "gates", "crank_handles", "controls", "remarks")
"""What may be spread over several columns."""

_LONGEST_HEADING = 200
# Whole headings, without their spaces and stops, whose words say too little one by one.
_WHOLE = {
    **{re.sub(r"\W", "", title).lower(): meaning for meaning, title in MEANINGS.items()},
    **dict.fromkeys(("name", "routename", "routeno"), "route"),
    **dict.fromkeys(("sn", "sl", "sr", "sno", "slno", "srno", "serial", "serialno"), IGNORE),
    **dict.fromkeys(("serialnumber", "item", "itemno", "locks"), IGNORE),
    "lineno": "line",
    "signalno": "signal",
    "lcgates": "gates",
    "overlappoints": "overlap",
    "isolationpoints": "isolation",
    "adequatedistancem": "adequate_distance",
}
_SYNONYMS = {
    "signal": "signals sig sigs sgl",
    "route": "routes rt rte",
    "line": "lines road",
    "point": "points pt pts",
    "overlap": "overlaps ov ol",
    "isolation": "isolations iso isolating flank",
    "normal": "n nor norm",
    "reverse": "r rev reversed",
    "gate": "gates lc lcs lx xing crossing crossings",
    "crank": "ch chs",
    "control": "controls slot slots key keys",
    "remarks": "remark note notes comment comments condition conditions",
    "section": "neighbour",
    "from": "entry entrance start starting origin",
    "to": "ahead exit destination dest upto next end",
    "distance": "length",
    "": "no nos number numbers name of the in and be by m metres meters set sets setting lock "
    "locks locked locking detect detects detected detection required position level handle "
    "handles closed other special siding protection interlocked if any leading leads group "
    "reception berthing block",
}
_WORD = {word: same for same, words in _SYNONYMS.items() for word in (same, *words.split())}
_PARTS = {
    "points": ("point", "point route"),
    "overlap": ("overlap", "overlap point"),
    "isolation": ("isolation", "isolation point", "isolation route", "isolation point route"),
}
_PHRASES = {
    "signal": ("signal", "from", "from signal", "from route"),
    "route": ("route",),
    "line": ("line", "line to"),
    "to": ("to", "to signal", "to route", "to route signal"),
    "section": ("section", "section to"),
    **_PARTS,
    "isolation": (*_PARTS["isolation"], "isolation overlap", "isolation overlap point"),
    **{
        f"{part}_{position}": tuple(f"{phrase} {position}" for phrase in phrases)
        for part, phrases in (_PARTS | {"points": (*_PARTS["points"], "route", "")}).items()
        for position in ("normal", "reverse")
    },
    "gates": ("gate", "gate route", "gate overlap", "gate control"),
    "crank_handles": ("crank", "crank control"),
    "controls": ("control", "control from", "control gate crank"),
    "adequate_distance": ("adequate distance", "overlap distance"),
    "sanction": ("sanction",),
    "remarks": ("remarks",),
}
_MEANING = {
    frozenset(phrase.split()): meaning
    for meaning, phrases in _PHRASES.items()
    for phrase in phrases
}
_NOT_NEEDED = re.compile(
    r"\b(tracks?|tcs?|axle|approach|back ?lock\w*|release[ds]?|held|conflict\w*|aspects?|vdu"
    r"|buttons?|indicator)\b|^lock(s|ed) (other )?(signal|route|overlap)s?\b"
    r"|^(signal|route)s? locked$"
)
_NEEDED = {"point", "isolation", "gate", "crank", "control", "sanction", "remarks"}
_SUBHEADINGS = {"cleared", "clear", "occupied", "operation", "circuit", "circuits", "time"}


@lru_cache(maxsize=4096)
def meaning_of(heading: str) -> str:
    """Empty unless every word is understood: `Points not detected` is not `Points`."""
    if len(heading) > _LONGEST_HEADING:
        return ""
    words = _words(heading)
    if meaning := _WHOLE.get("".join(words)):
        return meaning
    known = frozenset(_WORD.get(word, word) for word in words) - {""}
    if _NOT_NEEDED.search(" ".join(words)):
        return "" if known & _NEEDED else IGNORE
    return _MEANING.get(known, "")


def could_be_heading(text: str) -> bool:
    """Whether it is a heading, or the upper or lower part of one."""
    words = _words(text[:_LONGEST_HEADING])
    familiar = all(word in _WORD or word in _SUBHEADINGS for word in words)
    return bool(meaning_of(text) or (words and familiar))


def heading_key(heading: str) -> str:
    """The same for two headings that differ only in case, spaces and stops."""
    return re.sub(r"[\s/.,_-]", "", heading).casefold()


def _mended(broken: re.Match[str]) -> str:
    """A word that is hyphenated over two lines, as `DESTI- NATION`."""
    whole = broken[1] + broken[2]
    return whole if whole.casefold() in _WORD else broken[0]


def _words(heading: str) -> list[str]:
    heading = re.sub(r"([A-Za-z]+)-\s*([A-Za-z]+)", _mended, heading)
    text = re.sub(r"\bl\. ?c\b|\bl-?xing", "lc", heading.casefold())
    return re.findall(r"[^\W_]+", re.sub(r"over[\s-]+lap", "overlap", text))
