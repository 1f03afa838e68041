import io

import pytest
from pypdf import PdfReader

from assistant.desk import sample_week
from assistant.desk.history import History
from assistant.engine.period import Period
from assistant.engine.refusal import Refused
from assistant.papers.pdf import as_pdf
from assistant.papers.text import as_text
from db.verify import verify
from tests.driving import Station
from tests.handing_over import BINOD, RealStation, hand_over


@pytest.fixture(scope="module")
def week(tmp_path_factory):
    with Station(tmp_path_factory.mktemp("week"), "panel").desk as desk:
        sample_week.fill(desk)
        yield History(desk)


def failure_of(history, gear):
    return next(failure for failure in history.failures() if failure.gear == gear)


@pytest.mark.parametrize("name", ["panel", "lever-frame", "vdu"])
def test_the_sample_week_has_something_of_everything_at_each_station(open_station, name):
    station = open_station(name)
    sample_week.fill(station.desk)
    history = History(station.desk)
    moments = [m for shift in history.shifts() for m in history.of_shift(shift.number).moments]
    assert {"correction", "not-done", "paper", "diary", "duty"} <= {m.sort for m in moments}
    assert any(moment.stated for moment in moments)
    assert len({shift.sm for shift in history.shifts()}) == 3
    assert [failure.status for failure in history.failures()] == ["open", *["restored"] * 4]
    assert not any("clock" in note for note in station.diary)
    assert verify(station.desk.journal).ok
    assert station.desk.clock is station.clock
    with pytest.raises(Refused, match="already has a history"):
        sample_week.fill(station.desk)


def test_more_weeks_grow_the_journal_and_leave_only_the_last_open(lever_frame):
    sample_week.fill(lever_frame.desk, weeks=2)
    failures = History(lever_frame.desk).failures()
    assert [failure.status for failure in failures] == ["open", *["restored"] * 8]
    assert failures[-1].failed_at.startswith("2026-12-07")


def test_a_real_journal_takes_no_invented_history(tmp_path):
    with RealStation(tmp_path) as station, pytest.raises(Refused, match="practice only"):
        sample_week.fill(station.desk)


def test_a_timeline_shows_both_values_of_a_correction_and_no_bookkeeping(week):
    moments = week.of_failure(failure_of(week, "signal S3").number).moments
    told = [str(moment) for moment in moments]
    assert told[0] == "Began: Defective departure signal"
    assert "Train 12706 [STRUCK OUT: corrected]" in told
    assert "Train 12760 (corrects: Train 12706)" in told
    assert not any(line.startswith(("Asked:", "An earlier answer")) for line in told)
    assert ("T/369(3b)", "0003") in [moment.paper for moment in moments]


def test_a_failure_that_outlasts_a_shift_shows_the_handover(week):
    told = [m.text for m in week.of_failure(failure_of(week, "point 11").number).moments]
    assert [line for line in told if "took charge" in line] == [
        "Meera Nair took charge from सुनीता वर्मा"
    ]
    assert any(line.startswith("Accepted: End 11A is clamped") for line in told)
    assert told[-1] == "Ended: Normal working is restored for point 11."


def test_a_try_at_restoring_that_fails_is_in_the_failure_s_history(panel):
    panel.fail_home()
    tried = panel.end(panel.item("failure"), reconnection_notice="no")
    assert tried.run in {m.run for m in History(panel.desk).of_failure(1).moments}


def test_a_train_an_item_and_a_run_each_have_a_timeline(week):
    moments = week.of_train("boxn/kzj up").moments
    assert any("T/369" in m.text or "signals" in m.text for m in moments)
    assert week.of_run(moments[0].run).moments[0] == moments[0]
    clamp = next(m for m in moments if m.item and m.text.startswith("End 11A"))
    assert week.of_item(clamp.item).moments[-1].text.startswith("Ended: End 11A")


def test_practice_before_its_first_handover_is_shift_nought(panel):
    panel.walk("diary-entry", note="Fog")
    hand_over(panel)
    history = History(panel.desk)
    assert [(s.number, s.sm) for s in history.shifts()] == [(1, BINOD), (0, "Practice SM")]
    assert "Fog" in [moment.text for moment in history.of_shift(0).moments]


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("17014", "T/369(3b) No. 0002 issued for train 17014"),
        ("point 11 restored", "Normal working restored for point 11."),
        ("T/369(3b) 0003", "T/369(3b) No. 0003 issued for train 12760"),
        ("कोहरा", "घना कोहरा, दृश्यता कम। कंट्रोल को सूचित किया।"),
        ("inspec", "Traffic Inspector visited and saw the registers."),
        ("19.12.26", "Traffic Inspector visited and saw the registers."),
    ],
)
def test_one_search_finds_train_gear_serial_word_and_date(week, query, found):
    assert found in [moment.text for moment in week.search(query)]


def test_a_date_narrows_a_search_and_nonsense_finds_nothing(week):
    assert {moment.at[:10] for moment in week.search("S1 2026-12-18")} == {"2026-12-18"}
    assert week.search("") == week.search('" * (') == week.search("31-02-2026") == []


@pytest.mark.parametrize("look", ["of_shift", "of_failure", "of_item", "of_run", "report"])
def test_what_was_never_recorded_is_refused_plainly(week, look):
    with pytest.raises(Refused, match="There is no"):
        getattr(week, look)(10**30)


def test_the_report_gives_each_question_with_its_rule_and_answer(week):
    sheet = week.report(failure_of(week, "signal S3").number)
    rows = [block.rows for block in sheet.blocks if block.kind == "table"][-1]
    assert any(what.startswith("Asked: Which signal? (SR 3.68.1") for *_, what in rows)
    assert f"Journal entry: {week.journal.head().number}" in as_text(sheet)
    assert "PRACTICE, NOT AN AUTHORITY" in sheet.banners


def test_the_summary_counts_by_gear_and_finds_repeats(week):
    summary = week.summary(Period.of("14-12-2026", "20-12-2026"))
    (repeat,) = summary.repeats
    assert (repeat.gear, repeat.failures, repeat.still_open) == ("signal S1", 3, 1)
    assert (repeat.trains_passed, len(repeat.minutes)) == (2, 2)
    sheet = week.summary_sheet(summary.period)
    assert "signal S1 |============ 3\npoint 11  |==== 1" in as_text(sheet)
    assert "signal S1 |======= 3\npoint 11  |== 1" in as_text(sheet, width=20)
    (page,) = PdfReader(io.BytesIO(as_pdf(sheet))).pages
    assert not {"#", "="} & set(page.extract_text())
    assert "No failure is recorded" in as_text(week.summary_sheet(Period.of("1-1-27")))
