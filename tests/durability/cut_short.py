"""Cuts a saved shift short at each step, upgrades it there, and gives the same answers again."""

from dataclasses import dataclass, field

from assistant.desk import codec, editions
from assistant.engine import events
from assistant.engine.apply import apply
from assistant.engine.checklist import asking_again, commands, prompts, upgrade
from assistant.engine.items import Stamp
from assistant.engine.state import State
from assistant.engine.turn import Turn
from db.journal import Journal
from procedures.reader.library import Library

MOST_STEPS = 200


def outcome_in(happened, run):
    endings = (e for e in happened if isinstance(e, events.RunEnded) and e.run == run)
    return next((ending.outcome for ending in endings), "")


def authorities_in(happened):
    return sorted(e.form for e in happened if isinstance(e, events.PaperIssued) and e.authority)


@dataclass
class Cut:
    """A run as it was left, and what the release went on to record for it."""

    shift: "SavedShift"
    entry: int
    stamp: Stamp
    state: State
    run: int
    step: str
    later: list = field(default_factory=list)

    @property
    def outcome(self):
        """How the release ended it. Empty if it could not go on."""
        return outcome_in(self.later, self.run).replace("dropped", "")

    def __str__(self):
        return f"{self.shift.name}, entry {self.entry}, {self.step}"


class SavedShift:
    def __init__(self, file):
        self.name = name = file.stem
        with Journal(file) as journal:
            self.entries = list(journal.entries())
            pinned = codec.event_of(self.entries[0]).edition
            station, library = journal.text(pinned.station), journal.text(pinned.library)
        old = editions.bind(station, name, Library.unpack(library))
        self.current = editions.bind(station, name, Library.shipped())
        self.editions = {pinned: old, self.current.id: self.current}

    def cuts(self) -> list[Cut]:
        cuts, of_run, state = [], {}, State()
        for entry in self.entries:
            event = codec.event_of(entry)
            state = apply(state, event)
            for cut in of_run.get(getattr(event, "run", 0), ()):
                cut.later.append(event)
            if isinstance(event, events.StepReached):
                stamp = Stamp(entry.at, entry.by)
                cuts.append(Cut(self, entry.number, stamp, state, event.run, event.step))
                of_run.setdefault(event.run, []).append(cuts[-1])
        return cuts


class Resumed:
    """The run at a cut, after the upgrade and its restart."""

    def __init__(self, cut):
        self.cut, self.run = cut, cut.state.runs[cut.run]
        self.state = apply(cut.state, events.EditionAdopted(cut.shift.current.id, ""))
        self.events, self.asked = [], []
        self.to_give = [e.answer for e in cut.later if isinstance(e, events.StepAnswered)]
        self.given = list(self.run.answers)
        self._do(lambda turn, _: upgrade.from_format_1(turn))

    def _do(self, command, *arguments):
        away = {self.run.number: self.run.turn}
        turn = Turn(self.cut.shift.editions.__getitem__, self.state, self.cut.stamp, away)
        result = command(turn, self.run.number, *arguments)
        self.state = turn.state
        self.events += turn.events
        return result

    @property
    def step(self):
        self._do(asking_again.settle)
        return self._do(prompts.prompt) if self.run.number in self.state.runs else None

    @property
    def moved(self):
        return any(isinstance(event, events.RunMoved) for event in self.events)

    def _answer(self, step):
        """What the SM told the release. To a new question, the good news."""
        alike = [
            answer
            for answer in (*self.to_give, *reversed(self.given))
            if answer.asks == step.asks
            and answer.subject in (step.subject, "")
            and (answer.value in step.choices or step.kind == "entry")
        ]
        if alike and alike[0] in self.to_give:
            self.to_give.remove(alike[0])
            self.given.append(alike[0])
        if alike and step.entry_type not in ("private-number", "person", "time"):
            return alike[0].value
        if step.asks == "end_position" and step.route:
            return self.cut.shift.current.station.route[step.route].positions[step.point]
        return step.example or next(iter(step.choices))

    def finish(self):
        while step := self.step:
            assert len(self.asked) < MOST_STEPS, f"{self.cut} goes round in a circle"
            self.asked.append(step)
            self._do(commands.answer, step.turn, self._answer(step))
        return self
