"""Verifying and restoring the journal. Neither needs a desk, which a damaged one cannot open."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from assistant.desk import codec
from assistant.desk.desk import PROGRAM
from assistant.desk.home import Home
from assistant.desk.outbox import file_stem
from assistant.desk.views import views
from assistant.engine import events, times
from assistant.engine.apply import apply
from assistant.engine.items import Stamp
from assistant.engine.refusal import Refused
from assistant.engine.state import State
from db import backup, verify
from db.errors import JournalError
from db.files import make_file, make_folder
from db.journal import Entry, Head, Journal
from procedures.reader.library import Library

SERIAL_BLOCK = 500


@dataclass(frozen=True)
class Findings:
    head: Head
    in_record: list[str]
    """Faults that nothing mends."""
    derived: list[str]
    """Faults that a rebuild mends."""


def examine(journal: Journal, witness: Head | None, progress: Callable[[int], None]) -> Findings:
    """Check the chain, and that the remembered open items are what the entries add up to."""
    saved_at, saved = codec.remembered(journal)
    state, stale = State(), False
    unreadable: list[str] = []

    def refold(entry: Entry) -> None:
        nonlocal state, stale
        if unreadable:
            return
        try:
            state = codec.fold(state, entry)
            if entry.kind == events.EditionAdopted.__name__ and state.edition:
                journal.text(state.edition.station)
                journal.text(state.edition.library)
        except JournalError as error:
            unreadable.append(f"Entry {entry.number}: {error}")
        stale = stale or (entry.number == saved_at and state != saved)

    memory = journal.memory()
    verdict = verify.verify(journal, witness=witness, progress=progress, each=refold)
    in_record = [*map(str, verdict.chain), *unreadable]
    derived = [*map(str, verdict.triggers), *map(str, verdict.derived)]
    if memory and memory[0] > verdict.head.number and verdict.intact:
        in_record.append(
            f"Entry {verdict.head.number + 1} is missing: the journal once reached {memory[0]}."
        )
    if stale or (memory and not saved_at and not in_record):
        derived.append("The remembered open items are not what the entries add up to.")
    return Findings(verdict.head, in_record, derived)


def rebuild(journal: Journal) -> None:
    verify.rebuild(journal)
    journal.install_views(views())
    with journal.transaction():
        last = journal.head().number
        codec.remember(journal, last, codec.recall(journal, last))


@dataclass(frozen=True)
class Restored:
    kept: Path | None
    """Where the journal that was there before now is."""
    note: str


def restore(home: Home, copy: Path, now: str) -> Restored:
    present = _present_state(home)
    notes: list[str] = []

    def prepare(journal: Journal) -> None:
        # The copy's derived row is outside the hash chain, so it is not taken on trust.
        rebuild(journal)
        with journal.transaction():
            last = journal.entry(journal.head().number)
            state = codec.recall(journal, last.number if last else 0)
            if last is None or state.edition is None:
                raise Refused(f"{copy} holds no station's record. Choose another backup.")
            _check_same_station(home, journal, present)
            notes.append(
                f"The journal was restored from a backup that ends at {times.shown(last.at)}. "
                "Check the open items against the yard: what was recorded since is not in it."
            )
            skipped = events.SerialsSkipped(_serials_used(home, state, present))
            for event in (skipped, events.DiaryNoted(0, notes[0], flagged=True)):
                (last,) = journal.append([codec.draft(event, state, Stamp(now, PROGRAM))])
                state = apply(state, event)
            codec.remember(journal, last.number, state)

    make_folder(home.folder)
    kept = backup.restore(copy, home.journal, stamp=now[:16], prepare=prepare)
    if not home.station_file.exists():
        _write_station_file(home)
    return Restored(kept, notes[0])


def _present_state(home: Home) -> State | None:
    """None unless the journal now in place can be trusted to know every serial."""
    if not home.journal.exists():
        return None
    try:
        with Journal(home.journal) as journal:
            findings = examine(journal, None, lambda _: None)
            if findings.in_record or findings.derived or not findings.head.number:
                return None
            return codec.recall(journal, findings.head.number)
    except JournalError:
        return None


def _check_same_station(home: Home, restored: Journal, present: State | None) -> None:
    if present is None:
        return
    with Journal(home.journal) as journal:
        ours, theirs = _station_name(journal), _station_name(restored)
    if ours != theirs:
        raise Refused(f"That is a backup of {theirs}, and this is {ours}. Nothing was restored.")


def _station_name(journal: Journal) -> str:
    kinds = [events.EditionAdopted.__name__]
    first = (codec.event_of(entry) for entry in journal.entries(kinds=kinds, limit=1))
    return next((e.station for e in first if isinstance(e, events.EditionAdopted)), "")


def _serials_used(home: Home, restored: State, present: State | None) -> dict[str, int]:
    """The last serial of each form that may be on paper, by every witness that there is."""
    used = {}
    for form in {form.form for form in Library.shipped().forms.values()}:
        numbered = re.compile(rf"{re.escape(file_stem(form))}-(\d+)\b")
        saved = (numbered.match(path.name) for path in home.papers.glob("*"))
        last = max(
            restored.serials.get(form, 0),
            present.serials.get(form, 0) if present else 0,
            *(int(found[1]) for found in saved if found),
        )
        # With no sound journal to ask, leave a gap wider than any shift's papers.
        used[form] = last if present else (last // SERIAL_BLOCK + 2) * SERIAL_BLOCK
    return {form: last for form, last in sorted(used.items()) if last}


def _write_station_file(home: Home) -> None:
    """On a new machine, the station file comes back from the journal."""
    with Journal(home.journal) as journal:
        if edition := codec.recall(journal, journal.head().number).edition:
            make_file(home.station_file)
            home.station_file.write_text(journal.text(edition.station), "utf-8")
