"""How the engine says no. A refused command has written nothing."""

from assistant.engine.items import Item


class Refused(Exception):
    """The reason names the cause and the mend. `item` is the open item in the way, if any."""

    def __init__(self, reason: str, item: Item | None = None) -> None:
        super().__init__(reason)
        self.reason = reason
        self.item = item


class Unguarded(Refused):
    """The procedure itself is at fault: it reached a step without what the rules require."""
