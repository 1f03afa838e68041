"""How long a chart takes to read, and how that grows with its rows."""

import subprocess
import time
from collections import defaultdict
from statistics import median

from procedures.charts.reading import read_chart
from tests.benchmarks.counts import PROGRAM
from tests.procedures.charts.drawing import east_coast, long_chart, routes_of
from tests.procedures.charts.saving import FORMATS, save

ROWS = (200, 400, 800, 1600)
ROWS_TO_A_SHEET = 40
TURNS = 5


def report_charts(folder):
    folder.mkdir(parents=True, exist_ok=True)
    pages = {rows: east_coast(long_chart(rows), ROWS_TO_A_SHEET) for rows in ROWS}
    print(f"\nchart, {ROWS[0]} rows; then each doubling as a multiple of that:")
    for kind in FORMATS:
        paths = {rows: save(folder / f"chart-{rows}.{kind}", *pages[rows]) for rows in ROWS}
        taken = defaultdict(list)
        # Taken by turns, so that a busy moment on the machine falls on all alike.
        for _ in range(TURNS):
            for rows, path in paths.items():
                began = time.perf_counter()
                assert len(routes_of(read_chart(path))) == rows
                taken[rows].append(time.perf_counter() - began)
            began = time.perf_counter()
            subprocess.run((PROGRAM, "chart", paths[ROWS[0]]), check=True, capture_output=True)
            taken["command"].append(time.perf_counter() - began)
        first = median(taken[ROWS[0]])
        growth = ", ".join(f"{rows}: {median(taken[rows]) / first:.1f}x" for rows in ROWS[1:])
        print(f"  {kind}: command {median(taken['command']):.2f} s, read {first:.2f} s; {growth}")
