"""A table of a draft, drawn to whatever room there is, with the cursor always in view."""

from collections.abc import Collection, Iterator

from textual.content import Content
from textual.widget import Widget

from assistant.papers.wrapping import aligns, columns, pad, printable
from assistant.tui import colours
from procedures.drafts.cells import Cells
from procedures.drafts.columns import Column
from procedures.drafts.draft import Place
from procedures.drafts.tables import TABLES
from procedures.drafts.values import NONE, shown

WIDEST = 20
_STYLES = {"blank": colours.CAUTION, "proposed": colours.CAUTION, "unasked": colours.QUIET}


class Grid(Widget):
    """The first column stays put. The station, which has one row, is drawn as a list."""

    ALLOW_SELECT = False

    def __init__(self) -> None:
        super().__init__(id="grid")
        self._cells: Cells | None = None
        self._at = Place("station", 0, "name")
        self._faults: Collection[Place] = ()
        self._widths: dict[str, int] = {}
        self._top = self._left = 0

    def show(self, cells: Cells, at: Place, faults: Collection[Place]) -> None:
        if at.table != self._at.table:
            self._top = self._left = 0
        if (cells, at.table) != (self._cells, self._at.table):
            self._widths = {}
        if (cells, at, faults) != (self._cells, self._at, self._faults):
            self._cells, self._at, self._faults = cells, at, faults
            self.refresh()

    def render(self) -> Content:
        if self._cells is None:
            return Content()
        lines = self._as_list if self._at.table == "station" else self._as_table
        return Content("\n").join(lines(self._cells))

    def _as_list(self, cells: Cells) -> Iterator[Content]:
        every = TABLES["station"].columns
        keys = [column.key for column in every]
        width = max(len(column.heading) for column in every) + 1
        chosen = keys.index(self._at.key) if self._at.row == 0 else 0
        window = self._window(chosen, len(every), self.size.height - 1)
        for column in (every[number] for number in window):
            cell = self._cell(cells, Place("station", 0, column.key), column)
            yield Content.assemble((f" {column.heading:{width}}", colours.KEY), cell)
        yield _more(window, len(every))

    def _as_table(self, cells: Cells) -> Iterator[Content]:
        at, table = self._at, TABLES[self._at.table]
        count = len(cells.draft.rows(at.table))
        in_view, beyond = self._columns_in_view(cells)
        headings = (f" {pad(each.heading, self._width(cells, each))}" for each in in_view)
        yield Content.styled("".join(headings), colours.KEY)
        window = self._window(at.row, count + 1, self.size.height - 2)
        for row in window:
            if row == count:
                style = colours.CHOSEN if at.row == row else colours.QUIET
                yield Content.styled(f"{'>' if at.row == row else ' '}(new {table.thing})", style)
                continue
            yield Content.assemble(
                *(
                    self._cell(
                        cells, Place(at.table, row, each.key), each, self._width(cells, each)
                    )
                    for each in in_view
                )
            )
        yield _more(window, count + 1, beyond)

    def _window(self, chosen: int, count: int, height: int) -> range:
        height = max(height, 1)
        margin = min(1, (height - 1) // 2)
        top = max(min(self._top, chosen - margin), chosen + margin + 1 - height)
        self._top = max(min(top, count - height), 0)
        return range(self._top, min(self._top + height, count))

    def _columns_in_view(self, cells: Cells) -> tuple[list[Column], list[Column]]:
        """Those that fit, and those to their right."""
        first, *others = TABLES[self._at.table].columns
        room = self.size.width - self._width(cells, first) - 1
        widths = [self._width(cells, each) + 1 for each in others]
        chosen = next((n for n, each in enumerate(others) if each.key == self._at.key), 0)
        left = 0
        while left < chosen and sum(widths[left : chosen + 1]) > room:
            left += 1
        right = left + 1
        while right < len(others) and sum(widths[left : right + 1]) <= room:
            right += 1
        return [first, *others[left:right]], others[right:]

    def _width(self, cells: Cells, column: Column) -> int:
        if column.key not in self._widths:
            table = self._at.table
            places = (Place(table, row, column.key) for row in range(len(cells.draft.rows(table))))
            widest = max((columns(self._text(cells, each, column)) for each in places), default=0)
            self._widths[column.key] = max(min(widest, WIDEST), len(column.heading)) + 1
        return self._widths[column.key]

    def _text(self, cells: Cells, place: Place, column: Column) -> str:
        cell = cells[place]
        if cell.state == "blank":
            return "?"
        is_overlap = (place.table, place.key, cell.value) == ("routes", "overlap", None)
        if is_overlap and cells.yard.overlaps_of[cells.draft.rows("routes")[place.row].name]:
            return "several"
        text = " ".join(printable(shown(column, cell.value)).split())
        text = NONE.key if text == NONE.label else text
        return f"{text}?" if cell.state == "proposed" else text

    def _cell(self, cells: Cells, place: Place, column: Column, width: int = 0) -> Content:
        """Its state is told by a sign too, since there may be no colour."""
        text, style = self._text(cells, place, column), _STYLES.get(cells[place].state, "")
        if width and not aligns(text):
            text = "(text)"
        if width and columns(text) >= width:
            text = text[: width - 3] + ".."
        mark = " "
        if place in self._faults:
            mark, style = "!", colours.DANGER
        if place == self._at:
            mark, style = ">", colours.CHOSEN
        return Content.styled(mark + pad(text, width or columns(text) + 1), style)


def _more(window: range, count: int, beyond: Collection[Column] = ()) -> Content:
    parts = [f"{window.start} more above"] * bool(window.start)
    parts += [f"{count - window.stop} more below"] * (count > window.stop)
    parts += [f"to the right: {', '.join(each.heading for each in beyond)}"] * bool(beyond)
    return Content.styled(f" ... {'; '.join(parts)}" if parts else "", colours.QUIET)
