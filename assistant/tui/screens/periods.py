"""Choosing a range of days, and reading something for it."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from assistant.desk.desk import Desk
from assistant.engine.inputs import day
from assistant.engine.period import ALWAYS, Period
from assistant.tui import colours
from assistant.tui.answers import Entry
from assistant.tui.keys import Command
from assistant.tui.screens.ask import AskScreen, menu_screen
from assistant.tui.screens.dialogue import Dialogue, DialogueScreen, Question
from assistant.tui.screens.papers import paper_keys
from assistant.tui.screens.slow_reader import RecordScreen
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


class PeriodScreen(RecordScreen):
    HELP = f"""
T | Choose other dates.
P | Save it as a PDF, in the papers folder.
F7 | Send it to the printer.{RecordScreen.HELP}"""

    def __init__(
        self,
        title: str,
        told: Callable[[Desk, Period, int], Iterable[Row]],
        sheet: Callable[[Desk, Period], Sheet],
    ) -> None:
        self.told, self.sheet = told, sheet
        self.period = Period.days_up_to(self.shell.clock(), 30)
        super().__init__(title, partial(self._headed, self.period))

    def _headed(self, period: Period, desk: Desk, width: int) -> Iterator[Row]:
        yield from (Row(str(period), "Period: ", colours.STRONG), Row())
        yield from self.told(desk, period, width)

    def commands(self) -> list[Command]:
        app = self.shell
        dates = Command(
            ("t",), "dates", lambda: app.push_screen(period_screen(app, self.show_period))
        )
        return [dates, *paper_keys(app, partial(self._dated, self.period)), *super().commands()]

    def show_period(self, period: Period) -> None:
        self.period = period
        self.read_afresh(partial(self._headed, period))

    def _dated(self, period: Period, desk: Desk) -> Sheet:
        """A PDF is named by its title, and one period's must not replace another's."""
        sheet = self.sheet(desk, period)
        return sheet.model_copy(update={"title": f"{sheet.title}, {period}"})
