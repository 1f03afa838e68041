"""Groups a run's steps into cards, and tells which step sends the SM out of the office."""

from dataclasses import dataclass

from assistant.engine.checklist.program import Node
from assistant.engine.state import CORRECTED, Answer, Run
from procedures.models.flow import Step

GOING_OUT = "To the site"


@dataclass(frozen=True, slots=True)
class Card:
    number: int
    """Its place among the screens of its run."""
    title: str
    """Empty for a step that has a screen to itself."""
    rows: tuple[Answer, ...]
    """Those recorded so far."""

    def __str__(self) -> str:
        return f"{self.number} {self.title}".strip()


def goes_out(run: Run, step: Step) -> bool:
    """Work at the site needs a walk of its own, unless the SM is copying from the last one."""
    if step.goes_out or not step.job:
        return step.goes_out
    struck = {each.answer.number: each for each in run.struck}
    given = (*run.answers, *run.kept, *(each.answer for each in struck.values()))
    last = max(given, key=lambda answer: answer.number, default=None)
    here = [each for each in struck.values() if each.answer.cursor == run.cursor]
    if here and here[-1] is run.struck[-1] and here[-1].why == CORRECTED:
        return False
    return last is None or not last.at_site or last.number in struck


def is_at_site(run: Run, node: Node) -> bool:
    """Whether the step belongs to a walk: it begins one, or is on the card that takes one back."""
    last = run.answers[-1] if run.answers else None
    on_its_card = last is not None and last.at_site and last.card == node.card != ""
    return bool(node.step.goes_out or node.step.job) or on_its_card


def title_at(run: Run, node: Node) -> str:
    return GOING_OUT if goes_out(run, node.step) else node.card


def card_at(run: Run, node: Node) -> Card:
    """The card of the step that is waiting."""
    titles = [*(answer.card for answer in run.answers), title_at(run, node)]
    starts = [
        place
        for place, title in enumerate(titles)
        if not place or title != titles[place - 1] or title in ("", GOING_OUT)
    ]
    return Card(len(starts), titles[-1], run.answers[starts[-1] :])
