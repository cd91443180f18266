"""The flywheel: the plainest form and material that stand the engine's speed."""

from typing import NamedTuple

from gudgeon.calculation import Assumed
from gudgeon.calculation.maths import exceeds
from gudgeon.calculation.rounding import round_up
from gudgeon.procedures.engine.design import parts
from gudgeon.procedures.engine.design.choices import Chosen, first_sound, flaws_in
from gudgeon.procedures.engine.design.engine import Engine
from gudgeon.procedures.engine.design.figures import judged
from gudgeon.procedures.engine.dynamics.cycle.results import CycleResults
from gudgeon.procedures.flywheel.design.results import FlywheelDesignResults
from gudgeon.quantities.kinds import SHAFT_SPEED


class Wheel(NamedTuple):
    form: str
    material: str


Flywheel = Chosen[Wheel, FlywheelDesignResults]

_RIMS = [Wheel("rim", material) for material in ("grey-cast-iron", "ductile-iron", "cast-steel")]
_DISCS = [Wheel("disc", material) for material in ("mild-steel", "alloy-steel")]
_SLOWEST_FOR_A_DISC = SHAFT_SPEED.to_si(1000)
_THINNEST_DISC = 1 / 16
_FIRST_THAT_SERVES = "the first of iron and steel rims, then steel discs, that stands the speed"
_FOR_A_CLUTCH = "automotive: a steel disc, which can carry a clutch"


def size_flywheel(
    engine: Engine, cycle: CycleResults, crank_inertia: float, shaft: float | None
) -> Flywheel:
    given = engine.given
    takes_clutch = given.is_automotive and not exceeds(_SLOWEST_FOR_A_DISC, given.speed)
    reason = _FOR_A_CLUTCH if takes_clutch else _FIRST_THAT_SERVES
    duty = {
        "speed": given.speed,
        "speed_fluctuation": given.speed_fluctuation,
        "diagram": {
            "kind": "energy",
            "energy_fluctuation": cycle.energy_fluctuation,
            "power": cycle.indicated_power if cycle.brake_power else None,
            "cycle_angle": given.cycle_angle,
        },
        "max_torque": Assumed(
            max(cycle.max_torque, cycle.mean_torque - cycle.min_torque),
            "the greatest torque of the cycle, or between the cycle and its mean",
        ),
        "other_inertia": Assumed(
            min(crank_inertia, cycle.total_inertia / 2),
            "from the shapes of the crank, rods and pistons, up to half of all that is needed",
        ),
        "top_speed": Assumed(given.max_speed, "the engine's max_speed"),
    }

    def run(wheel: Wheel, thickness: float | None = None) -> FlywheelDesignResults:
        return parts.flywheel.run(
            engine.sheet,
            **duty,
            wheel=judged({"kind": wheel.form}, reason),
            material=judged(wheel.material, reason),
            adopt={"shaft_diameter": shaft, "disc_thickness": thickness},
        )

    def stiff_enough(wheel: Wheel) -> FlywheelDesignResults:
        sized = run(wheel)
        thinnest = _THINNEST_DISC * sized.outer_diameter
        if sized.disc_thickness and exceeds(thinnest, sized.disc_thickness):
            return run(wheel, round_up(thinnest, engine.sheet.rounding))
        return sized

    return first_sound(
        _DISCS if takes_clutch and not wants_rim(engine) else _RIMS + _DISCS,
        stiff_enough,
        lambda sized: flaws_in(sized, warnings=("thick_section",)),
    )


def wants_rim(engine: Engine) -> bool:
    rim_sizes = {"mean_diameter", "rim_thickness", "rim_width", "arm_major_axis", "arm_minor_axis"}
    return not rim_sizes.isdisjoint(parts.flywheel.pins(engine.sheet))
