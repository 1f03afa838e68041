"""The screen of a terminal that has no station to open."""

from textual.app import ComposeResult

from assistant.desk import draft_files
from assistant.desk.home import Home
from assistant.tui import colours
from assistant.tui.answers import Choices, numbered
from assistant.tui.keys import Command
from assistant.tui.page import Page
from assistant.tui.screens import first_setup, sample_week
from assistant.tui.screens.setup import starting
from assistant.tui.widgets.rows import Row, Rows
from procedures.reader.station_file import PRACTICE_STATIONS, parse_station
from procedures.reader.yaml_file import read_text

SAMPLE, SET_UP, FROM_FILE, STARTER = "sample-week", "set-up", "from-file", "starter"
PURPOSE = (
    "When a signal or a point fails, it takes you through the rule book's steps for your own yard, "
    "fills in the authority, and keeps the record."
)
CAUTION = (
    "This is an aid that no railway has approved. The rule book and the station's working rules "
    "govern."
)


class WelcomeScreen(Page):
    HELP = """
A practice station is an invented yard with a journal of its own. Its papers are not authorities.
Your own station is set up from its route control chart and its working rules. You can leave \
that, and go on later. A station file, written with a text editor, is the other way.

1, 2, ... | Choose.
Enter | Go on with what you chose.
"""

    def __init__(self) -> None:
        super().__init__()
        offers = {name: f"Practise at {told}" for name, told in practice_stations().items()}
        offers[SAMPLE] = "Practise with a sample week of history, to try handover and review"
        if not self.shell.home.is_set_up:
            offers[SET_UP] = ""
            offers[FROM_FILE] = "Set up your own station from a ready station file"
            offers[STARTER] = "Write a starter station file to edit"
        self.offers, self.choices = offers, Choices([])
        self.answer = self.choices
        self._offer()
        self.about = Rows("about", title="Station master's assistant")
        self.stations = Rows("menu", title="How do you want to begin?")

    def body(self) -> ComposeResult:
        yield from (self.about, self.stations)

    def _offer(self) -> None:
        if SET_UP in self.offers:
            self.offers[SET_UP] = (
                "Go on setting up your station: your answers are saved"
                if draft_files.of_set_up(self.shell.home).exists()
                else "Set up your own station, from its route control chart"
            )
        self.choices.choices = numbered(self.offers)

    def draw(self) -> None:
        self._offer()
        standing = Row("No station is set up on this terminal yet.")
        if trouble := self.shell.trouble:
            standing = Row(f"The station cannot be opened. {trouble}", style=colours.DANGER)
        self.about.show([Row(PURPOSE), Row(), Row(CAUTION, style=colours.CAUTION), Row(), standing])
        self.stations.show(self.answer.rows(), self.answer.chosen)

    def commands(self) -> list[Command]:
        return [Command(("enter",), "go on", self._go_on), Command(("q",), "quit", self.app.exit)]

    def _go_on(self) -> None:
        app, chosen = self.shell, self.answer.value
        self.answer.unchoose()
        if chosen == SET_UP:
            starting.set_up(app)
        elif chosen == FROM_FILE:
            app.push_screen(first_setup.file_screen(app))
        elif chosen == STARTER:
            app.push_screen(first_setup.starter_screen(app))
        elif chosen == SAMPLE:
            app.open_station(Home.for_practice(app.home.root, next(iter(PRACTICE_STATIONS))))
            app.push_screen(sample_week.SampleWeekScreen())
        elif chosen:
            app.open_station(Home.for_practice(app.home.root, chosen))


def practice_stations() -> dict[str, str]:
    return {name: _described(name) for name in PRACTICE_STATIONS}


def _described(name: str) -> str:
    station = parse_station(read_text(PRACTICE_STATIONS[name]), name)
    tracks = {section.track for section in station.sections}
    track = f"{tracks.pop()} line, " if len(tracks) == 1 else ""  # Both would not fit on a line.
    return f"{station.name}: {station.operation}, {track}{station.rule_set} rules"
