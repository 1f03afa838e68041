"""What an entry is, how it is stored, and how it is chained to the one before."""

import hashlib
import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

COLUMNS = 'number, at, "by", kind, summary, body, tags, hash'


@dataclass(frozen=True, slots=True)
class Draft:
    """An entry not yet recorded."""

    at: str
    """ISO 8601 with seconds and the offset +05:30. Clocks get set back: order is by number."""
    by: str
    kind: str
    summary: str
    """One human sentence."""
    body: str
    """JSON text."""
    tags: tuple[str, ...] = ()
    """Exact labels to find the entry by, such as `run:12`."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Entry(Draft):
    """A draft with its place in the chain."""

    number: int
    hash: str


@dataclass(frozen=True, slots=True)
class Head:
    """The last entry's number and hash, which stand for everything up to it."""

    number: int
    hash: str


EMPTY = Head(0, "0" * 64)


def chain(previous: str, fields: Iterable[bytes]) -> str:
    """Hash the stored fields after the previous hash, as netstrings so none runs into the next."""
    parts = (previous.encode(), *fields)
    return hashlib.sha256(b"".join([b"%d:%b," % (len(part), part) for part in parts])).hexdigest()


def digest_of(text: bytes) -> str:
    return hashlib.sha256(text).hexdigest()


def to_row(draft: Draft, number: int, previous: str) -> tuple[Any, ...]:
    """The values of `COLUMNS` for a draft that follows the hash `previous`."""
    tags = _compact_json(draft.tags)
    fields = (number, draft.at, draft.by, draft.kind, draft.summary, draft.body, tags)
    return (*fields, chain(previous, [str(field).encode() for field in fields]))


def from_row(row: Sequence[Any]) -> Entry:
    number, at, by, kind, summary, body, tags, hash_ = row
    return Entry(at, by, kind, summary, body, tuple(json.loads(tags)), number=number, hash=hash_)


_compact_json = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode
