"""What the steps still ahead of a run can read, so that answers which cannot matter are ignored."""

from dataclasses import dataclass

from assistant.engine.checklist import evidence, members
from assistant.engine.checklist.context import BEARING
from assistant.engine.checklist.expressions import pieces
from assistant.engine.checklist.program import Node, Program
from assistant.engine.railway.observations import CHECKS

DECIDING_DETAILS = ("fault", "cause", "way", "joint_work", "line_clear", "no_authority")
"""The details of an open item that change what is asked. The rest name gear, or are only quoted."""

_JUDGED = CHECKS.keys() - {"signal_cleared"} | BEARING


@dataclass(frozen=True)
class Ahead:
    read: frozenset[str] = frozenset()
    """The facts whose value a later condition, record or safeguard looks at."""
    asked: frozenset[str] = frozenset()
    """The facts that a later step asks for, unless they are already known."""
    authorises: bool = False
    carries_on: bool = False

    def __or__(self, other: "Ahead") -> "Ahead":
        return Ahead(
            self.read | other.read,
            self.asked | other.asked,
            self.authorises or other.authorises,
            self.carries_on or other.carries_on,
        )


def look_ahead(program: Program) -> list[Ahead]:
    """For each step, what it and all that can follow it depend on."""
    ahead = [*map(_own, program), Ahead()]
    # The second pass carries what a loop reads back round to its foot.
    for index in [*reversed(range(len(program)))] * 2:
        for following in _following(program[index], index):
            ahead[index] |= ahead[following]
    return ahead


def _following(node: Node, index: int) -> list[int]:
    step = node.step
    if node.repeat_from:
        return [node.repeat_from, index + 1]
    skipped = [node.skip_to] if step.when or step.unless or step.for_each else []
    return skipped if step.end or step.carry_on else [index + 1, *skipped]


def _own(node: Node) -> Ahead:
    step = node.step
    read = {name for condition in step.conditions for facts in condition for name in facts}
    texts = [step.about, step.expects, step.authorises]
    texts += [text for given, _ in node.given for text in given.values()]
    if step.carry_on:
        texts += step.given.values()
    for effect in step.effects:
        texts += [effect.about, effect.releases, effect.moves]
        texts += [effect.details.get(detail, "") for detail in ("position", *DECIDING_DETAILS)]
        if effect.opens or effect.closes or effect.moves:
            read |= evidence.EVIDENCE
    read.update(name for text in texts for name in pieces(text)[1::2])
    if step.authorises:
        read |= _JUDGED
    if step.for_each == "route.ends_to_clamp":
        read.add(members.WHOLE_ROUTE)
    asked = [step.asks] if step.asks and not node.again else []
    return Ahead(frozenset(read), frozenset(asked), bool(step.authorises), bool(step.carry_on))
