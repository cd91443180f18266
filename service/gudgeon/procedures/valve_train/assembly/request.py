"""What `valve-train/assembly` takes."""

from collections.abc import Iterator
from typing import Literal

from gudgeon.calculation import (
    NON_NEGATIVE,
    Fault,
    Inputs,
    Later,
    NestedRule,
    PartInputs,
    Rule,
    at_most_one,
    borrowed,
    borrows_fields,
    fault,
    field,
    needs,
)
from gudgeon.calculation.maths import deg, exceeds
from gudgeon.catalogue.material import Material
from gudgeon.procedures.springs.compression.request import CompressionSpringRequest
from gudgeon.procedures.strength.column.request import ColumnRequest
from gudgeon.procedures.valve_train import fields, valve_event
from gudgeon.procedures.valve_train.cam.request import CamRequest, FollowerType
from gudgeon.procedures.valve_train.motion import LawName
from gudgeon.procedures.valve_train.rocker_arm.request import RockerArmRequest
from gudgeon.procedures.valve_train.valve.request import ValveRequest
from gudgeon.procedures.valve_train.valve_event import Orientation, ValveType
from gudgeon.quantities.kinds import ANGLE, MASS, SHAFT_SPEED, STIFFNESS

_TIMING = ("opening_lead", "closing_lag")


@borrows_fields(
    ValveRequest,
    without=("bore", "stroke", "speed", "max_pressure", "valve_type", "spring_preload"),
)
class ValveTrainValve(PartInputs):
    """Further fields of `valve-train/valve`."""


@borrows_fields(
    CompressionSpringRequest,
    without=(
        *("max_load", "min_load", "travel", "deflection", "rate", "safety_valve"),
        *("operating_frequency", "length_at_min_load", "length_at_max_load"),
    ),
)
class ValveTrainSpring(PartInputs):
    """Further fields of `springs/compression`, with the defaults of a valve spring."""

    material: Material = borrowed(
        CompressionSpringRequest,
        "material",
        default="chrome-vanadium-wire",
        why="valve spring wire",
    )
    service: Literal["static", "fatigue"] = borrowed(
        CompressionSpringRequest, "service", default="fatigue", why="it is worked in every cycle"
    )
    shot_peened: bool = borrowed(
        CompressionSpringRequest, "shot_peened", default=True, why="usual for valve springs"
    )
    min_surge_ratio: float = borrowed(
        CompressionSpringRequest, "min_surge_ratio", default=10, why="usual for valve springs"
    )


@borrows_fields(
    RockerArmRequest,
    without=(
        *("head_diameter", "lift", "valve_mass", "speed", "spring_preload", "spring_rate"),
        *("strokes_per_cycle", "action_angle", "dwell_angle", "motion_law"),
        *("valve_type", "valve_orientation", "suction_pressure"),
    ),
)
class ValveTrainRockerArm(PartInputs):
    """Further fields of `valve-train/rocker-arm`."""

    valve_arm_length: float = borrowed(
        RockerArmRequest,
        "valve_arm_length",
        default=NestedRule("bore", lambda _, whole: whole.bore),
    )
    cam_arm_length: float = borrowed(RockerArmRequest, "cam_arm_length")


@borrows_fields(
    CamRequest,
    without=(
        *("lift", "cam_speed", "rise_angle", "dwell_angle", "return_angle"),
        *("motion_law", "return_motion_law", "roller_diameter", "bore", "lift_table"),
        *("nose_load", "opening_load", "follower_mass", "spring_preload", "spring_rate"),
        "contact_margin",
    ),
)
class ValveTrainCam(PartInputs):
    """Further fields of `valve-train/cam`."""

    unechoed = ("allowable_curvature_radius",)

    follower: FollowerType = borrowed(CamRequest, "follower")


@borrows_fields(ColumnRequest, without=("load",))
class ValveTrainPushRod(PartInputs):
    """The fields of `strength/column`. Without a `section` or a `shape`, a tube is sized."""

    length: float = borrowed(ColumnRequest, "length")


