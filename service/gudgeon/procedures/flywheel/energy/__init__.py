"""One change in a flywheel's speed."""

from gudgeon.calculation import Procedure
from gudgeon.catalogue import bibliography
from gudgeon.procedures.flywheel.energy.method import solve
from gudgeon.procedures.flywheel.energy.request import FlywheelEnergyRequest
from gudgeon.procedures.flywheel.energy.results import FlywheelEnergyResults

ENERGY_CHANGE = Procedure(
    id="flywheel/energy",
    title="Flywheel energy",
    summary="Solves one change of speed for its inertia, speeds, energy, torque or time.",
    keywords=("kinetic energy", "run-up time", "spin down", "energy storage", "braking torque"),
    main_results=("energy_change", "moment_of_inertia", "torque", "time"),
    method_version=2,
    references=(
        bibliography.RATTAN.inferred("§13.13"),
        bibliography.KHURMI_MACHINES.confirmed("chapter 16"),
    ),
    request=FlywheelEnergyRequest,
    results=FlywheelEnergyResults,
    solve=solve,
    example={
        "mass": "120 kg",
        "radius_of_gyration": "300 mm",
        "start_speed": "0 rpm",
        "end_speed": "900 rpm",
        "torque": "80 N*m",
    },
)
