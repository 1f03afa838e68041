"""The NOW box: the one step that can be recorded, and its answers."""

from textual.containers import Vertical
from textual.content import Content

from assistant.engine.checklist.prompts import Prompt
from assistant.tui import colours, record_rows
from assistant.tui.answers import Entry
from assistant.tui.widgets.rows import Row, Rows


class Now(Vertical):
    def __init__(self) -> None:
        self.asked, self.answers = Rows("asked"), Rows("answers")
        super().__init__(self.asked, self.answers, id="now")
        self._titles = ("", "")

    def ask(self, step: Prompt, answer: Entry) -> None:
        basis = record_rows.basis(step)
        self._title(f"NOW: {basis}" if basis else "NOW", record_rows.citation(step, 68))
        self.set_class(bool(step.barred), "-barred")
        self.asked.show(record_rows.question(step))
        rows = list(answer.rows())
        if step.barred:
            rows = [Row("This step cannot be recorded while that stands.", style=colours.QUIET)]
        self.answers.show(rows, answer.chosen)

    def put(self, question: str, answer: Entry, title: str = "NOW", rules: str = "") -> None:
        """Ask something that is not a step of a run."""
        self._title(title, rules)
        self.asked.show([Row(question, style=colours.STRONG)])
        self.answers.show(answer.rows(), answer.chosen)

    def end(self, text: str, stops: list[str]) -> None:
        self._title("THE RUN HAS ENDED", "")
        self.remove_class("-barred")
        orders = (Row(order, style=colours.DANGER) for order in stops)
        self.asked.show([*orders, Row(text, style=colours.STRONG)])
        self.answers.show([Row("Press any key.", style=colours.QUIET)])

    def _title(self, title: str, subtitle: str) -> None:
        if (title, subtitle) != self._titles:
            self._titles = (title, subtitle)
            self.border_title, self.border_subtitle = Content(title), Content(subtitle)
