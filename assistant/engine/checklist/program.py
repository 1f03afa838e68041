"""A procedure laid flat, with its shared parts in place, so that one number marks a step."""

from collections import Counter
from dataclasses import dataclass, replace

from assistant.engine.refusal import Unguarded
from procedures.models.flow import Step
from procedures.reader.library import Library

SAME_TRAIN, WHICH_SECTION = "same-train", "which-section"
"""The parts that follow any step that names a train, or a route."""
PRECAUTIONS, SEE_OUT = "precautions", "see-out"
"""The parts that go before each authority, and each end, of a station's own procedure."""

Given = tuple[tuple[dict[str, str], int], ...]
"""The `with` of each part around a step, outermost first, and how many loops it is in."""


@dataclass(frozen=True, slots=True)
class Node:
    step: Step
    id: str = ""
    given: Given = ()
    again: bool = False
    loops: tuple[str, ...] = ()
    """The list of each `for_each` around it, outermost first."""
    skip_to: int = 0
    """The node after this one and all that it contains."""
    repeat_from: int = 0
    """Set only on the node that closes a `for_each`."""
    supplied: bool = False
    """Whether it is a precaution that the procedure's own text does not have."""


Program = tuple[Node, ...]


def is_shipped(library: Library, part: str) -> bool:
    """An older release's library, which an open run may be pinned to, lacks the later parts."""
    return f"parts/{part}.yaml" in library.texts


def _in_loop(node: Node, step: Step) -> Node:
    """A loop's own `with` is filled for each member."""
    loops = (*node.loops, step.for_each)
    given = (*node.given, (step.given, len(loops))) if step.given else node.given
    return replace(node, given=given, loops=loops)


def lay_flat(library: Library, procedure: str) -> Program:
    nodes: list[Node] = []
    is_own = library.is_own(procedure)

    def with_supplied(steps: tuple[Step, ...], outer: Node) -> list[Step]:
        """The steps, with the parts that the engine puts before and after them."""
        found = []
        for step in steps:
            guarded = is_own and not outer.supplied
            before = PRECAUTIONS if step.authorises else SEE_OUT * bool(step.end)
            after = {"train": SAME_TRAIN, "route": WHICH_SECTION}.get(step.asks, "")
            if guarded and is_shipped(library, before):
                given = {"way": step.authorises} if step.authorises else {}
                conditions = {"when": step.when, "unless": step.unless}
                found.append(Step.model_validate({"use": before, "with": given} | conditions))
            found.append(step)
            if is_shipped(library, after):
                found.append(Step(use=after))
        return found

    def add(
        steps: tuple[Step, ...], files: tuple[str, ...], ids: Counter[str], outer: Node
    ) -> None:
        for step in with_supplied(steps, outer):
            name = step.asks or step.outcome or step.carry_on
            ids[name] += 1
            suffix = f".{ids[name]}" if ids[name] > 1 else ""
            start = len(nodes)
            node = replace(
                outer, step=step, id=f"{files[-1]}.{name}{suffix}", again=outer.again or step.again
            )
            nodes.append(node)
            if step.given and not step.carry_on:
                inner = replace(node, given=(*node.given, (step.given, len(node.loops))))
            else:
                inner = node
            if step.use:
                supplied = step.use == PRECAUTIONS and is_shipped(library, PRECAUTIONS)
                if step.use in files[1:]:
                    raise Unguarded(f"The part {step.use} uses itself. Remove that use.")
                if step.use not in library.parts:
                    raise Unguarded(f"{files[-1]} uses a part {step.use}, and there is none.")
                part = library.parts[step.use].steps
                # A supplied part may use the very part that it stands in.
                within = (files[0], step.use) if supplied else (*files, step.use)
                add(part, within, Counter(), replace(inner, supplied=node.supplied or supplied))
            elif step.for_each:
                add(step.steps, files, ids, _in_loop(node, step))
                nodes.append(Node(step, repeat_from=start + 1))
            elif step.steps:
                add(step.steps, files, ids, inner)
            nodes[start] = replace(node, skip_to=len(nodes))

    steps = library.procedures[procedure].steps
    add(steps, (procedure,), Counter(), Node(steps[0]))
    return tuple(nodes)
