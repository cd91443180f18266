"""Torsional vibration of a crank and of what it drives."""

from gudgeon.calculation import Procedure
from gudgeon.catalogue import bibliography
from gudgeon.procedures.engine.verification.torsional_vibration.method import solve
from gudgeon.procedures.engine.verification.torsional_vibration.request import (
    TorsionalVibrationRequest,
)
from gudgeon.procedures.engine.verification.torsional_vibration.results import (
    TorsionalVibrationChecks,
    TorsionalVibrationResults,
)

TORSIONAL_VIBRATION = Procedure(
    id="engine/torsional-vibration",
    title="Torsional vibration",
    summary="Finds the modes, critical speeds and vibratory torques of a crank and its drive line.",
    keywords=(
        "Holzer",
        "critical speed",
        "natural frequency",
        "Campbell diagram",
        "damper",
        "mode shape",
    ),
    main_results=("natural_frequency", "vibratory_torque", "vibratory_stress"),
    method_version=2,
    references=(
        bibliography.FRISWELL.inferred("chapter 9"),
        bibliography.DEN_HARTOG.from_memory("chapter 5"),
    ),
    request=TorsionalVibrationRequest,
    results=TorsionalVibrationResults,
    checks=TorsionalVibrationChecks,
    solve=solve,
    example={
        "masses": [
            {"moment_of_inertia": 0.02, "cylinders": [1]},
            {"moment_of_inertia": 0.02, "cylinders": [2]},
            {"moment_of_inertia": 0.02, "cylinders": [3]},
            {"moment_of_inertia": 0.9},
        ],
        "shafts": [
            {"torsional_stiffness": 420_000, "outer_diameter": 60},
            {"torsional_stiffness": 420_000, "outer_diameter": 60},
            {"length": 180, "outer_diameter": 60},
        ],
        "damper": {"kind": "viscous", "moment_of_inertia": 0.015, "damping": 30},
        "firing_order": [1, 3, 2],
        "max_speed": "3600 rpm",
        "torque_harmonics": [
            {"order": 1.5, "sin": 114, "cos": 14},
            {"order": 3, "sin": 82, "cos": -5},
            {"order": 4.5, "sin": 52, "cos": -9},
            {"order": 6, "sin": 29, "cos": -9},
            {"order": 7.5, "sin": 14, "cos": -8},
        ],
    },
    heavy=True,
)
