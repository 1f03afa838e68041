import pytest
import textual.app

from assistant.desk import first_setup, pins
from assistant.desk.desk import Desk
from assistant.desk.home import Home
from assistant.desk.staff import Staff
from procedures.reader.station_file import PRACTICE_STATIONS
from tests.driving import Clock
from tests.tui.sitting import ASHA, PINS, RAVI


@pytest.fixture(autouse=True)
def cheap_pins(monkeypatch):
    monkeypatch.setattr(pins, "COST", 2)


@pytest.fixture
def real(tmp_path):
    """A real station's home, with two SMs enrolled and Asha in charge."""
    home, clock = Home.real(tmp_path / "real"), Clock("2026-12-21T02:00:00+05:30")
    proposal = first_setup.propose(home, PRACTICE_STATIONS["panel"])
    first_setup.set_up(proposal, ASHA, "SM", PINS[ASHA], clock)
    with Desk(home, clock) as desk:
        Staff(desk).enrol(RAVI, "SM", PINS[RAVI], by=ASHA, by_pin=PINS[ASHA])
        Staff(desk).sign_on(ASHA, PINS[ASHA])
    return home


@pytest.fixture(autouse=True)
def utf8_terminal(monkeypatch):
    monkeypatch.setenv("LC_ALL", "C.UTF-8")


@pytest.fixture(autouse=True)
def quick_fingers(monkeypatch):
    """The pilot waits for the CPU to fall idle after each key. The app handles keys in order."""

    async def no_wait(*_):
        pass

    monkeypatch.setattr(textual.app, "wait_for_idle", no_wait, raising=False)
