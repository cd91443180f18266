"""The swing of speed that a duty gives a flywheel."""

from gudgeon.calculation import Procedure
from gudgeon.catalogue import bibliography
from gudgeon.procedures.flywheel.turning_moment.method import solve
from gudgeon.procedures.flywheel.turning_moment.request import TurningMomentRequest
from gudgeon.procedures.flywheel.turning_moment.results import (
    TurningMomentChecks,
    TurningMomentResults,
)

TURNING_MOMENT = Procedure(
    id="flywheel/turning-moment",
    title="Turning-moment diagram",
    summary="Finds the inertia that holds a speed within a limit, or the swing of a given wheel.",
    keywords=("torque diagram", "energy fluctuation", "speed fluctuation", "flywheel inertia"),
    main_results=("energy_fluctuation", "required_inertia", "speed_fluctuation", "mean_torque"),
    method_version=2,
    references=(
        bibliography.RATTAN.inferred("§13.11 to §13.13"),
        bibliography.KHURMI_MACHINES.confirmed("chapter 16"),
    ),
    request=TurningMomentRequest,
    results=TurningMomentResults,
    checks=TurningMomentChecks,
    solve=solve,
    example={
        "speed": "600 rpm",
        "diagram": {"kind": "four_stroke", "power": "15 kW", "expansion_to_compression": 3},
        "speed_fluctuation": "±1 %",
        "radius_of_gyration": "450 mm",
    },
    heavy=True,
)
