"""The step that a run is waiting at, as a front end shows it, and the check on its answer."""

from dataclasses import dataclass
from typing import Literal

from assistant.engine import inputs, times
from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.effects import Recorder
from assistant.engine.checklist.expressions import fill, holds, listed
from assistant.engine.checklist.forms import fill_form
from assistant.engine.checklist.lists import LISTS, label_of
from assistant.engine.checklist.next_step import (
    choices,
    context_at,
    node_at,
    question,
    rules_of,
    subject_of,
)
from assistant.engine.checklist.program import Node
from assistant.engine.items import POSITIONS
from assistant.engine.railway import conflicts, safeguards
from assistant.engine.refusal import Refused, Unguarded
from assistant.engine.state import Run
from assistant.engine.turn import Turn
from procedures.models.flow import Step
from procedures.models.form import Form
from procedures.models.sheet import Sheet

NOT_ISSUED = "FOR REVIEW. NOT YET ISSUED"
_SPELLINGS = {"y": "yes", "n": "no"} | {word.lower(): key for key, word in POSITIONS.items()}
_EXAMPLES = {"text": "Ram Lal", "train": "12723", "reading": "00417"}


@dataclass(frozen=True, slots=True)
class Prompt:
    run: int
    turn: int
    """Given back with the answer, to show which step it answers."""
    id: str
    kind: Literal["confirm", "choice", "entry"]
    asks: str
    subject: str
    text: str
    rules: tuple[str, ...]
    basis: str
    choices: dict[str, str]
    """Each value with its label."""
    from_list: bool
    entry_type: str
    """What an entry takes, such as `private-number`. Empty for any other step."""
    example: str
    note: str
    """The station's own note for this step."""
    barred: Refused | None
    """Why the step cannot be done now. It is shown in place of the instruction."""
    paper: tuple[str, str] | None
    """The form and serial to keep in view, where the SM may have to copy it."""
    route: str
    end: str
    point: str


def waiting_at(turn: Turn, run: Run) -> tuple[Node, StepContext]:
    node = node_at(turn, run, run.cursor)
    return node, context_at(turn, run, node, run.cursor, run.facts)


def prompt(turn: Turn, number: int) -> Prompt:
    run = turn.run(number)
    node, context = waiting_at(turn, run)
    step, notes = node.step, context.station.notes
    barred = None
    try:
        check_step(context, step)
        _rehearse(turn, run, node)
    except Refused as refusal:
        barred = refusal
    return Prompt(
        run=number,
        turn=run.turn,
        id=node.id,
        kind="confirm" if step.confirm else "choice" if step.choose else "entry",
        asks=step.asks,
        subject=subject_of(context, step),
        text=question(context, step),
        rules=rules_of(context, step),
        basis=step.basis,
        choices={"yes": "Done"} if step.confirm else choices(context, step),
        from_list=bool(step.among) and not step.options,
        entry_type=step.type if step.enter else "",
        example=example(context, step),
        note=notes.get(node.id) or notes.get(step.asks, ""),
        barred=barred,
        paper=run.paper if run.paper[1] and any(e.in_hand for e in step.effects) else None,
        route=context.name("route"),
        end=context.name("end"),
        point=context.name("point"),
    )


def example(context: StepContext, step: Step) -> str:
    """An answer that an entry would take, to show its shape."""
    if not step.enter:
        return ""
    if step.type == "private-number":
        return "52" if context.state.last_private_number.lstrip("0") == "47" else "47"
    if step.type == "time":
        return context.stamp.at[11:16]
    return step.example or _EXAMPLES[step.type]


def forms_of(context: StepContext, step: Step) -> list[Form]:
    forms = context.edition.library.forms
    return [forms[e.issues] for e in step.effects if e.issues and holds(context, e.when)]


def for_review(turn: Turn, number: int) -> list[Sheet]:
    """The authorities that the waiting step would issue."""
    node, context = waiting_at(turn, turn.run(number))
    forms = [form for form in forms_of(context, node.step) if form.is_authority]
    return [fill_form(context, form, "").marked(NOT_ISSUED) for form in forms]


