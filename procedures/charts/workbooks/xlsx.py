"""Reads an xlsx workbook.

openpyxl does not serve: it builds every cell of a merged range, however large, and its streaming
mode sees no merged cells or hidden rows.
"""

import posixpath
import re
from itertools import islice
from xml.etree.ElementTree import Element

from procedures.charts.workbooks import sheets
from procedures.charts.workbooks.sheets import MOST_CELLS, Cell, Sheet, Workbook
from procedures.charts.workbooks.styles import (
    BUILT_IN_FORMATS,
    Runs,
    SharedStrings,
    Style,
    format_code,
)
from procedures.charts.workbooks.zipped_xml import Archive

_TRUE = ("1", "true")
_PLACE = re.compile(r"\$?([A-Z]{1,3})\$?(\d{1,9})")


def read_xlsx(archive: Archive) -> Workbook:
    book = Workbook()
    main = next(path for kind, path in _links(archive, "").values() if kind == "officeDocument")
    links = _links(archive, main)
    parts = dict(links.values())
    styles = _styles(archive, parts["styles"], book) if "styles" in parts else []
    strings = SharedStrings(_strings(archive, parts.get("sharedStrings", "")))
    for entry in archive.elements(main):
        if entry.tag == "sheet":
            hidden = entry.get("state", "visible") != "visible"
            sheet = book.add_sheet(entry.attrib["name"], hidden=hidden)
            if not hidden:
                path = links[entry.attrib["id"]][1]
                _fill(book, sheet, archive, path, styles or [Style()], strings)
                sheet.unread += _comments(archive, path)
    return book


def _links(archive: Archive, path: str) -> dict[str, tuple[str, str]]:
    """The kind and path of each file that this one refers to, by its id."""
    folder, name = posixpath.split(path)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    if listing not in archive.names:
        return {}
    return {
        link.attrib["Id"]: (
            posixpath.basename(link.attrib["Type"]),
            posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/"),
        )
        for link in archive.elements(listing)
        if link.tag == "Relationship"
    }


def _is_struck(font: Element) -> bool:
    return any(strike.get("val", "1") in _TRUE for strike in font.iter("strike"))


def _styles(archive: Archive, path: str, book: Workbook) -> list[Style]:
    formats, fonts, styles = dict(BUILT_IN_FORMATS), [], []
    of_cells = conditional = False
    for element in archive.elements(path, whole=("font", "dxf")):
        match element.tag:
            case "numFmt":
                formats[int(element.attrib["numFmtId"])] = format_code(
                    element.get("formatCode", "")
                )
            case "font":
                fonts.append(_is_struck(element))
            case "dxf":
                conditional |= _is_struck(element)
            case "cellXfs" | "cellStyleXfs":
                of_cells = element.tag == "cellXfs"
            case "xf" if of_cells:
                code = formats.get(int(element.get("numFmtId", 0)), "")
                struck = bool(fonts) and fonts[int(element.get("fontId", 0))]
                styles.append(Style(struck, code))
    if conditional:
        book.unseen.add(sheets.CONDITIONAL_STRIKE)
    return styles


def _strings(archive: Archive, path: str) -> list[Runs]:
    items = archive.elements(path, whole=("si",)) if path in archive.names else ()
    strings = list(islice((_runs(item) for item in items if item.tag == "si"), MOST_CELLS + 1))
    if len(strings) > MOST_CELLS:
        raise sheets.TooLarge(f"{MOST_CELLS:,} cells")
    return strings


def _runs(item: Element) -> Runs:
    runs = []
    for part in item:
        if part.tag in ("t", "r"):
            text = (part.text if part.tag == "t" else part.findtext("t")) or ""
            font = part.find("rPr")
            runs.append((text.replace("_x000D_", "\n"), None if font is None else _is_struck(font)))
    return tuple(runs)


def _cell(element: Element, style: Style, strings: SharedStrings) -> Cell:
    kind, value = element.get("t", "n"), element.findtext("v")
    if (inline := element.find("is")) is not None:
        return style.text(_runs(inline))
    if not value:
        unsaved = element.find("f") is not None and kind != "str"
        return sheets.UNSAVED_FORMULA if unsaved else sheets.BLANK
    match kind:
        case "s":
            return strings.cell(int(value), style)
        case "n":
            return style.number(float(value))
        case "b":
            return style.truth(value in _TRUE)
        case "e":
            return sheets.error_cell(value)
        case "d":
            return sheets.DATE
    return style.text(((value, None),))


def _fill(
    book: Workbook,
    sheet: Sheet,
    archive: Archive,
    path: str,
    styles: list[Style],
    strings: SharedStrings,
) -> None:
    row, column = 0, -1
    for element in archive.elements(path, whole=("c",)):
        match element.tag:
            case "c":
                place = element.get("r")
                row, column = _place(place) if place else (row, column + 1)
                if len(element):
                    style = styles[int(element.get("s", 0))]
                    book.put(sheet, row, column, _cell(element, style, strings))
            case "row":
                row, column = int(element.get("r", row + 1)), -1
                if _is_hidden(element, "ht"):
                    sheet.hidden_rows.add(row)
            case "col" if _is_hidden(element, "width"):
                book.count(sheets.BLANK)
                sheet.hide_columns(int(element.attrib["min"]) - 1, int(element.attrib["max"]))
            case "mergeCell":
                first, _, last = element.attrib["ref"].partition(":")
                (top, left), (bottom, right) = _corner(first, 1, 0), _corner(last or first)
                book.merge(sheet, range(top, bottom + 1), range(left, right + 1))
            case "drawing":
                sheet.unread.append(sheets.DRAWING)


def _is_hidden(element: Element, size: str) -> bool:
    return element.get("hidden") in _TRUE or float(element.get(size, 1)) == 0


def _place(reference: str) -> tuple[int, int]:
    if not (match := _PLACE.fullmatch(reference)):
        raise ValueError(reference)
    column = 0
    for letter in match[1]:
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(match[2]), column - 1


def _corner(
    reference: str, row: int = sheets.LAST_ROW, column: int = sheets.MOST_COLUMNS
) -> tuple[int, int]:
    """A corner of a range, which may name only its row or its column."""
    if reference.isdigit():
        return int(reference), column
    return _place(f"{reference}{row}" if reference.isalpha() else reference)


def _comments(archive: Archive, sheet_path: str) -> list[str]:
    path = dict(_links(archive, sheet_path).values()).get("comments")
    return [
        sheets.comment(*_place(element.attrib["ref"]), "".join(element.itertext()))
        for element in (archive.elements(path, whole=("comment",)) if path else ())
        if element.tag == "comment"
    ]
