"""A procedure's card and the cards of its branches, numbered and put into words."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import takewhile

from assistant.engine.edition import Edition
from assistant.papers.cards.answers import put_beside_answers
from assistant.papers.cards.drafting import draft
from assistant.papers.cards.main_line import main_lines
from assistant.papers.cards.rows import Action, Aside, Draft, Guard, Row, Test
from assistant.papers.cards.wording import AT_THE_SITE, DENIALS, sentence
from procedures.models.sheet import Card, CardRow

COVERS = (
    "For: {failures}. If ANYTHING ELSE has failed, or is clamped, disconnected or blocked, here or "
    "at the next station, keep card {number} beside you. It adds steps at each {mark}."
)
MARK = "+"
GO_BACK = CardRow(kind="leave", text="Go back to the card that sent you here, and go on.")


@dataclass(frozen=True)
class Chapter:
    """One procedure's card, and each branch card that it can lead to."""

    card: Card
    branches: tuple[Card, ...]
    drafted: tuple[Row, ...]
    """What each numbered row of the card was made from."""


def card_numbers(edition: Edition) -> dict[str, str]:
    """In the order of the menu, and then the procedures that are only carried on into."""
    names = dict.fromkeys((*edition.menu, *edition.library.covers))
    return {name: str(number) for number, name in enumerate(names, 1)}


def chapters(edition: Edition) -> Iterator[Chapter]:
    binder = _Binder(edition)
    return (binder.bind(name, _draft(edition, name)) for name in card_numbers(edition))


def chapter(edition: Edition, procedure: str) -> Chapter:
    """Numbered as in the whole set. Only a branch can be shared with the procedures before it."""
    drafted, binder = _draft(edition, procedure), _Binder(edition)
    if drafted.asides or any(row.branch for row in drafted.with_answers()):
        for name in takewhile(procedure.__ne__, card_numbers(edition)):
            binder.bind(name, _draft(edition, name))
    return binder.bind(procedure, drafted)


def _draft(edition: Edition, procedure: str) -> Draft:
    is_quick = edition.library.covers[procedure].paper
    return draft(edition, procedure, main_lines(edition).get(procedure) if is_quick else None)


class _Binder:
    """Branches that read the same share one card, which stands behind the first to need it."""

    def __init__(self, edition: Edition) -> None:
        self._numbers, self._covers = card_numbers(edition), edition.library.covers
        self._cards: dict[tuple[CardRow, ...], Card] = {}
        self._used: dict[str, Card] = {}
        self.number, self._last = "", 0

    def reference(self, procedure: str) -> str:
        return f"card {self._numbers[procedure]}, {self._covers[procedure].title}"

    def bind(self, procedure: str, drafted: Draft) -> Chapter:
        self.number, self._last, self._used = self._numbers[procedure], bool(drafted.asides), {}
        page = _Page(self, drafted)
        rows = page.rows
        if drafted.asides:
            other = self._other_trouble(page, drafted)
            self._used[other.number] = other
            failures = "; ".join(drafted.troubles)
            covers = COVERS.format(failures=failures, number=other.number, mark=MARK)
            rows = (CardRow(kind="case", text=covers), *rows)
        card = Card(
            number=self.number, title=drafted.title, rows=rows, alone=bool(drafted.troubles)
        )
        branches = sorted(self._used.values(), key=lambda c: [*map(int, c.number.split("."))])
        return Chapter(card, tuple(branches), tuple(page.shown))

    def _other_trouble(self, page: "_Page", drafted: Draft) -> Card:
        rows: list[CardRow] = []
        first = 1
        for aside in drafted.asides:
            heading = CardRow(kind="heading", text=page.place(aside))
            part = _Page(self, aside.steps, first)
            rows += [heading] * (heading not in rows)
            rows += [row for row in part.rows if row.kind != "heading"]
            first += len(part.shown)
        title = f"Other trouble: steps to add to card {self.number}"
        return Card(number=f"{self.number}.1", title=title, rows=tuple(rows))

    def branch(self, drafted: Draft) -> Card:
        rows = _Page(self, drafted).rows + (() if drafted.leaves else (GO_BACK,))
        if rows not in self._cards:
            self._last += 1
            number = f"{self.number}.{self._last}"
            self._cards[rows] = Card(number=number, title=drafted.title, rows=rows)
        card = self._cards[rows]
        return self._used.setdefault(card.number, card)


