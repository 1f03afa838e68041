"""Where a terminal keeps its drafts. A menu can look for one without loading the tables."""

from pathlib import Path

from assistant.desk.home import Home


def of_set_up(home: Home) -> Path:
    return home.root / "set-up.json"


def of_edit(home: Home) -> Path:
    return home.root / "station-edit.json"
