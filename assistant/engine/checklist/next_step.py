"""Finds a run's next question: through conditions, loops, shared parts and other procedures."""

from dataclasses import replace

from assistant.engine import events
from assistant.engine.checklist.context import Scene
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
    program = turn.books(run.edition).program(run.stage.procedure)
    if cursor.index >= len(program):
        raise Unguarded(f"{run.stage.procedure} runs out of steps. Give it an end.")
    return program[cursor.index]


def scene_at(turn: Turn, run: Run, node: Node, cursor: Cursor, facts: dict[str, str]) -> Scene:
    stamp = replace(turn.stamp, stated=facts[LATE]) if LATE in facts else turn.stamp
    scene = Scene(turn.books(run.edition), turn.state, run, stamp, facts)
    for given, in_loop in node.given:
        outer = scene.about(LISTS[node.loop].gives, cursor.each[0]) if in_loop else scene
        scene.local = scene.local | {name: fill(outer, text) for name, text in given.items()}
    return scene.about(LISTS[node.loop].gives, cursor.each[0]) if node.loop else scene


def choices(scene: Scene, step: Step) -> dict[str, str]:
    """Each answer that is open, with its label. Fixed options come before the list's."""
    offered = {
        value: fill(scene, option.label)
        for value, option in step.options.items()
        if holds(scene, option.when)
    }
    if not step.among:
        return offered
    gives = LISTS[step.among].gives
    members = {name: label_of(scene, gives, name) for name in listed(scene, step.among, step.where)}
    # `yes` leads, as the usual answer; any other fixed option is a way out, and comes last.
    return offered | members if "yes" in offered else members | offered


def question(scene: Scene, step: Step) -> str:
    added = (sentence.text for sentence in step.adds if holds(scene, sentence.when))
    return " ".join(fill(scene, text) for text in (step.question, *added))


def rules_of(scene: Scene, step: Step) -> tuple[str, ...]:
    return tuple(dict.fromkeys(fill(scene, rule) for rule in step.rules))


def subject_of(scene: Scene, step: Step) -> str:
    return fill(scene, step.about)


def advance(turn: Turn, number: int, cursor: Cursor) -> None:
    """Go on from `cursor` until the run needs the SM, or ends."""
    scene, place = None, None
    while True:
        run = turn.state.runs[number]
        node = node_at(turn, run, cursor)
        step, following = node.step, Cursor(cursor.index + 1, cursor.each)
        if node.repeat_from:
            rest = cursor.each[1:]
            cursor = Cursor(node.repeat_from, rest) if rest else Cursor(following.index)
            continue
        if scene is None or scene.run is not run or place != (node.given, cursor.each):
            scene, place = scene_at(turn, run, node, cursor, run.facts), (node.given, cursor.each)
        if not holds(scene, step.when) or (step.unless and holds(scene, step.unless)):
            cursor = Cursor(node.skip_to, cursor.each)
        elif step.for_each:
            members = listed(scene, step.for_each, step.where)
            cursor = Cursor(following.index, members) if members else Cursor(node.skip_to)
        elif step.carry_on:
            _carry_on(turn, scene, step)
            cursor = Cursor()
        elif step.end:
            if step.says_yes and not _has_authorised(turn, run):
                raise Unguarded("The procedure says yes, and no step of it has authorised that.")
            turn.record(events.RunEnded(number, step.outcome, fill(scene, step.end)))
            return
        elif not step.question or _is_settled(turn, scene, node, cursor):
            cursor = following
        elif step.choose and step.none and not choices(scene, step):
            turn.record(events.RunEnded(number, "nothing-to-do", fill(scene, step.none)))
            return
        else:
            turn.record(events.StepReached(number, cursor, node.id, question(scene, step)))
            return


def _has_authorised(turn: Turn, run: Run) -> bool:
    return any(
        answer.value == "yes" and node_at(turn, run, answer.cursor).step.authorises
        for answer in run.answers_in_stage
    )


def _carry_on(turn: Turn, scene: Scene, step: Step) -> None:
    run = scene.run
    if len(run.stages) >= MOST_STAGES:
        raise Unguarded(f"This run has changed procedure {MOST_STAGES} times. Start a new one.")
    given = {name: value for name, text in step.given.items() if (value := fill(scene, text))}
    if LATE in run.facts:
        given[LATE] = run.facts[LATE]
    title = scene.book.library.procedures[step.carry_on].title
    turn.record(events.RunCarriedOn(run.number, Stage(step.carry_on, title, given)))


def _is_settled(turn: Turn, scene: Scene, node: Node, cursor: Cursor) -> bool:
    """Whether the run already knows the answer, so that nothing is asked twice."""
    run, step = scene.run, node.step
    subject = subject_of(scene, step)
    if scene.answered(step.asks, subject) and not node.again:
        return True
    for answer in run.kept:
        here = (answer.step, answer.cursor.index) == (node.id, cursor.index)
        if here and answer.subject == subject and _still_stands(scene, step, answer):
            turn.record(events.AnswerKept(run.number, answer.number))
            return True
    return False


def _still_stands(scene: Scene, step: Step, answer: Answer) -> bool:
    items = scene.state.items
    opened = {item.key for item in answer.opened}
    return (
        not answer.authorised
        and answer.question == question(scene, step)
        and (not step.choose or answer.value in choices(scene, step))
        and all(key in items for key in opened)
        and not any(item.key in items for item in answer.closed if item.key not in opened)
    )
