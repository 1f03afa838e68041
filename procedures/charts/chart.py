"""A route control chart as it was read: its rows, and all that was left out of them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from procedures.charts.columns import MEANINGS
from procedures.models.station import AdequateDistance, Position
from procedures.reader.problems import Problem, nearest, quote


@dataclass(frozen=True)
class Row:
    """One row, in the chart's own names. A route with two overlaps has two."""

    sheet: str
    row: int
    signal: str
    route: str
    line: str = ""
    to: str = ""
    """The signal ahead, at which the route ends."""
    section: str = ""
    calling_on: bool = False
    points: dict[str, Position] = field(default_factory=dict)
    overlap: dict[str, Position] = field(default_factory=dict)
    overlap_name: str = ""
    isolation: dict[str, Position] = field(default_factory=dict)
    gates: tuple[str, ...] = ()
    crank_handles: tuple[str, ...] = ()
    controls: tuple[str, ...] = ()
    adequate_distance: AdequateDistance = None
    sanction: str = ""
    stopping_place_sanction: str = ""
    signalled: bool = True
    remarks: str = ""
    destination: str = ""
    """The words in the cell for the signal ahead, where they name no signal."""
    slot: bool = False
    """Whether it is for a slot or a control, and not for a signal of ours."""
    columns: Mapping[str, str] = field(default_factory=dict, compare=False, repr=False)
    """The column that holds each meaning, as a message names it."""
    cautions: tuple[str, ...] = field(default=(), compare=False)
    """Its remark and its footnotes, in full, where they may bear on safety."""
    marks: tuple[str, ...] = field(default=(), compare=False)
    control_words: Mapping[str, str] = field(default_factory=dict, compare=False)
    """How the row names each of its controls."""


@dataclass(frozen=True)
class Footnote:
    sheet: str
    text: str


@dataclass(frozen=True)
class Column:
    sheet: str
    letter: str
    heading: str
    """Its headings, from the top down."""
    meaning: str
    """Empty while the user has not said what an unknown column is."""
    samples: tuple[str, ...] = ()


@dataclass(frozen=True)
class Chart:
    file: str
    columns: tuple[Column, ...]
    """A heading that is repeated on later sheets is here once."""
    rows: tuple[Row, ...]
    unused: tuple[Problem, ...] = ()
    """Each sheet, row, column or cell that was not used, and why."""
    notes: tuple[Problem, ...] = ()
    """What was read other than as it stands, such as a ditto mark, or a gate in Remarks."""
    to_confirm: tuple[Problem, ...] = ()
    """What the user must agree to before any row is used, such as a repeated sanction."""
    faults: tuple[Problem, ...] = ()
    """What cannot be read. No row is used while there is one."""
    slots: tuple[Row, ...] = ()
    """Rows for a slot or a control, with no signal of ours. Each is also in `unused`."""
    several_sheets: bool = False
    harmless: frozenset[Problem] = frozenset()
    """Those of `unused` and `notes` that cannot bear on safety, such as a title."""
    titles: tuple[str, ...] = ()
    cautions: tuple[str, ...] = ()
    """The footnotes that may bear on safety, and belong to no one route."""

    @property
    def unknown(self) -> tuple[Column, ...]:
        """No row is used until the user has said what each of these is."""
        return tuple(column for column in self.columns if not column.meaning)

    @property
    def refusals(self) -> tuple[Problem, ...]:
        """The unknown columns and the faults."""
        return (*map(self._unknown_heading, self.unknown), *self.faults)

    def _unknown_heading(self, column: Column) -> Problem:
        close = nearest(column.heading, MEANINGS.values())
        return located(
            self.file,
            column.sheet if self.several_sheets else "",
            [],
            f"column {column.letter}",
            f"{quote(column.heading)} is not a known heading",
            f"Did you mean '{close}'?" if close else "Say what the column holds",
        )

    def problem(self, row: Row, meaning: str, cause: str, mend: str = "") -> Problem:
        """A problem at the row's cell for a meaning, or at the row if it has no such cell."""
        sheet = row.sheet if self.several_sheets else ""
        return located(self.file, sheet, [row.row], row.columns.get(meaning, ""), cause, mend)


def located(
    file: str, sheet: str, rows: Sequence[int], column: str, cause: str, mend: str = ""
) -> Problem:
    numbers = ", ".join(str(row) for row in rows if row)
    parts = (
        sheet and f"sheet {quote(sheet)}",
        numbers and f"row{'s' * (len(rows) > 1)} {numbers}",
        column,
    )
    place = ", ".join(filter(None, parts))
    return Problem(file, min(rows, default=0), f"{place}: {cause}" if place else cause, mend)
