import threading

import pytest

from assistant.desk import chart_files, draft_files, first_setup
from assistant.desk.home import Home
from assistant.tui.screens.setup import chart_reading
from procedures.drafts import faults
from procedures.drafts.conversion import from_file
from procedures.reader.station_file import PRACTICE_STATIONS
from procedures.reader.yaml_file import read_text
from tests.procedures.drafts.inventing import ROWS, with_destinations, with_normal_and_reverse
from tests.tui.sitting import ASHA, PINS, agree_to_all, sit

STATION = "Nayagarh⏎-NYG⏎South Central Railway⏎2231⇥"
NEIGHBOURS_AND_LINES = "Westpur⏎2Eastpur⏎2⇥1⏎2y2⏎1y3⏎1y4⏎2n⇥"
POINTS_HANDLES_AND_GATE = "1 n2 n" * 3 + "⇥yyyyyy⇥y⇥"
NAMED = {"⏎": "enter", "⇥": "tab", "⎋": "escape", "↑": "up", "↓": "down", "→": "right"}


@pytest.fixture(autouse=True)
def own_folders(tmp_path, monkeypatch):
    monkeypatch.setattr(chart_files, "_folders", lambda _: [tmp_path])


async def keys(sm, text):
    """Straight to the app, as a terminal sends them. A repaint for each would be slow."""
    for key in text:
        name = NAMED.get(key, key)
        sm.app.press(sm.app.keyboard.read(name, "" if key in NAMED else key))
        if key in "⏎⇥⎋":
            await sm.app.background.fetched()
            await sm.pilot.pause(0)
    await sm.app.background.fetched()
    await sm.pilot.pause()


async def begin(sm, answer="1"):
    await sm.give_choice("set-up")
    await keys(sm, f"{answer}⏎")


async def enrol(sm):
    await sm.write("0", ASHA, "SM", PINS[ASHA], PINS[ASHA])


async def edit(sm):
    await sm.press("s", "up", "up", "enter")
    if "PIN" in sm.screen:
        await sm.write(PINS[ASHA])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("file", "draw", "answers"),
    [
        pytest.param(
            "chart.xlsx",
            with_destinations,
            [" u1 d " + " " * 14, "12120⏎4s3120⏎4" + " " * 10 + "-", "s120⏎s="],
            id="with destinations",
        ),
        pytest.param(
            "chart.csv",
            with_normal_and_reverse,
            [
                " u1 d " + " " * 5 + " d " + " u " + " u d u d u d u",
                # A reception's line, overlap and distance come before the order of its points.
                "1a214 12⏎120⏎a416⏎120⏎11 15⏎  4 3 120⏎a4   1b2 416 12⏎3 4" + " " * 12,
                "s120⏎s=",
            ],
            id="with N and R",
        ),
    ],
)
async def test_from_a_chart_to_an_authority(tmp_path, file, draw, answers):
    draw(tmp_path / file)
    signals, routes, overlaps = answers
    home = Home.real(tmp_path / "home")
    async with sit(home) as sm:
        await begin(sm)
        assert "30 rows read" in sm.screen and "'LC 47' is read as a gate" in sm.screen
        await keys(sm, f"⏎⏎{STATION}{NEIGHBOURS_AND_LINES}{signals}")
        assert "Signals" in sm.screen and "lacks nothing" in sm.screen, "\n".join(sm.lines)
        await keys(sm, f"⇥{POINTS_HANDLES_AND_GATE}{routes}")
        assert "Routes" in sm.screen and "lacks nothing" in sm.screen, "\n".join(sm.lines)
        await keys(sm, f"⇥{overlaps}⇥⏎")
        await agree_to_all(sm)
        await enrol(sm)
        station = sm.app.edition.station
        for _, name, named, _, *cells, gate, line in ROWS:
            route = station.route[name]
            needs = {each[:-1]: each[-1] for each in " ".join(cells).split()}
            assert needs in [each.positions for each in route.choices]
            assert bool(named) == bool(route.overlaps) and bool(gate) == bool(route.gates)
            if not name.startswith("SH"):
                met = " ".join(point + lies for point, lies in route.points.items())
                assert (route.line, met) == (line, cells[0])
        assert not draft_files.of_set_up(home).exists()
        assert "# The route control chart." in home.station_file.read_text("utf-8")
        await sm.enter("1")
        await sm.write(PINS[ASHA])
        await sm.go(signal="S1", route="1B", signal_cleared="no", train="12723", calling_on="no")
        paper = await sm.pdf("T-369-3b-0001.pdf")
    assert all(text in paper for text in ("Nayagarh", "12723", "S1", "Up Home")), paper


