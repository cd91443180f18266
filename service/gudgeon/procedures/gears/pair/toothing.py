"""What the size of a pair does not change: its teeth, its angles and its profile shifts."""

from typing import NamedTuple

from gudgeon.calculation import Refusal, refusal
from gudgeon.calculation.maths import acos, asin, atan, cos, floor, found, named, rounded, sin, tan
from gudgeon.mechanics.involutes import inverse_involute, involute
from gudgeon.procedures.gears.pair.request import GEARS, SHIFTS, GearPairRequest
from gudgeon.procedures.gears.pair.results import GearPairResults
from gudgeon.quantities.kinds import ANGLE, LENGTH, RATIO


class Toothing(NamedTuple):
    """The angles are transverse ones, but for that of the helix on the base cylinder."""

    teeth: tuple[float, float]
    shifts: tuple[float, float]
    angle: float
    working_angle: float
    base_helix: float


def cannot_mesh(given: GearPairRequest, cause: str) -> Refusal:
    at = "centre_distance" if given.centre_distance else "pinion_profile_shift"
    return refusal(at, "impossible_geometry", f"{cause} Change {at}, or the numbers of teeth.")


def find_toothing(given: GearPairRequest, sheet: GearPairResults) -> Toothing:
    pinion = sheet.put("pinion_teeth", given.pinion_teeth)
    nearest = found(floor((given.ratio or 0) * pinion + 0.5), "the nearest to ratio × pinion_teeth")
    wheel = sheet.put("wheel_teeth", given.wheel_teeth or nearest)
    sheet.ratio = wheel / pinion
    normal, helix = given.pressure_angle, given.helix_angle
    angle = sheet.let("Transverse pressure angle", "alpha_t", ANGLE, atan(tan(normal) / cos(helix)))
    base_helix = sheet.let("Base helix angle", "beta_b", ANGLE, asin(sin(helix) * cos(normal)))

    if given.centre_distance:
        shifts = _shifts_for(given, sheet, given.centre_distance, angle)
    else:
        shifts = _noted(sheet, given.pinion_profile_shift or 0, given.wheel_profile_shift or 0)
        wanted = involute(angle) + 2 * tan(normal) * sum(shifts) / (pinion + wheel)
        if wanted <= 0:
            raise cannot_mesh(given, "The teeth are so thin that they never mesh tightly.")
        how = "the angle whose involute is inv(alpha_t) + 2 tan(alpha) (x_1 + x_2) / (z_1 + z_2)"
        sheet.working_pressure_angle = found(inverse_involute(wanted), how, angle, *shifts)
    return Toothing((pinion, wheel), shifts, angle, sheet.working_pressure_angle, base_helix)


def _shifts_for(
    given: GearPairRequest, sheet: GearPairResults, distance: float, angle: float
) -> tuple[float, float]:
    """A shift that is left out takes the rest of the sum, or each takes half."""
    module = named(sheet.pinned("module") or 0, "m", LENGTH)
    teeth = sheet.pinion_teeth + sheet.wheel_teeth
    unshifted = teeth * module / (2 * cos(given.helix_angle))
    plain = f"With no shift, the centre distance is {LENGTH.show(unshifted)}."
    if unshifted * cos(angle) >= distance:
        raise cannot_mesh(given, f"The base circles overlap. {plain}")
    working = sheet.put("working_pressure_angle", acos(unshifted * cos(angle) / distance))
    total = (involute(working) - involute(angle)) * teeth / (2 * tan(given.pressure_angle))
    total = sheet.let("Sum of the profile shifts", "x_s", RATIO, rounded(total, 11))

    pinion, wheel = given.pinion_profile_shift, given.wheel_profile_shift
    if pinion is None:
        pinion = total / 2 if wheel is None else total - wheel
    if wheel is None:
        wheel = total - pinion
    for gear, shift in zip(GEARS, (pinion, wheel), strict=True):
        if shift not in SHIFTS:
            cause = f"The {gear} would need a shift of {shift:.3g}, outside {SHIFTS.describe()}."
            raise cannot_mesh(given, f"{cause} {plain}")
    return _noted(sheet, pinion, wheel)


def _noted(sheet: GearPairResults, pinion: float, wheel: float) -> tuple[float, float]:
    return sheet.put("pinion_profile_shift", pinion), sheet.put("wheel_profile_shift", wheel)
