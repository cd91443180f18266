"""A plain bearing under a load that changes through each cycle."""

from gudgeon.calculation import Procedure
from gudgeon.catalogue import bibliography
from gudgeon.procedures.engine.verification.bearing_orbit.method import solve
from gudgeon.procedures.engine.verification.bearing_orbit.request import BearingOrbitRequest
from gudgeon.procedures.engine.verification.bearing_orbit.results import (
    BearingOrbitChecks,
    BearingOrbitResults,
)

BEARING_ORBIT = Procedure(
    id="engine/bearing-orbit",
    title="Bearing orbit",
    summary="Follows the journal of a big end or main bearing through a cycle, to its least film.",
    keywords=(
        "dynamically loaded bearing",
        "mobility method",
        "Booker",
        "journal locus",
        "polar load diagram",
        "minimum oil film thickness",
        "big end bearing",
        "main bearing",
    ),
    main_results=(
        "min_film_thickness",
        "max_bearing_pressure",
        "max_film_pressure",
        "friction_power",
    ),
    references=(
        bibliography.BOOKER.from_memory(),
        bibliography.LUBRICATION_HANDBOOK.from_memory("the danger levels of the film"),
        bibliography.RAIMONDI_BOYD.confirmed("the steady bearing"),
    ),
    request=BearingOrbitRequest,
    results=BearingOrbitResults,
    checks=BearingOrbitChecks,
    solve=solve,
    example={
        "journal_diameter": "48 mm",
        "bearing_length": "19 mm",
        "engine_class": "automotive_petrol",
        "load": {
            "kind": "big_end",
            "cycle": {
                "bore": "86 mm",
                "stroke": "86 mm",
                "rod_length": "145 mm",
                "speed": "6000 rpm",
                "piston_mass": "0.45 kg",
                "rod_mass": "0.6 kg",
                "pressure": {
                    "kind": "wiebe",
                    "fuel": "petrol",
                    "compression_ratio": 10.5,
                    "mean_effective_pressure": "12 bar",
                },
            },
        },
    },
    heavy=True,
)
