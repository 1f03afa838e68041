"""A chart's routes, fitted to a station file that spells and knows things differently."""

import re

import pytest

from procedures.charts.route_table import import_chart, import_routes
from procedures.reader.problems import FileError
from procedures.reader.station_file import parse_station
from procedures.reader.yaml_file import read_text
from tests.procedures.charts.drawing import JUNCTION, control_table, east_coast, junction
from tests.procedures.charts.saving import Page, save

BASE = """\
name: Testpur
code: TST
railway: Test Railway
rule_set: south-central
operation: panel
signalling: multiple-aspect
sections: [{neighbour: West, track: single}, {neighbour: East, track: single}]
lines: [{name: 1, kind: main}, {name: 2}]
points:
  - {name: 11, ends: {11: up}, worked_by: rodding}
  - {name: 12, ends: {12: down}, worked_by: rodding}
gates:
  - {name: Gate 1, interlocked: yes}  # by the cabin
signals:
  - {name: S1, kind: home, direction: up, section: West}  # on the left
routes:
  - {name: 1A, signal: S1, line: 1, points: {11: N}, overlap: {12: N}, adequate_distance: 120}
"""
HOME = "  - {name: S1, kind: home, direction: up, section: West}  # on the left\n"
WITH_STARTER = BASE.replace(
    HOME, HOME + "  - {name: S3, kind: starter, direction: up, section: East}\n"
)
HEADINGS = "Route|Signal|Line|Points|Overlap"


@pytest.fixture
def imported(read):
    def imported(*rows, into=BASE):
        heard = []
        text = import_chart(into, "s.yaml", read(*rows), warn=heard.append)
        assert re.findall("#.*", into.partition("routes:")[0]) == re.findall(
            "#.*", text.partition("routes:")[0]
        )
        return parse_station(text, "s.yaml"), "\n".join(heard)

    return imported


@pytest.mark.parametrize(
    ("columns", "rows", "written"),
    [
        ("Points|Overlap", ["11N. 12R.|"], "points: {11: N, 12: R}}"),
        ("Points normal|Points reverse", ["11|12"], "points: {11: N, 12: R}}"),
        ("Points|Adequate distance|Sanction", ["11N|60|N/A"], "adequate_distance: 60}"),
        ("Points|Overlap", ["11N|12N", "11N|12R"], "{name: 12R, points: {12: R}}]}"),
    ],
)
def test_a_charts_own_notation_is_written_as_the_file_has_it(read, columns, rows, written):
    chart = read(f"Route|Signal|Line|{columns}", *(f"1A|S1|1|{row}" for row in rows))
    assert import_chart(BASE, "s.yaml", chart).endswith(f"{written}\n")


def test_names_are_spelt_as_the_file_has_them(imported):
    rows = ("1A|S-1|Line 1|11N||L.C. No. 1 closed", "1B|1|L2|11R||LC-1")
    station, _ = imported(f"{HEADINGS}|Gates", *rows)
    assert [(r.signal, r.line, r.gates) for r in station.routes] == [
        ("S1", line, ("Gate 1",)) for line in "12"
    ]


@pytest.mark.parametrize(
    "home",
    [
        HOME,
        "  - name: S1\n    kind: home  # on the left\n    direction: up\n    section: West\n",
        "  - kind: home\n    name: S1\n    direction: up\n    section: West\n",
        "  - {name: S1,\n     kind: home, direction: up, section: West}\n",
        HOME.replace("kind:", "calling_on: '', kind:"),
    ],
    ids=range(5),
)
def test_a_calling_on_signal_that_the_file_lacks_is_added(imported, home):
    rows = (HEADINGS, "1A|S1|1|11N|12N", "C1A|C1|1|11N")
    station, heard = imported(*rows, into=BASE.replace(HOME, home))
    assert station.signal["S1"].calling_on == "C1"
    assert (station.route["C1A"].signal, station.route["C1A"].calling_on) == ("S1", True)
    assert "S1 is given 'calling_on: C1'" in heard


def test_the_file_says_which_names_are_of_calling_on_signals(imported):
    station, _ = imported(HEADINGS, "1A|C1|1|11N|12N", into=BASE.replace("S1", "C1"))
    assert (station.routes[0].calling_on, station.signal["C1"].calling_on) == (False, "")
    own = BASE.replace("kind: home", "calling_on: 1X, kind: home")
    station, _ = imported(HEADINGS, "1A|S1|1|11N|12N", "X|1X|1|11N", into=own)
    assert (station.route["X"].signal, station.route["X"].calling_on) == ("S1", True)


