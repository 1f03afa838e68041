"""A step as it reads in one run: its question, its answers, its rules and its subject."""

from assistant.engine.checklist import judging
from assistant.engine.checklist.context import StepContext
from assistant.engine.checklist.expressions import fill, holds, listed
from assistant.engine.checklist.lists import LISTS, label_of
from procedures.models.flow import Step


def choices(context: StepContext, step: Step) -> dict[str, str]:
    """Each answer that is open, with its label. Fixed options come before the list's."""
    offered = {
        value: fill(context, option.label)
        for value, option in step.options.items()
        if holds(context, option.when) and not judging.contradiction(context, step, value)
    }
    if not step.among:
        return offered
    gives = LISTS[step.among].gives
    members = {
        name: label_of(context, gives, name) for name in listed(context, step.among, step.where)
    }
    # `yes` leads, as the usual answer; any other fixed option is a way out, and comes last.
    return offered | members if "yes" in offered else members | offered


def question(context: StepContext, step: Step) -> str:
    added = (sentence.text for sentence in step.adds if holds(context, sentence.when))
    return " ".join(fill(context, text) for text in (step.question, *added))


def rules_of(context: StepContext, step: Step) -> tuple[str, ...]:
    further = (rule.text for rule in step.cites if holds(context, rule.when))
    return tuple(dict.fromkeys(fill(context, rule) for rule in (*step.rules, *further)))


def subject_of(context: StepContext, step: Step) -> str:
    return fill(context, step.about)
