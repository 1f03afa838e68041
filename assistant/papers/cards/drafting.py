"""Turns a procedure's steps into rows, and takes each rare branch out onto a card of its own."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from assistant.engine.checklist.expressions import ANSWERED, pieces
from assistant.engine.checklist.facts import FACTS
from assistant.engine.checklist.lists import LISTS
from assistant.engine.checklist.program import Node
from assistant.engine.edition import Edition
from assistant.engine.items import Kind
from assistant.engine.railway.observations import Check
from assistant.papers.cards import wording
from assistant.papers.cards.main_line import MainLine
from assistant.papers.cards.possible import Possible, is_fixed
from assistant.papers.cards.rows import Action, Aside, Draft, Guard, Row, Test, Ways
from assistant.papers.cards.wording import sentence
from procedures.models.flow import Condition, Step

_ON_A_MAIN_CARD, _ON_ANOTHER = 1, 7
"""The most rows that a branch may have, and still stand where it arises."""
_EASINGS = ("route.signal_fit", "route.panel_can_prove")
"""A further failure can take these away, and none can bring them about."""
_WITH_ONE_FAILURE = (
    *("end.lies_wrong", "route.signal_may_be_tried", "route.last_line", "route.precautions"),
    *("route.signalled", "route.needs_ticket", "route.signal_fit"),
)
"""These can come about with no other trouble, so a quick-reference card names each."""
_IN_PROGRESS = {"route.needs_clamps", "route.has_cranked_point", "route.may_need_more_clamps"}
"""These turn on what has failed and what is done, so a list of routes would mislead."""
_EXCUSED_BY_PROOF = ("route.ends_to_clamp", "route.needs_clamps")
_REVEALS = {"shows-occupied": ("route.must_look", "route.shows_occupied")}
"""An answer that later steps read through these facts, and not by its name."""
_NAMED_ROUTES = 6


def draft(edition: Edition, procedure: str, line: MainLine | None) -> Draft:
    title = edition.library.procedures[procedure].title
    routes = None
    if line:
        routes = line.routes() if line.has_own_failure else list(edition.yard.layouts)
    drafter = _Drafter(Possible(edition, routes), Draft(title), line)
    if line:
        drafter.card.troubles = tuple(edition.library.covers[each].title for each in line.failures)
    for name in line.procedures if line else (procedure,):
        drafter.add_procedure(name)
    return drafter.card


@dataclass(frozen=True)
class _Scope:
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


def _settled(guard: Guard) -> set[tuple[str, tuple[str, ...]]]:
    """An answer is never settled, since it may be given again."""
    tests = guard.when[0] if len(guard.when) == 1 else ()
    return {(test.fact, test.values) for test in tests if not test.of_answer}


def _simplest(ways: Ways) -> Ways:
    """Without any way that only adds tests to another."""
    kept = tuple(way for way in ways if not any({*each} < {*way} for each in ways))
    return kept if all(kept) else ()


def _title(guard: Guard, rows: list[Row]) -> str:
    """For a branch card: what calls for it, or failing that, how it begins."""
    if guard.when:
        return guard.when[0][0].words.removeprefix("you answered ").replace('"', "")
    if rows[0].each and not guard and rows[1].guard.when:
        return f"{_title(rows[1].guard, rows)}, and like cases"
    return next((row.heading for row in rows if row.heading), "further steps")


def _under(scope: _Scope, guard: Guard) -> _Scope:
    tested = {(test.fact, test.values) for test in guard.tests}
    return replace(scope, held=scope.held | _settled(guard), conditions=scope.conditions | tested)


@dataclass
class _Drafter:
    possible: Possible
    card: Draft
    line: MainLine | None
    procedure: str = ""
    asked: dict[str, list[Row]] = field(default_factory=dict)
    known: set[str] = field(default_factory=set)
    """The train and the gear that are named already."""
    written: set[object] = field(default_factory=set)
    """Each question that is on the card or a branch of it, with what it is asked under."""
    aside: set[Row] = field(default_factory=set)
    """The rows that only some other trouble calls for."""
    onward: int = -1
    """The step at which the main line carries on into its next procedure."""
    passed: int = 0
    """Its last step that brings the train nearer to moving."""

    @property
    def edition(self) -> Edition:
        return self.possible.edition

    @property
    def nodes(self) -> tuple[Node, ...]:
        return self.edition.program(self.procedure)

    def add_procedure(self, name: str) -> None:
        carried = self.nodes[self.onward].step.given if self.procedure else {}
        given = {fact: text for fact, text in carried.items() if "{" not in text}
        self.procedure, self.asked, self.onward = name, {}, -1
        procedure, line = self.edition.library.procedures[name], self.line
        if line and name != line.procedures[-1]:
            following = line.procedures[line.procedures.index(name) + 1]
            self.onward = max(i for i, n in enumerate(self.nodes) if n.step.carry_on == following)
        permitting = (
            at
            for at, node in enumerate(self.nodes)
            if (node.step.permits or node.step.authorises)
            and line
            and line.reaching(name, self._span(at))
        )
        self.passed = max(permitting) if line and self.onward < 0 else len(self.nodes)
        walks = frozenset(range(len(line.walks)) if line else ())
        heading = procedure.card or (procedure.title if self.card.rows else "")
        self._add(range(len(self.nodes)), _Scope(given, heading=heading, walks=walks))

    def _siblings(self, span: range) -> Iterator[int]:
        at = span.start
        while at < span.stop and not self.nodes[at].repeat_from:
            yield at
            at = self.nodes[at].skip_to

    def _span(self, at: int) -> range:
        return range(at, self.nodes[at].skip_to)

    def _reaching(self, at: int, scope: _Scope) -> frozenset[int]:
        if not (self.line and scope.walks):
            return frozenset()
        span = self._span(at)
        return scope.walks if self.onward in span else self.line.reaching(self.procedure, span)

    def _add(self, span: range, scope: _Scope) -> None:
        taken: set[tuple[str, tuple[str, ...]]] = set()
        steps = self._opened(span, scope)
        for at, opened in steps:
            inner = replace(opened, held=opened.held | taken)
            guard = self._guard(at, inner)
            if self.card.leaves:
                return
            if at > self.passed and not scope.within and self._reaching(at, inner):
                self._add_afterwards([(at, opened), *steps])
            elif guard is not None and self._reaching(at, inner):
                shown = self._add_usual(at, inner, guard)
                # Where the card takes a thing to be so, the steps for its not being so are idle.
                taken |= {e for e in _settled(guard) if not shown and e[1] == ("yes",)}
                self._add_revealed(at, inner)
            elif scope.walks:
                self._add_rare(at, inner, guard)
            elif guard is not None:
                self._add_branch(at, inner, guard)

    def _add_afterwards(self, steps: list[tuple[int, _Scope]]) -> None:
        branch = self._branch()
        branch.card.title = "After the train is on its way"
        for at, scope in steps:
            branch._add(self._span(at), replace(scope, walks=frozenset()))
        self._point_to(branch, Row(self.nodes[steps[0][0]].step), _Scope())

    def _opened(self, span: range, scope: _Scope) -> Iterator[tuple[int, _Scope]]:
        """The steps in turn, and in place of a part that always applies, its own steps."""
        for at in self._siblings(span):
            step = self.nodes[at].step
            is_plain = (step.use or step.steps) and not step.for_each
            if is_plain and self._guard(at, scope) == Guard():
                yield from self._opened(self._span(at)[1:], self._inside(at, scope))
            else:
                yield at, scope

    def _inside(self, at: int, scope: _Scope) -> _Scope:
        step = self.nodes[at].step
        given = {name: wording.given_in(text, scope.given) for name, text in step.given.items()}
        part = self.edition.library.parts[step.use].card if step.use else ""
        loop = (LISTS[step.for_each].gives,) if step.for_each else ()
        return replace(
            scope,
            given={k: v for k, v in scope.given.items() if k not in loop} | given,
            heading=part or step.card or scope.heading,
            loops=(*scope.loops, *loop),
        )

    def _add_usual(self, at: int, scope: _Scope, guard: Guard) -> Guard:
        """A step of the main line. What every walk finds to be so is not made a condition."""
        assert self.line
        if at == self.onward:
            return guard
        walks, span = self._reaching(at, scope), self._span(at)
        chosen = {fact for fact, rows in self.asked.items() if {*rows} & {*self.card.rows}}
        # To be asked once more does no harm, and is easier than recalling another card.
        unless = (
            way
            for way in guard.unless
            if not any(t.of_doing or (t.of_answer and t.fact not in chosen) for t in way)
        )
        guard = replace(guard, unless=tuple(unless))
        always = walks == scope.walks and (
            not scope.loops or self.line.for_every_member(self.procedure, span)
        )
        authorises = any(self.nodes[each].step.authorises for each in span)
        if always and not authorises:
            kept = [test for test in guard.tests if test.fact in (*_EASINGS, *chosen)]
            if not kept:
                guard = Guard()
            elif len(guard.when) == 1 and not guard.unless:
                guard = Guard((tuple(kept),))
        routes, others = self.line.routes(walks), self.line.routes(scope.walks - walks)
        by_route = others and len(routes) <= _NAMED_ROUTES and not {*routes} & {*others}
        facts = {test.fact for test in guard.tests if not test.of_answer}
        is_plain = facts <= {"route.reception", "route.departure"} or facts & _IN_PROGRESS
        row = Row(self.nodes[at].step, guard=guard)
        if by_route and not is_plain:
            row.routes = tuple(routes)
            row.only_there = self.line.has_own_failure and all(
                is_fixed(t.fact) for t in guard.tests
            )
        self._add_row(at, replace(scope, walks=walks), row)
        return guard

    def _add_branch(self, at: int, scope: _Scope, guard: Guard) -> None:
        step = self.nodes[at].step
        most = _ON_A_MAIN_CARD if scope.walks else _ON_ANOTHER
        scope = replace(scope, walks=frozenset())
        if not (step.steps or step.use):
            return self._add_here(at, scope, guard)
        branch = self._branch()
        branch._add_here(at, replace(_under(scope, guard), within=()), Guard())
        is_all = not self.card.rows and not guard
        if len(branch.card.rows) <= most or is_all:
            return self._add_here(at, scope, guard)
        branch.card.title = sentence(_title(guard, branch.card.rows))
        self._point_to(branch, Row(step, guard=guard), scope)

    def _add_revealed(self, at: int, scope: _Scope) -> None:
        """Give such an answer a card that has the rest of its part."""
        row, nodes = self.card.rows[-1] if self.card.rows else None, self.nodes
        if not row or row.step is not nodes[at].step:
            return
        for value in row.options.keys() & _REVEALS.keys():
            branch = self._branch()
            branch.asked.pop(row.step.asks)
            branch.card.title = wording.in_brief(row.options[value][0])
            end = min(node.skip_to for node in nodes[:at] if node.skip_to > at)
            held = frozenset((fact, ("yes",)) for fact in _REVEALS[value])
            branch._add(range(at + 1, end), _Scope(scope.given, held=held))
            row.actions[value] = Action(Row(row.step, branch=branch.card))

    def _add_rare(self, at: int, scope: _Scope, guard: Guard | None) -> None:
        """A step that stands beside the main line, and that no walk was asked."""
        apart = replace(scope, within=(), walks=frozenset())
        whole = self._guard(at, apart)
        if whole is None:
            return
        is_trouble = guard is not None and self._is_other_trouble(at, guard)
        latest = {self.asked[test.fact][-1] for test in whole.tests if test.of_answer}
        is_here = guard is not None and not is_trouble and not self._is_written(at, scope, guard)
        if is_trouble or latest & self.aside:
            self._add_aside(at, apart, whole, scope.within)
        if is_here and guard is not None:
            self._add_branch(at, scope, guard)

    def _is_other_trouble(self, at: int, guard: Guard) -> bool:
        """Whether it takes some further failure, clamp or block to bring the step in."""
        step = self.nodes[at].step
        if any(test.of_answer or test.fact in _WITH_ONE_FAILURE for test in guard.tests):
            return False
        if step.for_each:
            return True
        return bool(guard.when) and not any(
            all(is_fixed(t.fact) for t in way) for way in guard.when
        )

    def _add_aside(self, at: int, scope: _Scope, guard: Guard, within: tuple[Row, ...]) -> None:
        """It stays in its place, though it is printed on the card for other trouble."""
        asides, after = self.card.asides, self.card.rows[-1] if self.card.rows else None
        branch = self._branch()
        is_joined = bool(asides) and (asides[-1].after, asides[-1].within) == (after, within)
        if is_joined:
            branch.card = asides[-1].steps
        branch._add_branch(at, scope, guard)
        if branch.card.rows and not is_joined:
            asides.append(Aside(branch.card, after, within))
        self.asked = branch.asked
        self.aside |= {*branch.card.every_row()}

    def _is_written(self, at: int, scope: _Scope, guard: Guard) -> bool:
        """The screen asks nothing twice, and nor does the card, unless a new answer calls for it."""
        recent = self.card.rows[-3:]
        askers = (row for test in guard.tests for row in self.asked.get(test.fact, ()))
        if scope.loops or any(row in recent for row in askers):
            return False
        trial = self._branch()
        trial._add_here(at, replace(scope, within=(), walks=frozenset()), guard)
        return trial.written <= self.written

    def _branch(self) -> "_Drafter":
        asked = {fact: rows.copy() for fact, rows in self.asked.items()}
        return _Drafter(self.possible, Draft(""), None, self.procedure, asked, self.known.copy())

    def _point_to(self, branch: "_Drafter", row: Row, scope: _Scope) -> None:
        row.branch = branch.card
        self.asked, self.written = branch.asked, self.written | branch.written
        self._append(row, scope)

    def _append(self, row: Row, scope: _Scope) -> None:
        row.within = scope.within
        if not row.branch and (scope.walks or not self.line):
            is_out = row.step.job or row.step.goes_out
            title = wording.AT_THE_SITE if is_out else row.step.card or scope.heading
            row.heading = self._fill(title, scope)
        self.card.rows.append(row)
        self.card.leaves |= row.leaves and not (row.guard or row.within)

    def _add_here(self, at: int, scope: _Scope, guard: Guard) -> None:
        self._add_row(at, scope, Row(self.nodes[at].step, guard=guard))

    def _add_row(self, at: int, scope: _Scope, row: Row) -> None:
        step, guard = row.step, row.guard
        scope = _under(scope, guard)
        if not (step.steps or step.use):
            self._word(row, at, scope)
            given = (each for each in scope.given.items() if each[0] != "way")
            self.written.add((id(step), scope.conditions, *given))
            return self._append(row, scope)
        inner = self._inside(at, scope)
        if step.for_each:
            row.each = self._member(step, scope)
            only = self._reduced(step.where, (), inner) or Guard()
            inner = replace(inner, held=inner.held | _settled(only))
            # If a walk has no member, all may have been ruled out by what it lacked.
            is_usual = (self.line and len(scope.walks) == len(self.line.walks)) or all(
                test.values == ("no",) for test in only.tests
            )
            is_all = (
                self.line
                and scope.walks
                and is_usual
                and self.line.for_every_member(self.procedure, self._span(at))
            )
            if only and not is_all:
                ways = (" and ".join(test.words for test in way) for way in only.when)
                row.each += f", if {', or '.join(ways)}"
        if guard or row.each:
            self._append(row, inner)
            inner = replace(inner, within=(*inner.within, row))
        self._add(self._span(at)[1:], inner)
        rows = self.card.rows
        if any(row in aside.within for aside in self.card.asides):
            return
        if rows and rows[-1] is row:
            rows.pop()
        elif rows[-2:-1] == [row] and not (last := rows[-1]).guard and not last.each:
            rows.pop(-2)
            last.guard, last.within, last.each = guard, row.within, row.each
            last.routes, last.only_there = row.routes, row.only_there

    def _word(self, row: Row, at: int, scope: _Scope) -> None:
        node = self.nodes[at]
        step = node.step
        sentences = [sentence(self._fill(step.question or step.end, scope))]
        for added in step.adds:
            guard = self._reduced(added.when, (), scope)
            is_from_record = not "".join(pieces(added.text)[::2]).strip()
            if guard is not None and not is_from_record:
                ways = (" and ".join(test.words for test in way) for way in guard.when)
                is_said = added.text.startswith(("If ", "With ")) or (
                    self.line and self.line.always_adds(self.procedure, at, added.text)
                )
                condition = f"If {', or '.join(ways)}: " if guard and not is_said else ""
                sentences.append(condition + sentence(self._fill(added.text, scope)))
        if step.enter or (step.among and "yes" not in step.options):
            sentences.append(wording.BLANK)
        if written := ", ".join(self._written_by_hand(step)):
            sentences.append(f"Write by hand: {written}.")
        if note := self.edition.station.note_for(node.id, *step.names):
            sentences.append(f"Station note: {note}")
        row.text, row.rules = " ".join(sentences), self._rules(step, scope)
        for value, option in step.options.items():
            if (guard := self._reduced(option.when, (), scope)) is not None:
                ways = tuple(
                    tuple(test for test in way if test.fact not in wording.SELF_EVIDENT)
                    for way in guard.when
                )
                label = sentence(self._fill(option.label, scope))
                row.options[value] = (label, Guard(_simplest(ways)))
                if step.expects in step.options.keys() - {value}:
                    row.actions[value] = Action(words=f"WAIT. {self._fill(step.otherwise, scope)}")
        if step.asks:
            self.asked.setdefault(step.asks, []).append(row)
        if self._names_something(step) and not (row.guard or scope.within):
            self.known.add(step.asks)

    def _written_by_hand(self, step: Step) -> Iterator[str]:
        """What the program would have written."""
        forms = self.edition.library.forms
        for effect in step.records if step.confirm and not step.goes_out else ():
            if effect.when:
                continue
            if effect.opens == Kind.FAILURE:
                yield "failure register"
            elif effect.diary:
                yield "diary"
            elif effect.issues and not forms[effect.issues].is_authority:
                yield forms[effect.issues].form

    def _rules(self, step: Step, scope: _Scope) -> str:
        cited = (each.text for each in step.cites if self._reduced(each.when, (), scope) == Guard())
        rules = (wording.given_in(rule, scope.given) for rule in (*step.rules, *cited))
        return next(iter(rules), "") + ("" if step.basis == "rule" else f" ({step.basis})")

    @staticmethod
    def _names_something(step: Step) -> bool:
        return step.asks in ("train", "route", "signal", "point") and not step.about

    def _member(self, step: Step, scope: _Scope) -> str:
        member = wording.member_in_words(step.for_each, scope.given.get("way", ""))
        return member + self._unless_proved(step.for_each)

    def _unless_proved(self, name: str) -> str:
        is_excused = name in _EXCUSED_BY_PROOF and Check.PANEL_PROOF in self.asked
        return ", but not after the panel's whole proof" if is_excused else ""

    def _fill(self, template: str, scope: _Scope) -> str:
        return wording.fill(self.possible.context, template, scope.given)

    def _guard(self, at: int, scope: _Scope) -> Guard | None:
        """What is left of a step's condition. None if the step has no place on this card."""
        node = self.nodes[at]
        step = node.step
        is_engines = step.use and self.nodes[at + 1].supplied and not node.supplied
        if step.screen_only or step.hears or (is_engines and not node.opens_precautions):
            return None
        if step.asks in self.known and self._names_something(step) and not node.again:
            return None
        if step.for_each:
            where = self._reduced(step.where, (), self._inside(at, scope))
            if where is None or not self.possible.has_any(step.for_each):
                return None
        guard = self._reduced(step.when, step.unless, scope)
        has_own_failure = self.line and scope.walks and self.line.has_own_failure
        if guard and has_own_failure and not self._reaching(at, scope):
            eased = (any(test.fact in _EASINGS for test in way) for way in guard.when)
            return None if guard.when and all(eased) else guard
        return guard

    def _reduced(self, when: Condition, unless: Condition, scope: _Scope) -> Guard | None:
        wanted, barred = self._ways(when, scope), self._ways(unless, scope)
        if (when and not wanted) or () in barred:
            return None
        return Guard(_simplest(wanted), barred)

    def _ways(self, condition: Condition, scope: _Scope) -> Ways:
        ways = ([self._test(*fact, scope) for fact in facts.items()] for facts in condition)
        return tuple(
            tuple(test for test in way if isinstance(test, Test))
            for way in ways
            if False not in way
        )

    def _test(self, name: str, values: tuple[str, ...], scope: _Scope) -> Test | bool:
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
        if "." not in name and name not in FACTS:
            # Only the procedure that carried on into this one could have given it.
            is_started = bool(self.edition.library.procedures[self.procedure].says)
            if is_started or self.line:
                return False
        gear = name.partition(".")[0]
        any_gear = gear in (*scope.loops, *scope.given) or "route" in scope.given
        decided = self.possible.decides(name, values, any_gear=any_gear)
        words = wording.fact_in_words(name, values) + self._unless_proved(name)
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
        here = askers[0] if len(askers) == 1 and askers[0] in self.card.rows else None
        return Test(name, values, f"you answered {said}", of_answer=True, asked_at=here)
