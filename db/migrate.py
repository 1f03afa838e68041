"""Creates a journal, or brings its format up to date. Only this needs sqlite-utils."""

import sqlite3
from pathlib import Path

from sqlite_utils import Database, Migrations

from db.schema import APPLICATION_ID, FORMAT_VERSION, scripts


def migrate(connection: sqlite3.Connection) -> None:
    """Apply the pending migrations. The caller holds the write lock, so each runs once."""
    migrations = Migrations("journal")
    for script in scripts():

        @migrations(name=script.stem)
        def run(database: Database, script: Path = script) -> None:
            database.executescript(script.read_text(encoding="utf-8"))

    migrations.apply(Database(connection, execute_plugins=False, strict=True))
    connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
    connection.execute(f"PRAGMA user_version = {FORMAT_VERSION}")
