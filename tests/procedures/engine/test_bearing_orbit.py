import numpy as np
import pytest

import gudgeon
from gudgeon.procedures import REGISTRY
from tests.support.answers import faults_of, values_of, warnings_of

ORBIT = "engine/bearing-orbit"
BEARING = {"journal_diameter": 60, "bearing_length": 30, "viscosity": 8}
CYCLE = REGISTRY[ORBIT].example["load"]["cycle"]


def table(**fields):
    steady = {"kind": "table", "speed": 3000, "angles": [0], "loads": [5000], "directions": [0]}
    return BEARING | {"load": steady | fields}


def rows(angles, **fields):
    return table(angles=angles, loads=[5000] * len(angles), directions=[0] * len(angles), **fields)


def main(number, **cycle):
    return BEARING | {"load": {"kind": "main", "bearing_number": number, "cycle": CYCLE | cycle}}


def forces(request):
    curves = values_of(ORBIT, request)["curves"]
    return np.array(curves["load_x"]) + 1j * np.array(curves["load_y"])


@pytest.mark.parametrize("load", [1000, 5000, 40_000])
@pytest.mark.parametrize("length", [15, 30, 60])
def test_a_steady_load_gives_the_film_of_reynolds_equation(load, length):
    orbit = values_of(ORBIT, table(loads=[load]) | {"bearing_length": length})
    steady = BEARING | {"bearing_length": length, "load": load, "speed": 3000}
    steady = values_of("engine/journal-bearing", steady)
    assert orbit["min_film_thickness"] == pytest.approx(steady["min_film_thickness"], rel=0.05)
    assert orbit["friction_power"] == pytest.approx(steady["friction_power"], rel=0.05)


def test_only_the_sum_of_the_two_speeds_makes_the_film():
    turning_bearing = values_of(ORBIT, table(journal_speed=0, bearing_speed=3000))
    assert turning_bearing == values_of(ORBIT, table())
    opposed = gudgeon.calculate(ORBIT, table(bearing_speed=-3000, loads=[50_000]))
    assert [check["id"] for check in opposed["checks"] if not check["passed"]] == ["film_collapse"]


def test_a_table_of_an_engines_own_load_gives_its_orbit():
    engine = values_of(ORBIT, main(2, layout="inline-3"))
    load = forces(main(2, layout="inline-3"))
    columns = {"loads": np.abs(load), "directions": np.angle(load, deg=True)}
    copied = values_of(ORBIT, table(speed=6000, angles=np.arange(-720, 1), **columns))
    assert copied["min_film_thickness"] == pytest.approx(engine["min_film_thickness"], rel=0.002)


def test_the_big_end_carries_the_cycles_crankpin_load():
    orbit = values_of(ORBIT, BEARING | {"load": {"kind": "big_end", "cycle": CYCLE}})
    cycle = values_of("engine/cycle", CYCLE)
    assert orbit["max_load"] == pytest.approx(cycle["max_crankpin_load"], rel=1e-3)
    assert orbit["mean_load"] == pytest.approx(cycle["mean_crankpin_load"], rel=1e-3)


def test_the_main_bearings_of_a_balanced_six_together_carry_only_the_gas():
    def total(speed):
        return sum(forces(main(number, layout="inline-6", speed=speed)) for number in range(1, 8))

    fast, slow = total(6000), total(3000)
    assert np.abs(fast.real - slow.real).max() < 0.002 * np.abs(slow).max()


def test_the_numbering_of_two_banks_does_not_move_their_loads():
    v8 = {"layout": "v8-crossplane", "counterweight_mass": 0.6}
    assert forces(main(2, **v8, cylinder_numbering="by_bank")) == pytest.approx(
        forces(main(2, **v8))
    )


def test_a_steady_load_adds_to_the_engines():
    request = main(1)
    weighed_down = request | {"load": request["load"] | {"steady_load": 400}}
    assert forces(weighed_down) - forces(request) == pytest.approx(-400, abs=1e-4)


def test_the_cycles_warnings_point_into_the_request():
    warnings = gudgeon.calculate(ORBIT, main(1, speed=9000))["warnings"]
    assert [(each["code"], each["field"]) for each in warnings] == [
        ("high_piston_speed", "load.cycle.speed")
    ]


def test_warnings_of_a_coarse_table_and_of_a_whirling_journal():
    assert warnings_of(ORBIT, rows(list(range(0, 721, 30)))) == []
    assert warnings_of(ORBIT, rows(list(range(0, 361, 30)))) == ["coarse_load_table"]
    assert "orbit_not_settled" in warnings_of(ORBIT, table(loads=[20], journal_speed=2300))


@pytest.mark.parametrize(
    ("request_", "pointer", "code"),
    [
        (table() | {"bearing_length": 121}, "#/bearing_length", "out_of_range"),
        (table() | {"groove_width": 15.1}, "#/groove_width", "impossible_geometry"),
        (table() | {"radial_clearance": 1}, "#/radial_clearance", "out_of_range"),
        (table() | {"film_temperature": 90}, "#/film_temperature", "conflicting_fields"),
        (table(loads=[0]), "#/load/loads", "out_of_range"),
        (table(loads=[1, 2]), "#/load/loads", "length_mismatch"),
        (table(directions=[1, 2]), "#/load/directions", "length_mismatch"),
        (table(period=540), "#/load/period", "out_of_range"),
        (table(journal_speed=-12_001), "#/load/journal_speed", "out_of_range"),
        (rows([0, 0]), "#/load/angles", "not_increasing"),
        (rows([0, 361], period=360), "#/load/angles", "out_of_range"),
        (main(3), "#/load/bearing_number", "out_of_range"),
        (main(6, layout="v8-flatplane"), "#/load/bearing_number", "out_of_range"),
        (
            main(3, layout={"kind": "radial", "cylinder_count": 5}),
            "#/load/bearing_number",
            "out_of_range",
        ),
        (
            main(1, pressure=CYCLE["pressure"] | {"max_pressure": 30}),
            "#/load/cycle/pressure/max_pressure",
            "no_solution",
        ),
    ],
)
def test_refusals(request_, pointer, code):
    assert faults_of(ORBIT, request_) == [(pointer, code)]


def test_the_nearer_main_bearing_takes_more_of_an_off_centre_throw():
    def on(number, **load):
        request = main(number, layout="single")
        return forces(request | {"load": request["load"] | load})

    whole = on(1) + on(2)
    assert on(1, crank_position=0.35) == pytest.approx(0.65 * whole, rel=1e-6, abs=1e-3)
    assert on(2, crank_position=0.35) == pytest.approx(0.35 * whole, rel=1e-6, abs=1e-3)
