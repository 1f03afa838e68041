"""All that an SM can do to a run. The engine alone judges order, for every front end."""

from assistant.engine import events, inputs
from assistant.engine.checklist import corrections, prompts
from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.effects import Recorder
from assistant.engine.checklist.expressions import fill, holds
from assistant.engine.checklist.next_step import advance, question, rules_of, subject_of
from assistant.engine.items import Item
from assistant.engine.railway.ways import Way
from assistant.engine.refusal import Refused
from assistant.engine.state import Answer, Cursor, Run, Stage
from assistant.engine.turn import Turn
from procedures.models.flow import Step


def start(turn: Turn, procedure: str) -> int:
    edition = turn.edition
    if procedure not in edition.menu:
        raise Refused(f"There is no procedure {procedure!r}. `sm-assistant procedures` lists them.")
    return _begin(turn, procedure, {})


def start_ending(turn: Turn, item: Item) -> int:
    """Start the procedure that records the end of an open item."""
    if item.key not in turn.state.items:
        raise Refused("That item has already ended.")
    return _begin(turn, *turn.edition.ending(item))


def _begin(turn: Turn, procedure: str, given: dict[str, str]) -> int:
    edition, number = turn.edition, turn.state.last_run + 1
    stage = Stage(procedure, edition.library.procedures[procedure].title, given)
    turn.record(events.RunStarted(number, stage, edition.id, turn.stamp))
    advance(turn, number, Cursor())
    return number


def _at_turn(turn: Turn, number: int, step_turn: int) -> Run:
    run = turn.run(number)
    if run.aside:
        raise Refused("This run is set aside. Resume it first.")
    if step_turn != run.turn:
        raise Refused(f"That step is not the one waiting. The run is at: {run.waiting}")
    return run


def answer(turn: Turn, number: int, step_turn: int, given: str) -> None:
    run = _at_turn(turn, number, step_turn)
    node, before = prompts.waiting_at(turn, run)
    step = node.step
    prompts.check_step(before, step)
    value, label = prompts.understand(before, step, given)
    subject = subject_of(before, step)
    context = prompts.answered_with(turn, run, node, value, label)
    if step.asks in ("train", "route", "signal"):
        prompts.check_direction(context)
    if step.among:
        prompts.check_open_items(context, step)
    asked, said = question(before, step), _said(context, step, value, label)
    if step.expects and value != fill(context, step.expects):
        turn.objection = fill(context, step.otherwise)

    first_event = len(turn.events)
    authorised = bool(step.authorises) and value == "yes"
    recorder = _record_effects(turn, context, step, value, authorised)
    recorded = Answer(
        number=run.turn,
        stage=len(run.stages) - 1,
        cursor=run.cursor,
        step=node.id,
        asks=step.asks,
        subject=subject,
        value=value,
        question=asked,
        said=said,
        rules=rules_of(before, step),
        stamp=context.stamp,
        route=context.name("route"),
        point=context.name("point") if node.loop else "",
        authorised=authorised and context.movement is not None,
        opened=tuple(recorder.opened),
        closed=tuple(recorder.closed),
        corrects=_corrected(run),
    )
    turn.record(events.StepAnswered(number, recorded), before=first_event)

    back = corrections.see_again(turn, number, recorder.moved) if recorder.moved else None
    if len(turn.state.runs) > 1:
        changed = [*recorder.opened, *recorder.closed]
        corrections.tell_other_runs(turn, number, recorder.moved + recorder.released, changed)
    advance(turn, number, back or Cursor(run.cursor.index + 1, run.cursor.each))


def _record_effects(
    turn: Turn, context: StepContext, step: Step, value: str, authorised: bool
) -> Recorder:
    option = step.options.get(value)
    effects = [
        e for e in (*step.records, *(option.records if option else ())) if holds(context, e.when)
    ]
    recorder = Recorder(turn, context)
    way = fill(context, step.authorises)
    if authorised and way != Way.SHUNTING and context.name("route"):
        recorder.authorise(Way(way))
    for effect in effects:
        recorder.perform(effect, value)
    return recorder


def _said(context: StepContext, step: Step, value: str, label: str) -> str:
    if step.done and not (step.among and value in step.options):
        return fill(context, step.done)
    if step.confirm:
        return question(context, step)
    if value in step.options:
        return label
    named = f"{step.asks.replace('_', ' ').capitalize()} {value}"
    return f"{named}: {label}" if label and label != value else named


def _corrected(run: Run) -> str:
    place = (len(run.stages) - 1, run.cursor)
    here = [s for s in run.struck if (s.answer.stage, s.answer.cursor) == place]
    return here[-1].answer.said if here and here[-1].why == corrections.CORRECTED else ""


def set_aside(turn: Turn, number: int, step_turn: int, reason: str) -> None:
    """The SM cannot do the waiting step. The run stays among the open items."""
    run = _at_turn(turn, number, step_turn)
    turn.record(events.RunSetAside(number, run.waiting, inputs.text(reason)))


def resume(turn: Turn, number: int) -> None:
    if turn.run(number).aside:
        turn.record(events.RunResumed(number))
        corrections.lapse_confirmations(turn, number, "the run was set aside")


def drop(turn: Turn, number: int, reason: str) -> None:
    """Close a run that will not be finished. What it opened stays open."""
    turn.run(number)
    if movement := turn.state.movement_of(number):
        raise Refused(f"{movement}. Record its end first.", movement)
    turn.record(events.RunEnded(number, "dropped", f"Closed unfinished: {inputs.text(reason)}"))
