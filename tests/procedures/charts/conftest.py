import pytest

from procedures.charts.reading import read_chart
from tests.procedures.charts.saving import Page, save


@pytest.fixture
def read(tmp_path):
    """Reads pages, or one page's rows, each written with `|` between its cells."""

    def read(*rows, kind="csv", meanings=None, **marks):
        pages = rows if isinstance(rows[0], Page) else [Page.of(*rows, **marks)]
        return read_chart(save(tmp_path / f"chart.{kind}", *pages), meanings or {})

    return read
