"""The gap that closes a chain of toleranced dimensions."""

from gudgeon.calculation import Procedure
from gudgeon.catalogue import bibliography
from gudgeon.procedures.strength.tolerance_stack.method import solve
from gudgeon.procedures.strength.tolerance_stack.request import StackRequest
from gudgeon.procedures.strength.tolerance_stack.results import StackChecks, StackResults

TOLERANCE_STACK = Procedure(
    id="strength/tolerance-stack",
    title="Tolerance stack",
    summary="Adds up a chain of dimensions in the worst case and by statistics, to find its gap.",
    keywords=("stack-up", "tolerance chain", "RSS", "worst case", "end float", "Cp"),
    main_results=("mean_gap", "worst_case_plus_minus", "rss_plus_minus", "share_outside"),
    references=(bibliography.DRAKE.inferred("chapter 9"),),
    request=StackRequest,
    results=StackResults,
    checks=StackChecks,
    solve=solve,
    example={
        "links": [
            {"name": "housing", "nominal_size": "60.5 mm", "plus_minus": "0.1 mm"},
            {"name": "gear", "nominal_size": "42 mm", "tolerance_class": "h9", "sensitivity": -1},
            {"name": "bearing", "nominal_size": 18, "upper": 0, "lower": -0.12, "sensitivity": -1},
        ],
        "lower_limit": "0.2 mm",
        "upper_limit": "0.9 mm",
    },
)
