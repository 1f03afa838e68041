"""A procedure laid flat, with its shared parts in place, so that one number marks a step."""

from collections import Counter
from dataclasses import dataclass, replace

from assistant.engine.refusal import Unguarded
from procedures.models.flow import Step
from procedures.reader.library import Library

Given = tuple[tuple[dict[str, str], bool], ...]
"""The `with` of each part around a step, outermost first, and whether it is inside a loop."""


@dataclass(frozen=True, slots=True)
class Node:
    step: Step
    id: str = ""
    given: Given = ()
    again: bool = False
    loop: str = ""
    """The list being repeated over, for a node inside a `for_each`."""
    skip_to: int = 0
    """The node after this one and all that it contains."""
    repeat_from: int = 0
    """Set only on the node that closes a `for_each`."""


Program = tuple[Node, ...]


def lay_flat(library: Library, procedure: str) -> Program:
    nodes: list[Node] = []

    def add(
        steps: tuple[Step, ...], files: tuple[str, ...], ids: Counter[str], outer: Node
    ) -> None:
        for step in steps:
            name = step.asks or step.outcome or step.carry_on
            ids[name] += 1
            suffix = f".{ids[name]}" if ids[name] > 1 else ""
            start = len(nodes)
            again = outer.again or step.again
            node = Node(step, f"{files[-1]}.{name}{suffix}", outer.given, again, outer.loop)
            nodes.append(node)
            if step.use:
                if step.use in files[1:]:
                    raise Unguarded(f"The part {step.use} uses itself. Remove that use.")
                if step.use not in library.parts:
                    raise Unguarded(f"{files[-1]} uses a part {step.use}, and there is none.")
                given = (*node.given, (step.given, bool(node.loop))) if step.given else node.given
                part = library.parts[step.use]
                add(part.steps, (*files, step.use), Counter(), replace(node, given=given))
            elif step.for_each:
                if outer.loop:
                    raise Unguarded(f"{files[-1]} has one for_each inside another. Split them.")
                add(step.steps, files, ids, replace(node, loop=step.for_each))
                nodes.append(Node(step, repeat_from=start + 1))
            else:
                add(step.steps, files, ids, node)
            nodes[start] = replace(node, skip_to=len(nodes))

    steps = library.procedures[procedure].steps
    add(steps, (procedure,), Counter(), Node(steps[0]))
    return tuple(nodes)
