"""What is written in a cell, and in rows that belong together."""

import pytest

from procedures.charts.columns import meaning_of
from procedures.charts.routes import chart_routes
from tests.procedures.charts.drawing import routes_of

HEADINGS = "Route|Signal|Line|Points|Overlap|Isolation"


def told(problems):
    return "\n".join(map(str, problems))


@pytest.fixture
def cell(read):
    def cell(heading, text):
        points = "" if heading.startswith("Points") else "|Points"
        return read(f"Route|Signal|{heading}{points}", f"1A|S1|{text}")

    return cell


@pytest.mark.parametrize(
    "text",
    [
        *("21N. 23R.", "21N 23R", "21N, 23R", "21N.23R", "21N23R", "21N & 23R", "21N/23R"),
        *("21N.\n23R.", "21N 23\nR", "21-N; 23-R", "21 Normal and 23 (Reverse)", "21n 23r"),
    ],
)
def test_points_with_anything_between_them(cell, text):
    assert cell("Points", text).rows[0].points == {"21": "N", "23": "R"}


@pytest.mark.parametrize(
    "text",
    [
        "21 23R",
        "21N or 23R",
        "21N (23R W 25N)",
        "21N/R",
        "21N, 23",
        "21N MAIN",
        "21N -do-",
        "21&23N",
    ],
)
def test_points_that_could_be_misread_are_refused(cell, text):
    chart = cell("Points", text)
    assert (chart.rows, "row 2, column C (Points)" in told(chart.faults)) == ((), True)


@pytest.mark.parametrize("text", ["21, 23A", "21 23A", "21.\n23A.", "21N & 23A"])
def test_bare_numbers(cell, text):
    assert cell("Points N", text).rows[0].points == {"21": "N", "23A": "N"}


@pytest.mark.parametrize("text", ["21.3", "21R", "21 or 23", "21 (23)", "21, 21"])
def test_bare_numbers_that_could_be_misread_are_refused(cell, text):
    assert "row 2, column C" in told(cell("Points N", text).faults)


@pytest.mark.parametrize(
    ("text", "handles", "controls", "gates"),
    [
        ("CH1IN. CH2IN. CONT.27 IN.", "CH1,CH2", "CONT 27", ""),
        ("CH1\nIN. CH2IN.CONT.\n27 IN.", "CH1,CH2", "CONT 27", ""),
        ("CH-1 & 2 IN, SLOT 3 SLOT-4", "CH1,CH2", "SLOT 3,SLOT 4", ""),
        ("CH1 IN LC 5 CLOSED & LOCKED. Siding key K2 IN", "CH1", "Siding key K2", "LC 5"),
        ("CH1/CH2", "CH1,CH2", "", ""),
        ("ch1 in ch2 in", "CH1,CH2", "", ""),
        ("47 LX closed\nGF1\nK2", "", "GF1,K2", "LC 47"),
    ],
)
def test_the_controls_column(cell, text, handles, controls, gates):
    chart = cell("Controls", text)
    (row,) = chart.rows
    assert [*map(",".join, (row.crank_handles, row.controls, row.gates))] == [
        handles,
        controls,
        gates,
    ]
    assert not chart.unused


@pytest.mark.parametrize(
    ("text", "gates"),
    [
        ("L.C. No.12 & 14", ("LC 12", "LC 14")),
        ("Gate 5; 47", ("Gate 5", "47")),
        ("West", ("West",)),
    ],
)
def test_the_gates_column(cell, text, gates):
    assert cell("Gates", text).rows[0].gates == gates


def test_what_is_no_control_is_listed_or_refused(cell):
    assert "'1AT, when dark' is not read" in told(cell("Controls", "CH1, 1AT, when dark").unused)
    for text in ("CH1 OUT", "SLOT 1 or SLOT 2", "CH1 IN. 21N."):
        assert cell("Controls", text).faults
    (row,) = cell("Crank handles", "1, 2, Slot 3").rows
    assert (row.crank_handles, row.controls) == (("CH1", "CH2"), ("SLOT 3",))


