"""Takes one step on the real engine, and judges whether the procedure was at fault in it."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from assistant.engine import events
from assistant.engine.checklist import commands, judging, prompts
from assistant.engine.checklist.authorising import OBSTRUCTION
from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.expressions import fill
from assistant.engine.checklist.next_step import waiting_at
from assistant.engine.checklist.program import Node
from assistant.engine.checklist.step_text import choices
from assistant.engine.edition import Edition
from assistant.engine.items import Item, Kind, Stamp
from assistant.engine.railway.reception import BOARD_ORDER
from assistant.engine.railway.verdict import Need
from assistant.engine.refusal import Refused, Unguarded, Unusable
from assistant.engine.state import State
from assistant.engine.turn import Turn

STAMP = Stamp("2026-01-01T03:00:00+05:30", "check")
LONGEST_WALK = 2000

_SECURING = frozenset(
    {Kind.CLAMP, Kind.KEYS, Kind.HANDLE, Kind.CRANKED, Kind.SEAL, Kind.CAP}
    | {Kind.POSTED, Kind.REAR_ADVISED}
)
"""What a procedure has to clear out of its own way. Trains and failures are beyond its power."""

_LEFT_TO_THE_ENGINE = frozenset(
    {
        *(
            "GR 3.45",
            "GR 3.47.1",
            "GR 3.71",
            "GR 3.77(2)",
            "GR 8.01",
            "GR 8.03",
            "GR 8.09",
            BOARD_ORDER,
        ),
        *("SR 3.38.3.1", "SR 3.38.3.2", "SR 3.68.2", "SR 3.68.7", "SR 3.69.1", "SR 3.69.4"),
        *("GR 3.70(3)", "GR 5.12", "SR 3.70.3", "SR 17.04.12", "Appendix II", "Appendix XII"),
        *("BWM 3.6", "Appendix XI 6(ii)(b)"),
    }
)
"""Rules whose precautions an own procedure may leave out. To lack any other is a fault in it."""


@dataclass(frozen=True, slots=True)
class Trail:
    """The answers that led to a state, newest first."""

    said: str
    before: "Trail | None" = None
    length: int = 1
    sent_back_for: frozenset[Need] = frozenset()
    """What the run's authority lacked, the last time that it was reached."""

    def then(self, said: str) -> "Trail":
        return Trail(said, self, self.length + 1, self.sent_back_for)

    def lines(self) -> list[str]:
        lines, trail = [self.said], self.before
        while trail:
            lines.append(trail.said)
            trail = trail.before
        return lines[::-1]


@dataclass(eq=False)
class BadPath(Exception):
    step: str
    cause: str
    trail: Trail

    @property
    def reason(self) -> str:
        return f"{self.step}: {self.cause}"

    def __str__(self) -> str:
        lines = enumerate(self.trail.lines(), 1)
        return "\n".join([self.reason, *(f"{number:4}. {line}" for number, line in lines)])


@dataclass(frozen=True, slots=True)
class Place:
    """A run waiting at a step."""

    node: Node
    context: StepContext
    trail: Trail

    def answers(self) -> list[str]:
        """Every answer that the step takes, the good news first."""
        step = self.node.step
        if not step.choose:
            return [prompts.example(self.context, step) or "yes"]
        expected = fill(self.context, step.expects)
        return sorted(choices(self.context, step), key=lambda answer: answer != expected)


@dataclass(frozen=True, slots=True)
class Move:
    """What a start or an answer came to."""

    state: State
    trail: Trail
    place: Place | None = None
    """Where the run waits now, unless it ended or was refused."""
    barred_by: Item | None = None
    authorised: bool = False
    carried_on: bool = False


