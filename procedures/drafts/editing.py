"""Changes to a draft. A name that is changed is changed wherever it is used."""

import re
from collections.abc import Callable, Iterator
from typing import Any

from procedures.drafts.columns import Column
from procedures.drafts.draft import Draft, DraftRow, Place
from procedures.drafts.tables import TABLES
from procedures.drafts.values import BadAnswer
from procedures.reader.problems import fold, quote, suggest

_MOST_NAMED = 4


def title_of(table: str, row: DraftRow) -> str:
    match table:
        case "station":
            return "the station"
        case "sections":
            return row.name
        case "overlaps":
            return f"overlap {row.name or '?'} of route {row.get('route')}"
        case "simultaneous":
            return f"the pair {row.get('first')} and {row.get('second') or '?'}"
    return f"{TABLES[table].thing} {row.name}"


def answer(draft: Draft, place: Place, value: Any) -> list[str]:
    """Set a cell; the row after the last is a new one. Returns what else that changed."""
    table, rows = TABLES[place.table], draft.rows(place.table)
    column, is_new = table.column[place.key], place.row == len(rows)
    row = DraftRow() if is_new else rows[place.row]
    told: list[str] = []
    if value is None and column.need == "required" and column.form != "choice":
        raise BadAnswer("This cannot be none. Type the answer.")
    if place.key == table.name_key:
        _rename(draft, place.table, row, value)
    elif place.table == "overlaps" and place.key == "name" and row.name:
        _respell_pairs(draft, {_with_overlap(row): f"{row.get('route')}/{value}"})
    elif place.table == "simultaneous" and column.refers_to and (named := _choice(draft, value)):
        value = named
    elif column.refers_to and value is not None:
        value = _respelt(value, lambda name: _declared(draft, column.refers_to, name, told))
    if place.key == "adequate_distance" and value != row.get(place.key):
        told += _ask_sanction_again(row)
    if place.key == "points" and row.is_unordered:
        told += _put_in_order(row, value or {})
    row.answers[place.key] = value
    if is_new:
        rows.append(row)
    if place.key == "worked_by" and value != "motor":
        row.answers.pop("crank_handle", None)
    if place.table == "routes" and place.key in ("overlap", "isolation") and value:
        told += _take_out_of_points(row, column)
    return told


def _ask_sanction_again(row: DraftRow) -> list[str]:
    """A sanction is for one distance. One that was given before any distance stays."""
    if row.get("sanction") and row.get("adequate_distance") is None:
        return []
    had = row.answers.pop("sanction", None)
    return [f"The sanction {quote(had)} was for the old distance, and is taken out."] if had else []


def _put_in_order(route: DraftRow, met: dict[str, str]) -> list[str]:
    """A point that the chart locks, and that the train does not meet, must still be set."""
    route.is_unordered = False
    others = {
        point: lies for point, lies in (route.get("points") or {}).items() if point not in met
    }
    if not others:
        return []
    route.answers["isolation"] = (route.get("isolation") or {}) | others
    return [f"Route {route.name}: {', '.join(others)} moved from Points to Isolation."]


def _with_overlap(overlap: DraftRow) -> str:
    """A pair may name a route with one of its overlaps."""
    return f"{overlap.get('route')}/{overlap.name}"


def _choice(draft: Draft, name: str) -> str:
    choices = map(_with_overlap, draft.rows("overlaps"))
    return next((each for each in choices if fold(each) == fold(name)), "")


def _respell_pairs(draft: Draft, renamed: dict[str, str]) -> None:
    for pair in draft.rows("simultaneous"):
        for key in pair.answers.keys() & {"first", "second"}:
            pair.answers[key] = renamed.get(pair.get(key), pair.get(key))


def pairs_can_name(draft: Draft) -> set[str]:
    return {*draft.names("routes"), *map(_with_overlap, draft.rows("overlaps"))}


def _take_out_of_points(route: DraftRow, part: Column) -> list[str]:
    """Some charts list the overlap and the isolation among the route's points."""
    points = route.get("points") or {}
    moved = [point for point, lies in route.get(part.key).items() if points.get(point) == lies]
    if not moved:
        return []
    route.answers["points"] = {p: lies for p, lies in points.items() if p not in moved} or None
    return [f"Route {route.name}: {', '.join(moved)} moved from Points to {part.heading}."]


