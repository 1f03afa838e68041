"""Questions that take more to reach than `check` tries: two faults, or a yard of another shape."""

from functools import cache, partial

from assistant.checking.walker import Trail
from assistant.desk.editions import bind
from assistant.engine.state import State
from tests.checking.stations import STATIONS, Witness, explored, shipped
from tests.scenarios.test_block_sections import JUNCTION

DISTANT = "  - {name: D-02, kind: distant,"
YARDS = STATIONS | {
    "two-ways": JUNCTION.replace("ROUTE", "3B"),
    "block-post": STATIONS["vdu"].replace(
        DISTANT, f"  - {{name: D-09, kind: distant, direction: up, section: Turpupalli}}\n{DISTANT}"
    ),
}
UP_MAIN = {"signal": "S1", "route": "1B"}
THROUGH = UP_MAIN | {"train_complete": "through"}

# Each run is a procedure and its answers. An answer of None leaves the run open there.
STORIES = [
    (
        "panel",
        ("neighbour-signal-defective", {"signals_ahead": "S1"}),
        ("neighbour-signal-defective", {"signals_ahead": "S11"}),
        ("neighbour-signal-restored", {}),
    ),
    (
        "panel",
        ("damaged-points", {"point": "11"}),
        ("disconnection", {"gear": "point 11"}),
        ("restore-normal-working", {}),
        ("take-off-signal", UP_MAIN),
        ("take-off-signal", {"signal": "S5"}),
    ),
    ("panel", ("gate-failure", {"road_held": None}), ("pass-train", {"route": "1B"})),
    (
        "panel",
        ("passed-at-on", {"passed_at_on": "S3", "points_sound": None}),
        ("passed-at-on", {"passed_at_on": "S5", "train": "555"}),
    ),
    ("panel", ("block-line", {"cause": "power-block"}), ("take-off-signal", {"signal": "S3"})),
    (
        "panel",
        ("take-off-signal", THROUGH),
        ("take-off-signal", THROUGH | {"train": "555", "section_cleared": "no"}),
    ),
    (
        "panel",
        ("signal-stuck-off", UP_MAIN | {"signal_restored": "no", "train_stopped": None}),
        ("pass-train", {"route": "1A"}),
    ),
    (
        "vdu",
        ("gate-failure", {"gate": "LC 90", "trouble": "phone"}),
        ("gate-failure", {"gate": "LC 90"}),
    ),
    ("panel", ("damaged-points", {"point": "14"}), ("pass-train", {"route": "1A"})),
    ("panel", ("damaged-points", {"point": "12"}), ("take-off-signal", {"signal": "S9"})),
    ("panel", ("gate-failure", {"trouble": "phone"}), ("passed-at-on", {"passed_at_on": "S1"})),
    ("panel", ("train-in-section", {"running": "to"}), ("neighbour-signal-defective", {})),
    (
        "panel",
        ("crank-handle-to-st", {"handle": "CH2", "point": "14"}),
        ("motor-point-failure", {"point": "13", "point_responded": "no"}),
    ),
    ("panel", ("late-entry", {"work": "signal"}), ("signal-came-right", {})),
    ("two-ways", ("take-off-signal", {"signal": "S1", "train_complete": "through"})),
    ("two-ways", ("take-off-signal", {"signal": "S3", "route": "3B"})),
    ("block-post", ("signal-stuck-off", {"signal": "D-09", "signal_restored": "no"})),
]


def told(station, *runs):
    witness = Witness(bind(YARDS[station], station, shipped()))
    walker, state = witness.walker, State(edition=witness.edition.id)
    for procedure, answers in runs:
        move = witness.note(partial(walker.start, state, procedure, Trail(procedure)))
        while (place := move.place) and (
            answer := answers.get(place.node.step.asks, place.answers()[0])
        ):
            move = witness.note(partial(walker.answer, place, answer))
        state = move.state
    return witness


@cache
def _story_witnesses():
    return [told(*story) for story in STORIES]


def witnesses():
    """The cheapest first, since a caller may stop early."""
    yield from _story_witnesses()
    yield from map(explored, sorted(STATIONS, key=lambda name: name != "lever-frame"))
