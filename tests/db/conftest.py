from collections.abc import Iterator
from pathlib import Path

import pytest

from db.journal import Journal
from tests.db.samples import draft, record


@pytest.fixture
def path(tmp_path: Path) -> Path:
    return tmp_path / "home #1?" / "journal.db"


@pytest.fixture
def journal(path: Path, monkeypatch: pytest.MonkeyPatch) -> Iterator[Journal]:
    monkeypatch.setattr("db.store.LOCK_WAIT_SECONDS", 0.05)
    with Journal(path) as journal:
        yield journal


@pytest.fixture
def five(journal: Journal) -> Journal:
    record(journal, *(draft(f"Step {n} done", f"run:{n % 2}", "all") for n in range(1, 6)))
    return journal
