"""The station's files as they are in force, for reading them and for undoing an edit."""

from contextlib import suppress
from itertools import count
from pathlib import Path

from assistant.desk import codec, editions, witness
from assistant.desk.desk import Desk
from assistant.desk.home import Home
from assistant.engine import events
from assistant.engine.edition import Edition
from assistant.engine.refusal import Refused
from db.files import make_file, put_in_place
from procedures.models.station import Station
from procedures.reader.problems import FileError
from procedures.reader.station_file import PRACTICE_STATIONS, parse_station
from procedures.reader.yaml_file import read_text


def plainly_on_disk(home: Home) -> Edition | None:
    """The files on disk, if it takes no journal to tell that they are the ones in force."""
    with suppress(FileError):
        edition = editions.read_edition(home.station_file, home.root)
        if _is_shipped(home) and not edition.library.own_files:
            return edition
        if (account := witness.read(home)) and account.state.edition == edition.id:
            return edition
    return None


def last_known(home: Home) -> Edition:
    """For when the journal cannot be opened: the station file that the witness saw in force."""
    text = witness.station_text(home) or read_text(home.station_file)
    return editions.bind(text, home.station_file.name, editions.library_at(home.root))


def is_known_to_differ(home: Home) -> bool:
    """As `is_edited`, by the witness, for a command that opens no desk."""
    with suppress(FileError):
        return witness.station_text(home) not in ("", read_text(home.station_file))
    return False


def station_text(desk: Desk, *, previous: bool = False) -> str:
    """The one in force, or the one that it took the place of."""
    digest = desk.edition.id.station
    if not previous:
        return desk.journal.text(digest)
    kinds = [events.EditionAdopted.__name__]
    for event in map(codec.event_of, desk.journal.entries(kinds=kinds, newest_first=True)):
        if isinstance(event, events.EditionAdopted) and event.edition.station != digest:
            return desk.journal.text(event.edition.station)
    raise Refused("No other station file has been in force here.")


def station(desk: Desk) -> Station:
    """As its file has it. An edition's has its routes joined, and its overlaps spread."""
    return parse_station(station_text(desk), desk.home.station_file.name)


def is_edited(desk: Desk) -> bool:
    """Whether the station file on disk is not the one in force."""
    try:
        return editions.digest(read_text(desk.home.station_file)) != desk.edition.id.station
    except FileError:
        return True


def put_back(desk: Desk, *, previous: bool = False) -> str:
    """Write that text to the station file, keeping what was there. Returns what to tell the SM.

    It takes effect when the files are next read.
    """
    file, text = desk.home.station_file, station_text(desk, previous=previous)
    if _is_shipped(desk.home) or not (previous or is_edited(desk)):
        raise Refused(f"{file} is in force as it stands, so there is no edit to undo.")
    told = f"{file} is put back as it was."
    try:
        if file.exists():
            told += f" The edited file is kept as {keep_copy(file).name}."
        write_station_file(desk.home, text)
    except OSError as error:
        raise Refused(f"{file} cannot be put back: {error.strerror}.") from None
    return told


def write_station_file(home: Home, text: str) -> None:
    partial = home.station_file.with_suffix(".partial")
    try:
        make_file(partial)
        partial.write_text(text, "utf-8", newline="")
        put_in_place(partial, home.station_file)
    finally:
        partial.unlink(missing_ok=True)


def _is_shipped(home: Home) -> bool:
    return home.station_file in PRACTICE_STATIONS.values()


def keep_copy(file: Path) -> Path:
    names = (file.with_name(f"{file.name}.{number}.old") for number in count(1))
    kept = next(name for name in names if not name.exists())
    kept.write_bytes(file.read_bytes())
    return kept
