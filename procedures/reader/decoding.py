"""From a file on disk to its text, however an editor or a spreadsheet saved it."""

import codecs
import re
import stat
from contextlib import suppress
from pathlib import Path

from procedures.reader.problems import FileError, Problem

MOST_BYTES = 2 * 1024 * 1024

# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_DOCUMENTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF", b"{\\rtf")
# A Devanagari letter, a typographic quote or dash, or an accented letter.
_SIGN_OF_UTF8 = re.compile(rb"(?:\xe0[\xa4\xa5]|\xe2\x80|\xc3)[\x80-\xbf]")
_SAVE_AS_TEXT = "Save it as plain text, in UTF-8"


def read_text(path: Path) -> str:
    """The text of a file, with line ends as `\\n`."""
    return decode(read_bytes(path), str(path))


def read_bytes(path: Path) -> bytes:
    def refusal(cause: str, mend: str) -> FileError:
        return FileError(Problem(str(path), 0, cause, mend))

    try:
        mode = path.stat().st_mode
        if stat.S_ISDIR(mode):
            raise refusal("this is a folder", "Name a file in it")
        if not stat.S_ISREG(mode):  # a pipe or a device could keep us waiting for ever
            raise refusal("this is not an ordinary file", "Name a saved file")
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except (FileNotFoundError, ValueError):
        raise refusal(
            "there is no such file", saved_as(path) or "Check the name and the folder"
        ) from None
    except OSError as error:
        raise refusal(
            f"the file cannot be read ({error.strerror})",
            "Check its name and permissions, and close any program that has it open",
        ) from None
    check_size(len(data), str(path))
    return data


def bare_stem(name: str) -> str:
    """Without the endings that Notepad adds and Windows hides, as in `Fog.yaml.txt`."""
    stem, _, ending = name.casefold().rpartition(".")
    return bare_stem(stem) if stem and ending in ("yaml", "yml", "txt") else name.casefold()


def saved_as(missing: Path) -> str:
    """The mend for a file that is there under another ending, if it is."""
    with suppress(OSError, ValueError):
        for file in sorted(missing.parent.iterdir()):
            if bare_stem(file.name) == bare_stem(missing.name) and file.is_file():
                return f"There is one named {file.name}: rename it {missing.name}"
    return ""


def check_size(size: int, name: str) -> None:
    if size > MOST_BYTES:
        raise FileError(Problem(name, 0, "the file is over 2 MB", "Check that it is the right one"))


def decode(data: bytes, name: str) -> str:
    if data.startswith(_DOCUMENTS):
        cause = "this is a document or a workbook, not plain text"
        raise FileError(Problem(name, 0, cause, _SAVE_AS_TEXT))
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        cause = "the file is damaged here, or is not text in UTF-8, UTF-16 or Windows-1252"
        raise FileError(Problem(name, line, cause, _SAVE_AS_TEXT)) from None
    if "\0" in text:
        raise FileError(Problem(name, 0, "this is not a text file", _SAVE_AS_TEXT))
    # Old DOS editors end a file with Ctrl-Z.
    return unix_lines(text).lstrip("\ufeff").removesuffix("\x1a")


def unix_lines(text: str) -> str:
    return re.sub(r"\r\r?\n|\r", "\n", text)


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # The keys are ASCII, so in UTF-16 most of the odd bytes, or of the even ones, are zero.
    even, odd = data[::2].count(0), data[1::2].count(0)
    if max(even, odd) > len(data) / 8:
        return "utf-16-le" if odd > even else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # UTF-8 with one damaged byte must be reported, not read as Western letters.
        return "utf-8" if _SIGN_OF_UTF8.search(data) else "cp1252"
    return "utf-8"
