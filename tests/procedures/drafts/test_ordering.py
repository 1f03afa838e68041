import pytest

from procedures.drafts import editing
from procedures.drafts.cells import Cells
from tests.procedures.drafts.inventing import ROWS
from tests.procedures.drafts.test_draft import cell, charted, place, put

MAIN = [row for row in ROWS if not row[0].startswith("SH")]


def listed(text):
    return [(each[:-1], each[-1]) for each in text.split()]


def with_signals(tmp_path, rows):
    draft, _ = charted(tmp_path, "chart.csv", rows)
    for signal in draft.rows("signals"):
        signal.answers |= signal.hints | {"direction": "up" if int(signal.name[-1]) % 2 else "down"}
    return draft


@pytest.mark.parametrize("step", [1, -1])
def test_no_order_or_overlap_that_is_proposed_is_wrong_and_most_are_proposed(tmp_path, step):
    draft, states = with_signals(tmp_path, MAIN), []
    for _, name, named, _, points, overlap, *_ in MAIN[::step]:
        for key, true in (("overlap", "" if named else overlap), ("points", points)):
            at = place(draft, "routes", name, key)
            if (found := Cells(draft)[at]).is_lacking:
                states.append(found.state)
                if found.state == "proposed":
                    arranged = list if key == "points" else set
                    assert arranged(found.value.items()) == arranged(listed(true)), (name, found)
                editing.answer(draft, at, dict(listed(true)))
    assert states.count("proposed") > states.count("blank") > 0


def test_a_guess_is_offered_as_a_choice_and_never_proposed(tmp_path):
    draft = with_signals(tmp_path, MAIN)
    at = place(draft, "routes", "3A", "points")
    assert [[*order] for order in Cells(draft)[at].orders] == [["12", "14"], ["14", "12"]]
    assert at not in Cells(draft).proposed_in("routes", at.row)


def test_a_junctions_starter_is_proposed_with_each_routes_neighbour(tmp_path):
    rows = [
        ("S2", "2A", "", "", "12N 14R", "11N", "", "", "1"),
        ("S4", "4A", "", "", "12R 14R", "11N", "", "", "1"),
        ("C2", "C2A", "", "", "12N 14R", "", "", "", "1"),
        ("C4", "C4A", "", "", "12R 14R", "", "", "", "1"),
        ("S3", "3A", "", "", "14R 12N", "", "", "", "1"),
        ("S3", "3B", "", "", "14R 12R", "", "", "", "1"),
    ]
    draft = with_signals(tmp_path, rows)
    assert draft.find("signals", "S3").get("kind") == "starter"
    for signal, neighbour in (("S2", "Main"), ("S4", "Branch"), ("S3", "Main")):
        put(draft, "signals", signal, section=neighbour)
    put(draft, "routes", "4A", overlap={"11": "N"})
    assert cell(draft, "routes", "3B", "section") == ("proposed", "Branch")
