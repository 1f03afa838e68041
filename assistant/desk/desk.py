"""The desk: where a front end asks what stands, and has an answer judged and recorded."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from types import TracebackType
from typing import Self

from assistant.desk import codec, editions, failure_numbers
from assistant.desk.clock import Clock, now
from assistant.desk.home import Home
from assistant.desk.views import views
from assistant.engine import apply, events, summaries, times
from assistant.engine.checklist import (
    asking_again,
    changes,
    commands,
    corrections,
    job_card,
    prompts,
    read_ahead,
    upgrade,
)
from assistant.engine.edition import Edition
from assistant.engine.items import Item, Stamp
from assistant.engine.refusal import Refused
from assistant.engine.state import EditionId, State
from assistant.engine.turn import Turn
from db.journal import Head, Journal
from procedures.models import sheet as sheets
from procedures.reader.library import Library

PRACTICE_SM = "Practice SM"
PROGRAM = "sm-assistant"
"""Signs the entries that no person made."""


@dataclass(frozen=True)
class Outcome:
    """What a command came to. By the time that a front end has it, it is committed."""

    run: int
    happened: tuple[events.Event, ...]
    objection: str
    """Set if the answer was recorded as given, and is not what the route needs."""

    @property
    def ended(self) -> events.RunEnded | None:
        endings = (e for e in self.happened if isinstance(e, events.RunEnded) and e.run == self.run)
        return next(endings, None)

    @property
    def papers(self) -> list[events.PaperIssued]:
        return [event for event in self.happened if isinstance(event, events.PaperIssued)]


class Desk:
    """Commands raise `Refused` or `JournalError`, and either way nothing was written."""

    def __init__(self, home: Home, clock: Clock = now) -> None:
        self.home, self.clock = home, clock
        self.warnings: list[str] = []
        self._signed_on = ""
        self._away: dict[int, int] = {}
        self._editions: dict[EditionId, Edition] = {}
        self._head: Head | None = None
        self._state = State()
        if not home.journal.exists():
            # A file that is wrong from the start should leave no journal behind.
            editions.read_edition(home.station_file, home.root)
        self.journal = Journal(home.journal)
        try:
            self.adopt_files()
            self.journal.install_views(views())
            self._note_absence()
        except BaseException:
            self.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: object, trace: TracebackType | None
    ) -> None:
        self.close()

    def close(self) -> None:
        self.journal.close()

    @property
    def signed_on(self) -> str:
        """Whose PIN opened this desk. Each copy of the program has its own."""
        return self._signed_on

    @signed_on.setter
    def signed_on(self, name: str) -> None:
        self._signed_on = name
        if name:
            self._note_absence()

    def _note_absence(self) -> None:
        """Ordinary trains may have run while the program was shut or locked."""
        runs = (*self.state.runs.values(), *filter(None, [self.state.closed]))
        self._away = {run.number: run.turn for run in runs}

    @property
    def state(self) -> State:
        """As of the journal's last entry, whichever copy of the app wrote it."""
        if (head := self.journal.head()) != self._head:
            self._state, self._head = codec.recall(self.journal, head.number), head
        return self._state

    @property
    def edition(self) -> Edition:
        """The one in force for new runs."""
        edition = self.state.edition
        assert edition, "A desk does not open until it has adopted one."
        return self.edition_of(edition)

    def edition_of(self, edition: EditionId) -> Edition:
        if edition not in self._editions:
            library = Library.unpack(self.journal.text(edition.library))
            station = self.journal.text(edition.station)
            self._editions[edition] = editions.bind(station, self.home.station_file.name, library)
        return self._editions[edition]

    def adopt_files(self) -> None:
        """Journal the files on disk if they changed. A broken edit leaves the last good ones."""
        in_force = self.state.edition
        edition, text, self.warnings = editions.choose(self.home, self.state, self.journal.text)
        self._editions[edition.id] = edition
        if edition.id != in_force:
            self.do(lambda turn: self._adopt(turn, edition, text), by=PROGRAM)

    def _adopt(self, turn: Turn, edition: Edition, station_text: str) -> None:
        if (last := turn.state.edition) != edition.id:
            self.journal.file_text(station_text)
            self.journal.file_text(edition.library.pack())
            turn.record(events.EditionAdopted(edition.id, edition.station.name))
            if last and self.edition_of(last).is_format_1:
                upgrade.from_format_1(turn)

    def on_duty(self) -> str:
        """Who signs what is recorded now."""
        if self.home.practice:
            return self.state.duty.in_charge or PRACTICE_SM
        if not self.signed_on:
            raise Refused("No station master is signed on. Sign on with your PIN.")
        if self.signed_on != (in_charge := self.state.duty.in_charge):
            raise Refused(f"{in_charge} is in charge, and must sign on to record this.")
        return self.signed_on

    def do(self, command: Callable[[Turn], int | None], *, run: int = 0, by: str = "") -> Outcome:
        """Judge a command and record its events, all or none. It may return the run it began."""
        with self.journal.transaction():
            before = self.state
            turn = Turn(
                self.edition_of, before, Stamp(self.clock(), by or self.on_duty()), self._away
            )
            run = command(turn) or run
            if turn.events:
                job_card.issue_if_due(turn, run)
                self._flag_clock(turn)
                failure_numbers.give(self.journal, before, turn)
                drafts = []
                for event in turn.events:
                    drafts.append(codec.draft(event, before, turn.stamp))
                    before = apply.apply(before, event)
                last = self.journal.append(drafts)[-1]
                codec.remember(self.journal, last.number, before)
        if turn.events:
            self._state, self._head = before, Head(last.number, last.hash)
        return Outcome(run, tuple(turn.events), turn.objection)

    def _flag_clock(self, turn: Turn) -> None:
        last = self.journal.entry(self.journal.head().number)
        if last and turn.stamp.at[:16] < last.at[:16]:
            was, now = times.shown(last.at), times.shown(turn.stamp.at)
            note = events.DiaryNoted(
                0, f"The clock was set back from {was} to {now}.", flagged=True
            )
            turn.record(note, before=0)

    def _reading(self) -> Turn:
        try:
            by = self.on_duty()
        except Refused:
            by = ""
        return Turn(self.edition_of, self.state, Stamp(self.clock(), by), self._away)

    def start(self, procedure: str) -> Outcome:
        return self.do(lambda turn: commands.start(turn, procedure))

    def start_ending(self, item: Item) -> Outcome:
        """Begin the run that records the end of an open item."""
        return self.do(lambda turn: commands.start_ending(turn, item))

    def answer(self, step: prompts.Prompt, value: str) -> Outcome:
        if commands.is_overtaken_news(self.state, step, value):
            # By itself, since the refusal that follows throws its own turn away.
            self.do(lambda turn: commands.hear_overtaken(turn, step, value), run=step.run)
        return self.do(lambda turn: commands.answer(turn, step.run, step.turn, value), run=step.run)

    def cannot(self, step: prompts.Prompt, reason: str) -> Outcome:
        return self.do(lambda t: commands.set_aside(t, step.run, step.turn, reason), run=step.run)

    def resume(self, run: int) -> Outcome:
        return self.do(lambda turn: commands.resume(turn, run), run=run)

    def drop(self, run: int, reason: str) -> Outcome:
        return self.do(lambda turn: commands.drop(turn, run, reason), run=run)

    def correct(self, run: int, answer: int) -> Outcome:
        """Strike the answer of that number. The run goes back to ask it again."""
        return self.do(lambda turn: corrections.correct(turn, run, answer), run=run)

    def hold(self, run: int) -> Outcome:
        return self.do(lambda turn: changes.hold(turn, run), run=run)

    def change_line(self, run: int) -> Outcome:
        return self.do(lambda turn: changes.change_line(turn, run), run=run)

    def correct_train(self, run: int) -> Outcome:
        return self.do(lambda turn: changes.correct_train(turn, run), run=run)

    def reopen(self) -> Outcome:
        """Open the run that the latest answer closed, and ask that question again."""
        return self.do(changes.reopen)

    def prompt(self, run: int) -> prompts.Prompt:
        """The waiting step. If time has made an answer lapse, that is recorded first."""
        reading = self._reading()
        trial = reading.fork()
        _bring_up_to_date(trial, run)
        if trial.events and run in trial.state.runs:
            self.do(lambda turn: _bring_up_to_date(turn, run), run=run, by=PROGRAM)
            reading = self._reading()
        return prompts.prompt(reading, run)

    def upcoming(self, run: int, most: int) -> list[read_ahead.Upcoming]:
        return read_ahead.upcoming(self._reading(), run, most)

    def for_review(self, run: int) -> list[sheets.Sheet]:
        return [self.marked(sheet) for sheet in prompts.for_review(self._reading(), run)]

    def marked(self, sheet: sheets.Sheet) -> sheets.Sheet:
        return self.home.marked(sheet)

    def history_of_paper(self, form: str, serial: str) -> list[events.Event]:
        entries = self.journal.entries(tags=[summaries.paper_tag(form, serial)])
        return [codec.event_of(entry) for entry in entries]

    def paper(self, form: str, serial: str) -> sheets.Sheet:
        """A paper as it was issued."""
        history = self.history_of_paper(form, serial)
        sheet = next((e.sheet for e in history if isinstance(e, events.PaperIssued)), None)
        if sheet is None:
            raise Refused(f"No {form} with serial {serial} was issued. See the registers.")
        cancelled = any(isinstance(event, events.AuthorityCancelled) for event in history)
        return self.marked(sheet.marked("CANCELLED") if cancelled else sheet)

    def reprint(self, form: str, serial: str) -> sheets.Sheet:
        sheet = self.paper(form, serial).marked("DUPLICATE")
        self.do(lambda turn: turn.record(events.PaperReprinted(form, serial)))
        return sheet


def _bring_up_to_date(turn: Turn, run: int) -> None:
    asking_again.while_shown(turn, run)
    job_card.issue_if_due(turn, run)
