"""Turns a tree into plain data, with keys and fixed words spelt as a model's annotations are."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from types import UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import AliasChoices, BaseModel

from procedures.reader.problems import Problem, fold, quote
from procedures.reader.yaml_tree import Node


@dataclass(frozen=True)
class _Key:
    name: str
    annotation: Any


@dataclass
class _Allowed:
    """What an annotation allows, sorted by what a file can hold: words, lists and mappings."""

    words: dict[str, Any] = field(default_factory=dict)
    models: list[type[BaseModel]] = field(default_factory=list)
    item: Any = Any
    key: Any = Any
    value: Any = Any

    def add(self, annotation: Any) -> None:
        origin, arguments = get_origin(annotation), get_args(annotation)
        if origin is Annotated:
            self.add(arguments[0])
        elif origin in (Union, UnionType):
            for member in arguments:
                self.add(member)
        elif origin is Literal:
            self.words |= {str(word): word for word in arguments}
        elif origin in (dict, Mapping):
            self.key, self.value = arguments
        elif arguments:
            self.item = arguments[0]
        elif isinstance(annotation, type) and issubclass(annotation, BaseModel):
            self.models.append(annotation)

    def spell(self, text: str) -> Any:
        if not self.words or text in self.words:
            return self.words.get(text, text)
        return next((word for spelt, word in self.words.items() if fold(spelt) == fold(text)), text)


@cache
def _allowed(annotation: Any) -> _Allowed:
    allowed = _Allowed()
    allowed.add(annotation)
    return allowed


@cache
def _keys(model: type[BaseModel]) -> dict[str, _Key]:
    """A model's keys, each under its own spelling and its folded one."""
    if not model.__pydantic_fields_complete__:  # it names a model defined further down
        model.model_rebuild()
    keys = {}
    for name, info in model.model_fields.items():
        alias = info.validation_alias or name
        for spelling in alias.choices if isinstance(alias, AliasChoices) else [alias]:
            key = _Key(str(spelling), info.annotation)
            keys[key.name] = keys[fold(key.name)] = key
    return keys


def key_names(model: type[BaseModel]) -> list[str]:
    return list(dict.fromkeys(key.name for key in _keys(model).values()))


def _fit(entries: dict[str, Node], model: type[BaseModel]) -> int:
    """How much of a mapping a model recognises: its keys, and the fixed words under them."""
    score = 0
    for written, node in entries.items():
        if key := _keys(model).get(fold(written)):
            allowed = _allowed(key.annotation)
            is_word = isinstance(node.value, str) and allowed.spell(node.value) in allowed.words
            score += 3 if is_word else 1
    return score


@dataclass
class Normaliser:
    """Respells and never judges: what it does not recognise goes on for the model to refuse."""

    name: str
    problems: list[Problem] = field(default_factory=list)
    read_as: dict[Node, list[type[BaseModel]]] = field(default_factory=dict)
    """The models that each mapping could be, the likeliest first."""

    def shape(self, node: Node, annotation: Any) -> Any:
        allowed, value = _allowed(annotation), node.value
        if isinstance(value, str):
            return allowed.spell(value)
        if isinstance(value, list):
            return [self.shape(item, allowed.item) for item in value]
        if not allowed.models:
            return self._mapping(value, allowed)
        models = allowed.models
        if len(models) > 1:
            models = sorted(models, key=lambda model: -_fit(value, model))
        self.read_as[node] = models
        return self._fields(value, _keys(models[0]))

    def _mapping(self, entries: dict[str, Node], allowed: _Allowed) -> dict[Any, Any]:
        data = {}
        for written, node in entries.items():
            key = _allowed(allowed.key).spell(written)
            if key in data:
                self._repeated(written, node)
            data[key] = self.shape(node, allowed.value)
        return data

    def _fields(self, entries: dict[str, Node], keys: dict[str, _Key]) -> dict[str, Any]:
        data, seen = {}, set()
        for written, node in entries.items():
            key = keys.get(written) or keys.get(fold(written))
            if key is None:
                data[written] = self.shape(node, Any)
            elif key.name in seen:
                self._repeated(written, node)
            else:
                seen.add(key.name)
                if not node.is_empty:
                    data[key.name] = self.shape(node, key.annotation)
        return data

    def _repeated(self, written: str, node: Node) -> None:
        cause = f"{quote(written)} is given twice, in two spellings"
        self.problems.append(Problem(self.name, node.line, cause, "Keep one"))
