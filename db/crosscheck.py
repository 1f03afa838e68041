"""Comparing what is derived with the entries, in short reads and without writing to the file."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from db import schema
from db.derived import TAGS, WORDS
from db.errors import JournalDamaged
from db.store import Store

_ENTRIES_A_READ = 5_000
_WORDS_A_READ = 100_000

# Rows for entries up to ?1 or for none at all: not those for entries appended since.
_CHECKED = "({0} <= ?1 OR {0} > (SELECT coalesce(max(number), 0) FROM entries))"


def derived_faults(store: Store, last: int) -> Iterator[str]:
    """Say what disagrees with the entries up to `last`."""
    present = dict(store.query("SELECT name, sql FROM sqlite_schema"))
    expected = schema.definitions()
    checks: dict[str, Callable[[], bool]] = {
        "entries_by_kind": lambda: _index_agrees(store, last, "entries_by_kind", "kind"),
        "entries_by_time": lambda: _index_agrees(store, last, "entries_by_time", "at"),
        "entry_tags": lambda: _tags_agree(store, last),
        "search": lambda: _search_agrees(store, last),
        "memory": lambda: _memory_agrees(store),
    }
    for name, agrees in checks.items():
        subject = f"The derived {expected[name].type} {name}"
        try:
            if present.get(name) != expected[name].sql:
                yield f"{subject} has been removed or redefined."
            elif not agrees():
                yield f"{subject} does not agree with the entries."
        except JournalDamaged:
            yield f"{subject} cannot be read."


def _ranges(last: int) -> Iterator[tuple[int, int]]:
    for first in range(1, last + 1, _ENTRIES_A_READ):
        yield first, min(last, first + _ENTRIES_A_READ - 1)


def _index_agrees(store: Store, last: int, index: str, column: str) -> bool:
    unindexed = (
        "SELECT 1 FROM entries AS e NOT INDEXED WHERE number BETWEEN ? AND ? AND NOT EXISTS"
        f" (SELECT 1 FROM entries INDEXED BY {index}"
        f" WHERE {column} = e.{column} AND number = e.number) LIMIT 1"
    )
    return not any(store.query(unindexed, numbers) for numbers in _ranges(last))


def _tags_agree(store: Store, last: int) -> bool:
    total = 0
    for numbers in _ranges(last):
        [(wanted, found)] = store.query(
            f"SELECT count(*), count(kept.tag) FROM ({TAGS})"
            " LEFT JOIN entry_tags AS kept USING (tag, number)",
            numbers,
        )
        if found != wanted:
            return False
        total += wanted
    kept = f"SELECT count(*) FROM entry_tags WHERE {_CHECKED.format('number')}"
    return store.query(kept, (last,)) == [(total,)]


def _memory_agrees(store: Store) -> bool:
    """Only the caller can judge the state itself."""
    ahead = "SELECT 1 FROM memory WHERE number > (SELECT coalesce(max(number), 0) FROM entries)"
    return not store.query(ahead)


def _search_agrees(store: Store, last: int) -> bool:
    """Index the entries afresh, then compare the two indexes word by word."""
    with _scratch_index(store):
        for numbers in _ranges(last):
            store.query(f"INSERT INTO temp.fresh (rowid, words) {WORDS}", numbers)
        return all(
            _occurrences(store, "kept_words", last, *terms)
            == _occurrences(store, "fresh_words", last, *terms)
            for terms in _term_ranges(store)
        )


@contextmanager
def _scratch_index(store: Store) -> Iterator[None]:
    tables = {
        "fresh": schema.definitions()["search"].sql.partition(" USING ")[2],
        "fresh_terms": "fts5vocab(temp, fresh, row)",
        "fresh_words": "fts5vocab(temp, fresh, instance)",
        "kept_words": "fts5vocab(main, search, instance)",
    }
    try:
        for name, module in tables.items():
            store.query(f"CREATE VIRTUAL TABLE temp.{name} USING {module}")
        yield
    finally:
        for name in reversed(tables):
            store.query(f"DROP TABLE IF EXISTS temp.{name}")


def _term_ranges(store: Store) -> Iterator[tuple[str, str]]:
    """Divide all possible terms into ranges (after, upto) that are each a short read."""
    after = reached = ""
    terms = "SELECT term, cnt FROM fresh_terms WHERE term >= ?1 AND +term > ?1 LIMIT 2000"
    while page := store.query(terms, (after,)):
        words = 0
        for reached, count in page:
            words += count
            if words >= _WORDS_A_READ or reached == page[-1][0]:
                yield after, reached
                after, words = reached, 0
    yield after, chr(0x10FFFF)


def _occurrences(store: Store, table: str, last: int, after: str, upto: str) -> list[object]:
    """For each term, a checksum of the entries and positions at which it occurs."""
    return store.query(
        f"SELECT term, count(*), sum((doc * doc + doc * offset) % 1000000007) FROM {table}"
        f" WHERE term >= ?2 AND +term > ?2 AND term <= ?3 AND {_CHECKED.format('doc')}"
        " GROUP BY term",
        (last, after, upto),
    )
