"""Asks which file is the route control chart."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from assistant.desk import chart_files
from assistant.engine.refusal import Refused
from assistant.tui.answers import ChosenOrTyped, numbered
from assistant.tui.keys import Command
from assistant.tui.page import Page
from assistant.tui.screens import first_setup
from assistant.tui.screens.ask import AskScreen
from assistant.tui.screens.setup import chart_reading
from assistant.tui.screens.setup.work import Work
from assistant.tui.screens.slow_reader import InterimScreen
from procedures.drafts import conversion
from procedures.reader.problems import FileError
from procedures.reader.yaml_file import read_text

NO_CHART = "\0no chart"
"""No path has this in it."""


def choose(work: Work, *, is_first: bool = False) -> None:
    """At the first, there are other ways to begin, and Esc leaves set-up."""
    app = work.app

    def look() -> Callable[[], Page]:
        return partial(ChartChoiceScreen, work, chart_files.likely(app.home), is_first)

    app.push_screen(InterimScreen(work.title, "Looking for charts.", look))


class ChartChoiceScreen(AskScreen):
    HELP = """
The chart may be an xlsx, xls, ods or CSV file, as it was drawn. It is only read. Those listed \
are the newest in this folder, in Desktop, Documents and Downloads, and on USB sticks.

To begin from a station file that needs changes, type the path of that file.

Enter | Go on with the file that you chose or typed.
Esc | Go back.
"""

    def __init__(self, work: Work, found: list[Path], is_first: bool) -> None:
        self.work, self.is_first = work, is_first
        offers = {str(file): f"{file.name}, in {file.parent}" for file in found}
        if chart_files.SAMPLE.exists() and not work.draft.rows("routes"):
            offers[str(chart_files.SAMPLE)] = "Practise on the sample chart of a junction"
        if is_first:
            offers[NO_CHART] = "I have no chart file: I will type the routes"
        answer = ChosenOrTyped(numbered(offers), f"A name alone means the folder {Path.cwd()}")
        question = "Which file is the station's route control chart?"
        super().__init__(work.title, question, answer, self._take, verb="go on")

    def commands(self) -> list[Command]:
        back = self.shell.back_to_first if self.is_first else self.leave
        return [Command(("enter",), self.verb, self._go_on), Command(("escape",), "back", back)]

    def _take(self, given: str) -> None:
        if given == NO_CHART:
            self.leave()
            return
        file = first_setup.path_of(given)
        if not chart_files.is_a_file(file):
            raise Refused(f"There is no file {file}. Check the name and the folder.")
        if self.is_first and file.suffix.lower() in (".yaml", ".yml"):
            self._begin_from(file)
            return
        with self.work.change() as draft:
            draft.chart = str(file)
            if not draft.rows("routes"):
                draft.is_practice = file == chart_files.SAMPLE
        self.leave()
        chart_reading.read(self.work)

    def _begin_from(self, file: Path) -> None:
        try:
            read = conversion.from_file(read_text(file), file.name)
        except FileError as error:
            self.shell.push_screen(first_setup.faults_screen(error))
            return
        with self.work.change() as draft:
            draft.tables, draft.base = read.tables, read.base
        self.leave()
