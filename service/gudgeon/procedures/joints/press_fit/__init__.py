"""A hub pressed or shrunk onto a shaft."""

from gudgeon.calculation import Procedure
from gudgeon.catalogue import bibliography
from gudgeon.procedures.joints.press_fit.method import solve
from gudgeon.procedures.joints.press_fit.request import PressFitRequest
from gudgeon.procedures.joints.press_fit.results import PressFitChecks, PressFitResults

PRESS_FIT = Procedure(
    id="joints/press-fit",
    title="Press or shrink fit",
    summary="Chooses or checks an elastic interference fit after DIN 7190, at rest and running.",
    keywords=("interference fit", "shrink fit", "DIN 7190", "Lamé", "shaft-hub connection"),
    main_results=("designation", "torque_capacity", "slip_safety_factor", "pressing_force"),
    references=(bibliography.DIN_7190.inferred(),),
    request=PressFitRequest,
    results=PressFitResults,
    checks=PressFitChecks,
    solve=solve,
    example={
        "nominal_size": "50 mm",
        "hub_diameter": "100 mm",
        "hub_length": "60 mm",
        "torque": "400 N*m",
    },
)
