"""The prints of authorities that may still be in a queue, and which of them would now be late.

A print is wanted only while its authority stands as it did when the print was asked for. Each job
is noted in a file before it can start, so the note outlasts a crash and a restore of the journal.
"""

from __future__ import annotations

import json
import os
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from pathlib import Path

from assistant.desk import codec
from assistant.desk.desk import Desk
from assistant.desk.home import Home
from assistant.engine import events, summaries
from assistant.engine.items import Kind
from assistant.engine.state import CORRECTED, LINE_CHANGED, WRONG_NUMBER
from db.errors import JournalDamaged
from db.files import make_file, put_in_place
from procedures.models import sheet as sheets

LIVE, STOPPED, OVER = "live", "stopped", "over"


@dataclass(frozen=True)
class Standing:
    """Where an authority stands. Any change in it makes a waiting print late."""

    phase: str
    handed_over: bool = False
    replaced: int = 0
    """How often it was made again, written by hand, corrected or cancelled."""


@dataclass(frozen=True)
class Watch:
    """An authority whose print has been asked for."""

    form: str
    serial: str
    standing: Standing

    def is_late(self, desk: Desk) -> bool:
        return standing(desk, self.form, self.serial) != self.standing

    def note(self, home: Home, job: str) -> None:
        file = _folder(home) / f"{os.urandom(8).hex()}.json"
        partial = file.with_suffix(".part")
        make_file(partial)
        partial.write_text(json.dumps([self.form, self.serial, asdict(self.standing), job]))
        put_in_place(partial, file)


@dataclass(frozen=True)
class LateJob:
    form: str
    serial: str
    id: str
    note: Path
    came_out: bool = False
    """Whether the SM has had the print in hand."""

    def forget(self) -> None:
        with suppress(OSError):  # It is then only tried again.
            self.note.unlink()


def watch(desk: Desk, sheet: sheets.Sheet) -> Watch | None:
    """None for a paper that may print at any time: a memo, or a duplicate of a spent authority."""
    history = desk.history_of_paper(sheet.form, sheet.serial) if sheet.serial else []
    if not any(isinstance(event, events.PaperIssued) and event.authority for event in history):
        return None
    now = standing(desk, sheet.form, sheet.serial)
    if "DUPLICATE" not in sheet.banners:
        return Watch(sheet.form, sheet.serial, replace(now, phase=LIVE, replaced=0))
    return None if now.phase == OVER else Watch(sheet.form, sheet.serial, now)


def late(desk: Desk) -> list[LateJob]:
    jobs = []
    for note, watched, job in _noted(desk.home):
        if watched.is_late(desk):
            history = desk.history_of_paper(watched.form, watched.serial)
            in_hand = [e.medium for e in history if isinstance(e, events.PaperInHand)]
            jobs.append(LateJob(watched.form, watched.serial, job, note, in_hand[-1:] == ["print"]))
    return jobs


def late_without_journal(home: Home, error: Exception) -> list[LateJob]:
    """Every job, if no journal is left to say how its authority stands.

    One that is only busy, or has been replaced by another, can still say when it is next opened.
    """
    is_gone = isinstance(error, JournalDamaged) or not home.journal.exists()
    return every_job(home) if is_gone else []


def every_job(home: Home) -> list[LateJob]:
    return [LateJob(each.form, each.serial, job, note) for note, each, job in _noted(home)]


def standing(desk: Desk, form: str, serial: str) -> Standing:
    entries = list(desk.journal.entries(tags=[summaries.paper_tag(form, serial)]))
    history = [codec.event_of(entry) for entry in entries]
    if not history or not isinstance(issued := history[0], events.PaperIssued):
        return Standing(OVER)
    replaced = sum(map(_replaces, history))
    for movement in desk.state.all(Kind.MOVEMENT):
        if f"{form} No. {serial}" in movement["papers"].split(", "):
            phase = STOPPED if movement["stop"] or movement["doubted"] or movement["held"] else LIVE
            return Standing(phase, bool(movement["handed_over"]), replaced)
    run = desk.state.runs.get(issued.run)
    if run is None or run.paper != (form, serial):
        return Standing(OVER)
    forms = desk.edition_of(run.edition).library.forms.values()
    if any(each.form == form and each.ways for each in forms):
        return Standing(OVER)
    return _without_a_movement(desk, run.number, entries[0].number, replaced)


def _without_a_movement(desk: Desk, run: int, issued_at: int, replaced: int) -> Standing:
    """An advance authority, T/369(1), has no open item. What its run was told since is all."""
    handed_over = False
    for entry in desk.journal.entries(after=issued_at, tags=[f"run:{run}"]):
        match codec.event_of(entry):
            case events.StepAnswered(answer=answer) if answer.asks.endswith("handed_over"):
                handed_over = True
            case events.AnswersStruck(why=why) if why in (CORRECTED, LINE_CHANGED, WRONG_NUMBER):
                replaced += 1
    return Standing(LIVE, handed_over, replaced)


def _replaces(event: events.Event) -> bool:
    if isinstance(event, events.PaperInHand):
        return event.medium != "print"
    return not isinstance(event, events.PaperIssued | events.PaperSent)


def _noted(home: Home) -> Iterator[tuple[Path, Watch, str]]:
    for note in sorted(_folder(home).glob("*.json")):
        try:
            form, serial, stood, job = json.loads(note.read_bytes())
            watched = Watch(form, serial, Standing(**stood))
        except (OSError, ValueError, TypeError):
            continue  # Another copy of the program has just dealt with it, or it is not ours.
        yield note, watched, job


def _folder(home: Home) -> Path:
    return home.folder / "print-jobs"
