"""Sample entries, and ways to damage a journal from outside."""

import sqlite3
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path

from db.journal import Draft, Entry, Journal


def draft(
    summary: str = "Something happened",
    *tags: str,
    day: int = 1,
    kind: str = "note",
    by: str = "Asha",
) -> Draft:
    return Draft(f"2026-03-{day:02}T10:00:00+05:30", by, kind, summary, "{}", tags)


def record(journal: Journal, *drafts: Draft) -> list[Entry]:
    with journal.transaction():
        return journal.append(drafts)


def numbers(entries: Iterable[Entry]) -> list[int]:
    return [entry.number for entry in entries]


def outsider(path: Path) -> closing[sqlite3.Connection]:
    return closing(sqlite3.connect(path, isolation_level=None, timeout=0))


def tamper(path: Path, script: str) -> None:
    """Run SQL with the triggers lifted, then put them back."""
    with outsider(path) as connection:
        triggers = connection.execute(
            "SELECT name, sql FROM sqlite_schema WHERE type = 'trigger'"
        ).fetchall()
        drop = "".join(f"DROP TRIGGER {name};" for name, _ in triggers)
        create = "".join(f"{sql};" for _, sql in triggers)
        connection.executescript(f"BEGIN; {drop} {script}; {create} COMMIT")


def wreck_page_holding(path: Path, marker: bytes) -> None:
    content = bytearray(path.read_bytes())
    start = content.rindex(marker) // 4096 * 4096
    content[start : start + 4096] = b"\xff" * 4096
    path.write_bytes(content)
