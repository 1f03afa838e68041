"""The base of every model that is read from a file."""

from typing import Annotated

from pydantic import BaseModel, BeforeValidator, ConfigDict


def listed(value: object) -> object:
    return value if isinstance(value, list | tuple) else [value]


Values = Annotated[tuple[str, ...], BeforeValidator(listed)]
"""A list, which may be written as its one member."""


class Model(BaseModel):
    """Read-only, and an unknown key is an error: a misspelt key must never be ignored."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)
