"""The procedures, parts, forms, rule sets and rule notes in force, as one pinned body of text."""

import json
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Generic, TypeVar, cast

from procedures.models.base import Model
from procedures.models.flow import Cover, Part, Procedure
from procedures.models.form import Form
from procedures.models.rules import RuleNotes, RuleSet
from procedures.reader.yaml_file import parse, read_text

M = TypeVar("M", bound=Model)

SHIPPED = Path(__file__).parents[1]
NOTES = "rule-notes.yaml"
OWN = "own/"
"""Marks a station's own files, which stand beside the shipped ones and never replace them."""


# Editions mostly share their files, and a run may be pinned to an earlier one.
_parse_once = lru_cache(maxsize=512)(parse)


class Shelf(Mapping[str, M], Generic[M]):
    """The files of one folder by name, each parsed when it is first wanted."""

    def __init__(self, texts: Mapping[str, str], folder: str, model: type[M]) -> None:
        self._texts, self._model = texts, model
        self._parsed: dict[str, M] = {}
        own_first = sorted(texts, key=lambda file: not file.startswith(OWN))
        self.files = {
            Path(file).stem: file
            for file in own_first
            if file.removeprefix(OWN).startswith(f"{folder}/")
        }

    def __getitem__(self, name: str) -> M:
        if name not in self._parsed:
            file = self.files[name]
            self._parsed[name] = cast(
                M, _parse_once(self._texts[file], file.removeprefix(OWN), self._model)
            )
        return self._parsed[name]

    def __contains__(self, name: object) -> bool:
        return name in self.files

    def __iter__(self) -> Iterator[str]:
        return iter(sorted(self.files))

    def __len__(self) -> int:
        return len(self.files)


class Library:
    def __init__(self, texts: Mapping[str, str]) -> None:
        self.texts = dict(texts)
        self.procedures = Shelf(texts, "flows", Procedure)
        self.parts = Shelf(texts, "parts", Part)
        self.forms = Shelf(texts, "forms", Form)
        self.rule_sets = Shelf(texts, "rule-sets", RuleSet)

    @classmethod
    def shipped(cls) -> "Library":
        texts = _read(SHIPPED, ("flows", "parts", "forms", "rule-sets"), _as_shipped)
        return cls(texts | {NOTES: _as_shipped(SHIPPED / NOTES)})

    @classmethod
    def unpack(cls, packed: str) -> "Library":
        return cls(json.loads(packed))

    def pack(self) -> str:
        """All of it as one text, for the journal to keep."""
        return json.dumps(self.texts, sort_keys=True, ensure_ascii=False)

    def with_own(self, folder: Path) -> "Library":
        """Add what a station keeps in its home folder. Forms are not its to change."""
        own = _read(folder, ("flows", "parts", "rule-sets"), read_text)
        return Library(self.texts | {OWN + file: text for file, text in own.items()})

    def is_own(self, procedure: str) -> bool:
        return self.procedures.files[procedure].startswith(OWN)

    @property
    def own_files(self) -> list[str]:
        return [file.removeprefix(OWN) for file in self.texts if file.startswith(OWN)]

    @cached_property
    def covers(self) -> dict[str, Cover]:
        """The first screen needs only these, so the shipped steps are left unread until wanted."""
        return {
            name: self.procedures[name]
            if self.is_own(name)
            else parse(self.texts[file].partition("\nsteps:")[0], file, Cover)
            for name, file in sorted(self.procedures.files.items())
        }

    @cached_property
    def menu(self) -> dict[str, Cover]:
        """The procedures that an SM can start, in the order that they are offered."""
        offered = [(name, each) for name, each in self.covers.items() if each.says]
        return dict(sorted(offered, key=lambda pair: (pair[1].order, pair[0])))

    @cached_property
    def notes(self) -> RuleNotes:
        return parse(self.texts[NOTES], NOTES, RuleNotes)


def _as_shipped(path: Path) -> str:
    return path.read_text("utf-8")


def _read(root: Path, folders: tuple[str, ...], read: Callable[[Path], str]) -> dict[str, str]:
    return {
        f"{folder}/{path.stem.casefold()}.yaml": read(path)
        for folder in folders
        for path in (root / folder).glob("*")
        if path.suffix.casefold() in (".yaml", ".yml")
    }
