"""A draft: the station file's lists as tables, in which any cell may still be unanswered."""

from typing import Any, NamedTuple

from pydantic import BaseModel, ConfigDict, Field

from procedures.reader.problems import fold


class Place(NamedTuple):
    """One cell."""

    table: str
    row: int
    key: str


class DraftRow(BaseModel):
    model_config = ConfigDict(extra="forbid")

    answers: dict[str, Any] = Field(default_factory=dict)
    """By the station file's keys. A key that is absent is unanswered; None is the answer "none"."""
    hints: dict[str, Any] = Field(default_factory=dict)
    """What the chart suggests. It is no answer until the user accepts it."""
    is_unordered: bool = False
    """A route whose chart lists its points by position, and not as the train meets them."""
    remarks: list[str] = Field(default_factory=list)
    """What the chart says of a control, from which its kind is proposed."""
    was: str = ""
    """Its name in the station file that is being edited, so that its comments follow a rename."""

    @property
    def name(self) -> str:
        return str(self.answers.get("neighbour") or self.answers.get("name") or "")

    def get(self, key: str) -> Any:
        return self.answers.get(key)

    def likely(self, key: str) -> Any:
        return self.answers.get(key, self.hints.get(key))


class Draft(BaseModel):
    model_config = ConfigDict(extra="forbid")

    tables: dict[str, list[DraftRow]] = Field(default_factory=lambda: {"station": [DraftRow()]})
    base: str = ""
    """The text of the station file that it began from, if any."""
    chart: str = ""
    """The path of a chart that was chosen, and whose rows are not yet taken."""
    meanings: dict[str, str] = Field(default_factory=dict)
    """What the user said that each unknown column of a chart is."""
    agreed: list[str] = Field(default_factory=list)
    """What the user has agreed to in the review, as the review's own digests."""
    is_practice: bool = False
    """It began from the sample chart, so it must never become the real station."""

    def rows(self, table: str) -> list[DraftRow]:
        return self.tables.setdefault(table, [])

    @property
    def station(self) -> DraftRow:
        return self.tables["station"][0]

    def names(self, table: str) -> list[str]:
        return [row.name for row in self.rows(table)]

    def find(self, table: str, name: str) -> DraftRow | None:
        """`s-4` finds S4, unless a row is named exactly so."""
        rows, folded = self.rows(table), fold(name)
        exact = next((row for row in rows if row.name == name), None)
        return exact or next((row for row in rows if fold(row.name) == folded), None)

    def declare(self, table: str, name: str) -> DraftRow:
        """The row of that name, which is added if there is none."""
        if not (row := self.find(table, name)):
            row = DraftRow(answers={"neighbour" if table == "sections" else "name": name})
            self.rows(table).append(row)
        return row
