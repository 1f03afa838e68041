"""Bad news is a restriction from the moment that it is said, by whichever door it comes."""

import pytest

from tests.driving import refusal
from tests.scenarios.test_home_signal import FORM

ENDS_OF_1B = {"11A", "11B", "13A", "13B", "14A", "14B", "12A", "12B"}


def test_an_end_seen_against_the_panel_is_a_failure_however_the_run_ends(panel):
    first = panel.fail_home(panel_proof="no", until="end_position/13A").give("N")
    assert "point 13 defective" in panel.faults
    panel.desk.drop(first.run, "Called away")
    second = panel.walk("pass-train", route="1A")
    assert "panel_proof" not in second.facts
    assert {"13A", "13B"} <= set(second.subjects("end_position"))


def test_a_train_wholly_past_the_last_stop_signal_holds_the_section(panel):
    run = panel.walk("passed-at-on", passed_at_on="S9", partly_inside="no", report_came="ahead")
    assert "SR 6.06.1" in next(s.rules for s in run.asked if s.asks == "block_suspended")
    assert panel.items("in-section") == ["up Purbagram: 12723"]
    following = {"signal": "S9", "route": "5", "signal_cleared": "no", "train": "12724"}
    assert (
        "Purbagram" in refusal(lambda: panel.walk("defective-departure-signal", following)).reason
    )


def test_that_train_alone_goes_on_from_the_section_on_a_ticket(panel):
    run = panel.walk("passed-at-on", passed_at_on="S9", partly_inside="no", report_came="here")
    assert run.authorities == ["T/C 1425"]
    assert panel.items("in-section") == ["up Purbagram: 12723"]


def test_a_route_that_stays_locked_is_a_failure(panel):
    panel.walk("route-release", {"route_released/normal": "no"}, route="1A")
    assert panel.faults == ["route 1A defective"]


def test_late_entry_can_say_that_a_point_was_trailed_through(panel):
    panel.walk("late-entry", work="point", point="13", point_trouble="damaged")
    assert panel.faults == ["point 13 damaged"]
    assert "point 13" in refusal(lambda: panel.walk("pass-train", route="1A")).reason


def test_a_failed_block_instrument_is_known_before_any_paper(panel):
    panel.walk("block-instrument-failure", section="Purbagram")
    run = panel.walk("defective-departure-signal", signal="S5", until="route")
    assert "Purbagram" in refusal(lambda: run.go(route="5", signal_cleared="no")).reason
    assert run.authorities == []


def test_a_second_failure_never_means_fewer_clamps(panel):
    panel.walk("odd-indication", point="13", train_waiting="no")
    alone = panel.walk("pass-train", route="1B")
    panel.clear_lines()
    both = panel.fail_home(route="1B", train="12724")
    assert set(alone.subjects("end_position")) == set(both.subjects("end_position")) == ENDS_OF_1B
    assert both.authorities == [FORM]


def test_each_advice_from_ahead_stands_alone(panel):
    advice = {"section": "Purbagram"}
    far = {"defect_at": "beyond", "station_beyond": "Nadipar", "signals_ahead": "S1"}
    panel.walk("neighbour-signal-defective", advice | far)
    panel.walk("neighbour-signal-defective", advice, defect_at="neighbour", signals_ahead="S11")
    leaving = panel.walk("take-off-signal", signal="S5", route="5")
    texts = [str(paper.sheet) for paper in leaving.papers if paper.form == "T/369(1)"]
    assert [("Nadipar" in text, "S11" in text) for text in texts] == [(True, False), (False, True)]


@pytest.mark.parametrize("seen", ["free", "N"])
def test_late_news_of_a_clamp_or_its_keys_means_another_look(vdu, seen):
    waiting = vdu.fail_home("S-01", "01B", until="authority_issued")
    vdu.walk("late-entry", work="clamp", point="101", end_position=[seen, "N"], key_holder="Gita")
    again = vdu.take_up(waiting.run).go(until="authority_issued")
    assert "101A" in again.subjects("end_position")


def test_a_point_cranked_on_paper_is_a_failed_point(lever_frame):
    lever_frame.walk("late-entry", work="handle", handle="CH1", cranked_on_paper="yes")
    run = lever_frame.walk("pass-train", route="18A")
    assert {"officer_at_points", "end_position"} <= set(run.facts)


@pytest.mark.parametrize(("where", "kind"), [("on-line", "blocked"), ("in-section", "in-section")])
def test_a_train_passed_on_paper_is_put_where_it_is(panel, where, kind):
    panel.walk("late-entry", work="authority", train="555", train_is=where)
    assert "555" in str(panel.item(kind))


def test_a_point_failure_is_kept_though_the_panel_is_dead_too(panel):
    panel.walk("panel-blank", train_waiting="no")
    panel.walk("motor-point-failure", point="13", point_responded="no", train_waiting="no")
    assert "point 13 will-not-set" in panel.faults


def test_a_reception_on_an_obstructed_line_records_the_obstruction(panel):
    panel.walk("obstructed-line", route="1B", until="train_complete")
    panel.end(panel.item("movement"), movement_end="cancel")
    assert panel.items("blocked") == ["2: not yet named"]


