"""`register`: a register as text, CSV or PDF."""

import sys
from pathlib import Path

import click

from assistant.cli.output import format_options, period_options, put_out, writing
from assistant.cli.terminal import Terminal, pass_terminal
from assistant.desk import registers
from assistant.engine.period import Period


@click.command("register")
@click.argument("name", type=click.Choice(list(registers.REGISTERS)))
@period_options
@format_options("text", "csv", "pdf")
@pass_terminal
def register_command(
    terminal: Terminal,
    name: str,
    first: str | None,
    last: str | None,
    form: str,
    output: Path | None,
) -> None:
    """Print or export a register, made from the journal."""
    period = Period.of(first, last)
    with terminal.desk() as desk:
        if form != "csv":
            sheet = registers.sheet(desk, name, period)
            put_out(desk.home, sheet, form, output, f"{name} {period}")
            return
        # Rows that go to the screen are their own progress.
        hidden = not sys.stderr.isatty() or (output is None and sys.stdout.isatty())
        with (
            writing(desk.home, output) as out,
            click.progressbar(length=100, label="Exporting", file=sys.stderr, hidden=hidden) as bar,
        ):
            registers.export(
                desk, name, period, out, lambda done, of: bar.update(100 * done // of - bar.pos)
            )
