"""Whatever a file holds, a loader gives a sound result or a FileError with something to say."""

import os
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from procedures.charts.route_table import import_routes, template_csv
from procedures.reader.decoding import decode
from procedures.reader.station_file import PRACTICE_STATIONS, STARTER_STATION, parse_station
from procedures.reader.yaml_file import FileError, read_text

STARTER = read_text(STARTER_STATION)
EXAMPLES = int(os.environ.get("FUZZ_EXAMPLES", "100"))
SLIPS = st.text(max_size=4) | st.sampled_from(
    [*"{}[]:,;-#&*!|>%?~'\"\\\n\t“”‘’ ", "", ": ", "\n- ", "\n---\n", "null", "0", '"\\ud800"']
)

fuzz = settings(max_examples=EXAMPLES, derandomize=True, database=None, deadline=None)


@st.composite
def damaged(draw: st.DrawFn, text: str) -> str:
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(text)))
        text = text[:start] + draw(SLIPS) + text[start + draw(st.integers(0, 12)) :]
    return text


def assert_explained(error: FileError) -> None:
    assert error.problems
    assert all(problem.cause and problem.mend for problem in error.problems)
    assert "\x1b" not in str(error)


@fuzz
@given(st.binary(max_size=60) | damaged(read_text(PRACTICE_STATIONS["vdu"])).map(str.encode))
def test_station_files(data: bytes) -> None:
    try:
        station = parse_station(decode(data, "s"), "s")
    except FileError as error:
        assert_explained(error)
    else:
        for route in station.routes:
            assert route.signal in station.signal
            assert route.positions.keys() <= station.point.keys()


@fuzz
@given(
    st.tuples(damaged(template_csv()), st.just(STARTER))
    | st.tuples(st.just(template_csv()), damaged(STARTER))
)
def test_route_import(tmp_path_factory: pytest.TempPathFactory, files: tuple[str, str]) -> None:
    table, station = files
    path: Path = tmp_path_factory.getbasetemp() / "fuzzed-routes.csv"
    path.write_bytes(table.encode())
    try:
        result = import_routes(station, "s", path)
    except FileError as error:
        assert_explained(error)
    else:
        assert parse_station(result, "s").routes
