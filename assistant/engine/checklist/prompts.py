"""The step that a run is waiting at, as a front end shows it, and the check on its answer."""

from dataclasses import dataclass, replace
from itertools import count
from typing import Literal

from assistant.engine import inputs, times
from assistant.engine.checklist import cards, judging, people
from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.effects import Recorder
from assistant.engine.checklist.expressions import fill, holds, listed
from assistant.engine.checklist.forms import fill_form
from assistant.engine.checklist.lists import LISTS, label_of
from assistant.engine.checklist.next_step import LATE, waiting_at
from assistant.engine.checklist.step_text import choices, question, rules_of, subject_of
from assistant.engine.items import Kind
from assistant.engine.refusal import Refused
from assistant.engine.state import Run
from assistant.engine.turn import Turn
from procedures.models.flow import Effect, Step
from procedures.models.sheet import Sheet
from procedures.models.station import POSITIONS

NOT_ISSUED = "FOR REVIEW. NOT YET ISSUED"
_BASES = {
    "inference": "This step is our inference, not the rule's own words.",
    "training": "This step is training practice, not a rule.",
}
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
    card: cards.Card
    stops: tuple[str, ...] = ()
    """An order for each train that must be stopped. These come before all else."""
    notice: str = ""
    """Why the run has gone back to this step."""
    people: tuple[str, ...] = ()
    """For an entry that takes a person: those who can be chosen by number."""
    posted: tuple[str, ...] = ()
    permits: bool = False
    """Whether the step brings a train nearer to moving."""
    goes_out: bool = False
    also: str = ""
    """A second fact, which the good answer confirms too."""
    expects: str = ""
    """The answer that the route needs, if the step asks how something lies."""
    why: str = ""
    job_card: tuple[str, str] | None = None
    """The form and serial of the paper to carry, if the step sends the SM out."""

    @property
    def reasons(self) -> list[str]:
        """What goes with the rules, and never with the instruction."""
        return [text for text in (self.why, _BASES.get(self.basis)) if text]

    @property
    def people_offered(self) -> str:
        numbered = enumerate(self.people, 1)
        known = ", ".join(f"{n} {name}" for n, name in numbered if name not in self.posted)
        return f"Type a number, or a new name: {known}."


def prompt(turn: Turn, number: int) -> Prompt:
    run = turn.run(number)
    node, context = waiting_at(turn, run)
    step = node.step
    barred = None
    try:
        judging.check_step(context, step)
        _rehearse(turn, run)
    except Refused as refusal:
        barred = refusal
    offered = people.offered(context.state, context.station) if takes_a_person(step) else ()
    notes = dict.fromkeys(context.station.note_for(*names) for names in node.names)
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
        choices={"yes": "Done"} if step.confirm else _open_choices(turn, run),
        from_list=bool(step.among) and not step.options,
        entry_type="person" if takes_a_person(step) else step.type if step.enter else "",
        example=example(context, step),
        note=" ".join(filter(None, notes)),
        barred=barred,
        paper=run.paper if run.paper[1] and any(e.in_hand for e in step.effects) else None,
        route=context.name("route"),
        end=context.name("end"),
        point=context.name("point"),
        stops=tuple(each for each in context.state.stop_orders if barred or each != run.recall),
        notice=run.notice,
        people=tuple(offered),
        posted=tuple(post["person"] for post in context.state.all(Kind.POSTED)),
        permits=bool(step.authorises or step.permits),
        goes_out=cards.goes_out(run, step),
        card=cards.card_at(run, node),
        also=step.also,
        expects=fill(context, step.expects),
        why=fill(context, step.why),
        job_card=run.job_card,
    )


def takes_a_person(step: Step) -> bool:
    posts = (e.details.get("person") for e in step.records if e.opens == Kind.POSTED)
    return bool(step.enter) and (step.type == "person" or "{value}" in posts)


def example(context: StepContext, step: Step) -> str:
    """An answer that an entry would take, to show its shape."""
    state = context.state
    if not step.enter:
        return ""
    if takes_a_person(step):
        return people.example(state, context.station)
    if step.type == "private-number":
        last = (state.last_private_number, *(n for n, _ in state.numbers_received.values()))
        return next(str(n) for n in count(47, 5) if n not in map(int, filter(None, last)))
    if step.type == "time":
        return context.stamp.at[11:16]
    return step.example or _EXAMPLES[step.type]


def for_review(turn: Turn, number: int) -> list[Sheet]:
    """The authorities that the waiting step would issue."""
    node, context = waiting_at(turn, turn.run(number))
    forms = [form for form in judging.forms_of(context, node.step) if form.is_authority]
    return [fill_form(context, form, "").marked(NOT_ISSUED) for form in forms]


def _rehearse(turn: Turn, run: Run) -> None:
    """Try what any answer would record, since a refusal must come before the SM does the work."""
    node, context = waiting_at(turn, run)
    step = node.step
    if step.records and not (step.among or step.authorises):
        value = example(context, step) or next(iter(choices(context, step)), "yes")
        _try(turn, run, value, [e for e in step.records if e.opens or _undoes(e)])


def _open_choices(turn: Turn, run: Run) -> dict[str, str]:
    """Without any that would have the SM undo something, and then be refused."""
    node, context = waiting_at(turn, run)
    offered = choices(context, node.step)
    for value, option in node.step.options.items():
        try:
            _try(turn, run, value, list(filter(_undoes, option.records)))
        except Refused:
            if len(offered) > 1:
                offered.pop(value, None)
    return offered


def _undoes(effect: Effect) -> bool:
    return bool(effect.closes or effect.releases or effect.moves)


def _try(turn: Turn, run: Run, value: str, effects: list[Effect]) -> None:
    if not effects:
        return
    rehearsal = turn.fork()
    node, before = waiting_at(rehearsal, run)
    context = answered_with(before, node.step, value, value)
    for effect in [each for each in effects if holds(context, each.when)]:
        Recorder(rehearsal, context).perform(effect, value)


def answered_with(context: StepContext, step: Step, value: str, label: str) -> StepContext:
    """The context as it is once the waiting step has this answer."""
    facts = context.facts | {step.asks: value, f"{step.asks}/{subject_of(context, step)}": value}
    stamp = replace(context.stamp, stated=facts[LATE]) if LATE in facts else context.stamp
    local = context.local | {"value": value, "label": label}
    return replace(context, facts=facts, stamp=stamp, local=local)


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
        if untrue := judging.contradiction(context, step, wanted):
            raise untrue
        for value, label in offered.items():
            if wanted and wanted == value.casefold():
                return value, label
    if value := inputs.meant(tidy, offered):
        return value, offered[value]
    names = list(offered)
    allowed = ", ".join(names[:12]) + (" and others" if len(names) > 12 else "")
    said = f"{inputs.printable(given)[:40]!r} is not" if tidy else "Nothing was typed as"
    known = "one that the station file has for this" if step.among else "an answer to this step"
    raise Refused(f"{said} {known}. Give one of: {allowed}.")


def _entry(context: StepContext, step: Step, given: str) -> str:
    match "person" if takes_a_person(step) else step.type:
        case "person":
            return people.chosen(context.state, context.station, given)
        case "train":
            return inputs.train(given)
        case "private-number":
            return inputs.private_number(given)
        case "reading":
            return inputs.reading(given)
        case "time":
            return inputs.past_time(given, context.stamp.at)
        case _:
            return inputs.text(given)
