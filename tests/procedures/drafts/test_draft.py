import pytest

from procedures.charts.reading import read_chart
from procedures.drafts import editing, faults, values
from procedures.drafts.cells import Cells
from procedures.drafts.conversion import from_file, station_data
from procedures.drafts.draft import Draft, Place
from procedures.drafts.from_chart import take_chart
from procedures.drafts.tables import TABLES
from procedures.drafts.values import BadAnswer
from procedures.drafts.writing import station_text
from procedures.models import station as model
from procedures.reader.station_file import PRACTICE_STATIONS, STARTER_STATION, parse_station
from procedures.reader.yaml_file import read_text
from tests.procedures.drafts.inventing import (
    HANDLES,
    ROWS,
    with_destinations,
    with_normal_and_reverse,
)

SHIPPED = {**PRACTICE_STATIONS, "starter": STARTER_STATION}
LAYOUTS = {"chart.xlsx": with_destinations, "chart.csv": with_normal_and_reverse}
MODELS = {
    "station": model.Station,
    "sections": model.Section,
    "lines": model.Line,
    "signals": model.Signal,
    "points": model.Point,
    "crank_handles": model.CrankHandle,
    "gates": model.Gate,
    "controls": model.Control,
    "routes": model.Route,
    "overlaps": model.Overlap,
    "simultaneous": model.Simultaneous,
    "counters": model.Counter,
}


def shipped(name="panel"):
    return from_file(read_text(SHIPPED[name]), name)


def charted(tmp_path, layout="chart.xlsx", rows=ROWS, draft=None):
    draft = draft or Draft()
    chart = read_chart(LAYOUTS[layout](tmp_path / layout, rows))
    assert not chart.refusals
    return draft, take_chart(draft, chart)


def place(draft, table, name, key):
    return Place(table, draft.names(table).index(name), key)


def put(draft, table, name, /, **answers):
    draft.declare(table, name)
    for key, value in answers.items():
        editing.answer(draft, place(draft, table, name, key), value)
        name = value if key == TABLES[table].name_key else name


def cell(draft, *where):
    found = Cells(draft)[place(draft, *where)]
    return found.state, found.value


def written(draft):
    return parse_station(station_text(draft), "")


@pytest.mark.parametrize("table", MODELS)
def test_every_key_of_the_station_file_has_a_column_with_the_same_default_and_choices(table):
    fields, columns = MODELS[table].model_fields, TABLES[table].column
    assert fields.keys() - columns.keys() - TABLES.keys() <= {"notes", "sketch"}
    schema = MODELS[table].model_json_schema()["properties"]
    for key in fields.keys() & columns.keys():
        if columns[key].need == "optional":
            default = fields[key].get_default(call_default_factory=True)
            assert columns[key].default == (None if default in ("", (), {}) else default), key
        words = {
            w for each in schema[key].get("anyOf", [schema[key]]) for w in each.get("enum", ())
        }
        assert words <= {option.value for option in columns[key].options}, key


@pytest.mark.parametrize("name", SHIPPED)
def test_a_file_lacks_nothing_and_is_written_back_as_it_was(name):
    draft = Draft.model_validate_json(shipped(name).model_dump_json())
    assert Cells(draft).count_lacking == 0 and not faults.review(draft).faults
    assert station_text(draft) == draft.base
    was, draft.base = parse_station(draft.base, ""), ""
    assert written(draft).model_dump() == was.model_dump() | {"notes": {}, "sketch": ""}


@pytest.mark.parametrize("name", SHIPPED)
def test_renaming_everything_keeps_each_comment_and_the_sketch(name):
    draft = shipped(name)
    for table in (each for each in TABLES.values() if each.name_key):
        for old in draft.names(table.key):
            put(draft, table.key, old, **{table.name_key: f"{old}x"})
    put(draft, "counters", "New one", counts="reset")
    editing.answer(draft, Place("station", 0, "name_hindi"), "नया: #1")
    editing.answer(draft, Place("station", 0, "operation"), "panel")
    text, was = station_text(draft), parse_station(draft.base, "")
    now = parse_station(text, "")
    assert "before this edit" not in text
    comments = [line.partition("# ")[2] for line in draft.base.splitlines()]
    assert [each for each in comments if each not in text] == []
    assert (now.sketch, now.notes, now.name_hindi) == (was.sketch, was.notes, "नया: #1")
    for old, new in zip(was.routes, now.routes, strict=True):
        assert new.positions == {f"{point}x": lies for point, lies in old.positions.items()}
        assert (new.signal, len(new.overlaps)) == (f"{old.signal}x", len(old.overlaps))


