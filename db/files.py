"""Files that are private to the account and that outlast a power cut."""

import os
from contextlib import suppress
from pathlib import Path


def make_folder(folder: Path) -> None:
    """Create a folder and its missing parents, all private. One that exists is left as it is."""
    for missing in reversed([each for each in (folder, *folder.parents) if not each.exists()]):
        missing.mkdir(mode=0o700, exist_ok=True)


def make_file(path: Path) -> None:
    """Create an empty private file unless there is one. SQLite would make it world-readable."""
    make_folder(path.parent)
    with suppress(FileExistsError):
        path.touch(mode=0o600, exist_ok=False)


def rollback_journal(path: Path) -> Path:
    """Where SQLite keeps what it needs to undo an unfinished write to `path`."""
    return path.with_name(f"{path.name}-journal")


def put_in_place(finished: Path, path: Path) -> None:
    """Give a file its name in one step, only once all of it is on the disk."""
    with finished.open("rb+") as file:
        os.fsync(file.fileno())
    finished.replace(path)
    with suppress(OSError):  # Windows and some removable disks cannot sync a folder.
        folder = os.open(path.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)
