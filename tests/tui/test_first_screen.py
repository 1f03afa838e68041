import subprocess
import sys
from dataclasses import replace

import pytest
from textual.css.stylesheet import Stylesheet

from assistant.deferred import DEFERRED
from assistant.desk.desk import Desk
from assistant.engine import folding
from assistant.tui.screens.find import matching
from db.errors import JournalBusy
from tests.tui.sitting import sit


async def test_any_procedure_is_within_four_keys_and_a_main_one_within_two(panel, monkeypatch):
    async with sit(panel.home) as sm:
        assert sm.screen.count("What has failed?") == 1
        started = []
        monkeypatch.setattr(sm.app, "start", started.append)

        def key_of(value):
            return next(c.key for c in sm.app.page.answer.choices if c.value == value)

        for name, procedure in panel.desk.edition.menu.items():
            if procedure.group == "main":
                await sm.enter(key_of(f"start:{name}"))
            else:
                await sm.enter(key_of(f"group:{procedure.group}"))
                assert procedure.says in sm.screen
                await sm.enter(key_of(name))
        assert started == list(panel.desk.edition.menu)


def test_search_takes_the_station_masters_own_words(panel):
    edition = panel.desk.edition
    assert matching(edition, "Point is FLASHING")[0].value == "motor-point-failure"
    assert matching(edition, "gate")[0].value == "gate-failure"
    assert matching(edition, "zzz") == []


async def test_an_item_shows_its_history_and_offers_its_end(panel):
    panel.fail_home()
    async with sit(panel.home) as sm:
        await sm.press(*["down"] * 4, "enter")
        assert "21-12-2026 03:0" in sm.screen
        await sm.press("e")
        await sm.go()
        assert panel.items("blocked") == []


async def test_clamps_keys_and_people_fold_under_their_failure_and_a_movement_does_not(panel):
    panel.fail_home(panel_proof="no", until="train_complete")
    async with sit(panel.home) as sm:
        assert "Train 12723 is authorised" in sm.screen
        assert "+ Clamped Normal: 11A, 11B, 14A, 14B. Clamped Reverse: 13A, 13B." in sm.screen
        assert "Keys with Practice SM. Ram Lal at the foot of signal S1." in sm.screen
        assert "End 11A" not in sm.screen and "more below" not in sm.screen
        reached = {}
        for _ in range(len(panel.desk.state.items) + 1):
            await sm.press("down")
            reached[sm.app.page.answer.value] = sm.screen
        for key, item in panel.desk.state.items.items():
            assert str(item) in reached[key]
            assert str(panel.item("movement")) in reached[key]


async def test_the_menu_gives_way_to_stop_orders_and_no_row_is_half_shown(panel):
    panel.fail_home(panel_proof="no", until="train_complete")
    panel.walk("take-off-signal", signal="S9", train="12724", until="train_complete")
    panel.walk("late-entry", work="point", point="13", fault="damaged")
    state = panel.desk.state
    live = [str(item) for item in state.all("movement")]
    assert len(live) == 2 and state.stop_orders
    async with sit(panel.home) as sm:
        for _ in range(len(state.items) + len(state.runs)):
            assert all(text in sm.screen for text in live)
            for row in sm.app.page.items.rows:
                assert row.text in sm.screen or row.text[:60] not in sm.screen
            await sm.press("down")
        await sm.press("0")
        assert "> [0] Between stations" in sm.screen


async def test_a_folded_item_is_ended_like_any_other(panel):
    panel.fail_home(panel_proof="no")
    panel.clear_lines()
    async with sit(panel.home) as sm:
        await sm.press("down", "down", "enter", "e")
        await sm.go()
        assert "11A" not in panel.items("clamp")


def test_each_item_folds_under_the_failure_that_it_serves(panel):
    panel.walk("late-entry", work="signal", signal="S9")
    panel.fail_point()
    state, yard = panel.desk.state, panel.desk.edition.yard
    under = folding.folded(yard, state)
    assert list(under) == ["failure:point 13"]
    kinds = {item.kind for item in under["failure:point 13"]}
    assert kinds >= {"clamp", "keys", "cranked", "cap"} and "blocked" not in kinds
    left = {key: item for key, item in state.items.items() if key != "failure:point 13"}
    shared = folding.folded(yard, replace(state, items=left)).get("failure:signal S9", ())
    assert not {"cranked", "seal", "cap"} & {item.kind for item in shared}


async def test_a_recent_paper_is_read_and_reprinted(panel):
    panel.fail_home()
    async with sit(panel.home) as sm:
        await sm.press("p", "1", "enter", "f7")
        assert "Form No. T/369(3b)" in sm.screen
        assert "DUPLICATE" in await sm.pdf("*duplicate.pdf")


