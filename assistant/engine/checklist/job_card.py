"""The paper that the SM carries on a walk. It lists the site steps that lie ahead of the run."""

from collections.abc import Iterator
from dataclasses import dataclass

from assistant.engine import events, times
from assistant.engine.checklist import cards, read_ahead
from assistant.engine.checklist.asking_again import SITE_VISIT
from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.expressions import fill
from assistant.engine.checklist.next_step import waiting_at
from assistant.engine.items import Kind
from assistant.engine.railway import signals
from assistant.engine.railway.movements import Way
from assistant.engine.turn import Turn
from procedures.models.flow import Step
from procedures.models.sheet import Block, Clause, Fields, Sheet, Signatures, Table

FORM = "Job card"
_HEADINGS = ("Points / कांटा", "Needed", "Job", "Seen", "Clamp / क्लैम्प", "Padlock / पैड लॉक")
_LEAVE_IT_SET = {Kind.CLAMP, Kind.CRANKED}
_HAND_SIGNALLED = (Way.WRITTEN, Way.TELEPHONE, Way.PRE_WARNED)


@dataclass(frozen=True, slots=True)
class Job:
    words: str
    point: str
    end: str
    needed: str
    clamps: bool
    is_clamped: bool


def issue_if_due(turn: Turn, number: int) -> None:
    """As soon as a step that sends the SM out is waiting, so that they leave with the card."""
    run = turn.state.runs.get(number)
    if run is None or run.aside or run.job_card:
        return
    node, context = waiting_at(turn, run)
    if context.stamp.stated or not cards.goes_out(run, node.step):
        return
    if jobs := list(_jobs_ahead(turn, number)) or _every_end(context, node.step):
        serial = f"{turn.state.serials.get(FORM, 0) + 1:04}"
        sheet, train = _sheet(context, jobs, serial), context.name("train")
        turn.record(events.PaperIssued(number, FORM, serial, False, True, train, sheet, True))


def _jobs_ahead(turn: Turn, number: int) -> Iterator[Job]:
    for place, (node, context) in enumerate(read_ahead.supposing(turn, number)):
        run = context.run
        if place and (cards.goes_out(run, node.step) or not cards.is_at_site(run, node)):
            return
        if (step := node.step).job:
            yield _job(context, step.job, step.about, {effect.opens for effect in step.effects})


def _every_end(context: StepContext, step: Step) -> list[Job]:
    """A station's own steps may follow the visit to the points, and name no job."""
    if step.asks != SITE_VISIT or any(effect.issues for effect in step.effects):
        return []
    ends = (context.about("end", end) for end in context.layout.ends)
    return [_job(each, "See, clamp and padlock", "{end}", {Kind.CLAMP}) for each in ends]


def _job(context: StepContext, words: str, about: str, opens: set[str]) -> Job:
    end = context.name("end")
    return Job(
        words=fill(context, words),
        point=context.name("point") if about in ("{point}", "{end}") else "",
        end=end,
        needed=fill(context, "{point.wanted}").upper() if opens & _LEAVE_IT_SET else "",
        clamps=Kind.CLAMP in opens,
        is_clamped=end in context.railway.clamps,
    )


def _sheet(context: StepContext, jobs: list[Job], serial: str) -> Sheet:
    return Sheet(
        title=FORM,
        form=FORM,
        serial=serial,
        copies=("To be carried",),
        large=True,
        blocks=tuple(_blocks(context, jobs)),
        footer="This card is not an authority. See every end yourself (SR 3.68.5).",
    )


def _blocks(context: StepContext, jobs: list[Job]) -> Iterator[Block]:
    route = context.name("route")
    about = {
        "Station": context.station.name,
        "Time": times.shown(context.stamp.at),
        "Train": context.name("train"),
        "Route": route and f"{route} ({context.layout})",
    }
    yield Fields(fields=tuple((label, value) for label, value in about.items() if value))
    if clamps := sum(job.clamps and not job.is_clamped for job in jobs):
        carry = ("Clamps to carry / क्लैम्प", "Padlocks / पैड लॉक")
        yield Fields(fields=tuple((label, str(clamps)) for label in carry))
    cranked = (job.point for job in jobs if job.needed and not job.clamps)
    if handles := ", ".join(dict.fromkeys(context.station.point[p].crank_handle for p in cranked)):
        yield Fields(fields=(("Crank handle to carry", f"{handles}, with the machine's key"),))
    if at_points := _in_walking_order(context, [job for job in jobs if job.point]):
        yield Table(headings=_HEADINGS, rows=tuple(map(_row, at_points)))
    yield from (Clause.plain(job.words) for job in jobs if not job.point)
    if route and any(job.clamps for job in jobs):
        yield Clause.plain("Bring every padlock key back with you.")
        yield from (Fields(fields=(pair,)) for pair in _gates_and_posts(context))
    yield Fields(fields=(("Found", ""),))
    yield Signatures(labels=("Pointsman / पॉइन्ट्समेन", "Station master / स्टेशन मास्टर"))


def _in_walking_order(context: StepContext, jobs: list[Job]) -> list[Job]:
    """As the train meets the points, with isolation last. At each, the steps keep their order."""
    order = list(context.layout.route.positions) if context.name("route") else []
    return sorted(jobs, key=lambda job: order.index(job.point) if job.point in order else -1)


def _row(job: Job) -> tuple[str, ...]:
    to_tick = "" if job.clamps else "-"
    return job.end or job.point, job.needed, job.words, "", to_tick, to_tick


def _gates_and_posts(context: StepContext) -> Iterator[tuple[str, str]]:
    railway, movement = context.railway, context.movement
    if gates := ", ".join(movement.path.gates):
        yield "Level crossing / समपार फाटक", f"{gates}, to be closed and locked for the train"
    if context.name("way") not in _HAND_SIGNALLED:
        return
    at_signals = signals.hand_signalled(railway, movement)
    posts = {each.name: f"the foot of {each.name}" for each in at_signals}
    if at_signals and signals.hand_signal_at_points(railway, movement):
        posts[f"points of {movement.path.signal.name}"] = "the points"
    for post, place in posts.items():
        posted = context.state.item(Kind.POSTED, post)
        yield f"Post at {place}", posted["person"] if posted else ""
