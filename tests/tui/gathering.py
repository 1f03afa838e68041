"""Gathers the longest instance of each step, by wandering through the real engine."""

import random
from collections import Counter
from dataclasses import replace

from assistant.engine.checklist import commands, prompts
from assistant.engine.items import Stamp
from assistant.engine.refusal import Refused
from assistant.engine.state import State
from assistant.engine.turn import Turn

STAMP = Stamp("2026-12-21T03:00:00+05:30", "Practice SM")


def bulk(step):
    labels = step.choices.values()
    return len(step.barred.reason if step.barred else step.text) + sum(40 + len(x) for x in labels)


def wander(edition, longest, answers=2500):
    """Mostly good news, so that runs go deep; otherwise the answer that was least tried."""
    dice, tried = random.Random(1), Counter()
    while tried.total() < answers:
        turn = Turn(lambda _: edition, State(edition=edition.id), STAMP)
        for _ in range(5):
            name = dice.choice(
                list(edition.menu)[: dice.choice((4, len(edition.menu), len(edition.menu)))]
            )
            run = commands.start(turn, name)
            while run in turn.state.runs:
                step = prompts.prompt(turn, run)
                key = (step.id, bool(step.barred))
                if key not in longest or bulk(step) > bulk(longest[key][2]):
                    longest[key] = (edition, turn.state, step)
                offered = list(step.choices) or [step.example]
                value = min(offered, key=lambda each: tried[step.id, each])
                if not step.from_list and dice.random() < 0.7:
                    value = _going_on(edition, step, offered)
                tried[step.id, value] += 1
                turn = Turn(turn.editions, before := turn.state, STAMP)
                try:
                    commands.answer(turn, run, step.turn, value)
                except Refused:
                    turn = Turn(turn.editions, before, STAMP)
                    break


def _going_on(edition, step, offered):
    if step.asks == "end_position" and step.route:
        return edition.station.route[step.route].positions.get(step.point, offered[0])
    return "no" if step.asks in ("signal_cleared", "point_responded") else offered[0]


def as_written(edition, like):
    """Every step as its file words it, with all its sentences and options, blanks unfilled."""
    for procedure in edition.library.procedures:
        for node in edition.program(procedure):
            if (step := node.step).question:
                yield replace(
                    like,
                    id=node.id,
                    kind="entry" if step.enter else "choice",
                    text=" ".join((step.question, *(added.text for added in step.adds))),
                    choices={v: o.label for v, o in step.options.items()} or {"yes": "Done"},
                    rules=step.rules,
                    basis=step.basis,
                )
