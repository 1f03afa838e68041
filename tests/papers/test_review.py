import io

import pytest
from pypdf import PdfReader

from assistant.papers.pdf import as_pdf
from assistant.papers.review.fingerprint import fingerprint
from assistant.papers.review.lines import topic_lines
from assistant.papers.review.progress import Progress
from assistant.papers.review.sheet import BOX, review_sheet
from assistant.papers.review.topics import to_review
from assistant.papers.text import as_text
from assistant.simulation.generated_yards import generated_yard
from procedures.models import station as models
from procedures.models.rules import RuleSet
from procedures.reader.library import Library
from procedures.reader.station_file import PRACTICE_STATIONS, parse_station, review_station
from tests.checking.big_yard import big_yard

RULE_SETS = Library.shipped().rule_sets
PANEL_TEXT = PRACTICE_STATIONS["panel"].read_text("utf-8")
JUNCTION_TEXT = PRACTICE_STATIONS["junction"].read_text("utf-8")


def edited(text, edits):
    for old, new in edits.items():
        assert old in text
        text = text.replace(old, new, 1)
    return text


def station(text=PANEL_TEXT, edits=None):
    return parse_station(edited(text, edits or {}), "station.yaml")


PANEL, JUNCTION = station(), station(JUNCTION_TEXT)


def words(topic):
    return " ".join(" ".join(line.lead + line.text for line in topic_lines(topic, 400)).split())


def shown(of, **options):
    return {topic.name: words(topic) for topic in to_review(of, RULE_SETS, **options)}


def test_a_route_gives_each_point_with_the_ends_that_face_its_train():
    said = shown(PANEL)
    assert "13 Reverse: 13A facing, 13B trailing" in said["Route 1A"]
    assert "11 Normal: 11A trailing or 11B facing, whichever is met" in said["Route 4"]
    assert "25 Normal: 25 facing." in shown(JUNCTION)["Route 1B"]
    assert review_sheet(PANEL, RULE_SETS).blocks[-3].rows[0][4] == "13A\nIf met: 11A"
    assert "Isolation 13 Normal" in said["Route 1D"]
    assert list(said)[2:] == [f"Route {route.name}" for route in PANEL.routes]


@pytest.mark.parametrize(
    ("distance", "stops", "allows"),
    [
        ("120", False, ""),
        ("", True, ""),
        ("60, sanction: CRS 9", False, '"CRS 9". It allows 60 m in place of 120 m'),
        ("derailing-switch", True, ""),
        ("derailing-switch, sanction: CRS 9", False, '"CRS 9". It lets the derailing switch'),
        ("150, sanction: CRS 9", False, '"CRS 9". Nothing rests on it'),
    ],
)
def test_it_says_what_follows_from_the_distance_and_its_sanction(distance, stops, allows):
    said = shown(station(edits={"distance: 120": f"distance: {distance}"}))["Route 1B"]
    assert ("TRAINS STOP FIRST" in said, "SANCTION >>" in said) == (stops, bool(allows))
    assert allows in said


def test_each_overlap_is_shown_with_what_it_alone_needs():
    said = shown(JUNCTION)
    assert "Overlap OV2 24 Normal" in said["Route 1A"] and "Controls: SL1 (slot" in said["Route 1A"]
    assert "With OV1: sand hump" in said["Route 1B"] and "With OV2: 120 m" in said["Route 1B"]
    assert "Trap, OPEN" in said["Route 1B"] and "Trap, closed" in said["Route C1C"]
    assert "It also needs SL1" in said["Route 3B"] and "section: LC 2" in said["Route 3B"]
    assert "called on takes route C1A" in said["Route 1A"]
    assert "No train can be called on" in said["Route 4B"]


def test_a_route_that_needs_gear_out_of_use_says_so():
    closed = station(edits={"{name: S3,": "{name: S3, out_of_use: yes,"})
    assert "NO TRAIN CAN TAKE IT. Signal S3 is out of use" in shown(closed)["Route 3"]


