"""The stations that the checker is tried on, each explored once for all the tests."""

from collections import defaultdict
from functools import cache

import yaml

from assistant.checking.explore import Explorer
from assistant.desk.editions import bind
from procedures.reader.library import Library
from procedures.reader.station_file import PRACTICE_STATIONS


def edited(name, routes, edits):
    """A practice station cut down to a few routes, with old text replaced by new."""
    text = PRACTICE_STATIONS[name].read_text("utf-8")
    for old, new in edits.items():
        assert old in text
        text = text.replace(old, new)
    station = yaml.load(text, yaml.BaseLoader)
    station["routes"] = [route for route in station["routes"] if route["name"] in routes]
    used = {route["signal"] for route in station["routes"]}
    station["signals"] = [
        signal
        for signal in station["signals"]
        if signal["name"] in used
        or (signal["direction"] == "up" and signal["kind"] not in ("home", "starter", "shunt"))
    ]
    station.pop("simultaneous", None)
    return yaml.safe_dump(station, sort_keys=False)


FRAME = "operation: lever-frame"
STATIONS = {name: file.read_text("utf-8") for name, file in PRACTICE_STATIONS.items()} | {
    "non-interlocked": edited(
        "lever-frame",
        ["3B"],
        {FRAME: f"{FRAME}\ninterlocking: non-interlocked", "name: 3B,": "name: 3B, remarks: Slow,"},
    ),
    "key-locked-terminal": edited(
        "lever-frame", ["3A"], {FRAME: f"{FRAME}\ninterlocking: key-locked\nterminal: yes"}
    ),
    "no-starter": edited(
        "lever-frame",
        ["3A", "4"],
        {
            "{name: 4, signal: 4,": "{name: 4, signal: 6,",
            "name: 1, kind: warner": "name: 1, kind: distant",
            ", below: 2": "",
        },
    ),
}


@cache
def shipped():
    return Library.shipped()


@cache
def edition_of(station):
    return bind(STATIONS[station], station, shipped())


class Witness(Explorer):
    """Remembers, for each step, one start or answer of each kind that led straight to it."""

    def __init__(self, edition):
        super().__init__(edition)
        self.ways_to = defaultdict(dict)

    def note(self, act):
        move = self._judged(act)
        assert move, list(map(str, self.survey.faults.values()))
        return move

    def _judged(self, act):
        move = super()._judged(act)
        if move and move.place:
            context = move.place.context
            unlike = context.run.stage.procedure, *map(context.name, ("signal", "method", "way"))
            ways = self.ways_to[id(move.place.node.step)]
            ways.setdefault((unlike, self._keys.mix(context)), (act, move.place))
        return move


@cache
def explored(station):
    witness = Witness(edition_of(station))
    witness.explore()
    return witness
