"""Which procedures apply which rules."""

from collections import defaultdict
from functools import lru_cache

from assistant.engine.checklist.program import Node, lay_flat
from procedures.models.rules import RuleNote
from procedures.reader.library import Library


def cited_by(node: Node) -> list[str]:
    """A shared part may be told which rule to cite."""
    given = {name: text for layer, _ in node.given for name, text in layer.items()}
    return [given.get(rule.strip("{}"), rule) for rule in node.step.every_rule]


@lru_cache(maxsize=4)
def citations(library: Library) -> dict[str, list[str]]:
    """Each citation, with the procedures whose own steps or shared parts carry it."""
    citing: dict[str, dict[str, None]] = defaultdict(dict)
    for name in library.procedures:
        for node in lay_flat(library, name):
            for rule in cited_by(node):
                citing[rule][name] = None
    return {rule: list(names) for rule, names in citing.items()}


def procedures_citing(library: Library, note: RuleNote) -> list[str]:
    """Those that cite the rule, or any paragraph of it."""
    names = {
        name for rule, citing in citations(library).items() if note.covers(rule) for name in citing
    }
    return sorted(names, key=lambda name: (library.procedures[name].order, name))
