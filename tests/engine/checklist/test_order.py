"""The engine is the only judge of order, whichever front end asks."""

import threading

import pytest

from assistant.desk import codec
from assistant.desk.desk import Desk
from assistant.engine import events
from assistant.engine.refusal import Refused
from assistant.engine.state import State
from db.errors import JournalError

FORM = "T/369(3b)"


def answer_to(station, walk, asks):
    return next(a for a in station.desk.state.runs[walk.run].answers if a.asks == asks)


def test_a_step_answered_twice_is_refused_and_writes_nothing(panel):
    walk = panel.fail_home(until="controls_right")
    step = walk.step
    walk.give("yes")
    length = panel.length
    with pytest.raises(Refused, match="not the one waiting"):
        panel.desk.answer(step, "yes")
    assert panel.length == length


@pytest.mark.parametrize(
    ("asks", "value"),
    [("signal", "S3"), ("train", " "), ("declared", "no"), ("declared", ""), ("pn_given", "4x")],
)
def test_an_invalid_value_is_refused_and_writes_nothing(panel, asks, value):
    walk = panel.fail_home(until=asks)
    length, state = panel.length, panel.desk.state
    with pytest.raises(Refused):
        walk.give(value)
    assert (panel.length, panel.desk.state) == (length, state)


@pytest.mark.parametrize(("typed", "value"), [("r", "R"), ("REVERSE", "R"), ("n", "N")])
def test_an_answer_in_any_case(panel, typed, value):
    walk = panel.fail_home(panel_proof="no", until="end_position").give(typed)
    assert answer_to(panel, walk, "end_position").value == value


def test_a_run_resumes_at_its_exact_step_after_every_restart(panel):
    walk = panel.fail_home(panel_proof="no", until="symptom")
    while not walk.ended:
        waiting = walk.step
        panel.restart()
        walk.desk = panel.desk
        assert walk.step == waiting
        walk.give(walk._answer(waiting)) if len(walk.asked) % 8 == 0 else walk.go()
    assert walk.authorities == [FORM]


def test_the_state_is_what_the_entries_add_up_to(panel):
    walk = panel.fail_point(until="point_indicated")
    panel.desk.correct(walk.run, answer_to(panel, walk, "end_position").number)
    state = State()
    for entry in panel.desk.journal.entries():
        state = codec.fold(state, entry)
    assert state == panel.desk.state == codec.remembered(panel.desk.journal)[1]


def test_every_step_can_be_set_aside_with_a_reason(panel):
    walk = panel.fail_home(until="authority_issued")
    step = walk.step
    panel.desk.cannot(step, "The loco pilot cannot be reached")
    assert panel.events(events.RunSetAside)[0].question == step.text
    assert "Set aside: The loco pilot" in str(panel.desk.state.runs[walk.run])
    with pytest.raises(Refused, match="set aside"):
        walk.give("yes")
    assert panel.take_up(walk.run).step.asks == "panel_proof"


def test_a_run_with_a_live_movement_cannot_be_dropped(panel):
    walk = panel.fail_home(until="train_complete")
    with pytest.raises(Refused, match="Record its end first"):
        panel.desk.drop(walk.run, "tidying up")


def test_a_corrected_train_asks_again_only_what_named_it(panel):
    walk = panel.fail_home(train="12732", panel_proof="no", until="authority_issued")
    panel.desk.correct(walk.run, answer_to(panel, walk, "train").number)
    before = len(walk.asked)
    walk.go(train="12723", until="authority_issued")
    assert not {"end_position", "declared", "person_posted"} & set(walk.facts[before:])
    assert "train_stopped" in walk.facts[before:]
    assert answer_to(panel, walk, "train").corrects == "Train 12732"
    assert "**12723 Up**" in walk.go().paper(FORM)
    assert len([paper for paper in walk.papers if paper.form == "Failure memo"]) == 1


def test_a_changed_route_lapses_every_confirmation(panel):
    walk = panel.fail_home(panel_proof="no", until="authority_issued")
    panel.desk.correct(walk.run, answer_to(panel, walk, "route").number)
    before = len(walk.asked)
    walk.go(route="1B")
    seen = [step.subject for step in walk.asked[before:] if step.asks == "end_position"]
    assert seen == ["11A", "11B", "13A", "13B", "14A", "14B", "12A", "12B"]
    assert "13A N" in walk.paper(FORM)


