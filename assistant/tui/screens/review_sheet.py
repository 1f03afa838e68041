"""The sheet of a station's routes, to check and sign, in the app."""

from collections.abc import Callable
from functools import partial

from assistant.desk import in_force, outbox
from assistant.papers.review.sheet import review_sheet
from assistant.tui.keys import Command
from assistant.tui.page import Page
from assistant.tui.screens import papers
from assistant.tui.shell import Shell
from procedures.models.sheet import Sheet


def in_force_screen(app: Shell) -> Page:
    sheet = review_sheet(in_force.station(app.desk), app.edition.library.rule_sets)
    return papers.sheet_screen(app, app.home.marked(sheet))


def sheet_keys(app: Shell, make: Callable[[], Sheet]) -> list[Command]:
    """As `papers.paper_keys`, but they need no journal."""

    def deliver(*, to_printer: bool) -> str:
        sheet = app.home.marked(make())
        return outbox.Outbox(app.home).deliver(sheet, to_printer=to_printer).message

    def send(*, to_printer: bool) -> None:
        app.tell()
        app.background.run("Making the sheet...", partial(deliver, to_printer=to_printer))

    return [
        Command(("p",), "PDF", partial(send, to_printer=False), repeats=False),
        Command(("f7",), "print", partial(send, to_printer=True), repeats=False),
    ]
