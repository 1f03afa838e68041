"""Reads an xls workbook of Excel 97 or later ([MS-XLS]).

xlrd does not serve: one wrong length or sector number can send it round a loop that fills memory.
"""

from collections import deque
from collections.abc import Iterator
from enum import IntEnum
from itertools import pairwise
from struct import iter_unpack, pack, unpack, unpack_from

from procedures.charts.workbooks import compound_file, sheets
from procedures.charts.workbooks.sheets import Cell, Sheet, Workbook
from procedures.charts.workbooks.styles import (
    BUILT_IN_FORMATS,
    Runs,
    SharedStrings,
    Style,
    format_code,
)

_EXCEL_97 = b"\x00\x06"
_COMMENT_AND_FILTER_OBJECTS = (0x19, 0x14)


class _Record(IntEnum):
    FORMULA = 0x06
    EOF = 0x0A
    NOTE = 0x1C
    FILE_PASS = 0x2F
    FONT = 0x31
    CONTINUE = 0x3C
    OBJ = 0x5D
    COL_INFO = 0x7D
    BOUND_SHEET = 0x85
    MUL_RK = 0xBD
    XF = 0xE0
    MERGE_CELLS = 0xE5
    SST = 0xFC
    LABEL_SST = 0xFD
    CF = 0x1B1
    NUMBER = 0x203
    LABEL = 0x204
    BOOL_ERR = 0x205
    STRING = 0x207
    ROW = 0x208
    RK = 0x27E
    FORMAT = 0x41E
    BOF = 0x809


def read_xls(data: bytes) -> Workbook:
    reader = _Reader()
    open_parts: list[Sheet | None] = []
    for offset, kind, parts in _records(compound_file.stream(data, "workbook")):
        if kind == _Record.FILE_PASS or (not offset and not parts[0].startswith(_EXCEL_97)):
            raise ValueError("it is locked, or older than Excel 97")
        if kind == _Record.BOF:
            open_parts.append(reader.sheet_at.pop(offset, None))
        elif kind == _Record.EOF:
            open_parts.pop()
        elif not open_parts:
            continue
        elif sheet := open_parts[-1]:
            if not sheet.hidden:
                reader.read_sheet_record(sheet, kind, parts)
        elif len(open_parts) == 1:
            reader.read_book_record(kind, parts)
    if open_parts or reader.sheet_at:
        raise ValueError("it stops short")
    return reader.book


def _records(stream: bytes) -> Iterator[tuple[int, int, list[bytes]]]:
    """Each record's offset and kind, and its data with that of any records that continue it."""
    record: tuple[int, int, list[bytes]] | None = None
    at = 0
    while at + 4 <= len(stream):
        kind, length = unpack_from("<HH", stream, at)
        data = stream[at + 4 : at + 4 + length]
        if record and kind == _Record.CONTINUE:
            record[2].append(data)
        else:
            yield from filter(None, [record])
            record = (at, kind, [data])
        at += 4 + length
    yield from filter(None, [record])


