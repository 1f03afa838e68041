"""Times garbage collection, so that it does not fall between a key and its repaint."""

import gc
import threading

_begun = threading.Event()


def begin_collecting() -> None:
    gc.freeze()  # What is loaded by now stays, so no collection need look at it again.
    gc.enable()
    _begun.set()


def sweep(*, fully: bool = False) -> None:
    """Collect garbage just after a paint. Left to itself, Python would do it during one."""
    if _begun.is_set():
        gc.collect(2 if fully else 0)
