"""Works the pure engine as an SM would. Nothing changes in place, so any moment can be forked."""

from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from functools import cached_property
from random import Random

from assistant.desk import editions
from assistant.engine import events, open_items
from assistant.engine.checklist import asking_again, commands, corrections, members, prompts
from assistant.engine.checklist.next_step import waiting_at
from assistant.engine.edition import Edition
from assistant.engine.items import Kind, Stamp
from assistant.engine.refusal import Refused
from assistant.engine.state import State
from assistant.engine.turn import Turn
from procedures.reader.library import Library
from procedures.reader.station_file import PRACTICE_STATIONS
from tests.laws.terms import OF_THE_WHOLE_ROUTE, ROUTINE

LIBRARY = Library.shipped()
NIGHT = datetime.fromisoformat("2026-12-21T03:00:00+05:30")
LONGEST_RUN = 150


def topic(station, asks, subject):
    """What is asked, and of which piece of gear, in words that hold from run to run."""
    if asks in OF_THE_WHOLE_ROUTE:
        return asks, ""
    kinds = (station.point, station.point_of_end, station.signal, station.gate)
    names = (subject, subject.partition(" ")[2])
    return asks, next((name for name in names if any(name in kind for kind in kinds)), "")


def spelt(topic):
    return " ".join(topic).strip()


@dataclass(frozen=True)
class Job:
    """A procedure, and the answers that are not routine, by `asks` or by topic."""

    procedure: str
    answers: dict = field(default_factory=dict)
    train: str = "12723"
    """Which train it really is."""
    label: str = ""
    """What the SM calls it, if not that."""
    whim: int = 0
    """Seeds answers off the routine. A question gets the same answer in every telling."""
    gear: frozenset = frozenset()
    """What a whim prefers in a list."""

    def saying(self, answers):
        return replace(self, answers=self.answers | answers)


@dataclass(frozen=True)
class Office:
    edition: Edition
    state: State
    now: datetime = NIGHT
    story: tuple = ()
    trains: dict = field(default_factory=dict)
    """Which train each identity in the record really is."""

    @classmethod
    def at(cls, name):
        edition = editions.bind(PRACTICE_STATIONS[name].read_text("utf-8"), name, LIBRARY)
        return cls(edition, State(edition=edition.id))

    @property
    def station(self):
        return self.edition.station

    @cached_property
    def railway(self):
        return open_items.read(self.edition.yard, self.state)

    @cached_property
    def restrictions(self):
        """The item of each, under its thing and its fault. A train in a section is one too."""
        railway, items = self.railway, self.state.items
        found = {(r.thing, r.fault.value): items[r.entry] for r in railway.restrictions}
        entered = (movement for movement in railway.movements if movement.in_section)
        return found | {(m.path.block, m.path.signal.direction): items[m.entry] for m in entered}

    def turn(self):
        return Turn(lambda _: self.edition, self.state, Stamp(self.now.isoformat(), "A. Rao"))

    def after(self, turn, *lines):
        now = self.now + timedelta(seconds=1)
        return replace(self, state=turn.state, now=now, story=self.story + lines)

    def later(self, **span):
        line = f"{timedelta(**span)} passes."
        return replace(self, now=self.now + timedelta(**span), story=(*self.story, line))

    def start(self, job):
        line = f"Start {job.procedure}."
        return Walk(self, job).do(line, lambda turn: commands.start(turn, job.procedure))

    def end(self, item, answers=()):
        walk = Walk(self, Job(self.edition.ending(item)[0], dict(answers)))
        return walk.do(f"End: {item}.", lambda turn: commands.start_ending(turn, item)).finish()

    def work(self, job, until=None):
        return self.start(job).finish(until)

    def move(self, job, until=None):
        """Ordinary working may send the SM to "Pass the next train", which is no refusal."""
        walk = self.work(job, until)
        last = walk.said[-1][0].asks if walk.said else ""
        only_named = last in ("route", "train", "same_train", "misnumbered")
        sent_on = not (walk.refusal or walk.step) and only_named
        return walk.office.work(replace(job, procedure="pass-train"), until) if sent_on else walk

    def tell(self, job):
        return self.authorise(job).up_to_its_news()

    def authorise(self, job):
        """The job as far as its first permission, so that the movement stays live."""
        return self.work(job, until=lambda walk: walk.permissions)

    def topic(self, step):
        return topic(self.station, step.asks, step.subject)