def test_an_edit_changes_only_its_own_lines():
    text = read_text(SHIPPED["panel"]).replace("[LC 47]}\n", '[LC 47]}  # "mine" #2\n')
    text = text.replace("  - {name: 21,", "  # About the shunt\n  - {name: 21,")
    draft = from_file(text, "")
    put(draft, "routes", "4", points={"15": "N"})
    editing.remove(draft, "routes", draft.find("routes", "21"))
    old, new = set(text.splitlines()), set(station_text(draft).splitlines())
    assert [line[:13] for line in sorted(old - new)] == ["  - {name: 21", "  - {name: 4,"]
    line = "  - {name: 4, signal: S4, line: 3, points: {15: N}, gates: [LC 47]}  "
    assert [each[: len(line)] for each in new - old] == [line]
    assert (new - old).pop().endswith('# "mine" #2')


def test_a_change_of_order_alone_is_written():
    draft = shipped()
    put(draft, "routes", "4", points={"11": "N", "15": "N"})
    assert list(written(draft).route["4"].points) == ["11", "15"]


def test_a_sanction_does_not_outlast_its_distance():
    draft = shipped()
    put(draft, "routes", "1B", adequate_distance=100, sanction="CRS 4")
    put(draft, "routes", "1B", adequate_distance=60)
    assert cell(draft, "routes", "1B", "sanction") == ("blank", None)


def test_a_file_all_on_one_line_is_written_afresh_with_its_comments_and_notes():
    data = station_data(shipped()) | {"notes": {"train": "Ask twice"}}
    draft = from_file(f"# Mine\n{data!r}".replace("True", "yes").replace("False", "no"), "")
    put(draft, "gates", "LC 47", interlocked=False)
    station = written(draft)
    assert not station.gate["LC 47"].interlocked and station.notes == {"train": "Ask twice"}
    assert "# Mine" in station_text(draft)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_chart_proposes_its_gear_and_answers_nothing_for_the_user(tmp_path, layout):
    draft, _ = charted(tmp_path, layout)
    kinds = {"S1": "home", "S3": "starter", "S9": "last-stop", "SH21": "shunt"}
    for signal, kind in kinds.items():
        assert cell(draft, "signals", signal, "kind") == ("proposed", kind)
    assert cell(draft, "signals", "S2", "calling_on") == ("proposed", "C2")
    for point, handle in HANDLES.items():
        assert cell(draft, "points", point, "crank_handle") == ("proposed", handle)
    assert cell(draft, "gates", "LC 47", "interlocked") == ("blank", None)
    assert cell(draft, "crank_handles", "CH1", "interlocked") == ("blank", None)
    assert cell(draft, "routes", "1B", "adequate_distance") == ("blank", None)
    assert all(signal.keys() == {"name"} for signal in station_data(draft)["signals"])


def test_points_listed_by_position_are_put_in_order_and_none_is_lost(tmp_path):
    draft, _ = charted(tmp_path, "chart.csv")
    put(draft, "routes", "1C", overlap={"16": "N"})
    assert cell(draft, "routes", "1C", "points") == ("blank", None)
    put(draft, "routes", "1C", points={"11": "R", "15": "R"})
    assert cell(draft, "routes", "1C", "points")[0] == "answered"
    assert cell(draft, "routes", "1C", "isolation") == ("answered", {"13": "N"})


