"""What an edit to the station file changes, and whether it must wait for open work."""

from collections.abc import Collection, Mapping

from assistant.engine import resting
from assistant.engine.edition import Edition
from assistant.engine.state import Run, State
from procedures.models.station import Station
from procedures.reader.library import OWN
from procedures.reader.problems import FileError, Problem

UNDO = (
    "To undo the edit, press S on the first screen, or run `sm-assistant station-file --put-back`."
)
WAITS = "It waits until"
FOR_CHECKLISTS = "finished, or closed with X in Open items"
_TO_END = "choose it in Open items, and press Enter"
MOST_NAMED = 6
_OF_THE_OFFICE = frozenset(
    {"name", "name_hindi", "code", "railway", "railway_hindi", "working_rules"}
    | {"standing_reason", "remarks", "staff", "notes", "sketch"}
)
"""The parts of a station file that say nothing of how a train may move."""


def check(
    old: Edition, new: Edition, state: State, pinned: Mapping[int, Edition], file: str
) -> None:
    """Raise `FileError` if the edit must wait. `pinned` is the edition of each open run.

    An edit that brings back what a run began with, or what an item lacks, never waits for it.
    """
    for item in (*state.open_items, *(lost.item for lost in state.lost if lost.item)):
        now = resting.gear_of(item, new.station)
        if not resting.gear_of(item, old.station).items() <= now.items():
            cause = f"The edit changes gear that an open item rests on: {item}"
            raise FileError(Problem(file, 0, cause, f"{WAITS} that item has ended: {_TO_END}"))
    yard = _yard(new.station)
    in_the_way = [run for n, run in state.runs.items() if yard != _yard(pinned[n].station)]
    if in_the_way and (changed := _listed(_changes(_yard(old.station), yard))):
        run, *others = sorted(in_the_way, key=lambda each: is_blank(each, state))
        cause = f"The edit changes {changed}, and checklist {run.number} is open: {run.title}"
        cause += f" (and {len(others)} more)" * bool(others)
        mend = f"{WAITS} {'each' if others else 'that'} is {FOR_CHECKLISTS}"
        raise FileError(Problem(file, 0, cause, mend))


def is_blank(run: Run, state: State) -> bool:
    """Whether it was only opened, so that closing it loses nothing."""
    has_begun = run.answers or run.struck or run.kept or run.aside or run.notice or run.stage.given
    return not has_begun and all(item.run != run.number for item in state.items.values())


def notice(old: Edition, new: Edition, state: State) -> str:
    """What to tell the SM of an edit that has come into force. A new release alone is no edit."""
    changed = _changes(_parts(old.station), _parts(new.station))
    changed += _changes(_own_files(old), _own_files(new))
    if not changed:
        return ""
    told = f"An edit to the station's files is in force. It changes {_listed(changed)}."
    if state.items:
        told += " The open items are judged by it."
    if state.runs:
        told += " Each open checklist keeps the text that it began with."
    return told


def _parts(station: Station, without: Collection[str] = ()) -> dict[str, object]:
    """Each piece of gear and each setting, by the name that an SM would give it."""
    parts: dict[str, object] = {}
    for field, value in station.model_dump().items():
        if isinstance(value, tuple) and field not in ("staff", "simultaneous"):
            sort = field.removesuffix("s").replace("_", " ")
            for gear in value:
                name = gear.get("name") or gear["neighbour"]
                # As text, so that the order of a route's points counts.
                parts[f"{sort} {name}"] = repr({k: v for k, v in gear.items() if k not in without})
        elif field not in without:
            parts[f"`{field}`"] = value
    return parts


def _yard(station: Station) -> dict[str, object]:
    return _parts(station, without=_OF_THE_OFFICE | resting.ONLY_WORDS)


def _own_files(edition: Edition) -> dict[str, object]:
    return {file: edition.library.texts[OWN + file] for file in edition.library.own_files}


def _changes(old: Mapping[str, object], new: Mapping[str, object]) -> list[str]:
    """What has gone or come is named before what is only altered."""
    changed = (name for name in {**old, **new} if old.get(name) != new.get(name))
    return sorted(changed, key=lambda name: name in old and name in new)


def _listed(names: list[str]) -> str:
    more = f" and {len(names) - MOST_NAMED} more" if names[MOST_NAMED:] else ""
    return ", ".join(names[:MOST_NAMED]) + more
