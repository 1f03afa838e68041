"""Finds the files that may be a route control chart, where people usually leave them."""

import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from assistant.desk.home import Home
from procedures.reader.station_file import STARTER_STATION

SAMPLE = STARTER_STATION.parent / "stations" / "junction.xlsx"
MOST_OFFERED = 6
_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv")
_MOST_LOOKED_AT = 2000
"""In one folder."""


def likely(home: Home) -> list[Path]:
    """The newest first."""
    found: dict[Path, float] = {}
    for folder in _folders(home):
        with suppress(OSError), os.scandir(folder) as entries:
            for entry in islice(entries, _MOST_LOOKED_AT):
                # A spreadsheet program keeps a lock file beside each workbook that is open.
                is_chart = entry.name.lower().endswith(_SUFFIXES) and entry.name[0] not in ".~"
                if is_chart and entry.is_file():
                    found[Path(entry.path).resolve()] = entry.stat().st_mtime
    return sorted(found, key=lambda file: -found[file])[:MOST_OFFERED]


def is_a_file(path: Path) -> bool:
    with suppress(OSError, ValueError):
        return path.is_file()
    return False


def _folders(home: Home) -> Iterator[Path]:
    yield from (Path(), home.root)
    with suppress(RuntimeError):  # The account has no home folder.
        own = Path.home()
        yield from (own / name for name in ("", "Desktop", "Documents", "Downloads"))
        if sys.platform == "win32":
            yield from (Path(f"{letter}:/") for letter in "DEFGH")
        else:
            for sticks in (Path("/media", own.name), Path("/run/media", own.name)):
                with suppress(OSError):
                    yield from list(sticks.iterdir())
