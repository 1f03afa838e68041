"""Turns a tree into plain data, with keys and fixed words spelt as a model's annotations are."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from types import UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import AliasChoices, BaseModel
from pydantic.fields import FieldInfo

from procedures.models.base import AS_WRITTEN, CONFIRMED, NameIn
from procedures.models.spellings import is_ditto, is_nothing
from procedures.reader.problems import Problem, fold, quote
from procedures.reader.yaml_tree import Node


@dataclass(frozen=True)
class _Key:
    name: str
    annotation: Any
    takes_nothing: bool
    """Whether a word for nothing leaves it out. Never where its default is something."""
    takes_ditto: bool
    is_confirmed: bool
    names: NameIn | None

    @classmethod
    def of(cls, name: str, info: FieldInfo) -> "_Key":
        marks = info.metadata
        is_empty = not info.is_required() and not info.get_default(call_default_factory=True)
        return cls(
            name,
            info.annotation,
            takes_nothing=is_empty and AS_WRITTEN not in marks,
            takes_ditto=name != "name" and AS_WRITTEN not in marks,
            is_confirmed=CONFIRMED in marks,
            names=next((mark for mark in marks if isinstance(mark, NameIn)), None),
        )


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
        if "none" in self.words and is_nothing(text):
            return "none"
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
            key = _Key.of(str(spelling), info)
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
    root: Node
    problems: list[Problem] = field(default_factory=list)
    faults: list[Problem] = field(default_factory=list)
    """These leave the file usable."""
    notes: list[Problem] = field(default_factory=list)
    read_as: dict[Node, list[type[BaseModel]]] = field(default_factory=dict)
    """The models that each mapping could be, the likeliest first."""
    _declared: dict[NameIn, set[str]] = field(default_factory=dict)

    def shape(self, node: Node, annotation: Any, above: Any = None) -> Any:
        """`above` is the data of the item before it in a list, which a ditto mark repeats."""
        allowed, value = _allowed(annotation), node.value
        if isinstance(value, str):
            return allowed.spell(value)
        if isinstance(value, list):
            items: list[Any] = []
            for item in value:
                items.append(self.shape(item, allowed.item, items[-1] if items else None))
            return items
        if not allowed.models:
            return self._mapping(value, allowed)
        models = allowed.models
        if len(models) > 1:
            models = sorted(models, key=lambda model: -_fit(value, model))
        self.read_as[node] = models
        return self._fields(value, _keys(models[0]), above if isinstance(above, dict) else {})

    def _mapping(self, entries: dict[str, Node], allowed: _Allowed) -> dict[Any, Any]:
        data = {}
        for written, node in entries.items():
            key = _allowed(allowed.key).spell(written)
            if key in data:
                self._repeated(written, node)
            data[key] = self.shape(node, allowed.value)
        return data

    def _fields(
        self, entries: dict[str, Node], keys: dict[str, _Key], above: dict[str, Any]
    ) -> dict[str, Any]:
        data, seen = {}, set()
        for written, node in entries.items():
            key = keys.get(written) or keys.get(fold(written))
            if key is None:
                data[written] = self.shape(node, Any)
            elif key.name in seen:
                self._repeated(written, node)
            else:
                seen.add(key.name)
                if self._is_ditto(node, key):
                    data |= self._ditto(node, key, above)
                elif not (node.is_empty or (key.takes_nothing and self._is_nothing(node, key))):
                    data[key.name] = self.shape(node, key.annotation)
        return data

    def _is_nothing(self, node: Node, key: _Key) -> bool:
        """As `nil`, `[nil]` or `{nil}`."""
        value = node.value
        if isinstance(value, str):
            return is_nothing(value) and not self._is_declared(value, key)
        if isinstance(value, list):
            return all(isinstance(n.value, str) and self._is_nothing(n, key) for n in value)
        return all(is_nothing(written) and each.is_empty for written, each in value.items())

    def _is_ditto(self, node: Node, key: _Key) -> bool:
        value = node.value
        if not (isinstance(value, str) and key.takes_ditto and is_ditto(value)):
            return False
        # Bare, it could be a station's code or a signal's name.
        return value.casefold() != "do" and not self._is_declared(value, key)

    def _is_declared(self, name: str, key: _Key) -> bool:
        if key.names is None:
            return False
        if key.names not in self._declared:
            listed = self.root.child(key.names.declared_under)
            items = listed.value if listed and isinstance(listed.value, list) else []
            names = (found.value for item in items if (found := item.child(key.names.key)))
            self._declared[key.names] = {n.strip().casefold() for n in names if isinstance(n, str)}
        return name.strip().casefold() in self._declared[key.names]

    def _ditto(self, node: Node, key: _Key, above: dict[str, Any]) -> dict[str, Any]:
        said = f"'{key.name}' has a ditto mark"
        if key.name in above and not key.is_confirmed:
            cause = f"{said}, which is read as in the entry above"
            self.notes.append(
                Problem(self.name, node.line, cause, "If that is wrong, write it out")
            )
            return {key.name: above[key.name]}
        if not (key.annotation is str and key.takes_nothing and key.names is None):
            return {key.name: self.shape(node, key.annotation)}
        # Free text would pass the model. It is no refusal, since a file in force may hold it.
        why = "which does not count here" if key.is_confirmed else "with nothing above it to repeat"
        self.faults.append(Problem(self.name, node.line, f"{said}, {why}", "Write the value out"))
        return {}

    def _repeated(self, written: str, node: Node) -> None:
        cause = f"{quote(written)} is given twice, in two spellings"
        self.problems.append(Problem(self.name, node.line, cause, "Keep one"))
