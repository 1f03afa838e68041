"""How the engine says no. A refused command has written nothing."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from assistant.engine.items import Item
from assistant.engine.state import State

if TYPE_CHECKING:
    from assistant.engine.railway.verdict import Bar


class Refused(Exception):
    """The reason names the cause and the mend. `item` is the open item in the way, if any."""

    def __init__(self, reason: str, item: Item | None = None) -> None:
        super().__init__(reason)
        self.reason = reason
        self.item = item


class Unguarded(Refused):
    """The procedure itself is at fault: it reached a step without what the rules require."""


class Unusable(Refused):
    """The station file itself bars it, as it does gear that is out of use."""


class DateUnconfirmed(Refused):
    """The clock is in doubt. A front end asks for the date, and the step can then be done."""


class YardUnchecked(Refused):
    """Lost items wait to be checked. A front end asks of each, and the step can then be done."""


def refusal_for(state: State, bar: Bar) -> Refused:
    if item := state.items.get(bar.cause):
        return Refused(f"{item}. {bar}", item)
    if bar.cause:
        return Unusable(str(bar))
    return Unguarded(f"No authority. {bar}")


def refuse(state: State, bars: Iterable[Bar]) -> None:
    """Raise for the first, if there is one."""
    for bar in bars:
        raise refusal_for(state, bar)
