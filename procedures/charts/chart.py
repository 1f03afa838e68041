"""A route control chart as it was read: its rows, and all that was left out of them."""

from dataclasses import dataclass, field

from procedures.models.station import AdequateDistance, Position
from procedures.reader.problems import Problem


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
    rows: tuple[Row, ...]
    unused: tuple[Problem, ...] = ()
    """Each sheet, row, column or cell that was not used, and why."""
    notes: tuple[Problem, ...] = ()
    """What was read other than as it stands, such as a ditto mark, or a gate in Remarks."""
    to_confirm: tuple[Problem, ...] = ()
    """What the user must agree to before any row is used, such as a repeated sanction."""
    faults: tuple[Problem, ...] = ()
    """What cannot be read. No row is used while there is one."""
