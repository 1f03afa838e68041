"""`status`: the open items."""

import json

import click

from assistant.cli.terminal import Terminal, pass_terminal
from assistant.engine import times


@click.command("status")
@click.option("--json", "as_json", is_flag=True, help="One JSON object.")
@pass_terminal
def status_command(terminal: Terminal, as_json: bool) -> None:
    """Show the open items, most dangerous first."""
    with terminal.desk() as desk:
        state, station, now = desk.state, desk.edition.station, desk.clock()
    items = [
        {
            "kind": i.kind.value,
            "subject": i.subject,
            "text": str(i),
            "since": i.since,
            "by": i.stamp.by,
        }
        for i in state.open_items
    ] + [
        {"kind": "run", "subject": str(n), "text": str(r), "since": r.stamp.at, "by": r.stamp.by}
        for n, r in state.runs.items()
    ]
    practice = terminal.home.practice
    if as_json:
        click.echo(json.dumps({"station": station.name, "practice": practice, "items": items}))
        return
    click.echo(f"{station.name} ({station.code}){', PRACTICE' * practice}, {times.shown(now)}")
    for item in items:
        run = f"Checklist {item['subject']}: " if item["kind"] == "run" else ""
        click.echo(f"{times.age(item['since'], now):>12}  {run}{item['text']}")
    if not items:
        click.echo("Nothing is recorded as open.")
