from assistant.tui.widgets.yard import FAILED, marked_sketch, marks_of


def picture(station, marks):
    lines, unplaced = marked_sketch(station, marks)
    return "\n".join(line.plain for line in lines), unplaced


def test_the_record_is_marked_by_symbol_and_nothing_shifts(panel):
    panel.fail_home(panel_proof="no")
    edition = panel.desk.edition
    text, unplaced = picture(edition.station, marks_of(edition, panel.desk.state, "1B", "12A"))
    assert all(mark in text for mark in ("S1!", "13B@", "[1]X", "[2]*", "*12A?"))
    assert text.index("S9") == picture(edition.station, {})[0].index("S9")
    assert unplaced == []


def test_a_name_is_not_found_inside_another_or_as_a_line(lever_frame):
    marks = {("signal", "1"): FAILED, ("signal", "2"): FAILED}
    text, _ = picture(lever_frame.desk.edition.station, marks)
    assert "1!-2!-3" in text
    assert text.count("!") == 2


def test_a_name_that_could_be_two_things_is_left_to_words(open_station):
    station = open_station("panel", {"SH21": "13A"}).desk.edition.station
    text, unplaced = picture(station, {("signal", "13A"): FAILED})
    assert "!" not in text
    assert unplaced == [("signal", "13A")]
