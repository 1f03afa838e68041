"""What a chart says in words: controls, remarks, footnotes, titles, and rows of other gear."""

import pytest

from procedures.charts.notation.prose import station_in
from procedures.charts.reading import read_chart
from procedures.charts.route_table import import_chart
from procedures.drafts import editing
from procedures.drafts.cells import Cells
from procedures.drafts.conversion import from_file
from procedures.drafts.draft import Draft
from procedures.drafts.from_chart import take_chart
from procedures.drafts.writing import station_text
from procedures.reader.station_file import parse_station
from tests.procedures.drafts.test_draft import cell, place, put, shipped

HEAD = "Signal|Route|Destination|Points|Controls|Remarks"
STOP = "# Goods trains to stop before being admitted." + " And so on." * 40


@pytest.fixture
def read(tmp_path):
    def read(*rows):
        (tmp_path / "chart.csv").write_text("\n".join(rows), "utf-8")
        chart = read_chart(tmp_path / "chart.csv")
        assert not chart.refusals
        return chart

    return read


def drafted(chart, draft=None):
    take_chart(draft := draft or Draft(), chart)
    return draft


@pytest.mark.parametrize(
    ("cells", "own_row", "kind"),
    [
        ("CONT.27 IN.|", "CONT.27|27|GOODS SIDING|||", "siding-key"),
        ("CONT.27 IN.|", "27|Siding control||||", "siding-key"),
        ("CONT.27|", "CONT.27|27||||Given by East cabin", "control"),
        ("CONT.27|", "CONT.27|27|SIDING|||Given by East cabin", None),
        ("CONT.27 IN|", "", None),
        ("SLOT 2|", "", "slot"),
        ("KEY 2 IN|", "", "siding-key"),
        ("|Siding control 299 normal", "", "siding-key"),
        ("|Siding GF 3 locked", "", "ground-frame"),
        ("|Control 8 from East cabin", "", "control"),
    ],
)
def test_a_controls_kind_is_proposed_only_from_plain_words(read, cells, own_row, kind):
    draft = drafted(read(HEAD, f"S1|1A|S3|11N|{cells}", own_row))
    (name,) = draft.names("controls")
    assert cell(draft, "controls", name, "kind") == ("proposed" if kind else "blank", kind)
    put(draft, "controls", name, kind=kind or "control")
    is_given = kind not in ("siding-key", "ground-frame")
    assert Cells(draft)[place(draft, "controls", name, "worked_from")].is_lacking == is_given


@pytest.mark.parametrize(
    ("remark", "controls", "is_kept"),
    [
        ("LC 1 Closed & Locked. Siding control 299 normal", ("CONT 299",), False),
        ("Slot No. 4 required and key K1 in", ("SLOT 4", "KEY K1"), False),
        ("With slot from East cabin", ("slot from East cabin",), False),
        ("LC 7 Closed. To Line 1", (), False),
        ("To Line 1 by day", (), True),
        ("CONT. 5 IN. Goods trains only", ("CONT 5",), True),
        ("Slot 4 not required", (), True),
        ("If S3 is off, slot 4 required", (), True),
        ("Key 2 released", (), True),
        ("Releases key 2", (), True),
        ("Locks slot 2", (), True),
    ],
)
def test_a_remark_is_taken_into_the_route_or_kept_whole(read, remark, controls, is_kept):
    (row,) = read(HEAD, f"S1|1A|S3|11N||{remark}").rows
    assert (row.controls, row.cautions) == (controls, (remark,) * is_kept)


def test_each_footnote_finds_its_routes(read):
    speed, general = "Speed over 12 reverse is 15 kmph.", "Note: no shunting in fog."
    routes = (
        "S1|1A #|S3|11N||",
        "S1|1B|S5|11R||LC 1 closed **",
        "S2|2A|S4|12R||",
        "S2|2B|S6|12N||",
    )
    chart = read("Control table of Rampur", HEAD, *routes, STOP, speed, general, "Checked by SSE")
    draft = drafted(chart)
    assert draft.station.get("remarks") == general
    assert {row.name: row.get("remarks") for row in draft.rows("routes")} == {
        "1A": STOP,
        "1B": "It is marked **, and no footnote was found for that mark.",
        "2A": speed,
        "2B": None,
    }
    assert any(STOP in each.cause for each in set(chart.unused) - chart.harmless)
    assert any("Rampur" in each.cause for each in chart.harmless)