async def test_each_answer_outlasts_the_program(tmp_path):
    with_destinations(tmp_path / "chart.xlsx", more="KLM")
    home = Home.real(tmp_path / "home")
    async with sit(home) as sm:
        await begin(sm)
        assert "headed 'KLM'" in sm.screen and "P7" in sm.screen
    async with sit(home) as sm:
        assert "Go on setting up" in sm.screen
        await sm.give_choice("set-up")
        await sm.press("n", "enter", "enter", "enter")
        await sm.write("Nayagarh")
    async with sit(home) as sm:
        await sm.give_choice("set-up")
        assert "lacks 7 answers" in sm.screen and "28 rows" in sm.screen
        await sm.press("enter")
        assert "Nayagarh" in sm.screen and "name in Hindi" in sm.screen
        await sm.press("escape", "x", "2", "enter")
        assert "from its route control chart" in sm.screen and not home.is_set_up


@pytest.mark.slow
async def test_a_station_with_no_chart(tmp_path):
    async with sit(Home.real(tmp_path / "home")) as sm:
        await sm.give_choice("set-up")
        await keys(sm, f"{sm.app.page.answer.choices[-1].key}⏎⏎{STATION}Westpur⏎1⇥1⏎1n⇥")
        await keys(sm, "S1⏎1u ⇥1A⏎s-1⏎111N⏎")
        assert "There was no point 11. It is added" in sm.screen
        await keys(sm, "-s⇥33n-⇥⏎")
        await agree_to_all(sm)
        await enrol(sm)
        assert sm.app.edition.station.route["1A"].positions == {"11": "N"}


async def test_a_chart_with_a_fault_is_read_again_and_a_repeated_sanction_is_confirmed(tmp_path):
    chart, head = tmp_path / "chart.csv", "Route,Signal,Points,Adequate distance,Sanction\n"
    chart.write_text(f"{head}1A,S1,11X,60,CRS 4\n1B,S1,11R,60,-do-\n")
    async with sit(Home.real(tmp_path / "home")) as sm:
        await begin(sm, "nowhere.csv")
        assert "There is no file" in sm.screen
        await sm.press("ctrl+u", "1", "enter", "enter")
        assert "It cannot be used" in sm.screen and "Row 2" in sm.screen
        chart.write_text(chart.read_text().replace("11X", "11N"))
        await sm.press("r", "enter")
        assert "To confirm (1)" in sm.screen and "Press Y if each is right" in sm.screen
        await sm.press("y", "enter")
        assert "Routes 2 rows" in sm.screen


async def test_a_word_or_a_spare_enter_answers_no_other_cell(tmp_path):
    with_destinations(tmp_path / "chart.xlsx")
    async with sit(Home.real(tmp_path / "home")) as sm:
        await begin(sm)
        await sm.press("enter", "6", "enter", *"nonny")
        assert "That key is no answer" in sm.screen and "lacks 5" in sm.screen
        await sm.press("enter", "escape", "4", "enter", "enter", "enter")
        assert "S1 >Home?" in sm.screen
        await sm.press("space", "f5")
        assert "S1 >Home?" in sm.screen


async def test_slow_work_is_on_another_thread(tmp_path, monkeypatch):
    threads = {}

    def watch(module, name):
        work = getattr(module, name)

        def watched(*given):
            threads[name] = threading.current_thread()
            return work(*given)

        monkeypatch.setattr(module, name, watched)

    watch(chart_reading, "take_chart")
    watch(faults, "review")
    async with sit(Home.real(tmp_path / "home")) as sm:
        await begin(sm, PRACTICE_STATIONS["panel"])
        assert "Nothing is lacking" in sm.screen
        with_destinations(tmp_path / "chart.xlsx")
        await sm.press("c", "1", "enter")
        assert "Route 1D is not in this chart" in " ".join(
            str(r.text) for r in sm.app.page.text.rows
        )
    assert len(threads) == 2 and threading.main_thread() not in threads.values()


async def test_an_edit_shows_its_fault_then_its_change_and_keeps_the_comments(real):
    before = real.station_file.read_text("utf-8")
    async with sit(real) as sm:
        await edit(sm)
        await keys(sm, "9⏎↓→→→→→→60⏎-⎋")
        assert "1 FAULT" in sm.screen and "Route 1B has 60 m" in sm.screen
        await keys(sm, "⏎")
        assert ">60 m" in sm.screen and "under Sanction" in sm.screen
        await keys(sm, "180⏎⎋⏎")
        assert "1B" in sm.screen and "180" in sm.screen and len(sm.app.page.progress.topics) == 1
        assert real.station_file.read_text("utf-8") == before
        await agree_to_all(sm)
        await sm.settle()
        assert "It changes route 1B" in sm.screen
        assert sm.app.edition.station.route["1B"].adequate_distance == 180
    after = real.station_file.read_text("utf-8")
    assert len(set(before.splitlines()) ^ set(after.splitlines())) == 2


