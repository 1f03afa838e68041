import pytest

from db.journal import Journal
from procedures.reader.station_file import PRACTICE_STATIONS
from tests.driving import Station


@pytest.fixture(autouse=True)
def private_home(tmp_path, monkeypatch):
    """No test may touch the real data folder."""
    monkeypatch.setenv("SM_ASSISTANT_HOME", str(tmp_path / "home"))


@pytest.fixture(autouse=True)
def no_waiting_for_the_disk(monkeypatch):
    """A flush at each answer is most of a scenario's time, and only a power cut could show it."""

    def unflushed(path):
        journal = Journal(path)
        journal.store.connection.execute("PRAGMA synchronous = OFF")
        return journal

    monkeypatch.setattr("assistant.desk.desk.Journal", unflushed)


@pytest.fixture
def open_station(tmp_path):
    """Opens a practice station, with any edits to its file given as old and new text."""
    opened = []

    def open_it(name, edits=None):
        if edits:
            text = PRACTICE_STATIONS[name].read_text("utf-8")
            for old, new in edits.items():
                assert old in text
                text = text.replace(old, new)
            name = tmp_path / f"edited-{len(opened)}.yaml"
            name.write_text(text, "utf-8")
        opened.append(Station(tmp_path / "home", name))
        return opened[-1]

    yield open_it
    for station in opened:
        station.desk.close()


@pytest.fixture
def panel(open_station):
    return open_station("panel")


@pytest.fixture
def lever_frame(open_station):
    return open_station("lever-frame")


@pytest.fixture
def vdu(open_station):
    return open_station("vdu")
