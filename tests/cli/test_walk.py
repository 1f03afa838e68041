from pathlib import Path

import pypdf
import pytest

from tests.cli.running import converse, objects, run

PANEL = ("--practice", "panel")
HOME_FAILS = {"signal": "S1", "route": "1A", "signal_cleared": "no", "panel_proof": "no"}


def walk(*arguments, typed=""):
    return run(*PANEL, "walk", *arguments, typed=typed)


def test_from_the_first_answer_to_a_pdf_across_a_kill():
    before = converse([*PANEL, "walk", "defective-home-signal"], HOME_FAILS, until="keys_held")
    after = converse([*PANEL, "walk", "--resume"], HOME_FAILS)
    assert after[0] == before[-1]
    (paper,) = (said for said in after if said.get("form") == "T/369(3b)")
    assert paper["serial"] == "0001"
    assert "PRACTICE, NOT AN AUTHORITY" in paper["text"]
    pages = [page.extract_text() for page in pypdf.PdfReader(Path(paper["pdf"])).pages]
    assert len(pages) == 2
    assert all("13B" in page and "15 km/h" in page for page in pages)
    assert after[-1]["outcome"] == "written-authority"
    assert all(said["rules"] for said in before + after if said["type"] == "step")


def test_a_bad_answer_is_refused_and_the_step_comes_again():
    result = walk("defective-home-signal", "--json", typed="S99\ns1\n")
    first, refused, again, following = objects(result)
    assert (first["asks"], first["kind"], first["choices"]) == ("signal", "choice", ["S1", "S2"])
    assert refused["type"] == "refused"
    assert (again, following["asks"]) == (first, "symptom")
    assert result.exit_code == 0


def test_end_of_input_leaves_the_run_open():
    walk("defective-home-signal", typed="S1\n")
    (item,) = objects(run(*PANEL, "status", "--json"))[0]["items"]
    assert item["kind"] == "run"
    assert "What is wrong with signal S1?" in run(*PANEL, "status").stdout


def test_a_person_may_answer_by_number():
    assert "Try to put signal S1 back" in walk("defective-home-signal", typed="S1\n3\n").stdout


def test_cannot_do_this():
    said = objects(walk("pass-train", "--json", typed="/cannot\n/cannot The phone is dead\n"))
    assert "Give the reason" in said[1]["reason"]
    assert said[-1]["outcome"] == "set-aside"
    assert objects(walk("--resume", "--json"))[0]["asks"] == "train"


def test_correcting_an_answer():
    result = walk("pass-train", typed="12732\n/correct\n/correct 1\n12723\n/correct\n")
    assert "1: Train 12732" in result.stdout
    assert "Struck out (corrected): Train 12732" in result.stdout
    assert "Which route will train 12723" in result.stdout


def test_an_item_in_the_way_is_ended_on_the_spot():
    walk("block-line", typed="1\ntrain\n11111\nyes\nyes\n")
    said = objects(walk("pass-train", "--json", typed="12723\n1A\n/end\nyes\nyes\n1A\n"))
    assert said[2]["item"] == {"kind": "blocked", "subject": "1: 11111"}
    assert said[-1]["asks"] == "points_set"


def test_reading_ahead_and_the_rule():
    result = walk("pass-train", typed="12723\n1A\n/ahead\n/rule\n/help\n/what\n")
    assert "locked: Take the signal OFF" in result.stdout
    assert "GR 3.38(1):" in result.stdout
    assert "There is no command '/what'" in result.stdout
    assert max(map(len, result.stdout.replace("> ", "").splitlines())) <= 80


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ((*PANEL, "walk"), 2, "Give a PROCEDURE"),
        ((*PANEL, "walk", "defective-home"), 2, "Did you mean 'defective-home-signal'?"),
        ((*PANEL, "walk", "--resume"), 1, "No checklist is unfinished"),
        (("walk", "pass-train"), 1, "No station is set up"),
        (("--practice", "panl", "status"), 1, "panel, lever-frame, vdu or junction"),
        (("status", "--practice", "panel"), 2, "--practice goes before the command"),
        ((*PANEL, "walk", "home"), 2, "defective-home-signal"),
        ((), 2, "needs a terminal"),
    ],
)
def test_wrong_use(arguments, status, message):
    result = run(*arguments)
    assert result.exit_code == status
    assert message in result.stderr


def test_an_unexpected_error_is_logged_and_the_run_resumes(tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr("assistant.desk.desk.Desk.upcoming", lambda *_: 1 / 0)
        result = walk("pass-train", typed="12723\n/ahead\n")
    assert (result.exit_code, "Traceback" in result.output) == (1, False)
    assert "ZeroDivisionError" in (tmp_path / "home" / "errors.log").read_text()
    assert objects(walk("--resume", "--json"))[0]["asks"] == "route"


def test_an_authority_issued_just_before_a_kill_is_put_out_once_on_resuming(panel):
    panel.fail_home(until="paper_in_hand")
    paper, step = objects(walk("--resume", "--json"))
    assert (paper["serial"], step["asks"]) == ("0001", "paper_in_hand")
    assert "DUPLICATE" not in paper["text"]
    assert objects(walk("--resume", "--json")) == [step]
