"""Slots, keys and controls in a chart's own words: which are needed, and of what kind."""

import re

from procedures.charts.notation.names import name_key
from procedures.models.station import ControlKind

_LONGEST_READ = 2000
"""A longer remark is only flagged and kept, to bound the work."""
_SHORT = {"control": "CONT", "ground frame": "GF"}
_WORD = r"(?:control|cont|slot|sl|key|gf|ground\ frame)"
_NUMBER = r"(?:[ .\-]{0,3}(?:no[ .]{0,2})?(?P<number>[A-Z]?\d{1,4}[A-Z]?))"
_BEFORE = r"(?:(?!(?:to|with|via|needs|requires)\ )[A-Z]{1,12}\ ){0,3}?"
_PLACE = r"(?:(?:siding|goods|ballast|oil|yard|cabin|up|down|dn|east|west|north|south)\ )*"
_NEEDED = re.compile(
    rf"""(?ix) (?P<needs>(?:with|needs|requires)\ )?
    (?P<name> {_BEFORE} (?P<word>{_WORD}) {_NUMBER}?
      (?:\ (?:from|of|at|by)(?:\ \w{{1,12}}){{1,3}}?)? )
    (?P<state> (?:\ (?:is|to\ be|must\ be))?
      \ ['"(]? (?:normal|in|locked|required|needed|given|received|obtained|put\ back) ['")]?
      (?:\ (?:&|and)\ locked)? (?:\ (?:from|by)(?:\ \w{{1,12}}){{1,3}})? )?"""
)
_BARE = re.compile(rf"(?ix) {_PLACE} {_WORD} {_NUMBER}")
"""Listed as a gate may be. Not `Releases key 2`."""
_CONDITION = re.compile(r"(?i)\b(?:not|no(?![ .]*\d)|without|if|when|unless|except|or|only)\b")
_CLAUSE_END = re.compile(r"(?i)[,;\n*#]|(?<!cont)(?<!no)\.(?!\d)| (?:and|&) (?!locked)")
_TITLE = re.compile(
    rf"(?ix) {_BEFORE} (?:{_WORD}|crank\ handle|gate|level\ crossing|point) {_NUMBER}?"
)
_NAMED_AS: dict[ControlKind, str] = {
    "slot": r"slot|\bsl ?\d",
    "ground-frame": r"\bg\.?f(?![a-z])|frame",
    "siding-key": r"key|^k ?\d",
}
_SPOKEN_OF: dict[ControlKind, str] = {"siding-key": "siding", "control": "cabin"}
"""Not IN, which charts write after a cabin's control too."""


def needed_in(remark: str) -> dict[str, str]:
    """Each control that a remark plainly says is needed, with the words that say so."""
    found: dict[str, str] = {}
    if len(remark) > _LONGEST_READ:
        return found
    for sentence in re.split(r"[;\n]|\. (?=[A-Z][a-z])", remark):
        for clause in () if _CONDITION.search(sentence) else _CLAUSE_END.split(sentence):
            match = _NEEDED.fullmatch(clause := clause.strip())
            if match and (match["needs"] or match["state"] or _BARE.match(clause)):
                found[_name(match)] = clause
    return found


def _name(match: re.Match[str]) -> str:
    """As a column of controls would have it: `CONT 299` for `Siding control 299`."""
    word = _SHORT.get(match["word"].lower(), match["word"].upper())
    return f"{word} {match['number'].upper()}" if match["number"] else match["name"]


def control_key(name: str) -> str:
    """The same for `CONT.299` and `Siding control 299`."""
    match = _NEEDED.fullmatch(name)
    return name_key(_name(match) if match else name)


def as_listed(name: str, cell: str) -> str:
    """The name, with the IN that follows it in a column of controls."""
    spelt = r"\W{0,3}(?:no\W{0,2})?".join(map(re.escape, name.split()))
    return f"{name} IN" if re.search(rf"(?i){spelt}\W{{0,3}}IN\b", cell) else name


def is_gear_title(text: str) -> bool:
    """Whether it is only the name of some gear, as `Siding control` is."""
    return bool(_TITLE.fullmatch(text.strip(" .")))


def kind_of(name: str, words: str) -> ControlKind | None:
    """None where the chart's `words` about it say nothing, or say two things."""
    for text, signs in ((name, _NAMED_AS), (words, _NAMED_AS), (words, _SPOKEN_OF)):
        if kinds := [kind for kind, sign in signs.items() if re.search(sign, text, re.I)]:
            return kinds[0] if len(kinds) == 1 else None
    return None
