"""`history`, `report` and `summary` look back. `sample-week` gives practice a past to look at."""

from collections.abc import Iterable
from pathlib import Path

import click

from assistant.cli.output import format_options, period_options, put_out, screen_width
from assistant.cli.terminal import Terminal, pass_terminal
from assistant.desk import sample_week
from assistant.desk.history import History
from assistant.engine import times
from assistant.engine.period import ALWAYS, Period
from assistant.engine.timeline import Moment, Timeline
from assistant.papers.wrapping import wrap
from procedures.models.sheet import Sheet

MOST_LISTED = 200


@click.group("history")
def history_command() -> None:
    """Read back a shift, a failure or a train, or search the record."""


def _open(terminal: Terminal) -> History:
    return History(click.get_current_context().with_resource(terminal.desk()))


@history_command.command("shifts")
@period_options
@pass_terminal
def shifts(terminal: Terminal, first: str | None, last: str | None) -> None:
    """List the shifts, latest first."""
    history = _open(terminal)
    lines = [
        f"{shift.number:5}  {times.shown(shift.began)} to "
        + f"{times.shown(shift.ended) if shift.ended else 'now':16}  {shift.sm}"
        + (" (took charge alone)" if shift.alone else "")
        for shift in history.shifts(Period.of(first, last), MOST_LISTED)
    ]
    _show(history, _counted("Shifts", len(lines)), lines)


@history_command.command("failures")
@period_options
@pass_terminal
def failures(terminal: Terminal, first: str | None, last: str | None) -> None:
    """List the failures, latest first."""
    history = _open(terminal)
    lines = [
        f"{f.number or '-':>5}  {times.shown(f.failed_at)}  {f.status:9}  {f.gear}: {f.particulars}"
        for f in history.failures(Period.of(first, last), MOST_LISTED)
    ]
    _show(history, _counted("Failures", len(lines)), lines)


@history_command.command("shift")
@click.argument("number", type=int, required=False)
@pass_terminal
def shift(terminal: Terminal, number: int | None) -> None:
    """All that was recorded in a shift. By default, the present one."""
    history = _open(terminal)
    _describe(
        history, history.of_shift(history.desk.state.duty.shift if number is None else number)
    )


@history_command.command("failure")
@click.argument("number", type=int)
@pass_terminal
def failure(terminal: Terminal, number: int) -> None:
    """A failure, with each run that touched it."""
    history = _open(terminal)
    _describe(history, history.of_failure(number))


@history_command.command("train")
@click.argument("name")
@period_options
@pass_terminal
def train(terminal: Terminal, name: str, first: str | None, last: str | None) -> None:
    """Each run that named a train."""
    history = _open(terminal)
    _describe(history, history.of_train(name, Period.of(first, last)))


@history_command.command("search")
@click.argument("words", nargs=-1, required=True)
@period_options
@pass_terminal
def search(terminal: Terminal, words: tuple[str, ...], first: str | None, last: str | None) -> None:
    """Find a train, gear, serial, date or word, in English or Hindi."""
    history = _open(terminal)
    found = history.search(" ".join(words), Period.of(first, last), MOST_LISTED)
    _describe(history, Timeline(_counted("Entries found", len(found)), found))


@click.command("report")
@click.argument("number", type=int)
@format_options("text", "pdf")
@pass_terminal
def report_command(terminal: Terminal, number: int, form: str, output: Path | None) -> None:
    """A failure's full report. `history failures` gives its NUMBER."""
    put_out(terminal.home, _open(terminal).report(number), form, output, f"failure {number}")


@click.command("summary")
@period_options
@format_options("text", "pdf")
@pass_terminal
def summary_command(
    terminal: Terminal, first: str | None, last: str | None, form: str, output: Path | None
) -> None:
    """Failures by gear, time to restore and trains passed. By default, the last 30 days."""
    history, period = _open(terminal), Period.of(first, last)
    if period == ALWAYS:
        period = Period.days_up_to(history.desk.clock(), 30)
    put_out(terminal.home, history.summary_sheet(period), form, output, f"summary {period}")


@click.command("sample-week")
@pass_terminal
def sample_week_command(terminal: Terminal) -> None:
    """Fill an empty practice journal with an invented week."""
    sample_week.check_is_practice(terminal.home)
    with terminal.desk() as desk:
        sample_week.fill(desk)
    click.echo("An invented week is recorded. Try `handover`, `history failures` or `summary`.")


def _counted(what: str, count: int) -> str:
    more = ", the latest. Give --to for earlier ones" if count == MOST_LISTED else ""
    return f"{what}: {count or 'none'}{more}"


def _describe(history: History, timeline: Timeline) -> None:
    _show(history, timeline.title, _lines(timeline.moments))


def _lines(moments: list[Moment]) -> Iterable[str]:
    heading, width = "", screen_width()
    for moment in moments:
        if heading != (heading := f"{times.shown(moment.at[:10])}, {moment.by}"):
            yield heading
        margin = f"  {moment.at[11:16]} {moment.entry:>6}  "
        for line in wrap(str(moment), width - len(margin)):
            yield margin + line
            margin = " " * len(margin)


def _show(history: History, title: str, lines: Iterable[str]) -> None:
    for banner in history.desk.marked(Sheet(title=title)).banners:
        click.echo(banner)
    click.echo("\n".join((title, *lines)))
