"""What the screen would have said of the yard, for the cards to carry instead."""

from collections.abc import Iterator

from assistant.engine.edition import Edition
from assistant.engine.railway import controls, gates, out_of_use
from assistant.engine.railway.layout import RouteLayout, line_title
from procedures.models.sheet import Block, Clause, Heading, Table
from procedures.models.station import POSITIONS, SIGNAL_TITLES, SignalKind, Station


def route_table(edition: Edition) -> tuple[Block, ...]:
    station = edition.station
    table = Table(
        headings=(
            "Route",
            "Point ends",
            f"Gates{', slots, keys' * bool(station.controls)}",
            "Clear up to",
            "Adequate distance",
        ),
        rows=tuple(
            (
                f"{layout.name}: {layout}{_mark(layout)}",
                ", ".join(_ends(station, layout)),
                ", ".join(_held_by_others(station, layout)),
                layout.clear_up_to(station) if layout.reception else "the end of the route",
                _distance(station, layout) if layout.reception else "",
            )
            for layout in edition.yard.layouts.values()
            if not layout.route.overlaps
        ),
    )
    notes = (*_clamping(edition), *_gear(station))
    return Heading(text="Route table"), table, Clause.plain("\n".join(notes))


def _mark(layout: RouteLayout) -> str:
    if out_of_use.reason(layout):
        return ". OUT OF USE"
    mark = "" if layout.route.signalled else ". NOT SIGNALLED"
    return f"{mark}. THE CHART SAYS: {layout.route.remarks}" if layout.route.remarks else mark


def _held_by_others(station: Station, layout: RouteLayout) -> Iterator[str]:
    yield from layout.gates
    for gate in gates.never_proved(station, layout.neighbour) if layout.departure else ():
        yield f"{gate} (in the section)"
    yield from (controls.title(station.control[name]) for name in layout.controls)


def _ends(station: Station, layout: RouteLayout) -> Iterator[str]:
    for point in layout.points:
        for end in point.ends:
            is_loose = end in layout.facing and station.locking(point) == "non-interlocked"
            yield f"{end}\u00a0{layout.route.positions[point.name]}{'*' * is_loose}"


def _distance(station: Station, layout: RouteLayout) -> str:
    if station.has_adequate_distance(layout.route):
        return layout.adequate_distance(station)
    return "Terminal" if station.terminal else "None: stop the train first"


def _clamping(edition: Edition) -> Iterator[str]:
    rules = edition.yard.rule_set
    yield (
        "N is Normal, R is Reverse. For a train that passes its route's signal at ON, clamp EVERY "
        "end of the route. Always clamp each end of a failed, cranked or disconnected point, and "
        "any end marked * (facing, with no interlocking and no key lock)."
    )
    if routes := ", ".join(edition.yard.provable_routes):
        yield (
            f"The panel's proof is allowed on routes {routes}. If only the signal has failed, the "
            "whole proof stands for the clamps."
        )
    if kinds := rules.calling_on_unclamped_for:
        yield f"A train called on at a {_kinds(kinds)} needs only the ends that are always clamped."
    if kinds := rules.hand_signal_at_points_for:
        yield f"Past a {_kinds(kinds)}, Proceed is shown at the points as well as the signal."


def _kinds(kinds: tuple[SignalKind, ...]) -> str:
    return " or ".join(SIGNAL_TITLES[kind] for kind in kinds)


def _gear(station: Station) -> Iterator[str]:
    if lines := ", ".join(line.name for line in station.lines if not line.track_circuited):
        yield f"Lines with no track circuit: {lines}."
    for line in station.lines:
        if line.kind != "main":
            speed = line.turnout_speed
            turnout = f"sanctioned for {speed} km/h" if speed else "taken as 1 in 8.5"
            yield f"Turnout to {line_title(line.name)} ({line.kind.replace('-', ' ')}): {turnout}."
    if signals := [f"{s.calling_on} at {s.name}" for s in station.signals if s.calling_on]:
        yield f"Calling-on signals: {', '.join(signals)}."
    if telephones := ", ".join(signal.name for signal in station.signals if signal.telephone):
        yield f"Signal post telephones: {telephones}."
    if any(route.overlaps for route in station.routes):
        yield "A route with several overlaps has a row for each. Choose one before you set it."
    if any(route.calling_on for route in station.routes):
        yield "Where a calling-on signal has rows of its own, a train is called on only by those."
    for point in station.points:
        if point.trap:
            yield f"Point {point.name} is a trap, open when {POSITIONS[point.trap]}."
        if point.out_of_use:
            yield f"Point {point.name} is {out_of_use.fixed(point)}. Never work it."
    for gate in station.gates:
        if gate.section and not gate.out_of_use:
            locked = "interlocked" if gate.interlocked else "not interlocked"
            yield f"Gate {gate.name}, {locked}, is in the section to {gate.section}."
    for control in station.controls:
        if control.worked_from:
            yield f"For {controls.title(control)}: {control.worked_from}."
    for handle in station.crank_handles:
        points = ", ".join(p.name for p in station.points if p.crank_handle == handle.name)
        kept = f" Kept: {handle.kept}." if handle.kept else ""
        locked = "interlocked" if handle.interlocked else "not interlocked"
        yield f"Crank handle {handle.name}, {locked}, for points {points}.{kept}"
    for pair in station.simultaneous:
        care = f" {pair.precautions}" if pair.precautions else ""
        isolation = "" if pair.isolated else " The lines are not isolated."
        yield f"Routes {' and '.join(pair.routes)} may be used together.{isolation}{care}"
