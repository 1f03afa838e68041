"""A station's own files never hold the shipped ones back, and never stand in for them."""

import pytest

from assistant.checking import explore, proofread
from assistant.engine import events
from procedures.reader.library import Library

ASK = "{confirm: Look., asks: looked, rules: SWR 1}"
END = "{end: Done., outcome: recorded}"
PART = f"steps: [{ASK}]"
UNSAFE_PART = "steps: [{confirm: Issue it., asks: looked, rules: SWR 1, records: [issues: t510]}]"
FAULTY = {
    "unreadable": b"\x00\x01\x02",
    "not YAML": "steps: [",
    "unknown fact": PART.replace("Look.", "'Look at {nothing}.'"),
    "unsafe": UNSAFE_PART,
}


def flow(*steps, title="Ours"):
    return f"title: {title}\nsays: {title}\nsteps: [{', '.join((*steps, END))}]"


def write(station, files):
    for name, text in files.items():
        path = station.home.root / "procedures" / f"{name}.yaml"
        path.parent.mkdir(parents=True, exist_ok=True)
        if text is None:
            path.unlink()
        else:
            path.write_bytes(text if isinstance(text, bytes) else text.encode())
    station.restart()


def own(station):
    library = station.desk.edition.library
    return {file[:-5]: library.texts[f"own/{file}"] for file in library.own_files}


@pytest.fixture
def station(open_station):
    station = open_station("panel", {"name: Amrapur": "name: Amrapur "})
    write(station, {"flows/ours": flow("use: our-part"), "parts/our-part": PART})
    assert station.desk.warnings == []
    return station


@pytest.fixture
def upgrade(monkeypatch):
    """The next start is that of a release with a new flow, which has a new part."""
    texts = Library.shipped().texts | {
        "flows/fog.yaml": flow("use: lamps", title="Shipped"),
        "flows/mist.yaml": "title: Mist\nsays: Mist\nsteps: [carry_on: fog]",
        "parts/lamps.yaml": PART.replace("looked", "lamps_lit"),
    }
    return lambda: monkeypatch.setattr(Library, "shipped", lambda: Library(texts))


@pytest.mark.parametrize("fault", FAULTY)
def test_a_faulty_edit_leaves_its_last_good_text_beside_all_that_is_sound(station, upgrade, fault):
    before = own(station)
    upgrade()
    write(station, {"parts/our-part": FAULTY[fault], "flows/other": flow(ASK)})
    assert "fog" in station.desk.edition.menu
    assert own(station) == before | {"flows/other": flow(ASK)}
    (warning,) = station.desk.warnings
    assert warning.endswith("The last good parts/our-part.yaml stays in force.")

    station.restart()
    assert station.desk.warnings == [warning]
    assert len(station.events(events.EditionAdopted)) == 3


@pytest.mark.parametrize("fault", ["not YAML", "unsafe"])
def test_a_faulty_new_file_is_left_out_with_what_needs_it(station, upgrade, fault):
    """Its flow must not fall through to the shipped part of the same name."""
    before = own(station)
    upgrade()
    write(station, {"parts/lamps": FAULTY[fault], "flows/other": flow("use: lamps")})
    assert "fog" in station.desk.edition.menu
    assert own(station) == before
    assert "flows/other.yaml is left out" in station.desk.warnings[-1]


def test_a_file_that_a_new_release_finds_faulty_is_left_out(station, upgrade, monkeypatch):
    write(station, {"flows/other": flow("{confirm: Go., asks: gone, rules: SWR 1}")})
    upgrade()
    monkeypatch.setattr(proofread, "RESERVED", {"flows/other.yaml"})
    station.restart()
    assert {"fog", "ours"} <= station.desk.edition.menu.keys() - {"other"}
    assert "flows/other" not in own(station)


def test_a_part_that_is_still_used_outlasts_its_file(station):
    write(station, {"parts/our-part": None})
    assert station.walk("ours").facts == ["looked"]
    assert "last good parts/our-part.yaml" in station.desk.warnings[0]
    write(station, {"flows/ours": None})
    assert (own(station), station.desk.warnings) == ({}, [])


@pytest.mark.parametrize("new", ["points: {11: N, 13: N}", "points: {"], ids=["refused", "broken"])
def test_a_bad_edit_of_the_station_file_holds_nothing_else_back(station, upgrade, new):
    station.fail_home(until="train_complete")
    file = station.home.station_file
    file.write_text(file.read_text("utf-8").replace("points: {11: N, 13: R}", new), "utf-8")
    upgrade()
    write(station, {"flows/other": flow(ASK)})
    assert {"fog", "other"} <= station.desk.edition.menu.keys()
    assert station.desk.edition.station.route["1A"].points["13"] == "R"
    (warning,) = station.desk.warnings
    assert "last good station file" in warning


@pytest.mark.parametrize("text", [None, "colour: red"], ids=["removed", "broken"])
def test_the_rule_set_in_use_outlasts_its_file(station, upgrade, text):
    file = station.home.station_file
    file.write_text(file.read_text("utf-8").replace("rule_set: bhuli", "rule_set: ours"), "utf-8")
    write(station, {"rule-sets/ours": "title: Ours"})
    upgrade()
    write(station, {"rule-sets/ours": text})
    assert "fog" in station.desk.edition.menu
    assert station.desk.edition.yard.rule_set.title == "Ours"
    assert len(station.desk.warnings) == 1


def test_an_ordinary_start_checks_nothing(station, monkeypatch):
    monkeypatch.delattr(proofread, "proofread")
    monkeypatch.delattr(explore, "Explorer")
    station.restart()
    assert station.desk.warnings == []


def test_own_files_keep_names_that_a_later_release_ships(station, upgrade):
    write(station, {"flows/fog": flow("use: lamps"), "parts/lamps": PART})
    write(station, {"flows/haze": "title: Haze\nsays: Haze\nsteps: [carry_on: fog]"})
    upgrade()
    station.restart()
    assert station.desk.warnings == []
    for name in ("fog", "haze"):
        assert [step.id for step in station.walk(name).asked] == ["lamps.looked"]
    for name in ("fog-shipped", "mist"):
        assert station.walk(name).facts == ["lamps_lit"]
    assert station.desk.edition.menu["fog-shipped"].title == "Shipped"


def test_a_name_of_the_first_release_is_never_the_stations(station):
    write(station, {"flows/pass-train": flow(ASK)})
    assert "is the name of a shipped file" in station.desk.warnings[0]
    assert "flows/pass-train" not in own(station)


def test_a_new_release_alone_takes_no_procedure_out_of_use(station, upgrade, monkeypatch):
    upgrade()
    monkeypatch.delattr(explore, "Explorer")
    station.restart()
    assert {"fog", "ours"} <= station.desk.edition.menu.keys()
