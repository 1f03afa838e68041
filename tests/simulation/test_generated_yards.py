from assistant.simulation.generated_yards import generated_yard
from assistant.simulation.yard import Yard
from procedures.reader.station_file import parse_station, review_station

SEEDS = range(30)


def test_every_yard_passes_the_checks_of_a_station_file():
    for seed in SEEDS:
        faults, _ = review_station(generated_yard(seed), "yard.yaml")
        assert faults == [], seed


def test_the_yards_differ_in_all_that_the_rules_turn_on():
    stations = [parse_station(generated_yard(seed), "yard.yaml") for seed in SEEDS]
    assert {s.operation for s in stations} == {"lever-frame", "panel", "vdu"}
    assert {s.rule_set for s in stations} == {"bhuli", "south-central"}
    assert {len(s.sections) for s in stations} == {2, 3}
    assert {each.track for s in stations for each in s.sections} == {"single", "double"}
    assert {gate.interlocked for s in stations for gate in s.gates} == {True, False}
    assert {p.worked_by for s in stations for p in s.points} == {"motor", "rodding", "hand"}
    assert any(signal.kind == "outer" for s in stations for signal in s.signals)
    points, routes = (
        [each for s in stations for each in getattr(s, key)] for key in ("points", "routes")
    )
    assert any(p.trap for p in points) and any(p.out_of_use for p in points)
    assert all(
        any(getattr(r, key) for r in routes) for key in ("overlaps", "calling_on", "controls")
    )
    assert any(not route.line for route in routes)
    assert any(gate.section for s in stations for gate in s.gates)


def test_routes_that_are_allowed_together_share_no_rails():
    pairs = []
    for seed in SEEDS:
        yard = Yard(parse_station(generated_yard(seed), "yard.yaml"))
        paths = {path.chart_name: path for path in yard.paths.values()}
        pairs += [[paths[name] for name in pair.routes] for pair in yard.station.simultaneous]
    assert pairs
    assert not any(one.crosses(other) for one, other in pairs)
