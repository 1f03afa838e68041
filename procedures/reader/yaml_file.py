"""Reads a YAML file into a model: tolerant of how it was typed, strict about what it says."""

from collections.abc import Callable
from typing import TypeVar

from pydantic import ValidationError

from procedures.models.base import Model
from procedures.reader.decoding import read_text
from procedures.reader.error_messages import explain
from procedures.reader.normalise import Normaliser
from procedures.reader.problems import FileError, Problem
from procedures.reader.typing_slips import with_spaced_colons
from procedures.reader.yaml_tree import Node, Tree, compose

__all__ = ["FileError", "Problem", "line_of", "parse", "read", "read_text", "validate"]

M = TypeVar("M", bound=Model)


def parse(text: str, name: str, model: type[M], *, warn: Callable[[str], None] | None = None) -> M:
    """The model that `text` holds. `warn` hears of whatever may not be read as it was meant."""
    result, tree = read(text, name, model)
    if warn:
        for warning in (*tree.faults, *tree.warnings):
            warn(str(warning))
    return result


def read(text: str, name: str, model: type[M]) -> tuple[M, Tree]:
    """The model, and the tree that it was made from."""
    tree = compose(text, name)
    try:
        return _validate(tree, name, model), tree
    except FileError:
        # Lines such as `way:cups` are sound YAML, but only as one run of text.
        if (spaced := with_spaced_colons(tree.text)) == tree.text:
            raise
    tree = compose(spaced, name)
    return _validate(tree, name, model), tree


def validate(root: Node, name: str, model: type[M]) -> M:
    return _validate(Tree(root), name, model)


def _validate(tree: Tree, name: str, model: type[M]) -> M:
    root = tree.root
    normaliser = Normaliser(name, root, faults=tree.faults, notes=tree.warnings)
    try:
        result = model.model_validate(normaliser.shape(root, model))
    except ValidationError as failure:
        raise FileError(*normaliser.problems, *explain(failure, root, normaliser)) from None
    if normaliser.problems:
        raise FileError(*normaliser.problems)
    return result


def line_of(text: str, *keys: str | int) -> int:
    """The line of a value in a text that parses, as `line_of(text, "routes", 2, "signal")`.

    For a key that the text lacks, it is the line of the entry that should hold it.
    """
    return compose(text, "").root.find(*keys).line
