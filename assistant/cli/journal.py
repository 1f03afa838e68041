"""`verify`, `backup` and `restore`."""

import sys
from pathlib import Path

import click

from assistant.cli.terminal import NOT_SET_UP, Terminal, pass_terminal
from assistant.desk import recovery
from assistant.desk.clock import now
from assistant.desk.handover import BACKUPS_KEPT
from assistant.engine.refusal import Refused
from db.backup import backup
from db.journal import Head, Journal


def _journal(terminal: Terminal) -> Journal:
    home = terminal.home
    if not home.journal.exists():
        raise Refused("Nothing is recorded at this station yet." if home.practice else NOT_SET_UP)
    return Journal(home.journal)


@click.command("verify")
@click.option("--entry", type=click.IntRange(min=1), help="The entry number on a printed sheet.")
@click.option("--hash", "digest", help="The hash printed beside it: 12 characters or more.")
@click.option("--rebuild", is_flag=True, help="Remake all that is derived from the entries first.")
@pass_terminal
def verify_command(
    terminal: Terminal, entry: int | None, digest: str | None, rebuild: bool
) -> None:
    """Check that the journal still holds what was written to it."""
    if (entry is None) != (digest is None):
        raise click.UsageError("Give --entry and --hash together, as the sheet prints them.")
    witness = Head(entry, digest) if entry and digest else None
    with _journal(terminal) as journal:
        if rebuild:
            recovery.rebuild(journal)
        length, hidden = journal.head().number, not sys.stderr.isatty()
        label = "Entries, then indexes"
        with click.progressbar(length=length, label=label, file=sys.stderr, hidden=hidden) as bar:
            findings = recovery.examine(journal, witness, lambda n: bar.update(n - bar.pos))
    for fault in (*findings.in_record, *findings.derived):
        click.echo(fault)
    if findings.in_record:
        raise Refused("The record has been changed or damaged. Keep this file, and report it.")
    if findings.derived:
        raise Refused("The record is whole. Correct the rest with `sm-assistant verify --rebuild`.")
    head = findings.head
    click.echo(f"The chain holds through entry {head.number}, hash {head.hash}.")
    if witness:
        click.echo(f"Entry {witness.number} is as the sheet says.")
    else:
        click.echo("To find entries cut from the end, give --entry and --hash from a signed sheet.")


@click.command("backup")
@click.argument("folder", required=False, type=click.Path(file_okay=False, path_type=Path))
@pass_terminal
def backup_command(terminal: Terminal, folder: Path | None) -> None:
    """Make a verified copy of the journal, in FOLDER or among the home's backups."""
    with _journal(terminal) as journal:
        keep = None if folder else BACKUPS_KEPT
        click.echo(backup(journal, folder or terminal.home.backups, keep=keep, stamp=now()[:16]))


@click.command("restore")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@pass_terminal
def restore_command(terminal: Terminal, file: Path) -> None:
    """Put a backup in the journal's place. The present journal is kept beside it."""
    restored = recovery.restore(terminal.home, file, now())
    click.echo(restored.note)
    if restored.kept:
        click.echo(f"The journal that was here is kept as {restored.kept}.")
