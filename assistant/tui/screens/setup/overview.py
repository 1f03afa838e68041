"""Every table of the draft, and what each still lacks."""

from textual.app import ComposeResult
from textual.content import Content

from assistant.tui import colours
from assistant.tui.answers import Choice, Choices, numbered
from assistant.tui.keys import Command
from assistant.tui.page import Page
from assistant.tui.screens.ask import menu_screen
from assistant.tui.screens.setup import chart_choice, finishing
from assistant.tui.screens.setup.prompts import counted
from assistant.tui.screens.setup.table import TableScreen
from assistant.tui.screens.setup.work import Work
from assistant.tui.widgets.rows import Row, Rows
from procedures.drafts.draft import Place
from procedures.drafts.tables import TABLES


class OverviewScreen(Page):
    HELP = """
These tables become the station file. They ask what a chart does not say. A table that lacks \
nothing need not be opened. Each answer is saved, and nothing takes effect until you have \
reviewed it.

Enter | Go to the next answer that is lacking, or else to the review.
1, 2, ... | Choose a table, and then press Enter to open it. Up and Down choose too.
C | Read a route control chart. Answers that still apply are kept.
X | Throw the answers away.
Esc | Leave. You can go on later.
"""

    def __init__(self, work: Work) -> None:
        super().__init__()
        self.work = work
        self.tables, self.next = Rows("text"), Rows("asked")
        self.answer = self.choices = Choices(numbered({key: key for key in TABLES}))

    def body(self) -> ComposeResult:
        yield from (self.tables, self.next)

    def draw(self) -> None:
        self.tables.border_title = Content(self.work.title)
        self.tables.show(map(self._row, self.choices.choices), self.choices.chosen)
        self.next.show([self._what_next()])

    def _row(self, choice: Choice) -> Row:
        work, table = self.work, TABLES[choice.value]
        rows = len(work.draft.rows(table.key))
        stands, style = "complete" if rows else "none", colours.PLAIN if rows else colours.QUIET
        if lacking := work.cells.lacking(table.key):
            stands = f"lacks {counted(len(lacking), 'answer')}" if rows else "needs a row"
            style = colours.CAUTION
        elif faults := work.faults_in(table.key):
            stands, style = counted(len(faults), "FAULT").upper(), colours.DANGER
        size = counted(rows, "row") if rows and table.key != "station" else ""
        lead = f"[{choice.key.upper()}] {table.title:37}{size:10}"
        return Row(stands, lead, style, colours.PLAIN, table.key)

    def _what_next(self) -> Row:
        if chosen := self.choices.value:
            return Row(f"Press Enter to open: {TABLES[chosen].title}.", style=colours.STRONG)
        if lacking := self.work.cells.count_lacking:
            text = f"Press Enter to answer what is lacking: {counted(lacking, 'answer')}."
            return Row(text, style=colours.STRONG)
        if (findings := self.work.findings) is None:
            return Row("Checking the answers. Please wait.")
        if findings.faults:
            text = f"{findings.faults[0].text} Press Enter to go to it."
            return Row(text, "! ", colours.DANGER, colours.DANGER)
        then = "see what has changed" if self.work.is_edit else "review the station"
        return Row(f"Nothing is lacking. Press Enter to {then}.", style=colours.STRONG)

    def commands(self) -> list[Command]:
        app = self.shell
        return [
            Command(("enter",), "go on", self._go_on),
            Command(("c",), "read a chart", lambda: chart_choice.choose(self.work)),
            Command(("x",), "throw away", self._ask_to_discard),
            Command(("escape",), "leave for now", app.back_to_first),
        ]

    def _go_on(self) -> None:
        work, chosen = self.work, self.choices.value
        self.choices.unchoose()
        self.refuse("")
        if chosen:
            first = Place(chosen, 0, TABLES[chosen].columns[0].key)
            self.shell.push_screen(TableScreen(work, next(iter(work.to_do(chosen)), first)))
        elif lacking := next(filter(None, map(work.cells.lacking, TABLES)), None):
            self.shell.push_screen(TableScreen(work, lacking[0]))
        elif (findings := work.findings) and findings.faults:
            self.shell.push_screen(TableScreen(work, findings.faults[0].place))
        elif findings:
            finishing.review(work, [note.problem for note in findings.notes])

    def _ask_to_discard(self) -> None:
        app = self.shell

        def discard() -> None:
            self.work.file.discard()
            app.back_to_first()
            app.tell("The answers are thrown away. Nothing else is changed.")

        acts = {"No, keep them": app.pop_screen, "Yes, throw them away": discard}
        question = "Throw away every answer that has not taken effect? This cannot be undone."
        app.push_screen(menu_screen(self.work.title, question, acts))
