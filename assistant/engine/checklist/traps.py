"""Keeps a closed trap point among the open items until it is opened again (GR 3.50)."""

from assistant.engine.checklist.ledger import Ledger
from assistant.engine.items import Kind
from procedures.models.station import Point


def note(ledger: Ledger, point: Point, position: str) -> None:
    """The point has been set, cranked or clamped that way."""
    if not point.trap:
        return
    if position != point.trap:
        ledger.open(Kind.TRAP, point.name, {"point": point.name})
    elif closed := ledger.turn.state.item(Kind.TRAP, point.name):
        ledger.close(closed)
