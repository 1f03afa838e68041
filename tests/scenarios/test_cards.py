"""Cards and walks: few screens, one job card for each walk, and no starting again."""

from datetime import timedelta
from itertools import pairwise

import pytest

from assistant.checking.proofread import all_steps
from assistant.engine.checklist import job_card
from assistant.papers.text import as_text
from procedures.reader.library import Library
from tests.benchmarks.jobs import JOBS, steps_of
from tests.driving import Walk, refusal

AT_THE_SITE = {
    *("end_position", "machine_unlocked", "point_cranked", "line_seen_clear", "obstruction"),
    *("track_seen_clear", "inspection"),
}


@pytest.mark.parametrize("name", JOBS)
def test_each_job_is_within_its_screens_answers_and_walks(open_station, tmp_path, name):
    job = JOBS[name]
    steps = steps_of(job, open_station(job.station_in(tmp_path)))
    assert len({step.card.number for step in steps}) <= job.screens
    assert len(steps) <= job.answers
    assert sum(step.goes_out for step in steps) <= job.walks


@pytest.mark.parametrize("name", JOBS)
def test_each_walk_has_its_job_card_first_and_no_office_step_inside(open_station, tmp_path, name):
    job = JOBS[name]
    station = open_station(job.station_in(tmp_path))
    carried = ""
    for before, step in pairwise(steps_of(job, station)):
        assert bool(step.job_card) == step.goes_out
        if step.job_card:
            carried = as_text(station.desk.paper(*step.job_card), width=400)
        if step.asks in AT_THE_SITE and not step.goes_out:
            assert before.goes_out or before.card.number == step.card.number
            assert f"\n{step.subject} " in carried or step.asks not in ("end_position",)
            assert "Crank" in carried or step.asks != "point_cranked"
            assert "Look along" in carried or step.asks != "line_seen_clear"


def test_every_shipped_question_is_on_a_card(panel):
    edition = panel.desk.edition
    nodes = (node for name in edition.library.procedures for node in edition.program(name))
    assert [node.id for node in nodes if node.step.question and not node.card] == []


def test_every_step_that_is_done_at_the_site_says_its_job():
    library = Library.shipped()
    files = (*library.procedures.values(), *library.parts.values())
    steps = [step for file in files for step in all_steps(file.steps) if step.asks in AT_THE_SITE]
    is_late_entry = lambda step: "free" in step.options  # noqa: E731
    assert [step.question for step in steps if not (step.job or is_late_entry(step))] == []


def test_the_job_card_is_in_walking_order_with_what_to_carry(panel):
    run = panel.fail_point(until="site_visit")
    sheet = panel.desk.paper(*run.step.job_card)
    (table,) = (block for block in sheet.blocks if block.kind == "table")
    assert [row[:2] for row in table.rows] == [
        *(("11A", "NORMAL"), ("11B", "NORMAL"), ("13", ""), ("13", "REVERSE")),
        *(("13A", "REVERSE"), ("13B", "REVERSE"), ("14A", "NORMAL"), ("14B", "NORMAL")),
    ]
    text = as_text(sheet, width=400)
    assert all(words in text for words in ("क्लैम्प: 6", "पैड लॉक: 6", "LC 47", "कांटा", "CH2"))


def test_it_says_whom_to_post_where(panel):
    run = panel.fail_home(panel_proof="no", until="site_visit")
    text = as_text(panel.desk.paper(*run.step.job_card), width=400)
    assert "Post at the foot of S1: Ram Lal" in text and "Post at the points" in text


def test_one_walk_makes_one_job_card(panel):
    run = panel.fail_home(panel_proof="no", until="site_visit")
    panel.restart()
    panel.take_up(run.run, panel_proof="no").go(until="authority_issued")
    assert panel.desk.state.serials[job_card.FORM] <= 2


def test_a_point_that_had_to_be_worked_gets_a_walk_of_its_own(lever_frame):
    wrong = {"end_position/7": ["N"], "cabin_shows": "as-seen"}
    run = lever_frame.fail_home("3", "3B", wrong, until="authority_issued")
    looks = [step for step in run.asked if (step.asks, step.subject) == ("end_position", "7")]
    assert [bool(step.job_card) for step in looks] == [False, True]


@pytest.mark.parametrize(
    "fact", ["controls_right", "points_set", "gate_closed", "line_clear", "only_train"]
)
def test_a_no_that_can_be_put_right_waits_at_its_row(panel, fact):
    run = panel.fail_home(until=fact).give("no")
    assert (run.step.asks, "put right" in run.step.notice) == (fact, True)
    assert run.go().outcome == "written-authority"


def test_and_what_may_have_changed_meanwhile_is_asked_again(panel):
    run = panel.walk("take-off-signal", signal="S1", route="1B", only_train=["no"])
    before_the_signal = run.facts[run.facts.index("only_train") : run.facts.index("signal_cleared")]
    assert {"points_set", "line_clear"} <= set(before_the_signal)


