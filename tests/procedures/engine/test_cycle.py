import numpy as np
import pytest

from tests.support.answers import faults_of, values_of, warnings_of

CYCLE = "engine/cycle"
OTTO = {"kind": "otto", "compression_ratio": 10, "max_pressure": 7}
DIESEL = {"kind": "diesel", "compression_ratio": 17}
BASE = {
    "bore": 86,
    "stroke": 86,
    "rod_length": 145,
    "speed": 4000,
    "piston_mass": 0.45,
    "rod_mass": 0.6,
    "pressure": OTTO,
}


def trace(angles=range(0, 720, 5), **changes):
    pressures = [0.1 + 6 * np.exp(-(((angle - 375) / 40) ** 2)) for angle in angles]
    return {
        "kind": "trace",
        "angles": list(angles),
        "pressures": list(map(float, pressures)),
        "firing_tdc_angle": 360,
        "reference": "absolute",
    } | changes


@pytest.mark.parametrize(
    ("changes", "pointer", "code"),
    [
        ({"rod_centre_from_big_end": 146}, "#/rod_centre_from_big_end", "out_of_range"),
        ({"rod_radius_of_gyration": 146}, "#/rod_radius_of_gyration", "out_of_range"),
        ({"layout": {"kind": "radial", "cylinder_count": 4}}, "#/firing_order", "missing"),
        ({"layout": "boxer-2", "strokes_per_cycle": 2}, "#/firing_order", "missing"),
    ],
)
def test_refuses(changes, pointer, code):
    assert faults_of(CYCLE, BASE | changes) == [(pointer, code)]


@pytest.mark.parametrize(
    ("pressure", "field", "code"),
    [
        (OTTO | {"mean_effective_pressure": 1}, "mean_effective_pressure", "conflicting_fields"),
        (OTTO | {"max_pressure": None}, "max_pressure", "missing"),
        (DIESEL, "cutoff_ratio", "missing"),
        (DIESEL | {"cutoff_ratio": 17}, "cutoff_ratio", "out_of_range"),
        (DIESEL | {"mean_effective_pressure": 5}, "mean_effective_pressure", "no_solution"),
        (DIESEL | {"mean_effective_pressure": 0.01}, "mean_effective_pressure", "no_solution"),
        (
            OTTO | {"max_pressure": None, "mean_effective_pressure": 0.01},
            "mean_effective_pressure",
            "no_solution",
        ),
        (
            DIESEL | {"kind": "dual", "max_pressure": 4, "cutoff_ratio": 2},
            "max_pressure",
            "below_compression_pressure",
        ),
        (trace(pressures=[1] * 12), "pressures", "length_mismatch"),
        (trace(range(720, 0, -5)), "angles", "not_increasing"),
        (trace(range(0, 690, 5)), "angles", "trace_not_one_cycle"),
        (
            trace(reference="gauge", pressures=[-0.11] * 144),
            "pressures",
            "negative_absolute_pressure",
        ),
    ],
)
def test_refuses_a_pressure(pressure, field, code):
    assert faults_of(CYCLE, BASE | {"pressure": pressure}) == [(f"#/pressure/{field}", code)]


@pytest.mark.parametrize(
    ("changes", "codes"),
    [
        ({"pressure": trace(firing_tdc_angle=325)}, []),
        ({"pressure": trace(firing_tdc_angle=324)}, ["peak_far_from_tdc"]),
        ({"pressure": trace(firing_tdc_angle=385)}, ["no_net_work"]),
        ({"pressure": trace(range(0, 720, 30))}, ["coarse_trace"]),
        ({"stroke": 100, "speed": 7500}, []),
        ({"stroke": 100, "speed": 7501}, ["high_piston_speed"]),
        ({"rod_length": 86}, []),
        ({"rod_length": 47.3}, ["short_rod"]),
        ({"pressure": OTTO | {"compression_ratio": 16}}, ["outside_customary_range"]),
    ],
)
def test_warns(changes, codes):
    assert warnings_of(CYCLE, BASE | changes) == codes


