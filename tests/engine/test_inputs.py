"""What people really type. Held keys and Caps Lock are tried on the screens."""

import io
from datetime import datetime

import pypdf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assistant.desk.history import History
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


@pytest.mark.parametrize(
    "time", ["1410", "14.10", "14:10", "1410 hrs", "14-10", "2:10 pm", "210P.M.", "14:10 PM"]
)
@pytest.mark.parametrize(
    "date",
    [
        "",
        "21-12-2026",
        "21.12.26",
        "21/12/2026",
        "21 Dec 2026",
        "21st December, 26",
        "21-DEC-26",
        "Dec 21, 2026",
        "2026-12-21",
    ],
)
def test_one_instant_however_it_is_written(date, time):
    assert inputs.past_time(f"{date} {time}", NOW) == "2026-12-21T14:10:00+05:30"
    assert inputs.past_time(f"{time} {date}", NOW) == "2026-12-21T14:10:00+05:30"


@pytest.mark.parametrize(
    ("typed", "clock"),
    [("910", "09:10"), ("9 am", "09:00"), ("12:05 am", "00:05"), ("12.05 pm", "12:05")],
)
def test_short_times_and_those_about_twelve(typed, clock):
    assert inputs.past_time(typed, NOW) == f"2026-12-21T{clock}:00+05:30"


@pytest.mark.parametrize(
    "typed", ["9", "14", "960", "2400", "14:10 am", "0:10 pm", "20 Dec 2026", "20 Dec 1410"]
)
def test_a_doubtful_time_is_refused(typed):
    with pytest.raises(Refused, match="such as"):
        inputs.past_time(typed, NOW)


@pytest.mark.parametrize(
    ("typed", "now", "a_day_ago"),
    [
        ("1505", NOW, "20-12-2026 15:05"),
        ("3:30 pm", NOW, "20-12-2026 15:30"),
        ("0002", "2026-12-21T23:58:10+05:30", "21-12-2026 00:02"),
    ],
)
def test_a_time_just_ahead_is_not_taken_for_a_day_ago(typed, now, a_day_ago):
    with pytest.raises(Refused, match=f"has not come yet.*{a_day_ago}"):
        inputs.past_time(typed, now)
    assert inputs.past_time(a_day_ago, now) < now


@pytest.mark.parametrize(
    "typed", ["PN 47", "pn47", "P.N. 47", "PN-47", "PN No. 47", "P No 47", "No. 47"]
)
def test_a_private_number_may_follow_its_name(typed):
    assert inputs.private_number(typed) == "47"


@pytest.mark.parametrize("typed", ["PN", "-47", "4 7", "PN 47 or 48", "S47"])
def test_nothing_else_is_taken_for_a_private_number(typed):
    with pytest.raises(Refused, match="figures only"):
        inputs.private_number(typed)


@pytest.mark.parametrize("signal", ["s-1", "S 1", "s.1", "S–१"])
def test_gear_is_named_with_any_marks(panel, signal):
    walk = panel.walk("defective-home-signal", signal=signal, signal_cleared="no", route="1-a")
    assert "S1" in walk.paper("T/369(3b)")


def test_marks_never_choose_between_two_names():
    assert inputs.meant("s 1", ["S1", "S-1"]) == ""
    assert inputs.meant("1-2", ["12", "1", "2"]) == ""


def test_a_search_takes_gear_and_dates_as_typed(panel):
    panel.fail_home()
    history, today = History(panel.desk), datetime.fromisoformat(panel.desk.clock())
    found = history.search("S1")
    assert found
    assert history.search(f"s-1 {today:%d %b %Y}") == found
    assert history.search(f"s-1 {today:%d %b} 2020") == []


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
