"""Keeps an unexpected error for whoever maintains the program, out of the SM's way."""

import traceback
from pathlib import Path

from assistant.desk.clock import now


def log_unexpected(root: Path, error: BaseException) -> str:
    """Returns what to tell the SM."""
    log = root / "errors.log"
    try:
        root.mkdir(mode=0o700, parents=True, exist_ok=True)
        log.touch(mode=0o600)
        with log.open("a", encoding="utf-8") as file:
            file.write(f"{now()}\n{''.join(traceback.format_exception(error))}\n")
        kept = f"The details are in {log}."
    except OSError:
        kept = f"It could not be logged ({error!r})."
    return (
        f"The program met a fault of its own. {kept} Every step shown as done is recorded, "
        "and the checklist resumes where it stood."
    )
