"""The steps that let a train move, and those that wait for it. No train moves but by these."""

from assistant.simulation import driving, interlocking
from assistant.simulation.answers.lines import ONTO_OBSTRUCTION
from assistant.simulation.answers.moment import Answer, CannotDo, Moment, NotYet, yes_if
from assistant.simulation.answers.office import always
from assistant.simulation.trains import Leg, Place, Way

TICKETS = ("T/C 1425", "T/D 1425")
WAYS_BY_PROCEDURE = {ONTO_OBSTRUCTION: Way.OBSTRUCTED, "passed-at-on": Way.RESTART}


def authorise(moment: Moment, way: Way) -> None:
    leg = moment.leg
    leg.authorised = True
    if leg.shunt:
        leg.way = Way.SHUNT
    elif way is Way.CALLING_ON:
        leg.way = way
    elif not leg.path.route.signalled:
        leg.way = Way.NON_SIGNALLED
    else:
        leg.way = WAYS_BY_PROCEDURE.get(moment.job.procedure, way)


def method(moment: Moment) -> str:
    """A train can be warned in rear only if it has not yet been given Line Clear."""
    ways = list(moment.step.choices)
    if "pre-warned" in ways and not moment.leg.line_clear:
        return "pre-warned"
    ways = [way for way in ways if way != "pre-warned"]
    # Writing is always offered, so the others are favoured whenever they are.
    return moment.dice.choices(ways, [1 if way == "written" else 3 for way in ways])[0]


def signal_cleared(moment: Moment) -> str:
    world, leg = moment.world, moment.leg
    calling_on = moment.step.subject == Way.CALLING_ON
    interlocking.set_route(world, leg)
    if not interlocking.signal_clears(world, leg, calling_on=calling_on):
        moment.gear.notice(*leg.path.things)
        return "no"
    authorise(moment, Way.CALLING_ON if calling_on else Way.SIGNAL)
    # No signal starts a train over a non-signalled route: the one ahead only lets it leave.
    leg.signal_off = leg.path.route.signalled
    leg.may_leave = leg.path.last_stop is leg.path.signal
    return "yes"


def starter_free(moment: Moment) -> str:
    world, leg = moment.world, moment.leg
    interlocking.set_route(world, leg)
    return moment.routine(interlocking.signal_clears(world, leg))


def taken_off_for_shunting(moment: Moment) -> str:
    if signal_cleared(moment) == "no":
        raise CannotDo("the signal does not clear")
    return "yes"


def lever_back(moment: Moment) -> str:
    moment.leg.signal_off = False
    return "yes"


def authority_issued(moment: Moment) -> str:
    authorise(moment, Way.WRITTEN)
    return "yes"


def handed_over(moment: Moment) -> str:
    """T/512 adds to a Starter that is off. Any other paper stands in for a signal."""
    leg, forms = moment.leg, moment.job.forms
    leg.told_to_pass = leg.told_to_pass or "authority_issued" in moment.job.said
    leg.may_leave = leg.may_leave or any(form in TICKETS for form in forms)
    return "yes"


def telephoned(moment: Moment) -> str:
    authorise(moment, Way.TELEPHONE)
    moment.leg.told_to_pass = True
    return "yes"


def proceed_shown(moment: Moment) -> str:
    moment.leg.told_to_pass = True
    return "yes"


def last_stop_off(moment: Moment) -> str:
    leg = moment.leg
    if not interlocking.last_stop_clears(moment.world, leg):
        moment.gear.notice(f"signal {leg.path.last_stop.name}")
        raise CannotDo("the Last Stop signal does not clear")
    leg.may_leave = True
    return "yes"


def train_stopped(moment: Moment) -> str:
    """As a question it is answered at once. As an instruction it is waited for."""
    leg = moment.leg
    if moment.step.kind == "choice":
        return yes_if(_is_standing(leg))
    while not _is_standing(leg):
        if not driving.move(moment.world, leg.train):
            raise NotYet("the train has not come")
    return "yes"


def _is_standing(leg: Leg) -> bool:
    standing = leg.train.place in (Place.AT_SIGNAL, Place.ON_LINE)
    return leg.done or (leg.train.leg is leg and standing)


def train_complete(moment: Moment) -> str:
    leg = moment.leg
    if not driving.see_through(moment.world, leg):
        if leg.train.leg is not leg or leg.train.place is Place.OFFERED:
            raise NotYet("the train has not come")
        raise CannotDo("the train is standing, and has nothing to move on")
    if not leg.path.arrives:
        return "yes"
    if leg.train.runs_through and leg.train.leg.may_leave and leg.train.place is Place.ON_LINE:
        driving.see_through(moment.world, leg.train.leg)
    return "yes" if leg.train.line else "through"


def train_held(moment: Moment) -> str:
    leg = moment.leg
    leg.halt()
    return yes_if(not leg.under_way)


ANSWERS: dict[str, Answer] = {
    "method": method,
    "booked": lambda moment: "through" if moment.leg.train.runs_through else "stops",
    "signal_cleared": signal_cleared,
    "starter_free": starter_free,
    "taken_off_for_shunting": taken_off_for_shunting,
    "lever_back": lever_back,
    "authority_issued": authority_issued,
    "handed_over": handed_over,
    "telephoned": telephoned,
    "proceed_shown": proceed_shown,
    "last_stop_off": last_stop_off,
    "train_stopped": train_stopped,
    "on_berthing_track": train_stopped,
    "train_complete": train_complete,
    "train_held": train_held,
    "signal_restored": always("no"),
}
