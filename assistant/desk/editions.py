"""Reads the station file and the procedures, and judges whether they may take effect."""

import hashlib
from collections.abc import Iterable
from pathlib import Path

from assistant.checking import explore, proofread
from assistant.engine.edition import Edition
from assistant.engine.items import Item, Kind
from assistant.engine.state import EditionId, State
from procedures.reader.library import Library
from procedures.reader.problems import FileError, Problem, fold, suggest
from procedures.reader.station_file import parse_station
from procedures.reader.yaml_file import line_of, read_text

OWN_FOLDER = "procedures"


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def bind(station_text: str, name: str, library: Library) -> Edition:
    station = parse_station(station_text, name)
    if fold(station.rule_set) not in map(fold, library.rule_sets):
        cause = f"There is no rule set {station.rule_set!r}"
        mend = suggest(station.rule_set, library.rule_sets)
        raise FileError(Problem(name, line_of(station_text, "rule_set"), cause, mend))
    return Edition(station, library, EditionId(digest(station_text), digest(library.pack())))


def library_at(root: Path) -> Library:
    return Library.shipped().with_own(root / OWN_FOLDER)


def read_edition(station_file: Path, root: Path) -> Edition:
    return bind(read_text(station_file), station_file.name, library_at(root))


def check_own_procedures(edition: Edition) -> None:
    """A station's own files take effect only if they read soundly, and their paths pass."""
    if not edition.library.own_files:
        return
    # Imported here, so that an ordinary launch does not pay for the explorer.
    if problems := proofread.proofread(edition.library):
        raise FileError(*problems)
    # Only its own flows, since a train may be waiting. The safeguards hold for the rest regardless.
    own = [name for name in edition.menu if edition.library.is_own(name)]
    for fault in explore.Explorer(edition, most_faults=1).explore(own).faults.values():
        mend = "`sm-assistant check` shows the path"
        raise FileError(Problem(OWN_FOLDER, 0, fault.reason, mend))


def check_open_items(old: Edition, new: Edition, state: State, name: str) -> None:
    """An edit must not leave an open item on gear that the file no longer has."""
    for item in state.open_items:
        if _gear_of(item, old) != _gear_of(item, new):
            cause = f"The edit changes gear that an open item rests on: {item}"
            raise FileError(Problem(name, 0, cause, "End that item first, or undo the edit"))


def _gear_of(item: Item, edition: Edition) -> object:
    station = edition.station
    match item.kind:
        case Kind.MOVEMENT:
            return station.route.get(item["route"])
        case Kind.CLAMP | Kind.CRANKED:
            return station.point.get(item["point"])
        case Kind.HANDLE | Kind.SEAL:
            return item.subject in station.crank_handle
        case Kind.FAILURE | Kind.DISCONNECTION:
            names: dict[str, Iterable[str]] = {
                "signal": station.signal,
                "route": station.route,
                "point": station.point,
                "gate": station.gate,
                "telephone of gate": station.gate,
                "line at gate": station.gate,
                "track of point": station.point,
                "track of line": station.line,
            }
            return any(f"{gear} {n}" == item.subject for gear, each in names.items() for n in each)
        case _:
            return item["line"] in station.line, item["section"] in station.section
