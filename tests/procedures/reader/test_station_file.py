"""Station files: the railway's spellings, cross-references, and the review against the rules."""

import re
from pathlib import Path

import pytest

from procedures.models import station
from procedures.models.base import Model
from procedures.reader.station_file import (
    PRACTICE_STATIONS,
    STARTER_STATION,
    parse_station,
    review_station,
)
from procedures.reader.yaml_file import FileError, read_text
from tests.scenarios.test_block_sections import JUNCTION

STARTER = read_text(STARTER_STATION)
PAIRS = "simultaneous:\n"
KEYS = {
    key
    for model in Model.__subclasses__()
    if model.__module__ == station.__name__
    for key in model.model_fields
}


def edited(old: str, new: str) -> tuple[str, int]:
    """The starter file with one change, and the line of the change."""
    line = STARTER[: STARTER.index(old)].count("\n") + new.rstrip().count("\n") + 1
    return STARTER.replace(old, new, 1), line


@pytest.mark.parametrize("path", [*PRACTICE_STATIONS.values(), STARTER_STATION], ids=str)
def test_shipped_stations_have_no_faults(path: Path) -> None:
    faults, _ = review_station(read_text(path), path.name)
    assert faults == []


def test_the_starter_file_and_the_manual_show_every_key() -> None:
    manual = read_text(Path(__file__).parents[3] / "docs" / "station-file.md")
    assert KEYS - set(re.findall(r"\w+", STARTER)) == set()
    assert KEYS - set(re.findall(r"`(\w+)`", manual)) == set()


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("direction: up", "Direction: UP"),
        ("direction: down", "direction: Dn"),
        ("11B: down", "11B: DN"),
        ("{11: R, 13: N}", "{11: Reverse, 13: normal}"),
        ("distance: 120", "distance: 120 m"),
        ("distance: sand-hump", "distance: Sand Hump"),
        ("kind: last-stop", "kind: Last Stop"),
        ("track_circuited: yes", "Track Circuited: Y"),
        ("signal: S1", "signal: s1"),
        ("[LC 1], adequate", "[“lc 1”], adequate"),
        ("section: West Station", "section: WEST  STATION"),
        ("crank_handle: CH1", "crank_handle: ch1"),
    ],
)
def test_other_spellings_give_the_same_station(old: str, new: str) -> None:
    assert parse_station(edited(old, new)[0], "s") == parse_station(STARTER, "s")


def test_a_simultaneous_pair_takes_either_form() -> None:
    text, _ = edited(PAIRS, PAIRS + "  - [1a, 3]\n  - {routes: [1A, 3]}\n")
    assert [pair.routes for pair in parse_station(text, "s").simultaneous] == [("1A", "3")] * 2


@pytest.mark.parametrize(("name", "cause"), [("ram  lal", "already"), ("7", "not a person's name")])
def test_each_of_the_staff_has_a_name_of_their_own(name: str, cause: str) -> None:
    text, line = edited("  - Sita Kumari", f"  - {name}")
    with pytest.raises(FileError, match=f"s:{line}: .*{cause}"):
        parse_station(text, "s")


