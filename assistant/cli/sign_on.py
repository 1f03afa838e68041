"""Asks who is there, and for a PIN: unseen on a terminal, and a line at a time from a pipe."""

import getpass
import json
import sys
import time
from collections.abc import Callable
from typing import TypeVar

import click

from assistant.desk import pins
from assistant.desk.desk import Desk
from assistant.desk.staff import PinNotTaken, Staff
from assistant.engine.refusal import Refused

T = TypeVar("T")


class InputEnded(Refused):
    def __init__(self) -> None:
        super().__init__("The input ended with a question unanswered. Run the command again.")


def sign_on(desk: Desk, *, as_json: bool = False) -> None:
    """Return once the SM in charge is signed on. Practice needs no sign-on."""
    staff = Staff(desk)
    while staff.locked:
        duty = desk.state.duty
        name = ask(
            "Who is signing on?" + (f" {duty.in_charge} is in charge." if duty.in_charge else ""),
            lambda given: _able_to_record(staff, given),
            asks="sm",
            example=duty.in_charge or next(iter(duty.staff), ""),
            as_json=as_json,
        )
        ask_pin(staff, name, staff.sign_on, as_json=as_json)


def _able_to_record(staff: Staff, given: str) -> str:
    name, in_charge = staff.named(given), staff.desk.state.duty.in_charge
    staff.check_may_sign_on(name)
    if in_charge not in ("", name):
        raise Refused("Finish taking charge first, with `sm-assistant take-charge`.")
    return name


def ask(
    text: str, take: Callable[[str], T], *, asks: str = "", example: str = "", as_json: bool = False
) -> T:
    """Ask until `take` does not refuse the answer."""
    while True:
        given = _read(text, asks, example, as_json)
        try:
            return take(given)
        except Refused as refusal:
            _refuse(refusal, as_json)


def ask_pin(
    staff: Staff, name: str, take: Callable[[str, str], object], *, as_json: bool = False
) -> str:
    """Ask until `take(name, pin)` finds the PIN right, sitting out any delay. Returns the PIN."""
    while True:
        pin = _read(f"PIN of {name}:", "pin", "", as_json)
        time.sleep(staff.wait(name))
        try:
            take(name, pin)
        except PinNotTaken as refusal:
            _refuse(refusal, as_json)
        else:
            return pin


def ask_new_pin(name: str) -> str:
    """A terminal asks twice, since a slip cannot be seen."""

    def checked(pin: str) -> str:
        pins.check_new(pin)
        return pin

    while True:
        text = f"New PIN for {name} ({pins.SHORTEST} to {pins.LONGEST} figures):"
        pin = ask(text, checked, asks="pin")
        if not sys.stdin.isatty() or _read("The same again:", "pin", "", False) == pin:
            return pin
        click.echo("The two differ.", err=True)


def _read(text: str, asks: str, example: str, as_json: bool) -> str:
    """Plain questions go to stderr, so that stdout holds only what the command makes."""
    if as_json:
        step = {"type": "step", "id": f"sign-on/{asks}", "kind": "entry", "asks": asks}
        rest = {"subject": "", "text": text, "rules": [], "choices": [], "example": example}
        click.echo(json.dumps(step | rest))
    on_terminal = sys.stdin.isatty()
    if asks == "pin" and on_terminal:
        try:
            return getpass.getpass("" if as_json else f"{text} ", sys.stderr)
        except EOFError:
            raise InputEnded from None
    if not as_json:
        click.echo(f"{text} ", nl=not on_terminal, err=True)
    if line := sys.stdin.readline():
        return line.strip()
    raise InputEnded


def _refuse(refusal: Refused, as_json: bool) -> None:
    if as_json:
        click.echo(json.dumps({"type": "refused", "reason": refusal.reason}))
    else:
        click.echo(f"Refused: {refusal.reason}", err=True)
