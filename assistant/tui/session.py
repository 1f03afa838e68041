"""What printing and background work need of the app: the open station, and a way to report."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from typing import Protocol

from assistant.desk.clock import Clock
from assistant.desk.desk import Desk
from assistant.desk.home import Home


class Session(Protocol):
    home: Home
    clock: Clock
    notices: list[str]
    """News, mostly of papers. It stays until something is recorded, or its screen is left."""
    trouble: str
    """Why the journal is not open, if it is not."""

    @property
    def desk(self) -> Desk: ...

    def tell(self, *notices: str) -> None:
        """Show these notices in place of the last."""

    def as_sm(self, act: Callable[[], object]) -> None:
        """Do something that records: at once, or as soon as the SM in charge has signed on."""

    def guarded(self, lead: str = ...) -> AbstractContextManager[None]:
        """Show a refusal or a fault on the screen in place of raising it."""

    def redraw(self) -> None: ...
