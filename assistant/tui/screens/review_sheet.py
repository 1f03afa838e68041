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
from procedures.reader.station_file import parse_station


def in_force_screen(app: Shell) -> Page:
    # An edition's station has its routes joined already, and the sheet shows them apart.
    station = parse_station(in_force.station_text(app.desk), app.home.station_file.name)
    sheet = review_sheet(station, app.edition.library.rule_sets)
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
