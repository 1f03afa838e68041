"""Reading a view whose rows each rest on one entry, named in its columns `entry` and `at`."""

from collections.abc import Callable, Iterator, Sequence

from db.journal import Journal
from db.selection import Row

STRIDE = 5000
"""Entries covered by one query, which bounds both memory and how long a writer is kept waiting."""

Progress = Callable[[int, int], None]
"""Told how many parts are done, and of how many."""


def read_view(
    journal: Journal,
    view: str,
    columns: Sequence[str],
    *,
    since: str | None = None,
    until: str | None = None,
    newest_first: bool = False,
    progress: Progress | None = None,
) -> Iterator[Row]:
    """Stream its rows in order of entry. `view` and `columns` are SQL, never typed input."""
    period = (since or "", "~" if until is None else until)
    head = journal.head().number
    # A clock that was once wrong can scatter a period's entries over the whole journal.
    strides = journal.store.query(
        f"SELECT DISTINCT number / {STRIDE} FROM entries INDEXED BY entries_by_time"
        " WHERE at >= ? AND at < ?",
        period,
    )
    sql = (
        f"SELECT {', '.join(columns)} FROM {view}"
        " WHERE entry BETWEEN ? AND ? AND +at >= ? AND +at < ?"
        f" ORDER BY +entry {'DESC' if newest_first else 'ASC'}"
    )
    for done, (stride,) in enumerate(sorted(strides, reverse=newest_first), 1):
        first = stride * STRIDE
        yield from journal.store.query(sql, (first, min(first + STRIDE - 1, head), *period))
        if progress:
            progress(done, len(strides))


def read_row(journal: Journal, view: str, columns: Sequence[str], entry: int) -> Row | None:
    rows = journal.store.query(f"SELECT {', '.join(columns)} FROM {view} WHERE entry = ?", (entry,))
    return rows[0] if rows else None
