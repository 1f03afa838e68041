"""Saves the same drawn pages as xlsx, xls, ods or CSV."""

import csv
import zipfile
from dataclasses import dataclass, field
from xml.sax.saxutils import escape, quoteattr

import xlwt
from openpyxl import Workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font
from openpyxl.worksheet.cell_range import CellRange

WORKBOOKS = ("xlsx", "xls", "ods")
FORMATS = (*WORKBOOKS, "csv")


@dataclass
class Page:
    """A cell is a number or a text, in which `~this~` is struck out."""

    rows: list
    title: str = "Chart"
    merged: list = field(default_factory=list)
    """Ranges such as `A1:C1`."""
    hidden: bool = False
    hidden_rows: tuple = ()
    hidden_columns: str = ""

    @classmethod
    def of(cls, *rows, **marks):
        return cls([row.split("|") for row in rows], **marks)

    def cells(self):
        for row, cells in enumerate(self.rows, start=1):
            yield from ((row, column, cell) for column, cell in enumerate(cells, 1) if cell != "")


def save(path, *pages):
    """In the format that the name ends in. A CSV has one page after another."""
    {".xlsx": _xlsx, ".xls": _xls, ".ods": _ods, ".csv": _csv}[path.suffix](path, pages)
    return path


def _runs(cell):
    return [(text, bool(i % 2)) for i, text in enumerate(str(cell).split("~")) if text]


def workbook(pages):
    book = Workbook()
    book.remove(book.active)
    for page in pages:
        sheet = book.create_sheet(page.title)
        sheet.sheet_state = "hidden" if page.hidden else "visible"
        for row, column, cell in page.cells():
            runs = _runs(cell)
            if len(runs) > 1:
                blocks = (TextBlock(InlineFont(strike=struck), text) for text, struck in runs)
                sheet.cell(row, column, CellRichText(*blocks))
            elif runs[0][1]:
                sheet.cell(row, column, runs[0][0]).font = Font(strike=True)
            else:
                sheet.cell(row, column, cell)
        for cells in page.merged:
            sheet.merge_cells(cells)
        for row in page.hidden_rows:
            sheet.row_dimensions[row].hidden = True
        for letter in page.hidden_columns:
            sheet.column_dimensions[letter].hidden = True
    return book


def _xlsx(path, pages):
    workbook(pages).save(path)


def _xls(path, pages):
    book = xlwt.Workbook(encoding="utf-8")
    fonts = {struck: xlwt.easyfont(f"struck_out {int(struck)}") for struck in (True, False)}
    struck_style = xlwt.easyxf("font: struck_out on")
    for page in pages:
        sheet = book.add_sheet(page.title, cell_overwrite_ok=True)
        sheet.visibility = int(page.hidden)
        for cells in map(CellRange, page.merged):
            sheet.merge(cells.min_row - 1, cells.max_row - 1, cells.min_col - 1, cells.max_col - 1)
        for row, column, cell in page.cells():
            runs = _runs(cell)
            if len(runs) > 1:
                sheet.write_rich_text(row - 1, column - 1, [(t, fonts[s]) for t, s in runs])
            elif runs[0][1]:
                sheet.write(row - 1, column - 1, runs[0][0], struck_style)
            else:
                sheet.write(row - 1, column - 1, cell)
        for row in page.hidden_rows:
            sheet.row(row - 1).hidden = True
        for letter in page.hidden_columns:
            sheet.col(ord(letter) - ord("A")).hidden = True
    book.save(str(path))


def _csv(path, pages):
    width = max(len(row) for page in pages for row in page.rows)
    with path.open("w", newline="", encoding="utf-8") as file:
        rows = (row for page in pages for row in page.rows)
        csv.writer(file).writerows([*row, *[""] * (width - len(row))] for row in rows)


_ODS = "urn:oasis:names:tc:opendocument:xmlns"
_STRUCK = '<style:text-properties style:text-line-through-style="solid"/>'


def ods_parts(tables):
    """The files of an ods workbook, from the XML of its tables."""
    spaces = " ".join(f'xmlns:{n}="{_ODS}:{n}:1.0"' for n in ("office", "style", "table", "text"))
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return {
        "mimetype": kind,
        "META-INF/manifest.xml": f'<m:manifest xmlns:m="{_ODS}:manifest:1.0">'
        f'<m:file-entry m:full-path="/" m:media-type="{kind}"/>'
        '<m:file-entry m:full-path="content.xml" m:media-type="text/xml"/></m:manifest>',
        "content.xml": f"<office:document-content {spaces}><office:automatic-styles>"
        f'<style:style style:name="ce1" style:family="table-cell">{_STRUCK}</style:style>'
        f'<style:style style:name="T1" style:family="text">{_STRUCK}</style:style>'
        '<style:style style:name="ta1" style:family="table">'
        '<style:table-properties table:display="false"/></style:style>'
        f"</office:automatic-styles><office:body><office:spreadsheet>{tables}"
        "</office:spreadsheet></office:body></office:document-content>",
    }


def zipped(path, parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, text in parts.items():
            archive.writestr(zipfile.ZipInfo(name), text, zipfile.ZIP_DEFLATED)
    return path


def unzipped(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def _ods(path, pages):
    zipped(path, ods_parts("".join(map(_ods_table, pages))))


def _ods_table(page):
    hide = ' table:visibility="collapse"'
    merged = {(cells.min_row, cells.min_col): cells.size for cells in map(CellRange, page.merged)}
    style = ' table:style-name="ta1"' * page.hidden
    xml = [f"<table:table table:name={quoteattr(page.title)}{style}>"]
    xml += [f"<table:table-column{hide * (c in page.hidden_columns)}/>" for c in "ABCDEFGHIJKLMNOP"]
    for row, cells in enumerate(page.rows, start=1):
        xml.append(f"<table:table-row{hide * (row in page.hidden_rows)}>")
        xml += [_ods_cell(cell, merged.get((row, column))) for column, cell in enumerate(cells, 1)]
        xml.append('<table:table-cell table:number-columns-repeated="1000"/></table:table-row>')
    rest = '<table:table-row table:number-rows-repeated="1040000"><table:table-cell/>'
    return "".join([*xml, rest, "</table:table-row></table:table>"])


def _ods_cell(cell, size):
    runs, marks = _runs(cell), ""
    if size:
        marks += f' table:number-rows-spanned="{size["rows"]}"'
        marks += f' table:number-columns-spanned="{size["columns"]}"'
    if not runs:
        return f"<table:table-cell{marks}/>"
    kind = '"string"' if isinstance(cell, str) else f'"float" office:value="{cell}"'
    if len(runs) == 1 and runs[0][1]:
        marks, runs = f'{marks} table:style-name="ce1"', [(runs[0][0], False)]
    text = "".join(
        f'<text:span text:style-name="T1">{escape(text)}</text:span>' if struck else escape(text)
        for text, struck in runs
    ).replace("\n", "</text:p><text:p>")
    marks += f" office:value-type={kind}"
    return f"<table:table-cell{marks}><text:p>{text}</text:p></table:table-cell>"
