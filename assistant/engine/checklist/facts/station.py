"""Facts about the station as a whole, and the record."""

from assistant.engine import inputs
from assistant.engine.checklist.context import Scene
from assistant.engine.checklist.facts import phrases
from assistant.engine.checklist.facts.fact import Fact, is_open
from assistant.engine.railway import failures
from assistant.engine.railway.items import Kind
from assistant.engine.railway.layout import PANEL


def _is_joint_work(scene: Scene) -> bool:
    disconnection = scene.state.item(Kind.DISCONNECTION, scene.name("failure"))
    return disconnection is not None and disconnection["joint_work"] == "yes"


STATION = {
    "station.name": Fact("the station's name", lambda s: s.station.name),
    "station.code": Fact("the station's code", lambda s: s.station.code),
    "station.operation": Fact("the station's working", lambda s: s.station.operation),
    "station.signalling": Fact("the signalling", lambda s: s.station.signalling),
    "station.interlocking": Fact("the station", lambda s: s.station.interlocking),
    "station.terminal": Fact("the station is a terminal", lambda s: s.station.terminal),
    "station.authorities": Fact("the normal paper", lambda s: s.station.authorities),
    "station.standing_reason": Fact(
        "a standing reason is set", lambda s: s.station.standing_reason
    ),
    "station.reminders": Fact("caps, collars or the VDU's block", phrases.reminders),
    "station.control": Fact(
        "lever or knob", lambda s: "lever" if s.station.operation == "lever-frame" else "knob"
    ),
}

RECORD = {
    "now.sm": Fact("the SM on duty", lambda s: s.stamp.by),
    "now.date": Fact("the date", lambda s: inputs.shown(s.stamp.at[:10])),
    "now.time": Fact("the time", lambda s: s.stamp.at[11:16]),
    "now.clock": Fact("the time", lambda s: f"{s.stamp.at[11:13]} hours {s.stamp.at[14:16]} min"),
    "paper.form": Fact("the form just issued", lambda s: s.run.paper[0]),
    "paper.serial": Fact("its serial", lambda s: s.run.paper[1]),
    "panel.fault": Fact("the panel has failed", lambda s: s.state.fault(PANEL)),
    "paper.is_guide": Fact(
        "it came out only as a guide",
        lambda s: any(f.guide for f in s.book.library.forms.values() if f.form == s.run.paper[0]),
    ),
    "counter.listed": Fact("the panel has a counter for this", phrases.counter),
    "counter.title": Fact("the counter's name", lambda s: phrases.counter(s) or s.name("counts")),
    "failure.is_gate": Fact("it is a gate", lambda s: s.name("failure").startswith("gate ")),
    "failure.joint_work": Fact("it was joint work with Engineering", _is_joint_work),
    "posts.names": Fact(
        "someone is already posted",
        lambda s: " or ".join({post["person"]: "" for post in s.state.all(Kind.POSTED)}),
    ),
    "posted.needed": Fact(
        "a failure still keeps that signal at ON",
        lambda s: any(
            failures.keeps_at_on(s.book, s.state, p["signal"]) for p in [s.item(Kind.POSTED)] if p
        ),
    ),
    "rear-advised.needed": Fact(
        "a failure still keeps that signal at ON",
        lambda s: failures.keeps_at_on(s.book, s.state, s.name("rear-advised")),
    ),
    "line_clear.number": Fact("the Private Number for Line Clear", phrases.line_clear_number),
    "gear.routes": Fact(
        "the routes affected", lambda s: phrases.routes_affected(s, s.name("gear"))
    ),
    "gear.fault": Fact("it is already recorded as failed", lambda s: s.state.fault(s.name("gear"))),
    "failure.is_disconnection": Fact(
        "S&T disconnected it", lambda s: is_open(s, Kind.DISCONNECTION, s.name("failure"))
    ),
    "failure.is_failure": Fact(
        "it was reported as a failure", lambda s: is_open(s, Kind.FAILURE, s.name("failure"))
    ),
}
