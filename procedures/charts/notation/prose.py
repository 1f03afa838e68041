"""Remarks, footnotes and titles: which may bear on safety, and what a title names."""

import re

from procedures.charts.notation import controls, gear

_MARK = r"[*†‡]+|[#@$]+(?! ?\d)"
_FOOTNOTE = re.compile(r"(?i)\W{0,2}?(?:notes?\W{0,3}?)?([*†‡#@$]+)")
_NOTE = re.compile(r"(?i)\W*(?:notes?|n\.?b)\b")
_HARMLESS_REMARK = re.compile(
    r"(?i)(?:(?:line clear )?(?:to|from) (?!stop|wait|halt)\w+(?: (?:jn|side|road|\d+))?"
    r"|alt\W+\w+|time release \d+ sec\w*)?"
)
_TITLE = re.compile(r"(?i)\b(?:control|selection|route|locking) (?:chart|table)\b")
_SIGNATURE = re.compile(r"(?i)\b(?:(?:prepared|checked|approved|drawn) by|[ACD]STE|DOM|SSE)\b")
_STATION = re.compile(
    r"""(?x) (?i: (?:chart|table) \ ? (?:of\ |for\ |at\ |[:\-–]\ ?) | ^station\ ?:\ ?
    | (?:^|[\-–:,]\ ) (?=[A-Z .]{2,40}\() )
    (?P<name> (?!(?i:.{0,40}\b(?:chart|table|railway|routes?|signals?|sheet)\b[^(]*\())
      [A-Za-z][A-Za-z .]{1,40}? ) (?i:\ station)?
    (?: \ ?\((?!(?:EI|PI|RRI|UP|DN|CONTD?)\))(?P<code>[A-Z]{1,5})\) | $ )"""
)
_NOT_A_NAME = re.compile(r"(?i)\b(?:chart|table|railway|routes?|signals?|sheet|up|down|contd)\b")
_RAILWAY = re.compile(r"(?i)\b(?:(?:north|south|east|west)\w* |central |coast |frontier )+railway")
_WORDS_OF_A_CAPTION = 3


def in_full(text: str) -> str:
    """On one line, and safe to print."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def marks_in(text: str) -> list[str]:
    """The `*` and `#` that point to a footnote."""
    return re.findall(_MARK, text)


def without_marks(text: str) -> str:
    return re.sub(_MARK, "", text).strip()


def mark_of(footnote: str) -> str:
    match = _FOOTNOTE.match(footnote)
    return match[1] if match else ""


def footnotes_in(text: str) -> list[str]:
    """One cell may hold several, each on a line that begins with its mark."""
    return [in_full(each) for each in re.split(r"\n(?=[*†‡#@$])", text)]


def is_signature(text: str) -> bool:
    return bool(_SIGNATURE.search(text))


def remark_matters(remark: str) -> bool:
    """Whether it says more than the gates and controls that are taken from it.

    No list of words finds every restriction, so only what is known to be harmless is passed.
    """
    for taken in controls.needed_in(remark).values():
        remark = remark.replace(taken, "")
    rest = " ".join(re.findall(r"(?i)\b(?!and\b)\w+", gear.gates_in(remark)[1]))
    return gear.bears_on_safety(rest) or not _HARMLESS_REMARK.fullmatch(rest)


def row_matters(text: str, *, is_above_table: bool) -> bool:
    """For a row that is no route. Under the headings, any sentence does."""
    if mark_of(text) or _NOTE.match(text) or gear.bears_on_safety(text):
        return True
    if re.search(r"(?i)\b(?:trains?|stop\w*|speed|caution|must|shall|not)\b", text):
        return True
    is_caption = len(text.split()) <= _WORDS_OF_A_CAPTION or _TITLE.search(text)
    return not (is_above_table or is_caption or is_signature(text))


def station_in(title: str) -> dict[str, str]:
    """The `name`, `code` and `railway` that a title plainly gives."""
    found = {}
    if railway := _RAILWAY.search(title):
        found["railway"] = railway[0].title()
    for match in _STATION.finditer(title):
        if not _NOT_A_NAME.search(name := match["name"].strip(" .")):
            found["name"] = name.title() if name.isupper() else name
            found |= {"code": match["code"]} if match["code"] else {}
    return found