def test_a_failure_declared_for_the_wrong_signal_is_withdrawn(panel):
    walk = panel.fail_home(symptom="wrong-aspect", until="person_posted")
    panel.desk.correct(walk.run, answer_to(panel, walk, "signal").number)
    assert panel.items("failure") == []
    walk.go(signal="S2", train_waiting="no")
    assert panel.items("failure") == ["signal S2"]


def test_damage_keyed_by_mistake_can_be_corrected(panel):
    walk = panel.fail_home(
        given={"end_position/11A": ["damaged"]}, panel_proof="no", until="movements_stopped"
    )
    panel.desk.correct(walk.run, answer_to(panel, walk, "end_position").number)
    assert panel.items("failure") == ["signal S1"]
    assert walk.go().authorities == [FORM]


def test_what_a_train_has_passed_on_cannot_be_corrected(panel):
    walk = panel.fail_home(until="line_protected")
    with pytest.raises(Refused, match="Put the true facts in the diary"):
        panel.desk.correct(walk.run, answer_to(panel, walk, "panel_proof").number)


def test_reading_ahead_records_nothing(panel):
    walk = panel.fail_home(panel_proof="no", until="end_position/14B")
    length = panel.length
    ahead = panel.desk.upcoming(walk.run, 30)
    assert ahead[0].text.startswith("Keep the padlock keys")
    assert [step.text for step in ahead if step.locked][:1] == [
        "Read the form. If it is correct, issue T/369(3b) to train 12723."
    ]
    assert panel.length == length


def test_the_form_is_reviewed_before_it_has_a_serial(panel):
    walk = panel.fail_home(until="authority_issued")
    (draft,) = panel.desk.for_review(walk.run)
    assert (draft.serial, draft.banners[0]) == ("", "FOR REVIEW. NOT YET ISSUED")
    assert draft.blocks[1:] == walk.give("yes").sheet(FORM).blocks[1:]


def test_a_reprint_shows_what_was_issued(panel):
    issued = panel.fail_home().sheet(FORM)
    again = panel.desk.reprint(FORM, "0001")
    assert again.banners == ("PRACTICE, NOT AN AUTHORITY", "DUPLICATE")
    assert again.blocks == issued.blocks


def test_a_step_that_could_not_be_committed_is_not_done(panel, monkeypatch):
    walk = panel.fail_home(until="authority_issued")

    def disk_full(*_):
        raise JournalError("The disk is full.")

    with monkeypatch.context() as patch, pytest.raises(JournalError):
        patch.setattr(panel.desk.journal, "save_memory", disk_full)
        walk.give("yes")
    assert (walk.step.asks, panel.items("movement")) == ("authority_issued", [])
    assert walk.give("yes").sheet(FORM).serial == "0001"


def test_two_copies_of_the_app_cannot_record_one_step_twice(panel):
    step = panel.fail_home(until="declared").step
    together, results = threading.Barrier(2), []

    def declare():
        with Desk(panel.home) as desk:
            together.wait()
            try:
                results.append(desk.answer(step, "yes").papers[0].serial)
            except Refused:
                results.append("refused")

    threads = [threading.Thread(target=declare) for _ in range(2)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert sorted(results) == ["0001", "refused"]


def test_two_copies_of_the_app_never_share_a_serial(panel):
    with Desk(panel.home, panel.clock) as other:
        second = panel.fail_home("S2", "2A", train="12724", until="declared")
        first = panel.fail_home(route="1B", until="declared")
        step = other.prompt(first.run)
        assert second.give("yes").sheet("Failure memo").serial == "0001"
        assert other.answer(step, "yes").papers[0].serial == "0002"


def test_a_gap_in_the_panels_proof_outlasts_a_lapse(panel):
    walk = panel.fail_home(panel_proof="no", until="end_position")
    panel.desk.cannot(walk.step, "It is raining")
    assert "11A N" in panel.take_up(walk.run).go().paper(FORM)
