"""What the remembered failures mean for a signal, a point or a route."""

from assistant.engine.edition import Edition
from assistant.engine.items import Fault, Item, Kind
from assistant.engine.railway.layout import PANEL, RouteLayout, beside
from assistant.engine.state import State
from procedures.models.station import Point, Signal, Station

SPARE_THE_SIGNALS = ("", Fault.WILL_NOT_SET, Fault.ON_BOOMS, Fault.PHONE)
"""Faults of points and gates under which the rules still let a signal be taken off."""


def signal_fault(station: Station, state: State, signal: Signal) -> str:
    """A Warner stuck at off makes the Stop signal above it defective too (GR 3.71(1)(b))."""
    if own := state.fault(f"signal {signal.name}"):
        return own
    warners = (other for other in station.signals if other.below == signal.name)
    stuck = any(state.fault(f"signal {warner.name}") == Fault.STUCK_OFF for warner in warners)
    return Fault.DEFECTIVE if stuck else ""


def on_route(state: State, layout: RouteLayout) -> list[str]:
    """The failed or disconnected gear on a route."""
    failed = {item.subject for item in state.all(Kind.FAILURE, Kind.DISCONNECTION)}
    return [gear for gear in layout.gear if gear in failed] if failed else []


def holds_signal(station: Station, state: State, layout: RouteLayout) -> bool:
    """Whether the route's own signal must stay at ON (GR 3.68(1)(a), 3.77(2)(c), SR 3.51.8)."""
    return bool(signal_fault(station, state, layout.signal)) or any(
        state.fault(gear) not in SPARE_THE_SIGNALS
        for gear in on_route(state, layout)
        if not gear.startswith("signal ")
    )


def holds_last_stop(station: Station, state: State, signal: Signal) -> bool:
    """Whether trains leave on a ticket. They also do towards a stuck signal (SR 3.69.5)."""
    ahead = state.item(Kind.NEIGHBOUR_DEFECT, signal.section)
    stuck_ahead = ahead is not None and ahead["fault"] == Fault.STUCK_OFF
    return stuck_ahead or bool(signal_fault(station, state, signal) or state.fault(PANEL))


def bars_signal(station: Station, state: State, signal: Signal) -> bool:
    """Whether it has failed, or a Stop signal or gate that it leads to has (GR 3.69(4), 3.72)."""
    if signal.kind == "last-stop":
        return holds_last_stop(station, state, signal)
    led_to = list(beside(station, signal, "home")) if signal.kind == "outer" else []
    if signal.kind == "warner":
        stops = ("outer", "home", "routing", "starter", "last-stop")
        led_to = [s for s in station.signals if s.kind in stops and s.direction == signal.direction]
    return (
        bool(state.fault(PANEL))
        or any(signal_fault(station, state, each) for each in (signal, *led_to))
        or any(
            state.fault(f"{part}gate {gate}") not in SPARE_THE_SIGNALS
            for gate in signal.gates
            for part in ("", "line at ")
        )
    )


def tracks_failed(state: State, layout: RouteLayout) -> bool:
    return any(gear.startswith("track ") or gear == PANEL for gear in on_route(state, layout))


def interlocked_handles_out(station: Station, state: State, layout: RouteLayout) -> list[Item]:
    """While one is out, no signal over any of its points can clear."""
    out = (state.item(Kind.HANDLE, name) for name in layout.handles)
    return [item for item in out if item and station.crank_handle[item.subject].interlocked]


def clamps_on(state: State, point: Point) -> list[Item]:
    return [clamp for end in point.ends if (clamp := state.item(Kind.CLAMP, end))]


def is_always_clamped(state: State, point: Point) -> bool:
    return bool(state.fault(f"point {point.name}") or state.item(Kind.CRANKED, point.name))


def is_worked_by_crank(state: State, point: Point) -> bool:
    """A disconnected point is set by arrangement with S&T instead (SR 3.51.7.1)."""
    gear = f"point {point.name}"
    dead = state.fault(gear) in (Fault.WILL_NOT_SET, Fault.UNTRUSTED) or bool(state.fault(PANEL))
    return dead and point.worked_by == "motor" and not state.item(Kind.DISCONNECTION, gear)


def cranked_and_loose(station: Station, state: State, handle: str) -> list[Item]:
    """The points cranked with a handle that are not yet clamped at every end."""
    return [
        cranked
        for cranked in state.all(Kind.CRANKED)
        if (point := station.point[cranked.subject]).crank_handle == handle
        and len(clamps_on(state, point)) < len(point.ends)
    ]


def handle_of(station: Station, gear: str) -> str:
    point = station.point.get(gear.removeprefix("point ")) if gear.startswith("point ") else None
    return point.crank_handle if point else ""


def reach(edition: Edition, gear: str) -> list[RouteLayout]:
    """The routes that a failure can affect, those that only share its crank handle included."""
    handle = handle_of(edition.station, gear)
    shared = handle and edition.station.crank_handle[handle].interlocked
    return [
        layout
        for layout in edition.layouts.values()
        if gear in layout.gear or (shared and handle in layout.handles)
    ]


def affected(edition: Edition, state: State, layout: RouteLayout) -> bool:
    return bool(on_route(state, layout) or interlocked_handles_out(edition.station, state, layout))


def keeps_at_on(edition: Edition, state: State, signal: str) -> bool:
    """Whether some open failure still has trains passing this signal at ON."""
    gear = f"signal {signal}"
    layouts = (layout for layout in edition.layouts.values() if gear in layout.gear)
    return bool(state.fault(gear)) or any(on_route(state, layout) for layout in layouts)


def left_by(edition: Edition, state: State, gear: str) -> list[Item]:
    """What must end with a failure: whatever serves it, and serves no other that is open."""
    others = {item.subject for item in state.all(Kind.FAILURE, Kind.DISCONNECTION)} - {gear}
    still_needed = {item.key for other in others for item in _serving(edition, state, other)}
    return [
        item
        for item in _serving(edition, state, gear)
        # Its own point has to be free to be tested, whatever else needs it.
        if item.key not in still_needed or gear in (f"point {item['point']}", item.subject)
    ]


def _serving(edition: Edition, state: State, gear: str) -> list[Item]:
    layouts = reach(edition, gear)
    points = {f"point {point.name}" for layout in layouts for point in layout.points} | {gear}
    signals = {f"signal {signal.name}" for layout in layouts for signal in layout.signals} | {gear}
    handles = (
        set(edition.station.crank_handle) if gear == PANEL else {handle_of(edition.station, gear)}
    )

    def serves(item: Item) -> bool:
        match item.kind:
            case Kind.CLAMP:
                return f"point {item['point']}" in points
            case Kind.HANDLE | Kind.SEAL:
                return item.subject in handles
            case Kind.CAP:
                return item.subject == gear or handle_of(
                    edition.station, item.subject
                ) in handles - {""}
            case Kind.POSTED | Kind.REAR_ADVISED:
                return f"signal {item['signal'] or item.subject}" in signals
            case _:
                return False

    return [item for item in state.open_items if serves(item)]
