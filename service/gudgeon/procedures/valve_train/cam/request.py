"""What `valve-train/cam` takes."""

from collections.abc import Iterator
from math import tau
from typing import Literal

from gudgeon.calculation import SIGNED, ByChoice, Fault, Inputs, Rule, fault, field
from gudgeon.calculation.maths import exceeds
from gudgeon.procedures.valve_train import fields
from gudgeon.procedures.valve_train.motion import LawName
from gudgeon.quantities.kinds import ANGLE, FORCE, LENGTH, SHAFT_SPEED, STRESS

FollowerType = Literal["roller", "flat", "knife_edge"]


class CamRequest(Inputs):
    """The motion that a cam has to give, and the follower that it drives."""

    lift: float = field("Greatest lift of the follower.", LENGTH, symbol="h")
    cam_speed: float = field("Speed of the camshaft.", SHAFT_SPEED, symbol="omega_c")
    rise_angle: float = field("Cam angle of the rise.", ANGLE, symbol="beta_1", valid=(5, 355))
    dwell_angle: float = fields.dwell_angle()
    return_angle: float = field(
        "Cam angle of the return.",
        ANGLE,
        symbol="beta_2",
        default=Rule("rise_angle", lambda given: given.rise_angle),
        valid=(5, 355),
    )
    motion_law: LawName = fields.motion_law()
    return_motion_law: LawName = field(
        "The law of the return.", default=Rule("motion_law", lambda given: given.motion_law)
    )

    follower: FollowerType = field(
        "What rides on the cam.", default="roller", why="the least friction and wear"
    )
    roller_diameter: float | None = field(
        "Outer diameter of a roller follower.",
        LENGTH,
        symbol="D_r",
        default=Rule(
            "2 × lift, for a roller",
            lambda given: 2 * given.lift if given.follower == "roller" else None,
        ),
    )
    offset: float = field(
        "Distance of the follower's line from the shaft's axis. A positive one lessens the "
        "pressure angle on the rise.",
        LENGTH,
        symbol="e",
        default=0,
        why="a follower in line with the shaft",
        valid=SIGNED,
    )
    rotation: Literal["counter_clockwise", "clockwise"] = field(
        "Which way the cam turns, as its coordinates are drawn.",
        default="counter_clockwise",
        why="the positive sense",
    )

    allowable_pressure_angle: float = field(
        "Allowable pressure angle on the rise.",
        ANGLE,
        symbol="phi_1",
        default=30,
        valid=(5, 60),
        customary=(20, 35),
    )
    allowable_return_pressure_angle: float = field(
        "Allowable pressure angle on the return.",
        ANGLE,
        symbol="phi_2",
        default=45,
        why="the spring drives the return, so the follower is less apt to jam",
        valid=(5, 75),
    )
    allowable_curvature_radius: float = field(
        "Radius of the sharpest convex profile that is allowed.",
        LENGTH,
        symbol="rho_a",
        default=Rule("a quarter of the follower's lift", lambda given: given.lift / 4),
    )
    bore: float | None = field(
        "Diameter of the engine's cylinder, for the empirical camshaft and cam width.",
        LENGTH,
        symbol="D",
        default=None,
    )
    nose_load: float | None = field(
        "Load of the follower on the nose. With it, the cam is wide enough for the contact stress.",
        FORCE,
        symbol="F_n",
        default=None,
    )
    allowable_contact_stress: float = field(
        "Allowable Hertz stress between cam and follower.",
        STRESS,
        symbol="sigma_H",
        default=ByChoice("follower", {"roller": 1200, "flat": 800, "knife_edge": 1200}),
    )
    curve_points: int = field(
        "Samples in each curve, both ends included.",
        default=361,
        why="one for each degree",
        valid=(2, 7201),
    )

    def faults(self) -> Iterator[Fault]:
        total = self.rise_angle + self.dwell_angle + (self.return_angle or self.rise_angle)
        if exceeds(total, tau):
            detail = f"Rise, dwell and return come to {ANGLE.show(total)}. A turn has 360 deg."
            yield fault("rise_angle", "angles_exceed_turn", detail)
        if self.roller_diameter and self.follower != "roller":
            detail = f"A {self.follower} follower has no roller. Remove roller_diameter."
            yield fault("roller_diameter", "conflicting_fields", detail)
