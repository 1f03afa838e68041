"""An invented station of four lines, and its 30-row chart drawn in each of two layouts."""

import csv

from openpyxl import Workbook

HANDLES = {"11": "CH1", "13": "CH2", "15": "CH3", "12": "CH4", "14": "CH5", "16": "CH6"}
# signal, route, overlap's name, signal ahead, points, overlap, isolation, gate, line
ROWS = [
    ("S1", "1A", "OV1", "S3", "11N 13R", "14N", "", "47", "1"),
    ("S1", "1A", "OV2", "S3", "11N 13R", "14R 12N", "", "47", "1"),
    ("S1", "1B", "", "S5", "11N 13N", "14N 12N", "", "47", "2"),
    ("S1", "1C", "", "S7", "11R 15R", "16N", "13N", "47", "4"),
    ("C1", "C1A", "", "S3", "11N 13R", "", "", "47", "1"),
    ("C1", "C1B", "", "S5", "11N 13N", "", "", "47", "2"),
    ("C1", "C1C", "", "S7", "11R 15R", "", "13N", "47", "4"),
    ("S2", "2A", "", "S4", "12N 16N", "15N 11N", "", "", "3"),
    ("S2", "2B", "OV1", "S6", "12N 16R", "15N", "", "", "4"),
    ("S2", "2B", "OV2", "S6", "12N 16R", "15R 11N", "", "", "4"),
    ("C2", "C2A", "", "S4", "12N 16N", "", "", "", "3"),
    ("C2", "C2B", "", "S6", "12N 16R", "", "", "", "4"),
    ("S3", "3A", "", "S9", "14R 12N", "", "", "", "1"),
    ("S5", "5A", "", "S9", "14N 12N", "", "", "", "2"),
    ("S7", "7A", "", "S9", "16R 12R", "", "14N", "", "4"),
    ("S4", "4A", "", "S8", "15N 11N", "", "", "47", "3"),
    ("S6", "6A", "", "S8", "15R 11N", "", "", "47", "4"),
    ("S9", "9A", "", "", "", "", "", "", ""),
    ("S8", "8A", "", "", "", "", "", "", ""),
    ("SH21", "SH21A", "", "S3", "11N 13R", "", "", "", "1"),
    ("SH21", "SH21B", "", "S5", "11N 13N", "", "", "", "2"),
    ("SH21", "SH21C", "", "S7", "11R 15R", "", "", "", "4"),
    ("SH22", "SH22A", "", "S4", "12N 16N", "", "", "", "3"),
    ("SH22", "SH22B", "", "S6", "12N 16R", "", "", "", "4"),
    ("SH23", "SH23A", "", "S9", "14R 12N", "", "", "", "1"),
    ("SH25", "SH25A", "", "S9", "14N 12N", "", "", "", "2"),
    ("SH27", "SH27A", "", "S9", "16R 12R", "", "", "", "4"),
    ("SH24", "SH24A", "", "S8", "15N 11N", "", "", "", "3"),
    ("SH26", "SH26A", "", "S8", "15R 11N", "", "", "", "4"),
    ("SH26", "SH26B", "", "SH21", "15R 11R", "", "", "", "4"),
]


def handles_of(*cells):
    return sorted({HANDLES[each[:-1]] for cell in cells for each in cell.split()})


def with_destinations(file, rows=ROWS, more=None):
    """Merged headings, the signal ahead, and a column each for overlap and isolation."""
    book = Workbook()
    sheet = book.active
    sheet.append(["ROUTE CONTROL CHART OF NAYAGARH"])
    headings = ["SL", "SIGNAL", "ROUTE", "DESTINATION", "POINTS", "", "", "CONTROLS", "REMARKS"]
    sheet.append(headings + [more] * bool(more))
    sheet.append(["", "", "", "", "IN ROUTE", "IN OVERLAP", "ISOLATION"])
    sheet.merge_cells("E2:G2")
    for number, (signal, route, named, to, *points, gate, _) in enumerate(rows, start=1):
        handles = " ".join(f"{each}IN." for each in handles_of(*points[:2]))
        dotted = [cell.replace(" ", ". ") for cell in points]
        remarks = gate and f"LC {gate} CLOSED"
        route = f"{route}\n{named.replace('OV', 'OV1_')}".strip()
        sheet.append([number, signal, route, to, *dotted, handles, remarks, *["P7"] * bool(more)])
    book.save(file)
    return file


def with_normal_and_reverse(file, rows=ROWS):
    """Every point under N or R, with no signal ahead, and the gates only in Remarks."""
    lines = [
        [
            "SN",
            "Sig No.",
            "Route",
            "Sets, Locks & Detects Points",
            "",
            "Crank Handle IN",
            "Remarks",
        ],
        ["", "", "", "N", "R", "", ""],
    ]
    for number, (signal, route, named, _, *cells, gate, _) in enumerate(rows, start=1):
        points = " ".join(cells).split()
        lying = [", ".join(each[:-1] for each in points if each[-1] == way) for way in "NR"]
        route += f" (Overlap with {cells[1].split()[0]})" if named else ""
        remarks = gate and f"LC {gate} Closed & Locked"
        lines.append([number, signal, route, *lying, ", ".join(handles_of(*cells)), remarks])
    with file.open("w", newline="") as out:
        csv.writer(out).writerows(lines)
    return file
