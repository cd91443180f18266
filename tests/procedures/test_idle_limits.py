import pytest

import gudgeon

CAM = {"lift": 8, "rise_angle": 60, "cam_speed": 1500}
LINE = {"masses": [{"moment_of_inertia": 1}] * 2, "shafts": [{"torsional_stiffness": 1e4}]}
LIMITED_SHAFT = {"torsional_stiffness": 1e4, "allowable_torque": 50}
SPRING = {"max_load": 500, "travel": 15}
DISC = {"wheel": {"kind": "disc"}, "adopt": {"outer_diameter": 400, "disc_thickness": 50}}
PLANETARY = {"layout": {"kind": "planetary", "sun_teeth": 30, "ring_teeth": 78}}
VALVE = {"max_pressure": 4, "adopt": {"port_diameter": 30}}


@pytest.mark.parametrize(
    ("procedure", "request_", "field"),
    [
        ("valve-train/cam", CAM | {"contact_margin": 1.5}, "contact_margin"),
        ("valve-train/cam", CAM | {"allowable_contact_stress": 600}, "allowable_contact_stress"),
        ("valve-train/valve", VALVE | {"gas_velocity": 50}, "gas_velocity"),
        ("springs/compression", SPRING | {"min_surge_ratio": 15}, "min_surge_ratio"),
        ("flywheel/design", DISC | {"speed": 500, "speed_fluctuation": 0.01}, "speed_fluctuation"),
        ("gears/gearbox", PLANETARY | {"ratio_tolerance": 0.01}, "ratio_tolerance"),
        ("engine/torsional-vibration", LINE | {"allowable_amplitude": 1}, "allowable_amplitude"),
        (
            "engine/torsional-vibration",
            LINE | {"shafts": [LIMITED_SHAFT]},
            "shafts.0.allowable_torque",
        ),
    ],
)
def test_a_limit_that_lacks_the_field_it_needs_is_warned_of(procedure, request_, field):
    warnings = gudgeon.calculate(procedure, request_)["warnings"]
    assert [each["field"] for each in warnings if each["code"] == "no_effect"] == [field]
