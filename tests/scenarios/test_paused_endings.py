"""A run that is ending an item starts again if there is news of that item meanwhile."""

import pytest

from tests.driving import refusal


@pytest.mark.parametrize(
    ("procedure", "news", "kind", "last", "again"),
    [
        ("damaged-points", {"point": "13"}, "failure", "failure_closed", "track_certificate"),
        ("gate-failure", {"trouble": "obstruction"}, "failure", "failure_closed", "gear_tested"),
        (
            "signal-stuck-off",
            {"signal": "S5", "signal_restored": "no"},
            "failure",
            "failure_closed",
            "gear_tested",
        ),
        (
            "track-circuit-failure",
            {"gear": "track of point 13", "track_found": "occupied"},
            "failure",
            "failure_closed",
            "gear_tested",
        ),
        ("disconnection", {"gear": "point 13"}, "disconnection", "failure_closed", "gear_tested"),
    ],
)
@pytest.mark.parametrize("reports_before", [1, 2])
def test_a_fresh_report_needs_fresh_evidence(
    panel, procedure, news, kind, last, again, reports_before
):
    for _ in range(reports_before):
        panel.walk(procedure, news, train_waiting="no")
    ending = panel.end(panel.item(kind), until=last)
    panel.walk(procedure, news, train_waiting="no")
    assert again in panel.take_up(ending.run).go().facts
    assert panel.items(kind) == []


def test_later_advice_from_ahead_is_not_ended_on_the_earlier_word(panel):
    advice = {"section": "Purbagram"}
    panel.walk("neighbour-signal-defective", advice)
    ending = panel.walk("neighbour-signal-restored", advice, until="last_train_warned")
    panel.walk("neighbour-signal-defective", advice, state_ahead="stuck-off")
    assert ending.run not in panel.desk.state.runs
    assert panel.item("neighbour-defect")["fault"] == "stuck-off"


def test_a_failed_test_undoes_an_earlier_good_one(panel):
    panel.walk("late-entry", work="signal", signal="S1")
    ending = panel.end(panel.item("failure"), until="notice_signed")
    panel.end(panel.item("failure"), gear_tested="no")
    assert "gear_tested" in panel.take_up(ending.run).go().facts


def test_nothing_is_permitted_on_an_authority_that_is_being_cancelled(panel):
    run = panel.fail_home(route="1B", until="handed_over")
    panel.end(panel.item("movement"), movement_end="cancel", until="cancel_reason")
    assert "being cancelled" in run.step.barred.reason
    refusal(lambda: panel.walk("take-off-signal", signal="S5", route="5"))


@pytest.mark.parametrize("how", ["cancel", "complete"])
def test_a_paused_cancellation_ends_with_its_movement(panel, how):
    panel.walk("take-off-signal", signal="S1", route="1A", until="train_complete")
    paused = panel.end(panel.item("movement"), movement_end="cancel", until="cancel_reason")
    panel.end(panel.item("movement"), movement_end=how)
    assert paused.run not in panel.desk.state.runs


def test_a_line_clear_that_has_been_used_is_not_cancelled(vdu):
    vdu.walk("line-clear", line_clear_act="obtained", section="Turpupalli")
    paused = vdu.walk("line-clear", line_clear_act="cancelled", until="line_clear_cancelled")
    vdu.walk("take-off-signal", signal="S-05")
    assert paused.run not in vdu.desk.state.runs
    assert vdu.items("in-section") == ["up Turpupalli: 12723"]
