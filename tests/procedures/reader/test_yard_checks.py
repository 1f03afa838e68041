"""Calling-on routes, overlaps, traps, controls and gear out of use, as the reader checks them."""

import pytest

from procedures.reader.station_file import parse_station, review_station
from procedures.reader.yaml_file import FileError

YARD = """\
name: Testpur
code: TPR
railway: Test Railway
rule_set: south-central
operation: panel
signalling: multiple-aspect
sections: [{neighbour: West, track: single}, {neighbour: East, track: single}]
lines: [{name: 1}, {name: 2}, {name: 3, out_of_use: yes}]
points:
  - {name: 11, ends: {11: up}, worked_by: rodding}
  - {name: 12, ends: {12: down}, worked_by: rodding}
  - {name: 13, ends: {13: up}, worked_by: rodding, trap: normal}
  - {name: 14, ends: {14: up}, worked_by: hand, out_of_use: N}
gates: [{name: LC 1}, {name: LC 9, section: East}]
controls: [{name: Slot 2, kind: slot}]
signals:
  - {name: S1, kind: home, direction: up, section: West, calling_on: C1}
  - {name: S2, kind: home, direction: down, section: East}
  - {name: S3, kind: starter, direction: up, section: East}
  - {name: S5, kind: starter, direction: up, section: East, out_of_use: yes}
  - {name: SH6, kind: shunt, direction: down}
routes:
  - name: 1A
    signal: S1
    line: 1
    points: {11: N}
    adequate_distance: 120
    overlaps: [{name: OV1, points: {12: N}}, {name: OV2, points: {12: R}, controls: [slot 2]}]
  - {name: 2A, signal: S2, line: 2, points: {12: R}, adequate_distance: 120}
  - {name: 3, signal: S3, line: 1, points: {12: N}}
"""
ADDED = YARD.count("\n") + 1
IN = "signal: S1, line: 2, adequate_distance: 120"


def with_route(keys):
    return YARD + f"  - {{name: X, {keys}}}\n"


def test_the_yard_is_sound():
    assert review_station(YARD, "s") == ([], [])


def test_a_route_may_name_its_calling_on_signal():
    by_name = with_route("signal: c1, line: 2")
    by_post = with_route("signal: S1, calling_on: yes, line: 2")
    assert parse_station(by_name, "s") == parse_station(by_post, "s")
    assert review_station(by_name, "s") == ([], [])


def test_a_declared_signal_keeps_a_name_that_a_calling_on_signal_shares():
    text = with_route("signal: SH6, line: 2").replace("calling_on: C1", "calling_on: SH6")
    route = parse_station(text, "s").route["X"]
    assert (route.signal, route.calling_on) == ("SH6", False)


def test_a_calling_on_name_on_two_posts_is_not_guessed():
    text = with_route("signal: C1, line: 2").replace("{name: S2,", "{name: S2, calling_on: C1,")
    with pytest.raises(FileError, match="'C1' is below both S1 and S2"):
        parse_station(text, "s")


def test_each_overlap_makes_a_route():
    first, second = parse_station(YARD, "s").route["1A"].choices
    assert (first.name, first.positions, first.controls) == ("1A/OV1", {"11": "N", "12": "N"}, ())
    assert (second.overlap, second.controls) == ({"12": "R"}, ("Slot 2",))


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("signal: S2, line: 1, calling_on: yes", "S2 has no such signal"),
        ("signal: C1, line: 2, overlap: {12: N}", "which has no 'overlap'"),
        ("signal: C1, line: 2, overlaps: [{name: A}]", "which has no 'overlaps'"),
        ("signal: C1, line: 2, adequate_distance: 120", "which has no 'adequate_distance'"),
        (IN + ", overlaps: [{name: A}, {name: a}]", "already an overlap named 'A'"),
        (IN + ", points: {11: R}, overlaps: [{name: A, points: {11: N}}]", "way in overlap A"),
        (IN + ", isolation: {11: R}, overlaps: [{name: A, isolation: {11: N}}]", "isolation of A"),
        (IN + ", overlaps: [{name: A, points: {11: R}, isolation: {11: N}}]", "isolation of A"),
        (IN + ", overlaps: [{name: A, controls: [Slot 3]}]", "no control named 'Slot 3'"),
        ("signal: S3, line: 2, overlaps: [{name: A}]", "does not start at a Home"),
        (IN + ", points: {13: N}", "runs over trap point 13 while it is open"),
        (IN + ", gates: [LC 9]", "gate LC 9 is out in the section to East"),
        (IN + ", overlaps: [{name: A, gates: [LC 9]}]", "gate LC 9 is out in the section"),
        ("signal: SH6, to: sh6", "ends at SH6, where it starts"),
        ("signal: S3", "route X has no line"),
    ],
)
def test_a_route_that_contradicts_the_yard_does_not_load(keys, message):
    with pytest.raises(FileError) as caught:
        parse_station(with_route(keys), "s")
    assert [(p.line, message in p.cause) for p in caught.value.problems] == [(ADDED, True)]


