import pytest

from assistant.cli import staff
from assistant.desk import review_progress
from assistant.desk.home import Home
from tests.cli.running import run
from tests.papers.test_review import PANEL, PANEL_TEXT

SCREENS = 2 + len(PANEL.routes)
ENROL = ["Asha Rao", "SM", "73915046"]


@pytest.fixture
def init(tmp_path, monkeypatch):
    """`init`, as if someone sat at its terminal."""
    monkeypatch.setattr(staff, "is_attended", lambda: True)

    def run_it(*typing, text=PANEL_TEXT):
        (tmp_path / "mine.yaml").write_text(text, "utf-8")
        return run("init", tmp_path / "mine.yaml", typed="\n".join(typing) + "\n")

    run_it.home = Home.real(tmp_path / "home")
    return run_it


def titles(result):
    return [line.split(":")[0] for line in result.stdout.splitlines() if line.startswith("==")]


def test_one_yes_does_not_set_a_station_up(init):
    result = init("yes", "", "", *ENROL)
    assert (result.exit_code, len(titles(result))) == (1, 2) and not init.home.is_set_up


def test_once_a_wrong_route_is_corrected_only_that_is_asked_again(init):
    first = init("y", "y", "no", *["y"] * (SCREENS - 3))
    assert first.exit_code == 1 and "WRONG     Route 1A" in first.stdout
    second = init("y", *ENROL, text=PANEL_TEXT.replace("overlap: {14: N},", "overlap: {14: R},"))
    assert (second.exit_code, titles(second)) == (0, ["== Route 1A"])
    assert init.home.is_set_up and not review_progress.agreed(init.home)
    assert list(init.home.papers.glob("Route-review-*.pdf"))


def test_one_can_go_back_list_and_stop(init):
    result = init("y", "y", "back", "no", "list", "stop")
    assert titles(result)[-2:] == ["== Lines and gear (2 of 13", "== Route 1A"]
    assert result.stdout.count("12 of 13 are not agreed") == 2
    assert (result.exit_code, len(review_progress.agreed(init.home))) == (1, 1)


def test_a_damaged_note_of_progress_agrees_to_nothing(init):
    init.home.root.mkdir()
    (init.home.root / review_progress.FILE).write_bytes(b"\xff\x00\xfe")
    assert "13 of 13 are not agreed" in init("stop").stdout
