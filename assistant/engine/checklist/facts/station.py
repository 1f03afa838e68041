"""Facts about the station as a whole, and the record."""

from assistant.engine import open_items, times
from assistant.engine.checklist import evidence, members
from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.facts import phrases
from assistant.engine.checklist.facts.fact import Fact, owes
from assistant.engine.items import Item, Kind, without_also
from assistant.engine.railway import ageing, custody, failed_approach, things
from assistant.engine.railway.restrictions import DUTIES, Duty, Fault

DESKS = {"panel": "the panel", "vdu": "the VDU", "lever-frame": "the cabin"}
"""Where points and signals are worked from, for each way of working a station."""


def _disconnections(context: StepContext) -> list[Item]:
    """Those that end with the failure in hand."""
    ending = (each for each in evidence.ending(context) if each.fault is Fault.DISCONNECTED)
    return [context.state.items[each.entry] for each in ending]


def _owed(duty: Duty) -> Fact:
    meaning = f"{DUTIES[duty][0]} is still owed"
    return Fact(meaning, lambda c: owes(c, things.named(c.name("gear")), duty))


def _line_of_track(context: StepContext) -> str:
    track = things.named(context.name("gear"))
    return track.name if track.sort is things.Sort.LINE_TRACK else ""


def _identity(item: Item | None) -> str:
    train = open_items.train_of(item) if item else None
    return train.identity if train else ""


def _recheck(context: StepContext) -> str:
    """Nothing lapses under an authority, which may be on its way. So the SM is told to look."""
    live, now = context.live, context.stamp
    minutes = context.edition.yard.rule_set.observation_minutes
    if live is None or (live.stamp.by == now.by and ageing.within(live.stamp.at, now.at, minutes)):
        return ""
    return (
        f"{live.stamp.by} made this authority at {times.shown(live.stamp.at)}. Unless it has gone "
        "already, first see for yourself that the points are still secured, the line is clear and "
        "each gate is locked under a Private Number. If any is not, cancel it. "
    )


def _is_to_start(context: StepContext) -> bool:
    movement = open_items.movement_of(context.edition.yard, context.live) if context.live else None
    return bool(movement and movement.leaves)


def _holds_points(context: StepContext) -> bool:
    item = context.item(Kind.IN_SECTION)
    hold = open_items.movement_of(context.edition.yard, item) if item else None
    return bool(
        hold and (hold.path.name or failed_approach.may_run_in_anywhere(context.railway, hold))
    )


def _train_gone(context: StepContext) -> str:
    """The first release asked this in `lone-signal`, and a station's own file may ask it too."""
    alone = context.answered("signal_cleared", "alone") and context.signal.kind == "last-stop"
    return context.name("train_gone") or (context.name("train_complete") if alone else "")


STATION = {
    "station.name": Fact("the station's name", lambda c: c.station.name),
    "station.both_names": Fact(
        "its name, after its name in Hindi if it has one",
        lambda c: " / ".join(filter(None, (c.station.name_hindi, c.station.name))),
    ),
    "station.code": Fact("the station's code", lambda c: c.station.code),
    "station.operation": Fact("the station's working", lambda c: c.station.operation),
    "station.signalling": Fact("the signalling", lambda c: c.station.signalling),
    "station.interlocking": Fact("the station", lambda c: c.station.interlocking),
    "station.terminal": Fact("the station is a terminal", lambda c: c.station.terminal),
    "station.authorities": Fact("the normal paper", lambda c: c.station.authorities),
    "station.standing_reason": Fact(
        "a standing reason is set", lambda c: c.station.standing_reason
    ),
    "station.reminders": Fact("caps, collars or the VDU's block", phrases.reminders),
    "station.desk": Fact("the panel, the VDU or the cabin", lambda c: DESKS[c.station.operation]),
    "station.control": Fact(
        "lever or knob", lambda c: "lever" if c.station.operation == "lever-frame" else "knob"
    ),
}

