"""`starter` and `import-routes`: help in writing a station file."""

from pathlib import Path

import click

from assistant.desk.first_setup import write_new, write_starter
from procedures.charts.route_table import import_routes, template_csv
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
def import_routes_command(
    table: Path | None, station_file: Path | None, template: Path | None
) -> None:
    """Replace a station file's routes with those of a CSV or xlsx table."""
    if template and not table:
        write_new(template, template_csv())
        click.echo(f"Wrote {template}.")
        return
    if template or not (table and station_file):
        raise click.UsageError("Give TABLE and STATION_FILE, or --template FILE alone.")
    before = read_text(station_file)
    after = import_routes(
        before, station_file.name, table, warn=lambda text: click.echo(f"Warning: {text}", err=True)
    )
    kept = next(
        path
        for number in range(1, 10_000)
        if not (path := station_file.with_name(f"{station_file.name}.{number}.old")).exists()
    )
    kept.write_bytes(station_file.read_bytes())
    station_file.write_text(after, "utf-8")
    routes = len(parse_station(after, station_file.name).routes)
    click.echo(f"{station_file} now has {routes} routes. The old file is kept as {kept}.")
