"""Whole simulated days through the real desk, and the command that runs them."""

from collections import Counter
from functools import cache

import pytest
from click.testing import CliRunner

from assistant.simulation import day
from assistant.simulation.__main__ import simulate
from assistant.simulation.answers import ANSWERS
from assistant.simulation.day import Day, live, replay
from assistant.simulation.shrinking import told
from assistant.simulation.station_master import Change

EVERY_KIND_OF_DAY = range(2 * len(day.STATIONS))
lived = cache(live)

pytestmark = pytest.mark.xdist_group("simulated days")
"""One process, so that each day is lived once."""


@pytest.fixture(autouse=True)
def short_days(monkeypatch):
    monkeypatch.setattr(day, "HAPPENINGS_A_DAY", 25)


def test_the_short_run_has_both_sms_at_every_station():
    kinds = {(Day(seed).station, Day(seed).careless) for seed in EVERY_KIND_OF_DAY}
    stations = ("panel", "lever-frame", "vdu", "junction", "generated")
    assert kinds == {(station, careless) for station in stations for careless in (False, True)}


@pytest.mark.parametrize("seed", EVERY_KIND_OF_DAY)
def test_trains_get_through_with_no_harm(seed):
    account = lived(Day(seed))
    assert account.finding is None, told(account)
    assert account.completed


def test_the_short_run_holds_a_train_changes_a_line_and_corrects_a_number():
    made = sum((lived(Day(seed)).changes for seed in EVERY_KIND_OF_DAY), Counter())
    assert {Change.HOLD, Change.LINE, Change.NUMBER} <= made.keys()


def test_a_seed_gives_the_same_story_when_lived_again_or_replayed():
    account = lived(Day(3))
    assert live(Day(3)).story == account.story
    assert replay(Day(3), account.beats).story == account.story


def test_the_command_stops_at_the_movements_asked_for_and_counts_them_by_way():
    result = CliRunner().invoke(simulate, ["--seed", "4", "--movements", "1"])
    assert result.exit_code == 0
    assert "1, from 4 to 4" in result.stdout
    rows = [line.split() for line in result.stdout.split("Restricted\n")[1].splitlines()[:10]]
    completed, restricted = (sum(int(row[column]) for row in rows) for column in (1, 2))
    assert f"{completed} completed, {restricted} under a restriction" in result.stdout
    assert f"Changes    holds {lived(Day(4)).changes[Change.HOLD]}, " in result.stdout


def test_an_unmapped_question_fails_the_command_with_its_seed_and_shortest_story(monkeypatch):
    monkeypatch.delitem(ANSWERS, "route")
    result = CliRunner().invoke(simulate, ["--seed", "0", "--minutes", "0"])
    assert result.exit_code == 1
    assert "asks `route`" in result.stdout
    assert "make simulate SEED=0 MINUTES=0" in result.stdout
    assert result.stdout.count("wants route") == 1
