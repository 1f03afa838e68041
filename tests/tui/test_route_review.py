from contextlib import asynccontextmanager

import pytest

from assistant.desk import first_setup
from assistant.desk.home import Home
from assistant.papers.printers.printer import Printer
from assistant.papers.review.fingerprint import fingerprint
from assistant.tui.screens.route_review import RouteReviewScreen
from procedures.reader.station_file import PRACTICE_STATIONS
from tests.papers.test_review import JUNCTION, JUNCTION_TEXT, PANEL, station
from tests.tui.sitting import ASHA, PINS, sit

AGREE = ("pagedown", "y", "enter")
ONE_EDIT = station(edits={"{14: R, 12: N}": "{14: R, 12: R}"})


@pytest.fixture
def reviewing(tmp_path):
    @asynccontextmanager
    async def open_it(of=PANEL, **options):
        async with sit(Home.real(tmp_path)) as sm:
            sm.agreed, sm.kept = [], []
            await sm.app.push_screen(
                RouteReviewScreen(
                    of, lambda: sm.agreed.append(of), on_progress=sm.kept.append, **options
                )
            )
            await sm.pilot.pause()
            yield sm

    return open_it


async def test_each_is_agreed_alone_and_only_a_change_is_asked_again(reviewing):
    async with reviewing() as sm:
        await sm.press(*AGREE, *AGREE)
        assert "Route 1A" in sm.screen and "more lines" not in sm.screen
        for _ in PANEL.routes:
            await sm.press("y", "enter")
        assert "Every screen is agreed" in sm.screen and not sm.agreed
        await sm.press("down", "enter")
        assert sm.agreed
    async with reviewing(ONE_EDIT, agreed=sm.kept[-1]) as sm:
        assert "Route 3:" in sm.screen and "1 left" in sm.screen


async def test_no_held_key_agrees_to_more_than_one(reviewing):
    async with reviewing() as sm:
        await sm.press("right", "right", *"yyy", *["enter"] * 4, *"yyy", *["right"] * 12)
        await sm.press(*["enter"] * 3)
        assert [len(each) for each in sm.kept] == [1] and not sm.agreed


async def test_a_long_screen_is_not_agreed_until_its_end_was_shown(reviewing):
    async with reviewing() as sm:
        await sm.press("right", "y", "enter")
        assert "Read to the end" in sm.screen and not sm.kept
        await sm.press("pagedown", "pageup", "y", "enter")
        assert sm.kept


async def test_an_agreement_can_be_taken_back_and_the_list_shows_it(reviewing):
    async with reviewing(ONE_EDIT, before=PANEL) as sm:
        assert "CHANGED Route 3" in sm.screen and "Before | Now" in sm.screen
        await sm.press(*AGREE, "left", "n", "enter")
        assert "WRONG CHANGED Route 3" in sm.screen and not sm.kept[-1]
        await sm.press("l", "down", "enter")
        assert "1 of 1: WRONG" in sm.screen
        await sm.press("escape")
        assert not isinstance(sm.app.page, RouteReviewScreen) and not sm.agreed


async def test_a_remark_is_on_its_route_and_on_the_sheet(reviewing):
    async with reviewing(
        station(edits={"name: 1A,": "name: 1A, remarks: Goods trains only.,"})
    ) as sm:
        await sm.press("right", "right", "p")
        assert "Route 1A" in sm.screen and "Goods trains only." in sm.screen
        assert "Goods trains only." in await sm.pdf("Route-review-*.pdf")


async def test_unchanged_text_need_not_be_read_again(reviewing):
    longer = station(
        JUNCTION_TEXT, {"24: R}, adequate_distance: 120": "24: R}, adequate_distance: 130"}
    )
    async with reviewing(longer, before=JUNCTION) as sm:
        assert "130 m" in sm.screen and sm.app.page.text.hidden
        await sm.press("y", "enter")
        assert "Every screen is agreed" in sm.screen


async def test_a_route_with_overlaps_has_one_screen_and_the_sheet_stays_the_same(tmp_path):
    home = Home.real(tmp_path)
    proposal = first_setup.propose(home, PRACTICE_STATIONS["junction"])
    assert [route.name for route in proposal.station.routes] == [r.name for r in JUNCTION.routes]
    first_setup.set_up(proposal, ASHA, "SM", PINS[ASHA])
    async with sit(home) as sm:
        await sm.press("s")
        await sm.give_choice("The sheet of routes, to check and sign")
        assert fingerprint(proposal.station) in sm.screen


async def test_the_caller_is_told_which_route_is_wrong(reviewing):
    wrong = []
    async with reviewing(on_correct=wrong.append) as sm:
        await sm.press("n", "enter", "right", "right", "n", "enter")
        assert wrong == ["", "1A"]


async def test_the_sheet_is_printed_with_no_journal_and_later_from_the_yard(
    reviewing, tmp_path, monkeypatch
):
    sent = []
    (tmp_path / "settings.yaml").write_text("printer: {way: cups}")
    monkeypatch.setattr(Printer, "send", lambda _, sheet, __: sent.append(sheet) or Sent())
    async with reviewing() as sm:
        await sm.press("f7")
        assert fingerprint(PANEL) in await sm.pdf("Route-review-*.pdf")
        assert len(sent) == 1 and not sm.app.home.journal.exists()
    home = Home.real(tmp_path)
    first_setup.set_up(
        first_setup.propose(home, PRACTICE_STATIONS["panel"]), ASHA, "SM", PINS[ASHA]
    )
    async with sit(home) as sm:
        assert not sm.app.desk.state.lost
        await sm.press("m", "r", "f7")
        await sm.settle()
        assert sent[1] == sent[0]


class Sent:
    id = "1"
