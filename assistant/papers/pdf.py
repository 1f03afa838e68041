"""A sheet as a PDF, laid out by `sheet.typ`."""

import json
import re
import threading
from functools import cache
from heapq import nlargest
from importlib.resources import files
from pathlib import Path
from typing import Any, Literal

import typst

from assistant.papers.text_table import squared
from assistant.papers.wrapping import QUANTITY, printable, words
from procedures.models.sheet import Block, Sheet, Table

Size = Literal["A4", "A5"]

_FONTS = ("fontpkg_noto_sans", "fontpkg_noto_sans_devanagari")
_LONGEST_WORD = 24
"""A longer word may break anywhere. Typst would let it run off the page."""

# The compiler holds the inputs of the sheet in hand, so it takes one sheet at a time.
_one_at_a_time = threading.Lock()


class PaperError(Exception):
    """The PDF could not be made. The message is for the station master."""

    def __init__(self, cause: str) -> None:
        super().__init__(cause)
        self.cause = cause

    def __str__(self) -> str:
        return f"The PDF could not be made: {self.cause}. The text form still serves."


def as_pdf(sheet: Sheet, *, size: Size = "A4") -> bytes:
    """Every copy of the sheet, a page each; or, if it has no copies, as many pages as it needs."""
    inputs = {
        "sheet": json.dumps(_described(sheet)),
        "size": size,
        "quantity": QUANTITY,
        "longest-word": str(_LONGEST_WORD),
    }
    try:
        with _one_at_a_time:
            # PDF/A makes a missing glyph an error instead of an empty box. Tags are not needed
            # for it, and slow a long register down.
            pdf = _compiler().compile(
                format="pdf", sys_inputs=inputs, pdf_standards="a-2b", pdf_tags=False
            )
    except (ImportError, OSError) as error:
        raise PaperError(f"part of the program is missing ({error})") from error
    except RuntimeError as error:
        raise PaperError(_cause(str(error))) from error
    assert isinstance(pdf, bytes)
    return pdf


@cache
def _compiler() -> typst.Compiler:
    fonts = typst.Fonts(
        include_system_fonts=False,
        include_embedded_fonts=False,
        font_paths=[str(files(package)) for package in _FONTS],
    )
    template = Path(__file__).with_name("sheet.typ")
    return typst.Compiler(
        template, root=template.parent, font_paths=fonts, ignore_system_fonts=True
    )


def _cause(complaint: str) -> str:
    if found := re.search(r'the text `?"(.+?)"`? could not be displayed', complaint):
        return f'its fonts have no letter for "{printable(found[1])}"'
    first_line = printable(complaint).partition("\n")[0]
    return first_line.removeprefix("assertion failed: ")


def _described(sheet: Sheet) -> Any:
    blocks = [_described_block(block) for block in sheet.blocks]
    head = sheet.model_dump(exclude={"blocks"}) | {"form": sheet.form_heading}
    return _cleaned(head) | {"blocks": blocks}


def _described_block(block: Block) -> Any:
    if not isinstance(block, Table):
        return _cleaned(block.model_dump())
    headings, *rows = squared(block)
    columns = [_described_column(column) for column in zip(headings, *rows, strict=True)]
    return {"kind": block.kind, "headings": headings, "rows": rows, "columns": columns}


def _described_column(column: tuple[str, ...]) -> dict[str, Any]:
    """What the template needs to size a column without measuring every cell."""
    heading, *cells = column
    whole = {word[:_LONGEST_WORD] for cell in set(cells) for word in words(cell)}
    return {
        "heading-words": [word[:_LONGEST_WORD] for word in words(heading)],
        "long-words": nlargest(12, sorted(whole), key=len),
        "longest-cell": max(cells, key=len, default=""),
    }


def _cleaned(value: Any) -> Any:
    match value:
        case str():
            return printable(value)
        case dict():
            return {key: _cleaned(each) for key, each in value.items()}
        case tuple():
            return [_cleaned(each) for each in value]
    return value
