"""`make bench`: the installed program as an SM meets it, against the floor in the same run."""

import os
import platform
import subprocess
import sys
import time
from collections import defaultdict
from pathlib import Path
from statistics import median, quantiles

from assistant.desk import registers
from assistant.desk.history import History
from assistant.engine.period import Period
from tests.benchmarks.charts import report_charts
from tests.benchmarks.counts import PROGRAM, first_words, keys_for, report_counts
from tests.benchmarks.journals import AGES, journal
from tests.benchmarks.sitting import report_sitting
from tests.benchmarks.terminal import Terminal
from tests.checking.big_yard import big_yard

FOLDER = Path("build/bench").absolute()
FLOOR = (sys.executable, str(Path(__file__).with_name("floor.py")))
LAUNCHES, TRAINS, LOOKS = 25, 8, 5

taken = defaultdict(list)
"""Each measure's samples, by its name and the journal's age."""


def command(station, *arguments):
    return PROGRAM, "--home", str(station.home.root), "--practice", "panel", *arguments


def wait_for_first_screen(terminal):
    return terminal.until("What has failed?", "Failure of signal S1")


def launch_the_floor():
    with Terminal(*FLOOR) as terminal:
        taken["launch", "floor"].append(terminal.until("The floor is ready"))
        for key in "abcdefgh":
            terminal.send(key)
            taken["answer", "floor"].append(terminal.until(f"Pressed {key}"))


def launch(station, age):
    with Terminal(*command(station)) as terminal:
        taken["launch", age].append(wait_for_first_screen(terminal))
        terminal.send("h")
        taken["handover", age].append(terminal.until("handover", "relief"))


def pass_a_train(station, age, private_number):
    desk, given = station.desk, {"route": "1A", "pn_given": private_number}
    with Terminal(*command(station)) as terminal:
        wait_for_first_screen(terminal)
        terminal.type("n")
        keys, run = 1, max(desk.state.runs)
        while run in desk.state.runs:
            step = desk.prompt(run)
            typed = keys_for(step, given)
            terminal.type(typed)
            keys += len(typed) + 1
            is_issue = bool(desk.for_review(run))
            if is_issue:
                taken["memory", age].append(terminal.peak_mib)
            papers = set(station.home.papers.glob("*.pdf"))
            terminal.send("\r")
            if is_issue:
                while set(station.home.papers.glob("*.pdf")) == papers:
                    time.sleep(0.005)
                taken["pdf", age].append(time.perf_counter() - terminal.began)
            terminal.listen()
            if run in desk.state.runs:
                seconds = terminal.until(f"NOW {first_words(desk.prompt(run))}")
                taken["answer", age] += [] if is_issue else [seconds]
    taken["keys", age].append(keys)
    station.clear_lines()
    for paper in station.home.papers.glob("*.pdf"):
        paper.unlink()


def look_back(station, age):
    desk = station.desk
    month = Period.days_up_to(desk.clock(), 30)
    for _ in range(LOOKS):
        searches = [timed(History(desk).search, words) for words in ("12723", "point 13", "वर्मा")]
        taken["search", age].append(max(searches))
        sheets = [timed(registers.sheet, desk, name, month) for name in registers.REGISTERS]
        taken["register", age].append(max(sheets))


def timed(work, *arguments):
    began = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - began


def run_through(*arguments):
    """Seconds and peak MiB. The peak is read from the child, since rusage inherits ours."""
    began, peak = time.perf_counter(), 0
    with subprocess.Popen(arguments, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            status = Path(f"/proc/{process.pid}/status").read_text()
            peak = int(status.partition("VmHWM:")[2].partition("kB")[0] or peak)
            time.sleep(0.02)
    assert process.returncode == 0, arguments
    return time.perf_counter() - began, peak / 1024


def report_screens():
    def middle(measure, age):
        return median(taken[measure, age])

    def ninety_fifth(age):
        return quantiles(taken["answer", age], n=20)[-1]

    floor = middle("launch", "floor")
    print(f"floor: launch {floor:.2f} s; 95% of keys within {ninety_fifth('floor') * 1000:.1f} ms")
    for age in AGES:
        print(f"\n{age}:")
        pairs = zip(taken["launch", age], taken["launch", "floor"], strict=True)
        print(f"  launch: {median(ours / least for ours, least in pairs):.2f}x the floor")
        for measure in ("launch", "answer", "handover"):
            ratio = middle(measure, age) / middle(measure, "empty")
            print(f"  {measure}: median {middle(measure, age) * 1000:.0f} ms, {ratio:.2f}x empty")
        print(
            f"  key to repaint: 95% within {ninety_fifth(age) * 1000:.0f} ms, "
            f"{ninety_fifth(age) / ninety_fifth('floor'):.1f}x the floor "
            f"({len(taken['answer', age])} answers)"
        )
        for measure in ("pdf", "search", "register"):
            worst = max(taken[measure, age]) * 1000
            print(f"  {measure}: median {middle(measure, age) * 1000:.0f} ms, worst {worst:.0f} ms")
        print(f"  memory before a form: {max(taken['memory', age]):.0f} MiB")
        print(f"  keys for the next train: {max(taken['keys', age])}")


def report_whole_journal(stations):
    for name, arguments in {
        "verify": ("verify",),
        "export": ("register", "diary", "--format", "csv"),
    }.items():
        print(f"\n{name}:")
        for station in stations.values():
            seconds, mib = run_through(*command(station, *arguments))
            print(f"  {station.length:>7} entries: {seconds:.1f} s, {mib:.0f} MiB")


def report_check():
    print("\ncheck:")
    yard = FOLDER / "big-yard.yaml"
    yard.write_text(big_yard(), "utf-8")
    for name in ("panel", "lever-frame", "vdu", str(yard)):
        seconds, _ = run_through(PROGRAM, "--home", str(FOLDER), "--practice", name, "check")
        print(f"  {Path(name).name}: {seconds:.1f} s")
    seconds, _ = run_through(
        PROGRAM, "--home", str(FOLDER), "--practice", "panel", "check", "--thorough"
    )
    print(f"  panel, thorough: {seconds:.1f} s")


def main(parts):
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    if "counts" in parts:
        report_counts()
    aged = AGES if {"screens", "journal"} & {*parts} else ()
    stations = {age: journal(FOLDER, age) for age in aged}
    if "screens" in parts:
        # Taken by turns, so that a busy moment on the machine falls on all alike.
        for _ in range(LAUNCHES):
            launch_the_floor()
            for age, station in stations.items():
                launch(station, age)
        for _ in range(TRAINS):
            for age, station in stations.items():
                pass_a_train(
                    station, age, "31" if station.desk.state.last_private_number != "31" else "64"
                )
        for age, station in stations.items():
            look_back(station, age)
        report_screens()
    if "journal" in parts:
        report_whole_journal(stations)
    if "check" in parts:
        report_check()
    if "chart" in parts:
        report_charts(FOLDER)
    if "sitting" in parts:
        report_sitting()


if __name__ == "__main__":
    main(sys.argv[1:] or ("counts", "screens", "journal", "check", "chart", "sitting"))
