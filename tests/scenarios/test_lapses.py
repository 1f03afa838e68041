"""What was confirmed is asked again once it may no longer be true, and not before."""

from datetime import timedelta

import pytest

from tests.driving import refusal
from tests.scenarios.test_home_signal import FORM


def asked_again(station, run):
    """What a run asks between being taken up and its authority."""
    return station.take_up(run.run).go(until="authority_issued").facts


def test_a_shunt_over_the_route_lapses_the_panels_proof(panel):
    run = panel.fail_home(route="1B", until="authority_issued")
    panel.walk("take-off-signal", signal="SH21", route="21", train="Pilot")
    assert asked_again(panel, run).count("panel_proof") == 5


def test_three_days_lapse_all_that_was_seen(panel):
    run = panel.fail_home(route="1B", until="authority_issued")
    panel.clock.time += timedelta(days=3)
    assert {"panel_proof", "pn_received", "train_stopped"} <= set(asked_again(panel, run))


def test_an_answer_given_to_a_stale_screen_issues_nothing(panel):
    run = panel.fail_home(route="1B", until="authority_issued")
    step = run.step
    panel.clock.time += timedelta(days=3)
    refusal(lambda: panel.desk.answer(step, "yes"))
    assert panel.items("movement") == []


@pytest.mark.parametrize(
    ("minutes", "again"),
    [
        (2, set()),
        (12, {"line_clear", "only_train"}),
        (
            35,
            {"line_clear", "only_train", "pn_given", "pn_received", "hand_signal", "train_stopped"},
        ),
    ],
)
def test_the_line_goes_stale_first_and_padlocked_clamps_never(panel, minutes, again):
    run = panel.fail_home(panel_proof="no", until="authority_issued")
    panel.clock.time += timedelta(minutes=minutes)
    assert set(asked_again(panel, run)) == again


def test_a_restart_lapses_the_line(panel):
    run = panel.fail_home(panel_proof="no", until="authority_issued")
    panel.restart()
    assert set(asked_again(panel, run)) == {"line_clear", "only_train"}


def test_nothing_ages_once_the_train_is_authorised(panel):
    run = panel.fail_home(until="handed_over")
    panel.clock.time += timedelta(hours=2)
    assert panel.take_up(run.run).go().facts[0] == "handed_over"
    assert run.authorities == [FORM]


def test_a_corrected_train_number_means_both_private_numbers_again(panel):
    run = panel.fail_home(until="authority_issued")
    (named,) = (a for a in panel.desk.state.runs[run.run].answers if a.asks == "train")
    panel.desk.correct(run.run, named.number)
    again = panel.take_up(run.run, train="12724").go(until="authority_issued")
    assert {"pn_given", "pn_received"} <= set(again.facts)


def test_a_lapse_sends_nobody_to_the_points_with_nothing_to_see(panel):
    run = panel.fail_point(signal_cleared="no", until="authority_issued")
    panel.clock.time += timedelta(minutes=11)
    assert asked_again(panel, run) == ["line_clear", "only_train"]


def test_but_ends_that_have_lapsed_get_their_visit_and_slip(panel):
    run = panel.fail_home(panel_proof="no", until="authority_issued")
    panel.walk("release-clamps", point="13")
    again = asked_again(panel, run)
    assert again.index("site_visit") < again.index("end_position")


def test_a_signal_cleared_on_a_stale_screen_is_to_be_put_back(panel):
    run = panel.walk("take-off-signal", signal="S1", route="1B", until="signal_cleared")
    step = run.step
    panel.clock.time += timedelta(minutes=11)
    assert "take it back NOW" in refusal(lambda: panel.desk.answer(step, "yes")).reason
    assert "take it back NOW" in run.step.notice


@pytest.mark.parametrize(("minutes", "looks_again"), [(5, False), (40, True)])
def test_a_paper_that_has_waited_long_is_handed_over_only_after_a_look(panel, minutes, looks_again):
    run = panel.fail_home(until="handed_over")
    panel.clock.time += timedelta(minutes=minutes)
    assert ("first see for yourself" in run.step.text) == looks_again
