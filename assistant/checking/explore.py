"""Gives the answers of every procedure, on the real engine, to find a path that goes wrong."""

import heapq
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field, replace
from functools import partial

from assistant.checking.follow_on import FollowOn
from assistant.checking.state_key import GEAR_FACTS, StateKeys
from assistant.checking.walker import LONGEST_WALK, BadPath, Move, Place, Trail, Walker
from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.judging import NAME_A_ROUTE, ROUTE_CHECKS
from assistant.engine.edition import Edition
from assistant.engine.items import Item
from assistant.engine.state import State

MOST_FAULTS = 20
_END = -1

Result = int | Item
"""The number of the state that an answer leads to, or the run's own item that refuses it."""


@dataclass
class Survey:
    states: int = 0
    answers: int = 0
    authorities: int = 0
    """Answers that authorised a train over a route, each passed by the safeguards."""
    yards: int = 0
    """Yards left by one run, from which further runs were explored."""
    routes: set[str] = field(default_factory=set)
    """Those that were taken to an authority."""
    faults: dict[str, BadPath] = field(default_factory=dict)
    """The shortest bad path to each step that has one."""


class Explorer:
    """Shortest paths first, so that the first bad path to a step is the one to show."""

    def __init__(
        self, edition: Edition, *, most_faults: int = MOST_FAULTS, thorough: bool = False
    ) -> None:
        self.edition, self.most_faults, self.thorough = edition, most_faults, thorough
        self.survey = Survey()
        self.walker = Walker(edition)
        self._keys = StateKeys(edition)
        self._follow_on = FollowOn(self.walker, self._keys)
        self._following = False
        self._queue: list[tuple[int, int, Place]] = []
        self._numbers: dict[Hashable, int] = {}
        self._reached: list[tuple[str, Trail]] = []
        self._gone_back: dict[int, Place] = {}
        self._leading_to: dict[int, list[int]] = defaultdict(list)
        self._tried: set[Hashable] = set()
        self._named: dict[Hashable, Result] = {}
        self._route_choices: dict[tuple[str, bool], list[Place]] = defaultdict(list)
        self._taken: set[tuple[str, bool]] = set()

    def explore(
        self,
        procedures: Iterable[str] | None = None,
        progress: Callable[[float], None] = lambda _: None,
    ) -> Survey:
        """From a quiet yard, then from each kind of yard that those runs leave, then by route.

        `progress` hears an estimate of the share that is done.
        """
        quiet = State(edition=self.edition.id)
        names = list(self.edition.menu if procedures is None else procedures)
        starts = (partial(self.walker.start, quiet, name, Trail(f"Start {name}")) for name in names)
        self.search(starts, lambda share: progress(0.6 * share))
        self._following, self.survey.yards = True, len(self._follow_on)
        self.search(
            list(self._follow_on.next_runs(names)), lambda share: progress(0.6 + 0.3 * share)
        )
        for done, (route, failed) in enumerate(self._route_choices, 1):
            for overlap, whole in self.edition.yard.overlaps.get(route, {"": route}).items():
                self._take_route(route, overlap, whole, failed)
            progress(0.9 + 0.1 * done / len(self._route_choices))
        return self.survey

    def search(
        self,
        starts: Iterable[Callable[[], Move]],
        progress: Callable[[float], None] = lambda _: None,
    ) -> None:
        """Explore all that follows from those first moves."""
        before = self.survey.states
        for start in starts:
            if move := self._judged(start):
                self._arrive(move, fresh=True)
        while self._queue and not self._has_enough:
            _, number, place = heapq.heappop(self._queue)
            self._visit(number, place)
            done = self.survey.states - before
            progress(done / (done + 20 * len(self._queue)))
        if not self.survey.faults:
            self._find_circles()

    @property
    def _has_enough(self) -> bool:
        return len(self.survey.faults) >= self.most_faults

    def _judged(self, act: Callable[[], Move]) -> Move | None:
        try:
            move = act()
        except BadPath as fault:
            self._fault(fault)
            return None
        self.survey.answers += 1
        if move.authorised and move.place:
            context = move.place.context
            if movement := move.state.movement_of(context.run.number):
                self.survey.authorities += 1
                taken = (movement["route"], context.layout.chart_name)
                self.survey.routes.update(taken if movement["route"] else ())
                self._taken.add((movement["route"], bool(movement["under"])))
        return move

    def _fault(self, fault: BadPath) -> None:
        if not self._has_enough:
            self.survey.faults.setdefault(fault.step, fault)

    def _visit(self, number: int, place: Place) -> None:
        self.survey.states += 1
        step, answers = place.node.step, place.answers()
        if step.among and step.asks in GEAR_FACTS:
            results = [self._name_gear(place, answer) for answer in answers]
        else:
            results = [self._give(place, answer) for answer in self._rationed(place, answers)]
        for result in {result for result in results if isinstance(result, int)}:
            self._leading_to[result].append(number)
        if not results:
            cause = "The step has no answer to give. Say what to do, in `none`."
            self._fault(BadPath(place.node.id, cause, place.trail))
        elif step.checks in ROUTE_CHECKS and not step.among:
            self._leading_to[_END].append(number)  # If it is barred, the route can be corrected.
        elif step.asks not in NAME_A_ROUTE and all(isinstance(result, Item) for result in results):
            cause = (
                f"Every answer is refused, over what this checklist itself recorded: {results[0]}."
            )
            self._fault(BadPath(place.node.id, cause, place.trail))

    def _give(self, place: Place, answer: str) -> Result:
        move = self._judged(partial(self.walker.answer, place, answer))
        if move is None:
            return _END
        if item := move.barred_by:
            # Another run's item is no trap: the refusal offers to record that it has ended.
            return item if item.run == place.context.run.number else _END
        return self._arrive(move, fresh=place.node.step.asks in GEAR_FACTS)

    def _name_gear(self, place: Place, answer: str) -> Result:
        """Only the first of each kind is put to the engine. The rest lead where it led."""
        context, step = place.context, place.node.step
        if answer in step.options:
            return self._give(place, answer)
        chosen = replace(context, facts=context.facts | {step.asks: answer})
        if step.asks == "route":
            self._route_choices[answer, bool(self._keys.mix(chosen))].append(place)
        if step.asks != "route" and "route" in context.facts and not self._spares_nothing(context):
            gear = self._keys.kinds.plain(GEAR_FACTS[step.asks] + answer)
            kind: Hashable = self._keys.situation(context), gear
        else:
            kind = self._key(chosen, fresh=True)
        if kind not in self._named:
            self._named[kind] = self._give(place, answer)
        return self._named[kind]

    def _spares_nothing(self, context: StepContext) -> bool:
        return self.thorough and not self._following and not self._keys.is_crowded(context)

    def _key(self, context: StepContext, *, fresh: bool) -> Hashable:
        if self._spares_nothing(context):
            return context.name("route"), self._keys.key(context, fresh=False, following=False)
        return self._keys.key(context, fresh=fresh, following=self._following)

    def _rationed(self, place: Place, answers: list[str]) -> list[str]:
        """Where bad news would multiply the paths, it is given once in each situation."""
        keys, node, context = self._keys, place.node, place.context
        if len(answers) < 2 or self._spares_nothing(context):
            return answers
        chooses_method = node.step.asks == "method" and not node.again
        multiplies = node.loops or self._following or keys.is_crowded(context)
        if not multiplies and (chooses_method or keys.is_plain(context)):
            return answers
        situation = keys.situation(context), tuple(answers)
        if situation in self._tried:
            return answers[:1]
        self._tried.add(situation)
        return answers

    def _arrive(self, move: Move, *, fresh: bool) -> int:
        """The number of the state that a move leads to. A new one joins the queue."""
        if not self._following and (move.authorised or not move.place):
            self._follow_on.note(move)
        if (place := move.place) is None:
            return _END
        key = self._key(place.context, fresh=fresh or move.carried_on)
        number = self._numbers.setdefault(key, len(self._reached))
        if place.context.run.struck:
            self._gone_back.setdefault(number, place)
        if number == len(self._reached):
            self._reached.append((place.node.id, place.trail))
            heapq.heappush(self._queue, (place.trail.length, number, place))
        return number

    def _find_circles(self) -> None:
        """Work back from the ends. Whatever is left over can never get to one."""
        can_end = self._leading_up_to(_END, set())
        for number, place in self._gone_back.items():
            # A run that is sent back can be merged with its own last lap, and seem never to end.
            if number not in can_end and self._ends_on_good_news(place):
                can_end = self._leading_up_to(number, can_end)
        for number, (step, trail) in enumerate(self._reached):
            if number not in can_end:
                cause = "From here the checklist goes round in a circle, and no answer ends it."
                self._fault(BadPath(step, cause, trail))
                return

    def _leading_up_to(self, number: int, known: set[int]) -> set[int]:
        found, edge = known | {number}, [number]
        while edge:
            new = set(self._leading_to[edge.pop()]) - found
            found |= new
            edge += new
        return found

    def _ends_on_good_news(self, start: Place) -> bool:
        place: Place | None = start
        while place and place.trail.length <= LONGEST_WALK and (answers := place.answers()):
            move = self._judged(partial(self.walker.answer, place, answers[0]))
            place = move.place if move else None
        return place is None

    def _take_route(self, route: str, overlap: str, whole: str, failed: bool) -> None:
        """Walk a route that a like one stood in for, on good news, up to its authority.

        `whole` is its name with that overlap.
        """
        for start in self._route_choices[route, failed][:3]:
            if (whole, failed) in self._taken or self._has_enough:
                return
            move = self._judged(partial(self.walker.answer, start, route))
            while move and move.place and not move.authorised:
                if move.trail.length > LONGEST_WALK or not (answers := move.place.answers()):
                    break
                answer = overlap if move.place.node.step.asks == "route_overlap" else answers[0]
                move = self._judged(partial(self.walker.answer, move.place, answer))
