"""The review before going live: each route on a screen of its own, agreed on its own."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property, partial

from textual.app import ComposeResult
from textual.content import Content

from assistant.desk import editions
from assistant.papers.review.fingerprint import fingerprint
from assistant.papers.review.lines import Line, topic_lines
from assistant.papers.review.progress import Progress
from assistant.papers.review.sheet import review_sheet
from assistant.papers.review.topic import Topic, Weight
from assistant.papers.review.topics import to_review
from assistant.papers.wrapping import printable
from assistant.tui import colours
from assistant.tui.answers import Choice, Choices, OneKey
from assistant.tui.keys import Command
from assistant.tui.page import Page
from assistant.tui.screens.ask import AskScreen, Search
from assistant.tui.screens.printer import PrinterScreen
from assistant.tui.screens.reader import scrolling
from assistant.tui.screens.review_sheet import sheet_keys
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
_AT_THE_END = {
    "P": "Save the sheet as a PDF.",
    "F7": "Print it. F6 chooses the printer.",
    "Enter": "Go on.",
}


class RouteReviewScreen(Page):
    HELP = """
Every checklist is built from what these screens show. Compare each line with the station's \
working rules and its route control chart. Each screen is agreed on its own.

A facing end is one that the train meets at its toe. It meets only one end of a crossover that \
lies Normal, and the file does not say which. "Worked out" is what the program makes of \
the file. A SANCTION lets it relax a rule, so find each one in the working rules.

Y, N | Say whether this screen is right, then press Enter.
Up/Down | Read a long screen. It cannot be agreed until all that is new has been shown.
Left/Right | Go to the screen before, or the one after. Nothing is agreed by this.
L | List every screen, with those that are left.
P | Save the sheet to check and sign, as a PDF. F7 prints it, and F6 chooses the printer.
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
        self._agreed_before = frozenset(agreed)
        self.text, self.asked = Rows("text"), Rows("asked")
        self._was_read = False
        self._may_be_left = 0
        """How many lines at the foot only repeat what was agreed before the edit."""

    @cached_property
    def rule_sets(self) -> Mapping[str, RuleSet]:
        return editions.library_at(self.shell.home.root).rule_sets

    @cached_property
    def progress(self) -> Progress:
        topics = to_review(self.station, self.rule_sets, self.before, self.notes)
        return Progress(topics, self._agreed_before)

    def body(self) -> ComposeResult:
        yield from (self.text, self.asked)

    def draw(self) -> None:
        progress, topic = self.progress, self.progress.topic
        self.text.border_title = Content(printable(topic.title) if topic else "The review")
        self.text.border_subtitle = Content(progress.place)
        if topic is None:
            self.text.show(self._outcome())
            self.asked.show([])
            return
        if not isinstance(self.answer, OneKey):
            self.answer = OneKey(_ANSWERS)
        lines = list(topic_lines(topic, self.app.size.width - 4))
        self._may_be_left = sum(not line.must_be_read for line in lines)
        self.text.show(map(_row, lines))
        question = Row("Does this agree with the working rules?", style=colours.STRONG)
        self.asked.show([question, *self.answer.rows()], self.answer.chosen)

    def _outcome(self) -> Iterator[Row]:
        progress = self.progress
        if progress.left:
            yield Row("These are not agreed. Enter goes to the first.", style=colours.STRONG)
            if progress.wrong and not self._on_correct:
                yield Row("To correct what is WRONG, press Esc and change the station's file.")
            yield Row()
            yield from (Row(e.title, f"{progress.standing(e):10}") for e in progress.not_agreed)
            return
        nothing = "The edit changes no route, rule or gear."
        yield Row("Every screen is agreed." if progress.topics else nothing, style=colours.STRONG)
        yield Row()
        yield Row("The sheet has all of it, to check against the working rules and sign.")
        yield Row(f"Its fingerprint is {fingerprint(self.station)}.")
        yield Row()
        for key, does in _AT_THE_END.items():
            yield Row(does, f"{key:7}", lead_style=colours.KEY)

    def commands(self) -> list[Command]:
        app, at = self.shell, self.progress.at
        sheet = partial(review_sheet, self.station, self.rule_sets)
        save, to_printer = sheet_keys(app, sheet)
        return [
            Command(("enter",), "go on", self._go_on, repeats=False),
            *scrolling(self.text, self._read),
            Command(("left",), "back", partial(self._show, at - 1)),
            Command(("right",), "", partial(self._show, at + 1)),
            Command(("l", "f2"), "list", self._list),
            save,
            replace(to_printer, label=""),  # A second line of keys would cost a line of the route.
            Command(("f6",), "", lambda: app.push_screen(PrinterScreen())),
            Command(("escape",), "leave", self.leave),
        ]

    def _show(self, at: int) -> None:
        self.progress.go_to(at)
        self.answer, self._was_read = Choices([], arrows=False), False
        self.refuse("")
        self.shell.tell()
        self.text.rest()

    @property
    def _is_at_end(self) -> bool:
        return self.text.moved >= self.text.hidden - self._may_be_left

    def _read(self, down: int) -> None:
        self.text.move(down)
        if self._is_at_end:
            self._was_read = True
            self.refuse("")

    def _go_on(self) -> None:
        progress, said = self.progress, self.answer.value
        self.answer.unchoose()
        if (topic := progress.topic) is None:
            if progress.left:
                self._show(progress.topics.index(progress.not_agreed[0]))
            else:
                self._on_agreed()
        elif said == "yes" and not (self._was_read or self._is_at_end):
            self.refuse("Not agreed. Read to the end first, with Down or Page Down.")
        elif said:
            self._settle(topic, is_right=said == "yes")

    def _settle(self, topic: Topic, *, is_right: bool) -> None:
        progress = self.progress
        progress.settle(is_right=is_right)
        self.shell.keyboard.spend()
        if self._on_progress:
            self._on_progress(progress.agreed)
        if self._on_correct and not is_right:
            self._on_correct(topic.route)
        else:
            progress.go_on()
            self._show(progress.at)

    def _list(self) -> None:
        progress = self.progress

        def find(typed: str) -> Iterator[Choice]:
            for at, topic in enumerate(progress.topics):
                standing = progress.standing(topic)
                if typed.casefold() in f"{standing} {topic.title}".casefold():
                    yield Choice(str(at), topic.title, lead=f"{standing:10}")

        def go_to(at: str) -> None:
            self.shell.pop_screen()
            self._show(int(at))

        question = (
            f"{len(progress.left)} of {len(progress.topics)} are left. Which do you want to see?"
        )
        self.shell.push_screen(AskScreen("The review", question, Search(find), go_to, verb="see"))


def _row(line: Line) -> Row:
    lead_style = colours.DANGER if line.weight is Weight.SANCTION else colours.QUIET
    return Row(Content.assemble((line.lead, lead_style), (line.text, _STYLES[line.weight])))
