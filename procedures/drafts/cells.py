"""How each cell of a draft stands. Make a new `Cells` after each change."""

from dataclasses import dataclass
from typing import Any, Literal

from procedures.drafts import needs
from procedures.drafts.columns import Need
from procedures.drafts.draft import Draft, DraftRow, Place
from procedures.drafts.proposals import Proposals
from procedures.drafts.tables import TABLES
from procedures.drafts.yard import Yard


@dataclass(frozen=True)
class Cell:
    state: Literal["answered", "settled", "proposed", "blank", "unasked"]
    value: Any
    need: Need
    why: str = ""
    orders: tuple[dict[str, str], ...] = ()
    """The orders in which a train could meet the points, where no one of them is proposed."""

    @property
    def is_lacking(self) -> bool:
        return self.state in ("proposed", "blank")


class Cells:
    def __init__(self, draft: Draft) -> None:
        self.draft, self.yard = draft, Yard(draft)
        self._proposals = Proposals(self.yard)
        self._cells: dict[Place, Cell] = {}
        self._lacking: dict[str, list[Place]] = {}

    def __getitem__(self, place: Place) -> Cell:
        if place not in self._cells:
            self._cells[place] = self._work_out(place)
        return self._cells[place]

    def _work_out(self, place: Place) -> Cell:
        row, column = self.draft.rows(place.table)[place.row], TABLES[place.table].column[place.key]
        need = needs.need(self.yard, place.table, row, column)
        if place.key == "points" and self._is_order_in_doubt(place, row):
            orders = self._proposals.ordering.of(row)
            if orders.why:
                return Cell("proposed", orders.possible[0], need, orders.why)
            return Cell("blank", None, need, orders=tuple(orders.possible))
        # "None" was an answer while the cell was not required, and is none now that it is.
        is_valid = row.get(place.key) is not None or need != "required" or place.key == "trap"
        if place.key in row.answers and is_valid:
            return Cell("answered", row.get(place.key), need)
        if need == "optional":
            return Cell("unasked", column.default, need)
        if found := self._proposals.at(place.table, row, place.key):
            return Cell("settled" if found.is_settled else "proposed", found.value, need, found.why)
        return Cell("blank", None, need)

    def _is_order_in_doubt(self, place: Place, route: DraftRow) -> bool:
        """It is asked once the overlap has been parted from the points."""
        has_several = route.is_unordered and len(route.get("points") or ()) > 1
        return has_several and not self[place._replace(key="overlap")].is_lacking

    def lacking(self, table: str) -> list[Place]:
        """Row by row. A table that must have a row, and has none, lacks that row's name."""
        if table not in self._lacking:
            keys, rows = TABLES[table].column, range(len(self.draft.rows(table)))
            places = (Place(table, row, key) for row in rows for key in keys)
            self._lacking[table] = [place for place in places if self[place].is_lacking]
            if TABLES[table].needs_a_row and not rows:
                self._lacking[table] = [Place(table, 0, next(iter(keys)))]
        return self._lacking[table]

    @property
    def count_lacking(self) -> int:
        return sum(len(self.lacking(table)) for table in TABLES)

    def proposed_in(self, table: str, row: int) -> dict[Place, Cell]:
        places = (Place(table, row, key) for key in TABLES[table].column)
        return {place: self[place] for place in places if self[place].state == "proposed"}

    def above(self, place: Place) -> Any:
        """The nearest answer above it, where a copy of that could be right."""
        table = TABLES[place.table]
        if place.key in (table.name_key, "ends", "points"):
            return None
        cells = (self[place._replace(row=row)] for row in reversed(range(place.row)))
        answers = (cell.value for cell in cells if cell.state in ("answered", "settled"))
        return next((value for value in answers if value is not None), None)
