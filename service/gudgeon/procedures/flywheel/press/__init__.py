"""The motor and flywheel of a machine that works in short bursts."""

from gudgeon.calculation import Procedure
from gudgeon.catalogue import bibliography
from gudgeon.procedures.flywheel.press.method import solve
from gudgeon.procedures.flywheel.press.request import PressRequest
from gudgeon.procedures.flywheel.press.results import PressChecks, PressResults

PRESS = Procedure(
    id="flywheel/press",
    title="Press flywheel",
    summary="Finds the motor power and flywheel inertia for punching, shearing or riveting.",
    keywords=("punch press", "punching", "shearing", "riveting", "motor power"),
    main_results=("motor_power", "required_inertia", "operation_energy", "speed_drop"),
    method_version=2,
    references=(
        bibliography.RATTAN.inferred("§13.15"),
        bibliography.KHURMI_MACHINES.confirmed("chapter 16"),
    ),
    request=PressRequest,
    results=PressResults,
    checks=PressChecks,
    solve=solve,
    example={
        "operation": {
            "kind": "punch",
            "hole_diameter": "25 mm",
            "thickness": "16 mm",
            "shear_strength": "360 MPa",
        },
        "operations_per_minute": 30,
        "stroke": "100 mm",
        "speed": "240 rpm",
        "radius_of_gyration": "500 mm",
    },
)
