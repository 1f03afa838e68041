"""Checking that the journal still holds what was written to it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from db import derived, schema
from db.crosscheck import derived_faults
from db.entry import COLUMNS, EMPTY, Entry, Head, chain, digest_of, from_row
from db.errors import JournalDamaged, JournalError
from db.journal import Journal
from db.selection import PAGE
from db.store import Store

SHORTEST_WITNESS = 12

# As bytes, because damage need not leave valid UTF-8.
_STORED = ", ".join(f"CAST(ifnull({column}, '') AS BLOB)" for column in COLUMNS.split(", "))


@dataclass(frozen=True)
class Fault:
    message: str
    number: int | None = None
    """The entry at fault, where there is one."""

    def __str__(self) -> str:
        return self.message


@dataclass(frozen=True)
class Verdict:
    head: Head
    """The last entry up to which the chain holds."""
    chain: tuple[Fault, ...] = ()
    """Faults in the record itself: entries, filed texts, the witness. Nothing mends these."""
    triggers: tuple[Fault, ...] = ()
    """Append-only triggers that were removed or changed. `rebuild` puts them back."""
    derived: tuple[Fault, ...] = ()
    """Faults that `rebuild` mends. Looked for only when the record is intact."""

    @property
    def intact(self) -> bool:
        return not self.chain

    @property
    def faults(self) -> tuple[Fault, ...]:
        return self.chain + self.triggers + self.derived

    @property
    def ok(self) -> bool:
        return not self.faults


def verify(
    journal: Journal,
    *,
    witness: Head | None = None,
    progress: Callable[[int], None] | None = None,
    each: Callable[[Entry], None] | None = None,
) -> Verdict:
    """Check the record, its triggers and all that is derived from it. Others may go on writing.

    `witness` is an entry's number with its hash, or the start of it, as printed on paper.
    `progress` is told how many entries have been checked, and `each` is given every sound one.
    """
    record = verify_record(journal, witness=witness, progress=progress, each=each)
    faults = derived_faults(journal.store, record.head.number) if record.intact else ()
    return Verdict(
        record.head,
        record.chain,
        tuple(_trigger_faults(journal.store)),
        tuple(map(Fault, faults)),
    )


def verify_record(
    journal: Journal,
    *,
    witness: Head | None = None,
    progress: Callable[[int], None] | None = None,
    each: Callable[[Entry], None] | None = None,
) -> Verdict:
    """The part of `verify` that finds what cannot be mended."""
    if witness is not None:
        witness = _tidied(witness)
    head, broken = _follow_chain(journal.store, progress, each)
    faults = [broken] if broken else []
    # Beyond a break the witness can add nothing.
    if witness is not None and (not broken or witness.number <= head.number):
        faults.extend(_witness_faults(journal, witness, head))
    return Verdict(head, (*faults, *_text_faults(journal.store)))


def rebuild(journal: Journal) -> None:
    """Remake the derived tables, indexes and triggers, and forget the saved memory."""
    derived.remake(journal.store)


def _follow_chain(
    store: Store, progress: Callable[[int], None] | None, each: Callable[[Entry], None] | None
) -> tuple[Head, Fault | None]:
    head = EMPTY
    for row in _stored_rows(store):
        number = head.number + 1
        if row is None:
            return head, Fault(f"Entry {number} cannot be read: the file is damaged.", number)
        found, *fields, stored_hash = row
        if found != number:
            return head, Fault(f"Entry {number} is missing: entry {found} is in its place.", number)
        expected = chain(head.hash, fields)
        if stored_hash != expected.encode():
            return head, Fault(f"Entry {number} has been changed or moved.", number)
        head = Head(number, expected)
        if each:
            each(from_row((number, *(field.decode() for field in fields[1:]), expected)))
        if progress and number % PAGE == 0:
            progress(number)
    if progress:
        progress(head.number)
    return head, None


def _stored_rows(store: Store) -> Iterator[tuple[Any, ...] | None]:
    """Every row in order, ending with None at one that cannot be read."""
    after, size = -(2**63), PAGE
    while True:
        try:
            rows = store.query(
                f"SELECT number, {_STORED} FROM entries WHERE number > ? ORDER BY number LIMIT ?",
                (after, size),
            )
        except JournalDamaged:
            if size == 1:
                yield None
                return
            size = 1  # Creep up on the damage, to name the entry.
            continue
        yield from rows
        if len(rows) < size:
            return
        after = rows[-1][0]


def _tidied(witness: Head) -> Head:
    digits = "".join(witness.hash.lower().replace("-", " ").split())
    if witness.number < 0 or len(digits) < SHORTEST_WITNESS or digits.strip("0123456789abcdef"):
        raise JournalError(
            f"Give the entry number and at least the first {SHORTEST_WITNESS} characters of its "
            "hash (0 to 9, a to f), as printed on the sheet."
        )
    return Head(witness.number, digits)


def _witness_faults(journal: Journal, witness: Head, head: Head) -> Iterator[Fault]:
    if witness.number > head.number:
        yield Fault(
            f"The journal ends at entry {head.number}, but the sheet shows entry "
            f"{witness.number}: entries from {head.number + 1} on are missing.",
            head.number + 1,
        )
    elif not (journal.entry(witness.number) or EMPTY).hash.startswith(witness.hash):
        yield Fault(
            f"Entry {witness.number} does not have the hash on the sheet. If that was typed "
            "correctly, the journal was rewritten at or before this entry.",
            witness.number,
        )


def _text_faults(store: Store) -> Iterator[Fault]:
    try:
        for (digest,) in store.query("SELECT digest FROM texts"):
            rows = store.query("SELECT CAST(text AS BLOB) FROM texts WHERE digest = ?", (digest,))
            if not rows or digest_of(rows[0][0] or b"") != digest:
                yield Fault(f"The filed text {digest[:12]} has been changed.")
    except JournalDamaged:
        yield Fault("The filed texts cannot be read: the file is damaged.")


def _trigger_faults(store: Store) -> Iterator[Fault]:
    present = dict(store.query("SELECT name, sql FROM sqlite_schema WHERE type = 'trigger'"))
    for name, (type_, sql) in schema.definitions().items():
        if type_ == "trigger" and present.get(name) != sql:
            yield Fault(f"The append-only trigger {name} has been removed or changed.")