RECORD = {
    "now.sm": Fact("the SM on duty", lambda c: c.stamp.by),
    "now.date": Fact("the date", lambda c: times.shown(c.stamp.at[:10])),
    "now.time": Fact("the time", lambda c: c.stamp.at[11:16]),
    "now.clock": Fact("the time", lambda c: f"{c.stamp.at[11:13]} hours {c.stamp.at[14:16]} min"),
    "paper.form": Fact("the form just issued", lambda c: c.run.paper[0]),
    "paper.serial": Fact("its serial", lambda c: c.run.paper[1]),
    "panel.fault": Fact("the panel has failed", lambda c: c.railway.worst(things.PANEL)),
    "paper.is_guide": Fact(
        "it came out only as a guide",
        lambda c: any(
            f.guide for f in c.edition.library.forms.values() if f.form == c.run.paper[0]
        ),
    ),
    "counter.listed": Fact("the panel has a counter for this", phrases.counter),
    "counter.title": Fact("the counter's name", lambda c: phrases.counter(c) or c.name("counts")),
    "failure.is_gate": Fact("it is a gate", lambda c: c.name("failure").startswith("gate ")),
    "failure.joint_work": Fact(
        "it was joint work with Engineering",
        lambda c: any(d["joint_work"] == "yes" for d in _disconnections(c)),
    ),
    "failure.is_track": Fact("it is a track", lambda c: c.name("failure").startswith("track ")),
    "failure.is_signal": Fact("it is a signal", lambda c: c.name("failure").startswith("signal ")),
    "failure.undeclared": Fact(
        "the failure is not yet declared",
        lambda c: any(Duty.DECLARED in each.owed for each in evidence.ending(c)),
    ),
    "failure.more": Fact(
        "something else is open on that gear",
        lambda c: c.state.has_failed(without_also(c.name("failure"))),
    ),
    "gear.line": Fact("it is the track of a line", _line_of_track),
    "failure.gear_name": Fact(
        "its name alone", lambda c: things.named(without_also(c.name("failure"))).name
    ),
    "failure.gear": Fact("the gear that has failed", lambda c: without_also(c.name("failure"))),
    "movement.identity": Fact("which train it is", lambda c: _identity(c.item(Kind.MOVEMENT))),
    "movement.own": Fact(
        "this checklist has a live movement", lambda c: bool(c.state.movement_of(c.run.number))
    ),
    "train_gone": Fact("the train has left past a Last Stop signal taken OFF alone", _train_gone),
    "train.namesake": Fact(
        "a train of that name is on record",
        lambda c: next((item.sentence for _, item in members.namesakes(c).values()), ""),
    ),
    "train.misnumbered": Fact(
        "something is on record under the number that was corrected",
        lambda c: "; ".join(item.sentence for item in members.misnumbered(c)),
    ),
    **{f"owed.{duty}": _owed(duty) for duty in Duty},
    "posts.names": Fact(
        "someone is already posted",
        lambda c: " or ".join({post["person"]: "" for post in c.state.all(Kind.POSTED)}),
    ),
    "paper.recheck": Fact("what to see again, if the authority has waited long", _recheck),
    "in-section.holds_points": Fact("it runs towards a signal stuck at OFF", _holds_points),
    "movement.is_to_start": Fact("the movement is a departure", _is_to_start),
    "posted.needed": Fact(
        "a failure still keeps that signal at ON",
        lambda c: any(
            custody.keeps_at_on(c.railway, p["signal"]) for p in [c.item(Kind.POSTED)] if p
        ),
    ),
    "rear-advised.needed": Fact(
        "a failure still keeps that signal at ON",
        lambda c: custody.keeps_every_train_at(c.railway, c.name("rear-advised")),
    ),
    "line_clear.number": Fact("the Private Number for Line Clear", phrases.line_clear_number),
    "gear.routes": Fact(
        "the routes affected", lambda c: phrases.routes_affected(c, c.name("gear"))
    ),
    "gear.fault": Fact(
        "it is already recorded as failed", lambda c: c.railway.worst(things.named(c.name("gear")))
    ),
    "failure.is_disconnection": Fact("S&T disconnected it", lambda c: bool(_disconnections(c))),
    "failure.is_failure": Fact(
        "it was reported as a failure",
        lambda c: bool(c.state.item(Kind.FAILURE, c.name("failure"))),
    ),
}
