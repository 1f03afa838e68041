"""What the steps still ahead of a run can read, so that answers which cannot matter are ignored."""

from dataclasses import dataclass

from assistant.engine.program import Node, Program
from assistant.engine.vocabulary import pieces
from procedures.flow import Step


@dataclass(frozen=True)
class Ahead:
    tested: frozenset[str] = frozenset()
    """The answers that some later condition looks at."""
    authorises: bool = False


def look_ahead(program: Program) -> list[Ahead]:
    own = [_read_by(node.step) for node in program]
    ahead = [Ahead()] * (len(program) + 1)
    # The second pass carries what a loop reads back round to its foot.
    for index in [*reversed(range(len(program)))] * 2:
        node = program[index]
        later = [ahead[following] for following in _following(node, index)]
        ahead[index] = Ahead(
            own[index].union(*(each.tested for each in later)),
            bool(node.step.authorises) or any(each.authorises for each in later),
        )
    return ahead


def _following(node: Node, index: int) -> list[int]:
    step = node.step
    if node.repeat_from:
        return [node.repeat_from, index + 1]
    skipped = [node.skip_to] if step.when or step.unless or step.for_each else []
    return skipped if step.end or step.carry_on else [index + 1, *skipped]


def _read_by(step: Step) -> frozenset[str]:
    names = {name for condition in step.conditions for facts in condition for name in facts}
    return frozenset(names | {*pieces(step.given.get("way", ""))[1::2]})
