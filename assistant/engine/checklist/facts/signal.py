"""Facts about a signal, and the section beyond it."""

from assistant.engine.checklist import members
from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.facts import phrases
from assistant.engine.checklist.facts.fact import Fact, is_open, owes
from assistant.engine.items import Kind
from assistant.engine.railway import gates, signals, things
from assistant.engine.railway.layout import beside
from assistant.engine.railway.restrictions import Duty, Fault

_ADVICE = (Fault.ADVISED, Fault.ADVISED_STUCK)


def _declared_here(context: StepContext) -> bool:
    gear, run = f"signal {context.signal.name}", context.run.number
    return any((i.subject, i.run) == (gear, run) for i in context.state.all(Kind.FAILURE))


def _block_post(context: StepContext) -> str:
    signal = context.signal
    posts = beside(context.station, signal, "intermediate-block")
    return ", ".join(post.name for post in posts if signal.kind in ("warner", "distant"))


def _advised(context: StepContext, *faults: Fault) -> bool:
    return bool(context.railway.on(things.section(context.name("section")), *faults))


def _has_train_going(context: StepContext) -> bool:
    paths = (each.path for each in context.railway.movements if each.in_section)
    return any(path.outbound and path.neighbour == context.name("section") for path in paths)


SIGNAL = {
    "signal.kind": Fact("the signal", lambda c: c.signal.kind),
    "signal.title": Fact("the signal's description", lambda c: c.signal.title),
    "signal.direction": Fact("the direction", lambda c: c.signal.direction),
    "signal.up_or_down": Fact("Up or Down", lambda c: c.signal.direction.title()),
    "signal.calling_on": Fact("the signal has a calling-on", lambda c: c.signal.calling_on),
    "signal.common": Fact("the Starter is common to several lines", lambda c: c.signal.common),
    "signal.below": Fact("it is below a Stop signal", lambda c: c.signal.below),
    "signal.gates": Fact("the signal protects a gate", lambda c: ", ".join(c.signal.gates)),
    "signal.block_post": Fact("it warns of an Intermediate Block signal", _block_post),
    "signal.outers": Fact("the Home has an Outer", phrases.outers),
    "signal.warners": Fact("a Warner leads to the signal", phrases.warners),
    "signal.advanced_starter": Fact(
        "there is an Advanced Starter", lambda c: bool(beside(c.station, c.signal, "last-stop"))
    ),
    "signal.sets_routes": Fact(
        "the signal has routes of its own",
        lambda c: any(r.signal == c.signal.name and r.signalled for r in c.station.routes),
    ),
    "signal.has_routes": Fact(
        "a route passes the signal", lambda c: bool(members.routes_of_signal(c))
    ),
    "signal.outer_extent": Fact("how far the line must be clear", phrases.outer_extent),
    "signal.fault": Fact("the signal has failed", lambda c: signals.fault_of(c.railway, c.signal)),
    "signal.undeclared": Fact(
        "a fault of the signal is not yet declared",
        lambda c: owes(c, things.signal(c.signal.name), Duty.DECLARED),
    ),
    "signal.declared_here": Fact("this checklist declared its failure", _declared_here),
    "signal.barred": Fact(
        "a failure keeps the signal at ON",
        lambda c: signals.bars_signal(c.railway, c.signal),
    ),
    "signal.posted": Fact(
        "someone is posted there", lambda c: is_open(c, Kind.POSTED, c.signal.name)
    ),
    "signal.rear_advised": Fact(
        "the rear is already advised", lambda c: is_open(c, Kind.REAR_ADVISED, c.signal.name)
    ),
    "signal.needs_advice": Fact(
        "it is stuck at OFF, or is an approach signal with no calling-on and no telephone",
        lambda c: signals.rear_must_be_advised(c.railway, c.signal),
    ),
    "signal.clamped_ends": Fact("the ends clamped, as a form lists them", phrases.clamped_on_form),
    "signal.form_gates": Fact("the gates, as a form lists them", phrases.gates_on_form),
    "signal.refuge": Fact("the line to set for", phrases.refuge),
    "section.train_going": Fact("a train is on its way there", _has_train_going),
    "section.unproved_gate": Fact(
        "the section has a non-interlocked gate",
        lambda c: bool(gates.never_proved(c.station, c.name("section"))),
    ),
    "section.track": Fact("the section", lambda c: c.section.track),
    "section.in_rear": Fact("the station in rear and the nominated one", phrases.stations_in_rear),
    "section.outward": Fact("the direction of trains going there", phrases.outward),
    "section.outward_title": Fact("Up or Down", lambda c: phrases.outward(c).title()),
    "section.inward": Fact(
        "the direction of trains from there", lambda c: phrases.opposite(phrases.outward(c))
    ),
    "section.warned": Fact(
        "the station ahead has a defective signal",
        lambda c: _advised(c, *_ADVICE),
    ),
    "section.stuck_ahead": Fact(
        "the station ahead has a signal stuck at OFF", lambda c: _advised(c, Fault.ADVISED_STUCK)
    ),
    "section.several_advices": Fact(
        "more than one advice stands for that side",
        lambda c: len(c.railway.on(things.section(c.name("section")), *_ADVICE)) > 1,
    ),
    "section.approach": Fact("how far the line must be clear for Line Clear", phrases.approach),
}
