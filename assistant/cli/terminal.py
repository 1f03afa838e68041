"""What every command starts from: the home folder, and plain words in place of tracebacks."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from pathlib import Path

import click
from platformdirs import user_data_path

from assistant.desk import outbox, print_jobs, stray_files
from assistant.desk.desk import Desk
from assistant.desk.error_log import log_unexpected
from assistant.desk.home import Home
from assistant.engine.refusal import Refused
from db.errors import JournalDamaged, JournalError, JournalReplaced
from procedures.reader.problems import FileError

NOT_SET_UP = (
    "No station is set up here. Set one up with `sm-assistant init FILE`, or practise with "
    "`sm-assistant --practice panel`."
)


class Terminal:
    def __init__(self, root: Path | None, practice: str | None) -> None:
        if root is None:
            root = user_data_path("sm-assistant", appauthor=False)
        self.root, self.practice = root.expanduser().absolute(), practice

    @cached_property
    def home(self) -> "Home":
        return (
            Home.for_practice(self.root, self.practice) if self.practice else Home.real(self.root)
        )

    def desk(self, *, warns: bool = True) -> "Desk":
        if not self.home.is_set_up:
            self.warn_of_stray_files()
            raise Refused(NOT_SET_UP)
        try:
            desk = Desk(self.home)
        except (JournalError, FileError, OSError) as error:
            _cancel(self.home, print_jobs.late_without_journal(self.home, error), warn)
            raise
        for warning in desk.warnings if warns else ():
            warn(warning)
        call_off_late_prints(desk)
        return desk

    def warn_of_stray_files(self) -> None:
        """For a command that reads the home's files, and opens no desk to warn of them."""
        for warning in stray_files.warnings(self.home):
            warn(warning)

    def see_to_prints(self) -> None:
        """After the journal has changed or failed under a command, which is about to end."""
        with suppress(Refused, FileError, JournalError, OSError):
            if print_jobs.every_job(self.home):
                self.desk(warns=False).close()


pass_terminal = click.make_pass_decorator(Terminal)


def warn(news: str) -> None:
    click.echo(f"Warning: {news}", err=True)


def call_off_late_prints(desk: "Desk", tell: Callable[[str], object] = warn) -> None:
    _cancel(desk.home, print_jobs.late(desk), tell)


def _cancel(home: "Home", jobs: "list[print_jobs.LateJob]", tell: Callable[[str], object]) -> None:
    for job in jobs:
        if news := outbox.Outbox(home).cancel(job):
            tell(news)


@contextmanager
def plain_errors(ctx: click.Context) -> Iterator[None]:
    """Each of these ends the command with status 1."""
    try:
        yield
    except (click.ClickException, click.exceptions.Exit, click.Abort, BrokenPipeError):
        raise
    except (Refused, FileError, JournalError) as error:
        if isinstance(error, JournalDamaged | JournalReplaced) and ctx.obj:
            ctx.obj.see_to_prints()
        raise click.ClickException(str(error)) from None
    except OSError as error:
        raise click.ClickException(
            f"{error.filename or 'A file'} cannot be used: {error.strerror}. "
            "Check the path, its permissions and the free space."
        ) from None
    except Exception as error:
        root = (ctx.obj or Terminal(ctx.params.get("home"), None)).root
        raise click.ClickException(log_unexpected(root, error)) from None
