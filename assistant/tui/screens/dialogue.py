"""A few questions in turn, written as a generator that is sent each answer."""

from collections.abc import Callable, Generator, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from assistant.engine.refusal import Refused
from assistant.tui.answers import Entry
from assistant.tui.keys import Command
from assistant.tui.screens.ask import AskScreen

T = TypeVar("T")


@dataclass(frozen=True)
class Question:
    text: str
    answer: Entry = field(default_factory=Entry)
    check: Callable[[str], object] = str
    """If it refuses the answer, the question is asked again."""


Dialogue = Generator[Question, str, T]


class DialogueScreen(AskScreen):
    def __init__(
        self,
        title: str,
        dialogue: Dialogue[None],
        after: Callable[[], object] = lambda: None,
        extra: Sequence[Command] = (),
    ) -> None:
        """`after` is called once the dialogue has run to its end and this screen has gone."""
        super().__init__(title, "", Entry(), self._take, verb="go on", extra=extra)
        self.dialogue, self.after = dialogue, after
        self._ask(next(dialogue))

    def _ask(self, question: Question) -> None:
        self.question, self.answer = question.text, question.answer
        self.check = question.check
        self.refuse("")

    def _take(self, value: str) -> None:
        self.answer.unchoose()
        try:
            self.check(value)
        except Refused as refusal:
            self.refuse(refusal.reason)
            return
        try:
            self._ask(self.dialogue.send(value))
            return
        except StopIteration:
            self.leave()
        except Exception:
            self.leave()  # A generator cannot go on after it has raised.
            raise
        self.shell.keyboard.spend()
        self.after()
