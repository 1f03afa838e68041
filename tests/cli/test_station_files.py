from tests.cli.running import objects, run


def test_from_a_starter_file_and_a_template_to_a_working_station(tmp_path):
    station, table = tmp_path / "ours.yaml", tmp_path / "routes.csv"
    assert run("starter", station).exit_code == 0
    assert run("import-routes", "--template", table).exit_code == 0
    before = station.read_bytes()
    assert run("import-routes", table, station).exit_code == 0
    assert (tmp_path / "ours.yaml.1.old").read_bytes() == before
    assert objects(run("--practice", station, "status", "--json"))[0]["items"] == []


def test_no_file_is_overwritten(tmp_path):
    station = tmp_path / "ours.yaml"
    station.write_text("mine")
    assert "already exists" in run("starter", station).stderr
    assert station.read_text() == "mine"


def test_a_bad_table_leaves_the_station_file_alone(tmp_path):
    station, table = tmp_path / "ours.yaml", tmp_path / "routes.csv"
    run("starter", station)
    before = station.read_bytes()
    table.write_text("Route,Signal,Line,Points\n1A,S1,1,31X\n")
    result = run("import-routes", table, station)
    assert (result.exit_code, "routes.csv:2" in result.stderr) == (1, True)
    assert station.read_bytes() == before
