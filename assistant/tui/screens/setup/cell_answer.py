"""The answer to one cell: a single key where one will do, and otherwise typing."""

from collections.abc import Collection, Iterator, Sequence

from textual.content import Content

from assistant.papers.wrapping import columns, printable
from assistant.tui import colours
from assistant.tui.answers import Entry
from assistant.tui.keys import Press
from assistant.tui.widgets.rows import Row
from procedures.drafts.columns import Option

ACCEPT, SAME, OTHER = " ", "=", "+"


class CellAnswer(Entry):
    """It takes only typing. The screen acts on the keys of the `options`."""

    def __init__(self, options: Sequence[Option], typing: str) -> None:
        """`typing` says what may be typed, if anything may."""
        super().__init__(typing)
        self.options = options
        self.is_typing = False
        self.is_stopped = False
        """A key meant nothing, so the keys after it may be the rest of a word."""

    def wants(self, key: str) -> bool:
        if self.is_stopped:
            return len(key) == 1
        taken: Collection[str] = (ACCEPT, SAME, *(option.key for option in self.options))
        return bool(self.hint) and super().wants(key) and (self.is_typing or key not in taken)

    def take(self, press: Press) -> None:
        if self.is_stopped:
            return
        if press.name == OTHER and not self.is_typing:
            self.is_typing = True
            return
        super().take(press)
        self.is_typing = bool(self.typed)

    def stops(self, press: Press, *, is_command: bool) -> bool:
        self.is_stopped = len(press.name) == 1 and not is_command
        return self.is_stopped

    def begin_with(self, text: str) -> None:
        self.typed, self.is_typing = text, True

    def lines(self, width: int, more: Sequence[Option]) -> Iterator[Row]:
        """`more` are the screen's other one-key answers."""
        if self.is_stopped:
            text = "That key is no answer here. Check the cell before. Press Enter to go on."
            yield Row(text, "! ", colours.CAUTION, colours.CAUTION)
        elif self.is_typing:
            yield from self._typed()
            yield Row(f"Type {self.hint}, then Enter.", "  ", colours.QUIET)
        elif self.hint and any(option.key.isdigit() for option in self.options):
            yield from _flowed([*self.options, Option(OTHER, None, "another"), *more], width)
        else:
            yield from _flowed([*self.options, *more], width)
            if self.hint:
                yield Row(f"Type {self.hint}, then Enter.", "> ", colours.QUIET, colours.KEY)

    def _typed(self) -> Iterator[Row]:
        yield Row(f"{self.typed}_", "> ", colours.STRONG, colours.KEY)
        yield from self._warning()


def _flowed(options: Sequence[Option], width: int) -> Iterator[Row]:
    line, used = Content(), 0
    for option in options:
        key, label = f"[{option.key.upper()}] ", printable(option.label)
        length = columns(key + label)
        if used and used + length > width:
            yield Row(line)
            line, used = Content(), 0
        line = Content.assemble(line, (key, colours.KEY), label, "  ")
        used += length + 2
    if used:
        yield Row(line)
