"""Loads what a run needs while the SM reads, and not between a key and its repaint."""

from collections.abc import Iterator

from assistant.deferred import load
from assistant.desk import codec
from assistant.engine.edition import Edition
from assistant.tui import garbage
from assistant.tui.screens import run

AFTER = 0.1
"""Seconds after the first screen is painted."""
BETWEEN = 0.002


def tasks(edition: Edition | None) -> Iterator[None]:
    """It yields between them, so that a key pressed meanwhile waits for one at most."""
    load(run)
    yield
    if edition:
        _ = edition.yard.layouts
        yield
        for name in (name for name, cover in edition.menu.items() if cover.group == "main"):
            edition.program(name)
            yield
    yield from codec.prepare()
    garbage.begin_collecting()
