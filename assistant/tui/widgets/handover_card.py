"""One card of a handover: recorded rows, then the row being answered, then those to come."""

from textual.content import Content

from assistant.tui.widgets.rows import Line, Row
from assistant.tui.widgets.whole_rows import WholeRows


class HandoverCard(WholeRows):
    def __init__(self) -> None:
        super().__init__("handover")
        self._current: tuple[str, list[Row]] = ("", [])
        self._titles = ("", "")

    def entitle(self, title: str, rules: str) -> None:
        if (title, rules) != self._titles:
            self._titles = (title, rules)
            self.border_title, self.border_subtitle = Content(title), Content(rules)

    def open_at(self, key: str, question: list[Row]) -> None:
        """The row of that key gives its place to its question and answers."""
        if (key, question) != self._current:
            self._current = (key, question)
            self.refresh()

    @property
    def in_view(self) -> str:
        return self._current[0]

    def blocks(self, width: int) -> list[list[Line]]:
        key, question = self._current
        asked = [line for row in question for line in self._drawn(row, width)]
        return [asked if row.value == key else self._drawn(row, width) for row in self.rows]
