"""A fact that is known without asking."""

from collections.abc import Callable
from dataclasses import dataclass

from assistant.engine.checklist.context import Scene
from assistant.engine.railway.items import Kind


@dataclass(frozen=True)
class Fact:
    meaning: str
    """For one that is tested: a clause that reads after "if" on a paper checklist."""
    read: Callable[[Scene], str | bool]


def is_open(scene: Scene, kind: Kind, subject: str) -> bool:
    return scene.state.item(kind, subject) is not None
