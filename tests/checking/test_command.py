import pytest
from click.testing import CliRunner

from assistant.checking.explore import Explorer
from assistant.cli.group import cli
from procedures.reader.problems import FileError
from tests.checking.stations import STATIONS
from tests.driving import Station

SMALL = STATIONS["key-locked-terminal"]
OURS = """\
title: Light engine away
says: Send a light engine away
steps:
  - {choose: Which, asks: signal, among: signals, where: {signal.kind: last-stop}, rules: SWR 9}
  - use: our-line-clear
  - {confirm: Take it off., asks: taken_off, authorises: signal, rules: SWR 9}
  - {end: It has gone., outcome: taken-off}
"""
OUR_PART = "steps: [{confirm: Get Line Clear., asks: line_clear_obtained, rules: SWR 9}]"
CARELESS_PART = OUR_PART.replace("line_clear_obtained", "telephoned")


@pytest.fixture
def home(tmp_path):
    return tmp_path / "home"


@pytest.fixture
def one_procedure(monkeypatch):
    """For tests of which station is checked, and not of what is found there."""
    explore = Explorer.explore
    monkeypatch.setattr(Explorer, "explore", lambda self, progress: explore(self, ["diary-entry"]))


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, "utf-8")
    return path


def with_own_files(home, part):
    write(home / "procedures/flows/light-engine.yaml", OURS)
    write(home / "procedures/parts/our-line-clear.yaml", part)
    write(home / "procedures/rule-sets/ours.yaml", "title: Ours\nhand_signal_at_points_for: [home]")
    return write(home / "small.yaml", SMALL.replace("rule_set: bhuli", "rule_set: ours"))


def run(*args):
    return CliRunner().invoke(cli, [str(arg) for arg in args])


@pytest.mark.slow
def test_a_stations_own_procedure_and_rule_set_pass_and_can_be_worked(home):
    file = with_own_files(home, OUR_PART)
    result = run("check", file)
    assert result.exit_code == 0, result.output
    assert "by the ours rule set" in result.output
    assert "Routes taken to an authority: 1 of 1." in result.output
    assert not list(home.rglob("*.db"))
    station = Station(home, file)
    with station.desk:
        assert station.walk("light-engine").outcome == "taken-off"


@pytest.mark.slow
def test_one_that_skips_a_safeguard_fails_with_its_path_and_is_not_adopted(home):
    file = with_own_files(home, CARELESS_PART)
    result = run("check", file)
    assert result.exit_code == 1
    assert "light-engine.taken_off: No authority" in result.output
    assert "   1. Start light-engine\n   2. Which -> 6\n   3. Get Line Clear." in result.output
    with pytest.raises(FileError, match="No authority"):
        Station(home, file)


def test_procedures_that_do_not_read_are_not_explored(home):
    write(home / "procedures/flows/light-engine.yaml", OURS)
    result = run("check")
    assert result.exit_code == 1
    assert "flows/light-engine.yaml:5: " in result.output
    assert "no path was explored" in result.output


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("adequate_distance: 120", "adequate_distance: 90", "sanction"),
        ("rule_set: bhuli", "rule_set: bhulli", "Did you mean 'bhuli'?"),
        ("signal: S3,", "signal: S33,", "S33"),
        ("counters:", "notes: {keys_helt: On the hook}\ncounters:", "Did you mean 'keys_held'?"),
    ],
)
def test_a_fault_in_the_station_file_fails(tmp_path, old, new, cause):
    result = run("check", write(tmp_path / "ours.yaml", STATIONS["panel"].replace(old, new)))
    assert result.exit_code == 1
    assert "Fault: ours.yaml:" in result.output
    assert cause in result.output


@pytest.mark.usefixtures("one_procedure")
def test_with_no_station_set_up_the_practice_stations_are_checked():
    result = run("check")
    assert result.exit_code == 0
    assert result.output.count("Explored") == 4
    assert "Note: lever-frame.yaml:" in result.output


@pytest.mark.usefixtures("one_procedure")
def test_the_station_in_use_is_the_one_checked(home):
    write(home / "station.yaml", SMALL)
    real, practice = run("check").output, run("--practice", "vdu", "check").output
    assert "Bansikhera (station.yaml)" in real
    assert "Chandravaram (vdu.yaml)" in practice
    assert (real + practice).count("Explored") == 2
