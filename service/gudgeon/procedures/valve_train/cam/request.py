"""What `valve-train/cam` takes."""

from collections.abc import Iterator
from math import tau
from typing import Literal, NamedTuple, cast

from gudgeon.calculation import (
    NON_NEGATIVE,
    SIGNED,
    ByChoice,
    Fault,
    Inputs,
    Plausible,
    Rule,
    at_least_one,
    at_most_one,
    fault,
    field,
    needs,
    only_with,
)
from gudgeon.calculation.maths import exceeds
from gudgeon.procedures.valve_train import fields
from gudgeon.procedures.valve_train.cam.lift_table import LiftTable
from gudgeon.procedures.valve_train.motion import LawName
from gudgeon.quantities.kinds import ANGLE, FORCE, LENGTH, MASS, SHAFT_SPEED, STIFFNESS, STRESS

FollowerType = Literal["roller", "flat", "knife_edge"]


_LAW_FIELDS = (
    *("lift", "rise_angle", "dwell_angle", "return_angle"),
    *("motion_law", "return_motion_law"),
)


class Flank(NamedTuple):
    """A rise or a return that follows a law."""

    law: LawName
    angle: float


def _without_table(value: object, words: str, why: str) -> Rule:
    return Rule(
        f"{words}, unless lift_table", lambda given: None if given.lift_table else value, why
    )


class CamRequest(Inputs):
    """The motion that a cam has to give, by a law or a table, and the follower that it drives."""

    lift: float | None = field(
        "Greatest lift of the follower. It is required unless lift_table is given.",
        LENGTH,
        symbol="h",
        default=None,
        group="Motion",
    )
    cam_speed: float = field("Speed of the camshaft.", SHAFT_SPEED, symbol="omega_c")
    rise_angle: float | None = field(
        "Cam angle of the rise. It is required unless lift_table is given.",
        ANGLE,
        symbol="beta_1",
        default=None,
        valid=(5, 355),
    )
    dwell_angle: float | None = fields.dwell_angle(
        default=_without_table(0.0, "0", "the return follows the rise at once")
    )
    return_angle: float | None = field(
        "Cam angle of the return.",
        ANGLE,
        symbol="beta_2",
        default=Rule("rise_angle", lambda given: given.rise_angle),
        valid=(5, 355),
    )
    motion_law: LawName | None = fields.motion_law(
        default=_without_table("polynomial_345", "polynomial_345", "no jump in acceleration")
    )
    return_motion_law: LawName | None = field(
        "How the lift follows the cam's angle on the return.",
        default=Rule("motion_law", lambda given: given.motion_law),
    )
    lift_table: LiftTable | None = field(
        "Measured lift of the follower, in place of the lift, the three angles and the two laws.",
        default=None,
    )

    follower: FollowerType = field(
        "Kind of follower that rides on the cam.",
        default="roller",
        why="the least friction and wear",
        group="Follower",
    )
    roller_diameter: float | None = field(
        "Outer diameter of a roller follower.",
        LENGTH,
        symbol="D_r",
        default=Rule(
            "2 × lift, for a roller",
            lambda given: 2 * given.greatest_lift() if given.follower == "roller" else None,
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
        title="Follower offset",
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
        group="Limits on the shape",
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
        default=Rule("a quarter of the follower's lift", lambda given: given.greatest_lift() / 4),
    )
    bore: float | None = field(
        "Diameter of the engine's cylinder, for the empirical camshaft and cam width.",
        LENGTH,
        symbol="D",
        default=None,
        group="Loads and shaft",
        title="Engine bore",
    )
    nose_load: float | None = field(
        "Load of the follower on the nose. With it, the cam is wide enough for the contact stress.",
        FORCE,
        symbol="F_n",
        default=None,
    )
    opening_load: float | None = field(
        "Load of the follower on the base circle as the valve starts to open. With it, the cam is "
        "wide enough for the contact stress there too.",
        FORCE,
        symbol="F_o",
        default=None,
    )
    follower_mass: float | None = field(
        "Mass of all that moves, referred to the follower. With spring_preload, it gives the "
        "follower's force and the jump speed.",
        MASS,
        symbol="m",
        default=None,
        plausible=Plausible(0.001, 50),
    )
    spring_preload: float | None = field(
        "Force of the spring at the follower, on the base circle.",
        FORCE,
        symbol="F_0",
        default=None,
    )
    spring_rate: float | None = field(
        "Stiffness of the spring at the follower.",
        STIFFNESS,
        symbol="k",
        default=Rule("0, with spring_preload", lambda given: 0.0 if given.spring_preload else None),
        valid=NON_NEGATIVE,
    )
    contact_margin: float = fields.contact_margin()
    bearing_span: float | None = field(
        "Distance between the camshaft's bearings. The cam is taken to be midway between them.",
        LENGTH,
        symbol="l_b",
        default=Rule(
            "1.25 × bore",
            lambda given: given.bore and 1.25 * given.bore,
            "a bearing between each two cylinders",
        ),
    )
    allowable_shaft_stress: float = field(
        "Allowable bending stress in the camshaft.",
        STRESS,
        symbol="sigma_s",
        default=100,
        why="a first-sizing value for a steel shaft in reversed bending",
    )
    allowable_contact_stress: float = field(
        "Allowable Hertz stress between cam and follower.",
        STRESS,
        symbol="sigma_H",
        default=ByChoice("follower", {"roller": 1200, "flat": 800, "knife_edge": 1200}),
    )
    curve_points: int = field(
        "Number of samples in each curve, both ends included.",
        default=361,
        why="one for each degree",
        valid=(2, 7201),
        group="Curves",
    )

    def greatest_lift(self) -> float:
        return self.lift_table.lobe().lift if self.lift_table else cast(float, self.lift)

    relations = [
        *(at_most_one("lift_table", name) for name in _LAW_FIELDS),
        at_least_one("lift", "lift_table"),
        at_least_one("rise_angle", "lift_table"),
        needs("follower_mass", "spring_preload"),
        needs("spring_preload", "follower_mass"),
        needs("spring_rate", "follower_mass", "spring_preload"),
        only_with("contact_margin", "follower_mass"),
        only_with("bearing_span", "nose_load", "opening_load", "follower_mass"),
    ]

    def flanks(self) -> tuple[Flank, Flank]:
        """The rise and the return of a cam that has no lift_table."""
        return (
            Flank(cast(LawName, self.motion_law), cast(float, self.rise_angle)),
            Flank(cast(LawName, self.return_motion_law), cast(float, self.return_angle)),
        )

    def faults(self) -> Iterator[Fault]:
        rise = self.rise_angle or 0
        total = rise + (self.dwell_angle or 0) + (self.return_angle or rise)
        if exceeds(total, tau):
            detail = f"Rise, dwell and return come to {ANGLE.show(total)}. A turn has 360 deg."
            yield fault("rise_angle", "angles_exceed_turn", detail)
        if self.roller_diameter and self.follower != "roller":
            detail = f"A {self.follower} follower has no roller. Remove roller_diameter."
            yield fault("roller_diameter", "conflicting_fields", detail)
