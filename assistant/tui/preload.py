"""Work that is done while the SM reads, so that it never falls between a key and its repaint."""

import gc
import threading
from collections.abc import Iterator
from importlib import import_module

from assistant.desk import codec
from assistant.engine.edition import Edition

AFTER = 0.1
"""Seconds after the first screen is painted."""
BETWEEN = 0.002

_loaded = threading.Event()


def tasks(edition: Edition | None) -> Iterator[None]:
    """It yields between them, so that a key pressed meanwhile waits for one at most."""
    import_module("assistant.tui.screens.run")
    yield
    if edition:
        for name in (name for name, cover in edition.menu.items() if cover.group == "main"):
            edition.program(name)
            yield
    yield from codec.prepare()
    gc.freeze()  # What is loaded by now stays, so no collection need look at it again.
    gc.enable()
    _loaded.set()


def sweep(*, fully: bool = False) -> None:
    """Collect garbage just after a paint. Left to itself, Python would do it during one."""
    if _loaded.is_set():
        gc.collect(2 if fully else 0)
