"""What a table and a column are. `tables.py` lists them."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

Form = Literal["text", "choice", "number", "distance", "ends", "name", "names", "positions"]
Need = Literal["required", "asked", "optional"]
"""What is only asked may be answered with "none". What is optional is not asked at all."""


@dataclass(frozen=True)
class Option:
    key: str
    value: Any
    label: str


@dataclass(frozen=True)
class Column:
    key: str
    heading: str
    question: str
    """`{}` stands for the row's name."""
    need: Need = "optional"
    """`needs.py` changes this for some rows."""
    form: Form = "text"
    options: tuple[Option, ...] = ()
    refers_to: str = ""
    """The table whose rows it names."""
    default: Any = None
    """What the station file takes an optional key to be, when it is left out."""


@dataclass(frozen=True)
class Table:
    key: str
    title: str
    thing: str
    """What one row is."""
    columns: tuple[Column, ...]
    needs_a_row: bool = False

    @cached_property
    def column(self) -> dict[str, Column]:
        return {column.key: column for column in self.columns}

    @property
    def name_key(self) -> str:
        """The key that other tables know a row by, if there is one."""
        first = self.columns[0]
        return "" if first.refers_to or self.key == "station" else first.key


YES_OR_NO = (Option("y", True, "yes"), Option("n", False, "no"))


def numbered(labels: Mapping[Any, str]) -> tuple[Option, ...]:
    keys = iter("1234567890abcdefghijklmnopqrstuvwxyz")
    return tuple(Option(next(keys, ""), value, label) for value, label in labels.items())


def choice(
    key: str,
    heading: str,
    question: str,
    options: Mapping[Any, str] | tuple[Option, ...],
    need: Need = "required",
    default: Any = None,
) -> Column:
    keyed = options if isinstance(options, tuple) else numbered(options)
    return Column(key, heading, question, need, "choice", keyed, default=default)


def yes_or_no(key: str, heading: str, question: str, default: bool | None = None) -> Column:
    """With no default, it is asked."""
    need: Need = "required" if default is None else "optional"
    return choice(key, heading, question, YES_OR_NO, need, default)


def naming(
    key: str, heading: str, question: str, table: str, need: Need = "optional", form: Form = "name"
) -> Column:
    return Column(key, heading, question, need, form, refers_to=table)
