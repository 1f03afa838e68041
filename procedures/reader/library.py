"""The procedures, parts, forms, rule sets and rule notes in force, as one pinned body of text."""

import json
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Generic, TypeVar, cast

from procedures.models.base import Model
from procedures.models.flow import Cover, Part, Procedure, Step
from procedures.models.form import Form
from procedures.models.rules import RuleNotes, RuleSet
from procedures.reader.reserved_names import RESERVED
from procedures.reader.yaml_file import parse, read_text

M = TypeVar("M", bound=Model)
H = TypeVar("H", bound=Part | Step)

SHIPPED = Path(__file__).parents[1]
NOTES = "rule-notes.yaml"
OWN = "own/"
"""Marks a station's own files, which stand beside the shipped ones and never replace them."""
OWN_FOLDERS = ("flows", "parts", "rule-sets")
"""Forms are not a station's to change."""


# Editions mostly share their files, and a run may be pinned to an earlier one.
_parse_once = lru_cache(maxsize=512)(parse)


def _files_in(texts: Mapping[str, str], folder: str) -> dict[str, str]:
    """By name. Making a `Path` of each would slow the launch."""
    lead = f"{folder}/"
    files = (file for file in texts if file.startswith(lead))
    return {file.removeprefix(lead).removesuffix(".yaml"): file for file in files}


class Shelf(Mapping[str, M], Generic[M]):
    """The files of one folder by name, each parsed when it is first wanted.

    A station's own file keeps its name when a later release ships one of the same. The shipped
    one then goes by another.
    """

    def __init__(
        self,
        texts: Mapping[str, str],
        folder: str,
        model: type[M],
        adjust_shipped: Callable[[M], M] = lambda shipped: shipped,
    ) -> None:
        self._texts, self._model, self._adjust_shipped = texts, model, adjust_shipped
        self._parsed: dict[str, M] = {}
        self.files = _files_in(texts, folder)
        self.renamed: dict[str, str] = {}
        own = _files_in(texts, OWN + folder)
        for name, file in own.items():
            if shipped := self.files.get(name):
                if shipped in RESERVED:
                    continue
                other = name
                while other in self.files or other in own:
                    other += "-shipped"
                self.files[other], self.renamed[name] = shipped, other
            self.files[name] = file

    def shipped_name(self, name: str) -> str:
        """What the shipped file of that name goes by here."""
        return self.renamed.get(name, name)

    def __getitem__(self, name: str) -> M:
        if name not in self._parsed:
            file = self.files[name]
            parsed = cast(M, _parse_once(self._texts[file], file.removeprefix(OWN), self._model))
            self._parsed[name] = parsed if file.startswith(OWN) else self._adjust_shipped(parsed)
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
        self.procedures = Shelf(texts, "flows", Procedure, self._kept_to_shipped)
        self.parts = Shelf(texts, "parts", Part, self._kept_to_shipped)
        self.forms = Shelf(texts, "forms", Form)
        self.rule_sets = Shelf(texts, "rule-sets", RuleSet)

    def _kept_to_shipped(self, holder: H) -> H:
        """Shipped steps lead to shipped files, even those whose names a station has taken."""
        if not (self.parts.renamed or self.procedures.renamed):
            return holder
        update: dict[str, object] = {"steps": tuple(map(self._kept_to_shipped, holder.steps))}
        if isinstance(holder, Step):
            update["use"] = self.parts.shipped_name(holder.use)
            update["carry_on"] = self.procedures.shipped_name(holder.carry_on)
        return cast(H, holder.model_copy(update=update))

    @classmethod
    def shipped(cls) -> "Library":
        paths = _paths(SHIPPED, "flows", "parts", "forms", "rule-sets") | {NOTES: SHIPPED / NOTES}
        return cls({file: path.read_text("utf-8") for file, path in paths.items()})

    @classmethod
    def unpack(cls, packed: str) -> "Library":
        return cls(json.loads(packed))

    def pack(self) -> str:
        """All of it as one text, for the journal to keep."""
        return json.dumps(self.texts, sort_keys=True, ensure_ascii=False)

    def with_own(self, folder: Path) -> "Library":
        """Add what a station keeps in its home folder."""
        return self.with_own_texts({f: read_text(path) for f, path in own_paths(folder).items()})

    def with_own_texts(self, own: Mapping[str, str]) -> "Library":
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


def own_paths(folder: Path) -> dict[str, Path]:
    return _paths(folder, *OWN_FOLDERS)


def _paths(root: Path, *folders: str) -> dict[str, Path]:
    return {
        f"{folder}/{path.stem.casefold()}.yaml": path
        for folder in folders
        for path in (root / folder).glob("*")
        if path.suffix.casefold() in (".yaml", ".yml")
    }
