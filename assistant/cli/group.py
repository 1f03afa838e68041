"""The command group. Each command is imported only when it is run, to keep the launch quick."""

import gc
import sys
from importlib import import_module
from pathlib import Path

import click

from assistant.cli.terminal import Terminal, plain_errors
from assistant.tui import launch

COMMANDS = {
    "backup": "journal",
    "chart": "chart",
    "check": "check",
    "confirm": "confirm",
    "handover": "handover",
    "history": "review",
    "import-routes": "station_files",
    "init": "staff",
    "procedures": "lookup",
    "register": "registers",
    "report": "review",
    "reprint": "printing",
    "restore": "journal",
    "rule": "lookup",
    "sample-week": "review",
    "staff": "staff",
    "starter": "station_files",
    "station-file": "station_files",
    "status": "status",
    "summary": "review",
    "take-charge": "handover",
    "test-page": "printing",
    "verify": "journal",
    "walk": "walk",
}
"""Each command, with the module here that holds it as `<name>_command`."""


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        module = import_module(f"{__package__}.{COMMANDS[cmd_name]}")
        command: click.Command = getattr(module, f"{cmd_name.replace('-', '_')}_command")
        return command

    def invoke(self, ctx: click.Context) -> object:
        try:
            with plain_errors(ctx):
                return super().invoke(ctx)
        except click.NoSuchOption as error:
            if error.option_name not in ("--home", "--practice"):
                raise
            raise click.UsageError(f"{error.option_name} goes before the command.") from None


@click.group(
    cls=Commands,
    invoke_without_command=True,
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.option(
    "--home",
    type=click.Path(file_okay=False, path_type=Path),
    envvar="SM_ASSISTANT_HOME",
    metavar="DIR",
    help="The data folder. Default: SM_ASSISTANT_HOME, then the platform's own.",
)
@click.option(
    "--practice",
    metavar="NAME-OR-FILE",
    help="Practise on panel, lever-frame, vdu, junction or any station file, with its own journal.",
)
@click.version_option(package_name="sm-assistant")
@click.pass_context
def cli(ctx: click.Context, home: Path | None, practice: str | None) -> None:
    """Walks a station master through a signal or point failure. With no command, opens the app.

    An aid only. The rule book and the station's working rules govern.
    """
    ctx.obj = terminal = Terminal(home, practice)
    if ctx.invoked_subcommand is None:
        if not (sys.stdin.isatty() and sys.stdout.isatty()):
            raise click.UsageError("The app needs a terminal. In a script or a pipe, use `walk`.")
        gc.disable()  # A launch leaves little garbage. Preloading turns it on again.
        launch.run_app(terminal.home)
