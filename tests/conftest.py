import gc

import pytest

from assistant.engine.checklist import program
from db.journal import Journal
from procedures.reader.station_file import PRACTICE_STATIONS
from tests.driving import Station


def pytest_collection_finish():
    """Each full collection would otherwise go over every test, and all that the explorer keeps."""
    gc.freeze()
    gc.set_threshold(20_000, 20, 100)


@pytest.fixture(autouse=True, scope="session")
def each_procedure_laid_flat_once():
    """The program does it once in a sitting. Here a thousand desks share one library."""
    lay_flat, programs = program.lay_flat, {}

    def shared(library, procedure):
        key = (frozenset(library.texts.items()), procedure)
        if key not in programs:
            programs[key] = lay_flat(library, procedure)
        return programs[key]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(program, "lay_flat", shared)
        yield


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


@pytest.fixture
def junction(open_station):
    return open_station("junction")
