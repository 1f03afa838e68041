"""Each law deals a story, tells it in two ways, and says whether there was anything to compare.

LAWS_TIMES=50 tries fifty times as many stories, and LAWS_SEED=7 tries other ones.
"""

import os
from random import Random

import pytest
from hypothesis import HealthCheck, Phase, assume, given, seed, settings
from hypothesis import strategies as st

from tests.laws import any_door, faults, interruption, names, undoing, worse
from tests.laws.catalogue import JUNCTION, SMALL_STATIONS, catalogue
from tests.laws.comparing import Breach
from tests.laws.dealer import Dealer

STORIES = 4 * int(os.environ.get("LAWS_TIMES", "1"))
SEED = int(os.environ.get("LAWS_SEED", "0"))

LAWS = {
    interruption.by_any_event: faults.only_the_choice_of_route_is_judged,
    interruption.by_news_after_the_last_permission: faults.no_train_is_stopped,
    interruption.by_nothing: faults.a_movement_conflicts_with_itself,
    interruption.by_undoing_its_work: faults.a_clamp_once_confirmed_counts_for_ever,
    interruption.by_a_train_across_its_route: faults.other_runs_lapse_nothing,
    interruption.by_time: faults.nothing_ages,
    interruption.by_a_hold: faults.a_hold_lapses_nothing,
    interruption.by_a_hold_in_another_run: faults.a_hold_stops_no_train,
    interruption.by_a_change_of_line: faults.what_was_seen_of_one_line_counts_for_another,
    worse.at_the_desk: faults.a_second_restriction_hides_the_first,
    worse.before_the_judge: faults.a_second_restriction_excuses_the_clamps,
    any_door.by_another_procedure: faults.late_entries_bar_nothing,
    any_door.by_a_run_that_is_closed: faults.news_waits_for_its_memo,
    any_door.by_a_sighting_for_another_train: faults.the_next_train_is_asked_nothing_again,
    names.renamed: faults.trains_are_known_by_name,
    names.corrected: faults.a_correction_keeps_every_later_answer,
    undoing.leaves_the_others_on_record: faults.ending_one_failure_ends_all,
    undoing.leaves_the_others_in_force: faults.ending_one_failure_ends_all,
    undoing.leaves_what_another_run_heard: faults.a_correction_takes_back_every_failure,
}
"""Each law, with a fault that it must catch."""

each_law = pytest.mark.parametrize(
    "law", LAWS, ids=lambda law: f"{law.__module__.rpartition('.')[2]}.{law.__name__}"
)


@pytest.fixture(scope="module")
def catalogues():
    """Made before any fault is planted."""
    for station in SMALL_STATIONS:
        catalogue(station)


def put_to_the_test(law, stations):
    """The number of stories in which the law had something to compare. Only those count."""
    compared = 0

    @seed(SEED)
    @settings(
        max_examples=STORIES,
        phases=[Phase.generate, Phase.shrink],
        database=None,
        deadline=None,
        report_multiple_bugs=False,
        suppress_health_check=[HealthCheck.too_slow, HealthCheck.filter_too_much],
    )
    @given(st.data())
    def holds(data):
        nonlocal compared

        def pick(among):
            return among[data.draw(st.sampled_from(range(len(among))))]

        assume(law(Dealer(pick(stations), pick)))
        compared += 1

    holds()
    return compared


@each_law
@pytest.mark.parametrize(
    "stations",
    [
        pytest.param(SMALL_STATIONS, id="small"),
        pytest.param([JUNCTION], id=JUNCTION, marks=pytest.mark.slow),
    ],
)
def test_the_law_holds(law, stations):
    for station in stations:
        catalogue(station)
    assert put_to_the_test(law, stations) >= STORIES


@each_law
@pytest.mark.slow
@pytest.mark.usefixtures("catalogues")
def test_the_law_catches_a_planted_fault(law, monkeypatch):
    """Nothing is to be shrunk, and plain draws reach a fault sooner than Hypothesis's do."""
    LAWS[law](monkeypatch)
    pick = Random(SEED).choice
    with pytest.raises(Breach):
        for _ in range(500):
            law(Dealer(pick(SMALL_STATIONS), pick))