@dataclass(frozen=True)
class Walk:
    """One run, as far as it has gone."""

    office: Office
    job: Job
    run: int = 0
    said: tuple = ()
    """Each step that was answered, with its answer."""
    way: str = ""
    refusal: Refused | None = None
    before: "Walk | None" = field(default=None, repr=False)
    """The run as it was before its last answer."""
    changed_at: int = 0
    """Where in `said` it was last held, or its line or number changed. That voids a permission."""
    held: bool = False

    @cached_property
    def step(self):
        if not (self.refusal or self.held) and self.run in self.office.state.runs:
            return prompts.prompt(self.office.turn(), self.run)
        return None

    @property
    def refused_step(self):
        return self.refusal and replace(self, refusal=None).step

    @property
    def stages(self):
        return self.office.state.runs[self.run].stages

    @property
    def context(self):
        turn = self.office.turn()
        return waiting_at(turn, turn.run(self.run))[1]

    @cached_property
    def topics(self):
        return [self.office.topic(step) for step, _ in self.said]

    @cached_property
    def permissions(self):
        """Where in `said` the train was brought nearer to moving."""
        said = enumerate(self.said[self.changed_at :], self.changed_at)
        return [n for n, (step, value) in said if step.permits and value == "yes"]

    @property
    def permitted(self):
        return bool(self.permissions) and self.job.answers.get("route", self.route) == self.route

    @property
    def moves(self):
        """Whether the train got all its authority, and not only Line Clear or a first part."""
        return self.permitted and bool(self.way) and not self.refusal

    @property
    def choices(self):
        return {(step.asks, value) for step, value in self.said if step.kind == "choice"}

    @property
    def method(self):
        return self.way, [value for step, value in self.said if step.asks == "method"][-1:]

    @property
    def route(self):
        return next((step.route for step, _ in reversed(self.said) if step.route), "")

    def do(self, line, command, *said):
        turn = self.office.turn()
        try:
            run = command(turn) or self.run
        except Refused as refusal:
            office = self.office.after(self.office.turn(), line, f"REFUSED: {refusal}")
            return replace(self, office=office, refusal=refusal)
        ends = [f"ENDS: {e.text}" for e in turn.events if isinstance(e, events.RunEnded)]
        ways = (item["way"] for item in turn.state.all(Kind.MOVEMENT) if item.run == run)
        way = next(filter(None, ways), self.way)
        office, before = self.office.after(turn, line, *ends), self if said else self.before
        return Walk(office, self.job, run, self.said + said, way, None, before, self.changed_at)

    def give(self, value):
        step = self.step
        line = f"  {spelt(self.office.topic(step))}" + ("" if value == "yes" else f": {value}")
        walk = self.do(
            line, lambda turn: commands.answer(turn, step.run, step.turn, value), (step, value)
        )
        if step.asks == "train" and walk.step:
            trains = walk.office.trains | {walk.context.train.identity: self.job.train}
            return replace(walk, office=replace(walk.office, trains=trains))
        return walk

    def answer(self):
        """What the job says, if it is on offer. Otherwise the good news."""
        step, answers = self.step, self.job.answers
        for given in (answers.get(self.office.topic(step)), answers.get(step.asks)):
            if given in step.choices or (given and step.entry_type):
                return given
        route, _, overlap = answers.get("route", "").partition("/")
        if (half := {"route": route, "route_overlap": overlap}.get(step.asks)) in step.choices:
            return half
        if step.asks == "train":
            return self.job.label or self.job.train
        if step.asks == "same_train":
            return self._truth_about_its_namesakes()
        if step.asks == "train_released" and "no" in step.choices:
            return "no"  # Only `changes.release` says otherwise.
        if whim := self._whim():
            return whim
        if step.entry_type == "private-number":
            return str(100 + len(self.office.story))
        if step.asks == "end_position" and step.route:
            return self.office.station.route[step.route].positions[step.point]
        if ROUTINE.get(step.asks) in step.choices:
            return ROUTINE[step.asks]
        return step.example or next(iter(step.choices), "")

    def _truth_about_its_namesakes(self):
        trains, namesakes = self.office.trains, members.namesakes(self.context).items()
        same = (key for key, (identity, _) in namesakes if trains.get(identity) == self.job.train)
        return next(same, "no")

    def _whim(self):
        """Only when a question is first asked, or a run that insists would never end."""
        step, job = self.step, self.job
        if not (job.whim and step.choices) or self.office.topic(step) in self.topics:
            return ""
        random = Random(f"{job.whim} {self.office.topic(step)}")
        if step.from_list:
            return random.choice([c for c in step.choices if c in job.gear] or [*step.choices])
        return random.choice([*step.choices]) if random.random() < 0.25 else ""

    def finish(self, until=None):
        walk = self
        while not (until and until(walk)) and walk.step:
            assert len(walk.said) < LONGEST_RUN, "\n".join(("No end.", *walk.office.story))
            walk = walk.give(walk.answer())
        return walk

    def moments(self):
        """The run at its start, and after each answer."""
        return [*self.before.moments(), self] if self.before else [self]

    def up_to_its_news(self):
        """As much of the run as tells its news: one that goes on to pass a train stops short."""
        if not self.permissions:
            return self
        before = self.moments()[: self.permissions[0] + 1]
        news = before[-1].office.restrictions.keys()
        return next(moment for moment in before if moment.office.restrictions.keys() == news)

    def close(self):
        """The office, with this run closed unfinished if it is open, not held, and may be."""
        if self.held or self.run not in self.office.state.runs:
            return self.office
        if self.office.state.movement_of(self.run):
            return self.office
        return self.do("Close it.", lambda t: commands.drop(t, self.run, "Called away")).office

    def resume(self, office):
        walk = replace(self, office=office)
        if self.run not in office.state.runs:
            return walk
        # The desk does this whenever it shows a step.
        return walk.do(f"Back to {self.job.procedure}.", lambda t: asking_again.settle(t, self.run))

    def correct(self, asks):
        answers = self.office.state.runs[self.run].answers
        number = next(answer.number for answer in answers if answer.asks == asks)
        return self.do(f"Correct {asks}.", lambda t: corrections.correct(t, self.run, number))
