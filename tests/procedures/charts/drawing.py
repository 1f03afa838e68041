"""Draws a station's route control chart in each of the two known layouts, as pages to save.

The track circuits, buttons and locking are invented, since a station file has none.
"""

import re
from dataclasses import dataclass
from itertools import groupby

from procedures.charts.routes import chart_routes
from procedures.models.station import Overlap, Route, Signal, Station
from procedures.reader.station_file import PRACTICE_STATIONS
from procedures.reader.yaml_file import parse, read_text
from tests.procedures.charts.saving import Page

JUNCTION = PRACTICE_STATIONS["panel"].with_name("junction.yaml")
EAST_COAST = (
    (
        *("SL.\nNO.", "SIGNAL", "ROUTE", "DESTINATION", "VDU\nOPERATION", "POINTS", "", ""),
        *("TRACK CIRCUITS", "", "CONTROLS", "APPROACH\nLOCKING", "BACK\nLOCKING"),
        *("OVERLAP RELEASE", "", "LOCKS", "", "REMARKS"),
    ),
    (
        *("", "", "", "", "", "IN ROUTE", "IN OVERLAP", "ISOLATION", "IN ROUTE", "IN OVERLAP"),
        *("", "", "", "CLEARED", "OCCUPIED", "ROUTES", "OVERLAPS", ""),
    ),
)
CONTROL_TABLE = (
    (
        *("SN", "Sig No.", "Route", "Approach Lock", "Back Lock", "Controlled by\nTrack circuits"),
        *("Sets, Locks & Detects Points", "", "Crank Handle IN", "Conflicting Routes", "Aspect"),
        "Remarks",
    ),
    ("", "", "", "", "", "", "N", "R", "", "", "", ""),
)


def junction():
    return parse(read_text(JUNCTION), JUNCTION.name, Station)


def long_chart(rows):
    """The junction with so many routes in place of its own, two to a signal."""
    station = junction()
    like = station.route["2B"]
    names = [(f"{n // 2 + 1}{'AB'[n % 2]}", f"S{n // 2 + 1}") for n in range(rows)]
    routes = [like.model_copy(update={"name": name, "signal": signal}) for name, signal in names]
    signals = [Signal(name=signal, kind="home", direction="up") for _, signal in names[::2]]
    return Station(**station.model_dump() | {"routes": routes, "signals": signals})


@dataclass
class _Line:
    """A route with one of its overlaps."""

    signal: str
    route: Route
    overlap: Overlap
    handles: list

    @property
    def beyond(self):
        return self.route.overlap | self.overlap.points

    @property
    def isolation(self):
        return self.route.isolation | self.overlap.isolation

    @property
    def gates(self):
        return (*self.route.gates, *self.overlap.gates)

    @property
    def controls(self):
        return (*self.route.controls, *self.overlap.controls)


def _lines(station):
    for route in station.routes:
        signal = station.signal[route.signal].calling_on if route.calling_on else route.signal
        for overlap in (route.overlaps or [Overlap(name="")]) if route.signalled else ():
            points = route.positions | overlap.points | overlap.isolation
            handles = sorted({station.point[point].crank_handle for point in points} - {""})
            yield _Line(signal, route, overlap, handles)


def _hyphened(signal):
    return re.sub(r"^([A-Z]+)(?=\d)", r"\1-", signal)


def _dotted(words):
    """Three to a line of the cell."""
    words = [f"{word}." for word in words]
    return "\n".join(" ".join(words[i : i + 3]) for i in range(0, len(words), 3)) or "-"


def _tracks(points):
    return _dotted(f"{point}T" for point in points)


def _headed(title, headings):
    """The rows, and the merged ranges, of a title and its two rows of headings."""
    upper, lower = headings
    letters = [chr(ord("A") + index) for index in range(len(upper))]
    starts = [index for index, heading in enumerate(upper) if heading]
    merged = [f"A1:{letters[-1]}1"] + [
        f"{letters[start]}2:{letters[end - 1]}{2 if lower[start] else 3}"
        for start, end in zip(starts, [*starts[1:], len(upper)], strict=True)
    ]
    return [[title], list(upper), list(lower)], merged


def east_coast(station, rows_to_a_sheet=16, headed=lambda sheet: True):
    """Each signal's cell is merged down over its routes. `headed` counts the sheets from 0."""
    lines, pages = list(enumerate(_lines(station), start=1)), []
    for sheet, first in enumerate(range(0, len(lines), rows_to_a_sheet)):
        rows, merged = [], []
        if headed(sheet):
            rows, merged = _headed(f"ROUTE CONTROL CHART: {station.name.upper()}", EAST_COAST)
            rows.append(list(range(1, 19)))
        for signal, group in groupby(lines[first : first + rows_to_a_sheet], lambda n: n[1].signal):
            top = len(rows) + 1
            rows += [_east_coast_row(serial, line) for serial, line in group]
            rows[top - 1][1] = _hyphened(signal)
            merged += [f"B{top}:B{len(rows)}"] * (len(rows) > top)
        pages.append(Page(rows, f"Sheet {sheet + 1}", merged))
    return pages


def _east_coast_row(serial, line):
    route, overlap = line.route, line.overlap
    name = f"{route.name} SET TO\n{overlap.name}" if overlap.name else route.name
    points = [
        _dotted(map("".join, part.items())) for part in (route.points, line.beyond, line.isolation)
    ]
    controls = [f"{handle}IN" for handle in line.handles]
    controls += [f"{control.replace(' ', '.')} IN" for control in line.controls]
    controls += [f"{gate} CLOSED" for gate in line.gates]
    ahead = route.to or (f"LINE {route.line}" if route.line else "BLOCK\nSECTION")
    return [
        *(serial, "", name, ahead, f"{line.signal} + {route.name}", *points),
        *(_tracks(route.points), _tracks(line.beyond), _dotted(controls), "DEAD"),
        *(_tracks(route.points), _tracks(list(route.points)[-1:] if line.beyond else ()), "-"),
        *("-", "-", ""),
    ]


def control_table(station):
    """The signal is written once for its routes, which are named `1 A`, `1 B` and so on."""
    rows, merged = _headed(f"Control Table of {station.name}", CONTROL_TABLE)
    above = None
    for serial, line in enumerate(_lines(station), start=1):
        route = line.route
        name = re.sub(r"^[A-Z]*(\d+)([A-Z])$", r"\1 \2", route.name)
        if line.overlap.name:
            name += f"\n(Overlap with {' '.join(map(''.join, _parting(route, line.overlap)))})"
        every = route.points | line.beyond | line.isolation
        sides = [", ".join(p for p, lies in every.items() if lies == side) for side in "NR"]
        remarks = [f"{gate} Closed & Locked" for gate in line.gates]
        remarks += [f"{control} required" for control in line.controls]
        rows.append(
            [
                *(serial, "" if line.signal == above else _hyphened(line.signal), name, "Dead"),
                *(_tracks(route.points), _tracks(every)),
                *(int(side) if side.isdigit() else side or "--" for side in sides),
                *(", ".join(line.handles), "", "Y", "\n".join(remarks)),
            ]
        )
        above = line.signal
    return [Page(rows, "Control table", merged)]


def _parting(route, overlap):
    """The points at which an overlap parts from the route's others."""
    others = [other.points for other in route.overlaps]
    parts = [
        (p, lies)
        for p, lies in overlap.points.items()
        if any(o.get(p, lies) != lies for o in others)
    ]
    return parts or overlap.points.items()


def routes_of(chart):
    return [found.route for found in chart_routes(chart)]