class Walker:
    """Each method raises `BadPath` if the procedure is at fault."""

    def __init__(self, edition: Edition) -> None:
        self.edition = edition

    def start(self, state: State, procedure: str, trail: Trail) -> Move:
        return self._move(state, procedure, trail, lambda turn: commands.start(turn, procedure))

    def start_ending(self, state: State, item: Item, trail: Trail) -> Move:
        procedure, _ = self.edition.ending(item)
        return self._move(state, procedure, trail, lambda turn: commands.start_ending(turn, item))

    def answer(self, place: Place, given: str) -> Move:
        run = place.context.run

        def give(turn: Turn) -> int:
            commands.answer(turn, run.number, run.turn, given)
            return run.number

        trail = place.trail.then(f"{run.waiting} -> {given}")
        move = self._move(
            place.context.state,
            place.node.id,
            trail,
            give,
            names_a_route=place.node.step.asks in judging.NAME_A_ROUTE,
        )
        if (item := move.barred_by) and item.kind in _SECURING and not place.node.step.checks:
            # A run that only ends a clamp, say, is rightly told what has to end before it.
            ends = self.edition.library.procedures[run.stage.procedure].ends
            if item.run == run.number or _SECURING.isdisjoint(ends):
                cause = f"The step is refused, for the procedure left this standing: {item}."
                raise BadPath(place.node.id, cause, trail)
        return move

    def place(self, state: State, number: int, trail: Trail) -> Place:
        return Place(*waiting_at(self._turn(state), state.runs[number]), trail)

    def _go_back_over(self, place: Place | None) -> None:
        """A run that was sent back must get what it lacked. Merged states would hide a circle."""
        while place and place.trail.sent_back_for and (answers := place.answers()):
            if place.trail.length > LONGEST_WALK:
                return
            place = self.answer(place, answers[0]).place

    def _turn(self, state: State) -> Turn:
        return Turn(lambda _: self.edition, state, STAMP)

    def _move(
        self,
        state: State,
        step: str,
        trail: Trail,
        act: Callable[[Turn], int],
        *,
        names_a_route: bool = False,
    ) -> Move:
        turn = self._turn(state)
        try:
            number = act(turn)
        except Refused as refusal:
            if isinstance(refusal, Unusable) and names_a_route:
                return Move(state, trail)
            if isinstance(refusal, Unguarded) or refusal.item is None:
                raise BadPath(step, refusal.reason, trail) from None
            return Move(state, trail, barred_by=refusal.item)
        except (KeyError, ValueError) as unknown:
            cause = f"The procedure names {unknown}, which this station lacks."
            raise BadPath(step, cause, trail) from None
        # A point seen lying wrong is a failure now, and an own procedure may be older than that.
        reworked = number in turn.state.runs and turn.state.runs[number].set_again
        for authority, needs in () if reworked else turn.left_out:
            if own := tuple(need for need in needs if need.rule not in _LEFT_TO_THE_ENGINE):
                raise BadPath(authority, judging.lacking(own), trail)
        after, kinds = turn.state, set(map(type, turn.events))
        authorised = any(
            isinstance(event, events.StepAnswered) and event.answer.authorised
            for event in turn.events
        )
        if again := turn.sent_back_for & trail.sent_back_for:
            raise BadPath(step, judging.lacking(tuple(sorted(again, key=str))), trail)
        if turn.sent_back_for or authorised:
            trail = replace(trail, sent_back_for=frozenset(turn.sent_back_for))
        if number in after.runs:
            place = self.place(after, number, trail)
            if turn.sent_back_for:
                self._go_back_over(place)
            return Move(after, trail, place, None, authorised, events.RunCarriedOn in kinds)
        if after.movement_of(number):
            raise BadPath(step, "The checklist ends without seeing its train through.", trail)
        capped = {"", *(cap["line"] for cap in after.all(Kind.CAP))}
        # The engine itself records what a train was admitted up to, and a train that overran its
        # Starter. Those were there before the run.
        overran = {i["train_id"] for i in after.all(Kind.BLOCKED) if i["signal"]} - {""}
        left = (i for i in after.all(Kind.BLOCKED) if i.run == number and i["what"] != OBSTRUCTION)
        left = (item for item in left if item["train_id"] not in overran)
        if any(item["line"] not in capped for item in left):
            raise BadPath(
                step, "The checklist leaves a line occupied, and not marked as blocked.", trail
            )
        return Move(after, trail, authorised=authorised)
