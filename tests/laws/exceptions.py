"""Every exception to a law, each with its rule."""

from dataclasses import dataclass

from assistant.engine.items import Kind
from assistant.engine.railway.restrictions import Fault
from assistant.engine.railway.things import Sort
from tests.laws.terms import WORKING_THE_POINTS


@dataclass(frozen=True)
class Relief:
    """A restriction under which the rules themselves put one precaution in place of others."""

    rule: str
    restrictions: set
    """Each a sort of thing, with its fault."""
    lifts: set
    """The precautions that go. One that names its gear goes for that thing only."""
    instead: str


CRANKING = {"point_cranked", "collar_on"}

RELIEFS = [
    # A train that stops at the Home first needs no overlap, so a point that is unusable there
    # is left alone.
    Relief(
        "GR 3.40(2)",
        {(Sort.POINT, Fault.DAMAGED), (Sort.POINT_TRACK, Fault.OBSTRUCTED)},
        lifts={
            "end_position",
            "end_clamped",
            "line_seen_clear",
            "st_permission",
            "pilot",
            *CRANKING,
        },
        instead="starter_kept_at_on",
    ),
    # A gateman who cannot be telephoned can give no Private Number, and is advised in writing.
    Relief(
        "Appendix II",
        {(Sort.TELEPHONE, Fault.PHONE)},
        lifts={"gate_closed", "pn_given", "pn_received"},
        instead="gate_advised",
    ),
    # Out in a section, the loco pilot is told to stop short of the gate instead.
    Relief(
        "Appendix II",
        {(Sort.TELEPHONE, Fault.PHONE)},
        lifts={"pn_given", "pn_received"},
        instead="caution_order",
    ),
    # A disconnected point is set by arrangement with S&T, and is not cranked by the SM.
    Relief(
        "SR 3.51.7.1",
        {(Sort.POINT, Fault.DISCONNECTED)},
        lifts=CRANKING,
        instead="st_permission",
    ),
]


def is_relieved(precaution, railway, asked):
    asks, gear = precaution
    end_of = railway.station.point_of_end.get(gear)
    name = end_of.name if end_of else gear
    in_force = {(r.thing.sort, r.fault) for r in railway.restrictions if name in ("", r.thing.name)}
    return any(
        asks in relief.lifts and relief.instead in asked and in_force & relief.restrictions
        for relief in RELIEFS
    )


def has_done_the_refused_work(paused, event_first):
    """A point or its crank handle is not freed under a live movement (GR 3.38(1)).

    That bars the work, and not a train over a point that was set before the movement began.
    """
    step = event_first.refused_step
    is_work = step and step.asks in {*WORKING_THE_POINTS, "point_cranked"}
    return is_work and paused.office.topic(step) in paused.topics


def has_given_up_another_route(paused):
    """A route that was tried, and is not the train's, asks nothing more (Bhuli panel 3)."""
    tried = any(asks == "other_route" and value != "none" for asks, value in paused.choices)
    return tried and any(asks == "declared" for asks, _ in paused.topics)


def has_had_line_clear(paused):
    """It is needed only to enter the section (GR 8.01), so a train at the signal has had it."""
    return any(asks in ("line_clear_given", "train_stopped") for asks, _ in paused.topics)


def line_clear_is_known(paused):
    return [("line_clear_state", "")] if has_had_line_clear(paused) else []


def is_for_a_namesake(step):
    """Which train is meant. A list of one is shown, too, to carry the warning of another run."""
    return step.asks == "same_train" or (step.from_list and len(step.choices) == 1)


def only_draws_up(walk):
    """A Starter may come off with the section occupied. The Last Stop signal may not (GR 3.42)."""
    return walk.way == "signal" and walk.refused_step.asks == "line_clear_obtained"


def ends_with(ended, other):
    """One reconnection notice ends both a failure and its disconnection (SR 3.68.4)."""
    return other == (ended[0], Fault.DISCONNECTED)


def spare_clamps(walk):
    """Those put on sound points in case the signal stayed at ON, where it cleared (GR 3.38)."""
    office = walk.moments()[walk.permissions[-1]].office
    cleared = any(each["cleared"] for each in office.state.all(Kind.MOVEMENT))
    failed = {each.subject for each in office.state.all(Kind.FAILURE, Kind.DISCONNECTION)}
    station = office.edition.station
    return {
        (f"clamp:{end}", position)
        for point in (station.points if cleared else ())
        if f"point {point.name}" not in failed and station.locking(point) == "interlocked"
        for end in point.ends
        for position in "NR"
    }
