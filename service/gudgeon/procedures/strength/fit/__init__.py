"""Limits and fits of a hole and a shaft."""

from gudgeon.calculation import Procedure
from gudgeon.catalogue import bibliography
from gudgeon.procedures.strength.fit.method import solve
from gudgeon.procedures.strength.fit.request import FitRequest
from gudgeon.procedures.strength.fit.results import FitResults

FIT = Procedure(
    id="strength/fit",
    title="Limits and fits",
    summary="Gives the limits, clearances and drawing callouts of a hole and a shaft, to ISO 286.",
    keywords=(
        "limits and fits",
        "ISO 286",
        "tolerance",
        "H7",
        "clearance",
        "interference",
        "press fit",
    ),
    main_results=("fit_callout", "fit_type", "min_clearance", "max_clearance"),
    method_version=2,
    references=(
        bibliography.ISO_286.confirmed(),
        bibliography.ISO_286.from_memory("clauses 4 and 5"),
    ),
    request=FitRequest,
    results=FitResults,
    solve=solve,
    example={"nominal_size": "25 mm", "designation": "H7/g6"},
)