async def test_procedures_and_rules_stay_readable_without_the_journal(panel):
    panel.desk.close()
    panel.home.journal.write_bytes(b"not a journal" * 100)
    async with sit(panel.home) as sm:
        assert "Nothing can be recorded" in sm.screen
        await sm.enter("1")
        assert "Defective Home signal".upper() in sm.screen.upper()
        await sm.press("escape", "?", *"sr3.38.7.3", "down", "enter")
        assert "Used in" in sm.screen
        assert "PRACTICE" in sm.lines[0]


async def test_faults_are_told_plainly_and_the_run_goes_on(panel, monkeypatch):
    panel.fail_home(until="controls_right")
    async with sit(panel.home, faults=True) as sm:
        await sm.press("down", "enter")
        for fault, told in (
            (JournalBusy("The journal is busy."), "Not recorded. The journal is busy."),
            (ZeroDivisionError(), "a fault of its own"),
        ):

            def fail(*_, fault=fault):
                raise fault

            with monkeypatch.context() as patch:
                patch.setattr(Desk, "answer", fail)
                await sm.enter("y")
            assert told in sm.screen
        await sm.enter("y")
        assert sm.step.asks == "points_set"
    assert "ZeroDivisionError" in (panel.home.root / "errors.log").read_text()


async def test_a_c_locale_gets_only_ascii(panel, monkeypatch):
    monkeypatch.setenv("LC_ALL", "C")
    panel.fail_home(until="points_set")
    async with sit(panel.home, (160, 50)) as sm:
        for key in ("f8", "down", "enter", "f1"):
            await sm.press(key)
            assert "".join(sm.lines).isascii()


LAUNCH = """
import pathlib, sys, assistant.deferred
assistant.deferred.defer_imports()
import assistant.cli.group
from assistant.desk.home import Home
from assistant.tui.app import StationApp

async def look(pilot):
    await pilot.pause()
    pilot.app.exit([pilot.app.page.items.border_title, *sys.modules])

app = StationApp(Home.for_practice(pathlib.Path(sys.argv[1]), "panel"))
print(*app.run(headless=True, size=(80, 24), auto_pilot=look))
"""


TO_FOLD = {f"assistant.engine.{name}" for name in ("folding", "railway.yard", "railway.layout")}


@pytest.mark.parametrize(("until", "needed"), [("route", set()), (None, TO_FOLD)])
def test_the_first_screen_is_drawn_without_what_is_deferred(panel, until, needed):
    panel.fail_home(until=until)
    told = subprocess.check_output([sys.executable, "-c", LAUNCH, panel.home.root], text=True)
    assert "Open items" in told and "none" not in told.split()
    later = {f"{package}.{name}" for package, names in DEFERRED.items() for name in names}
    heavy = {"typst", "sqlite_utils", "openpyxl", "assistant.engine.railway.layout"}
    judging = {f"assistant.engine.railway.{name}" for name in ("record", "custody", "judge")}
    assert (heavy | judging | later) & set(told.split()) == needed


async def test_the_launch_does_not_parse_its_styles_again(panel, monkeypatch):
    again = []
    monkeypatch.setattr(Stylesheet, "reparse", lambda sheet: again.append(sheet))
    async with sit(panel.home) as sm:
        assert (sm.app.current_theme.name, again) == ("night", [])


async def test_a_search_chooses_only_a_sole_match(panel):
    async with sit(panel.home) as sm:
        await sm.press("/")
        await sm.write("signal not coming green")
        answer = sm.app.page.answer
        assert (answer.choices[0].value, answer.value) == ("defective-home-signal", None)
        await sm.press("ctrl+u", *"drooping")
        assert answer.value == "signal-stuck-off"


async def test_a_notice_goes_with_its_screen(panel):
    async with sit(panel.home) as sm:
        await sm.press("d", "c")
        await sm.settle()
        assert "Saved as" in sm.screen
        await sm.press("escape")
        assert "Saved as" not in sm.screen


def test_preloading_loads_the_run_screen_and_not_the_pdf_engine():
    warm = "; ".join(
        (
            "import sys, assistant.deferred as d",
            "d.defer_imports()",
            "import assistant.tui.preload as p",
            "[*p.tasks(None)]",
            "print(*sys.modules)",
        )
    )
    modules = subprocess.check_output([sys.executable, "-c", warm], text=True).split()
    assert "assistant.tui.screens.run" in modules and "typst" not in modules
