"""No chart takes more than 5 s or 300 MB to read or refuse."""

import struct
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from tests.procedures.charts.saving import Page, ods_parts, save, unzipped, zipped

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="The caps are those of Linux.")

CAPPED = """
import resource
resource.setrlimit(resource.RLIMIT_CPU, (5, 5))
resource.setrlimit(resource.RLIMIT_AS, (300 * 10**6,) * 2)
from assistant.cli import main
main()
"""
HEADINGS = "Route|Signal|Points|Overlap|Controls|Remarks"
SMALL = Page.of(HEADINGS, "1A|S1|11N")
SHEET, STRINGS = "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml"
MB = 1024 * 1024
MANY_NUMBERS = ",".join(map(str, range(140)))
MANY_POINTS = " ".join(f"{n}N" for n in range(100, 199))


def xlsx(rows="", after="", strings="", start=""):
    def make(path):
        parts = unzipped(save(path.with_suffix(".xlsx"), SMALL))
        parts[SHEET] = start + parts[SHEET].replace("</sheetData>", f"{rows}</sheetData>{after}")
        if strings:
            link = f'<Relationship Id="s" Type="a/sharedStrings" Target="/{STRINGS}"/></Rel'
            links = "xl/_rels/workbook.xml.rels"
            parts[links] = parts[links].replace("</Rel", link)
            parts[STRINGS] = f"<sst>{strings}</sst>"
        return zipped(path, parts)

    return make


def ods(cell="<text:p>1</text:p>", rows=1, columns=1, times=1):
    row = (
        f'<table:table-row table:number-rows-repeated="{rows}"><table:table-cell '
        f'table:number-columns-repeated="{columns}">{cell}</table:table-cell></table:table-row>'
    )
    return lambda path: zipped(path, ods_parts(f"<table:table>{row * times}</table:table>"))


def saved(kind, *rows, **marks):
    return lambda path: save(path.with_suffix(f".{kind}"), Page.of(*rows, **marks))


def text(content):
    def make(path):
        path.write_text(content)
        return path

    return make


def patched_xls(patch):
    def make(path):
        data = bytearray(
            save(path.with_suffix(".xls"), replace(SMALL, merged=["J1:L2"])).read_bytes()
        )
        patch(data)
        path.write_bytes(data)
        return path

    return make


def loop_the_sectors(data):
    (table,) = struct.unpack_from("<i", data, 76)
    struct.pack_into("<i", data, 512 * (table + 1) + 4, 0)


def claim_many_strings(data):
    struct.pack_into("<I", data, data.index(b"Route") - 7, 2**31)


def merge_every_row(data):
    struct.pack_into("<4H", data, data.index(struct.pack("<4H", 0, 1, 9, 11)), 0, 65535, 9, 255)


def routes(count, cells):
    return (f"{n}A|S{n}|{cells}" for n in range(1, count + 1))


