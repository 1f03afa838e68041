"""How a point lies, in words that say what that means for a trap or a fixed point."""

from procedures.models.station import POSITIONS, Point


def in_words(point: Point, position: str) -> str:
    if point.trap:
        return f"{POSITIONS[position]} (trap {'open' if position == point.trap else 'closed'})"
    return f"{POSITIONS[position]}{' (fixed)' * (position == point.out_of_use)}"