@pytest.mark.slow
async def test_an_edit_waits_for_an_open_checklist(real):
    async with sit(real) as sm:
        await sm.enter("1")
        await sm.write(PINS[ASHA], "S1")
        await sm.press("escape")
        await edit(sm)
        await keys(sm, "7⏎→n⎋⏎")
        assert "This edit must wait" in sm.screen and "checklist 1 is open" in sm.screen
        await sm.press("enter")
        await agree_to_all(sm)
        await sm.settle()
        assert "checklist 1 is open" in sm.screen
        assert sm.app.edition.station.gate["LC 47"].interlocked


async def test_an_edit_at_a_junction_shows_no_route_that_it_leaves_alone(tmp_path):
    home = Home.real(tmp_path)
    proposal = first_setup.propose(home, PRACTICE_STATIONS["junction"])
    first_setup.set_up(proposal, ASHA, "SM", PINS[ASHA])
    async with sit(home) as sm:
        await edit(sm)
        await keys(sm, "g⏎Mohan Das⏎⎋⏎")
        assert "The edit changes no route" in sm.screen


@pytest.mark.slow
async def test_a_file_edited_by_hand_meanwhile_is_shown_and_kept(real):
    file = real.station_file
    async with sit(real) as sm:
        await edit(sm)
        await keys(sm, "g⏎Mohan Das⏎⎋")
        by_hand = file.read_text("utf-8") + "# Checked by the inspector\n"
        file.write_text(by_hand, "utf-8")
        await keys(sm, "⏎")
        assert "changed by hand" in sm.screen and "Now: # Checked by" in sm.screen
        await sm.press("u")
        file.write_text(by_hand + "# And again\n", "utf-8")
        await agree_to_all(sm)
        assert "has just been changed by hand" in sm.screen
        await sm.press("escape", "enter", "u")
        await agree_to_all(sm)
        await sm.settle()
        assert "Mohan Das" in sm.app.edition.station.staff
    assert "# And again" in file.read_text("utf-8")
    assert (real.root / "station.yaml.1.old").read_text("utf-8") == by_hand + "# And again\n"


@pytest.mark.slow
async def test_the_sample_chart_makes_only_a_practice_station(tmp_path):
    home = Home.real(tmp_path / "home")
    async with sit(home) as sm:
        await begin(sm)
        await sm.press("y", "enter")
        work = sm.app.page.work
        with work.change() as draft:
            draft.tables = from_file(read_text(PRACTICE_STATIONS["panel"]), "").tables
        await keys(sm, "↓⎋")
        await sm.give_choice("set-up")
        assert "This is the sample chart" in sm.screen
        await keys(sm, "⏎")
        await agree_to_all(sm)
        assert "PRACTICE" in sm.lines[0] and not home.is_set_up


async def test_a_damaged_draft_is_put_aside(tmp_path):
    home = Home.real(tmp_path)
    draft_files.of_set_up(home).write_text('{"tables": [')
    async with sit(home) as sm:
        await sm.give_choice("set-up")
        assert "saved answers are damaged" in sm.screen
        await sm.give_choice("set-up")
        assert "Which file" in sm.screen and (tmp_path / "set-up.json.1.old").exists()


async def test_what_bears_on_safety_is_read_first_and_a_signal_takes_its_routes(tmp_path):
    rows = [f"S{n},{n}A,11N,Dead slow past post {n},x" for n in range(1, 13)]
    head = ["Control table of Rampur (RMP)", "Signal,Route,Points,Remarks,Aspect"]
    (tmp_path / "chart.csv").write_text("\n".join([*head, *rows]))
    async with sit(Home.real(tmp_path / "home")) as sm:
        await begin(sm)
        assert "past post 1'" in sm.screen and "Aspect" not in sm.screen
        seen = sm.screen
        await sm.press("enter")
        assert "Read to the end first" in sm.screen
        for _ in range(2):
            seen += sm.screen
            await sm.press("pagedown")
        assert all(f"past post {n}'" in seen + sm.screen for n in range(1, 13))
        await sm.press("enter", "enter")
        assert "Name Rampur" in sm.screen and "Code RMP" in sm.screen
        await sm.press("escape", "4", "enter", "f4")
        assert "Its routes go with it" in sm.screen
        await sm.press("2", "enter", "escape")
        assert "Routes 11 rows" in sm.screen


async def test_a_remark_comes_up_when_its_route_is_edited(real):
    text = real.station_file.read_text("utf-8")
    for route in ("1A", "1B"):
        line = f"  - {{name: {route},"
        text = text.replace(line, f"{line} remarks: Dead slow on {route},")
    real.station_file.write_text(text, "utf-8")
    async with sit(real) as sm:
        await edit(sm)
        await keys(sm, "9⏎↓→→→→→→180⏎⎋⏎")
        assert "Dead slow on 1B" in sm.screen and len(sm.app.page.progress.topics) == 1
