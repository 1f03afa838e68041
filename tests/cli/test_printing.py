import sys

import pytest

from assistant.desk import outbox
from assistant.engine import events
from assistant.papers.pdf import PaperError
from tests.cli.running import run

PANEL = ("--practice", "panel")
FORM = "T/369(3b)"


@pytest.fixture
def tray(tmp_path):
    """Sets a printer that is a command, which copies each job into this file."""
    tray = tmp_path / "tray.txt"
    copy = "import shutil, sys; shutil.copy(*sys.argv[1:])"
    (tmp_path / "home").mkdir(exist_ok=True)
    (tmp_path / "home" / "settings.yaml").write_text(
        "printer:\n  way: command\n  format: text\n"
        f"  command: ['{sys.executable}', -c, '{copy}', '{{file}}', '{tray}']\n"
    )
    return tray


def test_a_test_page(tray):
    assert run("test-page").exit_code == 0
    assert "test page" in tray.read_text().casefold()


def test_a_test_page_with_no_printer():
    result = run("test-page")
    assert (result.exit_code, "printer" in result.stderr) == (1, True)


def test_a_reprint_says_duplicate(panel, tray):
    panel.fail_home()
    assert run(*PANEL, "reprint", "t/369(3b)", "1").exit_code == 0
    assert "DUPLICATE" in tray.read_text()
    assert [sent.serial for sent in panel.events(events.PaperSent)] == ["0001"]
    assert "No T/369(3b) with serial 0002" in run(*PANEL, "reprint", FORM, "2").stderr


def sent_as_job(station, walk):
    delivery = outbox.Delivery(walk.sheet(FORM), None, "laser-7", "")
    return outbox.record_delivery(station.desk, delivery)


def test_a_print_that_did_not_come_out_is_cancelled(panel):
    walk = panel.fail_home(until="paper_in_hand")
    assert sent_as_job(panel, walk) == []
    happened = panel.desk.answer(walk.step, "leaf").happened
    assert outbox.stale_jobs(panel.desk, happened) == ["laser-7"]


def test_a_print_called_off_before_it_was_sent_is_cancelled(panel):
    walk = panel.fail_home(until="paper_in_hand").give("leaf")
    assert sent_as_job(panel, walk) == ["laser-7"]


def test_a_print_in_hand_is_left_alone(panel):
    walk = panel.fail_home(until="paper_in_hand")
    sent_as_job(panel, walk)
    assert outbox.stale_jobs(panel.desk, panel.desk.answer(walk.step, "yes").happened) == []


@pytest.mark.parametrize(
    ("medium", "leaf", "diary"),
    [
        ("leaf", "104233", None),
        ("yes", "", "T/369(3b) No. 0001 was a computer print: The book is finished"),
        ("manuscript", "", "T/369(3b) No. 0001 was handwritten: The book is finished"),
    ],
)
def test_anything_but_the_leaf_goes_in_the_diary(vdu, medium, leaf, diary):
    vdu.fail_home("S-01", "01B", paper_in_hand=medium)
    assert vdu.events(events.PaperInHand)[0].leaf == leaf
    assert [note for note in vdu.diary if FORM in note] == ([diary] if diary else [])


def test_a_station_whose_normal_way_is_the_book_leaf(open_station):
    station = open_station("vdu", {"code: CDVM": "code: CDVM\nauthorities: book-leaf"})
    walk = station.fail_home("S-01", "01B", until="paper_in_hand")
    assert list(walk.step.choices) == ["leaf", "manuscript"]
    assert walk.step.paper == (FORM, "0001")
    assert not walk.papers[-1].to_printer


def test_the_text_is_saved_when_the_pdf_cannot_be_made(panel):
    sheet = panel.walk("damaged-points", point="13", damage="bent → 漢").sheet("Failure memo")
    with pytest.raises(PaperError):
        outbox.as_pdf(sheet)
    delivery = outbox.Outbox(panel.home).deliver(sheet, to_printer=False)
    assert delivery.pdf is None
    assert "bent → 漢" in (panel.home.papers / "Failure-memo-0001.txt").read_text("utf-8")