def test_a_handle_that_the_rows_leave_open_is_not_proposed(tmp_path):
    draft, _ = charted(tmp_path, rows=ROWS[12:13])
    assert cell(draft, "points", "14", "crank_handle") == ("blank", None)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_no_direction_that_is_proposed_is_wrong(tmp_path, layout):
    draft, _ = charted(tmp_path, layout)
    proposed = 0
    for name in (name for name in draft.names("signals") if not name.startswith("SH")):
        truly = "up" if int(name[1]) % 2 else "down"
        state, direction = cell(draft, "signals", name, "direction")
        assert direction in (None, truly), name
        proposed += state == "proposed"
        put(draft, "signals", name, direction=truly)
    assert proposed >= 5


def test_the_sample_chart_with_true_answers_is_the_junction():
    """No proposal is wrong, and no answer that is settled."""
    truth, draft = shipped("junction"), Draft()
    take_chart(draft, read_chart(SHIPPED["junction"].with_suffix(".xlsx")))
    for table in ("sections", "lines"):
        for name in truth.names(table):
            draft.declare(table, name)
    for table in TABLES:
        while lacking := Cells(draft).lacking(table):
            at, proposed = lacking[0], Cells(draft)[lacking[0]]
            row = draft.rows(table)[at.row]
            by_row = table in ("station", "overlaps")
            true = (truth.rows(table)[at.row] if by_row else truth.find(table, row.name)).get(
                at.key
            )
            # A Starter at the junction serves both neighbours, and a shunt's line may be left out.
            is_free = row.name in ("S3", "S5") or (table == "routes" and row.name.startswith("SH"))
            assert proposed.value in (None, true) or is_free, (row.name, proposed)
            editing.answer(draft, at, true)
    assert not faults.review(draft).faults
    junction, made = parse_station(truth.base, ""), written(draft)
    for route in made.routes:
        true = junction.route[route.name]
        assert route.line == true.line
        assert [each.positions for each in route.choices] == [e.positions for e in true.choices]
        assert made.sections_of(route) == junction.sections_of(true)


def test_a_starters_line_is_asked_once_and_follows_a_correction(tmp_path):
    draft, _ = charted(tmp_path)
    put(draft, "signals", "S5", kind="starter")
    for line in ("1", "2"):
        put(draft, "routes", "1B", line=line)
        assert {cell(draft, "routes", r, "line") for r in ("C1B", "5A")} == {("settled", line)}
    assert cell(draft, "routes", "SH21B", "line") == ("proposed", "2")


def test_a_starter_that_may_serve_two_lines_settles_neither(tmp_path):
    second = ("S5", "5B", "", "S9", "14R 12N", "", "", "", "1")
    draft, _ = charted(tmp_path, rows=[*ROWS, second])
    put(draft, "signals", "S5", kind="starter")
    put(draft, "routes", "5A", line="2")
    assert {cell(draft, "routes", r, "line")[0] for r in ("1B", "5B")} == {"proposed"}


@pytest.mark.parametrize(
    ("signalling", "distance", "state"),
    [
        ("two-aspect", 150, "blank"),
        ("multiple-aspect", 150, "unasked"),
        ("multiple-aspect", "derailing-switch", "blank"),
    ],
)
def test_a_sanction_is_asked_where_the_distance_needs_one(tmp_path, signalling, distance, state):
    draft, _ = charted(tmp_path)
    draft.station.answers["signalling"] = signalling
    put(draft, "routes", "1B", adequate_distance=distance)
    assert cell(draft, "routes", "1B", "sanction") == (state, None)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_new_edition_keeps_the_answers_that_still_apply(tmp_path, layout):
    draft, _ = charted(tmp_path, layout)
    put(draft, "signals", "S1", kind="home", name="S-1")
    put(draft, "routes", "1B", line="2", adequate_distance=100, sanction="CRS 4")
    put(draft, "routes", "1C", line="4", isolation={"13": "N"}, adequate_distance=120)
    put(draft, "routes", "2A", line="3", adequate_distance=120)
    put(draft, "overlaps", draft.names("overlaps")[0], adequate_distance="sand-hump")
    editing.answer(draft, Place("simultaneous", 0, "first"), "SH23A")
    rows = [row for row in ROWS if row[1] not in ("SH23A", "2A")]
    _, told = charted(tmp_path, layout, [*rows, (*ROWS[7][:4], "12R 16N", *ROWS[7][5:])], draft)
    assert cell(draft, "routes", "1B", "sanction") == ("answered", "CRS 4")
    assert cell(draft, "routes", "1B", "signal") == ("answered", "S-1")
    assert draft.find("routes", "1C").get("points") == {"11": "R", "15": "R"} | (
        {"16": "N"} if layout == "chart.csv" else {}
    )
    assert cell(draft, "routes", "1C", "adequate_distance") == ("answered", 120)
    assert draft.rows("overlaps")[0].get("adequate_distance") == "sand-hump"
    assert {cell(draft, "routes", "2A", key)[0] for key in ("line", "adequate_distance")} == {
        "blank"
    }
    assert not draft.find("signals", "SH23") and not draft.rows("simultaneous")
    assert [sum(name in line for line in told) for name in ("Route 2A", "SH23")] == [1, 3]


