"""A station file as a draft, and a draft as the data of a station file."""

from typing import Any

from procedures.drafts.cells import Cells
from procedures.drafts.draft import Draft, DraftRow, Place
from procedures.drafts.tables import TABLES
from procedures.models.base import Model
from procedures.reader.station_file import parse_station

LISTS = tuple(key for key in TABLES if key not in ("station", "overlaps"))
"""The tables that are lists at the top of a station file."""


def from_file(text: str, name: str) -> Draft:
    """Raises `FileError` if the file does not load."""
    station = parse_station(text, name)
    tables = {"station": [row_of("station", station)]}
    for key in LISTS:
        tables[key] = [row_of(key, each) for each in getattr(station, key)]
    tables["overlaps"] = [
        row_of("overlaps", overlap, route=route.name)
        for route in station.routes
        for overlap in route.overlaps
    ]
    return Draft(tables=tables, base=text)


def row_of(table: str, thing: Model | str, **more: str) -> DraftRow:
    """A file says what it leaves out, by its defaults, so every cell counts as answered."""
    data: dict[str, Any] = (
        {"name": thing} if isinstance(thing, str) else thing.model_dump(mode="json") | more
    )
    if table == "simultaneous":
        data["first"], data["second"] = data["routes"]
    answers = {
        key: None if data[key] in ("", [], {}) else data[key] for key in TABLES[table].column
    }
    row = DraftRow(answers=answers)
    row.was = name_in_file(row)
    return row


def name_in_file(row: DraftRow) -> str:
    return row.name or f"{row.get('first')} with {row.get('second')}"


def station_data(draft: Draft) -> dict[str, Any]:
    """Each list has an item for each row, in order. A proposal is no answer, and is left out."""
    cells = Cells(draft)
    items = {
        table: [_item(cells, table, row) for row in range(len(draft.rows(table)))]
        for table in TABLES
    }
    routes = {route["name"]: route for route in items["routes"]}
    for overlap in items["overlaps"]:
        routes[overlap.pop("route")].setdefault("overlaps", []).append(overlap)
    data = items["station"][0] | {key: items[key] for key in LISTS}
    data["staff"] = [person["name"] for person in items["staff"]]
    data["simultaneous"] = [
        {"routes": [pair.pop("first"), pair.pop("second", "")], **pair}
        for pair in items["simultaneous"]
    ]
    return data


def _item(cells: Cells, table: str, row: int) -> dict[str, Any]:
    found = ((column, cells[Place(table, row, column.key)]) for column in TABLES[table].columns)
    return {
        column.key: cell.value
        for column, cell in found
        if not cell.is_lacking and cell.value not in (None, column.default)
    }
