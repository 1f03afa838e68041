"""Finds a run's next question: through conditions, loops, shared parts and other procedures."""

from dataclasses import replace

from assistant.engine import events
from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.expressions import fill, holds, listed
from assistant.engine.checklist.lists import LISTS, label_of
from assistant.engine.checklist.program import Node
from assistant.engine.refusal import Unguarded
from assistant.engine.state import Answer, Cursor, Run, Stage
from assistant.engine.turn import Turn
from procedures.models.flow import Step

LATE = "stated_time"
"""Once a run knows this fact, all that it records is marked as entered late."""

MOST_STAGES = 40


def node_at(turn: Turn, run: Run, cursor: Cursor) -> Node:
    program = turn.editions(run.edition).program(run.stage.procedure)
    if cursor.index >= len(program):
        raise Unguarded(f"{run.stage.procedure} runs out of steps. Give it an end.")
    return program[cursor.index]


def context_at(
    turn: Turn, run: Run, node: Node, cursor: Cursor, facts: dict[str, str]
) -> StepContext:
    stamp = replace(turn.stamp, stated=facts[LATE]) if LATE in facts else turn.stamp
    context = StepContext(turn.editions(run.edition), turn.state, run, stamp, facts)
    for given, in_loop in node.given:
        outer = context.about(LISTS[node.loop].gives, cursor.each[0]) if in_loop else context
        context.local = context.local | {name: fill(outer, text) for name, text in given.items()}
    return context.about(LISTS[node.loop].gives, cursor.each[0]) if node.loop else context


def choices(context: StepContext, step: Step) -> dict[str, str]:
    """Each answer that is open, with its label. Fixed options come before the list's."""
    offered = {
        value: fill(context, option.label)
        for value, option in step.options.items()
        if holds(context, option.when)
    }
    if not step.among:
        return offered
    gives = LISTS[step.among].gives
    members = {
        name: label_of(context, gives, name) for name in listed(context, step.among, step.where)
    }
    # `yes` leads, as the usual answer; any other fixed option is a way out, and comes last.
    return offered | members if "yes" in offered else members | offered


def question(context: StepContext, step: Step) -> str:
    added = (sentence.text for sentence in step.adds if holds(context, sentence.when))
    return " ".join(fill(context, text) for text in (step.question, *added))


def rules_of(context: StepContext, step: Step) -> tuple[str, ...]:
    return tuple(dict.fromkeys(fill(context, rule) for rule in step.rules))


def subject_of(context: StepContext, step: Step) -> str:
    return fill(context, step.about)


def advance(turn: Turn, number: int, cursor: Cursor) -> None:
    """Go on from `cursor` until the run needs the SM, or ends."""
    context, place = None, None
    while True:
        run = turn.state.runs[number]
        node = node_at(turn, run, cursor)
        step, following = node.step, Cursor(cursor.index + 1, cursor.each)
        if node.repeat_from:
            rest = cursor.each[1:]
            cursor = Cursor(node.repeat_from, rest) if rest else Cursor(following.index)
            continue
        if context is None or context.run is not run or place != (node.given, cursor.each):
            context, place = (
                context_at(turn, run, node, cursor, run.facts),
                (node.given, cursor.each),
            )
        if not holds(context, step.when) or (step.unless and holds(context, step.unless)):
            cursor = Cursor(node.skip_to, cursor.each)
        elif step.for_each:
            members = listed(context, step.for_each, step.where)
            cursor = Cursor(following.index, members) if members else Cursor(node.skip_to)
        elif step.carry_on:
            _carry_on(turn, context, step)
            cursor = Cursor()
        elif step.end:
            if step.says_yes and not _has_authorised(turn, run):
                raise Unguarded("The procedure says yes, and no step of it has authorised that.")
            turn.record(events.RunEnded(number, step.outcome, fill(context, step.end)))
            return
        elif not step.question or _is_settled(turn, context, node, cursor):
            cursor = following
        elif step.choose and step.none and not choices(context, step):
            turn.record(events.RunEnded(number, "nothing-to-do", fill(context, step.none)))
            return
        else:
            turn.record(events.StepReached(number, cursor, node.id, question(context, step)))
            return


def _has_authorised(turn: Turn, run: Run) -> bool:
    return any(
        answer.value == "yes" and node_at(turn, run, answer.cursor).step.authorises
        for answer in run.answers_in_stage
    )


def _carry_on(turn: Turn, context: StepContext, step: Step) -> None:
    run = context.run
    if len(run.stages) >= MOST_STAGES:
        raise Unguarded(f"This run has changed procedure {MOST_STAGES} times. Start a new one.")
    given = {name: value for name, text in step.given.items() if (value := fill(context, text))}
    if LATE in run.facts:
        given[LATE] = run.facts[LATE]
    title = context.edition.library.procedures[step.carry_on].title
    turn.record(events.RunCarriedOn(run.number, Stage(step.carry_on, title, given)))


def _is_settled(turn: Turn, context: StepContext, node: Node, cursor: Cursor) -> bool:
    """Whether the run already knows the answer, so that nothing is asked twice."""
    run, step = context.run, node.step
    subject = subject_of(context, step)
    if context.answered(step.asks, subject) and not node.again:
        return True
    for answer in run.kept:
        here = (answer.step, answer.cursor.index) == (node.id, cursor.index)
        if here and answer.subject == subject and _still_stands(context, step, answer):
            turn.record(events.AnswerKept(run.number, answer.number))
            return True
    return False


def _still_stands(context: StepContext, step: Step, answer: Answer) -> bool:
    items = context.state.items
    opened = {item.key for item in answer.opened}
    return (
        not answer.authorised
        and answer.question == question(context, step)
        and (not step.choose or answer.value in choices(context, step))
        and all(key in items for key in opened)
        and not any(item.key in items for item in answer.closed if item.key not in opened)
    )
