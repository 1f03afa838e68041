"""Which cells must be answered, where that turns on other answers."""

from procedures.drafts.columns import Column, Need
from procedures.drafts.draft import DraftRow
from procedures.drafts.yard import Yard
from procedures.models.station import Station


def need(yard: Yard, table: str, row: DraftRow, column: Column) -> Need:
    match table, column.key:
        case "signals", "section" if row.likely("kind") != "shunt":
            return "required"
        case "signals", "calling_on" if any(
            route.get("calling_on") for route in yard.routes_from[row.name]
        ):
            return "required"
        case "signals", "below" if row.get("kind") == "warner":
            return "asked"
        case "points", "crank_handle" if row.likely("worked_by") == "motor":
            return "required"
        case "points", "locking" if row.get("worked_by") == "hand":
            return "asked"
        case "controls", "worked_from" if row.get("kind") in ("slot", "control"):
            return "asked"
        case "routes", "line" if yard.kind_of(row) != "last-stop":
            return "asked" if yard.kind_of(row) == "shunt" else "required"
        case "routes", "section" if yard.kind_of(row) == "starter" and _could_branch(yard, row):
            return "asked"
        case "routes", "overlap" | "adequate_distance" if (
            _needs_distance(yard, row) and not yard.overlaps_of[row.name]
        ):
            return "asked"
        case "overlaps", "adequate_distance":
            route = yard.route(row.get("route"))
            if _needs_distance(yard, route) and not route.get("adequate_distance"):
                return "asked"
        case "routes" | "overlaps", "sanction" if _needs_sanction(yard, row):
            return "asked"
        case "simultaneous", "sanction" if row.get("isolated") is False:
            return "required"
    return column.need


def _could_branch(yard: Yard, route: DraftRow) -> bool:
    signal = yard.signal(route.get("signal"))
    may_differ = bool(route.get("to")) or len(yard.routes_from[signal.name]) > 1
    return may_differ and len(yard.neighbours_ahead(signal)) > 1


def _needs_distance(yard: Yard, route: DraftRow) -> bool:
    return yard.is_reception(route) and not route.get("calling_on")


def _needs_sanction(yard: Yard, row: DraftRow) -> bool:
    distance = row.get("adequate_distance")
    if isinstance(distance, int):
        station = Station.model_construct(signalling=yard.draft.station.get("signalling"))
        return distance < station.least_adequate_distance
    return bool(distance == "derailing-switch")
