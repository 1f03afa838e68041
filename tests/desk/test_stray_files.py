"""No file that is meant to be read is ignored in silence."""

import pytest

from assistant.desk import editions, stray_files
from assistant.desk.desk import Desk
from assistant.desk.home import Home
from procedures.reader.station_file import PRACTICE_STATIONS, review_station
from tests.cli.running import run

FOG = "title: Fog\nsays: Fog has come\nsteps: [{end: Done., outcome: recorded}]"
PANEL = PRACTICE_STATIONS["panel"].read_text("utf-8")


def put(root, name, text=FOG):
    (root / name).parent.mkdir(parents=True, exist_ok=True)
    (root / name).write_text(text, "utf-8")


@pytest.mark.parametrize("ending", [".yaml", ".yml", ".YAML", ".yaml.txt", ".YML.TXT", ".txt", ""])
@pytest.mark.parametrize(
    "folder", ["procedures/flows", "procedures", "procedures/flows/new", "procedures/flow", "flows"]
)
def test_a_procedure_is_in_force_or_is_named(tmp_path, folder, ending):
    put(tmp_path, f"{folder}/Fog{ending}")
    home = Home.for_practice(tmp_path, "panel")
    is_read = "fog" in editions.library_at(tmp_path).procedures
    named = [f"Fog{ending} in " in warning for warning in stray_files.warnings(home)]
    assert named == [True] * (not is_read)


@pytest.mark.parametrize("stem", ["settings", "station"])
@pytest.mark.parametrize("ending", [".yaml.txt", ".yml", ".txt", ".yaml.yaml", ""])
def test_a_misnamed_file_of_the_home_is_named(tmp_path, stem, ending):
    put(tmp_path, stem + ending)
    (warning,) = stray_files.warnings(Home.real(tmp_path))
    assert f"is not read. Rename it {stem}.yaml" in warning
    put(tmp_path, f"{stem}.yaml")
    (warning,) = stray_files.warnings(Home.real(tmp_path))
    assert f"Copy its text into {stem}.yaml" in warning


def test_of_two_files_with_one_name_the_unread_one_is_named(tmp_path):
    for name in ("fog.yaml", "fog.yml"):
        put(tmp_path, f"procedures/flows/{name}", name)
    read = editions.library_at(tmp_path).texts["own/flows/fog.yaml"]
    (warning,) = stray_files.warnings(Home.real(tmp_path))
    assert f"Copy its text into {read}," in warning


def test_copies_kept_on_purpose_are_left_in_peace(tmp_path):
    kept = ("station.yaml.1.old", "station-before-init.yaml", "procedures/flows/fog.yaml.bak")
    for name in (*kept, "procedures/README.txt", "procedures/.git/x.yaml", "settings.yaml"):
        put(tmp_path, name)
    assert stray_files.warnings(Home.real(tmp_path)) == []


@pytest.mark.parametrize("command", ["status", "procedures", "test-page", "check absent.yaml"])
def test_each_command_that_reads_the_home_warns_once(tmp_path, command):
    put(tmp_path, "settings.yaml.txt", "printer: {way: cups}")
    result = run("--home", tmp_path, "--practice", "panel", *command.split())
    assert result.output.count("settings.yaml.txt in") == 1


@pytest.mark.parametrize("command", [["init"], ["--practice"]])
def test_a_file_that_is_asked_for_is_found_under_its_other_ending(tmp_path, command):
    put(tmp_path, "ours.yaml.txt", PANEL)
    after = ["status"] * (command == ["--practice"])
    result = run("--home", tmp_path / "home", *command, tmp_path / "ours.yaml", *after)
    assert "There is one named ours.yaml.txt" in result.output


@pytest.mark.parametrize("sanction", ["none", "-do-"])
def test_a_sanction_that_does_not_count_keeps_no_station_from_its_journal(tmp_path, sanction):
    text = PANEL.replace("distance: 120", f"distance: 60, sanction: {sanction}", 1)
    assert review_station(text, "s")[0]
    put(tmp_path, "station.yaml", text)
    Desk(Home.real(tmp_path)).close()
    put(tmp_path, "station.yaml", "spoilt")
    with Desk(Home.real(tmp_path)) as desk:
        station = desk.edition.station
        (short,) = (route for route in station.routes if route.adequate_distance == 60)
        assert not station.has_adequate_distance(short)
