"""Opens a workbook by what is in it, whatever the file is called."""

from collections.abc import Callable
from pathlib import Path

from procedures.charts.workbooks.delimited import read_delimited
from procedures.charts.workbooks.ods import read_ods
from procedures.charts.workbooks.sheets import TooLarge, Workbook
from procedures.charts.workbooks.xls import read_xls
from procedures.charts.workbooks.xlsx import read_xlsx
from procedures.charts.workbooks.zipped_xml import Archive
from procedures.reader.decoding import decode, read_bytes
from procedures.reader.problems import FileError, Problem

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


def read_workbook(path: Path, is_header: Callable[[list[str]], bool]) -> Workbook:
    """Raises `FileError` or `TooLarge`. `is_header` chooses the delimiter of a CSV."""
    data, name = read_bytes(path), str(path)
    if not data.startswith((_ZIP, _COMPOUND_FILE)):
        return read_delimited(decode(data, name), name, is_header)
    try:
        if data.startswith(_COMPOUND_FILE):
            return read_xls(data)
        archive = Archive(data)
        return read_ods(archive) if "content.xml" in archive.names else read_xlsx(archive)
    except (TooLarge, MemoryError):
        raise
    except Exception:  # damage surfaces as almost any error, in zipfile too
        cause = "this is not a workbook, or it is damaged or locked"
        mend = "Save it again as xlsx or CSV, with no password"
        raise FileError(Problem(name, 0, cause, mend)) from None
