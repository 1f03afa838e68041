"""Records that an edition has come into force, and what it changed."""

from assistant.desk import edits
from assistant.engine import events
from assistant.engine.checklist import commands, upgrade
from assistant.engine.edition import Edition
from assistant.engine.state import State
from assistant.engine.turn import Turn
from db.journal import Journal


def close_blank_runs(turn: Turn) -> None:
    """If only these keep an edit waiting. They cannot go on, being pinned to the old yard."""
    runs = list(turn.state.runs.values())
    if all(edits.is_blank(run, turn.state) for run in runs):
        for run in runs:
            commands.drop(turn, run.number, "Nothing was answered, and an edit was waiting")
            told = f"{run.title}: this checklist had no answer, and was closed for the edit."
            turn.record(events.DiaryNoted(0, told, notice=True))


def record(
    journal: Journal, judged: State, edition: Edition, station_text: str, turn: Turn
) -> None:
    """`judged` is the state in which it was chosen."""
    if turn.state is not judged:
        return  # A run may have begun in another window, so the edit is judged again.
    journal.file_text(station_text)
    journal.file_text(edition.library.pack())
    turn.record(events.EditionAdopted(edition.id, edition.station.name))
    if judged.edition:
        last = turn.editions(judged.edition)
        if notice := edits.notice(last, edition, judged):
            turn.record(events.DiaryNoted(0, notice, notice=True))
        if last.is_format_1:
            upgrade.from_format_1(turn)
