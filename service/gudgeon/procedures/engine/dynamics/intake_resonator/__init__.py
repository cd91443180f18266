"""A Helmholtz resonator or a quarter-wave pipe on an engine's intake."""

from gudgeon.calculation import Procedure
from gudgeon.catalogue import bibliography
from gudgeon.procedures.engine.dynamics.intake_resonator.method import solve
from gudgeon.procedures.engine.dynamics.intake_resonator.request import ResonatorRequest
from gudgeon.procedures.engine.dynamics.intake_resonator.results import ResonatorResults

INTAKE_RESONATOR = Procedure(
    id="engine/intake-resonator",
    title="Intake resonator",
    summary="Tunes an air box, a side branch, a quarter-wave pipe, or a runner and its cylinder.",
    keywords=("Helmholtz", "intake tuning", "runner length", "airbox", "plenum", "quarter wave"),
    main_results=("frequency", "volume", "neck_length", "neck_diameter"),
    method_version=2,
    references=(
        bibliography.ENGELMAN.confirmed(),
        bibliography.HEYWOOD.from_memory("§7.6"),
    ),
    request=ResonatorRequest,
    results=ResonatorResults,
    solve=solve,
    example={"volume": "4 L", "neck_diameter": "45 mm", "speed": "2400 rpm", "cylinder_count": 4},
)
