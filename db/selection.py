"""Finding entries: a page at a time, each page along an index, in order of number."""

import heapq
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, islice
from operator import itemgetter
from typing import Any, Self

from db.entry import COLUMNS
from db.store import Store

PAGE = 500

# CROSS JOIN and INDEXED BY fix the plan, which would otherwise hang on absent statistics.
_ALL = "entries NOT INDEXED"
_BY_KIND = "entries INDEXED BY entries_by_kind"
_BY_TAG = "entry_tags CROSS JOIN entries USING (number)"

Row = tuple[Any, ...]


@dataclass(frozen=True)
class Span:
    """The entries numbered `first` to `last` whose time is from `since` to before `until`."""

    first: int
    last: int
    since: str
    until: str

    @classmethod
    def of(cls, store: Store, first: int, last: int, since: str | None, until: str | None) -> Self:
        span = cls(first, last, since or "", "~" if until is None else until)
        if since is None and until is None:
            return span
        # A clock can be set back, so the period's first and last times need not be its ends.
        [(low, high)] = store.query(
            "SELECT coalesce(min(number), 1), coalesce(max(number), 0)"
            " FROM entries INDEXED BY entries_by_time WHERE at >= ? AND at < ?",
            (span.since, span.until),
        )
        return replace(span, first=max(first, low), last=min(last, high))


def select(
    store: Store,
    span: Span,
    kinds: Sequence[str],
    tags: Sequence[str],
    newest_first: bool,
    limit: int | None,
) -> Iterator[Row]:
    """Merge one ordered stream for each tag or kind: asked for several, SQLite would sort."""
    if tags:
        of_kinds = f" AND +kind IN ({', '.join('?' * len(kinds))})" if kinds else ""
        sources = [(_BY_TAG, f"tag = ?{of_kinds}", [tag, *kinds]) for tag in set(tags)]
    elif kinds:
        sources = [(_BY_KIND, "kind = ?", [kind]) for kind in set(kinds)]
    else:
        sources = [(_ALL, "TRUE", [])]
    size = PAGE if limit is None else min(PAGE, limit)
    streams = [_pages(store, *source, span, newest_first, size) for source in sources]
    merged = heapq.merge(*streams, key=itemgetter(0), reverse=newest_first)
    return islice((next(same) for _, same in groupby(merged, itemgetter(0))), limit)


def matching(store: Store, span: Span, expression: str, limit: int) -> list[Row]:
    return store.query(
        f"SELECT {COLUMNS} FROM search CROSS JOIN entries ON number = search.rowid"
        " WHERE search MATCH ? AND search.rowid BETWEEN ? AND ? AND +at >= ? AND +at < ?"
        " ORDER BY search.rowid DESC LIMIT ?",
        (expression, span.first, span.last, span.since, span.until, limit),
    )


def _pages(
    store: Store,
    source: str,
    condition: str,
    values: Sequence[str],
    span: Span,
    newest_first: bool,
    size: int,
) -> Iterator[Row]:
    sql = (
        f"SELECT {COLUMNS} FROM {source}"
        f" WHERE {condition} AND number BETWEEN ? AND ? AND +at >= ? AND +at < ?"
        f" ORDER BY number {'DESC' if newest_first else 'ASC'} LIMIT {size}"
    )
    while True:
        rows = store.query(sql, (*values, span.first, span.last, span.since, span.until))
        yield from rows
        if len(rows) < size:
            return
        reached = rows[-1][0]
        span = replace(span, last=reached - 1) if newest_first else replace(span, first=reached + 1)
