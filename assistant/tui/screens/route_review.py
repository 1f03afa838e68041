"""The review before going live: each route on a screen of its own, agreed on its own."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property, partial

from textual.app import ComposeResult
from textual.content import Content

from assistant.desk import editions
from assistant.papers.review.lines import topic_lines
from assistant.papers.review.topic import Topic, Weight
from assistant.papers.review.topics import to_review
from assistant.papers.wrapping import printable
from assistant.tui import colours
from assistant.tui.answers import Choice, Choices, OneKey
from assistant.tui.keys import Command
from assistant.tui.page import Page
from assistant.tui.screens.ask import AskScreen, Search
from assistant.tui.screens.reader import scrolling
from assistant.tui.widgets.rows import Row, Rows
from procedures.models.rules import RuleSet
from procedures.models.station import Station
from procedures.reader.problems import Problem

_STYLES = {
    Weight.PLAIN: colours.PLAIN,
    Weight.INFERRED: colours.PLAIN,
    Weight.CAUTION: colours.CAUTION,
    Weight.SANCTION: "bold reverse $warning",
}
_ANSWERS = (Choice("yes", "Yes, all of it", "y"), Choice("no", "No, something is wrong", "n"))


class RouteReviewScreen(Page):
    HELP = """
Every checklist is built from what these screens show. Compare each line with the station's \
working rules and its route control chart. Each screen is agreed on its own.

A facing end is one that the train meets at its toe. "Worked out" is what the program makes of \
the file. A SANCTION lets it relax a rule, so find each one in the working rules.