def test_names_keep_their_leading_zeros() -> None:
    assert "03" in parse_station(edited("{name: 3,", "{name: 03,")[0], "s").route


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("{name: 1B", "{name: 1a", "there is already a route named '1A'"),
        ("{name: 1B", "{name: ''", "the name of this route is blank"),
        ("12A: down", "11A: down", "there is already a point end named '11A'"),
        ("S1, line: 1", "S1, line: 9", "there is no line named '9'. Use 1 or 2."),
        ("signal: S3", "signal: S-3", "there is no signal named 'S-3'. Did you mean 'S3'?"),
        ("overlap: {12: N}", "overlap: {99: N}", "there is no point named '99'"),
        ("[LC 1], adequate", "[LC 2], adequate", "there is no gate named 'LC 2'"),
        ("[LC 1], adequate", "[LC 1, lc 1], adequate", "gate 'LC 1' is listed twice"),
        ("section: West Station", "section: North", "there is no section named 'North'"),
        ("crank_handle: CH1", "crank_handle: CH9", "there is no crank handle named 'CH9'"),
        ("common: yes", "below: S99", "there is no signal named 'S99'"),
        ("common: yes", "below: S4", "Starter S4 is below itself"),
        (", crank_handle: CH1", "", "motor point 11 has no crank handle"),
        ("locking: key-locked", "crank_handle: CH1", "point 13 is worked by hand, but has"),
        ("overlap: {12: N}", "overlap: {11: R}", "route 1A wants point 11 one way in 'points'"),
        (", section: West Station", "", "Home S1 has no section"),
        ("S7, kind: last-stop", "S7, kind: starter", "Starter S7 has no route"),
        ("S7, kind", "S7, calling_on: C7, kind", "Last Stop signal S7 cannot have a calling-on"),
        (PAIRS, PAIRS + "  - [1A, 9Z]\n", "there is no route named '9Z'"),
        (PAIRS, PAIRS + "  - [1A, 1A]\n", "route 1A is paired with itself"),
        (PAIRS, PAIRS + "  - [1A, 2B]\n", "routes 1A and 2B want point 12 in opposite"),
        ("distance: 120", "distance: 120 ft", "'adequate_distance' cannot be '120 ft'"),
        ("distance: 120", "distance: 0", "'adequate_distance' cannot be '0'. Use a number above"),
    ],
)
def test_a_slip_is_refused_at_its_line(old: str, new: str, message: str) -> None:
    text, line = edited(old, new)
    with pytest.raises(FileError) as caught:
        parse_station(text, "s.yaml")
    (problem,) = caught.value.problems
    assert str(problem).startswith(f"s.yaml:{line}: {message}")
    assert review_station(text, "s.yaml") == ([problem], [])


def test_a_route_cannot_start_at_a_distant() -> None:
    with pytest.raises(FileError, match="route 3 starts at Distant S3"):
        parse_station(edited("S3, kind: starter", "S3, kind: distant")[0], "s")


@pytest.mark.parametrize(
    ("old", "new", "fault", "note"),
    [
        ("distance: 120", "distance: 119", "less than the 120 m of GR 3.40(3)", None),
        ("distance: 120", "distance: 119, sanction: CRS 1", None, None),
        ("distance: 120", "distance: derailing switch", None, "stopped outside first"),
        ("distance: 120", "distance: derailing switch, sanction: CRS 1", None, None),
        (", adequate_distance: 120", "", None, "no adequate distance"),
        (PAIRS, PAIRS + "  - {routes: [1A, 3], isolated: no}\n", "GR 3.47.1", None),
        (PAIRS, PAIRS + "  - {routes: [1A, 3], isolated: no, sanction: CRS 1}\n", None, None),
        ("SWR CODE/1 ", "SWR slip #2", None, "is a comment"),
    ],
)
def test_review_of_a_file_that_loads(
    old: str, new: str, fault: str | None, note: str | None
) -> None:
    text, line = edited(old, new)
    assert parse_station(text, "s").code == "CODE"
    for found, words in zip(review_station(text, "s"), (fault, note), strict=True):
        assert [(p.line, str(words) in str(p)) for p in found] == ([(line, True)] if words else [])


def test_a_terminal_needs_no_adequate_distance() -> None:
    text, _ = edited(", adequate_distance: 120", "")
    assert review_station(text.replace("terminal: no", "terminal: yes"), "s") == ([], [])


def test_a_junction_route_in_doubt_is_a_fault() -> None:
    (fault,), _ = review_station(JUNCTION.replace("ROUTE", "3B"), "s")
    assert "could lead to East or Branch" in str(fault)
    assert review_station(JUNCTION.replace("ROUTE", "3B, section: Branch"), "s")[0] == []
