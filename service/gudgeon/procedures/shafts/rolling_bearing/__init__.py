"""The life and the static safety of a ball or roller bearing."""

from gudgeon.calculation import Procedure
from gudgeon.catalogue import bibliography
from gudgeon.procedures.shafts.rolling_bearing.method import solve
from gudgeon.procedures.shafts.rolling_bearing.request import RollingBearingRequest
from gudgeon.procedures.shafts.rolling_bearing.results import (
    RollingBearingChecks,
    RollingBearingResults,
)

ROLLING_BEARING = Procedure(
    id="shafts/rolling-bearing",
    title="Rolling bearing",
    summary="Finds a bearing's life (ISO 281) and static safety, or the ratings that a duty needs.",
    keywords=("ball bearing", "roller bearing", "L10", "ISO 281", "ISO 76", "load rating"),
    main_results=(
        "modified_life",
        "required_dynamic_load_rating",
        "equivalent_load",
        "static_safety_factor",
    ),
    references=(bibliography.ISO_281.inferred(), bibliography.ISO_76.from_memory()),
    request=RollingBearingRequest,
    results=RollingBearingResults,
    checks=RollingBearingChecks,
    solve=solve,
    example={
        "speed": "1450 rpm",
        "radial_load": "2.2 kN",
        "axial_load": "600 N",
        "dynamic_load_rating": "32.5 kN",
        "static_load_rating": "19 kN",
        "service_life": "20000 h",
    },
)
