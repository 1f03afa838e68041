"""The steps to come. They can be read, though not yet recorded."""

from collections.abc import Iterable

from textual.content import Content

from assistant.engine.checklist.read_ahead import Upcoming
from assistant.papers.wrapping import printable, wrap
from assistant.tui import colours
from assistant.tui.widgets.rows import Line, Row, Rows


class Ahead(Rows):
    def __init__(self) -> None:
        super().__init__("ahead")
        self.brief = True

    def foretell(self, steps: list[Upcoming], *, lines: int) -> None:
        """A line each, ending with the step that they lead up to. With no `lines`, all in full."""
        self.brief = bool(lines)
        if lines:
            goal = [step for step in steps if step.locked][:1]
            first = steps[:lines]
            steps = first if any(s.locked for s in first) else [*first[: lines - len(goal)], *goal]
        self.show(map(_row, steps))
        self.lay_out_again(resized=False)

    def lay_out(self, width: int) -> Iterable[Line]:
        if not self.brief:
            return super().lay_out(width)
        return ((_one_line(row, width), None) for row in self.rows)


def _row(step: Upcoming) -> Row:
    lead, style = ("locked", colours.CAUTION) if step.locked else ("next", colours.QUIET)
    return Row(step.text, f"{lead:8}", colours.QUIET, style)


def _one_line(row: Row, width: int) -> Content:
    first, *rest = wrap(printable(str(row.text)), max(width - len(row.lead) - 4, 8))
    return Content.assemble((row.lead, row.lead_style), (first + " ..." * bool(rest), row.style))
