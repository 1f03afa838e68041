"""`check`: validates a station file and the procedures, then explores the paths through them."""

import gc
import sys
from collections.abc import Iterable
from pathlib import Path

import click

from assistant.checking.explore import Explorer, Survey
from assistant.checking.proofread import cut_sentences, proofread, stray_notes
from assistant.cli.terminal import Terminal, pass_terminal
from assistant.desk import in_force
from assistant.desk.editions import bind, library_at
from assistant.engine.edition import Edition
from procedures.reader.library import Library
from procedures.reader.problems import FileError
from procedures.reader.station_file import PRACTICE_STATIONS, review_station
from procedures.reader.yaml_file import read_text

_BAR_LENGTH = 200
_MOST_PATHS = 3


@click.command("check")
@click.argument("file", required=False, type=click.Path(path_type=Path))
@click.option("--thorough", is_flag=True, help="Every answer on each route by itself. Much slower.")
@pass_terminal
def check_command(terminal: Terminal, file: Path | None, thorough: bool) -> None:
    """Validate a station file and the procedures, and explore their paths.

    With no FILE, it checks the station in use, or else the practice stations. It records
    nothing.
    """
    terminal.warn_of_stray_files()
    library = library_at(terminal.root)
    if problems := proofread(library):
        _show("Fault", problems)
        raise click.ClickException("The procedures did not pass, so no path was explored.")
    _show("Note", cut_sentences(library))
    own = len(library.own_files)
    click.echo(
        f"Read {len(library.procedures)} procedures, {len(library.parts)} shared parts and "
        f"{len(library.forms)} forms" + (f"; files of the station's own: {own}." if own else ".")
    )
    failed = [
        each.name for each in _station_files(terminal, file) if not _passes(each, library, thorough)
    ]
    if failed:
        raise click.ClickException(f"{', '.join(failed)} did not pass.")
    click.echo("Passed. This says nothing of whether a station file matches its yard.")


def _station_files(terminal: Terminal, file: Path | None) -> list[Path]:
    if file:
        return [file]
    home = terminal.home
    if home.is_set_up or home.station_file.exists():
        if in_force.is_known_to_differ(home):
            click.echo(f"Note: {home.station_file} is checked as edited. The edit is not in force.")
        return [home.station_file]
    click.echo("No station is set up here, so the practice stations are checked.")
    return list(PRACTICE_STATIONS.values())


def _passes(file: Path, library: Library, thorough: bool) -> bool:
    text = read_text(file)
    faults, notes = review_station(text, file.name)
    try:
        edition = bind(text, file.name, library)
    except FileError as error:
        _show("Fault", dict.fromkeys([*faults, *error.problems]))
        return False
    click.echo(
        f"\n{edition.station.name} ({file.name}), by the {edition.station.rule_set} rule set"
    )
    _show("Note", notes)
    if faults := faults + stray_notes(edition, text, file.name):
        _show("Fault", faults)
        return False
    survey = _explore(edition, thorough)
    if survey.faults:
        _show("Fault", sorted(survey.faults.values(), key=lambda fault: fault.trail.length))
        return False
    _summarise(edition, survey, thorough)
    return True


def _explore(edition: Edition, thorough: bool) -> Survey:
    hidden = not sys.stderr.isatty()
    with click.progressbar(
        length=_BAR_LENGTH, label="Exploring", show_eta=False, file=sys.stderr, hidden=hidden
    ) as bar:

        def progress(share: float) -> None:
            if (gained := round(share * _BAR_LENGTH) - bar.pos) > 0:
                bar.update(gained)

        # States hold no cycles, and searching them for some would take a sixth of the time.
        gc.disable()
        try:
            return Explorer(edition, most_faults=_MOST_PATHS, thorough=thorough).explore(
                progress=progress
            )
        finally:
            gc.enable()


def _summarise(edition: Edition, survey: Survey, thorough: bool) -> None:
    bounded = "" if thorough else "bad news in loops, like routes,\n"
    click.echo(
        f"Explored {survey.states:,} states with {survey.answers:,} answers, from a quiet yard\n"
        f"and from {survey.yards} yards left by an earlier checklist. Like states were merged.\n"
        f"Tried once of each kind: {bounded}second failures and later checklists.\n"
        f"Each state can reach an end. All {survey.authorities:,} authorities met the safeguards.\n"
        f"Routes taken to an authority: {len(survey.routes)} of {len(edition.yard.layouts)}."
    )
    if missed := [route for route in edition.yard.layouts if route not in survey.routes]:
        _show("Note", [f"No path explored passes a train over: {', '.join(missed)}."])


def _show(label: str, findings: Iterable[object]) -> None:
    for finding in findings:
        click.echo(f"{label}: {finding}")
