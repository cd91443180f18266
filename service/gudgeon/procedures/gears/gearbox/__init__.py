"""Tooth counts for a layshaft gearbox or a planetary set."""

from gudgeon.calculation import Procedure
from gudgeon.catalogue import bibliography
from gudgeon.procedures.gears.gearbox.method import solve
from gudgeon.procedures.gears.gearbox.request import GearboxRequest
from gudgeon.procedures.gears.gearbox.results import GearboxChecks, GearboxResults

GEARBOX = Procedure(
    id="gears/gearbox",
    title="Gearbox",
    summary="Finds the tooth counts closest to target ratios, for a layshaft or a planetary set.",
    keywords=(
        "transmission",
        "tooth counts",
        "layshaft",
        "countershaft",
        "planetary set",
        "reducer",
    ),
    main_results=("gears", "ratio", "max_ratio_error"),
    method_version=2,
    references=(
        bibliography.RATTAN.inferred("chapter 11"),
        bibliography.AGMA_6123.from_memory("the spacing of planets"),
    ),
    request=GearboxRequest,
    results=GearboxResults,
    checks=GearboxChecks,
    solve=solve,
    example={
        "layout": {
            "kind": "layshaft",
            "centre_distance": "90 mm",
            "module": "2.5 mm",
            "ratios": [3.6, 2.1, 1.4, 1, -3.4],
        },
        "input_speed": "3000 rpm",
    },
    heavy=True,
)
