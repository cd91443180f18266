"""A rotating shaft of several diameters, on two or more bearings."""

from gudgeon.calculation import Procedure
from gudgeon.catalogue import bibliography
from gudgeon.procedures.shafts.stepped.method import solve
from gudgeon.procedures.shafts.stepped.request import SteppedShaftRequest
from gudgeon.procedures.shafts.stepped.results import SteppedShaftChecks, SteppedShaftResults

STEPPED_SHAFT = Procedure(
    id="shafts/stepped",
    title="Stepped shaft",
    summary="Checks a rotating shaft for fatigue, deflection and whirling, with its bearing loads.",
    keywords=("axle", "spindle", "beam", "critical speed", "bending moment", "shoulder", "keyway"),
    main_results=(
        "fatigue_safety_factor",
        "static_safety_factor",
        "critical_section",
        "max_deflection",
        "critical_speed",
    ),
    references=(bibliography.SHIGLEY.inferred("chapter 7"), bibliography.DIN_743.inferred()),
    request=SteppedShaftRequest,
    results=SteppedShaftResults,
    checks=SteppedShaftChecks,
    solve=solve,
    example={
        "segments": [
            {"length": 90, "diameter": 35, "fillet_radius": 1},
            {"length": 90, "diameter": 42},
            {"length": 30, "diameter": 35, "fillet_radius": 1},
        ],
        "bearings": [{"position": 75}, {"position": 195}],
        "loads": [
            {"position": 25, "torque": "180 N*m"},
            {"position": 135, "force_y": "-1.3 kN", "force_z": "3.6 kN", "torque": "-180 N*m"},
        ],
        "notches": [
            {"kind": "keyway", "position": 25, "length": 40},
            {"kind": "keyway", "position": 135, "length": 36},
        ],
        "speed": "1450 rpm",
    },
)