def test_a_motored_engine_has_no_brake_results():
    motored = DIESEL | {"cutoff_ratio": 1, "expansion_exponent": 1.35}
    values = values_of(CYCLE, BASE | {"pressure": motored})
    assert values["mean_effective_pressure"] == pytest.approx(0, abs=1e-9)
    assert values["brake_power"] is values["energy_coefficient"] is None


@pytest.mark.parametrize("strokes", [2, 4])
@pytest.mark.parametrize(
    "pressure",
    [
        OTTO | {"exhaust_pressure": 0.15},
        DIESEL | {"mean_effective_pressure": 0.9},
        DIESEL | {"kind": "dual", "max_pressure": 9, "mean_effective_pressure": 1.4},
    ],
)
def test_the_torque_curve_does_the_work_of_the_ideal_cycle(pressure, strokes):
    request = {"pressure": pressure, "strokes_per_cycle": strokes, "curve_points": 7201}
    values = values_of(CYCLE, BASE | request)
    assert np.mean(values["curves"]["torque"][1:]) == pytest.approx(values["mean_torque"], rel=1e-4)


def test_inertia_torque_is_the_loss_of_the_real_parts_kinetic_energy():
    rod = {"rod_centre_from_big_end": 38, "rod_radius_of_gyration": 62, "curve_points": 7201}
    curves = values_of(CYCLE, BASE | rod)["curves"]
    theta = np.radians(curves["angle"])
    pin = 0.043 * np.exp(1j * theta)
    piston = pin.real + np.sqrt(0.145**2 - pin.imag**2)
    centre = pin + (piston - pin) * 38 / 145

    def squared_speed(path):
        return np.abs(np.gradient(path, theta) * 4000 * np.pi / 30) ** 2

    of_rod = squared_speed(centre) + 0.062**2 * squared_speed(np.angle(piston - pin))
    energy = (0.45 * squared_speed(piston) + 0.6 * of_rod) / 2
    expected = -np.gradient(energy, theta)
    assert curves["inertia_torque"][2:-2] == pytest.approx(expected[2:-2], abs=0.005)


def test_the_harmonics_add_up_to_an_unevenly_firing_engine_s_torque():
    smooth = trace([quarter / 4 for quarter in range(2880)])
    values = values_of(CYCLE, BASE | {"layout": "v-twin-90", "pressure": smooth})
    theta = np.radians(values["curves"]["angle"])
    series = values["mean_torque"] + sum(
        term["sin"] * np.sin(term["order"] * theta) + term["cos"] * np.cos(term["order"] * theta)
        for term in values["torque_harmonics"]
    )
    assert values["curves"]["torque"] == pytest.approx(series, abs=0.01)


def test_both_sides_of_a_step_count_and_a_curve_takes_the_later_one():
    rising = trace(range(0, 721, 60), pressures=[*range(13)], firing_tdc_angle=-90)
    request = BASE | {"pressure": rising, "piston_mass": 0, "rod_mass": 0, "crankcase_pressure": 0}
    values = values_of(CYCLE, request)
    assert values["curves"]["pressure"][90] == 0
    assert values["max_gas_force"] == pytest.approx(12 * np.pi * 43**2)
    assert values["max_piston_pin_load"] == pytest.approx(
        values["max_gas_force"] / np.sqrt(1 - (43 / 145) ** 2)
    )


@pytest.mark.parametrize("layout", ["inline-5", {"kind": "radial", "cylinder_count": 23}])
def test_extremes_and_energy_do_not_depend_on_the_curves(layout):
    request = BASE | {"layout": layout}
    few, many = (values_of(CYCLE, request | {"curve_points": points}) for points in (2, 7201))
    torque = np.array(many["curves"]["torque"])
    assert few["energy_fluctuation"] == many["energy_fluctuation"]
    assert few["max_torque"] == pytest.approx(torque.max(), rel=1e-4)
    stored = np.cumsum(torque[1:] + torque[:-1] - 2 * few["mean_torque"]) * np.radians(0.05)
    assert few["energy_fluctuation"] == pytest.approx(np.ptp(stored), rel=1e-3)