def _declared(draft: Draft, table: str, name: str, told: list[str]) -> str:
    if row := draft.find(table, name):
        return row.name
    names = draft.names(table)
    by_number = [each for each in names if re.sub(r"^\D+", "", each) == name]
    if len(by_number) == 1:
        return by_number[0]
    if table == "routes":
        mend = suggest(name, names) if names else "Add it to Routes first"
        raise BadAnswer(f"There is no route {quote(name)}. {mend}")
    told.append(f"There was no {TABLES[table].thing} {name}. It is added to {TABLES[table].title}.")
    return draft.declare(table, name).name


def declare_each(draft: Draft, table: str, names: Any) -> Any:
    """A cell's value with each name as its own table spells it. New names are added there."""
    return _respelt(names, lambda name: draft.declare(table, name).name)


def _respelt(value: Any, spell: Callable[[str], str]) -> Any:
    if isinstance(value, dict):
        spelt = {spell(name): position for name, position in value.items()}
        if len(spelt) < len(value):
            raise BadAnswer("One point is there twice. Give it once.")
        return spelt
    return list(dict.fromkeys(map(spell, value))) if isinstance(value, list) else spell(value)


def _rename(draft: Draft, table: str, row: DraftRow, name: str) -> None:
    if (other := draft.find(table, name)) and other is not row:
        raise BadAnswer(
            f"There is already a {TABLES[table].thing} {other.name}. Give another name."
        )
    old = row.name
    if table == "routes":
        overlaps = (each for each in draft.rows("overlaps") if each.get("route") == old)
        _respell_pairs(draft, {_with_overlap(each): f"{name}/{each.name}" for each in overlaps})
    for _, user, column in uses(draft, table, old):
        user.answers[column.key] = _respelt(user.get(column.key), lambda n: name if n == old else n)
    for point in draft.rows("points") if table == "crank_handles" else ():
        if point.hints.get("crank_handle") == old:
            point.hints["crank_handle"] = name
    if table == "points" and (ends := row.get("ends")):
        renamed = {f"{old}{letter}": f"{name}{letter}" for letter in ("", "A", "B")}
        row.answers["ends"] = {renamed.get(end, end): way for end, way in ends.items()}


def uses(draft: Draft, table: str, name: str) -> Iterator[tuple[str, DraftRow, Column]]:
    """Each cell that names the row: its table, row and column."""
    for other in TABLES.values():
        for column in other.columns:
            for row in draft.rows(other.key) if column.refers_to == table else ():
                value = row.get(column.key)
                if value and name in ([value] if isinstance(value, str) else value):
                    yield other.key, row, column


def remove_with_routes(draft: Draft, signal: DraftRow) -> None:
    """The routes that begin at it go too, with their pairs. Those that end at it stay."""
    for route in list(draft.rows("routes")):
        if route.get("signal") == signal.name:
            overlaps = (each for each in draft.rows("overlaps") if each.get("route") == route.name)
            names = {route.name, *map(_with_overlap, overlaps)}
            for pair in list(draft.rows("simultaneous")):
                if names & {pair.get("first"), pair.get("second")}:
                    remove(draft, "simultaneous", pair)
            remove(draft, "routes", route)
        elif route.get("to") == signal.name:
            route.answers["to"] = None
    remove(draft, "signals", signal)


def remove(draft: Draft, table: str, row: DraftRow) -> None:
    """Gear that is still named is refused: a route must never lose a point unseen."""
    found = list(uses(draft, table, row.name))
    users = [
        title_of(its_table, user)
        for its_table, user, column in found
        if column.key != "route" and user is not row
    ]
    overlaps = [row] if table == "overlaps" else [u for t, u, _ in found if t == "overlaps"]
    users += [
        title_of("simultaneous", pair)
        for pair in draft.rows("simultaneous")
        if {pair.get("first"), pair.get("second")} & {*map(_with_overlap, overlaps)}
    ]
    if users := list(dict.fromkeys(users)):
        more = f" and {len(users) - _MOST_NAMED} more" if users[_MOST_NAMED:] else ""
        named = ", ".join(users[:_MOST_NAMED]) + more
        raise BadAnswer(f"It is still named by {named}. Change or remove that first.")
    for its_table, gone in [(table, row), *((each, user) for each, user, _ in found)]:
        draft.tables[its_table] = [kept for kept in draft.rows(its_table) if kept is not gone]
    for point in draft.rows("points") if table == "crank_handles" else ():
        if point.hints.get("crank_handle") == row.name:
            del point.hints["crank_handle"]
