"""The teeth of a layshaft box.

The input pinion drives the layshaft wheel, and in each gear a layshaft gear drives a mainshaft
gear. The shafts are the same distance apart for every pair, so each has the same sum of teeth.
"""

from math import floor

import numpy as np

from gudgeon.calculation import refusal
from gudgeon.calculation.maths import Real, cos, found, largest, named
from gudgeon.procedures.gears.gearbox.ranking import Teeth, least, teeth_to_try
from gudgeon.procedures.gears.gearbox.request import GearboxRequest, LayshaftLayout
from gudgeon.procedures.gears.gearbox.results import GearboxGearResults, GearboxResults
from gudgeon.quantities.kinds import LENGTH, RATIO, SHAFT_SPEED, Kind

_MAX_TEETH = 400
_SLACK = 1e-6
# A reverse pair turns through an idler, and has this many teeth fewer so that its own tips clear.
_REVERSE_RELIEF = 5


def design_layshaft(given: GearboxRequest, layout: LayshaftLayout, sheet: GearboxResults) -> None:
    total = find_tooth_sum(given, layout, sheet)
    pinion, layshaft_teeth = search(given, layout, int(total))

    how = "given" if layout.input_pinion_teeth else "the count that makes the largest error least"
    driving = sheet.put("input_pinion_teeth", found(pinion, how))
    driven = sheet.put("layshaft_wheel_teeth", total - driving)
    sheet.constant_mesh_ratio = driven / driving
    if min(layout.ratios) < 0:
        sheet.put("idler_teeth", found(given.min_teeth, "min_teeth"))

    sheet.gears = [
        direct_gear(given)
        if target == 1
        else indirect_gear(given, sheet, number, target, total, driving, layshaft_teeth[target])
        for number, target in enumerate(layout.ratios, 1)
    ]
    errors = (abs(gear.ratio_error) for gear in sheet.gears if gear.kind != "direct")
    sheet.max_ratio_error = largest(*errors)


def find_tooth_sum(given: GearboxRequest, layout: LayshaftLayout, sheet: GearboxResults) -> float:
    def distance_for(teeth: float) -> float:
        return layout.module * teeth / (2 * cos(layout.helix_angle))

    fitting = 2 * layout.centre_distance * cos(layout.helix_angle) / layout.module
    room = sheet.let("Teeth that a pair has room for", "X", RATIO, fitting)
    fewest = 2 * given.min_teeth + relief(min(layout.ratios))
    if room + _SLACK < fewest:
        detail = (
            f"A pair has room for {floor(room + _SLACK)} teeth and needs {fewest}. Make "
            f"centre_distance at least {LENGTH.express(distance_for(fewest)):.10g} mm, or lower "
            "module or min_teeth."
        )
        raise refusal("layout.centre_distance", "too_few_teeth", detail)
    if room + _SLACK >= _MAX_TEETH + 1:
        detail = f"A pair would have {room:.6g} teeth, and {_MAX_TEETH} is the most. Raise module."
        raise refusal("layout.module", "too_many_teeth", detail)

    total = sheet.put("tooth_sum", found(floor(room + _SLACK), "rounded down", room))
    standard = sheet.put("standard_centre_distance", distance_for(total))
    if room - total > _SLACK:
        sheet.warn(
            "centre_distance_not_standard",
            "layout.centre_distance",
            f"Pairs of {total:g} teeth mesh at {LENGTH.show(standard)}. Move the shafts to that "
            "distance, or shift the profiles.",
        )
    return total


def relief(target: float) -> int:
    return _REVERSE_RELIEF if target < 0 else 0


def size_of_ratio(total: float, pinion: Real, layshaft_gear: Real, mainshaft_gear: Real) -> Real:
    return (total - pinion) * mainshaft_gear / (pinion * layshaft_gear)


def search(
    given: GearboxRequest, layout: LayshaftLayout, total: int
) -> tuple[int, dict[float, int]]:
    """The best input pinion, and with it the best layshaft gear for each target."""
    pinions = pinions_to_try(given, layout, total)
    best_gears, errors = {}, []
    for target in (ratio for ratio in layout.ratios if ratio != 1):
        pair = total - relief(target)
        gears = np.arange(given.min_teeth, pair - given.min_teeth + 1.0)
        ratios = size_of_ratio(total, pinions[:, None].astype(float), gears, pair - gears)
        error = np.abs(ratios / abs(target) - 1)
        closest = least(error, -gears)
        best_gears[target] = gears[closest]
        errors.append(error[np.arange(len(pinions)), closest])
    best = least(np.max(errors, axis=0), np.square(errors).sum(axis=0), -pinions)
    return int(pinions[best]), {target: int(gears[best]) for target, gears in best_gears.items()}


def pinions_to_try(given: GearboxRequest, layout: LayshaftLayout, total: int) -> Teeth:
    settled, most = layout.input_pinion_teeth, total - given.min_teeth
    if settled and settled > most:
        detail = (
            f"A pair has {total} teeth, so input_pinion_teeth must be at most {most} to leave "
            "min_teeth for the wheel."
        )
        raise refusal("layout.input_pinion_teeth", "out_of_range", detail)
    return teeth_to_try("input_pinion_teeth", settled, given.min_teeth, total // 2)


def direct_gear(given: GearboxRequest) -> GearboxGearResults:
    return GearboxGearResults(
        kind="direct",
        target_ratio=1,
        layshaft_teeth=None,
        mainshaft_teeth=None,
        ratio=1,
        ratio_error=0,
        output_speed=given.input_speed,
    )


def indirect_gear(
    given: GearboxRequest,
    sheet: GearboxResults,
    number: int,
    target: float,
    total: float,
    pinion: float,
    chosen: int,
) -> GearboxGearResults:
    def let(title: str, symbol: str, value: float, kind: Kind = RATIO) -> float:
        return sheet.let(f"Gear {number}: {title}", f"{symbol}{number}", kind, value)

    wanted = named(target, f"i_t{number}", RATIO)
    driving = let("layshaft teeth", "z_C", found(chosen, "the count closest to the target", wanted))
    driven = let("mainshaft teeth", "z_D", total - relief(target) - driving)
    size = size_of_ratio(total, pinion, driving, driven)
    ratio = let("ratio", "i_", size if target > 0 else -size)
    speed = given.input_speed
    return GearboxGearResults(
        kind="indirect" if target > 0 else "reverse",
        target_ratio=target,
        layshaft_teeth=chosen,
        mainshaft_teeth=round(driven),
        ratio=ratio,
        ratio_error=let("error", "e_", ratio / wanted - 1),
        output_speed=speed and let("output speed", "omega_", speed / ratio, SHAFT_SPEED),
    )
