"""Works each job on a real pty, and counts its screens, answers and walks from what is shown."""

import re
import sys
import tempfile
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

from assistant.desk.clock import now
from assistant.tui.answers import answer_to
from tests.benchmarks.jobs import JOBS
from tests.benchmarks.terminal import Terminal
from tests.driving import Station

PROGRAM = str(Path(sys.executable).with_name("sm-assistant"))
FIRST_KEYS = {"defective-home-signal": "1\r", "motor-point-failure": "2\r", "pass-train": "n"}


@dataclass
class Count:
    screens: int
    answers: int
    walks: int


def keys_for(step, given):
    value = given.get(step.asks) or step.expects or step.example or next(iter(step.choices))
    if step.kind == "entry":
        return value
    choice = next(each for each in answer_to(step).choices if each.value == value)
    return choice.key or choice.name


def first_words(step):
    return " ".join(step.text.split()[:6])


def count(job, folder):
    file = job.station_in(folder)
    station = Station(folder, file, now)
    job.prepare(station)
    desk, shown = station.desk, []
    with Terminal(PROGRAM, "--home", str(folder), "--practice", str(file)) as terminal:
        terminal.until("Open items")
        for key in FIRST_KEYS[job.procedure]:
            terminal.type(key)
        while True:
            while not desk.state.runs:
                terminal.type("")
            step = desk.prompt(max(desk.state.runs))
            terminal.wait_for(f"NOW {first_words(step)}")
            title = re.search(r"┌─ (.+?) ─", terminal.text)[1]
            shown.append((title, "".join(re.findall(r"JOB CARD No\. \d+", terminal.text))))
            if step.asks == "authority_issued":
                break
            terminal.type(keys_for(step, job.given))
            terminal.type("\r")
            while desk.state.runs[step.run].turn == step.turn:
                terminal.type("")
    desk.close()
    walks = {job_card for _, job_card in shown} - {""}
    return Count(len(list(groupby(shown))), len(shown), len(walks))


def report_counts():
    print("\nfrom the first screen to the issue (and the most allowed):")
    for name, job in JOBS.items():
        with tempfile.TemporaryDirectory() as folder:
            took = count(job, Path(folder))
        print(
            f"  {name}: {took.screens} screens ({job.screens}), "
            f"{took.answers} answers ({job.answers}), {took.walks} walks ({job.walks})"
        )
