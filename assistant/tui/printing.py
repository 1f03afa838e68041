"""Sends papers to disk and to the printer, in order, without holding up the screen."""

from __future__ import annotations

import asyncio
from collections.abc import Awaitable, Iterable

from assistant.deferred import load
from assistant.desk import outbox
from assistant.desk.desk import Outcome
from assistant.engine import events
from assistant.tui.session import Session
from procedures.models import sheet as sheets


def paper_title(sheet: sheets.Sheet) -> str:
    name = sheet.form or sheet.title
    return f"{name} No. {sheet.serial}" if sheet.serial else name


class Printing:
    def __init__(self, app: Session) -> None:
        self.app = app
        self._last: asyncio.Task[None] | None = None

    def follow(self, outcome: Outcome) -> None:
        """Call off the prints that an outcome made stale, and send the papers that it made."""
        calls_off = (events.PrintCalledOff, events.AuthorityCancelled)
        if any(isinstance(event, calls_off) for event in outcome.happened):
            self._queue(self._cancel(outbox.stale_jobs(self.app.desk, outcome.happened)))
        self._send_all(outcome.papers)

    def catch_up(self, run: int) -> None:
        """Put out an authority that was issued just before the program died."""
        if not self.busy:
            self._send_all(outbox.undelivered(self.app.desk, run))

    def _send_all(self, papers: Iterable[events.PaperIssued]) -> None:
        for paper in papers:
            self.send(self.app.desk.marked(paper.sheet), to_printer=paper.to_printer)

    def send(self, sheet: sheets.Sheet, *, to_printer: bool = True) -> None:
        self._queue(self._deliver(sheet, to_printer))

    def duplicate(self, form: str, serial: str) -> None:
        def reprint() -> None:
            sheet = self.app.desk.reprint(form, serial)
            self.app.tell()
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

    async def _deliver(self, sheet: sheets.Sheet, to_printer: bool) -> None:
        # Off the screen's thread, so that the next step is painted meanwhile.
        await asyncio.to_thread(load, outbox)
        deliver = outbox.Outbox(self.app.home).deliver
        delivery = await asyncio.to_thread(deliver, sheet, to_printer=to_printer)
        self.app.notices.append(f"{paper_title(sheet)}: {delivery.message}")
        if not self.app.trouble:
            await self._cancel(outbox.record_delivery(self.app.desk, delivery))

    async def _cancel(self, jobs: Iterable[str]) -> None:
        for job in jobs:
            self.app.notices.append(
                await asyncio.to_thread(outbox.Outbox(self.app.home).cancel, job)
            )
