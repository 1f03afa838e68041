import pytest
import textual.app


@pytest.fixture(autouse=True)
def utf8_terminal(monkeypatch):
    monkeypatch.setenv("LC_ALL", "C.UTF-8")


@pytest.fixture(autouse=True)
def quick_fingers(monkeypatch):
    """The pilot waits for the CPU to fall idle after each key. The app handles keys in order."""

    async def no_wait(*_):
        pass

    monkeypatch.setattr(textual.app, "wait_for_idle", no_wait, raising=False)
