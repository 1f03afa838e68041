"""The draft that a terminal keeps while a station is set up or edited, and what becomes of it."""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from pydantic import ValidationError

from assistant.desk import editions, edits, in_force
from assistant.desk.desk import Desk
from assistant.desk.home import Home
from assistant.engine.refusal import Refused
from db.files import make_file, put_in_place
from procedures.drafts import conversion
from procedures.drafts.draft import Draft
from procedures.reader.problems import FileError
from procedures.reader.yaml_file import read_text


@dataclass(frozen=True)
class DraftFile:
    path: Path

    def load(self) -> Draft:
        try:
            return Draft.model_validate_json(self.path.read_bytes())
        except OSError as error:
            raise Refused(f"{self.path} cannot be read: {error.strerror}.") from None
        except ValidationError:
            kept = in_force.keep_copy(self.path)
            self.discard()
            raise Refused(
                f"The saved answers are damaged. They are put aside as {kept}. Begin again."
            ) from None

    def save(self, draft: Draft) -> None:
        try:
            _replace(self.path, draft.model_dump_json(exclude_defaults=True))
        except OSError as error:
            raise Refused(f"{self.path} cannot be written: {error.strerror}.") from None

    def discard(self) -> None:
        self.path.unlink(missing_ok=True)


def _replace(file: Path, text: str) -> None:
    partial = file.with_suffix(".partial")
    make_file(partial)
    partial.write_text(text, "utf-8", newline="")
    put_in_place(partial, file)


def begin_edit(desk: Desk) -> Draft:
    """From the file on disk, so that an edit that is waiting is not lost, unless it is faulty."""
    name = desk.home.station_file.name
    with suppress(FileError):
        return conversion.from_file(read_text(desk.home.station_file), name)
    return conversion.from_file(in_force.station_text(desk), name)


def on_disk(home: Home) -> str:
    """The station file's text. One that is missing or unreadable has none."""
    with suppress(FileError):
        return read_text(home.station_file)
    return ""


def why_it_must_wait(desk: Desk, text: str) -> str:
    """What open work would keep this station file from taking effect at once, if any."""
    state, name = desk.state, desk.home.station_file.name
    pinned = {number: desk.edition_of(run.edition) for number, run in state.runs.items()}
    edited = editions.bind(text, name, desk.edition.library)
    try:
        edits.check(desk.edition, edited, state, pinned, name)
    except FileError as error:
        return str(error).removeprefix(f"{name}: ")
    return ""


def write_edit(home: Home, text: str, *, seen: str, keep: bool) -> str:
    """Put `text` in place of the `seen` one. The desk takes it up as it would any edit.

    With `keep`, that one is kept beside it. Returns what to tell of that.
    """
    file = home.station_file
    if on_disk(home) != seen:
        raise Refused(f"{file.name} has just been changed by hand. Press Esc, and go on again.")
    try:
        kept = in_force.keep_copy(file) if keep and file.exists() else None
        in_force.write_station_file(home, text)
    except OSError as error:
        raise Refused(f"{file} cannot be written: {error.strerror}.") from None
    return f"The file that was edited by hand is kept as {kept.name}." if kept else ""


def practice_home(home: Home, text: str) -> Home:
    """For a station set up as practice. Each has a file, and so a journal, of its own."""
    folder = home.root / "practice"
    file = folder / f"set-up-{len(list(folder.glob('set-up-*.yaml'))) + 1}.yaml"
    try:
        _replace(file, text)
    except OSError as error:
        raise Refused(f"{file} cannot be written: {error.strerror}.") from None
    return Home.for_practice(home.root, str(file))
