"""Keeps the state level with the journal, and records what each command comes to."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

from assistant.desk import codec, editions, failure_numbers, witness
from assistant.desk.clock import (
    Clock,
    Doubt,
    Stopwatch,
    Watch,
)
from assistant.desk.home import Home
from assistant.engine import events, times
from assistant.engine.checklist import (
    job_card,
    settling,
)
from assistant.engine.edition import Edition
from assistant.engine.items import PROGRAM, Stamp
from assistant.engine.refusal import Refused
from assistant.engine.state import EditionId, State
from assistant.engine.turn import Turn
from db.errors import JournalError, replaced
from db.journal import Head, Journal

PRACTICE_SM = "Practice SM"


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


class Bookkeeper:
    """Commands raise `Refused` or `JournalError`, and either way nothing was written."""

    def __init__(
        self, home: Home, journal: Journal, clock: Clock, stopwatch: Stopwatch | None
    ) -> None:
        self.home, self.journal, self.clock = home, journal, clock
        self.warnings: list[str] = []
        self._watch = Watch(stopwatch)
        self._witness = witness.Keeper(home, journal, lambda: self.state)
        self._signed_on = ""
        self._away: dict[int, int] = {}
        self._editions: dict[EditionId, Edition] = {}
        self._head: Head | None = None
        self._committed: Head | None = None
        self._state, self._last_at = State(), ""

    def _note_absence(self) -> None:
        """Ordinary trains may have run while the program was shut or locked."""
        runs = (*self.state.runs.values(), *filter(None, [self.state.closed]))
        self._away = {run.number: run.turn for run in runs}

    @property
    def state(self) -> State:
        """As of the journal's last entry, whichever copy of the app wrote it."""
        if (head := self.journal.head()) != self._head:
            if self._committed and not self.journal.holds(self._committed):
                raise replaced(self.home.journal)  # Copied over, so it is still the same file.
            last = self.journal.entry(head.number)
            self._stand_at(head, last.at if last else "", codec.recall(self.journal, head.number))
        return self._state

    def _stand_at(self, head: Head, at: str, state: State) -> None:
        self._head, self._last_at, self._state = head, at, state
        if not self.journal.store.writing:
            self._committed = head

    @property
    def edition(self) -> Edition:
        """The one in force for new runs."""
        edition = self.state.edition
        assert edition, "A desk does not open until it has adopted one."
        return self.edition_of(edition)

    def edition_of(self, edition: EditionId) -> Edition:
        if edition not in self._editions:
            self._editions[edition] = editions.filed(self.home, self.journal, edition)
        return self._editions[edition]

    def on_duty(self) -> str:
        """Who signs what is recorded now."""
        if self.home.practice:
            return self.state.duty.in_charge or PRACTICE_SM
        if not self._signed_on:
            raise Refused("No station master is signed on. Sign on with your PIN.")
        if self._signed_on != (in_charge := self.state.duty.in_charge):
            raise Refused(f"{in_charge} is in charge, and must sign on to record this.")
        return self._signed_on

    def do(self, command: Callable[[Turn], int | None], *, run: int = 0, by: str = "") -> Outcome:
        """Judge a command and record its events, all or none. It may return the run it began."""
        self._watch_clock()
        return self._do(command, run, by)

    def _do(self, command: Callable[[Turn], int | None], run: int, by: str) -> Outcome:
        with self.journal.transaction():
            before = self.state
            turn = Turn(
                self.edition_of, before, Stamp(self.clock(), by or self.on_duty()), self._away
            )
            run = command(turn) or run
            if turn.events:
                issue_job_card(turn, run)
                self._flag_clock(turn)
                failure_numbers.give(self.journal, before, turn)
                self._witness.expect(turn.events)
                last, after = codec.append(self.journal, before, turn)
        if turn.events:
            self._stand_at(Head(last.number, last.hash), last.at, after)
            if trouble := self._witness.update():
                self.warnings = list(dict.fromkeys([*self.warnings, trouble]))
        return Outcome(run, tuple(turn.events), turn.objection)

    def _flag_clock(self, turn: Turn) -> None:
        """Even a step back that is too small to doubt, or made in practice, goes in the diary."""
        is_noted = isinstance(turn.events[0], events.ClockDoubted)
        if turn.stamp.at[:16] < self._last_at[:16] and not is_noted:
            was, now = times.shown(self._last_at), times.shown(turn.stamp.at)
            note = events.DiaryNoted(
                0, f"The clock was set back from {was} to {now}.", flagged=True
            )
            turn.record(note, before=0)

    @property
    def clock_doubt(self) -> str:
        """Why the clock is not trusted, if it is not. It is said even if it cannot be recorded."""
        with suppress(JournalError):
            self._watch_clock()
            return self.state.clock_doubt
        doubt = self._new_doubt()
        return doubt.why if doubt else self.state.clock_doubt

    def _new_doubt(self) -> Doubt | None:
        if self.home.practice:
            return None
        is_doubted = bool(self.state.clock_doubt)
        return self._watch.new_doubt(self._last_at, self.clock(), is_doubted=is_doubted)

    def _watch_clock(self) -> None:
        """A doubt is journalled before all else, since the next entry would hide the jump."""
        if doubt := self._new_doubt():
            self._do(
                lambda turn: settling.doubt_clock(turn, doubt.why, doubt.went_back), 0, PROGRAM
            )
            self._watch.forget(self.clock())
            if doubt.went_back:
                self._note_absence()

    def _reading(self) -> Turn:
        try:
            by = self.on_duty()
        except Refused:
            by = ""
        return Turn(self.edition_of, self.state, Stamp(self.clock(), by), self._away)


def issue_job_card(turn: Turn, run: int) -> None:
    if not turn.state.clock_doubt:
        job_card.issue_if_due(turn, run)
