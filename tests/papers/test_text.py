import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assistant.papers.text import NARROWEST, as_text, in_brief
from assistant.papers.wrapping import columns
from procedures.models.sheet import Block, Clause, Fields, Heading, Sheet, Signatures, Span, Table


def drawn(block: Block, width: int = 76) -> list[str]:
    return as_text(Sheet(title="Memo", blocks=(block,)), width=width).splitlines()[3:]


def test_a_form_has_its_particulars_between_two_banners(form: Sheet) -> None:
    text = as_text(form, copy="Loco Pilot")
    first, *_, last = text.splitlines()
    assert first == last
    assert first.strip("# ") == "PRACTICE, NOT AN AUTHORITY"
    for particular in ("T/369(3b)", "AMPR/0042", "(Loco Pilot)", "**15 km/h**", "Date: ______"):
        assert particular in text


def test_a_speed_is_whole_at_every_width(form: Sheet) -> None:
    for width in range(NARROWEST, 80):
        text = as_text(form, width=width)
        assert "**15 km/h**" in text
        assert "10 km/h" in text


def test_every_line_of_a_struck_clause_is_marked_and_nothing_in_it_stands_out() -> None:
    spans = (Span(text="Keep to "), Span(text="10 km/h", strong=True), Span(text=" throughout."))
    assert drawn(Clause(spans=spans, struck=True), 40) == [
        "XX [STRUCK OUT, does not apply: Keep to",
        "XX 10 km/h throughout.]",
    ]


def test_a_table_wraps_its_cells() -> None:
    table = Table(headings=("Signal", "Points"), rows=(("S1", "11A, 11B, 13A, 13B"),))
    assert drawn(table, 24) == [
        "-------+----------------",
        "Signal | Points",
        "-------+----------------",
        "S1     | 11A, 11B, 13A,",
        "       | 13B",
        "-------+----------------",
    ]


def test_a_table_too_wide_becomes_records(register: Sheet) -> None:
    lines = as_text(register, width=50).splitlines()
    assert lines.count("Trains detained: 01234, 12723") == 60


def test_no_border_follows_hindi() -> None:
    rows = (("राम", "Pointsman"), ("Ali", "पॉइंट्समैन"))
    lines = drawn(Table(headings=("Name", "Post"), rows=rows))
    assert "Name: राम" in lines
    assert any(line.startswith("Ali") and line.endswith("| पॉइंट्समैन") for line in lines)


@pytest.mark.parametrize("typed", ["Line [UP main] clear", "see [/] x", "=1+1", "O'Neil – राम"])
def test_typed_text_comes_out_as_typed(typed: str) -> None:
    assert drawn(Clause(spans=(Span(text=typed, strong=True),))) == [f"**{typed}**"]


texts = st.text(st.characters() | st.sampled_from(" \n\x1b\x9b\u202eकि्界"), max_size=60)
rows = st.lists(texts, max_size=4).map(tuple)


@settings(deadline=None, max_examples=60)
@given(texts, texts, rows, rows, st.integers(NARROWEST, 100))
def test_no_line_is_too_wide_or_holds_a_control_character(
    one: str, other: str, headings: tuple[str, ...], row: tuple[str, ...], width: int
) -> None:
    spans = (Span(text=one), Span(text=other, strong=True))
    blocks = (
        Heading(text=one),
        Fields(fields=((one, other), (other, ""))),
        Clause(spans=spans),
        Clause(spans=spans, struck=True),
        Table(headings=headings, rows=(row,)),
        Signatures(labels=row),
    )
    sheet = Sheet(title=one, form=one, serial=other, banners=row, footer=other, blocks=blocks)
    for line in as_text(sheet, width=width, copy=one).split("\n"):
        assert columns(line) <= width
        assert "\u202e" not in line
        assert "Cc" not in map(unicodedata.category, line)


def test_in_brief_has_only_what_was_filled_in_and_applies() -> None:
    spans = (Span(text="Line "), Span(text="1", strong=True))
    blocks = (Clause.plain("Fixed words"), Clause(spans=spans), Clause(spans=spans, struck=True))
    assert in_brief(Sheet(title="Memo", blocks=blocks), marks=("<", ">")) == "Line <1>"
