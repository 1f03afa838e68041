"""What is seldom needed: the staff, the printer's test page, and the way to and from practice."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from textual.app import ComposeResult

from assistant.desk.desk import Desk
from assistant.desk.home import Home
from assistant.tui.keys import Command
from assistant.tui.page import Page
from assistant.tui.screens import staff_pins
from assistant.tui.screens.ask import AskScreen, menu_screen
from assistant.tui.screens.welcome import practice_stations
from assistant.tui.widgets.rows import Row, Rows

if TYPE_CHECKING:
    from assistant.tui.app import StationApp


def station_screen(app: "StationApp") -> AskScreen:
    real = Home.real(app.home.root)
    acts: dict[str, Callable[[], object]] = {}
    if not app.home.practice:
        acts["Staff and PINs: enrol, reset, recover"] = partial(staff_pins.show_menu, app)
    elif real.is_set_up:
        acts["Leave practice, and go to the real station"] = partial(app.open_station, real)
    else:
        acts["Leave practice, to set up your own station"] = partial(app.open_station, real)
    acts["Print a test page"] = partial(_test_page, app)
    for name, described in practice_stations().items():
        home = Home.for_practice(app.home.root, name)
        if home != app.home:
            acts[f"Practise at {described}"] = partial(app.open_station, home)
    return menu_screen("This station", "What do you want to do?", acts)


def _test_page(app: "StationApp") -> None:
    from assistant.papers.printers.printer import trial_sheet

    app.tell()
    app.printing.send(trial_sheet())


class SampleWeekScreen(Page):
    """Holds the keys back while the week is recorded, since the journal takes one writer."""

    HELP = "The week is invented, and is played through the same procedures that you use."

    def __init__(self) -> None:
        super().__init__()
        self.text = Rows("text", title="A sample week")
        self.shell.tell()
        self.shell.background.at_a_desk("Recording the week...", _fill, self.shell.back_to_first)

    def body(self) -> ComposeResult:
        yield self.text

    def draw(self) -> None:
        self.text.show([Row("Three station masters are working an invented week. Please wait.")])

    def commands(self) -> list[Command]:
        return []


def _fill(desk: Desk) -> str:
    from assistant.desk import sample_week

    if not sample_week.is_empty(desk):
        return "This practice station already has a history, so the sample week was not added."
    sample_week.fill(desk)
    return "An invented week is recorded. Try H for a handover, or R to look back."
