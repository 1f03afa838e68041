"""One table of the draft, with the question of the cell that the cursor is on."""

from collections.abc import Iterator
from functools import partial
from string import ascii_lowercase
from typing import Any

from textual.app import ComposeResult
from textual.content import Content

from assistant.engine import inputs
from assistant.engine.refusal import Refused
from assistant.tui.keys import PAGES, Command, Press
from assistant.tui.page import Page
from assistant.tui.screens.ask import menu_screen
from assistant.tui.screens.setup import prompts
from assistant.tui.screens.setup.cell_answer import ACCEPT, SAME, CellAnswer
from assistant.tui.screens.setup.grid import Grid
from assistant.tui.screens.setup.work import Work
from assistant.tui.widgets.rows import Rows
from procedures.drafts import editing, values
from procedures.drafts.columns import Column, Option
from procedures.drafts.draft import Place
from procedures.drafts.tables import TABLES

_PAGE = 8


class TableScreen(Page):
    HELP = """
Answer from the station's working rules. A key in [ ] answers at once, with no Enter. The cursor \
then goes to the next blank. Each answer is saved, so you may leave at any time.

A lone ? is a blank. A ? after a word marks a proposal, which counts only when you accept it. \
A ! marks a fault. The columns to the right are seldom needed.

Space | Accept what is proposed for this row.
= | The same as above.
- | None.
+ | Type an answer that is not offered. A new name is added to its own table.
Arrows | Go to any cell, and answer it afresh. A new name is used everywhere.
Tab | Go to the next blank or fault, and from the foot to the next table.
F2 | Correct the text that is in this cell.
F3 | Add a row.
F4 | Remove this row. A signal can take its routes with it.
F5 | Undo the last change.
Esc | Go to the list of tables.
"""
    answer: CellAnswer

    def __init__(self, work: Work, at: Place) -> None:
        super().__init__()
        self.work, self.grid, self.box = work, Grid(), Rows("cell")
        self.key_bar.steady = True
        self._go_to(at)

    def body(self) -> ComposeResult:
        yield from (self.grid, self.box)

    @property
    def column(self) -> Column:
        return TABLES[self.at.table].column[self.at.key]

    @property
    def _end(self) -> Place:
        """The row after the last, where a new one is typed."""
        table = self.at.table
        return Place(table, len(self.work.draft.rows(table)), TABLES[table].columns[0].key)

    @property
    def _known_points(self) -> dict[str, str]:
        rows = self.work.draft.rows(self.at.table)
        return (self.at != self._end and rows[self.at.row].get("points")) or {}

    def _go_to(self, at: Place) -> None:
        self.at, work, self.refusal = at, self.work, ""
        if at.row >= self._end.row:
            self.at, table = self._end, TABLES[at.table]
            whose = f"a new {table.thing}'s {'name' if table.name_key else 'route'}"
            self.answer = CellAnswer([], "" if at.table == "station" else whose)
            return
        row, column = work.draft.rows(at.table)[at.row], self.column
        options = values.options(work.draft, row, column, work.cells[at].need, work.rule_sets)
        typing = values.EXAMPLES.get(column.form, "")
        if column.key == TABLES[at.table].name_key:
            typing = "a new name for it"
        elif row.is_unordered and column.key in ("points", "overlap"):
            typing = prompts.FROM_POINTS[column.key]
        # Letters, since a figure would begin the name of a point.
        orders = zip(ascii_lowercase, work.cells[at].orders, strict=False)
        options[:0] = [Option(key, order, values.shown(column, order)) for key, order in orders]
        self.answer = CellAnswer(options, typing)

    def draw(self) -> None:
        work, at = self.work, self.at
        self.grid.show(work.cells, at, {fault.place for fault in work.faults_in(at.table)})
        self.grid.border_title = Content(TABLES[at.table].title)
        lacking = len(work.cells.lacking(at.table))
        self.grid.border_subtitle = Content(f"lacks {lacking}" if lacking else "")
        asked = (
            prompts.at_the_end(work, at.table) if at == self._end else prompts.at_a_cell(work, at)
        )
        self.box.show([*asked, *self.answer.lines(self.app.size.width - 4, [*self._shortcuts()])])

    def _shortcuts(self) -> Iterator[Option]:
        if self.at == self._end:
            return
        if (above := self.work.cells.above(self.at)) is not None:
            yield Option(SAME, above, f"as above: {values.shown(self.column, above)}")
        if self.work.cells[self.at].state == "proposed":
            yield Option("space", None, "accept")

    def press(self, press: Press) -> None:
        if len(press.text) > 1:  # It was pasted.
            self.answer.is_typing = True
        super().press(press)

    def commands(self) -> list[Command]:
        answer, is_at_end = self.answer, self.at == self._end
        if answer.is_stopped:
            return [Command(("enter", "escape", "backspace"), "go on", self._ask_again)]
        if answer.is_typing:
            return [
                Command(("enter", "tab", "down"), "record", self._take_typing),
                Command(("escape",), "rub out", self._ask_again),
            ]
        commands = [
            Command(("space", ACCEPT), "", self._accept)
            if option.key == "space"
            else Command((option.key,), "", partial(self._record, option.value))
            for option in (*answer.options, *self._shortcuts())
        ]
        if is_at_end and self.at not in self.work.to_do(self.at.table):
            # Not Enter, which a hand that is used to the checklists adds after every key.
            commands.append(Command(("tab",), "next table", self._next_table))
        else:
            commands.append(Command(("tab",), "next blank", self._skip))
        if not is_at_end and answer.hint:
            commands.append(Command(("f2",), "correct", self._correct))
        if not is_at_end and self.at.table != "station":
            commands.append(Command(("f3", "insert"), "add row", partial(self._go_to, self._end)))
            commands.append(Command(("f4",), "remove row", self._remove, repeats=False))
        if self.work.can_undo:
            commands.append(Command(("f5",), "undo", self._undo))
        return [*commands, *self._moves(), Command(("escape",), "all tables", self.leave)]

    def _moves(self) -> Iterator[Command]:
        yield Command(("arrows", "down"), "move", partial(self._move, 1, 0))
        yield Command(("up",), "", partial(self._move, -1, 0))
        for key, down in PAGES.items():
            yield Command((key,), "", partial(self._move, down * _PAGE, 0))
        yield Command(("left",), "", partial(self._move, 0, -1))
        yield Command(("right",), "", partial(self._move, 0, 1))

    def _move(self, down: int, right: int) -> None:
        at, keys = self.at, list(TABLES[self.at.table].column)
        if at.table == "station":
            down, right = -at.row, down or right
        column = min(max(keys.index(at.key) + right, 0), len(keys) - 1)
        self._go_to(Place(at.table, max(at.row + down, 0), keys[column]))

    def _ask_again(self) -> None:
        self._go_to(self.at)

    def _correct(self) -> None:
        value = self.work.cells[self.at].value
        self.answer.begin_with("" if value is None else values.shown(self.column, value))

    def _take_typing(self) -> None:
        try:
            value = values.read(self.column, inputs.text(self.answer.typed), self._known_points)
        except values.BadAnswer as error:
            raise Refused(str(error)) from None
        self._record(value)

    def _record(self, value: Any) -> None:
        self._answer({self.at: value})

    def _accept(self) -> None:
        proposed = self.work.cells.proposed_in(self.at.table, self.at.row)
        self._answer({place: cell.value for place, cell in proposed.items()})

    def _answer(self, answers: dict[Place, Any]) -> None:
        work, at = self.work, self.at
        was_lacking = at == self._end or work.cells[at].is_lacking
        if at == self._end and None in answers.values():
            self._go_to(at)  # "no" was typed, to say that there is no other.
            return
        with work.change(at) as draft:
            told = [line for each in answers.items() for line in editing.answer(draft, *each)]
        self.shell.tell(*told)
        lacking = work.cells.lacking(at.table)
        if in_this_row := [place for place in lacking if place.row == at.row]:
            self._go_to(self._after(in_this_row) or in_this_row[0])
        else:
            self._go_to((self._after(lacking) or self._end) if was_lacking else at)

    def _after(self, places: list[Place]) -> Place | None:
        keys = list(TABLES[self.at.table].column)

        def order(place: Place) -> tuple[int, int]:
            return place.row, keys.index(place.key)

        return min(
            (each for each in places if order(each) > order(self.at)), key=order, default=None
        )

    def _skip(self) -> None:
        if self.at == self._end:
            self._next_table()
        else:
            self._go_to(self._after(self.work.to_do(self.at.table)) or self._end)

    def _next_table(self) -> None:
        self.shell.tell()
        keys = list(TABLES)
        after = keys.index(self.at.table) + 1
        lacking = map(self.work.cells.lacking, keys[after:] + keys[:after])
        if places := next(filter(None, lacking), None):
            self._go_to(places[0])
        else:
            self.leave()

    def _remove(self) -> None:
        at, app = self.at, self.shell
        row = self.work.draft.rows(at.table)[at.row]
        question = prompts.to_remove_signal(self.work, row.name) if at.table == "signals" else ""

        def remove() -> None:
            with self.work.change(at) as draft:
                row = draft.rows(at.table)[at.row]
                if question:
                    editing.remove_with_routes(draft, row)
                else:
                    editing.remove(draft, at.table, row)
            self._go_to(at)
            if question:
                app.pop_screen()
            app.tell(f"Removed {editing.title_of(at.table, row)}. F5 puts it back.")

        if question:
            acts = {"No, keep it": app.pop_screen, "Yes, remove it": remove}
            app.push_screen(menu_screen(self.work.title, question, acts))
        else:
            remove()

    def _undo(self) -> None:
        self._go_to(self.work.undo() or self.at)
        self.shell.tell()
