import pytest

from db.errors import JournalError
from db.journal import Entry, Head, Journal
from db.verify import rebuild, verify
from tests.db.samples import draft, numbers, outsider, record, tamper


def test_a_sound_journal_is_handed_over_entry_by_entry(five: Journal) -> None:
    seen: list[Entry] = []
    counts: list[int] = []
    verdict = verify(five, each=seen.append, progress=counts.append)
    assert (verdict.ok, verdict.head) == (True, five.head())
    assert (seen, counts) == (list(five.entries()), [5])


def test_an_empty_journal_is_sound(journal: Journal) -> None:
    assert verify(journal, witness=journal.head()).ok


def test_entries_appended_meanwhile_are_no_fault(five: Journal) -> None:
    def write(_count: int) -> None:
        with Journal(five.path) as other:
            record(other, draft("New", "tag"))

    verdict = verify(five, progress=write)
    assert (verdict.ok, verdict.head.number, five.head().number) == (True, 5, 6)


@pytest.mark.parametrize(
    "change",
    [
        "UPDATE entries SET at = '2020-01-01T00:00:00+05:30' WHERE number >= 3",
        "UPDATE entries SET \"by\" = 'x' WHERE number = 3",
        "UPDATE entries SET kind = 'x' WHERE number = 3",
        "UPDATE entries SET summary = CAST(x'ff' AS TEXT) WHERE number = 3",
        "UPDATE entries SET body = '1' WHERE number = 3",
        "UPDATE entries SET tags = '[]' WHERE number = 3",
        "UPDATE entries SET hash = 'x' WHERE number = 3",
        "DELETE FROM entries WHERE number = 3",
        "UPDATE entries SET number = 9 WHERE number = 3;"
        "UPDATE entries SET number = 3 WHERE number = 4;"
        "UPDATE entries SET number = 4 WHERE number = 9",
    ],
)
def test_the_first_altered_entry_is_named(five: Journal, change: str) -> None:
    tamper(five.path, change)
    seen: list[Entry] = []
    verdict = verify(five, each=seen.append)
    assert [fault.number for fault in verdict.chain] == [3]
    assert (verdict.head.number, numbers(seen)) == (2, [1, 2])


def test_a_witness_finds_a_cut_tail_even_once_regrown(five: Journal) -> None:
    sheet = Head(5, five.head().hash[:12].upper())
    assert verify(five, witness=sheet).ok
    tamper(five.path, "DELETE FROM entries WHERE number > 3")
    rebuild(five)
    assert verify(five).ok
    assert [fault.number for fault in verify(five, witness=sheet).chain] == [4]
    record(five, draft(), draft(), draft())
    assert [fault.number for fault in verify(five, witness=sheet).chain] == [5]


@pytest.mark.parametrize("digits", ["", "abcdef", "abcdefzabcdef"])
def test_a_mistyped_witness_is_refused(five: Journal, digits: str) -> None:
    with pytest.raises(JournalError, match="first 12"):
        verify(five, witness=Head(5, digits))


def test_a_changed_text_is_a_fault_in_the_record(five: Journal) -> None:
    digest = five.file_text("as filed")
    tamper(five.path, "UPDATE texts SET text = 'as changed'")
    [fault] = verify(five).chain
    assert digest[:12] in fault.message


def test_a_missing_trigger_is_reported_and_put_back(five: Journal) -> None:
    with outsider(five.path) as other:
        other.execute("DROP TRIGGER entries_no_delete")
    verdict = verify(five)
    assert verdict.intact
    assert ["entries_no_delete" in fault.message for fault in verdict.triggers] == [True]
    rebuild(five)
    assert verify(five).ok


@pytest.mark.parametrize(
    ("change", "name"),
    [
        ("DELETE FROM entry_tags WHERE number = 2", "entry_tags"),
        ("INSERT INTO entry_tags VALUES ('stray', 2)", "entry_tags"),
        ("INSERT INTO entry_tags VALUES ('stray', 99)", "entry_tags"),
        ("DROP TABLE entry_tags", "entry_tags"),
        ("INSERT INTO search (search, rowid, words) VALUES ('delete', 2, 'step')", "search"),
        ("INSERT INTO search (rowid, words) VALUES (2, 'zzz')", "search"),
        ("INSERT INTO search (rowid, words) VALUES (99, 'step')", "search"),
        ("UPDATE search_data SET block = x'ffff' WHERE id > 10", "search"),
        ("DROP INDEX entries_by_time", "entries_by_time"),
        ("INSERT INTO memory VALUES (1, 99, '')", "memory"),
    ],
)
def test_derived_faults_stand_apart_and_are_mended(
    five: Journal, monkeypatch: pytest.MonkeyPatch, change: str, name: str
) -> None:
    monkeypatch.setattr("db.crosscheck._ENTRIES_A_READ", 2)
    monkeypatch.setattr("db.crosscheck._WORDS_A_READ", 7)
    tamper(five.path, change)
    verdict = verify(five)
    assert verdict.intact
    assert [name in fault.message for fault in verdict.derived] == [True]
    rebuild(five)
    assert verify(five).ok
    assert numbers(five.search("step 2")) == [2]
