"""Reads the chart: asks what its unknown columns are, and shows all that was made of it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

from textual.app import ComposeResult

from assistant.engine.refusal import Refused
from assistant.tui import colours
from assistant.tui.answers import Choice, Choices, OneKey
from assistant.tui.keys import Command
from assistant.tui.page import Page
from assistant.tui.screens.ask import AskScreen, Search
from assistant.tui.screens.reader import ReaderScreen
from assistant.tui.screens.setup.prompts import counted
from assistant.tui.screens.setup.work import Work
from assistant.tui.screens.slow_reader import InterimScreen
from assistant.tui.widgets.rows import Row, Rows
from procedures.charts.chart import Chart, Column
from procedures.charts.columns import IGNORE, MEANINGS
from procedures.charts.reading import read_chart
from procedures.drafts.draft import Draft
from procedures.drafts.from_chart import take_chart
from procedures.drafts.tables import TABLES
from procedures.reader.problems import FileError, Problem

_TAKEN = ("routes", "signals", "points", "crank_handles", "gates", "controls")


def read(work: Work) -> None:
    draft = work.draft.model_copy(deep=True)

    def next_screen() -> Callable[[], Page]:
        try:
            chart = read_chart(Path(draft.chart), draft.meanings)
        except FileError as error:
            chart = Chart(draft.chart, (), (), faults=error.problems)
        if unknown := [column for column in chart.columns if not column.meaning]:
            return partial(_meaning_screen, work, unknown[0], len(unknown) - 1)
        told = [] if chart.faults else take_chart(draft, chart)
        return partial(ChartScreen, work, chart, draft, told)

    work.app.tell()
    work.app.push_screen(InterimScreen(work.title, "Reading the chart.", next_screen))


def _give_up(work: Work) -> None:
    with work.change() as draft:
        draft.chart = ""
        draft.is_practice &= bool(draft.rows("routes"))
    work.app.pop_screen()
    work.app.tell("Nothing was taken from the chart. Press C to choose one again.")


class _MeaningScreen(AskScreen):
    HELP = """
Say what this column of the chart holds. Choose "Not needed" only if it names no point, gate, \
crank handle or control that a route needs.

Up/Down | Choose. Or type a word, to shorten the list.
Enter | Go on with what you chose.
Esc | Go back. Your answers are kept.
"""


def _meaning_screen(work: Work, column: Column, more: int) -> AskScreen:
    def find(typed: str) -> Iterator[Choice]:
        titles = {meaning: MEANINGS[meaning].casefold() for meaning in (IGNORE, *MEANINGS)}
        begun = [key for key, title in titles.items() if title.startswith(typed.casefold())]
        for meaning in begun or (key for key, title in titles.items() if typed.casefold() in title):
            yield Choice(meaning, MEANINGS[meaning])

    def take(meaning: str) -> None:
        with work.change() as draft:
            draft.meanings[column.heading] = meaning
        work.app.pop_screen()
        read(work)

    samples = "".join(f"\n  {' '.join(each.split())[:70]}" for each in column.samples[:3])
    question = f"What is in column {column.letter}, headed '{column.heading}'? " + (
        f"Some of its cells:{samples}" if samples else "Its cells are empty."
    )
    title = f"A column that is not known{f', and {more} more' if more else ''}"
    back = Command(("escape",), "", partial(_give_up, work))
    return _MeaningScreen(title, question, Search(find), take, verb="go on", extra=[back])


class ChartScreen(ReaderScreen):
    HELP = f"""
Read all of this: a point or a gate that is missed here is missed in every checklist.

