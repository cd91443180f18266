"""Torque, power and joint loads over an engine's working cycle."""

from gudgeon.calculation import Procedure
from gudgeon.catalogue import bibliography
from gudgeon.procedures.engine.dynamics.cycle.method import solve
from gudgeon.procedures.engine.dynamics.cycle.request import CycleRequest
from gudgeon.procedures.engine.dynamics.cycle.results import CycleResults

CYCLE = Procedure(
    id="engine/cycle",
    title="Engine cycle",
    summary="Finds torque, power, joint loads and the flywheel inertia needed, from the pressure.",
    keywords=(
        "indicator diagram",
        "pressure trace",
        "Otto",
        "Diesel",
        "Wiebe",
        "heat release",
        "torque curve",
        "IMEP",
        "engine loads",
        "p-V diagram",
    ),
    main_results=(
        "brake_power",
        "brake_torque",
        "max_pressure",
        "mean_effective_pressure",
        "required_inertia",
    ),
    method_version=2,
    references=(
        bibliography.NORTON.inferred("chapter 13"),
        bibliography.HEYWOOD.from_memory("chapter 5, and chapter 9 for the burn"),
        bibliography.MIYAMOTO.from_memory("the diesel's two burn functions"),
    ),
    request=CycleRequest,
    results=CycleResults,
    solve=solve,
    example={
        "bore": "86 mm",
        "stroke": "86 mm",
        "rod_length": "145 mm",
        "speed": "4000 rpm",
        "layout": "inline-4",
        "piston_mass": "0.45 kg",
        "rod_mass": "0.6 kg",
        "pressure": {"kind": "otto", "compression_ratio": 10, "mean_effective_pressure": "11 bar"},
    },
    heavy=True,
)
