"""`starter` and `import-routes` help to write a station file. `station-file` undoes an edit."""

from pathlib import Path

import click

from assistant.cli.chart import (
    at_a_terminal,
    column_option,
    read_and_ask,
    refuse_if_unread,
    wrapped,
)
from assistant.cli.terminal import Terminal, pass_terminal, warn
from assistant.desk import in_force
from assistant.desk.first_setup import write_new, write_starter
from procedures.charts.chart import Chart
from procedures.charts.route_table import import_chart, template_csv
from procedures.reader.problems import FileError
from procedures.reader.station_file import parse_station
from procedures.reader.yaml_file import read_text

FILE = click.Path(dir_okay=False, path_type=Path)


@click.command("starter")
@click.argument("file", type=FILE)
def starter_command(file: Path) -> None:
    """Write a commented station file to start from."""
    write_starter(file)
    click.echo(f"Wrote {file}. Edit it, then run `sm-assistant check {file}`.")


@click.command("import-routes")
@click.argument("table", type=FILE, required=False)
@click.argument("station_file", type=FILE, required=False)
@click.option("--template", type=FILE, help="Write an empty table here, to fill in.")
@column_option
@click.option("--agree", is_flag=True, help="Agree to all that `chart` lists under 'To confirm'.")
def import_routes_command(
    table: Path | None,
    station_file: Path | None,
    template: Path | None,
    meanings: dict[str, str],
    agree: bool,
) -> None:
    """Replace a station file's routes with those of a chart in xlsx, xls, ods or CSV."""
    if template and not table:
        write_new(template, template_csv())
        click.echo(f"Wrote {template}.")
        return
    if template or not (table and station_file):
        raise click.UsageError("Give TABLE and STATION_FILE, or --template FILE alone.")
    before = read_text(station_file)
    chart = read_and_ask(table, meanings, asks=at_a_terminal())
    refuse_if_unread(chart)
    after = import_chart(before, station_file.name, chart, warn=warn)
    _confirm(chart, agreed=agree)
    kept = in_force.keep_copy(station_file)
    station_file.write_text(after, "utf-8")
    routes = len(parse_station(after, station_file.name).routes)
    counted = "1 route" if routes == 1 else f"{routes} routes"
    click.echo(f"{station_file} now has {counted}. The old file is kept as {kept}.")


def _confirm(chart: Chart, *, agreed: bool) -> None:
    if agreed:
        for problem in chart.to_confirm:
            warn(str(problem))
    elif chart.to_confirm and not at_a_terminal():
        mend = "If all this is right, run it again with --agree."
        raise click.ClickException(f"{FileError(*chart.to_confirm)}\n{mend}")
    else:
        for problem in chart.to_confirm:
            if not click.confirm(f"{wrapped(problem)}\nIs that right?", default=None):
                raise click.ClickException("Nothing is changed. Correct the chart, and try again.")


@click.command("station-file")
@click.option("--previous", is_flag=True, help="The one that was in force before it.")
@click.option("--put-back", is_flag=True, help="Write it to the station file, keeping the edit.")
@pass_terminal
def station_file_command(terminal: Terminal, previous: bool, put_back: bool) -> None:
    """Print the station file that is in force, as the journal holds it."""
    with terminal.desk(warns=not put_back) as desk:
        if not put_back:
            click.echo(in_force.station_text(desk, previous=previous).encode(), nl=False)
            return
        click.echo(in_force.put_back(desk, previous=previous))
        desk.adopt_files()
        if in_force.is_edited(desk):
            raise click.ClickException("\n".join(["It is not yet in force.", *desk.warnings]))
