import subprocess
import sys

import pytest

from assistant.engine.railway.as_worked import as_worked
from assistant.tui.screens.yard import YardScreen
from assistant.tui.widgets import sketch
from assistant.tui.widgets.board import Board
from assistant.tui.widgets.marks import ASKED, FAILED, ROUTE, in_words, marks_of
from assistant.tui.widgets.strip import gear_on
from assistant.tui.widgets.window import Window
from procedures.reader.station_file import PRACTICE_STATIONS, parse_station
from tests.checking.big_yard import big_yard
from tests.driving import Station
from tests.papers.test_review import JUNCTION
from tests.tui.sitting import sit, take_up
from tests.tui.test_first_screen import LAUNCH


def picture(station, marks):
    drawing = sketch.draw(station, marks)
    return "\n".join(line.plain for line in drawing.lines), list(drawing.unplaced)


def test_the_record_is_marked_by_symbol_and_nothing_shifts(panel):
    panel.fail_home(panel_proof="no")
    edition = panel.desk.edition
    text, unplaced = picture(edition.station, marks_of(edition, panel.desk.state, "1B", "12A"))
    assert all(mark in text for mark in ("S1!", "13B@", "[1]X", "[2]*", "*12A?"))
    assert text.index("S9") == picture(edition.station, {})[0].index("S9")
    assert unplaced == []


def test_a_name_is_not_found_inside_another_or_as_a_line(lever_frame):
    marks = {("signal", "1"): FAILED, ("signal", "2"): FAILED}
    text, _ = picture(lever_frame.desk.edition.station, marks)
    assert "1!-2!-3" in text
    assert text.count("!") == 2


def test_a_name_that_could_be_two_things_is_left_to_words(open_station):
    station = open_station("panel", {"SH21": "13A"}).desk.edition.station
    text, unplaced = picture(station, {("signal", "13A"): FAILED})
    assert "!" not in text
    assert unplaced == [("signal", "13A")]


def read(name):
    text = big_yard() if name == "big" else PRACTICE_STATIONS[name].read_text("utf-8")
    return as_worked(parse_station(text, name))


def rows(drawing):
    return [[cell for cell in line.plain.strip().split("-") if cell] for line in drawing.lines[1:]]


def test_a_board_has_each_line_with_its_gear_in_order():
    board = Board(read("panel")).draw({})
    assert rows(board)[1] == ["S1>", "LC 47", "11", "13", "[2]", "S5>", "14", "12", "S9>"]
    assert rows(board)[2] == ["<S8", "LC 47", "11", "15", "<S4", "[3]", "16", "12", "<S2"]
    assert len({line.plain.index("[") for line in board.lines[1:]}) == 1
    assert board.lines[0].plain.split()[::5] == ["Paschimganj", "Purbagram"]


def test_a_board_marks_the_route_on_its_own_row_and_the_record_on_all(panel):
    panel.fail_home(panel_proof="no")
    edition = panel.desk.edition
    first, second, *_ = rows(
        Board(edition.station).draw(marks_of(edition, panel.desk.state, "1B", "12A"))
    )
    assert {"S1!>", "13@", "[1]X", "12"} <= set(first)
    assert {"S1*!>", "13*@", "[2]*", "12A*?", "12B*"} <= set(second)


@pytest.mark.parametrize("name", [*PRACTICE_STATIONS, "big"])
def test_whatever_is_marked_is_on_the_board_or_told_in_words(name):
    station = read(name)
    board = Board(station)
    for kind, names in (
        ("signal", station.signal),
        ("end", station.point_of_end),
        ("gate", station.gate),
        ("line", station.line),
    ):
        drawing = board.draw({(kind, each): FAILED for each in names})
        drawn = {spot.gear[1] for spot in drawing.spots}
        told = "".join(in_words(drawing.unplaced))
        assert all(each in drawn or f"{kind} {each} failed" in told for each in names)
        assert all(FAILED in drawing.lines[s.row].plain[s.start : s.end] for s in drawing.spots)


def test_gear_on_no_line_is_told_when_it_is_marked():
    marks = {("signal", "SH8"): ROUTE, ("gate", "LC 36"): FAILED}
    assert in_words(Board(JUNCTION).draw(marks).unplaced) == [
        "Not marked above: gate LC 36 failed.",
        "Also on this route: signal SH8.",
    ]


