"""Stations' own files use these names. If a test here fails, mend the program, not the list."""

import json
from typing import get_args

import pytest

from assistant.checking.proofread import proofread
from assistant.engine.checklist.lists import LISTS
from assistant.engine.checklist.program import lay_flat
from procedures.models.flow import Effect, Step
from procedures.reader.library import Library
from procedures.reader.reserved_names import RESERVED
from tests.durability.save_station import SAVED

RELEASED = json.loads((SAVED / "format-1-names.json").read_bytes())
LIBRARY = Library.shipped()


def keys(model):
    return [field.alias or name for name, field in model.model_fields.items()]


@pytest.mark.parametrize(
    ("what", "now"),
    [
        ("procedures", LIBRARY.procedures),
        ("menu", LIBRARY.menu),
        ("parts", LIBRARY.parts),
        ("forms", LIBRARY.forms),
        ("rule sets", LIBRARY.rule_sets),
        ("checks", get_args(Step.model_fields["checks"].annotation)),
        ("records", keys(Effect)),
        ("step keys", keys(Step)),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_each_name_still_stands(what, now):
    assert set(RELEASED[what]) - set(now) == set()


def test_each_list_gives_the_same_fact():
    assert {name: LISTS[name].gives for name in RELEASED["lists"]} == RELEASED["lists"]


def test_an_own_procedure_may_still_say_all_that_it_could():
    ask = {"confirm": "Look.", "asks": "looked", "rules": "SWR 1"}
    steps = [
        *(ask | {"done": f"{{{fact}}}"} for fact in RELEASED["facts"]),
        *(ask | {"when": {fact: v or "answered"}} for fact, v in RELEASED["answers"].items()),
        *(ask | {"authorises": way} for way in RELEASED["authorises"]),
        *(ask | {"records": [{"opens": kind}, {"closes": kind}]} for kind in RELEASED["kinds"]),
        ask | {"rules": RELEASED["rules"]},
        *({"use": part} for part in RELEASED["parts"]),
        {"for_each": "points", "steps": [{"use": p} for p in RELEASED["parts with no loop"]]},
    ]
    text = json.dumps({"title": "Ours", "says": "Ours", "steps": steps}, indent=1)
    assert list(map(str, proofread(LIBRARY.with_own_texts({"flows/ours.yaml": text})))) == []


def test_each_step_keeps_its_id_and_its_asks():
    """A station's notes go by these. Give a step that moves, or a new one before it, an `id`."""
    nodes = (node for name in LIBRARY.procedures for node in lay_flat(LIBRARY, name))
    asked = {node.id: node for node in nodes if node.step.question}
    known_as = {names[:2] for node in asked.values() for names in node.names}
    known_as |= {(name, asks) for name, node in asked.items() for asks in node.step.names}
    for name, (asks, question) in RELEASED["steps"].items():
        assert (name, asks) in known_as
        worded_so = [each for each, node in asked.items() if node.step.question == question]
        assert name in worded_so or not worded_so, f"{name} has become {worded_so}"


def test_each_fault_can_still_be_recorded(panel):
    gear = {"stuck-off": "signal S1", "on-booms": "gate LC 47", "phone": "telephone of gate LC 47"}
    gear |= {"obstructed": "line at gate LC 47", "power": "the panel", "reset": "track of line 1"}
    gear |= {"defective": "signal S2", "not-covered": "block instrument"}
    gear |= {"will-not-set": "point 11", "untrusted": "point 12", "damaged": "point 13"}
    records = [
        {"opens": "failure", "about": gear[fault], "with": {"fault": fault, "what": fault}}
        for fault in RELEASED["faults"]
    ]
    steps = [
        {"confirm": "Record them.", "asks": "recorded", "rules": "SWR 1", "records": records},
        {"end": "Done.", "outcome": "recorded"},
    ]
    file = panel.home.root / "procedures" / "flows" / "ours.yaml"
    file.parent.mkdir(parents=True)
    file.write_text(json.dumps({"title": "Ours", "steps": steps, "says": "Ours"}, indent=1))
    panel.restart()
    assert panel.desk.warnings == []
    panel.walk("ours")
    assert len(panel.items("failure")) == len(records)


def test_only_released_names_are_kept_from_stations():
    folders = {"flows": "procedures", "parts": "parts", "rule-sets": "rule sets"}
    assert {
        f"{f}/{name}.yaml" for f, what in folders.items() for name in RELEASED[what]
    } == RESERVED


def test_the_notes_of_two_steps_that_became_one_are_both_shown(open_station):
    notes = "notes: {end_position: Take a torch., clamp-ends.end_clamped: See the box.}"
    station = open_station("panel", {"\nsections:": f"\n{notes}\nsections:"})
    run = station.fail_home(panel_proof="no", until="end_position")
    assert run.step.note == "Take a torch. See the box."


def test_an_own_procedure_that_visits_the_points_still_gets_its_paper(panel):
    steps = [
        *({"use": "which-train"}, {"choose": "Route?", "asks": "route", "among": "routes"}),
        *({"use": "site-visit"}, {"end": "Seen.", "outcome": "recorded"}),
    ]
    steps[1]["rules"] = "SWR 1"
    file = panel.home.root / "procedures" / "flows" / "ours.yaml"
    file.parent.mkdir(parents=True)
    file.write_text(json.dumps({"title": "Ours", "steps": steps, "says": "Ours"}, indent=1))
    panel.restart()
    run = panel.walk("ours", route="1A")
    assert ("13A", "REVERSE") in [row[:2] for row in run.rows("Job card")]
    assert len({step.card.number for step in run.asked}) == len(run.asked)
