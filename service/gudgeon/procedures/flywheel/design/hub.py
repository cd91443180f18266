"""The shaft, key and hub, and what a rim and a disc have in common around them."""

from typing import NamedTuple

from gudgeon.calculation import Refusal, refusal
from gudgeon.calculation.maths import cbrt, exceeds, hypot, largest, pi
from gudgeon.catalogue.keys import parallel_key
from gudgeon.procedures.flywheel.design.request import FlywheelDesignRequest
from gudgeon.procedures.flywheel.design.results import FlywheelDesignChecks as Check
from gudgeon.procedures.flywheel.design.results import FlywheelDesignResults
from gudgeon.quantities.kinds import LENGTH


class Hub(NamedTuple):
    """The adopted sizes at the centre of a wheel, and the torque that they carry."""

    torque: float
    bore: float
    diameter: float
    key_length: float


def size_hub(given: FlywheelDesignRequest, sheet: FlywheelDesignResults, torque: float) -> Hub:
    allowable = given.allowable_shaft_shear_stress
    shaft = sheet.choose("shaft_diameter", cbrt(16 * torque / (pi * allowable)))
    sheet.check(Check.shaft_shear, 16 * torque / (pi * shaft**3), allowable)

    diameter = sheet.choose("hub_diameter", 2 * shaft)
    if not exceeds(diameter, shaft):
        detail = f"The hub must be larger than the shaft, {LENGTH.show(shaft)}."
        raise refusal("adopt/hub_diameter", "impossible_geometry", detail)
    hub = Hub(torque, shaft, diameter, size_key(given, sheet, torque, shaft))
    corner = hypot(shaft / 2 + (sheet.keyway_depth or 0), (sheet.key_width or 0) / 2)
    sheet.check(Check.hub_wall, diameter / 2 - corner, shaft / 8)
    return hub


def size_key(
    given: FlywheelDesignRequest, sheet: FlywheelDesignResults, torque: float, shaft: float
) -> float:
    shear, crushing = given.allowable_key_shear_stress, given.allowable_key_crushing_stress
    key = parallel_key(shaft)
    width, height = sheet.put("key_width", key.width), sheet.put("key_height", key.height)
    sheet.keyway_depth = key.hub_keyway_depth
    length = sheet.choose(
        "key_length",
        largest(2 * torque / (shaft * width * shear), 4 * torque / (shaft * height * crushing)),
    )
    sheet.check(Check.key_shear, 2 * torque / (shaft * width * length), shear)
    sheet.check(Check.key_crushing, 4 * torque / (shaft * height * length), crushing)
    return length


def size_hub_length(sheet: FlywheelDesignResults, hub: Hub, wheel_width: float) -> float:
    length = sheet.choose("hub_length", largest(wheel_width, hub.key_length))
    sheet.check(Check.key_fits_hub, hub.key_length, length)
    return length


def check_room(sheet: FlywheelDesignResults, diameter: float, room: float | None) -> None:
    if room:
        sheet.check(Check.room, diameter, room)


def annulus_mass(density: float, outer: float, inner: float, length: float) -> float:
    return density * pi * (outer**2 - inner**2) * length / 4


def bore_stress(given: FlywheelDesignRequest, speed: float, outer: float, inner: float) -> float:
    """The hoop stress at the inner edge of a free, spinning annulus, by its diameters."""
    poisson = given.poisson_ratio
    return given.density * speed**2 * ((3 + poisson) * outer**2 + (1 - poisson) * inner**2) / 16


def warn_if_thick(sheet: FlywheelDesignResults, thickness: float, diameter: float) -> None:
    if exceeds(thickness, diameter / 4):
        sheet.warn(
            "thick_section",
            "wheel",
            f"The section is {LENGTH.show(thickness)} thick, over a quarter of its diameter of "
            f"{LENGTH.show(diameter)}. The stress formulas are for thinner sections.",
        )


def misfit(cause: str) -> Refusal:
    remedies = (
        "Try a wider rim (width_ratio), a disc, a stronger material, a looser speed_fluctuation, "
        "or more room if the diameter is limited or pinned."
    )
    return refusal("wheel", "wheel_does_not_fit", f"{cause} {remedies}")
