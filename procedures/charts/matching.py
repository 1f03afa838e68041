"""Fits a chart's routes to a station file: its spellings, and what the chart does not say."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any

from procedures.charts import remarks
from procedures.charts.chart import Chart, Row
from procedures.charts.notation.controls import control_key, kind_of, needed_in
from procedures.charts.notation.gear import gate_key, gates_in
from procedures.charts.notation.names import destination, name_key, signal_name
from procedures.charts.old_routes import OldRoutes
from procedures.charts.routes import ChartRoute, chart_routes
from procedures.models.station import Control, Gate, Overlap, Position, Route, Station
from procedures.reader.problems import FileError, Problem, quote


@dataclass
class Match:
    station: Station
    """With the chart's routes. Its names are not yet checked."""
    rows: list[tuple[Row, ...]]
    """The rows of each route. Any routes after these are the file's own."""
    calling_on: dict[int, str] = field(default_factory=dict)
    """The calling-on signals that the file lacked, by the index of the signal above."""
    notes: list[Problem] = field(default_factory=list)


class _Names:
    """Finds the declared name that a chart means, if only one fits."""

    def __init__(self, names: Iterable[str], key: Callable[[str], str] = name_key) -> None:
        self._key = key
        self._declared: dict[str, set[str]] = {}
        for name in names:
            self._declared.setdefault(key(name), set()).add(name)

    def find(self, name: str) -> str:
        fitting = self._declared.get(self._key(name), set())
        return next(iter(fitting)) if len(fitting) == 1 else name if name in fitting else ""

    def __call__(self, name: str) -> str:
        return self.find(name) or name


def match_station(chart: Chart, station: Station, old_routes: list[Route], name: str) -> Match:
    """Raises `FileError` for a route that needs a line, where neither file gives it."""
    found = chart_routes(chart)
    matcher = _Matcher(chart, station, name)
    routes = [matcher.route(each) for each in found]
    columns = {column.meaning for column in chart.columns}
    old = OldRoutes(station, [matcher.respelt(route) for route in old_routes], columns)
    if "line" not in columns:
        routes = old.complete(routes)
        _require_lines(chart, found, routes, station, name)
        routes += old.unsignalled(routes)
    routes = [old.guarded(route) for route in routes]
    notes = [*matcher.notes, *(Problem(name, 0, cause) for cause in old.changes(routes))]
    if any(row.crank_handles for row in chart.rows):
        cause = "the crank handles are not imported, since the station file gives each point's"
        notes.append(Problem(chart.file, 0, cause))
    signals = [
        signal.model_copy(update={"calling_on": matcher.calling_on.get(index, signal.calling_on)})
        for index, signal in enumerate(station.signals)
    ]
    parts = {key: getattr(station, key) for key in Station.model_fields}
    parts |= {"routes": routes, "signals": signals, "gates": (*station.gates, *matcher.new_gates)}
    parts["controls"] = (*station.controls, *matcher.new_controls.values())
    return Match(Station(**parts), [each.rows for each in found], matcher.calling_on, notes)


def _require_lines(
    chart: Chart, found: list[ChartRoute], routes: list[Route], station: Station, name: str
) -> None:
    lacking = [
        chart.problem(each.rows[0], "", f"route {quote(route.name)} has no line")
        for each, route in zip(found, routes, strict=True)
        if not route.line
        and route.signal in station.signal
        and station.signal[route.signal].kind not in ("shunt", "last-stop")
    ]
    if lacking:
        cause = f"there is no column headed Line, and {name} does not settle every route's line"
        mend = (
            "Add that column, with the line that each train is received on or starts from. "
            "Or give the chart to set-up in the app, which asks"
        )
        raise FileError(Problem(chart.file, 0, cause, mend), *lacking)


