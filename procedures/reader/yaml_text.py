"""Writes a value as YAML that the reader takes back unchanged."""

import json
import re
from typing import Any

_PLAIN = re.compile(r"(?!null$)\w[\w .()/'\u0900-\u0dff-]*(?<! )")


def flow(value: Any) -> str:
    """One line of YAML, as a person would write it."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{flow(key)}: {flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(flow, value)) + "]"
    if isinstance(value, bool):
        return "yes" if value else "no"
    text = str(value)
    return text if _PLAIN.fullmatch(text) else json.dumps(text, ensure_ascii=False)
