"""`handover` prints the sheet. `take-charge` works a handover a line at a time."""

from functools import partial
from pathlib import Path

import click

from assistant.cli.output import format_options, put_out
from assistant.cli.sign_on import ask, ask_pin
from assistant.cli.terminal import Terminal, pass_terminal
from assistant.desk.handover import ShiftChange, back_up
from assistant.engine import inputs
from assistant.engine.refusal import Refused
from assistant.engine.shift.handover_steps import HandoverStep

CANNOT = "cannot"


@click.command("handover")
@click.option(
    "--shift",
    type=click.IntRange(min=1),
    metavar="NUMBER",
    help="Instead, the signed sheet that began this shift.",
)
@format_options("text", "pdf")
@pass_terminal
def handover_command(terminal: Terminal, shift: int | None, form: str, output: Path | None) -> None:
    """Print the handover sheet as it stands."""
    with terminal.desk() as desk:
        change = ShiftChange(desk)
        sheet = change.signed_sheet(shift) if shift else change.sheet()
        name = f"handover shift {shift}" if shift else f"handover at {desk.journal.head().number}"
        put_out(desk.home, sheet, form, output, name)


@click.command("take-charge")
@click.option("--alone", is_flag=True, help="The outgoing SM is absent.")
@click.option("--abandon", metavar="REASON", help="Abandon the handover that is under way.")
@pass_terminal
def take_charge_command(terminal: Terminal, alone: bool, abandon: str | None) -> None:
    """Work a handover a line at a time, or go on with the one under way."""
    with terminal.desk() as desk:
        change = ShiftChange(desk)
        if not change.outgoing:
            raise Refused("Nobody is in charge yet. The first SM to sign on will be.")
        if abandon is not None:
            _sign_on(change)
            change.abandon(abandon)
            click.echo(f"The handover is abandoned. {change.outgoing} stays in charge.")
            return
        if alone:
            _begin_alone(change)
        else:
            _sign_on(change)
            if not change.under_way:
                ask("Who is taking over?", change.begin)
        for warning in change.warnings:
            click.echo(f"Warning: {warning}", err=True)
        while step := change.next_step:
            _work(change, step)
        put_out(desk.home, change.signed_sheet(), "text", None, "")
        click.echo(back_up(desk.home, desk.clock()).message, err=True)


def _sign_on(change: ShiftChange) -> None:
    if name := change.needs_sign_on:
        click.echo(f"If {name} is absent, use `take-charge --alone`.", err=True)
        ask_pin(change.staff, name, change.staff.sign_on)


def _begin_alone(change: ShiftChange) -> None:
    relief = ask("Who is taking over?", change.relief_named)
    begun = change.under_way
    if begun and begun.alone and begun.relief == relief:
        _sign_on(change)
        return
    reason = ask(f"For the diary: why is {change.outgoing} absent?", inputs.text)
    if change.desk.home.practice:
        change.begin_alone(relief, reason)
    else:
        ask_pin(change.staff, relief, lambda name, pin: change.begin_alone(name, reason, pin))


def _work(change: ShiftChange, step: HandoverStep) -> None:
    if not step.is_signature:
        offered = [f"{value}: {label}" for value, label in step.choices.items()]
        offered += [f"{CANNOT}, and the reason"] if step.may_be_left else []
        changed = "CHANGED. " if step.changed else ""
        text = f"{changed}{step.by}: {step.text} [{'; '.join(offered)}]"
        ask(text, partial(_answer, change, step))
    elif change.desk.home.practice:
        ask(f"{step.text} [yes]", partial(_sign_in_practice, change, step))
    else:
        click.echo(step.text, err=True)
        ask_pin(change.staff, step.by, lambda _, pin: change.sign(step, pin))


def _answer(change: ShiftChange, step: HandoverStep, given: str) -> None:
    if step not in change.steps:
        click.echo("That changed while it was shown.", err=True)
        return
    word, _, reason = given.partition(" ")
    if step.may_be_left and word.casefold().rstrip(",:") == CANNOT:
        change.cannot(step, reason)
    else:
        change.answer(step, given)
    for each in change.steps:
        if each.key == step.key and each.reply and each.reply.flagged:
            click.echo(f"Flagged: {each.reply}", err=True)


def _sign_in_practice(change: ShiftChange, step: HandoverStep, given: str) -> None:
    if given.casefold() not in ("yes", "y"):
        raise Refused("Answer yes to sign. Practice needs no PIN.")
    if step in change.steps:
        change.sign(step)
