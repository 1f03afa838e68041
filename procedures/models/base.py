"""The base of every model that is read from a file."""

from typing import Annotated, NamedTuple

from pydantic import BaseModel, BeforeValidator, ConfigDict


def listed(value: object) -> object:
    return value if isinstance(value, list | tuple) else [value]


Values = Annotated[tuple[str, ...], BeforeValidator(listed)]
"""A list, which may be written as its one member."""

AS_WRITTEN = object()
"""Marks an optional key under which `no`, `none` and the like do not mean that it is left out."""
CONFIRMED = object()
"""Marks a key that eases a rule, so that a ditto mark cannot stand for its value."""


class NameIn(NamedTuple):
    """Marks a key that names what a list at the top of the file declares, even as `NA` or `-`."""

    declared_under: str
    key: str = "name"


class Model(BaseModel):
    """Read-only, and an unknown key is an error: a misspelt key must never be ignored."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)