@pytest.mark.parametrize("gates", [None, "", "gates: []\n", "gates: [{name: Gate 1}]\n"])
def test_a_gate_named_only_in_remarks_is_added_to_the_file(imported, gates):
    into = BASE if gates is None else re.sub(r"gates:\n.*\n", gates, BASE)
    station, heard = imported(f"{HEADINGS}|Remarks", "1A|S1|1|11N||LC 9 closed", into=into)
    assert (station.routes[0].gates, station.gate["LC 9"].interlocked) == (("LC 9",), False)
    assert ("Gate 1" in station.gate) == ("Gate 1" in into)
    assert "gate LC 9 is added" in heard


def test_a_slip_in_one_overlap_is_refused_at_its_own_row(imported):
    with pytest.raises(FileError, match=r"row 3, column E .Overlap.: there is no point named '19'"):
        imported(HEADINGS, "1A|S1|1|11N|12N", "1A|S1|1|11N|12R 19N")


def test_a_line_is_taken_from_the_same_route_or_from_the_signal_ahead(imported):
    into = WITH_STARTER + "  - {name: 3, signal: S3, line: 2, points: {12: R}}\n"
    rows = ("A|S1||11N|12N", "B|S1|S3|11R|12R", "A|C1||11R", "A|S3||12R")
    station, _ = imported("Route|Signal|Destination|Points|Overlap", *rows, into=into)
    assert [(route.line, route.adequate_distance) for route in station.routes] == [
        *(("1", 120), ("2", None), ("2", None), ("2", None))
    ]


def test_what_restricted_a_route_is_kept_or_named(imported):
    into = BASE.replace("line: 1,", "line: 1, out_of_use: yes, controls: [K1], gates: [Gate 1],")
    station, heard = imported(HEADINGS, "1A|S1|1|11N|12N", into=f"{into}controls: [{{name: K1}}]")
    assert (station.routes[0].out_of_use, station.routes[0].controls) == (True, ("K1",))
    assert "route 1A had Gate 1, which the chart lacks" in heard


def test_a_distance_is_not_kept_for_another_overlap(imported):
    station, _ = imported("Route|Signal|Points|Overlap", "1A|S1|11N|12R")
    assert (station.routes[0].line, station.routes[0].adequate_distance) == ("1", None)


@pytest.mark.parametrize("row", ["1A|S1||11R", "1B|S1|S3|11R"], ids=["other points", "common"])
def test_a_line_that_is_not_certain_is_asked_for(imported, row):
    into = WITH_STARTER.replace("kind: starter", "kind: starter, common: yes")
    into += "  - {name: 3, signal: S3, line: 2, points: {12: R}}\n"
    with pytest.raises(
        FileError, match=r"(?s)no column headed Line.*set-up.*row 2: route '1.' has"
    ):
        imported("Route|Signal|Destination|Points", row, "3|S3||12R", into=into)


@pytest.mark.parametrize("draw", [east_coast, control_table])
def test_the_junctions_chart_changes_nothing_that_a_train_needs(imported, draw):
    def needs(route):
        each = [(o.points | o.isolation, o.adequate_distance) for o in route.overlaps]
        ways = [
            (route.positions | p, d or route.adequate_distance) for p, d in each or [({}, None)]
        ]
        kept = {
            "signal",
            "calling_on",
            "line",
            "section",
            "gates",
            "controls",
            "signalled",
            "out_of_use",
        }
        return route.model_dump(include=kept), ways

    # The control table gives its routes other names than these pairs have.
    into = re.sub(r"simultaneous:.*\n(  .*\n)+", "", read_text(JUNCTION))
    station, heard = imported(*draw(junction()), into=into)
    before = sorted(junction().routes, key=lambda route: not route.signalled)
    assert list(map(needs, station.routes)) == list(map(needs, before))
    assert "are removed" not in heard


def test_what_must_be_confirmed_is_refused_when_nobody_can_be_asked(tmp_path):
    page = Page.of(f"{HEADINGS}|Sanction", "1A|S1|1|11N||CRS 4", "1B|S1|2|11R||-do-")
    with pytest.raises(FileError, match="this sanction covers this route too"):
        import_routes(BASE, "s.yaml", save(tmp_path / "chart.csv", page))
