"""However a chart is damaged, it is read or explained. `FUZZ_EXAMPLES` makes the run longer."""

import os
import random
import re
from copy import deepcopy

import pytest

from procedures.charts.reading import read_chart
from procedures.charts.route_table import import_chart
from procedures.charts.routes import chart_routes
from procedures.reader.problems import FileError
from procedures.reader.station_file import parse_station
from tests.procedures.charts.drawing import control_table, east_coast, junction
from tests.procedures.charts.saving import FORMATS, Page, save, unzipped, zipped
from tests.procedures.charts.test_matching import BASE

EXAMPLES = int(os.environ.get("FUZZ_EXAMPLES", "50"))
SLIPS = (
    *(
        "",
        "-",
        "-do-",
        '"',
        "~",
        "\n",
        ".",
        ",",
        "(",
        ")",
        "/",
        "0",
        "00",
        "9" * 30,
        "N",
        "R",
        "no",
    ),
    *("S-1", "C1", "SH", "LC", "LC 1 &", "IN", "Slot", "Route", "Signal", "Points", " SET TO "),
    *("Overlap with 21R", "सिग्नल", "²", "٣", "İ", "\u202e", "\x9b", "=", "#", "{", ": "),
)
STATION = junction()
FEW = STATION.model_copy(update={"routes": STATION.routes[:4]})
SMALL = Page.of(
    "Route|Signal|Line|To|Points|Overlap|Gates|Adequate distance|Sanction|Signalled|Remarks",
    "1A|S1|1||11N|12N|Gate 1|120||yes|",
    "1A||1||11N|12R||60|CRS 4|yes|LC 2 closed",
    "C1A|C1|1||11N||||||",
)
LAYOUTS = (east_coast(FEW, 3, lambda sheet: not sheet), control_table(FEW), [SMALL], [SMALL])


def explained(path):
    try:
        chart = read_chart(path)
        routes = chart_routes(chart)
        problems = (*chart.unused, *chart.notes, *chart.to_confirm, *chart.refusals)
        assert all(str(problem).isprintable() for problem in problems)
        assert sum(len(each.rows) for each in routes) == len(chart.rows)
        assert parse_station(import_chart(BASE, "s", chart), "s").routes
    except FileError as error:
        assert error.problems
        assert all(problem.cause for problem in error.problems)
        assert any(problem.mend for problem in error.problems)


def slipped(text, rng):
    start = rng.randint(0, len(text))
    return text[:start] + rng.choice(SLIPS) + text[start + rng.choice((0, 1, 3, 12)) :]


def test_slips_in_the_cells(tmp_path):
    for seed in range(2 * EXAMPLES):
        rng = random.Random(seed)
        pages = deepcopy(rng.choice(LAYOUTS))
        for _ in range(rng.randint(1, 4)):
            page = rng.choice(pages)
            row = rng.choice(page.rows)
            column = rng.randrange(len(row))
            row[column] = rng.choice((slipped(str(row[column]), rng), rng.choice(SLIPS)))
            if rng.random() < 0.2:
                rng.choice((page.rows.append, lambda row, page=page: page.rows.insert(0, row)))(row)
            if rng.random() < 0.2:
                page.merged.append(f"{rng.choice('ABC')}{rng.randint(1, 4)}:{rng.choice('CE')}5")
        explained(save(tmp_path / f"{seed}.{rng.choice(('csv', 'ods'))}", *pages))


@pytest.mark.parametrize("kind", FORMATS)
def test_damage_to_the_file(tmp_path, kind):
    path = save(tmp_path / f"chart.{kind}", *LAYOUTS[0])
    whole = path.read_bytes()
    parts = unzipped(path) if kind in ("xlsx", "ods") else {}
    names = [name for name in parts if re.search("sheet|content|style|workbook", name)]
    for seed in range(EXAMPLES):
        rng, damaged = random.Random(seed), tmp_path / f"{seed}.{kind}"
        if parts and seed % 5:  # damage inside the zip gets past its checksum
            name = rng.choice(names)
            value = rng.choice(list(re.finditer(r'(?<==")[^"]*|(?<=>)[^<]+', parts[name])))
            slip = rng.choice((*SLIPS, "-1", "A0", "XFD1048576", "B9:A1", "1e999", "nan"))
            text = parts[name][: value.start()] + slip + parts[name][value.end() :]
            zipped(damaged, parts | {name: text})
        else:
            data = bytearray(whole)
            for _ in range(rng.randint(1, 3)):
                data[rng.randrange(len(data))] = rng.choice((0, 255, rng.randrange(256)))
            damaged.write_bytes(data)
        explained(damaged)
