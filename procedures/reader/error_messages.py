"""Says what pydantic found in plain words, at the line where it can be mended."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from procedures.reader.normalise import Normaliser, key_names
from procedures.reader.problems import Problem, fold, nearest, one_of, quote, suggest
from procedures.reader.yaml_tree import Node

_LIST = "a list, as [a, b] or with a '-' before each item"
_MAPPING = "keys with values, as {key: value}"
_WANTED = {
    "string": "plain text (in quotes, if it has a colon or a bracket)",
    "bool": "yes or no",
    "int": "a whole number",
    "float": "a number",
    "tuple": _LIST,
    "list": _LIST,
    "set": _LIST,
    "frozen": _LIST,
    "dict": _MAPPING,
    "model": _MAPPING,
}
_BOUNDS = {"gt": "above", "ge": "of at least", "lt": "below", "le": "of at most"}
_OWN_MESSAGE = ("value_error", "assertion_error")
_MOST_EXPLAINED = 200
_MOST_TRACED = 10 * _MOST_EXPLAINED


@dataclass
class _Found:
    """An error, traced to the nodes that lead to it."""

    error: ErrorDetails
    path: list[Node]
    label: str
    meant: bool = True
    """False if it comes from a member of a union that the writer was not aiming at."""

    @property
    def node(self) -> Node:
        return self.path[-1]


def explain(failure: ValidationError, root: Node, normaliser: Normaliser) -> Iterator[Problem]:
    errors = failure.errors(include_url=False)[:_MOST_TRACED]
    traced = [_trace(error, root, normaliser) for error in errors]
    traced = ([found for found in traced if found.meant] or traced)[:_MOST_EXPLAINED]
    enclosing = {node for found in traced for node in found.path[:-1]}
    by_node: dict[Node, list[_Found]] = {}
    for found in traced:
        kind = found.error["type"]
        if kind == "missing":
            enclosing.add(found.node)
            yield from _missing(found, normaliser)
        elif kind == "extra_forbidden":
            yield _unknown_key(found, normaliser)
        else:
            by_node.setdefault(found.node, []).append(found)
    for node, group in by_node.items():
        if own := [found.error for found in group if found.error["type"] in _OWN_MESSAGE]:
            yield Problem(normaliser.name, node.line, str(own[0]["ctx"]["error"]))
        # A union complains once for each member: the complaint from deepest inside is the true one.
        elif node not in enclosing:
            yield Problem(normaliser.name, node.line, *_wrong_value(group))


def _trace(error: ErrorDetails, root: Node, normaliser: Normaliser) -> _Found:
    """Follow an error's path, which also names the member that was tried at each union."""
    found = _Found(error, [root], "the file")
    models = normaliser.read_as.get(root, [])
    for part in error["loc"][: -1 if error["type"] == "missing" else None]:
        words = re.findall(r"\w+", str(part))
        named = [model for model in models if model.__name__ in words]
        if len(models) > 1 or (named and part not in key_names(models[0])):
            found.meant &= not named or models[0] in named
            models = []
        elif child := found.node.child(part):
            found.path.append(child)
            found.label = quote(part) if isinstance(part, str) else f"an item of {found.label}"
            models = normaliser.read_as.get(child, [])
    return found


def _missing(found: _Found, normaliser: Normaliser) -> Iterator[Problem]:
    key, node = found.error["loc"][-1], found.node
    if isinstance(key, int):
        yield Problem(
            normaliser.name, node.line, f"{found.label} is too short", "Add what is missing"
        )
    elif empty := node.child(key):
        yield Problem(normaliser.name, empty.line, f"'{key}' has no value", "Give it one")
    elif key not in _meant_keys(node, normaliser):
        yield Problem(
            normaliser.name, node.line, f"'{key}' is missing", f"Add '{key}:' and its value"
        )


def _known_keys(node: Node, normaliser: Normaliser) -> list[str]:
    return key_names(normaliser.read_as[node][0]) if node in normaliser.read_as else []


def _meant_keys(node: Node, normaliser: Normaliser) -> set[str | None]:
    """The keys that a mapping has misspelt, which need not be reported as missing too."""
    known = _known_keys(node, normaliser)
    folded = {fold(key) for key in known}
    written = list(node.value)[:_MOST_EXPLAINED] if isinstance(node.value, dict) else []
    return {nearest(key, known) for key in written if fold(key) not in folded}


def _unknown_key(found: _Found, normaliser: Normaliser) -> Problem:
    key = str(found.error["loc"][-1])
    known = _known_keys(found.path[-2:][0], normaliser)
    if found.node.is_empty and ":" in key:
        mend = "Put a space after the colon"
    elif found.node.is_empty and not nearest(key, known):
        mend = "If it belongs to the text before the comma, put that whole text in quotes"
    else:
        mend = suggest(key, known)
    return Problem(normaliser.name, found.node.line, f"{quote(key)} is not a known key", mend)


def _wrong_value(group: list[_Found]) -> tuple[str, str]:
    label, given = group[0].label, group[0].error["input"]
    words: list[str] = []
    kinds: list[str] = []
    for error in (found.error for found in group):
        context = error.get("ctx", {})
        if error["type"] == "too_short":
            return f"{label} has too few items", f"Give at least {context['min_length']}"
        if error["type"] == "too_long":
            return f"{label} has too many items", f"Give at most {context['max_length']}"
        if expected := context.get("expected") or context.get("expected_tags"):
            words += re.findall(r"'([^']*)'", expected) or [expected]
            given = context.get("tag", given)
        else:
            kinds.append(_wanted(error))
    if not isinstance(given, str):
        cause = f"{label} cannot be {'a list' if isinstance(given, list) else 'keys with values'}"
    else:
        cause = f"{label} cannot be {quote(given)}" if given else f"{label} has no value"
        if close := nearest(given, words):
            return cause, f"Did you mean '{close}'?"
    return cause, f"Use {one_of(kinds + words)}"


def _wanted(error: ErrorDetails) -> str:
    context = error.get("ctx", {})
    for bound, words in _BOUNDS.items():
        if bound in context:
            return f"a number {words} {context[bound]}"
    kind, _, fault = error["type"].partition("_")
    if kind in _WANTED and fault.endswith(("type", "parsing", "float", "size")):
        return _WANTED[kind]
    return f"another value ({error['msg']})"
