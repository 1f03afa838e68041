"""A real station with its staff, and a handover worked as two SMs would."""

from unittest import mock

from assistant.desk import first_setup, pins
from assistant.desk.desk import Desk
from assistant.desk.handover import ShiftChange
from assistant.desk.home import Home
from assistant.desk.staff import Staff
from procedures.reader.station_file import PRACTICE_STATIONS
from tests.driving import Clock, Station

ASHA, BINOD = "Asha Rao", "Binod Das"
PINS = {ASHA: "73915528", BINOD: "60482217"}


class RealStation(Station):
    """Asha Rao is in charge and signed on. Binod Das is enrolled."""

    @mock.patch.object(pins, "COST", 2)  # The real cost is meant to be slow.
    def __init__(self, root, name="panel"):
        self.home, self.clock = Home.real(root), Clock()
        proposal = first_setup.propose(self.home, PRACTICE_STATIONS[name])
        first_setup.set_up(proposal, ASHA, "Station Master", PINS[ASHA], self.clock)
        self.desk = Desk(self.home, self.clock)
        self.staff.enrol(BINOD, "Station Master", PINS[BINOD], by=ASHA, by_pin=PINS[ASHA])
        self.sign_on(ASHA)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.desk.close()

    @property
    def staff(self):
        return Staff(self.desk)

    def sign_on(self, name):
        self.staff.sign_on(name, PINS[name])


def step_about(change, topic, subject=None):
    return next(s for s in change.steps if s.topic == topic and subject in (None, s.subject))


def go_through(change, until=None, **answers):
    """Answer up to the topic `until`, or to the end. Returns the steps that were answered."""
    answered = []
    while (step := change.next_step) and step.topic != until:
        if step.is_signature:
            change.sign(step, PINS.get(step.by, ""))
        else:
            usual = next(iter(step.choices), step.example)
            change.answer(step, answers.get(step.topic.name.lower(), usual))
        answered.append(step)
    return answered


def hand_over(station, relief=BINOD, until=None, **answers):
    change = ShiftChange(station.desk)
    change.begin(relief)
    go_through(change, until, **answers)
    return change
