import threading

import pytest

from assistant.desk import codec, handover, registers
from assistant.desk.handover import ShiftChange, back_up
from assistant.engine.refusal import Refused
from assistant.engine.shift.roster import Topic
from assistant.engine.state import State
from assistant.papers.text import as_text
from db.journal import Head, Journal
from db.verify import verify
from tests.handing_over import ASHA, BINOD, PINS, RealStation, go_through, hand_over, step_about


def flat(sheet):
    return " ".join(as_text(sheet, width=400).split())


def test_a_quiet_handover_takes_under_thirty_keys_besides_pins_and_readings(vdu):
    change = ShiftChange(vdu.desk)
    change.begin(BINOD)
    answers = [step for step in go_through(change) if step.topic is not Topic.READING]
    opening_and_choosing_the_relief = 1 + 2
    assert all(step.choices for step in answers)
    assert opening_and_choosing_the_relief + 2 * len(answers) == 17


def test_what_changes_or_appears_is_accepted_again_and_signed_again(panel):
    walk = panel.fail_home(until="handed_over")
    change = hand_over(panel, until=Topic.RELIEF_SIGNS)
    shown = change.steps[0]
    walk.give("yes")
    panel.walk("train-in-section", train="57121", section="Purbagram", running="from")

    with pytest.raises(Refused, match="changed since it was shown"):
        change.answer(shown, "yes")
    assert change.next_step.changed
    again = [step.item.kind if step.item else step.topic for step in go_through(change)]
    assert again == ["movement", "in-section", "run", "outgoing-signs", "relief-signs"]


def test_a_reading_that_differs_from_the_last_is_flagged_and_becomes_the_last(panel):
    hand_over(panel, reading="00417")
    change = hand_over(panel, ASHA, until=Topic.OUTGOING_SIGNS, reading="417")
    change.answer(step_about(change, Topic.READING, "EWN"), "00419")
    assert change.next_step.topic is Topic.READINGS_SEEN
    go_through(change)
    assert panel.diary == [
        "At the handover: EWN counter reads 00419, which DIFFERS from the last recorded, 00417"
    ]
    assert panel.desk.state.readings["EWN"] == "00419"


def test_the_relief_cannot_check_readings_that_are_not_yet_given(panel):
    change = hand_over(panel, until=Topic.READING)
    with pytest.raises(Refused, match="Still to do: COGGN counter, and 2 more"):
        change.answer(step_about(change, Topic.READINGS_SEEN), "yes")


def test_a_step_that_cannot_be_done_and_a_block_fault_are_flagged(panel):
    change = hand_over(panel, until=Topic.READING)
    change.cannot(change.next_step, "The glass is fogged")
    go_through(change, block_test="fault")
    assert "COGGN counter: could not be done. Reason: The glass is fogged" in panel.diary[0]
    assert "a fault found" in panel.diary[1]
    assert "COGGN" not in panel.desk.state.readings


def test_caution_orders_and_the_last_private_number_carry_over(panel):
    hand_over(panel, caution_orders="14, 17", private_number="८३")
    with pytest.raises(Refused, match="same as the last Private Number"):
        panel.walk("private-number", for_line_clear="no", number="83")
    change = hand_over(panel, ASHA, caution_orders="Same")
    assert "in force: 14, 17 Last Private Number given: 83" in flat(change.signed_sheet())


@pytest.mark.parametrize(
    ("topic", "given", "cause"),
    [
        (Topic.READING, "many", "figures only"),
        (Topic.PRIVATE_NUMBER, "4 7", "figures only"),
        (Topic.CAUTION_ORDERS, "same", "Answer none"),
        (Topic.BLOCK_TEST, "fine", "Answer yes or fault"),
        (Topic.RELIEF_SIGNS, "yes", "signature"),
    ],
)
def test_a_bad_answer_is_refused_and_records_nothing(panel, topic, given, cause):
    change = hand_over(panel, until=Topic.READING)
    length = panel.length
    with pytest.raises(Refused, match=cause):
        change.answer(step_about(change, topic), given)
    assert panel.length == length


