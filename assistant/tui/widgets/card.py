"""A card: the rows that are recorded, the one row that can be answered, and those to come."""

from collections.abc import Iterable, Sequence

from textual.containers import Vertical
from textual.content import Content

from assistant.papers.wrapping import columns
from assistant.tui import colours
from assistant.tui.widgets.rows import Row, Rows

FRAME = 2
"""The lines of its border."""
_PEEK = 2
"""The lines that are kept for the rows to come, however many are recorded."""


class Card(Vertical):
    """The row in hand comes first. The others give way to it, and are shown whole or not at all."""

    def __init__(self) -> None:
        self.done, self.ahead = Rows("done"), Rows("ahead")
        self.asked, self.answers = Rows("asked"), Rows("answers")
        super().__init__(self.done, self.asked, self.answers, self.ahead, id="card")
        self._titles = ("", "")

    def entitle(self, title: str, citation: str = "") -> None:
        if (title, citation) != self._titles:
            self._titles = (title, citation)
            self.border_title, self.border_subtitle = Content(title), Content(citation)

    def ask(
        self, asked: Iterable[Row], answers: Iterable[Row], chosen: str | None, width: int
    ) -> None:
        self.asked.show(asked)
        self.answers.show(_side_by_side(list(answers), chosen, width), chosen)

    def height_of_row(self, width: int) -> int:
        return self.asked.height_at(width) + self.answers.height_at(width)

    def surround(
        self,
        done: Sequence[Row],
        ahead: Sequence[Row],
        width: int,
        height: int,
        chosen: str | None = None,
    ) -> None:
        """`height` is inside the border. With a row `chosen`, all that are done can be read."""
        _limit(self.answers, max(height - self.asked.height_at(width), 3))
        room = max(height - self.height_of_row(width), 0)
        _limit(self.done, max(room, 3))
        if chosen:
            self.done.show(done, chosen)
        else:
            spare = room - _PEEK if ahead and room > 2 * _PEEK else room
            self.done.rest()
            self.done.show(self._fitted(done[::-1], width, spare, "above")[::-1])
        self.ahead.show(self._fitted(ahead, width, room - self.done.height_at(width), "below"))

    def _fitted(self, rows: Sequence[Row], width: int, room: int, where: str) -> list[Row]:
        heights = [self.done.height_of(row, width) for row in rows]
        if sum(heights) <= room:
            return list(rows)
        count = sum(sum(heights[:upto]) < room for upto in range(1, len(rows) + 1))
        more = Row(f"... {len(rows) - count} more {where}", "  ", colours.QUIET)
        return [*rows[:count], more] if room > 0 else []


def _limit(rows: Rows, lines: int) -> None:
    """Setting a style lays the screen out again, so it is done only for a change."""
    if rows.styles.max_height is None or rows.styles.max_height.value != lines:
        rows.styles.max_height = lines


def _side_by_side(rows: list[Row], chosen: str | None, width: int) -> list[Row]:
    """Three or more short answers share a line, to leave the room to the other rows."""
    choices = [row for row in rows if row.value is not None]
    cells = [f"{'>' if row.value == chosen else ' '} {row.lead}{row.text} " for row in choices]
    is_keyed = all(row.lead for row in choices)
    if len(choices) < 3 or not is_keyed or columns("".join(cells)) > width:
        return rows
    line = Content.assemble(
        *(
            (cell, colours.CHOSEN)
            if row.value == chosen
            else Content.assemble((f"  {row.lead}", row.lead_style), f"{row.text} ")
            for row, cell in zip(choices, cells, strict=True)
        )
    )
    return [*(row for row in rows if row.value is None), Row(line)]
