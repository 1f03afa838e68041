"""A key as it was pressed, and what a screen does on it."""

from collections.abc import Callable
from dataclasses import dataclass

ARROWS = {"up": -1, "down": 1}
PAGES = {"pageup": -1, "pagedown": 1}


@dataclass(frozen=True)
class Press:
    name: str
    """The character in lower case, so that Caps Lock changes nothing; or `enter`, `f1`."""
    text: str = ""
    """What it types, if anything."""
    held: bool = False
    """The same key came a moment ago, so it may never have been let go."""


@dataclass(frozen=True)
class Command:
    keys: tuple[str, ...]
    """Each does the same. The key bar shows the first that would not be taken as typing."""
    label: str
    """Without one, it is left out of the key bar."""
    do: Callable[[], object]
    repeats: bool = True
    """Whether a held key may do it again."""


def key_title(name: str) -> str:
    return {"escape": "Esc", "down": "Up/Down"}.get(name, name.title())
