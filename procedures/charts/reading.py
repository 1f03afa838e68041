"""Reads a route control chart from a file."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from types import MappingProxyType

from procedures.charts.cells import Texts
from procedures.charts.chart import Chart, Column, Row
from procedures.charts.columns import IGNORE, LIST_COLUMNS, MEANINGS, heading_key
from procedures.charts.headings import HeadingFinder, Headings
from procedures.charts.notation import prose
from procedures.charts.remarks import with_footnotes
from procedures.charts.report import Kind, Place, Report
from procedures.charts.routes import clashes, doubts, odd_signals, shares_names
from procedures.charts.rows import read_row
from procedures.charts.tables import Table
from procedures.charts.workbooks.formats import read_workbook
from procedures.charts.workbooks.sheets import TooLarge, Workbook, column_letter
from procedures.reader.problems import FileError, Problem, quote


def read_chart(path: Path, meanings: Mapping[str, str] = MappingProxyType({})) -> Chart:
    """The chart in an xlsx, xls, ods or CSV file. Its names are not checked against any station.

    `meanings` gives a key of `columns.MEANINGS` for a column's heading.
    It raises `FileError` only if the file cannot be read at all.
    """
    finder = HeadingFinder(meanings)
    try:
        return _chart(read_workbook(path, finder.is_header), finder, str(path))
    except TooLarge as limit:
        mend = "Copy the routes alone to a new workbook"
        raise FileError(Problem(str(path), 0, f"the chart has over {limit}", mend)) from None


def _chart(book: Workbook, finder: HeadingFinder, name: str) -> Chart:
    report = Report(name, sum(bool(sheet.rows or sheet.hidden) for sheet in book.sheets) > 1)
    table = Table(book, finder, report)
    for headings in table.headings:
        _check_columns(headings, report)
    rows, cautions = with_footnotes(_rows(table, book, report), table.footnotes)
    _note_stray_marks(rows, table, report)
    columns = _columns(table.headings, report)
    _note_what_cannot_be_told(table.headings, book, report)
    if not any(not row.slot for row in rows) and not report["faults"]:
        place = Place(table.headings[0].sheet, table.headings[0].rows.start)
        report.add("faults", place, "there are no routes", "Add a row for each route")
    chart = Chart(
        name,
        columns,
        tuple(row for row in rows if not row.slot),
        unused=report["unused"],
        notes=report["notes"],
        slots=tuple(row for row in rows if row.slot),
        several_sheets=report.several_sheets,
        harmless=report.harmless,
        titles=tuple(table.titles),
        cautions=tuple(cautions),
    )
    if shares_names(chart):
        cause = "signals share the names of routes, so each route is named with its signal"
        chart = replace(chart, notes=(*chart.notes, Problem(name, 0, cause)))
    to_confirm = (*report["to_confirm"], *doubts(chart), *odd_signals(chart))
    return replace(chart, to_confirm=to_confirm, faults=(*report["faults"], *clashes(chart)))


def _rows(table: Table, book: Workbook, report: Report) -> list[Row]:
    rows = []
    texts: Texts | None = None
    row: Row | None = None
    for found in table.rows():
        if not found:
            row = None
            continue
        texts = Texts(found, texts, book, report)
        row = read_row(texts, row)
        if row.slot:
            cause = f"{quote(row.signal or row.route)} is a slot or a control, and not our signal"
            texts.tell("unused", "", cause)
        if texts.sound:
            rows.append(row)
    return rows


def _note_stray_marks(rows: list[Row], table: Table, report: Report) -> None:
    explained = {prose.mark_of(note.text) for note in table.footnotes}
    for row in rows:
        for mark in (mark for mark in row.marks if mark not in explained):
            cause = f"no footnote was found for the mark {quote(mark)}"
            report.add("notes", Place(row.sheet, row.row), cause, "Find out what it means")


def _check_columns(headings: Headings, report: Report) -> None:
    def at(column: str = "") -> Place:
        return Place(headings.sheet, headings.rows.start, column)

    for meaning, (first, *others) in headings.used.items():
        for heading in others:
            twice = meaning not in LIST_COLUMNS or heading.text == first.text
            if twice and not heading.continues and meaning != "remarks":
                cause = f"there is already a column for {MEANINGS[meaning]}"
                report.add("faults", at(heading.label), cause, "Keep one")
        part, _, side = meaning.partition("_")
        other = f"{part}_{'reverse' if side == 'normal' else 'normal'}"
        if other in MEANINGS and side and other not in headings.used:
            cause = f"there is no column headed {MEANINGS[other]}"
            report.add("notes", at(), cause, "Check that none is missing")
    for heading in headings.columns.values():
        if heading.left_out:
            kind: Kind = "unused" if heading.meaning == IGNORE else "to_confirm"
            report.add(kind, at(heading.label), f"it is {heading.left_out}, and is left out")
    for meaning in ("signal", "points"):
        if not headings.has(meaning):
            cause = f"there is no column headed {MEANINGS[meaning]}"
            report.add("faults", at(), cause, "Add it, or say which column it is")


def _columns(all_headings: list[Headings], report: Report) -> tuple[Column, ...]:
    columns: dict[str, Column] = {}
    for headings in all_headings:
        for index, heading in headings.columns.items():
            if heading.left_out or (key := heading_key(heading.text)) in columns:
                continue
            samples = tuple(heading.samples)
            letter = column_letter(index)
            columns[key] = Column(headings.sheet, letter, heading.text, heading.meaning, samples)
            place = Place(headings.sheet, 0, heading.label)
            if heading.meaning == IGNORE:
                report.add_harmless("unused", place, "it is not needed")
            elif heading.meaning == "remarks":
                report.add_harmless("unused", place, "only gates and controls are taken from it")
    return tuple(columns.values())


def _note_what_cannot_be_told(all_headings: list[Headings], book: Workbook, report: Report) -> None:
    for headings in all_headings:
        if absent := [part for part in ("overlap", "isolation") if not headings.has(part)]:
            cause = (
                f"no column is for {' or '.join(absent)} points. Any that are mixed in with "
                "the route's points are read as points of the route"
            )
            report.add("notes", Place(), cause)
    for thing in sorted(book.unseen):
        report.add("notes", Place(), f"it cannot be seen whether there is {thing}")
