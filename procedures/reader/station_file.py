"""Reads a station file, and reviews it against the rules."""

from collections.abc import Iterable
from pathlib import Path

from procedures.models.station import Station
from procedures.reader import yard_review
from procedures.reader.problems import FileError, Problem
from procedures.reader.references import Finding
from procedures.reader.yaml_file import line_of, read
from procedures.reader.yaml_tree import Node, Tree
from procedures.reader.yard_checks import link

__all__ = ["PRACTICE_STATIONS", "STARTER_STATION", "line_of", "parse_station", "review_station"]

PRACTICE_STATIONS: dict[str, Path] = {
    name: Path(__file__).parents[1] / "stations" / f"{name}.yaml"
    for name in ("panel", "lever-frame", "vdu", "junction")
}
STARTER_STATION = Path(__file__).parents[1] / "starter-station.yaml"


def parse_station(text: str, name: str) -> Station:
    """The station that `text` describes, with every name in it known to lead somewhere."""
    return _station(text, name)[0]


def review_station(
    text: str, name: str, *, may_ask: bool = False
) -> tuple[list[Problem], list[Problem]]:
    """The faults to mend and the notes to read. A file that does not load has only faults.

    With `may_ask`, a route whose section is in doubt is only a note, since each run will ask.
    """
    try:
        station, tree = _station(text, name)
    except FileError as error:
        return list(error.problems), []
    faults = [*yard_review.missing_sanctions(station)]
    found = [
        *yard_review.stopping_routes(station),
        *yard_review.unusable_routes(station),
        *yard_review.endless_shunts(station),
    ]
    (found if may_ask else faults).extend(yard_review.routes_in_doubt(station))
    notes = tree.warnings + _located(found, tree.root, name)
    return tree.faults + _located(faults, tree.root, name), sorted(
        notes, key=lambda note: note.line
    )


def _station(text: str, name: str) -> tuple[Station, Tree]:
    unlinked, tree = read(text, name, Station)
    station, findings = link(unlinked)
    if findings:
        raise FileError(*_located(findings, tree.root, name))
    return station, tree


def _located(findings: Iterable[Finding], root: Node, name: str) -> list[Problem]:
    return [Problem(name, root.find(*f.place).line, f.cause, f.mend) for f in findings]
