"""Turns a procedure's steps into rows, and takes each rare branch out onto a card of its own."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from assistant.engine.checklist.lists import LISTS
from assistant.engine.checklist.program import Node
from assistant.engine.edition import Edition
from assistant.papers.cards import wording
from assistant.papers.cards.conditions import Conditions, Scope, settled, under
from assistant.papers.cards.main_line import MainLine, is_sampled
from assistant.papers.cards.possible import Possible, is_fixed
from assistant.papers.cards.rows import Action, Aside, Draft, Guard, Row
from assistant.papers.cards.step_text import write_step
from assistant.papers.cards.wording import sentence
from procedures.models.flow import Step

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
_REVEALS = {"shows-occupied": ("route.must_look", "route.shows_occupied")}
"""An answer that later steps read through these facts, and not by its name."""
_NAMED_ROUTES = 6


def draft(edition: Edition, procedure: str, line: MainLine | None) -> Draft:
    covers = edition.library.covers
    card, routes = Draft(covers[procedure].title), None
    if line:
        card.troubles = tuple(covers[each].title for each in line.failures)
        layouts = edition.yard.layouts
        kinds = {layouts[route].signal.kind for route in line.routes()}
        alike = [name for name, path in layouts.items() if path.signal.kind in kinds]
        routes = alike if is_sampled(edition) else line.routes()
        routes = routes if line.has_own_failure else list(layouts)
    conditions = Conditions(Possible(edition, routes), card.rows, not covers[procedure].says)
    drafter = _Drafter(conditions, card, line)
    for name in line.procedures if line else (procedure,):
        drafter.add_procedure(name)
    return card


def _names_something(step: Step) -> bool:
    return step.asks in ("train", "route", "signal", "point") and not step.about


def _title(guard: Guard, rows: list[Row], heading: str) -> str:
    """For a branch card: what calls for it, or failing that, the heading that it comes under."""
    if guard.when:
        return guard.when[0][0].words.removeprefix("you answered ").replace('"', "")
    if rows[0].each and not guard and rows[1].guard.when:
        return f"{_title(rows[1].guard, rows, heading)}, and like cases"
    return heading or "further steps"


@dataclass
class _Drafter:
    conditions: Conditions
    card: Draft
    line: MainLine | None
    procedure: str = ""
    written: set[object] = field(default_factory=set)
    """Each question that is on the card or a branch of it, with what it is asked under."""
    site_cards: set[str] = field(default_factory=set)
    """The screens that take back what was done at the site. Paper goes there with the SM."""
    onward: int = -1
    """The step at which the main line carries on into its next procedure."""
    passed: int = 0
    """Its last step that brings the train nearer to moving."""

    @property
    def edition(self) -> Edition:
        return self.conditions.possible.edition

    @property
    def nodes(self) -> tuple[Node, ...]:
        return self.edition.program(self.procedure)

    def add_procedure(self, name: str) -> None:
        carried = self.nodes[self.onward].step.given if self.procedure else {}
        given = {fact: text for fact, text in carried.items() if "{" not in text}
        self.procedure, self.conditions.asked, self.onward = name, {}, -1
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
        self._add(range(len(self.nodes)), Scope(given, heading=heading, walks=walks))

    def _siblings(self, span: range) -> Iterator[int]:
        at = span.start
        while at < span.stop and not self.nodes[at].repeat_from:
            yield at
            at = self.nodes[at].skip_to

    def _span(self, at: int) -> range:
        return range(at, self.nodes[at].skip_to)

    def _reaching(self, at: int, scope: Scope) -> frozenset[int]:
        if not (self.line and scope.walks):
            return frozenset()
        span = self._span(at)
        return scope.walks if self.onward in span else self.line.reaching(self.procedure, span)

    def _add(self, span: range, scope: Scope) -> None:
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
                taken |= {e for e in settled(guard) if not shown and e[1] == ("yes",)}
                self._add_revealed(at, inner)
            elif scope.walks:
                self._add_rare(at, inner, guard)
            elif guard is not None:
                self._add_branch(at, inner, guard)

    def _add_afterwards(self, steps: list[tuple[int, Scope]]) -> None:
        branch = self._branch()
        branch.card.title = "After the train is on its way"
        for at, scope in steps:
            branch._add(self._span(at), replace(scope, walks=frozenset()))
        self._point_to(branch, Row(self.nodes[steps[0][0]].step), Scope())

    def _opened(self, span: range, scope: Scope) -> Iterator[tuple[int, Scope]]:
        """The steps in turn, and in place of a part that always applies, its own steps."""
        for at in self._siblings(span):
            step = self.nodes[at].step
            is_plain = (step.use or step.steps) and not step.for_each
            if is_plain and self._guard(at, scope) == Guard():
                yield from self._opened(self._span(at)[1:], self._inside(at, scope))
            else:
                yield at, scope

    def _inside(self, at: int, scope: Scope) -> Scope:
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

    def _add_usual(self, at: int, scope: Scope, guard: Guard) -> Guard:
        """A step of the main line. What every walk finds to be so is not made a condition."""
        assert self.line
        if at == self.onward:
            return guard
        walks, span = self._reaching(at, scope), self._span(at)
        chosen = {
            fact for fact, rows in self.conditions.asked.items() if {*rows} & {*self.card.rows}
        }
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
        if by_route and not (is_plain or is_sampled(self.edition)):
            row.routes = tuple(routes)
            row.only_there = self.line.has_own_failure and all(
                is_fixed(t.fact) for t in guard.tests
            )
        self._add_row(at, replace(scope, walks=walks), row)
        return guard

    def _add_branch(self, at: int, scope: Scope, guard: Guard) -> None:
        step = self.nodes[at].step
        most = _ON_A_MAIN_CARD if scope.walks else _ON_ANOTHER
        scope = replace(scope, walks=frozenset())
        branch = self._branch()
        if step.steps or step.use:
            branch._add_here(at, replace(under(scope, guard), within=()), Guard())
        is_all = not self.card.rows and not guard
        if len(branch.card.rows) <= most or is_all:
            self._add_here(at, scope, guard)
            return
        branch.card.title = sentence(_title(guard, branch.card.rows, scope.heading))
        self._point_to(branch, Row(step, guard=guard), scope)

    def _add_revealed(self, at: int, scope: Scope) -> None:
        """Give such an answer a card that has the rest of its part."""
        row, nodes = self.card.rows[-1] if self.card.rows else None, self.nodes
        if not row or row.step is not nodes[at].step:
            return
        for value in row.options.keys() & _REVEALS.keys():
            branch = self._branch()
            branch.conditions.asked.pop(row.step.asks)
            branch.card.title = wording.in_brief(row.options[value][0])
            end = min(node.skip_to for node in nodes[:at] if node.skip_to > at)
            held = frozenset((fact, ("yes",)) for fact in _REVEALS[value])
            branch._add(range(at + 1, end), Scope(scope.given, held=held))
            row.actions[value] = Action(Row(row.step, branch=branch.card))

    def _add_rare(self, at: int, scope: Scope, guard: Guard | None) -> None:
        """A step that stands beside the main line, and that no walk was asked."""
        apart = replace(scope, within=(), walks=frozenset())
        whole = self._guard(at, apart)
        if whole is None:
            return
        is_trouble = guard is not None and self._is_other_trouble(at, guard)
        latest = {self.conditions.asked[test.fact][-1] for test in whole.tests if test.of_answer}
        is_here = guard is not None and not is_trouble and not self._is_written(at, scope, guard)
        if is_trouble or latest & self.conditions.aside:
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

    def _add_aside(self, at: int, scope: Scope, guard: Guard, within: tuple[Row, ...]) -> None:
        """It stays in its place, though it is printed on the card for other trouble."""
        asides, after = self.card.asides, self.card.rows[-1] if self.card.rows else None
        is_joined = bool(asides) and (asides[-1].after, asides[-1].within) == (after, within)
        branch = self._branch(asides[-1].steps if is_joined else None)
        branch._add_branch(at, scope, guard)
        if branch.card.rows and not is_joined:
            asides.append(Aside(branch.card, after, within))
        self.conditions.asked = branch.conditions.asked
        self.conditions.aside |= {*branch.card.every_row()}

    def _is_written(self, at: int, scope: Scope, guard: Guard) -> bool:
        """The screen asks nothing twice, and nor does the card, except after a new answer."""
        recent = self.card.rows[-3:]
        askers = (row for test in guard.tests for row in self.conditions.asked.get(test.fact, ()))
        if scope.loops or any(row in recent for row in askers):
            return False
        trial = self._branch()
        trial._add_here(at, replace(scope, within=(), walks=frozenset()), guard)
        return trial.written <= self.written

    def _branch(self, card: Draft | None = None) -> "_Drafter":
        card = card or Draft("")
        return _Drafter(self.conditions.for_branch(card.rows), card, None, self.procedure)

    def _point_to(self, branch: "_Drafter", row: Row, scope: Scope) -> None:
        row.branch = branch.card
        self.conditions.asked, self.written = branch.conditions.asked, self.written | branch.written
        self._append(row, scope)

    def _append(self, row: Row, scope: Scope) -> None:
        row.within = scope.within
        if not row.branch and (scope.walks or not self.line):
            title = row.step.card or scope.heading
            self.site_cards |= {title} if row.step.job else set()
            if row.step.goes_out or title in self.site_cards:
                title = wording.AT_THE_SITE
            row.heading = wording.fill(self.conditions.possible.context, title, scope.given)
        self.card.rows.append(row)
        self.card.leaves |= row.leaves and not (row.guard or row.within)

    def _add_here(self, at: int, scope: Scope, guard: Guard) -> None:
        self._add_row(at, scope, Row(self.nodes[at].step, guard=guard))

    def _add_row(self, at: int, scope: Scope, row: Row) -> None:
        step, scope = row.step, under(scope, row.guard)
        if step.steps or step.use:
            self._add_group(at, scope, row)
            return

        def is_usual(added: str) -> bool:
            return bool(self.line and self.line.always_adds(self.procedure, at, added))

        write_step(row, self.nodes[at], scope, self.conditions, is_usual)
        if step.asks:
            self.conditions.asked.setdefault(step.asks, []).append(row)
        if _names_something(step) and not (row.guard or scope.within):
            self.conditions.known.add(step.asks)
        given = (each for each in scope.given.items() if each[0] != "way")
        self.written.add((id(step), scope.conditions, *given))
        self._append(row, scope)

    def _takes_every_member(self, at: int, scope: Scope, only: Guard) -> bool:
        """Whether a loop's `where` rules nothing out on the main line."""
        if not (self.line and scope.walks):
            return False
        # A walk that has no member may have lacked what `where` asks for.
        is_usual = len(scope.walks) == len(self.line.walks) or all(
            test.values == ("no",) for test in only.tests
        )
        return is_usual and self.line.for_every_member(self.procedure, self._span(at))

    def _add_group(self, at: int, scope: Scope, row: Row) -> None:
        step, guard, inner = row.step, row.guard, self._inside(at, scope)
        if step.for_each:
            row.each = wording.member_in_words(step.for_each, scope.given.get("way", ""))
            row.each += self.conditions.unless_proved(step.for_each)
            only = self.conditions.reduced(step.where, (), inner) or Guard()
            inner = replace(inner, held=inner.held | settled(only))
            if only and not self._takes_every_member(at, scope, only):
                row.each += f", if {only.words}"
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

    def _guard(self, at: int, scope: Scope) -> Guard | None:
        """What is left of a step's condition. None if the step has no place on this card."""
        node = self.nodes[at]
        step = node.step
        is_engines = step.use and self.nodes[at + 1].supplied and not node.supplied
        if step.screen_only or step.hears or (is_engines and not node.opens_precautions):
            return None
        if step.asks in self.conditions.known and _names_something(step) and not node.again:
            return None
        if step.for_each:
            where = self.conditions.reduced(step.where, (), self._inside(at, scope))
            if where is None or not self.conditions.possible.has_any(step.for_each):
                return None
        guard = self.conditions.reduced(step.when, step.unless, scope)
        if guard and step.confirm:  # "Do it, unless you have done it" says no more than "Do it".
            unless = (way for way in guard.unless if [t.fact for t in way] != [step.asks])
            guard = replace(guard, unless=tuple(unless))
        has_own_failure = self.line and scope.walks and self.line.has_own_failure
        if guard and has_own_failure and not self._reaching(at, scope):
            eased = (any(test.fact in _EASINGS for test in way) for way in guard.when)
            return None if guard.when and all(eased) else guard
        return guard
