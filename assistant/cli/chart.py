"""`chart`: how each row of a route control chart was read."""

import json
import sys
import textwrap
from collections.abc import Iterator
from dataclasses import fields
from pathlib import Path

import click

from procedures.charts.chart import Chart, Column, Row
from procedures.charts.columns import MEANINGS, heading_key
from procedures.charts.reading import read_chart
from procedures.models.station import ROUTE_PARTS
from procedures.reader.problems import FileError, Problem, fold, quote

_WIDTH = 79
_LABEL = 22


def _meanings(_: click.Context, __: click.Parameter, pairs: tuple[str, ...]) -> dict[str, str]:
    keys = {fold(key): key for key in MEANINGS}
    meanings = {}
    for pair in pairs:
        heading, _equals, meaning = pair.rpartition("=")
        if not heading or fold(meaning) not in keys:
            raise click.BadParameter(f"Give HEADING=MEANING. A meaning is {', '.join(MEANINGS)}.")
        meanings[heading] = keys[fold(meaning)]
    return meanings


column_option = click.option(
    "--column",
    "meanings",
    multiple=True,
    metavar="HEADING=MEANING",
    callback=_meanings,
    help="What a column holds, as 'Flank=isolation' or 'Speed=ignore'. Repeat it for each.",
)


@click.command("chart")
@click.argument("table", type=click.Path(dir_okay=False, path_type=Path))
@click.option("--json", "as_json", is_flag=True, help="One JSON object a row.")
@column_option
def chart_command(table: Path, as_json: bool, meanings: dict[str, str]) -> None:
    """Show how each row of a route control chart is read. It changes nothing."""
    chart = read_and_ask(table, meanings, asks=not as_json and at_a_terminal())
    sheets = list(dict.fromkeys(row.sheet for row in (*chart.rows, *chart.slots)))
    rows = sorted((*chart.rows, *chart.slots), key=lambda row: (sheets.index(row.sheet), row.row))
    for row in rows:
        click.echo(json.dumps(_as_object(row)) if as_json else "\n".join(_as_lines(row, chart)))
    lists = {"Not used": chart.unused, "Notes": chart.notes, "To confirm": chart.to_confirm}
    for title, problems in lists.items():
        if problems:
            click.echo("\n".join([f"{title}:", *map(wrapped, problems), ""]), err=as_json)
    click.echo(f"Rows read: {len(rows)}.", err=as_json)
    refuse_if_unread(chart)


def at_a_terminal() -> bool:
    return sys.stdin.isatty() and sys.stdout.isatty()


def read_and_ask(table: Path, meanings: dict[str, str], *, asks: bool) -> Chart:
    chart = read_chart(table, meanings)
    headings = {heading_key(column.heading) for column in chart.columns}
    for heading in meanings:
        if heading_key(heading) not in headings:
            cause = f"no column is headed {quote(heading)}"
            known = ", ".join(quote(column.heading) for column in chart.columns)
            raise FileError(Problem(chart.file, 0, cause, f"Give --column one of {known}"))
    if asks and chart.unknown:
        return read_chart(table, meanings | {c.heading: _ask(c) for c in chart.unknown})
    return chart


def refuse_if_unread(chart: Chart) -> None:
    if not chart.refusals:
        return
    lines = str(FileError(*chart.refusals)).splitlines()
    if chart.unknown:
        lines.append('Give --column "HEADING=MEANING" for each unknown column.')
        lines.append(f"A meaning is {', '.join(MEANINGS)}.")
    raise click.ClickException("\n".join(lines))


def wrapped(problem: Problem) -> str:
    text = str(problem).partition(f"{problem.file}:")[2].partition(" ")[2]
    return textwrap.fill(text, _WIDTH, initial_indent="  ", subsequent_indent="    ")


def _ask(column: Column) -> str:
    click.echo(f"\nColumn {column.letter} is headed {quote(column.heading)}.")
    holds = ", ".join(map(quote, column.samples)) or "nothing"
    click.echo(textwrap.fill(f"It holds {holds}.", _WIDTH))
    choices = [f"{number:>4}  {title:<30}" for number, title in enumerate(MEANINGS.values(), 1)]
    half = (len(choices) + 1) // 2
    for left, right in zip(choices[:half], [*choices[half:], ""], strict=False):
        click.echo(f"{left}{right}".rstrip())
    number: int = click.prompt("What is it? Type its number", type=click.IntRange(1, len(MEANINGS)))
    return list(MEANINGS)[number - 1]


def _as_object(row: Row) -> dict[str, object]:
    return {each.name: getattr(row, each.name) for each in fields(row) if each.compare}


def _as_lines(row: Row, chart: Chart) -> Iterator[str]:
    sheet = f"Sheet {quote(row.sheet)}, row" if chart.several_sheets else "Row"
    kind = "slot" if row.slot else "calling-on signal" if row.calling_on else "signal"
    names = [row.signal and f"{kind} {row.signal}", row.route and f"route {row.route}"]
    yield textwrap.fill(f"{sheet} {row.row}: {', '.join(filter(None, names))}", _WIDTH)
    values = {
        "Line": row.line,
        "Signal ahead": row.to,
        "Section": row.section,
        "Overlap's name": row.overlap_name,
        **{
            MEANINGS[part]: " ".join(point + lies for point, lies in getattr(row, part).items())
            for part in ROUTE_PARTS
        },
        "Gates": ", ".join(row.gates),
        "Crank handles": ", ".join(row.crank_handles),
        "Controls": ", ".join(row.controls),
        "Adequate distance": str(row.adequate_distance or ""),
        "Sanction": row.sanction,
        "Stopping place": row.stopping_place_sanction,
        "Signalled": "" if row.signalled else "no",
        "Remarks": row.remarks,
    }
    values["Points"] = values["Points"] or "none"
    for title, value in values.items():
        if value:
            label = f"  {title}".ljust(_LABEL)
            yield textwrap.fill(value, _WIDTH, initial_indent=label, subsequent_indent=" " * _LABEL)
    yield ""