def test_an_abandoned_handover_moves_nothing(panel):
    panel.fail_home(panel_proof="no", until="authority_issued")
    before = panel.desk.state
    change = hand_over(panel, until=Topic.RELIEF_SIGNS)
    with pytest.raises(Refused, match="under way"):
        change.begin(ASHA)
    change.abandon("The relief was called away")
    assert panel.desk.state == before
    with pytest.raises(Refused, match="already in charge"):
        change.begin("practice sm")


def test_a_handle_with_s_and_t_stays_with_them(panel):
    panel.walk("crank-handle-to-st", handle_given="K Rao")
    hand_over(panel)
    assert panel.item("handle")["holder"] == "K Rao (S&T)"


def test_each_signs_with_their_own_pin_and_the_outgoing_sm_can_record_no_more(tmp_path):
    with RealStation(tmp_path) as station:
        with pytest.raises(Refused, match="Nobody of that name is enrolled"):
            ShiftChange(station.desk).begin("A Stranger")
        change = hand_over(station, until=Topic.RELIEF_SIGNS)
        station.staff.lock()
        with pytest.raises(Refused, match="Asha Rao must sign on"):
            change.answer(step_about(change, Topic.REMARKS), "Nothing")
        with pytest.raises(Refused, match="PIN is wrong"):
            change.sign(change.next_step, PINS[ASHA])
        assert change.sign(change.next_step, PINS[BINOD])
        station.desk.signed_on = ASHA
        with pytest.raises(Refused, match="Binod Das is in charge"):
            station.walk("diary-entry")


def test_taking_charge_alone_supersedes_a_handover_that_the_outgoing_sm_left(panel):
    change = hand_over(panel, until=Topic.BLOCK_TEST)
    change.begin_alone(BINOD, "Left for the hospital")
    assert not any(step.reply for step in change.steps)
    assert "Handover abandoned" in next(registers.rows(panel.desk, "diary"))[-1]


def test_the_sheet_witnesses_the_journal_and_stays_as_it_was_signed(panel):
    panel.fail_home()
    change = ShiftChange(panel.desk)
    assert "CHARGE HAS NOT PASSED" in flat(change.sheet())
    assert "not yet | Failure of signal S1" in flat(change.sheet())
    signed = hand_over(panel).signed_sheet()
    panel.walk("diary-entry")

    fields = dict(
        pair for block in signed.blocks if block.kind == "fields" for pair in block.fields
    )
    witness = Head(int(fields["Journal entry"]), fields["Hash"].replace(" ", ""))
    assert panel.desk.journal.entry(witness.number).kind == "ChargeTaken"
    assert verify(panel.desk.journal, witness=witness).ok
    assert change.signed_sheet(1) == signed
    assert signed.banners == ("PRACTICE, NOT AN AUTHORITY",)


def test_opening_the_handover_reads_no_history(panel):
    panel.fail_home()
    statements = []
    panel.desk.journal.store.connection.set_trace_callback(statements.append)
    assert ShiftChange(panel.desk).sheet().blocks
    assert set(statements) == {"SELECT number, hash FROM entries ORDER BY number DESC LIMIT 1"}


def test_the_state_after_a_handover_can_be_rebuilt_from_the_entries(panel):
    panel.fail_home(panel_proof="no", until="authority_issued")
    hand_over(panel)
    hand_over(panel, ASHA, until=Topic.REMARKS)
    state = State()
    for entry in panel.desk.journal.entries():
        state = codec.fold(state, entry)
    assert state == panel.desk.state


def test_backups_run_on_another_thread_and_only_so_many_are_kept(panel, monkeypatch):
    monkeypatch.setattr(handover, "BACKUPS_KEPT", 2)
    hand_over(panel)
    for _ in range(3):
        thread = threading.Thread(target=back_up, args=(panel.home, panel.clock()))
        thread.start()
        thread.join()
    _, latest = sorted(panel.home.backups.iterdir())
    with Journal(latest, read_only=True) as copy:
        assert copy.head() == panel.desk.journal.head()


def test_a_failed_backup_is_told_and_undoes_nothing(panel):
    hand_over(panel)
    panel.home.backups.write_text("in the way")
    backed_up = back_up(panel.home, panel.clock())
    assert not backed_up.ok
    assert backed_up.message.startswith("The handover stands")
    assert panel.desk.on_duty() == BINOD
