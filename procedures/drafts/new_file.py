"""A draft as a new station file, with a comment on each part."""

from typing import Any

from procedures.drafts.conversion import LISTS
from procedures.drafts.tables import TABLES
from procedures.reader.yaml_text import flow

_HEAD = """\
# A station file. Change it in the app, under S on the first screen, or with a text editor.
# Your own comments are kept when the app changes it. Anything after a # is a comment.
# Indent with spaces. Put "double quotes" round text that has a comma, a colon or a # in it.
"""
_ABOUT = {
    "sections": "One for each neighbouring block station.",
    "lines": "track_circuited: whether track circuits or axle counters show the line clear.",
    "signals": "section: the neighbour that the train comes from or goes to.",
    "points": "ends: each end, with the direction of the trains that it faces.\n"
    "trap: how a trap point lies when it is open.",
    "crank_handles": "One handle may serve several points.",
    "gates": "Level crossing gates.",
    "controls": "Slots, siding keys and other controls that a route needs.",
    "routes": "The route control chart. Points are in the order that the train meets them.\n"
    "adequate_distance: metres, sand-hump or derailing-switch. Without it, trains stop first.\n"
    "sanction: the approved special instruction for a short distance (GR 3.40(3), (4)).",
    "simultaneous": "Pairs of routes that the working rules allow together (GR 3.47).",
    "counters": "The panel's counters.",
    "staff": "Those who can be posted, or sent with a train.",
}
_FOOT = """
# Only a text editor can add `notes:`, the station's own note for a step,
# and `sketch: |2`, the yard diagram. `sm-assistant starter FILE` writes an example of each.
"""
_COMMENT_COLUMN = 30


def new_file(data: dict[str, Any]) -> str:
    lines = [_HEAD]
    for key, column in TABLES["station"].column.items():
        words = [each.value for each in column.options if isinstance(each.value, str)]
        if key in data:
            line = f"{key}: {flow(data[key])}"
            lines.append(f"{line:{_COMMENT_COLUMN}} # {', '.join(words)}" if words else line)
    for key in LISTS:
        lines += ["", *new_list(key, data[key])]
    return "\n".join(lines) + "\n" + _FOOT


def new_list(key: str, items: list[Any]) -> list[str]:
    about = [f"# {line}" for line in _ABOUT[key].splitlines()]
    return [*about, f"{key}:", *(line for item in items for line in item_lines(item, "  "))]


def item_lines(item: Any, indent: str) -> list[str]:
    """One line, but for a route with several overlaps, each of which has its own."""
    if not (isinstance(item, dict) and "overlaps" in item):
        return [f"{indent}- {flow(item)}"]
    route = flow({key: value for key, value in item.items() if key != "overlaps"})
    overlaps = ",\n".join(f"{indent}    {flow(overlap)}" for overlap in item["overlaps"])
    return f"{indent}- {route[:-1]}, overlaps: [\n{overlaps}]}}".split("\n")
