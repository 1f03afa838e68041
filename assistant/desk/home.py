"""Where a terminal keeps its files. Each practice station has a folder apart from the real one."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass
from pathlib import Path

from procedures.models import sheet as sheets
from procedures.reader.decoding import saved_as
from procedures.reader.problems import FileError, Problem, one_of
from procedures.reader.station_file import PRACTICE_STATIONS

STATION_FILE = "station.yaml"
PRACTICE = "PRACTICE, NOT AN AUTHORITY"


@dataclass(frozen=True)
class Home:
    root: Path
    """Holds the settings and the station's own procedures, which practice uses too."""
    folder: Path
    station_file: Path
    practice: bool

    @classmethod
    def real(cls, root: Path) -> Home:
        return cls(root, root, root / STATION_FILE, practice=False)

    @classmethod
    def for_practice(cls, root: Path, name_or_file: str) -> Home:
        if built_in := PRACTICE_STATIONS.get(name_or_file.casefold()):
            return cls(root, root / "practice" / built_in.stem, built_in, practice=True)
        file = Path(name_or_file).expanduser().resolve()
        if not file.exists():
            mend = saved_as(file) or f"Give a station file, or {one_of(PRACTICE_STATIONS)}"
            raise FileError(Problem(name_or_file, 0, "There is no such station or file", mend))
        # Two files of one name must not share a journal.
        mark = hashlib.sha256(bytes(file)).hexdigest()[:8]
        return cls(root, root / "practice" / f"{file.stem}-{mark}", file, practice=True)

    def marked(self, sheet: sheets.Sheet) -> sheets.Sheet:
        """Every sheet passes through here on its way to a screen or a printer."""
        return sheet.marked(PRACTICE) if self.practice else sheet

    @property
    def is_set_up(self) -> bool:
        """A station whose journal has gone is still set up, and must be told so."""
        return self.practice or self.journal.exists() or self.witness.exists()

    @property
    def journal(self) -> Path:
        return self.folder / "journal.db"

    @property
    def witness(self) -> Path:
        return self.folder / "witness.jsonl"

    @property
    def papers(self) -> Path:
        return self.folder / "papers"

    @property
    def backups(self) -> Path:
        return self.folder / "backups"

    @property
    def settings(self) -> Path:
        return self.root / "settings.yaml"
