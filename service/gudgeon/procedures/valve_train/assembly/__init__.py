"""The valve, spring, rocker and cam of one valve, designed together."""

from gudgeon.calculation import Procedure
from gudgeon.catalogue import bibliography
from gudgeon.procedures.valve_train.assembly.method import solve
from gudgeon.procedures.valve_train.assembly.request import ValveTrainRequest
from gudgeon.procedures.valve_train.assembly.results import ValveTrainChecks, ValveTrainResults

ASSEMBLY = Procedure(
    id="valve-train/assembly",
    title="Valve train",
    summary="Designs the valve, spring, rocker arm and cam of one valve together, for an engine.",
    keywords=(
        "valve gear",
        "valvetrain",
        "valve float",
        "valve spring",
        "push rod",
        "overhead cam",
    ),
    main_results=(
        "valve.head_diameter",
        "valve.lift",
        "spring.rate",
        "cam.base_circle_diameter",
        "jump_speed",
    ),
    method_version=2,
    references=(
        bibliography.KHURMI_DESIGN.confirmed("examples 32.7 and 32.8"),
        bibliography.NORTON.from_memory("chapter 15"),
    ),
    request=ValveTrainRequest,
    results=ValveTrainResults,
    checks=ValveTrainChecks,
    solve=solve,
    example={"bore": "100 mm", "stroke": "120 mm", "speed": "2000 rpm", "max_pressure": "7 MPa"},
    heavy=True,
)
