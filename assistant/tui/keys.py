"""A key as it was pressed, and what a screen does on it."""

import time
from collections.abc import Callable
from dataclasses import dataclass

ARROWS = {"up": -1, "down": 1}
PAGES = {"pageup": -1, "pagedown": 1}
HELD_WITHIN = 0.8
"""Seconds. A keyboard starts to repeat sooner than this."""
PAUSE = 1.5
"""Seconds. The keys of a word or a number come closer together than this."""


@dataclass(frozen=True)
class Press:
    name: str
    """The character in lower case, so that Caps Lock changes nothing; or `enter`, `f1`."""
    text: str = ""
    """What it types, if anything."""
    held: bool = False
    """The same key came a moment ago, so it may never have been let go."""
    after_pause: bool = False


class Keyboard:
    """A terminal never says that a key was let go, so a held one is told by its timing."""

    def __init__(self) -> None:
        self._last, self._last_at, self._is_spent = "", 0.0, False

    def read(self, key: str, text: str) -> Press | None:
        name, at = text.lower()[:1] or key, time.monotonic()
        held = name == self._last and at - self._last_at < HELD_WITHIN
        after_pause = at - self._last_at >= PAUSE
        self._last, self._last_at = name, at
        self._is_spent &= held
        return None if self._is_spent else Press(name, text, held, after_pause)

    def spend(self) -> None:
        """The key just pressed does no more until it is let go, whatever screen comes next."""
        self._is_spent = True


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
