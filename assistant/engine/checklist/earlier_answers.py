"""Whether a run already has the answer to a step, so that nothing that stands is asked twice."""

from dataclasses import replace

from assistant.engine.checklist.context import StepContext, observations
from assistant.engine.checklist.expressions import holds
from assistant.engine.checklist.program import Node
from assistant.engine.checklist.step_text import choices, question, subject_of
from assistant.engine.railway import ageing
from assistant.engine.railway.observations import CHECKS, Is
from assistant.engine.state import Answer, Cursor
from procedures.models.flow import Step

_OF_THE_PLAN = ("route", "route_overlap", "other_route", "method")
"""What the SM means to do with a train stands when its number is corrected."""


def is_known(context: StepContext, node: Node) -> bool:
    """Whether the run already has the answer, so that nothing that still holds is asked twice."""
    asks, subject = node.step.asks, subject_of(context, node.step)
    if node.again or not context.answered(asks, subject):
        return False
    check = CHECKS.get(asks)
    if check is None or Is.FLEETING not in check.nature or not context.has_path:
        return True
    seen = context.seen.get((check, subject))
    return not (seen and ageing.is_stale(context.railway, context.movement, seen, context.stamp.at))


def kept(context: StepContext, node: Node, cursor: Cursor) -> Answer | None:
    """The answer that this step had before the run went back, if it still counts."""
    step = node.step
    for answer in context.run.kept:
        here = answer.step == node.id and answer.cursor.index in (cursor.index, -1)
        same = here and answer.subject == subject_of(context, step)
        if same and _still_stands(context, step, answer):
            return answer
    return None


def carried(context: StepContext, node: Node, cursor: Cursor) -> Answer | None:
    """The run's answer from an earlier procedure, if it would still count had it been in this."""
    step, run, stage = node.step, context.run, len(context.run.stages) - 1
    if not (step.carried and holds(context, step.carried)):
        return None
    said = next((each for each in reversed(run.answers) if each.asks == step.asks), None)
    if said is None or said.stage == stage or said.value != "yes" or not said.route:
        return None
    trains = {each.given.get("train") for each in run.stages[said.stage + 1 :]}
    movement, now = context.movement, context.stamp.at
    stands = (
        trains <= {run.facts.get("train"), context.name("train")}
        and context.station.route[said.route].signal == context.layout.signal.name
        and said.stamp.by == context.stamp.by
        and not said.stamp.at < context.state.duty.since
        and all(each.answer.number != said.number for each in run.struck)
        and not any(ageing.is_stale(context.railway, movement, o, now) for o in observations(said))
    )
    here = replace(said, stage=stage, cursor=cursor, step=node.id, card=node.card)
    return replace(here, question=question(context, step)) if stands else None


def _is_for_this_route(context: StepContext, answer: Answer) -> bool:
    """An end, a gate and the train itself are the same on whichever route from that signal."""
    check, routes, route = CHECKS.get(answer.asks), context.station.route, context.name("route")
    if check is None or answer.route == route:
        return True
    one_signal = answer.route and route and routes[answer.route].signal == routes[route].signal
    return bool(one_signal) and observations(answer)[0].holds_for_any_route


def _is_same_question(context: StepContext, step: Step, answer: Answer) -> bool:
    """An answer from an earlier text has no place in this one, and was asked in other words."""
    if answer.cursor.index >= 0 and answer.asks in _OF_THE_PLAN:
        wrong = (each.answer.value for each in context.run.struck if each.answer.asks == "train")
        right, asked = f"train {context.name('train')}", question(context, step)
        reworded = (answer.question.replace(f"train {number}", right) for number in wrong)
        return asked in (answer.question, *reworded)
    if answer.cursor.index >= 0 or answer.asks == "same_train":
        return answer.question == question(context, step)
    return not step.also and answer.route in ("", answer.value, context.name("route"))


def _still_stands(context: StepContext, step: Step, answer: Answer) -> bool:
    items = context.state.items
    opened = {item.key for item in answer.opened}
    return (
        not (answer.authorised or step.permits)
        and _is_for_this_route(context, answer)
        and _is_same_question(context, step, answer)
        and (not step.choose or answer.value in choices(context, step))
        and all(key in items for key in opened)
        and not any(item.key in items for item in answer.closed if item.key not in opened)
    )
