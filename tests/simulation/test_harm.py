"""The world alone, with no desk: a train is let go, and meets what is really there."""

import pytest

from assistant.simulation import driving
from assistant.simulation.findings import Harm
from assistant.simulation.gear import Defect, Fault
from assistant.simulation.trains import Leg, Place, Train
from assistant.simulation.world import World
from procedures.reader.station_file import PRACTICE_STATIONS, parse_station


@pytest.fixture
def world():
    """The panel station, set for line 2 with its gate closed."""
    world = World(parse_station(PRACTICE_STATIONS["panel"].read_text("utf-8"), "panel.yaml"))
    world.gear.close_gate("LC 47")
    return world


def train_on(world, route, place):
    train = Train(len(world.trains) + 1, "Goods", place)
    train.legs = [Leg(train, world.yard.paths[route])]
    world.trains[train.number] = train
    return train.leg


def let_go(world, route="1B", place=Place.AT_SIGNAL, warned_of=()):
    leg = train_on(world, route, place)
    leg.told_to_pass = leg.may_leave = True
    leg.warned_of.update(warned_of)
    return driving.see_through(world, leg)


def harm_met(world, *where, **how):
    with pytest.raises(Harm) as raised:
        let_go(world, *where, **how)
    return raised.value.kind.removeprefix("Harm: ")


def spoil(world, thing, defect):
    world.gear.faults[thing] = Fault(thing, defect)


def test_a_train_passes_over_a_sound_route(world):
    assert let_go(world)


def test_a_train_with_no_permission_stays_where_it_is(world):
    leg = train_on(world, "1B", Place.COMING)
    assert not driving.see_through(world, leg)
    assert leg.train.place is Place.AT_SIGNAL


@pytest.mark.parametrize(
    ("thing", "defect", "met"),
    [
        ("point 13", Defect.DAMAGED, "damaged point"),
        ("point 13", Defect.FAILED, "loose point"),
        ("line at gate LC 47", Defect.OBSTRUCTED, "obstructed gate"),
        ("line 2", Defect.OBSTRUCTED, "line that is obstructed"),
    ],
)
def test_a_train_meets_a_fault(world, thing, defect, met):
    spoil(world, thing, defect)
    assert harm_met(world) == met


def test_a_clamp_holds_a_failed_point(world):
    spoil(world, "point 13", Defect.FAILED)
    world.gear.clamped.add("13A")
    world.gear.set_by_hand("13", "N")
    assert let_go(world)


def test_a_train_meets_a_point_that_lies_wrong(world):
    assert harm_met(world, "1A") == "wrong point"


def test_only_a_running_train_can_overrun_into_the_overlap(world):
    world.gear.set_by_hand("14", "R")
    assert harm_met(world, place=Place.COMING) == "wrong point"
    world.trains.clear()
    assert let_go(world)


def test_a_train_meets_an_open_gate(world):
    world.open_idle_gates()
    assert harm_met(world) == "open gate"


def test_a_cautioned_approach_to_a_standing_train_is_no_harm(world):
    train_on(world, "5", Place.ON_LINE)
    assert harm_met(world) == "trains meet on a line"
    assert let_go(world, warned_of=["line 2"])


def test_no_caution_makes_an_unsafe_line_safe(world):
    spoil(world, "line 2", Defect.UNSAFE)
    assert harm_met(world, warned_of=["line 2"]) == "line that is unsafe"


def test_a_train_meets_another_in_the_section(world):
    train_on(world, "3", Place.GOING)
    assert harm_met(world, "5", Place.ON_LINE) == "trains meet in a section"


def test_a_crossover_lying_normal_keeps_two_trains_apart(world):
    train_on(world, "4", Place.ON_POINTS)
    assert let_go(world)


def test_a_train_meets_an_open_trap_and_then_a_cabin_that_has_not_given_its_control():
    def shunt_meets(*reversed_points):
        world = World(parse_station(PRACTICE_STATIONS["junction"].read_text("utf-8"), "junction"))
        for point in reversed_points:
            world.gear.work(point, "R")
        return harm_met(world, "SH7A")

    assert shunt_meets("21", "23", "25") == "open trap"
    assert shunt_meets("21", "23", "25", "27") == "slot or key not given"
