from dataclasses import replace

import pytest

from assistant.tui.answers import answer_to
from assistant.tui.keys import Press


@pytest.fixture
def typed(panel):
    step = panel.fail_home(until="route").step

    def type_into(names, keys):
        answer = answer_to(replace(step, choices={name: f"to line 3, {name}" for name in names}))
        for key in keys:
            if answer.wants(key.lower()):
                answer.take(Press(key.lower(), key))
        return answer

    return type_into


@pytest.mark.parametrize(
    ("names", "keys", "chosen"),
    [
        (["1A", "1B", "31", "3"], "3", "3"),
        (["1A", "1B", "31"], "3", None),
        (["1A", "3", "31"], "31", "31"),
        (["1A", "1B"], "1b", "1B"),
        (["1A", "1B"], "1", None),
        (["1A", "1B"], "A", None),
        (["1A", "1B"], "a2", None),
        (["F", "A"], "a", "A"),
        (["CH1", "CH2"], "ch2", "CH2"),
        (["S-01", "S-02"], "s02", "S-02"),
        (["01", "1"], "01", "01"),
    ],
)
def test_only_a_whole_name_chooses(typed, names, keys, chosen):
    assert typed(names, keys).value == chosen


def test_a_long_list_is_filtered_by_typing(typed):
    answer = typed([f"R{number}" for number in range(200)], "r19")
    assert [choice.value for choice in answer.offered] == ["R19", *(f"R19{n}" for n in range(10))]
    assert answer.value == "R19"