ONE = "<c><v>1</v></c>"
FIRST_STRING = '<c t="s"><v>0</v></c>'
ENTITIES = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
CHARTS = {
    "zip bomb": lambda: (xlsx(after=" " * 25 * MB), "20 MB when unpacked"),
    "whole columns merged": lambda: (xlsx(after='<mergeCell ref="J1:L1048576"/>'), "read: 1"),
    "ods repeats": lambda: (ods(rows=10**9, columns=100), "100,000 cells"),
    "xls sector loop": lambda: (patched_xls(loop_the_sectors), "damaged"),
    "many cells": lambda: (xlsx(f"<row>{ONE * 100}</row>" * 12000), "100,000 cells"),
    "empty cells": lambda: (xlsx(f"<row>{'<c/>' * 1000}</row>" * 4500), "pieces of text"),
    "deep tags": lambda: (xlsx(after="<a>" * 5 * MB), "pieces of text"),
    "long tag": lambda: (
        xlsx(after="<a" + "".join(f' a{n}=""' for n in range(MB // 2)) + "/>"),
        "damaged",
    ),
    "entities": lambda: (
        xlsx(after="&e9;", start=f'<!DOCTYPE a [<!ENTITY e0 "a">{ENTITIES}]>'),
        "damaged",
    ),
    "one huge string": lambda: (
        xlsx(f"<row>{FIRST_STRING}</row>", strings=f"<si><t>{'a ' * 9 * MB}</t></si>"),
        "characters",
    ),
    "one string, often": lambda: (
        xlsx(f"<row>{FIRST_STRING * 50}</row>" * 1500, strings=f"<si><t>{'a ' * 16000}</t></si>"),
        "characters",
    ),
    "blank strings, often": lambda: (
        xlsx(f"<row>{FIRST_STRING * 50}</row>" * 1500, strings=f"<si><t>{' ' * 900_000}</t></si>"),
        "read: 1",
    ),
    "many strings": lambda: (xlsx(strings="<si><t>ab</t></si>" * MB), "100,000 cells"),
    "many merges": lambda: (
        xlsx(f"<row>{ONE}</row>" * 4000, '<mergeCell ref="A2:CV9999"/>' * 90000),
        "cells",
    ),
    "many hidden columns": lambda: (
        xlsx(after='<col min="1" max="16384" hidden="1"/>' * 400_000),
        "100,000 cells",
    ),
    "ods columns": lambda: (ods(columns=10**9), "100 columns"),
    "ods rows": lambda: (ods(rows=10**9), "5,000 rows"),
    "ods spaces": lambda: (
        ods('<text:p><text:s text:c="999999999"/></text:p>', 10**9, 10**9),
        "no route table",
    ),
    "ods empty rows": lambda: (ods("", 10**6, 10**6, times=140_000), "no route table"),
    "xls strings": lambda: (patched_xls(claim_many_strings), "damaged"),
    "xls merged": lambda: (patched_xls(merge_every_row), "read: 1"),
    "xls rows": lambda: (saved("xls", HEADINGS, *routes(6000, "11N")), "5,000 rows"),
    "csv commas": lambda: (text("," * 2 * MB), "no route table"),
    "csv lines": lambda: (text("\n" * 2 * MB), "no route table"),
    "csv words": lambda: (
        text("".join(f"{n:x}{',' if n % 200 else chr(10)}" for n in range(340_000))),
        "100 columns",
    ),
    "csv size": lambda: (text("a" * 3 * MB), "over 2 MB"),
    "headings": lambda: (saved("csv", *[HEADINGS + "|Speed" * 14] * 4990), "Speed"),
    "dittos": lambda: (
        saved("csv", HEADINGS, f"A|S0|{MANY_POINTS}|{MANY_POINTS}", *routes(4900, "-do-|-do-")),
        "characters",
    ),
    "remarks": lambda: (
        saved("csv", HEADINGS, *routes(7, "11N|||" + "LC 1, 2, " * 14000)),
        "read: 7",
    ),
    "dashes": lambda: (
        saved("csv", HEADINGS, *routes(650, "|".join(["1" + " -(" * 160] * 3))),
        "not a point",
    ),
    "gates": lambda: (
        saved("csv", "Route|Signal|Points|Gates", *routes(1990, f"11N|{MANY_NUMBERS}")),
        "read: 1990",
    ),
    "most rows": lambda: (
        saved("csv", HEADINGS, *routes(4999, "11N 13R|12N|CH1IN.|LC 1")),
        "read: 4999",
    ),
}
QUICK = list(CHARTS)[:4]


@pytest.mark.parametrize(
    "kind", [pytest.param(kind, marks=() if kind in QUICK else pytest.mark.slow) for kind in CHARTS]
)
def test_it_is_read_or_refused_under_the_caps(tmp_path, kind):
    make, words = CHARTS[kind]()
    command = [sys.executable, "-c", CAPPED, "--home", tmp_path, "chart", make(tmp_path / "chart")]
    child = subprocess.run(command, cwd=Path(__file__).parents[3], capture_output=True, text=True)
    assert child.returncode == (0 if words.startswith("read") else 1), child.stderr[-500:]
    assert words in child.stdout + child.stderr
