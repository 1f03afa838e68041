"""The tables that are made from the entries, and can be made again."""

from db import schema
from db.store import Store

# Each selects from the entries numbered ?1 to ?2.
TAGS = (
    "SELECT DISTINCT value AS tag, number FROM entries, json_each(tags)"
    " WHERE number BETWEEN ?1 AND ?2"
)
WORDS = (
    """SELECT number, searchable(summary || ' ' || "by" || ' ' || tags) FROM entries"""
    " WHERE number BETWEEN ?1 AND ?2"
)

_TABLES = ("entry_tags", "search", "memory")


def index(store: Store, first: int, last: int) -> None:
    """Add these entries to the tag and search tables."""
    store.query(f"INSERT OR IGNORE INTO entry_tags (tag, number) {TAGS}", (first, last))
    store.query(f"INSERT INTO search (rowid, words) {WORDS}", (first, last))


def remake(store: Store) -> None:
    """Drop and remake the derived tables, the indexes and the triggers."""
    with store.transaction():
        for name, (type_, sql) in schema.definitions().items():
            if name in _TABLES or type_ in ("index", "trigger"):
                store.query(f"DROP {type_} IF EXISTS {name}")
                store.query(sql)
        [(last,)] = store.query("SELECT coalesce(max(number), 0) FROM entries")
        index(store, 1, last)
