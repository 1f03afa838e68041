import pytest

from assistant.desk import sample_week
from assistant.desk.history import History
from assistant.engine.refusal import Refused
from tests.desk.test_registers import correct, read
from tests.handing_over import hand_over


def numbers(station):
    return [(row["number"], row["status"]) for row in read(station, "failures")]


def hear_of_one(station):
    return station.walk("track-circuit-failure", until="track_found")


def declare_one(station):
    station.walk("late-entry", work="signal", signal="S2")


def test_other_items_leave_no_gap_and_each_number_opens_its_own_report(panel):
    sample_week.fill(panel.desk)
    history = History(panel.desk)
    assert [number for number, _ in numbers(panel)] == list("12345")
    for failure in history.failures():
        assert history.report(failure.number).title.endswith(f"{failure.number}: {failure.gear}")
    with pytest.raises(Refused, match="There is no failure"):
        history.report(history.failure(5).item)


@pytest.mark.parametrize("by_correction", [False, True])
def test_one_that_proves_to_be_none_uses_no_number_and_moves_none(panel, by_correction):
    heard = hear_of_one(panel)
    declare_one(panel)
    assert numbers(panel) == [("", "open"), ("1", "open")]
    if by_correction:
        correct(panel, heard, "gear")
    else:
        heard.give("occupied")
    panel.restart()
    panel.walk("late-entry", work="signal", signal="S1")
    assert numbers(panel) == [("1", "open"), ("2", "open")]


def test_one_that_was_heard_of_is_numbered_when_its_run_is_closed(panel):
    panel.desk.drop(hear_of_one(panel).run, "Called away")
    assert numbers(panel) == [("1", "open")]


def test_one_that_is_declared_again_after_a_correction_keeps_its_number(panel):
    walk = hear_of_one(panel).go(until="declared")
    walk.give(walk.step.example or "yes")
    correct(panel, walk, "declared")
    walk.give(walk.step.example or "yes")
    assert numbers(panel) == [("1", "open")]


def test_a_numbered_one_keeps_its_row_when_it_proves_to_be_none(panel):
    walk = hear_of_one(panel).go(until="declared")
    walk.give(walk.step.example or "yes")
    correct(panel, walk, "declared")
    correct(panel, walk, "track_found")
    walk.give("occupied")
    declare_one(panel)
    assert numbers(panel) == [("1", "withdrawn"), ("2", "open")]


def test_a_fault_found_at_a_handover_is_in_the_series(panel):
    panel.fail_home()
    hand_over(panel, block_test="fault")
    assert [number for number, _ in numbers(panel)] == list("123")
