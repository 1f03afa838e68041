"""Saves a working station for every later version to open.

Run `python -m tests.durability.save_station` once for each new format. The station of a format
that has been released is never made again.
"""

import csv
import io
import json
import tempfile
import zipfile
from pathlib import Path

from assistant.desk import codec, registers
from assistant.desk.desk import Desk
from assistant.engine import events
from assistant.engine.period import ALWAYS
from assistant.papers.text import as_text
from db.schema import FORMAT_VERSION
from tests.handing_over import BINOD, PINS, RealStation, hand_over

SAVED = Path(__file__).with_name("saved")
EXPECTED = "expected.json"
OWN_PROCEDURE = """\
title: Torch check
says: Record the check of the hand signal lamps
steps:
  - enter: How did you find the lamps?
    asks: lamps
    example: All four lit
    done: Lamps checked
    rules: Station diary
    records: [{diary: "Lamps: {value}"}]
  - end: It is in the diary.
    outcome: recorded
"""


def register(desk: Desk, name: str) -> list[dict[str, str]]:
    exported = io.BytesIO()
    registers.export(desk, name, ALWAYS, exported)
    return list(csv.DictReader(io.StringIO(exported.getvalue().decode("utf-8-sig"))))


def papers(desk: Desk) -> dict[str, list[str]]:
    """The words of each, sorted, since a later version may lay them out afresh."""
    entries = desk.journal.entries(kinds=[events.PaperIssued.__name__])
    return {
        f"{paper.form} {paper.serial}": sorted(
            word
            for word in as_text(desk.paper(paper.form, paper.serial), width=400).split()
            if any(map(str.isalnum, word))
        )
        for paper in map(codec.event_of, entries)
    }


def work_two_shifts(station: RealStation) -> dict[str, object]:
    """Returns what a later version must find."""
    station.walk("torch-check")
    station.fail_home(train="12723")
    station.clear_lines()
    station.walk("restore-normal-working")
    assert not station.items("failure")
    hand_over(station)
    station.sign_on(BINOD)
    left_open = station.fail_home(train="12725", panel_proof="no", until="end_clamped/13A")
    assert station.items("clamp")

    desk = station.desk
    head = desk.journal.head()
    return {
        "head": [head.number, head.hash],
        "in charge": [BINOD, PINS[BINOD]],
        "open items": sorted(desk.state.items),
        "waiting": [left_open.run, left_open.step.asks, left_open.step.subject],
        "registers": {name: register(desk, name) for name in registers.REGISTERS},
        "papers": papers(desk),
    }


def save(archive: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder)
        own = root / "procedures" / "flows" / "torch-check.yaml"
        own.parent.mkdir(parents=True)
        own.write_text(OWN_PROCEDURE, "utf-8")
        with RealStation(root) as station:
            expected = work_two_shifts(station)
        (root / EXPECTED).write_text(json.dumps(expected, indent=1), "utf-8")

        archive.parent.mkdir(exist_ok=True)
        with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as saved:
            for name in ("journal.db", "pins.json", "station.yaml", own, EXPECTED):
                file = root / name
                assert root.name.encode() not in file.read_bytes(), f"{name} names its folder"
                saved.write(file, file.relative_to(root))


if __name__ == "__main__":
    save(SAVED / f"format-{FORMAT_VERSION}.zip")