def test_an_end_with_no_clamp_waits_and_loses_its_clamp_on_record(panel):
    panel.fail_home(route="1B", panel_proof="no", train_complete="through")
    panel.clear_lines()
    run = panel.walk("pass-train", route="1B", panel_proof="no", until="end_position/13A")
    run.give("unclamped")
    assert "13A" not in panel.items("clamp")
    assert (run.step.subject, run.step.goes_out) == ("13A", True)
    assert run.go().authorities == ["T/369(3b)"]


def test_a_closed_checklist_is_reopened_at_its_last_answer(panel):
    run = panel.fail_home(symptom="wrong-aspect", train_waiting="no")
    again = Walk(panel.desk, panel.desk.reopen(), {"route": "1A"})
    assert (again.run, again.step.asks) == (run.run, "train_waiting")
    assert again.go().outcome == "written-authority"


def test_but_not_once_anything_else_is_recorded(panel):
    panel.fail_home(gate_closed="no")
    panel.walk("block-line", line="1", until="cause")
    assert "Start the checklist again" in refusal(panel.desk.reopen).reason


def test_nor_once_it_has_passed_a_train(panel):
    panel.fail_home()
    assert "Start the checklist again" in refusal(panel.desk.reopen).reason


def test_a_list_with_one_member_is_not_asked(panel):
    run = panel.walk("take-off-signal", signal="S5", until="signal_cleared")
    assert "route" not in run.facts and run.step.route == "5"


def test_unless_that_one_is_barred(panel):
    panel.walk("block-line", line="2", cause="unsafe")
    assert panel.walk("take-off-signal", signal="S5", until="route").step.choices.keys() == {"5"}


def stands_asked(run):
    return run.facts.count("train_stopped")


def test_a_train_that_was_at_a_stand_is_not_asked_about_twice(panel):
    assert stands_asked(panel.fail_home(until="authority_issued")) == 1


def test_but_one_that_was_approaching_is(panel):
    assert stands_asked(panel.fail_home(train_stopped=["no"], until="authority_issued")) == 2


@pytest.mark.parametrize("until", ["reported", "only_train"])
def test_and_so_is_one_that_was_seen_long_ago(panel, until):
    run = panel.fail_home(other_route="none", until="declared").go(until=until)
    panel.clock.time += timedelta(minutes=31)
    assert stands_asked(run.go(until="authority_issued")) == 2


def cancel(station):
    ending = station.end(station.item("movement"), movement_end="cancel")
    assert all(step.kind != "entry" for step in ending.asked)


@pytest.mark.parametrize("until", ["authority_issued", "handed_over"])
def test_a_held_train_goes_on_with_what_still_stands(panel, until):
    run = panel.fail_home(panel_proof="no", until=until)
    panel.desk.hold(run.run)
    if until == "handed_over":
        cancel(panel)
    assert "held, on Control's order" in " ".join(panel.diary)
    again = panel.take_up(run.run).go(until="authority_issued")
    assert again.facts == ["pn_given", "pn_received", "line_clear", "only_train"]


@pytest.mark.parametrize("until", ["authority_issued", "handed_over"])
def test_a_changed_line_asks_only_what_differs(panel, until):
    run = panel.fail_home(panel_proof="no", until=until)
    panel.desk.change_line(run.run)
    if until == "handed_over":
        assert run.step.barred
        cancel(panel)
    again = panel.take_up(run.run, route="1B", panel_proof="no").go()
    assert [step.asks for step in again.asked if step.kind == "entry"] == []
    assert again.subjects("clamps_released")[0] == "13"
    assert {"13A", "13B", "12A", "12B"} <= set(again.subjects("end_position"))
    assert {"line_clear", "only_train"} <= set(again.facts)
    assert "TWO" in again.paper("T/369(3b)")


def test_a_wrong_number_keeps_the_clamps_and_the_people(panel):
    run = panel.fail_home(panel_proof="no", until="authority_issued")
    panel.desk.correct_train(run.run)
    again = panel.take_up(run.run, train="12724", signal_cleared="no").go()
    assert not {"site_visit", "end_position", "person_posted", "route", "method"} & set(again.facts)
    assert {"pn_given", "pn_received", "train_stopped"} <= set(again.facts)
    assert "12724" in again.paper("T/369(3b)")


def test_a_signal_that_comes_right_by_itself_stays_failed(panel):
    panel.fail_home(symptom="wrong-aspect", train_waiting="no")
    panel.walk("signal-came-right")
    assert "came right by itself" in panel.diary[-1]
    assert panel.walk("pass-train", route="1A").authorities == ["T/369(3b)"]


def test_no_point_is_worked_under_a_clamp_that_is_not_yet_copied_from_the_card(panel):
    wrong = {"end_position/13A": ["N"], "cabin_shows": "as-seen"}
    facts = panel.fail_home(given=wrong, panel_proof="no", until="point_responded").facts
    assert facts[-1] == "no_clamp_on"


