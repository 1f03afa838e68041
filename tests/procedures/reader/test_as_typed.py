"""Words for nothing, ditto marks, colons and fractions, in every key of every model."""

import re
from typing import get_args

import pytest
import yaml

from assistant.desk.outbox import Settings
from assistant.papers.printers.printer import PrinterSettings
from procedures.models import flow
from procedures.models.base import AS_WRITTEN, Model
from procedures.models.rules import RuleSet
from procedures.models.station import Station
from procedures.reader.library import SHIPPED
from procedures.reader.normalise import Normaliser
from procedures.reader.station_file import STARTER_STATION, parse_station, review_station
from procedures.reader.yaml_file import FileError, parse, read_text
from procedures.reader.yaml_tree import compose
from tests.procedures.reader.test_yard_checks import ADDED, SHORT, YARD, with_route

NOTHING = ["none", "Nil.", "NO", "N/A", "NA", "n.a.", "-", "--", "–", "'none'", '" "', "[nil]"]


def models_in(annotation, found):
    if isinstance(annotation, type) and issubclass(annotation, Model) and annotation not in found:
        found.append(annotation)
        annotation.model_rebuild()
        for info in annotation.model_fields.values():
            models_in(info.annotation, found)
    for argument in get_args(annotation):
        models_in(argument, found)
    return found


def optional_keys(*roots):
    for model in models_in(tuple[roots], []):
        for name, info in model.model_fields.items():
            if not info.is_required():
                yield model, info.alias or name, info


def data_of(text, model):
    root = compose(text, "f").root
    return Normaliser("f", root).shape(root, model)


def test_a_word_for_nothing_leaves_out_every_key_that_is_empty_by_default():
    kept = set()
    for model, key, info in optional_keys(Station, RuleSet, Settings, flow.Procedure):
        if info.get_default(call_default_factory=True):
            continue
        for word in NOTHING:
            for text in (f"{key}: {word}  # remark\n", f"{{ {key}: {word} }}"):
                if data_of(text, model):
                    kept.add((model.__module__, key))
    assert {key for module, key in kept if module != flow.__name__} == {"locking"}
    assert {"expects", "outcome", "when", "diary"} < {key for _, key in kept}


def test_a_word_for_nothing_never_stands_for_a_default_that_is_something():
    for model, key, info in optional_keys(Station, RuleSet, Settings, flow.Procedure):
        if info.get_default(call_default_factory=True) or AS_WRITTEN in info.metadata:
            assert key in data_of(f"{key}: nil", model), key


def test_no_stays_no():
    assert not parse_station(with_route(SHORT + ", signalled: no"), "s").route["X"].signalled
    with pytest.raises(FileError, match="'signalled' cannot be 'nil'"):
        parse_station(with_route(SHORT + ", signalled: nil"), "s")


@pytest.mark.parametrize("word", NOTHING)
def test_a_word_for_nothing_is_no_sanction(word):
    (fault,), _ = review_station(with_route(f"{SHORT}, sanction: {word}"), "s")
    assert "has 60 m, less than the 120 m" in fault.cause


def test_nothing_is_neither_a_signal_nor_a_person():
    text = YARD.replace("calling_on: C1", "calling_on: no") + "staff: [Ram Lal, N/A]"
    station = parse_station(text, "s")
    assert (station.signal["S1"].calling_on, station.staff) == ("", ("Ram Lal",))


@pytest.mark.parametrize("word", ["NA", "-", "none", "-do-"])
@pytest.mark.parametrize("name", ["LC 1", "CH1", "Slot 9", "S7", "West Station", "Road 2"])
def test_gear_that_is_really_named_so_keeps_every_use(name, word):
    text = read_text(STARTER_STATION).replace("controls:\n", "controls: [{name: Slot 9}]\n")
    text = text.replace("name: 3,", "name: 3, to: S7, controls: [Slot 9],")
    text = re.sub(r"(name|line): 2,", r"\1: Road 2,", text)
    before = parse_station(text, "s").model_dump_json(exclude={"sketch"})
    after = parse_station(text.replace(name, f"'{word}'"), "s").model_dump_json(exclude={"sketch"})
    assert after == before.replace(name, word)


def test_a_gate_named_na_is_still_no_sanction():
    text = with_route(f"{SHORT}, gates: [NA], sanction: NA").replace("LC 1", "NA")
    route = parse_station(text, "s").route["X"]
    assert (route.gates, route.sanction) == (("NA",), "")


def test_no_and_none_are_answers_in_a_procedure():
    text = """
        choose: Any?
        asks: none
        rules: SWR 1
        options: {no: No, none: None}
        expects: no
        when: {seen: none}
        why: nil
    """
    step = parse(text, "f", flow.Step)
    assert (step.asks, step.expects, step.when) == ("none", "no", ({"seen": ("none",)},))
    assert ([option.label for option in step.options.values()], step.why) == (["No", "None"], "")


