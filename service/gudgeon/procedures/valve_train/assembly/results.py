"""What `valve-train/assembly` answers and checks."""

from gudgeon.calculation import Checks, Sheet, at_least, result, sized
from gudgeon.procedures.springs.compression.results import CompressionSpringResults
from gudgeon.procedures.strength.column.results import ColumnResults
from gudgeon.procedures.valve_train import fields
from gudgeon.procedures.valve_train.cam.results import CamResults
from gudgeon.procedures.valve_train.rocker_arm.results import RockerArmResults
from gudgeon.procedures.valve_train.valve.results import ValveResults
from gudgeon.quantities.kinds import ANGLE, FORCE, LENGTH, MASS, RATIO, SHAFT_SPEED


class ValveTrainResults(Sheet):
    """The four parts of a valve train, and what holds them together at speed."""

    action_angle: float = result("Cam angle from opening to closing.", ANGLE, symbol="theta_a")
    cam_speed: float = fields.cam_speed()
    rise_angle: float = fields.rise_angle()
    valve_mass: float = result(
        "Mass of the valve with its retainer and a third of its spring.", MASS, symbol="m"
    )
    moving_mass: float = result(
        "Mass of all that the spring moves, referred to the valve.", MASS, symbol="M"
    )
    valve_weight: float = fields.valve_weight()
    seating_load: float = fields.seating_load()
    spring_preload: float = sized(
        "Load of the spring on the shut valve. It is never rounded.", FORCE, symbol="F_0"
    )
    jump_speed: float = result(
        "Crankshaft speed at which the follower leaves the cam.", SHAFT_SPEED, symbol="omega_j"
    )
    push_rod_load: float | None = result("Greatest load on the push rod.", FORCE, symbol="F_p")

    valve: ValveResults = result("The valve, as `valve-train/valve` gives it.")
    spring: CompressionSpringResults = result("The spring, as `springs/compression` gives it.")
    rocker_arm: RockerArmResults = result("The rocker, as `valve-train/rocker-arm` gives it.")
    cam: CamResults = result("The cam, as `valve-train/cam` gives it.")
    push_rod: ColumnResults | None = result("The push rod, as `strength/column` gives it.")


class ValveTrainChecks(Checks):
    follower_contact = at_least(
        "Spring force over the force that would lift the follower off the cam",
        RATIO,
        "Adopt a larger spring_preload, lower follower_mass, or raise action_angle.",
        cures=["adopt.spring_preload", "follower_mass", "action_angle"],
    )
    valve_seating = at_least(
        "Spring load that keeps the valve shut",
        FORCE,
        "Adopt a larger spring_preload.",
        cures=["adopt.spring_preload"],
    )
    stem_clearance = at_least(
        "Inner diameter of the spring, which has to go over the valve's stem",
        LENGTH,
        "Raise the spring's spring_index or diameter, or adopt a smaller stem_diameter.",
        cures=["spring.spring_index", "spring.inner_diameter", "adopt.valve.stem_diameter"],
        assured=False,
    )
