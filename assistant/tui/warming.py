"""Work that is done while the SM reads, so that it never falls between a key and its repaint."""

import gc
from importlib import import_module

AFTER = 0.1
"""Seconds after the first screen is painted."""


def warm_up() -> None:
    import_module("assistant.tui.screens.run")
    gc.freeze()  # What is loaded by now stays, so no collection need look at it again.


def sweep(*, fully: bool = False) -> None:
    """Collect garbage just after a paint. Left to itself, Python would do it during one."""
    if gc.get_freeze_count():
        gc.collect(2 if fully else 0)