@pytest.mark.parametrize(
    ("text", "gates"),
    {
        "LC 101 Closed & Locked": "101",
        "L.C. No. 101 and 102A to be closed": "101 102A",
        "Level crossing gate\nno.7, LC-8 closed": "7 8",
        "LC101CLOSED": "101",
        "L-Xing C-12 closed": "C-12",
        "LC 5, 21N": "5",
        "LC 5 & 120 sec": "5",
        "PLC 5 supplies it": "",
    }.items(),
)
def test_a_gate_in_the_remarks_is_found(cell, text, gates):
    chart = cell("Remarks", text)
    assert chart.rows[0].gates == tuple(f"LC {number}" for number in gates.split())
    assert ("is read as a gate" in told(chart.notes)) == bool(gates)


@pytest.mark.parametrize(
    ("text", "flagged"),
    {
        "25N also": True,
        "Slot from B cabin": True,
        "Key K1 out": True,
        "Stop dead before the bridge": True,
        "To Westpur": False,
        "NOT IN USE": True,
        "West gate closed": True,
        "LC 5 closed. Goods trains only": True,
        "LC 5 closed and locked": False,
        "Time release 120 sec": False,
    }.items(),
)
def test_a_remark_that_may_bear_on_safety_is_flagged(cell, text, flagged):
    assert ("may bear on safety" in told(cell("Remarks", text).notes)) == flagged


@pytest.mark.parametrize("word", ["none", "Nil", "no", "N/A", "NA", "n.a.", "-", "--", "—"])
def test_a_word_for_nothing_is_nothing_in_every_column(read, word):
    others = "Line|Destination|Section|Points|Overlap N|Isolation|Gates|Crank handles|Controls|"
    others += "Adequate distance|Sanction|Stopping place sanction|Remarks|Signalled"
    chart = read(f"Route|Signal|{others}", "1A|S1" + f"|{word}" * 14)
    expected = {"name": "1A", "signal": "S1"} | ({"signalled": False} if word == "no" else {})
    assert [route.model_dump(exclude_defaults=True) for route in routes_of(chart)] == [expected]
    assert chart.rows[0].crank_handles == chart.refusals == ()


@pytest.mark.parametrize("mark", ["-do-", "- Do -", '"', "”", "ditto", ",,"])
def test_a_ditto_mark_repeats_the_cell_above(read, mark):
    chart = read(HEADINGS, "1A|S1|1|11N|12N", f"1B|{mark}|2|11R|{mark}", f"1C|{mark}|3|13R|{mark}")
    assert [(row.signal, row.overlap) for row in chart.rows] == [("S1", {"12": "N"})] * 3
    assert "rows 3, 4, column E (Overlap): the ditto mark is read as '12N'" in told(chart.notes)


@pytest.mark.parametrize(
    "above",
    [
        (),
        ("1A|S1|1|11N|",),
        ("1A|S1|1|11N|12N", ""),
        ("1A|S1|1|11N|12N", HEADINGS),
        ("1A|S1|1|11N|12N", "~1C~|~S1~|~3~|~13R~|~14N~"),
        ("1A|S1|1|11N|~12N~",),
    ],
    ids=["heading", "blank cell", "blank row", "later heading", "struck row", "struck cell"],
)
def test_a_ditto_mark_with_nothing_live_above_is_refused(read, above):
    chart = read(HEADINGS, *above, "1B|S1|2|11R|-do-", kind="ods")
    assert "column E (Overlap): this ditto mark is under" in told(chart.faults)


@pytest.mark.parametrize("heading", ["Sanction", "Stopping place sanction"])
@pytest.mark.parametrize(("above", "asked"), [("CRS 4/24", 1), ("N/A", 0)])
def test_a_repeated_sanction_must_be_confirmed(read, heading, above, asked):
    chart = read(f"Route|Signal|Points|{heading}", f"1A|S1|11N|{above}", "1B|S1|11R|-do-")
    assert (len(chart.to_confirm), chart.faults) == (asked, ())


@pytest.mark.parametrize(
    ("row", "route", "overlap"),
    [
        ("4A SET TO\nM/L OV2_9", "4A", "M/L OV2_9"),
        ("4A\nSET\nTO M/\nL OV2_\n9", "4A", "M/L OV2_9"),
        ("1 B (Overlap with 297N)", "1 B", "297N"),
        ("4A (OV1)", "4A", "OV1"),
        ("3 to Branch", "3 to Branch", ""),
    ],
)
def test_a_route_may_name_its_overlap(read, row, route, overlap):
    (row,) = read("Route|Signal|Points", f"{row}|S-4|21N").rows
    assert (row.signal, row.route, row.overlap_name) == ("S4", route, overlap)


