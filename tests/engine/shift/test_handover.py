"""What must hold when charge passes from one station master to the next."""

from datetime import datetime

import pytest

from assistant.desk import registers
from assistant.desk.handover import ShiftChange
from assistant.desk.history import History
from assistant.engine import events
from assistant.engine.items import Kind
from assistant.engine.period import Period
from assistant.engine.refusal import Refused
from assistant.engine.shift.roster import Topic
from assistant.papers.text import as_text
from tests.handing_over import ASHA, BINOD, PINS, RealStation, go_through, hand_over, step_about


def test_the_relief_accepts_each_open_item_singly_after_a_restart(tmp_path):
    with RealStation(tmp_path, "lever-frame") as station:
        station.walk("late-entry", work="handle")
        station.fail_home("18", "18A", until="handed_over")
        kinds = [item.kind for item in station.desk.state.open_items]
        assert {"movement", "failure", "clamp", "keys", "handle"} <= set(kinds)
        station.restart()
        station.sign_on(ASHA)
        change = ShiftChange(station.desk)
        change.begin(BINOD)
        assert "normally sees it through" in change.warnings[0]
        *inherited, last = (step for step in change.steps if step.inherited)
        assert [step.item.kind for step in inherited] == kinds
        assert "Next: Have T/369(3b)" in last.text

        for step in change.steps:
            if step != inherited[1] and not step.is_signature:
                change.answer(step, next(iter(step.choices)))
        station.restart()
        change = ShiftChange(station.desk)
        for topic in (Topic.OUTGOING_SIGNS, Topic.RELIEF_SIGNS):
            step = step_about(change, topic)
            with pytest.raises(Refused, match="Still to do: Failure of signal 18"):
                change.sign(step, PINS[step.by])
        with pytest.raises(Refused, match="cannot be left out"):
            station.sign_on(ASHA)
            change.cannot(inherited[1], "No time")

        assert len(go_through(change)) == 3
        assert station.desk.on_duty() == BINOD
        assert station.item("keys")["holder"] == station.item("handle")["holder"] == BINOD
        assert [item.kind for item in station.desk.state.open_items] == kinds
        assert as_text(change.signed_sheet(), width=400).count("passes to Binod Das") == 2


def test_a_train_in_the_section_is_inherited_and_bars_an_opposing_departure(lever_frame):
    lever_frame.walk("train-in-section", train="57121", section="Motihal", running="from")
    change = hand_over(lever_frame, until=Topic.ITEM)
    assert "57121 is in the block section" in change.next_step.text
    go_through(change)
    with pytest.raises(Refused, match="57121"):
        lever_frame.walk("take-off-signal", signal="4", route="4", train="12723")


def test_a_half_confirmed_movement_is_confirmed_afresh_by_the_relief(panel):
    walk = panel.fail_home(until="authority_issued", panel_proof="no")
    ends = walk.subjects("end_position")
    hand_over(panel)
    assert walk.step.asks != "authority_issued"
    walk.asked.clear()
    walk.go(until="authority_issued")
    assert ends and walk.subjects("end_position") == ends
    answers = panel.desk.state.runs[walk.run].answers
    assert {a.stamp.by for a in answers if a.asks == "end_position"} == {BINOD}


def test_a_run_set_aside_over_a_handover_is_confirmed_afresh_too(panel):
    walk = panel.fail_home(until="authority_issued")
    panel.desk.cannot(walk.step, "Control is on the phone")
    hand_over(panel)
    assert panel.take_up(walk.run).step.asks != "authority_issued"


def test_an_authority_already_issued_stands(panel):
    walk = panel.fail_home(until="handed_over")
    hand_over(panel)
    assert walk.step.asks == "handed_over"
    assert walk.go().authorities == ["T/369(3b)"]
    assert not panel.events(events.AuthorityCancelled)


def test_the_relief_takes_charge_alone_with_a_reason_flagged_in_the_diary(tmp_path):
    with RealStation(tmp_path) as station:
        station.fail_home(panel_proof="no", until="authority_issued")
        station.restart()
        change = ShiftChange(station.desk)
        with pytest.raises(Refused, match="Nothing was typed"):
            change.begin_alone(BINOD, " ", PINS[BINOD])
        with pytest.raises(Refused, match="PIN is wrong"):
            change.begin_alone(BINOD, "Taken ill", PINS[ASHA])
        change.begin_alone(BINOD, "Taken ill", PINS[BINOD])
        with pytest.raises(Refused, match="Asha Rao is in charge"):
            station.walk("diary-entry")

        station.restart()
        change = ShiftChange(station.desk)
        assert change.needs_sign_on == BINOD
        station.sign_on(BINOD)
        assert {step.by for step in go_through(change)} == {BINOD}
        assert station.desk.on_duty() == station.item("keys")["holder"] == BINOD
        diary = [row[-1] for row in registers.rows(station.desk, "diary")]
        assert "FLAGGED: Binod Das took charge alone, without Asha Rao: Taken ill" in diary
        assert "ALONE" in as_text(change.signed_sheet())


def test_order_and_dates_hold_past_midnight_and_a_clock_set_back_is_flagged(panel):
    def note(text, at):
        panel.clock.time = datetime.fromisoformat(f"{at}+05:30")
        panel.walk("diary-entry", note=text)

    hand_over(panel)
    note("first", "2026-12-21T23:58")
    note("second", "2026-12-22T00:03")
    note("third", "2026-12-21T23:40")
    hand_over(panel, ASHA)

    told = [m.text for m in History(panel.desk).of_shift(1).moments if m.sort == "diary"]
    flag = "FLAGGED: The clock was set back from 22-12-2026 00:03 to 21-12-2026 23:40."
    assert told == ["first", "second", flag, "third"]
    next_day = registers.rows(panel.desk, "diary", Period.of("22-12-2026"))
    assert [row[1:] for row in next_day] == [("22-12-2026 00:03", BINOD, "second")]


@pytest.mark.parametrize(
    ("answer", "sections"), [("fault", ["Paschimganj", "Purbagram"]), ("fault-2", ["Purbagram"])]
)
def test_a_fault_found_in_the_block_test_restricts_its_section_at_once(panel, answer, sections):
    panel.walk("take-off-signal", signal="S5", until="last_stop_off")
    change = hand_over(panel, until=Topic.BLOCK_TEST)
    change.answer(change.next_step, answer)
    assert [item["section"] for item in panel.desk.state.all(Kind.FAILURE)] == sections
    assert "block instrument" in panel.item("movement")["stop"]
    go_through(change)
    panel.end(panel.item("movement"), movement_end="cancel")
    for _ in sections:
        assert panel.walk("restore-normal-working").outcome == "restored"
