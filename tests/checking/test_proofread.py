import pytest

from assistant.checking.proofread import cut_sentences, proofread
from procedures.reader.library import OWN, Library
from tests.checking.stations import shipped

HEAD = "title: Ours\nsays: Ours\nsteps:\n"
END = "  - {end: Done., outcome: recorded}\n"
ASK = "confirm: Look., asks: looked, rules: SWR 1"


def with_own(files):
    return Library(shipped().texts | {OWN + name: text for name, text in files.items()})


def test_the_shipped_files_have_no_fault():
    assert proofread(shipped()) == []


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        (f"{ASK}, colour: red", "colour"),
        (f"{ASK}, when: {{route.receptoin: yes}}", "Did you mean 'route.reception'?"),
        (f"{ASK}, done: 'Seen {{nothing}}'", "There is no fact 'nothing'"),
        (f"{ASK}, when: {{looked: maybe}}", "looked is never answered 'maybe'"),
        (f"{ASK}, authorises: whistle", "There is no way of authorising 'whistle'"),
        (f"{ASK}, records: [{{opens: door}}]", "There is no kind of open item 'door'"),
        (f"{ASK}, records: [{{issues: t999}}]", "There is no form 't999'"),
        ("confirm: Look., asks: looked, rules: GR 99.9", "There is no note on rule 'GR 99.9'"),
        ("choose: Which, asks: point, among: pionts, rules: SWR 1", "There is no list 'pionts'"),
        ("carry_on: nowhere, when: {train: answered}", "There is no procedure 'nowhere'"),
        ("use: nothing", "uses a part nothing, and there is none"),
    ],
)
def test_a_slip_in_a_step_is_named_with_its_line(step, cause):
    (problem,) = proofread(with_own({"flows/ours.yaml": f"{HEAD}  - {{{step}}}\n{END}"}))
    assert str(problem).startswith("flows/ours.yaml:4: ")
    assert cause in str(problem)


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"flows/ours.yaml": f"{HEAD}{END}  - {{{ASK}}}\n"}, "it is never reached"),
        ({"flows/ours.yaml": f"follows: door\n{HEAD}{END}"}, "no kind of open item 'door'"),
        ({"flows/ours.yaml": f"title: Ours\nsteps:\n{END}"}, "Nothing leads to this file"),
        ({"parts/ours.yaml": f"steps:\n{END}"}, "Nothing leads to this file"),
        ({"flows/pass-train.yaml": HEAD + END}, "is the name of a shipped file"),
        ({"rule-sets/ours.yaml": "title: Ours\nclamps: never\n"}, "clamps"),
        (
            {"flows/ours.yaml": f"{HEAD}  - use: ours\n", "parts/ours.yaml": "steps: [use: ours]"},
            "uses itself",
        ),
    ],
)
def test_a_fault_of_a_whole_file_is_named(files, cause):
    (problem,) = proofread(with_own(files))
    assert cause in str(problem)


def test_a_comment_that_cuts_a_sentence_is_warned_of():
    text = f"{HEAD}  - end: Clamp point #12 now\n    outcome: recorded\n"
    (warning,) = cut_sentences(with_own({"flows/ours.yaml": text}))
    assert warning.startswith("flows/ours.yaml:4: ")