def test_an_overlaps_name_must_agree_with_its_points(read):
    chart = read("Route|Signal|N|R", "1 B (Overlap with 297N)|S1|21|297")
    assert "one way in the overlap's name" in told(chart.faults)


def test_what_overlaps_share_stays_on_the_route(read):
    chart = read(
        f"{HEADINGS}|Gates|Adequate distance|Sanction",
        "4A SET TO M/L OV2_9|S-4|1|11N|14N 12N|15N|LC 1|120",
        "4A SET TO S/H OV2_8|S4|1|11N|14N 12R|15N 13N|LC 1, LC 2|60|CRS 4",
    )
    (found,) = chart_routes(chart)
    assert [row.row for row in found.rows] == [2, 3]
    assert found.route.model_dump(exclude_defaults=True) == {
        **{"name": "4A", "signal": "S4", "line": "1", "points": {"11": "N"}},
        **{"overlap": {"14": "N"}, "isolation": {"15": "N"}, "gates": ("LC 1",)},
        "overlaps": (
            {"name": "OV2_9", "points": {"12": "N"}, "adequate_distance": 120},
            {"name": "OV2_8", "points": {"12": "R"}, "isolation": {"13": "N"}, "gates": ("LC 2",)}
            | {"adequate_distance": 60, "sanction": "CRS 4"},
        ),
    }


@pytest.mark.parametrize(
    ("second", "kind", "words"),
    [
        ("1A|S1|2|11N|12R", "faults", "with another line"),
        ("1A|S1|1|11R|12R", "faults", "with other points"),
        ("1A|S1|1|11N|12N|13N", "faults", "with the same overlap"),
        ("1A|S1|1|11N|14N", "to_confirm", "If it is more of the one in row 2"),
        ("|||13R", "faults", "run over"),
        ("||||14N", "faults", "run over"),
        ("||||12R", "to_confirm", "another overlap of '1A'"),
        ("2A||1|12N", "faults", "not named like the route above"),
    ],
)
def test_a_second_row_is_never_guessed_at(read, second, kind, words):
    assert words in told(getattr(read(HEADINGS, "1A|S1|1|11N|12N", second), kind))


@pytest.mark.parametrize(
    ("route", "signal", "above", "below"),
    [
        ("C4A", "C-4", "S4", "C4"),
        ("C4A", "C4A", "S4", "C4"),
        ("C4A", "S4", "S4", "C4"),
        ("C4A", "", "S4", "C4"),
        ("A", "CO-4", "S4", "CO4"),
        ("A", "4 (Calling on)", "S4", "C4"),
        ("4B", "S-4\n(UP HOME)", "S4", ""),
        ("SH6B", "SH-6", "SH6", ""),
        ("SH6B", "", "SH6", ""),
        ("SH4B", "S4", "SH4", ""),
    ],
)
def test_calling_on_and_shunt_routes_are_their_own(read, route, signal, above, below):
    _, found = chart_routes(read(HEADINGS, "4A|S-4|1|11N|12N", f"{route}|{signal}|1|11N"))
    assert (found.route.signal, found.calling_on_signal) == (above, below)
    assert found.route.calling_on == bool(below)


def test_letters_are_unique_only_with_their_signal(read):
    chart = read("Signal|Route|Points", "1|A|11N", "|B|11R", "C1|A|11N", "2|A|12N", "9|-|-")
    assert [(route.name, route.signal) for route in routes_of(chart)] == [
        *(("1 A", "1"), ("1 B", "1"), ("C1 A", "1"), ("2 A", "2"), ("9", "9"))
    ]


@pytest.mark.parametrize(
    ("between", "signals"),
    [("|~B~|~11R~", ["S1", "S1"]), ("~S2~|~A~|~12N~", ["S1"]), ("S2", ["S1"])],
)
def test_a_blank_signal_is_never_taken_from_beyond_another(read, between, signals):
    chart = read("Signal|Route|Points", "S1|A|11N", between, "|C|13R", kind="ods")
    assert [row.signal for row in chart.rows] == signals
    assert bool(chart.faults) == (len(signals) == 1)


@pytest.mark.parametrize(
    ("heading", "meaning"),
    [
        ("DESTI-\nNATION", "to"),
        ("Iso- lation", "isolation"),
        ("Over-lap", "overlap"),
        ("Non-set", ""),
    ],
)
def test_a_heading_may_be_hyphenated_over_two_lines(heading, meaning):
    assert meaning_of(heading) == meaning
