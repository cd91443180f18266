"""What one procedure writes for the next can be posted, and carries the same duty."""

import pytest

import gudgeon
from gudgeon.procedures import REGISTRY
from tests.support.answers import bare, values_of

DUTY = {"input_speed": 3000, "power": 30}


def answers_to(procedure, request, units="si"):
    requests = gudgeon.calculate(procedure, request, units=units)["results"]["requests"]
    return {name: values_of(each["procedure"], each["inputs"]) for name, each in requests.items()}


def kilowatts(pair):
    return pair["wheel_torque"] * pair["wheel_speed"] / 9549.2966


@pytest.mark.parametrize("units", ["si", "us"])
def test_each_mesh_of_a_layshaft_box_carries_the_power_to_the_output(units):
    layout = {"kind": "layshaft", "centre_distance": 91, "module": 2.5, "ratios": [3.6, 1, -3.4]}
    request = DUTY | {"layout": layout}
    gears = values_of("gears/gearbox", request)["gears"]
    pairs = answers_to("gears/gearbox", request, units)
    assert list(pairs) == ["constant_mesh", "gear_1", "gear_3_to_idler", "gear_3_from_idler"]
    assert [kilowatts(pair) for pair in pairs.values()] == pytest.approx([30] * 4)
    assert pairs["gear_1"]["centre_distance"] == pytest.approx(91)
    assert pairs["gear_1"]["wheel_speed"] == pytest.approx(gears[0]["output_speed"])
    assert pairs["gear_3_from_idler"]["wheel_speed"] == pytest.approx(-gears[2]["output_speed"])


def test_the_last_stage_of_a_compound_train_turns_the_output():
    request = DUTY | {"layout": {"kind": "compound", "ratio": 20, "stage_count": 2}}
    speed = answers_to("gears/gearbox", request)["stage_2"]["wheel_speed"]
    assert speed == pytest.approx(abs(values_of("gears/gearbox", request)["output_speed"]))


def test_the_planets_share_the_power_that_rolls_through_the_teeth():
    layout = {"kind": "planetary", "sun_teeth": 24, "ring_teeth": 72}
    pair = answers_to("gears/gearbox", DUTY | {"layout": layout})["sun_planet"]
    assert kilowatts(pair) == pytest.approx(30 * 72 / (24 + 72) / 3)


def test_a_gearbox_with_no_module_and_no_power_has_no_requests():
    request = {"layout": {"kind": "compound", "ratio": 20}}
    assert values_of("gears/gearbox", request)["requests"] is None


def test_the_wheel_of_a_press_has_its_inertia_and_its_radius():
    request = REGISTRY["flywheel/press"].example | {"radius_of_gyration": 500}
    press = bare(gudgeon.calculate("flywheel/press", request)["results"])
    wheel = answers_to("flywheel/press", request)["flywheel"]
    assert wheel["required_inertia"] == pytest.approx(press["moment_of_inertia"])
    assert wheel["mean_diameter"] == pytest.approx(1000)
    assert wheel["max_torque"] == pytest.approx(2 * press["operation_torque"])
