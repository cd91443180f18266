"""One throw of a crankshaft in fatigue, by the simplified method of IACS UR M53."""

from gudgeon.calculation import Procedure
from gudgeon.catalogue import bibliography
from gudgeon.procedures.engine.verification.crankshaft_fatigue.method import solve
from gudgeon.procedures.engine.verification.crankshaft_fatigue.request import (
    CrankshaftFatigueRequest,
)
from gudgeon.procedures.engine.verification.crankshaft_fatigue.results import (
    CrankshaftFatigueChecks,
    CrankshaftFatigueResults,
)

CRANKSHAFT_FATIGUE = Procedure(
    id="engine/crankshaft-fatigue",
    title="Crankshaft fatigue",
    summary="Checks the fillets and the oil hole of a crank throw for fatigue, after IACS UR M53.",
    keywords=("IACS M53", "fillet stress", "oil hole", "stress concentration", "crank strength"),
    main_results=("acceptability_factor", "governing_location"),
    method_version=2,
    references=(bibliography.IACS_M53.confirmed("M53.2 to M53.7"),),
    request=CrankshaftFatigueRequest,
    results=CrankshaftFatigueResults,
    checks=CrankshaftFatigueChecks,
    solve=solve,
    example={
        "crankpin_diameter": "76 mm",
        "journal_diameter": "92 mm",
        "stroke": "137 mm",
        "crankpin_length": "44 mm",
        "web_thickness": "26 mm",
        "web_width": "125 mm",
        "bearing_span": "132 mm",
        "crankpin_fillet_radius": "4.5 mm",
        "oil_hole": {"diameter": "7 mm"},
        "load": {"kind": "extremes", "max_radial_force": "112 kN", "min_radial_force": "-18 kN"},
        "vibratory_torque": "2200 N*m",
        "tensile_strength": "900 MPa",
    },
    heavy=True,
)