def test_nor_under_one_whose_row_was_corrected(panel):
    run = panel.fail_home(panel_proof="no", until="end_position/13B")
    panel.desk.correct(run.run, panel.desk.state.runs[run.run].answers[-1].number)
    run.give("N").go(until="point_responded", cabin_shows="as-seen")
    assert run.facts[-1] == "clamps_released"


@pytest.mark.parametrize("change", ["hold", "change_line", "correct_train"])
def test_a_change_at_a_step_that_may_have_been_done_has_it_taken_back(panel, change):
    run = panel.walk("take-off-signal", signal="S1", route="1A", until="signal_cleared")
    getattr(panel.desk, change)(run.run)
    assert "take it back NOW" in panel.desk.state.stop_orders[0]


@pytest.mark.parametrize("first", [None, "hold", "correct_train"])
def test_and_no_point_is_touched_for_the_new_line_until_it_is(panel, first):
    run = panel.fail_point(until="signal_cleared")
    if first:
        getattr(panel.desk, first)(run.run)
        panel.take_up(run.run).go(until="signal_cleared")
    panel.desk.change_line(run.run)
    facts = panel.take_up(run.run, route="1B").go(until="clamps_released").facts
    assert "permission_withdrawn" in facts


def test_an_obstruction_stays_when_its_train_is_given_another_line(panel):
    run = panel.walk("obstructed-line", route="1A", until="method")
    panel.desk.change_line(run.run)
    assert [item["line"] for item in panel.desk.state.items.values()] == ["1"]


def test_a_wrong_number_leaves_no_train_of_that_number_behind(panel):
    run = panel.fail_home(until="handed_over")
    panel.desk.correct_train(run.run)
    cancel(panel)
    again = panel.take_up(run.run, train="12724", signal_cleared="no").go()
    assert (again.authorities, panel.items("in-section")) == (["T/369(3b)"], [])


def test_whatever_is_recorded_of_a_train_is_asked_by_its_number():
    """Otherwise a corrected number would keep the answer, and the record would miss the train."""
    library = Library.shipped()
    files = (*library.procedures.values(), *library.parts.values())
    unnamed = [
        step.asks
        for file in files
        for step in all_steps(file.steps)
        if step.question
        and "{train}" not in step.question + "".join(o.label for o in step.options.values())
        if any(e.opens and "{train}" in e.details.values() for e in step.effects)
    ]
    assert unnamed == ["train_complete"] * len(unnamed)  # By then it is too late to correct.


def test_starting_again_for_a_held_train_is_warned_of(panel):
    panel.desk.hold(panel.fail_home(until="authority_issued").run)
    assert "Another checklist is open" in panel.walk("pass-train", until="route").step.notice


def test_nor_does_one_that_is_noticed_after_an_earlier_cancelling(panel):
    run = panel.fail_home(until="handed_over")
    panel.desk.change_line(run.run)
    cancel(panel)
    panel.take_up(run.run, route="1B", signal_cleared="no").go(until="authority_issued")
    panel.desk.correct_train(run.run)
    assert panel.take_up(run.run, train="12724", signal_cleared="no").go().authorities


def test_a_held_train_has_its_way_on_stopped_and_is_asked_again_whether_it_stops(lever_frame):
    lever_frame.walk("take-off-signal", signal="4", until="train_complete")
    home = {"signal": "3", "route": "3A", "booked": "through"}
    run = lever_frame.walk("take-off-signal", home, until="only_train")
    lever_frame.desk.hold(run.run)
    assert "Control holds the train" in lever_frame.item("movement")["stop"]
    lever_frame.end(lever_frame.item("movement"), movement_end="cancel")
    assert "booked" in lever_frame.take_up(run.run, route="3A").go(until="only_train").facts


def test_a_corrected_number_is_asked_whether_that_train_stops(panel):
    run = panel.walk("take-off-signal", signal="S1", route="1A", until="only_train")
    panel.desk.correct_train(run.run)
    assert "booked" in panel.take_up(run.run, train="12724").go(until="only_train").facts


def test_a_point_on_a_way_found_not_clear_is_seen_before_it_is_worked(lever_frame):
    run = lever_frame.fail_home("3", "3B", until="keys_held").go(until="line_seen_clear").give("no")
    lever_frame.desk.change_line(run.run)
    again = lever_frame.take_up(run.run, route="3A").go(until="point_worked")
    assert again.subjects("track_seen_clear") == ["7"]


def test_no_other_checklist_sends_a_held_train_on_until_it_is_released(panel):
    held = panel.walk("take-off-signal", signal="S1", route="1B", until="only_train")
    panel.desk.hold(held.run)
    onward = panel.walk("take-off-signal", signal="S5", until="signal_cleared")
    assert "Control holds train 12723" in onward.step.barred.reason
    panel.desk.drop(held.run, "Released by Control")
    assert onward.step.barred is None
