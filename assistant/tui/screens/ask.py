"""Screens that ask one thing: a choice from a list, a search, or a typed reason."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from textual.app import ComposeResult
from textual.containers import Vertical
from textual.content import Content

from assistant.tui import colours
from assistant.tui.answers import Choice, Choices, Entry, numbered
from assistant.tui.keys import ARROWS, Command, Press
from assistant.tui.page import Page
from assistant.tui.widgets.rows import Row, Rows


class Search(Choices):
    """Typing finds, and the arrows choose. Only a sole match is chosen for the SM."""

    def __init__(self, find: Callable[[str], Iterable[Choice]]) -> None:
        super().__init__(find(""))
        self.find = find

    def wants(self, key: str) -> bool:
        return key in ARROWS or Entry.wants(self, key)

    def take(self, press: Press) -> None:
        if press.name in ARROWS:
            super().take(press)
            return
        Entry.take(self, press)
        self.choices = list(self.find(self.typed))
        self.chosen = self.choices[0].value if len(self.choices) == 1 and self.typed else None


class AskScreen(Page):
    HELP = """
Choose with the key shown or with Up and Down, or type where there is a place to type.

Enter | Go on with what you chose or typed.
Esc | Go back, with nothing recorded.
"""

    def __init__(
        self,
        title: str,
        question: str,
        answer: Entry,
        then: Callable[[str], object],
        *,
        verb: str,
        extra: Sequence[Command] = (),
        records: bool = False,
    ) -> None:
        """`then` is given the answer. It calls `leave` if this screen is done with.

        If it `records`, the SM signs on first.
        """
        super().__init__()
        self.heading, self.question, self.answer = title, question, answer
        self.then, self.verb, self.extra, self.records = then, verb, extra, records
        self.asked, self.answers = Rows("asked"), Rows("answers")

    def body(self) -> ComposeResult:
        box = Vertical(self.asked, self.answers, id="ask")
        box.border_title = Content(self.heading)
        yield box

    def draw(self) -> None:
        asked, answers = [Row(self.question, style=colours.STRONG)], list(self.answer.rows())
        if isinstance(self.answer, Search):
            asked.append(Row(f"{self.answer.typed}_", "Find: ", colours.STRONG, colours.KEY))
            if answers and self.answer.typed and not self.answer.value:
                asked.append(Row("Choose with Down, then press Enter.", style=colours.QUIET))
            answers = answers or [Row("Nothing is found. Try another word.", style=colours.CAUTION)]
        self.asked.show(asked)
        self.answers.show(answers, self.answer.chosen)

    def commands(self) -> list[Command]:
        return [Command(("enter",), self.verb, self._go_on), *self.extra, *super().commands()]

    def _go_on(self) -> None:
        if (value := self.answer.value) is None:
            return
        self.refuse("")
        if self.records:
            self.shell.as_sm(lambda: self.then(value))
        else:
            self.then(value)


def menu_screen(title: str, question: str, acts: Mapping[str, Callable[[], object]]) -> AskScreen:
    """`acts` are by their labels."""

    def act(label: str) -> None:
        choices.unchoose()
        acts[label]()

    choices = Choices(numbered({label: label for label in acts}))
    return AskScreen(title, question, choices, act, verb="go on")
