"""The reactions on one rigid body."""

from gudgeon.calculation import Procedure
from gudgeon.catalogue import bibliography
from gudgeon.procedures.mechanisms.equilibrium.method import solve
from gudgeon.procedures.mechanisms.equilibrium.request import EquilibriumRequest
from gudgeon.procedures.mechanisms.equilibrium.results import EquilibriumResults

EQUILIBRIUM = Procedure(
    id="mechanisms/equilibrium",
    title="Equilibrium of a body",
    summary="Finds the reactions on one rigid body under known loads, with friction at its guides.",
    keywords=("statics", "free body", "reactions", "three-force member", "resultant"),
    main_results=("resultant", "resultant_moment", "reactions"),
    method_version=2,
    references=(bibliography.RATTAN.inferred("§12.1 to §12.5"),),
    request=EquilibriumRequest,
    results=EquilibriumResults,
    solve=solve,
    example={
        "loads": [{"kind": "force", "at": [400, 0], "magnitude": "600 N", "angle": 270}],
        "supports": [
            {"kind": "pin", "name": "pivot", "at": [0, 0]},
            {"kind": "line", "name": "strut", "at": [250, 0], "angle": 60},
        ],
    },
)
