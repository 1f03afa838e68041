"""Takes a paper to disk and to the printer, and takes back a print that must not come out."""

import os
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from assistant.desk.desk import PROGRAM, Desk
from assistant.desk.home import Home
from assistant.engine import events
from assistant.papers.pdf import PaperError, as_pdf
from assistant.papers.printers.printer import Printer, PrinterError, PrinterSettings
from assistant.papers.text import as_text
from procedures.models.base import Model
from procedures.models.sheet import Sheet
from procedures.reader.problems import FileError
from procedures.reader.yaml_file import parse, read_text


def file_stem(name: str) -> str:
    return "-".join(re.findall(r"\w+", name))


class Settings(Model):
    printer: PrinterSettings | None = None


@dataclass(frozen=True)
class Delivery:
    sheet: Sheet
    pdf: Path | None
    job: str | None
    """The printer's name for the job, if one was sent. A command's job has an empty name."""
    message: str
    """What to tell the SM. It says "sent", never "printed"."""


class Outbox:
    """Slow, and never touches the journal, so the app calls it from another thread."""

    def __init__(self, home: Home) -> None:
        self.home = home

    @cached_property
    def settings(self) -> PrinterSettings:
        file = self.home.settings
        given = parse(read_text(file), file.name, Settings).printer if file.exists() else None
        return given or PrinterSettings()

    def deliver(self, sheet: Sheet, *, to_printer: bool) -> Delivery:
        """Never raises: whatever fails, the text is still there to be copied by hand."""
        notes = []
        try:
            settings = self.settings
        except FileError as error:
            settings = PrinterSettings()
            notes.append(str(error))
        pdf, job = None, None
        try:
            pdf = self._save(sheet, ".pdf", as_pdf(sheet, size=settings.size))
            notes.append(f"Saved as {pdf}.")
        except PaperError as error:
            notes += [str(error), self._save_text(sheet)]
        except OSError as error:
            notes.append(f"The PDF could not be saved: {error.strerror}. Copy the form by hand.")
        if to_printer and settings.way == "none":
            notes.insert(0, "No printer is set up.")
        elif to_printer:
            try:
                sent = Printer(settings).send(sheet)
                job = sent.id
                notes.insert(0, str(sent))
            except PrinterError as error:
                job = error.job_id or None
                notes.insert(0, str(error))
        return Delivery(sheet, pdf, job, " ".join(notes))

    def cancel(self, job: str) -> str:
        try:
            cancelled = Printer(self.settings).cancel(job)
        except FileError:
            cancelled = False
        if cancelled:
            return f"Print job {job} is cancelled."
        return "The print may still come out, or already has. If you see it, tear it up."

    def _save_text(self, sheet: Sheet) -> str:
        try:
            return f"Saved as text in {self._save(sheet, '.txt', as_text(sheet).encode())}."
        except OSError:
            return "Copy the form by hand."

    def _save(self, sheet: Sheet, suffix: str, content: bytes) -> Path:
        duplicate = "duplicate" if "DUPLICATE" in sheet.banners else ""
        stem = file_stem(f"{sheet.form or sheet.title} {sheet.serial} {duplicate}")
        self.home.papers.mkdir(mode=0o700, parents=True, exist_ok=True)
        path = self.home.papers / (stem + suffix)
        # Written aside first, so that a kill never leaves half a form under its real name.
        partial = path.with_suffix(f".{os.getpid()}.part")
        partial.touch(mode=0o600)
        partial.write_bytes(content)
        return partial.replace(path)


def undelivered(desk: Desk, run: int) -> list[events.PaperIssued]:
    """The authority or the job card that a run is waiting for, if it has not been put out."""
    step = desk.prompt(run) if run in desk.state.runs else None
    paper = (step.paper or step.job_card) if step else None
    if paper is None:
        return []
    saved = (desk.home.papers / (file_stem(" ".join(paper)) + kind) for kind in (".pdf", ".txt"))
    issued, *since = desk.history_of_paper(*paper)
    is_lost = not since and not any(file.exists() for file in saved)
    return [issued] if is_lost and isinstance(issued, events.PaperIssued) else []


def record_delivery(desk: Desk, delivery: Delivery) -> list[str]:
    """Journal the print job of a numbered paper. Returns it if it was called off meanwhile."""
    sheet = delivery.sheet
    if delivery.job is None or not sheet.form:
        return []
    sent = events.PaperSent(sheet.form, sheet.serial, delivery.job)
    desk.do(lambda turn: turn.record(sent), by=PROGRAM)
    since_made: list[events.Event] = []
    for event in desk.history_of_paper(sheet.form, sheet.serial):
        since_made = [] if isinstance(event, events.PaperReprinted) else [*since_made, event]
    return [delivery.job] if any(isinstance(event, _CALLS_OFF) for event in since_made) else []


_CALLS_OFF = (events.PrintCalledOff, events.AuthorityCancelled)


def stale_jobs(desk: Desk, happened: Iterable[events.Event]) -> list[str]:
    """The print jobs that must now be cancelled, lest an authority come out hours later."""
    return [
        earlier.job
        for event in happened
        if isinstance(event, _CALLS_OFF)
        for earlier in desk.history_of_paper(event.form, event.serial)
        if isinstance(earlier, events.PaperSent)
    ]
