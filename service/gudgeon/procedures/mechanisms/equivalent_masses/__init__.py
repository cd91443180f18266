"""A connecting rod's centre of mass and inertia, and the point masses that stand for it."""

from gudgeon.calculation import Procedure
from gudgeon.catalogue import bibliography
from gudgeon.procedures.mechanisms.equivalent_masses.method import solve
from gudgeon.procedures.mechanisms.equivalent_masses.request import EquivalentMassesRequest
from gudgeon.procedures.mechanisms.equivalent_masses.results import EquivalentMassesResults

EQUIVALENT_MASSES = Procedure(
    id="mechanisms/equivalent-masses",
    title="Equivalent masses",
    summary="Finds a rod's inertia from data or swing tests, and the point masses that replace it.",
    keywords=(
        "two-mass system",
        "rod masses",
        "centre of percussion",
        "pendulum test",
        "correction couple",
    ),
    main_results=("small_end_mass", "big_end_mass", "radius_of_gyration", "correction_couple"),
    method_version=2,
    references=(
        bibliography.RATTAN.inferred("§13.8 and §13.9"),
        bibliography.NORTON.inferred("§13.4"),
    ),
    request=EquivalentMassesRequest,
    results=EquivalentMassesResults,
    solve=solve,
    example={
        "mass": "620 g",
        "rod_length": "150 mm",
        "small_end_mass": "180 g",
        "small_end_test": {"time": "38.5 s", "oscillations": 50, "pivot_offset": "11 mm"},
    },
)
