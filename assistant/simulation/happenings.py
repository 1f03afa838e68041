"""The things that a story is made of. Each can be played again without those before it."""

from dataclasses import dataclass

from assistant.engine.items import Kind
from assistant.simulation import changes, driving, harm, mishaps, open_items, traffic, unrecorded
from assistant.simulation.gear import Defect
from assistant.simulation.mishaps import Door
from assistant.simulation.station_master import StationMaster
from assistant.simulation.trains import Leg


@dataclass(frozen=True)
class Offer:
    train: int
    name: str
    route: str
    purpose: str

    def __str__(self) -> str:
        return f"Train #{self.train} ({self.name}, {self.purpose}) wants route {self.route}."


@dataclass(frozen=True)
class Attend:
    train: int
    leg: int
    steps: int
    brinks: int = 0

    def __str__(self) -> str:
        which = "onward departure of " if self.leg else ""
        return f"The SM attends to the {which}train #{self.train}."


@dataclass(frozen=True)
class TrainEvent:
    train: int
    what: str

    def __str__(self) -> str:
        return f"Train #{self.train} {self.what}."


@dataclass(frozen=True)
class Fail:
    thing: str
    defect: Defect
    door: Door

    def __str__(self) -> str:
        return f"{self.thing[0].upper()}{self.thing[1:]} {self.defect} ({self.door})."


@dataclass(frozen=True)
class Mend:
    thing: str

    def __str__(self) -> str:
        return f"The trouble with {self.thing} is put right."


@dataclass(frozen=True)
class Withdraw:
    """The SM tries to take a precaution away: a clamp, a cap, a person posted."""

    item: str

    def __str__(self) -> str:
        return f"The SM sets about ending {self.item}."


@dataclass(frozen=True)
class Wait:
    minutes: int

    def __str__(self) -> str:
        return f"{self.minutes} minutes pass."


@dataclass(frozen=True)
class OfficeEvent:
    what: str

    def __str__(self) -> str:
        return f"{self.what}."


Happening = Offer | Attend | TrainEvent | Fail | Mend | Withdraw | Wait | OfficeEvent

LINE_CLEAR, RUNS_ON = "needs Line Clear", "moves on, if it may"
UNRECORDED, OVERSHOOTS = "goes by without the desk, if it safely can", "overshoots, if it can"
HELD, RELEASED, OTHER_LINE = "is held by Control", "is let go by Control", "is given another line"
MISTAKEN, CORRECTED = "is taken for another number", "has its number corrected"
TRAIN_EVENTS = {
    LINE_CLEAR: traffic.arrange_line_clear,
    RUNS_ON: traffic.run_on,
    UNRECORDED: unrecorded.pass_train,
    OVERSHOOTS: unrecorded.overshoot,
    HELD: changes.hold,
    RELEASED: changes.release,
    OTHER_LINE: changes.change_line,
    MISTAKEN: changes.mistake_number,
    CORRECTED: changes.correct_number,
}
RELIEF, RESTART, CATCH_UP = "Charge is handed over", "The program restarts", "The SM catches up"
REOPEN = "The SM reopens the checklist that has just closed"
OFFICE_EVENTS = {
    RELIEF: StationMaster.hand_over,
    RESTART: StationMaster.restart,
    CATCH_UP: open_items.catch_up,
    REOPEN: changes.reopen,
}


def play(sm: StationMaster, happening: Happening) -> None:
    """One that no longer fits, because an earlier one was cut from the story, does nothing."""
    world = sm.world
    sm.tell(f"{world.now:%H:%M} {happening}")
    match happening:
        case Offer(number, name, route, purpose):
            traffic.offer(sm, number, name, route, purpose)
        case Attend(number, leg, steps, brinks):
            if each := _leg(sm, number, leg):
                traffic.attend(sm, each, steps, brinks=brinks)
        case TrainEvent(number, what) if number in world.trains:
            TRAIN_EVENTS[what](sm, world.trains[number])
        case Fail(thing, defect, door):
            mishaps.fail(sm, thing, defect, door)
            # A train that was not stopped goes now, before anything else can save it.
            for each in world.legs_over(thing):
                if driving.is_ready(world, each):
                    driving.see_through(world, each)
        case Mend(thing):
            mishaps.mend(sm, thing)
        case Withdraw(key) if key in sm.desk.state.items:
            open_items.end(sm, sm.desk.state.items[key])
        case Wait(minutes):
            unrecorded.let_time_pass(sm, minutes)
        case OfficeEvent(what):
            OFFICE_EVENTS[what](sm)
    mishaps.report_what_was_noticed(sm)
    world.open_idle_gates()
    if not sm.careless:  # A careless "yes" may say that a trap is open when it is not.
        harm.check_traps(world, {item.subject for item in sm.desk.state.all(Kind.TRAP)})


def _leg(sm: StationMaster, number: int, index: int) -> Leg | None:
    wanted = (leg for leg in traffic.legs_to_attend(sm) if leg.train.number == number)
    return next((leg for leg in wanted if leg.train.legs.index(leg) == index), None)
