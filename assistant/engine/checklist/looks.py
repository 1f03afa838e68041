"""Whether a look at a track still holds, for a step that works, resets or releases gear on it."""

from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.expressions import fill
from assistant.engine.items import Kind
from assistant.engine.railway import ageing
from assistant.engine.state import Answer
from procedures.models.flow import Step

_SEEN_CLEAR = {("track_seen_clear", "yes"), ("track_found", "empty")}
_FREE_OF_TRAINS = {("route_unused", "yes")}
_OF_VEHICLES = (Kind.MOVEMENT, Kind.IN_SECTION, Kind.BLOCKED, Kind.FAILURE)


def relied_on(context: StepContext, step: Step) -> Answer | None:
    worked = (e.moves or (e.opens == Kind.CRANKED and e.about) for e in step.effects)
    subjects = {fill(context, point) for point in worked if point}
    frees_a_route = step.checks == "not-in-use" and step.sets_points
    looks = _FREE_OF_TRAINS if frees_a_route and not subjects else _SEEN_CLEAR
    if step.checks == "seen-clear" or frees_a_route:
        subjects.add("")
    for answer in reversed(context.run.answers_in_stage) if subjects else ():
        if (answer.asks, answer.value) in looks and answer.subject in subjects:
            return answer
    return None


def is_spoiled(context: StepContext, look: Answer) -> bool:
    """A vehicle may have come since, whether or not it was recorded."""
    then, now = look.stamp, context.stamp
    news = (i for i in context.state.all(*_OF_VEHICLES) if i.run != context.run.number)
    return (
        look.number < context.away
        or then.at < context.state.duty.since <= now.at
        or not ageing.within(then.at, now.at, context.edition.yard.rule_set.line_minutes)
        or any(then.at < item.stamp.at <= now.at for item in news)
    )
