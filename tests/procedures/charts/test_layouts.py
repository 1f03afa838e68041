"""Whole charts, in the layouts that railways draw."""

import pytest

from procedures.charts.columns import MEANINGS, meaning_of
from procedures.charts.reading import read_chart
from procedures.charts.routes import chart_routes
from tests.procedures.charts.drawing import JUNCTION, control_table, east_coast, junction, routes_of
from tests.procedures.charts.saving import FORMATS, WORKBOOKS, Page

STATION = junction()
SIGNALLED = [route for route in STATION.routes if route.signalled]
MEASURES = {"adequate_distance", "sanction"}
ON_NO_CHART = dict.fromkeys(("line", "section", "out_of_use", *MEASURES), True)
HEADINGS = "Route|Signal|Line|Points|Overlap|Isolation"


def as_charted(routes):
    """A point that every overlap needs is the same on the route as in each of them."""
    return [
        route.model_dump(exclude=ON_NO_CHART | {"overlap": True, "overlaps": True})
        | {"overlap": {} if route.overlaps else route.overlap}
        | {
            each.name: (route.overlap | each.points, each.isolation, each.gates, each.controls)
            for each in route.overlaps
        }
        for route in routes
    ]


def told(problems):
    return "\n".join(map(str, problems))


def test_the_sample_workbook_gives_the_junctions_routes():
    chart = read_chart(JUNCTION.with_suffix(".xlsx"))
    assert (chart.refusals, chart.to_confirm) == ((), ())
    assert as_charted(routes_of(chart)) == as_charted(SIGNALLED), "Run `make docs`"
    below = {
        each.route.signal: each.calling_on_signal
        for each in chart_routes(chart)
        if each.route.calling_on
    }
    assert below == {"S1": "C1", "S4": "C4"}


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("headed", [{0, 1, 2, 3}, {0}, {0, 2}], ids=str)
def test_the_east_coast_layout(read, kind, headed):
    chart = read(*east_coast(STATION, 9, headed.__contains__), kind=kind)
    assert (chart.refusals, chart.to_confirm) == ((), ())
    assert as_charted(routes_of(chart)) == as_charted(SIGNALLED)
    assert chart.rows[0].crank_handles == ("CH1", "CH3", "CH4")
    assert told(chart.unused).count("(TRACK CIRCUITS / IN OVERLAP): it is not needed") == 1


@pytest.mark.parametrize("kind", FORMATS)
def test_the_control_table_layout(read, kind):
    def needs(route):
        extras = [each.points | each.isolation for each in route.overlaps] or [{}]
        return route.signal, route.calling_on, route.gates, [route.positions | e for e in extras]

    chart = read(*control_table(STATION), kind=kind)
    assert (chart.refusals, chart.to_confirm) == ((), ())
    routes = routes_of(chart)
    assert list(map(needs, routes)) == list(map(needs, SIGNALLED))
    assert [route.name for route in routes[:6]] == ["S1 A", "S1 B", "C1 A", "C1 B", "C1 C", "S2 A"]
    assert [each.name for each in routes[0].overlaps] == ["22N", "22R"]
    for words in (
        "isolation points. Any that are mixed in",
        "'SL 1' is read as needed by the route",
    ):
        assert words in told(chart.notes)


@pytest.mark.parametrize(
    ("meaning", "headings"),
    {
        "signal": ["Sig. No.", "Entry signal", "Route / From", "SIGNAL\nNO"],
        "to": ["Destination", "Exit Signal", "Signal ahead", "Route / To", "Leading to"],
        "line": ["Road", "Reception line", "Line No."],
        "points": ["Points in route", "Points locked & detected", "Route points"],
        "points_normal": ["Points normal", "Normal", "Points / In route / N", "Pts (N)"],
        "overlap_reverse": ["Overlap points / Reverse", "Points / Over lap / R"],
        "isolation": ["Flank protection", "Points / Isolation", "Isolation in overlap"],
        "gates": ["L.C. Gates", "Level crossings", "L-Xing closed"],
        "controls": ["Slots", "Slot / Control from", "Other controls", "Siding keys"],
        "ignore": ["S.No", "Tracks / In overlap", "Overlap release / Occupied", "Locks / Routes"],
        "": ["Overlab", "Points not detected", "Track locked points", "Gate release", "Speed"],
    }.items(),
)
def test_other_words_for_a_heading(meaning, headings):
    assert {heading: meaning_of(heading) for heading in headings} == dict.fromkeys(
        headings, meaning
    )


def test_every_meaning_is_known_by_its_title():
    assert list(map(meaning_of, MEANINGS.values())) == list(MEANINGS)


