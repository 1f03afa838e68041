"""What is left of a condition, once the station file and the card so far have had their say."""

from dataclasses import dataclass, field, replace

from assistant.engine.checklist.expressions import ANSWERED, pieces
from assistant.engine.checklist.facts import FACTS
from assistant.engine.railway.observations import Check
from assistant.papers.cards import wording
from assistant.papers.cards.possible import Possible
from assistant.papers.cards.rows import Guard, Row, Test, Ways
from procedures.models.flow import Condition

_EXCUSED_BY_PROOF = ("route.ends_to_clamp", "route.needs_clamps")


@dataclass(frozen=True)
class Scope:
    """What the steps around a step supply."""

    given: dict[str, str] = field(default_factory=dict)
    within: tuple[Row, ...] = ()
    heading: str = ""
    loops: tuple[str, ...] = ()
    held: frozenset[tuple[str, tuple[str, ...]]] = frozenset()
    """Each fact that the conditions around it have settled, with its values."""
    conditions: frozenset[object] = frozenset()
    """What those conditions test, by which to know a question that is put twice."""
    walks: frozenset[int] = frozenset()
    """The main line's walks that come this far. None do in a rare branch."""


def settled(guard: Guard) -> set[tuple[str, tuple[str, ...]]]:
    """An answer is never settled, since it may be given again."""
    tests = guard.when[0] if len(guard.when) == 1 else ()
    return {(test.fact, test.values) for test in tests if not test.of_answer}


def simplest(ways: Ways) -> Ways:
    """Without any way that only adds tests to another."""
    kept = tuple(way for way in ways if not any({*each} < {*way} for each in ways))
    return kept if all(kept) else ()


def under(scope: Scope, guard: Guard) -> Scope:
    tested = {(test.fact, test.values) for test in guard.tests}
    return replace(scope, held=scope.held | settled(guard), conditions=scope.conditions | tested)


@dataclass
class Conditions:
    possible: Possible
    on_card: list[Row]
    may_be_given: bool = False
    """Whether a fact that no step asks may have come from the procedure before."""
    asked: dict[str, list[Row]] = field(default_factory=dict)
    known: set[str] = field(default_factory=set)
    """The train and the gear that are named already."""
    aside: set[Row] = field(default_factory=set)
    """The rows that only some other trouble calls for. The main line reads none of them."""

    def for_branch(self, rows: list[Row]) -> "Conditions":
        asked = {fact: askers.copy() for fact, askers in self.asked.items()}
        return Conditions(self.possible, rows, self.may_be_given, asked, self.known.copy())

    def unless_proved(self, name: str) -> str:
        is_excused = name in _EXCUSED_BY_PROOF and Check.PANEL_PROOF in self.asked
        return ", but not after the panel's whole proof" if is_excused else ""

    def reduced(self, when: Condition, unless: Condition, scope: Scope) -> Guard | None:
        wanted, barred = self._ways(when, scope), self._ways(unless, scope)
        if (when and not wanted) or () in barred:
            return None
        return Guard(simplest(wanted), barred)

    def _ways(self, condition: Condition, scope: Scope) -> Ways:
        ways = ([self._test(*fact, scope) for fact in facts.items()] for facts in condition)
        return tuple(
            tuple(test for test in way if isinstance(test, Test))
            for way in ways
            if False not in way
        )

    def _test(self, name: str, values: tuple[str, ...], scope: Scope) -> Test | bool:
        if name in scope.given:
            text, *blanks = pieces(scope.given[name])
            if not blanks or values == (ANSWERED,):
                return text in values or ANSWERED in values
            name = blanks[0]
        for fact, held in scope.held:
            if fact == name and ({*held} <= {*values} or {*held, *values} == {"yes", "no"}):
                return {*held} <= {*values}
        if values == (ANSWERED,) and name in self.known:
            return True
        if askers := [r for r in self.asked.get(name, ()) if not (scope.walks and r in self.aside)]:
            return self._test_of_answer(name, values, askers)
        if "." not in name and name not in FACTS and not self.may_be_given:
            return False
        gear = name.partition(".")[0]
        any_gear = gear in (*scope.loops, *scope.given) or "route" in scope.given
        decided = self.possible.decides(name, values, any_gear=any_gear)
        words = wording.fact_in_words(name, values) + self.unless_proved(name)
        return Test(name, values, words) if decided is None else decided

    def _test_of_answer(self, name: str, values: tuple[str, ...], askers: list[Row]) -> Test | bool:
        labels = {value: label for row in askers for value, (label, _) in row.options.items()}
        if values == (ANSWERED,):
            return Test(
                name, (*labels, "yes"), f'you have answered "{askers[-1].text}"', True, True
            )
        if not labels and values == ("yes",):
            return Test(name, values, f'you have done "{askers[-1].text}"', True, True)
        is_closed = all(row.options and not row.step.among for row in askers)
        if is_closed and not labels.keys() & {*values}:
            return False
        said = " or ".join(
            f'"{wording.in_brief(labels.get(v, v))}"'
            for v in values
            if v in labels or not is_closed
        )
        here = askers[0] if len(askers) == 1 and askers[0] in self.on_card else None
        return Test(name, values, f"you answered {said}", of_answer=True, asked_at=here)
