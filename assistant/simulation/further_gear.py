"""Gives an invented yard what a real one has besides, such as traps, slots and overlaps."""

from random import Random
from typing import Any

Row = dict[str, Any]
CONTROLS = {"SL": "slot", "CT": "control", "K": "siding-key", "GF": "ground-frame"}


def add_further_gear(station: Row, dice: Random) -> None:
    for add in (_trap, _fixed_point, _calling_on_routes, _controls, _gates, _shunts_on_no_line):
        if dice.random() < 0.5:
            add(station, dice)


def _add_point(station: Row, name: str, faces: str, **keys: str) -> None:
    like = station["points"][0]
    station["points"].append(like | {"name": name, "ends": {name: faces}} | keys)


def _at_west_end(station: Row, line: str, part: str) -> list[Row]:
    """The line's routes whose points, or whose overlap, lie at the west end."""
    on_line = (route for route in station["routes"] if route["line"] == line)
    return [route for route in on_line if any(name[0] == "W" for name in route.get(part, ()))]


def _trap(station: Row, dice: Random) -> None:
    """At the west end of a loop. A train from the east may have it open, or run on past it."""
    loop = dice.choice([line["name"] for line in station["lines"] if line["kind"] != "main"])
    _add_point(station, "T", "down", trap="N")
    for route in _at_west_end(station, loop, "points"):
        route["points"] = route["points"] | {"T": "R"}
    for route in _at_west_end(station, loop, "overlap"):
        to_the_trap = {"adequate_distance": "derailing-switch", "sanction": "Letter 1"}
        route["overlaps"] = [
            {"name": "OV1", "points": {"T": "N"}} | to_the_trap,
            {"name": "OV2", "points": {"T": "R"} | route.pop("overlap")},
        ]


def _fixed_point(station: Row, _: Random) -> None:
    """It once led from the first line to a siding."""
    _add_point(station, "X", "up", out_of_use="N")
    for route in _at_west_end(station, "1", "points"):
        route["points"] = route["points"] | {"X": "N"}


def _calling_on_routes(station: Row, dice: Random) -> None:
    posts = {signal["name"] for signal in station["signals"] if "calling_on" in signal}
    for route in [each for each in station["routes"] if each["signal"] in posts]:
        if dice.random() < 0.7:
            own = {key: route[key] for key in ("signal", "line", "points", "gates")}
            station["routes"].append(own | {"name": f"C{route['name']}", "calling_on": True})


def _controls(station: Row, dice: Random) -> None:
    station["controls"] = [{"name": name, "kind": kind} for name, kind in CONTROLS.items()]
    for route in station["routes"]:
        route["controls"] = [name for name in CONTROLS if dice.random() < 0.15]
    for signal in station["signals"]:
        if signal["kind"] == "last-stop" and dice.random() < 0.5:
            name = signal["name"]
            station["routes"].append({"name": name, "signal": name, "controls": ["SL"]})


def _gates(station: Row, dice: Random) -> None:
    for gate in station["gates"]:
        gate["out_of_use"] = dice.random() < 0.3
    for section in station["sections"]:
        name, interlocked = section["neighbour"], dice.random() < 0.4
        station["gates"].append({"name": f"LC {name}", "section": name, "interlocked": interlocked})


def _shunts_on_no_line(station: Row, _: Random) -> None:
    shunts = {signal["name"] for signal in station["signals"] if signal["kind"] == "shunt"}
    for route in [each for each in station["routes"] if each["signal"] in shunts][:2]:
        first, lie = next(iter(route["points"].items()))
        if len(route["points"]) > 1:
            name, short = f"{route['name']}-short", {first: lie}
            station["routes"].append({"name": name, "signal": route["signal"], "points": short})
