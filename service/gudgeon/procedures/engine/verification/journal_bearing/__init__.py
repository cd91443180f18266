"""A plain bearing on a hydrodynamic film."""

from gudgeon.calculation import Procedure
from gudgeon.catalogue import bibliography
from gudgeon.procedures.engine.verification.journal_bearing.method import solve
from gudgeon.procedures.engine.verification.journal_bearing.request import JournalBearingRequest
from gudgeon.procedures.engine.verification.journal_bearing.results import (
    JournalBearingChecks,
    JournalBearingResults,
)

JOURNAL_BEARING = Procedure(
    id="engine/journal-bearing",
    title="Journal bearing",
    summary="Finds the oil film, friction, flow and temperature of a steadily loaded bearing.",
    keywords=(
        "plain bearing",
        "sleeve bearing",
        "shell",
        "oil film",
        "Sommerfeld",
        "big end bearing",
        "main bearing",
        "lubrication",
    ),
    main_results=(
        "min_film_thickness",
        "eccentricity_ratio",
        "friction_power",
        "outlet_temperature",
    ),
    method_version=2,
    references=(
        bibliography.RAIMONDI_BOYD.confirmed(),
        bibliography.SHIGLEY.confirmed("chapter 12"),
        bibliography.ASTM_D341.from_memory("viscosity by temperature"),
    ),
    request=JournalBearingRequest,
    results=JournalBearingResults,
    checks=JournalBearingChecks,
    solve=solve,
    example={
        "journal_diameter": "60 mm",
        "bearing_length": "30 mm",
        "load": "5 kN",
        "speed": "3000 rpm",
        "oil": "sae-15w-40",
    },
    heavy=True,
)
