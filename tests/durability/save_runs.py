"""Saves seeded shifts of random work, which later versions cut short at any step and resume.

Run `python -m tests.durability.save_runs ARCHIVE RUNS SEED` with the release's own code, once.
"""

import random
import sys
import tempfile
import zipfile
from collections import Counter
from contextlib import suppress
from pathlib import Path

from assistant.engine.refusal import Refused
from tests.driving import Station

STATIONS = ("panel", "lever-frame", "vdu")
PASSING_TRAINS = ["pass-train", "take-off-signal"] * 3
TRAINS = ("12723", "12841", "56502", "Goods")
MOST_STEPS = 150


class Shift:
    def __init__(self, desk, seed):
        self.desk, self.random, self.given = desk, random.Random(seed), Counter()

    def answers(self, step, troubled):
        """In the order to try them. Trouble is whichever answer has been given least."""
        if step.kind == "entry":
            return [self.random.choice(TRAINS) if step.entry_type == "train" else step.example]
        choices = list(step.choices)
        if step.asks == "end_position" and step.route:
            wanted = self.desk.edition.station.route[step.route].positions[step.point]
            choices.sort(key=lambda choice: choice != wanted)
        rarest = sorted(choices, key=lambda c: (self.given[step.id, c], self.random.random()))
        branches = step.asks in ("signal_cleared", "point_responded") or "yes" not in choices
        odds = 0.04 if step.asks == "end_position" else 0.7 if branches else 0.12
        return rarest if troubled and self.random.random() < odds else choices

    def work(self, run, troubled):
        for _ in range(MOST_STEPS):
            if run not in self.desk.state.runs:
                return
            step = self.desk.prompt(run)
            for answer in self.answers(step, troubled):
                with suppress(Refused):
                    self.desk.answer(step, answer)
                    self.given[step.id, answer] += 1
                    break
            else:
                break
        with suppress(Refused):
            self.desk.drop(run, "It was refused")

    def tidy(self):
        """End whatever can be ended, so that the yard does not fill up."""
        for item in self.desk.state.open_items * 2:
            with suppress(Refused, StopIteration):
                self.work(self.desk.start_ending(item).run, troubled=False)

    def work_runs(self, runs):
        menu, waiting = list(self.desk.edition.menu), []
        for _ in range(runs):
            waiting = waiting or self.random.sample(menu + PASSING_TRAINS, len(menu))
            self.work(self.desk.start(waiting.pop()).run, troubled=True)
            if self.random.random() < 0.25:
                self.tidy()


def save(archive, runs, seed):
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_LZMA) as saved:
        for name in STATIONS:
            with tempfile.TemporaryDirectory() as folder:
                station = Station(Path(folder), name)
                with station.desk as desk:
                    desk.journal.store.connection.execute("PRAGMA synchronous = OFF")
                    Shift(desk, f"{name} {seed}").work_runs(runs)
                saved.write(station.home.journal, f"{name}.db")


if __name__ == "__main__":
    save(Path(sys.argv[1]), int(sys.argv[2]), sys.argv[3])
