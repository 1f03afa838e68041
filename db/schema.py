"""The format: recognising it and its tables."""

import sqlite3
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from db.errors import UnknownFormat

APPLICATION_ID = int.from_bytes(b"SMAJ")
FORMAT_VERSION = 2


class Definition(NamedTuple):
    type: str
    sql: str


def version(connection: sqlite3.Connection, path: Path) -> int:
    """The file's format version, 0 if it is blank. Refuses a foreign or a newer file."""
    # One statement, so that another process cannot create the journal between the readings.
    application, found, used = connection.execute(
        "SELECT application_id, user_version, EXISTS (SELECT 1 FROM sqlite_schema)"
        " FROM pragma_application_id, pragma_user_version"
    ).fetchone()
    if application != APPLICATION_ID and (application or found or used):
        raise UnknownFormat(f"{path} is not a journal of this program. Check the file's name.")
    if found > FORMAT_VERSION:
        raise UnknownFormat(
            f"{path} was written by a newer version of this program (format {found}; this one "
            f"reads up to {FORMAT_VERSION}). Install the newer version."
        )
    return int(found)


def definitions() -> dict[str, Definition]:
    """Every table, index and trigger of a sound journal, by name."""
    with closing(sqlite3.connect(":memory:")) as model:
        for script in scripts():
            model.executescript(script.read_text(encoding="utf-8"))
        rows = model.execute("SELECT name, type, sql FROM sqlite_schema WHERE sql IS NOT NULL")
        return {name: Definition(type_, sql) for name, type_, sql in rows}


def scripts() -> list[Path]:
    return sorted(Path(__file__).with_name("migrations").glob("*.sql"))
