"""What xlsx and xls share: a cell's style, and how it shows a number or a text."""

import re
from dataclasses import dataclass

from procedures.charts.workbooks.sheets import DATE, Cell, text_cell

BUILT_IN_FORMATS = {
    **dict.fromkeys((3, 4, 37, 38), "#,##0"),
    **dict.fromkeys((*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)), "d"),
}
_LONGEST_FORMAT = 255

Runs = tuple[tuple[str, bool | None], ...]
"""Pieces of text, each with whether it is struck out. With None, the cell's style decides."""


def format_code(written: str) -> str:
    """A number format without its quoted words and colours. Any date or time is `d`."""
    code = re.sub(r'"[^"]*"|\[[^][]*]|[\\_].', "", written[:_LONGEST_FORMAT])
    return "d" if re.search("(?i)[dmyhs]", code) else code


@dataclass(frozen=True, slots=True)
class Style:
    struck: bool = False
    number_format: str = ""

    def text(self, runs: Runs) -> Cell:
        return text_cell(*((text, self.struck if own is None else own) for text, own in runs))

    def truth(self, value: bool) -> Cell:
        return text_cell(("yes" if value else "no", self.struck))

    def number(self, value: float) -> Cell:
        code = self.number_format
        if code == "d":
            return DATE
        if not value.is_integer():
            shown = str(value)
        elif code.startswith("#,#"):  # what a spreadsheet makes of `101,102`
            shown = f"{int(value):,}"
        else:  # the format `00` is how it shows the name 03
            shown = f"{int(value):0{1 if code.strip('0') else len(code)}}"
        return text_cell((shown, self.struck))


class SharedStrings:
    """Each text is tidied once, however many cells show it."""

    def __init__(self, strings: list[Runs]) -> None:
        self._strings = strings
        self._cells: dict[tuple[int, bool], Cell] = {}

    def cell(self, index: int, style: Style) -> Cell:
        if (key := (index, style.struck)) not in self._cells:
            self._cells[key] = style.text(self._strings[index])
        return self._cells[key]
