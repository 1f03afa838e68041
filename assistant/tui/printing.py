"""Sends papers to disk and to the printer, in order, without holding up the screen."""

from __future__ import annotations

import asyncio
import math
import time
from collections.abc import Awaitable, Iterable
from contextlib import suppress

from assistant.deferred import load
from assistant.desk import outbox, print_jobs
from assistant.desk.desk import Outcome
from assistant.engine import events
from assistant.engine.refusal import Refused
from assistant.tui.session import Session
from db.errors import JournalError
from procedures.models import sheet as sheets

RETRY_SECONDS = 10
"""Between tries at a job that could not be cancelled."""


def paper_title(sheet: sheets.Sheet) -> str:
    name = sheet.form or sheet.title
    return f"{name} No. {sheet.serial}" if sheet.serial else name


class Printing:
    def __init__(self, app: Session) -> None:
        self.app = app
        self._last: asyncio.Task[None] | None = None
        self._tried: dict[print_jobs.LateJob, float] = {}
        """When each job that is still late was last tried."""

    def follow(self, outcome: Outcome) -> None:
        """Call off the prints that an outcome made stale, and send the papers that it made."""
        self.look()
        self._send_all(outcome.papers)

    def look(self) -> None:
        """Call off each print that is now late, whoever recorded what made it so."""
        with suppress(JournalError, Refused):  # The screen says that the journal is not open.
            late, now = print_jobs.late(self.app.desk), time.monotonic()
            self._tried = {job: self._tried[job] for job in late if job in self._tried}
            for job in late:
                if now - self._tried.get(job, -math.inf) > RETRY_SECONDS:
                    self._tried[job] = math.inf
                    self._queue(self._cancel(job))

    def go_without_journal(self, error: Exception) -> None:
        for job in print_jobs.late_without_journal(self.app.home, error):
            self._queue(self._cancel(job))

    def catch_up(self, run: int) -> None:
        """Put out an authority that was issued just before the program died."""
        if not self.busy:
            self._send_all(outbox.undelivered(self.app.desk, run))

    def _send_all(self, papers: Iterable[events.PaperIssued]) -> None:
        for paper in papers:
            self.send(self.app.desk.marked(paper.sheet), to_printer=paper.to_printer)

    def send(self, sheet: sheets.Sheet, *, to_printer: bool = True) -> None:
        watch = print_jobs.watch(self.app.desk, sheet) if sheet.form else None
        self._queue(self._deliver(sheet, to_printer, watch))

    def duplicate(self, form: str, serial: str) -> None:
        def reprint() -> None:
            sheet = self.app.desk.reprint(form, serial)
            self.app.tell()
            self.look()
            self.send(sheet)

        self.app.as_sm(reprint)

    @property
    def busy(self) -> bool:
        return bool(self._last and not self._last.done())

    async def finished(self) -> None:
        while self._last and self.busy:
            await self._last

    def _queue(self, work: Awaitable[None]) -> None:
        async def in_turn(before: asyncio.Task[None] | None) -> None:
            if before:
                await before
            with self.app.guarded("The print job was not recorded. "):
                await work
            self.app.redraw()

        self._last = asyncio.create_task(in_turn(self._last))

    async def _deliver(
        self, sheet: sheets.Sheet, to_printer: bool, watch: print_jobs.Watch | None
    ) -> None:
        # Off the screen's thread, so that the next step is painted meanwhile.
        await asyncio.to_thread(load, outbox)
        is_wanted = to_printer and not (watch and watch.is_late(self.app.desk))
        deliver = outbox.Outbox(self.app.home).deliver
        delivery = await asyncio.to_thread(deliver, sheet, to_printer=is_wanted, watch=watch)
        self.app.notices.append(f"{paper_title(sheet)}: {delivery.message}")
        self.look()
        if sheet.form and not self.app.trouble:
            outbox.record_delivery(self.app.desk, delivery)

    async def _cancel(self, job: print_jobs.LateJob) -> None:
        try:
            await asyncio.to_thread(load, outbox)
            news = await asyncio.to_thread(outbox.Outbox(self.app.home).cancel, job)
        finally:
            self._tried[job] = time.monotonic()
        if news and news not in self.app.notices:
            self.app.notices.insert(0, news)  # A checklist has room for only the first few.
