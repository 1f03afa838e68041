"""An answer that the record shows to be false is refused."""

import pytest

from tests.driving import refusal


def test_two_trains_with_like_names_are_two_trains(panel):
    panel.walk("take-off-signal", signal="S1", route="1D", train="Goods Up", until="train_complete")
    leaving = {"signal": "S4", "route": "4", "train": "Goods Down"}
    assert refusal(lambda: panel.walk("take-off-signal", leaving)).item.kind == "movement"


def test_a_name_that_is_met_again_is_asked_about(panel):
    panel.walk("take-off-signal", signal="S1", route="1B", train="Goods", until="train_complete")
    leaving = {"signal": "S5", "route": "5", "train": "Goods"}
    other = panel.walk("take-off-signal", leaving, until="same_train")
    assert refusal(lambda: other.go(same_train="no")).item.kind == "movement"
    same = panel.walk("take-off-signal", leaving, same_train="yes", until="train_complete")
    assert "signal_cleared" in same.facts


@pytest.mark.parametrize("train", ["12723 Dn", "Dn 12723", "12723-DN", "12723 (Dn)", "12723/down"])
def test_a_down_train_at_an_up_signal(panel, train):
    assert "Down" in refusal(lambda: panel.fail_home(train=train)).reason


@pytest.fixture
def second_post(panel):
    """Ram Lal is at the signal, and someone is wanted for the points."""
    run = panel.fail_home(until="person_posted").give("Ram Lal")
    return run.go(until="person_posted")


@pytest.mark.parametrize("name", ["Ram Lal", "ram  lal", "y", "22", "yes"])
def test_a_person_in_two_places_or_no_name_at_all(second_post, name):
    refusal(lambda: second_post.give(name))
    assert second_post.desk.state.people == ()


def test_a_new_person_is_added_and_offered_next_time(panel, second_post):
    second_post.give("Gita Devi").go()
    panel.clear_lines()
    panel.end(panel.item("failure"))
    step = panel.fail_home(train="12724", until="person_posted").step
    assert step.people == (*panel.desk.edition.station.staff, "Gita Devi")


@pytest.mark.parametrize("typed", ["3", "sita  kumari"])
def test_staff_who_are_free_are_picked_by_number_or_name(panel, second_post, typed):
    assert second_post.step.people_offered.endswith(
        ": 2 Shyam Singh, 3 Sita Kumari, 4 Abdul Karim."
    )
    second_post.give(typed)
    posted = [post["person"] for post in panel.desk.state.all("posted")]
    assert (posted, panel.desk.state.people) == (["Ram Lal", "Sita Kumari"], ())


def test_points_clamped_for_a_line_are_not_set_against_it(panel):
    run = panel.fail_home(panel_proof="no", point_to_protect="keep", until="line_protected")
    assert "yes" not in run.step.choices
    assert refusal(lambda: run.give("yes")).item.kind == "clamp"


def test_the_other_reception_is_named(panel):
    panel.fail_home(route="1B", until="train_complete")
    run = panel.fail_home("S2", "2A", train="12724", until="only_train")
    assert "12723" in run.step.text
    assert "12723" in refusal(lambda: run.give("yes")).reason


def test_the_gatemans_number_is_queried_if_it_is_the_same_for_two_trains(panel):
    panel.fail_home(pn_received="58")
    run = panel.walk("pass-train", route="1B", train="12724", until="pn_received")
    assert "BWM 3.13" in refusal(lambda: run.give("58")).reason
    assert run.give("59").step.asks != "pn_received"


def test_a_name_that_comes_on_record_during_a_pause_is_asked_about(panel):
    paused = panel.walk("pass-train", until="route")
    panel.walk("pass-train", route="2A", until="train_complete")
    assert paused.step.asks == "same_train"
    refusal(lambda: paused.go(route="1A"))


def test_a_train_does_not_start_from_a_line_that_it_is_not_on(panel):
    panel.walk("take-off-signal", signal="S1", route="1A")
    refused = refusal(lambda: panel.walk("pass-train", route="5"))
    assert (refused.item.kind, "cannot start from line 2" in refused.reason) == ("blocked", True)


def test_nor_come_from_a_side_that_it_is_not_on(panel):
    panel.walk("train-in-section", section="Paschimganj", running="from")
    assert "two sides" in refusal(lambda: panel.walk("pass-train", route="2A")).reason
