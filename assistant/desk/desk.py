"""The desk: where a front end asks what stands, and has an answer judged and recorded."""

from __future__ import annotations

from functools import partial
from types import TracebackType
from typing import Self

from assistant.desk import adoption, editions, edits, issued, losses, stray_files, witness
from assistant.desk.bookkeeper import PRACTICE_SM, Bookkeeper, Outcome, issue_job_card
from assistant.desk.clock import Clock, Stopwatch, now, uptime
from assistant.desk.home import Home
from assistant.desk.views import views
from assistant.engine import events
from assistant.engine.checklist import (
    asking_again,
    changes,
    commands,
    corrections,
    prompts,
    read_ahead,
)
from assistant.engine.items import PROGRAM, Item
from assistant.engine.state import State
from assistant.engine.turn import Turn
from db.journal import Journal
from procedures.models import sheet as sheets

__all__ = ["PRACTICE_SM", "PROGRAM", "Desk", "Outcome"]


class Desk(Bookkeeper):
    """Opens a home, and gives each of the engine's commands a method."""

    judged: State
    """The record as it stood when the files were last read."""

    def __init__(self, home: Home, clock: Clock = now, stopwatch: Stopwatch | None = None) -> None:
        """The machine's clock is checked against the machine's stopwatch."""
        witness.require_journal(home)
        if not home.journal.exists():
            # A file that is wrong from the start should leave no journal behind.
            editions.read_edition(home.station_file, home.root)
        stopwatch = stopwatch or (uptime if clock is now else None)
        self._has_seen_papers = home.practice
        with witness.with_way_back(home):
            super().__init__(home, Journal(home.journal), clock, stopwatch)
            self._open()

    def _open(self) -> None:
        try:
            if not self._witness.agrees():
                losses.make_good(self.home, self.journal, self.clock())
                self._has_seen_papers = True
            self.adopt_files()
            self.journal.install_views(views())
            self._note_absence()
            self._witness.catch_up()
        except BaseException:
            self.journal.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: object, trace: TracebackType | None
    ) -> None:
        self.close()

    def close(self) -> None:
        self._witness.leave()
        self.journal.close()

    @property
    def signed_on(self) -> str:
        """Whose PIN opened this desk. Each copy of the program has its own."""
        return self._signed_on

    @signed_on.setter
    def signed_on(self, name: str) -> None:
        if name and not self._has_seen_papers:
            # Every issue follows a sign-on, and a launch has no time to list ten years of papers.
            losses.make_good(self.home, self.journal, self.clock())
            self._witness.catch_up()
            self._has_seen_papers = True
        self._signed_on = name
        if name:
            self._note_absence()

    def adopt_files(self) -> None:
        """Journal the files on disk if they changed. A broken edit leaves the last good ones."""
        while True:
            self.judged = judged = self.state
            edition, text, warnings = editions.choose(self.home, judged, self.journal)
            self.warnings = warnings + stray_files.warnings(self.home)
            self._editions[edition.id] = edition
            if edition.id == judged.edition:
                return
            adopt = partial(adoption.record, self.journal, judged, edition, text)
            if self.do(adopt, by=PROGRAM).happened:
                return

    @property
    def has_edit_due(self) -> bool:
        """Whether an edit was kept waiting, and the record has changed since it was judged."""
        return any(edits.WAITS in each for each in self.warnings) and self.state != self.judged

    def make_way_for_edit(self) -> None:
        """For when the SM is in no checklist: one that was opened and left holds nothing up."""
        if any(edits.FOR_CHECKLISTS in each for each in self.warnings) and not self.has_edit_due:
            self.do(adoption.close_blank_runs, by=PROGRAM)

    def take_verdict(self, other: Desk) -> None:
        """What a desk on another thread made of the files as it opened."""
        self.warnings, self.judged = other.warnings, other.judged

    def adopt_waiting_edit(self) -> None:
        """A program that stays open for weeks must not keep an edit waiting for its next start."""
        if self.has_edit_due:
            self.adopt_files()

    def start(self, procedure: str) -> Outcome:
        return self.do(lambda turn: commands.start(turn, procedure))

    def start_ending(self, item: Item) -> Outcome:
        """Begin the run that records the end of an open item."""
        return self.do(lambda turn: commands.start_ending(turn, item))

    def answer(self, step: prompts.Prompt, value: str) -> Outcome:
        self._watch_clock()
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
        self._watch_clock()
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
        return issued.history(self.journal, form, serial)

    def paper(self, form: str, serial: str) -> sheets.Sheet:
        return self.marked(issued.paper(self.journal, form, serial))

    def reprint(self, form: str, serial: str) -> sheets.Sheet:
        sheet = self.paper(form, serial).marked("DUPLICATE")
        self.do(lambda turn: turn.record(events.PaperReprinted(form, serial)))
        return sheet


def _bring_up_to_date(turn: Turn, run: int) -> None:
    asking_again.while_shown(turn, run)
    issue_job_card(turn, run)
