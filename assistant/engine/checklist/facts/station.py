"""Facts about the station as a whole, and the record."""

from assistant.engine import times
from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.facts import phrases
from assistant.engine.checklist.facts.fact import Fact, is_open
from assistant.engine.items import Kind
from assistant.engine.railway import failures
from assistant.engine.railway.layout import PANEL


def _is_joint_work(context: StepContext) -> bool:
    disconnection = context.state.item(Kind.DISCONNECTION, context.name("failure"))
    return disconnection is not None and disconnection["joint_work"] == "yes"


STATION = {
    "station.name": Fact("the station's name", lambda c: c.station.name),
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
    "panel.fault": Fact("the panel has failed", lambda c: c.state.fault(PANEL)),
    "paper.is_guide": Fact(
        "it came out only as a guide",
        lambda c: any(
            f.guide for f in c.edition.library.forms.values() if f.form == c.run.paper[0]
        ),
    ),
    "counter.listed": Fact("the panel has a counter for this", phrases.counter),
    "counter.title": Fact("the counter's name", lambda c: phrases.counter(c) or c.name("counts")),
    "failure.is_gate": Fact("it is a gate", lambda c: c.name("failure").startswith("gate ")),
    "failure.joint_work": Fact("it was joint work with Engineering", _is_joint_work),
    "posts.names": Fact(
        "someone is already posted",
        lambda c: " or ".join({post["person"]: "" for post in c.state.all(Kind.POSTED)}),
    ),
    "posted.needed": Fact(
        "a failure still keeps that signal at ON",
        lambda c: any(
            failures.keeps_at_on(c.edition, c.state, p["signal"])
            for p in [c.item(Kind.POSTED)]
            if p
        ),
    ),
    "rear-advised.needed": Fact(
        "a failure still keeps that signal at ON",
        lambda c: failures.keeps_at_on(c.edition, c.state, c.name("rear-advised")),
    ),
    "line_clear.number": Fact("the Private Number for Line Clear", phrases.line_clear_number),
    "gear.routes": Fact(
        "the routes affected", lambda c: phrases.routes_affected(c, c.name("gear"))
    ),
    "gear.fault": Fact("it is already recorded as failed", lambda c: c.state.fault(c.name("gear"))),
    "failure.is_disconnection": Fact(
        "S&T disconnected it", lambda c: is_open(c, Kind.DISCONNECTION, c.name("failure"))
    ),
    "failure.is_failure": Fact(
        "it was reported as a failure", lambda c: is_open(c, Kind.FAILURE, c.name("failure"))
    ),
}