class ValveTrainRequest(Inputs):
    """The engine that a valve train is for, and the timing of its valve."""

    bore: float = fields.bore(group="Engine")
    stroke: float = fields.stroke()
    speed: float = fields.speed()
    max_pressure: float = borrowed(ValveRequest, "max_pressure")
    max_speed: float | None = field(
        "Highest crankshaft speed that is reached for a moment. The spring holds the follower on "
        "at it, and it loads the rocker and the cam. The ports and surge stay at speed.",
        SHAFT_SPEED,
        symbol="omega_max",
        default=None,
        title="Overspeed",
    )
    valve_type: ValveType = fields.valve_type()
    strokes_per_cycle: int = borrowed(RockerArmRequest, "strokes_per_cycle")
    valve_orientation: Orientation = borrowed(RockerArmRequest, "valve_orientation")
    suction_pressure: float = borrowed(RockerArmRequest, "suction_pressure")

    opening_lead: float | None = field(
        "Crank angle by which the valve opens before its stroke begins. With closing_lag, it "
        "takes the place of action_angle in a four-stroke engine.",
        ANGLE,
        symbol="theta_o",
        default=None,
        valid=(-45, 120),
        group="Timing",
    )
    closing_lag: float | None = field(
        "Crank angle by which the valve closes after its stroke ends.",
        ANGLE,
        symbol="theta_c",
        default=None,
        valid=(-45, 120),
    )
    action_angle: float | None = borrowed(
        RockerArmRequest,
        "action_angle",
        default=Rule(
            "120 deg, unless opening_lead and closing_lag",
            lambda given: deg(120) if given.opening_lead is None else None,
        ),
    )
    dwell_angle: float = fields.dwell_angle()
    motion_law: LawName = fields.motion_law()

    valve_mass: float | None = borrowed(
        RockerArmRequest,
        "valve_mass",
        default=Later("1.5 × the mass of the valve alone"),
        group="Masses and spring",
    )
    follower_mass: float | None = field(
        "Mass of the tappet, push rod and rocker, referred to the cam's end.",
        MASS,
        symbol="m_f",
        default=Rule("valve_mass", lambda given: given.valve_mass),
        valid=NON_NEGATIVE,
    )
    contact_margin: float = fields.contact_margin()
    spring_rate: float | None = field(
        "Rate wanted of the spring, in place of spring_load_ratio.",
        STIFFNESS,
        symbol="k_t",
        default=None,
    )
    spring_load_ratio: float | None = field(
        "Load of the spring at full lift over that with the valve shut.",
        symbol="q",
        default=Rule("2.5, unless spring_rate", lambda given: None if given.spring_rate else 2.5),
        valid=(1.1, 10),
        customary=(1.5, 3.5),
    )

    valve: ValveTrainValve = field("Further fields of the valve.", default={}, group="Parts")
    spring: ValveTrainSpring = field("Further fields of the spring.", default={})
    rocker_arm: ValveTrainRockerArm = field("Further fields of the rocker arm.", default={})
    cam: ValveTrainCam = field("Further fields of the cam.", default={})
    push_rod: ValveTrainPushRod | None = field(
        "A push rod, to size or check as a column. It changes no other part.", default=None
    )

    relations = [
        at_most_one("spring_load_ratio", "spring_rate"),
        at_most_one("action_angle", "opening_lead"),
        at_most_one("action_angle", "closing_lag"),
        needs("opening_lead", "closing_lag", unless="action_angle"),
        needs("closing_lag", "opening_lead", unless="action_angle"),
    ]

    @property
    def top_speed(self) -> float:
        return self.max_speed or self.speed

    @property
    def top_cam_speed(self) -> float:
        return valve_event.cam_speed(self.top_speed, self.strokes_per_cycle)

    def faults(self) -> Iterator[Fault]:
        if exceeds(self.speed, self.top_speed):
            detail = f"max_speed must be at least speed, {SHAFT_SPEED.show(self.speed)}."
            yield fault("max_speed", "out_of_range", detail)
        timing = next(filter(self.gave, _TIMING), None)
        if timing and not self.gave("action_angle") and self.strokes_per_cycle == 2:
            detail = f"{timing} is for a four-stroke engine. Give action_angle instead."
            yield fault(timing, "conflicting_fields", detail)
