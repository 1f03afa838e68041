"""A procedure laid flat, with its shared parts in place, so that one number marks a step."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

from assistant.engine.refusal import Unguarded
from procedures.models.flow import Step
from procedures.reader.library import Library

SAME_TRAIN, WHICH_SECTION = "same-train", "which-section"
"""The parts that follow any step that names a train, or a route."""
WHICH_OVERLAP = "which-overlap"
"""Follows a step that names a route. It is judged as that step is."""
_FOR_OVERLAP: dict[str, dict[str, str]] = {"route": {}, "obstructed-route": {"way": "obstructed"}}
_UNJUDGED = {"unjudged": "yes"}
PRECAUTIONS, SEE_OUT = "precautions", "see-out"
"""The parts that go before each authority of a station's own procedure, and each way out."""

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
    """Whether it is in a part that the engine put in, and the procedure's text does not have."""
    opens_precautions: bool = False
    card: str = ""

    @property
    def names(self) -> list[tuple[str, ...]]:
        """What a station's note may call it, and each step whose work it has taken over."""
        return [(self.id, *self.step.names), *((old, old.split(".")[1]) for old in self.step.was)]


Program = tuple[Node, ...]


def is_shipped(library: Library, part: str) -> bool:
    """An older release's library, which an open run may be pinned to, lacks the later parts."""
    return f"parts/{part}.yaml" in library.texts


def _in_loop(node: Node, step: Step) -> Node:
    """A loop's own `with` is filled for each member."""
    loops = (*node.loops, step.for_each)
    given = (*node.given, (step.given, len(loops))) if step.given else node.given
    return replace(node, given=given, loops=loops)


def _with_supplied(library: Library, step: Step, *, guarded: bool) -> Iterator[tuple[Step, str]]:
    """The step, between the parts that the engine puts around it. Each of those is named."""
    leaves = bool(step.end or step.carry_on)
    before = (PRECAUTIONS if step.authorises else SEE_OUT * leaves) * guarded
    after = {"train": SAME_TRAIN, "route": WHICH_SECTION}.get(step.asks, "")
    if is_shipped(library, before):
        use = {"use": library.parts.shipped_name(before), "when": step.when, "unless": step.unless}
        given = {"way": step.authorises} if step.authorises else {}
        yield Step.model_validate(use | {"with": given}), before
    yield step, ""
    if is_shipped(library, after):
        yield Step(use=library.parts.shipped_name(after)), after
    if step.asks == "route" and (step.checks or guarded) and is_shipped(library, WHICH_OVERLAP):
        use = {"use": library.parts.shipped_name(WHICH_OVERLAP)}
        yield (
            Step.model_validate(use | {"with": _FOR_OVERLAP.get(step.checks, _UNJUDGED)}),
            WHICH_OVERLAP,
        )


def _id_of(step: Step, file: str, ids: Counter[str]) -> str:
    if step.id:
        return step.id
    name = step.asks or step.outcome or step.carry_on
    ids[name] += 1
    return f"{file}.{name}" + (f".{ids[name]}" if ids[name] > 1 else "")


def lay_flat(library: Library, procedure: str) -> Program:
    nodes: list[Node] = []
    is_own = library.is_own(procedure)

    def add(
        steps: tuple[Step, ...], files: tuple[str, ...], ids: Counter[str], outer: Node
    ) -> None:
        guarded = is_own and not outer.supplied
        around = (each for step in steps for each in _with_supplied(library, step, guarded=guarded))
        for step, supplied in around:
            start = len(nodes)
            node = replace(
                outer,
                step=step,
                id=_id_of(step, files[-1], ids),
                again=outer.again or step.again,
                opens_precautions=supplied == PRECAUTIONS,
                card=step.card or outer.card,
            )
            nodes.append(node)
            if step.given and not step.carry_on:
                inner = replace(node, given=(*node.given, (step.given, len(node.loops))))
            else:
                inner = node
            if step.use:
                if step.use in files[1:] and not supplied:
                    raise Unguarded(f"The part {step.use} uses itself. Remove that use.")
                if step.use not in library.parts:
                    raise Unguarded(f"{files[-1]} uses a part {step.use}, and there is none.")
                part = library.parts[step.use]
                # A supplied part may use the very part that it stands in.
                within = (files[0], step.use) if supplied else (*files, step.use)
                card, is_supplied = part.card or inner.card, node.supplied or bool(supplied)
                add(part.steps, within, Counter(), replace(inner, supplied=is_supplied, card=card))
            elif step.for_each:
                add(step.steps, files, ids, _in_loop(node, step))
                nodes.append(Node(step, repeat_from=start + 1))
            elif step.steps:
                add(step.steps, files, ids, inner)
            nodes[start] = replace(node, skip_to=len(nodes))

    whole = library.procedures[procedure]
    add(whole.steps, (procedure,), Counter(), Node(whole.steps[0], card=whole.card))
    return tuple(nodes)
