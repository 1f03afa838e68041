"""A format-1 station whose program heard bad news, and did not act on all of it.

Train 12841 has its form, not yet handed over, and point 14 on its route was then found damaged.
Point 15 was seen for train 12802, and then disconnected. Signal S8 is off for train 12809.
A handover is three items in.
"""

import shutil

import pytest

from assistant.desk.desk import Desk
from assistant.desk.handover import ShiftChange
from assistant.desk.home import Home
from assistant.desk.outbox import Outbox
from assistant.engine import events
from assistant.engine.refusal import Refused
from tests.cli.running import run
from tests.driving import Clock, Station
from tests.durability.save_station import SAVED
from tests.handing_over import ASHA, BINOD, go_through

ARRIVAL, DEPARTURE, LONE_SIGNAL = 1, 2, 5


class SavedStation(Station):
    def __init__(self, home):
        self.home, self.clock = home, Clock("2026-12-21T03:25:00+05:30")
        self.desk = Desk(home, self.clock)
        self.desk.signed_on = ASHA


@pytest.fixture
def home(tmp_path):
    shutil.unpack_archive(SAVED / "format-1-news.zip", tmp_path / "saved")
    return Home.real(tmp_path / "saved")


@pytest.fixture
def station(home):
    station = SavedStation(home)
    yield station
    station.desk.close()


def test_a_train_authorised_over_a_point_since_damaged_is_stopped(station):
    step = station.desk.prompt(DEPARTURE)
    assert step.asks == "handed_over"
    assert step.barred.reason.startswith("STOP TRAIN 12841 NOW. Failure of point 14")
    assert station.end(station.item("movement"), movement_end="cancel").outcome == "cancelled"
    assert [each.serial for each in station.events(events.AuthorityCancelled)] == ["0001"]


def test_what_was_seen_before_the_news_is_seen_again(station):
    struck = [each.answer for each in station.desk.state.runs[ARRIVAL].struck]
    assert [each.subject for each in struck if each.asks == "end_position"] == ["15A", "15B"]


def test_a_signal_off_on_line_clear_holds_its_section(station):
    with pytest.raises(Refused, match="obtained from Paschimganj for train 12809"):
        station.walk("take-off-signal", signal="S8", train="56502")
    station.take_up(LONE_SIGNAL).go()
    assert "12809 is in the block section" in str(station.item("in-section"))


def test_the_upgrade_is_recorded_once(station):
    length = station.length
    station.restart()
    assert station.length == length


def test_the_handover_goes_on_to_its_end(station):
    go_through(ShiftChange(station.desk))
    station.desk.signed_on = BINOD
    assert station.desk.state.duty.in_charge == BINOD
    # Format 1 did not mark the answer that took a lone signal off as an authority.
    assert station.desk.prompt(LONE_SIGNAL).asks == "train_gone"


def test_its_settings_are_read(home):
    settings = Outbox(home).settings
    assert (settings.format, settings.size, settings.seconds) == ("text", "A5", 30)


def test_its_backup_restores_over_the_upgraded_journal_and_is_not_changed(station):
    station.desk.close()
    (backup,) = station.home.backups.iterdir()
    before = backup.read_bytes()
    restored = run("--home", station.home.root, "restore", backup)
    assert restored.exit_code == 0, restored.output
    assert backup.read_bytes() == before
    station.restart()
    assert station.desk.state.stop_orders
    assert run("--home", station.home.root, "verify").exit_code == 0


def test_the_journal_is_marked_so_that_the_first_release_refuses_it(station):
    (version,) = station.desk.journal.store.connection.execute("PRAGMA user_version").fetchone()
    assert version > 1