@pytest.mark.parametrize("seed", range(8))
def test_any_yard_has_a_screen_and_a_row_for_each_route(seed):
    yard = station(generated_yard(seed))
    names = {route.name for route in yard.routes}
    assert names <= {topic.route for topic in to_review(yard, RULE_SETS)}
    assert names <= {row[1] for row in review_sheet(yard, RULE_SETS).blocks[-3].rows}


def test_what_the_program_works_out_is_shown():
    more_signals = """signals:
  - {name: R1, kind: routing, direction: down, section: Purbagram}
  - {name: S5A, kind: starter, direction: up, section: Purbagram}
"""
    more_routes = """routes:
  - {name: R, signal: R1, line: 3, points: {16: N}, adequate_distance: 120}
  - {name: 5X, signal: S5A, line: 2, points: {12: N}, gates: [LC 47]}
  - {name: 8, signal: S8, line: 3, points: {13: N}}
"""
    said = shown(
        station(edits={"\nsignals:": f"\n{more_signals}", "\nroutes:": f"\n{more_routes}"})
    )
    assert "routes 2A and R joined" in said["Route 2A+R"]
    assert "also passes Up Starter S5A" in said["Route 5"] and "needs LC 47" in said["Route 5"]
    assert (
        "Last Stop signal is S8" in said["Route 4"] and "needs point 13 Normal" in said["Route 4"]
    )
    assert "Signal ahead: S3" in said["Route 1A"]


EVERY_SANCTION = {
    "operation:": "first_train_exception: SWR 1\noperation:",
    "{name: OV2, points: {26: R, 24: R}, adequate_distance: 120}": (
        "{name: OV2, points: {26: R, 24: R}, adequate_distance: 60, sanction: SWR 2}"
    ),
    "controls: [SL1]}\n  - name: 1B": "sanction: SWR 3}\n  - name: 1B\n    sanction: SWR 4",
    "{name: 4A,": "{name: 4A, stopping_place_sanction: SWR 5,",
    "{name: 3A,": "{name: 3A, sanction: SWR 6,",
    "[2A, 4A]": "{routes: [2A, 4A], isolated: no, sanction: SWR 7}",
}


def test_every_sanction_stands_out_on_its_screen_and_is_listed_on_the_sheet():
    sanctioned = station(JUNCTION_TEXT, EVERY_SANCTION)
    screens = " ".join(shown(sanctioned).values())
    listed = next(b for b in review_sheet(sanctioned, RULE_SETS).blocks if b.kind == "table").rows
    for number in range(1, 8):
        assert f'SANCTION >> "SWR {number}"' in screens
        assert sum(f'"SWR {number}"' in row[2] for row in listed) == 1


OTHER_VALUES = {
    "Station": {
        "rule_set": "bhuli",
        "operation": "panel",
        "signalling": "two-aspect",
        "interlocking": "key-locked",
        "authorities": "book-leaf",
        "notes": {"train": "Ring the cabin"},
    },
    "Section": {"track": "single"},
    "Line": {"kind": "siding", "turnout_speed": 15},
    "Point": {"ends": {"21A": "down", "21B": "up"}, "worked_by": "rodding", "crank_handle": "CH2"}
    | {"locking": "key-locked", "trap": "R", "out_of_use": "N"},
    "Gate": {"section": "Semalkot"},
    "Control": {"kind": "siding-key"},
    "Signal": {"kind": "routing", "direction": "down", "section": "Kadamtoli", "gates": ("LC 2",)},
    "Overlap": {"points": {"24": "R"}, "isolation": {"27": "N"}, "gates": ("LC 2",)}
    | {"controls": ("K1",), "adequate_distance": 150},
    "Route": {"signal": "S2", "line": "4", "to": "S3", "section": "Kadamtoli", "gates": ()}
    | {"points": {"23": "N", "21": "N"}, "overlap": {"26": "N"}, "isolation": {"27": "N"}}
    | {"controls": ("K1",), "adequate_distance": 150},
    "Simultaneous": {"routes": ("3A", "2A")},
    "Counter": {"counts": "reset"},
}
NOT_REVIEWED = {("Station", "staff"), ("Station", "sketch"), ("Section", "neighbour")}


