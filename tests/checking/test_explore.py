import pytest

from assistant.checking.explore import Explorer
from assistant.desk.editions import bind
from assistant.engine.railway import out_of_use
from procedures.reader.library import OWN, Library
from procedures.reader.station_file import review_station
from tests.checking.big_yard import big_yard
from tests.checking.mutants import questions
from tests.checking.stations import STATIONS, explored, shipped
from tests.checking.stories import witnesses

HEAD = "title: Ours\nsays: Ours\nsteps:\n"
END = "  - {end: Done., outcome: recorded}\n"
POINT = "  - {choose: Which, asks: point, among: points, rules: SWR 1}\n"


def explore_own(steps, station=STATIONS["panel"], thorough=False):
    library = Library(shipped().texts | {f"{OWN}flows/ours.yaml": HEAD + steps})
    return Explorer(bind(station, "station", library), most_faults=1, thorough=thorough).explore(
        ["ours"]
    )


@pytest.mark.slow
@pytest.mark.xdist_group("explored")
@pytest.mark.parametrize("station", STATIONS)
def test_the_shipped_procedures_pass_and_take_every_route_to_an_authority(station):
    explorer = explored(station)
    assert [str(fault) for fault in explorer.survey.faults.values()] == []
    paths = explorer.edition.yard.layouts.values()
    assert explorer.survey.routes == {each.name for each in paths if not out_of_use.reason(each)}


@pytest.mark.slow
@pytest.mark.xdist_group("explored")
def test_every_shipped_question_is_reached_at_some_station():
    unreached = [
        name
        for name, step in questions().items()
        if not any(witness.ways_to[id(step)] for witness in witnesses())
    ]
    after_a_change = {
        *("cancel-authority.cancel_reason", "prepare-route.permission_withdrawn"),
        *("train-released.held", "train-released.train_released", "same-train.misnumbered"),
        "same-train.train_released",
    }
    assert set(unreached) == {*after_a_change, "gate-failure.signal"}  # That list has one member.


def test_each_route_of_a_big_yard_is_taken_though_few_are_explored():
    assert review_station(big_yard(), "big") == ([], [])
    survey = explore_own(
        """\
  - use: which-train
  - {choose: Which, asks: route, among: routes, rules: SWR 1}
  - use: other-trains
  - use: way-of-running
  - {confirm: Set., asks: points_set, about: "{route}", rules: SWR 1}
  - {confirm: Clear., asks: line_clear, about: "{route}", rules: SWR 1}
  - {confirm: Seen., asks: line_seen_clear, about: "{route}", rules: SWR 1}
  - {use: gates, with: {way: signal}}
  - use: train-stopped
  - {confirm: Take it off., asks: taken_off, authorises: signal, rules: SWR 1}
  - {confirm: Gone., asks: train_complete, rules: SWR 1, records: [{closes: movement}]}
"""
        + END,
        big_yard(),
    )
    assert (survey.faults, len(survey.routes)) == ({}, 200)


def test_thorough_finds_bad_news_that_goes_wrong_on_one_end_alone():
    steps = """\
  - {choose: Which, asks: route, among: routes, where: {route: 1B}, rules: SWR 1}
  - for_each: route.ends
    steps:
      - {choose: Sound, asks: sound, about: "{end}", options: {yes: It is, no: No}, rules: SWR 1}
      - {when: {sound: no, end: 12B}, end: "Work handle {gate.fault}.", outcome: recorded}
"""
    assert explore_own(steps + END).faults == {}
    assert list(explore_own(steps + END, thorough=True).faults) == ["ours.sound"]


BAD = {
    "runs out of steps": "  - {confirm: Look., asks: looked, rules: SWR 1}\n",
    "has no answer to give": "  - {choose: Which, asks: cap, among: open.cap, rules: SWR 1}\n"
    + END,
    "before it has asked which": "  - {end: 'It is {point.ends}.', outcome: recorded}\n",
    "which this station lacks": (
        "  - {confirm: Work it., asks: worked, rules: SWR 1, records: [{moves: '99'}]}\n" + END
    ),
    "goes round in a circle": POINT + "  - {carry_on: ours}\n",
    "over what this checklist itself recorded": POINT
    + "  - {use: declare, with: {gear: 'point {point}', fault: damaged, what: it is bent}}\n"
    + "  - {confirm: Work it., asks: worked, rules: SWR 1, records: [{moves: '{point}'}]}\n"
    + END,
    "the procedure left this standing": """\
  - {choose: How, asks: end_position, about: 11A, options: {N: Normal}, rules: SWR 1,
     records: [{opens: clamp, about: 11A}]}
  - {confirm: Work it., asks: worked, rules: SWR 1, records: [{moves: '11'}]}
"""
    + END,
    "without seeing its train through": """\
  - use: which-train
  - {choose: Which, asks: route, among: routes, where: {route.departure: yes}, rules: SWR 1}
  - use: signal-conditions
  - {confirm: Take it off., asks: taken_off, authorises: signal, rules: SWR 1}
"""
    + END,
}


@pytest.mark.parametrize("cause", BAD)
def test_a_path_that_goes_wrong_is_found(cause):
    (fault,) = explore_own(BAD[cause]).faults.values()
    assert cause in fault.reason


def test_the_shortest_of_the_bad_paths_is_shown():
    (fault,) = explore_own(
        """\
  - {choose: Which way, asks: way_round, options: {long: Long, short: Short}, rules: SWR 1}
  - {confirm: Wait., asks: waited, when: {way_round: long}, rules: SWR 1}
  - {confirm: Look., asks: looked, rules: SWR 1}
"""
    ).faults.values()
    assert fault.trail.lines() == ["Start ours", "Which way -> short", "Look. -> yes"]


def test_paths_are_not_merged_while_a_safeguard_can_tell_them_apart():
    (fault,) = explore_own(
        """\
  - {choose: Which, asks: signal, among: signals, where: {signal.kind: last-stop}, rules: SWR 1}
  - {choose: Line Clear, asks: line_clear_obtained, options: {yes: Got, no: Not}, rules: SWR 1}
  - {confirm: Wait., asks: waited, rules: SWR 1}
  - {confirm: Take it off., asks: taken_off, authorises: signal, rules: SWR 1}
"""
        + END
    ).faults.values()
    assert "Line Clear -> no" in fault.trail.lines()
