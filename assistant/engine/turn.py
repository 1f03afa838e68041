"""One command's worth of events, and the state that they lead to."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from assistant.engine import apply
from assistant.engine import events as ev
from assistant.engine.edition import Edition
from assistant.engine.items import Stamp
from assistant.engine.refusal import Refused
from assistant.engine.state import EditionId, Run, State

if TYPE_CHECKING:
    from assistant.engine.railway.verdict import Need


@dataclass(slots=True)
class Turn:
    """Commands add to a turn. If one is refused, the whole turn is thrown away."""

    editions: Callable[[EditionId], Edition]
    state: State
    stamp: Stamp
    away: dict[int, int] = field(default_factory=dict)
    """For each run, its turn when the program was last started or unlocked."""
    events: list[ev.Event] = field(default_factory=list)
    objection: str = ""
    """Set when an answer was recorded as given, and is not what the route needs."""
    points_set: bool = False
    """Whether the SM was told to work points or routes that the step does not name."""
    left_out: list[tuple[str, tuple[Need, ...]]] = field(default_factory=list)
    """For `check`: each authority that an own procedure reached, with what it had not asked."""
    sent_back_for: set[Need] = field(default_factory=set)
    """For `check`: what an authority still needed, though nothing had grown stale."""

    def record(self, event: ev.Event, *, before: int | None = None) -> None:
        self.state = apply.apply(self.state, event)
        self.events.insert(len(self.events) if before is None else before, event)

    def fork(self) -> Turn:
        """A turn in which to try something, leaving this one as it is."""
        return Turn(self.editions, self.state, self.stamp, self.away)

    def adopt(self, fork: Turn) -> None:
        self.state = fork.state
        self.events += fork.events
        self.objection = self.objection or fork.objection

    def run(self, number: int) -> Run:
        if run := self.state.runs.get(number):
            return run
        raise Refused(f"Run {number} is not open. Look at the open items.")

    @property
    def edition(self) -> Edition:
        """The one in force for new runs."""
        if self.state.edition is None:
            raise Refused("No station is set up.")
        return self.editions(self.state.edition)
