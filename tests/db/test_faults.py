from dataclasses import replace
from pathlib import Path

import pytest

from db.errors import JournalBusy, JournalDamaged, JournalError, JournalReplaced, UnknownFormat
from db.journal import Draft, Journal
from db.schema import FORMAT_VERSION
from db.verify import verify
from tests.db.samples import draft, numbers, outsider, record, wreck_page_holding


def test_full_disk(five: Journal) -> None:
    five.store.query("PRAGMA max_page_count = 1")
    with pytest.raises(JournalError, match=r"^Nothing was recorded\. The disk .* is full"):
        record(five, draft(), draft("long " * 10_000))
    five.store.query("PRAGMA max_page_count = 10000")
    assert numbers(record(five, draft())) == [6]
    assert verify(five).ok


def test_read_only_file(five: Journal) -> None:
    five.store.query("PRAGMA query_only = ON")  # Permission bits do not bind root.
    with pytest.raises(JournalError, match=r"^Nothing was recorded\. .* is read-only"):
        record(five, draft())


def test_opened_read_only(five: Journal) -> None:
    with Journal(five.path, read_only=True) as reader:
        reader.install_views({"one": "SELECT 1"})
        with pytest.raises(JournalError, match=r"^Nothing was recorded\. .* read-only"):
            reader.file_text("new")


@pytest.mark.parametrize("lock", ["BEGIN IMMEDIATE", "BEGIN; SELECT * FROM entries"])
def test_locked_at_the_start_or_at_the_commit(five: Journal, lock: str) -> None:
    with outsider(five.path) as other:
        other.executescript(lock)
        with pytest.raises(JournalBusy, match=r"^Nothing was recorded\. Another program"):
            record(five, draft())
    assert numbers(record(five, draft())) == [6]


def test_locked_against_reading(five: Journal) -> None:
    with outsider(five.path) as other:
        other.execute("BEGIN EXCLUSIVE")
        with pytest.raises(JournalBusy, match=r"^Another program"):
            five.head()


@pytest.mark.parametrize(
    "bad", [draft("\ud800"), replace(draft(), at="2026-03-01"), replace(draft(), body="{")]
)
def test_a_swallowed_failure_cannot_commit_half_a_write(journal: Journal, bad: Draft) -> None:
    with pytest.raises(JournalError, match="earlier part"), journal.transaction():
        journal.append([draft()])
        with pytest.raises(JournalError, match=r"^Nothing was recorded"):
            journal.append([draft(), bad])
    assert journal.head().number == 0


def test_a_view_that_cannot_be_read_is_refused(journal: Journal) -> None:
    with pytest.raises(JournalError, match="nonsense"):
        journal.install_views({"broken": "SELECT nonsense FROM entries"})


def test_damage_met_while_iterating(journal: Journal) -> None:
    record(journal, *(draft(f"Step {n}.") for n in range(1, 901)))
    journal.close()
    wreck_page_holding(journal.path, b"Step 700.")
    with Journal(journal.path) as reopened:
        reading = reopened.entries()
        assert next(reading).number == 1
        with pytest.raises(JournalDamaged, match="restore a backup"):
            list(reading)
        [fault] = verify(reopened).chain
        assert fault.number and 650 < fault.number <= 700


def test_not_a_database(tmp_path: Path) -> None:
    letter = tmp_path / "letter"
    letter.write_text("Dear Sir, " * 100)
    with pytest.raises(JournalDamaged, match="not a journal"):
        Journal(letter)
    assert letter.read_text() == "Dear Sir, " * 100


def test_another_programs_database_is_left_alone(tmp_path: Path) -> None:
    foreign = tmp_path / "foreign.db"
    with outsider(foreign) as other:
        other.execute("CREATE TABLE recipes (name)")
    before = foreign.read_bytes()
    with pytest.raises(UnknownFormat, match="not a journal"):
        Journal(foreign)
    assert foreign.read_bytes() == before


def test_newer_version_is_refused_even_once_open(five: Journal) -> None:
    with outsider(five.path) as other:
        other.execute(f"PRAGMA user_version = {FORMAT_VERSION + 1}")
    with pytest.raises(UnknownFormat, match="newer version"):
        Journal(five.path)
    with pytest.raises(UnknownFormat, match=r"^Nothing was recorded\. .* newer version"):
        record(five, draft())


def test_reading_creates_nothing(path: Path) -> None:
    with pytest.raises(JournalError, match="no journal"):
        Journal(path, read_only=True)
    assert not path.parent.exists()


def test_a_place_that_cannot_hold_a_journal(five: Journal) -> None:
    for place in (five.path / "inside-a-file.db", five.path.parent):
        with pytest.raises(JournalError, match="cannot be"):
            Journal(place)


def test_deleted_while_open(five: Journal) -> None:
    five.path.unlink()
    with pytest.raises(JournalReplaced, match=r"^Nothing was recorded"):
        record(five, draft())
