"""The base of every model that is read from a file."""

from pydantic import BaseModel, ConfigDict


class Model(BaseModel):
    """Read-only, and an unknown key is an error: a misspelt key must never be ignored."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)
