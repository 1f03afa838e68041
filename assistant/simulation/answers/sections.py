"""Steps about block sections: what is in them, and Line Clear given, obtained and cancelled."""

from assistant.simulation import harm
from assistant.simulation.answers.moment import (
    QUICK_TO_CHANGE,
    Answer,
    CannotDo,
    Moment,
    NotYet,
    yes_if,
)
from assistant.simulation.answers.office import always, done
from assistant.simulation.answers.permissions import authorise
from assistant.simulation.trains import Place, Way


def _or_wait(moment: Moment, answer: str) -> str:
    """Where the step offers no "no", the SM waits at it until "yes" is true."""
    if answer not in moment.step.choices:
        raise NotYet("the section is not free")
    return answer


def _last_train_is_out(moment: Moment, *, arriving: bool) -> str:
    moment.look(moment.leg.path.section, minutes=QUICK_TO_CHANGE)
    inside = moment.world.in_section(moment.leg)
    free = not any(train.leg.path.arrives == arriving for train in inside)
    return _or_wait(moment, moment.routine(free))


def no_train_coming(moment: Moment) -> str:
    arrivals = (leg for leg in moment.world.legs if leg.path.arrives)
    coming = (leg for leg in arrivals if leg.path.neighbour == moment.step.subject)
    others = (leg for leg in coming if leg.train is not moment.leg.train)
    is_coming = any(
        leg.line_clear or (leg is leg.train.leg and leg.train.section) for leg in others
    )
    moment.look(moment.leg.path.section, minutes=QUICK_TO_CHANGE)
    return moment.routine(not is_coming)


def approach_clear(moment: Moment) -> str:
    section = moment.leg.path.section
    moving = (leg for leg in moment.world.legs if leg.under_way and leg is not moment.leg)
    return _or_wait(moment, moment.routine(not any(leg.path.section == section for leg in moving)))


def line_clear_obtained(moment: Moment) -> str:
    """The careless SM has a careless neighbour."""
    leg = moment.leg
    leg.line_clear = leg.line_clear or moment.careless or moment.world.section_is_free(leg)
    return _or_wait(moment, yes_if(leg.line_clear))


def line_clear_given(moment: Moment) -> str:
    leg = moment.leg
    if leg.train.place is not Place.OFFERED:
        raise CannotDo("the train has already left the station in rear")
    harm.check_gates_in_section(moment.world, leg)
    if moment.job.said.get("method") == "pre-warned":
        authorise(moment, Way.PRE_WARNED)
    leg.line_clear = True
    return "yes"


def line_clear_state(moment: Moment) -> str:
    return "given" if moment.leg.line_clear else "withheld"


def line_clear_cancelled(moment: Moment) -> str:
    leg = moment.leg
    if leg.train.leg is leg and leg.train.section:
        raise CannotDo("the train has entered the section")
    leg.halt()
    leg.line_clear = False
    return "yes"


ANSWERS: dict[str, Answer] = {
    "last_train_in": lambda moment: _last_train_is_out(moment, arriving=True),
    "last_train_out": lambda moment: _last_train_is_out(moment, arriving=False),
    "approach_clear": approach_clear,
    "no_train_coming": no_train_coming,
    "line_clear_obtained": line_clear_obtained,
    "line_clear_given": line_clear_given,
    "line_clear_state": line_clear_state,
    "line_clear_cancelled": line_clear_cancelled,
    "onward": lambda moment: moment.leg.train.leg.path.neighbour,
    # A second train in the section would already have been harm.
    "section_cleared": always("yes"),
    # The SM begins this run only when the train is really out.
    "out_of_section": done,
}
