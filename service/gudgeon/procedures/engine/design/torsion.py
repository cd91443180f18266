"""The crank as a line of inertias and shafts, with a damper if it needs one."""

from collections.abc import Sequence
from math import pi
from typing import Any, NamedTuple

from gudgeon.calculation import Assumed
from gudgeon.catalogue.materials import MATERIALS
from gudgeon.mechanics.sections import polar_moment
from gudgeon.procedures.engine.design import parts
from gudgeon.procedures.engine.design.choices import Chosen, flaws_in
from gudgeon.procedures.engine.design.crank_train import CrankTrain
from gudgeon.procedures.engine.design.duty import Point
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.figures import judged, to_digits
from gudgeon.procedures.engine.design.layout_results import PointName
from gudgeon.procedures.engine.design.practice import racing_factor
from gudgeon.procedures.engine.parts.crankshaft.centre import inner_length
from gudgeon.procedures.engine.parts.crankshaft.results import CentreCrankshaftResults as Crank
from gudgeon.procedures.engine.parts.crankshaft.shape import flywheel_seat
from gudgeon.procedures.engine.verification.torsional_vibration.results import (
    TorsionalVibrationResults,
)
from gudgeon.quantities.kinds import STRESS


class Twist(NamedTuple):
    """The crank's vibration at full load up to rated speed, and without load beyond it."""

    runs: dict[PointName, TorsionalVibrationResults]

    @property
    def point(self) -> PointName:
        def nearness(point: PointName) -> float:
            return max((each.utilisation for each in self.runs[point].findings.checks), default=0)

        return max(self.runs, key=nearness)

    @property
    def sheet(self) -> TorsionalVibrationResults:
        return self.runs[self.point]

    def torque_at(self, point: PointName) -> float:
        return self.runs.get(point, self.runs["rated"]).vibratory_torque or 0


# The option is the damper that was fitted, if any.
Vibration = Chosen[Assumed | None, Twist]

_SHEAR_MODULUS = MATERIALS["alloy-steel"].shear_modulus
_RING_SHARE = 0.4
_MODERN_LIMITS = {"rated": 60, "overspeed": 90}


def check_vibration(
    engine: Engine, train: CrankTrain, crank: Crank, points: Sequence[Point]
) -> Vibration:
    line = shaft_line(engine, train, crank)

    def run(damper: Assumed | None) -> Twist:
        return Twist(
            {
                point.name: parts.torsional_vibration.run(
                    engine.sheet,
                    **line,
                    **excitation(engine, train, point),
                    allowable_shear_stress=modern_limit(engine, point.name),
                    damper=damper,
                )
                for point in points
                if point.name in _MODERN_LIMITS
            }
        )

    bare = run(None)
    if any(flaws_in(bare.sheet)) and not engine.given.torsional_vibration.gave("damper"):
        damper = viscous_damper(engine, train, bare.sheet)
        damped = run(damper)
        if flaws_in(damped.sheet).worst_utilisation < 0.95 * flaws_in(bare.sheet).worst_utilisation:
            return Chosen(damper, damped, is_change=True)
    return Chosen(None, bare, is_change=False)


def modern_limit(engine: Engine, point: PointName) -> Assumed | None:
    limit = STRESS.to_si(_MODERN_LIMITS[point] * racing_factor(engine))
    why = "modern practice: a die-forged crank, whose fatigue is checked as well"
    return judged(limit, why) if engine.given.is_modern else None


def viscous_damper(engine: Engine, train: CrankTrain, bare: TorsionalVibrationResults) -> Assumed:
    """A ring takes the most from a mode when its damping is its inertia times the frequency."""
    ring = to_digits(_RING_SHARE * engine.given.cylinder_count * train.throw_inertia)
    damping = to_digits(ring * 2 * pi * bare.natural_frequency)
    return judged(
        {"kind": "viscous", "moment_of_inertia": ring, "damping": damping},
        f"a ring with {_RING_SHARE} of the throws' inertia, damped to suit the first mode",
    )


def shaft_line(engine: Engine, train: CrankTrain, crank: Crank) -> dict[str, Any]:
    throws = [
        {"moment_of_inertia": len(span) * train.throw_inertia, "cylinders": [n + 1 for n in span]}
        for span in engine.given.spans
    ]
    flywheel = {"moment_of_inertia": train.flywheel.outcome.moment_of_inertia}

    of_throw = throw_flexibility(crank, engine.stroke / 2)
    of_shaft = flywheel_seat(crank) / (_SHEAR_MODULUS * polar_moment(crank.shaft_diameter, 0))
    thinner = min(crank.crankpin_diameter, crank.journal_diameter)
    shafts = [
        {"torsional_stiffness": to_digits(1 / flexibility), "outer_diameter": thinner}
        for flexibility in [*[of_throw] * (len(throws) - 1), of_throw / 2 + of_shaft]
    ]
    return {
        "masses": Assumed([*throws, flywheel], "from the shapes of the throws and the flywheel"),
        "shafts": Assumed(shafts, "estimated by Carter's formula, with no source checked"),
    }


def throw_flexibility(crank: Crank, radius: float) -> float:
    """Twist per torque from one main bearing's centre to the next, by Carter."""
    web = crank.web_thickness
    of_journal = (crank.main_bearing_length + 0.8 * web) / crank.journal_diameter**4
    of_crankpin = 0.75 * inner_length(crank) / crank.crankpin_diameter**4
    of_webs = 1.5 * radius / (web * crank.web_width**3)
    if crank.middle_web_thickness:
        width = crank.crankpin_diameter + 2 * crank.shoulder_height
        of_webs += 0.75 * radius / (crank.middle_web_thickness * width**3)
    return 32 * (of_journal + of_crankpin + of_webs) / (pi * _SHEAR_MODULUS)


def excitation(engine: Engine, train: CrankTrain, point: Point) -> dict[str, Any]:
    given, one_cylinder = engine.given, point.cycle
    return {
        "strokes_per_cycle": given.strokes_per_cycle,
        "firing_angles": train.cycle.firing_angles,
        "min_speed": Assumed(given.speed / 5, "a fifth of the rated speed"),
        "max_speed": point.speed,
        "torque_harmonics": [
            {"order": harmonic.order, "sin": harmonic.sin, "cos": harmonic.cos}
            for harmonic in one_cylinder.torque_harmonics
        ],
        "inertia_torque": {
            "reciprocating_mass": one_cylinder.reciprocating_mass,
            "stroke": engine.stroke,
            "rod_length": train.gear.sizes["rod_length"],
            "reference_speed": point.speed,
        },
    }
