"""Setting the terminal up from a ready station file, and enrolling its first SM."""

import os
from collections.abc import Callable
from functools import partial
from pathlib import Path

from assistant.desk import first_setup, serials
from assistant.engine.refusal import Refused
from assistant.engine.shift.staff import tidy_name
from assistant.tui import colours
from assistant.tui.answers import Entry
from assistant.tui.page import Page
from assistant.tui.screens import staff_pins
from assistant.tui.screens.ask import AskScreen
from assistant.tui.screens.dialogue import Dialogue, DialogueScreen, Question
from assistant.tui.screens.reader import ReaderScreen
from assistant.tui.screens.route_review import RouteReviewScreen
from assistant.tui.screens.slow_reader import InterimScreen
from assistant.tui.shell import Shell
from assistant.tui.widgets.rows import Row
from procedures.reader.problems import FileError


def starter_screen(app: Shell) -> AskScreen:
    def write(given: str) -> None:
        file = path_of(given)
        first_setup.write_starter(file)
        app.pop_screen()
        app.tell(f"Wrote {file}. Describe your yard in it with a text editor, then set it up here.")

    question = "What shall the file be called? Its comments explain each part."
    return AskScreen("Write a starter file", question, _file_name(), write, verb="write")


def file_screen(app: Shell) -> AskScreen:
    def check(given: str) -> None:
        app.tell()
        app.push_screen(InterimScreen("Set up", "Checking the file.", partial(verdict, given)))

    def verdict(given: str) -> Callable[[], Page]:
        try:
            proposal = first_setup.propose(app.home, path_of(given))
        except FileError as error:
            return partial(faults_screen, error)
        enrol = partial(enrol_first, app, proposal)
        return partial(RouteReviewScreen, proposal.station, enrol, notes=proposal.notes)

    question = "Which file describes your station?"
    return AskScreen("Set up your station", question, _file_name(), check, verb="check it")


def faults_screen(error: FileError) -> ReaderScreen:
    rows = [
        Row("Nothing was set up. Correct these, press Esc, and check it again."),
        Row(),
        *(Row(fault, "! ", lead_style=colours.DANGER) for fault in str(error).splitlines()),
    ]
    return ReaderScreen("The file cannot be used", lambda _: rows)


def _file_name() -> Entry:
    return Entry(f"For example: my-station.yaml. A name alone means the folder {Path.cwd()}")


def path_of(given: str) -> Path:
    """Windows puts quotes round a path that is copied."""
    return Path(os.path.expanduser(given.strip("\"'"))).absolute()  # noqa: PTH111


def enrol_first(
    app: Shell, proposal: first_setup.Proposal, when_set_up: Callable[[], object] = lambda: None
) -> None:
    def dialogue() -> Dialogue[None]:
        read_serials = partial(serials.given, proposal.home)
        last = read_serials((yield Question(serials.QUESTION, check=read_serials)))
        name = yield Question("What is the first station master's name?", check=tidy_name)
        designation = yield staff_pins.ask_designation()
        pin = yield from staff_pins.new_pin(name)
        try:
            first_setup.set_up(proposal, name, designation, pin, app.clock, last)
        except OSError as error:
            raise Refused(f"{proposal.home.root} cannot be used: {error.strerror}.") from None
        when_set_up()

    def open_it() -> None:
        app.open_station(proposal.home)
        app.tell(f"{proposal.station.name} is set up. To enrol the other SMs, press S.")

    app.push_screen(DialogueScreen("Set up your station", dialogue(), open_it))
