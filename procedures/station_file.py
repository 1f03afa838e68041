"""Reads a station file."""

from pathlib import Path

from procedures.reading import line_of, parse
from procedures.station import Station

__all__ = ["PRACTICE_STATIONS", "line_of", "parse_station"]

PRACTICE_STATIONS: dict[str, Path] = {
    name: Path(__file__).with_name("stations") / f"{name}.yaml"
    for name in ("panel", "lever-frame", "vdu")
}


def parse_station(text: str, name: str) -> Station:
    return parse(text, name, Station)
