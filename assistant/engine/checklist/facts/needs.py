"""What the judge still needs for the run's movement, so that a flow can ask for just that."""

from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.facts.fact import Fact
from assistant.engine.railway import authority, judge
from assistant.engine.railway.observations import Check
from assistant.engine.railway.restrictions import Duty
from assistant.engine.railway.verdict import Act, Need


def still_needed(context: StepContext) -> tuple[Need, ...]:
    """Taking the right paper as given, since that comes with the authority itself."""
    railway, movement = context.railway, context.movement
    movement.papers = authority.right_papers(railway, movement)
    return judge.needs(railway, movement)


def _needs(what: str) -> Fact:
    meaning = f"`{what}` is still needed"
    return Fact(meaning, lambda c: any(need.what == what for need in still_needed(c)))


NEEDS = {
    "needs.more": Fact("something is still needed", lambda c: bool(still_needed(c))),
    **{f"needs.{what}": _needs(what) for what in (*Check, *Duty, *Act)},
}