@pytest.mark.parametrize(
    ("table", "name"),
    [("points", "27"), ("lines", "2"), ("signals", "S9"), ("controls", "K1"), ("routes", "2A")],
)
def test_what_is_still_named_cannot_be_removed(table, name):
    draft = shipped("junction")
    with pytest.raises(BadAnswer, match="still named by"):
        editing.remove(draft, table, draft.find(table, name))
    assert station_text(draft) == draft.base


def test_a_pair_follows_the_overlap_that_it_names():
    draft = shipped("junction")
    put(draft, "overlaps", "OV1", name="Main")
    assert ("1A/Main", "4A") in [pair.routes for pair in written(draft).simultaneous]
    with pytest.raises(BadAnswer, match="1A/Main and 4A"):
        editing.remove(draft, "overlaps", draft.rows("overlaps")[0])


@pytest.mark.parametrize(
    ("table", "name", "answers", "key"),
    [
        ("routes", "2A", {"adequate_distance": 60, "sanction": None}, "adequate_distance"),
        ("signals", "S9", {"calling_on": "C9"}, "calling_on"),
        ("points", "25", {"ends": {"21A": "up"}}, "ends"),
        ("overlaps", "OV2", {"adequate_distance": 60, "sanction": None}, "adequate_distance"),
        ("staff", "7", {}, "name"),
    ],
)
def test_a_fault_is_at_its_cell(table, name, answers, key):
    draft = shipped("junction")
    put(draft, table, name, **answers)
    (fault,) = faults.review(draft).faults
    assert fault.place == place(draft, table, name, key) and "_" not in fault.text


@pytest.mark.parametrize(
    ("table", "key", "typed", "value"),
    [
        ("routes", "points", "11N, 13 r. 15-Normal", {"11": "N", "13": "R", "15": "N"}),
        ("routes", "points", "101/102R", {"101/102": "R"}),
        ("routes", "gates", "LC 47, LC 48", ["LC 47", "LC 48"]),
        ("routes", "sanction", "N/A", None),
        ("routes", "adequate_distance", "120 m", 120),
        ("points", "ends", "11A up 11B Dn", {"11A": "up", "11B": "down"}),
        ("routes", "points", "11 13N", BadAnswer),
        ("routes", "points", "11N 11R", BadAnswer),
        ("routes", "points", "11N 13", BadAnswer),
        ("routes", "sanction", "-do-", BadAnswer),
        ("routes", "adequate_distance", "0", BadAnswer),
        ("routes", "adequate_distance", "12o", BadAnswer),
    ],
)
def test_what_is_typed(table, key, typed, value):
    column = TABLES[table].column[key]
    if value is BadAnswer:
        with pytest.raises(BadAnswer):
            values.read(column, typed)
    else:
        assert values.read(column, typed) == value
        assert values.read(column, values.shown(column, value)) == value


@pytest.mark.parametrize(
    ("names", "keys"),
    [("2 4", "24"), ("Road2 Goods", "21"), ("1 12", ""), ("1A 2", ""), ("Up1 Dn1", "")],
)
def test_a_figure_never_chooses_a_line_with_another_number(names, keys):
    draft = Draft()
    for name in names.split():
        draft.declare("lines", name)
    offered = values.options(draft, draft.station, TABLES["routes"].column["line"], "required", {})
    assert "".join(option.key for option in offered) == keys