def check_step(context: StepContext, step: Step) -> None:
    """Refuse a step that the SM must not act on, whatever the answer would be."""
    movement = context.state.movement_of(context.run.number)
    if movement and movement["doubted"]:
        raise Refused(f"{movement}. Stop the train and cancel the authority first.", movement)
    if step.authorises:
        safeguards.judge(context, fill(context, step.authorises), forms_of(context, step))
    if not step.among:
        check_open_items(context, step)


def _rehearse(turn: Turn, run: Run, node: Node) -> None:
    """Try what any answer would record, since a refusal must come before the SM does the work."""
    step = node.step
    effects = [e for e in step.records if e.opens or e.closes or e.releases or e.moves]
    if not effects or step.among:
        return
    rehearsal = Turn(turn.editions, turn.state, turn.stamp)
    _, before = waiting_at(rehearsal, run)
    value = example(before, step) or next(iter(choices(before, step)), "yes")
    context = answered_with(rehearsal, run, node, value, value)
    for effect in effects:
        if holds(context, effect.when):
            Recorder(rehearsal, context).perform(effect, value)


def answered_with(turn: Turn, run: Run, node: Node, value: str, label: str) -> StepContext:
    """The context as it is once the waiting step has this answer."""
    asks, subject = node.step.asks, subject_of(waiting_at(turn, run)[1], node.step)
    facts = run.facts | {asks: value, f"{asks}/{subject}": value}
    context = context_at(turn, run, node, run.cursor, facts)
    context.local = context.local | {"value": value, "label": label}
    return context


def check_open_items(context: StepContext, step: Step) -> None:
    if step.checks == "seen-clear" and context.answered("track_seen_clear") != "yes":
        raise Unguarded("Not recorded. First: see that the track is clear.")
    if step.checks in ("not-in-use", "seen-clear"):
        named = [
            f"{gear} {context.facts[gear]}" for gear in ("point", "route") if gear in context.facts
        ]
        gear = [context.name("failure"), context.name("gear"), *named]
        conflicts.check_not_in_use(context.edition, context.state, gear, "Go on")
    elif step.checks == "section":
        conflicts.check_section(context, context.signal, enters=True)
    elif step.checks:
        conflicts.check_route(context, obstructed=step.checks == "obstructed-route")


def understand(context: StepContext, step: Step, given: str) -> tuple[str, str]:
    """The answer's value and its label, or a refusal that says what would do."""
    if step.enter:
        value = _entry(context, step, given)
        return value, times.shown(value) if step.type == "time" else value
    if (
        step.among
        and given not in step.options
        and given in listed(context, step.among, step.where)
    ):
        return given, label_of(context, LISTS[step.among].gives, given)
    offered = {"yes": ""} if step.confirm else choices(context, step)
    if given in offered:
        return given, offered[given]
    tidy = inputs.printable(given).casefold()
    for wanted in (tidy, _SPELLINGS.get(tidy, "").casefold()):
        for value, label in offered.items():
            if wanted and wanted == value.casefold():
                return value, label
    names = list(offered)
    allowed = ", ".join(names[:12]) + (" and others" if len(names) > 12 else "")
    said = f"{inputs.printable(given)[:40]!r} is not" if tidy else "Nothing was typed as"
    known = "one that the station file has for this" if step.among else "an answer to this step"
    raise Refused(f"{said} {known}. Give one of: {allowed}.")


def _entry(context: StepContext, step: Step, given: str) -> str:
    match step.type:
        case "train":
            return inputs.train(given)
        case "private-number":
            return inputs.private_number(given)
        case "reading":
            return inputs.reading(given)
        case "time":
            return inputs.past_time(given, context.stamp.at)
        case "text":
            return inputs.text(given)


def check_direction(context: StepContext) -> None:
    train, direction = inputs.train_and_direction(context.facts.get("train", ""))
    if direction and context.name("signal") and context.signal.direction != direction:
        signal = context.signal
        raise Refused(
            f"Train {train} was given as {direction.title()}, but {signal.name} is for "
            f"{signal.direction.title()} trains. Check the train and the signal."
        )
