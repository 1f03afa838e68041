"""A register as CSV that a spreadsheet shows exactly as it was recorded."""

import codecs
import csv
import re
from collections.abc import Iterable, Sequence
from typing import BinaryIO

from assistant.papers.wrapping import printable

_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")
_ALTERED = re.compile(
    r"""\s*(
        0\d+                    # train 01234 would lose its zero
      | \d{12,}                 # a long number would be rounded
      | \d+\.\d*0               # rule 3.40 would become 3.4
      | \d+(\.\d+)?[eE][+-]?\d+ # end 1E2 would become 100
      | \d{1,4}[-/]\d{1,4}      # points 11/12 would become a date
      | \d+(,\d+)+              # points 11,101 would become one number
    )\s*""",
    re.VERBOSE,
)


def write_csv(headings: Sequence[str], rows: Iterable[Sequence[str]], out: BinaryIO) -> None:
    """Write a row at a time, leaving `out` open."""
    out.write(codecs.BOM_UTF8)  # Without it, Excel reads Hindi in the local code page.
    writer = csv.writer(codecs.getwriter("utf-8")(out), quoting=csv.QUOTE_ALL)
    writer.writerow(map(_cell, headings))
    writer.writerows(map(_cell, row) for row in rows)


def _cell(text: str) -> str:
    """Quotes do not stop a spreadsheet from interpreting a cell. An apostrophe does."""
    text = printable(text)
    return f"'{text}" if _FORMULA.match(text) or _ALTERED.fullmatch(text) else text