def test_a_large_sketch_opens_on_the_route_or_else_on_what_is_marked():
    far_apart = "\n".join(["S1", *["-" * 200] * 40, f"{'-' * 150} S9 12A", *["-"] * 40])
    station = read("panel").model_copy(update={"sketch": far_apart})

    def view(marks):
        window = Window(sketch.draw(station, marks), 80, 12)
        lines = [line.plain for line in window.lines()]
        assert len(lines) == 11 and max(map(len, lines)) <= 80
        return "\n".join(lines), window.more

    text, more = view({("signal", "S1"): FAILED, ("signal", "S9"): ROUTE})
    assert (
        "S9*" in text
        and more == "More: 36 above, 35 below, left, right. Some marks are out of view."
    )
    assert "S1!" in view({("signal", "S1"): FAILED})[0]
    assert "12A?" in view({("signal", "S1"): ROUTE, ("end", "12A"): ASKED})[0]
    assert view({})[1] == "More: 71 below, right."


def test_no_name_is_cut_at_the_edge_of_a_window():
    drawing = Board(read("big")).draw({})
    whole = set(drawing.lines[20].plain.replace("--", " ").split())
    window = Window(drawing, 80, 2)
    for left in range(window.whole_width):
        window.move_to(20, left)
        (line,) = (line.plain for line in window.lines())
        names = {name.strip("-") for name in line.replace("--", " ").split()}
        assert len(line) <= 80 and names - {"...", ""} <= {name.strip("-") for name in whole}


async def test_a_large_board_opens_on_the_route_and_every_corner_can_be_reached(tmp_path):
    (file := tmp_path / "big.yaml").write_text(big_yard())
    big = Station(tmp_path, file)
    big.fail_home("HE0", "HE0-20", until="signal_cleared")
    big.desk.close()
    async with sit(big.home) as sm:
        await take_up(sm)
        sm.app.push_screen(YardScreen("HE0-20"))
        await sm.pilot.pause()
        opened = sm.screen
        assert "<HE0*" in opened and "[20]" in opened and "More: " in opened
        assert "Open items" in opened and "failed" in opened
        await sm.press(*["up"] * 6, *["left"] * 8)
        assert "Westpur" in sm.screen and "[1] <AW0" in sm.screen
        await sm.press(*["down"] * 8)
        assert "[32]" in sm.screen and "below," not in sm.screen
        await sm.press("home")
        assert sm.screen == opened


async def test_a_large_terminal_shows_the_board_where_it_would_show_a_sketch(open_station):
    text = PRACTICE_STATIONS["panel"].read_text("utf-8")
    bare = open_station("panel", {text[text.index("sketch:") :]: ""})
    bare.fail_home(until="panel_proof")
    async with sit(bare.home, (100, 44)) as sm:
        assert "S1!>--LC 47" in sm.screen
        await take_up(sm)
        assert "[1]*" in sm.screen


@pytest.mark.slow
def test_the_first_screen_draws_a_board_without_the_judge(open_station):
    text = PRACTICE_STATIONS["panel"].read_text("utf-8")
    home = open_station("panel", {text[text.index("sketch:") :]: ""}).home
    launch = LAUNCH.replace('"panel"', "sys.argv[2]").replace("(80, 24)", "(100, 44)")
    command = [sys.executable, "-c", launch, home.root, home.station_file]
    loaded = set(subprocess.check_output(command, text=True).split())
    assert "assistant.tui.widgets.board" in loaded
    assert not loaded & {f"assistant.engine.railway.{name}" for name in ("judge", "yard", "layout")}


def test_the_strip_shows_a_slot_and_no_line_where_there_is_none(open_station):
    junction = open_station("junction")
    desk, walk = junction.desk, junction.fail_home("S4", "4A", until="control_ready")

    def strip(route):
        layout, run = desk.edition.yard.layouts[route], desk.state.runs[walk.run]
        gear = gear_on(desk.edition.station, layout, desk.state, run, walk.step)
        return {row.lead: row.text for row in gear}

    assert strip("4A")["SL1"] == "< now >"
    walk.go("end_position")
    assert strip("4A")["SL1"] == "unconfirmed"
    walk.go("hand_signal")
    assert strip("4A")["SL1"] == "ready"
    assert list(strip("SH8A")) == ["SH8", "GF1"]
