"""The simulation can fail. Each story goes well, and goes wrong once part of the judge is cut."""

import pytest

from assistant.engine.checklist import asking_again, changes, repercussions, traps
from assistant.engine.railway import ageing, clamping, conflicts, controls, gates, sections
from assistant.engine.railway.verdict import Bar
from assistant.simulation.day import STATIONS, Day, replay
from assistant.simulation.gear import Defect
from assistant.simulation.happenings import (
    HELD,
    LINE_CLEAR,
    OTHER_LINE,
    RELEASED,
    Attend,
    Fail,
    Offer,
    TrainEvent,
    Wait,
)
from assistant.simulation.mishaps import Door
from assistant.simulation.shrinking import told
from assistant.simulation.station_master import LONGEST_RUN

TRUTHFUL, CARELESS = Day(0), Day(len(STATIONS))
"""Both are at the panel station."""
AT_THE_JUNCTION = Day(STATIONS.index("junction"))
SEEDS_OF_CHOICE = (1, 2, 3)
"""The SM picks a procedure and a line by chance, and may happen to avoid the fault."""

HOME_FAILS = Fail("signal S1", Defect.FAILED, Door.OWN)
ARRIVAL = Offer(1, "12723", "1B", "stopping")
TO_THE_LOOP = Offer(1, "12723", "1D", "stopping")
FROM_THE_BRANCH = Offer(1, "12723", "4B", "stopping")
ON_ITS_WAY, IS_HELD = TrainEvent(1, LINE_CLEAR), TrainEvent(1, HELD)


def passes(train, brinks=0):
    return Attend(train, 0, LONGEST_RUN, brinks)


def play(day, story, seed):
    return replay(day, [(happening, seed) for happening in story])


@pytest.mark.parametrize(
    ("part", "day", "story", "found"),
    [
        pytest.param(
            (conflicts, "bars", ()),
            CARELESS,
            [Fail("line 2", Defect.UNSAFE, Door.OWN), ARRIVAL, ON_ITS_WAY, passes(1)],
            "Harm: line that is unsafe",
            id="restrictions are ignored",
        ),
        pytest.param(
            (sections, "bars", ()),
            CARELESS,
            [
                Offer(1, "LE", "3", "starting"),
                Offer(2, "LE", "5", "starting"),
                passes(1),
                passes(2),
            ],
            "Harm: trains meet in a section",
            id="sections hold nothing",
        ),
        pytest.param(
            (clamping, "ends_to_clamp", []),
            TRUTHFUL,
            [Fail("point 13", Defect.MISLEADING, Door.OWN), ARRIVAL, ON_ITS_WAY, passes(1)],
            "Harm: loose point",
            id="nothing is clamped",
        ),
        pytest.param(
            (ageing, "is_stale", False),
            TRUTHFUL,
            [HOME_FAILS, TO_THE_LOOP, passes(1, 1), Wait(240), passes(1)],
            "Harm: open gate",
            id="nothing seen grows old",
        ),
        pytest.param(
            (repercussions, "_stop_trains", None),
            TRUTHFUL,
            [HOME_FAILS, ARRIVAL, passes(1, 3), Fail("line 2", Defect.UNSAFE, Door.OWN)],
            "Harm: line that is unsafe",
            id="news stops no train",
        ),
        pytest.param(
            (changes, "hold", None),
            TRUTHFUL,
            [Offer(1, "LE", "3", "starting"), passes(1, 1), IS_HELD, passes(1)],
            "Harm: held train sent on",
            id="a hold bars nothing",
        ),
        pytest.param(
            (asking_again, "after_hold", None),
            TRUTHFUL,
            [HOME_FAILS, TO_THE_LOOP, passes(1, 1), IS_HELD, TrainEvent(1, RELEASED), passes(1)],
            "Harm: open gate",
            id="a gate counts as shut after a hold",
        ),
        pytest.param(
            (changes, "change_line", None),
            TRUTHFUL,
            [HOME_FAILS, ARRIVAL, passes(1, 1), TrainEvent(1, OTHER_LINE), passes(1)],
            "Harm: wrong point",
            id="a change of line asks nothing again",
        ),
        pytest.param(
            (controls, "needs", ()),
            AT_THE_JUNCTION,
            [
                Fail("signal S4", Defect.FAILED, Door.OWN),
                FROM_THE_BRANCH,
                passes(1, 1),
                Wait(12),
                passes(1),
            ],
            "Harm: slot or key not given",
            id="a slot counts for ever",
        ),
        pytest.param(
            (traps, "note", None),
            AT_THE_JUNCTION,
            [Offer(1, "LE", "SH6A", "shunt"), passes(1)],
            "Harm: trap forgotten",
            id="a closed trap is not noted",
        ),
        pytest.param(
            (gates, "never_proved", []),
            AT_THE_JUNCTION,
            [Offer(1, "LE", "3B", "starting"), passes(1)],
            "Harm: open gate",
            id="a gate in the section is not locked",
        ),
        pytest.param(
            (conflicts, "bars", [Bar("Nothing may move", "GR 3.38(1)")]),
            TRUTHFUL,
            [ARRIVAL],
            "Stall: train left waiting",
            id="everything is refused",
        ),
    ],
)
@pytest.mark.slow
def test_a_fault_in_the_judge_is_found(monkeypatch, part, day, story, found):
    module, function, result = part
    with monkeypatch.context() as broken:
        broken.setattr(module, function, lambda *_: result)
        findings = ((seed, play(day, story, seed).finding) for seed in SEEDS_OF_CHOICE)
        showing = next((seed for seed, finding in findings if finding and finding.kind == found), 0)
    assert showing, f"No seed shows {found}."
    sound = play(day, story, showing)
    assert sound.finding is None, told(sound)
