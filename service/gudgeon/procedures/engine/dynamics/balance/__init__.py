"""Shaking forces and couples of an engine, and its counterweights."""

from gudgeon.calculation import Procedure
from gudgeon.catalogue import bibliography
from gudgeon.procedures.engine.dynamics.balance.method import solve
from gudgeon.procedures.engine.dynamics.balance.request import BalanceRequest
from gudgeon.procedures.engine.dynamics.balance.results import BalanceChecks, BalanceResults

BALANCE = Procedure(
    id="engine/balance",
    title="Engine balance",
    summary="Finds the shaking forces and couples of any layout, and its counterweights.",
    keywords=(
        "balancing",
        "counterweight",
        "balance shaft",
        "shaking force",
        "rocking couple",
        "firing order",
        "unbalance",
    ),
    main_results=(
        "primary_force.max",
        "secondary_force.max",
        "primary_couple.max",
        "secondary_couple.max",
    ),
    method_version=2,
    references=(
        bibliography.NORTON.inferred("chapters 13 and 14"),
        bibliography.RATTAN.from_memory("chapter 14"),
    ),
    request=BalanceRequest,
    results=BalanceResults,
    checks=BalanceChecks,
    solve=solve,
    example={
        "stroke": "86 mm",
        "rod_length": "145 mm",
        "speed": "6000 rpm",
        "layout": "inline-3",
        "cylinder_pitch": "96 mm",
        "reciprocating_mass": "0.65 kg",
        "rotating_mass": "0.4 kg",
    },
    heavy=True,
)
