"""A train, as distinct from what it is called."""

from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True)
class Train:
    identity: str
    label: str = field(compare=False)
    """Its number or name, which two trains may share."""
