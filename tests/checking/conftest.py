from functools import cache

import pytest

from procedures.reading import parse

_parse_once = cache(parse)


@pytest.fixture(autouse=True)
def shared_parsing(monkeypatch):
    """Every new library, and every restart of a desk, would read all the procedures again."""
    monkeypatch.setattr("procedures.library.parse", _parse_once)
