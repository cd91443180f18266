import pytest

from tests.support.answers import failed_checks_of, faults_of, values_of, warnings_of

VALVE = "valve-train/valve"
BASE = {"bore": 100, "stroke": 120, "speed": 2000, "max_pressure": 7}


@pytest.mark.parametrize(
    ("changes", "pointer"),
    [
        ({"stem_allowance": 40}, "#/stem_allowance"),
        ({"adopt": {"stem_diameter": 38}}, "#/adopt/stem_diameter"),
        ({"adopt": {"head_diameter": 38}}, "#/adopt/head_diameter"),
    ],
)
def test_refuses_a_stem_or_head_that_does_not_suit_the_port(changes, pointer):
    assert faults_of(VALVE, BASE | changes) == [(pointer, "impossible_geometry")]


def test_engine_data_comes_whole_even_with_a_pinned_port():
    request = {"max_pressure": 7, "stroke": 120, "adopt": {"port_diameter": 40}}
    assert faults_of(VALVE, request) == [("#/bore", "missing"), ("#/speed", "missing")]


@pytest.mark.parametrize(
    ("valve_type", "speed", "velocity"),
    [("exhaust", 500, 45), ("exhaust", 2500, 70), ("inlet", 1500, 36), ("inlet", 6000, 85)],
)
def test_the_gas_velocity_follows_the_piston_speed(valve_type, speed, velocity):
    request = BASE | {"valve_type": valve_type, "speed": speed, "rounding": "none"}
    assert values_of(VALVE, request)["port_velocity"] == pytest.approx(velocity)


@pytest.mark.parametrize(("count", "head"), [(1, 50), (2, 41.4), (3, 33.3)])
def test_warns_once_the_heads_cannot_all_fit_in_the_bore(count, head):
    request = BASE | {"valve_count": count}
    assert warnings_of(VALVE, request | {"adopt": {"head_diameter": head}}) == []
    crowded = request | {"adopt": {"head_diameter": head + 0.1}}
    assert warnings_of(VALVE, crowded) == ["valve_crowds_bore"]


def test_a_strong_spring_governs_the_head():
    for_gas = values_of(VALVE, BASE)["head_thickness"]
    request = BASE | {"spring_preload": 5000}
    assert values_of(VALVE, request)["head_thickness"] > for_gas
    pinned = request | {"adopt": {"head_thickness": for_gas}}
    assert failed_checks_of(VALVE, pinned) == ["head_bending", "head_spring_stress"]


def test_a_flat_valve_lifts_a_quarter_of_its_port_and_has_no_interference():
    valve = values_of(VALVE, BASE | {"seat_angle": 0, "adopt": {"port_diameter": 40}})
    assert (valve["lift"], valve["seat_cut_angle"]) == (10, 0)


@pytest.mark.parametrize("valve_type", ["exhaust", "inlet"])
def test_a_thin_stem_fails_and_a_production_one_passes(valve_type):
    request = BASE | {"valve_type": valve_type, "spring_preload": 250}
    assert failed_checks_of(VALVE, request | {"adopt": {"stem_diameter": 2.5}}) == ["stem_stress"]
    assert failed_checks_of(VALVE, request | {"adopt": {"stem_diameter": 7}}) == []


def test_a_long_stem_is_sized_as_a_rankine_strut():
    valve = values_of(VALVE, BASE | {"stem_length": 1500, "rounding": "none"})
    stem, head = valve["stem_diameter"], valve["head_diameter"]
    assert 0.4 * (head / stem) ** 2 * (1 + (1500 / (stem / 4)) ** 2 / 7500) == pytest.approx(100)
