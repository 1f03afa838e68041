"""A junction-sized station file: a ladder of points at each end, and 200 routes over them."""

import json

LINES = 32
GROUPS = (2, 3, 4, 5, 5, 6, 7)
"""How many lines each ladder serves. The ladders branch in turn from one lead."""
SIDES = {"W": ("up", "down", ("Westpur", "Northgarh")), "E": ("down", "up", ("Eastabad",))}


def _ways_in(side):
    """For each line, the points from the throat to it."""
    ways = []
    for group, size in enumerate(GROUPS):
        lead = {f"{side}L{n}": "N" for n in range(group // 2)} | {f"{side}L{group // 2}": "R"}
        lead[f"{side}F{group // 2}"] = "NR"[group % 2]
        for place in range(size):
            ladder = {f"{side}{group}{n}": "N" for n in range(place)}
            ways.append(
                lead | ladder | ({f"{side}{group}{place}": "R"} if place < size - 1 else {})
            )
    return ways


def big_yard(routes=200):
    ways = {side: _ways_in(side) for side in SIDES}
    signals, table, points = [], [], {}
    for side, (inward, outward, neighbours) in SIDES.items():
        far = ways["E" if side == "W" else "W"]
        for number, neighbour in enumerate(neighbours):
            home, throat = f"H{side}{number}", {f"{side}X": "NR"[number]}
            place = {"section": neighbour}
            signals += [
                {"name": home, "kind": "home", "direction": inward, "calling_on": f"C{home}"}
                | place,
                {"name": f"A{side}{number}", "kind": "last-stop", "direction": outward} | place,
            ]
            for line, way in enumerate(ways[side], 1):
                starter = f"S{side}{number}-{line}"
                signals.append({"name": starter, "kind": "starter", "direction": outward} | place)
                common = {"line": str(line), "gates": ["LC 1"] if side == "W" else []}
                overlap = dict([*far[line - 1].items()][-1:])
                table += [
                    {"name": f"{home}-{line}", "signal": home, "points": throat | way}
                    | {"overlap": overlap, "adequate_distance": "120" if line % 5 else "sand-hump"}
                    | common,
                    {"name": starter, "signal": starter}
                    | {"points": dict(reversed((throat | way).items()))}
                    | common,
                ]
        for name in dict.fromkeys([f"{side}X", *(name for way in ways[side] for name in way)]):
            crossover = name[1] in "XL"
            ends = {f"{name}A": inward, f"{name}B": outward} if crossover else {name: inward}
            handle = f"CH{name[:2]}"
            points[name] = {
                "name": name,
                "ends": ends,
                "worked_by": "motor",
                "crank_handle": handle,
            }
    for line in range(1, routes - len(table) + 1):
        signals.append({"name": f"SH{line}", "kind": "shunt", "direction": "down"})
        shunt = {"name": f"SH{line}", "signal": f"SH{line}", "line": str(line)}
        table.append(shunt | {"points": dict(reversed(ways["W"][line - 1].items()))})
    handles = dict.fromkeys(point["crank_handle"] for point in points.values())
    station = {
        "name": "Mahanagar Junction",
        "code": "MHJN",
        "railway": "Practice Railway",
        "rule_set": "bhuli",
        "operation": "vdu",
        "signalling": "multiple-aspect",
        "sections": [
            {"neighbour": "Westpur", "track": "double"},
            {"neighbour": "Northgarh", "track": "single"},
            {"neighbour": "Eastabad", "track": "double"},
        ],
        "lines": [
            {
                "name": str(line),
                "kind": "main" if line <= 2 else "loop" if line <= 19 else "goods-loop",
                "track_circuited": "yes" if line <= 25 else "no",
            }
            for line in range(1, LINES + 1)
        ],
        "crank_handles": [{"name": name, "interlocked": "yes"} for name in handles],
        "points": list(points.values()),
        "gates": [{"name": "LC 1", "interlocked": "yes"}],
        "signals": signals,
        "routes": table,
    }
    return json.dumps(station, indent=1)
