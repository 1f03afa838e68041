"""The things of a railway, each with a typed identity."""

from enum import StrEnum
from functools import cache, partial
from typing import NamedTuple


class Sort(StrEnum):
    """Each value is how a thing of that sort is written, before its name."""

    POINT_TRACK = "track of point"
    LINE_TRACK = "track of line"
    TELEPHONE = "telephone of gate"
    CROSSING = "line at gate"
    SIGNAL = "signal"
    ROUTE = "route"
    POINT = "point"
    GATE = "gate"
    LINE = "line"
    HANDLE = "crank handle"
    CONTROL = "slot or key"
    SECTION = "section to"
    PANEL = "the panel"
    RECEPTIONS = "the receptions"
    """What GR 3.47 shares out: the admitting of trains to the station."""
    OTHER = ""
    """Whatever a station's own procedure names, and no route uses."""


class Thing(NamedTuple):
    sort: Sort
    name: str = ""
    direction: str = ""
    """Which line of a double-line block section. Empty for the whole of a section."""

    def __str__(self) -> str:
        return f"{self.sort} {self.name}".strip()


signal = partial(Thing, Sort.SIGNAL)
route = partial(Thing, Sort.ROUTE)
point = partial(Thing, Sort.POINT)
point_track = partial(Thing, Sort.POINT_TRACK)
line = partial(Thing, Sort.LINE)
line_track = partial(Thing, Sort.LINE_TRACK)
gate = partial(Thing, Sort.GATE)
telephone = partial(Thing, Sort.TELEPHONE)
crossing = partial(Thing, Sort.CROSSING)
handle = partial(Thing, Sort.HANDLE)
control = partial(Thing, Sort.CONTROL)
section = partial(Thing, Sort.SECTION)
PANEL = Thing(Sort.PANEL)
RECEPTIONS = Thing(Sort.RECEPTIONS)
TRACKS = (Sort.POINT_TRACK, Sort.LINE_TRACK)


def at_gate(name: str) -> tuple[Thing, ...]:
    return gate(name), telephone(name), crossing(name)


@cache
def named(text: str) -> Thing:
    """The thing that is written so, such as `track of point 13`."""
    sort = next((each for each in Sort if f"{text} ".startswith(f"{each} ")), Sort.OTHER)
    return Thing(sort, text.removeprefix(sort).strip())
