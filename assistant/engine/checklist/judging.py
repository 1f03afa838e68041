"""Puts a step to the judge, and turns what it says into a refusal."""

from dataclasses import replace

from assistant.engine import inputs
from assistant.engine.checklist import doubts, looks
from assistant.engine.checklist.context import WAYS, StepContext
from assistant.engine.checklist.expressions import fill, holds
from assistant.engine.items import Kind
from assistant.engine.railway import (
    conflicts,
    custody,
    judge,
    out_of_use,
    sections,
    signals,
    things,
)
from assistant.engine.railway.layout import line_title
from assistant.engine.railway.movements import Movement, Paper, Way
from assistant.engine.railway.observations import CHECKS, Check
from assistant.engine.railway.restrictions import Fault
from assistant.engine.railway.verdict import Bar, Need, Verdict
from assistant.engine.refusal import Refused, Unguarded, refuse
from assistant.engine.state import TAKE_IT_BACK
from procedures.models.flow import Step
from procedures.models.form import Form

ROUTE_CHECKS = ("route", "obstructed-route")
NAME_A_ROUTE = ("route", "route_overlap")


def forms_of(context: StepContext, step: Step) -> list[Form]:
    forms = context.edition.library.forms
    return [forms[e.issues] for e in step.effects if e.issues and holds(context, e.when)]


def is_done_before_it_is_answered(context: StepContext, step: Step) -> bool:
    """So is every step that authorises, unless the answer itself issues the paper."""
    return bool(step.authorises) and not forms_of(context, step)


def proposed(context: StepContext, step: Step) -> Movement:
    """The movement that a `yes` to this step would authorise."""
    way = fill(context, step.authorises)
    if way not in WAYS:
        raise Unguarded(f"No train is authorised by {way!r}. The ways are {', '.join(Way)}.")
    authorities = (form for form in forms_of(context, step) if form.ways)
    papers = frozenset(Paper.TICKET if form.ticket else Paper.AUTHORITY for form in authorities)
    return replace(context.given(way=way).movement, papers=papers)


def verdict_on(context: StepContext, step: Step) -> Verdict:
    return judge.judge(context.railway, proposed(context, step), context.stamp.at)


def check_step(context: StepContext, step: Step) -> None:
    """Refuse a step that the SM must not act on, whatever the answer would be."""
    live = context.state.movement_of(context.run.number)
    if live and (live["doubted"] or live["stop"]):
        raise Refused(f"{live}. Stop the train and cancel the authority first.", live)
    if live and live["held"] and (step.permits or step.authorises):
        raise Refused(f"{live}. Finish that, and then give a new authority.", live)
    if (step.authorises or step.asks in CHECKS) and context.has_path:
        check_direction(context)
    if step.authorises:
        if context.stamp.stated:
            raise Refused("Work entered late never authorises a train.")
        verdict = verdict_on(context, step)
        refuse(context.state, verdict.bars)
        if verdict.needs:
            warning = f" {TAKE_IT_BACK}" * is_done_before_it_is_answered(context, step)
            raise Unguarded(lacking(verdict.needs) + warning)
    elif step.asks == Check.LINE_CLEAR_OBTAINED and context.name("section"):
        refuse(context.state, _against_entering(context))
    elif step.permits and live:
        movement = replace(context.movement, way=Way(live["way"]))
        refuse(context.state, judge.in_the_way(context.railway, movement))
    if not step.among:
        check_record(context, step)
    doubts.check_step(context, step)


def check_direction(context: StepContext) -> None:
    train, direction = inputs.train_and_direction(context.facts.get("train", ""))
    if not (direction and context.has_path):
        return
    signal = context.layout.signal
    if signal.direction != direction:
        raise Refused(
            f"Train {train} was given as {direction.title()}, but {signal.name or 'that way'} is "
            f"for {signal.direction.title()} trains. Check the train and the signal."
        )


def lacking(needs: tuple[Need, ...]) -> str:
    missing = "; ".join(dict.fromkeys(map(str, needs)))
    return f"No authority. Not confirmed for this train: {missing}."


def check_record(context: StepContext, step: Step) -> None:
    """What the step's `checks` asks for."""
    if step.among and step.asks in NAME_A_ROUTE and not context.layout.route.overlaps:
        refuse(context.state, out_of_use.bars(context.railway, context.movement))
    if context.stamp.stated and step.checks == "not-in-use":
        return  # It has happened already, so it is news, and any train in its way is stopped.
    if step.checks == "seen-clear" and not looks.relied_on(context, step):
        raise Unguarded("Not recorded. First: see that the track is clear.")
    if step.checks in ("not-in-use", "seen-clear"):
        gear = [things.point(context.facts.get("point", "")), things.named(context.name("gear"))]
        if context.facts.get("route"):
            gear.append(things.route(context.layout.chart_name))
        if context.facts.get("route") and step.sets_points:
            # To free one route may free what another has in common with it.
            path = context.layout
            gear += [things.signal(path.signal.name), *(things.point(p.name) for p in path.points)]
            refuse(context.state, custody.against_cancelling(context.railway, path))
        refuse(context.state, custody.in_use(context.railway, gear, "Go on"))
        failure = context.item(Kind.FAILURE)
        if failure and failure["fault"] != Fault.OBSTRUCTED:
            tested, mended = (
                things.named(failure.subject),
                Fault(failure["fault"] or Fault.DISCONNECTED),
            )
            refuse(context.state, custody.against_testing(context.railway, tested, mended))
    elif step.checks == "section":
        refuse(context.state, _against_entering(context))
        if step.permits and not context.railway.line_clear_of(context.movement):
            raise Unguarded("Not confirmed for this train: Line Clear obtained (GR 3.42).")
    elif step.checks:
        refuse(context.state, in_the_way(context, step))


def in_the_way(context: StepContext, step: Step) -> tuple[Bar, ...]:
    """Asked before a route is worked on, when its way of authority may not yet be chosen."""
    movement, station = context.movement, context.station
    if step.checks == "obstructed-route":
        movement.way = Way.OBSTRUCTED
    elif context.name("way") not in WAYS:
        likely = signals.likely_way(context.railway, movement.path)
        movement.way = Way.RESTART if movement.passed_at_on else likely
    route = movement.path.route
    in_doubt = route.name and len(station.sections_of(route)) > 1
    if in_doubt and not context.answered("route_section", route.name):
        return ()  # The next step asks where it leads, and checks again.
    return judge.in_the_way(context.railway, movement)


def _against_entering(context: StepContext) -> tuple[Bar, ...]:
    live, section = context.live, context.name("section")
    block = context.edition.yard.through(section, inbound=False)
    way = Way.FROM_SECTION if context.name("way") == Way.FROM_SECTION else Way.LINE_CLEAR
    bars = sections.bars(context.railway, Movement(context.train, block, way))
    return tuple(bar for bar in bars if not (live and bar.cause == live.key))


def contradiction(context: StepContext, step: Step, value: str) -> Refused | None:
    """Why the record shows an answer to be false. Such an answer is not offered."""
    items = context.state.items
    if value != "yes":
        return None
    if step.asks == Check.ONLY_TRAIN and context.has_path:
        for other in conflicts.other_receptions(context.railway, context.movement):
            item = items[other.entry]
            return Refused(f"{item}. So this is not the only train (GR 3.47).", item)
    if step.asks == "line_protected" and step.choose and context.name("line"):
        for clamp in custody.clamped_into(context.railway, context.name("line"))[-1:]:
            line, item = line_title(context.name("line")), items[clamp.entry]
            return Refused(f"{item}, so the points still lead to {line} (GR 3.38(2)).", item)
    return None
