"""The station file's own checks, run on a draft, with each finding put at its cell."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from procedures.drafts.conversion import LISTS, station_data
from procedures.drafts.draft import Draft, Place
from procedures.drafts.tables import TABLES
from procedures.reader.problems import Problem
from procedures.reader.station_file import review_station

_KEY = re.compile(r"'([a-z_]+)(?::[^']*)?'")


@dataclass(frozen=True)
class Finding:
    place: Place
    cause: str
    mend: str

    @property
    def problem(self) -> Problem:
        return Problem(TABLES[self.place.table].title, 0, self.cause, self.mend)

    @property
    def text(self) -> str:
        sentences = str(self.problem).partition(": ")[2]
        return sentences[0].upper() + sentences[1:]


@dataclass(frozen=True)
class Findings:
    faults: list[Finding]
    notes: list[Finding]


def review(draft: Draft) -> Findings:
    """For a draft that lacks no answer. It is written with one cell to a line, and checked so."""
    lines = list(_lines(draft))
    found = review_station("\n".join(text for text, _ in lines), "")
    faults, notes = (
        [_at_its_cell(problem, lines[max(problem.line, 1) - 1][1]) for problem in problems]
        for problems in found
    )
    return Findings(faults, notes)


def _lines(draft: Draft) -> Iterator[tuple[str, Place]]:
    data = station_data(draft)
    for key, value in data.items():
        if key not in LISTS:
            yield f"{key}: {_quoted(value)}", Place("station", 0, key)
    overlaps = [row.get("route") for row in draft.rows("overlaps")]
    for table in filter(data.get, LISTS):
        yield f"{table}:", Place(table, 0, "")
        for row, item in enumerate(data[table]):
            if isinstance(item, str):
                yield f"- {_quoted(item)}", Place(table, row, "")
                continue
            several = item.pop("overlaps", [])
            yield from _item_lines(item, "", table, row)
            if several:
                yield "  overlaps:", Place(table, row, "")
                rows = (number for number, route in enumerate(overlaps) if route == item["name"])
                for its_row, overlap in zip(rows, several, strict=True):
                    yield from _item_lines(overlap, "  ", "overlaps", its_row)


def _item_lines(
    item: dict[str, Any], indent: str, table: str, row: int
) -> Iterator[tuple[str, Place]]:
    for number, (key, value) in enumerate(item.items()):
        dash = " " if number else "-"
        yield f"{indent}{dash} {key}: {_quoted(value)}", Place(table, row, key if number else "")


def _quoted(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False)


def _at_its_cell(problem: Problem, place: Place) -> Finding:
    """A finding about a whole row goes to the cell that its mend names. Keys become headings."""
    columns = TABLES[place.table].column
    named = (key for key in _KEY.findall(problem.mend) if key in columns)
    key = place.key if place.key in columns else next(named, next(iter(columns)))

    def heading(found: re.Match[str]) -> str:
        value = found[0].strip("'").partition(":")[2]
        return columns[found[1]].heading + value if found[1] in columns else found[0]

    cause, mend = (_KEY.sub(heading, each) for each in (problem.cause, problem.mend))
    return Finding(place._replace(key=key), cause, mend)
