"""Looking back: timelines, past shifts and failures, and search. None of it needs a PIN."""

from collections.abc import Iterable, Iterator
from dataclasses import fields
from itertools import chain, islice
from typing import get_args

from assistant.desk import codec, failure_numbers
from assistant.desk.desk import PRACTICE_SM, Desk
from assistant.engine import events, inputs, timeline, times
from assistant.engine.items import Kind
from assistant.engine.period import ALWAYS, Period
from assistant.engine.refusal import Refused
from assistant.engine.timeline import Failure, Moment, Shift, Timeline
from assistant.papers.failure_report import failure_report
from assistant.papers.failure_summary import Summary, summarise, summary_sheet
from db.journal import Entry
from db.views import read_row, read_view
from procedures.models.sheet import Sheet

MOST_RUNS = 30
"""In a train's timeline. The same number runs every day for years."""
_TOLD = [kind.__name__ for kind in get_args(events.Event) if kind not in timeline.BOOKKEEPING]
_CHARGE = [events.ChargeTaken.__name__]
_STRIKES = [events.AnswersStruck.__name__]
_FAILURE = [field.name for field in fields(Failure)]


class History:
    def __init__(self, desk: Desk) -> None:
        self.desk, self.journal = desk, desk.journal

    def shifts(self, period: Period = ALWAYS, limit: int = 200) -> list[Shift]:
        return list(islice(self.every_shift(period), limit))

    def every_shift(self, period: Period = ALWAYS) -> Iterator[Shift]:
        """Those that began in the period, latest first."""
        entries = self.journal.entries(
            kinds=_CHARGE, since=period.since, until=period.until, newest_first=True
        )
        yield from map(self._shift_begun_by, entries)
        if period == ALWAYS and (opening := self._opening_shift()):
            yield opening

    def shift_at(self, entry: int) -> Shift | None:
        """The one in which an entry was made."""
        taken = self.journal.entries(kinds=_CHARGE, upto=entry, newest_first=True, limit=1)
        return next(map(self._shift_begun_by, taken), None) or self._opening_shift()

    def failures(self, period: Period = ALWAYS, limit: int | None = 200) -> list[Failure]:
        return list(islice(self.every_failure(period), limit))

    def every_failure(self, period: Period = ALWAYS) -> Iterator[Failure]:
        """Those recorded in the period, latest first."""
        rows = read_view(
            self.journal,
            "failures",
            _FAILURE,
            since=period.since,
            until=period.until,
            newest_first=True,
        )
        return (Failure(*row) for row in rows)

    def of_shift(self, number: int) -> Timeline:
        title, moments = self.tell_shift(number)
        return Timeline(title, list(moments))

    def tell_shift(self, number: int) -> tuple[str, Iterator[Moment]]:
        """Its title, and a stream from taking charge to the end of the next handover."""
        begun, ended = self._first(f"shift:{number}"), self._first(f"shift:{number + 1}")
        shift = self._shift_begun_by(begun) if begun else self._opening_shift()
        if shift is None or shift.number != number:
            raise Refused(f"There is no shift {number}. `sm-assistant history shifts` lists them.")
        after, upto = begun.number - 1 if begun else 0, ended.number if ended else None
        strikes = self.journal.entries(after=after, upto=upto, kinds=_STRIKES)
        struck = timeline.struck_answers([*map(codec.event_of, strikes)])
        title = f"Shift {number}: {shift.sm}, from {times.shown(shift.began)}"
        return title, _streamed(self.journal.entries(after=after, upto=upto), struck)

    def of_run(self, number: int) -> Timeline:
        if moments := _moments(self.journal.entries(tags=[f"run:{number}"])):
            return Timeline(
                f"Checklist {number}: {moments[0].text.removeprefix('Began: ')}", moments
            )
        raise Refused(f"There is no checklist {number}. Search the history for it.")

    def of_item(self, number: int) -> Timeline:
        """An item's own entries, with the whole of the run that opened it."""
        opening = self._first(f"item:{number}")
        if opening is None:
            raise Refused(f"There is no item {number}. Search the history for it.")
        tags = [f"item:{number}", *_runs_of([opening])]
        return Timeline(opening.summary, _moments(self.journal.entries(tags=tags)))

    def of_failure(self, number: int) -> Timeline:
        """With the whole of each run that touched it, and the handovers that it outlasted."""
        failure = self.failure(number)
        own = list(self.journal.entries(tags=[f"item:{failure.item}"]))
        tags = [f"item:{failure.item}", *_runs_of(own)]
        # What its runs left in the yard may have been ended by a run that never named it.
        for entry in self.journal.entries(tags=tags, kinds=[events.ItemOpened.__name__]):
            opened = codec.event_of(entry)
            if isinstance(opened, events.ItemOpened) and opened.item.kind is not Kind.FAILURE:
                tags.append(f"item:{opened.item.number}")
        upto = None if failure.status == "open" else own[-1].number
        entries = {
            *self.journal.entries(tags=tags),
            *self.journal.entries(kinds=_CHARGE, after=own[0].number, upto=upto),
        }
        title = f"Failure {number}, of {failure.gear}: {failure.particulars}"
        return Timeline(title, _moments(sorted(entries, key=lambda entry: entry.number)))

    def of_train(self, train: str, period: Period = ALWAYS) -> Timeline:
        """The whole of each of the latest runs that named it."""
        name, every = self.runs_of_train(train, period)
        runs = [f"run:{run}" for run in islice(every, MOST_RUNS + 1)]
        cut = (
            f" (its latest {MOST_RUNS} checklists; give dates for more)" if runs[MOST_RUNS:] else ""
        )
        return Timeline(f"Train {name}{cut}", _moments(self.journal.entries(tags=runs[:MOST_RUNS])))

    def runs_of_train(self, train: str, period: Period = ALWAYS) -> tuple[str, Iterator[int]]:
        """Its name as recorded, and the runs that named it, latest first."""
        name = inputs.train_and_direction(inputs.train(train))[0]
        named = self.journal.entries(
            tags=[f"train:{name}"], since=period.since, until=period.until, newest_first=True
        )
        runs = (int(tag.removeprefix("run:")) for tag in _runs_of(named))
        if (latest := next(runs, None)) is None:
            raise Refused(f"Nothing is recorded of train {name} ({period}). Try a search.")
        return name, chain([latest], runs)

    def search(self, query: str, period: Period = ALWAYS, limit: int = 200) -> list[Moment]:
        return list(islice(self.every_match(query, period), limit))

    def every_match(self, query: str, period: Period = ALWAYS) -> Iterator[Moment]:
        """Entries with every word, latest first. A date among the words narrows it to that day."""
        day, words = inputs.day_among(inputs.printable(query).split())
        period = Period(day, day) if day else period
        signals = self.desk.edition.station.signal
        words = [inputs.meant(word, signals) or word for word in words]
        since, until = period.since, period.until
        found: Iterable[Entry] = ()
        if words:
            found = self.journal.search(" ".join(words), since=since, until=until)
        elif period != ALWAYS:
            found = self.journal.entries(since=since, until=until, newest_first=True)
        return _streamed(found, {})

    def failure(self, number: int) -> Failure:
        opening = self._first(f"item:{failure_numbers.item_of(self.journal, number)}")
        row = opening and read_row(self.journal, "failures", _FAILURE, opening.number)
        if row and (failure := Failure(*row)).number == number:
            return failure
        raise Refused(f"There is no failure {number}. `sm-assistant history failures` lists them.")

    def report(self, number: int) -> Sheet:
        """A failure's whole record, for an inquiry."""
        desk, head = self.desk, self.journal.head()
        failure, moments = self.failure(number), self.of_failure(number).moments
        return desk.marked(
            failure_report(desk.edition.station, failure, moments, head, desk.clock())
        )

    def summary(self, period: Period) -> Summary:
        return summarise(self.failures(period, limit=None), period)

    def summary_sheet(self, period: Period) -> Sheet:
        return self.desk.marked(summary_sheet(self.desk.edition.station, self.summary(period)))

    def _first(self, tag: str) -> Entry | None:
        return next(self.journal.entries(tags=[tag], limit=1), None)

    def _shift_begun_by(self, entry: Entry) -> Shift:
        taken = codec.event_of(entry)
        assert isinstance(taken, events.ChargeTaken)
        ended, signed = self._first(f"shift:{taken.shift + 1}"), taken.handover
        alone = bool(signed and signed.alone)
        return Shift(
            taken.shift, taken.name, entry.at, ended.at if ended else "", bool(signed), alone
        )

    def _opening_shift(self) -> Shift | None:
        """Practice begins with nobody taking charge. That stretch is shift 0."""
        start, ended = self.journal.entry(1), self._first("shift:1")
        if not (start and self.desk.home.practice):
            return None
        if ended and not self._shift_begun_by(ended).handed_over:
            return None
        return Shift(0, PRACTICE_SM, start.at, ended.at if ended else "", False, False)


def _runs_of(entries: Iterable[Entry]) -> Iterator[str]:
    """The tag of each run that they belong to, once."""
    seen = set()
    for entry in entries:
        for tag in entry.tags:
            if tag.startswith("run:") and tag not in seen:
                seen.add(tag)
                yield tag


def _moments(entries: Iterable[Entry]) -> list[Moment]:
    held = list(entries)
    strikes = [codec.event_of(entry) for entry in held if entry.kind in _STRIKES]
    return list(_streamed(held, timeline.struck_answers(strikes)))


def _streamed(entries: Iterable[Entry], struck: dict[tuple[int, int], str]) -> Iterator[Moment]:
    """`struck` gains each strike that is met, which is enough if the latest entry comes first."""
    for entry in entries:
        if entry.kind not in _TOLD:
            continue
        event, why = codec.event_of(entry), ""
        if isinstance(event, events.StepAnswered):
            why = struck.get((event.run, event.answer.number), "")
        struck |= timeline.struck_answers([event])
        yield timeline.moment(entry.number, entry.at, entry.by, entry.summary, event, why)
