"""Colours. They only ever reinforce what is already said in words."""

import os

from textual.theme import Theme

PLAIN = ""
STRONG = "bold"
QUIET = "$quiet"
KEY = "bold $primary"
GOOD = "$success"
CAUTION = "$warning"
DANGER = "bold $error"
CHOSEN = "bold reverse"

NIGHT = Theme(
    name="night",
    primary="#6cb6ff",
    success="#7ed491",
    warning="#f2c55c",
    error="#ff8177",
    foreground="#e6eaf0",
    background="#10151c",
    panel="#24344a",
    variables={"quiet": "#9ba8b8", "line": "#5b6a7d"},
)
DAY = Theme(
    name="day",
    dark=False,
    primary="#0a4fa8",
    success="#14652b",
    warning="#7d4e00",
    error="#b3161b",
    foreground="#171b21",
    background="#fbfaf6",
    panel="#d5e1f0",
    variables={"quiet": "#525c69", "line": "#8893a1"},
)


def ascii_only() -> bool:
    """A terminal whose locale is not UTF-8 may not have the line-drawing characters."""
    given = (os.environ.get(name) for name in ("LC_ALL", "LC_CTYPE", "LANG"))
    return "utf" not in next(filter(None, given), "utf").casefold()
