"""A fact that is known without asking."""

from collections.abc import Callable
from dataclasses import dataclass

from assistant.engine.items import Kind
from assistant.engine.scene import Scene


@dataclass(frozen=True)
class Fact:
    meaning: str
    """For one that is tested: a clause that reads after "if" on a paper checklist."""
    read: Callable[[Scene], str | bool]


def is_open(scene: Scene, kind: Kind, subject: str) -> bool:
    return scene.state.item(kind, subject) is not None