def each_edit(model):
    """The model with one key changed, for each key of it and of the first of each of its lists."""
    kind = type(model).__name__
    for key in type(model).model_fields:
        value = getattr(model, key)
        if (kind, key) in NOT_REVIEWED or (key == "name" and kind != "Station"):
            continue  # Other parts refer to a name, so it cannot change alone.
        if key in OTHER_VALUES.get(kind, {}):
            others = [(f"{kind}.{key}", OTHER_VALUES[kind][key])]
        elif isinstance(value, tuple):
            others = [(what, (first, *value[1:])) for what, first in each_edit(value[0])]
        else:
            others = [(f"{kind}.{key}", not value if isinstance(value, bool) else f"{value}x")]
        fields = {name: getattr(model, name) for name in type(model).model_fields}
        yield from ((what, type(model)(**fields | {key: other})) for what, other in others)


def test_no_key_of_the_file_can_change_unseen():
    edits = dict(each_edit(JUNCTION))
    assert {"Overlap.sanction", "Point.trap", "Station.terminal"} <= edits.keys()
    paper = as_text(review_sheet(JUNCTION, RULE_SETS), width=400)
    for what, other in edits.items():
        assert to_review(other, RULE_SETS, before=JUNCTION), what
        assert fingerprint(other) != fingerprint(JUNCTION), what
    assert fingerprint(JUNCTION) in paper


@pytest.mark.parametrize("key", RuleSet.model_fields)
def test_all_that_a_rule_set_allows_is_shown(key):
    rules = RULE_SETS["bhuli"]
    value = getattr(rules, key)
    other = (
        not value if isinstance(value, bool) else value[:0] if key.endswith("_for") else value * 2
    )
    first, second = (
        to_review(PANEL, {"bhuli": each})[0]
        for each in (rules, rules.model_copy(update={key: other}))
    )
    assert first.digest != second.digest


def test_a_note_is_shown_once():
    edits = {", adequate_distance: 120": "", "is a practice station,": "is station #2,"}
    text = edited(PANEL_TEXT, edits)
    said = shown(station(text), notes=review_station(text, "station.yaml")[1])
    assert "#" in said["Notes on the file"] and "1B" not in said["Notes on the file"]
    assert "STOP FIRST" in said["Route 1B"]


def test_each_remark_is_shown_whole_as_not_enforced():
    remarks = {"name: 1B,": "name: 1B, remarks: Goods only,", "code:": "remarks: Not in fog\ncode:"}
    remarked = station(edits=remarks)
    said = shown(remarked)
    assert '"Goods only" The SM is shown this for each train' in said["Route 1B"]
    assert '"Not in fog" The program does NOT enforce' in said["The station and its rules"]
    paper = as_text(review_sheet(remarked, RULE_SETS), width=400)
    assert all(text in paper for text in ("Goods only", "Not in fog", "NOT enforced"))


def test_an_agreement_lapses_only_where_the_words_changed():
    agreed = {topic.digest for topic in to_review(PANEL, RULE_SETS)}
    other = station(edits={"{14: R, 12: N}": "{14: R, 12: R}", "name: Amrapur": "name:   Amrapur"})
    progress = Progress(to_review(other, RULE_SETS), agreed)
    assert [topic.name for topic in progress.not_agreed] == ["Route 3"] == [progress.topic.name]


def test_after_an_edit_only_what_differs_is_shown_with_the_old_beside_the_new():
    before = station(edits={"distance: 120": "distance: 100, sanction: CRS 9"})
    edits = {
        "distance: 120": "distance: 30, sanction: CRS 9",
        "{14: N, 12: N}}": "{12: N, 14: N}}",
        "{name: 21,": "{name: 22,",
        "  - {name: EWN, counts: emergency-point}\n": "",
    }
    topics = to_review(station(edits=edits), RULE_SETS, before=before)
    assert [(topic.status, topic.name) for topic in topics] == [
        ("CHANGED", "Lines and gear"),
        ("CHANGED", "Route 1B"),
        ("CHANGED", "Route 5"),
        ("NEW", "Route 22"),
        ("REMOVED", "Route 21"),
    ]
    gear, shorter, reordered, *_ = map(words, topics)
    assert gear.count("EWN") == 1 and "COGGN" not in gear
    assert "100 m. Trains need not stop first. | 30 m" in shorter and "CRS 9" in shorter
    assert "14, 12 | 12, 14" in reordered
    assert to_review(PANEL, RULE_SETS, before=PANEL) == []


