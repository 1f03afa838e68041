"""Facts about a signal, and the section beyond it."""

from assistant.engine.checklist import lists
from assistant.engine.checklist.context import Scene
from assistant.engine.checklist.facts import phrases
from assistant.engine.checklist.facts.fact import Fact, is_open
from assistant.engine.railway import failures, ways
from assistant.engine.railway.items import Kind
from assistant.engine.railway.layout import beside


def _declared_here(scene: Scene) -> bool:
    failure = scene.state.item(Kind.FAILURE, f"signal {scene.signal.name}")
    return failure is not None and failure.run == scene.run.number


SIGNAL = {
    "signal.kind": Fact("the signal", lambda s: s.signal.kind),
    "signal.title": Fact("the signal's description", lambda s: s.signal.title),
    "signal.direction": Fact("the direction", lambda s: s.signal.direction),
    "signal.up_or_down": Fact("Up or Down", lambda s: s.signal.direction.title()),
    "signal.calling_on": Fact("the signal has a calling-on", lambda s: s.signal.calling_on),
    "signal.common": Fact("the Starter is common to several lines", lambda s: s.signal.common),
    "signal.below": Fact("it is below a Stop signal", lambda s: s.signal.below),
    "signal.gates": Fact("the signal protects a gate", lambda s: ", ".join(s.signal.gates)),
    "signal.outers": Fact("the Home has an Outer", phrases.outers),
    "signal.warners": Fact("a Warner leads to the signal", phrases.warners),
    "signal.advanced_starter": Fact(
        "there is an Advanced Starter", lambda s: bool(beside(s.station, s.signal, "last-stop"))
    ),
    "signal.sets_routes": Fact(
        "the signal has routes of its own",
        lambda s: any(r.signal == s.signal.name and r.signalled for r in s.station.routes),
    ),
    "signal.has_routes": Fact(
        "a route passes the signal", lambda s: bool(lists.routes_of_signal(s))
    ),
    "signal.outer_extent": Fact("how far the line must be clear", phrases.outer_extent),
    "signal.fault": Fact(
        "the signal has failed", lambda s: failures.signal_fault(s.station, s.state, s.signal)
    ),
    "signal.declared_here": Fact("this run declared its failure", _declared_here),
    "signal.barred": Fact(
        "a failure keeps the signal at ON",
        lambda s: failures.bars_signal(s.station, s.state, s.signal),
    ),
    "signal.posted": Fact(
        "someone is posted there", lambda s: is_open(s, Kind.POSTED, s.signal.name)
    ),
    "signal.rear_advised": Fact(
        "the rear is already advised", lambda s: is_open(s, Kind.REAR_ADVISED, s.signal.name)
    ),
    "signal.needs_advice": Fact(
        "it is stuck at off, or is an approach signal with no calling-on and no telephone",
        lambda s: ways.rear_must_be_advised(s, s.signal),
    ),
    "signal.clamped_ends": Fact("the ends clamped, as a form lists them", phrases.clamped_on_form),
    "signal.form_gates": Fact("the gates, as a form lists them", phrases.gates_on_form),
    "signal.refuge": Fact("the line to set for", phrases.refuge),
    "section.track": Fact("the section", lambda s: s.section.track),
    "section.in_rear": Fact("the station in rear and the nominated one", phrases.stations_in_rear),
    "section.outward": Fact("the direction of trains going there", phrases.outward),
    "section.outward_title": Fact("Up or Down", lambda s: phrases.outward(s).title()),
    "section.inward": Fact(
        "the direction of trains from there", lambda s: phrases.opposite(phrases.outward(s))
    ),
    "section.warned": Fact(
        "the station ahead has a defective signal",
        lambda s: is_open(s, Kind.NEIGHBOUR_DEFECT, s.name("section")),
    ),
}
