"""The screen of a terminal that has no station to open."""

from textual.app import ComposeResult

from assistant.desk.home import Home
from assistant.tui import look
from assistant.tui.answering import Choices, numbered
from assistant.tui.keys import Command
from assistant.tui.page import Page
from assistant.tui.widgets.rows import Row, Rows
from procedures.reading import read_text
from procedures.station_file import PRACTICE_STATIONS, parse_station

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

1, 2, 3 | Choose a practice station.
Enter | Open it.
"""

    def __init__(self) -> None:
        super().__init__()
        self.answer = Choices(numbered({name: _described(name) for name in PRACTICE_STATIONS}))
        self.about = Rows("about", title="Station master's assistant")
        self.stations = Rows("menu", title="Practise on an invented station")

    def body(self) -> ComposeResult:
        yield from (self.about, self.stations)

    def draw(self) -> None:
        standing = Row("No station is set up on this terminal yet.")
        if trouble := self.station.trouble:
            standing = Row(f"The station cannot be opened. {trouble}", style=look.DANGER)
        self.about.show([Row(PURPOSE), Row(), Row(CAUTION, style=look.CAUTION), Row(), standing])
        self.stations.show(self.answer.rows(), self.answer.chosen)

    def commands(self) -> list[Command]:
        return [Command(("enter",), "open", self._open), Command(("q",), "quit", self.app.exit)]

    def _open(self) -> None:
        if name := self.answer.value:
            self.station.open_station(Home.for_practice(self.station.home.root, name))


def _described(name: str) -> str:
    station = parse_station(read_text(PRACTICE_STATIONS[name]), name)
    tracks = " and ".join(sorted({section.track for section in station.sections}))
    return f"{station.name}: {station.operation}, {tracks} line, {station.rule_set} rules"
