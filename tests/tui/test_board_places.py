"""The board and the strip never draw a place that a route contradicts."""

from itertools import combinations

import pytest

from assistant.engine.railway.as_worked import as_worked
from assistant.simulation.generated_yards import generated_yard
from assistant.tui.widgets.board import Board
from assistant.tui.widgets.marks import FAILED, in_words
from assistant.tui.widgets.strip import gear_on
from procedures.reader.station_file import PRACTICE_STATIONS
from tests.papers.test_review import JUNCTION_TEXT, station
from tests.tui.sitting import sit, take_up

YARDS = {name: file.read_text("utf-8") for name, file in PRACTICE_STATIONS.items()}
YARDS |= {f"generated {seed}": generated_yard(seed) for seed in range(12)}
OVERLAP = "{name: OV2, points: {24: N, 22: R}, controls: [SL1]"
NEW_GATE = {"\ngates:\n": "\ngates:\n  - {name: LC 9, interlocked: yes}\n"}
GATE_BEYOND = {
    "only its overlap names it": {OVERLAP: f"{OVERLAP}, gates: [LC 9]"},
    "a departure shows its end": {
        "gates: [LC 31]\n    adequate": "gates: [LC 31, LC 9]\n    adequate",
        "{name: 5B,": "{name: 5B, gates: [LC 9],",
    },
}


def drawn(yard):
    return {
        line: [*a, *b, ("line", line), *c, *d] for line, (a, b, c, d) in Board(yard).rows.items()
    }


@pytest.mark.parametrize("name", YARDS)
def test_each_row_has_its_gear_once_and_in_the_order_that_each_route_meets_it(name):
    yard = as_worked(station(YARDS[name]))
    rows = drawn(yard)
    assert all(len(row) == len(set(row)) for row in rows.values())
    left_of = set()
    for route in (each for each in yard.routes if each.line and each.signalled):
        signal = yard.signal[route.signal]
        met = [("signal", signal.name), *(("point", p) for p in (*route.points, *route.overlap))]
        assert signal.kind == "shunt" or set(met) <= set(rows[route.line])
        met = [gear for gear in met if gear in rows[route.line]]
        pairs = combinations(met if signal.direction == "up" else met[::-1], 2)
        left_of |= {(route.line, *pair) for pair in pairs}
    for line, one, other in left_of:
        routes_disagree = (line, other, one) in left_of
        assert routes_disagree or rows[line].index(one) < rows[line].index(other)


def test_a_shunt_signal_stands_before_the_first_point_that_it_reads_over():
    row = drawn(
        as_worked(station(JUNCTION_TEXT, {"line: 1, points: {21: R, ": "line: 1, points: {"}))
    )
    assert [name for _, name in row["1"]][-6:] == ["21", "SH7", "23", "25", "27", "1"]
    assert [name for _, name in row["4"]][2:7] == ["SH7", "21", "29", "S10", "4"]


def strip(junction, route):
    desk, walk = junction.desk, junction.fail_home("S1", until="route")
    edition, run = desk.edition, desk.state.runs[walk.run]
    gear = gear_on(edition.station, edition.yard.layouts[route], desk.state, run, walk.step)
    return [row.lead for row in gear]


@pytest.mark.parametrize("case", GATE_BEYOND)
def test_what_an_overlap_needs_is_beyond_the_line(open_station, case):
    junction = open_station("junction", NEW_GATE | GATE_BEYOND[case])
    assert strip(junction, "1A/OV2") == [
        *("S1", "LC 31", "21 N", "23 N", "[line 3]", "24 N", "22 R", "SL1", "LC 9")
    ]
    row = drawn(junction.desk.edition.station)["3"]
    assert row.count(("gate", "LC 9")) == 1
    assert row.index(("gate", "LC 9")) > row.index(("line", "3"))


def test_a_shunt_that_leaves_its_line_begins_there(panel):
    assert strip(panel, "21") == ["[line 1]", "SH21", "13 R"]


def test_gear_whose_end_is_not_known_is_left_to_words():
    edits = {
        "gates: [LC 31]\n    adequate": "gates: [LC 31, LC 9]\n    adequate",
        "{name: 4B,": "{name: 4B, gates: [LC 9],",
        "{name: SH8A, signal: SH8,": "{name: SH8A, signal: SH8, line: 3,",
    }
    board = Board(as_worked(station(JUNCTION_TEXT, NEW_GATE | edits)))
    drawing = board.draw({("gate", "LC 9"): FAILED, ("signal", "SH8"): FAILED})
    assert in_words(drawing.unplaced) == ["Not marked above: gate LC 9 failed; signal SH8 failed."]


@pytest.mark.parametrize("route", [pytest.param("1A", marks=pytest.mark.slow), "1B"])
async def test_the_strip_shows_the_route_where_the_diagram_has_no_room(open_station, route):
    junction = open_station("junction")
    junction.fail_home("S1", until="route")
    async with sit(junction.home) as sm:
        await take_up(sm)
        seen = {}
        while step := sm.step:
            page = sm.app.page
            if step.route and not page.form.display:
                assert not page.yard.display
                seen[step.asks] = (
                    all(row.lead in sm.screen for row in page.strip.rows) and page.strip.display
                )
            wanted = {"route": route, "signal_cleared": "no"}.get(step.asks)
            if step.asks == "end_position":
                wanted = sm.app.edition.station.route[step.route].positions[step.point]
            await sm.give(wanted or step.example or next(iter(step.choices)))
            assert sm.step != step, sm.screen
        assert "end_position" in seen and [asks for asks in seen if not seen[asks]] == []