class _Fields:
    """Reads through a record, whose text may be cut anywhere and continued in the next."""

    def __init__(self, parts: list[bytes], at: int) -> None:
        self._parts, self._at = deque(parts), at

    def take(self, length: int) -> bytes:
        pieces = []
        while length:
            if self._at >= len(self._parts[0]):
                self._parts.popleft()
                self._at = 0
            pieces.append(self._parts[0][self._at : self._at + length])
            self._at += len(pieces[-1])
            length -= len(pieces[-1])
        return b"".join(pieces)

    def number(self, length: int) -> int:
        return int.from_bytes(self.take(length), "little")

    def string(self, length_bytes: int = 2) -> tuple[str, list[tuple[int, int]]]:
        """The text, and where in it each font starts."""
        left, flags = self.number(length_bytes), self.number(1)
        fonts = self.number(2) if flags & 8 else 0
        phonetic = self.number(4) if flags & 4 else 0
        pieces = []
        while left:
            if self._at >= len(self._parts[0]):  # each continuation gives its own width
                flags = self.number(1)
            width = 1 + (flags & 1)
            count = min(left, max(1, (len(self._parts[0]) - self._at) // width))
            pieces.append(
                self.take(count * width).decode(("latin-1", "utf-16-le")[flags & 1], "replace")
            )
            left -= count
        starts = list(iter_unpack("<HH", self.take(4 * fonts)))
        self.take(phonetic)
        return "".join(pieces), starts


class _Reader:
    def __init__(self) -> None:
        self.book = Workbook()
        self.sheet_at: dict[int, Sheet] = {}
        self._struck_fonts: list[bool] = []
        self._formats = dict(BUILT_IN_FORMATS)
        self._styles: list[Style] = []
        self._strings = SharedStrings([])
        self._formula = (0, 0, Style())
        """The cell whose result is the next string."""

    def read_book_record(self, kind: int, parts: list[bytes]) -> None:
        data = parts[0]
        match kind:
            case _Record.FONT:
                self._struck_fonts.append(bool(data[2] & 8))
            case _Record.FORMAT:
                fields = _Fields(parts, 0)
                number = fields.number(2)
                self._formats[number] = format_code(fields.string()[0])
            case _Record.XF:
                font, number = unpack_from("<HH", data)
                self._styles.append(Style(self._is_struck(font), self._formats.get(number, "")))
            case _Record.BOUND_SHEET:
                title = _Fields(parts, 6).string(length_bytes=1)[0]
                sheet = self.book.add_sheet(title, hidden=bool(data[4] & 3))
                self.sheet_at[unpack_from("<I", data)[0]] = sheet
            case _Record.SST:
                fields = _Fields(parts, 4)
                count = fields.number(4)
                self._strings = SharedStrings([self._runs(fields) for _ in range(count)])

    def read_sheet_record(self, sheet: Sheet, kind: int, parts: list[bytes]) -> None:
        data = parts[0]
        match kind:
            case _Record.ROW if data[12] & 0x20:
                sheet.hidden_rows.add(unpack_from("<H", data)[0] + 1)
            case _Record.COL_INFO:
                first, last, width, _, flags = unpack_from("<5H", data)
                if flags & 1 or not width:
                    sheet.hide_columns(first, last + 1)
            case _Record.MERGE_CELLS:
                for top, bottom, left, right in iter_unpack("<4H", b"".join(parts)[2:]):
                    self.book.merge(sheet, range(top + 1, bottom + 2), range(left, right + 1))
            case _Record.NOTE:
                row, column = unpack_from("<HH", data)
                sheet.unread.append(sheets.comment(row + 1, column, ""))
            case _Record.OBJ if data[4] not in _COMMENT_AND_FILTER_OBJECTS:
                sheet.unread.append(sheets.DRAWING)
            case _Record.CF:
                self.book.unseen.add(sheets.CONDITIONAL_STRIKE)
            case _Record.STRING:
                row, column, style = self._formula
                self.book.put(sheet, row + 1, column, style.text(self._runs(_Fields(parts, 0))))
            case _Record.RK | _Record.MUL_RK:
                row, left = unpack_from("<HH", data)
                numbers = iter_unpack("<Hi", data[4 : len(data) - 2 * (kind == _Record.MUL_RK)])
                for column, (xf, packed) in enumerate(numbers, start=left):
                    self.book.put(sheet, row + 1, column, self._styles[xf].number(_rk(packed)))
            case (
                _Record.LABEL_SST
                | _Record.LABEL
                | _Record.NUMBER
                | _Record.BOOL_ERR
                | _Record.FORMULA
            ):
                row, column, xf = unpack_from("<3H", data)
                self._formula = (row, column, self._styles[xf])
                self.book.put(sheet, row + 1, column, self._cell(kind, parts, self._styles[xf]))

    def _cell(self, kind: int, parts: list[bytes], style: Style) -> Cell:
        value = parts[0][6:14]
        if kind == _Record.LABEL_SST:
            return self._strings.cell(unpack("<I", value)[0], style)
        if kind == _Record.LABEL:
            return style.text(self._runs(_Fields(parts, 6)))
        if kind == _Record.BOOL_ERR:
            return sheets.error_cell("") if value[1] else style.truth(bool(value[0]))
        if kind == _Record.FORMULA and value.endswith(b"\xff\xff"):
            results = {1: style.truth(bool(value[2])), 2: sheets.error_cell("")}
            return results.get(value[0], sheets.BLANK)
        return style.number(unpack("<d", value)[0])

    def _is_struck(self, font: int) -> bool:
        index = font - (font > 3)  # the format has no font number 4
        return index < len(self._struck_fonts) and self._struck_fonts[index]

    def _runs(self, fields: _Fields) -> Runs:
        text, fonts = fields.string()
        starts = [(0, None), *((at, self._is_struck(font)) for at, font in sorted(fonts))]
        pairs = pairwise([*starts, (len(text), None)])
        return tuple((text[start:end], struck) for (start, struck), (end, _) in pairs)


def _rk(packed: int) -> float:
    """A number in 30 bits: a whole one or the top of a double, perhaps in hundredths."""
    value = packed >> 2 if packed & 2 else unpack("<d", pack("<ii", 0, packed & ~3))[0]
    return value / 100 if packed & 1 else float(value)
