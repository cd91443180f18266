"""Any train of gears: simple, compound, epicyclic or differential."""

from gudgeon.calculation import Procedure
from gudgeon.catalogue import bibliography
from gudgeon.procedures.gears.train.method import solve
from gudgeon.procedures.gears.train.request import TrainRequest
from gudgeon.procedures.gears.train.results import TrainResults

TRAIN = Procedure(
    id="gears/train",
    title="Gear train",
    summary="Finds the speeds and loss-free torques of any gear train, epicyclics included.",
    keywords=("epicyclic", "planetary", "gear ratio", "differential", "compound train"),
    main_results=("ratio", "output_speed", "output_torque", "holding_torque"),
    method_version=2,
    references=(
        bibliography.RATTAN.inferred("chapter 11"),
        bibliography.KHURMI_MACHINES.confirmed("chapter 13"),
    ),
    request=TrainRequest,
    results=TrainResults,
    solve=solve,
    example={
        "gears": [
            {"name": "sun", "teeth": 18},
            {"name": "planet", "teeth": 27},
            {"name": "ring", "teeth": 72},
        ],
        "meshes": [
            {"gears": ["sun", "planet"], "carrier": "arm", "module": "2 mm"},
            {"gears": ["planet", "ring"], "carrier": "arm", "module": "2 mm", "kind": "internal"},
        ],
        "speeds": {"sun": "1450 rpm"},
        "locked": ["ring"],
        "input": "sun",
        "output": "arm",
        "input_power": "4 kW",
    },
    heavy=True,
)