class _Page:
    """One draft, with its rows numbered and its pointers put into words."""

    def __init__(self, binder: _Binder, drafted: Draft, first: int = 1) -> None:
        put_beside_answers(drafted.rows)
        self._binder, self._all, self._first = binder, drafted.rows, first
        self.shown = [row for row in drafted.rows if not row.hidden]
        leading = drafted.with_answers()
        self._branches = {row: binder.branch(row.branch) for row in leading if row.branch}
        self._marked = {self._anchor(aside)[0] for aside in drafted.asides}
        rows, headings = [], [drafted.title]
        for row in self.shown:
            lead = next((r for r in self.shown if row in r.within and not r.is_head), row)
            heading = sentence(lead.heading)
            is_new = heading not in headings or (AT_THE_SITE in (heading, headings[-1]))
            if heading not in ("", headings[-1]) and is_new and not (row.heads or lead.leaves):
                headings.append(heading)
                rows.append(CardRow(kind="heading", text=heading))
            rows.append(self._row(row))
        self.rows = tuple(rows)

    def number(self, row: Row) -> str:
        """Of the row, or of the next one that is shown."""
        before = self._all[: self._all.index(row)]
        return str(sum(not each.hidden for each in before) + self._first)

    def _anchor(self, aside: Aside) -> tuple[Row, bool]:
        """The row that it comes before; or, at the foot of a group, the one that it comes after."""
        at = self._all.index(aside.after) + 1 if aside.after else 0
        heads = {head for head in aside.within if not head.hidden}
        following = next((row for row in self._all[at:] if not row.hidden), None)
        if following and heads <= {*following.within}:
            return following, True
        return next(row for row in reversed(self._all[:at]) if not row.hidden), False

    def place(self, aside: Aside) -> str:
        row, is_before = self._anchor(aside)
        return f"{'Before' if is_before else 'After'} step {self.number(row)}{MARK}"

    def _row(self, row: Row) -> CardRow:
        condition = self._condition(row.guard)
        if row.routes and condition:
            routes = f"on route{'s' * (len(row.routes) > 1)} {', '.join(row.routes)}"
            condition = routes if row.only_there else f"{condition} (as {routes})"
        if row.each:
            condition = ", ".join(filter(None, (condition, f"for each {row.each}")))
        text = row.text
        if row.branch:
            way = sentence(self._way(row, named=not (row.guard or row.each)))
            text = f"{way}." if row.leaves else f"{way}, then go on."
        elif row.leaves:
            text = f"{sentence(self._way(row)).removesuffix('.')}."
        return CardRow(
            kind="case" if row.is_head else "leave" if row.leaves else "step",
            number=self.number(row) + MARK * (row in self._marked),
            depth=len(row.heads),
            condition=sentence(condition),
            text=text,
            answers=self._answers(row),
            rules=row.rules,
        )

    def _way(self, row: Row, *, named: bool = True, after: str = "") -> str:
        if row.branch:
            card = self._branches[row]
            title = f" ({card.title})" if named and card.title not in after else ""
            return f"{'go to' if row.leaves else 'do'} card {card.number}{title}"
        if row.step.carry_on:
            return f"go to {self._binder.reference(row.step.carry_on)}"
        text = row.text.removeprefix("No. ")
        if row.step.waits:
            return f"WAIT. {text.replace(', then try again', '')} Then answer again."
        return f"END. {text}"

    def _answers(self, row: Row) -> tuple[tuple[str, str], ...]:
        answers = [self._answer(row, value) for value in row.options]
        if {said for said, _ in answers} >= {"Yes", "No"}:
            return tuple(each for each in answers if each not in (("Yes", ""), ("No", "")))
        idle = [said for said, action in answers if not action]
        if len(idle) > 1 and all(len(said.split()) == 1 for said in idle):
            return ((" / ".join(idle), ""), *(each for each in answers if each[1]))
        return tuple(answers)

    def _answer(self, row: Row, value: str) -> tuple[str, str]:
        label, guard = row.options[value]
        is_question = "?" in row.text and {"yes", "no"} <= row.options.keys()
        said = value.title() if value in ("yes", "no") and is_question else label
        if guard:
            said += f" (only {self._condition(guard)})"
        return said, self._action(row, row.actions[value], label)

    def _action(self, row: Row, action: Action, label: str) -> str:
        words = [action.words]
        onward = self.number(action.then) if action.then else ""
        jump = f"go to step {onward}" if onward not in ("", str(int(self.number(row)) + 1)) else ""
        if action.branch:
            way = self._way(action.branch, named=not action.only, after=label).removesuffix(".")
            words.append(f"{self._condition(action.only)}, {way}" if action.only else way)
            if not action.leaves:
                words.append(f"{'if not,' if action.branch.leaves else 'then'} {jump or 'go on'}")
        elif action.later and not action.later.hidden:
            words.append(f"{jump or 'go on'}, and heed step {self.number(action.later)}")
        else:
            words.append(jump)
        return "; ".join(filter(None, words))

    def _condition(self, guard: Guard) -> str:
        plain = [way for way in guard.unless if len(way) == 1 and way[0].fact in DENIALS]
        if not guard.when and plain and all(way[0].values == ("yes",) for way in plain):
            denials = tuple(replace(way[0], words=DENIALS[way[0].fact]) for way in plain)
            guard = Guard((denials,), tuple(way for way in guard.unless if way not in plain))
        when, unless = (
            ", or ".join(dict.fromkeys(" and ".join(map(self._test, way)) for way in ways))
            for ways in (guard.when, guard.unless)
        )
        return ", ".join(filter(None, (when and f"if {when}", unless and f"unless {unless}")))

    def _test(self, test: Test) -> str:
        row = test.asked_at
        if row not in self.shown or row is None:
            return test.words
        if test.values in (("yes",), ("no",)) and "?" in row.text:
            return f"step {self.number(row)} was {test.values[0].title()}"
        return test.words.replace("you answered", f"step {self.number(row)} was", 1)
