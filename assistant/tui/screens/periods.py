"""Choosing a range of days, and reading something for it."""

from collections.abc import Callable, Iterable
from functools import partial

from assistant.desk.desk import Desk
from assistant.engine.period import ALWAYS, Period, day
from assistant.tui import colours
from assistant.tui.answers import Entry
from assistant.tui.keys import Command
from assistant.tui.screens.ask import AskScreen, menu_screen
from assistant.tui.screens.dialogue import Dialogue, DialogueScreen, Question
from assistant.tui.screens.papers import paper_keys
from assistant.tui.screens.reader import ReaderScreen
from assistant.tui.shell import Shell
from assistant.tui.widgets.rows import Row
from procedures.models.sheet import Sheet


def period_screen(app: Shell, then: Callable[[Period], None]) -> AskScreen:
    def chosen(period: Period) -> None:
        app.pop_screen()
        then(period)

    def ask_dates() -> None:
        dates: list[str] = []
        app.push_screen(DialogueScreen("Dates", _dates(dates), lambda: chosen(Period.of(*dates))))

    recent = {"Today": 1, "The last 7 days": 7, "The last 30 days": 30}
    periods = {label: Period.days_up_to(app.clock(), days) for label, days in recent.items()}
    periods["The whole record"] = ALWAYS
    acts: dict[str, Callable[[], object]] = {
        label: partial(chosen, period) for label, period in periods.items()
    }
    return menu_screen("Dates", "For which days?", acts | {"Between two dates": ask_dates})


def _dates(dates: list[str]) -> Dialogue[None]:
    hint = "Day first, such as 21-12-2026"
    first = yield Question("From which day?", Entry(hint), day)
    last = yield Question("Up to and including which day?", Entry(hint), partial(Period.of, first))
    dates += (first, last)


class PeriodScreen(ReaderScreen):
    HELP = f"""
T | Choose other dates.
P | Save it as a PDF, in the papers folder.
F7 | Send it to the printer.{ReaderScreen.HELP}"""

    def __init__(
        self,
        title: str,
        told: Callable[[Desk, Period, int], Iterable[Row]],
        sheet: Callable[[Desk, Period], Sheet],
    ) -> None:
        super().__init__(title, self._rows)
        self.told, self.sheet = told, sheet
        self.period = Period.days_up_to(self.shell.clock(), 30)
        self._read: tuple[object, list[Row]] = (None, [])

    def _rows(self, width: int) -> list[Row]:
        desk = self.shell.desk
        if self._read[0] != (reading := (self.period, width, desk.journal.head())):
            heading = Row(str(self.period), "Period: ", colours.STRONG)
            self._read = (reading, [heading, Row(), *self.told(desk, self.period, width)])
        return self._read[1]

    def commands(self) -> list[Command]:
        app = self.shell
        dates = Command(("t",), "dates", lambda: app.push_screen(period_screen(app, self._set)))
        return [dates, *paper_keys(app, partial(self._dated, self.period)), *super().commands()]

    def _set(self, period: Period) -> None:
        self.period = period
        self.text.rest()

    def _dated(self, period: Period, desk: Desk) -> Sheet:
        """A PDF is named by its title, and one period's must not replace another's."""
        sheet = self.sheet(desk, period)
        return sheet.model_copy(update={"title": f"{sheet.title}, {period}"})
