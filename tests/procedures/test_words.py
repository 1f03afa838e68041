"""The shipped steps speak the rule book's language, briefly, and cite only what applies."""

import re

import pytest

from assistant.checking.proofread import all_steps
from procedures.reader.library import Library
from tests.benchmarks.jobs import JOBS, steps_of

LONGEST_QUESTION = 240
"""Characters, as filled in: four lines of a card. Only the retry of a motor point comes near."""
LONGEST_USUAL_QUESTION = 200
LONGEST_ROW = 70
"""A recorded answer takes one line of its card."""

REPLACED = {
    r"(will|would|did|does|has) not clear|signal \S+ clear(s|ed)?\b": "cannot be taken OFF",
    r"\boff\b": "OFF for a signal, and remove for a clamp or a collar",
    r"\bput (it |them )?right": "rectified",
    r"\b[Ee]nd \{": "Point 11A",
    r"\b([Tt]he|[Tt]his|[Aa]|another) run\b": "checklist",
    r"\b[Mm]end": "correct",
    r"written on\?": "printed form, or book form?",
    r"(from|[Dd]oes) the (cabin|panel)": "{station.desk}",
    r"^What (is to be recorded|has failed)$": "a title of the card's own",
}

LEVER_FRAME_RULES = ("Bhuli lever frame",)
PANEL_RULES = ("Bhuli panel", "Appendix XI", "SR 3.38.5")
DEPARTURE_RULES = ("GR 3.42", "GR 3.70", "SR 3.70", "GR 5.11", "GR 5.12", "BWM 8.1")
ARRIVAL_RULES = ("GR 3.40", "SR 3.40", "GR 3.41", "GR 3.69", "SR 3.69", "GR 3.80", "GR 5.09")
SHUNTING_RULES = ("SR 3.14.1", "GR 3.46")


def texts_of(step):
    yield from (step.question, step.end, step.none, step.done, step.otherwise)
    yield from (step.why, step.job, step.card)
    yield from (option.label for option in step.options.values())
    yield from (sentence.text for sentence in step.adds)
    yield from (step.given.get(name, "") for name in ("action", "tell", "what", "damage"))
    for effect in step.effects:
        yield from (effect.diary, effect.details.get("what", ""))


def shipped_texts():
    library = Library.shipped()
    for name, procedure in library.procedures.items():
        yield from ((name, text) for text in (procedure.title, procedure.says))
    for name, file in (*library.procedures.items(), *library.parts.items()):
        yield name, file.card
        yield from ((name, text) for step in all_steps(file.steps) for text in texts_of(step))


def cited(steps, rules):
    return [(step.asks, rule) for step in steps for rule in step.rules if rule.startswith(rules)]


@pytest.mark.parametrize("old", REPLACED)
def test_no_shipped_step_uses_a_replaced_word(old):
    found = [(name, text) for name, text in shipped_texts() if re.search(old, text)]
    assert found == [], f"Say: {REPLACED[old]}"


def test_the_old_words_still_find_a_signal_that_cannot_be_taken_off():
    procedures = Library.shipped().procedures.values()
    renamed = [each for each in procedures if "cannot be taken OFF" in each.says]
    assert renamed and all("will not clear" in each.words for each in renamed)


@pytest.mark.parametrize("name", JOBS)
def test_a_main_job_is_brief_and_cites_only_its_own_case(open_station, tmp_path, name):
    job = JOBS[name]
    steps = steps_of(job, open_station(job.station_in(tmp_path)))
    for step in steps:
        is_retry = (step.asks, step.subject) == ("point_responded", "from-cabin")
        assert len(step.text) <= (LONGEST_QUESTION if is_retry else LONGEST_USUAL_QUESTION)
    rows = {row.said for step in steps for row in step.card.rows if row.asks != "route"}
    assert [row for row in rows if len(row) > LONGEST_ROW] == []
    other_working = PANEL_RULES if job.station == "lever-frame" else LEVER_FRAME_RULES
    assert cited(steps, (*other_working, *DEPARTURE_RULES, *SHUNTING_RULES)) == []
    assert {"SR 3.69.3", "GR 3.69(3)(b)"} <= set(steps[-1].rules)


def test_a_departing_train_is_cited_no_rule_for_an_arrival(panel):
    run = panel.walk("defective-departure-signal", signal="S5", signal_cleared="no")
    assert cited(run.asked, (*ARRIVAL_RULES, *SHUNTING_RULES)) == []
    assert ("authority_issued", "SR 3.70.1") in cited(run.asked, DEPARTURE_RULES)


@pytest.mark.parametrize(
    ("station", "desk"), [("panel", "the panel"), ("vdu", "the VDU"), ("lever-frame", "the cabin")]
)
def test_a_step_names_the_desk_that_the_station_is_worked_from(open_station, station, desk):
    run = open_station(station).walk("signal-stuck-off", until="signal_restored")
    assert f"from {desk}." in run.step.text
