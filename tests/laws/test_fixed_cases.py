"""Cases of the laws that matter too much to be left to the draw."""

from dataclasses import replace

import pytest

from assistant.engine.railway import things
from assistant.engine.railway.movements import Movement, Way
from assistant.engine.railway.restrictions import Fault
from assistant.engine.railway.trains import Train
from tests.laws.catalogue import JUNCTION, SMALL_STATIONS, catalogue
from tests.laws.comparing import no_easier
from tests.laws.office import Job
from tests.laws.worse import easings, under

each_station = pytest.mark.parametrize(
    "station", [*SMALL_STATIONS, pytest.param(JUNCTION, marks=pytest.mark.slow)]
)


@each_station
@pytest.mark.slow
def test_no_route_is_easier_because_its_signal_fails_as_well(station):
    known = catalogue(station)
    office, train = known.office, Train("1", "12723")
    for path in (p for p in office.edition.yard.layouts.values() if not p.signal.out_of_use):
        signal = [
            each for each in known.restrictions if each.thing == things.signal(path.signal.name)
        ]
        assert signal
        for first in (each for each in known.restrictions if each.thing in path.gear):
            movement = Movement(train, path, Way.WRITTEN)
            assert not [*easings(under(office.railway, first), movement, signal, office.now)]


@each_station
def test_late_entry_can_say_all_that_the_live_procedures_can(station):
    known = catalogue(station)
    late = {entry.sort: entry for entry in known.news if entry.job.procedure == "late-entry"}
    said = {news for sort in late for news in sort}
    for live in {e.sort: e for e in known.news if not said.issuperset(e.sort)}.values():
        # The catalogue does not try a question again if late entry only leads on to it.
        jobs = (entry.job.saying(live.job.answers) for entry in late.values())
        assert any(live.news <= known.office.tell(job).office.restrictions.keys() for job in jobs)


@each_station
def test_a_train_that_ran_past_the_last_stop_signal_is_in_the_section(station):
    office, compared = catalogue(station).office, 0
    for signal in (signal for signal in office.station.signals if signal.kind == "last-stop"):
        ran = Job("passed-at-on", {"passed_at_on": signal.name, "partly_inside": "no"})
        noted = Job("train-in-section", {"section": signal.section, "running": "to"})
        doors = [office.tell(door).close() for door in (ran, noted)]
        near = {e.sort: e.job for e in catalogue(station).movements if signal.name in e.gear}
        for job in near.values():
            after = [door.move(replace(job, train="22222")) for door in doors]
            no_easier(ran_past=after[0], noted=after[1])
            compared += bool(after[1].refusal)
    assert compared


def test_the_catalogues_hold_every_way_and_every_fault():
    """Or the laws would hold only because they never met it."""
    known = [catalogue(station) for station in SMALL_STATIONS]
    ways = {entry.sort[1] or Way.LINE_CLEAR for each in known for entry in each.movements}
    faults = {restriction.fault for each in known for restriction in each.restrictions}
    assert set(Way) - ways == set()
    # The first is read from two other faults, and the second ends in the run that opens it.
    assert set(Fault) - faults <= {Fault.UNTRUSTED, Fault.RESET}
