"""Reads an ods workbook. An empty row or cell costs nothing, however often it is repeated."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from procedures.charts.workbooks import sheets
from procedures.charts.workbooks.sheets import MOST_COLUMNS, Cell, Sheet, Workbook, text_cell
from procedures.charts.workbooks.zipped_xml import Archive

_CELLS = ("table-cell", "covered-table-cell")
_SPACES = {"s": " ", "tab": " ", "line-break": "\n"}
_DRAWINGS = {"frame", "line", "custom-shape", "rect", "connector"}
_DEEPEST_STYLE = 10


def read_ods(archive: Archive) -> Workbook:
    reader = _Reader()
    for name in ("styles.xml", "content.xml"):
        if name in archive.names:
            for element in archive.elements(name, whole=("style", *_CELLS)):
                reader.read(element)
    reader.end_row()
    return reader.book


class _Reader:
    def __init__(self) -> None:
        self.book = Workbook()
        self._parents: dict[str, str] = {}
        self._struck: dict[str, bool] = {}
        self._hidden_tables: set[str] = set()
        self._sheet = Sheet()
        self._column_styles: list[str] = []
        self._row = Element("")
        self._top, self._column = 1, 0
        self._cells: list[tuple[int, Cell]] = []

    def read(self, element: Element) -> None:
        match element.tag:
            case "style":
                self._read_style(element)
            case "table":
                self.end_row()
                hidden = element.get("style-name") in self._hidden_tables
                self._sheet = self.book.add_sheet(element.get("name", ""), hidden=hidden)
                self._top, self._column_styles = 1, []
            case "table-column":
                first = len(self._column_styles)
                count = min(_count(element, "columns-repeated"), MOST_COLUMNS - first)
                self._column_styles += [element.get("default-cell-style-name", "")] * count
                if _is_hidden(element):
                    self._sheet.hide_columns(first, first + count)
            case "table-row":
                self.end_row()
                self._row = element
            case tag if tag in _CELLS and not self._sheet.hidden:
                self._read_cell(element)
            case tag if tag in _DRAWINGS:
                self._sheet.unread.append(sheets.DRAWING)
            case "condition" if self._is_struck(element.get("apply-style-name", ""), False):
                self.book.unseen.add(sheets.CONDITIONAL_STRIKE)

    def end_row(self) -> None:
        end = self._top + (_count(self._row, "rows-repeated") if self._row.tag else 0)
        for row in range(self._top, end) if self._cells else ():
            for column, cell in self._cells:
                self.book.put(self._sheet, row, column, cell)
            if _is_hidden(self._row):
                self._sheet.hidden_rows.add(row)
        self._row, self._top, self._column, self._cells = Element(""), end, 0, []

    def _read_style(self, style: Element) -> None:
        name = style.get("name", "")
        self._parents[name] = style.get("parent-style-name", "")
        for part in style:
            if line := part.get("text-line-through-style") or part.get("text-line-through-type"):
                self._struck[name] = line != "none"
            if part.tag == "table-properties" and part.get("display") == "false":
                self._hidden_tables.add(name)

    def _is_struck(self, style: str, otherwise: bool) -> bool:
        for _ in range(_DEEPEST_STYLE):
            if not style or style in self._struck:
                break
            style = self._parents.get(style, "")
        return self._struck.get(style, otherwise)

    def _read_cell(self, element: Element) -> None:
        left = self._column
        self._column += _count(element, "columns-repeated")
        for part in element:
            if part.tag == "annotation":
                text = " ".join("".join(line.itertext()) for line in part.iter("p"))
                self._sheet.unread.append(sheets.comment(self._top, min(left, 26**3), text))
            elif part.tag in _DRAWINGS:
                self._sheet.unread.append(sheets.DRAWING)
        if not (cell := self._cell(element, left)):
            return
        if self._column > MOST_COLUMNS:
            raise sheets.TooLarge(f"{MOST_COLUMNS} columns")
        self._cells += [(column, cell) for column in range(left, self._column)]
        rows, columns = _count(element, "rows-spanned"), _count(element, "columns-spanned")
        if rows * columns > 1:
            self.book.merge(
                self._sheet, range(self._top, self._top + rows), range(left, left + columns)
            )

    def _cell(self, element: Element, column: int) -> Cell:
        kind = element.get("value-type")
        if not kind and not len(element):
            return sheets.UNSAVED_FORMULA if element.get("formula") else sheets.BLANK
        defaults = (self._row.get("default-cell-style-name"), *self._column_styles[column:][:1])
        style = next(filter(None, (element.get("style-name"), *defaults)), "")
        struck = self._is_struck(style, False)
        lines = ([*self._runs(line, struck), ("\n", False)] for line in element.findall("p"))
        shown = text_cell(*(run for line in lines for run in line))
        if kind in ("date", "time"):
            return sheets.DATE
        if kind == "error" or (element.get("formula") and shown.text.startswith(("#", "Err:"))):
            return sheets.error_cell(shown.text)
        if kind == "boolean":
            return text_cell(("yes" if element.get("boolean-value") == "true" else "no", struck))
        return shown or text_cell((element.get("value") or element.get("string-value", ""), struck))

    def _runs(self, element: Element, struck: bool) -> Iterator[tuple[str, bool]]:
        yield element.text or _SPACES.get(element.tag, ""), struck
        for part in element:
            yield from self._runs(part, self._is_struck(part.get("style-name", ""), struck))
            yield part.tail or "", struck


def _count(element: Element, what: str) -> int:
    return max(1, int(element.get(f"number-{what}", 1)))


def _is_hidden(element: Element) -> bool:
    return element.get("visibility", "visible") != "visible"
