"""A train is judged on all that it passes, however the station file divides that up."""

from contextlib import suppress

import pytest

from assistant.engine.refusal import Refused
from tests.driving import refusal

LEAVING = {"signal": "S5", "route": "5"}


@pytest.fixture
def station(open_station):
    """The Advanced Starter has a route of its own, over a further point."""
    point = "  - {name: 20, ends: {20: up}, worked_by: motor, crank_handle: CH4}\n"
    route = "  - {name: 9, signal: S9, line: 2, points: {20: N}}\n"
    return open_station(
        "panel", {"\ngates:": f"{point}\ngates:", "\nsimultaneous:": f"{route}\nsimultaneous:"}
    )


@pytest.mark.parametrize("leaving", [LEAVING, {"signal": "S3", "route": "3"}])
def test_a_damaged_point_beyond_the_advanced_starter_bars_each_departure(station, leaving):
    station.walk("damaged-points", point="20")
    assert "point 20" in refusal(lambda: station.walk("take-off-signal", leaving)).reason


def test_that_point_is_clamped_and_hand_signalled_when_the_advanced_starter_fails(station):
    failed = {"signal": "S9", "route": "5", "signal_cleared/for-train": "yes"}
    run = station.walk("defective-departure-signal", failed, signal_cleared="no")
    assert (run.subjects("end_position"), run.subjects("person_posted")) == (["20"], ["S9"])
    assert run.authorities == ["T/C 1425"]


@pytest.mark.parametrize(
    ("protector", "signal", "route"),
    [("name: S2, kind: home", "S5", "5"), ("name: S9, kind: last-stop", "S2", "2A")],
)
def test_a_gate_that_one_signal_protects_is_passed_both_ways(
    open_station, protector, signal, route
):
    gate = "  - {name: LC 47, interlocked: yes}\n"
    edits = {gate: gate + gate.replace("47", "48"), protector: f"{protector}, gates: [LC 48]"}
    station = open_station("panel", edits)
    run = station.walk("take-off-signal", signal=signal, route=route, until="train_complete")
    assert run.subjects("gate_closed") == ["LC 48"]
    station.walk("gate-failure", gate="LC 48", trouble="obstruction")
    assert station.item("movement")["stop"]


@pytest.mark.parametrize(
    "news",
    [
        {"trouble": "key-open", "road_held": "booms"},
        {"trouble": "key-open", "road_held": "chains"},
        {"trouble": "signal"},
    ],
)
@pytest.mark.parametrize(
    ("procedure", "given"),
    [
        ("pass-train", {"route": "05"}),
        ("take-off-signal", {"signal": "S-07"}),
        ("line-clear", {"line_clear_act": "given", "section": "Turpupalli"}),
    ],
)
def test_a_failed_gate_in_the_section_needs_private_numbers(vdu, news, procedure, given):
    vdu.walk("gate-failure", news, gate="LC 90")
    assert "gate LC 90" in vdu.walk(procedure, given).subjects("pn_received")


@pytest.fixture
def in_series(open_station):
    point = "  - {name: 20, ends: {20: up}, worked_by: motor, crank_handle: CH4}\n"
    starter = "  - {name: S11, kind: starter, direction: up, section: Purbagram}\n"
    route = "  - {name: 9, signal: S11, line: 2, points: {20: N}}\n"
    added = {"\ngates:": point, "\nroutes:": starter, "\nsimultaneous:": route}
    return open_station("panel", {key: more + key for key, more in added.items()})


def test_an_intermediate_starters_points_are_on_the_way(in_series):
    in_series.walk("damaged-points", point="20")
    assert "point 20" in refusal(lambda: in_series.walk("take-off-signal", LEAVING)).reason


def test_a_failed_intermediate_starter_is_passed_on_the_same_form(in_series):
    in_series.walk("late-entry", work="signal", signal="S11", signal_trouble="stuck-off")
    assert in_series.walk("take-off-signal", LEAVING).outcome == "not-now"
    run = in_series.walk("pass-train", route="5")
    assert {"light_out", "stop_shown"} <= set(run.facts)
    assert "20" in run.subjects("end_position")
    assert [row[0] for row in run.rows("T/369(3b)")] == ["S5", "S11"]


@pytest.fixture
def routing(open_station):
    """Routing signal S-04 stands beyond Home S-02, on route 02B."""
    room = "adequate_distance: 120"
    route = "  - {name: 02B, signal: S-02, line: Road 1, points: {102: N}, gates: [LC 88], "
    edits = {
        "\nsimultaneous:": f"{route}{room}}}\nsimultaneous:",
        "name: 04A,": f"name: 04A, {room},",
    }
    return open_station("vdu", edits)


@pytest.mark.parametrize("trouble", ["stuck-off", "defective"])
@pytest.mark.parametrize(
    ("failed", "route", "is_given"),
    [
        (["S-04"], "02B", False),
        (["S-04"], "04A", False),
        (["S-04"], "02B+04A", True),
        (["S-02"], "02B", True),
        (["S-02", "S-04"], "02B", False),
        (["S-02", "S-04"], "02A", True),
        (["S-02", "S-04"], "02B+04A", True),
    ],
)
def test_line_clear_needs_a_route_past_each_failed_signal_that_the_train_will_pass(
    routing, trouble, failed, route, is_given
):
    for signal in failed:
        routing.walk("late-entry", work="signal", signal=signal, signal_trouble=trouble)
    run = routing.walk("pass-train", {"method": "pre-warned"}, until="route")
    with suppress(Refused):
        run.go(route=route, signal_cleared="no")
    assert ("line_clear_given" in run.facts) == is_given


def test_the_whole_way_in_is_secured_and_both_signals_are_on_the_form(routing):
    routing.walk("late-entry", work="signal", signal="S-04")
    run = routing.walk("pass-train", route="02B+04A")
    assert set(run.subjects("end_position")) == {"102", "104A", "104B"}
    assert "gate LC 88" in run.subjects("pn_received")
    assert [row[0] for row in run.rows("T/369(3b)")] == ["S-02", "S-04"]


def test_no_plain_line_clear_when_every_way_in_passes_a_failed_routing_signal(open_station):
    edits = {"line: Road 3, points: {102: R}": "line: Road 1, points: {102: N}"}
    station = open_station("vdu", edits | {"  - [01A, 02A]\n": ""})
    station.walk("late-entry", work="signal", signal="S-04")
    given = {"line_clear_act": "given", "section": "Turpupalli"}
    assert "GR 3.69(3)(a)" in refusal(lambda: station.walk("line-clear", given)).reason


def test_a_train_past_its_starter_may_still_foul_its_own_line(open_station):
    station = open_station("vdu")
    station.walk("passed-at-on", passed_at_on="S-06", train="555", until="points_sound")
    assert "S-06" in refusal(lambda: station.walk("pass-train", route="02A")).reason


@pytest.mark.parametrize("trouble", ["stuck-off", "defective"])
def test_a_routing_signals_route_does_not_answer_for_a_failed_home(vdu, trouble):
    vdu.walk("late-entry", work="signal", signal="S-02", signal_trouble=trouble)
    vdu.walk("signal-stuck-off", signal="S-04", signal_restored="no", train_waiting="no")
    assert "past signal S-02" in refusal(lambda: vdu.walk("pass-train", route="04A")).reason
    coming = vdu.walk("pass-train", route="04A", train="555", line_clear_state="given")
    assert coming.authorities == ["T/369(3b)"]
