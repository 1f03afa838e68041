"""`init` sets a real station up, and `staff` keeps its station masters and their PINs."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from assistant.cli import route_review
from assistant.cli.last_serials import is_attended, last_on_paper, last_serial_option
from assistant.cli.output import screen_width
from assistant.cli.sign_on import ask, ask_new_pin, ask_pin
from assistant.cli.terminal import Terminal, pass_terminal
from assistant.desk import first_setup, review_progress
from assistant.desk.staff import NO_PINS_IN_PRACTICE, Staff
from assistant.engine import inputs, times
from assistant.engine.railway.as_worked import as_worked
from assistant.engine.refusal import Refused
from assistant.engine.shift.staff import find, tidy_name
from assistant.papers.route_sheet import route_sheet
from assistant.papers.text import as_text


@click.command("init")
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path))
@last_serial_option
@pass_terminal
def init_command(terminal: Terminal, file: Path, last_serial: tuple[str, ...]) -> None:
    """Set this terminal up for the real station that FILE describes."""
    proposal = first_setup.propose(terminal.home, file)
    if is_attended():
        if not route_review.review(proposal):
            raise Refused(
                f"Nothing was set up. Correct whatever is wrong in {file}, and run `init` again. "
                "It asks only what is not agreed, or has changed."
            )
    elif not _agrees_to_all(proposal):
        raise Refused(f"Nothing was set up. Correct {file}, and run `init` again.")
    last = last_on_paper(terminal.home, last_serial)
    name = ask("Name of the first station master:", tidy_name)
    first_setup.set_up(proposal, name, _ask_designation(), ask_new_pin(name), last_on_paper=last)
    review_progress.forget(terminal.home)
    click.echo(
        f"{proposal.station.name} is set up, and {name} is enrolled. The station file in force is "
        f"{terminal.home.station_file}. Enrol the other SMs with `sm-assistant staff enrol`."
    )
    with terminal.desk() as desk:
        for lost in desk.state.lost:
            click.echo(str(lost))


def _agrees_to_all(proposal: first_setup.Proposal) -> bool:
    """A script gives one answer, however many routes there are."""
    click.echo(as_text(route_sheet(as_worked(proposal.station)), width=screen_width()))
    for note in proposal.notes:
        click.echo(f"Note: {note}")
    return ask("Does every route agree with the working rules? (yes or no)", _yes_or_no)


@click.group("staff", invoke_without_command=True)
@click.pass_context
def staff_command(ctx: click.Context) -> None:
    """List and enrol station masters, and reset PINs. A PIN is always asked for, never given."""
    if ctx.invoked_subcommand is None:
        ctx.invoke(list_staff)


@staff_command.command("list")
@pass_terminal
def list_staff(terminal: Terminal) -> None:
    """Who is enrolled, and who is in charge."""
    with terminal.desk() as desk:
        duty = desk.state.duty
    for name, designation in duty.staff.items():
        in_charge = f", in charge since {times.shown(duty.since)}" if name == duty.in_charge else ""
        click.echo(f"{name}, {designation}{in_charge}")
    if not duty.staff:
        click.echo("Nobody is enrolled.")


@staff_command.command("enrol")
@pass_terminal
def enrol(terminal: Terminal) -> None:
    """Enrol a station master, on the PIN of one who is enrolled."""
    with _real_staff(terminal) as staff:
        by, by_pin = _ask_voucher(staff)
        name = ask("Name of the new station master:", tidy_name)
        staff.enrol(name, _ask_designation(), ask_new_pin(name), by=by, by_pin=by_pin)
    click.echo(f"{name} is enrolled.")


@staff_command.command("reset-pin")
@pass_terminal
def reset_pin(terminal: Terminal) -> None:
    """Set a new PIN, on another SM's PIN or on your own old one."""
    with _real_staff(terminal) as staff:
        by, by_pin = _ask_voucher(staff)
        name = ask("Whose PIN is to be reset?", staff.named)
        staff.reset_pin(name, ask_new_pin(name), by=by, by_pin=by_pin)
    click.echo(f"The PIN of {name} is reset.")


@staff_command.command("recover")
@pass_terminal
def recover(terminal: Terminal) -> None:
    """Set your PIN with no other SM at hand. This is flagged in the diary."""
    with _real_staff(terminal) as staff:
        enrolled = staff.desk.state.duty.staff
        name = ask(f"Your name (enrolled: {', '.join(enrolled)}):", tidy_name)
        designation = ""
        if not find(enrolled, name):
            if not ask(f"{name} is not enrolled. Enrol now? (yes or no)", _yes_or_no):
                raise Refused("Nothing was changed. Run it again, with your name as enrolled.")
            designation = _ask_designation()
        reason = ask("For the diary: why can no other SM do this?", _reason)
        staff.recover(name, ask_new_pin(name), reason, designation)
    click.echo("Your PIN is set. This is flagged in the diary, and at the next handover.")


@contextmanager
def _real_staff(terminal: Terminal) -> Iterator[Staff]:
    if terminal.home.practice:
        raise Refused(NO_PINS_IN_PRACTICE)
    with terminal.desk() as desk:
        yield Staff(desk)


def _ask_voucher(staff: Staff) -> tuple[str, str]:
    name = ask("Which enrolled SM is doing this?", staff.named)
    return name, ask_pin(staff, name, staff.identify)


def _ask_designation() -> str:
    return ask("Designation:", lambda given: tidy_name(given, "designation"))


def _reason(given: str) -> str:
    if given.isdecimal():  # Most likely the new PIN, a question too soon.
        raise Refused("Give the reason in words.")
    return inputs.text(given)


def _yes_or_no(given: str) -> bool:
    if given.casefold() not in ("yes", "y", "no", "n"):
        raise Refused("Answer yes or no.")
    return given.casefold().startswith("y")
