"""What people really type. Held keys and Caps Lock are tried on the screens."""

import io

import pypdf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assistant.engine import inputs
from assistant.engine.refusal import Refused
from assistant.papers.pdf import as_pdf

NOW = "2026-12-21T15:00:00+05:30"


@pytest.mark.parametrize(
    ("train", "on_form"),
    [("01234", "01234"), ("boxn/kzj", "BOXN/KZJ"), (" 12723 up ", "12723"), ("१२७२३", "12723")],
)
def test_trains(panel, train, on_form):
    assert f"**{on_form} Up**" in panel.fail_home(train=train).paper("T/369(3b)")


def test_a_direction_that_contradicts_the_signal(panel):
    with pytest.raises(Refused, match="given as Down, but S1 is for Up trains"):
        panel.fail_home(train="12724 dn")
    with pytest.raises(Refused, match="given as Up, but S2 is for Down trains"):
        panel.walk("pass-train", train="12723up", route="2A")


@pytest.mark.parametrize("time", ["1410", "14.10", "14:10", "1410 hrs"])
@pytest.mark.parametrize("date", ["", "21-12-2026", "21.12.26", "21/12/2026"])
def test_one_instant_however_it_is_written(date, time):
    assert inputs.past_time(f"{date} {time}", NOW) == "2026-12-21T14:10:00+05:30"


def test_dates_are_day_first():
    assert inputs.day("01/02/2026") == "2026-02-01"
    with pytest.raises(Refused, match="not a date"):
        inputs.day("12/21/2026")


def test_a_time_alone_is_the_latest_such_time():
    assert inputs.past_time("2350", NOW) == "2026-12-20T23:50:00+05:30"
    with pytest.raises(Refused, match="has not come yet"):
        inputs.past_time("21-12-2026 2350", NOW)


@pytest.mark.parametrize(
    "text", ["Line [UP main] clear", "see [/] x", '#panic("x")', "=1+1", "*a* {b}"]
)
def test_text_is_printed_as_typed(panel, text):
    walk = panel.walk("damaged-points", point="13", damage=text)
    assert text in walk.paper("Failure memo")
    pdf = pypdf.PdfReader(io.BytesIO(as_pdf(walk.sheet("Failure memo"))))
    assert text in " ".join(pdf.pages[0].extract_text().split())


def test_control_characters_never_reach_the_journal(panel):
    panel.walk("diary-entry", note="O'Neil – राम\x1b[2J\x07\u202e")
    assert panel.diary == ["O'Neil – राम[2J"]


@settings(max_examples=200, deadline=None, derandomize=True, database=None)
@given(
    st.text() | st.from_regex(r"[0-9०-९²]{1,5}([-./: ][0-9]{1,5}){0,4}( hrs| up)?", fullmatch=True)
)
def test_a_parser_gives_a_clean_value_or_a_refusal(anything):
    parsers = (inputs.text, inputs.train, inputs.private_number, inputs.reading, inputs.day)
    for parser in (*parsers, lambda text: inputs.past_time(text, NOW)):
        try:
            value = parser(anything)
        except Refused as refusal:
            value = refusal.reason
        assert value
        assert value.replace("\u200c", "").replace("\u200d", "").isprintable()