Enter | Take the routes, once the end is shown. If there is something to confirm, first press Y.
A | Show all the rest: titles, and each column.
M | Say afresh what a column is.
R | Read the file again, when you have corrected and saved it.{ReaderScreen.HELP}"""

    def __init__(self, work: Work, chart: Chart, taken: Draft, told: Sequence[str]) -> None:
        """`taken` is the draft as it would be with this chart."""
        super().__init__(f"The chart: {Path(chart.file).name}", cache(lambda _: [*self._rows()]))
        self.work, self.chart, self.taken, self.told = work, chart, taken, told
        self.asked = Rows("asked")
        self._was_read = False
        if chart.to_confirm and not chart.faults:
            self.answer = OneKey([Choice("yes", "Yes, each is right", "y")])

    def body(self) -> ComposeResult:
        yield from (self.text, self.asked)

    def _rows(self) -> Iterator[Row]:
        chart = self.chart
        if chart.faults:
            yield from _listed("It cannot be used", chart.faults, colours.DANGER)
        else:
            sizes = (counted(len(self.taken.rows(key)), TABLES[key].thing) for key in _TAKEN)
            yield Row(f"{counted(len(chart.rows), 'row')} read. That makes {', '.join(sizes)}.")
            yield Row()
            yield from _listed("To confirm", chart.to_confirm, colours.CAUTION)
            yield from _listed("Against your earlier routes", self.told, colours.CAUTION)
        matters = [each for each in (*chart.unused, *chart.notes) if each not in chart.harmless]
        to_check = [each for each in matters if each.mend]
        yield from _listed("May bear on safety", to_check, colours.CAUTION)
        others = [each for each in matters if not each.mend]
        yield from _listed("Left out, or read specially", others, colours.CAUTION)
        if chart.harmless:
            rest = f"{len(chart.harmless)} more, such as titles and columns that are not needed."
            yield Row(f"{rest} A shows them.", style=colours.QUIET)

    def _the_rest(self, _: int) -> Iterator[Row]:
        chart = self.chart
        harmless = [each for each in (*chart.unused, *chart.notes) if each in chart.harmless]
        yield from _listed("Not needed", harmless, colours.KEY)
        used = [c for c in chart.columns if c.meaning not in ("", IGNORE)]
        told = [f"{c.letter}, {c.heading}: {MEANINGS[c.meaning]}" for c in used]
        yield from _listed("Columns that were used", told, colours.KEY)

    def draw(self) -> None:
        super().draw()
        asked = "Read this to its end. Then press Enter to take the routes."
        if self.chart.faults:
            asked = "Correct the chart and save it. Then press R."
        elif self.chart.to_confirm:
            asked = f"Is all under 'To confirm' right? It has {len(self.chart.to_confirm)}."
        self.asked.show([Row(asked, style=colours.STRONG), *self.answer.rows()], self.answer.chosen)

    def commands(self) -> list[Command]:
        take = [Command(("enter",), "take it", self._take)] * (not self.chart.faults)
        columns = [Command(("m",), "columns", self._choose_column)] * bool(self.chart.columns)
        return [
            *take,
            Command(("r",), "read again", self._read_again),
            *columns,
            Command(("a",), "all", self._show_the_rest),
            *super().commands(),
        ]

    def leave(self) -> None:
        _give_up(self.work)

    def move(self, down: int) -> None:
        super().move(down)
        if self.text.moved >= self.text.hidden:
            self._was_read = True
            self.refuse("")

    def _show_the_rest(self) -> None:
        self.shell.push_screen(ReaderScreen("The rest of the chart", self._the_rest))

    def _read_again(self) -> None:
        self.shell.pop_screen()
        read(self.work)

    def _choose_column(self) -> None:
        app, columns = self.shell, self.chart.columns

        def ask(number: str) -> None:
            app.pop_screen()
            app.pop_screen()
            app.push_screen(_meaning_screen(self.work, columns[int(number)], 0))

        offered = (
            Choice(
                str(number), f"{each.heading}: {MEANINGS[each.meaning]}", lead=f"{each.letter:3}"
            )
            for number, each in enumerate(columns)
        )
        question = "Which column was read wrongly? Choose with Down."
        app.push_screen(AskScreen("Columns", question, Choices(offered), ask, verb="change it"))

    def _take(self) -> None:
        if not self._was_read and self.text.moved < self.text.hidden:
            raise Refused("Read to the end first, with Down or Page Down.")
        if self.chart.to_confirm and not self.answer.value:
            raise Refused("Press Y if each is right. If not, correct the chart, and press R.")
        with self.work.change() as draft:
            draft.tables, draft.chart = self.taken.tables, ""
        self.shell.pop_screen()


def _listed(heading: str, items: Sequence[Problem | str], style: str) -> Iterator[Row]:
    if items:
        yield Row(f"{heading} ({len(items)})", style=style)
        yield from (Row(text[:1].upper() + text[1:], "- ") for text in _gathered(items))
        yield Row()


def _gathered(items: Sequence[Problem | str]) -> Iterator[str]:
    """What is said of many rows is said once, with their numbers."""
    rows: dict[tuple[str, str], list[str]] = {}
    for item in items:
        if isinstance(item, str):
            rows[item, ""] = []
            continue
        text = str(replace(item, file="", line=0)).removeprefix(": ")
        before, row, after = text.partition(f"row {item.line}")
        rows.setdefault((before, after), []).extend([str(item.line)] * bool(row))
    for (before, after), numbers in rows.items():
        word = ("", "row ", "rows ")[min(len(numbers), 2)]
        yield f"{before}{word}{', '.join(numbers)}{after}"
