"""`procedures` and `rule`: for reading, so they need no sign-on and no sound journal."""

import textwrap
from contextlib import suppress
from pathlib import Path

import click

from assistant.cli.output import format_options, put_out
from assistant.cli.printing import send
from assistant.cli.terminal import NOT_SET_UP, Terminal, pass_terminal
from assistant.desk import in_force
from assistant.desk.editions import library_at, read_edition
from assistant.engine.checklist.citations import procedures_citing
from assistant.engine.edition import Edition
from assistant.engine.refusal import Refused
from assistant.papers.checklist import blank_checklist, whole_set
from db.errors import JournalError
from procedures.models.flow import GROUP_TITLES
from procedures.reader.library import Library
from procedures.reader.problems import FileError, suggest

WIDTH = 79


@click.command("procedures")
@click.argument("name", required=False)
@click.option("--all", "every", is_flag=True, help="Give every checklist, with an index.")
@format_options("text", "pdf")
@click.option("--print", "to_printer", is_flag=True, help="Send it to the printer.")
@pass_terminal
def procedures_command(
    terminal: Terminal,
    name: str | None,
    every: bool,
    form: str,
    output: Path | None,
    to_printer: bool,
) -> None:
    """List the procedures, or give NAME as a blank checklist."""
    edition = _edition(terminal)
    library = edition.library if edition else library_at(terminal.root)
    if every and name is not None:
        raise click.UsageError("Give a procedure's name or --all, not both.")
    if name is None and not every:
        if form != "text" or output or to_printer:
            raise click.UsageError("Name the procedure whose checklist you want, or give --all.")
        _list(library)
        return
    if name is not None and name not in library.procedures:
        raise click.UsageError(f"There is no procedure {name!r}. {suggest(name, library.menu)}")
    if edition is None and terminal.home.station_file.exists():
        edition = read_edition(terminal.home.station_file, terminal.root)
    if edition is None:
        raise Refused(f"A checklist is made for one station. {NOT_SET_UP}")

    sheet = terminal.home.marked(blank_checklist(edition, name) if name else whole_set(edition))
    if to_printer:
        send(terminal.home, sheet)
    else:
        put_out(terminal.home, sheet, form, output, f"checklist {name}" if name else "checklists")


def _edition(terminal: Terminal) -> Edition | None:
    """The one in force, if any is or can be told. The files on disk may have been refused."""
    home = terminal.home
    has_record = home.journal.exists() or home.witness.exists()
    edition = in_force.plainly_on_disk(home) if has_record else None
    if edition or not has_record:
        terminal.warn_of_stray_files()
        return edition
    try:
        with terminal.desk() as desk:
            return desk.edition
    except JournalError as error:
        click.echo(f"Warning: {error}\nThe files used here may not be those in force.", err=True)
    with suppress(FileError):
        return in_force.last_known(home)
    return None


def _list(library: Library) -> None:
    width = max(map(len, library.menu))
    for group, title in GROUP_TITLES.items():
        click.echo(title)
        for name, procedure in library.menu.items():
            if procedure.group == group:
                first, rest = f"  {name:{width}}  ", " " * (width + 4)
                line = textwrap.fill(
                    procedure.says, WIDTH, initial_indent=first, subsequent_indent=rest
                )
                click.echo(line)


@click.command("rule")
@click.argument("words", nargs=-1, required=True, metavar="NUMBER-OR-WORDS")
@pass_terminal
def rule_command(terminal: Terminal, words: tuple[str, ...]) -> None:
    """Look a rule up by its number, or by words."""
    edition, query = _edition(terminal), " ".join(words)
    library = edition.library if edition else library_at(terminal.root)
    notes = library.notes.find(query)
    if not notes:
        raise Refused(f"No rule note matches {query!r}. Try a number such as 3.40, or one word.")
    for note in notes:
        click.echo(f"{note.rule}: {note.title}")
        used_in = ", ".join(procedures_citing(library, note))
        for text in (note.note, f"Used in: {used_in}." if used_in else "A note only."):
            click.echo(
                textwrap.indent(textwrap.fill(text, WIDTH - 2, break_on_hyphens=False), "  ")
            )
        click.echo()
    click.echo("These are our own short notes. The rule book governs.")