def test_one_change_is_shown_once_with_the_routes_that_it_alters():
    edits = {
        "- {name: 2, ": "- {name: 2, out_of_use: yes, ",
        "kind: slot": "kind: control",
        "controls: [K1], adequate_distance: 120": "controls: [K1], adequate_distance: 130",
    }
    said = shown(station(JUNCTION_TEXT, edits), before=JUNCTION)
    assert list(said) == ["Lines and gear", "Route 2A"]
    gear = said["Lines and gear"]
    assert gear.count("NO TRAIN") == 1 and "1B, C1B, 2B, 4A, C4A, 3A, 3B, 6A." in gear
    assert gear.count("SL1: control") == 1 and "SL1 (control" not in gear
    assert "On routes 1A, 4A, 4B, C4A, 11A." in gear
    assert said["Route 2A"].index("130 m") < said["Route 2A"].index("The rest is as it was")


def test_a_change_that_only_routes_show_is_not_lost_behind_another():
    edits = {"ends: {13A: up, 13B: down}": "ends: {13A: down, 13B: up}, out_of_use: R"}
    (said,) = shown(station(edits=edits), before=PANEL).values()
    assert "fixed Reverse" in said and "13A trailing, 13B facing" in said


@pytest.mark.parametrize("width", [40, 76])
def test_no_line_is_wider_than_the_screen(width):
    long_names = station(JUNCTION_TEXT, {"OV2": "Overlap set towards the branch line"})
    for topic in (*to_review(long_names, RULE_SETS), *to_review(long_names, RULE_SETS, PANEL)):
        assert max(len(line.lead + line.text) for line in topic_lines(topic, width)) <= width


def test_the_fingerprint_is_of_what_the_file_says_and_not_how_it_is_typed():
    retyped = {"{11: N, 13: R}": "{11: normal, 13: reverse}", "Ram Lal": "Ram Das"}
    assert fingerprint(station(edits=retyped)) == fingerprint(PANEL)
    # Signed sheets are kept, so no release may change it.
    small = models.Station(
        **dict.fromkeys(("name", "code", "railway", "rule_set"), "A"),
        operation="panel",
        signalling="two-aspect",
        sections=[{"neighbour": "B", "track": "single"}],
        lines=[{"name": "1"}],
        signals=[{"name": "S1", "kind": "home", "direction": "up", "section": "B"}],
        routes=[{"name": "1", "signal": "S1", "line": "1", "points": {"2": "N", "1": "R"}}],
    )
    assert fingerprint(small) == "12C2-D5ED-74FC"


@pytest.mark.parametrize("size", ["A4", "A5"])
def test_the_sheet_prints_with_a_box_for_each_route_and_room_to_sign(size):
    sheet = review_sheet(JUNCTION, RULE_SETS)
    assert [row[:2] for row in sheet.blocks[-3].rows] == [(BOX, r.name) for r in JUNCTION.routes]
    pages = [page.extract_text() for page in PdfReader(io.BytesIO(as_pdf(sheet, size=size))).pages]
    assert all(fingerprint(JUNCTION) in page for page in pages)
    assert all(word in pages[-1] for word in ("Checked by", "designation", "Date", "Signature"))


@pytest.mark.slow
def test_the_sheet_of_two_hundred_routes_holds_them_all():
    big = station(big_yard())
    pages = PdfReader(io.BytesIO(as_pdf(review_sheet(big, RULE_SETS)))).pages
    printed = " ".join(page.extract_text() for page in pages).split()
    assert {route.name for route in big.routes} <= set(printed)
    assert len(pages) <= 20