class _Matcher:
    def __init__(self, chart: Chart, station: Station, name: str) -> None:
        self.notes: list[Problem] = []
        self.calling_on: dict[int, str] = {}
        self.new_gates: list[Gate] = []
        self.new_controls: dict[str, Control] = {}
        self._said = remarks.of_controls(chart)
        self._chart, self._station, self._name = chart, station, name
        self._signals = _Names(station.signal, lambda name: name_key(signal_name(name)))
        self._points = _Names(station.point)
        self._lines = _Names(station.line)
        self._controls = _Names(station.control, control_key)
        self._gates = _Names(station.gate, gate_key)
        self._above = {name_key(s.calling_on): s.name for s in station.signals if s.calling_on}
        self._index = {signal.name: index for index, signal in enumerate(station.signals)}
        self._added: set[str] = set()

    def route(self, found: ChartRoute) -> Route:
        route = self.respelt(self._with_post(found))
        if route.to and route.to not in self._station.signal:
            cause = f"{self._name} has no signal named {quote(route.to)}, so it is left out"
            self.notes.append(self._chart.problem(found.rows[0], "to", cause))
            route = route.model_copy(update={"to": ""})
        if route.calling_on:
            self._add_calling_on(route.signal, found.calling_on_signal)
        for row in found.rows:
            self._add_gates(gates_in(row.remarks)[0])
            self._add_controls(row)
        return route

    def respelt(self, route: Route) -> Route:
        names = self._needs(route) | {
            "signal": self._signal(route.signal),
            "to": route.to and self._signal(route.to),
            "line": self._line(route.line),
            "overlap": self._positions(route.overlap),
            "overlaps": [each.model_copy(update=self._needs(each)) for each in route.overlaps],
        }
        return Route.model_validate(route.model_dump() | names)

    def _needs(self, part: Route | Overlap) -> dict[str, Any]:
        return {
            "points": self._positions(part.points),
            "isolation": self._positions(part.isolation),
            "gates": tuple(map(self._gates, part.gates)),
            "controls": tuple(map(self._control, part.controls)),
        }

    def _positions(self, written: dict[str, Position]) -> dict[str, Position]:
        """Two spellings of one point are left as they are, so that neither is lost."""
        respelt = {self._points(point): lies for point, lies in written.items()}
        return respelt if len(respelt) == len(written) else written

    def _control(self, name: str) -> str:
        """The file may know `CONT 299` by its number alone."""
        return self._controls.find(name) or self._controls.find(name.rpartition(" ")[2]) or name

    def _line(self, name: str) -> str:
        return self._lines.find(name) or self._lines.find(destination(name)[1]) or name

    def _signal(self, name: str) -> str:
        bare = name.isdigit() and self._signals.find(f"S{name}")
        return self._signals.find(name) or bare or name

    def _with_post(self, found: ChartRoute) -> Route:
        """The station file has the last word on which names are of calling-on signals."""
        written = found.rows[0].signal
        if self._signals.find(written):
            calling_on = found.route.calling_on and written != found.calling_on_signal
            return found.route.model_copy(update={"signal": written, "calling_on": calling_on})
        if above := self._above.get(name_key(written)):
            return found.route.model_copy(update={"signal": above, "calling_on": True})
        return found.route

    def _add_calling_on(self, above: str, calling_on: str) -> None:
        signal = self._station.signal.get(above)
        if signal and not signal.calling_on and self._index[above] not in self.calling_on:
            self.calling_on[self._index[above]] = calling_on
            cause = f"signal {above} is given 'calling_on: {calling_on}', since the chart has it"
            self.notes.append(Problem(self._name, 0, cause, "Check that it is on that post"))

    def _add_controls(self, row: Row) -> None:
        in_remarks = set(map(control_key, needed_in(row.remarks)))
        for name in row.controls:
            is_known = self._control(name) in self._station.control or name in self.new_controls
            if control_key(name) in in_remarks and not is_known:
                kind = kind_of(name, "; ".join(self._said.get(name, ()))) or "control"
                self.new_controls[name] = Control(name=name, kind=kind)
                cause = f"{name} is added as a {kind}, since the chart's remarks name it"
                mend = (
                    "Check its 'kind'. Another cabin gives a slot or a control, under Private "
                    "Numbers. A siding-key or a ground-frame is put back"
                )
                self.notes.append(Problem(self._name, 0, cause, mend))

    def _add_gates(self, names: list[str]) -> None:
        for name in names:
            if not self._gates.find(name) and name not in self._added:
                self._added.add(name)
                self.new_gates.append(Gate(name=name))
                cause = f"gate {name} is added, since the chart's remarks name it"
                mend = "If it is interlocked, add 'interlocked: yes'"
                self.notes.append(Problem(self._name, 0, cause, mend))
