"""Sending a sheet to the station's printer. Only the station master knows that it came out."""

import tempfile
import unicodedata
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, Self

from pydantic import Field, ValidationInfo, field_validator, model_validator

from assistant.papers.pdf import PaperError, Size, as_pdf
from assistant.papers.printers import cups
from assistant.papers.printers.spooling import PrinterError, TimeLimit
from assistant.papers.text import as_text
from procedures.models.base import Model
from procedures.models.sheet import Clause, Fields, Sheet, Signatures, Span, Table

__all__ = ["Job", "Printer", "PrinterError", "PrinterSettings", "trial_sheet"]

Format = Literal["pdf", "text"]

_FILE = "{file}"
_TEXT_WIDTH = {"A4": 76, "A5": 52}
"""What fits across the paper at ten characters to the inch."""
_PLAIN_PUNCTUATION = str.maketrans("‘’“”–—", "''\"\"--")


class PrinterSettings(Model):
    way: Literal["none", "cups", "command"] = "none"
    queue: str = Field(default="", pattern=r"^([^\s/#,-][^\s/#,]*)?$")
    """The CUPS queue. Empty means the default one."""
    command: tuple[str, ...] = ()
    """A program and its arguments, run without a shell. `{file}` stands for the paper."""
    format: Format = "pdf"
    size: Size = "A4"
    seconds: float = Field(default=15, gt=0, le=600)
    """How long to wait for CUPS or the command to take the paper."""

    @field_validator("way", "format", "size", mode="before")
    @classmethod
    def _in_any_case(cls, value: object, info: ValidationInfo) -> object:
        if not isinstance(value, str):
            return value
        return value.upper() if info.field_name == "size" else value.lower()

    @model_validator(mode="after")
    def _command_is_given_the_file(self) -> Self:
        if self.way == "command" and not any(_FILE in each for each in self.command[1:]):
            raise ValueError(f"command must list a program and its arguments, one with {_FILE}")
        return self


@dataclass(frozen=True)
class Job:
    id: str
    """What `Printer.cancel` takes, even after a restart. A command's job has none: it is empty."""
    format: Format
    """What was really sent."""
    note: str = ""
    """How the paper falls short of what was asked for, if it does."""

    def __str__(self) -> str:
        return f"Sent to the printer. {self.note}".rstrip()


@dataclass(frozen=True)
class _Paper:
    content: bytes
    format: Format
    note: str = ""


class Printer:
    def __init__(self, settings: PrinterSettings) -> None:
        self.settings = settings

    def send(self, sheet: Sheet) -> Job:
        """Send every copy as one job. This blocks, so call it off the screen's thread."""
        if self.settings.way == "none":
            raise PrinterError(
                "No printer is set up.",
                "Write the paper by hand, or set printer: way in settings.yaml.",
            )
        paper = self._draw(sheet)
        try:
            with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
                file = Path(folder, "paper.pdf" if paper.format == "pdf" else "paper.txt")
                file.write_bytes(paper.content)
                job_id = self._hand_over(file, paper.format)
        except OSError as error:
            raise PrinterError(
                f"The paper could not be saved for printing: {error.strerror}.",
                "Free some space on the disk, or write the paper by hand.",
            ) from error
        return Job(job_id, paper.format, paper.note)

    def cancel(self, job_id: str) -> bool:
        """Try to stop a job. False means that it has printed, or still may."""
        # The id says where the job is, even if the settings have changed since.
        return cups.cancel(job_id, TimeLimit(self.settings.seconds))

    def _draw(self, sheet: Sheet) -> _Paper:
        size = self.settings.size
        if self.settings.format == "text":
            return _for_dot_matrix(sheet, size)
        try:
            return _Paper(as_pdf(sheet, size=size), "pdf")
        except PaperError as error:
            note = f"It went as plain text, because the PDF could not be made: {error.cause}."
            return _Paper(_pages(sheet, size).encode(), "text", note)

    def _hand_over(self, file: Path, format: Format) -> str:
        limit = TimeLimit(self.settings.seconds)
        if self.settings.way == "command":
            _run([each.replace(_FILE, str(file)) for each in self.settings.command], limit)
            return ""
        # Each copy goes to a different person, so two must never share a leaf.
        options = ["-t", "sm-assistant", "-o", f"media={self.settings.size}"]
        options += ["-o", "sides=one-sided"]
        if format == "text":
            options += ["-o", "document-format=text/plain"]
        return cups.submit(file, self.settings.queue, options, limit)


def _run(command: list[str], limit: TimeLimit) -> None:
    mend = "Check the printer, and printer: command in settings.yaml."
    try:
        reply = limit.run(command)
    except TimeoutError:
        raise PrinterError(
            f"The print command did not finish within {limit.seconds:g} seconds, and was stopped.",
            "Delete anything that it left in the computer's print queue, then check the printer.",
        ) from None
    except OSError as error:
        cause = f"The print command {command[0]} could not be run: {error.strerror}."
        raise PrinterError(cause, mend) from error
    if reply.status:
        raise PrinterError(f"The print command failed: {reply.complaint}.", mend)


def _pages(sheet: Sheet, size: Size) -> str:
    copies = (as_text(sheet, width=_TEXT_WIDTH[size], copy=each) for each in sheet.copies or [""])
    return "".join(f"{copy}\n\f" for copy in copies).replace("\n", "\r\n")


def _for_dot_matrix(sheet: Sheet, size: Size) -> _Paper:
    """ASCII only: such a printer takes some of the bytes of UTF-8 for control codes."""
    in_english = " / ".join(filter(str.isascii, sheet.railway.split(" / ")))
    text = _pages(sheet.model_copy(update={"railway": in_english or sheet.railway}), size)
    text = unicodedata.normalize("NFC", text).translate(_PLAIN_PUNCTUATION)
    note = "" if text.isascii() else "Letters that a text printer lacks show as ?: write them in."
    return _Paper(text.encode("ascii", errors="replace"), "text", note)


def trial_sheet() -> Sheet:
    """The test page: one of everything that a form relies on."""
    return Sheet(
        title="Printer test page",
        railway="भारतीय रेल / Indian Railways",
        copies=("Test copy",),
        colour="blue",
        banners=("TEST PAGE, NOT AN AUTHORITY",),
        blocks=(
            Clause.plain("The printer is fit for forms if all of this is on one page and clear."),
            Clause(spans=(Span(text="This speed stands out: "), Span(text="15 km/h", strong=True))),
            Clause(spans=(Span(text="This sentence is struck out."),), struck=True),
            Table(
                headings=("Check", "What you should see"),
                rows=(
                    ("Edges", "A whole banner at the top, and another at the bottom"),
                    ("Figures", "0123456789"),
                    ("Look-alikes", "0 O, 1 I, 5 S, 8 B"),
                ),
            ),
            Fields(fields=(("Date", ""), ("Time", ""))),
            Signatures(labels=("Checked by",)),
        ),
    )
