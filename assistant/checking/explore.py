"""Gives every answer to every procedure, on the real engine, to find a path that goes wrong."""

from collections import deque
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from functools import partial

from assistant.checking.likeness import Likeness
from assistant.engine import commands, events, prompts
from assistant.engine.book import Book
from assistant.engine.items import Kind, Stamp
from assistant.engine.refusal import Refused, Unguarded
from assistant.engine.state import State
from assistant.engine.stepping import choices
from assistant.engine.turn import Turn

STAMP = Stamp("2026-01-01T03:00:00+05:30", "check")
MOST_FAULTS = 20


@dataclass(frozen=True, slots=True)
class Trail:
    """The answers that led to a state, newest first."""

    said: str
    before: "Trail | None" = None

    def lines(self) -> list[str]:
        lines, trail = [self.said], self.before
        while trail:
            lines.append(trail.said)
            trail = trail.before
        return lines[::-1]


@dataclass(frozen=True)
class BadPath:
    reason: str
    path: list[str]

    def __str__(self) -> str:
        return "\n".join([self.reason, *(f"  {line}" for line in self.path)])


@dataclass
class Survey:
    states: int = 0
    authorities: int = 0
    """Answers that authorised a train, each passed by the safeguards."""
    routes: set[str] = field(default_factory=set)
    steps: set[str] = field(default_factory=set)
    outcomes: set[str] = field(default_factory=set)
    faults: dict[str, BadPath] = field(default_factory=dict)
    """The shortest bad path to each step that has one."""


Place = tuple[State, int, Trail]


class Explorer:
    """Breadth first, so that the first bad path to a step is the shortest."""

    def __init__(self, book: Book, *, most_faults: int = MOST_FAULTS) -> None:
        self.book, self.most_faults = book, most_faults
        self.survey = Survey()
        self._like = Likeness(book)
        self._queue: deque[Place] = deque()
        self._seen: set[Hashable] = set()
        self._following = False
        self._yards: dict[Hashable, tuple[State, Trail]] = {}

    def explore(
        self, procedures: Iterable[str] | None = None, progress: Callable[[], None] = lambda: None
    ) -> Survey:
        """From a quiet yard first, and then from each kind of yard that those runs leave behind."""
        quiet = State(edition=self.book.edition)
        for procedure in self.book.menu if procedures is None else procedures:
            self._start(quiet, Trail(procedure), procedure)
            self._drain()
            progress()
        self._following = True
        for state, trail in list(self._yards.values()):
            self._follow_up(state, trail)
            self._drain()
        progress()
        return self.survey

    def _turn(self, state: State) -> Turn:
        return Turn(lambda _: self.book, state, STAMP)

    def _start(self, state: State, trail: Trail, procedure: str) -> None:
        turn = self._turn(state)
        self._attempt(turn, trail, procedure, lambda: commands.start(turn, procedure))

    def _follow_up(self, state: State, trail: Trail) -> None:
        for item in {item.kind: item for item in state.items.values()}.values():
            turn, ending = self._turn(state), Trail(f"then, to end: {item}", trail)
            self._attempt(turn, ending, item.kind, partial(commands.start_ending, turn, item))
        for name, procedure in self.book.menu.items():
            if set(procedure.follows) & {item.kind for item in state.items.values()}:
                self._start(state, Trail(f"then {name}", trail), name)

    def _drain(self) -> None:
        while self._queue and len(self.survey.faults) < self.most_faults:
            self._visit(*self._queue.popleft())
        self._queue.clear()

    def _visit(self, state: State, number: int, trail: Trail) -> None:
        self.survey.states += 1
        run = state.runs[number]
        node, scene = prompts.waiting_at(self._turn(state), run)
        step = node.step
        self.survey.steps.add(node.id)
        if step.enter:
            answers = [prompts.example(scene, step)]
        else:
            answers = list(choices(scene, step)) if step.choose else ["yes"]
        if not answers:
            self._fault(
                node.id, "The step has no answer to give. Say what to do, in `none`.", trail
            )
        for given in answers:
            turn, said = self._turn(state), Trail(f"{run.waiting} -> {given}", trail)

            def answer(turn: Turn = turn, given: str = given) -> int:
                commands.answer(turn, number, run.turn, given)
                return number

            self._attempt(
                turn, said, node.id, answer, names_gear=bool(step.among and not step.options)
            )

    def _attempt(
        self,
        turn: Turn,
        trail: Trail,
        step: str,
        act: Callable[[], int],
        *,
        names_gear: bool = True,
    ) -> None:
        try:
            number = act()
        except Refused as refusal:
            # An open item may rightly stand in the way. Anything else is the procedure's fault.
            if isinstance(refusal, Unguarded) or refusal.item is None:
                self._fault(step, refusal.reason, trail)
            return
        except (KeyError, ValueError) as unknown:
            self._fault(step, f"The procedure names {unknown}, which this station lacks.", trail)
            return
        for event in turn.events:
            if isinstance(event, events.StepAnswered) and event.answer.authorised:
                self.survey.authorities += 1
            elif isinstance(event, events.RunCarriedOn):
                names_gear = True
            elif isinstance(event, events.RunEnded):
                self._ended(turn.state, event, step, trail)
        if number in turn.state.runs:
            self._enqueue(turn.state, number, step, trail, names_gear)

    def _enqueue(
        self, state: State, number: int, step: str, trail: Trail, names_gear: bool
    ) -> None:
        run = state.runs[number]
        if names_gear:
            self.survey.routes.add(run.facts.get("route", ""))
            if len(run.stages) > _laps_allowed(state):
                self._fault(step, "The run goes round in a circle, and records nothing new.", trail)
            elif self._is_new(self._like.setting(state, run, each_route=not self._following)):
                self._queue.append((state, number, trail))
        elif self._is_new(self._like.state(state, run)):
            self._queue.append((state, number, trail))

    def _is_new(self, key: Hashable) -> bool:
        known = len(self._seen)
        self._seen.add(key)
        return len(self._seen) > known

    def _ended(self, state: State, ended: events.RunEnded, step: str, trail: Trail) -> None:
        self.survey.outcomes.add(ended.outcome)
        if state.movement_of(ended.run):
            self._fault(step, "The run ends without seeing its train through.", trail)
        # For each lone failure, follow up the run that left the most behind it.
        failures = list(state.all(Kind.FAILURE, Kind.DISCONNECTION))
        like = [self._like.item(item, None) for item in failures or state.items.values()]
        key = frozenset(like)
        most = self._yards.get(key)
        if len(failures) <= 1 and (most is None or len(state.items) > len(most[0].items)):
            self._yards[key] = state, trail

    def _fault(self, step: str, reason: str, trail: Trail) -> None:
        self.survey.faults.setdefault(step, BadPath(f"{step}: {reason}", trail.lines()))


def _laps_allowed(state: State) -> int:
    """Each failure found on the way may send a run through a few more procedures."""
    return 4 * (1 + sum(1 for _ in state.all(Kind.FAILURE)))
