"""Maps each `asks` to a truth that the SM reads off, or to an act that they carry out."""

from assistant.simulation.answers import failures, lines, office, permissions, points, sections
from assistant.simulation.answers.moment import Answer, Moment
from assistant.simulation.findings import Unmapped

ANSWERS: dict[str, Answer] = {
    **office.ANSWERS,
    **points.ANSWERS,
    **lines.ANSWERS,
    **sections.ANSWERS,
    **permissions.ANSWERS,
    **failures.ANSWERS,
}


def answer(moment: Moment) -> str:
    step = moment.step
    if step.asks not in ANSWERS:
        raise Unmapped(step.asks, f"{step.id} asks `{step.asks}`: {step.text}")
    _set_as_told(moment)
    return ANSWERS[step.asks](moment)


def _set_as_told(moment: Moment) -> None:
    """The SM sets the overlap, or the calling-on route, that the checklist names."""
    leg, named = moment.job.leg, moment.world.yard.paths.get(moment.step.route)
    if leg and named and named.leads_with(leg.path) and not (leg.authorised or leg.done):
        leg.path = named