def test_settings_that_say_nothing():
    assert parse("printer: none", "f", Settings).printer is None
    assert parse("way: nil\nqueue: N/A\ncommand: -", "f", PrinterSettings) == PrinterSettings()
    assert parse("command: [lp, -, x]", "f", PrinterSettings).command == ("lp", "-", "x")


def test_a_dash_inside_text_is_kept():
    text = "says: 'Say: -, then go'\ntitle: |\n  a: -\n"
    cover = parse(text, "f", flow.Cover)
    assert (cover.says, cover.title) == ("Say: -, then go", "a: -\n")


@pytest.mark.parametrize("ditto", ["-do-", "-DO-", "Ditto", "〃", "'\"'", "”"])
def test_a_ditto_mark_repeats_the_entry_above_and_a_note_says_so(ditto):
    text = with_route(f"signal: {ditto}, line: 2, points: {ditto}")
    route = parse_station(text, "s").route["X"]
    assert (route.signal, route.points) == ("S3", {"12": "N"})
    faults, notes = review_station(text, "s")
    assert (faults, [note.line for note in notes]) == ([], [ADDED, ADDED])


def test_a_ditto_mark_is_never_a_sanction():
    sanctions = [(m, key) for m, key, _ in optional_keys(Station) if re.search("sanct|except", key)]
    for model, key in sanctions:
        assert data_of(f"[{{{key}: CRS 1}}, {{{key}: -do-}}]", tuple[model, ...])[1] == {}, key
    text = with_route(f"{SHORT}, sanction: CRS 1") + f"  - {{name: Y, {SHORT}, sanction: -do-}}"
    ditto, short = review_station(text, "s")[0]
    assert ("ditto mark" in ditto.cause, "route Y has 60 m" in short.cause) == (True, True)


def test_a_ditto_mark_with_nothing_above_it_is_a_fault():
    (fault,), _ = review_station(YARD.replace("{name: 2}", "{name: 2, description: -do-}"), "s")
    assert "nothing above it" in fault.cause
    with pytest.raises(FileError, match="'gates' cannot be '-do-'"):
        parse_station(with_route(f"{SHORT}, gates: -do-"), "s")


@pytest.mark.parametrize("rows", [1, 2, 3])
def test_bare_ditto_marks_never_swallow_a_route(rows):
    text = YARD + "".join(f'  - {{name: X{n}, {SHORT}, sanction: "}}\n' for n in range(rows))
    with pytest.raises(FileError, match=f"s:{ADDED}: .*ditto mark"):
        parse_station(text, "s")


def in_blocks(text):
    return yaml.safe_dump(yaml.load(text, yaml.BaseLoader), sort_keys=False)


@pytest.mark.parametrize("text", [YARD, in_blocks(YARD)], ids=["brackets", "blocks"])
def test_any_colon_or_all_of_them_may_lack_the_space(text):
    meant = parse(text, "s", Station)
    assert parse(text.replace(": ", ":"), "s", Station) == meant
    for colon in list(re.finditer(": ", text))[::4]:
        typed = text[: colon.start() + 1] + text[colon.end() :]
        assert parse(typed, "s", Station) == meant, text[colon.start() - 10 : colon.end() + 10]


def test_other_colons_are_left_alone():
    text = YARD.replace("code: TPR", "code:TPR") + (
        "working_rules: Slip 2,para:4 of 10:30\n"
        "notes: {a:'one,b:two', b:10:30, c: C:\\x}\n"
        "sketch: |\n  up:S1 {a:b}\n"
    )
    station = parse_station(text, "s")
    assert station.working_rules == "Slip 2,para:4 of 10:30"
    assert station.notes == {"a": "one,b:two", "b": "10:30", "c": "C:\\x"}
    assert station.sketch == "up:S1 {a:b}\n"


def test_colons_in_the_other_files():
    assert parse("printer:\n  way:cups\n  queue:HP", "f", Settings).printer.queue == "HP"
    step = parse("{use: gates, with: {gate:LC 1}, when: {seen:no}}", "f", flow.Step)
    assert (step.given, step.when) == ({"gate": "LC 1"}, ({"seen": ("no",)},))
    text = read_text(SHIPPED / "rule-sets" / "bhuli.yaml")
    assert parse(text.replace(": ", ":"), "f", RuleSet) == parse(text, "f", RuleSet)


def test_no_figure_is_rounded_up():
    figures = [
        (model, key)
        for model, key, info in optional_keys(Station, RuleSet)
        if re.search(r"\bint\b", str(info.annotation))
    ]
    assert len(figures) == 5
    required = {"name": "A", "signal": "S1", "title": "T"}
    for model, key in figures:
        given = {k: v for k, v in required.items() if k in model.model_fields}
        assert getattr(model.model_validate(given | {key: "119.99"}), key) == 119


def test_a_distance_just_short_stays_short():
    (fault,), _ = review_station(with_route(SHORT.replace("60", "119.98 m")), "s")
    assert "has 119 m" in fault.cause