Y, N | Say whether this screen is right, then press Enter.
Up/Down | Read a long screen. It cannot be agreed until its end has been shown.
Left/Right | Go to the screen before, or the one after. Nothing is agreed by this.
L | List every screen, with those that are left.
P | Save the sheet to check and sign, as a PDF. F7 prints it.
Esc | Leave the review.
"""

    def __init__(
        self,
        station: Station,
        on_agreed: Callable[[], object],
        *,
        before: Station | None = None,
        notes: Iterable[Problem] = (),
        on_correct: Callable[[str], object] | None = None,
        agreed: Iterable[str] = (),
        on_progress: Callable[[frozenset[str]], object] | None = None,
    ) -> None:
        """This screen stays open when it calls back. The caller closes it, or opens another.

        `on_correct` is given the route's name, or "" for what belongs to no route.
        `on_progress` is given the digests of all that is agreed, whenever that changes. Give
        them back as `agreed`, and only what has changed since is asked again.
        """
        super().__init__()
        self.station, self.before, self.notes = station, before, tuple(notes)
        self._on_agreed, self._on_correct, self._on_progress = on_agreed, on_correct, on_progress
        self.agreed, self.wrong = set(agreed), set[str]()
        self.text, self.asked = Rows("text"), Rows("asked")
        self.at = 0
        """Which topic is shown. One past the last is the closing screen."""
        self._was_read = False

    @cached_property
    def rule_sets(self) -> Mapping[str, RuleSet]:
        return editions.library_at(self.shell.home.root).rule_sets

    @cached_property
    def topics(self) -> list[Topic]:
        return to_review(self.station, self.rule_sets, self.before, self.notes)

    @property
    def topic(self) -> Topic | None:
        return self.topics[self.at] if self.at < len(self.topics) else None

    @property
    def left(self) -> list[int]:
        return [at for at, topic in enumerate(self.topics) if topic.digest not in self.agreed]

    def body(self) -> ComposeResult:
        self._show(next(iter(self.left), len(self.topics)))
        yield from (self.text, self.asked)

    def _show(self, at: int) -> None:
        self.at, self._was_read = min(max(at, 0), len(self.topics)), False
        self.answer = OneKey(_ANSWERS) if self.topic else Choices([], arrows=False)
        self.refusal = ""
        self.text.rest()

    def _standing(self, topic: Topic) -> str:
        if topic.digest in self.agreed:
            return "agreed"
        return "WRONG" if topic.digest in self.wrong else "to check"

    def draw(self) -> None:
        topic, total, left = self.topic, len(self.topics), len(self.left)
        if topic is None:
            self._entitle("The review", f"{total - left} of {total} agreed")
            self.text.show(self._outcome())
            self.asked.show([])
            return
        self._entitle(
            topic.title, f"{self.at + 1} of {total}: {self._standing(topic)}. {left} left"
        )
        self.text.show(topic_rows(topic, self.app.size.width - 4))
        question = Row("Does this agree with the working rules?", style=colours.STRONG)
        self.asked.show([question, *self.answer.rows()], self.answer.chosen)

    def _entitle(self, title: str, subtitle: str) -> None:
        self.text.border_title = Content(printable(title))
        self.text.border_subtitle = Content(subtitle)

    def _outcome(self) -> Iterator[Row]:
        if left := [self.topics[at] for at in self.left]:
            yield Row("These are not agreed. Enter goes to the first.", style=colours.STRONG)
            if any(topic.digest in self.wrong for topic in left):
                yield Row("To correct what is WRONG, press Esc and change the station's file.")
            yield Row()
            yield from (Row(topic.title, f"{self._standing(topic):10}") for topic in left)
            return
        nothing = "The edit changes no route, rule or gear."
        yield Row("Every screen is agreed." if self.topics else nothing, style=colours.STRONG)
        yield Row()
        yield Row("Press Enter to go on.")

    def commands(self) -> list[Command]:
        return [
            Command(("enter",), "go on", self._go_on, repeats=False),
            *scrolling(self.text, self._read),
            Command(("left",), "previous", partial(self._show, self.at - 1)),
            Command(("right",), "next", partial(self._show, self.at + 1)),
            Command(("l", "f2"), "list", self._list),
            Command(("escape",), "leave", self.leave),
        ]

    def _read(self, down: int) -> None:
        self.text.move(down)
        self._was_read |= self.text.moved >= self.text.hidden

    def _go_on(self) -> None:
        topic, said = self.topic, self.answer.value
        if topic is None:
            if self.left:
                self._show(self.left[0])
            else:
                self._on_agreed()
        elif said == "yes" and self.text.hidden and not self._was_read:
            self.answer.unchoose()
            self.refuse("Not agreed. Read to the end first, with Down or Page Down.")
        elif said:
            self._settle(topic, is_right=said == "yes")

    def _settle(self, topic: Topic, *, is_right: bool) -> None:
        self.answer.unchoose()
        into, out_of = (self.agreed, self.wrong) if is_right else (self.wrong, self.agreed)
        into.add(topic.digest)
        out_of.discard(topic.digest)
        if self._on_progress:
            self._on_progress(frozenset(self.agreed))
        if self._on_correct and not is_right:
            self._on_correct(topic.route)
        else:
            self._show(next((at for at in self.left if at > self.at), len(self.topics)))

    def _list(self) -> None:
        def find(typed: str) -> Iterator[Choice]:
            for at, topic in enumerate(self.topics):
                standing = self._standing(topic)
                if typed.casefold() in f"{standing} {topic.title}".casefold():
                    yield Choice(str(at), topic.title, lead=f"{standing:10}")

        def go_to(at: str) -> None:
            self.shell.pop_screen()
            self._show(int(at))

        question = f"{len(self.left)} of {len(self.topics)} are left. Which do you want to see?"
        self.shell.push_screen(
            AskScreen("The review", question, Search(find), go_to, verb="see it")
        )


def topic_rows(topic: Topic, width: int) -> Iterator[Row]:
    for lead, text, weight in topic_lines(topic, width):
        lead_style = colours.DANGER if weight is Weight.SANCTION else colours.QUIET
        yield Row(Content.assemble((lead, lead_style), (text, _STYLES[weight])))
