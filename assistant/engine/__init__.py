"""Pure: events, state, stepping through a flow, safeguards. No I/O and no clock.

The first screen needs only the state. So that a launch does not pay for the rest, the desk reaches
it as `engine.commands` and so on, and each such module is imported at its first use.
"""

from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

__all__ = ["apply", "commands", "events", "foresight", "lapses", "prompts", "telling", "turn"]

if TYPE_CHECKING:
    from assistant.engine import apply, commands, events, foresight, lapses, prompts, telling, turn
else:

    def __getattr__(name: str) -> ModuleType:
        if name not in __all__:
            raise AttributeError(name)
        return import_module(f"{__name__}.{name}")
