"""The SQL views that every journal carries, so that a copy of it can be read without us."""

import re
from functools import cache
from pathlib import Path


@cache
def views() -> dict[str, str]:
    """Each view's SELECT by its name, each after the views that it reads."""
    sql = Path(__file__).with_suffix(".sql").read_text("utf-8")
    return dict(re.findall(r"^CREATE VIEW (\w+) AS\n(.*?);$", sql, re.MULTILINE | re.DOTALL))
