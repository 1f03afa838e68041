"""The NOW box: a question that is no step of a run, and its answers."""

from textual.containers import Vertical
from textual.content import Content

from assistant.tui import colours
from assistant.tui.answers import Entry
from assistant.tui.widgets.rows import Row, Rows


class Now(Vertical):
    def __init__(self) -> None:
        self.asked, self.answers = Rows("asked"), Rows("answers")
        super().__init__(self.asked, self.answers, id="now")
        self._titles = ("", "")

    def put(self, question: str, answer: Entry, title: str = "NOW", rules: str = "") -> None:
        """Ask something that is not a step of a run."""
        self._title(title, rules)
        self.asked.show([Row(question, style=colours.STRONG)])
        self.answers.show(answer.rows(), answer.chosen)

    def _title(self, title: str, subtitle: str) -> None:
        if (title, subtitle) != self._titles:
            self._titles = (title, subtitle)
            self.border_title, self.border_subtitle = Content(title), Content(subtitle)