@pytest.mark.parametrize(
    "rows",
    [
        ("Points||||Route|Signal", "Route||Overlap|||", "N|R|N|R||", "11|13||12|1A|S1"),
        ("||Points|", "Signal|Route|In route|In overlap", "S1|1A|11N 13R|12R"),
        ("Routes", "Signal|Route|Points|Overlap", "(1)|(2)|(3)|(4)", "S1|1A|11N 13R|12R"),
        ("Signal||Route|Points|Overlap", "From|To", "S1|S3|1A|11N 13R|12R"),
    ],
    ids=["three rows", "groups above", "numbered", "from and to"],
)
def test_other_shapes_of_headings(read, rows):
    chart = read(*rows)
    assert chart.refusals == ()
    assert [(r.signal, r.route, r.points, r.overlap) for r in chart.rows] == [
        ("S1", "1A", {"11": "N", "13": "R"}, {"12": "R"})
    ]


def test_the_user_says_what_an_unknown_column_is(read):
    rows = ("Route|Signal|Points|Guard", "1A|S1|11N|13N")
    (column,) = read(*rows).unknown
    assert (column.letter, column.heading, column.samples) == ("D", "Guard", ("13N",))
    assert read(*rows, meanings={"guard": "isolation"}).rows[0].isolation == {"13": "N"}
    ignored = read(*rows, meanings={"Guard": "ignore"})
    assert not ignored.refusals
    assert "'13N' is named only in this column" in told(ignored.notes)


def test_headings_in_another_language(read):
    rows = ("मार्ग|Signal|कांटे", "1A|S1|11N")
    assert [column.heading for column in read(*rows).unknown] == ["मार्ग", "कांटे"]
    chart = read(*rows, meanings={"मार्ग": "route", "कांटे": "points"})
    assert (chart.refusals, chart.rows[0].points) == ((), {"11": "N"})


def test_a_heading_that_seems_a_second_signal_column_is_asked_about(read):
    chart = read("Route|Signal|Points|Other signals", "1A|S1|11N|S2")
    assert [column.heading for column in chart.unknown] == ["Other signals"]


@pytest.mark.parametrize("kind", WORKBOOKS)
def test_each_sheet_has_its_own_order_of_columns(read, kind):
    pages = (
        Page.of(HEADINGS, "1A|S1|1|11N|12N", title="Up"),
        Page.of("Signal|Route|Overlap|Points", "S2|2A|11N|12R", title="Down"),
        Page.of("S2|2B|11R|12N", title="More"),
    )
    chart = read(*pages, kind=kind)
    assert [(row.sheet, row.route, row.points) for row in chart.rows] == [
        ("Up", "1A", {"11": "N"}),
        ("Down", "2A", {"12": "R"}),
        ("More", "2B", {"12": "N"}),
    ]
    assert "sheet 'More': with no headings, it is read under those of sheet 'Down'" in told(
        chart.notes
    )


def test_every_other_sheet_is_listed(read):
    chart = read(
        Page.of("1C|S1|3|11R", title="Too early"),
        Page.of(HEADINGS, "1A|S1|1|11N", title="Routes"),
        Page.of("Station|Testpur", "Drawn|2024", title="Cover"),
        Page.of("Signal|Line|Colour", "S3|1|red", title="Signals"),
        kind="xlsx",
    )
    assert (len(chart.rows), chart.refusals) == (1, ())
    assert [problem.cause.split("'")[1] for problem in chart.unused] == ["Cover", "Signals"]
    assert "sheet 'Too early'" in told(chart.to_confirm)


@pytest.mark.parametrize(
    "note",
    [
        "Note: all points are motor worked",
        "DSTE/WAT|||Sr.DOM/WAT",
        "Prepared by|Checked by|Approved by",
        "DOWN SIGNALS",
        "Alt 2",
        "1. LC 5 is worked from the cabin",
        "|||||Page 1 of 2",
    ],
)
def test_a_note_among_the_routes_is_listed(read, note):
    chart = read(HEADINGS, "1A|S1|1|11N", note, "2A|S2|1|12N")
    assert ([row.route for row in chart.rows], chart.refusals) == (["1A", "2A"], ())
    assert [problem.line for problem in chart.unused] == [3]


@pytest.mark.parametrize("row", ["SLOT 21|21A", "SL-21|", "|Slot to A cabin", "CONT.27|27"])
def test_a_slot_is_listed_and_is_no_route(read, row):
    chart = read("Signal|Route|Points|Controls", "S9|9A|-|", f"{row}|-|CH1 IN")
    assert ([route.name for route in routes_of(chart)], chart.refusals) == (["9A"], ())
    assert [slot.row for slot in chart.slots] == [problem.line for problem in chart.unused] == [3]