def test_no_route_takes_the_name_of_an_overlap():
    with pytest.raises(FileError, match="already a route named '1a/ov2'"):
        parse_station(YARD.replace("name: 2A", "name: 1a/ov2"), "s")


SHORT = "signal: S1, line: 2, adequate_distance: 60"


@pytest.mark.parametrize(
    ("keys", "fault", "note"),
    [
        (IN + ", overlaps: [{name: A, adequate_distance: 60}]", "X/A has 60 m", None),
        (IN + ", overlaps: [{name: A, adequate_distance: 60, sanction: CRS 1}]", None, None),
        (IN + ", sanction: CRS 1, overlaps: [{name: A, adequate_distance: 60}]", "X/A has", None),
        (SHORT + ", overlaps: [{name: A}, {name: B, adequate_distance: 120}]", "X/A has", None),
        (SHORT + ", sanction: CRS 1, overlaps: [{name: A}]", None, None),
        ("signal: S1, line: 2, overlaps: [{name: A}]", None, "X/A has no adequate distance"),
        (IN + ", overlaps: [{name: A, adequate_distance: derailing switch}]", None, "no sanction"),
        (IN + ", points: {13: R}", None, None),
        (IN + ", overlap: {13: N}", None, None),
        (IN + ", points: {14: N}", None, None),
        (IN + ", points: {14: R}", None, "X cannot be used: point 14 is out of use"),
        (IN + ", overlaps: [{name: A, isolation: {14: R}}, {name: B}]", None, "X/A cannot be"),
        ("signal: S3, line: 3", None, "cannot be used: line 3 is out of use"),
        ("signal: S5, line: 2", None, "cannot be used: signal S5 is out of use"),
        ("signal: S1, line: 3, out_of_use: yes", None, None),
        ("signal: SH6", None, "does not say where it ends"),
        ("signal: SH6, to: S3", None, None),
    ],
)
def test_the_review_of_a_route(keys, fault, note):
    assert "X" in parse_station(with_route(keys), "s").route
    for found, words in zip(review_station(with_route(keys), "s"), (fault, note), strict=True):
        assert [(p.line, str(words) in p.cause) for p in found] == [(ADDED, True)] * bool(words)


@pytest.mark.parametrize(("written", "read"), [("1a", "1A"), ("1a/ov2", "1A/OV2")])
def test_a_pair_names_a_route_or_one_of_its_overlaps(written, read):
    (pair,) = parse_station(YARD + f"simultaneous: [[{written}, 2A]]", "s").simultaneous
    assert pair.routes == (read, "2A")


@pytest.mark.parametrize(
    ("pair", "message"),
    [
        ("1A/OV1, 2A", "want point 12 in opposite positions"),
        ("1A/OV1, 1A", "paired with itself"),
        ("1A/OV3, 2A", "no route named '1A/OV3'"),
    ],
)
def test_a_pair_that_cannot_be_set_does_not_load(pair, message):
    with pytest.raises(FileError, match=message):
        parse_station(YARD + f"simultaneous: [[{pair}]]", "s")


def test_a_pair_needs_one_overlap_that_agrees():
    text = YARD.replace("OV2, points: {12: R}", "OV2, points: {12: N}")
    with pytest.raises(FileError, match="1A and 2A want point 12 in opposite"):
        parse_station(text + "simultaneous: [[1A, 2A]]", "s")
