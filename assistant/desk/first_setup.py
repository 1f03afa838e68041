"""Sets a terminal up for a real station: all of it, or none."""

import tempfile
from dataclasses import dataclass
from pathlib import Path

from assistant.desk import editions, evidence, losses, witness
from assistant.desk.clock import Clock, now
from assistant.desk.desk import Desk
from assistant.desk.home import STATION_FILE, Home
from assistant.desk.pins import PIN_FILE
from assistant.desk.serials import Serials
from assistant.desk.staff import Staff
from assistant.engine.refusal import Refused
from db.files import make_file, make_folder, put_in_place, rollback_journal
from db.journal import Journal
from procedures.models.station import Station
from procedures.reader.problems import FileError, Problem
from procedures.reader.station_file import STARTER_STATION, parse_station, review_station
from procedures.reader.yaml_file import read_text


@dataclass(frozen=True)
class Proposal:
    """A station file that passed its checks. What is set up is this text, as it was shown."""

    home: Home
    text: str
    station: Station
    """As the file has it, and not as it is worked."""
    notes: list[Problem]


def write_starter(file: Path) -> None:
    """A commented station file to start from."""
    write_new(file, read_text(STARTER_STATION))


def write_new(file: Path, text: str) -> None:
    """It never replaces a file."""
    try:
        with file.open("x", encoding="utf-8", newline="") as out:
            out.write(text)
    except FileExistsError:
        raise Refused(f"{file} already exists, and is left as it is. Give another name.") from None
    except OSError as error:
        raise Refused(f"{file} cannot be written: {error.strerror}. Give another name.") from None


def propose(home: Home, file: Path) -> Proposal:
    """Check the file, writing nothing. Raises `FileError` or `Refused`."""
    _check_vacant(home)
    return propose_text(home, read_text(file), file.name)


def propose_text(home: Home, text: str, name: str = STATION_FILE) -> Proposal:
    faults, notes = review_station(text, name, may_ask=True)
    if faults:
        raise FileError(*faults)
    edition = editions.bind(text, name, editions.library_at(home.root))
    editions.check_own_procedures(edition)
    return Proposal(home, text, parse_station(text, name), notes)


def set_up(
    proposal: Proposal,
    name: str,
    designation: str,
    pin: str,
    clock: Clock = now,
    last_on_paper: Serials | None = None,
) -> None:
    """Built aside, then moved in. The journal goes last: it is what makes a home set up."""
    home = proposal.home
    make_folder(home.root)
    with tempfile.TemporaryDirectory(dir=home.root, prefix=".init-") as folder:
        aside = Home(home.root, Path(folder), Path(folder, STATION_FILE), practice=False)
        make_file(aside.station_file)
        aside.station_file.write_text(proposal.text, "utf-8", newline="")
        with Desk(aside, clock) as desk:
            Staff(desk).enrol_first(name, designation, pin)
            _carry_over(home, desk.journal, clock(), last_on_paper or {})
        _check_vacant(home)
        # Left behind, it would be rolled back into the new journal.
        rollback_journal(home.journal).unlink(missing_ok=True)
        draft = home.station_file
        if draft.exists() and draft.read_bytes() != aside.station_file.read_bytes():
            draft.replace(draft.with_stem("station-before-init"))
        for file in (STATION_FILE, PIN_FILE, home.journal.name):
            put_in_place(aside.folder / file, home.folder / file)
    with Journal(home.journal) as journal:
        witness.Keeper(home, journal).catch_up()


def _carry_over(home: Home, journal: Journal, at: str, given: Serials) -> None:
    """An earlier journal may have left a witness or papers here, or papers on another machine."""
    with journal.transaction():
        ours = witness.account_of(journal)
        assert ours, "A desk does not open until it has adopted a station file."
        found = evidence.gather(home, journal, ours, None)
        is_behind = losses.is_behind(home, journal, ours, found)
        if is_behind or given:
            note = "The station was set up again, without its earlier journal."
            losses.record(home, journal, at, note, ours, found, is_exact=not is_behind, given=given)


def _check_vacant(home: Home) -> None:
    if home.practice:
        raise Refused("Practice needs no setting up. Leave out --practice for a real station.")
    if not witness.has_no_journal(home):
        raise Refused(
            f"A station is already set up here. To change it, edit {home.station_file}: the edit "
            "is checked and journalled at the next start. For another station, use another --home. "
            "If the journal is damaged and there is no backup, first move journal.db aside."
        )
    if any(home.backups.glob("*.db")):
        raise Refused(
            f"The journal is missing, but {home.backups} holds backups of one. Put the latest "
            "back with `sm-assistant restore`, or use another --home. If every one is damaged, "
            "move them out of that folder first."
        )
