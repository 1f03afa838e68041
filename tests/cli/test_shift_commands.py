import json
from pathlib import Path

import pytest
from click.testing import CliRunner
from pypdf import PdfReader

from assistant.cli.group import cli
from procedures.reader.station_file import PRACTICE_STATIONS
from tests.handing_over import ASHA, BINOD, PINS, RealStation

PANEL = str(PRACTICE_STATIONS["panel"])
QUIET = ["417", "12", "3", "yes", "none", "none", "yes", "none"]


def command(home, *leading):
    def run(*arguments, typing=(), status=0):
        lines = "".join(f"{line}\n" for line in typing)
        result = CliRunner().invoke(cli, ["--home", str(home), *leading, *arguments], input=lines)
        assert result.exit_code == status, result.output
        assert not (home / "errors.log").exists()
        assert not any(pin in result.output for pin in PINS.values())
        return result

    return run


@pytest.fixture
def real(tmp_path):
    with RealStation(tmp_path):
        return command(tmp_path)


@pytest.fixture(scope="module")
def week(tmp_path_factory):
    run = command(tmp_path_factory.mktemp("week"), "--practice", "panel")
    run("sample-week")
    return run


def test_init_shows_the_routes_back_and_enrols_the_first_sm(tmp_path):
    run = command(tmp_path)
    shown = run("init", PANEL, typing=["perhaps", "yes", ASHA, "SM", "12", PINS[ASHA]])
    assert "11:R" in shown.stdout
    assert shown.stderr.count("Refused") == 2
    assert run("staff").stdout == "Asha Rao, SM\n"
    assert "already set up" in run("init", PANEL, status=1).stderr


@pytest.mark.parametrize("typing", [["no"], ["yes", ASHA, "SM"]])
def test_init_that_is_declined_or_cut_short_writes_nothing(tmp_path, typing):
    command(tmp_path / "real")("init", PANEL, typing=typing, status=1)
    assert not (tmp_path / "real").exists()


def test_staff_are_enrolled_reset_and_recovered(real):
    real("staff", "enrol", typing=[BINOD, PINS[BINOD], "चेतन", "ASM", "4444"])
    real("staff", "reset-pin", typing=["चेतन", "4444", ASHA, "5555"])
    real("staff", "recover", typing=["D Relief", "yes", "SM", "6666", "Sent at night", "6666"])
    assert len(real("staff", "list").stdout.splitlines()) == 4
    diary = real("register", "diary", "--format", "csv").stdout
    assert '"चेतन","The PIN of Asha Rao was reset"' in diary
    assert "FLAGGED: A PIN was set for D Relief" in diary
    assert "6666" not in diary


def test_a_script_signs_on_with_one_json_object_a_line(real):
    typing = [BINOD, ASHA, "0000", PINS[ASHA], "Fog"]
    printed = real("walk", "diary-entry", "--json", typing=typing).stdout
    said = [line.get("asks", line["type"]) for line in map(json.loads, printed.splitlines())]
    assert said == ["sm", "refused", "sm", "pin", "refused", "pin", "note", "end"]


def test_charge_is_taken_a_line_at_a_time_across_a_restart_and_backed_up(real, tmp_path):
    real("take-charge", typing=[PINS[ASHA], BINOD, *QUIET[:2]], status=1)
    assert "EWN counter reads 12" in real("handover").stdout
    done = real("take-charge", typing=[PINS[ASHA], *QUIET[2:], PINS[ASHA], PINS[BINOD]])
    assert "Binod Das signed, taking charge" in done.stdout
    assert done.stdout == real("handover", "--shift", "2").stdout
    assert len(list((tmp_path / "backups").iterdir())) == 1


def test_charge_is_taken_alone_and_a_handover_is_abandoned(real):
    alone = [BINOD, "Taken ill", PINS[BINOD], "cannot read it", "1", "2", *QUIET[4:], PINS[BINOD]]
    assert "Reason: read it" in real("take-charge", "--alone", typing=alone).stdout
    real("take-charge", typing=[PINS[BINOD], ASHA], status=1)
    left = real("take-charge", "--abandon", "Not fit yet", typing=[PINS[BINOD]])
    assert "Binod Das stays in charge" in left.stdout


def test_practice_tries_a_handover_with_no_pin(tmp_path):
    run = command(tmp_path, "--practice", "panel")
    assert "PRACTICE" in run("take-charge", typing=["Anyone", *QUIET, "yes", "yes"]).stdout
    assert "Anyone" in run("history", "shifts").stdout


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ("handover", "Failure of signal S1"),
        ("history shifts", "(took charge alone)"),
        ("history shift", "Could not be done"),
        ("history failures", "its lamp was out"),
        ("history failure 1", "train 17014"),
        ("history train 12760", "corrects: Train 12706"),
        ("history search कोहरा", "Entries found: 2"),
        ("report 1", "Time to restore"),
        ("summary", "signal S1 |============ 3"),
        ("register disconnections", "0712"),
        ("register authorities --format csv", "104233"),
        ("register diary --to 2020-01-31", "Nothing is recorded"),
    ],
)
def test_each_reading_command_shows_the_record_marked_as_practice(week, arguments, expected):
    printed = week(*arguments.split()).stdout
    assert expected in printed
    assert "PRACTICE, NOT AN AUTHORITY" in printed


@pytest.mark.parametrize("arguments", ["handover", "report 1", "register diary"])
def test_a_pdf_goes_to_the_papers_folder_and_names_the_journal_entry(week, arguments):
    path = Path(week(*arguments.split(), "--format", "pdf").stdout.strip())
    pages = [page.extract_text() for page in PdfReader(path).pages]
    assert path.parent.name == "papers"
    assert all("PRACTICE" in page for page in pages)
    assert "Journal entry" in "".join(pages)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("register diary --from 12-31-2026", "not a date"),
        ("register diary --from 2-1-27 --to 1-1-27", "ends before it begins"),
        ("register diary --format csv --output no/such/folder.csv", "There is no folder"),
        ("report 6", "There is no failure 6"),
        ("handover --shift 1", "No handover began shift 1"),
        ("history train 99999", "Nothing is recorded of train 99999"),
        ("sample-week", "already has a history"),
        ("staff enrol", "Practice needs no PIN"),
    ],
)
def test_bad_input_is_refused_with_its_cause(week, arguments, cause):
    assert cause in week(*arguments.split(), status=1).stderr


def test_an_export_goes_to_a_file_but_never_over_the_journal(real, tmp_path):
    export = ("register", "diary", "--format", "csv", "--output")
    real(*export, str(tmp_path / "diary.csv"))
    assert "was enrolled" in (tmp_path / "diary.csv").read_text("utf-8-sig")
    assert "own files" in real(*export, str(tmp_path / "journal.db"), status=1).stderr
