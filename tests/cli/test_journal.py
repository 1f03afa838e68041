import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from tests.cli.running import run
from tests.driving import Station

PANEL = ("--practice", "panel")
FORM = "T/369(3b)"


def tamper(station, *statements):
    station.desk.close()
    with closing(sqlite3.connect(station.home.journal)) as db, db:
        triggers = db.execute(
            "SELECT name, sql FROM sqlite_master WHERE type = 'trigger'"
        ).fetchall()
        for name, _ in triggers:
            db.execute(f"DROP TRIGGER {name}")
        for statement in (*statements, *(sql for _, sql in triggers)):
            db.execute(statement)


def test_a_sound_journal(panel):
    panel.fail_home()
    head = panel.desk.journal.head()
    result = run(*PANEL, "verify", "--entry", head.number, "--hash", head.hash[:12])
    assert (result.exit_code, head.hash in result.stdout) == (0, True)


@pytest.mark.parametrize(
    "change",
    ["UPDATE entries SET summary = 'x' WHERE number = 9", "DELETE FROM entries WHERE number = 9"],
)
def test_the_first_changed_entry_is_named(panel, change):
    panel.fail_home()
    tamper(panel, change)
    result = run(*PANEL, "verify")
    assert (result.exit_code, "Entry 9 " in result.stdout) == (1, True)


def test_a_cut_tail_is_found_from_a_printed_sheet(panel):
    panel.fail_home()
    head = panel.desk.journal.head()
    tamper(panel, "DELETE FROM entries WHERE number > 50")
    assert run(*PANEL, "verify", "--rebuild").exit_code == 0
    assert run(*PANEL, "verify", "--entry", head.number, "--hash", head.hash).exit_code == 1


def test_forgotten_open_items_are_found_and_rebuilt(panel):
    panel.fail_home()
    tamper(panel, "UPDATE memory SET state = json_set(state, '$.items', json('{}'))")
    assert "remembered open items" in run(*PANEL, "verify").stdout
    assert run(*PANEL, "verify", "--rebuild").exit_code == 0
    assert "Failure of signal S1" in run(*PANEL, "status").stdout


@pytest.fixture
def backed_up(panel, tmp_path):
    """One form was issued before the backup, and one after it."""
    panel.fail_home()
    copy = Path(run(*PANEL, "backup", tmp_path / "stick").stdout.strip())
    panel.walk("pass-train", train="12724", route="1B")
    panel.desk.close()
    return copy


def next_serial(station):
    station.restart()
    return station.walk("pass-train", train="12725", route="1B").sheet(FORM).serial


def test_restore_keeps_the_present_journal_and_its_serials(panel, backed_up):
    present = panel.home.journal.read_bytes()
    result = run(*PANEL, "restore", backed_up)
    assert Path(result.stdout.rpartition("kept as ")[2].strip()[:-1]).read_bytes() == present
    assert next_serial(panel) == "0003"
    assert any("restored from a backup" in note for note in panel.diary)
    assert run(*PANEL, "verify").exit_code == 0


def test_restore_over_a_ruined_journal_leaves_a_gap_in_the_serials(panel, backed_up):
    panel.home.journal.write_bytes(b"ruined" * 1000)
    assert run(*PANEL, "restore", backed_up).exit_code == 0
    assert next_serial(panel) == "1001"


def test_restore_on_a_new_machine(panel, backed_up):
    shutil.rmtree(panel.home.root)
    assert run(*PANEL, "restore", backed_up).exit_code == 0
    assert next_serial(panel) == "1001"


def test_a_backup_of_another_station_is_refused(panel, backed_up):
    Station(panel.home.root, "vdu").desk.close()
    result = run("--practice", "vdu", "restore", backed_up)
    assert "backup of Amrapur, and this is Chandravaram" in result.stderr