def starter_chart(read, remark, *footnotes):
    rows = [
        f"{route.signal}|{route.name}|{route.line}|"
        + " ".join(point + lies for point, lies in route.points.items())
        + f"|{remark if route.name == '1B' else ''}"
        for route in parse_station(shipped("starter").base, "").routes
    ]
    return read("Signal|Route|Line|Points|Remarks", *rows, *footnotes)


def test_an_import_adds_the_control_and_keeps_the_words_through_edits(read):
    told, remark, general = [], "Siding control 299 normal #", "Note: no shunting in fog."
    chart = starter_chart(read, remark, STOP, general)
    text = import_chart(shipped("starter").base, "", chart, warn=told.append)
    station = parse_station(text, "")
    assert station.route["1B"].controls == ("CONT 299",)
    assert station.control["CONT 299"].kind == "siding-key"
    assert any("CONT 299 is added" in each for each in told)
    assert station.route["1B"].remarks == STOP and any(general in each for each in told)
    assert import_chart(text, "", chart) == text

    draft = from_file(text, "")
    put(draft, "routes", "1B", name="1X")
    for base in (text, ""):
        edited = station_text(draft.model_copy(update={"base": base}))
        assert parse_station(edited, "").route["1X"].remarks == STOP

    draft = drafted(starter_chart(read, "Key 4 in. Dead slow"), from_file(text, ""))
    assert draft.find("routes", "1B").get("controls") == ["CONT 299", "KEY 4"]
    put(draft, "controls", "KEY 4", kind="siding-key")
    edited = station_text(draft)
    assert "Dead slow" in edited and STOP not in edited


@pytest.mark.parametrize(
    ("row", "outcome"),
    [
        ("299|Siding control||12N||", "left out"),
        ("K3|Goods siding key||12N||", "left out"),
        ("Ground frame 2|A||12N||", "left out"),
        ("299|A||12N||Siding control", "asked"),
        ("299|A||12N||", "asked"),
        ("S9|Siding control||12N||", "asked"),
        ("S9|To siding||12N|KEY 3|Slot 2", "a signal"),
    ],
)
def test_a_row_of_other_gear_never_becomes_a_signal_unasked(read, row, outcome):
    chart = read(HEAD, "S1|1A|S3|11N||", "S1|1B|S5|11R||", row)
    assert outcome == ("left out" if chart.slots else "asked" if chart.to_confirm else "a signal")


def test_a_signal_takes_its_routes_and_their_pairs():
    draft = shipped("junction")
    own = {route.name for route in draft.rows("routes") if route.get("signal") == "S1"}
    others = set(draft.names("routes")) - own
    editing.remove_with_routes(draft, draft.find("signals", "S1"))
    assert own and set(draft.names("routes")) == others and not draft.find("signals", "S1")
    named = {pair.get(key) for pair in draft.rows("simultaneous") for key in ("first", "second")}
    assert named <= editing.pairs_can_name(draft)


@pytest.mark.parametrize(
    ("title", "given"),
    [
        ("CONTROL TABLE : RAMPUR JN. (RMJ)", ["Rampur Jn", "RMJ"]),
        (
            "EAST COAST RAILWAY - ROUTE CONTROL CHART OF NEW RAMPUR (NRP)",
            ["East Coast Railway", "New Rampur", "NRP"],
        ),
        ("RAMPUR (RMP) - CONTROL TABLE", ["Rampur", "RMP"]),
        ("Route control chart of Rampur station", ["Rampur"]),
        ("CONTROL TABLE (EI)", []),
        ("CONTROL TABLE FOR UP SIGNALS", []),
        ("ROUTE CONTROL CHART - SHEET 2", []),
    ],
)
def test_what_a_title_gives(title, given):
    assert list(station_in(title).values()) == given
