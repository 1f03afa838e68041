"""What the screen would have said of the yard, for a paper checklist to carry instead."""

from assistant.engine.edition import Edition
from assistant.engine.railway.layout import RouteLayout
from procedures.models.sheet import Table
from procedures.models.station import SIGNAL_TITLES, SignalKind, Station


def route_chart(edition: Edition) -> Table:
    return Table(
        headings=("Route", "Point ends", "Gates", "Clear up to", "Adequate distance"),
        rows=tuple(
            (
                f"{layout.name}: {layout}",
                ", ".join(
                    f"{end}\u00a0{layout.route.positions[point.name]}"
                    for point in layout.points
                    for end in point.ends
                ),
                ", ".join(layout.gates),
                layout.clear_up_to(edition.station) if layout.reception else "",
                _distance(edition.station, layout) if layout.reception else "",
            )
            for layout in edition.yard.layouts.values()
        ),
    )


def _distance(station: Station, layout: RouteLayout) -> str:
    if station.has_adequate_distance(layout.route):
        return layout.adequate_distance(station)
    return "Terminal" if station.terminal else "None: stop the train first"


def clamping_rules(edition: Edition) -> list[str]:
    rules = edition.yard.rule_set
    said = [
        "Ends that must be clamped: for a train that passes its route's signal at ON, every end "
        "in the route chart. In any case, each end of a failed, cranked or disconnected point, and "
        "each facing end with no interlocking and no key lock."
    ]
    if edition.yard.provable_routes:
        routes = ", ".join(edition.yard.provable_routes)
        said.append(
            f"When only the signal has failed, the panel's whole proof may stand for clamps on "
            f"routes {routes}."
        )
    if kinds := rules.calling_on_unclamped_for:
        said.append(f"A train called on at a {_kinds(kinds)} needs only the clamps of any case.")
    if kinds := rules.hand_signal_at_points_for:
        said.append(
            f"Past a {_kinds(kinds)}, Proceed is shown at the points as well as the signal."
        )
    return said


def _kinds(kinds: tuple[SignalKind, ...]) -> str:
    return " or ".join(SIGNAL_TITLES[kind] for kind in kinds)