def test_lines_said_to_be_blocked_while_choosing_a_refuge_are_recorded(panel):
    panel.walk("all-lines-blocked", signal="S1")
    assert [subject[0] for subject in panel.items("blocked")] == ["1", "2", "4"]


def test_something_found_on_a_point_bars_every_route_over_it(panel):
    panel.walk("track-circuit-failure", gear="track of point 13", train_waiting="no")
    panel.walk("motor-point-failure", point="13", track_seen_clear="no")
    assert "stands on it" in refusal(lambda: panel.walk("pass-train", route="1B")).reason


def test_a_line_clear_said_to_be_given_holds_its_section_at_once(lever_frame):
    stuck = {"signal": "18", "signal_restored": "no", "line_clear_state": "given"}
    lever_frame.walk("signal-stuck-off", stuck, until="train_stopped")
    assert lever_frame.items("in-section") == ["down Motihal: 12723"]


@pytest.mark.parametrize(("running", "told"), [("to", True), ("from", False)])
def test_the_station_ahead_is_told_of_a_train_that_left_unwarned(panel, running, told):
    panel.walk("train-in-section", section="Purbagram", running=running)
    run = panel.walk("neighbour-signal-defective", section="Purbagram")
    assert ("unwarned_train_told" in run.facts) == told


def test_an_obstruction_stays_on_record_if_its_reception_is_given_up(panel):
    panel.walk("obstructed-line", route="1A", until="method")
    assert "obstruction" in refusal(lambda: panel.walk("take-off-signal", route="1A")).reason


def test_a_failed_track_that_now_shows_clear_when_occupied_is_declared_again(panel):
    panel.walk("track-circuit-failure", train_waiting="no")
    run = panel.walk("track-circuit-failure", track_found="undetected")
    assert {"signals_collared", "declared"} <= set(run.facts)


@pytest.mark.parametrize("train", ["111", "222"])
def test_an_obstruction_is_heard_though_its_route_is_refused(panel, train):
    panel.fail_home(train="111", until="handed_over")
    refusal(lambda: panel.walk("obstructed-line", route="1A", train=train))
    assert "obstruction" in panel.item("movement")["stop"]


@pytest.mark.parametrize("signal", ["2", "1"])
def test_an_outer_or_warner_holds_each_route_that_its_train_may_be_on(lever_frame, signal):
    running = {"signal": signal, "booked": "through", "train_stopped": "no"}
    lever_frame.walk("take-off-signal", running, until="train_complete")
    refusal(lambda: lever_frame.walk("disconnection", gear="point 7"))
    lever_frame.walk("block-line", line="1", cause="unsafe")
    assert lever_frame.item("movement")["stop"]


@pytest.mark.parametrize("section", ["Motihal", "Dhanpura"])
def test_a_warner_holds_the_sections_on_both_sides(lever_frame, section):
    lever_frame.walk("take-off-signal", signal="1", booked="through", until="train_complete")
    given = {"line_clear_act": "given", "section": section, "train": "222"}
    assert "12723" in refusal(lambda: lever_frame.walk("line-clear", given)).reason


@pytest.mark.parametrize(
    ("question", "news"), [("end_position/8", "damaged"), ("line_seen_clear", "no")]
)
def test_bad_news_counts_though_its_step_was_overtaken(lever_frame, question, news):
    paused = lever_frame.fail_home("3", "3A", train="111", until=question)
    shown = paused.step
    lever_frame.walk("pass-train", route="3A", train="111", until="train_complete")
    assert paused.step.turn != shown.turn
    refusal(lambda: lever_frame.desk.answer(shown, news))
    assert "too late for its checklist" in lever_frame.diary[-1]
    assert ("point 8 damaged" in lever_frame.faults) == (news == "damaged")
    assert lever_frame.item("movement")["stop"]


def test_a_departure_is_asked_about_whatever_else_stands_on_its_line(panel):
    panel.walk("block-line", line="2", cause="train", train="111")
    panel.walk("obstructed-line", route="1B", train="222")
    run = panel.walk("take-off-signal", signal="S5", train="222", until="line_clear")
    assert "ahead of the train: the record has train 111 on it" in run.step.text


@pytest.mark.parametrize("trouble", ["defective", "stuck-off"])
def test_a_late_entry_of_a_failed_stop_signal_has_a_person_posted(lever_frame, trouble):
    lever_frame.walk("late-entry", work="signal", signal="3", signal_trouble=trouble)
    assert sorted(lever_frame.items("posted")) == ["2", "3"]


@pytest.mark.parametrize(
    ("procedure", "seen"),
    [
        ("odd-indication", {"route": "4", "end_position/11B": "damaged"}),
        ("motor-point-failure", {"point_responded": "no", "inspection": "damaged"}),
    ],
)
def test_what_was_seen_at_the_site_outlives_a_correction_of_the_gear(panel, procedure, seen):
    run = panel.walk(procedure, seen, point="11", until="movements_stopped")
    panel.desk.correct(run.run, panel.desk.state.runs[run.run].answers[0].number)
    assert panel.faults == ["point 11 damaged"]
