import subprocess
import sys

from textual.css.stylesheet import Stylesheet

from assistant.deferred import DEFERRED
from assistant.desk.desk import Desk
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
        await sm.press("down", "down", "enter")
        assert "21-12-2026 03:0" in sm.screen
        await sm.press("e")
        await sm.go()
        assert panel.items("blocked") == []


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
        assert sm.step.asks == "keys_in"
    assert "ZeroDivisionError" in (panel.home.root / "errors.log").read_text()


async def test_a_c_locale_gets_only_ascii(panel, monkeypatch):
    monkeypatch.setenv("LC_ALL", "C")
    panel.fail_home(until="keys_in")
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


def test_the_first_screen_is_drawn_without_what_is_deferred(panel):
    panel.fail_home()
    told = subprocess.check_output([sys.executable, "-c", LAUNCH, panel.home.root], text=True)
    assert "Open items" in told and "none" not in told.split()
    later = {f"{package}.{name}" for package, names in DEFERRED.items() for name in names}
    heavy = {"typst", "sqlite_utils", "openpyxl", "assistant.engine.railway.layout"}
    assert not (heavy | later) & set(told.split())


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
