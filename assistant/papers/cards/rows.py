"""A card while it is being drafted. Its rows point at one another, and get their numbers last."""

from dataclasses import dataclass, field

from procedures.models.flow import Step


@dataclass(frozen=True)
class Test:
    """One fact of a condition, which the station file does not decide."""

    fact: str
    values: tuple[str, ...]
    words: str
    of_answer: bool = False
    of_doing: bool = False
    """It reads only whether a step was done."""
    asked_at: "Row | None" = None
    """The one row of this card whose answer it reads, if there is just one."""


Ways = tuple[tuple[Test, ...], ...]
"""Holds if all the tests of any one way do."""


@dataclass(frozen=True)
class Guard:
    when: Ways = ()
    unless: Ways = ()

    def __bool__(self) -> bool:
        return bool(self.when or self.unless)

    @property
    def tests(self) -> list[Test]:
        return [test for way in (*self.when, *self.unless) for test in way]

    @property
    def words(self) -> str:
        return ", or ".join(" and ".join(test.words for test in way) for way in self.when)

    def fails(self, fact: str, value: str) -> bool:
        """Whether that answer alone rules it out."""
        if any(all(t.fact == fact and value in t.values for t in way) for way in self.unless):
            return True
        denied = (any(t.fact == fact and value not in t.values for t in way) for way in self.when)
        return bool(self.when) and all(denied)

    def left_after(self, fact: str, value: str) -> "Guard | None":
        """What else must hold, if it is that answer that calls for it."""
        for way in self.when:
            if any(test.fact == fact and value in test.values for test in way):
                rest = tuple(test for test in way if test.fact != fact)
                return Guard((rest,) if rest else (), self.unless)
        tested = {test.fact for test in self.tests}
        return Guard() if tested == {fact} and not self.fails(fact, value) else None


@dataclass(frozen=True)
class Action:
    """What to do at an answer: the work of a `branch` row, and then where to go on."""

    branch: "Row | None" = None
    only: Guard = Guard()
    then: "Row | None" = None
    later: "Row | None" = None
    """A row further down that the answer calls for."""
    words: str = ""

    @property
    def leaves(self) -> bool:
        return bool(self.branch and self.branch.leaves and not self.only)


@dataclass(eq=False)
class Row:
    """A question, a way out, the way to a `branch` card, or the head of the rows `within` it."""

    step: Step
    text: str = ""
    guard: Guard = Guard()
    within: tuple["Row", ...] = ()
    heading: str = ""
    rules: str = ""
    each: str = ""
    """For the head of a loop: what it repeats over."""
    routes: tuple[str, ...] = ()
    """Those on which the guard holds, with nothing else wrong."""
    only_there: bool = False
    """Whether it can hold on no other."""
    options: dict[str, tuple[str, Guard]] = field(default_factory=dict)
    actions: dict[str, Action] = field(default_factory=dict)
    branch: "Draft | None" = None
    hidden: bool = False
    """Whether the answers above it say all that it would."""

    @property
    def leaves(self) -> bool:
        return self.branch.leaves if self.branch else bool(self.step.end or self.step.carry_on)

    @property
    def is_head(self) -> bool:
        return not (self.branch or self.leaves or self.step.question)

    @property
    def heads(self) -> list["Row"]:
        return [row for row in self.within if not row.hidden]


@dataclass(frozen=True)
class Aside:
    """Steps that only some other trouble calls for, and their place on the card."""

    steps: "Draft"
    after: Row | None
    within: tuple[Row, ...]


@dataclass(eq=False)
class Draft:
    title: str
    rows: list[Row] = field(default_factory=list)
    leaves: bool = False
    """Whether every path down it comes to a way out."""
    troubles: tuple[str, ...] = ()
    """For a quick-reference card: the failures that it covers."""
    asides: list["Aside"] = field(default_factory=list)

    def with_answers(self) -> list[Row]:
        """Its rows, and those that only an answer leads to."""
        led_to = (action.branch for row in self.rows for action in row.actions.values())
        return list(dict.fromkeys((*self.rows, *filter(None, led_to))))

    def every_row(self) -> list[Row]:
        """With those of its branches."""
        return [
            r for row in self.rows for r in (row, *(row.branch.every_row() if row.branch else ()))
        ]
