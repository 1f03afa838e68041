"""Reads a YAML file into a model: tolerant of how it was typed, strict about what it says."""

from collections.abc import Callable
from typing import TypeVar

from pydantic import ValidationError

from procedures.models.base import Model
from procedures.reader.decoding import read_text
from procedures.reader.error_messages import explain
from procedures.reader.normalise import Normaliser
from procedures.reader.problems import FileError, Problem
from procedures.reader.yaml_tree import Node, compose

__all__ = ["FileError", "Problem", "line_of", "parse", "read_text", "validate"]

M = TypeVar("M", bound=Model)


def parse(text: str, name: str, model: type[M], *, warn: Callable[[str], None] | None = None) -> M:
    """The model that `text` holds. `warn` hears of each comment that seems to cut a sentence."""
    tree = compose(text, name)
    if warn:
        for warning in tree.warnings:
            warn(str(warning))
    return validate(tree.root, name, model)


def validate(root: Node, name: str, model: type[M]) -> M:
    normaliser = Normaliser(name)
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
